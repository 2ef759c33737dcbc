// Reading files from the command line, and over HTTP.
import { expect, test } from 'vitest';
import { SETTINGS } from '../support/books.js';
import { save, text } from '../support/files.js';
import { useSystem } from '../support/system.js';

const columns = { type: 'Type', reference: 'Id', gross: 'Amount', occurredAt: 'Date' };
const system = useSystem(() => ({
  settings: {
    processors: { ...SETTINGS.processors, cents: { kind: 'external', report: { columns, currency: 'USD' } } },
  },
}));
const upload = (report, query) =>
  system.http('POST', `/reconciliations?${query}`, report, { 'content-type': 'text/csv' });

test('inspect, the dry run and the result all say that whole numbers may be cents', async () => {
  const report = 'Type,Id,Amount,Date\nfee,,-250,2026-03-04\nfee,,0,2026-03-05\n';
  const remarks = { warnings: [expect.stringMatching(/may be cents/)], skipped: { 'no money moved': 1 } };
  const path = save(report);
  for (const command of [['inspect'], ['reconcile', '--dry-run'], ['reconcile']])
    expect((await system.cli(...command, path, '--processor', 'cents')).stdout).toMatch(
      /no money moved \(1\).*Warning: .*may be cents/s,
    );
  const { body } = await upload(report, 'processor=cents');
  expect([
    body,
    await system.get(`/reconciliations/${body.id}`),
    (await upload(report, 'processor=cents&dryRun=true')).body,
  ]).toMatchObject([remarks, remarks, remarks]);
  expect((await system.cli('inspect', path)).stderr).toMatch(/settings of cents apply only with --processor/);
});

test('inspect --mapping prints settings that read the file alike', async () => {
  const path = save(text('paypal-activity'));
  const report = JSON.parse((await system.cli('inspect', path, '--mapping')).stdout);
  const config = save(JSON.stringify({ processors: { copy: { kind: 'external', report } } }));
  const inspect = async (...more) => JSON.parse((await system.cli('inspect', path, '--json', ...more)).stdout);
  const builtIn = await inspect();
  expect(builtIn).toMatchObject({ totals: [{ net: '87.09' }], skipped: { memo: 1 } });
  expect(await inspect('--config', config, '--processor', 'copy')).toEqual({ ...builtIn, format: 'mapped' });
});

test('an upload can name its currency, and a wrong file is a 422 that says what it is', async () => {
  expect(
    (await upload(text('square-no-currency'), 'processor=adyen&currency=cad&dryRun=true')).body.totals,
  ).toMatchObject([{ currency: 'CAD', net: '26.20' }]);
  for (const [name, detail] of [
    ['bank-statement.mt940', /bank statement/],
    ['stripe-default-columns', /source_id.*Nothing was booked/],
  ])
    expect(await upload(text(name), 'processor=adyen')).toMatchObject({
      status: 422,
      body: { detail: expect.stringMatching(detail) },
    });
});

test("a reserve's code is taken only for a processor of the settings", async () => {
  const create = (code) => system.http('POST', '/accounts', { code, type: 'liability', currency: 'USD' });
  expect([await create('reserve:adyen:USD'), await create('reserve:seller-7:USD')]).toMatchObject([
    { body: { code: 'reserved_account' } },
    { status: 201 },
  ]);
});
