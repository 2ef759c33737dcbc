import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureRunning, reconciliationRun, withdrawalRun } from '../client/start.js';
import { toCsv, toTable } from '../domain/history/statement.js';
import { parse, storable } from '../domain/input.js';
import { isUuid } from '../domain/ledger/account.js';
import { viewLine } from '../domain/evidence/line.js';
import { withdrawBody, type DryRun } from '../domain/reconciliation/reconciliation.js';
import { isRefusal, type Refusal } from '../domain/refusal.js';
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
import { commandLine } from './actor.js';
import { withDatabase } from './connections.js';
import { describeRemarks, readOptions, type FileOptions } from './inspect.js';
import { print, showProgress, write } from './output.js';
import { withWorker } from './run.js';
import { readSetup, type CommonOptions } from './setup.js';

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
  ...remarks
}: DryRun): string {
  return [
    `Nothing was stored. Of ${lines} lines, ${matched} would be matched and ${booked} booked as fees or payouts, and ${alreadyKnown} are already known. It would leave ${exceptions} exceptions.`,
    repeats && `These lines were imported before, as ${repeats}.`,
    replaces && `It would replace ${replaces}, an earlier reading of this file.`,
    ...describeRemarks(remarks),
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
      const { id, repeated, remarks } = unlessRefused(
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
        ...describeRemarks(remarks),
        open.length > 0 &&
          toTable(
            ['id', 'kind', 'message'],
            open.map(({ id: each, kind, message }) => ({ id: each, kind, message })),
          ),
        nextCursor && 'The rest are at /v1/exceptions.',
      ];
      print(options, { ...result, ...remarks, repeated }, text.filter(Boolean).join('\n'));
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
