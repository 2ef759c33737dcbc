// Trying, refusing and withdrawing a report, and bad items among good ones, on a running service.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, SETTINGS, unique } from '../support/books.js';
import { adyenRow, csvOf } from '../support/reports.js';
import { useSystem } from '../support/system.js';
import { uploadsTo } from './upload.js';

const system = useSystem(() => ({
  settings: { processors: { ...SETTINGS.processors, absurd: { kind: 'external' } } },
}));
const { upload, withdraw, state, payment } = uploadsTo(system);

test('a dry run says what the import then does, and stores nothing', async () => {
  const rows = [
    adyenRow('Settled', await payment(), 100, { fee: 2 }),
    adyenRow('Settled', unique(), 7),
    adyenRow('MerchantPayout', '', -50),
  ];
  const count = () =>
    system.rows`select (select count(*) from holdbook.report_lines) as lines, (select count(*) from holdbook.reconciliations) as runs, count(*) from holdbook.events`;
  const [before, stored] = [await state(), await count()];
  const counts = { lines: 3, matched: 1, booked: 1, exceptions: 1, alreadyKnown: 0 };
  expect(await upload(rows, 'processor=adyen&dryRun=true')).toMatchObject({
    status: 200,
    body: {
      ...counts,
      totals: [{ currency: 'USD', gross: '57.00', fee: '2.00', net: '55.00' }],
      open: [{ kind: 'missing_in_ledger' }],
      changes: [
        { account: 'bank:USD', debit: '50.00' },
        { account: 'expense:fees:adyen:USD', debit: '2.00' },
        { account: 'receivable:adyen:USD', credit: '45.00' },
        { account: 'suspense:adyen:USD', credit: '7.00' },
      ],
    },
  });
  const file = join(system.cwd, 'report.csv');
  writeFileSync(file, csvOf(rows));
  expect(await system.cli('reconcile', file, '--processor', 'adyen', '--dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Nothing was stored.*bank:USD/s),
  });
  expect([await state(), await count()]).toEqual([before, stored]);

  const { body } = await upload(rows);
  expect(body).toMatchObject(counts);
  expect((await upload(rows, 'processor=adyen&dryRun=true')).body).toMatchObject({
    repeats: body.id,
    alreadyKnown: 3,
    changes: [],
  });
});

test('a file is refused under a second processor until it is withdrawn from the first', async () => {
  const [rows, before] = [[adyenRow('MerchantPayout', '', -123.45)], await state()];
  const { id } = (await upload(rows, 'processor=bank-cards')).body;
  for (const query of ['processor=adyen', 'processor=adyen&dryRun=true'])
    expect(await upload(rows, query)).toMatchObject({
      status: 409,
      body: { code: 'already_imported', detail: expect.stringContaining(id) },
    });

  expect(await withdraw(id, {})).toMatchObject({ status: 422, body: { field: 'note' } });
  expect(await withdraw(unique())).toMatchObject({ status: 404 });
  expect(await system.cli('withdraw', id, '--note', 'Not theirs.')).toMatchObject({ status: 0 });
  const again = await withdraw(id);
  expect([again.body, again.headers.get('idempotent-replayed'), await state()]).toMatchObject([
    { status: 'withdrawn', withdrawal: { note: 'Not theirs.' } },
    'true',
    before,
  ]);
  expect((await system.get('/reconciliations?status=withdrawn')).data).toMatchObject([{ id }]);
  expect((await system.get('/settlements?processor=bank-cards')).data).toEqual([]);
  expect(await upload(rows)).toMatchObject({ status: 201, body: { booked: 1 } });
});

test('a hold that a withdrawn line had ended is open again, and has its workflow', async () => {
  const id = await payment(false);
  await withdraw((await upload([adyenRow('Settled', id, 100)])).body.id);
  await eventually(async () =>
    expect(await system.handle(id).query('state')).toMatchObject({ status: 'held', held: '100.00' }),
  );
  expect(await system.holdbook.void(id)).toMatchObject({ ok: true });
});

test('ids in the amount column are exceptions that post nothing, and the other lines are booked', async () => {
  const rows = Array.from({ length: 300 }, (_, index) => ({
    ...adyenRow('Settled', unique(), 1),
    'Gross Credit (GC)': 881_234_567_890_000 + index,
    'Net Credit (NC)': 881_234_567_890_000 + index,
  }));
  const { status, body } = await upload([...rows, adyenRow('Fee', '', -2)], 'processor=absurd');
  expect([status, body, await system.balance('receivable:absurd:USD')]).toMatchObject([
    201,
    { exceptions: 300, booked: 1, pending: 0 },
    '-2.00',
  ]);
  expect(await system.cli('run', 'reconcile')).toMatchObject({ status: 0 });
});

test('a payment that cannot be read is set aside, and its line is booked once it can', async () => {
  const [bad, good] = [await payment(), await payment()];
  await system.rows`update holdbook.authorizations set processor_kind = 'unheard-of' where id = ${bad}`;
  const { body } = await upload([bad, good].map((id) => adyenRow('Settled', id, 100, { fee: 1 })));
  expect([body, await system.alerts(bad)]).toMatchObject([
    { status: 'completed', matched: 1, pending: 1 },
    ['set_aside'],
  ]);
  await system.rows`update holdbook.authorizations set processor_kind = 'external' where id = ${bad}`;
  await system.cli('run', 'sweep');
  expect(await system.get(`/reconciliations/${body.id}`)).toMatchObject({ matched: 2, pending: 0 });
});

test('a date that has not begun is refused', async () => {
  expect(await system.cli('run', 'reconcile', '--date', '2099-01-01')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has not begun'),
  });
});

test('a difference is a failed check, an alert and a metric', async () => {
  const metric = async () =>
    /^holdbook_settlement_differences (\d+)/m.exec(
      await (await fetch(`${system.url}/metrics`, { headers: { authorization: `Bearer ${system.key}` } })).text(),
    )[1];
  await system.transfer('bank:USD', 'receivable:adyen:USD', '12.34');
  for (const command of [['run', 'checks'], ['verify']])
    expect(await system.cli(...command)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/receivable:adyen:USD.*-12.34 USD/),
    });
  expect((await system.get('/alerts?kind=check_difference')).data).toMatchObject([{ account: 'receivable:adyen:USD' }]);
  await eventually(async () => expect(await metric()).toBe('1'));
  await system.transfer('receivable:adyen:USD', 'bank:USD', '12.34');
  expect(await system.cli('run', 'checks')).toMatchObject({ status: 0 });
  await eventually(async () => expect(await metric()).toBe('0'));
});
