// Opening and closing exceptions. Each has a key, so it is closed once, by an operator or by itself.
import { toActor, type Actor } from '../../domain/actor.js';
import { parse } from '../../domain/input.js';
import { isUuid } from '../../domain/ledger/account.js';
import { reversed, type Journal, type Leg } from '../../domain/ledger/journal.js';
import { beginChange } from '../../domain/payment/change.js';
import type { Discrepancy } from '../../domain/reconciliation/discrepancy.js';
import {
  bookingLegs,
  type Exception,
  type ExceptionView,
  resolveBody,
  UNMATCHED_KINDS,
} from '../../domain/reconciliation/exception.js';
import { isAboutPayment, matchLine, type MatchMode } from '../../domain/reconciliation/match.js';
import { invalid, isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { newId } from '../../store/id.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { fingerprintOf, type AnswerKey } from '../../store/ledger/answer.js';
import type { Plan, View } from '../../store/ledger/posting.js';
import { findCase, viewCase, type Case } from '../../store/reconciliation/exception.js';
import type { StoredLine } from '../../store/reconciliation/reconciliation.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor } from '../payment/change.js';
import { refresh } from '../payment/fact.js';
import { drive } from '../payment/intent.js';

/** Things to commit together. */
export type Writing = Partial<
  Pick<Plan<unknown>, 'journals' | 'events' | 'alerts' | 'answers' | 'upserts' | 'authorization'>
>;

export function together(...writings: Writing[]): Writing {
  return {
    authorization: writings.find(({ authorization }) => authorization)?.authorization,
    journals: writings.flatMap(({ journals }) => journals ?? []),
    events: writings.flatMap(({ events }) => events ?? []),
    alerts: writings.flatMap(({ alerts }) => alerts ?? []),
    answers: writings.flatMap(({ answers }) => answers ?? []),
    upserts: writings.flatMap(({ upserts }) => upserts ?? []),
  };
}

export function factJournal(kind: string, legs: Leg[], more: Partial<Journal>): Journal[] {
  const moving = legs.filter(({ amountMinor }) => amountMinor !== 0n);
  return moving.length === 0 ? [] : [{ id: newId(), kind, legs: moving, fact: true, ...more }];
}

export function claim(key: AnswerKey, fingerprint = ''): Writing {
  return { answers: [{ ...key, fingerprint, outcome: {} }] };
}

type About = Pick<Exception, 'processor'> &
  Partial<Pick<Exception, 'subject' | 'lineId' | 'reconciliationId' | 'authorizationId'>>;

export function aboutLine({ processor, id: lineId, reconciliationId, authorizationId }: StoredLine): About {
  return { processor, lineId, reconciliationId, authorizationId };
}

export function opening({ kind, message, legs }: Discrepancy, about: About, createdAt: Instant, post = true): Writing {
  const id = newId();
  const journals = post ? factJournal('suspense', legs, { description: message, reference: id }) : [];
  const blank = { subject: null, lineId: null, reconciliationId: null, authorizationId: null, resolution: null };
  const row: Exception = {
    id,
    kind,
    status: 'open',
    message,
    legs,
    journalId: journals[0]?.id ?? null,
    createdAt,
    ...blank,
    ...about,
  };
  return { journals, upserts: [{ table: 'exceptions', row }] };
}

export const closedKey = ({ id }: Exception): AnswerKey => ({ scope: 'exception', key: id });

type Resolution = Omit<NonNullable<Exception['resolution']>, 'journalId'>;

export function closing(exception: Exception, resolution: Resolution, journals: Journal[], fingerprint = ''): Writing {
  const status = resolution.action === 'dismiss' ? 'dismissed' : 'resolved';
  const row: Exception = { ...exception, status, resolution: { ...resolution, journalId: journals[0]?.id ?? null } };
  const data = { id: row.id, kind: row.kind, status, processor: row.processor, ...row.resolution };
  return together(claim(closedKey(exception), fingerprint), {
    journals,
    upserts: [{ table: 'exceptions', row }],
    events: [{ type: 'exception.resolved', data }],
  });
}

export function undoing({ id, legs, journalId }: Exception): Journal[] {
  return factJournal('suspense_reversal', reversed(legs), { reverses: journalId ?? undefined, reference: id });
}

/** Commits what `plan` gives, or returns its refusal. Any open intent of the authorization is finished first. */
export async function write(
  dependencies: Dependencies,
  posting: { actor: Actor; authorizationId?: string | null; keys: AnswerKey[] },
  plan: (view: View) => Writing | Refusal,
): Promise<Refusal | undefined> {
  const { actor, keys, authorizationId } = posting;
  const hold = { ended: false };
  const answer = await drive<{ ok: true } | Refusal>(dependencies, {
    actor,
    keys,
    authorizationId: authorizationId ?? undefined,
    plan: (view) => {
      const { authorization } = view;
      if (authorization?.intent) return { result: authorization };
      const writing = plan(view);
      if (isRefusal(writing)) return { result: writing };
      hold.ended = authorization?.status === 'held' && (writing.authorization ?? authorization).status !== 'held';
      return { ...writing, result: { ok: true }, ifRefused: (refusal) => ({ result: refusal }) };
    },
  });
  if (hold.ended && authorizationId) await refresh(dependencies, authorizationId);
  return answer.ok ? undefined : answer;
}

/** Matches a line with the authorization in view. A discrepancy that leaves it unmatched comes back with no writing. */
export function matching(
  { settings }: Dependencies,
  view: View,
  line: StoredLine,
  actor: Actor,
  mode: MatchMode = 'first',
): { writing?: Writing; discrepancy?: Discrepancy } {
  if (!view.authorization) return {};
  const change = beginChange(view.authorization, contextFor(settings, view.authorization, view.now, actor));
  const discrepancy = matchLine(change, line, mode);
  if (discrepancy && change.events.length === 0) return { discrepancy };
  for (const journal of change.journals) journal.fact = true;
  const row: StoredLine = {
    ...line,
    status: discrepancy ? 'exception' : 'matched',
    authorizationId: view.authorization.id,
  };
  return {
    writing: together(
      change,
      { upserts: [{ table: 'report_lines', row }] },
      discrepancy ? opening(discrepancy, aboutLine(row), view.now) : {},
    ),
  };
}

const ALREADY_RESOLVED = refuse(
  'already_resolved',
  'This exception has been resolved already. Post a journal to change more.',
);

/** Takes a line back out of suspense and matches it, if it now can be. */
export function rematch(
  dependencies: Dependencies,
  exception: Exception,
  line: StoredLine,
  resolution: Omit<Resolution, 'at'>,
  fingerprint = '',
): Promise<Refusal | undefined> {
  const { actor, action } = resolution;
  return write(dependencies, { actor, authorizationId: line.authorizationId, keys: [closedKey(exception)] }, (view) => {
    const closed = view.answer(closedKey(exception));
    if (closed) return closed.fingerprint === fingerprint ? {} : ALREADY_RESOLVED;
    if (view.authorization?.processor !== line.processor || view.authorization.authorizedMinor === 0n) {
      return invalid('authorization', `name one that has held money on ${line.processor}.`);
    }
    const { captures, refunds } = view.authorization;
    if (exception.authorizationId !== null && exception.kind === 'currency_mismatch') {
      if (
        exception.authorizationId !== view.authorization.id ||
        [...captures, ...refunds].some(({ settledBy }) => settledBy === line.id)
      )
        return invalid(
          'action',
          `this line belongs to ${exception.authorizationId}, in another currency. Book the difference.`,
        );
    }
    const { writing, discrepancy } = matching(dependencies, view, line, actor, action === 'match' ? 'byHand' : 'again');
    return writing
      ? together(closing(exception, { ...resolution, at: view.now }, undoing(exception), fingerprint), writing)
      : invalid('authorization', discrepancy?.message ?? '');
  });
}

async function resolveCase(
  dependencies: Dependencies,
  { exception, line }: Case,
  argument: unknown,
  actor: Actor,
): Promise<Refusal | undefined> {
  const body = parse(resolveBody, argument);
  if (isRefusal(body)) return body;
  const [fingerprint, resolution] = [fingerprintOf(body), { action: body.action, note: body.note ?? null, actor }];
  if (body.action === 'match') {
    if (!line || !isAboutPayment(line) || !UNMATCHED_KINDS.includes(exception.kind)) {
      return invalid('action', "only a payment's line that is missing in the ledger, or a duplicate, can be matched.");
    }
    return rematch(dependencies, exception, { ...line, authorizationId: body.authorization }, resolution, fingerprint);
  }
  const refs = body.action === 'book' ? [body.account].flat() : [];
  const legs =
    body.action === 'book'
      ? bookingLegs(exception, refs, await nameAccounts(dependencies.ledger.database, dependencies.settings, refs))
      : [];
  if (isRefusal(legs)) return legs;
  return write(dependencies, { actor, keys: [closedKey(exception)] }, (view) => {
    const closed = view.answer(closedKey(exception));
    if (closed) return closed.fingerprint === fingerprint ? {} : ALREADY_RESOLVED;
    // An operator's booking is a command, so limits and freezes bind it.
    const journals = factJournal('resolution', legs, {
      fact: false,
      description: resolution.note,
      reference: exception.id,
    });
    return closing(exception, { ...resolution, at: view.now }, journals, fingerprint);
  });
}

export interface ResolveRequest {
  id: string;
  body: unknown;
  caller?: unknown;
}

/** The same resolution again is answered like the first. */
export async function resolveException(
  dependencies: Dependencies,
  { id, body, caller }: ResolveRequest,
  workflowId: string,
): Promise<ExceptionView | Refusal> {
  const { database } = dependencies.ledger;
  const found = isUuid(id) ? await findCase(database, id) : undefined;
  if (!found) return refuse('not_found', 'There is no such exception.');
  return (
    (await resolveCase(dependencies, found, body, toActor(caller, workflowId))) ??
    viewCase((await findCase(database, id)) ?? found)
  );
}
