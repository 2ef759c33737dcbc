// The run's last act. While Stripe payments flow, the database is backed up, and later restored under the running
// processes. Stripe forgets its idempotency keys, an admin runs `holdbook recover`, and callers repeat their commands.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { MAIN } from '../bench/rig.js';
import { seeded } from '../domain/random.js';
import { backUp } from './backup.js';
import { send, type Command } from './caller.js';
import type { LiveStripe } from './stripe/live.js';
import { live, type World } from './traffic.js';

const IN_FLIGHT = 12;

export interface Restored {
  commands: Command[];
  problems: string[];
  /** The lifecycles that ended between the backup and the restore. */
  lostLifecycles: number;
  repeatedCommands: number;
}

/** By Stripe's own record: each payment was confirmed once, and each capture and refund is one command's. */
function findDoneTwice(stripe: LiveStripe, commands: readonly Command[]): string[] {
  const id = commands[0]?.authorization ?? '';
  const intents = [...stripe.intents.values()].filter(({ metadata }) => Object.values(metadata).includes(id));
  const confirmed = intents.filter((intent) => stripe.effectsOn(intent.id).includes('confirm'));
  const problems = confirmed.length > 1 ? [`done twice: Stripe confirmed ${confirmed.length} payments for ${id}`] : [];
  const isOurs = (payment: unknown): boolean => confirmed.some((intent) => intent.id === payment);
  const done = {
    capture: stripe.movements.flatMap(({ type, payment, gross }) =>
      type === 'charge' && isOurs(payment) ? gross : [],
    ),
    refund: stripe.refunds.flatMap(({ payment_intent: payment, metadata, amount }) =>
      isOurs(payment) && Object.keys(metadata as object).length > 0 ? amount : [],
    ),
  };
  for (const type of ['capture', 'refund'] as const) {
    const unexplained = [...done[type]];
    // A refused command may have the same amount as one that went through.
    const sent = commands
      .filter((command) => command.type === type)
      .sort((a, b) => Number(b.answers.includes('ok')) - Number(a.answers.includes('ok')));
    for (const { key, cents = 0, answers } of sent) {
      const place = unexplained.indexOf(cents);
      if (place >= 0) unexplained.splice(place, 1);
      else if (answers.includes('ok')) problems.push(`lost: ${key} was acknowledged, and Stripe has not done it`);
      if (answers.includes('ok') && answers.at(-1) !== 'ok')
        problems.push(`two answers: ${key} was told ${answers.join(', ')}`);
    }
    const automatic = type === 'capture' && commands.some(({ body }) => 'autoCapture' in body && body.autoCapture);
    if (unexplained.length > Number(automatic))
      problems.push(
        `done twice: Stripe has a ${type} of ${unexplained.join(' and ')} on ${id} that no command explains`,
      );
  }
  return problems;
}

export async function restoreUnderTraffic(world: World, seed: number, count: number): Promise<Restored> {
  const { cluster, stripe } = world;
  const lives: Command[][] = [];
  const traffic = pLimit(IN_FLIGHT).map(Array.from({ length: count }).keys(), async (number) =>
    lives.push(await live(world, `restored-${number}`, seeded(seed * 1e6 + 900_000 + number), 'stripe')),
  );
  const reach = async (share: number): Promise<number> => {
    while (lives.length < count * share) await sleep(20);
    return lives.length;
  };

  const backedUpAt = await reach(0.2);
  const restore = await backUp(cluster.service.ledger.url);
  const lostLifecycles = (await reach(0.7)) - backedUpAt;
  await restore();
  // The processes must notice by themselves, so they get time to do harm.
  await sleep(3000);
  stripe.saved.clear();
  async function recover(): Promise<void> {
    const [status] = (await once(cluster.service.launch(MAIN, 'recover', '--confirm-all'), 'exit')) as [number | null];
    if (status !== 0) throw new Error(`holdbook recover exited with ${String(status)}.`);
  }
  await recover();
  await traffic;

  // A caller who was told that all went well need not ask again, and the books must be right either way.
  const random = seeded(seed + 3);
  const isDone = ({ type, answers }: Command): boolean => type !== 'journal' && answers.every((each) => each === 'ok');
  const repeating = lives.filter((commands) => !commands.every(isDone) || random.chance(0.6));
  await pLimit(IN_FLIGHT).map(repeating, async (commands) => {
    for (const command of commands) await send(cluster, command, random.pick(['update', 'http'] as const), 0);
  });
  // The admin confirms the holds that had lost a command.
  await recover();
  const problems = lives.flatMap((commands) => findDoneTwice(stripe, commands));
  return { commands: lives.flat(), problems, lostLifecycles, repeatedCommands: repeating.flat().length };
}
