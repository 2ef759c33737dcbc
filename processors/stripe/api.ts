// Calls to Stripe, sorted into answers, definite refusals and unknown outcomes.
import { setTimeout as sleep } from 'node:timers/promises';
import Stripe from 'stripe';
import { storable } from '../../domain/input.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import * as objects from './objects.js';
import type { StripeSettings } from './settings.js';

/** Stripe understood the request and did not do it. */
export class Rejection {
  constructor(
    readonly status: number,
    readonly reason: string,
    readonly message: string,
  ) {}
}

export class StripeFault extends Error {
  override readonly name = 'StripeFault';
  /** Stripe has saved this error under the key, and will repeat it for a day. */
  replayed = false;
}

export class StripeApi {
  readonly sdk: Stripe;

  constructor(
    readonly settings: StripeSettings,
    secretKey: string,
  ) {
    const { protocol, hostname: host, port } = new URL(settings.apiBase);
    const secure = protocol === 'https:';
    // Temporal does the retrying, where an operator can see it.
    const options = { timeout: 10_000, maxNetworkRetries: 0, telemetry: false };
    this.sdk = new Stripe(secretKey, {
      host,
      port: port || (secure ? 443 : 80),
      protocol: secure ? 'https' : 'http',
      ...options,
    });
  }

  /** Throws whenever the outcome is unknown. What it throws goes into workflow histories, so it holds no secret. */
  async call<Result>(request: Promise<Result>): Promise<Result | Rejection> {
    try {
      return await request;
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeError)) throw error;
      const { statusCode = 0, type } = error;
      if (statusCode === 401 || statusCode === 403) {
        throw new ProcessorUnauthorized(
          `Stripe refuses the API key (HTTP ${statusCode}). Correct ${this.settings.secretKeyEnv} and restart the worker.`,
        );
      }
      const message = storable(error.message.replace(/\b([rs]k_|whsec_|\w+_secret_)\S+/g, '[secret]'));
      const refused = type === 'StripeCardError' || type === 'StripeInvalidRequestError';
      if (refused && error.headers?.['stripe-should-retry'] !== 'true') {
        return new Rejection(statusCode, storable(error.decline_code || error.code || 'rejected_by_stripe'), message);
      }
      // A step's second attempt follows its first at once, so the first pause has to be here.
      if (type === 'StripeRateLimitError') await sleep(500 + Math.random() * 500);
      const fault = new StripeFault(`The outcome at Stripe is unknown (${statusCode || 'no reply'}): ${message}`);
      fault.replayed = error.headers?.['idempotent-replayed'] === 'true';
      throw fault;
    }
  }

  /** For a request that has no good reason to be refused. */
  async require<Result>(request: Promise<Result>): Promise<Result> {
    const result = await this.call(request);
    if (result instanceof Rejection)
      throw new StripeFault(`Stripe refused a read (${result.status}): ${result.message}`);
    return result;
  }

  private async retrieve<Result>(request: Promise<Result>): Promise<Result | undefined> {
    const result = await this.call(request);
    if (!(result instanceof Rejection)) return result;
    if (result.status === 404) return undefined;
    throw new StripeFault(`Stripe refused a read (${result.status}): ${result.message}`);
  }

  private async expand(linked: objects.LinkedTransaction): Promise<objects.LinkedTransaction> {
    if (typeof linked !== 'string') return linked;
    return objects.transaction.optional().parse(await this.retrieve(this.sdk.balanceTransactions.retrieve(linked)));
  }

  private async readCharge(id: string): Promise<objects.Charge | undefined> {
    return objects.charge
      .optional()
      .parse(await this.retrieve(this.sdk.charges.retrieve(id, { expand: ['balance_transaction'] })));
  }

  /** Reads a payment as it stands now, by the id of its PaymentIntent or its charge. Undefined if Stripe has none. */
  async readPayment(reference: string): Promise<objects.Payment | undefined> {
    let intent: objects.PaymentIntent | undefined;
    let charge: objects.Charge | undefined;
    if (reference.startsWith('pi_')) {
      const request = this.sdk.paymentIntents.retrieve(reference, { expand: ['latest_charge.balance_transaction'] });
      intent = objects.paymentIntent.optional().parse(await this.retrieve(request));
      if (!intent) return undefined;
      charge =
        typeof intent.latest_charge === 'string'
          ? await this.readCharge(intent.latest_charge)
          : objects.chargeOf(intent);
    } else {
      charge = await this.readCharge(reference);
      if (!charge) return undefined;
      if (charge.payment_intent) return this.readPayment(charge.payment_intent);
    }

    const payment: objects.Payment = { intent, charge, refunds: [], disputes: [] };
    if (!charge || !(charge.captured === true || (intent?.amount_received ?? 0) > 0)) return payment;
    charge.balance_transaction = await this.expand(charge.balance_transaction);
    const all = { limit: 10_000 };
    const refunds = this.sdk.refunds.list({ charge: charge.id, limit: 100, expand: ['data.balance_transaction'] });
    payment.refunds = objects.refund.array().parse(await this.require(refunds.autoPagingToArray(all)));
    for (const refund of payment.refunds) {
      refund.balance_transaction = await this.expand(refund.balance_transaction);
      refund.failure_balance_transaction = await this.expand(refund.failure_balance_transaction);
    }
    if (charge.disputed) {
      const disputes = this.sdk.disputes.list({ charge: charge.id, limit: 100 });
      payment.disputes = objects.dispute.array().parse((await this.retrieve(disputes.autoPagingToArray(all))) ?? []);
    }
    return payment;
  }
}
