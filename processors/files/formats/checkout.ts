import { LIST_PAYOUTS, typesOf, type Format, type Reports } from '../format.js';

const settlementBreakdown: Format = {
  name: 'checkout',
  title: "Checkout.com's settlement breakdown",
  marks: [['Gross In Holding Currency'], ['Net In Holding Currency']],
  withoutPayouts: `It does not say when it was paid out. Export it with the column "Payout Date". ${LIST_PAYOUTS}`,
  mapping: {
    columns: {
      type: 'Type',
      reference: 'Payment ID',
      partReference: 'Action ID',
      currency: 'Holding Currency',
      gross: 'Gross In Holding Currency',
      fee: 'Deduction In Holding Currency',
      reserve: 'Reserve In Holding Currency',
      net: 'Net In Holding Currency',
      paid: 'Gross In Processing Currency',
      paidCurrency: 'Processing Currency',
      occurredAt: ['Processed On UTC', 'Processed On'],
      timeZone: 'Timezone',
      batch: 'Payout ID',
      paidOutAt: 'Payout Date',
      description: 'Reference',
    },
    optional: [
      ...['Action ID', 'Reserve In Holding Currency', 'Gross In Processing Currency', 'Processing Currency'],
      ...['Processed On UTC', 'Processed On', 'Timezone', 'Payout ID', 'Payout Date', 'Reference'],
    ],
    unit: 'major',
    round: true,
    feeSign: 'negative',
    unsigned: false,
    types: typesOf(
      [{ in: 'charge', out: 'charge_reversal' }, ['Charge', 'Partial Charge', 'Capture', 'Partial Capture']],
      [{ in: 'refund_reversal', out: 'refund' }, ['Refund', 'Partial Refund']],
      [{ in: 'dispute_reversal', out: 'dispute' }, ['Chargeback*']],
    ),
    // Such are a void, a card's update, and "Merchant Payout", which is only the payout's fee.
    rules: [{ when: { 'Gross In Holding Currency': ['0', '0.00', '0,00'] }, kind: 'fee' }],
  },
};

const advice = 'Export the "Settlement breakdown" report instead.';

export const CHECKOUT_REPORTS: Reports = {
  formats: [settlementBreakdown],
  wrong: [
    { title: "Checkout.com's financial actions report", marks: [['Breakdown Type', 'Holding Currency Amount']] },
    { title: "Checkout.com's payouts report", marks: [['Holding Currency', 'Payout Amount']] },
    { title: "Checkout.com's balance report", marks: [['Holding Currency', 'Opening Available Balance']] },
    { title: "Checkout.com's payments report", marks: [['Action Date UTC', 'Processing Channel Name']] },
  ].map((report) => ({ ...report, advice })),
};
