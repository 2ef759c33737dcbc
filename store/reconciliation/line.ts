// Finds the lines that the books do not follow yet, and the payments that they belong to.
import { sql } from 'slonik';
import { z } from 'zod';
import type { OwnedLine } from '../../domain/reconciliation/case.js';
import { PAYMENT_KINDS } from '../../domain/evidence/line.js';
import type { Instant } from '../../domain/time.js';
import type { Connection, Database, Fragment } from '../database.js';
import { CAPTURE_TELLING } from '../payment/capture.js';

/** A line that is booked with a payment gives its ids to the parts there, so only what was told can keep it there. */
function toldIn(telling: Fragment): Fragment {
  return sql.fragment`(line.authorization_id is null
  or jsonb_path_exists(${telling}, '$.** ? (@ == $ids[*])', jsonb_build_object('ids', array_remove(array[line.payment, line.alias, line.part, line.transaction_id], null))))`;
}
const [TOLD, TOLD_CAPTURE] = [toldIn(sql.fragment`evidence -> 'told'`), toldIn(CAPTURE_TELLING)];

/** The capture of an `auth` from before the books began is not in them, nor is anything else from then. */
const IN_THE_BOOKS = sql.fragment`(auth.before_books is null
  or ((line.kind <> 'charge' or line.reversal) and line.occurred_at >= (auth.before_books ->> 'began')::timestamptz))`;

/** The twin of `isAboutPayment`. */
export function aboutPayment(line: Fragment): Fragment {
  return sql.fragment`${line}.kind = any(${sql.array(PAYMENT_KINDS, 'text')})`;
}

function holdNamed(reference: Fragment): Fragment {
  return sql.fragment`select id from holdbook.authorizations as auth
    where processor_reference = ${reference} and processor = line.processor and authorized_minor > 0 and ${IN_THE_BOOKS} limit 1`;
}

/**
 * The authorization that any of a `line`'s references leads to. The first lookup finds nearly all. The last is for a line that
 * names a sale, whose own line among `lines` names the hold.
 */
function ownerOf(lines: Fragment): Fragment {
  return sql.fragment`case when ${aboutPayment(sql.fragment`line`)}
  and (line.before_books and line.status = 'booked' and line.counted) is not true then coalesce(
(${holdNamed(sql.fragment`line.payment`)}), (${holdNamed(sql.fragment`line.alias`)}), (
  select auth.id from (
    select id from holdbook.authorizations where processor_reference = line.part and authorized_minor > 0
    union all select authorization_id from holdbook.captures where processor_reference = any(array[line.payment, line.part, line.alias]) and ${TOLD_CAPTURE}
    union all select authorization_id from holdbook.captures where settlement ->> 'transactionId' = line.transaction_id and ${TOLD_CAPTURE}
    union all select authorization_id from holdbook.refunds where processor_reference = line.part and ${TOLD}
    union all select authorization_id from holdbook.refunds where settlement ->> 'transactionId' = line.transaction_id and ${TOLD}
    union all select authorization_id from holdbook.refunds where status = 'failed' and evidence #>> '{told,returned,transactionId}' = line.transaction_id
    union all select authorization_id from holdbook.disputes where processor_reference = line.part and ${TOLD}
    union all select authorization_id from holdbook.disputes where line.kind like 'dispute%' and line.transaction_id is not null
      and movements @> jsonb_build_array(jsonb_build_object('id', line.transaction_id)) and ${TOLD}
  ) as found
  cross join lateral (select id, processor, before_books from holdbook.authorizations where id = found.id limit 1) as auth
  -- A capture's or refund's reference is the caller's own text, so it cannot overrule the payment that the line names.
  where auth.processor = line.processor and ${IN_THE_BOOKS}
    and (line.payment is null or exists (select from holdbook.captures where authorization_id = auth.id and processor_reference = line.payment))
  limit 1
), (
  select auth.id from ${lines} as sale cross join lateral (${holdNamed(sql.fragment`sale.alias`)}) as auth
  where coalesce(sale.payment, '') collate "C" = line.payment and sale.processor = line.processor and sale.kind = 'charge'
    and sale.alias is not null and sale.withdrawn is not true order by auth.id limit 1)) end`;
}

export const ownedLine = z.object({
  id: z.string(),
  occurredAt: z.string(),
  authorizationId: z.string().nullable(),
  owner: z.string().nullable(),
  payout: z.array(z.string()),
});
export function ownedColumns(lines: Fragment): Fragment {
  return sql.fragment`case when withdrawn is not true then ${ownerOf(lines)} end as owner,
    case when kind = 'payout' then array_remove(array[coalesce(part, payment), transaction_id], null) else '{}' end as payout`;
}
export const OWNED_COLUMNS = ownedColumns(sql.fragment`holdbook.report_lines`);

export type Place = [occurredAt: Instant, id: string];
export const QUEUES = { due: sql.fragment`due`, pending: sql.fragment`status = 'pending'` };

/**
 * The next lines of a queue, oldest first, and where it goes on. They come with every other waiting line of their
 * payments, so that a payment's books change once.
 */
export async function nextLines(
  connection: Connection,
  processor: string,
  queue: Fragment,
  [time, id]: Place,
  limit: number,
): Promise<{ lines: readonly OwnedLine[]; next: Place | undefined }> {
  const lines = await connection.any(sql.type(ownedLine.extend({ queued: z.boolean() }))`
    with head as materialized (
      select * from holdbook.report_lines where processor = ${processor} and ${queue} and (occurred_at, id) > (${time}::timestamptz, ${id}::uuid)
      order by occurred_at, id limit ${limit}
    )
    select id, occurred_at, authorization_id, ${OWNED_COLUMNS}, queued from (
      select *, true as queued from head
      union all
      select sibling.*, false from (select distinct payment from head where payment is not null) as named cross join lateral (
        select * from holdbook.report_lines where coalesce(payment, '') collate "C" = named.payment offset 0
      ) as sibling where processor = ${processor} and (status = 'pending' or due) and id not in (select id from head)
    ) as line`);
  const last = lines.findLast(({ queued }) => queued);
  return { lines, next: last && [last.occurredAt, last.id] };
}

/** Lines that had no payment, and have one now. With `payment`, only those that name it. */
export async function foundLines(
  connection: Connection,
  processor: string,
  after: string,
  payment?: string,
): Promise<readonly OwnedLine[]> {
  const ownerless = sql.fragment`holdbook.report_lines as line
    where processor = ${processor} and status = 'exception' and authorization_id is null and id > ${after}
      and ${payment === undefined ? sql.fragment`true` : sql.fragment`(payment = ${payment} or alias = ${payment})`}`;
  // Every capture asks. It nearly always has none, and the search for owners is slow to plan.
  if (!(await connection.exists(sql.unsafe`select from ${ownerless}`))) return [];
  return connection.any(sql.type(ownedLine)`
    select * from (
      select id, occurred_at, authorization_id, ${OWNED_COLUMNS} from ${ownerless} offset 0
    ) as line where owner is not null order by id limit 1000`);
}

/** A fresh import has no statistics yet, and every lookup here has an index. */
export async function preferIndexes(connection: Connection): Promise<void> {
  await connection.query(
    sql.unsafe`select set_config('jit', 'off', true), set_config('enable_seqscan', 'off', true), set_config('enable_sort', 'off', true)`,
  );
}

/** Runs `work` unless another run is busy with this processor's lines. That only saves effort: row locks keep it correct. */
export function withTurn<Result>(
  database: Database,
  processor: string,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result | 'busy'> {
  return database.transaction(async (connection) => {
    const ours = await connection.exists(
      sql.unsafe`select where pg_try_advisory_xact_lock(hashtext(${`holdbook.match ${processor}`}))`,
    );
    await preferIndexes(connection);
    return ours ? work(connection) : 'busy';
  });
}
