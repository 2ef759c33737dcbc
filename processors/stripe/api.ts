// Calls to Stripe, sorted into answers, definite refusals and unknown outcomes.
import Stripe from 'stripe';
import { storable } from '../../domain/input.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import { createClient, NotSent } from './client.js';
import * as objects from './objects.js';
import type { Lane, Pace } from './pace.js';
import { accountOf, type StripeSettings } from './settings.js';

/** Has a reply show the payment as a read would. */
export const WITH_CHARGE = ['latest_charge.balance_transaction'];

/** Stripe understood the request and did not do it. */
export class Rejection {
  constructor(
    readonly status: number,
    readonly reason: string,
    readonly message: string,
  ) {}
}

/** The key is good, and lacks a permission. */
export class Forbidden extends ProcessorUnauthorized {}

export class StripeFault extends Error {
  override readonly name = 'StripeFault';
  /** Stripe has saved this error under the key, and will repeat it for a day. */
  replayed = false;
  /** The key has been used with other parameters, as when the settings have changed between two attempts. */
  mismatched = false;
}

export function refusedRead({ status, message }: Rejection): StripeFault {
  return new StripeFault(`Stripe refused a read (${status}): ${message}`);
}

export class StripeApi {
  readonly sdk: Stripe;
  readonly account: string;

  constructor(
    readonly settings: StripeSettings,
    private readonly secretKey: string,
    lane: Lane,
    pace?: Pace,
  ) {
    this.account = accountOf(secretKey);
    this.sdk = createClient(settings.apiBase, secretKey, lane, pace);
  }

  /** Throws whenever the outcome is unknown. What it throws goes into workflow histories, so it holds no secret. */
  async call<Result>(request: Promise<Result>): Promise<Result | Rejection> {
    try {
      return await request;
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeError)) throw error;
      if (error.detail instanceof NotSent) throw error.detail.cause;
      const { statusCode = 0, type } = error;
      const { secretKeyEnv } = this.settings;
      const message = storable(
        error.message
          .replaceAll(this.secretKey, '[secret]')
          .replace(/\b([rs]k(cs)?_|whsec_|\w+_secret_)[\w*]+/g, '[secret]'),
      );
      if (statusCode === 401)
        throw new ProcessorUnauthorized(
          `Stripe refuses the API key (HTTP 401). Correct ${secretKeyEnv} and restart the worker.`,
        );
      if (statusCode === 403)
        throw new Forbidden(`Stripe does not let the key in ${secretKeyEnv} do this (HTTP 403): ${message}`);
      const refused = type === 'StripeCardError' || type === 'StripeInvalidRequestError';
      if (refused && error.headers?.['stripe-should-retry'] !== 'true') {
        return new Rejection(statusCode, storable(error.decline_code || error.code || 'rejected_by_stripe'), message);
      }
      const fault = new StripeFault(`The outcome at Stripe is unknown (${statusCode || 'no reply'}): ${message}`);
      fault.replayed = error.headers?.['idempotent-replayed'] === 'true';
      fault.mismatched = type === 'StripeIdempotencyError';
      throw fault;
    }
  }

  /** For a request that has no good reason to be refused. */
  async require<Result>(request: Promise<Result>): Promise<Result> {
    const result = await this.call(request);
    if (result instanceof Rejection) throw refusedRead(result);
    return result;
  }

  private async retrieve<Result>(request: Promise<Result>): Promise<Result | undefined> {
    const result = await this.call(request);
    if (!(result instanceof Rejection)) return result;
    if (result.status === 404) return undefined;
    throw refusedRead(result);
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
      const request = this.sdk.paymentIntents.retrieve(reference, { expand: WITH_CHARGE });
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

    const payment: objects.Payment = { intent, charge, refunds: [], disputes: [], whole: true };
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
