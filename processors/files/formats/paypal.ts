import type { Mapping, Rule, TextSource } from '../../../domain/reconciliation/mapping.js';
import type { Format, Reports } from '../format.js';
import { BY_CODE, BY_NAME, DEPOSITS, HOLDS, NO_MONEY, PAYMENTS, WITHDRAWALS } from './paypal-types.js';

/**
 * A sale is named by its own id, and points at its authorization. Its refunds and chargebacks point at the sale. A hold and its
 * release may share an id, as may a withdrawal and its return, so those lines are known by their other columns.
 */
function byKind(related: string): Mapping['byKind'] {
  const unnamed = { id: { value: '' } };
  // An id with a hyphen is a subscription's, an agreement's or an invoice's.
  const authorization: TextSource = { column: related, matches: '^(?:O-)?[^-]+$' };
  return {
    charge: { reference: 'Transaction ID', otherReference: authorization },
    reserve: unnamed,
    payout_reversal: unnamed,
  };
}

const activity: Format = {
  name: 'paypal-activity',
  title: "PayPal's activity download",
  marks: [
    ['Balance Impact'],
    ['Reference Txn ID'],
    ['From Email Address', 'To Email Address'],
    ['Time', 'TimeZone', 'Receipt ID'],
  ],
  mapping: {
    columns: {
      id: 'Transaction ID',
      type: ['Type', 'Description'],
      reference: 'Reference Txn ID',
      partReference: 'Transaction ID',
      currency: 'Currency',
      gross: 'Gross',
      fee: 'Fee',
      net: 'Net',
      occurredAt: 'Date',
      timeOfDay: 'Time',
      timeZone: 'TimeZone',
      description: 'Invoice Number',
    },
    optional: ['Type', 'Description', 'Status', 'Balance Impact', 'Invoice Number'],
    aliases: {
      Date: ['Datum', 'Fecha', 'Data'],
      Time: ['Uhrzeit', 'Heure', 'Tijd', 'Hora', 'Orario', 'Ora'],
      TimeZone: ['Zeitzone', 'Fuseau horaire', 'Tijdzone', 'Zona horaria', 'Fuso orario'],
      Type: ['Typ', 'Tipo'],
      Description: ['Beschreibung', 'Omschrijving', 'Descripción', 'Descrizione'],
      Status: ['État', 'Estado', 'Stato'],
      Currency: ['Währung', 'Devise', 'Valuta', 'Divisa'],
      Gross: ['Brutto', 'Avant commission', 'Brut', 'Bruto', 'Lordo'],
      Fee: ['Gebühr', 'Entgelt', 'Commission', 'Frais', 'Kosten', 'Comisión', 'Tarifa', 'Tariffa'],
      Net: ['Netto', 'Neto'],
      'Transaction ID': [
        'Transaktionscode',
        'Numéro de transaction',
        'Transactiereferentie',
        'Id. de transacción',
        'Codice transazione',
      ],
      'Reference Txn ID': [
        'Zugehöriger Transaktionscode',
        'Numéro de la transaction de référence',
        'Nº de transaction de référence',
        'Id. de referencia de trans.',
        'Codice transazione di riferimento',
      ],
      'Invoice Number': [
        'Invoice ID',
        'Rechnungsnummer',
        'Numéro de facture',
        'Factuurnummer',
        'Factuurreferentie',
        'Id. de factura',
      ],
      'Balance Impact': ['Auswirkung auf Guthaben', 'Impact sur le solde', 'Effect op saldo', 'Impatto sul saldo'],
    },
    unit: 'major',
    feeSign: 'negative',
    unsigned: false,
    types: BY_NAME,
    rules: [
      { when: { 'Balance Impact': ['Memo', 'Mémo', 'Promemoria'] }, skip: 'memo' },
      { when: { Type: NO_MONEY }, skip: 'memo' },
      // A status does not say whether money moved: a withdrawal or a hold does while it is pending.
      {
        when: {
          'Balance Impact': '',
          Status: [
            ...['Pending', 'Denied', 'Failed', 'Cancel*ed', 'Expired', 'Uncleared', 'Unclaimed', 'Refused', 'Voided'],
            ...[
              'Ausstehend',
              'Abgelehnt',
              'Storniert',
              'En attente',
              'Refusé',
              'Annulé',
              'In behandeling',
              'Geweigerd',
            ],
            ...['Pendiente', 'Denegado', 'In sospeso', 'Rifiutata'],
          ],
        },
        unless: { Type: [...HOLDS, ...DEPOSITS, ...WITHDRAWALS] },
        skip: 'not completed',
      },
      {
        when: { 'Balance Impact': '', Status: ['Denied', 'Failed', 'Cancel*ed'], Type: [...DEPOSITS, ...WITHDRAWALS] },
        skip: 'not completed',
      },
      { when: { Status: ['Denied', 'Failed'], Type: PAYMENTS }, kind: 'other' },
    ],
    byKind: byKind('Reference Txn ID'),
  },
};

const CODE = 'Transaction Event Code';

function sftpMapping(...rules: Rule[]): Mapping {
  return {
    columns: {
      id: 'Transaction ID',
      type: CODE,
      reference: 'PayPal Reference ID',
      partReference: 'Transaction ID',
      currency: 'Gross Transaction Currency',
      gross: { column: 'Gross Transaction Amount', direction: 'Transaction Debit or Credit' },
      fee: { column: 'Fee Amount', direction: 'Fee Debit or Credit' },
      feeCurrency: 'Fee Currency',
      occurredAt: ['Transaction Completion Date', 'Transaction Initiation Date'],
      description: 'Invoice ID',
    },
    optional: ['Transaction Completion Date', 'Transaction Initiation Date', 'Fee Currency', 'Invoice ID'],
    unit: 'hundredths',
    types: BY_CODE,
    rules: [
      ...rules,
      { when: { CH: ['RH', 'FH', 'SH', 'SF', 'SC', 'RF', 'RC', 'FF'] }, skip: 'header or footer' },
      { when: { [CODE]: ['T13*', 'T9800'] }, skip: 'memo' },
    ],
    byKind: byKind('PayPal Reference ID'),
  };
}

const transactionDetail: Format = {
  name: 'paypal-transaction-detail',
  title: "PayPal's transaction detail report",
  marks: [['CH', 'Transactional Status']],
  mapping: sftpMapping(
    { when: { 'Transactional Status': 'D' }, unless: { [CODE]: ['T1101', 'T1110', 'T1111'] }, skip: 'denied' },
    { when: { 'Transactional Status': 'P', [CODE]: ['T00*', 'T1107'] }, skip: 'not completed' },
  ),
};

const settlement: Format = {
  name: 'paypal-settlement',
  title: "PayPal's settlement report",
  marks: [
    [CODE, 'Gross Transaction Amount'],
    ['CH', 'PayPal Reference ID'],
  ],
  mapping: sftpMapping({
    when: { CH: 'SF' },
    total: { currency: '#2', gross: { credit: '#3', debit: '#4' }, fee: { credit: '#5', debit: '#6' } },
  }),
};

export const PAYPAL_REPORTS: Reports = {
  formats: [activity, transactionDetail, settlement],
  wrong: [
    {
      title: "PayPal's dispute report",
      marks: [
        ['CH', 'Dispute Type'],
        ['CH', 'Dispute Case ID'],
      ],
      advice: 'Export the settlement report (STL) or the activity download instead.',
    },
  ],
};
