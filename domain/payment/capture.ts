import { format, greatest, least, money, percentOf, toMinor } from '../money.js';
import { isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Action, ActionOf, Authorization, Telling } from './authorization.js';
import type { Change, Context } from './change.js';
import type { Body } from './command.js';
import { holdAsTold, refuseUnlessHeld } from './hold.js';
import type { Approval } from './processor.js';
import { estimateFor } from './settlement.js';
import { readSplits, refuseUnlessAddUp, sharesOfCapture } from './share.js';
import { findUntold, isTold, standing, totalOf, type Told } from './told.js';

export function decideCapture(
  booked: Authorization,
  body: Body<'capture'>,
  context: Context,
): ActionOf<'capture'> | Refusal {
  const { afterTheFact } = context.kind;
  const authorization = holdAsTold(booked, context);
  const { currency, authorizedMinor, heldMinor } = authorization;
  const { processorReference = null, effectiveAt: at } = body;
  const statedMinor = body.amount === undefined ? undefined : toMinor(body.amount, currency, 'amount');
  if (isRefusal(statedMinor)) return statedMinor;
  const splits = body.splits && readSplits(body.splits, currency, context.named);

  const told = booked.captures.filter(isTold);
  // After expiry, what is open is all that was never captured. A failed capture does not open again.
  const openMinor = heldMinor > 0n ? heldMinor : authorizedMinor - totalOf(told);
  const untold = afterTheFact ? booked.captures.filter((capture) => !isTold(capture)) : [];
  const splitMinor = Array.isArray(splits) ? totalOf(splits) : undefined;
  const same = findUntold(untold, processorReference, statedMinor ?? splitMinor);
  // Without an amount it takes what reports have left, or else it is the last capture that they made.
  const leftMinor = openMinor - totalOf(untold);
  const amountMinor =
    statedMinor ??
    (same && (splitMinor ?? same.amountMinor)) ??
    (leftMinor > 0n ? leftMinor : least(untold.at(-1)?.amountMinor ?? 0n, openMinor));

  const known = same?.amountMinor === amountMinor;
  const ended =
    known || (afterTheFact && authorization.endedBy === 'expiry' && amountMinor > 0n)
      ? undefined
      : refuseUnlessHeld(authorization);
  if (ended) return ended;
  if (!known && amountMinor > openMinor + percentOf(authorizedMinor, context.processor.overcapturePercent, 'down')) {
    return refuse(
      'exceeds_hold',
      `Only ${money(openMinor, currency)} is held, not ${format(amountMinor, currency)}. Capture less, or increment first.`,
      'amount',
    );
  }

  const shares = splits ?? sharesOfCapture(booked, afterTheFact ? told : booked.captures, amountMinor);
  if (isRefusal(shares)) return shares;
  const uneven = refuseUnlessAddUp(shares, 'capture', amountMinor, currency);
  if (uneven) return uneven;
  return {
    type: 'capture',
    amountMinor,
    ...(untold.length > 0 &&
      (statedMinor ?? splitMinor) === undefined && {
        rest: { answeredMinor: amountMinor, leftMinor: greatest(leftMinor, 0n) },
      }),
    final: body.final || amountMinor >= openMinor,
    shares,
    ...(afterTheFact && !splits && booked.shares && { fromHold: true }),
    ...(!splits && booked.recovery?.lacksTerms && { followsHold: true }),
    processorReference,
    at,
  };
}

export function tellCapture(
  { authorization, context }: Change,
  told: Told,
  action: Omit<ActionOf<'capture'>, 'type'>,
  approval?: Pick<Approval, 'reference' | 'settlement' | 'mark'> & Pick<Telling, 'unclaimed'>,
): void {
  const { amountMinor, rest, final, automatic, fromHold, followsHold, shares, at } = action;
  told.captures.push({
    id: context.newId(),
    status: 'succeeded',
    amountMinor,
    rest,
    final,
    automatic,
    fromHold,
    followsHold,
    shares,
    reason: null,
    at,
    reference: approval?.reference ?? action.processorReference,
    settlement: approval?.settlement ?? estimateFor(context, authorization.currency, amountMinor),
    toldAt: context.now,
    since: context.now,
    mark: approval?.mark,
    unclaimed: approval?.unclaimed,
  });
  const takenMinor = totalOf(told.endedBy === null ? told.captures : standing(told.captures));
  told.authorizedMinor = greatest(told.authorizedMinor, takenMinor);
  if (final || (told.endedBy === null && takenMinor === told.authorizedMinor)) told.endedBy = 'capture';
}

export function decideCaptureFailure(
  authorization: Authorization,
  body: Body<'capture_failure'>,
  context: Context,
): Action | Refusal {
  const capture = authorization.captures.find(({ id }) => id === body.capture);
  if (!capture) return refuse('not_found', 'This authorization has no such capture. List its captures for their ids.');
  const onlyReported =
    context.kind.afterTheFact && capture.reversalSettledBy && capture.evidence.told?.status !== 'failed';
  if (capture.status === 'failed' && !onlyReported)
    return refuse('already_failed', 'This capture has already been undone.');
  if (!capture.settlement) return refuse('unsupported', 'A wallet capture settles at once. Refund it instead.');
  return { type: 'capture_failure', captureId: capture.id, reason: body.reason ?? null };
}

export function tellFailure({ context }: Change, capture: Telling, reason: string | null, failedAt?: Instant): void {
  if (capture.status !== 'failed') Object.assign(capture, { status: 'failed', reason, failedAt, since: context.now });
}
