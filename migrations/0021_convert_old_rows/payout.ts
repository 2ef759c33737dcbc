// Stripe's payouts. The first release booked each way of a payout on whichever came first, its event or its line, and
// kept only a note in `answers`. Later releases keep what each event said in `payouts`, and work the books out from that
// and the lines.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { fromStripe } from '../../processors/stripe/amount.js';

type Fragment = ReturnType<typeof sql.fragment>;

/** Whether the first release noted the way out, or with `back` the way back, under any of these references. */
export function noted(processor: Fragment, references: Fragment, back: Fragment = sql.fragment`false`): Fragment {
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
async function addFromStripesEvents(connection: CommonQueryMethods): Promise<void> {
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

/**
 * For an installation that has deleted Stripe's events. Our own event has the amount, in its currency's decimals. The
 * payout's other ids were noted in the same transaction as its own, unless that transaction had several payouts.
 */
async function addFromOwnEvents(connection: CommonQueryMethods): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.payouts (processor, reference, failed, aliases, currency, amount_minor, occurred_at, created_at)
    select processor, reference, failed, (
        select case when count(*) filter (where key like 'po\\_%') = 1 then array_agg(key::text) else array[reference] end
        from holdbook.answers where scope = note.scope and created_at = note.created_at
      ), currency, replace(amount, '.', '')::bigint, event.created_at, event.created_at
    from (select data, key_name, created_at, type = 'payout.failed' as failed from holdbook.events where type in ('payout.paid', 'payout.failed')) as event
    cross join jsonb_to_record(data) as told (processor text, reference text, currency text, amount text)
    join holdbook.answers as note on scope = concat(case when failed then 'payout-failure:' else 'payout:' end, processor) and key = reference
    where key_name = processor || ' webhook' and outcome = '{}'
      and not exists (select from holdbook.payouts where (processor, reference, failed) = (told.processor, told.reference, event.failed))`);
}

export async function convertPayouts(connection: CommonQueryMethods): Promise<void> {
  await addFromStripesEvents(connection);
  await addFromOwnEvents(connection);
}
