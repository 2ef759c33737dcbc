// Posts the difference between a payment's deferred revenue as it is booked and as its schedule has it.
import { codes } from '../../ledger/account.js';
import { credit, debit } from '../../ledger/journal.js';
import { book, type Change } from '../change.js';
import { addDays, compareTimes, countDays, type Instant } from '../../time.js';
import type { DatedLeg } from '../../revenue/period.js';
import { DEFERRAL_KINDS, schedule, type DeferralKind, type Move, type Step } from '../../revenue/schedule.js';

const OTHER_SIDE: Record<DeferralKind, (currency: string) => string> = {
  deferral: codes.sales,
  recognition: codes.sales,
  deferral_refund: codes.refunds,
  deferral_chargeback: codes.chargebacks,
};

const isDeferral = (kind: string): kind is DeferralKind => DEFERRAL_KINDS.some((each) => each === kind);

function movesOf(legs: readonly DatedLeg[], currency: string): Move[] {
  const moves = new Map<Instant, Move>();
  for (const { at, account, amountMinor } of legs.filter(({ kind }) => !isDeferral(kind))) {
    const move = moves.get(at) ?? { at, soldMinor: 0n, refundedMinor: 0n, chargedBackMinor: 0n };
    if (account === codes.sales(currency)) move.soldMinor -= amountMinor;
    if (account === codes.refunds(currency)) move.refundedMinor += amountMinor;
    if (account === codes.chargebacks(currency)) move.chargedBackMinor += amountMinor;
    moves.set(at, move);
  }
  return [...moves.values()];
}

/** The steps less what is booked, for each kind and moment, in order of time. */
function differences(steps: readonly Step[], legs: readonly DatedLeg[], currency: string): Step[] {
  const booked = legs.flatMap(({ kind, at, account, amountMinor }): Step[] =>
    isDeferral(kind) && account === codes.deferred(currency) ? [{ kind, at, amountMinor }] : [],
  );
  const totals = new Map<string, Step>();
  for (const step of [...steps, ...booked]) {
    const key = `${step.kind} ${step.at ?? ''}`;
    const total = totals.get(key);
    totals.set(key, total ? { ...total, amountMinor: total.amountMinor + step.amountMinor } : step);
  }
  return [...totals.values()].sort((a, b) => compareTimes(a.at ?? '', b.at ?? ''));
}

/**
 * The job gives `through`, the last day to recognize. Otherwise no more days are recognized than before, unless money
 * is being taken back, which must find them earned.
 */
export function defer(change: Change, through?: string): void {
  const { authorization, context } = change;
  const { servicePeriod: period, currency, records, deferral } = authorization;
  if (!period || !records?.service) return;
  const fresh = change.journals.flatMap(({ kind, effectiveAt: at = context.now, legs }) =>
    legs.map(({ account, amountMinor }) => ({ kind, at, account, amountMinor })),
  );
  const legs = [...records.service.legs, ...fresh];
  const ends = records.service.ends.filter((end) => end < context.now);
  const takesBack = movesOf(fresh, currency).some(
    ({ soldMinor, refundedMinor, chargedBackMinor }) =>
      soldMinor < 0n || refundedMinor !== 0n || chargedBackMinor !== 0n,
  );
  const wanted = through === undefined ? (takesBack ? Infinity : 0) : countDays({ ...period, to: through });
  const days = Math.max(deferral?.days ?? 0, Math.min(wanted, ends.length));

  const steps = schedule(movesOf(legs, currency), countDays(period), ends);
  const isDue = ({ day = -1 }: Step): boolean => day < days;
  for (const { kind, amountMinor, at, day } of differences(steps.filter(isDue), legs, currency)) {
    const sides = [debit(OTHER_SIDE[kind](currency), amountMinor), credit(codes.deferred(currency), amountMinor)];
    book(change, kind, sides, at, { metadata: day === undefined ? {} : { day: addDays(period.from, day) } });
  }

  const months: Record<string, bigint> = {};
  let dueOn: string | null = null;
  for (const { amountMinor, day = 0 } of steps.filter((step) => !isDue(step))) {
    const date = addDays(period.from, day);
    dueOn ??= date;
    months[date.slice(0, 7)] = (months[date.slice(0, 7)] ?? 0n) - amountMinor;
  }
  authorization.deferral = { days, dueOn, months };
}
