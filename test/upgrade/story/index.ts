// What a release is put through, so that it leaves every kind of row. Extend it with each feature that stores something.
import { daysAgo, job } from '../request.js';
import { castOf } from './cast.js';
import { crash } from './crash.js';
import { confinedKey, deferrals, ledger, lock } from './ledger.js';
import { automaticCaptures, marketplace, payments, stripe } from './payment.js';
import { readsOf, sequel } from './question.js';
import { reconciliation } from './reconciliation.js';
import { anomalies, model, reviews } from './risk.js';

/** Leaves the release dead, and returns the digest of its last closed day and what to ask any build about its database. */
export async function tellStory(stage) {
  const cast = castOf(stage);
  const { ask, told } = cast;
  await model(cast);
  const journal = await ledger(cast);
  const pendingRefund = await payments(cast);
  for (const part of [marketplace, automaticCaptures, confinedKey, stripe, reconciliation]) await part(cast);
  for (const part of [deferrals, lock, anomalies, reviews]) await part(cast);
  const date = daysAgo(2).slice(0, 10);
  await ask(job('end-of-day', '--date', date));
  const { digest } = await ask(job('end-of-day'));
  for (const name of ['snapshot', 'checks', 'rollup', 'pending']) await ask(job(name));
  const reads = await readsOf(cast, { journal, date });
  stage.world.shop.down = true;
  const [hold, capture, ...rest] = await crash(cast);
  return {
    digest,
    phases: {
      reads,
      // A caller's retry finishes some intents, and the sweeper the others.
      recovery: [hold, capture, job('sweep'), ...rest],
      repeats: told,
      sequel: sequel({ pendingRefund, date }),
    },
  };
}
