// One payment's life, drawn from a seed.
import { setTimeout as sleep } from 'node:timers/promises';
import { format } from '../domain/money.js';
import type { Random } from '../domain/random.js';
import { send, type Command } from './caller.js';
import type { Cluster } from './cluster.js';

export const WALLETS = ['wallet:0', 'wallet:1', 'wallet:2'];

const CARDS = [
  ...Array<string>(12).fill('card_ok'),
  'card_lost_reply',
  'card_lost_reply',
  'card_lost_reply',
  'card_outage',
  'card_declined',
  'card_no_increment',
];

/** Every hold is ended by a command or by its deadline. Returns the commands, with what their caller was told. */
export async function live(cluster: Cluster, id: string, random: Random): Promise<Command[]> {
  const commands: Command[] = [];
  const dollars = (cents: number): string => format(BigInt(cents), 'USD');

  /** Sometimes twice at once, each by any transport. */
  async function ask(type: Command['type'], body: object, cents?: number): Promise<string | undefined> {
    const command = { authorization: id, type, key: `${id}-${type}-${commands.length}`, body, cents, answers: [] };
    commands.push(command);
    const copies = Array.from({ length: random.chance(0.2) ? 2 : 1 }, () =>
      send(cluster, command, random.pick(['update', 'http', 'signal'] as const), random.integer(0, 1)),
    );
    return (await Promise.all(copies))[0];
  }
  const move = (type: 'capture' | 'refund', cents: number, more = {}): Promise<unknown> =>
    ask(type, { amount: dollars(cents), ...more }, cents);
  const part = (): number => random.integer(100, 1500);

  const card = (): object => ({
    processor: 'sandbox',
    paymentMethod: random.pick(CARDS),
    customer: `c-${random.integer(1, 500)}`,
  });
  const wallet = (): object => ({ processor: 'wallet', account: random.pick(WALLETS) });
  const external = (): object => ({ processor: 'adyen', processorReference: id });
  const [source, heldCents, expiring] = [
    random.pick([card, card, card, wallet, external]),
    random.integer(3000, 9000),
    random.chance(0.15),
  ];
  const answer = await ask(
    'authorize',
    { amount: dollars(heldCents), currency: 'USD', expiresIn: expiring ? '2s' : '1d', ...source() },
    heldCents,
  );
  if (answer !== 'ok') return commands;

  if (random.chance(0.12)) {
    const cents = part();
    await ask('increment', { total: dollars(heldCents + cents) }, cents);
  }
  if (random.chance(0.15)) await move('capture', part(), { final: false });
  if (expiring) {
    if (random.chance(0.5)) await sleep(random.integer(1000, 2200)).then(() => move('capture', part()));
  } else {
    const [capture, release] = [
      (): Promise<unknown> => move('capture', part()),
      (): Promise<unknown> => ask('void', {}),
    ];
    await Promise.all(
      random
        .pick([[capture], [capture], [capture], [release], [capture, release], [capture, capture]])
        .map((end) => end()),
    );
  }
  if (random.chance(0.2))
    await Promise.all(Array.from({ length: random.integer(1, 2) }, () => move('refund', random.integer(50, 700))));
  if (source !== wallet && random.chance(0.04))
    await ask('dispute', { id: `dispute-${id}`, status: 'lost', amount: '0.75' }, 75);

  if (random.chance(0.15)) {
    const cents = part();
    await ask(
      'journal',
      {
        entries: [
          { account: 'bank:USD', debit: dollars(cents) },
          { account: random.pick(WALLETS), credit: dollars(cents) },
        ],
      },
      cents,
    );
  }

  // A repeat that comes late, usually after the workflow has closed.
  if (random.chance(0.2)) await send(cluster, random.pick(commands), random.pick(['update', 'http'] as const), 0);
  return commands;
}
