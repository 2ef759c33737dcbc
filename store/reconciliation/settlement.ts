// What the processors have reported, added up.
import { sql } from 'slonik';
import { z } from 'zod';
import { BATCH_AMOUNTS } from '../../domain/lists.js';
import { format } from '../../domain/money.js';
import { batchFields, settlementView } from '../../domain/reconciliation/reconciliation.js';
import { allOf, equalTo, type Connection, type Fragment } from '../database.js';
import { stillToList, type NewestFirst } from '../newest.js';
import { toPage, type Page } from '../page.js';
import { STANDS } from './records.js';

/** Each payout with the totals of its batch, newest first. */
export async function listSettlements(
  connection: Connection,
  request: NewestFirst & { processor?: string },
): Promise<Page<z.infer<typeof settlementView>>> {
  const { limit, processor } = request;
  const conditions = allOf(equalTo({ processor }), stillToList(sql.fragment`occurred_at`, sql.fragment`id`, request));
  const gross = (...kinds: string[]): Fragment =>
    sql.fragment`coalesce(sum(gross_minor) filter (where kind = any(${sql.array(kinds, 'text')})), 0)`;
  const rows = await connection.any(sql.type(batchFields.extend({ totals: z.array(z.string()) }))`
    select id, processor, batch, currency, occurred_at as paid_at, lines, totals from (
      select * from holdbook.report_lines where kind = 'payout' and not reversal and withdrawn is not true and ${conditions} order by occurred_at desc, id desc limit ${limit + 1}
    ) as payout cross join lateral (
      select count(*)::int as lines, array[${gross('charge', 'uncaptured')}, ${gross('refund')}, ${gross('dispute', 'dispute_reversal')},
        sum(fee_minor) - ${gross('fee')}, ${gross('reserve')}, ${gross('carry_over')}, ${gross('other', 'conversion')}, -payout.gross_minor, sum(net_minor)]::text[] as totals
      from holdbook.report_lines where id = payout.id or (processor = payout.processor and batch = payout.batch and currency = payout.currency and withdrawn is not true)
    ) as batch_totals order by occurred_at desc, id desc`);
  return toPage(
    rows,
    limit,
    ({ paidAt, id }) => [paidAt, id],
    ({ totals, ...row }) =>
      settlementView.parse({
        ...row,
        ...Object.fromEntries(
          BATCH_AMOUNTS.map((name, index) => [name, format(BigInt(totals[index] ?? 0), row.currency)]),
        ),
      }),
  );
}

const key = z.object({ processor: z.string(), currency: z.string() });

/** Each way of a capture or refund that is booked and has no line. */
function awaited(table: string): Fragment {
  return sql.fragment`
    select authorization_id, coalesce(evidence #>> '{told,id}', id::text) as subject, coalesce((evidence #>> '{told,since}')::timestamptz, created_at) as since,
      figures ->> 'currency' as currency, sum((figures ->> 'grossMinor')::bigint - (figures ->> 'feeMinor')::bigint) as net
    from ${sql.identifier(['holdbook', table])}, lateral (values
      (settlement, settled_by is null), (evidence -> 'returned', status = 'failed' and reversal_settled_by is null)
    ) as way (figures, unreported)
    where settlement is not null and (settled_by is null or status = 'failed') and unreported group by 1, 2, 3, 4`;
}

/** What the books have of captures, refunds and disputes, and no line has reported. The rules' twin is `awaited`. */
export const AWAITED = sql.fragment`select * from (
  ${awaited('captures')} union all ${awaited('refunds')}
  union all
  select authorization_id, concat_ws(' ', 'dispute', authorization_id, movement ->> 'id'), coalesce((movement ->> 'since')::timestamptz, created_at), side.*
  from holdbook.disputes, jsonb_array_elements(movements) as movement, lateral (values
    (movement ->> 'currency', (movement ->> 'amountMinor')::bigint), (movement ->> 'feeCurrency', -(movement ->> 'feeMinor')::bigint)) as side
  where movement ->> 'settledBy' is null
) as ways where net <> 0`;

/** What is in transit is what is awaited, less what is late, and the payouts that no line has yet. These are the last two. */
const LATE_AND_PAYOUTS = sql.fragment`
  select processor, right(leg ->> 'account', 3) as currency, (leg ->> 'amountMinor')::bigint as net
  from holdbook.exceptions as exception, jsonb_array_elements(legs) as leg
  where kind = 'missing_at_processor' and ${STANDS} and leg ->> 'account' like 'receivable:%'
  -- An event can tell of a payout before its line does.
  union all
  select journal.metadata ->> 'processor', currency, -amount_minor from holdbook.journals as journal
  cross join lateral (select account_id, amount_minor from holdbook.entries where journal_id = journal.id offset 0) as entry
  cross join lateral (select * from holdbook.accounts where id = account_id limit 1) as account
  where system and code like 'bank:%' and not manual and kind in ('payout', 'payout_reversal')
  union all
  select processor, currency, -gross_minor from holdbook.report_lines as line where kind = 'payout' and counted
    and not exists (select from holdbook.exceptions as exception where line_id = line.id and kind = 'duplicate' and ${STANDS})`;

/** By `<processor>:<CCY>`, what is to be added to the awaited sums to get what is in transit. */
export function readLateAndPayouts(
  connection: Connection,
): Promise<readonly { detail: string; amountMinor: bigint }[]> {
  return connection.any(sql.type(z.object({ detail: z.string(), amountMinor: z.bigint() }))`
    select concat(processor, ':', currency) as detail, sum(net) as amount_minor from (${LATE_AND_PAYOUTS}) as rest group by 1`);
}

/**
 * Each receivable that is not its processor's balance plus what is in transit, counted from the rows and not from
 * their sums. A line that is being revised counts as the books last saw it.
 */
export function readDifferences(connection: Connection): Promise<readonly (z.infer<typeof key> & { net: bigint })[]> {
  return connection.any(sql.type(key.extend({ net: z.bigint() }))`
    select processor, currency, -sum(net) as net from (
      select processor, part.currency, net from (${AWAITED}) as part join holdbook.authorizations as auth on auth.id = authorization_id
      union all ${LATE_AND_PAYOUTS}
      union all select processor, case when due then followed ->> 'currency' else currency end,
        sum(case when due then (followed ->> 'netMinor')::bigint else net_minor end) from holdbook.report_lines where counted group by 1, 2
      union all select split_part(code, ':', 2), currency, -balance_minor from holdbook.accounts where system and code >= 'receivable:' and code < 'receivable;'
    ) as explained group by 1, 2 having sum(net) <> 0 order by 1, 2`);
}

/** For the metric, which must not read every line. */
export async function noteDifferences(connection: Connection, accounts: readonly string[]): Promise<void> {
  const named = sql.array(accounts, 'text');
  await connection.query(sql.unsafe`
    with gone as (delete from holdbook.differences where account <> all(${named}))
    insert into holdbook.differences select unnest(${named}) on conflict do nothing`);
}
