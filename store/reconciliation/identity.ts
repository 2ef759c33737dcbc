// Finds the stored line that each line of a report repeats. It works on the temporary tables that `stage` makes.
import { sql } from 'slonik';
import type { Connection, Fragment } from '../database.js';
import { aboutPayment, OWNED_COLUMNS } from './line.js';

/** A column that only one of them was exported with tells nothing. */
function unlessMissing(value: (side: Fragment) => Fragment): Fragment {
  return sql.fragment`coalesce(${value(sql.fragment`old`)} = ${value(sql.fragment`fresh`)}, true)`;
}

/** A report that has no id for a refund or a dispute may repeat its payment's. */
const partOf = (side: Fragment): Fragment => sql.fragment`nullif(${side}.part, ${side}.alias)`;

const SAME_IDS = sql.fragment`old.currency = fresh.currency and old.implied is null
  and ${unlessMissing((side) => sql.fragment`${side}.transaction_id`)} and ${unlessMissing(partOf)} and ${unlessMissing((side) => sql.fragment`${side}.alias`)}`;

/** A batch without its optional account is known by its number. A spreadsheet drops a number's leading zeros. */
const SAME_BATCH = sql.fragment`(${unlessMissing((side) => sql.fragment`ltrim(lower(${side}.batch), '0')`)}
  or ((old.batch like 'batch %' or fresh.batch like 'batch %') and ${unlessMissing((side) => sql.fragment`substring(${side}.batch from '\\S+$')`)}))`;

const SAME_TEXT = unlessMissing(
  (side) => sql.fragment`regexp_replace(lower(${side}.description), '[^a-z0-9]', '', 'g')`,
);

/** Nothing that both have tells them apart. One payment's equal amount in one batch is the same, whatever its fee. */
const COMPATIBLE = sql.fragment`${SAME_IDS} and ${SAME_BATCH}
  and (${unlessMissing((side) => sql.fragment`nullif(${side}.fee_minor, 0)`)} or old.gross_minor <> fresh.gross_minor
    or (old.payment = fresh.payment and old.batch = fresh.batch and old.gross_minor <> 0))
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
  const date = sql.fragment`coalesce(${timed}.written_on, (${timed}.occurred_at at time zone 'UTC')::date)::timestamp`;
  const seconds = sql.fragment`extract(epoch from (${dated}.occurred_at at time zone 'UTC') - ${date})`;
  return sql.fragment`(${dated}.written_on is null and ${seconds} > -14 * 3600 and ${seconds} <= 10 * 3600 and ${seconds} % 900 = 0)`;
}

const UNPAIRED = sql.fragment`not exists (select from known where fresh_id = fresh.id) and (select true from known where line_id = old.id) is null`;

/** Equal lines pair off in their order. Each round pairs at least the first of what is left. */
async function addKnown(connection: Connection, candidates: Fragment): Promise<void> {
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
  /** An import of such a file that has no `file_hash` may have its times in another zone, or its amounts in another unit. */
  readAnew?: boolean | undefined;
}

/**
 * Fills `otherwise` with the stored lines of that time which were read in another format, or to which `readAnew` applies.
 * Returns whether there are any.
 */
async function gatherReadOtherwise(
  connection: Connection,
  { processor, format, readAnew = false }: Reading,
): Promise<boolean> {
  const { rowCount } = await connection.query(sql.unsafe`
    create temporary table otherwise on commit drop as with span as (
      select min(occurred_at) - interval '7 days' as first, max(occurred_at) + interval '7 days' as last, bool_or(transaction_id is null) as unnamed
      from fresh where not exists (select from known where fresh_id = fresh.id))
    select distinct on (line.id) line.*, run.format from span join holdbook.reconciliations as run
      on run.processor = ${processor} and created_at > first and (format <> ${format} or (${readAnew} and file_hash is null))
    cross join lateral (
      select * from holdbook.report_lines where reconciliation_id = run.id
      union all select seen.* from holdbook.sightings, lateral (select * from holdbook.report_lines where id = line_id limit 1) as seen
      where sightings.reconciliation_id = run.id offset 0
    ) as line
    where run.withdrawal is null and occurred_at between first and last and withdrawn is not true and (unnamed or transaction_id is null)
    order by line.id, run.format = ${format}`);
  return rowCount > 0;
}

/**
 * Another reading may have had a line's references in other columns, and its time in another zone or
 * not at all. Many payments have one amount, so only a reference or a hold in common lets the time differ.
 */
async function findReadOtherwise(connection: Connection, reading: Reading): Promise<void> {
  if (!(await gatherReadOtherwise(connection, reading))) return;
  const { format } = reading;
  const [old, fresh] = [sql.fragment`old`, sql.fragment`fresh`];
  // A mapping may have taken the merchant's own reference for the payment's, where a built-in format has it as the description.
  for (const [table, lines, builtIn] of [
    [sql.fragment`old_names`, sql.fragment`otherwise`, sql.fragment`format <> 'mapped'`],
    [sql.fragment`fresh_names`, fresh, sql.fragment`${format !== 'mapped'}`],
  ] as const) {
    await connection.query(sql.unsafe`
      create temporary table ${table} on commit drop as select line.*, name, place = 6 as described
      from ${lines} as line, lateral (select ${OWNED_COLUMNS} offset 0) as owned,
        unnest(array[payment, alias, part, transaction_id, 'hold of ' || owner, case when ${builtIn} then description end]) with ordinality as named (name, place)
      where name is not null and not exists (select from known where fresh_id = line.id)`);
    await connection.query(sql.unsafe`analyze ${table}`);
  }
  const [anotherFormat, ofPayment] = [sql.fragment`old.format <> ${format}`, aboutPayment(fresh)];
  const alike = sql.fragment`${SAME_IDS} and (${anotherFormat} or (old.payment is not distinct from fresh.payment and ${SAME_BATCH}))`;
  const aboutThen = sql.fragment`((${IN_ANOTHER_ZONE} and ${SAME_SECOND}) or ${onDateOf(old, fresh)} or ${onDateOf(fresh, old)})`;
  const sameMoney = sql.fragment`abs(old.gross_minor) = abs(fresh.gross_minor) and ${SAME_MEANING}`;
  const sharing = sql.fragment`fresh_names as fresh join old_names as old using (name) where ${alike} and not (old.described and fresh.described)`;
  const unnamed = (side: Fragment): Fragment =>
    sql.fragment`coalesce(${side}.payment, ${side}.alias, ${side}.part) is null`;

  // A payout or a reserve is dated when it was made in one report, and when it arrived in another.
  const byOwnId = sql.fragment`${anotherFormat} and not ${ofPayment} and name in (old.part, fresh.part) and old.gross_minor = fresh.gross_minor`;
  await addKnown(connection, sql.fragment`${sharing} and ${sameMoney} and (${aboutThen} or (${byOwnId}))`);
  await connection.query(sql.unsafe`analyze otherwise`);
  const sameMinute = sql.fragment`date_trunc('minute', old.occurred_at) = date_trunc('minute', fresh.occurred_at) and ${SAME_SECOND}`;
  for (const when of [sameMinute, sql.fragment`not ${ofPayment} and ${aboutThen}`]) {
    await addKnown(
      connection,
      sql.fragment`fresh join otherwise as old on ${sameMoney}
        where ${when} and (${unnamed(old)} or ${unnamed(fresh)}) and ${alike} and ${SAME_BATCH} and ${SAME_TEXT}`,
    );
  }
  // A mapping may have had its amount wrong, which is then an exception. Another reading may have lacked its fee.
  await addKnown(
    connection,
    sql.fragment`${sharing} and lower(old.type) = lower(fresh.type) and ${aboutThen} and ('mapped' in (old.format, ${format}) or old.net_minor = fresh.net_minor)`,
  );
}

/** Fills `known`, with each stored line at most once. */
export async function findKnownLines(connection: Connection, reading: Reading): Promise<void> {
  const { processor, timeZone } = reading;
  // A batched line's key leaves out its time, so a stored one without `written` may have that time in another zone.
  await connection.query(sql.unsafe`
    insert into known select fresh.id, old.id from fresh cross join lateral (
      select * from holdbook.report_lines where processor = ${processor} and key = fresh.key limit 1
    ) as old
    where fresh.transaction_id is not null
      or (${COMPATIBLE} and (old.written = fresh.written or (${atTime(sql.fragment`fresh.occurred_at`)}) or (old.written is null and ${IN_ANOTHER_ZONE})))`);

  await connection.query(sql.unsafe`
    insert into known select fresh.id, old.id from fresh join holdbook.report_lines as old using (processor, transaction_id)
    where old.named_later and old.withdrawn is not true on conflict do nothing`);

  const byMeaning = (time: Fragment): Fragment => sql.fragment`
    select * from holdbook.report_lines as old
    where coalesce(old.payment, '') collate "C" = coalesce(fresh.payment, '') and abs(old.gross_minor) = abs(fresh.gross_minor) and ${atTime(time)} and ${SAME_MEANING}`;
  const readAsUtc = sql.fragment`(fresh.occurred_at at time zone ${timeZone ?? 'UTC'} at time zone 'UTC')`;
  await addKnown(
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
