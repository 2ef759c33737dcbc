// Placing a hold, and changing its size or its deadline.
import { codes, walletNamed } from '../ledger/account.js';
import { format, money, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import { addSeconds, durationSeconds, later, type Instant } from '../time.js';
import type { Action, ActionOf, Authorization } from './authorization.js';
import { beforeDeadline, captureTimeOf, isSale } from './automatic.js';
import { alert, book, recordState, type Change, type Context } from './change.js';
import { USUAL_LIFE, type Body } from './command.js';
import { SOURCES, type Approval } from './processor.js';
import { warnOfLapse } from './review.js';
import { holdLegs } from './settlement.js';
import { readSplits, refuseUnlessAddUp } from './share.js';
import { toldOf, totalOf } from './told.js';

function findPayer(body: Body<'authorize'>, { kind, named }: Context): string | Refusal {
  const allowed = kind.sources;
  const given = SOURCES.filter((source) => body[source] !== undefined);
  const needs = `the processor "${body.processor}" takes ${allowed.length > 1 ? 'either ' : ''}${allowed.join(' or ')}`;
  if (!given.some((source) => allowed.includes(source))) return invalid(allowed[0] ?? 'input', `${needs}.`);
  const extra = given.find((source) => !allowed.includes(source)) ?? given[1];
  if (extra !== undefined) return invalid(extra, `${needs}, and nothing beside it.`);
  if (body.account === undefined) return codes.customer(body.customer ?? 'guest', body.currency);
  return walletNamed(named, body.account, 'account', body.currency);
}

export function newAuthorization(id: string, body: Body<'authorize'>, context: Context): Authorization | Refusal {
  const { kind, now } = context;
  if (id === '.' || id === '..') return invalid('id', `no URL can name "${id}". Choose another id.`);
  const requestedMinor = toMinor(body.amount, body.currency, 'amount');
  if (isRefusal(requestedMinor)) return requestedMinor;
  const payer = findPayer(body, context);
  if (isRefusal(payer)) return payer;
  const shares = body.splits ? readSplits(body.splits, body.currency, context.named) : null;
  if (isRefusal(shares)) return shares;
  const uneven = shares && refuseUnlessAddUp(shares, 'hold', requestedMinor, body.currency);
  if (uneven) return uneven;
  const { autoCapture = null, expiresIn, effectiveAt, servicePeriod } = body;
  const deferred = codes.deferred(body.currency);
  if (servicePeriod && context.named.get(deferred)?.system === false)
    return refuse(
      'reserved_account',
      `${deferred} is an account of your own, so Holdbook cannot defer revenue there.`,
      'servicePeriod',
    );
  if (durationSeconds(autoCapture ?? '') >= durationSeconds(expiresIn))
    return invalid('autoCapture', `the hold would expire first, in ${expiresIn}. Raise expiresIn, or use "deadline".`);
  const times = { autoCapture, createdAt: now, expiresAt: addSeconds(now, durationSeconds(expiresIn)) };
  return {
    id,
    status: 'pending',
    endedBy: null,
    currency: body.currency,
    requestedMinor,
    authorizedMinor: 0n,
    heldMinor: 0n,
    capturedMinor: 0n,
    releasedMinor: 0n,
    refundedMinor: 0n,
    disputedMinor: 0n,
    feesMinor: 0n,
    customer: body.customer ?? null,
    payer,
    processor: body.processor,
    processorKind: kind.name,
    paymentMethod: body.paymentMethod ?? null,
    processorReference: body.processorReference ?? null,
    declineReason: null,
    reference: body.reference ?? null,
    description: body.description ?? null,
    metadata: body.metadata,
    context: body.context,
    offSession: body.offSession ?? null,
    statementDescriptor: body.statementDescriptor ?? null,
    multicapture: null,
    beforeBooks: null,
    reservations: null,
    clawback: null,
    workflowDueAt: null,
    keylessRefusals: null,
    failedOperations: null,
    recovery: null,
    evidence: null,
    eventCount: 0,
    ...times,
    captureAt: (isSale(times) ? effectiveAt : undefined) ?? captureTimeOf(times, context),
    shares,
    servicePeriod: servicePeriod ? { ...servicePeriod, timeZone: context.timeZone } : null,
    deferral: null,
    extensions: null,
    review: null,
    meantLong: durationSeconds(expiresIn) > durationSeconds(USUAL_LIFE),
    captures: [],
    refunds: [],
    disputes: [],
    commands: [],
    operation: null,
  };
}

/** Why a command that needs an open hold cannot have one. */
export function refuseUnlessHeld({ status, endedBy, expiresAt }: Authorization): Refusal | undefined {
  if (status === 'held') return undefined;
  if (endedBy === 'capture') return refuse('already_captured', 'This hold has ended in a capture. Refund it instead.');
  if (endedBy === 'void') return refuse('already_voided', 'This hold was voided. Start a new authorization.');
  if (endedBy === 'expiry') return refuse('expired', `This hold expired, by ${expiresAt}. Start a new authorization.`);
  return refuse('not_held', `This authorization is ${status}, so nothing is held. Start a new authorization.`);
}

/** The hold by which a command is judged. What a caller tells after the fact is not refused because a report was quicker. */
export function holdAsTold(authorization: Authorization, context: Context): Authorization {
  if (!context.kind.afterTheFact || authorization.authorizedMinor === 0n) return authorization;
  const { authorizedMinor, endedBy, captures } = toldOf(authorization);
  const heldMinor = endedBy === null ? authorizedMinor - totalOf(captures) : 0n;
  return { ...authorization, authorizedMinor, heldMinor, status: heldMinor > 0n ? 'held' : authorization.status };
}

export function decideIncrement(booked: Authorization, body: Body<'increment'>, context: Context): Action | Refusal {
  const authorization = holdAsTold(booked, context);
  const { currency, authorizedMinor } = authorization;
  const totalMinor = toMinor(body.total, currency, 'total');
  if (isRefusal(totalMinor)) return totalMinor;
  const ended = refuseUnlessHeld(authorization);
  if (ended) return ended;
  if (totalMinor <= authorizedMinor) {
    return invalid(
      'total',
      `give the new total, which must be above the ${money(authorizedMinor, currency)} authorized.`,
    );
  }
  return { type: 'increment', totalMinor };
}

export function decideDecrement(booked: Authorization, body: Body<'decrement'>, context: Context): Action | Refusal {
  const authorization = holdAsTold(booked, context);
  const { currency, authorizedMinor, heldMinor } = authorization;
  const totalMinor = toMinor(body.total, currency, 'total');
  if (isRefusal(totalMinor)) return totalMinor;
  const ended = refuseUnlessHeld(authorization);
  if (ended) return ended;
  if (totalMinor >= authorizedMinor)
    return invalid(
      'total',
      `give the new total, which must be below the ${money(authorizedMinor, currency)} authorized.`,
    );
  if (totalMinor <= authorizedMinor - heldMinor) {
    const taken = money(authorizedMinor - heldMinor, currency);
    return invalid('total', `it must be above the ${taken} already captured. To release all the rest, void the hold.`);
  }
  return { type: 'decrement', totalMinor };
}

export function decideExtension(booked: Authorization, body: Body<'extend'>, context: Context): Action | Refusal {
  const ended = refuseUnlessHeld(holdAsTold(booked, context));
  if (ended) return ended;
  const expiresAt = addSeconds(booked.createdAt, durationSeconds(body.expiresIn));
  const floor = later(booked.expiresAt, context.now);
  if (expiresAt > floor) return { type: 'extend', expiresAt };
  return invalid(
    'expiresIn',
    `it counts from the hold's creation at ${booked.createdAt}, and must end after ${floor}.`,
  );
}

export function extendHold(change: Change, expiresAt: Instant): void {
  const { authorization, context } = change;
  const previousExpiresAt = authorization.expiresAt;
  authorization.expiresAt = expiresAt;
  authorization.extensions = (authorization.extensions ?? 0) + 1;
  authorization.meantLong = true;
  authorization.captureAt &&= captureTimeOf(authorization, context);
  recordState(change, 'extended', { previousExpiresAt });
}

export function placeHold(
  change: Change,
  { amountMinor, at }: Omit<ActionOf<'hold'>, 'type'>,
  approval: Approval,
): void {
  const { authorization } = change;
  const { reference, expiresAt, multicapture = null } = approval;
  authorization.multicapture = multicapture;
  authorization.status = 'held';
  authorization.authorizedMinor = authorization.heldMinor = amountMinor;
  authorization.processorReference = reference ?? authorization.processorReference;
  if (expiresAt !== undefined && expiresAt < authorization.expiresAt) {
    authorization.expiresAt = expiresAt;
    const latest = beforeDeadline(authorization, change.context);
    if (authorization.captureAt !== null && authorization.captureAt > latest) authorization.captureAt = latest;
  }
  recordState(change, 'held', { journalId: book(change, 'hold', holdLegs(authorization, amountMinor), at) });
  warnOfLapse(change);
  if (authorization.recovery?.hasLoss)
    alert(change, 'holds_suspended', 'restore', 'a restore has lost what became of this hold. Confirm or void it.');
}

export function declineHold(change: Change, reason: string): void {
  change.authorization.status = 'declined';
  change.authorization.declineReason = reason;
  recordState(change, 'declined');
}

/** Ends an authorization whose processor was never asked, so nothing is held and nothing is booked. */
export function voidUnplaced(change: Change, reason: string | null): void {
  const { authorization } = change;
  Object.assign(authorization, { status: 'voided', endedBy: 'void', declineReason: 'voided' });
  recordState(change, 'voided', { amount: format(0n, authorization.currency), reason, journalId: null });
}
