import { postableAccount, type NamedAccounts } from '../ledger/account.js';
import { format, greatest, least, money, percentOf, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Action, ActionOf, Authorization, Share, Telling } from './authorization.js';
import type { Change, Context } from './change.js';
import type { Body } from './command.js';
import { holdAsTold, refuseUnlessHeld } from './hold.js';
import type { Approval } from './processor.js';
import { estimateFor } from './settlement.js';
import { toSales } from './share.js';
import { findUntold, isTold, standing, totalOf, type Told } from './told.js';

function readSplits(
  splits: NonNullable<Body<'capture'>['splits']>,
  currency: string,
  named: NamedAccounts,
): Share[] | Refusal {
  const shares: Share[] = [];
  for (const [index, split] of splits.entries()) {
    const amountMinor = toMinor(split.amount, currency, `splits.${index}.amount`);
    if (isRefusal(amountMinor)) return amountMinor;
    const account = postableAccount(named, split.account, `splits.${index}.account`);
    if (isRefusal(account)) return account;
    if (account.currency !== currency) {
      return invalid(
        `splits.${index}.account`,
        `${account.code} is in ${account.currency}, and the hold in ${currency}.`,
      );
    }
    shares.push({ account: account.code, amountMinor });
  }
  return shares;
}

export function decideCapture(booked: Authorization, body: Body<'capture'>, context: Context): Action | Refusal {
  const { afterTheFact } = context.kind;
  const authorization = holdAsTold(booked, context);
  const { currency, authorizedMinor, heldMinor } = authorization;
  const { processorReference = null, effectiveAt: at } = body;
  const statedMinor = body.amount === undefined ? undefined : toMinor(body.amount, currency, 'amount');
  if (isRefusal(statedMinor)) return statedMinor;
  const splits = body.splits && readSplits(body.splits, currency, context.named);

  // After expiry, what is open is all that was never captured. A failed capture does not open again.
  const openMinor = heldMinor > 0n ? heldMinor : authorizedMinor - totalOf(booked.captures.filter(isTold));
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

  const shares = splits ?? toSales(currency, amountMinor);
  if (isRefusal(shares)) return shares;
  if (totalOf(shares) !== amountMinor)
    return invalid(
      'splits',
      `they add up to ${money(totalOf(shares), currency)}, and the capture is ${money(amountMinor, currency)}.`,
    );
  return {
    type: 'capture',
    amountMinor,
    ...(untold.length > 0 &&
      (statedMinor ?? splitMinor) === undefined && {
        rest: { answeredMinor: amountMinor, leftMinor: greatest(leftMinor, 0n) },
      }),
    final: body.final || amountMinor >= openMinor,
    shares,
    processorReference,
    at,
  };
}

export function tellCapture(
  { authorization, context }: Change,
  told: Told,
  action: Omit<ActionOf<'capture'>, 'type'>,
  approval?: Approval,
): void {
  const { amountMinor, rest, final, shares, at } = action;
  told.captures.push({
    ...{ id: context.newId(), status: 'succeeded', amountMinor, rest, final, shares, reason: null, at },
    reference: approval?.reference ?? action.processorReference,
    settlement: approval?.settlement ?? estimateFor(context, authorization.currency, amountMinor),
    toldAt: context.now,
    since: context.now,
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
    context.kind.afterTheFact && capture.reversalSettledBy && capture.evidence?.told?.status !== 'failed';
  if (capture.status === 'failed' && !onlyReported)
    return refuse('already_failed', 'This capture has already been undone.');
  if (!capture.settlement) return refuse('unsupported', 'A wallet capture settles at once. Refund it instead.');
  return { type: 'capture_failure', captureId: capture.id, reason: body.reason ?? null };
}

export function tellFailure({ context }: Change, capture: Telling, reason: string | null, failedAt?: Instant): void {
  if (capture.status !== 'failed') Object.assign(capture, { status: 'failed', reason, failedAt, since: context.now });
}
