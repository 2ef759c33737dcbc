import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { simulate } from '../bench/shop.js';
import { backtest } from '../domain/risk/model/backtest.js';
import { createKey } from '../store/key.js';
import { storeModel } from '../store/risk/model.js';
import { CARD, eventually, SETTINGS, unique } from './support/books.js';
import { describeNeeding } from './support/samples.js';
import { useSystem } from './support/system.js';

const executablePath = [
  process.env.HOLDBOOK_CHROMIUM,
  '/usr/bin/chromium',
  '/usr/bin/google-chrome',
  chromium.executablePath(),
].find((path) => path && existsSync(path));
const HTML = '<img src=x onerror=alert(1)>';

describeNeeding(executablePath, 'Chromium, which HOLDBOOK_CHROMIUM can name', 'the console', () => {
  const system = useSystem(() => ({
    settings: { ...SETTINGS, risk: { mode: 'review' } },
    environment: { TEMPORAL_UI_URL: 'http://127.0.0.1:8233' },
  }));
  const errors = [];
  let browser, page;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
  });
  afterAll(() => browser.close());

  const click = (name, role = 'button') => page.getByRole(role, { name, exact: true }).first().click();
  const see = (text) => page.getByText(text).first().waitFor();
  async function expectSound() {
    await page.locator('[aria-busy]').first().waitFor({ state: 'detached' });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    const serious = violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .map(({ id, nodes }) => [id, nodes[0].html]);
    expect({ serious, errors, images: await page.locator('img').count() }).toEqual({
      serious: [],
      errors: [],
      images: 0,
    });
  }

  test('an operator signs in, finds a hold and captures it by keyboard', async () => {
    const id = `order/7 ${HTML}`;
    await system.holdbook.authorize({ ...CARD, id, metadata: { [HTML]: HTML } });
    await page.goto(system.url);
    await expectSound();
    await page.getByLabel('API key').fill(await createKey(system.database, 'ana', 'operator'));
    await page.keyboard.press('Enter');
    await see('Open holds by age');
    await expectSound();

    await click('Authorizations', 'link');
    await page.getByLabel('Search').fill('ONERROR');
    await page.keyboard.press('Enter');
    await expectSound();
    await click(id, 'link');
    await see(`Metadata: ${HTML}`);
    expect(await page.getByText('Open the workflow').getAttribute('href')).toContain(
      `/workflows/${encodeURIComponent(`authorization:${id}`)}`,
    );
    await page.getByRole('button', { name: 'Capture' }).press('Enter');
    await page.getByLabel('Amount').fill('60.00');
    await system.send(id, 'increment', { total: '150' });
    await see('150.00 USD is held');
    await see('Capture 60.00 USD');
    await expectSound();
    expect((await system.read(id)).status).toBe('held');
    await page.getByLabel('Amount').press('Enter');
    await see('57.96');
    expect(await system.read(id)).toMatchObject({ captured: '60.00', released: '90.00' });
    await expectSound();
  });

  test('a refund whose answer is lost is tried again under its key', async () => {
    await page.route('**/refunds', async (route) => (await route.fetch(), route.abort()), { times: 1 });
    await click('Refund');
    await page.getByLabel('Amount').fill('10');
    await click('Refund 10 USD');
    await see('Trying again is safe');
    await page.reload();
    await click('Refund (outcome unknown)');
    await click('Try again: Refund 10 USD');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect(await system.balance('revenue:refunds:USD')).toBe('-10.00');
    expect(errors.splice(0)).toEqual([expect.stringContaining('ERR_FAILED')]);
  });

  test("a hold is extended, raised, lowered and abandoned, and one seller's share becomes store credit", async () => {
    const [seller, wallet] = [await system.account(), await system.account({ code: unique('wallets:w') })];
    const splits = [seller, 'revenue:sales:USD'].map((account) => ({ account, amount: '50' }));
    const id = await system.hold({ autoCapture: 'deadline', splits });
    await system.send(id, 'capture', { amount: '40', final: false, key: 'k' });
    await page.goto(`${system.url}/#/authorizations/${id}`);
    await see('Automatic capture');
    for (const [button, label, value, confirmation, event] of [
      ['Extend', 'New life', '14d', 'Keep it for 14d in all', 'Extended'],
      ['Raise', 'New total', '150', 'Raise it to 150 USD', 'Incremented'],
      ['Lower', 'New total', '90', 'Lower it to 90 USD', 'Decremented'],
      ['Abandon', 'Note', HTML, 'End it in the books', 'Abandoned'],
    ]) {
      await click(button);
      await page.getByLabel(label).fill(value);
      await expectSound();
      await click(confirmation);
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
      await page.getByRole('cell', { name: event, exact: true }).waitFor();
    }
    await click('Refund');
    await page.getByLabel('Amount').fill('15');
    await page.getByLabel('Taken from').selectOption(seller);
    await page.getByLabel('store credit').fill(wallet);
    await click(`Refund 15 USD from ${seller} to ${wallet}`);
    await see(`15.00 USD · to ${wallet}`);
    await expectSound();
    expect([await system.balances(seller, wallet), (await system.read(id)).released]).toEqual([
      ['5.00', '15.00'],
      '50.00',
    ]);
  });

  test('a refund that waits for a worker shows on its payment, until it is done', async () => {
    const id = await system.hold({ autoCapture: 'now' });
    await page.goto(`${system.url}/#/authorizations/${id}`);
    await see('Timeline');
    await system.worker.stop('SIGTERM');
    const answer = system.http('POST', `/authorizations/${id}/refunds`, { amount: '20' }, { 'idempotency-key': HTML });
    const pending = page.getByRole('row').filter({ hasText: 'Not sent yet' });
    expect(await pending.innerText()).toMatch(/Refund\s+20\.00/);
    await expectSound();
    await system.startWorker().started;
    await pending.waitFor({ state: 'detached' });
    expect(await page.getByRole('row').filter({ hasText: HTML }).innerText()).toMatch(/Refund\s+20\.00.*Done/is);
    await answer;
  });

  test('an anomaly arrives without a reload, and is resolved', async () => {
    await click('Anomalies', 'link');
    await page.getByLabel('Kind').selectOption('velocity');
    await see('No anomaly matches');
    await Promise.all(Array.from({ length: 11 }, () => system.hold({ customer: HTML, amount: '1.23' })));
    await see('11 payments in a minute');
    await expectSound();
    await click('Resolve');
    await page.getByLabel('Outcome').selectOption('false_positive');
    await page.getByLabel('Note').fill('Known.');
    await click('Resolve it');
    await see('No anomaly matches');
  });

  async function upload(...amounts) {
    const rows = amounts.map((amount) => `${unique()},capture,${HTML}${amount},,USD,${amount},0,${amount},2026-03-14`);
    const csv = ['sandbox_id,type,payment,subject,currency,gross,fee,net,created_at', ...rows].join('\n');
    await page
      .getByLabel('CSV or xlsx')
      .setInputFiles({ name: 'report.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
    await click('Preview it');
    await see('Nothing is booked yet');
  }

  test('a report is previewed and booked, its exceptions are resolved together, and it is withdrawn', async () => {
    const account = await system.account({ type: 'revenue' });
    await click('Reconciliation', 'link');
    await click('Upload a report');
    await page.getByRole('dialog').getByLabel('Processor').selectOption('adyen');
    await upload(99);
    // Another file needs a preview of its own.
    await upload(7, 8, 9);
    await see(`capture of 7.00 USD (${HTML}7)`);
    await expectSound();
    expect((await system.get('/reconciliations?processor=adyen')).data).toEqual([]);
    await click('Reconcile it');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });

    await click('Missing in ledger', 'link');
    await see('No payment has this line');
    await expectSound();
    await click('Resolve');
    await page.getByLabel('Action').selectOption('dismiss');
    await page.getByLabel('Note').fill('Known.');
    await click('Dismiss it');
    await see('Dismissed');
    const left = await system.balance('suspense:adyen:USD');
    const { suspense } = (await system.get('/exceptions?status=dismissed')).data[0];

    await click('Reconciliation', 'link');
    await page.getByRole('checkbox').nth(1).check();
    await page.getByRole('checkbox').first().check();
    await click('Resolve the 2 selected');
    await page.getByLabel('Action').selectOption('book');
    await page.getByLabel('The account').fill(account);
    await expectSound();
    await click('Book all 2');
    await see('There are no open exceptions');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect([left, await system.balance('suspense:adyen:USD')]).toEqual(['-24.00', suspense[0].amount]);

    await click('Withdraw');
    await page.getByLabel('Note').fill('Wrong file.');
    await click('Withdraw it');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await see('Withdrawn by ana');
    expect(await system.balances(account, 'suspense:adyen:USD')).toEqual(['0.00', '0.00']);
  });

  test('a payment is found by its metadata, and an alert is acknowledged', async () => {
    const id = await system.hold({ autoCapture: 'now', metadata: { basket: 'a=b&c' } });
    await system.send(id, 'dispute', { id: HTML, status: 'open', dueBy: new Date().toISOString() });
    await click('Authorizations', 'link');
    await page.getByLabel('Metadata').fill('basket=a=b&c');
    await click('Apply');
    await eventually(async () => expect(await page.locator('tbody a').allInnerTexts()).toEqual([id]));
    const download = page.waitForEvent('download');
    await click('Download CSV');
    expect(readFileSync(await (await download).path(), 'utf8').match(/^[^,\n]+/gm)).toEqual(['id', id]);
    for (const [name, text] of [
      ['Disputes', 'Overdue'],
      ['Refunds', 'Succeeded'],
      ['Alerts', 'Dispute opened'],
      ['Overview', 'Dispute opened'],
    ]) {
      await click(name, 'link');
      await page.getByRole('cell').getByText(text).first().waitFor();
      await expectSound();
    }
    expect([await page.locator('canvas').count(), await page.getByText('/v1/').count()]).toEqual([3, 0]);
    await page.getByRole('row', { name: 'Dispute opened' }).getByRole('button').click();
    await click('Acknowledge it');
    await page.getByRole('row', { name: 'Dispute opened' }).waitFor({ state: 'hidden' });
  });

  test('an admin locks a month, and a journal is then refused in it, and posted and reversed after it', async () => {
    await page.goto(`${system.url}/#key=${system.key}`);
    await see('admin');
    await page.goto(`${system.url}/#/month-end?month=2026-02`);
    await click('Lock February 2026');
    await expectSound();
    await click('Lock through 2026-02-28');
    await see('Reopen February 2026');

    await click('Journals', 'link');
    await click('Post a journal');
    const typed = { 'Account 1': 'bank:EUR', 'Debit 1': '5', 'Account 2': 'fx:EUR', 'Credit 2': '5' };
    for (const [label, value] of Object.entries({ ...typed, 'Effective on': '2026-02-28' }))
      await page.getByLabel(label).fill(value);
    await expectSound();
    await click('Post it');
    await see('The books are locked');
    expect(errors.splice(0)).toEqual([expect.stringContaining('422')]);
    await page.getByLabel('Effective on').fill('');
    await click('Post it');
    await click('Manual', 'link');
    expect(await system.balance('bank:EUR')).toBe('5.00');
    await click('Reverse');
    await click('Reverse it');
    await see('Reversed by');
    await expectSound();
    expect(await system.balance('bank:EUR')).toBe('0.00');
  });

  test('an account shows its balance as of a moment, and every report opens', async () => {
    for (const [day, amount] of [
      ['01', '1000'],
      ['03', '234.50'],
      ['05', '1'],
    ])
      await system.transfer('bank:USD', 'fx:USD', amount, { effectiveAt: `2026-03-${day}T12:00:00Z` });
    await click('Accounts', 'link');
    await expectSound();
    await click('bank:USD', 'link');
    await page.getByLabel('As of').fill('2026-03-04T00:00');
    await click('Apply');
    await eventually(async () =>
      expect(await page.getByText('Balance as picked').locator('..').innerText()).toContain('1,234.50'),
    );
    await page.locator('canvas').waitFor();
    await expectSound();

    await click('Reports', 'link');
    const download = page.waitForEvent('download');
    await click('Download CSV');
    expect((await download).suggestedFilename()).toBe('trial-balance.csv');
    for (const tab of await page.locator('.tabs a').all()) {
      await tab.click();
      await page.getByRole('heading', { name: await tab.innerText() }).waitFor();
      await expectSound();
    }
  });

  test('the model shows its curve, and a hold that it flags is found to be fraud in the review queue', async () => {
    await click('Risk model', 'link');
    await see('No model is in use');
    const shop = { seed: 1, start: 0, days: 50, payments: 600, customers: 20, merchants: 5, stolen: 0, crooked: 0 };
    const past = simulate(shop).map((each, index) => (index % 10 ? each : { ...each, amountMinor: 150, fraud: true }));
    await storeModel(system.database, backtest(past, [], 'USD', system.settings.risk).training.model, undefined);
    await see('In use: version 1');
    await page.locator('canvas').waitFor();
    await expectSound();

    const id = await system.hold({ customer: unique(), amount: '1.50' });
    await click('Review queue', 'link');
    await see('What weighed most');
    await expectSound();
    await click('Resolve');
    expect(
      await page.getByLabel('Outcome').evaluate((choice) => [choice.value, choice.checkValidity(), choice.length]),
    ).toEqual(['', false, 3]);
    await page.getByLabel('Outcome').selectOption('fraud');
    await page.getByLabel('Note').fill(HTML);
    await click('Resolve it');
    await see('It will not be captured');
    await click(id, 'link');
    await see('by model 1');
    await see('Under review');
    await click('Mark');
    await page.getByLabel('It was').selectOption('not_fraud');
    await page.getByLabel('Note').fill('The holder rang.');
    await expectSound();
    await click('Mark it as not fraud');
    await see('The holder rang.');
    await eventually(async () => expect((await system.read(id)).underReview).toBe(false));
  });

  test('an admin erases a customer, and confirms what a recovery has suspended', async () => {
    const id = await system.hold({ customer: HTML, description: 'For Zelda', autoCapture: '1h' });
    await createKey(system.database, 'till', 'checkout');
    await system.rows`update holdbook.api_keys set suspended = true where name = 'till'`;
    await system.rows`update holdbook.authorizations set recovery = '{"suspended": true}' where id = ${id}`;
    await page.goto(`${system.url}/#key=${await createKey(system.database, 'ada', 'admin')}`);
    await click('Erasures', 'link');
    await click('Erase a person');
    await page.getByLabel('Its id or code').fill(HTML);
    await expectSound();
    await click(`Erase the customer ${HTML} for good`);
    await page.getByText('What stays').click();
    await expectSound();
    expect((await system.read(id)).description).toBeNull();

    await click('Recovery', 'link');
    await see('till');
    await expectSound();
    await click('Confirm');
    await click('Confirm the key till');
    await see('No key is suspended.');
    await click(id, 'link');
    await page.getByText('Suspended', { exact: true }).waitFor();
    await page.goBack();
    const lost = await system.hold();
    await system.rows`update holdbook.authorizations set recovery = '{"suspended": true, "hasLoss": true}' where id = ${lost}`;
    await page.reload();
    await page.getByText('known to have lost something: 1.').waitFor();
    await click('Confirm all');
    await click('Confirm 0 keys and 1 hold');
    await page.getByRole('link', { name: id }).waitFor({ state: 'detached' });
    await click('Confirm');
    await click(`Confirm the hold ${lost}`);
    await see('No hold is suspended.');
  });

  test('a link signs an auditor in, who sees no buttons that act', async () => {
    const id = await system.hold();
    await page.goto(`${system.url}/#key=${await createKey(system.database, 'audit', 'auditor')}`);
    await see('audit · auditor');
    expect(page.url()).toBe(`${system.url}/#/`);
    await page.goto(`${system.url}/#/authorizations/${id}`);
    await see('Timeline');
    expect(await page.locator('main button').count()).toBe(0);
  });
});
