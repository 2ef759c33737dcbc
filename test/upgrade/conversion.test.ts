// What the migrations make of the first release's rows, by the figures of the story in story/both.ts.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../store/database.js';
import { migrate } from '../../store/migration.js';
import { openBooks, unique } from '../support/books.js';
import { adyenRow, csvOf, daysAgo, importText, run, stripeRow, withdraw } from '../support/reports.js';
import { readFixtures, restore } from './fixture.js';
import { convertedRowsOf } from './migration.js';

const fixtureNamed = (name) => readFixtures().find(({ version }) => version === name);
const fixture = fixtureNamed('1-2');
const opened = [];
afterAll(() => Promise.all(opened.map((each) => each.close())));

async function restored(which, before = 'select') {
  const stage = await restore(which);
  await stage.rows(before);
  const database = await connect(stage.databaseUrl);
  opened.push(stage, { close: () => database.end() });
  return { ...stage, database };
}

async function migrated(before) {
  const stage = await restored(fixture, before);
  await migrate(stage.database);
  const books = await openBooks(stage.located(fixture.settings), stage.databaseUrl);
  opened.push(books);
  return { ...books, stage };
}

let books;
beforeAll(async () => (books = await migrated()));

const sweep = () => run(() => books.activities.revisitExceptions('test'));
const banked = async (reference, { rows } = books) =>
  (
    await rows`
      select coalesce(sum(amount_minor), 0)::int / 100 as dollars from holdbook.journals as journal join holdbook.entries on journal_id = journal.id
      where reference = ${reference} and account_id = (select id from holdbook.accounts where code = 'bank:USD')`
  )[0].dollars;
const importLine = (id, into = books) =>
  importText(into, 'stripe', csvOf([stripeRow('payout', -100, { id: `txn_${id}`, source: id })]));

/** Withdraws the report that has the line of this payment, payout or fee. */
async function withdrawLine(name) {
  const [report] = await books.rows`
    select reconciliation_id as id, processor from holdbook.report_lines where ${name} in (payment, part, description) and withdrawn is not true`;
  if (report) await withdraw(books, report);
}

test('it can be cut short after each of its transactions, and run twice at once', async () => {
  const [calm, cut] = [await restored(fixtureNamed('2')), await restored(fixtureNamed('2'))];
  await Promise.all([migrate(calm.database), migrate(calm.database)]);
  const places = [];
  function stopAtNewPlace(_step, place) {
    if (places.includes(place)) return;
    places.push(place);
    throw new Error('Cut short.');
  }
  while ((await migrate(cut.database, stopAtNewPlace).catch(({ message }) => message)) === 'Cut short.');
  expect(places.length).toBeGreaterThan(1);
  expect(await convertedRowsOf(cut)).toEqual(await convertedRowsOf(calm));
});

test('no old shape is left, nor anything that only old processes used', async () => {
  expect(JSON.stringify(await convertedRowsOf(books.stage))).not.toMatch(/seal|bookedEnd|eventCount/);
  const left = await books.rows`
    select relname from pg_class where relnamespace = 'holdbook'::regnamespace and relname in ('migrations', 'authorizations_v1')
    union all select proname from pg_proc where proname in ('begin_batch', 'reject_older_release', 'require_owner')`;
  expect([left, await books.findings()]).toEqual([[], []]);
});

test.each([
  // The payout; then what the bank has of it at first, after a sweep, without its line, and with a right line.
  ['po_event_wrong', 100, 10, 100, 100],
  ['po_event', 100, 100, 100, 100],
  ['po_line', 100, 100, 0, 100],
  ['po_withdrawn', 0, 0, 0, 100],
  ['po_event_line', 100, 100, 100, 100],
  ['po_line_event', 100, 100, 100, 100],
  ['po_failed', 0, 0, 0, 0],
  ['po_paid_failed', 0, 0, 0, 0],
  ['po_line_failed', 0, 0, 0, 0],
])('%s is booked once, whatever comes and goes', async (id, ...expected) => {
  const seen = [await banked(id)];
  for (const step of [sweep, withdrawLine, importLine]) seen.push(await step(id).then(() => banked(id)));
  expect([seen, await books.findings()]).toEqual([expected, []]);
});

test('a payout is not booked again if the stored events were deleted', async () => {
  const other = await migrated('delete from holdbook.webhooks');
  for (const id of ['po_event', 'po_failed']) await importLine(id, other);
  expect([await banked('po_event', other), await banked('po_failed', other)]).toEqual([100, 0]);
});

test.each(['ended-by-a-line', 'ended-by-a-line-touched'])('%s stays ended until its line goes', async (id) => {
  expect(await books.send(id, 'refund', { key: unique(), amount: '1' })).toMatchObject({
    authorization: { status: 'captured', captured: '60.00', released: '40.00' },
  });
  await withdrawLine(id);
  expect(await books.read(id)).toMatchObject({ status: 'held', held: '100.00', captured: '0.00' });
});

test('the fee that was estimated comes back with a withdrawal, although `migrate` knew no settings', async () => {
  expect((await books.read('estimate-overwritten')).fees).toBe('2.10');
  await withdrawLine('estimate-overwritten');
  expect((await books.read('estimate-overwritten')).fees).toBe('1.65');
});

test.each([
  ['fee-told-late', '40.00'],
  ['fee-told-late-touched', '0.00'],
])('%s has its told fee back when the line that covered it goes, and never both', async (id, disputed) => {
  await withdrawLine(id);
  expect(await books.read(id)).toMatchObject({ disputed, fees: '12.00' });
  await importText(books, 'adyen', csvOf([adyenRow('Chargeback', id, -40, { fee: 15 })]));
  expect(await books.read(id)).toMatchObject({ disputed, fees: '15.00' });
  expect(await books.send(id, 'dispute', { id: 'D', status: 'won', fee: '12', key: unique() })).toMatchObject({
    authorization: { disputed: '0.00', fees: '15.00' },
  });
});

test('a refund that failed at Stripe has the fee that Stripe kept', async () => {
  const [{ evidence }] =
    await books.rows`select evidence from holdbook.refunds where authorization_id = 'refund-failed-at-stripe'`;
  expect(evidence.returned).toMatchObject({ grossMinor: '2000', feeMinor: '25' });
});

test('a fee that was dated on its arrival is not taken back before that', async () => {
  await withdrawLine('fee-of-last-month');
  const journals = await books.rows`
    select kind, effective_at = recorded_at as undated from holdbook.journals where kind = 'processor_fee_reversal' and recorded_at > ${daysAgo(0.01)}
    order by id desc limit 1`;
  expect(journals).toEqual([{ kind: 'processor_fee_reversal', undated: true }]);
});

test('an exception about a part that has been settled since is closed by the next sweep', async () => {
  const other = await migrated();
  const statuses = () => other.rows`select status from holdbook.exceptions where authorization_id = 'settled-later'`;
  const before = await statuses();
  await run(() => other.activities.revisitExceptions('test'));
  expect([before, await statuses()]).toEqual([[{ status: 'open' }], [{ status: 'resolved' }]]);
});

test('a capture that was booked without its deferral gets one from the next `recognize`', async () => {
  await run(() => books.activities.recognizeRevenue('test'));
  expect(await books.rows`select deferral from holdbook.authorizations where id = 'captured-later'`).toEqual([
    { deferral: { days: 4, dueOn: null, months: {} } },
  ]);
});

describe('store credit that the second release gave', () => {
  /** The story's sale has given 40.00 to `wallet:ann`. Returns that wallet's change, by each command after `migrate`. */
  async function changesAfter(before, ...commands) {
    const fixture = fixtureNamed('2');
    const stage = await restored(fixture, before);
    await migrate(stage.database);
    const books = await openBooks(stage.located(fixture.settings), stage.databaseUrl);
    opened.push(books);
    const [{ id: capture }] = await books.rows`select id from holdbook.captures where authorization_id = 'sale'`;
    const [first, changes] = [await books.balance('wallet:ann'), []];
    for (const [type, body] of commands) {
      const argument = { key: unique(), ...(body ?? { capture }) };
      expect(await books.send('sale', type, argument)).toMatchObject({ ok: true });
      changes.push((await books.balance('wallet:ann')) - first);
    }
    return [changes, books];
  }

  test('is taken back by what happens after the upgrade', async () => {
    const dispute = (status) => ['dispute', { id: 'd', status }];
    const [changes, books] = await changesAfter('select', dispute('open'), dispute('won'), ['capture_failure']);
    expect([changes, await books.findings()]).toEqual([[-40, 0, -40], []]);
  });

  test('is marked as waived if its capture had failed before the upgrade', async () => {
    const failed = `update holdbook.authorizations set captured_minor = 0, released_minor = authorized_minor, status = 'voided' where id = 'sale'`;
    const [, books] = await changesAfter(failed);
    const waived = await books.rows`select id, clawback from holdbook.authorizations where clawback is not null`;
    expect(waived).toEqual([{ id: 'sale', clawback: { legs: [], waived: true } }]);
  });
});
