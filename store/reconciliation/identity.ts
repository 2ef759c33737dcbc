// Finds the stored line that each line of a report repeats. It works on the temporary tables that `stage` makes.
import { sql } from 'slonik';
import type { Connection, Fragment } from '../database.js';

/** A column that only one of them was exported with tells nothing. */
function unlessMissing(value: (side: Fragment) => Fragment): Fragment {
  return sql.fragment`coalesce(${value(sql.fragment`old`)} = ${value(sql.fragment`fresh`)}, true)`;
}

/** Nothing that both have tells them apart. A batch without its optional account is known by its number. */
const COMPATIBLE = sql.fragment`old.currency = fresh.currency
  and ${unlessMissing((side) => sql.fragment`${side}.transaction_id`)} and ${unlessMissing((side) => sql.fragment`${side}.part`)}
  and (${unlessMissing((side) => sql.fragment`lower(${side}.batch)`)} or ((old.batch like 'batch %' or fresh.batch like 'batch %')
    and ${unlessMissing((side) => sql.fragment`substring(${side}.batch from '\\S+$')`)}))
  and (${unlessMissing((side) => sql.fragment`nullif(${side}.fee_minor, 0)`)} or old.gross_minor <> fresh.gross_minor)
  and (old.payment is not null or old.transaction_id = fresh.transaction_id
    or ${unlessMissing((side) => sql.fragment`regexp_replace(lower(${side}.description), '[^a-z0-9]', '', 'g')`)})`;

const SAME_MEANING = sql.fragment`((old.kind, old.reversal, old.gross_minor) = (fresh.kind, fresh.reversal, fresh.gross_minor)
  or (old.kind <> fresh.kind and lower(old.type) = lower(fresh.type)))`;

/** A spreadsheet that saves a file again may drop the seconds. */
function atTime(time: Fragment): Fragment {
  return sql.fragment`old.occurred_at >= date_trunc('minute', ${time}) and old.occurred_at < date_trunc('minute', ${time}) + interval '1 minute'
    and ${unlessMissing((side) => sql.fragment`nullif(floor(extract(second from ${side}.occurred_at)), 0)`)}`;
}

/** The first release kept no `written`, and left the time out of a batched line's key, so its time may be in another zone. */
const IN_ANOTHER_ZONE = sql.fragment`old.written is null and abs(extract(epoch from old.occurred_at - fresh.occurred_at)) <= 14 * 3600
  and (floor(extract(epoch from old.occurred_at) / 60) - floor(extract(epoch from fresh.occurred_at) / 60)) % 15 = 0`;

/** Fills `known`, with each stored line at most once. `timeZone` is the option that the report was read with. */
export async function findKnownLines(
  connection: Connection,
  processor: string,
  timeZone: string | undefined,
): Promise<void> {
  await connection.query(sql.unsafe`
    insert into known select fresh.id, old.id from fresh cross join lateral (
      select * from holdbook.report_lines where processor = ${processor} and key = fresh.key limit 1
    ) as old
    where fresh.transaction_id is not null
      or (${COMPATIBLE} and (old.written = fresh.written or (${atTime(sql.fragment`fresh.occurred_at`)}) or (${IN_ANOTHER_ZONE})))`);

  const byMeaning = (time: Fragment): Fragment => sql.fragment`
    select * from holdbook.report_lines as old
    where coalesce(old.payment, '') collate "C" = coalesce(fresh.payment, '') and abs(old.gross_minor) = abs(fresh.gross_minor) and ${atTime(time)} and ${SAME_MEANING}`;
  const readAsUtc = sql.fragment`(fresh.occurred_at at time zone ${timeZone ?? 'UTC'} at time zone 'UTC')`;
  // Equal lines pair off in their order. Each round pairs at least the first of what is left.
  const round = sql.unsafe`
    insert into known select fresh_id, line_id from (
      select *, row_number() over (partition by fresh_id order by line_id) as ours, row_number() over (partition by line_id order by fresh_id) as theirs
      from (
        select distinct fresh.id as fresh_id, old.id as line_id from fresh cross join lateral (
          select * from holdbook.report_lines where written = fresh.written and payment is null
          union all select * from holdbook.report_lines where coalesce(payment, '') collate "C" = fresh.payment and written = fresh.written
          union all ${byMeaning(sql.fragment`fresh.occurred_at`)}
          ${timeZone === undefined ? sql.fragment`` : sql.fragment`union all ${byMeaning(readAsUtc)} and old.written is null`} offset 0
        ) as old
        where not exists (select from known where fresh_id = fresh.id) and old.processor = ${processor} and old.withdrawn is not true
          and ${COMPATIBLE} and (select true from known where line_id = old.id) is null
      ) as candidates
    ) as ranked where ours = theirs on conflict do nothing`;
  while ((await connection.query(round)).rowCount > 0);
}
