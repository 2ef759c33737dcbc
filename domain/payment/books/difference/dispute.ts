// Posts the difference between a payment's disputes as they are booked and as they should be.
import { codes } from '../../../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../../../ledger/journal.js';
import { canonicalJson } from '../../../input.js';
import { money, sum } from '../../../money.js';
import { deriveClawbacks } from '../clawback.js';
import type { Books } from '../derive.js';
import { later, type Instant } from '../../../time.js';
import type { Authorization, Dispute, Movement, Share } from '../../authorization.js';
import { alert, book, record, timeOf, type Change } from '../../change.js';
import { passedOn, withdrawnMinor } from '../../round.js';
import { settlementLegs } from '../../settlement.js';
import { totalOf } from '../../told.js';
import { viewDispute } from '../../view.js';

function legsOf({ processor, currency: own }: Authorization, movement: Movement): Leg[] {
  const { currency, amountMinor, paidMinor, feeCurrency, feeMinor } = movement;
  const paidIn = paidMinor === undefined ? currency : own;
  return [
    credit(codes.chargebacks(paidIn), paidMinor ?? amountMinor),
    debit(codes.fees(processor, feeCurrency), feeMinor),
    ...settlementLegs({ processor, currency: paidIn }, paidMinor ?? amountMinor, {
      currency,
      grossMinor: amountMinor,
      feeMinor: 0n,
    }),
    credit(codes.receivable(processor, feeCurrency), feeMinor),
  ];
}

function bookMovement(
  change: Change,
  { reference }: { reference: string },
  was: Movement[],
  due: Movement | undefined,
  at: Instant | undefined,
): void {
  const { authorization } = change;
  const legs = netted([
    ...(due ? legsOf(authorization, due) : []),
    ...reversed(was.flatMap((each) => legsOf(authorization, each))),
  ]);
  const returns = legs.some(
    ({ account, amountMinor }) => account === codes.chargebacks(authorization.currency) && amountMinor < 0n,
  );
  const metadata = { dispute: reference, transaction: (due ?? was[0])?.id ?? '' };
  book(change, returns ? 'chargeback_reversal' : 'chargeback', legs, at, { metadata });
}

/** A chargeback is booked as the merchant's expense. This passes it on to the wallets or the splits, or gives it back to them. */
function bookShares(change: Change, old: Dispute | undefined, due: Dispute | undefined): void {
  const { currency } = change.authorization;
  const legs = netted([...passedOn(currency, due), ...reversed(passedOn(currency, old))]);
  const references = [due?.processorReference, old?.processorReference];
  const cause = change.journals.findLast(({ metadata }) => metadata && references.includes(metadata.dispute));
  const more = { metadata: { dispute: (due ?? old)?.processorReference ?? '' } };
  book(
    change,
    'chargeback_share',
    netted([...legs, credit(codes.chargebacks(currency), totalOf(legs))]),
    cause?.effectiveAt,
    more,
  );
}

/** Takes store credit back, or returns it. It takes effect now, since the wallet could spend the money until now. */
function bookClawback(change: Change, legs: Share[]): void {
  const { authorization } = change;
  const moved = netted([...legs, ...reversed(authorization.clawback?.legs ?? [])]);
  if (book(change, 'refund_clawback', moved) !== null) authorization.clawback = legs.length > 0 ? { legs } : null;
}

const MOST_NAMED = 20;

function listOf(accounts: readonly string[]): string {
  const others = accounts.length > MOST_NAMED ? ` and ${accounts.length - MOST_NAMED} more` : '';
  return accounts.slice(0, MOST_NAMED).join(', ') + others;
}

function openingOf(authorization: Authorization, { processorReference, amountMinor }: Dispute): string {
  const payees = [...new Set(authorization.captures.flatMap(({ shares }) => shares.map(({ account }) => account)))];
  const paid = payees.length > 0 ? ` The payment paid ${listOf(payees)}.` : '';
  const wallets = [...new Set(authorization.refunds.flatMap(({ terms }) => terms?.to ?? []))];
  const credited = wallets.length > 0 ? ` It gave store credit to ${listOf(wallets)}.` : '';
  return `${money(amountMinor, authorization.currency)} is disputed (${processorReference}).${paid}${credited}`;
}

/** Books the disputes, and all that is taken back from wallets. Returns what records the events. */
export function bookDisputes(change: Change, books: Books): () => void {
  const dues = books.disputes;
  const { authorization, context } = change;
  const { id: authorizationId, currency, disputes: rows } = authorization;
  if (rows.length + dues.length === 0 && !books.refunds.some(({ terms }) => terms?.to)) return () => undefined;
  const capturedAt = timeOf(change, ({ kind }) => kind === 'capture');
  const unclaimed = new Set(rows.flatMap(({ movements }) => movements));
  const claim = (test: (movement: Movement) => boolean): Movement[] =>
    [...unclaimed].filter((each) => test(each) && unclaimed.delete(each));
  // A line may have gone to another dispute, or to a movement that has been told since. That moves no money.
  const byLine = new Map(
    dues
      .flatMap(({ movements }) => movements)
      .map((due) => [due, claim(({ settledBy }) => settledBy !== undefined && settledBy === due.settledBy)]),
  );
  for (const due of dues) {
    let floor = capturedAt;
    for (const movement of due.movements) {
      const was = [...(byLine.get(movement) ?? []), ...claim(({ id }) => id === movement.id)];
      const gone = movement.settledBy === undefined ? was.find(({ settledBy }) => settledBy) : undefined;
      const at = (gone ?? movement).at;
      floor = later(
        later(at ?? context.now, floor),
        was[0] && !was[0].settledBy ? (was[0].at ?? was[0].since ?? context.now) : undefined,
      );
      bookMovement(change, due, was, movement, floor);
      if (at === undefined) floor = movement.since ?? floor;
    }
  }
  for (const { processorReference: reference, movements } of rows)
    for (const gone of movements.filter((each) => unclaimed.has(each)))
      bookMovement(change, { reference }, [gone], undefined, gone.at && later(gone.at, capturedAt));

  const free = new Set(rows);
  const take = (test: (row: Dispute) => boolean): Dispute | undefined =>
    [...free].find((row) => test(row) && free.delete(row));
  const named = dues.map(({ reference }) => take(({ processorReference }) => processorReference === reference));
  const found = dues.map(({ told, reference, status, amountMinor, reason, movements }, index) => {
    const sharesLine = (row: Dispute): boolean =>
      row.movements.some(({ settledBy }) => settledBy && movements.some((each) => each.settledBy === settledBy));
    const old = named[index] ?? take((row) => !row.evidence.told && sharesLine(row));
    const identity = { id: old?.id ?? context.newId(), authorizationId, createdAt: old?.createdAt ?? context.now };
    // Who bears a dispute is settled when it opens, so that a change of the setting leaves the past alone.
    const shares = old ? old.shares : context.processor.chargebacksFrom === 'splits' ? [] : null;
    const dispute = {
      ...identity,
      processorReference: reference,
      status,
      amountMinor,
      reason,
      dueBy: told?.dueBy ?? null,
      movements,
      shares,
      clawback: old ? old.clawback : [],
      evidence: { told },
    };
    return { old, dispute };
  });
  const { legs, disputes } = deriveClawbacks(
    authorization,
    books,
    found.map(({ dispute }) => dispute),
    change.context.wallets,
  );
  const pairs = disputes.map((dispute, index) => ({ old: found[index]?.old, dispute }));
  authorization.disputes = disputes;
  bookClawback(change, legs);
  for (const gone of free) bookShares(change, gone, undefined);
  for (const { old, dispute } of pairs) bookShares(change, old, dispute);
  authorization.disputedMinor = sum(dues.map(({ movements }) => withdrawnMinor(movements)));

  return () => {
    for (const gone of free) record(change, 'dispute.withdrawn', { ...viewDispute(gone, currency), authorizationId });
    for (const { old, dispute } of pairs) {
      const { processorReference: reference } = dispute;
      const view = viewDispute(dispute, currency);
      if (old && canonicalJson(view) === canonicalJson(viewDispute(old, currency))) continue;
      if (!old) alert(change, 'dispute_opened', reference, openingOf(authorization, dispute));
      if (authorization.disputedMinor + authorization.refundedMinor > authorization.capturedMinor)
        alert(change, 'excess_chargeback', reference, 'chargebacks and refunds now exceed what was captured.');
      record(change, 'dispute.updated', { ...view, authorizationId });
    }
  };
}
