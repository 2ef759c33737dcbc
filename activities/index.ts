import { step } from './authorization.js';
import type { Dependencies } from './dependencies.js';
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

const ACTIVITIES = { ...STEPS, applyWebhook };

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
