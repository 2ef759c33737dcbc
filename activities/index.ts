import { step } from './authorization.js';
import { checkAllEntries, checkNewEntries } from './check.js';
import type { Dependencies } from './dependencies.js';
import * as event from './event.js';
import { resolveException } from './exception.js';
import * as reconciliation from './reconciliation.js';
import * as rollup from './rollup.js';
import * as run from './run.js';
import * as snapshot from './snapshot.js';
import * as sweep from './sweep.js';
import { applyWebhook } from './webhook.js';

const STEPS = {
  placeHold: step,
  capture: step,
  voidHold: step,
  raiseHold: step,
  checkHold: step,
  refund: step,
  record: step,
};
export type StepName = keyof typeof STEPS;

const ACTIVITIES = {
  ...STEPS,
  applyWebhook,
  checkAllEntries,
  checkNewEntries,
  resolveException,
  ...event,
  ...reconciliation,
  ...rollup,
  ...run,
  ...snapshot,
  ...sweep,
};

type Bound<Activity> = Activity extends (dependencies: Dependencies, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;

/** Activity names are in workflow histories, so they never change. */
export type Activities = { [Name in keyof typeof ACTIVITIES]: Bound<(typeof ACTIVITIES)[Name]> };

export function createActivities(dependencies: Dependencies): Activities {
  const bound = Object.entries(ACTIVITIES).map(
    ([name, activity]: [string, (dependencies: Dependencies, ...rest: never[]) => unknown]) => [
      name,
      (...rest: never[]) => activity(dependencies, ...rest),
    ],
  );
  return Object.fromEntries(bound) as Activities;
}
