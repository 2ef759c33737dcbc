// The one operation behind a command, a webhook, a line, an operator's match and a withdrawal: derive, and post the difference.
import { money, percentOf } from '../../money.js';
import type { Authorization } from '../authorization.js';
import { alert, type Change, type Draft } from '../change.js';
import { settleReservations } from '../reservation.js';
import { alertIfCaptured } from '../review.js';
import { postDifference } from './difference/index.js';
import { isTold, toldOf, type Told } from '../told.js';
import { defer } from './defer.js';
import { derive } from './derive.js';
import { isAbsurd, type StoredLine } from '../../evidence/line.js';
import { NO_RECORDS } from '../../evidence/records.js';
import { retakeRest } from './rest.js';
import { track, type Lateness } from './track.js';

/** Notes that the books now follow a line. */
export function mark(
  draft: Draft,
  line: StoredLine,
  status: StoredLine['status'],
  authorizationId: string | null,
): StoredLine {
  // What one batch passes to the next stays in the processor's balance.
  const counted = status !== 'pending' && !line.withdrawn && !isAbsurd(line) && line.kind !== 'carry_over';
  if (line.status === status && line.authorizationId === authorizationId && line.counted === counted && !line.due)
    return line;
  const marked = { ...line, status, authorizationId, counted, due: null };
  draft.lines.push(marked);
  return marked;
}

/** The lines that had ended the hold, for as long as they stand and no caller has told of their captures or of a final one. */
function endingLinesOf({ evidence, captures }: Authorization, told: Told): string[] | undefined {
  const stands = (id: string): boolean => captures.some((each) => each.settledBy === id && !isTold(each));
  const ids = evidence?.endingLineIds;
  return ids?.every(stands) && !told.captures.some(({ final }) => final) ? ids : undefined;
}

export interface Occasion {
  late?: Lateness | undefined;
  /** Lines whose references now lead to this payment, and lines whose references no longer do. */
  joining?: readonly string[];
  leaving?: readonly string[];
}

/** Lets `tell` add to what was told of a payment, and brings its books and exceptions into line with all its evidence. */
export function follow(
  change: Change,
  tell: (told: Told) => void = () => undefined,
  { late, joining = [], leaving = [] }: Occasion = {},
): void {
  const { authorization, context } = change;
  const { id, processor, currency, authorizedMinor: before, capturedMinor, records: all = NO_RECORDS } = authorization;
  const own = all.lines.filter((line) => line.authorizationId === id || joining.includes(line.id));
  const exceptions = all.exceptions.filter((each) =>
    each.lineId === null ? each.authorizationId === id : own.some((line) => line.id === each.lineId),
  );
  const byHand = new Set(
    exceptions.flatMap(({ lineId, resolution }) => (resolution?.action === 'match' && lineId) || []),
  );
  const lines = own.filter((line) => !line.withdrawn && (byHand.has(line.id) || !leaving.includes(line.id)));

  const told = toldOf(authorization);
  tell(told);
  const evidence = { payment: authorization, told, lines, byHand };
  retakeRest(evidence, own, context);
  const books = derive(evidence, context);
  const { refunds } = authorization;
  postDifference(change, told, books);
  settleReservations(change, refunds);
  defer(change);
  alertIfCaptured(change, capturedMinor);

  const { authorizedMinor, endedBy: bookedEnd, discrepancies } = books;
  const raisedMinor = authorizedMinor - told.authorizedMinor;
  if (
    authorizedMinor > before &&
    raisedMinor > percentOf(told.authorizedMinor, context.processor.overcapturePercent, 'down')
  ) {
    const message = `the processor settled ${money(authorizedMinor, currency)} on a hold of ${money(told.authorizedMinor, currency)}.`;
    alert(change, 'excess_capture', authorization.captures.at(-1)?.id ?? '', message);
  }

  const tracked = track(
    change,
    { processor, authorizationId: id, late },
    { ...all, lines: own, exceptions },
    discrepancies,
  );
  if (own.length > 0 || tracked.length > 0 || authorization.evidence || told.endedBy !== bookedEnd)
    authorization.evidence = { raisedMinor, toldEnd: told.endedBy, endingLineIds: endingLinesOf(authorization, told) };
  const marked = own.map((line) => {
    if (line.withdrawn) return mark(change, line, 'booked', id);
    if (!lines.includes(line)) return mark(change, line, 'pending', null);
    const settles = discrepancies.every(
      (each) => each.line?.id !== line.id || (each.kind === 'inconsistent' && each.message.startsWith('Line ')),
    );
    return mark(change, line, settles ? 'matched' : 'exception', id);
  });
  authorization.records = { ...all, lines: marked, exceptions: tracked };
}
