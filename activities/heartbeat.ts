import { Context } from '@temporalio/activity';

/**
 * Runs a long job with a steady heartbeat. `work` keeps its place with `save`, and an attempt that follows a crash
 * is given the place that was last saved. A step may therefore run twice.
 */
export async function resumable<Place, Result>(
  start: Place,
  work: (place: Place, save: (place: Place) => void) => Promise<Result>,
): Promise<Result> {
  const context = Context.current();
  let latest = (context.info.heartbeatDetails as Place | undefined) ?? start;
  const timer = setInterval(() => context.heartbeat(latest), 2000);
  try {
    return await work(latest, (place) => {
      latest = place;
      context.heartbeat(place);
      context.cancellationSignal.throwIfAborted();
    });
  } finally {
    clearInterval(timer);
  }
}
