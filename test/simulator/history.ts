// What really happened at a processor, and the books that follow from it. It uses nothing of the product. Amounts are cents.

/** Divides in proportion. Spare cents go to the largest remainders. */
export function divide(total, weights) {
  const whole = Object.values(weights).reduce((a, b) => a + b, 0);
  const parts = Object.entries(weights).map(([name, weight]) => ({
    name,
    cents: Math.floor((total * weight) / whole),
    rest: (total * weight) % whole,
  }));
  const spare = total - parts.reduce((sum, { cents }) => sum + cents, 0);
  for (const part of parts.toSorted((a, b) => b.rest - a.rest).slice(0, spare)) part.cents += 1;
  return Object.fromEntries(parts.map(({ name, cents }) => [name, cents]));
}

/** An owner is a seller, or else a customer's wallet. */
export const accountOf = (owner, currency) => `${owner === 'wallet' ? 'wallets' : 'seller'}:${owner}:${currency}`;

/** Movements are in USD, signed from the merchant's side. `paid` is one in its payment's currency. */
export function historyOf(random, name, stripe) {
  const movements = [];
  let count = 0;
  const id = (prefix) => `${prefix}_${name}x${++count}`;
  const some = (most, make) => Array.from({ length: random.integer(0, most) }, make);
  function move(type, fields) {
    const at = Date.UTC(2026, 2, 2) + (movements.length * 7 + random.integer(0, 5)) * 60_000;
    movements.push({ type, id: id('txn'), fee: 0, at, ...fields });
    return movements.at(-1);
  }

  function paymentOf() {
    const foreign = random.chance(0.25);
    const payment = {
      id: id('pi'),
      charge: id('ch'),
      currency: foreign ? 'CZK' : 'USD',
      captures: [],
      refunds: [],
      disputes: [],
    };
    const pay = (type, part, paid, fee = 0) =>
      move(type, {
        payment,
        part,
        paid,
        fee,
        gross: foreign ? Math.round((paid * random.integer(400, 460)) / 10_000) : paid,
      });
    // Equal amounts are what confuses a matcher, so they are common here.
    const usual = random.integer(10, 30) * 100;
    const size = (most) => (random.chance(0.4) && usual <= most ? usual : random.integer(Math.min(300, most), most));

    const shipments = random.pick([1, 1, 2, 3]);
    for (let number = 1; number <= shipments; number++) {
      const amount = size(6000);
      const seller = stripe ? undefined : random.pick([undefined, 'a', 'b']);
      const cut = seller ? random.integer(1, amount - 1) : 0;
      const capture = {
        reference: stripe ? payment.charge : id('cap'),
        amount,
        seller,
        cut,
        final: number === shipments,
      };
      capture.there = pay('capture', capture.reference, amount, random.integer(1, 12));
      payment.captures.push(capture);
    }
    payment.hold = payment.captures.reduce((sum, { amount }) => sum + amount, random.pick([0, 0, 500, 7000]));
    for (const capture of stripe && shipments > 1 ? [] : payment.captures.filter(() => random.chance(0.12)))
      capture.back = pay('capture_failure', capture.reference, -capture.amount, random.pick([0, -capture.there.fee]));

    const has = {};
    for (const { amount, seller, cut } of payment.captures.filter(({ back }) => !back)) {
      if (seller) has[seller] = (has[seller] ?? 0) + cut;
      has.shop = (has.shop ?? 0) + amount - cut;
    }
    let room = Object.values(has).reduce((a, b) => a + b, 0);
    const take = (make) => () => {
      if (room < 300) return;
      const amount = random.chance(0.2) ? room : size(room);
      room -= amount;
      make(amount);
    };
    some(
      3,
      take((amount) => {
        const refund = { reference: id('re'), amount, shares: divide(amount, has) };
        refund.there = pay('refund', refund.reference, -amount, random.pick([0, 0, 10]));
        if (random.chance(0.25)) refund.back = pay('refund_failure', refund.reference, amount);
        else for (const [owner, cents] of Object.entries(refund.shares)) has[owner] -= cents;
        payment.refunds.push(refund);
      }),
    );
    some(
      2,
      take((amount) => {
        const dispute = { reference: id('dp'), amount, ways: [], feeApart: !stripe && random.chance(0.3) };
        for (let way = 0, ways = random.integer(1, 4); way < ways; way++) {
          const fee = way % 2 === 0 ? random.pick([0, 1500]) : 0;
          const [type, paid] = way % 2 === 0 ? ['dispute', -amount] : ['dispute_reversal', amount];
          dispute.ways.push({ fee, movement: pay(type, dispute.reference, paid, dispute.feeApart ? 0 : fee) });
          if (dispute.feeApart && fee > 0) move('fee', { gross: -fee });
        }
        payment.disputes.push(dispute);
      }),
    );
    return payment;
  }

  const payments = [paymentOf(), ...some(1, paymentOf)];
  some(2, () => move('fee', { gross: -random.pick([250, random.integer(1, 900)]) }));
  const payouts = some(2, () => {
    const payout = { reference: id('po'), amount: random.pick([5000, random.integer(100, 9000)]) };
    payout.there = move('payout', { part: payout.reference, gross: -payout.amount });
    if (random.chance(0.2)) payout.back = move('payout_failure', { part: payout.reference, gross: payout.amount });
    return payout;
  });
  return { name, stripe, payments, payouts, movements };
}

/** The debit balance of each account that has one. */
export function booksOf({ name, payments, movements }) {
  const books = {};
  const debit = (account, cents) => (books[account] = (books[account] ?? 0) + cents);
  for (const { type, payment, paid, gross, fee } of movements) {
    debit(`receivable:${name}:USD`, gross - fee);
    debit(`expense:fees:${name}:USD`, type === 'fee' ? -gross : fee);
    if (type.startsWith('payout')) debit('bank:USD', -gross);
    if (type.startsWith('dispute')) debit(`expense:chargebacks:${payment.currency}`, -paid);
    if (payment) debit(`fx:${payment.currency}`, paid);
    if (payment) debit('fx:USD', -gross);
  }
  for (const { currency, captures, refunds, disputes } of payments) {
    for (const { amount } of refunds.filter(({ credited }) => credited)) debit(`credit:${currency}`, -amount);
    for (const [owner, cents] of disputes.flatMap(({ shares = {} }) => Object.entries(shares))) {
      if (owner !== 'shop') debit(accountOf(owner, currency), cents);
      if (owner !== 'shop') debit(`expense:chargebacks:${currency}`, -cents);
    }
    for (const { amount, seller, cut } of captures.filter(({ back }) => !back)) {
      debit(`revenue:sales:${currency}`, cut - amount);
      if (seller) debit(accountOf(seller, currency), -cut);
    }
    for (const [owner, cents] of refunds.filter(({ back }) => !back).flatMap(({ shares }) => Object.entries(shares)))
      debit(owner === 'shop' ? `revenue:refunds:${currency}` : accountOf(owner, currency), cents);
  }
  return withoutZeros(books);
}

export const withoutZeros = (books) => Object.fromEntries(Object.entries(books).filter(([, cents]) => cents !== 0));

/** What each payment should show in the end. */
export function totalsOf({ captures, refunds, disputes }) {
  const total = (parts) => parts.reduce((sum, { amount }) => sum + amount, 0);
  const stands = ({ back }) => !back;
  return {
    held: 0,
    captured: total(captures.filter(stands)),
    refunded: total(refunds.filter(stands)),
    disputed: total(disputes.filter(({ ways }) => ways.length % 2 === 1)),
  };
}
