import { execFileSync, spawnSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'csv-parse/sync';
import { fillWithSample } from '../../cli/development/sample.js';
import { SETTINGS } from '../support/books.js';
import { dayOf, noonOf } from '../support/days.js';
import { describeNeeding } from '../support/samples.js';
import { useSystem } from '../support/system.js';

const system = useSystem(() => ({ settings: { ...SETTINGS, timeZone: 'America/New_York' } }));
const TEXT = 'one; date:1999-01-01 | two\n    bank:USD  5 USD\r\n2020-01-01 %41 ü\u2028';
const CODES = ['(virtual)', '[balanced]', '* cleared', '! a  b;c', '# d\u00a0\u00a0e', '50%3B', '50;', 'bank'];

beforeAll(async () => {
  await fillWithSample(system, true);
  for (const code of CODES) {
    await system.account({ code, name: 'A; name, type: X' });
    const text = { description: TEXT, reference: 'a, b: c;', kind: 'top;up', metadata: { 'a b: c': TEXT } };
    await system.transfer('bank:USD', code, '1.50', { ...text, effectiveAt: noonOf(3) });
  }
  await system.transfer('bank:KWD', 'fx:KWD', '1.000', { effectiveAt: `${dayOf(9)}T02:00:00Z` });
  await system.transfer('bank:JPY', 'fx:JPY', '1000');
}, 240_000);

async function exported(...args) {
  const { status, stdout, stderr } = await system.cli('export', ...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

test('the sample fills every list and report, and its jobs have run', async () => {
  const lists = 'authorizations refunds disputes journals accounts alerts anomalies exceptions settlements'.split(' ');
  const reports = 'balance-sheet income-statement deferred-revenue end-of-day approvals awaited pending'.split(' ');
  const jobs = 'checks checks-full sweep reconcile recognize rollup end-of-day'.split(' ');
  for (const path of [...lists, ...reports.map((name) => `reports/${name}`), ...jobs.map((job) => `runs?job=${job}`)])
    expect([path, (await system.get(`/${path}`)).data.length > 0]).toEqual([path, true]);
});

test('jsonl has every journal of the period once, as the API gives it', async () => {
  const lines = (await exported('--format', 'jsonl')).trim().split('\n').map(JSON.parse);
  const stored = await system.rows`select id from holdbook.journals order by effective_at, id`;
  expect(lines.map(({ id }) => id)).toEqual(stored.map(({ id }) => id));
  const day = await exported('--format', 'jsonl', '--from', dayOf(3), '--to', dayOf(3));
  const { data } = await system.get(`/journals?from=${dayOf(3)}&to=${dayOf(3)}&limit=1000`);
  expect(day.trim().split('\n').map(JSON.parse)).toEqual(data.reverse());
  expect(await system.cli('export', '--format', 'jsonl', '--from', 'May')).toMatchObject({ status: 1, stdout: '' });
});

describeNeeding(!spawnSync('hledger', ['--version']).error, 'hledger', 'hledger', () => {
  const hledger = (input, ...args) =>
    execFileSync('hledger', ['-f', '-', ...args], {
      input,
      env: { ...process.env, LANG: 'C.UTF-8', LC_ALL: 'C.UTF-8' },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const decoded = (text) => text.replace(/(%[\dA-F]{2})+/g, decodeURIComponent);

  test.each([
    ['the whole ledger', [], ''],
    ['a period', ['--from', dayOf(9), '--to', dayOf(2)], `at=${dayOf(2)}`],
    ['the memo accounts', ['--memo'], 'memo=true'],
  ])('accepts %s with its assertions, and has our trial balance', async (_what, args, query) => {
    const text = await exported('--format', 'hledger', ...args);
    const [, ...rows] = parse(hledger(text, 'balance', '--strict', '--flat', '--no-total', '-O', 'csv'));
    const ours = (await system.get(`/reports/trial-balance?${query}`)).data.map(
      ({ account, debit, credit, currency }) => [account, `${Number(debit) > 0 ? debit : `-${credit}`} ${currency}`],
    );
    expect(rows.map(([account, amount]) => [decoded(account), amount]).sort()).toEqual(ours.sort());
    expect(() => hledger(text.replace(/\n\d{4}-\S+ \* \(.*\n( .*\n)+/, ''), 'check')).toThrow('balance assertion');
  });

  test("reads users' text as text, on its business day", async () => {
    const text = await exported('--format', 'hledger');
    const rows = parse(hledger(text, 'print', 'desc:^top', '-O', 'csv'), { columns: true });
    expect(rows.map(({ date, description, account }) => [date, decoded(description), decoded(account)])).toEqual(
      CODES.flatMap((code) => ['bank:USD', code].map((account) => [dayOf(3), `top;up | ${TEXT}`, account])),
    );
    expect(decoded(hledger(text, 'tags', '^metadata.a%20', '--values'))).toBe(`${TEXT}\n`);
    expect(hledger(text, 'register', 'bank:KWD', '-O', 'csv')).toContain(dayOf(10));
  });
});
