// Stripe's exports. Their types are those of its API, so fetched lines are classified by the same data.
import type { Line } from '../../domain/evidence/line.js';
import type { Columns, Mapping, Rule, TextSource } from '../../domain/reconciliation/mapping.js';
import { LIST_PAYOUTS, typesOf, type Format, type Reports } from '../files/format.js';
import { classifier } from '../files/kind.js';

/** Each `reporting_category`, and each `type`. */
const types = typesOf(
  ['charge', ['charge', 'payment', 'validation']],
  ['charge_reversal', ['charge_failure', 'payment_failure_refund']],
  ['uncaptured', ['partial_capture_reversal']],
  ['refund', ['refund']],
  [{ in: 'refund_reversal', out: 'refund' }, ['payment_refund']],
  ['refund_reversal', ['refund_failure']],
  [{ in: 'dispute_reversal', out: 'dispute' }, ['dispute', 'chargeback']],
  ['dispute_reversal', ['dispute_reversal']],
  ['fee', ['fee', 'stripe_fee', 'stripe_fx_fee', 'network_cost', 'tax', 'tax_fee', 'contribution']],
  ['payout', ['payout']],
  ['payout_reversal', ['payout_reversal', 'payout_cancel', 'payout_failure']],
  ['reserve', ['reserved_funds', 'risk_reserved_funds', 'connect_reserved_funds', 'reserve_transaction']],
  ['reserve', ['reserve_hold', 'reserve_release', 'payment_network_reserve_hold', 'payment_network_reserve_release']],
  ['reserve', ['payout_minimum_balance_hold', 'payout_minimum_balance_release', 'advance', 'advance_funding']],
  ['conversion', ['currency_conversion']],
);

/** A dispute is also an `adjustment`. Until 2017 a payout was a `transfer`, which now goes to a connected account. */
function rulesFor(type: string, source: string, description: string): Rule[] {
  const dispute = { in: 'dispute_reversal', out: 'dispute' } as const;
  const toBank = ['*STRIPE TRANSFER*', '*STRIPE PAYOUT*'];
  return [
    { when: { [type]: 'adjustment', [source]: ['dp_*', 'du_*'] }, kind: dispute },
    {
      when: { [type]: 'adjustment', [description]: ['Chargeback withdrawal*', 'Chargeback reversal*'] },
      kind: dispute,
    },
    { when: { [type]: 'transfer', [description]: toBank }, kind: 'payout' },
    { when: { [type]: ['transfer_cancel', 'transfer_failure'], [description]: toBank }, kind: 'payout_reversal' },
  ];
}

const CHARGE = '\\b(?:ch|py)_\\w+';

/** A hold may be known by its charge, which a line's source or a dispute's description may name. */
function byKindFor(source: string, description: string, batch?: string, charge?: string): Mapping['byKind'] {
  const named: TextSource[] = [...(charge ? [charge] : []), { column: source, matches: `^${CHARGE}` }];
  const dispute = { otherReference: [...named, { column: description, matches: `^Chargeback \\w+ for (${CHARGE})` }] };
  return {
    charge: { otherReference: named },
    refund: { otherReference: named },
    refund_reversal: { otherReference: named },
    uncaptured: { otherReference: named },
    dispute,
    dispute_reversal: dispute,
    payout: { batch: batch ? [batch, source] : source },
  };
}

const common = { unit: 'major', feeSign: 'positive', unsigned: false, types } as const;
const amounts: Columns = {
  currency: 'currency',
  fee: 'fee',
  net: 'net',
  paid: 'customer_facing_amount',
  paidCurrency: 'customer_facing_currency',
};
const extras = ['description', 'payment_intent_id', 'charge_id', 'customer_facing_amount', 'customer_facing_currency'];

const itemized: Format = {
  name: 'stripe',
  title: "one of Stripe's itemized reports",
  marks: [
    ['balance_transaction_id', 'gross'],
    ['balance_transaction_id', 'reporting_category'],
  ],
  withoutReferences:
    'Its lines name no payment. Export the report again with the columns "payment_intent_id" and "source_id", which are not among the default ones.',
  mapping: {
    ...common,
    columns: {
      id: 'balance_transaction_id',
      type: 'reporting_category',
      reference: ['payment_intent_id', 'charge_id'],
      partReference: 'source_id',
      gross: 'gross',
      ...amounts,
      occurredAt: ['created_utc', 'created'],
      batch: 'automatic_payout_id',
      paidOutAt: ['automatic_payout_effective_at_utc', 'automatic_payout_effective_at'],
      description: 'description',
    },
    optional: [
      ...extras,
      ...['source_id', 'created', 'created_utc', 'automatic_payout_id'],
      ...['automatic_payout_effective_at', 'automatic_payout_effective_at_utc'],
    ],
    rules: rulesFor('reporting_category', 'source_id', 'description'),
    byKind: byKindFor('source_id', 'description', 'automatic_payout_id', 'charge_id'),
  },
};

const dashboard: Format = {
  name: 'stripe-dashboard',
  title: "the balance export of Stripe's dashboard",
  marks: [['Source', 'Available On (UTC)']],
  withoutReferences: 'Its lines name no payment. Export it again with the column "Source".',
  mapping: {
    ...common,
    columns: {
      id: 'id',
      type: 'Type',
      reference: ['payment_intent_id', 'charge_id'],
      partReference: 'Source',
      gross: 'Amount',
      ...amounts,
      occurredAt: ['Created (UTC)', 'Created'],
      batch: 'Transfer',
      description: 'description',
    },
    optional: [...extras, 'Source', 'Transfer', 'Created (UTC)', 'Created'],
    rules: rulesFor('Type', 'Source', 'description'),
    byKind: byKindFor('Source', 'description', 'Transfer', 'charge_id'),
  },
};

const payoutPage: Format = {
  name: 'stripe-payout',
  title: "Stripe's export of one payout",
  marks: [['Converted Amount', 'Converted Currency', 'Fees', 'Type']],
  withoutPayouts: `It does not name its payout, which a webhook or a daily fetch books. ${LIST_PAYOUTS}`,
  mapping: {
    ...common,
    columns: {
      // Its ID is that of the line's source, which a charge shares with its refunds.
      id: { column: 'ID', matches: '^txn_.*' },
      type: 'Type',
      reference: { value: '' },
      partReference: { column: 'ID', matches: '^(?!txn_).*' },
      currency: 'Converted Currency',
      gross: 'Converted Amount',
      fee: 'Fees',
      net: 'Net',
      paid: 'Amount',
      paidCurrency: 'Currency',
      occurredAt: ['Created (UTC)', 'Created'],
      description: 'Description',
    },
    optional: ['Description', 'Created (UTC)', 'Created'],
    rules: rulesFor('Type', 'ID', 'Description'),
    byKind: byKindFor('ID', 'Description'),
  },
};

const advice =
  'Export the itemized "Balance change from activity" or "Payout reconciliation" report instead, with the columns "payment_intent_id" and "source_id".';

export const STRIPE_REPORTS: Reports = {
  formats: [itemized, dashboard, payoutPage],
  wrong: [
    {
      title: "Stripe's list of payments",
      marks: [
        ['Amount Refunded', 'Seller Message'],
        ['Amount Refunded', 'Captured'],
        ['Amount Refunded', 'Converted Amount Refunded'],
      ],
    },
    {
      title: "Stripe's list of payouts",
      marks: [
        ['Arrival Date (UTC)', 'Balance Transaction'],
        ['payout_id', 'effective_at', 'reporting_category'],
        ['payout_id', 'effective_at_utc', 'reporting_category'],
      ],
    },
    { title: "Stripe's list of invoices", marks: [['Amount Due', 'Finalized At (UTC)']] },
    {
      title: "one of Stripe's summary reports",
      marks: [
        ['category', 'description', 'net_amount', 'currency'],
        ['reporting_category', 'count'],
      ],
    },
  ].map((report) => ({ ...report, advice })),
};

const classify = classifier(itemized.mapping);

export function classifyStripe(
  type: string,
  grossMinor: bigint,
  source: string | null,
  description: string | null,
): Pick<Line, 'kind' | 'type' | 'reversal'> {
  return classify(type, grossMinor, { reporting_category: type, source_id: source, description });
}
