// Stripe's payouts. The first release booked each way of a payout on whichever came first, its event or its line, and
// kept only a note in `answers`. Later releases keep what each event said in `payouts`, and work the books out from that
// and the lines.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { fromStripe } from '../../processors/stripe/amount.js';

type Fragment = ReturnType<typeof sql.fragment>;

/** Whether the first release noted the way out, or with `back` the way back, under any of these references. */
function noted(processor: Fragment, references: Fragment, back: Fragment = sql.fragment`false`): Fragment {
  return sql.fragment`exists (
    select from holdbook.answers where scope = concat(case when ${back} then 'payout-failure:' else 'payout:' end, ${processor})
      and key = any(${references}) and outcome = '{}')`;
}

const payoutEvent = z.object({
  data: z.object({
    object: z.object({
      id: z.string(),
      amount: z.int(),
      currency: z.string().toUpperCase(),
      balance_transaction: z.string().nullish().catch(null),
      failure_balance_transaction: z.string().nullish().catch(null),
    }),
  }),
});
const storedEvent = z.object({ processor: z.string(), type: z.string(), payload: z.string(), receivedAt: z.string() });

/** An event that came after its line left no journal, so the stored events are read again. */
async function addFromEvents(connection: CommonQueryMethods): Promise<void> {
  const events = await connection.any(sql.type(storedEvent)`
    select * from holdbook.webhooks where type like 'payout.%' and status <> 'unreadable' order by received_at`);
  const payouts = events.flatMap(({ processor, type, payload, receivedAt: at }) => {
    const payout = payoutEvent.safeParse(JSON.parse(payload)).data?.data.object;
    if (!payout) return [];
    const { id, amount, currency } = payout;
    const aliases = [id, payout.balance_transaction ?? [], payout.failure_balance_transaction ?? []].flat();
    return {
      processor,
      aliases,
      failed: type !== 'payout.paid',
      currency,
      amount: String(fromStripe(amount, currency)),
      at,
    };
  });
  const [processor, aliases] = [sql.fragment`processor`, sql.fragment`aliases`];
  // A failure tells of both ways, so both must have been noted.
  await connection.query(sql.unsafe`
    insert into holdbook.payouts (processor, reference, failed, aliases, currency, amount_minor, occurred_at, created_at)
    select processor, aliases[1], failed, aliases, currency, amount, at, at from json_to_recordset(${JSON.stringify(payouts)}::json)
      as event (processor text, aliases text[], failed boolean, currency text, amount bigint, at timestamptz)
    where ${noted(processor, aliases)} and ${noted(processor, aliases, sql.fragment`failed`)} on conflict do nothing`);
}

/** What payouts' journals have put into the bank. */
const BANKED = sql.fragment`(
  select journal.metadata ->> 'processor' as processor, reference, kind, key_name, journal.metadata ? 'line' as of_line, journal.recorded_at, currency, amount_minor
  from holdbook.journals as journal join holdbook.entries on journal_id = journal.id join holdbook.accounts on accounts.id = account_id
  where kind in ('payout', 'payout_reversal') and not manual and code like 'bank:%') as banked`;

/** For an installation that has deleted its stored events. */
async function addFromJournals(connection: CommonQueryMethods): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.payouts (processor, reference, failed, aliases, currency, amount_minor, occurred_at, created_at)
    select processor, reference, kind <> 'payout', array[reference], currency, abs(amount_minor), recorded_at, recorded_at from ${BANKED}
    where key_name = processor || ' webhook' and not of_line
      and ${noted(sql.fragment`processor`, sql.fragment`array[reference]`, sql.fragment`kind <> 'payout'`)}
    on conflict do nothing`);
}

/** How later releases take one way of `payout` to be booked: as its first line, or else its event, or else its batch's sum. */
function takenAsBooked(back: boolean): Fragment {
  return sql.fragment`(
    select currency, gross_minor from (
      select currency, gross_minor, case when implied then 3 else 1 end as rank, id::text as place from holdbook.report_lines
      where kind = 'payout' and processor = payout.processor and reversal = ${back} and coalesce(counted, status <> 'pending')
        and (part = any(payout.names) or payment = any(payout.names) or transaction_id = any(payout.names))
      union all
      select currency, ${back ? 1 : -1} * amount_minor, 2, failed::text from holdbook.payouts
      where processor = payout.processor and aliases && payout.names and (failed or not ${back})
    ) as evidence order by rank, place limit 1)`;
}

/**
 * The bank can have another amount than that evidence gives. The first release did not book a line that came after its
 * event, even if it had another amount, and the second left such a payout booked when its only line was withdrawn.
 * This adds a withdrawn line that says what is booked. Its id sorts first, so the next sweep posts the difference.
 */
async function addStaleLines(connection: CommonQueryMethods): Promise<void> {
  const own = sql.fragment`array[coalesce(part, payment), transaction_id]`;
  await connection.query(sql.unsafe`
    with payout as materialized (
      select distinct on (processor, coalesce(told.reference, part, payment, transaction_id)) line.*,
        array_remove(${own} || told.aliases, null) as names
      from holdbook.report_lines as line left join lateral (
        select reference, aliases from holdbook.payouts where processor = line.processor and aliases && ${own} order by failed desc limit 1
      ) as told on true
      where kind = 'payout' and ${noted(sql.fragment`line.processor`, own, sql.fragment`reversal`)}
      order by processor, coalesce(told.reference, part, payment, transaction_id), id
    ), stale as materialized (
      select payout.*, way_out.currency as booked_in, way_out.gross_minor as booked_minor,
        overlay(gen_random_uuid()::text placing '00000000-0000' from 1)::uuid as new_id
      from payout cross join lateral (
        -- The way out is booked as all that the journals have, less the way back.
        select currency, sum(gross_minor) as gross_minor from (
          select currency, -amount_minor as gross_minor from ${BANKED} where processor = payout.processor and reference = any(names)
          union all select currency, -gross_minor from ${takenAsBooked(true)} as way_back
        ) as ways group by currency order by sum(gross_minor) = 0 limit 1
      ) as way_out left join lateral ${takenAsBooked(false)} as taken on true
      where way_out.gross_minor <> coalesce(taken.gross_minor, 0) or (way_out.gross_minor <> 0 and way_out.currency <> taken.currency)
    )
    insert into holdbook.report_lines (id, processor, key, reconciliation_id, line, kind, type, reversal, transaction_id, payment, part,
      currency, gross_minor, fee_minor, net_minor, description, occurred_at, status, withdrawn, due, counted, followed)
    select new_id, processor, concat(key, ' withdrawn ', new_id), reconciliation_id, line, kind, type, false, transaction_id, payment, part,
      booked_in, booked_minor, 0, booked_minor, description, occurred_at, 'booked', true, true, true,
      jsonb_build_object('currency', booked_in, 'netMinor', booked_minor::text)
    from stale`);
}

export async function convertPayouts(connection: CommonQueryMethods): Promise<void> {
  await addFromEvents(connection);
  await addFromJournals(connection);
  await addStaleLines(connection);
}
