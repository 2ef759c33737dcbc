// The movements of money that the telling of a dispute stands for. A dispute can go round any number of times.
import { codes } from '../ledger/account.js';
import { netted } from '../ledger/journal.js';
import { greatest, sum } from '../money.js';
import { compareTimes, type Instant } from '../time.js';
import type { Dispute, DisputeStep, DisputeTelling, Movement, Share } from './authorization.js';

export interface Expected extends Movement {
  /** -1 for a withdrawal, 1 for a return and 0 for a fee alone. */
  direction: bigint;
  /** Nobody has stated its amount. */
  guessed?: boolean;
  /** It gives back whatever is out. */
  returns?: boolean;
  /** A win without a withdrawal before it. If a report has one, this is its place. */
  implied?: boolean;
  /** The last date at which the caller says that it was still out. */
  outAt?: Instant | undefined;
  /** The fees that the caller had told before it. Absent on a processor's own movement. */
  chargedMinor?: bigint;
}

/** How much of the payment these movements have taken, in its own currency. */
export function withdrawnMinor(movements: readonly Movement[]): bigint {
  return greatest(-sum(movements.map(({ paidMinor, amountMinor }) => paidMinor ?? amountMinor)), 0n);
}

/** When the money that is out was last taken. */
export function takenAt({ movements, createdAt }: Dispute): Instant {
  const last = movements.findLast(({ amountMinor }) => amountMinor < 0n);
  return last?.at ?? last?.since ?? createdAt;
}

/** What accounts other than the merchant's sales bear of a dispute. */
export function passedOn(currency: string, dispute: Pick<Dispute, 'shares' | 'clawback'> | undefined): Share[] {
  const borne = netted([...(dispute?.shares ?? []), ...(dispute?.clawback ?? [])]);
  return borne.filter(({ account }) => account !== codes.refunds(currency));
}

export function takesMoney(status: string): boolean {
  return status === 'open' || status === 'lost';
}

/** In the order of telling, unless the caller has dated every one. */
export function inOrder(steps: readonly DisputeStep[]): readonly DisputeStep[] {
  if (steps.some(({ at }) => at === undefined)) return steps;
  return steps.toSorted(({ at: a = '' }, { at: b = '' }) => compareTimes(a, b));
}

export function movementsTold(told: DisputeTelling, currency: string): Expected[] {
  const movements = told.movements.map((movement): Expected => {
    const direction = BigInt(movement.amountMinor > 0n) - BigInt(movement.amountMinor < 0n);
    const paidMinor = movement.currency === currency ? movement.amountMinor : direction * told.amountMinor;
    return { paidMinor, ...movement, direction };
  });
  const firstOwn = movements.length;
  let stated: bigint | undefined;
  for (const { status, amountMinor, feeMinor, feeCurrency, at, toldAt: since } of inOrder(told.steps)) {
    stated = amountMinor ?? stated;
    const outMinor = withdrawnMinor(movements);
    const chargedMinor = sum(movements.filter((each) => each.feeCurrency === feeCurrency).map((each) => each.feeMinor));
    const add = (direction: bigint, paidMinor: bigint, more: Partial<Expected> = {}): void => {
      const id = `${told.reference}#${movements.length + 1}`;
      movements.push({
        id,
        currency,
        amountMinor: paidMinor,
        paidMinor,
        feeCurrency,
        feeMinor: 0n,
        direction,
        chargedMinor,
        at,
        since,
        ...more,
      });
    };
    const own = movements.slice(firstOwn).findLast(({ direction }) => direction !== 0n);
    if (takesMoney(status) && outMinor === 0n) {
      add(-1n, -(stated ?? told.amountMinor), { guessed: stated === undefined });
    } else if (takesMoney(status) && amountMinor !== undefined) {
      const changeMinor = outMinor - amountMinor;
      const paidMinor = (own?.amountMinor ?? 0n) + changeMinor;
      if (own && own.direction < 0n && paidMinor < 0n)
        Object.assign(own, { amountMinor: paidMinor, paidMinor, guessed: false });
      else if (changeMinor !== 0n) add(changeMinor > 0n ? 1n : -1n, changeMinor);
    } else if (status === 'won' && (outMinor > 0n || movements.every(({ direction }) => direction === 0n))) {
      if (outMinor === 0n) add(-1n, 0n, { implied: true, guessed: true });
      add(1n, outMinor, { returns: true, guessed: true });
    }

    const out = movements.slice(firstOwn).findLast(({ direction }) => direction < 0n);
    if (out && takesMoney(status)) out.outAt = at ?? out.outAt;

    if (feeMinor === undefined || feeMinor === chargedMinor) continue;
    // A fee goes with the movement that it follows, so that this movement's line has the last word on both.
    const last = movements.slice(firstOwn).at(-1);
    if (last && (last.feeCurrency === feeCurrency || last.feeMinor === 0n))
      Object.assign(last, { feeCurrency, feeMinor: last.feeMinor + feeMinor - chargedMinor });
    else add(0n, 0n, { feeMinor: feeMinor - chargedMinor });
  }
  return movements;
}
