import { ScheduleAlreadyRunning, type ScheduleClient, type ScheduleSpec } from '@temporalio/client';
import { SCHEDULES, type Timetable } from '../domain/history/job.js';
import { PRIORITY, TASK_QUEUE } from '../domain/names.js';

function specOf(timetable: Timetable, timezone: string): ScheduleSpec {
  if ('everyMinutes' in timetable)
    return { timezone, calendars: [{ hour: '*', minute: { start: 0, end: 59, step: timetable.everyMinutes } }] };
  // Temporal skips a time that a clock change removes, so a daily job fires again an hour later. The job itself knows
  // which days it owes, and usually finds none then.
  return { timezone, calendars: [{ hour: [timetable.hour, timetable.hour + 1], minute: 0 }] };
}

/** Creates the schedules, or brings them into line with the settings. One that an operator has paused stays paused. */
export async function registerSchedules(client: ScheduleClient, timeZone: string): Promise<void> {
  await Promise.all(
    Object.entries(SCHEDULES).map(async ([schedule, { workflow, input, ...timetable }]) => {
      const scheduleId = `holdbook-${schedule}`;
      const wanted = {
        spec: specOf(timetable, timeZone),
        action: {
          type: 'startWorkflow' as const,
          workflowType: workflow,
          workflowId: schedule,
          taskQueue: TASK_QUEUE,
          priority: PRIORITY.job,
          args: [{ ...input, schedule }],
        },
        // After an outage one run is enough, since it catches up by itself.
        policies: {
          overlap: 'BUFFER_ONE' as const,
          catchupWindow: 'everyMinutes' in timetable ? timetable.everyMinutes * 60_000 : 86_400_000,
        },
      };
      try {
        await client.create({ scheduleId, ...wanted });
      } catch (error) {
        if (!(error instanceof ScheduleAlreadyRunning)) throw error;
        await client.getHandle(scheduleId).update(({ state }) => ({ ...wanted, state }));
      }
    }),
  );
}
