import { log } from '@temporalio/activity';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { Histogram } from 'prom-client';
import type { Dependencies } from '../activities/dependencies.js';
import { isRefusal } from '../domain/refusal.js';

const duration = new Histogram({
  name: 'holdbook_activity_duration_seconds',
  help: 'Time of each attempt of an activity.',
  labelNames: ['activity', 'outcome'],
});

/** The logger adds the workflow's id. */
export const logCommand: Dependencies['logCommand'] = (requestId, outcome) => {
  log.info('command', { outcome: outcome.ok ? 'ok' : outcome.code, requestId });
};

/** Measures every activity. */
export const observeActivities: ActivityInterceptorsFactory = (context) => ({
  inbound: {
    async execute(input, next) {
      const stop = duration.startTimer({ activity: context.info.activityType });
      let outcome = 'fault';
      try {
        const result = await next(input);
        outcome = isRefusal(result) ? result.code : 'ok';
        return result;
      } finally {
        stop({ outcome });
      }
    },
  },
});
