// Payouts that a report names only in its lines' columns. Each is kept as a line that comes to what its batch's lines do,
// in whatever files those are, for as long as no report has the payout's own line.
import { sql } from 'slonik';
import { z } from 'zod';
import { greatest, least, MAX_AMOUNT_MINOR } from '../../domain/money.js';
import { addSeconds } from '../../domain/time.js';
import type { Connection } from '../database.js';
import { newId } from '../id.js';
import { rowsOf } from '../row.js';
import { KEYED_COLUMNS, keyedLine, withdrawnLine, type KeyedLine } from './revision.js';

/** The processor's lines as the revision leaves them. */
const STANDING = sql.fragment`(
  select ${KEYED_COLUMNS} from holdbook.report_lines as old where withdrawn is not true and id not in (select id from revised)
  union all select ${KEYED_COLUMNS} from revised where withdrawn is not true
  union all select ${KEYED_COLUMNS} from fresh where not exists (select from known where fresh_id = fresh.id))`;

const batchRow = z.object({
  batch: z.string(),
  currency: z.string(),
  paidOutAt: z.string(),
  netMinor: z.bigint(),
  reconciliationId: z.string(),
});
type Batch = z.infer<typeof batchRow>;

const DAY = 86_400;

const prefixOf = (name: string): string | undefined => /^[a-z]+_/i.exec(name)?.[0];
const schemeOf = (name: string): string => prefixOf(name) ?? `${name.length} ${/^\d+$/.test(name)}`;
const namesOf = ({ part, payment, batch }: KeyedLine): string[] => [part ?? payment ?? [], batch ?? []].flat();

/** Its names, if it has any, are not of the sort that batches have: a bank's reference, say. */
function isUnnamed(payout: KeyedLine, batch: string): boolean {
  return namesOf(payout).every((name) => schemeOf(name) !== schemeOf(batch));
}

/** A payout in a batch is that batch's own, unless it has the id of another: one made by hand is swept into the next. */
function pays({ part, payment, batch: within }: KeyedLine, batch: string): boolean {
  const id = part ?? payment;
  const another = id !== null && prefixOf(id) !== undefined && prefixOf(id) === prefixOf(batch);
  return [id, another ? null : within].some((name) => name?.toLowerCase() === batch.toLowerCase());
}

/** An unnamed payout is taken for that of a batch with its amount, which arrived within a week of it. */
function withoutOwnLine(batches: readonly Batch[], payouts: readonly KeyedLine[]): Batch[] {
  const free = new Set(payouts);
  const unpaid = batches.filter(({ batch, currency }) => {
    const own = payouts.filter((line) => line.currency === currency && pays(line, batch));
    for (const line of own) free.delete(line);
    return own.length === 0;
  });
  return unpaid.filter(({ batch, currency, netMinor, paidOutAt }) => {
    const [from, to] = [addSeconds(paidOutAt, -7 * DAY), addSeconds(paidOutAt, 3 * DAY)];
    const own = [...free].find(
      (line) =>
        line.netMinor === -netMinor &&
        line.currency === currency &&
        line.occurredAt >= from &&
        line.occurredAt <= to &&
        isUnnamed(line, batch),
    );
    return netMinor !== 0n && !(own && free.delete(own));
  });
}

function lineOf(
  processor: string,
  { batch, currency, netMinor, paidOutAt }: Batch,
  reconciliationId: string,
): KeyedLine {
  const [id, grossMinor] = [newId(), greatest(least(-netMinor, MAX_AMOUNT_MINOR), -MAX_AMOUNT_MINOR)];
  return {
    ...{ id, processor, reconciliationId, key: `implied ${id}`, line: 0, implied: true, status: 'pending' },
    ...{ kind: 'payout', type: 'Payout', reversal: false, description: 'The sum of its lines', occurredAt: paidOutAt },
    ...{ transactionId: null, payment: null, part: batch, batch, paid: null, breakdown: null },
    ...{ currency, grossMinor, feeMinor: 0n, netMinor: grossMinor },
    ...{ authorizationId: null, withdrawn: null, due: null, counted: false, beforeBooks: null },
  };
}

/** Adds to `revised` the implied payouts that come, change or go. `importing` is the report in `fresh`, if there is one. */
export async function implyPayouts(connection: Connection, processor: string, importing?: string): Promise<void> {
  const example = await connection.maybeOneFirst(sql.type(z.object({ batch: z.string() }))`
    select batch from fresh where paid_out_at is not null
    union all select batch from holdbook.report_lines where processor = ${processor} and paid_out_at is not null and batch is not null limit 1`);
  if (example === null) return;
  const payouts = await connection.any(sql.type(keyedLine)`
    select * from ${STANDING} as line where processor = ${processor} and kind = 'payout' and not reversal order by occurred_at, id`);
  const own = payouts.filter(({ implied }) => !implied);
  const changed = sql.fragment`select * from fresh union all select * from revised
    union all select ${KEYED_COLUMNS} from holdbook.report_lines where id in (select id from revised)`;
  const changedPayouts = await connection.any(
    sql.type(keyedLine)`select * from (${changed}) as line where kind = 'payout'`,
  );
  // Which batch an unnamed line is taken for depends on all the others. A named one may spell its batch in another case.
  const all = [...own, ...changedPayouts].some((line) => isUnnamed(line, example));
  const times = changedPayouts.map(({ occurredAt }) => occurredAt).sort();
  const [from = null, to = null] = all ? ['-infinity', 'infinity'] : [times[0], times.at(-1)];
  const touched = new Set([
    ...changedPayouts.flatMap(namesOf),
    ...(await connection.anyFirst(sql.type(z.object({ batch: z.string() }))`
      select batch from (${changed}) as line where batch is not null
      union select batch from holdbook.report_lines where processor = ${processor} and batch is not null
        and paid_out_at between ${from}::timestamptz - interval '10 days' and ${to}::timestamptz + interval '10 days'`)),
  ]);
  const batches = await connection.any(sql.type(batchRow)`
    select batch, currency, min(paid_out_at) as paid_out_at, sum(net_minor) as net_minor,
      min(reconciliation_id::text) filter (where paid_out_at is not null) as reconciliation_id
    from ${STANDING} as line where processor = ${processor} and batch = any(${sql.array([...touched], 'text')}) and implied is null
    group by batch, currency having min(paid_out_at) is not null order by 3, 1, 2`);

  const nameOf = (line: KeyedLine): string => [line.batch, line.currency, line.grossMinor, line.occurredAt].join();
  const wanted = withoutOwnLine(batches, own).map((batch) =>
    lineOf(processor, batch, importing ?? batch.reconciliationId),
  );
  const stored = payouts.filter(({ implied, batch }) => implied && touched.has(batch ?? ''));
  const [kept, needed] = [new Set(stored.map(nameOf)), new Set(wanted.map(nameOf))];
  const rows = [
    ...stored.filter((line) => !needed.has(nameOf(line))).map(withdrawnLine),
    ...wanted.filter((line) => !kept.has(nameOf(line))),
  ];
  await connection.query(sql.unsafe`insert into revised select ${KEYED_COLUMNS} from ${rowsOf('report_lines', rows)}`);
}
