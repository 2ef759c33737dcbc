// One key, one answer. The keys, the fingerprints and the stored outcomes here are all stored data.
import { storable } from '../../domain/input.js';
import type { NamedAccounts } from '../../domain/ledger/account.js';
import type { Action, Authorization, Ticket } from '../../domain/payment/authorization.js';
import { record, type Change } from '../../domain/payment/change.js';
import { meaningOf, type Command, type Delivery } from '../../domain/payment/command.js';
import { partNamed } from '../../domain/payment/told.js';
import { viewAuthorization, viewRefund, type Answer } from '../../domain/payment/view.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import { fingerprintOf, type AnswerKey, type StoredAnswer } from '../../store/ledger/answer.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { planOf } from '../change.js';

export function commandKey(id: string, key: string): AnswerKey {
  return { scope: `authorization:${id}`, key };
}

/** Whoever stores this key owns the processor's payment: one payment backs one authorization. */
export function paymentKey(processor: string, reference: string): AnswerKey {
  return { scope: `payment:${processor}`, key: reference };
}

/** Answers this one delivery, so that it is judged once, and leaves the caller's key free. */
export function withoutKey(ticket: Omit<Ticket, 'key'>): Ticket {
  return { ...ticket, key: `delivery:${ticket.delivery}:${ticket.fingerprint}` };
}

export function ticketFor(delivery: Delivery, command: Command | Refusal, named: NamedAccounts): Ticket {
  const fingerprint = fingerprintOf(isRefusal(command) ? command : meaningOf(command, named));
  const ticket = withoutKey({ type: storable(delivery.type, 200), fingerprint, delivery: fingerprintOf(delivery.id) });
  if (isRefusal(command)) return ticket;
  if (command.type === 'authorize') return { ...ticket, key: 'authorize' };
  return command.key === undefined ? ticket : { ...ticket, key: `key:${command.key}` };
}

/** Where an answer may be. `done` marks a request as having succeeded, so that a repeat without a key is `ok`. */
export function keysOf(id: string, ticket: Ticket): [keyed: AnswerKey, done: AnswerKey, delivered: AnswerKey] {
  const { key, fingerprint } = ticket;
  return [commandKey(id, key), commandKey(id, `done:${fingerprint}`), commandKey(id, withoutKey(ticket).key)];
}

export function toStore(key: AnswerKey, { fingerprint, delivery }: Ticket, end: Action | Refusal): StoredAnswer {
  const outcome = isRefusal(end) ? end : { ok: true, refundId: 'refundId' in end ? end.refundId : undefined };
  return { ...key, fingerprint, outcome: { ...outcome, delivery } };
}

/** A stored answer, beside the authorization as it stands now. */
function toAnswer({ outcome }: StoredAnswer, ticket: Ticket, authorization: Authorization | undefined): Answer {
  const { delivery, refundId, ...answer } = outcome as Answer & { delivery: string; refundId?: string };
  if (delivery !== ticket.delivery) answer.replayed = true;
  if (!authorization) return answer;
  const refund = partNamed(authorization.refunds, refundId);
  const view = viewAuthorization(authorization);
  return { ...answer, authorization: view, ...(refund && { refund: viewRefund(refund, view.currency) }) };
}

/** The answer that this command already has, if any. */
export function recall(view: View, id: string, ticket: Ticket): Answer | undefined {
  const [keyed, done, delivered] = keysOf(id, ticket);
  const stored = view.answer(delivered) ?? view.answer(keyed.key === delivered.key ? done : keyed);
  return stored?.fingerprint === ticket.fingerprint ? toAnswer(stored, ticket, view.authorization) : undefined;
}

/** Whether it has no key, and is known only by being like one that succeeded. */
export function isLookalike(view: View, id: string, ticket: Ticket): boolean {
  const [keyed, done, delivered] = keysOf(id, ticket);
  return keyed.key === delivered.key && !view.answer(delivered) && view.answer(done) !== undefined;
}

/** Commits a change together with how its command ended: its action was done, or it was refused. */
export function answered(view: View, change: Change, ticket: Ticket, end: Action | Refusal): Plan<Answer> {
  const { type } = ticket;
  if (isRefusal(end) && type !== 'authorize')
    record(change, 'command.refused', { command: type, code: end.code, detail: end.detail });
  const [keyed, done] = keysOf(change.authorization.id, ticket);
  const stored = toStore(keyed, ticket, end);
  const repeatable = !isRefusal(end) && type !== 'authorize' && type !== 'refund' && !view.answer(done);
  const answers = repeatable ? [stored, { ...stored, ...done }] : [stored];
  return { ...planOf(change, toAnswer(stored, ticket, change.authorization)), answers };
}
