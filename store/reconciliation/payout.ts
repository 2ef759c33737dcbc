// All that is known of one payout, for a processor whose events tell of payouts too.
import { sql } from 'slonik';
import { z } from 'zod';
import type { PayoutNews } from '../../domain/payment/processor.js';
import type { PayoutEvidence } from '../../domain/reconciliation/lone.js';
import type { Connection } from '../database.js';
import { arrayOf } from '../row.js';

const toldPayout = z.object({
  reference: z.string(),
  aliases: z.array(z.string()),
  failed: z.boolean(),
  currency: z.string(),
  amountMinor: z.bigint(),
  occurredAt: z.string(),
  createdAt: z.string(),
});
const idRow = z.object({ id: z.string() });

/** Returns whether this is news. */
export async function storePayout(connection: Connection, processor: string, news: PayoutNews): Promise<boolean> {
  const { references, failed, currency, amountMinor, at = null } = news;
  const { rowCount } = await connection.query(sql.unsafe`
    insert into holdbook.payouts (processor, reference, failed, aliases, currency, amount_minor, occurred_at, created_at)
    values (${processor}, ${references[0] ?? ''}, ${failed}, ${arrayOf(references)}::text[], ${currency}, ${amountMinor},
      coalesce(${at}::timestamptz, clock_timestamp()), clock_timestamp()) on conflict do nothing`);
  return rowCount > 0;
}

export async function readPayout(
  connection: Connection,
  processor: string,
  given: readonly string[],
): Promise<PayoutEvidence & { lineIds: readonly string[]; exceptionIds: readonly string[] }> {
  const told = await connection.any(sql.type(toldPayout)`
    select * from holdbook.payouts where processor = ${processor}
      and reference in (select reference from holdbook.payouts where processor = ${processor} and aliases && ${arrayOf(given)}::text[]) order by failed`);
  const references = [...new Set([...given, ...told.flatMap(({ aliases }) => aliases)])];
  const named = sql.fragment`any(${arrayOf(references)}::text[])`;
  const lineIds = await connection.anyFirst(sql.type(idRow)`
    select id from holdbook.report_lines where kind = 'payout' and processor = ${processor} and (part = ${named} or transaction_id = ${named})`);
  const exceptionIds = await connection.anyFirst(sql.type(idRow)`
    select id from holdbook.exceptions where processor = ${processor} and line_id is null and authorization_id is null and kind = 'missing_at_processor'
      and regexp_replace(subject, ' ~[0-9]+$', '') = ${`payout ${told[0]?.reference ?? ''}`} and ${told.length > 0}`);
  return { told, lineIds, exceptionIds };
}

/** Payouts that an event told of before a moment, and of which a way has no line. */
export function unreportedPayouts(
  connection: Connection,
  processor: string,
  before: string,
): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ reference: z.string() }))`
    select distinct reference from holdbook.payouts as payout, unnest(array[false, failed]) as way (back)
    where processor = ${processor} and created_at < ${before} and not exists (
      select from holdbook.report_lines where kind = 'payout' and processor = ${processor} and reversal = back and withdrawn is not true
        and (part = any(aliases) or transaction_id = any(aliases)))`);
}
