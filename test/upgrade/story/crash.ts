import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import pg from 'pg';
import { eventually } from '../../support/books.js';
import { STRIPE_CARD } from '../../support/stripe.js';
import { hold, on } from '../request.js';

/** Kills the worker with an intent of each kind open. The sandbox has done its part, and Stripe has not. */
export async function crash({ tell, ask, release, world, rows, databaseUrl }) {
  const slow = (name) => hold(`intent-${name}`, { paymentMethod: 'card_slow' });
  await Promise.all(['capture', 'increment', 'void', 'refund'].map((name) => ask(slow(name))));
  await ask(on('intent-refund', 'capture'));
  await ask(hold('intent-stripe', STRIPE_CARD));
  await tell(hold('open'));
  await ask(hold('overdue'));

  const cutShort = [
    slow('hold'),
    on('intent-capture', 'capture', { amount: '70', splits: [{ account: 'seller:a', amount: '70' }] }, 'cut short'),
    on('intent-increment', 'increment', { total: '150' }, 'cut short'),
    on('intent-void', 'void', { reason: 'Too slow' }, 'cut short'),
    on('intent-refund', 'refunds', { amount: '15' }, 'cut short'),
    on('intent-stripe', 'capture', { amount: '45' }, 'cut short'),
  ];
  world.stripe.down = true;
  for (const request of cutShort) release.http(request).catch(() => undefined);
  const count = (from, expected) =>
    eventually(async () => expect(await rows(`select from ${from}`)).toHaveLength(expected));
  await count('holdbook.authorizations where intent is not null', cutShort.length);
  const lock = new pg.Client(databaseUrl);
  await lock.connect();
  await lock.query('begin; lock table holdbook.entries in share mode');
  await count(`holdbook.authorizations join holdbook_sandbox.operations on key = intent ->> 'id'`, cutShort.length - 1);
  await release.stop();
  await lock.end();
  // No real deadline is far enough away to outlive a fixture.
  for (const { latest_charge: charge } of world.stripe.intents.values())
    charge.payment_method_details.card.capture_before = Date.UTC(2099, 0) / 1000;
  await rows(`
    update holdbook.authorizations set expires_at = case when id = 'overdue' then now() else '2099-01-01Z' end,
      capture_at = case when id = 'overdue-automatic' then now() when capture_at is not null then '2098-12-31Z' end
    where status in ('held', 'pending')`);
  // The sweeper leaves an intent or a deadline to its workflow for 15 seconds.
  await sleep(16_000);
  return cutShort;
}
