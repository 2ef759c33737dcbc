// The statements add up on one basis, whatever the currency, split or batch.
import { describe, expect, test } from 'vitest';
import { makeStatement } from '../../store/history/statement/index.js';
import { listSettlements } from '../../store/reconciliation/settlement.js';
import { adyenRow, csvOf, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, statement, importFile } = useOwnProcessor();
const line = (type, amount, more) =>
  adyenRow(type, ['Fee', 'MerchantPayout'].includes(type) ? '' : own.id, amount, more);
const report = (...rows) => importFile(csvOf(rows));

describe('one basis', () => {
  test('takes a chargeback in another currency from revenue in its own, through fx', async () => {
    await hold({ currency: 'CZK' });
    await send('capture');
    const inShekels = (type, amount) =>
      line(type, amount, { currency: 'ILS', paid: { currency: 'CZK', amount: Math.sign(amount) * 100 } });
    await report(inShekels('Settled', 15), inShekels('Chargeback', -15.2));
    const { data } = await makeStatement(books.database, 'UTC', 'revenue');
    expect(data.filter(({ currency }) => currency !== 'USD' && currency !== 'EUR')).toMatchObject([
      { currency: 'CZK', sales: '100.00', chargebacks: '100.00', net: '0.00' },
    ]);
    expect(await books.balances('fx:CZK', 'fx:ILS', `receivable:${own.processor}:ILS`)).toEqual([
      '0.00',
      '-0.20',
      '-0.20',
    ]);
  });

  test('counts a split to the fee account as captured', async () => {
    const splits = [
      { account: `expense:fees:${own.processor}:USD`, amount: '3' },
      { account: 'revenue:sales:USD', amount: '97' },
    ];
    await send('capture', { splits });
    expect([await statement('fees'), await statement('settlement')]).toMatchObject([
      [{ captured: '100.00', captureFees: '0.00' }],
      [{ captured: '100.00' }],
    ]);
  });

  test('shows each of two payouts in a batch with its own amount', async () => {
    const batch = { batch: '7' };
    await report(line('Settled', 100, batch), line('MerchantPayout', -60, batch), line('MerchantPayout', -40, batch));
    const { data } = await listSettlements(books.database, { limit: 9, processor: own.processor });
    expect(data.map(({ paidOut, remainder }) => [paidOut, remainder]).sort()).toEqual([
      ['40.00', '0.00'],
      ['60.00', '0.00'],
    ]);
  });
});
