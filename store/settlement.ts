// What the processors have reported, added up.
import { sql } from 'slonik';
import { z } from 'zod';
import { format } from '../domain/money.js';
import { BATCH_AMOUNTS, batchFields, settlementView } from '../domain/reconciliation.js';
import type { Instant } from '../domain/time.js';
import { allOf, type Connection } from './database.js';
import { toPage, type Page, type PageRequest } from './page.js';

/** Each payout with the totals of its batch, newest first. */
export async function listSettlements(
  connection: Connection,
  { limit, cursor, processor }: PageRequest<[Instant, string]> & { processor?: string },
): Promise<Page<z.infer<typeof settlementView>>> {
  const conditions = allOf(
    processor && sql.fragment`processor = ${processor}`,
    cursor && sql.fragment`(occurred_at, id) < (${cursor[0]}::timestamptz, ${cursor[1]}::uuid)`,
  );
  const gross = (...kinds: string[]): ReturnType<typeof allOf> =>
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

/** What the receivable holds that no line has reported yet. */
export function readInTransit(connection: Connection): Promise<readonly (z.infer<typeof key> & { net: bigint })[]> {
  const parts = (table: string): ReturnType<typeof allOf> => sql.fragment`
    select authorization_id, settlement ->> 'currency' as currency,
      ((settlement ->> 'grossMinor')::bigint - (settlement ->> 'feeMinor')::bigint)
        * ((status = 'succeeded')::int - (settled_by is not null)::int + (reversal_settled_by is not null)::int) as net, id
    from ${sql.identifier(['holdbook', table])} where settlement is not null and (settled_by is null or status = 'failed')`;
  return connection.any(sql.type(key.extend({ net: z.bigint() }))`
    select processor, part.currency, sum(net) as net from (
      ${parts('captures')} union all ${parts('refunds')}
      union all
      select authorization_id, side.*, null from holdbook.disputes, jsonb_array_elements(movements) as movement,
        lateral (values (movement ->> 'currency', (movement ->> 'amountMinor')::bigint), (movement ->> 'feeCurrency', -(movement ->> 'feeMinor')::bigint)) as side
      where movement ->> 'settledBy' is null
    ) as part join holdbook.authorizations as auth on auth.id = authorization_id
    where not exists (select from holdbook.exceptions where processor = auth.processor and subject = part.id::text)
    group by 1, 2`);
}
