// Stripe's payouts. The first release booked each way of a payout on whichever came first, its event or its line, and
// kept only a note in `answers`. Later releases keep what each event said in `payouts`, and work the books out from that
// and the lines.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { fromStripe } from '../../processors/stripe/amount.js';
import { addDeletedEvents } from './deleted.js';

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
async function addStoredEvents(connection: CommonQueryMethods): Promise<void> {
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

export async function convertPayouts(connection: CommonQueryMethods): Promise<void> {
  // These queries join whole tables, which the planner does well only with statistics.
  await connection.query(sql.unsafe`analyze holdbook.answers, holdbook.events, holdbook.report_lines`);
  await addStoredEvents(connection);
  await addDeletedEvents(connection);
  await connection.query(sql.unsafe`analyze holdbook.payouts`);
}
