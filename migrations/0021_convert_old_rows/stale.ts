// A payout's journals can have another amount than its evidence now gives, in two cases:
// - The first release did not book a line that came after the payout's event, even if the line had another amount.
// - The second took a payout back with its line, since it could not know that an event had told of it too.
// Such a payout gets a withdrawn line that says what is booked. The next sweep takes that line back, like any other, and
// so posts the difference.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { noted } from './payout.js';

type Fragment = ReturnType<typeof sql.fragment>;

/** Whether a line has any of these ids. */
function isNamed(ids: Fragment): Fragment {
  return sql.fragment`kind = 'payout' and (part = any(${ids}) or transaction_id = any(${ids}))`;
}

const payoutRow = z.object({ processor: z.string(), lineId: z.string(), names: z.array(z.string()) });

/**
 * The payouts that an event told of, and that have a line which is withdrawn or has another amount. A journal may have any
 * id of its payout as its reference, so `names` has those of all the payout's events and lines.
 */
function findDoubtful(connection: CommonQueryMethods): Promise<readonly z.infer<typeof payoutRow>[]> {
  return connection.any(sql.type(payoutRow)`
    select told.processor, min(line.id::text) as line_id, array_agg(distinct name) as names
    from holdbook.payouts as told
    join holdbook.report_lines as line on line.processor = told.processor and ${isNamed(sql.fragment`aliases`)}
    cross join unnest(array_remove(aliases || array[part, payment, transaction_id], null)) as name
    group by told.processor, reference
    having bool_or(withdrawn or line.currency <> told.currency or gross_minor <> case when reversal then amount_minor else -amount_minor end)
      and bool_or(${noted(sql.fragment`told.processor`, sql.fragment`aliases`)})`);
}

async function addStaleLine(connection: CommonQueryMethods, payout: z.infer<typeof payoutRow>): Promise<void> {
  const { processor, lineId } = payout;
  const names = sql.fragment`${sql.array(payout.names, 'text')}`;
  // The rules take each way to be booked as its first line, or else as its event says.
  const takenAsBooked = (back: boolean): Fragment => sql.fragment`(
    select currency, gross_minor from (
      select currency, gross_minor, 1 as rank, id::text as place from holdbook.report_lines
      where processor = ${processor} and ${isNamed(names)} and reversal = ${back} and implied is not true and coalesce(counted, status <> 'pending')
      union all
      select currency, ${back ? 1 : -1} * amount_minor, 2, failed::text from holdbook.payouts
      where processor = ${processor} and aliases && ${names} and (failed or not ${back})
    ) as evidence order by rank, place limit 1)`;
  await connection.query(sql.unsafe`
    with way_out as (
      -- The way out is booked as all that the journals have, less the way back.
      select currency, sum(gross_minor) as gross_minor from (
        select currency, -amount_minor as gross_minor
        from holdbook.journals as journal join holdbook.entries on journal_id = journal.id join holdbook.accounts on accounts.id = account_id
        where reference = any(${names}) and kind in ('payout', 'payout_reversal') and not manual
          and journal.metadata ->> 'processor' = ${processor} and code like 'bank:%'
        union all select currency, -gross_minor from ${takenAsBooked(true)} as way_back
      ) as ways group by currency order by sum(gross_minor) = 0 limit 1
    ), stale as materialized (
      -- Its id sorts before all others, which makes it the first line.
      select way_out.*, overlay(gen_random_uuid()::text placing '00000000-0000' from 1)::uuid as id
      from way_out, ${takenAsBooked(false)} as taken
      where (way_out.currency, way_out.gross_minor) <> (taken.currency, taken.gross_minor)
    )
    insert into holdbook.report_lines (id, processor, key, reconciliation_id, line, kind, type, reversal, transaction_id, payment, part,
      currency, gross_minor, fee_minor, net_minor, description, occurred_at, status, withdrawn, due, counted, followed)
    select stale.id, processor, concat(key, ' withdrawn ', stale.id), reconciliation_id, line, kind, type, false, transaction_id, payment, part,
      stale.currency, stale.gross_minor, 0, stale.gross_minor, description, occurred_at, 'booked', true, true, true,
      jsonb_build_object('currency', stale.currency, 'netMinor', stale.gross_minor::text)
    from stale join holdbook.report_lines as line on line.id = ${lineId}`);
}

/** The payouts must have been converted. */
export async function addStaleLines(connection: CommonQueryMethods): Promise<void> {
  for (const payout of await findDoubtful(connection)) await addStaleLine(connection, payout);
}
