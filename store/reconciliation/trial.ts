// The dry run: the rules themselves, on the lines as a report would leave them. Nothing is stored or locked.
import { sql } from 'slonik';
import { z } from 'zod';
import { systemAccount } from '../../domain/ledger/account.js';
import { format, greatest } from '../../domain/money.js';
import type { Draft, Rules } from '../../domain/payment/change.js';
import { casesOf, followCase, type Case, type Run } from '../../domain/reconciliation/case.js';
import { unevenBatch } from '../../domain/evidence/discrepancy.js';
import { storedLine, type StoredLine } from '../../domain/evidence/line.js';
import type { DryRun } from '../../domain/reconciliation/reconciliation.js';
import { latenessAt } from '../../domain/payment/books/track.js';
import type { Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import type { Connection, Database } from '../database.js';
import { findAccount } from '../ledger/account.js';
import { queuedRow, WITH_QUEUE, withParts } from '../payment/authorization.js';
import { arrayOf } from '../row.js';
import { batchRemainders, paymentsToRevisit } from './exception.js';
import { tryReport, type Report, type Staged } from './import.js';
import { ownedColumns, ownedLine, preferIndexes } from './line.js';
import { readPayout, unreportedPayouts } from './payout.js';
import { LINE_COLUMNS, readRecords } from './records.js';
import { RETOLD } from './retold.js';
import { NEW_LINES } from './revision.js';

const WAITING = sql.fragment`(due is true or status = 'pending')`;

const NAMES = sql.fragment`processor, kind, payment, alias, withdrawn`;
const LINES_WITH_FRESH = sql.fragment`(select ${NAMES} from holdbook.report_lines union all select ${NAMES} from fresh)`;

interface Trial {
  connection: Connection;
  rules: Rules;
  run: Run;
  now: Instant;
  staged: Staged;
}

async function tryCases(
  { connection, rules, run, now, staged }: Trial,
  cases: readonly Case[],
  revised: readonly (StoredLine & { owner: string | null; joining: boolean })[],
): Promise<Draft[]> {
  const rows = await connection.any(sql.type(queuedRow)`
    select ${WITH_QUEUE} from holdbook.authorizations where id = any(${arrayOf(cases.flatMap((each) => each.authorizationId ?? []))}::text[])`);
  const authorizations = await withParts(connection, rows);
  const payouts = new Map<Case, Awaited<ReturnType<typeof readPayout>>>();
  for (const each of cases)
    if (each.payout) payouts.set(each, await readPayout(connection, run.processor, each.payout));
  const stored = await readRecords(
    connection,
    cases.map((each) => {
      const { lineIds = [], exceptionIds } = payouts.get(each) ?? {};
      const { servicePeriod } = authorizations.get(each.authorizationId ?? '') ?? {};
      return { ...each, servicePeriod, exceptionIds, lineIds: [...each.lineIds, ...lineIds] };
    }),
    false,
  );
  const byId = new Map(revised.map((line) => [`${line.id} ${line.authorizationId ?? line.owner ?? ''}`, line]));
  return cases.map((each, index) => {
    const { lines = [], exceptions = [], journals = [], service } = stored[index] ?? {};
    const own = each.lineIds.flatMap((id) => byId.get(`${id} ${each.authorizationId ?? ''}`) ?? []);
    const joining = new Set<string | null>(own.filter((line) => line.joining).map(({ id }) => id));
    const records = {
      lines: [...lines.filter(({ id }) => !each.lineIds.includes(id)), ...own],
      exceptions: exceptions
        .filter(({ lineId }) => !joining.has(lineId))
        .map((exception) => ({
          ...exception,
          orphaned: exception.orphaned || exception.reconciliationId === staged.replaces,
        })),
      journals,
      service,
    };
    return followCase(
      rules,
      run,
      each,
      { now, authorization: authorizations.get(each.authorizationId ?? ''), records },
      payouts.get(each),
    );
  });
}

/** The report's own cases, and then what it would find late. */
async function* draftsOf(trial: Trial): AsyncGenerator<Draft> {
  const { connection, rules, run } = trial;
  const { processor, late } = run;
  await connection.query(
    sql.unsafe`create index on fresh ((coalesce(payment, '') collate "C")) where alias is not null`,
  );
  await connection.query(sql.unsafe`
    create temporary table planned on commit drop as select ${LINE_COLUMNS}, '' as owner, array[''] as payout, '' collate "C" as place, false as joining from revised limit 0`);
  await connection.query(sql.unsafe`
    insert into planned select *, coalesce(authorization_id, owner, payout[1], id::text) collate "C" as place, false from (
      select line.*, owner, payout from (select ${LINE_COLUMNS} from revised where ${WAITING} union all select ${LINE_COLUMNS} from (${NEW_LINES}) as added) as line
      cross join lateral (select ${ownedColumns(LINES_WITH_FRESH)}) as owned
    ) as line`);
  // A line that leaves its payment is then pending for another, or alone.
  await connection.query(sql.unsafe`
    insert into planned select copy.* from planned, jsonb_populate_record(planned, jsonb_build_object(
      'authorization_id', null, 'status', 'pending', 'counted', false, 'place', coalesce(owner, id::text), 'joining', true)) as copy
    where planned.authorization_id <> coalesce(planned.owner, '') and planned.withdrawn is not true
      and not exists (select from holdbook.exceptions where line_id = planned.id and resolution ->> 'action' = 'match')`);
  await connection.query(sql.unsafe`create index on planned (place)`);
  for (let after = ''; ;) {
    const lines = await connection.any(sql.type(
      storedLine.extend({ ...ownedLine.shape, place: z.string(), joining: z.boolean() }),
    )`
      select * from planned where place > ${after} and place <= (select max(place) from (select place from planned where place > ${after} order by place limit 500) as chunk) order by place`);
    if (lines.length === 0) break;
    yield* await tryCases(trial, casesOf(rules, processor, lines), lines);
    after = lines.at(-1)?.place ?? after;
  }
  const untouched = async (names: readonly string[]): Promise<readonly string[]> =>
    connection.anyFirst(sql.type(z.object({ name: z.string() }))`
      select name from unnest(${arrayOf(names)}::text[]) as name
      where not exists (select from planned where place = name collate "C") and name not in (select unnest(payout) from planned where kind = 'payout')`);
  for (
    let ids, after = '';
    (ids = await paymentsToRevisit(connection, processor, late?.before ?? null, after)).length > 0;
    after = ids.at(-1) ?? after
  )
    yield* await tryCases(
      trial,
      (await untouched(ids)).map((authorizationId) => ({ authorizationId, lineIds: [] })),
      [],
    );
  const payouts = await untouched(await unreportedPayouts(connection, processor, late?.before ?? ''));
  yield* await tryCases(
    trial,
    payouts.map((reference) => ({ payout: [reference], lineIds: [] })),
    [],
  );
}

type Outcome = Pick<DryRun, 'matched' | 'booked' | 'exceptions' | 'changes' | 'open'>;

async function outcomeOf(trial: Trial): Promise<Outcome> {
  const { connection, run, staged } = trial;
  const outcome: Outcome = { matched: 0, booked: 0, exceptions: 0, changes: [], open: [] };
  if (staged.repeats !== null) return outcome;
  const debits = new Map<string, bigint>();
  const leaveOpen = ({
    kind,
    message,
    authorizationId = null,
  }: {
    kind: string;
    message: string;
    authorizationId?: string | null;
  }): void => {
    if (++outcome.exceptions <= 100) outcome.open.push({ kind, message, authorizationId });
  };
  await preferIndexes(connection);
  for await (const { lines, journals, exceptions } of draftsOf(trial)) {
    for (const { status, reconciliationId, withdrawn } of lines)
      if (reconciliationId === staged.id && !withdrawn && (status === 'matched' || status === 'booked'))
        outcome[status] += 1;
    for (const { account, amountMinor } of journals.flatMap(({ legs }) => legs))
      debits.set(account, (debits.get(account) ?? 0n) + amountMinor);
    exceptions.filter(({ status }) => status === 'open').forEach(leaveOpen);
  }
  for (const { message } of await connection.any(sql.type(z.object({ message: z.string() }))`${RETOLD}`))
    leaveOpen({ kind: 'inconsistent', message });
  const columns = sql.fragment`processor, batch, currency, kind, net_minor, withdrawn`;
  const lines = sql.fragment`(select ${columns} from holdbook.report_lines as old where id not in (select id from revised)
    union all select ${columns} from revised where not ${WAITING} union all select ${columns} from planned where not joining)`;
  await connection.query(sql.unsafe`create index on planned (batch)`);
  for (const batch of await batchRemainders(
    connection,
    run.processor,
    sql.fragment`select batch, currency from fresh`,
    lines,
  ))
    if (batch.exceptionIds.length === 0) unevenBatch(batch).forEach(leaveOpen);

  // What is on hold is a promise, and not money.
  for (const [account, debitMinor] of [...debits]
    .filter(([code, total]) => total !== 0n && !/^(holding|customer):/.test(code))
    .sort(([a], [b]) => (a < b ? -1 : 1))) {
    const currency = ((await findAccount(connection, account)) ?? systemAccount(account))?.currency ?? '';
    outcome.changes.push({
      account,
      currency,
      debit: format(greatest(debitMinor, 0n), currency),
      credit: format(greatest(-debitMinor, 0n), currency),
    });
  }
  return outcome;
}

export function dryRun(database: Database, rules: Rules, report: Report): Promise<DryRun | Refusal> {
  return tryReport(database, report, async (connection, staged) => {
    const { processor, actor } = report;
    const { id, lines, alreadyKnown, repeats, replaces, remarks } = staged;
    const now = await readClock(connection);
    const sums = await connection.any(sql.type(z.object({ currency: z.string(), gross: z.bigint(), fee: z.bigint() }))`
      select currency, sum(gross_minor) as gross, sum(fee_minor) as fee from staged group by currency order by currency`);
    const totals = sums.map(({ currency, gross, fee }) => ({
      currency,
      gross: format(gross, currency),
      fee: format(fee, currency),
      net: format(gross - fee, currency),
    }));
    const outcome = await outcomeOf({
      connection,
      rules,
      now,
      staged,
      run: { processor, actor, late: latenessAt(rules.settings, id, now) },
    });
    return {
      dryRun: true,
      processor,
      format: report.format,
      lines,
      alreadyKnown,
      repeats,
      replaces,
      totals,
      ...remarks,
      ...outcome,
    };
  });
}
