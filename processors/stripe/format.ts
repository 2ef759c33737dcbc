import { classifier, common, squash, typeIn, type Format } from '../files/format.js';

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

export const STRIPE_FORMATS = [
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
];
