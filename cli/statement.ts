import { REPORTS, toCsv, type ReportName } from '../domain/history/statement.js';
import { parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { makeReport } from '../store/history/statement/index.js';
import { withDatabase } from './connections.js';
import { describeReport, print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export interface ReportOptions extends CommonOptions {
  format: 'table' | 'json' | 'csv';
  csv?: boolean;
  memo?: boolean;
}

export async function report(name: string, options: ReportOptions): Promise<void> {
  if (!Object.hasOwn(REPORTS, name))
    throw new Error(`There is no report "${name}": choose from ${Object.keys(REPORTS).join(', ')}.`);
  const given = Object.entries(options).filter(([option]) =>
    ['date', 'from', 'to', 'at', 'knownAt', 'memo'].includes(option),
  );
  const schema = REPORTS[name as ReportName].query;
  const query = parse(schema, Object.fromEntries(given.map(([option, value]) => [option, String(value)])));
  if (isRefusal(query))
    throw new Error(
      `${query.detail} The report ${name} takes: ${Object.keys(schema.shape).join(', ') || 'no options'}.`,
    );
  const setup = readSetup(options);
  const source = { ...setup, databaseUrl: setup.replicaUrl ?? setup.databaseUrl };
  const result = await withDatabase(source, (database) =>
    makeReport(database, setup.settings.timeZone, name as ReportName, query),
  );
  if (isRefusal(result)) throw new Error(result.detail);
  if (options.csv ?? options.format === 'csv') process.stdout.write(toCsv(result));
  else print({ json: options.json ?? options.format === 'json' }, result, describeReport(result));
}
