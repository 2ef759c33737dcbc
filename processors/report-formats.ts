// The reports that Holdbook knows, each as its columns and the way from a row to a line.
import { lineKind, type Line, type LineKind } from '../domain/line.js';
import { absolute } from '../domain/money.js';
import type { ReportSettings } from '../domain/settings.js';
import type { Instant } from '../domain/time.js';

/** One row, read by field. A field whose column is absent or blank is null. */
export interface Fields {
  text: (field: string) => string | null;
  id: (field: string) => string | null;
  currency: (field: string) => string;
  amount: (field: string, currency: string) => bigint | null;
  time: (field: string, zone?: string) => Instant;
  refuse: (field: string, problem: string) => never;
}

export interface Format {
  name: string;
  /** The headings that each field may have, best first. */
  columns: Record<string, string[]>;
  /** Fields without which a header is not this format's. */
  required: string[];
  amounts: string[];
  read: (fields: Fields) => Omit<Line, 'line'>;
}

type Kinds = Partial<Record<`${LineKind}${'' | ' reversal'}`, string>>;

export function squash(text: string): string {
  return text.toLowerCase().replace(/[^\p{Letter}\p{Number}]/gu, '');
}

function classifier(kinds: Kinds): (type: string) => Pick<Line, 'kind' | 'type' | 'reversal'> {
  const byType = new Map(
    Object.entries(kinds).flatMap(([kind, types]) => types.split(' ').map((type) => [squash(type), kind] as const)),
  );
  return (type) => {
    const [kind = 'other', reversal] = byType.get(squash(type))?.split(' ') ?? [];
    return { kind: kind as LineKind, type, reversal: reversal !== undefined };
  };
}

/** The fields that most formats have under some heading. */
function common(fields: Fields): Omit<Line, 'line' | 'kind' | 'type' | 'reversal' | 'occurredAt'> {
  const currency = fields.currency('currency');
  const grossMinor = fields.amount('gross', currency) ?? fields.refuse('gross', 'is blank.');
  const feeMinor = fields.amount('fee', currency) ?? 0n;
  const paidIn = fields.text('paidCurrency') === null ? currency : fields.currency('paidCurrency');
  const paidMinor = paidIn === currency ? null : fields.amount('paid', paidIn);
  return {
    transactionId: fields.id('id'),
    payment: fields.id('payment') ?? fields.id('charge'),
    part: fields.id('part'),
    currency,
    grossMinor,
    feeMinor,
    netMinor: fields.amount('net', currency) ?? grossMinor - feeMinor,
    paid: paidMinor === null ? null : { currency: paidIn, amountMinor: absolute(paidMinor) },
    breakdown: null,
    batch: fields.id('batch'),
    description: fields.text('description'),
  };
}

const typeIn = (fields: Fields): string => fields.text('type') ?? fields.refuse('type', 'is blank.');

const stripeKind = classifier({
  charge: 'charge payment',
  'charge reversal': 'charge_failure payment_failure_refund',
  refund: 'refund payment_refund',
  'refund reversal': 'refund_failure',
  dispute: 'dispute',
  dispute_reversal: 'dispute_reversal',
  fee: 'fee stripe_fee stripe_fx_fee network_cost',
  payout: 'payout',
  'payout reversal': 'payout_reversal payout_cancel payout_failure',
});

/** Where only a transaction's `type` is given, a dispute is an `adjustment` whose source is a dispute. */
export function classifyStripe(type: string, source: string | null, grossMinor: bigint): ReturnType<typeof stripeKind> {
  const disputed = squash(type) === 'adjustment' && /^d[pu]_/.test(source ?? '');
  return { ...stripeKind(disputed ? (grossMinor > 0n ? 'dispute_reversal' : 'dispute') : type), type };
}

function stripeFormat(name: string, columns: Format['columns']): Format {
  return {
    name,
    columns: {
      currency: ['currency'],
      fee: ['fee'],
      net: ['net'],
      description: ['description'],
      payment: ['payment_intent_id'],
      charge: ['charge_id'],
      paid: ['customer_facing_amount'],
      paidCurrency: ['customer_facing_currency'],
      ...columns,
    },
    required: ['id', 'type', 'currency', 'gross', 'fee', 'net'],
    amounts: ['gross', 'fee', 'net', 'paid'],
    read(fields) {
      const line = common(fields);
      const kind = classifyStripe(typeIn(fields), line.part, line.grossMinor);
      return {
        ...line,
        ...kind,
        transactionId: line.transactionId ?? fields.refuse('id', 'is blank.'),
        batch: line.batch ?? (kind.kind === 'payout' && !kind.reversal ? line.part : null),
        occurredAt: fields.text('timeInUtc') === null ? fields.time('time') : fields.time('timeInUtc', 'UTC'),
      };
    },
  };
}

const adyenKind = classifier({
  charge: 'Settled',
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

function adyenFormat({ timeZone }: Partial<ReportSettings>): Format {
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

export const SANDBOX_COLUMNS = {
  id: 'sandbox_id',
  type: 'type',
  payment: 'payment',
  part: 'subject',
  currency: 'currency',
  gross: 'gross',
  fee: 'fee',
  net: 'net',
  time: 'created_at',
};
export const classifySandbox = classifier({
  charge: 'capture',
  'charge reversal': 'capture_failure',
  refund: 'refund',
  'refund reversal': 'refund_failure',
  dispute: 'dispute',
  dispute_reversal: 'dispute_reversal',
});

function simpleFormat(
  name: string,
  headings: Partial<Record<string, string>>,
  classify: typeof classifySandbox,
): Format {
  const columns = Object.fromEntries(Object.entries(headings).map(([field, heading = '']) => [field, [heading]]));
  return {
    name,
    columns,
    required: Object.keys(columns),
    amounts: ['gross', 'fee', 'net'],
    read: (fields) => ({ ...common(fields), ...classify(typeIn(fields)), occurredAt: fields.time('time') }),
  };
}

function mappedFormat({ columns, types = {}, unsigned }: Partial<ReportSettings>): Format {
  const { occurredAt: time, reference: payment, partReference: part, ...rest } = columns ?? {};
  const kinds = new Map(Object.entries(types).map(([type, kind]) => [squash(type), kind]));
  const classify: typeof classifySandbox = (type) => ({
    type,
    reversal: false,
    kind: kinds.get(squash(type)) ?? lineKind.catch('other').parse(type.toLowerCase()),
  });
  const format = simpleFormat('mapped', { ...rest, time, payment, ...(part && { part }) }, classify);
  const read = (fields: Fields): Omit<Line, 'line'> => {
    const line = format.read(fields);
    if (line.kind === 'charge' && line.grossMinor > 0n && line.feeMinor < 0n)
      fields.refuse('fee', 'is negative on a charge. A fee that was paid must be positive.');
    if (!['refund', 'dispute', 'fee', 'payout'].includes(line.kind) || line.grossMinor <= 0n) return line;
    if (!unsigned)
      return line.kind === 'fee'
        ? line
        : fields.refuse(
            'gross',
            `is positive, and a ${line.kind} takes money out. If this report has no signs, set "unsigned".`,
          );
    const netMinor = fields.text('net') === null ? -line.grossMinor - line.feeMinor : -absolute(line.netMinor);
    return { ...line, grossMinor: -line.grossMinor, netMinor };
  };
  return { ...format, read };
}

export function knownFormats(settings: Partial<ReportSettings>): Format[] {
  return [
    ...(settings.columns ? [mappedFormat(settings)] : []),
    adyenFormat(settings),
    stripeFormat('stripe', {
      id: ['balance_transaction_id'],
      type: ['reporting_category'],
      gross: ['gross'],
      part: ['source_id'],
      batch: ['automatic_payout_id'],
      time: ['created'],
      timeInUtc: ['created_utc'],
    }),
    stripeFormat('stripe-dashboard', {
      id: ['id'],
      type: ['Type'],
      gross: ['Amount'],
      part: ['Source'],
      batch: ['Transfer'],
      time: ['Created'],
      timeInUtc: ['Created (UTC)'],
    }),
    simpleFormat('sandbox', SANDBOX_COLUMNS, classifySandbox),
  ];
}
