import { sum, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Action, ActionOf, Authorization, DisputeTelling, Movement } from './authorization.js';
import type { Context } from './change.js';
import type { Body } from './command.js';
import type { Approval, DisputeFact } from './processor.js';
import { inOrder, movementsTold, takesMoney, withdrawnMinor } from './round.js';
import { toldOf, totalOf, type Told } from './told.js';

function toldDispute(told: Told, reference: string): DisputeTelling | undefined {
  return told.disputes.find((each) => each.reference === reference);
}

/** Reads a caller's news of where a dispute stands. A processor that Holdbook calls is asked for the movement that gets it there. */
export function decideDispute(authorization: Authorization, body: Body<'dispute'>, context: Context): Action | Refusal {
  const { currency, captures, capturedMinor } = authorization;
  const known = toldDispute(toldOf(authorization), body.id);
  const wholeMinor = capturedMinor || (context.kind.afterTheFact ? totalOf(captures) : 0n);
  if (!known && wholeMinor === 0n) return invalid('id', 'nothing was captured, so nothing can be disputed.');
  const statedMinor = body.amount === undefined ? undefined : toMinor(body.amount, currency, 'amount');
  if (isRefusal(statedMinor)) return statedMinor;
  if (body.status === 'inquiry' && known && known.status !== 'inquiry')
    return refuse(
      'unsupported',
      `This dispute is already ${known.status}, and cannot become an inquiry again.`,
      'status',
    );

  const earlier = known ? movementsTold(known, currency) : [];
  const feeCurrency = body.feeCurrency ?? earlier.at(-1)?.feeCurrency ?? currency;
  const feeMinor = body.fee === undefined ? undefined : toMinor(body.fee, feeCurrency, 'fee');
  if (isRefusal(feeMinor)) return feeMinor;
  const chargedMinor = sum(earlier.map((each) => (each.feeCurrency === feeCurrency ? each.feeMinor : 0n)));
  const amountMinor = statedMinor ?? known?.amountMinor ?? wholeMinor;
  const movement: Movement = {
    id: `${body.id}#${earlier.length + 1}`,
    currency,
    amountMinor: withdrawnMinor(earlier) - (takesMoney(body.status) ? amountMinor : 0n),
    feeCurrency,
    feeMinor: (feeMinor ?? chargedMinor) - chargedMinor,
  };
  const { id: reference, status, reason = null, effectiveAt: at, dueBy } = body;
  const action = { type: 'dispute' as const, reference, status, amountMinor, reason, dueBy };
  if (context.kind.afterTheFact)
    return {
      ...action,
      movements: [],
      step: { status, amountMinor: statedMinor, feeMinor, feeCurrency, at, toldAt: context.now },
    };
  return { ...action, movements: movement.amountMinor === 0n && movement.feeMinor === 0n ? [] : [movement] };
}

/** Whether what a caller once told of a dispute still holds, so that telling it again would change no money. */
export function stillHolds(authorization: Authorization, body: Body<'dispute'>): boolean {
  const { currency } = authorization;
  const known = toldDispute(toldOf(authorization), body.id);
  if (!known || body.status === 'inquiry') return true;
  const movements = movementsTold(known, currency);
  const feeCurrency = body.feeCurrency ?? movements.at(-1)?.feeCurrency ?? currency;
  const chargedMinor = sum(movements.map((each) => (each.feeCurrency === feeCurrency ? each.feeMinor : 0n)));
  return (
    takesMoney(body.status) === takesMoney(known.status) &&
    (body.amount === undefined || toMinor(body.amount, currency, 'amount') === known.amountMinor) &&
    (body.fee === undefined || body.status !== known.status || toMinor(body.fee, feeCurrency, 'fee') === chargedMinor)
  );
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

/** Keeps each of a processor's movements once. The status is only a label: it never moves money. */
export function tellDispute(told: Told, fact: DisputeFact, now: Instant): DisputeTelling {
  const { reference, status, amountMinor, reason, dueBy } = fact;
  const known = toldDispute(told, reference);
  const dispute: DisputeTelling = known ?? { reference, status, amountMinor, reason, movements: [], steps: [] };
  if (!known) told.disputes.push(dispute);
  if (fact.current || stageOf(status) > stageOf(dispute.status))
    Object.assign(dispute, { status, amountMinor, reason: reason ?? dispute.reason, dueBy: dueBy ?? dispute.dueBy });
  dispute.dueBy ??= dueBy;
  const fresh = fact.movements.filter(({ id }) => !dispute.movements.some((movement) => movement.id === id));
  dispute.movements.push(...fresh.map((movement) => ({ ...movement, since: now })));
  return dispute;
}

export function tellDisputeAction(
  told: Told,
  action: ActionOf<'dispute'>,
  { reference }: Approval,
  now: Instant,
): void {
  const movements = action.movements.map((movement) => ({ ...movement, transactionId: reference }));
  const isNew = !toldDispute(told, action.reference);
  const dispute = tellDispute(told, { ...action, movements, current: true }, now);
  if (!action.step) return;
  if (action.step.amountMinor !== undefined) delete dispute.whole;
  else if (isNew) dispute.whole = { answeredMinor: action.amountMinor, toldAt: now };
  dispute.steps.push(action.step);
  dispute.status = inOrder(dispute.steps).at(-1)?.status ?? dispute.status;
}
