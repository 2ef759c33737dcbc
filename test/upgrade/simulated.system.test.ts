// The first release under the simulator, and today's build taking over its payments after `migrate`.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../store/migration.js';
import { newDatabase } from '../support/books.js';
import { text } from '../support/files.js';
import { adyenRow, csvOf, storeText, stripeRow } from '../support/reports.js';
import { describeIf } from '../support/samples.js';
import { scratchFolder } from '../support/system.js';
import { readFixtures } from './fixture.js';
import { buildOf, run, TODAY } from './installation.js';
import { loadBuild, PostgresStage } from '../simulator/postgres.js';
import { failuresOf, problemsOf, storyOf } from '../simulator/story.js';

const [{ commit }, { commit: secondCommit }] = readFixtures();
const isInGit = spawnSync('git', ['cat-file', '-e', commit]).status === 0;

/** Where the releases have the modules that have moved since. */
const MOVED = [
  'domain/settings.js',
  'processors/report.js',
  'processors/stripe-webhook.js',
  'store/ledger.js',
  'store/webhook.js',
  'store/reconciliation.js',
  'store/ledger/ledger.js',
  'activities/payment/change.js',
];

async function migrateWith({ folder }, DATABASE_URL) {
  await run(process.execPath, [join(folder, 'dist/cli/main.js'), 'migrate'], {
    cwd: scratchFolder(),
    env: { DATABASE_URL },
  });
  return DATABASE_URL;
}

/** Without what that release has no way to hear: a withdrawal, a second reading, or Adyen's type for a failed capture. */
function fairStory(seed, name) {
  const story = storyOf(seed, `${name}${seed}`, { mistakes: false });
  const fair = story.history.stripe || story.history.movements.every(({ type }) => type !== 'capture_failure');
  return fair ? story : undefined;
}

describeIf(isInGit, `this clone lacks the commit ${commit}`, 'the first release', () => {
  let stage, release, second, today, template;
  const right = new Set();
  beforeAll(async () => {
    [release, today] = [await loadBuild(await buildOf(commit), MOVED), await loadBuild(TODAY)];
    second = await loadBuild(await buildOf(secondCommit), MOVED);
    stage = await PostgresStage.open(release, await migrateWith(release, await newDatabase('template0')));
    template = stage.databaseUrl.split('/').at(-1);
    await stage.use(release, await newDatabase());
  }, 300_000);
  afterAll(() => stage.close());

  const startAfresh = async () => stage.use(release, await newDatabase(template));
  async function upgrade(history) {
    await stage.use(today);
    await migrate(stage.database);
    if (history) await stage.connect(history);
  }

  test('has what it got right left as it is, when the rules go through it again', async () => {
    await startAfresh();
    await failuresOf(24, async (seed) => {
      const story = fairStory(seed, 'r');
      const problems = story && (await problemsOf(stage, story));
      if (problems?.length === 0) right.add(seed);
      return problems;
    });
    expect(right.size).toBeGreaterThan(0);
    const journals = () => stage.rows`select count(*) from holdbook.journals`;
    const before = await journals();
    await upgrade();
    for (const seed of right) {
      await stage.connect(fairStory(seed, 'r').history);
      await stage.rows`update holdbook.report_lines set due = true where processor = ${`r${seed}`}`;
      await stage.revisit();
    }
    expect([await journals(), await stage.rows`select from holdbook.report_lines where due`]).toEqual([before, []]);
  }, 3_600_000);

  test('can hand such a story over at any point', async () => {
    const problems = [];
    for (const seed of right) {
      const story = fairStory(seed, 'h');
      const interlude = () => upgrade(story.history);
      await startAfresh();
      const tellings = story.tellings.toSpliced(seed % (story.tellings.length + 1), 0, { interlude });
      problems.push(...(await problemsOf(stage, { ...story, tellings })), ...(await stage.findings()));
    }
    expect(problems).toEqual([]);
  }, 3_600_000);

  /** The release does `before` in a database of its own, which is then migrated. */
  async function handOver(history, before) {
    await startAfresh();
    await stage.begin(history, []);
    const { name: id } = history;
    const hold = { amount: '100', currency: 'USD', processor: id, processorReference: id };
    if (!history.stripe) await stage.command(id, 'authorize', hold);
    const result = await before(id);
    await upgrade(history);
    return result;
  }
  const report = (...rows) => stage.report({ text: csvOf(rows) });

  test('has the hold that its line raised lowered when that is withdrawn', async () => {
    await stage.withdraw(await handOver({ name: 'raised' }, (id) => report(adyenRow('Settled', id, 1000))));
    expect((await stage.command('raised', 'capture', {})).authorization).toMatchObject({ captured: '100.00' });
  });

  test('keeps a dispute that a line had opened and its caller told, when the line is withdrawn', async () => {
    const opened = await handOver({ name: 'disputed' }, async (id) => {
      await stage.command(id, 'capture', {});
      const imported = await report(adyenRow('Settled', id, 100), adyenRow('Chargeback', id, -100));
      await stage.command(id, 'dispute', { id: 'D', status: 'lost' });
      return imported;
    });
    await stage.withdraw(opened);
    // The estimated fee is back too.
    expect((await stage.look()).books).toEqual({
      'revenue:sales:USD': -10_000,
      'expense:chargebacks:USD': 10_000,
      'expense:fees:disputed:USD': 100,
      'receivable:disputed:USD': -100,
    });
  });

  test('has a payout that it booked on an event back as it was, after a wrong line', async () => {
    const names = { id: 'txn_paid', source: 'po_paid' };
    const payout = { id: names.source, object: 'payout', amount: 10_000, currency: 'usd', status: 'paid' };
    await handOver({ name: 'paid', stripe: true }, () =>
      stage.event('payout.paid', { ...payout, balance_transaction: names.id }),
    );
    await stage.withdraw(await report(stripeRow('payout', -10, names)));
    await report(stripeRow('payout', -100, names));
    expect(await stage.look()).toEqual({ books: { 'bank:USD': 10_000, 'receivable:paid:USD': -10_000 }, open: [] });
  });

  describe('has a payout of 100.00 booked once', () => {
    const line = (type, gross, id, source) => (name) =>
      report(stripeRow(type, gross, { id: `txn_${id}_${name}`, source: source ? `po_${name}` : '' }));
    const event = (type, more) => (name) =>
      stage.event(type, {
        id: `po_${name}`,
        amount: 10_000,
        currency: 'usd',
        balance_transaction: `txn_out_${name}`,
        ...more?.(name),
      });
    const imports = [];
    // A bare line has only its own id, as in an export with Stripe's default columns.
    const STEPS = {
      paid: event('payout.paid'),
      failed: event('payout.failed', (name) => ({ failure_balance_transaction: `txn_back_${name}` })),
      out: line('payout', -100, 'out', true),
      bareOut: line('payout', -100, 'out', false),
      back: line('payout_reversal', 100, 'back', true),
      bareBack: line('payout_reversal', 100, 'back', false),
      withdraw: () => stage.withdraw(imports.pop()),
      deleteEvents: () => stage.rows`delete from holdbook.webhooks`,
    };
    async function play(steps, name) {
      for (const step of steps.split(' ').filter(Boolean)) {
        const result = await STEPS[step](name);
        if (typeof result === 'string') imports.push(result);
      }
    }

    test.each([
      // What the first release was told, what the second was, what comes after `migrate`, and then the bank's balance.
      ['bareOut bareBack out back', '', '', 0],
      ['paid out bareBack back', '', '', 0],
      ['back bareOut out', '', '', 0],
      ['paid out bareBack back', 'withdraw', '', 0],
      ['out paid', 'withdraw', '', 10_000],
      ['out paid', 'withdraw', 'out', 10_000],
      ['failed out', 'deleteEvents', 'back', 0],
      ['paid bareOut', 'deleteEvents', 'withdraw', 10_000],
    ])('after "%s", "%s" and "%s"', async (inFirst, inSecond, afterwards, bank) => {
      const history = { name: 'stripe', stripe: true };
      await startAfresh();
      await stage.begin(history, []);
      await play(inFirst, history.name);
      await migrateWith(second, stage.databaseUrl);
      await stage.use(second);
      await stage.connect(history);
      await play(inSecond, history.name);
      await upgrade(history);
      await play(afterwards, history.name);
      expect([(await stage.look()).books['bank:USD'] ?? 0, await stage.findings()]).toEqual([bank, []]);
    });
  });

  test('runs on if payouts that shared a transaction have lost their events, until a report tells them apart', async () => {
    const history = { name: 'stripe', stripe: true };
    await startAfresh();
    await stage.begin(history, []);
    const tell = (type, id, amount, back) =>
      stage.event(type, {
        id: `po_${id}`,
        amount,
        currency: 'usd',
        balance_transaction: `txn_${id}`,
        failure_balance_transaction: back,
      });
    const bare = (id, gross, type = 'payout') => stripeRow(type, gross, { id: `txn_${id}`, source: '' });
    await tell('payout.paid', 'failing', 800);
    await tell('payout.paid', 'a', 100);
    await report(bare('line', -2));
    await tell('payout.paid', 'b', 400);
    await tell('payout.failed', 'failing', 800, 'txn_back');
    await tell('payout.paid', 'c', 1600);
    // A busy worker would have written all but the first in one transaction, whose notes have one time.
    await stage.rows`alter table holdbook.answers disable trigger append_only`;
    await stage.rows`update holdbook.answers set created_at = now() where created_at > (
      select created_at from holdbook.answers where scope = 'payout:stripe' and key = 'po_failing')`;
    await stage.rows`alter table holdbook.answers enable trigger append_only`;
    await stage.rows`delete from holdbook.webhooks`;
    async function isRefused() {
      await expect(upgrade()).rejects.toThrow(/payouts po_a, po_b, po_c were deleted .* Nothing was changed/);
      await migrateWith(second, stage.databaseUrl);
      await stage.use(second);
      await stage.connect(history);
    }
    await isRefused();
    const sourced = (name, gross, id = `txn_${name}`) => stripeRow('payout', gross, { id, source: `po_${name}` });
    // Lines without their own ids tell nothing apart.
    await stage.withdraw(await report(sourced('a', -1, ''), sourced('c', -16, '')));
    await isRefused();
    // The one that is left has the id that is left.
    await report(sourced('a', -1), sourced('c', -16));
    await upgrade(history);
    const settled = { books: { 'bank:USD': 2300, 'receivable:stripe:USD': -2300 }, open: [] };
    expect(await stage.look()).toEqual(settled);
    await report(bare('a', -1), bare('b', -4), bare('c', -16), bare('failing', -8), bare('back', 8, 'payout_reversal'));
    expect([await stage.look(), await stage.findings()]).toEqual([settled, []]);
  });

  describe('has its lines count once', () => {
    const lines = async (name) =>
      (
        await stage.rows`select kind from holdbook.report_lines where processor = ${name} and withdrawn is not true order by kind`
      )
        .map(({ kind }) => kind)
        .join(' ');

    test.each([
      [
        'adyen-deposit-reserve',
        'charge payout reserve reserve',
        { 'bank:EUR': 6000, 'reserve:NAME:EUR': 3800, 'suspense:NAME:EUR': -10_000 },
      ],
      [
        'adyen-balance-transfer',
        'carry_over carry_over charge',
        { 'receivable:NAME:EUR': 9800, 'suspense:NAME:EUR': -10_000 },
      ],
      ['stripe-fee-tax', 'fee fee reserve reserve', { 'expense:fees:NAME:EUR': 1210, 'receivable:NAME:EUR': -1210 }],
      ['stripe-payout-reconciliation', 'charge charge payout', { 'bank:CHF': 14_550 }],
    ])('in %s, also those that it stored as other', async (sample, kinds, expected) => {
      const [name, report] = [sample, text(sample)];
      // It let this option overrule the zone that the file states.
      await handOver({ name }, () => stage.report({ text: report, timeZone: 'America/New_York' }));
      for (let count = 0; count < 2; count++) await stage.report({ text: report });
      const { books, open } = await stage.look();
      expect([await lines(name), open.length]).toEqual([kinds, kinds.split('charge').length - 1]);
      expect(books).toMatchObject(JSON.parse(JSON.stringify(expected).replaceAll('NAME', name)));
    });

    test('when their fee is read from a column that it did not know', async () => {
      const row = {
        ...adyenRow('Settled', 'fees', 97, { paid: { currency: 'EUR', amount: 90 } }),
        TimeZone: 'CET',
        'Commission (NC)': '',
        'Payment Fees (NC)': '3.00',
      };
      await handOver({ name: 'fees' }, () => report(row));
      await report(row);
      expect([await lines('fees'), (await stage.look()).books]).toMatchObject([
        'charge',
        { 'receivable:fees:USD': 9700 },
      ]);
    });

    test('and its file is still refused under another processor', async () => {
      const report = text('adyen-deposit-reserve').replaceAll('AAAA', 'BBBB');
      await handOver({ name: 'first' }, () => stage.report({ text: report }));
      expect(await storeText(stage, 'second', report)).toMatchObject({ code: 'already_imported' });
    });

    const activity = {
      type: 'Type',
      reference: 'Transaction ID',
      currency: 'Currency',
      gross: 'Gross',
      occurredAt: 'Date',
    };
    const settled = {
      type: 'Transaction Event Code',
      reference: 'Invoice ID',
      currency: 'Gross Transaction Currency',
      gross: 'Gross Transaction Amount',
      occurredAt: 'Transaction Completion Date',
    };

    test.each([
      ['dates', 'paypal-activity', activity, 'charge other refund', 0],
      [
        'ids',
        'paypal-activity',
        { ...activity, reference: 'Reference Txn ID', id: 'Transaction ID' },
        'charge other refund',
        0,
      ],
      ['cents', 'paypal-denied-status', settled, 'charge other', 0],
      ['charges', 'paypal-denied-status', settled, 'charge charge', 1, { T0006: 'charge' }],
    ])(
      'when a built-in format takes over from its mapping of %s',
      async (name, sample, columns, kinds, retold, types = {}) => {
        const report = text(sample).replace(/PP(?=[A-Z]{4}\d)/g, name);
        await handOver({ name }, () => stage.report({ text: report, columns, types }));
        await stage.report({ text: report });
        await stage.report({ text: `${report}\n`, columns, types });
        const open =
          await stage.rows`select from holdbook.exceptions where processor = ${name} and subject like 'retold%' and status = 'open'`;
        expect([await lines(name), Math.min(open.length, 1)]).toEqual([kinds, retold]);
      },
    );
  });
});
