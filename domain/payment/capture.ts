import { codes, postableAccount, type NamedAccounts } from '../ledger/account.js';
import { credit, debit, reversed, type Leg } from '../ledger/journal.js';
import { format, least, money, percentOf, sum, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import { feeFor } from '../settings.js';
import type { Action, ActionOf, Authorization, Capture, Share } from './authorization.js';
import { alert, book, record, recordState, type Change, type Context } from './change.js';
import type { Body } from './command.js';
import { endHold, holdLegs, incrementHold, refuseUnlessHeld } from './hold.js';
import type { Approval } from './processor.js';
import { countFee, settlementLegs } from './settlement.js';
import { viewCapture } from './view.js';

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

export function toSales(currency: string, amountMinor: bigint): Share[] {
  return [{ account: codes.sales(currency), amountMinor }];
}

export function decideCapture(authorization: Authorization, body: Body<'capture'>, context: Context): Action | Refusal {
  const { currency, authorizedMinor, heldMinor, captures } = authorization;
  // After expiry, what is open is all that was never captured. A failed capture does not open again.
  const openMinor = heldMinor > 0n ? heldMinor : authorizedMinor - sum(captures.map((capture) => capture.amountMinor));
  const amountMinor = body.amount === undefined ? openMinor : toMinor(body.amount, currency, 'amount');
  if (isRefusal(amountMinor)) return amountMinor;

  const late = context.kind.capturesLate && authorization.endedBy === 'expiry';
  const ended = late ? undefined : refuseUnlessHeld(authorization);
  if (ended) return ended;
  if (amountMinor > openMinor + percentOf(authorizedMinor, context.processor.overcapturePercent, 'down')) {
    return refuse(
      'exceeds_hold',
      `Only ${money(openMinor, currency)} is held, not ${format(amountMinor, currency)}. Capture less, or increment first.`,
      'amount',
    );
  }

  const shares = body.splits ? readSplits(body.splits, currency, context.named) : toSales(currency, amountMinor);
  if (isRefusal(shares)) return shares;
  const sharedMinor = sum(shares.map((share) => share.amountMinor));
  if (sharedMinor !== amountMinor) {
    return invalid(
      'splits',
      `they add up to ${money(sharedMinor, currency)}, and the capture is ${money(amountMinor, currency)}.`,
    );
  }
  const final = body.final || amountMinor >= openMinor;
  return { type: 'capture', amountMinor, final, shares, processorReference: body.processorReference ?? null };
}

function captureLegs(authorization: Authorization, capture: Omit<Capture, 'journalId'>): Leg[] {
  const { amountMinor, settlement } = capture;
  const shares = capture.shares.map((share) => credit(share.account, share.amountMinor));
  if (!settlement)
    return [debit(codes.holding(authorization.processor, authorization.currency), amountMinor), ...shares];
  return [
    ...reversed(holdLegs(authorization, amountMinor)),
    ...settlementLegs(authorization, amountMinor, settlement),
    ...shares,
  ];
}

/** Makes the hold cover a capture, so that holding is never debited for more than it holds. */
function coverCapture(change: Change, amountMinor: bigint): void {
  const { authorization } = change;
  if (authorization.status !== 'held') {
    const amount = money(amountMinor, authorization.currency);
    const cause = `capture ${authorization.captures.length + 1}`;
    alert(change, 'late_capture', cause, `${amount} was captured after its hold had ended as ${authorization.status}.`);
    const reinstatedMinor = least(amountMinor, authorization.releasedMinor);
    authorization.releasedMinor -= reinstatedMinor;
    authorization.heldMinor += reinstatedMinor;
    book(change, 'reinstatement', holdLegs(authorization, reinstatedMinor));
  }
  if (amountMinor > authorization.heldMinor) incrementHold(change, amountMinor - authorization.heldMinor);
}

export function bookCapture(change: Change, action: ActionOf<'capture'>, approval: Approval): Capture {
  const { authorization, context } = change;
  const { currency } = authorization;
  const { amountMinor, final, shares } = action;
  coverCapture(change, amountMinor);

  const feeMinor = feeFor(context.processor.fee, amountMinor, currency);
  const estimate = { currency, grossMinor: amountMinor, feeMinor, transactionId: null };
  const unbooked = {
    id: context.newId(),
    authorizationId: authorization.id,
    status: 'succeeded' as const,
    amountMinor,
    final,
    shares,
    settlement: context.kind.internal ? null : (approval.settlement ?? estimate),
    processorReference: approval.reference ?? action.processorReference,
    reason: null,
    settledBy: null,
    reversalSettledBy: null,
    createdAt: context.now,
  };
  const capture = { ...unbooked, journalId: book(change, 'capture', captureLegs(authorization, unbooked)) };
  authorization.captures.push(capture);
  authorization.heldMinor -= amountMinor;
  authorization.capturedMinor += amountMinor;
  if (capture.settlement) countFee(authorization, capture.settlement, 1n);

  if (final || authorization.status !== 'held' || authorization.heldMinor === 0n) {
    endHold(change, final ? 'capture' : (authorization.endedBy ?? 'capture'));
  }
  const { id: captureId, journalId } = capture;
  recordState(change, 'captured', { amount: format(amountMinor, currency), final, captureId, journalId });
  return capture;
}

export function decideCaptureFailure(authorization: Authorization, body: Body<'capture_failure'>): Action | Refusal {
  const capture = authorization.captures.find(({ id }) => id === body.capture);
  if (!capture) return refuse('not_found', 'This authorization has no such capture. List its captures for their ids.');
  if (capture.status === 'failed') return refuse('already_failed', 'This capture has already been undone.');
  if (!capture.settlement) return refuse('unsupported', 'A wallet capture settles at once. Refund it instead.');
  return { type: 'capture_failure', captureId: capture.id, reason: body.reason ?? null };
}

/** Undoes a capture that will not be paid. Its amount then counts as released. */
export function failCapture(change: Change, capture: Capture, reason: string | null): void {
  const { authorization } = change;
  const { amountMinor } = capture;
  const legs = reversed(captureLegs(authorization, capture));
  const journalId = book(change, 'capture_failure', legs, { reverses: capture.journalId, fact: true });
  book(change, 'release', reversed(holdLegs(authorization, amountMinor)));
  capture.status = 'failed';
  capture.reason = reason;
  authorization.capturedMinor -= amountMinor;
  authorization.releasedMinor += amountMinor;
  if (capture.settlement) countFee(authorization, capture.settlement, -1n);
  if (authorization.status === 'captured' && authorization.capturedMinor === 0n) endHold(change, 'void');

  record(change, 'capture.failed', { ...viewCapture(capture, authorization.currency), journalId });
  const overRefunded = authorization.refundedMinor > authorization.capturedMinor;
  const consequence = overRefunded ? ' More has now been refunded than captured.' : '';
  alert(
    change,
    'capture_failed',
    capture.id,
    `a capture of ${money(amountMinor, authorization.currency)} failed to settle.${consequence}`,
  );
}
