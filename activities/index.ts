import type { Dependencies } from './dependencies.js';
import * as event from './event/dispatch.js';
import { checkAllEntries, checkNewEntries } from './history/check.js';
import * as rollup from './history/rollup.js';
import * as run from './history/run.js';
import { checkAllSnapshots, closeDay, planSnapshots, snapshotAccounts } from './history/snapshot.js';
import { takeOverSignals } from './payment/signals.js';
import { readAuthorization, step, storeCommands } from './payment/step.js';
import * as sweep from './payment/sweep.js';
import { applyWebhook } from './payment/webhook.js';
import { asPayment } from './precedence.js';
import { resolveException } from './reconciliation/exception.js';
import { fetchReport } from './reconciliation/fetch.js';
import * as reconciliation from './reconciliation/reconciliation.js';
import { askProcessorsAgain } from './recovery/inquiry.js';
import { recognizeRevenue } from './revenue/recognize.js';
import { trainModel } from './risk/train.js';

const STEPS = {
  placeHold: step,
  capture: step,
  voidHold: step,
  raiseHold: step,
  lowerHold: step,
  extendHold: step,
  abandonHold: step,
  autoCapture: step,
  checkHold: step,
  refund: step,
  record: step,
};
export type StepName = keyof typeof STEPS;

const takeOver = (dependencies: Dependencies, id: string): Promise<void> => takeOverSignals(dependencies, id);

const PAYMENTS = { ...STEPS, applyWebhook, readAuthorization, resolveException, storeCommands, takeOver };

const ACTIVITIES = {
  ...PAYMENTS,
  askProcessorsAgain,
  checkAllEntries,
  checkNewEntries,
  checkAllSnapshots,
  closeDay,
  fetchReport,
  planSnapshots,
  recognizeRevenue,
  snapshotAccounts,
  trainModel,
  ...event,
  ...reconciliation,
  ...rollup,
  ...run,
  ...sweep,
};

type Bound<Activity> = Activity extends (dependencies: Dependencies, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;

/** Activity names are in workflow histories, so they never change. */
export type Activities = { [Name in keyof typeof ACTIVITIES]: Bound<(typeof ACTIVITIES)[Name]> };

type Activity = (dependencies: Dependencies, ...rest: never[]) => Promise<unknown>;

/** After a rewind, only events are still sent, since an alert must say so. All else waits for the recovery. */
function onWholeBooks(activity: Activity): Activity {
  return async (dependencies, ...rest) => {
    await dependencies.continuity?.require();
    return activity(dependencies, ...rest).finally(() => dependencies.continuity?.noteWrite());
  };
}

export function createActivities(dependencies: Dependencies, background = dependencies): Activities {
  const bound = Object.entries(ACTIVITIES).map(([name, given]: [string, Activity]) => {
    const activity = name in event ? given : onWholeBooks(given);
    return [
      name,
      name in PAYMENTS
        ? (...rest: never[]) => asPayment(() => activity(dependencies, ...rest))
        : (...rest: never[]) => activity(background, ...rest),
    ];
  });
  return Object.fromEntries(bound) as Activities;
}
