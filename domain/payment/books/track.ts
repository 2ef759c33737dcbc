// Keeps exceptions in step with the discrepancies: each stands, with its posting, for as long as its cause does.
import { canonicalJson } from '../../input.js';
import { netted, reversed } from '../../ledger/journal.js';
import { post, type Draft } from '../change.js';
import type { Settings } from '../../settings.js';
import { addSeconds, durationSeconds, type Instant } from '../../time.js';
import type { Discrepancy } from '../../evidence/discrepancy.js';
import { suspenseOf, type Exception } from '../../evidence/exception.js';
import type { PastException, Records } from '../../evidence/records.js';

/** Given by a run that has just looked for lines. Without it, nothing becomes late. */
export interface Lateness {
  before: Instant;
  missingAfter: string;
  reconciliationId: string;
}

/** For a run that takes the processor's lines to be known up to a moment. */
export function latenessAt(
  { reconciliation: { missingAfter } }: Settings,
  reconciliationId: string,
  moment: Instant,
): Lateness {
  return { before: addSeconds(moment, -durationSeconds(missingAfter)), missingAfter, reconciliationId };
}

export type About = Pick<Exception, 'processor' | 'authorizationId'> & {
  reconciliationId?: string | undefined;
  late?: Lateness | undefined;
};

const UNDO = 'undo ';
/** A transaction that was told again with other amounts. The import raises it, since no stored line shows it. */
const RETOLD = 'retold ';

export function close(
  draft: Draft,
  exception: Exception,
  resolution: Pick<NonNullable<Exception['resolution']>, 'action' | 'note' | 'journalId'>,
): Exception {
  const { actor, now: at } = draft.context;
  const { id, kind, processor } = exception;
  const status = resolution.action === 'dismiss' ? 'dismissed' : 'resolved';
  draft.events.push({ type: 'exception.resolved', data: { id, kind, status, processor, ...resolution, actor, at } });
  return { ...exception, status, resolution: { ...resolution, actor, at } };
}

export function stands({ state, resolution }: Exception): boolean {
  return state === 'standing' && resolution?.action !== 'automatic' && resolution?.action !== 'match';
}

function isAbout(exception: Exception, { kind, line, subject, legs }: Discrepancy): boolean {
  return (
    exception.kind === kind &&
    exception.lineId === (line?.id ?? null) &&
    exception.subject?.replace(/ ~\d+$/, '') === subject &&
    netted([...suspenseOf(exception), ...reversed(suspenseOf({ legs }))]).length === 0
  );
}

/** Its posting is undone at its own date, so that no past balance keeps it. */
export function lapse(draft: Draft, exception: Exception, { journals }: Records): string | null {
  const { id: reference, legs, journalId, subject } = exception;
  if (subject?.startsWith(UNDO)) return null;
  const at = journals.find(({ id }) => id === journalId)?.effectiveAt;
  return post(draft, 'suspense_reversal', reversed(legs), at, { reverses: journalId ?? undefined, reference });
}

function postSuspense(
  draft: Draft,
  { id: reference, legs, message, subject }: Exception,
  at: Instant | undefined,
): string | null {
  return subject?.startsWith(UNDO) ? null : post(draft, 'suspense', legs, at, { description: message, reference });
}

function withoutCause(draft: Draft, old: PastException, records: Records): Exception {
  const withdrawn = records.lines.some((line) => line.id === old.lineId && line.withdrawn);
  const journalId = stands(old) ? lapse(draft, old, records) : null;
  const booking = records.journals.find(
    ({ id }) => old.resolution?.action === 'book' && id === old.resolution.journalId,
  );
  if (withdrawn && booking)
    post(draft, 'resolution_reversal', reversed(booking.legs), booking.effectiveAt, {
      reverses: booking.id,
      reference: old.id,
    });
  const note = withdrawn || old.orphaned ? 'Its report was withdrawn.' : null;
  const closed = old.status === 'open' ? close(draft, old, { action: 'automatic', note, journalId }) : old;
  return { ...closed, state: withdrawn ? 'withdrawn' : 'lapsed' };
}

/** Returns the exceptions as they now are. */
export function track(draft: Draft, about: About, records: Records, found: readonly Discrepancy[]): PastException[] {
  if (records.exceptions.length + found.length === 0) return [];
  const { processor, authorizationId, late } = about;
  const wanted = new Set(found);
  const isLate = ({ since }: Discrepancy): boolean =>
    since === undefined || (late !== undefined && since < late.before);
  const origin = ({ line }: Discrepancy): string | null =>
    line?.reconciliationId ?? about.reconciliationId ?? late?.reconciliationId ?? null;

  function follow(old: PastException): PastException {
    const { state, resolution, subject, lineId, orphaned, createdAt } = old;
    if (state === 'withdrawn' || (subject ?? lineId) === null || resolution?.action === 'match') return old;
    const line = records.lines.find(({ id }) => id === lineId);
    const nowStands =
      line && subject?.split(' ~')[0]?.endsWith(` ${line.currency} ${line.grossMinor} ${line.netMinor}`);
    if (subject?.startsWith(RETOLD) && !orphaned && !line?.withdrawn && !nowStands) return old;
    // What was once late stays so, unless only a withdrawn report had found it.
    const wasLate = ({ since = '' }: Discrepancy): boolean =>
      since <= createdAt && (!orphaned || resolution?.action === 'book');
    const cause = [...wanted].find(
      (each) =>
        isAbout(old, each) &&
        (isLate(each) || wasLate(each)) &&
        (stands(old) || !records.exceptions.some((other) => stands(other) && isAbout(other, each))),
    );
    if (!cause) {
      const next = { ...old, ...withoutCause(draft, old, records) };
      const since = subject?.startsWith(UNDO)
        ? `The booking of exception ${old.id} undid another, whose cause has come back.`
        : `${old.message} It was booked by hand, and its counterpart has arrived since.`;
      const message = `${since} Book this to the same account to undo that.`;
      if (next.state === 'lapsed' && resolution?.action === 'book')
        wanted.add({
          kind: 'missing_in_ledger',
          message,
          legs: reversed(suspenseOf(old)),
          subject: UNDO + old.id,
          line,
        });
      return next;
    }
    wanted.delete(cause);
    const reconciliationId = cause.line || orphaned ? (origin(cause) ?? old.reconciliationId) : old.reconciliationId;
    // With nothing in suspense and no line, its message has its amount. A dismissal was of that amount.
    const grown = cause.legs.length === 0 && !cause.line && cause.message !== old.message;
    const reopens = grown || resolution?.action === 'automatic';
    const kept: PastException = {
      ...old,
      authorizationId,
      reconciliationId,
      ...((grown || (cause.line && old.status === 'open')) && { message: cause.message }),
      ...(reopens && { status: 'open', resolution: null, fingerprint: null }),
    };
    if (stands(old) && netted([...old.legs, ...reversed(cause.legs)]).length === 0) return kept;
    if (stands(old)) lapse(draft, old, records);
    const next = { ...kept, legs: cause.legs, state: 'standing' as const };
    return { ...next, journalId: postSuspense(draft, next, cause.line?.occurredAt ?? createdAt) };
  }

  const all = records.exceptions.map((old) => {
    const next = follow(old);
    if (canonicalJson(next) !== canonicalJson(old)) draft.exceptions.push(next);
    return next;
  });
  for (const cause of [...wanted].filter(isLate)) {
    const { kind, legs, line, since } = cause;
    const taken = all.some(({ subject }) => subject === cause.subject);
    const row: PastException = {
      ...{ id: draft.context.newId(), processor, authorizationId, kind, legs, createdAt: draft.context.now },
      ...{ status: 'open', state: 'standing', journalId: null, resolution: null, fingerprint: null, orphaned: false },
      message: since === undefined ? cause.message : `${cause.message} after ${late?.missingAfter ?? ''}.`,
      subject: cause.subject === undefined ? null : taken ? `${cause.subject} ~${all.length}` : cause.subject,
      lineId: line?.id ?? null,
      reconciliationId: origin(cause),
    };
    row.journalId = postSuspense(draft, row, line?.occurredAt);
    all.push(row);
    draft.exceptions.push(row);
  }
  return all;
}
