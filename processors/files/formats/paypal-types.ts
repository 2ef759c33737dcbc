// PayPal's event codes, and the words that its activity download has for them in English, German, French, Dutch, Spanish and Italian.
import { typesOf } from '../format.js';

const list = (...texts: string[]): string[] => texts.flatMap((text) => text.split('|'));

// An account also pays and is refunded. Those lines are not of our payments, and are left to an operator.
const RECEIVED = { in: 'charge', out: 'other' } as const;
const REFUNDED = { in: 'other', out: 'refund' } as const;
const DISPUTED = { in: 'dispute_reversal', out: 'dispute' } as const;
const WITHDRAWN = { in: 'payout_reversal', out: 'payout' } as const;

export const BY_CODE = typesOf(
  [RECEIVED, ['T00*']],
  ['fee', ['T01*', 'T1108', 'T1109']],
  ['conversion', ['T02*']],
  [WITHDRAWN, ['T04*', 'T1101']],
  [REFUNDED, ['T1107']],
  [DISPUTED, ['T1106', 'T1201', 'T1202', 'T1205', 'T1207', 'T1208']],
  ['reserve', ['T1105', 'T1110', 'T1111', 'T15*', 'T21*']],
  ['other', ['T2109', 'T2110']],
);

export const WITHDRAWALS = list(
  'General Withdrawal*|User Initiated Withdrawal|Auto-sweep|Withdraw Funds to*|Reversal of ACH Withdrawal Transaction',
  "Allgemeine Abbuchung|Von Nutzer eingeleitete Abbuchung|Retrait initié par l'utilisateur|Algemene opname",
  "Trasferimento avviato dall'utente",
);

export const DEPOSITS = list(
  '*Deposit*|*Funding|*Funds*Bank Account|*gutschrift*|Überweisung als Zahlungsquelle|Approvisionnement*|*storting*|Bonifico*',
);

export const HOLDS = list(
  'General Hold|General Hold Release|Reserve Hold|Reserve Release|Payment Hold|Payment Release|Temporary Hold',
  'Payment Review Hold|Payment Review Release|General Account Hold|Reversal of General Account Hold|Account Hold for*',
  'Hold on*|Cancellation of Hold*|External Hold|External Release|Tax Hold|Release on Tax Hold',
  '*Einbehaltung*|Suspension de paiement|Déblocage de paiement|Solde suspendu*|Annulation de la suspension*',
  'Geblokkeerd saldo*|Annulering van blokkering*|Blocco*|Storno di blocco*|Annullamento blocco*',
);

export const NO_MONEY = list(
  'General Authorization|Authorization|ReAuthorization|Void of Authori*|Order|Shopping Cart Item|Invoice Sent',
  'Invoice Received|Request Sent|Request Received|Allgemeine Autorisierung|Stornierung der Autorisierung',
);

export const PAYMENTS = list(
  '*Payment|*Payment Received|Donation Received|eCheck Received|*Zahlung|Zahlung im Einzugsverfahren*',
  'Paiement *|*betaling|Vooraf goedgekeurde betaling*|Pago *|Pagamento *',
);

export const BY_NAME = typesOf(
  [RECEIVED, PAYMENTS],
  ['other', list('Cancel*ed Payment|Pending Balance Payment')],
  ['fee', list('*Fee|Fee Reversal|Fee Refund|Fee for*|*gebühr')],
  [
    'conversion',
    list(
      '*Currency Conversion|Conversion to Cover*|*Währungsumrechnung*|Conversion de devise*|*valutaomrekening|Conversión de divisas*|Conversione di valuta*',
    ),
  ],
  [WITHDRAWN, WITHDRAWALS],
  [
    REFUNDED,
    list(
      'Payment Refund|Refund|Rückzahlung|Remboursement de paiement|Terugbetaling|Reembolso de pago|Rimborso di pagamento',
    ),
  ],
  [
    DISPUTED,
    list(
      'Chargeback|Chargeback Settlement|Chargeback Reversal|Reimbursement of Chargeback|Payment Reversal|Terugboeking betaling',
    ),
  ],
  ['reserve', HOLDS],
);
