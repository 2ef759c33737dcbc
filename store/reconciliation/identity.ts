// Finds the stored line that each line of a report repeats. It works on the temporary tables that `stage` makes.
import { sql } from 'slonik';
import type { Connection, Fragment } from '../database.js';

/** A column that only one of them was exported with tells nothing. */
function unlessMissing(value: (side: Fragment) => Fragment): Fragment {
  return sql.fragment`coalesce(${value(sql.fragment`old`)} = ${value(sql.fragment`fresh`)}, true)`;
}

/** A report that has no id for a refund or a dispute may repeat its payment's. */
const partOf = (side: Fragment): Fragment => sql.fragment`nullif(${side}.part, ${side}.alias)`;

/** A batch without its optional account is known by its number. */
const SAME_IDS = sql.fragment`old.currency = fresh.currency and old.implied is null
  and ${unlessMissing((side) => sql.fragment`${side}.transaction_id`)} and ${unlessMissing(partOf)} and ${unlessMissing((side) => sql.fragment`${side}.alias`)}
  and (${unlessMissing((side) => sql.fragment`lower(${side}.batch)`)} or ((old.batch like 'batch %' or fresh.batch like 'batch %')
    and ${unlessMissing((side) => sql.fragment`substring(${side}.batch from '\\S+$')`)}))`;

const SAME_TEXT = unlessMissing(
  (side) => sql.fragment`regexp_replace(lower(${side}.description), '[^a-z0-9]', '', 'g')`,
);

/** Nothing that both have tells them apart. */
const COMPATIBLE = sql.fragment`${SAME_IDS}
  and (${unlessMissing((side) => sql.fragment`nullif(${side}.fee_minor, 0)`)} or old.gross_minor <> fresh.gross_minor)
  and (old.payment is not null or old.transaction_id = fresh.transaction_id or ${SAME_TEXT})`;

const SAME_MEANING = sql.fragment`((old.kind, old.reversal, old.gross_minor) = (fresh.kind, fresh.reversal, fresh.gross_minor)
  or (old.kind <> fresh.kind and lower(old.type) = lower(fresh.type)))`;

/** A spreadsheet that saves a file again may drop the seconds. */
const SAME_SECOND = unlessMissing((side) => sql.fragment`nullif(floor(extract(second from ${side}.occurred_at)), 0)`);

function atTime(time: Fragment): Fragment {
  return sql.fragment`old.occurred_at >= date_trunc('minute', ${time}) and old.occurred_at < date_trunc('minute', ${time}) + interval '1 minute'
    and ${SAME_SECOND}`;
}

const IN_ANOTHER_ZONE = sql.fragment`abs(extract(epoch from old.occurred_at - fresh.occurred_at)) <= 14 * 3600
  and (floor(extract(epoch from old.occurred_at) / 60) - floor(extract(epoch from fresh.occurred_at) / 60)) % 15 = 0`;

/** One was read without its time of day, as the midnight of its date in some zone. */
function onDateOf(dated: Fragment, timed: Fragment): Fragment {
  const hours = sql.fragment`extract(epoch from (${dated}.occurred_at at time zone 'UTC') - ${timed}.written_on::timestamp) / 3600`;
  return sql.fragment`(${dated}.written_on is null and ${hours} > -14 and ${hours} <= 10 and ${hours} % 0.25 = 0)`;
}

const UNPAIRED = sql.fragment`not exists (select from known where fresh_id = fresh.id) and (select true from known where line_id = old.id) is null`;

/** Equal lines pair off in their order. Each round pairs at least the first of what is left. */
async function pairOff(connection: Connection, candidates: Fragment): Promise<void> {
  const round = sql.unsafe`
    insert into known select fresh_id, line_id from (
      select *, row_number() over (partition by fresh_id order by line_id) as ours, row_number() over (partition by line_id order by fresh_id) as theirs
      from (select distinct fresh.id as fresh_id, old.id as line_id from ${candidates} and ${UNPAIRED}) as candidates
    ) as ranked where ours = theirs on conflict do nothing`;
  while ((await connection.query(round)).rowCount > 0);
}

/** How a report was read. */
export interface Reading {
  processor: string;
  format: string;
  /** The option. */
  timeZone?: string | undefined;
  /** The first release could not read its times or amounts as they are read now. */
  readAnew?: boolean | undefined;
}

/**
 * Another format, or the first release, may have had a line's references in other columns, and its time in another zone or
 * not at all. A mapping may have had its amount wrong too, which is then an exception.
 */
async function findReadOtherwise(
  connection: Connection,
  { processor, format, readAnew = false }: Reading,
): Promise<void> {
  const { rowCount } = await connection.query(sql.unsafe`
    create temporary table otherwise on commit drop as with span as (
      select min(occurred_at) - interval '2 days' as first, max(occurred_at) + interval '2 days' as last, bool_or(transaction_id is null) as unnamed
      from fresh where not exists (select from known where fresh_id = fresh.id))
    select distinct on (old.id) old.*, run.format from span join holdbook.reconciliations as run
      on run.processor = ${processor} and created_at > first and (format <> ${format} or (${readAnew} and file_hash is null))
    cross join lateral (
      select * from holdbook.report_lines where reconciliation_id = run.id
      union all select line.* from holdbook.sightings, lateral (select * from holdbook.report_lines where id = line_id limit 1) as line
      where sightings.reconciliation_id = run.id offset 0
    ) as old
    where run.withdrawal is null and occurred_at between first and last and withdrawn is not true
      and (unnamed or transaction_id is null or transaction_id in (select transaction_id from fresh))
    order by old.id, run.format = ${format}`);
  if (rowCount === 0) return;
  await connection.query(sql.unsafe`analyze otherwise`);
  // A line that got its id from a later report does not have it in its key.
  await pairOff(connection, sql.fragment`fresh join otherwise as old using (transaction_id) where true`);
  const [old, fresh] = [sql.fragment`old`, sql.fragment`fresh`];
  const alike = sql.fragment`${SAME_IDS} and (old.format <> ${format} or old.payment is not distinct from fresh.payment)
    and ((${IN_ANOTHER_ZONE} and ${SAME_SECOND}) or ${onDateOf(old, fresh)} or ${onDateOf(fresh, old)})`;
  const named = (table: Fragment, more: Fragment): Fragment =>
    sql.fragment`(select *, unnest(array[payment, alias, part, transaction_id, ${more}]) as name from ${table})`;
  const sharing = sql.fragment`${named(fresh, sql.fragment`description`)} as fresh
    join ${named(sql.fragment`otherwise`, sql.fragment`case when format <> 'mapped' then description end`)} as old using (name)
    where ${alike} and (name is distinct from old.description or name is distinct from fresh.description)`;
  const sameMoney = sql.fragment`abs(old.gross_minor) = abs(fresh.gross_minor) and ${SAME_MEANING}`;
  await pairOff(connection, sql.fragment`${sharing} and ${sameMoney}`);
  await pairOff(
    connection,
    sql.fragment`fresh join otherwise as old on ${sameMoney} where ${alike} and (old.payment is null or fresh.payment is null) and ${SAME_TEXT}`,
  );
  await pairOff(
    connection,
    sql.fragment`${sharing} and 'mapped' in (old.format, ${format}) and lower(old.type) = lower(fresh.type)`,
  );
}

/** Fills `known`, with each stored line at most once. */
export async function findKnownLines(connection: Connection, reading: Reading): Promise<void> {
  const { processor, timeZone } = reading;
  // The first release kept no `written`, and left the time out of a batched line's key, so its time may be in another zone.
  await connection.query(sql.unsafe`
    insert into known select fresh.id, old.id from fresh cross join lateral (
      select * from holdbook.report_lines where processor = ${processor} and key = fresh.key limit 1
    ) as old
    where fresh.transaction_id is not null
      or (${COMPATIBLE} and (old.written = fresh.written or (${atTime(sql.fragment`fresh.occurred_at`)}) or (old.written is null and ${IN_ANOTHER_ZONE})))`);

  const byMeaning = (time: Fragment): Fragment => sql.fragment`
    select * from holdbook.report_lines as old
    where coalesce(old.payment, '') collate "C" = coalesce(fresh.payment, '') and abs(old.gross_minor) = abs(fresh.gross_minor) and ${atTime(time)} and ${SAME_MEANING}`;
  const readAsUtc = sql.fragment`(fresh.occurred_at at time zone ${timeZone ?? 'UTC'} at time zone 'UTC')`;
  await pairOff(
    connection,
    sql.fragment`fresh cross join lateral (
      select * from holdbook.report_lines where written = fresh.written and payment is null
      union all select * from holdbook.report_lines where coalesce(payment, '') collate "C" = fresh.payment and written = fresh.written
      union all ${byMeaning(sql.fragment`fresh.occurred_at`)}
      ${timeZone === undefined ? sql.fragment`` : sql.fragment`union all ${byMeaning(readAsUtc)} and old.written is null`} offset 0
    ) as old where old.processor = ${processor} and old.withdrawn is not true and ${COMPATIBLE}`,
  );
  await findReadOtherwise(connection, reading);
}
