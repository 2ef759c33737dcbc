import { LIST_PAYOUTS, typesOf, type Format, type Reports } from '../format.js';

const transactions: Format = {
  name: 'shopify',
  title: 'the transactions export of Shopify Payments',
  marks: [
    ['Card Source', 'Payout Status'],
    ['Order', 'Payout Status', 'Available On'],
  ],
  withoutPayouts: `No line has a "Payout ID" that is paid. Export it again once they have. ${LIST_PAYOUTS}`,
  mapping: {
    columns: {
      type: 'Type',
      reference: 'Order',
      currency: 'Currency',
      gross: 'Amount',
      fee: 'Fee',
      net: 'Net',
      paid: 'Presentment Amount',
      paidCurrency: 'Presentment Currency',
      occurredAt: 'Transaction Date',
      batch: 'Payout ID',
    },
    optional: ['Currency', 'Presentment Amount', 'Presentment Currency', 'Payout ID'],
    unit: 'major',
    feeSign: 'positive',
    unsigned: false,
    types: typesOf(
      ['charge', ['charge', 'shop_cash_credit']],
      [{ in: 'refund_reversal', out: 'refund' }, ['refund', 'refund_failure', 'shop_cash_refund_debit']],
      [
        { in: 'dispute_reversal', out: 'dispute' },
        ['chargeback', 'chargeback_won', 'dispute', 'dispute_withdrawal', 'dispute_reversal'],
      ],
      ['fee', ['chargeback_fee', 'chargeback_fee_refund', 'stripe_fee']],
      ['reserve', ['reserve', 'reserved_funds*', 'chargeback_hold*']],
      [{ in: 'payout_reversal', out: 'payout' }, ['payout', 'payout_failure', 'payout_cancellation']],
    ),
    rules: [{ when: { 'Payout Status': 'paid' }, columns: { paidOutAt: 'Payout Date' } }],
  },
};

const advice = 'Export the transactions instead, from the page of the payouts.';

export const SHOPIFY_REPORTS: Reports = {
  formats: [transactions],
  wrong: [
    { title: "Shopify's summary of payouts", marks: [['Payout Date', 'Charges', 'Retried Amount']], advice },
    { title: "Shopify's list of orders", marks: [['Financial Status', 'Lineitem name']], advice },
  ],
};
