import { once } from 'node:events';
import { statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureRunning, reconciliationRun, withdrawalRun } from '../client/start.js';
import { toActor, type Actor } from '../domain/actor.js';
import { tabulate, toCsv, toTable } from '../domain/history/statement.js';
import { parse, storable } from '../domain/input.js';
import { isUuid } from '../domain/ledger/account.js';
import { money } from '../domain/money.js';
import { inconsistencyOf, viewLine, type Line } from '../domain/reconciliation/line.js';
import { withdrawBody, type DryRun } from '../domain/reconciliation/reconciliation.js';
import { isRefusal, type Refusal } from '../domain/refusal.js';
import { reportSettingsOf, spelling, type ReportSettings, type Settings, type Spelling } from '../domain/settings.js';
import { BEGINNING } from '../domain/time.js';
import { withReport } from '../processors/files/index.js';
import { kindNamed } from '../processors/index.js';
import { SANDBOX_COLUMNS } from '../processors/sandbox/format.js';
import { sandboxLines } from '../processors/sandbox/gateway.js';
import { newId } from '../store/id.js';
import { listExceptions } from '../store/reconciliation/exception.js';
import { readSince } from '../store/payment/processor.js';
import { storeReport, withdrawReport } from '../store/reconciliation/import.js';
import { findReconciliation } from '../store/reconciliation/reconciliation.js';
import { dryRun } from '../store/reconciliation/trial.js';
import { withDatabase } from './connections.js';
import { print, showProgress } from './output.js';
import { withWorker } from './run.js';
import { readSetup, type CommonOptions } from './setup.js';

export type FileOptions = CommonOptions & Spelling & { processor?: string; dryRun?: boolean };

function readOptions(
  file: string,
  settings: Settings,
  { processor, decimal, dateOrder, timeZone }: FileOptions,
): Partial<ReportSettings> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file ${file}.`);
  const given = parse(spelling, JSON.parse(JSON.stringify({ decimal, dateOrder, timeZone })));
  const options = isRefusal(given) || processor === undefined ? given : reportSettingsOf(settings, processor, given);
  if (isRefusal(options)) throw new Error(options.detail);
  return options;
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

async function summarize(lines: AsyncIterable<Line>): Promise<ReturnType<typeof tabulate> & { problems: string[] }> {
  const kinds = new Map<
    string,
    { currency: string; kind: string; count: number; gross: bigint; fee: bigint; net: bigint }
  >();
  const batches = new Map<string, { batch: string; currency: string; netMinor: bigint; kinds: Set<string> }>();
  const problems: string[] = [];
  for await (const line of lines) {
    const { currency, kind, batch, grossMinor, feeMinor, netMinor } = line;
    const { count = 0, gross = 0n, fee = 0n, net = 0n } = kinds.get(`${currency} ${kind}`) ?? {};
    kinds.set(`${currency} ${kind}`, {
      currency,
      kind,
      count: count + 1,
      gross: gross + grossMinor,
      fee: fee + feeMinor,
      net: net + grossMinor - feeMinor,
    });
    const problem = inconsistencyOf(line);
    if (problem && problems.length < 1000) problems.push(`Line ${line.line} is inconsistent. ${problem}`);
    if (batch === null) continue;
    const sofar = batches.get(`${currency} ${batch}`) ?? { batch, currency, netMinor: 0n, kinds: new Set() };
    batches.set(`${currency} ${batch}`, {
      ...sofar,
      netMinor: sofar.netMinor + netMinor,
      kinds: sofar.kinds.add(kind),
    });
  }
  for (const { batch, currency, netMinor, kinds: held } of batches.values()) {
    if (netMinor !== 0n && held.has('payout') && held.size > 1)
      problems.push(`The batch ${batch} does not net to zero: ${money(netMinor, currency)} is left after its payout.`);
  }
  const rows = [...kinds].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
  return {
    ...tabulate(['currency', 'kind', 'count', 'gross', 'fee', 'net'], rows, ['count', 'gross', 'fee', 'net']),
    problems,
  };
}

export function inspect(file: string, options: FileOptions): Promise<void> {
  return withReport(file, readOptions(file, readSetup(options).settings, options), async ({ format, lines }) => {
    // The whole file is read before anything is printed, so that a broken line leaves no half result.
    const { columns, data, totals, problems } = await summarize(lines());
    if (!options.json) {
      const rows = [...data, ...totals.map((total) => ({ ...total, kind: 'all' }))];
      return write(
        [
          `Format: ${format}`,
          toTable(columns, rows),
          ...problems.map((problem) => problem.replace(/\p{Control}/gu, ' ')),
        ].join('\n\n') + '\n',
      );
    }
    await write(`{"format":${JSON.stringify(format)},"lines":[`);
    let separator = '\n';
    for await (const line of lines()) {
      await write(separator + JSON.stringify(viewLine(line)));
      separator = ',\n';
    }
    await write(`\n],${JSON.stringify({ totals, byKind: data, problems }).slice(1)}\n`);
  });
}

const commandLine = (): Actor => toActor({ keyName: `command line (${userInfo().username})` });

function unlessRefused<Result>(result: Result | Refusal): Result {
  if (isRefusal(result)) throw new Error(result.detail);
  return result;
}

function describeDryRun({
  lines,
  matched,
  booked,
  alreadyKnown,
  exceptions,
  repeats,
  replaces,
  totals,
  changes,
  open,
}: DryRun): string {
  return [
    `Nothing was stored. Of ${lines} lines, ${matched} would be matched and ${booked} booked as fees or payouts, and ${alreadyKnown} are already known. It would leave ${exceptions} exceptions.`,
    repeats && `These lines were imported before, as ${repeats}.`,
    replaces && `It would replace ${replaces}, an earlier reading of this file.`,
    toTable(['currency', 'gross', 'fee', 'net'], totals),
    changes.length > 0 && toTable(['account', 'currency', 'debit', 'credit'], changes),
    open.length > 0 && toTable(['kind', 'message'], open.slice(0, 20)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export async function withdraw(id: string, options: CommonOptions & { note: string }): Promise<void> {
  const { note } = unlessRefused(parse(withdrawBody, { note: options.note }));
  await withDatabase(readSetup(options), async (database) => {
    const report = isUuid(id) ? await findReconciliation(database, id) : undefined;
    if (!report) throw new Error(`There is no reconciliation ${id}. /v1/reconciliations lists them.`);
    await withWorker(options, async (temporal) => {
      await withdrawReport(database, report, note, commandLine());
      await (await ensureRunning(temporal, ...withdrawalRun(report.id))).result();
    });
    const result = await findReconciliation(database, id);
    if (result?.status !== 'withdrawn')
      throw new Error('Some of its lines were set aside, and will be tried again. The alerts say why.');
    print(
      options,
      result,
      `Withdrew ${result.source}, with ${result.lines} lines, from ${result.processor}. It can be imported again.`,
    );
  });
}

export async function reconcile(file: string, options: FileOptions & { processor: string }): Promise<void> {
  const setup = readSetup(options);
  const reading = readOptions(file, setup.settings, options);
  const { processor } = options;
  await withDatabase(setup, async (database) => {
    const began = await readSince(database, setup.settings, processor);
    const about = { processor, began, source: `file ${storable(basename(file))}`, actor: commandLine() };
    if (options.dryRun) {
      const rules = { settings: setup.settings, kindNamed, newId };
      const result = unlessRefused(
        await withReport(file, reading, (report) => dryRun(database, rules, { ...report, ...about })),
      );
      print(options, result, describeDryRun(result));
      return;
    }
    await withWorker(options, async (temporal) => {
      const { id, repeated } = unlessRefused(
        await withReport(file, reading, (report) => storeReport(database, { ...report, ...about })),
      );
      const finished = (await ensureRunning(temporal, ...reconciliationRun(id))).result().then(() => true);
      for (let done = false; !done;) {
        done = await Promise.race([finished, sleep(2000, false, { ref: false })]);
        const { lines = 0, pending = 0 } = (await findReconciliation(database, id)) ?? {};
        showProgress(lines - pending, lines, 'lines');
      }
      const result = await findReconciliation(database, id);
      const { data: open, nextCursor } = await listExceptions(database, {
        reconciliation: id,
        status: 'open',
        limit: 20,
      });
      const { lines = 0, matched = 0, booked = 0, alreadyKnown = 0, exceptions = 0 } = result ?? {};
      const summary = `${lines} lines: ${matched} matched, ${booked} booked as fees or payouts, ${alreadyKnown} already known, ${exceptions} exceptions.`;
      const text = [
        repeated && 'These lines were imported before, and count once. That run had:',
        result?.replaces && `It replaces ${result.replaces}, an earlier reading of this file.`,
        `${summary} Its id is ${id}.`,
        open.length > 0 &&
          toTable(
            ['id', 'kind', 'message'],
            open.map(({ id: each, kind, message }) => ({ id: each, kind, message })),
          ),
        nextCursor && 'The rest are at /v1/exceptions.',
      ];
      print(options, { ...result, repeated }, text.filter(Boolean).join('\n'));
    });
  });
}

export function sandboxReport(options: CommonOptions & { processor: string }): Promise<void> {
  return withDatabase(readSetup(options), async (database) => {
    const columns = Object.values(SANDBOX_COLUMNS);
    await write(toCsv({ columns, data: [] }));
    for await (const line of sandboxLines(database, options.processor, BEGINNING)) {
      const { transactionId, type, currency, gross, fee, net, occurredAt } = viewLine(line);
      const cells = [transactionId, type, line.payment, line.part, currency, gross, fee, net, occurredAt];
      await write(
        toCsv(
          { columns, data: [Object.fromEntries(columns.map((column, index) => [column, cells[index]]))] },
          { header: false },
        ),
      );
    }
  });
}
