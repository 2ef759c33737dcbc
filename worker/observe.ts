import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { Histogram } from 'prom-client';
import { toActor } from '../domain/actor.js';
import type { Delivery } from '../domain/payment/command.js';
import { isRefusal } from '../domain/refusal.js';

const duration = new Histogram({
  name: 'holdbook_activity_duration_seconds',
  help: 'Time of each attempt of an activity.',
  labelNames: ['activity', 'outcome'],
});

/** Measures every activity, and logs each command with its request id. The logger adds the workflow's id. */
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
        const { delivery } = Object(input.args[0]) as { delivery?: Delivery };
        if (delivery) context.log.info('command', { outcome, requestId: toActor(delivery.caller).requestId });
      }
    },
  },
});
