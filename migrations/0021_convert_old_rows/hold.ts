// How the hold that was told differs from the booked one, for each payment that a report has touched.
import { sql, type CommonQueryMethods } from 'slonik';

const UNTOLD_CAPTURES = sql.fragment`holdbook.captures where authorization_id = auth.id and captures.evidence -> 'told' = 'null'`;

/** The first release raised a hold in the same moment as it booked the line's capture that needed the room. */
const RAISED_BY_LINES = sql.fragment`(
  select coalesce(sum(amount_minor), 0)::text from holdbook.journals as raise join holdbook.entries on journal_id = raise.id
  where raise.authorization_id = auth.id and kind = 'increment' and amount_minor > 0 and raise.effective_at in (
    select (select effective_at from holdbook.journals where id = captures.journal_id) from ${UNTOLD_CAPTURES}))`;

/** If the hold has ended otherwise than the evidence noted, the first release has ended it since. */
const TOLD_END = sql.fragment`case when auth.evidence is not null and auth.evidence ->> 'bookedEnd' is not distinct from ended_by
  then auth.evidence ->> 'toldEnd' else ended_by end`;

/** In the first release, a line ended the hold that it captured. This leaves out holds that have ended in another way too. */
const ENDING_LINES = sql.fragment`(
  select jsonb_build_object('endingLineIds', jsonb_agg(settled_by)) from ${UNTOLD_CAPTURES} and final and settled_by is not null
    and ${TOLD_END} = 'capture'
    and not exists (select from holdbook.captures as told where authorization_id = auth.id and told.evidence #>> '{told,final}' = 'true')
    and not exists (select from holdbook.journals where authorization_id = auth.id and kind = 'reinstatement')
  having count(*) > 0)`;

/** Their captures must have been converted. */
export async function convertHolds(connection: CommonQueryMethods, ids: readonly string[]): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.authorizations as auth
    set evidence = jsonb_build_object('raisedMinor', coalesce(evidence ->> 'raisedMinor', ${RAISED_BY_LINES}), 'toldEnd', ${TOLD_END})
      || coalesce(${ENDING_LINES}, '{}')
    where id = any(${sql.array(ids, 'text')}) and coalesce(evidence ? 'bookedEnd',
      (select true from holdbook.report_lines where authorization_id = auth.id limit 1),
      (select true from holdbook.exceptions where authorization_id = auth.id and line_id is null limit 1))`);
}
