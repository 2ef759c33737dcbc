// A stateful stand-in for a card processor. It commits apart from the ledger, in a schema of its own, so a crash can
// leave it ahead of the books exactly as a real processor would be.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql, type CommonQueryMethods, type DatabasePool } from 'slonik';
import { z } from 'zod';
import type { Action, Authorization } from '../../domain/payment/authorization.js';
import type { Gateway, Intent, Outcome, ReportPage } from '../../domain/payment/processor.js';
import type { Line } from '../../domain/evidence/line.js';
import { feeFor, type Processor } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { classifySandbox } from './format.js';

const CARDS = [
  'card_ok',
  'card_declined',
  'card_slow',
  'card_outage',
  'card_lost_reply',
  'card_no_increment',
  'card_no_decrement',
  'card_no_extend',
  'card_no_capture',
  'card_refund_pending',
];
const SLOW_MILLISECONDS = 3500;
const OUTAGE_ATTEMPTS = 2;

export async function installSandbox(database: DatabasePool): Promise<void> {
  await database.query(sql.unsafe`do $$ begin
    perform pg_advisory_xact_lock(hashtext('holdbook_sandbox'));
    if to_regclass('holdbook_sandbox.operations') is not null then return; end if;
    create schema if not exists holdbook_sandbox;
    -- Everything that the sandbox has done. Gross and fee are the money that moved, signed from the merchant's side.
    create table holdbook_sandbox.operations (
      key text primary key,
      id text not null unique,
      processor text not null,
      payment text not null,
      type text not null,
      subject text, -- The refund, capture or dispute that this is about.
      currency text not null,
      amount_minor bigint not null,
      gross_minor bigint not null,
      fee_minor bigint not null,
      created_at timestamptz not null default clock_timestamp()
    );
    create index on holdbook_sandbox.operations (payment);
    create index on holdbook_sandbox.operations (processor, created_at);
    create table holdbook_sandbox.attempts (key text primary key, count integer not null);
  end $$`);
}

const operationRow = z.object({ id: z.string(), payment: z.string(), grossMinor: z.bigint(), feeMinor: z.bigint() });
type Operation = z.infer<typeof operationRow>;

interface Effect {
  type: string;
  subject?: string | null | undefined;
  amountMinor: bigint;
  grossMinor?: bigint;
  feeMinor?: bigint;
}

function effectOf(authorization: Authorization, action: Action, settings: Processor): Effect {
  const { currency, paymentMethod } = authorization;
  switch (action.type) {
    case 'hold':
      return action;
    case 'increment':
    case 'decrement':
      return { type: action.type, amountMinor: action.totalMinor };
    case 'extend':
      return { type: 'extend', amountMinor: authorization.heldMinor };
    case 'release':
    case 'abandon':
      return { type: 'void', amountMinor: authorization.heldMinor };
    case 'capture':
      return {
        ...action,
        grossMinor: action.amountMinor,
        feeMinor: feeFor(settings.fee, action.amountMinor, currency),
      };
    case 'refund':
      if (paymentMethod === 'card_refund_pending') return { ...action, type: 'refund_pending' };
      return { ...action, grossMinor: -action.amountMinor };
    case 'refund_outcome': {
      const refund = authorization.refunds.find(({ id }) => id === action.refundId);
      const { amountMinor = 0n, processorReference: subject, status } = refund ?? {};
      if (action.status === 'failed')
        return { type: 'refund_failure', subject, amountMinor, grossMinor: status === 'succeeded' ? amountMinor : 0n };
      return { type: 'refund', subject, amountMinor, grossMinor: status === 'pending' ? -amountMinor : 0n };
    }
    case 'capture_failure': {
      const capture = authorization.captures.find(({ id }) => id === action.captureId);
      const { amountMinor = 0n, processorReference: subject, settlement } = capture ?? {};
      return {
        type: 'capture_failure',
        subject,
        amountMinor,
        grossMinor: -amountMinor,
        feeMinor: -(settlement?.feeMinor ?? 0n),
      };
    }
    case 'dispute': {
      const [movement] = action.movements;
      return {
        type: 'dispute',
        subject: action.reference,
        amountMinor: action.amountMinor,
        grossMinor: movement?.amountMinor,
        feeMinor: movement?.feeMinor,
      };
    }
  }
}

function refusalOf(
  { paymentMethod, currency, expiresAt }: Authorization,
  { action, sentAt }: Intent,
): Outcome | undefined {
  if (action.type === 'hold' && !CARDS.includes(paymentMethod ?? '')) {
    return { kind: 'declined', reason: 'unknown_payment_method', detail: `The sandbox knows ${CARDS.join(', ')}.` };
  }
  if (paymentMethod === 'card_no_extend') {
    if (action.type === 'extend')
      return { kind: 'unsupported', detail: `The sandbox keeps this card's hold until ${expiresAt}, and no longer.` };
    if (action.type === 'capture' && sentAt >= expiresAt) return { kind: 'overtaken', facts: { endedBy: 'expiry' } };
  }
  if (paymentMethod === 'card_no_decrement' && action.type === 'decrement')
    return {
      kind: 'unsupported',
      detail: "The sandbox cannot lower this card's hold. Capture less, which releases the rest.",
    };
  if (paymentMethod === 'card_declined' || paymentMethod === `card_no_${action.type}`)
    return { kind: 'declined', reason: 'card_declined' };
  if (action.type === 'dispute' && action.movements.some(({ feeCurrency }) => feeCurrency !== currency)) {
    return { kind: 'unsupported', detail: "The sandbox charges fees in the payment's own currency." };
  }
  return undefined;
}

function countAttempt(database: CommonQueryMethods, key: string): Promise<number> {
  return database.oneFirst(sql.type(z.object({ count: z.number() }))`
    insert into holdbook_sandbox.attempts as attempt (key, count) values (${key}, 1)
    on conflict (key) do update set count = attempt.count + 1 returning count`);
}

/** Does the work once for each key. A new key does it again, as at a real processor, so a lost key would show. */
function operate(
  database: CommonQueryMethods,
  authorization: Authorization,
  key: string,
  effect: Effect,
): Promise<Operation> {
  const { processor, processorReference, currency } = authorization;
  const { type, subject = null, amountMinor, grossMinor = 0n, feeMinor = 0n } = effect;
  const id = `sb_${randomBytes(10).toString('hex')}`;
  return database.one(sql.type(operationRow)`
    insert into holdbook_sandbox.operations (key, id, processor, payment, type, subject, currency, amount_minor, gross_minor, fee_minor)
    values (${key}, ${id}, ${processor}, ${processorReference ?? id}, ${type}, ${subject}, ${currency}, ${amountMinor}, ${grossMinor}, ${feeMinor})
    on conflict (key) do update set key = excluded.key returning id, payment, gross_minor, fee_minor`);
}

export function createSandbox(database: DatabasePool, name: string, settings: Processor): Gateway {
  return {
    report: (since, place) => readPage(database, name, since, place),
    async perform(authorization: Authorization, intent: Intent): Promise<Outcome> {
      const { id: key, action } = intent;
      const { paymentMethod: card, currency } = authorization;
      if (card === 'card_slow') await sleep(SLOW_MILLISECONDS);
      if (card === 'card_outage' && (await countAttempt(database, key)) <= OUTAGE_ATTEMPTS) {
        throw new Error('The sandbox is having an outage (card_outage).');
      }
      const refusal = refusalOf(authorization, intent);
      if (refusal) return refusal;

      const { id, grossMinor, feeMinor } = await operate(
        database,
        authorization,
        key,
        effectOf(authorization, action, settings),
      );
      if (card === 'card_lost_reply' && (await countAttempt(database, key)) === 1) {
        throw new Error('The sandbox did the work, and its reply was lost (card_lost_reply).');
      }
      return {
        kind: 'approved',
        reference: id,
        settlement: grossMinor === 0n ? undefined : { currency, grossMinor, feeMinor, transactionId: id },
        refundStatus: card === 'card_refund_pending' ? 'pending' : 'succeeded',
      };
    },
  };
}

const movementRow = z.object({
  id: z.string(),
  type: z.string(),
  payment: z.string(),
  subject: z.string().nullable(),
  currency: z.string(),
  grossMinor: z.bigint(),
  feeMinor: z.bigint(),
  createdAt: z.string(),
});

const PAGE_LINES = 1000;

async function readPage(
  database: CommonQueryMethods,
  processor: string,
  since: Instant,
  place = `${since} `,
): Promise<ReportPage> {
  const [time = since, last = ''] = place.split(' ');
  const rows = await database.any(sql.type(movementRow)`
    select * from holdbook_sandbox.operations
    where processor = ${processor} and created_at >= ${time} and (created_at, id) > (${time}::timestamptz, ${last})
      and (gross_minor <> 0 or fee_minor <> 0) order by created_at, id limit ${PAGE_LINES}`);
  const lines = rows.map(({ id, type, payment, subject, currency, grossMinor, feeMinor, createdAt }) => ({
    ...classifySandbox(type === 'dispute' && grossMinor > 0n ? 'dispute_reversal' : type, grossMinor),
    ...{ transactionId: id, payment, part: subject ?? id, batch: null, description: null, occurredAt: createdAt },
    ...{ currency, grossMinor, feeMinor, netMinor: grossMinor - feeMinor, paid: null, breakdown: null },
  }));
  const end = rows[PAGE_LINES - 1];
  return { lines, skipped: [], next: end && `${end.createdAt} ${end.id}` };
}

/** The sandbox's own report: every operation since a moment that moved money. */
export async function* sandboxLines(
  database: CommonQueryMethods,
  processor: string,
  since: Instant,
): AsyncGenerator<Line> {
  let [line, place]: [number, string | undefined] = [0, undefined];
  do {
    const { lines, next }: ReportPage = await readPage(database, processor, since, place);
    for (const each of lines) yield { line: ++line, ...each };
    place = next;
  } while (place !== undefined);
}
