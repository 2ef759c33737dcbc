import { STATEMENTS, toCsv, type StatementName } from '../domain/history/statement.js';
import { parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { makeStatement } from '../store/history/statement/index.js';
import { withDatabase } from './connections.js';
import { describeStatement, print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export interface StatementOptions extends CommonOptions {
  format: 'table' | 'json' | 'csv';
  csv?: boolean;
  memo?: boolean;
}

export async function printStatement(name: string, options: StatementOptions): Promise<void> {
  if (!Object.hasOwn(STATEMENTS, name))
    throw new Error(`There is no report "${name}": choose from ${Object.keys(STATEMENTS).join(', ')}.`);
  const given = Object.entries(options).filter(([option]) =>
    ['date', 'from', 'to', 'at', 'knownAt', 'memo', 'depth', 'by'].includes(option),
  );
  const schema = STATEMENTS[name as StatementName].query;
  const query = parse(schema, Object.fromEntries(given.map(([option, value]) => [option, String(value)])));
  if (isRefusal(query))
    throw new Error(
      `${query.detail} The report ${name} takes: ${Object.keys(schema.shape).join(', ') || 'no options'}.`,
    );
  const setup = readSetup(options);
  const source = { ...setup, databaseUrl: setup.replicaUrl ?? setup.databaseUrl };
  const result = await withDatabase(source, (database) =>
    makeStatement(database, setup.settings.timeZone, name as StatementName, query),
  );
  if (isRefusal(result)) throw new Error(result.detail);
  if (options.csv ?? options.format === 'csv') process.stdout.write(toCsv(result));
  else print({ json: options.json ?? options.format === 'json' }, result, describeStatement(result));
}
