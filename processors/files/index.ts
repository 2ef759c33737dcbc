// Reading a processor's report from a file.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { UnreadableReport, type Line, type Remarks } from '../../domain/evidence/line.js';
import type { ReportSettings } from '../../domain/reconciliation/mapping.js';
import { KINDS } from '../index.js';
import { isBlank } from './cell/index.js';
import { adjusted, checkAdjusted, mappedFormat, type Format } from './format.js';
import { UNCALLED } from './formats/index.js';
import { Headings } from './header.js';
import { inferSpelling, readLines } from './lines.js';
import { proposeMapping, type Proposal } from './proposal.js';
import { describeText, Diagnosis } from './refusal.js';
import { fieldsOf, type Layout } from './source.js';
import { openTable, readHead, type Table } from './table/index.js';

const REPORTS = [...KINDS.flatMap(({ reports }) => reports ?? []), ...UNCALLED];
export const FORMATS = REPORTS.flatMap(({ formats }) => formats);
const WRONG_REPORTS = REPORTS.flatMap(({ wrong = [] }) => wrong);

export interface ReportFile {
  format: string;
  alwaysBatched: boolean | undefined;
  timeZone: string | undefined;
  /** Its times have a column for their zone or their time of day, or its amounts are not in the major unit. */
  readAnew: boolean;
  /** Of its bytes. */
  hash: () => Promise<string>;
  /** Streams the lines, and throws `UnreadableReport` at the first that cannot be read. It can be called again. */
  lines: () => AsyncIterable<Line>;
  /** Once the lines have been read. */
  remarks: () => Remarks;
}

async function hashOf(path: string): Promise<string> {
  const digest = createHash('sha256');
  await pipeline(createReadStream(path), digest);
  return digest.digest('hex');
}

interface Recognized {
  format: Format;
  headings: Headings;
  warning: string | undefined;
}

async function recognize(
  path: string,
  settings: ReportSettings,
): Promise<{ table: Table<Recognized> } | { known: string | undefined; message: string }> {
  const mapped = mappedFormat(settings);
  const formats = FORMATS.map((format) => ({ ...format, mapping: adjusted(format, settings) }));
  const diagnosis = new Diagnosis(mapped, formats, WRONG_REPORTS);
  const table = await openTable(path, (row): Recognized | undefined => {
    const headings = new Headings(row);
    const builtIn = formats.find(({ mapping }) => headings.lacks(mapping).length === 0);
    if (mapped && headings.lacks(mapped.mapping).length === 0) {
      const advice =
        'Holdbook also reads it without a mapping, and then knows its units and the rows that move no money.';
      const warning = builtIn && !settings.unit ? `This is ${builtIn.title}. ${advice}` : undefined;
      return { format: mapped, headings, warning };
    }
    diagnosis.consider(headings);
    if (!builtIn) return undefined;
    checkAdjusted(builtIn);
    const { mappingUnfit } = diagnosis;
    const warning = mappingUnfit && `${mappingUnfit} It was read as ${builtIn.title}, with only the options and types.`;
    return { format: builtIn, headings, warning };
  });
  if (table) return { table };
  const known = describeText(await readHead(path));
  return { known: known ?? diagnosis.known, message: known ?? diagnosis.message };
}

function isReadAnew(layout: Layout): boolean {
  const { mapping, headings } = layout;
  const { timeZone, timeOfDay, occurredAt } = fieldsOf(layout, mapping.columns);
  const zoned = mapping.timeZone !== undefined && occurredAt?.(headings.row).zone !== undefined;
  return zoned || (timeZone ?? timeOfDay) !== undefined || (mapping.unit ?? 'major') !== 'major';
}

/** Recognizes a report by its header, and keeps it open while `use` runs. */
export async function withReport<Result>(
  path: string,
  settings: ReportSettings,
  use: (report: ReportFile) => Promise<Result>,
): Promise<Result> {
  const found = await recognize(path, settings);
  if (!('table' in found)) throw new UnreadableReport(found.message);
  const { table } = found;
  try {
    const { format, headings, warning } = table.recognized;
    const { name, mapping, alwaysBatched } = format;
    const given = { mapping, headings, above: table.above.filter((row) => !isBlank(row)) };
    const layout = { ...given, mapping: { ...mapping, ...(await inferSpelling(table, given)) } };
    let remarks: Remarks | undefined;
    return await use({
      format: name,
      alwaysBatched,
      timeZone: mapping.timeZone,
      readAnew: isReadAnew(layout),
      hash: () => hashOf(path),
      lines: () => readLines(table, format, layout, (all) => (remarks = all)),
      remarks() {
        if (!remarks) throw new Error('The lines must be read first.');
        return { ...remarks, warnings: [...remarks.warnings, ...(warning ? [warning] : [])] };
      },
    });
  } finally {
    table.close();
  }
}

/** The mapping that a file is read with, or else one that its header suggests. Its lines need not be readable yet. */
export async function mappingFor(path: string, settings: ReportSettings): Promise<Proposal & { format?: string }> {
  const found = await recognize(path, settings);
  if ('table' in found) {
    found.table.close();
    const { format, warning } = found.table.recognized;
    return { format: format.name, mapping: format.mapping, notes: warning ? [warning] : [] };
  }
  if (found.known !== undefined) throw new UnreadableReport(found.known);
  const proposal = await proposeMapping(path, settings);
  return settings.columns ? { ...proposal, notes: [found.message, ...proposal.notes] } : proposal;
}
