// Books in which each test has an `external` processor of its own, with a hold of 100.00, and must leave no difference.
import { afterEach, beforeEach, expect } from 'vitest';
import { MockActivityEnvironment } from '@temporalio/testing';
import { sql } from 'slonik';
import { rulesOf } from '../../activities/change.js';
import { withReport } from '../../processors/files/index.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { storeReport, withdrawReport } from '../../store/reconciliation/import.js';
import { dryRun } from '../../store/reconciliation/trial.js';
import { NOBODY, unique, useBooks } from './books.js';
import { save } from './files.js';

const quiet = { log() {}, trace() {}, debug() {}, info() {}, warn() {}, error() {} };
export const run = (activity) => new MockActivityEnvironment(undefined, { logger: quiet }).run(activity);
export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

/** A row of Adyen's settlement report, by heading. `amount` is signed, and `paid` is an amount in another currency. */
export function adyenRow(
  type,
  payment,
  amount,
  { fee = 0, part = '', at = daysAgo(0), batch = '', paid, currency = 'USD' } = {},
) {
  const sides = (value, name, unit) => ({
    [`${name} Debit (${unit})`]: value < 0 ? (-value).toFixed(2) : '',
    [`${name} Credit (${unit})`]: value < 0 ? '' : value.toFixed(2),
  });
  return {
    'Merchant Account': 'Shop',
    'Psp Reference': payment,
    'Creation Date': at.slice(0, 19).replace('T', ' '),
    Type: type,
    'Modification Reference': part,
    'Gross Currency': paid?.currency ?? currency,
    ...sides(paid?.amount ?? amount, 'Gross', 'GC'),
    'Net Currency': currency,
    ...sides(amount - fee, 'Net', 'NC'),
    'Commission (NC)': fee.toFixed(2),
    'Batch Number': batch,
  };
}

export const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n');

/** A row of Stripe's itemized balance report. */
export const stripeRow = (category, gross, { id = unique('txn'), source = '', payment = '' } = {}) => ({
  balance_transaction_id: id,
  created: daysAgo(0).slice(0, 19).replace('T', ' '),
  currency: 'usd',
  gross: gross.toFixed(2),
  fee: '0.00',
  net: gross.toFixed(2),
  reporting_category: category,
  source_id: source,
  payment_intent_id: payment,
});

function withText(processor, text, settings, use) {
  const about = { processor, source: 'file', actor: NOBODY };
  return withReport(save(text), settings ?? {}, (report) => use({ ...report, ...about }));
}

/** Stores a report, and leaves its lines waiting. */
export const storeText = ({ database }, processor, text, settings) =>
  withText(processor, text, settings, (report) => storeReport(database, report));

export const tryText = (books, processor, text, settings) =>
  withText(processor, text, settings, (report) => dryRun(books.database, rulesOf(books.settings), report));

export async function importText(books, ...report) {
  const { id } = await storeText(books, ...report);
  return run(() => books.activities.reconcileReport(id, 'test'));
}

export async function withdraw(books, report) {
  await withdrawReport(books.database, report, 'Wrong.', NOBODY);
  return run(() => books.activities.reconcileReport(report.id, 'test'));
}

export function useOwnProcessor() {
  const names = Array.from({ length: 60 }, (_, index) => `p${index}`);
  const books = useBooks({
    processors: Object.fromEntries([
      ...names.map((name) => [name, { kind: 'external' }]),
      ['sandbox', { kind: 'sandbox' }],
    ]),
  });
  const own = {};
  const statement = async (name, query) =>
    (await makeStatement(books.database, 'UTC', name, query)).data.filter(
      ({ processor }) => processor === own.processor,
    );
  const follow = (id) => run(() => books.activities.reconcileReport(id, 'test'));
  const exceptions = () =>
    books.rows`select id, kind, status from holdbook.exceptions where processor = ${own.processor} order by id`;

  async function hold(input = {}) {
    own.id = unique();
    const request = { amount: '100', currency: 'USD', processor: own.processor, processorReference: own.id, ...input };
    expect(await books.send(own.id, 'authorize', request)).toMatchObject({ ok: true });
  }

  beforeEach(() => ((own.processor = names.shift()), hold()));
  afterEach(async () =>
    expect((await statement('settlement')).filter(({ difference }) => Number(difference) !== 0)).toEqual([]),
  );
  return {
    books,
    own,
    hold,
    statement,
    importFile: (text, settings) => importText(books, own.processor, text, settings),
    exceptions,
    kinds: async () => (await exceptions()).map(({ kind, status }) => `${kind} ${status}`),
    open: async () => (await exceptions()).filter(({ status }) => status === 'open').map(({ kind }) => kind),
    /** What `work` debits to each account of real money, by its code without the processor. */
    async moved(work) {
      const read = () => books.rows`
        select replace(code, ${`:${own.processor}:`}, ':') as code, sum(case when type in ('asset', 'expense') then balance_minor else -balance_minor end)::int as cents
        from holdbook.accounts where not memo group by 1`;
      const before = new Map((await read()).map(({ code, cents }) => [code, cents]));
      await work();
      const changes = (await read()).map(({ code, cents }) => [code, (cents - (before.get(code) ?? 0)) / 100]);
      return Object.fromEntries(
        changes.filter(([, change]) => change).map(([code, change]) => [code, change.toFixed(2)]),
      );
    },
    receivable: () => books.balance(`receivable:${own.processor}:USD`),
    idOf: async (table) =>
      (
        await books.database.any(
          sql.unsafe`select id from ${sql.identifier(['holdbook', table])} where authorization_id = ${own.id}`,
        )
      )[0].id,
    async send(type, body = {}) {
      const answer = await books.send(own.id, type, { key: unique(), ...body });
      expect(answer).toMatchObject({ ok: true });
      return answer;
    },
    async withdraw(report) {
      expect(await withdraw(books, report)).toMatchObject({ status: 'withdrawn' });
    },
    /** A daily run, by which all that is awaited is late. Nothing is then left in transit. */
    async daysLater() {
      books.settings.reconciliation.missingAfter = '0s';
      await follow(await run(() => books.activities.fetchReport(own.processor, 'test')));
      books.settings.reconciliation.missingAfter = '3d';
      expect((await statement('settlement')).filter(({ inTransit }) => Number(inTransit) !== 0)).toEqual([]);
    },
  };
}
