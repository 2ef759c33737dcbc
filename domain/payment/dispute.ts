import { codes } from '../ledger/account.js';
import { credit, debit, netted } from '../ledger/journal.js';
import { greatest, money, sum, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import { type Action, type Authorization, type Dispute, type Movement, SETTLED_FIRST } from './authorization.js';
import { alert, book, record, type Change } from './change.js';
import type { Body } from './command.js';
import type { DisputeFact } from './processor.js';
import { countFee } from './settlement.js';
import { viewDispute } from './view.js';

/** How much of the payment this dispute has taken, in the authorization's currency. */
function withdrawnMinor({ movements, amountMinor }: Dispute, currency: string): bigint {
  if (movements.every((movement) => movement.currency === currency)) {
    return greatest(-sum(movements.map((movement) => movement.amountMinor)), 0n);
  }
  // Rates differ between the way out and the way back, so count the directions instead of the amounts.
  const out = movements.filter((movement) => movement.amountMinor < 0n).length;
  return out > movements.filter((movement) => movement.amountMinor > 0n).length ? amountMinor : 0n;
}

/** The dispute with this reference, or else the one that a report line made before anyone named it. */
function findDispute(
  { disputes }: Authorization,
  reference: string,
  isTheSame: (dispute: Dispute) => boolean,
): Dispute | undefined {
  return (
    disputes.find(({ processorReference }) => processorReference === reference) ??
    disputes.find((dispute) => dispute.reason === SETTLED_FIRST && isTheSame(dispute))
  );
}

/** Turns a caller's news of where a dispute stands into the movement of money that gets it there. */
export function decideDispute(authorization: Authorization, body: Body<'dispute'>): Action | Refusal {
  const { currency, capturedMinor } = authorization;
  const known = findDispute(authorization, body.id, () => true);
  if (!known && capturedMinor === 0n) return invalid('id', 'nothing was captured, so nothing can be disputed.');
  const amountMinor =
    body.amount === undefined ? (known?.amountMinor ?? capturedMinor) : toMinor(body.amount, currency, 'amount');
  if (isRefusal(amountMinor)) return amountMinor;

  const earlier = known?.movements ?? [];
  if (body.status === 'inquiry' && known && known.status !== 'inquiry') {
    return refuse(
      'unsupported',
      `This dispute is already ${known.status}, and cannot become an inquiry again.`,
      'status',
    );
  }
  const feeCurrency = body.feeCurrency ?? earlier.at(-1)?.feeCurrency ?? currency;
  const chargedMinor = sum(
    earlier.filter((movement) => movement.feeCurrency === feeCurrency).map(({ feeMinor }) => feeMinor),
  );
  const feesMinor = body.fee === undefined ? chargedMinor : toMinor(body.fee, feeCurrency, 'fee');
  if (isRefusal(feesMinor)) return feesMinor;

  const targetMinor = body.status === 'open' || body.status === 'lost' ? amountMinor : 0n;
  const movement: Movement = {
    id: `${body.id}#${earlier.length + 1}`,
    currency,
    amountMinor: (known ? withdrawnMinor(known, currency) : 0n) - targetMinor,
    feeCurrency,
    feeMinor: feesMinor - chargedMinor,
  };
  const movements = movement.amountMinor === 0n && movement.feeMinor === 0n ? [] : [movement];
  return {
    type: 'dispute',
    reference: body.id,
    status: body.status,
    amountMinor,
    reason: body.reason ?? null,
    movements,
  };
}

function bookMovement(change: Change, dispute: Dispute, movement: Movement): void {
  const { authorization } = change;
  const { processor } = authorization;
  const { currency, amountMinor, feeCurrency, feeMinor } = movement;
  const legs = netted([
    credit(codes.chargebacks(currency), amountMinor),
    debit(codes.fees(processor, feeCurrency), feeMinor),
    debit(codes.receivable(processor, currency), amountMinor),
    credit(codes.receivable(processor, feeCurrency), feeMinor),
  ]);
  const metadata = { dispute: dispute.processorReference, transaction: movement.id };
  book(change, amountMinor > 0n ? 'chargeback_reversal' : 'chargeback', legs, { metadata });
  dispute.movements.push(movement);
  countFee(authorization, { currency: feeCurrency, feeMinor }, 1n);
}

const STAGES = [
  /^(inquiry|warning_needs)/,
  /^warning_/,
  /^(open|needs_)/,
  /^under_/,
  /^(lost|prevented)/,
  /^appeal_/,
  /^won/,
];

/** How far along a status is, so that a late event cannot move a dispute backwards. */
function stageOf(status: string): number {
  return STAGES.findIndex((stage) => stage.test(status));
}

/** Books each movement of money once. The status is only a label: it never moves money. */
export function applyDisputeFact(change: Change, fact: DisputeFact): void {
  const { authorization, context } = change;
  const { currency } = authorization;
  const { reference, status, amountMinor, reason } = fact;
  const told = (each: Dispute): boolean =>
    each.movements.some(({ id }) => fact.movements.some((movement) => movement.id === id));
  const known = findDispute(authorization, reference, context.kind.namesMovements ? told : () => fact.current);
  if (known?.reason === SETTLED_FIRST && (fact.current || known.processorReference !== reference))
    Object.assign(known, { processorReference: reference, reason });
  const identity = { id: context.newId(), authorizationId: authorization.id, processorReference: reference };
  const dispute = known ?? { ...identity, status, amountMinor, reason, movements: [], createdAt: context.now };
  if (!known) {
    authorization.disputes.push(dispute);
    alert(change, 'dispute_opened', reference, `${money(amountMinor, currency)} is disputed (${reference}).`);
  }

  const fresh = fact.movements.filter(({ id }) => !dispute.movements.some((movement) => movement.id === id));
  const newer = fact.current || stageOf(status) > stageOf(dispute.status);
  const relabelled = newer && (status !== dispute.status || amountMinor !== dispute.amountMinor);
  if (known && !relabelled && fresh.length === 0) return;
  if (relabelled) Object.assign(dispute, { status, amountMinor, reason: reason ?? dispute.reason });
  for (const movement of fresh) bookMovement(change, dispute, movement);

  authorization.disputedMinor = sum(authorization.disputes.map((each) => withdrawnMinor(each, currency)));
  if (authorization.disputedMinor + authorization.refundedMinor > authorization.capturedMinor) {
    alert(change, 'excess_chargeback', reference, 'chargebacks and refunds now exceed what was captured.');
  }
  record(change, 'dispute.updated', { ...viewDispute(dispute, currency), authorizationId: authorization.id });
}
