import { LIST_PAYOUTS, type Format, type Reports } from '../format.js';

/** Its totals count these too, and they never reach the balance at Square. */
const TENDERS = ['Cash', 'Other Tender', 'Square Gift Card'];
const elsewhere = TENDERS.map((minus) => ({ minus }));
/** A sale that was paid in parts lists them all. */
const FIRST = '^[^,]+';

const transactions: Format = {
  name: 'square',
  title: "Square's transactions export",
  marks: [
    ['Total Collected', 'Gross Sales'],
    ['Total Collected', 'Net Total'],
  ],
  withoutPayouts: `It has no lines for deposits. ${LIST_PAYOUTS}`,
  mapping: {
    columns: {
      id: 'Transaction ID',
      type: 'Event Type',
      reference: { column: 'Payment ID', matches: FIRST },
      gross: ['Total Collected', ...elsewhere],
      fee: 'Fees',
      net: ['Net Total', ...elsewhere],
      occurredAt: 'Date',
      timeOfDay: 'Time',
      timeZone: 'Time Zone',
      batch: { column: 'Deposit ID', matches: FIRST },
    },
    optional: [...TENDERS, 'Deposit ID', 'Transaction Status'],
    unit: 'major',
    feeSign: 'negative',
    unsigned: false,
    types: { Payment: 'charge', Refund: 'refund' },
    rules: [{ when: { 'Transaction Status': ['Void*', 'Cancel*', 'Failed', 'Declined'] }, skip: 'not completed' }],
  },
};

const advice = 'Export "Transactions CSV" instead, which has each payment with its fees.';

export const SQUARE_REPORTS: Reports = {
  formats: [transactions],
  wrong: [{ title: "Square's item detail export", marks: [['Price Point Name', 'Gross Sales']], advice }],
};
