// Payouts whose Stripe events somebody has deleted from `webhooks`. Our own event still has such a payout's first id and
// its amount. Its other ids, by which a line without a source finds it, are among the notes of the same transaction.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';

const noteRow = z.object({
  key: z.string(),
  /** Whether this is the first id of a payout that must be converted. Otherwise it is an id that no payout has yet. */
  isPayout: z.boolean(),
  /** The transaction ids of the lines that have this payout as their source. */
  lineIds: z.array(z.string()),
  /** Whether those lines have its way out, and also its way back if it failed. */
  isReported: z.boolean(),
  processor: z.string(),
  failed: z.boolean(),
  currency: z.string().nullable(),
  amount: z.string().nullable(),
  createdAt: z.string(),
});
type Note = z.infer<typeof noteRow>;

/** The notes that no stored event and no line accounts for. */
function readNotes(connection: CommonQueryMethods): Promise<readonly Note[]> {
  return connection.any(sql.type(noteRow)`
    with event as (
      select distinct on (processor, reference, failed) told.*, type = 'payout.failed' as failed, key_name = processor || ' webhook' as of_stripe
      from holdbook.events, jsonb_to_record(data) as told (processor text, reference text, currency text, amount text)
      where type in ('payout.paid', 'payout.failed') order by processor, reference, failed, created_at
    ), note as (
      select processor, failed, key, (
        select created_at from holdbook.answers where scope = concat(case when failed then 'payout-failure:' else 'payout:' end, processor) and key = unknown.key
      ) as created_at from (
        select substring(scope from ':(.*)') collate "default" as processor, scope like 'payout-failure:%' as failed, key collate "default" as key
        from holdbook.answers where (scope like 'payout:%' or scope like 'payout-failure:%') and outcome = '{}'
        except select processor, unnest(array[false, failed]), alias from holdbook.payouts, unnest(aliases) as alias
      ) as unknown
    )
    select note.*, reference is not null as is_payout, currency, amount, line_ids, ways > note.failed::int as is_reported
    from note left join event on (event.processor, reference, event.failed) = (note.processor, key, note.failed)
    cross join lateral (
      select coalesce(json_agg(transaction_id), '[]') as line_ids,
        count(distinct reversal) filter (where note.failed or not reversal) as ways
      from holdbook.report_lines where kind = 'payout' and processor = note.processor and part = note.key and transaction_id is not null
    ) as lines
    where case when reference is not null then of_stripe else
        not exists (select from holdbook.report_lines where kind = 'payout' and processor = note.processor and transaction_id = note.key and part is not null)
        -- A failure noted its ids for the way out too.
        and (note.failed or not exists (
          select from holdbook.answers where scope = 'payout-failure:' || note.processor and key = note.key and created_at = note.created_at))
      end`);
}

/** Gives the payouts of one transaction their ids. `doubtful` has those that cannot be told apart. */
function sortOut(notes: Note[]): { payouts: (Note & { aliases: string[] })[]; doubtful: string[] } {
  const payouts = notes.filter(({ isPayout }) => isPayout);
  const otherIds = notes.filter(({ isPayout }) => !isPayout).map(({ key }) => key);
  // A payout whose lines give all its ids needs none of the others, so they belong to the payouts that are left.
  const owners = payouts.filter(({ isReported }) => !isReported || payouts.length === 1);
  return {
    payouts: payouts.map((payout) => ({
      ...payout,
      aliases: [...new Set([payout.key, ...payout.lineIds, ...(owners.includes(payout) ? otherIds : [])])],
    })),
    doubtful: owners.length > 1 && otherIds.length > 0 ? owners.map(({ key }) => key) : [],
  };
}

/** The stored events must have been converted. */
export async function addDeletedEvents(connection: CommonQueryMethods): Promise<void> {
  const transactions = new Map<string, Note[]>();
  for (const note of await readNotes(connection)) {
    const name = [note.processor, note.failed, note.createdAt].join();
    transactions.set(name, [...(transactions.get(name) ?? []), note]);
  }
  const sorted = [...transactions.values()].map(sortOut);
  const doubtful = sorted.flatMap((each) => each.doubtful);
  if (doubtful.length > 0)
    throw new Error(
      `Stripe's events for the payouts ${doubtful.sort().join(', ')} were deleted from holdbook.webhooks, and without them these ` +
        'payouts could be booked twice. Nothing was changed. Restore those rows from a backup, or have release 2 import a ' +
        "Stripe report that has these payouts' lines, with the columns balance_transaction_id and source_id. Then run migrate again.",
    );
  await connection.query(sql.unsafe`
    insert into holdbook.payouts (processor, reference, failed, aliases, currency, amount_minor, occurred_at, created_at)
    select processor, key, failed, aliases, currency, replace(amount, '.', '')::bigint, "createdAt", "createdAt"
    from json_to_recordset(${JSON.stringify(sorted.flatMap(({ payouts }) => payouts))}::json)
      as payout (processor text, key text, failed boolean, aliases text[], currency text, amount text, "createdAt" timestamptz)`);
}
