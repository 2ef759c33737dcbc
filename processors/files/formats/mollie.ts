import type { Rule } from '../../../domain/reconciliation/mapping.js';
import { LIST_PAYOUTS, type Format, type Reports } from '../format.js';

/** It has no column for a row's type, which its method, its id or its description tells. */
const typed = (when: Rule['when'], value: string): Rule => ({ when, columns: { type: { value } } });

const settlement: Format = {
  name: 'mollie',
  title: "Mollie's transactions export",
  marks: [
    ['Consumer BIC', 'Amount refunded'],
    ['Consumer name', 'Settlement reference'],
  ],
  withoutPayouts: `It has no lines for payouts. ${LIST_PAYOUTS}`,
  mapping: {
    columns: {
      type: 'Payment method',
      // A refund or a chargeback has only its own id.
      reference: { column: 'ID', matches: '^tr_.*' },
      partReference: 'ID',
      currency: 'Settlement currency',
      gross: 'Settlement amount',
      paid: 'Amount',
      paidCurrency: 'Currency',
      occurredAt: 'Date',
      batch: 'Settlement reference',
      description: 'Description',
    },
    optional: ['Description'],
    aliases: {
      Date: ['Datum'],
      'Payment method': ['Betaalmethode'],
      Currency: ['Valuta'],
      Amount: ['Bedrag'],
      Description: ['Omschrijving'],
      'Settlement currency': ['Uitbetalingsvaluta'],
      'Settlement amount': ['Uitbetalingsbedrag'],
      'Settlement reference': ['Uitbetalingsreferentie'],
    },
    unit: 'major',
    unsigned: false,
    types: {
      payment: { in: 'charge', out: 'other' },
      refund: { in: 'refund_reversal', out: 'refund' },
      chargeback: { in: 'dispute_reversal', out: 'dispute' },
      fee: 'fee',
      rollingreserve: 'reserve',
      '': 'other',
    },
    rules: [
      {
        when: {
          Status: ['open', 'pending', 'authorized', 'expired', 'cancel*ed', 'failed'],
          'Settlement reference': '',
        },
        skip: 'not completed',
      },
      { when: { 'Settlement amount': '', 'Settlement currency': '' }, skip: 'not settled by Mollie' },
      typed({ 'Payment method': 'refund' }, 'refund'),
      typed({ 'Payment method': 'chargeback' }, 'chargeback'),
      typed({ ID: 're_*' }, 'refund'),
      typed({ ID: 'chb_*' }, 'chargeback'),
      typed({ ID: ['tr_*', 'cpt_*'] }, 'payment'),
      typed({ ID: '', Description: ['*fees*', '*kosten*', 'Invoice Compensation*'] }, 'fee'),
    ],
    byKind: { charge: { id: 'ID' } },
  },
};

export const MOLLIE_REPORTS: Reports = {
  formats: [settlement],
  wrong: [
    {
      title: "Mollie's balance report",
      marks: [['Transaction type', 'Transaction reference', 'Consumer bank account']],
      advice: "Export a settlement's transactions instead.",
    },
  ],
};
