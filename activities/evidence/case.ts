// Bringing the books into line with the evidence, one payment, payout or lone line at a time.
import type { Change, Draft } from '../../domain/payment/change.js';
import type { PayoutNews } from '../../domain/payment/processor.js';
import { followCase, type Case, type Run } from '../../domain/reconciliation/case.js';
import type { Refusal } from '../../domain/refusal.js';
import { wakeupFor } from '../../store/payment/wakeup.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { readPayout, storePayout } from '../../store/reconciliation/payout.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { planOf, rulesOf } from '../change.js';

/** Money that a report tells of is booked whatever the accounts say, unless a balance would overflow. */
export function factsPlan<Result>(draft: Draft | Change, result: Result): Plan<Result> {
  for (const journal of draft.journals) journal.fact = true;
  const ifRefused = ({ detail }: Refusal): never => {
    throw new Error(detail);
  };
  return { ...planOf(draft, result), ifRefused };
}

/** Lets a payment's workflow see that its hold has changed, has ended or has opened again. */
export function wakingItsHold<Result>({ authorization: before, now }: View, plan: Plan<Result>): Plan<Result> {
  const after = plan.authorization;
  // A workflow that is put off reads the state when it starts.
  if (!after || after.heldMinor === before?.heldMinor || after.workflowDueAt !== null) return plan;
  return { ...plan, wakeups: [wakeupFor(after.id, now)] };
}

export function followPayout(
  { ledger, settings }: Dependencies,
  run: Run,
  given: readonly string[],
  news?: PayoutNews,
  lineIds: readonly string[] = [],
): Promise<void> {
  const { processor, actor } = run;
  return ledger.postAlone<undefined>(`payouts ${processor}`, async (connection) => {
    const isNews = news !== undefined && (await storePayout(connection, processor, news));
    const { exceptionIds, ...payout } = await readPayout(connection, processor, given);
    const arriving = isNews
      ? payout.told.find(({ reference, failed }) => failed === news.failed && reference === given[0])
      : undefined;
    return {
      actor,
      keys: [],
      records: { lineIds: [...lineIds, ...payout.lineIds], exceptionIds },
      plan: (view) => factsPlan(followCase(rulesOf(settings), run, {}, view, { ...payout, arriving }), undefined),
    };
  });
}

async function postCase(dependencies: Dependencies, run: Run, each: Case): Promise<void> {
  const { authorizationId, lineIds, payout } = each;
  if (payout) return followPayout(dependencies, run, payout, undefined, lineIds);
  // No processor is asked, so a payment whose processor is down keeps its open operation and holds nothing up.
  await dependencies.ledger.post({
    actor: run.actor,
    authorizationId,
    keys: [],
    records: { lineIds },
    plan(view) {
      const draft = followCase(rulesOf(dependencies.settings), run, each, view);
      return wakingItsHold(view, factsPlan(draft, undefined));
    },
  });
}

/** One that fails is set aside, and its lines wait for the next sweep. */
export async function followCases(dependencies: Dependencies, run: Run, cases: readonly Case[]): Promise<void> {
  const attempt = (each: Case): Promise<void> => {
    const { authorizationId, lineIds, payout } = each;
    const name =
      authorizationId === undefined
        ? `The ${run.processor} ${payout ? `payout ${payout.join()}` : `line ${lineIds.join()}`}`
        : `Authorization ${authorizationId}`;
    return orSetAside(dependencies, { name, authorizationId }, () => postCase(dependencies, run, each));
  };
  await Promise.all(cases.filter(({ payout }) => !payout).map(attempt));
  // Each of these takes a connection of its own.
  for (const each of cases.filter(({ payout }) => payout)) await attempt(each);
}
