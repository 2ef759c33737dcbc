// Gives a history what a marketplace adds: splits at the hold, sales, resized holds, chosen refunds, store credit, top-ups
// and chargebacks from the splits or from wallets alone. Like the history, it uses nothing of the product.
import { divide, withoutZeros } from './history.js';

const total = (shares) => Object.values(shares).reduce((a, b) => a + b, 0);
function take(has, shares) {
  for (const [owner, cents] of Object.entries(shares)) has[owner] -= cents;
}

function splitAtHold(random, payment, stripe) {
  const [first] = payment.captures;
  payment.sale = !stripe && first.amount === payment.hold && !first.back && random.chance(0.6);
  payment.lowered = stripe || payment.sale ? 0 : random.pick([0, 900]);
  const cut = random.integer(1, payment.hold - 1);
  const seller = cut % 2 === 0 ? 'a' : 'wallet';
  payment.splits = { [seller]: cut, shop: payment.hold + payment.lowered - cut };
  const due = { ...payment.splits };
  for (const capture of payment.captures) {
    const shares = divide(capture.amount, withoutZeros(due));
    Object.assign(capture, { seller, cut: shares[seller] ?? 0 });
    take(due, shares);
  }
}

/** All that one owner has goes first. */
function fromOne(random, amount, has) {
  const owners = Object.keys(has);
  const shares = {};
  for (const owner of new Set([random.pick(owners), ...owners]))
    shares[owner] = Math.min(has[owner], amount - total(shares));
  return withoutZeros(shares);
}

export function withMarket(random, history) {
  const { stripe, payments, movements } = history;
  history.fromSplits = random.chance(0.7);
  for (const payment of payments) {
    const { captures, refunds, disputes } = payment;
    for (const capture of captures.filter(({ seller }) => seller === 'b')) capture.seller = 'wallet';
    // Stripe's events come in any order, and which seller gets a spare cent follows that order.
    if (stripe ? captures.length === 1 && refunds.length <= 1 : random.chance(0.6))
      splitAtHold(random, payment, stripe);
    payment.extended = !stripe && !payment.sale && random.chance(0.3);

    const has = {};
    const paid = captures.filter(({ back }) => !back);
    for (const { amount, seller, cut } of paid) {
      if (seller && cut > 0) has[seller] = (has[seller] ?? 0) + cut;
      if (amount > cut) has.shop = (has.shop ?? 0) + amount - cut;
    }
    for (const refund of refunds) {
      const how = stripe ? 'usual' : random.pick(['usual', 'named', 'named', 'capture', 'credit']);
      const last = paid.at(-1);
      if (how === 'capture' && refund === refunds[0] && !payment.sale && refund.amount <= last.amount) {
        const own = withoutZeros({ [last.seller]: last.cut, shop: last.amount - last.cut });
        Object.assign(refund, { capture: last, shares: divide(refund.amount, own) });
      } else if (how === 'named') Object.assign(refund, { named: true, shares: fromOne(random, refund.amount, has) });
      else refund.shares = divide(refund.amount, withoutZeros(has));
      // Store credit is not news of the past. It is judged by the chargebacks that are known, so its order matters.
      refund.credited = how === 'credit' && !refund.back && disputes.length === 0;
      if (refund.credited) movements.splice(movements.indexOf(refund.there), 1);
      if (!refund.back) take(has, refund.shares);
    }
    for (const dispute of disputes.filter(({ ways }) => ways.length % 2 === 1)) {
      const shares = divide(dispute.amount, withoutZeros(has));
      take(has, shares);
      dispute.shares = history.fromSplits ? shares : { wallet: shares.wallet ?? 0 };
    }
  }
  return history;
}
