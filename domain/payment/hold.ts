// Placing and raising a hold.
import { codes, postableAccount } from '../ledger/account.js';
import { money, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import { addSeconds, durationSeconds } from '../time.js';
import type { Action, ActionOf, Authorization } from './authorization.js';
import { book, recordState, type Change, type Context } from './change.js';
import type { Body } from './command.js';
import { SOURCES, type Approval } from './processor.js';
import { holdLegs } from './settlement.js';
import { toldOf, totalOf } from './told.js';

function findPayer(body: Body<'authorize'>, { kind, named }: Context): string | Refusal {
  const allowed = kind.sources;
  const given = SOURCES.filter((source) => body[source] !== undefined);
  const needs = `the processor "${body.processor}" takes ${allowed.length > 1 ? 'either ' : ''}${allowed.join(' or ')}`;
  if (!given.some((source) => allowed.includes(source))) return invalid(allowed[0] ?? 'input', `${needs}.`);
  const extra = given.find((source) => !allowed.includes(source)) ?? given[1];
  if (extra !== undefined) return invalid(extra, `${needs}, and nothing beside it.`);
  if (body.account === undefined) return codes.customer(body.customer ?? 'guest', body.currency);

  const wallet = postableAccount(named, body.account, 'account');
  if (isRefusal(wallet)) return wallet;
  if (wallet.system || wallet.type !== 'liability') return invalid('account', 'a wallet is a liability that you made.');
  if (wallet.currency !== body.currency) return invalid('currency', `${wallet.code} is in ${wallet.currency}.`);
  return wallet.code;
}

export function newAuthorization(id: string, body: Body<'authorize'>, context: Context): Authorization | Refusal {
  const { kind, now } = context;
  const requestedMinor = toMinor(body.amount, body.currency, 'amount');
  if (isRefusal(requestedMinor)) return requestedMinor;
  const payer = findPayer(body, context);
  if (isRefusal(payer)) return payer;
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
    intent: null,
    evidence: null,
    eventCount: 0,
    expiresAt: addSeconds(now, durationSeconds(body.expiresIn)),
    createdAt: now,
    captures: [],
    refunds: [],
    disputes: [],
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
  const { authorizedMinor, endedBy, captures } = toldOf(authorization, context);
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

export function placeHold(
  change: Change,
  { amountMinor, at }: Omit<ActionOf<'hold'>, 'type'>,
  approval: Approval,
): void {
  const { authorization } = change;
  const { reference, expiresAt } = approval;
  authorization.status = 'held';
  authorization.authorizedMinor = authorization.heldMinor = amountMinor;
  authorization.processorReference = reference ?? authorization.processorReference;
  if (expiresAt !== undefined && expiresAt < authorization.expiresAt) authorization.expiresAt = expiresAt;
  recordState(change, 'held', { journalId: book(change, 'hold', holdLegs(authorization, amountMinor), at) });
}

export function declineHold(change: Change, reason: string): void {
  change.authorization.status = 'declined';
  change.authorization.declineReason = reason;
  recordState(change, 'declined');
}
