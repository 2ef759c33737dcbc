// What Holdbook assumes of Stripe, tried with Stripe's documented test cards. Each looks at both the books and Stripe.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import type Stripe from 'stripe';
import { z } from 'zod';
import type { Backend } from '../../../api/route.js';
import type { Answer, AuthorizeRequest } from '../../../client/index.js';
import { ensureRunning } from '../../../client/start.js';
import type { Authorization } from '../../../domain/payment/authorization.js';
import { viewAuthorization } from '../../../domain/payment/view.js';
import { KINDS } from '../../../processors/index.js';
import { verify } from '../../../store/history/check/index.js';
import { findAuthorization } from '../../../store/payment/authorization.js';
import { expectFields, flat } from '../expectation.js';

export interface Stage extends Backend {
  stripe: Stripe;
  /** The ids of the PaymentIntents that this run has made, all after `since`, in epoch seconds. */
  payments: Set<string>;
  since: number;
  deliverEvents: () => Promise<void>;
}

const PATIENT = { timeoutMilliseconds: 60_000 };
/** Stripe's test cards take a little while to fail a refund or open a dispute. */
const WAIT_MILLISECONDS = 180_000;

interface Payment {
  id: string;
  reference: string;
}

async function authorize(
  stage: Stage,
  given: Partial<AuthorizeRequest>,
  expected: object = { status: 'held' },
): Promise<Payment> {
  const id = `suite-${randomUUID()}`;
  const answer = await stage.holdbook.authorize(
    { id, amount: '100.00', currency: 'USD', processor: 'stripe', ...given },
    PATIENT,
  );
  const reference = answer.authorization?.processorReference ?? '';
  if (reference) stage.payments.add(reference);
  expectFields(flat(answer), expected);
  return { id, reference };
}

const sale = (stage: Stage, paymentMethod: string): Promise<Payment> =>
  authorize(stage, { paymentMethod, autoCapture: 'now' }, { status: 'captured' });

async function expectAnswer(answer: Promise<Answer>, expected: object): Promise<void> {
  expectFields(flat(await answer), { answer: 'ok', ...expected });
}

async function expectAtStripe({ stripe }: Stage, { reference }: Payment, expected: object): Promise<void> {
  const intent = await stripe.paymentIntents.retrieve(reference);
  expectFields({ ...intent, order: intent.metadata.order }, expected);
}

/** Delivers Stripe's events until the check passes. */
async function eventually(stage: Stage, check: () => Promise<void>): Promise<void> {
  for (const deadline = Date.now() + WAIT_MILLISECONDS; ;) {
    await stage.deliverEvents();
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(1000);
  }
}

function expectByEvents(
  stage: Stage,
  { id }: Payment,
  expected: object,
  more?: (payment: Authorization) => object,
): Promise<void> {
  return eventually(stage, async () => {
    const payment = await findAuthorization(stage.ledger.database, id);
    expectFields(payment ? { ...viewAuthorization(payment), ...more?.(payment) } : {}, expected);
  });
}

async function refundEnds(stage: Stage, card: string, expected: object): Promise<void> {
  const payment = await sale(stage, card);
  await expectAnswer(stage.holdbook.refund(payment.id, { key: 'all' }, PATIENT), {});
  await expectByEvents(stage, payment, expected, ({ refunds }) => ({ refund: refunds[0]?.status }));
}

/** What Stripe's own list says that our payments have added to its balance, in each currency. */
async function balanceAtStripe({ stripe, payments, since }: Stage): Promise<Record<string, number>> {
  const totals: Record<string, number> = {};
  const ours = new Set<string>();
  for (const id of payments) {
    const { latest_charge: charge } = await stripe.paymentIntents.retrieve(id, { expand: ['latest_charge'] });
    if (charge && typeof charge === 'object') ours.add(charge.id);
  }
  for await (const { created, currency, net, source } of stripe.balanceTransactions.list({
    limit: 100,
    expand: ['data.source'],
  })) {
    if (created < since) break;
    const { id, charge, payment_intent: intent } = Object(source) as Record<string, string | undefined>;
    if (payments.has(intent ?? '') || ours.has(charge ?? id ?? '')) totals[currency] = (totals[currency] ?? 0) + net;
  }
  return totals;
}

async function expectAgreement(stage: Stage): Promise<void> {
  const { database } = stage.ledger;
  const booked = await database.any(sql.type(z.object({ currency: z.string(), net: z.number() }))`
    select lower(currency) as currency, sum(amount_minor)::int as net
    from holdbook.entries join holdbook.journals on journals.id = journal_id join holdbook.accounts on accounts.id = account_id
    where code like 'receivable:%' and authorization_id is not null group by 1`);
  const receivable = Object.fromEntries(booked.map(({ currency, net }) => [currency, net]));
  expectFields({ receivable }, { receivable: await balanceAtStripe(stage) });
}

export const SCENARIOS: Record<string, { about: string; run: (stage: Stage) => Promise<void> }> = {
  capture: {
    about: 'a hold is captured in part, and refunded in part',
    async run(stage) {
      const payment = await authorize(stage, { paymentMethod: 'pm_card_visa' });
      await expectAtStripe(stage, payment, { status: 'requires_capture', amount: 10_000 });
      await expectAnswer(stage.holdbook.capture(payment.id, { amount: '60' }, PATIENT), {
        captured: '60.00',
        released: '40.00',
      });
      await expectAtStripe(stage, payment, { status: 'succeeded' });
      await expectAnswer(stage.holdbook.refund(payment.id, { key: 'part', amount: '10' }, PATIENT), {
        refunded: '10.00',
      });
    },
  },
  void: {
    about: 'a hold is voided',
    async run(stage) {
      const payment = await authorize(stage, { paymentMethod: 'pm_card_visa' });
      await expectAnswer(stage.holdbook.void(payment.id, {}, PATIENT), { status: 'voided' });
      await expectAtStripe(stage, payment, { status: 'canceled' });
    },
  },
  adopt: {
    about: 'a PaymentIntent is adopted, and a capture made at Stripe comes by its events',
    async run(stage) {
      const hold = {
        amount: 10_000,
        currency: 'usd',
        capture_method: 'manual',
        payment_method: 'pm_card_visa',
        confirm: true,
      } as const;
      const { paymentIntents } = stage.stripe;
      // A stand-in may not know the parameter, without which Stripe asks for a return URL.
      const { id: processorReference } = await paymentIntents
        .create({ ...hold, automatic_payment_methods: { enabled: true, allow_redirects: 'never' } })
        .catch(() => paymentIntents.create(hold));
      const payment = await authorize(stage, { processorReference });
      await paymentIntents.capture(processorReference, { amount_to_capture: 2500 });
      await expectByEvents(stage, payment, { captured: '25.00', released: '75.00', refunded: '0.00' });
    },
  },
  decline: {
    about: "a decline has the bank's reason",
    async run(stage) {
      const expected = { status: 'declined', declineReason: 'insufficient_funds' };
      await authorize(stage, { paymentMethod: 'pm_card_visa_chargeDeclinedInsufficientFunds' }, expected);
    },
  },
  'off-session': {
    about: 'a saved card is challenged on-session, and taken off-session',
    async run(stage) {
      const paymentMethod = 'pm_card_authenticationRequiredSetupForOffSession';
      const challenged = await authorize(stage, { paymentMethod }, { declineReason: 'authentication_required' });
      await expectAtStripe(stage, challenged, { status: 'canceled' });
      await authorize(stage, { paymentMethod, offSession: true, autoCapture: 'now' }, { status: 'captured' });
      const always = { paymentMethod: 'pm_card_authenticationRequired', offSession: true };
      await authorize(stage, always, { declineReason: 'authentication_required' });
    },
  },
  details: {
    about: "the description, descriptor and metadata reach Stripe, and Stripe's deadline comes back",
    async run(stage) {
      const details = {
        description: 'Two chairs',
        statementDescriptor: 'ORDER 1042',
        metadata: { order: '1042', 'too[odd]': 'x' },
      };
      const payment = await authorize(stage, { paymentMethod: 'pm_card_visa', expiresIn: '90d', ...details });
      await expectAtStripe(stage, payment, {
        description: 'Two chairs',
        statement_descriptor_suffix: 'ORDER 1042',
        order: '1042',
      });
      const { authorization } = await stage.holdbook.void(payment.id, {}, PATIENT);
      expectFields(
        { withinAMonth: Date.parse(authorization?.expiresAt ?? '') < Date.now() + 31 * 86_400_000 },
        { withinAMonth: true },
      );
    },
  },
  'pending-refund': {
    about: 'a refund is pending, and then succeeds',
    run: (stage) => refundEnds(stage, 'pm_card_pendingRefund', { refund: 'succeeded', refunded: '100.00' }),
  },
  'failed-refund': {
    about: 'a refund succeeds, and then fails',
    run: (stage) => refundEnds(stage, 'pm_card_refundFail', { refund: 'failed', refunded: '0.00' }),
  },
  dispute: {
    about: 'a dispute is booked, with its deadline',
    async run(stage) {
      const payment = await sale(stage, 'pm_card_createDispute');
      await expectByEvents(stage, payment, { disputed: '100.00', dated: true }, ({ disputes }) => ({
        dated: Boolean(disputes[0]?.dueBy),
      }));
    },
  },
  books: {
    about: "the receivable equals Stripe's balance transactions, and a fetch settles every capture",
    async run(stage) {
      const { database } = stage.ledger;
      await eventually(stage, () => expectAgreement(stage));
      const { failed } = (await (await ensureRunning(stage.holdbook.temporal, 'reconcile', 'suite')).result()) as {
        failed: string[];
      };
      await expectAgreement(stage);
      const counts = await database.one(sql.type(z.object({ unsettled: z.number(), exceptions: z.number() }))`
        select (select count(*)::int from holdbook.captures where settled_by is null) as unsettled,
          (select count(*)::int from holdbook.exceptions where status = 'open' and authorization_id is not null) as exceptions`);
      const { findings } = await verify(database, KINDS);
      expectFields({ ...counts, failed, findings }, { unsettled: 0, exceptions: 0, failed: [], findings: [] });
    },
  },
};
