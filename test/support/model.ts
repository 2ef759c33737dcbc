// One payment in whole cents, too simple to be wrong. It shares no code with the product.

export const cents = (count) => (count / 100).toFixed(2);

export class PaymentModel {
  answers = new Map();
  disputes = new Map();
  refunds = [];
  captured = 0;
  released = 0;
  fees = 0;
  endedBy = undefined;
  days = 7;
  credited = 0;
  /** What each capture has left for refunds that name it. */
  captures = [];

  /** `wallet.funds` is shared between payments. */
  constructor(kind, amount, wallet, autoCapture = undefined) {
    Object.assign(this, { kind, wallet, autoCapture, held: amount });
    this.declined = !this.draw(amount);
    if (this.declined) this.held = 0;
    if (autoCapture === 'now') this.due();
  }

  draw(amount) {
    if (this.kind !== 'wallet') return true;
    if (amount > this.wallet.funds) return false;
    this.wallet.funds -= amount;
    return true;
  }

  end(endedBy) {
    this.draw(-this.held);
    Object.assign(this, { released: this.released + this.held, held: 0, endedBy });
  }

  get refunded() {
    return this.refunds.reduce((total, amount) => total + amount, 0);
  }

  get disputed() {
    return [...this.disputes.values()].reduce((total, amount) => total + amount, 0);
  }

  /** The store credit that chargebacks have taken back. */
  get clawedBack() {
    return Math.min(this.credited, Math.max(this.refunded + this.disputed - this.captured, 0));
  }

  get whyNotHeld() {
    if (this.declined) return 'not_held';
    return { capture: 'already_captured', void: 'already_voided', expiry: 'expired' }[this.endedBy];
  }

  send({ key, ...body }, command) {
    const request = JSON.stringify([command.type, body]);
    const first = this.answers.get(key);
    if (first) return first.request === request ? first.answer : 'key_reused';
    const answer = this[command.type](command) ?? 'ok';
    if (answer !== 'invalid') this.answers.set(key, { request, answer });
    return answer;
  }

  capture({ amount, final }) {
    const late = this.kind === 'external' && this.endedBy === 'expiry';
    if (this.whyNotHeld && !late) return this.whyNotHeld;
    const source = late ? 'released' : 'held';
    if (amount > this[source]) return 'exceeds_hold';
    this[source] -= amount;
    this.captured += amount;
    this.captures.push(amount);
    if (this.kind === 'sandbox') this.fees += Math.floor((amount * 29 + 500) / 1000) + 30;
    if (final || this[source] === 0) this.end('capture');
  }

  void() {
    return this.whyNotHeld ?? this.end('void');
  }

  abandon() {
    return this.void();
  }

  due() {
    if (this.autoCapture && !this.whyNotHeld) this.capture({ amount: this.held, final: true });
  }

  deadline() {
    this.due();
    if (!this.whyNotHeld) this.end('expiry');
  }

  extend({ days }) {
    if (this.whyNotHeld) return this.whyNotHeld;
    if (days <= this.days) return 'invalid';
    this.days = days;
  }

  decrement({ amount }) {
    if (this.whyNotHeld) return this.whyNotHeld;
    const less = this.held + this.captured - amount;
    if (less <= 0 || less >= this.held) return 'invalid';
    this.draw(-less);
    this.held -= less;
  }

  increment({ amount }) {
    if (this.whyNotHeld) return this.whyNotHeld;
    const more = amount - this.held - this.captured;
    if (more <= 0) return 'invalid';
    if (!this.draw(more)) return 'insufficient_funds';
    this.held += more;
  }

  refund({ amount, credit, ofFirst }) {
    if (ofFirst && this.captures.length === 0) return 'not_found';
    if (amount > this.captured - this.refunded - this.disputed) return 'exceeds_refundable';
    if (ofFirst && amount > this.captures[0]) return 'exceeds_refundable';
    if (ofFirst) this.captures[0] -= amount;
    this.refunds.push(amount);
    if (credit) this.credited += amount;
    else this.draw(-amount);
  }

  dispute({ id, status, amount }) {
    if (this.kind === 'wallet') return 'unsupported';
    if (this.captured === 0) return 'invalid';
    this.disputes.set(id, status === 'won' ? 0 : amount);
  }

  get view() {
    let status = this.captured > 0 ? 'captured' : { void: 'voided', expiry: 'expired' }[this.endedBy];
    if (!this.endedBy) status = this.declined ? 'declined' : 'held';
    const amounts = ['held', 'captured', 'released', 'refunded', 'disputed', 'fees'].map((name) => [
      name,
      cents(this[name]),
    ]);
    return { status, authorized: cents(this.held + this.captured + this.released), ...Object.fromEntries(amounts) };
  }
}
