// A stage that is the pure rules alone, with arrays where PostgreSQL would be.
import { toActor } from '../../domain/actor.js';
import { systemAccount } from '../../domain/ledger/account.js';
import { beginChange, contextOf } from '../../domain/payment/change.js';
import { parseCommand } from '../../domain/payment/command.js';
import { newAuthorization } from '../../domain/payment/hold.js';
import { applyFacts, conclude, decide, decideAutomaticCapture } from '../../domain/payment/lifecycle.js';
import { followCase } from '../../domain/reconciliation/case.js';
import { addMicroseconds, fromEpochMilliseconds } from '../../domain/time.js';
import { kindNamed, settingsSchema } from '../../processors/index.js';
import { interpretEvent } from '../../processors/stripe/event.js';
import * as objects from '../../processors/stripe/objects.js';
import { withoutZeros } from './history.js';
import { holdOf } from './telling.js';

const actor = toActor(null);
const SETTINGS = Object.fromEntries(
  ['external', 'stripe'].map((kind) => [
    kind,
    settingsSchema.parse({ processors: { p: { kind, fee: { percent: '1' } } } }),
  ]),
);
const named = {
  get: (code) =>
    systemAccount(code) ?? { code, type: 'liability', currency: code.slice(-3), memo: false, system: false },
};

function lineOf({ type, id, payment, part, paid, gross, fee, at }, { name, stripe }, bare) {
  const kind = type.replace('_failure', '').replace('capture', 'charge');
  const foreign = payment && payment.currency !== 'USD';
  return {
    ...{
      line: 1,
      kind,
      type,
      reversal: type.endsWith('failure'),
      currency: 'USD',
      breakdown: null,
      batch: null,
      description: null,
    },
    ...{
      transactionId: stripe ? id : null,
      payment: payment?.id ?? null,
      part: bare && !stripe ? null : (part ?? null),
    },
    ...{
      grossMinor: BigInt(gross),
      feeMinor: BigInt(fee),
      netMinor: BigInt(gross - fee),
      occurredAt: fromEpochMilliseconds(at),
    },
    paid: foreign ? { currency: payment.currency, amountMinor: BigInt(Math.abs(paid)) } : null,
    ...{
      processor: name,
      reconciliationId: 'report',
      status: 'pending',
      authorizationId: null,
      withdrawn: null,
      due: null,
      counted: false,
    },
  };
}

export class MemoryStage {
  now = '2026-03-01T00:00:00.000000Z';
  count = 0;
  payments = new Map();
  lines = new Map();
  exceptions = new Map();
  journals = [];
  payouts = [];
  seen = new Set();

  begin(history, shown, reachable) {
    const settings = SETTINGS[history.stripe ? 'stripe' : 'external'];
    const newId = () => String(++this.count).padStart(6, '0');
    const terms = { ...settings.processors.p, ...(history.fromSplits && { chargebacksFrom: 'splits' }) };
    this.rules = { settings: { ...settings, processors: { [history.name]: terms } }, kindNamed, newId };
    Object.assign(this, { history, shown: reachable ? shown : [] });
    for (const payment of history.stripe ? history.payments : [])
      this.command(payment.id, 'authorize', holdOf(history, payment));
    this.now = '2026-04-01T00:00:00.000000Z';
  }

  recordsOf(id, lines, subject = undefined) {
    const raised = (each) =>
      each.lineId
        ? lines.some((line) => line.id === each.lineId)
        : id
          ? each.authorizationId === id
          : each.subject?.split(' ~')[0] === subject;
    const exceptions = [...this.exceptions.values()].filter(raised);
    return { lines, exceptions, journals: this.journals.filter((each) => (each.authorizationId ?? id) === id) };
  }

  read(id) {
    const lines = [...this.lines.values()].filter((line) => line.authorizationId === id || line.payment === id);
    return this.payments.has(id) ? { ...this.payments.get(id), records: this.recordsOf(id, lines) } : undefined;
  }

  commit({ authorization, journals, lines, exceptions }) {
    if (authorization) this.payments.set(authorization.id, authorization);
    for (const journal of journals)
      this.journals.push({
        ...journal,
        effectiveAt: journal.effectiveAt ?? this.now,
        reverses: journal.reverses ?? null,
      });
    for (const line of lines) this.lines.set(line.id, line);
    for (const exception of exceptions) this.exceptions.set(exception.id, exception);
    this.now = addMicroseconds(this.now, 1000);
  }

  /** Keys are the posting path's, so a repeat never gets here. */
  command(id, type, body, key = undefined, repeat = false) {
    if (repeat) return { ok: true };
    const command = parseCommand(type, type === 'authorize' ? body : { ...body, key });
    if (!command.type) return command;
    const known = this.read(id);
    const context = contextOf(this.rules, known ?? body, this.now, actor, named);
    const authorization = known ?? newAuthorization(id, command.body, context);
    const action = decide(authorization, command, context);
    if (!action.type) return action;
    const change = beginChange(authorization, context);
    conclude(change, action, { kind: 'approved' });
    if (body.autoCapture) conclude(change, decideAutomaticCapture(change.authorization, context), { kind: 'approved' });
    this.commit(change);
    const made = [...change.authorization.captures, ...change.authorization.refunds].find(
      ({ evidence }) => evidence.told?.toldAt === context.now,
    );
    if (this.read(id).records.lines.some(({ authorizationId }) => !authorizationId)) this.follow(id);
    return { ok: true, part: made?.id };
  }

  async event(type, object) {
    const readPayment = async (id) => {
      const last = this.shown.find(({ held }) => held.id === id)?.last;
      const intent = last && objects.paymentIntent.parse(last.intent);
      return (
        last && {
          intent,
          charge: objects.chargeOf(intent),
          refunds: objects.refund.array().parse(last.refunds),
          disputes: objects.dispute.array().parse(last.disputes),
        }
      );
    };
    const payload = JSON.stringify({ id: 'evt', type, api_version: '2026-12-16', data: { object } });
    const news = await interpretEvent({ readPayment }, 'test', payload, async (id) => this.read(id));
    if (news.kind === 'payout') return this.followPayout(news.references[0], undefined, news);
    const authorization = this.read(news.reference);
    const change = beginChange(authorization, contextOf(this.rules, authorization, this.now, actor));
    applyFacts(change, ...news.facts);
    this.commit(change);
  }

  followPayout(reference, late, news = undefined) {
    const isNew = news && !this.payouts.some((each) => each.reference === reference && each.failed === news.failed);
    const arriving = isNew ? { ...news, reference, occurredAt: this.now, createdAt: this.now } : undefined;
    if (arriving) this.payouts.push(arriving);
    const told = this.payouts.filter((each) => each.reference === reference).sort((a, b) => a.failed - b.failed);
    const records = this.recordsOf(
      undefined,
      [...this.lines.values()].filter(({ part }) => part === reference),
      `payout ${reference}`,
    );
    this.commit(
      followCase(
        this.rules,
        { processor: this.history.name, actor, late },
        {},
        { now: this.now, records },
        { told, arriving, earlier: [false, false] },
      ),
    );
  }

  follow(id, late = undefined) {
    const authorization = this.read(id);
    this.commit(
      followCase(
        this.rules,
        { processor: this.history.name, actor, late },
        {},
        { now: this.now, authorization, records: authorization.records },
      ),
    );
  }

  followAll(impatient) {
    const late = impatient ? { before: this.now, missingAfter: '0s', reconciliationId: 'report' } : undefined;
    for (const id of this.payments.keys()) this.follow(id, late);
    for (const line of [...this.lines.values()].filter(
      ({ status, due, authorizationId }) => !authorizationId && (status === 'pending' || due),
    )) {
      if (this.history.stripe && line.kind === 'payout') this.followPayout(line.part, late);
      else
        this.commit(
          followCase(
            this.rules,
            { processor: this.history.name, actor },
            {},
            { now: this.now, records: this.recordsOf(undefined, [line]) },
          ),
        );
    }
    for (const { reference } of this.payouts) this.followPayout(reference, late);
  }

  /** Which line is which is the store's to say, so here each true one comes once. */
  report({ report, bare, wrong, misread }, impatient) {
    const fresh = misread ? [] : report.filter((movement) => !this.seen.has(movement) && this.seen.add(movement));
    const lines = fresh.map((movement) => ({ ...lineOf(movement, this.history, bare), id: this.rules.newId() }));
    // One transaction has one line, so a wrong one must be another's.
    for (const line of lines)
      this.lines.set(
        line.id,
        wrong && line.transactionId ? { ...line, transactionId: `${line.transactionId}!` } : line,
      );
    this.followAll(impatient);
    return lines.map(({ id }) => id);
  }

  withdraw(ids) {
    for (const id of ids) this.lines.set(id, { ...this.lines.get(id), withdrawn: true, due: true });
    this.followAll(false);
  }

  /** An operator's booking is an activity's work. */
  bookOne() {}

  end() {
    this.followAll(true);
    return this.look();
  }

  look() {
    const books = {};
    for (const { account, amountMinor } of this.journals.flatMap(({ legs }) => legs))
      books[account] = (books[account] ?? 0) + Number(amountMinor);
    const open = [...this.exceptions.values()].filter(({ status }) => status === 'open');
    const totals = ({ id, heldMinor, capturedMinor, refundedMinor, disputedMinor }) => [
      id,
      {
        held: Number(heldMinor),
        captured: Number(capturedMinor),
        refunded: Number(refundedMinor),
        disputed: Number(disputedMinor),
      },
    ];
    const real = Object.fromEntries(
      Object.entries(withoutZeros(books)).filter(([code]) => !/^(holding|customer):/.test(code)),
    );
    return {
      books: real,
      open,
      named: open.map(({ authorizationId }) => authorizationId),
      payments: Object.fromEntries([...this.payments.values()].map(totals)),
    };
  }
}
