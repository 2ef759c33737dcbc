import { absolute } from '../../domain/money.js';
import type { ReportSettings } from '../../domain/settings.js';
import { classifier, typeIn, type Format } from './format.js';

const adyenKind = classifier({
  charge: 'Settled',
  'charge reversal': 'SettledReversed',
  refund: 'Refunded',
  'refund reversal': 'RefundedReversed',
  dispute: 'Chargeback SecondChargeback',
  dispute_reversal: 'ChargebackReversed',
  fee: 'Fee MiscCosts PaymentCost InvoiceDeduction',
  payout: 'MerchantPayout',
  'payout reversal': 'BankInstructionReturned',
});

// Adyen gives abbreviations. These have one meaning in practice; for any other, the settings must name the zone.
const OFFSETS = new Map(
  Object.entries({
    '+00:00': 'UTC GMT WET',
    '+01:00': 'CET BST WEST',
    '+02:00': 'CEST EET SAST',
    '+03:00': 'EEST',
    '+08:00': 'SGT HKT AWST',
    '+09:00': 'JST KST',
    '+10:00': 'AEST',
    '+11:00': 'AEDT',
    '+12:00': 'NZST',
    '+13:00': 'NZDT',
    '-03:00': 'BRT',
    '-04:00': 'EDT',
    '-05:00': 'EST CDT',
    '-06:00': 'CST MDT',
    '-07:00': 'MST PDT',
    '-08:00': 'PST',
  }).flatMap(([offset, names]) => names.split(' ').map((name) => [name, offset] as const)),
);

export function adyenFormat({ timeZone }: Partial<ReportSettings>): Format {
  const amounts = {
    grossDebit: ['Gross Debit (GC)'],
    grossCredit: ['Gross Credit (GC)'],
    netDebit: ['Net Debit (NC)'],
    netCredit: ['Net Credit (NC)'],
    commission: ['Commission (NC)'],
    markup: ['Markup (NC)'],
    scheme: ['Scheme Fees (NC)'],
    interchange: ['Interchange (NC)'],
  };
  return {
    name: 'adyen',
    alwaysBatched: true,
    columns: {
      ...amounts,
      payment: ['Psp Reference'],
      part: ['Modification Reference'],
      type: ['Type'],
      time: ['Creation Date'],
      zone: ['TimeZone'],
      paidCurrency: ['Gross Currency'],
      currency: ['Net Currency'],
      batch: ['Batch Number'],
      account: ['Merchant Account'],
      description: ['Merchant Reference'],
    },
    required: [
      'payment',
      'type',
      'time',
      'currency',
      'paidCurrency',
      'grossDebit',
      'grossCredit',
      'netDebit',
      'netCredit',
    ],
    amounts: Object.keys(amounts),
    read(fields) {
      const [currency, payment, batch] = [fields.currency('currency'), fields.id('payment'), fields.text('batch')];
      const signed = (side: 'gross' | 'net', code: string): bigint | null => {
        const [credit, debit] = [fields.amount(`${side}Credit`, code), fields.amount(`${side}Debit`, code)];
        return credit === null && debit === null ? null : (credit ?? 0n) - (debit ?? 0n);
      };
      const fee = (field: string): bigint => fields.amount(field, currency) ?? 0n;
      const breakdown = {
        commission: fee('commission'),
        markup: fee('markup'),
        scheme: fee('scheme'),
        interchange: fee('interchange'),
      };
      const feeMinor = breakdown.commission + breakdown.markup + breakdown.scheme + breakdown.interchange;
      const paidIn = fields.text('paidCurrency') === null ? currency : fields.currency('paidCurrency');
      const paidMinor = signed('gross', paidIn);
      const netMinor =
        signed('net', currency) ??
        (paidMinor === feeMinor ? 0n : fields.refuse('netCredit', 'is blank, and so is the net debit.'));
      const kind = adyenKind(typeIn(fields));
      const zone = timeZone ?? OFFSETS.get(fields.text('zone')?.toUpperCase() ?? 'UTC');
      // Without a payment, the modification reference is free text. A payout's starts with its id.
      const text = payment === null ? fields.text('part') : null;
      return {
        ...kind,
        transactionId: null,
        payment,
        part:
          payment === null
            ? kind.kind === 'payout'
              ? (/^TX\w+/i.exec(text ?? '')?.[0] ?? null)
              : null
            : fields.id('part'),
        currency,
        grossMinor: paidIn === currency && paidMinor !== null ? paidMinor : netMinor + feeMinor,
        feeMinor,
        netMinor,
        paid: paidIn === currency || paidMinor === null ? null : { currency: paidIn, amountMinor: absolute(paidMinor) },
        breakdown: feeMinor === 0n ? null : breakdown,
        batch: batch && `${fields.text('account') ?? 'batch'} ${batch.replace(/[.,]0+$/, '')}`,
        description: text ?? fields.text('description'),
        occurredAt: fields.time(
          'time',
          zone ?? fields.refuse('zone', 'could be several time zones. Name the zone with the option "timeZone".'),
        ),
      };
    },
  };
}
