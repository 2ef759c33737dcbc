// A checkout service's side of one order. With `npm start` running, try it with `npm run example`.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Holdbook, type Answer } from 'holdbook/client';

/** These two codes mean "no answer yet". Repeating the same request is always safe. */
async function settled(send: () => Promise<Answer>): Promise<Answer> {
  for (;;) {
    const answer = await send();
    if (answer.ok || (answer.code !== 'outcome_pending' && answer.code !== 'overloaded')) return answer;
    await sleep(1000);
  }
}

async function pay(holdbook: Holdbook, order: string, cards: string[]): Promise<string> {
  for (const [attempt, paymentMethod] of cards.entries()) {
    // Each card is an attempt with its own id. The reference ties the attempts to their order.
    const id = `${order}-try-${attempt + 1}`;
    const hold = { id, reference: order, amount: '100.00', currency: 'USD', customer: 'c-77', paymentMethod };
    const answer = await settled(() => holdbook.authorize({ ...hold, processor: 'sandbox' }));
    if (answer.ok) return id;
    if (answer.code !== 'declined') throw new Error(answer.detail);
    console.log(answer.detail);
  }
  throw new Error('Every card was declined.');
}

const holdbook = await Holdbook.connect();
try {
  const id = await pay(holdbook, `order-${randomUUID()}`, ['card_declined', 'card_ok']);

  // Later, only part of the order ships.
  const answer = await settled(() => holdbook.capture(id, { amount: '60.00', key: 'shipment-1' }));
  if (!answer.ok) throw new Error(answer.detail);
  const { captured, released, currency } = answer.authorization;
  console.log(`Captured ${captured} ${currency} and released ${released}.`);
} finally {
  await holdbook.close();
}
