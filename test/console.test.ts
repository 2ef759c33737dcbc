import { existsSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { createKey } from '../store/key.js';
import { CARD, eventually, unique } from './support/books.js';
import { describeIf } from './support/samples.js';
import { useSystem } from './support/system.js';

const executablePath = [
  process.env.HOLDBOOK_CHROMIUM,
  '/usr/bin/chromium',
  '/usr/bin/google-chrome',
  chromium.executablePath(),
].find((path) => path && existsSync(path));
const HTML = '<img src=x onerror=alert(1)>';

describeIf(
  executablePath ?? process.env.CI,
  'no Chromium was found; HOLDBOOK_CHROMIUM names one',
  'the console',
  () => {
    const system = useSystem(() => ({ environment: { TEMPORAL_UI_URL: 'http://127.0.0.1:8233' } }));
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
      const [seller, wallet] = [await system.account(), await system.account()];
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

    test('an anomaly arrives without a reload, and is resolved', async () => {
      await click('Anomalies', 'link');
      await page.getByLabel('Kind').selectOption('velocity');
      await see('No anomaly matches');
      await Promise.all(Array.from({ length: 11 }, () => system.hold({ customer: HTML, amount: '1.23' })));
      await see('11 payments in a minute');
      await expectSound();
      await click('Resolve');
      await page.getByLabel('Note').fill('Known.');
      await click('Resolve it');
      await see('No anomaly matches');
    });

    test('a report is uploaded, and its exception is booked', async () => {
      const account = await system.account({ type: 'revenue' });
      await click('Reconciliation', 'link');
      await click('Upload a report');
      await page.getByRole('dialog').getByLabel('Processor').selectOption('adyen');
      const csv = `sandbox_id,type,payment,subject,currency,gross,fee,net,created_at\n${unique()},capture,${HTML},,USD,7,0,7,2026-03-14`;
      await page
        .getByLabel('CSV or xlsx')
        .setInputFiles({ name: 'report.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
      await click('Reconcile it');
      await see(`capture of 7.00 USD (${HTML})`);
      await click('Resolve');
      await page.getByLabel('Action').selectOption('book');
      await page.getByLabel('The account').fill(account);
      await expectSound();
      await click('Book it');
      await see('There are no open exceptions');
      expect(await system.balance(account)).toBe('7.00');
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

    test('a link signs an auditor in, who sees no buttons that act', async () => {
      const id = await system.hold();
      await page.goto(`${system.url}/#key=${await createKey(system.database, 'audit', 'auditor')}`);
      await see('audit · auditor');
      expect(page.url()).toBe(`${system.url}/#/`);
      await page.goto(`${system.url}/#/authorizations/${id}`);
      await see('Timeline');
      expect(await page.locator('main button').count()).toBe(0);
    });
  },
);
