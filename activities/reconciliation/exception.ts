// An operator's decision on an exception. A match is evidence like any other.
import { toTemporalActor, type Actor } from '../../domain/actor.js';
import { forbidTemporalCaller } from '../../domain/key.js';
import { parse } from '../../domain/input.js';
import { isUuid, type NamedAccounts } from '../../domain/ledger/account.js';
import { beginChange, beginDraft, post, type Change, type Draft } from '../../domain/payment/change.js';
import {
  bookingLegs,
  resolveBody,
  UNMATCHED_KINDS,
  type ExceptionView,
  type Resolve,
} from '../../domain/evidence/exception.js';
import { follow } from '../../domain/payment/books/follow.js';
import { isAboutPayment } from '../../domain/evidence/line.js';
import type { PastException } from '../../domain/evidence/records.js';
import { close, lapse, stands } from '../../domain/payment/books/track.js';
import { invalid, isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { newId } from '../../store/id.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { fingerprintOf } from '../../store/ledger/answer.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { findCase, viewCase } from '../../store/reconciliation/exception.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor, planOf } from '../change.js';
import { factsPlan, wakingItsHold } from '../evidence/case.js';

const ALREADY_RESOLVED = refuse(
  'already_resolved',
  'This exception has been resolved already. Post a journal to change more.',
);

function match(
  settings: Settings,
  { authorization, records, now }: View,
  exception: PastException,
  note: string | null,
  actor: Actor,
): Change | Refusal {
  const { id, kind, lineId, subject, processor } = exception;
  const line = records.lines.find((each) => each.id === lineId);
  if (!line || line.withdrawn || subject !== null || !isAboutPayment(line) || !UNMATCHED_KINDS.includes(kind))
    return invalid('action', "only a payment's line that is missing in the ledger, or a duplicate, can be matched.");
  if (authorization?.processor !== processor || authorization.authorizedMinor === 0n)
    return invalid('authorization', `name one that has held money on ${processor}.`);
  if (authorization.beforeBooks && line.kind === 'charge')
    return invalid('authorization', `${authorization.id} was captured before the books began. Book the line instead.`);
  // Only a line that settles a part has more than its own amount in suspense.
  const settles = exception.legs.some(({ account }) => !account.endsWith(line.currency));
  if (
    kind === 'currency_mismatch' &&
    line.authorizationId !== null &&
    (settles || line.authorizationId !== authorization.id)
  )
    return invalid('action', `this line belongs to ${line.authorizationId}, in another currency. Book the difference.`);

  const change = beginChange(authorization, contextFor(settings, authorization, now, actor));
  const closed = {
    ...exception,
    ...close(change, exception, { action: 'match', note, journalId: lapse(change, exception, records) }),
  };
  change.exceptions.push(closed);
  change.authorization.records = {
    ...records,
    exceptions: records.exceptions.map((each) => (each.id === id ? closed : each)),
  };
  follow(change, undefined, { joining: [line.id] });
  const { captures, refunds, disputes, records: after } = change.authorization;
  const settled = [...captures, ...refunds].some(({ settledBy, reversalSettledBy }) =>
    [settledBy, reversalSettledBy].includes(line.id),
  );
  if (settled || disputes.some(({ movements }) => movements.some(({ settledBy }) => settledBy === line.id)))
    return change;
  return invalid(
    'authorization',
    after.exceptions.find((each) => each.lineId === lineId && stands(each))?.message ?? 'the line does not fit it.',
  );
}

function settle(
  { now }: View,
  exception: PastException,
  body: Resolve,
  named: NamedAccounts,
  actor: Actor,
): Draft | Refusal {
  const legs = body.action === 'book' ? bookingLegs(exception, [body.account].flat(), named) : [];
  if (isRefusal(legs)) return legs;
  const [draft, note] = [beginDraft({ now, newId, actor }), body.note ?? null];
  // An operator's booking is a command, so limits and freezes bind it.
  const journalId = post(draft, 'resolution', legs, undefined, {
    fact: false,
    description: note,
    reference: exception.id,
  });
  draft.exceptions.push(close(draft, exception, { action: body.action, note, journalId }));
  return draft;
}

export interface ResolveRequest {
  id: string;
  body: unknown;
  caller?: unknown;
}

/** The same resolution again is answered like the first. */
export async function resolve(
  { ledger, settings }: Dependencies,
  request: ResolveRequest,
  actor: Actor,
): Promise<ExceptionView | Refusal> {
  const found = isUuid(request.id) ? await findCase(ledger.database, request.id) : undefined;
  if (!found) return refuse('not_found', 'There is no such exception.');
  const body = parse(resolveBody, request.body);
  if (isRefusal(body)) return body;
  const { id, lineId } = found.exception;
  const fingerprint = fingerprintOf(body);
  const named = await nameAccounts(ledger.database, settings, body.action === 'book' ? [body.account].flat() : []);
  const authorizationId = body.action === 'match' ? body.authorization : undefined;

  function plan(view: View): Plan<Refusal | undefined> {
    const exception = view.records.exceptions.find((each) => each.id === id);
    if (isRefusal(body) || exception?.status !== 'open')
      return { result: exception?.fingerprint === fingerprint ? undefined : ALREADY_RESOLVED };
    const decided = { ...exception, fingerprint };
    const draft =
      body.action === 'match'
        ? match(settings, view, decided, body.note ?? null, actor)
        : settle(view, decided, body, named, actor);
    if (isRefusal(draft)) return { result: draft };
    const planned =
      'authorization' in draft ? wakingItsHold(view, factsPlan(draft, undefined)) : planOf(draft, undefined);
    return { ...planned, ifRefused: (refusal) => ({ result: refusal }) };
  }
  const records = { exceptionIds: [id], lineIds: lineId === null ? [] : [lineId] };
  const result = await ledger.postAlone(`exception ${id}`, () =>
    Promise.resolve({ actor, authorizationId, keys: [], records, plan }),
  );
  if (isRefusal(result)) return result;
  return viewCase((await findCase(ledger.database, id)) ?? found);
}

/** The same through Temporal, for a workflow that is still running from a release whose API started one. */
export async function resolveException(
  dependencies: Dependencies,
  request: ResolveRequest,
  workflowId: string,
): Promise<ExceptionView | Refusal> {
  const forbidden = forbidTemporalCaller(dependencies.settings, 'resolveException', true);
  return forbidden ?? resolve(dependencies, request, toTemporalActor(request.caller, workflowId));
}
