// The fake Stripe with a true balance and webhooks. Given a source of chance, it also fails, pays out, and sends its
// webhooks late, repeated and out of order.
import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../domain/random.js';
import type { Movement } from '../movement.js';
import {
  now,
  stripeId,
  transaction,
  type Dispute,
  type PaymentIntent,
  type StripeObject,
  type Transaction,
} from './account.js';
import { FakeStripe, shown, stripeEvent } from './fake.js';

export const WEBHOOK_SECRET = 'whsec_chaos';
/** Less than the real one, which would eat these small payments and leave nothing to pay out. */
const DISPUTE_FEE = 200;

export class LiveStripe extends FakeStripe {
  readonly movements: Movement[] = [];
  endpoints: string[] = [];
  acknowledged = 0;
  private readonly deliveries: Promise<void>[] = [];
  private readonly undelivered: string[] = [];

  constructor(private readonly random?: Random) {
    super();
  }

  private move(type: Movement['type'], payment: string | null, part: string, gross: number, fee = 0): Transaction {
    const source = { id: part, payment_intent: payment };
    const moved = {
      ...transaction(gross, fee),
      net: gross - fee,
      type,
      reporting_category: type,
      created: now(),
      source,
    };
    this.transactions.push(moved);
    this.movements.push({
      processor: 'stripe',
      id: moved.id,
      type,
      payment,
      part,
      gross,
      fee,
      at: new Date().toISOString(),
    });
    return moved;
  }

  private async deliver(type: string, body: string): Promise<void> {
    await sleep(this.random?.pick([0, 0, 300, 3000]) ?? 0);
    for (const deadline = Date.now() + 300_000; this.server.listening && Date.now() < deadline;) {
      const time = now();
      const signature = createHmac('sha256', WEBHOOK_SECRET).update(`${time}.${body}`).digest('hex');
      const response = await fetch(`${this.random?.pick(this.endpoints) ?? this.endpoints.join()}/v1/webhooks/stripe`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'stripe-signature': `t=${time},v1=${signature}` },
        body,
        signal: AbortSignal.timeout(20_000),
      }).catch(() => undefined);
      await response?.arrayBuffer().catch(() => undefined);
      if (response?.ok) {
        this.acknowledged += 1;
        return;
      }
      await sleep(1000);
    }
    this.undelivered.push(type);
  }

  private announce(type: string, object: object): void {
    const event = stripeEvent(type, shown(object, []), { created: now() });
    this.events.unshift(event);
    for (let copies = this.random?.chance(0.25) ? 2 : 1; copies > 0 && this.endpoints.length > 0; copies--)
      this.deliveries.push(this.deliver(type, JSON.stringify(event)));
  }

  async delivered(): Promise<void> {
    while (this.deliveries.length > 0) await this.deliveries.pop();
  }

  problems(): string[] {
    const held = [...this.intents.values()].filter(({ status }) => status === 'requires_capture');
    return [
      ...held.map(({ id }) => `stuck: Stripe still holds ${id}`),
      ...this.undelivered.map((type) => `stuck: a webhook ${type} was never acknowledged`),
    ];
  }

  override confirm(intent: PaymentIntent, offSession = false): PaymentIntent {
    if (this.random?.chance(0.2))
      this.inject(
        this.random.pick(['/confirm', '/capture', '/refunds']),
        this.random.pick(['drop', '429', '500'] as const),
      );
    const { latest_charge: charge } = super.confirm(intent, offSession);
    if (!charge) return intent;
    this.announce('charge.succeeded', charge);
    this.announce('payment_intent.amount_capturable_updated', intent);
    return intent;
  }

  /** Each capture has a balance transaction of its own, and the charge shows the first. */
  override capture(intent: PaymentIntent, amount = intent.amount, final = true): PaymentIntent {
    const first = intent.latest_charge?.balance_transaction;
    const { latest_charge: charge } = super.capture(intent, amount, final);
    if (!charge) return intent;
    const moved =
      amount > 0 ? this.move('charge', intent.id, charge.id, amount, Math.round(amount * 0.029) + 30) : null;
    charge.balance_transaction = first ?? moved;
    this.announce(final ? 'charge.captured' : 'charge.updated', charge);
    this.announce(`payment_intent.${final ? 'succeeded' : 'amount_capturable_updated'}`, intent);
    if (intent.payment_method === 'pm_card_createDispute')
      this.soon(() => this.moveDispute(intent, this.dispute(intent), 'needs_response'));
    if (this.random?.chance(0.15)) this.payOut();
    return intent;
  }

  override cancel(intent: PaymentIntent): PaymentIntent {
    this.announce('payment_intent.canceled', super.cancel(intent));
    return intent;
  }

  override refund(intent: PaymentIntent, amount: number, fields = {}): StripeObject {
    const refund = super.refund(intent, amount, fields);
    refund.balance_transaction = this.move('refund', intent.id, refund.id, -amount);
    this.announce('refund.created', refund);
    if (refund.status === 'pending')
      this.soon(() => this.announce('refund.updated', Object.assign(refund, { status: 'succeeded' })));
    if (intent.payment_method === 'pm_card_refundFail')
      this.soon(() => {
        refund.failure_balance_transaction = this.move('refund_failure', intent.id, refund.id, amount);
        this.announce('refund.failed', Object.assign(refund, { status: 'failed' }));
      });
    return refund;
  }

  /** What a test card does a little later. */
  private soon(work: () => void): void {
    this.deliveries.push(sleep(500).then(work));
  }

  /** Pays out all but the latest movements, so that a balance is always left to compare. */
  payOut(): void {
    const batch = this.transactions.filter(({ payout }) => payout === undefined).slice(0, -3);
    const [id, amount] = [stripeId('po'), batch.reduce((total, each) => total + each.amount - each.fee, 0)];
    if (amount <= 0) return;
    const moved = this.move('payout', null, id, -amount);
    for (const each of [...batch, moved]) each.payout = id;
    this.announce('payout.paid', {
      id,
      amount,
      currency: 'usd',
      status: 'paid',
      created: now(),
      balance_transaction: moved.id,
    });
  }

  private moveDispute(intent: PaymentIntent, dispute: Dispute, status: string): void {
    const { id, amount, balance_transactions: moved } = dispute;
    dispute.status = status;
    if (status === 'needs_response') moved.push(this.move('dispute', intent.id, id, -amount, DISPUTE_FEE));
    if (status === 'won') moved.push(this.move('dispute_reversal', intent.id, id, amount));
    this.announce(`charge.dispute.${status === 'needs_response' ? 'funds_withdrawn' : 'closed'}`, dispute);
  }

  /** What happens to a captured payment without Holdbook's asking: a refund in the dashboard, and a dispute. */
  async surprise(authorization: string, random: Random): Promise<void> {
    const intent = [...this.intents.values()].findLast(
      ({ status, metadata }) => status === 'succeeded' && Object.values(metadata).includes(authorization),
    );
    if (!intent) return;
    const left = this.movements.reduce((total, { payment, gross }) => total + (payment === intent.id ? gross : 0), 0);
    const amount = Math.floor(left / 3);
    if (amount === 0) return;
    if (random.chance(0.3)) this.refund(intent, amount);
    if (random.chance(0.6)) return;
    const dispute = this.dispute(intent, { amount });
    for (const end of random.pick([['lost'], ['won'], ['won', 'lost']])) {
      this.moveDispute(intent, dispute, 'needs_response');
      await sleep(random.integer(0, 1000));
      this.moveDispute(intent, dispute, end);
    }
  }
}
