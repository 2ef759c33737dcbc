// The ways in which a history is told: a caller's commands, Stripe's events, and files.
import { cents } from '../support/model.js';
import { accountOf } from './history.js';

const splitsOf = (shares, currency) =>
  shares &&
  Object.entries(shares).map(([owner, amount]) => ({
    account: owner === 'shop' ? `revenue:sales:${currency}` : accountOf(owner, currency),
    amount: cents(amount),
  }));

export function holdOf({ name }, { id, currency, hold, lowered = 0, splits, sale }) {
  const more = { splits: splitsOf(splits, currency), autoCapture: sale ? 'now' : undefined };
  return { amount: cents(hold + lowered), currency, processor: name, processorReference: id, ...more };
}

/** An `external` processor's caller, in the order in which things happened. It may give references and keys, or not. */
export function commandsOf(random, history, payment, precise) {
  const { id, currency, hold, captures, refunds, disputes } = payment;
  const [references, keys] = [random.chance(0.5), random.chance(0.5)];
  const commands = [];
  function say(type, body, { needsKey = false, ...about } = {}) {
    const again = commands.some((each) => each.type === type && JSON.stringify(each.body) === JSON.stringify(body));
    commands.push({
      payment: id,
      type,
      body,
      key: keys || needsKey || again ? `key-${commands.length}` : undefined,
      ...about,
    });
  }
  const named = ({ reference }) => (references && random.chance(0.8) ? { processorReference: reference } : {});

  say('authorize', holdOf(history, payment));
  if (payment.lowered) say('decrement', { total: cents(hold) });
  if (payment.extended) say('extend', { expiresIn: '90d' });
  for (const capture of payment.sale ? [] : captures) {
    const { amount, seller, cut, final } = capture;
    const splits = seller && !payment.splits ? splitsOf({ [seller]: cut, shop: amount - cut }, currency) : undefined;
    say('capture', { amount: cents(amount), final, splits, ...named(capture) }, { needsKey: !final, makes: capture });
  }
  for (const capture of captures.filter(({ back }) => back))
    say('capture_failure', {}, { needsKey: true, of: capture });
  for (const refund of refunds) {
    const route = refund.credited ? { to: `credit:${currency}` } : named(refund);
    const body = { amount: cents(refund.amount), splits: splitsOf(refund.named && refund.shares, currency), ...route };
    say('refund', body, { needsKey: true, makes: refund, of: refund.capture });
    if (refund.back) say('refund_outcome', { status: 'failed' }, { needsKey: true, of: refund });
  }
  for (const { reference, amount, ways } of disputes) {
    const [own, stated] = [references ? reference : `case-${reference}`, precise || random.chance(0.7)];
    if (random.chance(0.2)) say('dispute', { id: own, status: 'inquiry', ...(stated && { amount: cents(amount) }) });
    let fees = 0;
    for (const [index, { fee }] of ways.entries()) {
      fees += fee;
      const charged = () => (random.chance(0.7) ? { fee: cents(fees), feeCurrency: 'USD' } : {});
      const size = stated && (index === 0 || random.chance(0.5)) ? { amount: cents(amount) } : {};
      say('dispute', { id: own, status: index % 2 === 0 ? 'open' : 'won', ...size, ...charged() });
      if (index % 2 === 0 && index === ways.length - 1 && random.chance(0.6))
        say('dispute', { id: own, status: 'lost', ...charged() });
    }
  }
  return commands;
}

const transaction = ({ id, gross, fee, at }) => ({ id, amount: gross, fee, currency: 'usd', created: at / 1000 });

/** The payment as Stripe shows it while it is held and in the end, and an event for each step between. */
export function eventsOf({ id, charge: chargeId, currency: code, hold, captures, refunds, disputes }) {
  const currency = code.toLowerCase();
  const charge = {
    id: chargeId,
    payment_intent: id,
    amount: hold,
    currency,
    status: 'succeeded',
    captured: false,
    amount_captured: 0,
    metadata: {},
  };
  const intent = {
    id,
    amount: hold,
    currency,
    status: 'requires_capture',
    capture_method: 'manual',
    amount_received: 0,
    metadata: {},
    latest_charge: charge,
  };
  const [held, events, last] = [structuredClone(intent), [], { intent, refunds: [], disputes: [] }];
  const tell = (type, object) => events.push({ payment: id, type, object: structuredClone(object) });
  const linked = { charge: chargeId, payment_intent: id, currency };
  for (const { amount, final, there, back } of captures) {
    intent.amount_received = charge.amount_captured += amount;
    if (captures.length === 1) charge.balance_transaction = transaction(there);
    if (final) [intent.status, charge.captured] = ['succeeded', true];
    tell(final ? 'payment_intent.succeeded' : 'payment_intent.amount_capturable_updated', intent);
    if (back)
      tell(
        'charge.failed',
        Object.assign(charge, { status: 'failed', failure_balance_transaction: transaction(back) }),
      );
  }
  for (const { reference, amount, there, back } of refunds) {
    const refund = {
      ...linked,
      id: reference,
      amount,
      status: 'succeeded',
      metadata: {},
      balance_transaction: transaction(there),
    };
    tell('refund.created', refund);
    if (back)
      tell(
        'refund.failed',
        Object.assign(refund, { status: 'failed', failure_balance_transaction: transaction(back) }),
      );
    last.refunds.push(refund);
  }
  for (const { reference, amount, ways } of disputes) {
    const dispute = { ...linked, id: reference, amount, balance_transactions: [] };
    for (const [index, { movement }] of ways.entries()) {
      dispute.balance_transactions.push(transaction(movement));
      tell('charge.dispute.updated', Object.assign(dispute, { status: index % 2 === 0 ? 'needs_response' : 'won' }));
    }
    charge.disputed = true;
    last.disputes.push(dispute);
  }
  return { held, events, last };
}

export function payoutEvents({ reference, amount, there, back }) {
  const payout = { id: reference, amount, currency: 'usd', balance_transaction: there.id };
  return [
    { type: 'payout.paid', object: payout },
    ...(back ? [{ type: 'payout.failed', object: { ...payout, failure_balance_transaction: back.id } }] : []),
  ];
}

const TYPES = {
  capture: ['Settled', 'charge'],
  capture_failure: ['SettledReversed', 'charge_failure'],
  refund: ['Refunded', 'refund'],
  refund_failure: ['RefundedReversed', 'refund_failure'],
  dispute: ['Chargeback', 'dispute'],
  dispute_reversal: ['ChargebackReversed', 'dispute_reversal'],
  fee: ['Fee', 'fee'],
  payout: ['MerchantPayout', 'payout'],
  payout_failure: ['BankInstructionReturned', 'payout_failure'],
};

/** Adyen's settlement report or Stripe's itemized one. `bare` leaves out the optional columns. */
export function fileOf({ name, stripe }, movements, bare) {
  const side = (amount, sign) => (amount * sign > 0 ? cents(amount * sign) : '');
  const rows = movements.map(({ type, id, payment, part = '', paid, gross, fee, at }) => {
    const time = new Date(at).toISOString().slice(0, 19).replace('T', ' ');
    if (stripe) {
      const own = {
        balance_transaction_id: id,
        created: time,
        currency: 'usd',
        gross: cents(gross),
        fee: cents(fee),
        net: cents(gross - fee),
      };
      const facing = {
        customer_facing_amount: payment ? cents(paid) : '',
        customer_facing_currency: payment?.currency ?? '',
      };
      return {
        ...own,
        reporting_category: TYPES[type][1],
        description: name,
        ...(!bare && { source_id: part, payment_intent_id: payment?.id ?? '', ...facing }),
      };
    }
    return {
      'Company Account': name,
      'Psp Reference': payment?.id ?? '',
      'Creation Date': time,
      Type: TYPES[type][0],
      'Gross Currency': payment?.currency ?? '',
      'Gross Debit (GC)': side(paid ?? 0, -1),
      'Gross Credit (GC)': side(paid ?? 0, 1),
      'Net Currency': 'USD',
      'Net Debit (NC)': side(gross - fee, -1),
      'Net Credit (NC)': gross === fee ? '0' : side(gross - fee, 1),
      'Commission (NC)': fee === 0 ? '' : cents(fee),
      ...(!bare && { 'Modification Reference': payment ? part : `TX${id}`, 'Merchant Reference': payment?.id ?? '' }),
    };
  });
  return [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n');
}
