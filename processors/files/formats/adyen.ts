import { typesOf, type Format, type Reports } from '../format.js';

const PAYOUTS = ['MerchantPayout'];
const RETURNED_PAYOUTS = ['BankInstructionReturned', 'MerchantPayoutReversed'];
const FEES = {
  commission: 'Commission (NC)',
  markup: 'Markup (NC)',
  scheme: 'Scheme Fees (NC)',
  interchange: 'Interchange (NC)',
};
const NOTHING = ['', '0', '0.00', '0,00'];

const settlementDetails: Format = {
  name: 'adyen',
  title: "Adyen's settlement details report",
  marks: [
    ['Psp Reference', 'Net Credit (NC)'],
    ['Psp Reference', 'Gross Credit (GC)'],
    ['Modification Reference', 'Batch Number'],
  ],
  alwaysBatched: true,
  mapping: {
    columns: {
      type: 'Type',
      reference: 'Psp Reference',
      partReference: 'Modification Reference',
      currency: 'Net Currency',
      net: { credit: 'Net Credit (NC)', debit: 'Net Debit (NC)' },
      fee: Object.values(FEES),
      ...FEES,
      paid: { credit: 'Gross Credit (GC)', debit: 'Gross Debit (GC)' },
      paidCurrency: 'Gross Currency',
      occurredAt: 'Creation Date',
      timeZone: 'TimeZone',
      // Each merchant account numbers its own batches. A spreadsheet may give the number decimals.
      batch: {
        join: [['Merchant Account', { value: 'batch' }], { column: 'Batch Number', matches: '^(.*?)(?:[.,]0+)?$' }],
      },
      description: 'Merchant Reference',
    },
    optional: [
      ...Object.values(FEES),
      ...[
        'Payment Fees (NC)',
        'Modification Reference',
        'TimeZone',
        'Batch Number',
        'Merchant Account',
        'Merchant Reference',
      ],
    ],
    unit: 'major',
    feeSign: 'positive',
    unsigned: false,
    types: typesOf(
      ['charge', ['Settled', 'SettledBulk', 'SettledInstallment']],
      ['charge_reversal', ['SettledReversed', 'CaptureFailed']],
      ['refund', ['Refunded', 'RefundedBulk', 'RefundedInstallment']],
      ['refund_reversal', ['RefundedReversed', 'RefundFailed']],
      ['dispute', ['Chargeback', 'SecondChargeback']],
      ['dispute_reversal', ['ChargebackReversed']],
      ['fee', ['Fee', 'MiscCosts', 'PaymentCost', 'SettleCost', 'AuthorisationSchemeFee', 'InvoiceDeduction']],
      ['payout', PAYOUTS],
      ['payout_reversal', RETURNED_PAYOUTS],
      ['reserve', ['DepositCorrection', 'ReserveAdjustment']],
      ['carry_over', ['Balancetransfer']],
    ),
    rules: [
      {
        when: { Type: '*Externally*', 'Net Credit (NC)': NOTHING, 'Net Debit (NC)': NOTHING },
        skip: 'settled by another acquirer',
      },
      // Without a payment, the modification reference is free text. A payout's starts with its id.
      {
        when: { 'Psp Reference': '', Type: [...PAYOUTS, ...RETURNED_PAYOUTS] },
        columns: { partReference: { column: 'Modification Reference', matches: '^TX\\w+' } },
      },
      {
        when: { 'Psp Reference': '' },
        columns: { partReference: { value: '' }, description: ['Modification Reference', 'Merchant Reference'] },
      },
      // This column is the sum of the four.
      {
        when: Object.fromEntries(Object.values(FEES).map((name) => [name, ''])),
        columns: { fee: 'Payment Fees (NC)' },
      },
    ],
  },
};

const advice = 'Export the "Settlement details" report instead, which has what Adyen has settled and paid out.';

export const ADYEN_REPORTS: Reports = {
  formats: [settlementDetails],
  wrong: [
    { title: "Adyen's payment accounting report", marks: [['Psp Reference', 'Record Type', 'Main Amount']] },
    { title: "Adyen's received payment details report", marks: [['Psp Reference', 'Risk Scoring']] },
    { title: "Adyen's dispute report", marks: [['Dispute PSP Reference', 'Dispute Amount']] },
    { title: "Adyen's aggregate settlement report", marks: [['Journal Type', 'Num Txs']] },
    { title: "Adyen's advancements report", marks: [['Psp Reference', 'Sub Payment Variant']] },
    { title: "a report of Adyen's balance platform", marks: [['BalancePlatform', 'BalanceAccount']] },
  ].map((report) => ({ ...report, advice })),
};
