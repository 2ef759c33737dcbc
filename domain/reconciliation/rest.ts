// A caller who names no amount means all that is left, and lines have a say in that. When one goes, it is worked out again.
import { greatest, least, sum } from '../money.js';
import type { Authorization, Telling } from '../payment/authorization.js';
import type { Context } from '../payment/change.js';
import { withdrawnMinor } from '../payment/round.js';
import { estimateFor } from '../payment/settlement.js';
import { toSales } from '../payment/share.js';
import { standing, totalOf, type Told } from '../payment/told.js';
import type { Books } from './derive.js';

type Parts = Pick<Books | Authorization, 'captures' | 'refunds' | 'disputes'>;

function unrefunded({ captures, refunds, disputes }: Parts): bigint {
  const disputedMinor = sum(disputes.map(({ movements }) => withdrawnMinor(movements)));
  return (
    totalOf(standing<Parts['captures'][number]>(captures)) -
    totalOf(standing<Parts['refunds'][number]>(refunds)) -
    disputedMinor
  );
}

/** What a telling takes of the room that has opened, or gives up of the room that has gone. */
function changeOf({ besideMinor = 0n }: Telling, leftBefore: bigint, leftNow: bigint): bigint {
  const [opened, gone] = [leftNow - greatest(leftBefore, 0n), leftNow - least(leftBefore, 0n)];
  return opened > 0n ? least(opened, besideMinor) : least(gone, 0n);
}

/** Changes `told`. `derived` gives the books of it as it then stands, without the lines that have gone. */
export function retakeRest(booked: Authorization, told: Told, derived: () => Books, context: Context): void {
  const { currency } = booked;
  const lastOf = (tellings: Telling[]): Telling | undefined =>
    standing(tellings).findLast(({ besideMinor }) => besideMinor !== undefined);
  function resize(telling: Telling, amountMinor: bigint, sign: bigint): void {
    if (amountMinor === telling.amountMinor) return;
    telling.besideMinor = (telling.besideMinor ?? 0n) + telling.amountMinor - amountMinor;
    telling.amountMinor = amountMinor;
    telling.shares = sign > 0n ? toSales(currency, amountMinor) : null;
    telling.settlement = estimateFor(context, currency, sign * amountMinor);
  }

  const capture = lastOf(told.captures);
  if (capture) {
    const leftOf = ({ captures }: Parts): bigint => greatest(told.authorizedMinor - totalOf(captures), 0n);
    resize(capture, capture.amountMinor + changeOf(capture, leftOf(booked), leftOf(derived())), 1n);
  }

  // With nothing captured any longer, the caller has still said that money went back: at most the hold.
  const mostMinor = totalOf(derived().captures) || told.authorizedMinor;
  for (const dispute of told.disputes)
    if (dispute.movements.length === 0 && dispute.steps.every(({ amountMinor }) => amountMinor === undefined))
      dispute.amountMinor = least(dispute.amountMinor, mostMinor);
  const refund = lastOf(told.refunds);
  if (!refund) return;
  const amountMinor = refund.amountMinor + changeOf(refund, unrefunded(booked), unrefunded(derived()));
  resize(refund, amountMinor > 0n ? amountMinor : least(refund.amountMinor, told.authorizedMinor), -1n);
}
