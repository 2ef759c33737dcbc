// Anomalies, labels, reviews and a model.
import { expect } from 'vitest';
import { inParallel } from '../../support/system.js';
import { get, hold, job, on, post } from '../request.js';
import { SETTINGS } from './settings.js';

export async function anomalies({ tell, ask }) {
  for (const attempt of [1, 2, 3, 4])
    await tell(hold(`burst-${attempt}`, { customer: 'mallory', paymentMethod: 'card_declined' }), 'declined');
  const { data } = await ask(get('/anomalies?kind=rapid_changes'));
  for (const [index, status] of ['resolved', 'false_positive'].entries())
    await tell(post(`/anomalies/${data[index].id}/resolve`, { status, note: 'Looked at' }));
  await tell(on('burst-1', 'label', { fraud: true, note: 'A stolen card' }, 'marked'));
}

/** One review has ended, and one has not. */
export async function reviews({ tell, ask, restartWorker }) {
  await restartWorker({ ...SETTINGS, risk: { ...SETTINGS.risk, mode: 'review' } });
  for (const id of ['cleared', 'under-review']) {
    for (const attempt of [1, 2])
      await ask(hold(`${id}-${attempt}`, { customer: id, paymentMethod: 'card_declined' }), 'declined');
    expect(await ask(hold(id))).toMatchObject({ underReview: true });
  }
  await restartWorker(SETTINGS);
  for (const { id } of (await ask(get('/anomalies?authorization=cleared&status=open'))).data)
    await tell(post(`/anomalies/${id}/resolve`, { status: 'false_positive', note: 'A good customer' }));
  await tell(on('cleared', 'capture'));
  await tell(on('under-review', 'capture', {}, 'too early'), 'under_review');
}

/** The attempts are declined, which keeps the fixture small. Every twelfth is a thief who tries a small amount. */
export async function model({ ask }) {
  await inParallel([...Array(240).keys()], 6, async (count) => {
    const [id, fraud] = [`attempt-${count}`, count % 12 === 11];
    const amount = String(fraud ? 1 : 40 + (count % 50));
    await ask(hold(id, { amount, customer: `c${count}`, paymentMethod: 'card_declined' }), 'declined');
    await ask(on(id, 'label', { fraud, note: 'Looked at' }, 'marked'));
  });
  expect(await ask(job('train'))).toMatchObject({ outcome: 'replaced', kind: 'boosted' });
}
