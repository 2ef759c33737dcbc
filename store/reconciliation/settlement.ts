// What the processors have reported, added up.
import { sql } from 'slonik';
import { z } from 'zod';
import { format } from '../../domain/money.js';
import { BATCH_AMOUNTS, batchFields, settlementView } from '../../domain/reconciliation/reconciliation.js';
import type { Instant } from '../../domain/time.js';
import { allOf, equalTo, type Connection, type Fragment } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';

/** Each payout with the totals of its batch, newest first. */
export async function listSettlements(
  connection: Connection,
  { limit, cursor, processor }: PageRequest<[Instant, string]> & { processor?: string },
): Promise<Page<z.infer<typeof settlementView>>> {
  const conditions = allOf(
    equalTo({ processor }),
    cursor && sql.fragment`(occurred_at, id) < (${cursor[0]}::timestamptz, ${cursor[1]}::uuid)`,
  );
  const gross = (...kinds: string[]): Fragment =>
    sql.fragment`coalesce(sum(gross_minor) filter (where kind = any(${sql.array(kinds, 'text')})), 0)`;
  const rows = await connection.any(sql.type(batchFields.extend({ totals: z.array(z.string()) }))`
    select id, processor, batch, currency, occurred_at as paid_at, lines, totals from (
      select * from holdbook.report_lines where kind = 'payout' and not reversal and ${conditions} order by occurred_at desc, id desc limit ${limit + 1}
    ) as payout cross join lateral (
      select count(*)::int as lines, array[${gross('charge')}, ${gross('refund')}, ${gross('dispute', 'dispute_reversal')},
        sum(fee_minor) - ${gross('fee')}, ${gross('other')}, -${gross('payout')}, sum(net_minor)]::text[] as totals
      from holdbook.report_lines where id = payout.id or (processor = payout.processor and batch = payout.batch and currency = payout.currency)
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
const reportedRow = key.extend({
  balance: z.bigint(),
  settled: z.bigint(),
  commission: z.bigint(),
  markup: z.bigint(),
  scheme: z.bigint(),
  interchange: z.bigint(),
});

/** The balance is of all lines ever. The rest is of those that occurred in the period. */
export function readReported(
  connection: Connection,
  from: Instant | undefined,
  to: Instant | undefined,
): Promise<readonly z.infer<typeof reportedRow>[]> {
  const within = sql.fragment`occurred_at between ${from ?? '-infinity'} and ${to ?? 'infinity'}`;
  const parts = ['commission', 'markup', 'scheme', 'interchange'].map(
    (name) =>
      sql.fragment`coalesce(sum((breakdown ->> ${name})::bigint) filter (where ${within}), 0) as ${sql.identifier([name])}`,
  );
  return connection.any(sql.type(reportedRow)`
    select processor, currency, sum(net_minor) as balance, ${sql.join(parts, sql.fragment`, `)},
      coalesce(sum(gross_minor) filter (where ${within} and kind = 'charge' and status = 'matched'), 0) as settled
    from holdbook.report_lines where status <> 'pending' group by processor, currency`);
}

function awaited(table: string): Fragment {
  return sql.fragment`
    select id, authorization_id, created_at, settlement ->> 'currency' as currency,
      ((settlement ->> 'grossMinor')::bigint - (settlement ->> 'feeMinor')::bigint) * sign as net
    from ${sql.identifier(['holdbook', table])},
      lateral (select (status = 'succeeded')::int - (settled_by is not null)::int + (reversal_settled_by is not null)::int as sign) as lines
    where settlement is not null and (settled_by is null or status = 'failed') and sign <> 0`;
}

/** The captures and refunds, or their undoings, that the books have and no line has reported. `awaitedMinor` is its twin. */
export const AWAITED_PARTS = sql.fragment`${awaited('captures')} union all ${awaited('refunds')}`;

/** What the receivable holds that no line has reported yet. */
export function readInTransit(connection: Connection): Promise<readonly (z.infer<typeof key> & { net: bigint })[]> {
  return connection.any(sql.type(key.extend({ net: z.bigint() }))`
    select processor, currency, sum(net) as net from (
      select processor, part.currency, net from (
        select id, authorization_id, currency, net from (${AWAITED_PARTS}) as awaited
        union all
        select null, authorization_id, side.* from holdbook.disputes, jsonb_array_elements(movements) as movement, lateral (values
          (movement ->> 'currency', (movement ->> 'amountMinor')::bigint), (movement ->> 'feeCurrency', -(movement ->> 'feeMinor')::bigint)) as side
        where movement ->> 'settledBy' is null
      ) as part join holdbook.authorizations as auth on auth.id = authorization_id
      where not exists (select from holdbook.exceptions where processor = auth.processor and subject = part.id::text and kind = 'missing_at_processor')
      -- An event can tell of a payout before its line does.
      union all
      select metadata ->> 'processor', currency, -amount_minor from holdbook.accounts
      cross join lateral (select journal_id, amount_minor from holdbook.entries where account_id = accounts.id offset 0) as entry
      cross join lateral (select * from holdbook.journals where id = journal_id limit 1) as journal
      where system and code like 'bank:%' and not manual and kind like 'payout%'
      union all
      select processor, currency, -gross_minor from holdbook.report_lines where kind = 'payout' and status <> 'pending'
    ) as awaited group by 1, 2`);
}
