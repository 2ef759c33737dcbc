// Reading a report without a server.
import { statSync } from 'node:fs';
import { tabulate, toTable, type Row } from '../domain/history/statement.js';
import { parse } from '../domain/input.js';
import { format, money } from '../domain/money.js';
import { inconsistencyOf, viewLine, type Line, type Remarks } from '../domain/evidence/line.js';
import { reportOptions, type ReportOptions, type ReportSettings } from '../domain/reconciliation/mapping.js';
import { isRefusal } from '../domain/refusal.js';
import { reportSettingsOf, type Settings } from '../domain/settings.js';
import { mappingFor, withReport } from '../processors/files/index.js';
import { write } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export type FileOptions = CommonOptions & ReportOptions & { processor?: string; dryRun?: boolean; mapping?: boolean };

export function readOptions(
  file: string,
  settings: Settings,
  { processor, decimal, dateOrder, timeZone, currency }: FileOptions,
): ReportSettings {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file ${file}.`);
  const given = parse(reportOptions, JSON.parse(JSON.stringify({ decimal, dateOrder, timeZone, currency })));
  const options = isRefusal(given) || processor === undefined ? given : reportSettingsOf(settings, processor, given);
  if (isRefusal(options)) throw new Error(options.detail);
  return options;
}

const oneLine = (text: string): string => text.replace(/\p{Control}/gu, ' ');

export function describeRemarks({ skipped, warnings }: Pick<Remarks, 'skipped' | 'warnings'>): string[] {
  const reasons = Object.entries(skipped).map(([reason, count]) => `${reason} (${count})`);
  return [
    ...(reasons.length > 0 ? [`Rows skipped: ${reasons.join(', ')}.`] : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].map(oneLine);
}

interface Batch {
  batch: string;
  currency: string;
  netMinor: bigint;
  kinds: Set<string>;
  paidOutAt?: string | null | undefined;
}

async function summarize(
  lines: AsyncIterable<Line>,
): Promise<ReturnType<typeof tabulate> & { problems: string[]; payouts: Row[]; unknownTypes: string[] }> {
  const kinds = new Map<
    string,
    { currency: string; kind: string; count: number; gross: bigint; fee: bigint; net: bigint }
  >();
  const [batches, unknownTypes] = [new Map<string, Batch>(), new Set<string>()];
  const problems: string[] = [];
  for await (const line of lines) {
    const { currency, kind, batch, grossMinor, feeMinor, netMinor, paidOutAt } = line;
    const { count = 0, gross = 0n, fee = 0n, net = 0n } = kinds.get(`${currency} ${kind}`) ?? {};
    kinds.set(`${currency} ${kind}`, {
      currency,
      kind,
      count: count + 1,
      gross: gross + grossMinor,
      fee: fee + feeMinor,
      net: net + grossMinor - feeMinor,
    });
    if (kind === 'other' && unknownTypes.size < 100) unknownTypes.add(line.type);
    const problem = inconsistencyOf(line);
    if (problem && problems.length < 1000) problems.push(`Line ${line.line} is inconsistent. ${problem}`);
    if (batch === null) continue;
    const sofar = batches.get(`${currency} ${batch}`) ?? { batch, currency, netMinor: 0n, kinds: new Set() };
    batches.set(`${currency} ${batch}`, {
      ...sofar,
      netMinor: sofar.netMinor + netMinor,
      kinds: sofar.kinds.add(line.reversal ? 'reversal' : kind),
      paidOutAt: sofar.paidOutAt ?? paidOutAt,
    });
  }
  const payouts: Row[] = [];
  for (const { batch, currency, netMinor, kinds: held, paidOutAt } of batches.values()) {
    if (netMinor !== 0n && held.has('payout') && held.size > 1)
      problems.push(`The batch ${batch} does not net to zero: ${money(netMinor, currency)} is left after its payout.`);
    if (paidOutAt && !held.has('payout'))
      payouts.push({ batch, currency, amount: format(netMinor, currency), paidOutAt });
  }
  const rows = [...kinds].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
  return {
    ...tabulate(['currency', 'kind', 'count', 'gross', 'fee', 'net'], rows, ['count', 'gross', 'fee', 'net']),
    ...{ problems, payouts, unknownTypes: [...unknownTypes] },
  };
}

/** Indented, with what is short on one line. */
function readableJson(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value, null, 1).replace(/\n */g, ' ');
  if (typeof value !== 'object' || value === null || flat.length + indent.length <= 100) return flat;
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + readableJson(item, inner)).join(',\n')}\n${indent}]`;
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{\n${members.map(([key, item]) => `${inner}${JSON.stringify(key)}: ${readableJson(item, inner)}`).join(',\n')}\n${indent}}`;
}

/** The mapping goes to standard output, and what is said of it to standard error. */
async function printMapping(file: string, settings: ReportSettings): Promise<void> {
  const { format: name, mapping, notes } = await mappingFor(file, settings);
  await write(`${readableJson(mapping)}\n`);
  const origin = name === undefined ? [] : [`This is the mapping in use, of the format ${name}.`];
  for (const note of [...origin, ...notes, 'In holdbook.json, it goes under processors.NAME.report.'])
    console.error(oneLine(note));
}

export function inspect(file: string, options: FileOptions): Promise<void> {
  const { settings } = readSetup(options);
  const reading = readOptions(file, settings, options);
  const configured = Object.entries(settings.processors).filter(([, { report }]) => Object.keys(report).length > 0);
  if (options.processor === undefined && configured.length > 0)
    console.error(`The report settings of ${configured.map(([name]) => name).join(', ')} apply only with --processor.`);
  if (options.mapping) return printMapping(file, reading);
  return withReport(file, reading, async ({ format: name, lines, remarks }) => {
    // The whole file is read before anything is printed, so that a broken line leaves no half result.
    const { columns, data, totals, payouts, unknownTypes, problems: ofLines } = await summarize(lines());
    const { skipped, warnings, faults } = remarks();
    const problems = [...faults.map((fault) => `${fault} It cannot be imported like this.`), ...ofLines];
    if (!options.json) {
      const parts = [
        `Format: ${name}`,
        toTable(columns, [...data, ...totals.map((total) => ({ ...total, kind: 'all' }))]),
        payouts.length > 0 && toTable(['batch', 'currency', 'amount', 'paidOutAt'], payouts),
        unknownTypes.length > 0 &&
          oneLine(
            `Lines of the kind "other" become exceptions. The setting "types" can give theirs a kind: ${unknownTypes.join(', ')}.`,
          ),
        ...describeRemarks({ skipped, warnings }),
        ...problems.map(oneLine),
      ];
      return write(`${parts.filter(Boolean).join('\n\n')}\n`);
    }
    await write(`{"format":${JSON.stringify(name)},"lines":[`);
    let separator = '\n';
    for await (const line of lines()) {
      await write(separator + JSON.stringify(viewLine(line)));
      separator = ',\n';
    }
    const summary = { totals, byKind: data, payouts, unknownTypes, skipped, warnings, problems };
    await write(`\n],${JSON.stringify(summary).slice(1)}\n`);
  });
}
