import { expect } from 'vitest';
import { stripeEvent } from '../../../chaos/stripe/fake.js';
import { eventually } from '../../support/books.js';
import { post } from '../request.js';

/** What a story does to a release. `ask` expects success or the given refusal, and `tell` also notes the request in `told`. */
export function castOf(stage, told = []) {
  const { release, world, rows } = stage;
  async function ask(request, refusal = undefined) {
    const answer = await release.ask(request);
    const body = answer.body ?? answer;
    const refused = body.ok === false || answer.status >= 400;
    expect({ request, body, refusal: refused ? body.code : undefined }).toEqual({ request, body, refusal });
    return body;
  }
  const tell = (request, refusal) => (told.push(request), ask(request, refusal));
  return {
    ...stage,
    told,
    ask,
    tell,
    /** Sends one of Stripe's events, and waits until it is applied. */
    async deliver(type, object) {
      await tell({ ...post('/webhooks/stripe', stripeEvent(type, object)), signed: true });
      await eventually(async () =>
        expect(await rows(`select from holdbook.webhooks where status = 'received'`)).toEqual([]),
      );
    },
    async restartWorker(settings) {
      await release.worker.stop('SIGTERM');
      release.configure(world.located(settings));
      await release.start('worker');
    },
  };
}
