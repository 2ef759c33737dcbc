// One payment's life, drawn from a seed.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../domain/random.js';
import type { Adyen } from './adyen.js';
import { send, type Command } from './caller.js';
import type { Cluster } from './cluster.js';
import { dollars } from './report.js';
import type { LiveStripe } from './stripe/live.js';

export const WALLETS = ['wallet:0', 'wallet:1', 'wallet:2'];
export const [SELLER, STORE_CREDIT] = ['seller', 'credit'];

const CARDS = [
  ...Array<string>(12).fill('card_ok'),
  'card_lost_reply',
  'card_lost_reply',
  'card_lost_reply',
  'card_outage',
  'card_declined',
  'card_no_increment',
  'card_no_decrement',
];

const DISPUTES = [
  ['lost'],
  ['open', 'lost'],
  ['open', 'won'],
  ['open', 'won', 'open', 'won'],
  ['inquiry', 'open', 'won', 'open', 'lost'],
];

interface Life {
  id: string;
  random: Random;
  expiring: boolean;
  /** No processor's own record has this payment, so it may be abandoned, split and refunded to a wallet. */
  inHouse: boolean;
  split: boolean;
  ask: (type: Command['type'], body: object, more?: Partial<Command>) => Promise<string | undefined>;
}

/** A dispute's steps, each with the money that it moves. Every chargeback costs a fee. */
function* disputeSteps({
  id,
  random,
}: Life): Generator<{ body: object; gross: number; fee: number; expected: Partial<Command> }> {
  const amount = random.integer(50, 100);
  let [out, fees] = [0, 0];
  for (const status of random.pick(DISPUTES)) {
    const gross = out - (status === 'open' || status === 'lost' ? amount : 0);
    const fee = gross < 0 ? random.integer(500, 1500) : 0;
    [out, fees] = [out - gross, fees + fee];
    const posts = gross === 0 ? null : gross < 0 ? 'chargeback' : 'chargeback_reversal';
    const body = { id: `dispute-${id}`, status, amount: dollars(amount), fee: dollars(fees) };
    yield { body, gross, fee, expected: { posts, cents: Math.abs(gross - fee) } };
  }
}

/** Commands race each other and the deadline, and Holdbook's answers decide what happens. */
async function race({ random, expiring, inHouse, split, ask }: Life): Promise<void> {
  const move = (type: 'capture' | 'refund', cents: number, more = {}): Promise<unknown> =>
    ask(type, { amount: dollars(cents), ...more }, { cents });
  const capture = (more = {}): Promise<unknown> => move('capture', random.integer(100, 1500), more);
  const release = (): Promise<unknown> =>
    inHouse && random.chance(0.4) ? ask('abandon', { note: 'Gone.' }) : ask('void', {});
  const refund = (cents: number): Promise<unknown> =>
    move('refund', cents, {
      to: inHouse && random.chance(0.4) ? STORE_CREDIT : null,
      splits: split && random.chance(0.5) ? [{ account: SELLER, amount: dollars(cents) }] : null,
    });

  if (random.chance(0.15)) await capture({ final: false });
  if (expiring) {
    if (random.chance(0.3)) await sleep(random.integer(1000, 2000)).then(() => ask('extend', { expiresIn: '4s' }));
    if (random.chance(0.5)) await sleep(random.integer(1000, 2200)).then(() => capture());
  } else {
    const ends = random.pick([[capture], [capture], [capture], [release], [capture, release], [capture, capture]]);
    await Promise.all(ends.map((end) => end()));
  }
  if (random.chance(0.2))
    await Promise.all(Array.from({ length: random.integer(1, 2) }, () => refund(random.integer(50, 700))));
}

/** The money moves first, within limits that leave room for a wrong report. Its caller and its report then race to tell. */
async function happen(life: Life, adyen: Adyen): Promise<void> {
  const { id, random, ask } = life;
  async function tell(type: Command['type'], body: object, expected: Partial<Command>): Promise<void> {
    if (random.chance(0.3)) await adyen.untilReported();
    else await sleep(random.pick([0, 0, 1000]));
    await ask(type, body, { ...expected, happened: true });
  }
  async function capture(processorReference: string, cents: number, final: boolean): Promise<void> {
    adyen.move('charge', id, processorReference, cents, random.integer(10, 90));
    await tell('capture', { amount: dollars(cents), final, processorReference }, { cents });
  }

  if (random.chance(0.2)) await capture(`${id}-first`, random.integer(100, 500), false);
  await capture(`${id}-last`, random.integer(1500, 2400), true);
  for (let count = random.pick([0, 0, 1, 2]); count > 0; count--) {
    const [processorReference, cents] = [`${id}-back-${count}`, random.integer(50, 200)];
    adyen.move('refund', id, processorReference, -cents, random.pick([0, 10]));
    // Nobody tells of one that was made in the processor's dashboard.
    if (random.chance(0.8)) await tell('refund', { amount: dollars(cents), processorReference }, { cents });
  }
  if (random.chance(0.75)) return;
  for (const { body, gross, fee, expected } of disputeSteps(life)) {
    if (gross !== 0) adyen.move(gross < 0 ? 'dispute' : 'dispute_reversal', id, `dispute-${id}`, gross, fee);
    await tell('dispute', body, expected);
  }
}

export interface World {
  cluster: Cluster;
  stripe: LiveStripe;
  adyen: Adyen;
}

/** Every hold is ended by a command or by its deadline. Returns the commands, with what their caller was told. */
export async function live(
  { cluster, stripe, adyen }: World,
  id: string,
  random: Random,
  only?: 'stripe',
): Promise<Command[]> {
  const commands: Command[] = [];

  /** Sometimes twice at once, each by any transport. */
  const ask: Life['ask'] = async (type, body, more) => {
    const command: Command = {
      authorization: id,
      type,
      key: `${id}-${type}-${commands.length}`,
      body,
      answers: [],
      ...more,
    };
    commands.push(command);
    const copies = Array.from({ length: random.chance(0.2) ? 2 : 1 }, () =>
      send(cluster, command, random.pick(['update', 'http', 'signal'] as const), random.integer(0, 1)),
    );
    const [answer] = await Promise.all(copies);
    // What is told next must not overtake it.
    return command.happened && answer === 'signalled' ? send(cluster, command, 'update', 0) : answer;
  };

  const processor =
    only ??
    random.pick(['sandbox', 'sandbox', 'sandbox', 'wallet', 'silent', 'adyen', 'adyen', 'stripe', 'stripe'] as const);
  const customer = `c-${random.integer(1, 500)}`;
  const source = {
    sandbox: { paymentMethod: random.pick(CARDS), customer },
    stripe: {
      paymentMethod: random.chance(0.05) ? 'pm_card_visa_chargeDeclinedInsufficientFunds' : 'pm_card_visa',
      customer,
    },
    wallet: { account: random.pick(WALLETS) },
    silent: { processorReference: id },
    adyen: { processorReference: id },
  }[processor];
  const [heldCents, inHouse] = [random.integer(4000, 9000), processor === 'wallet' || processor === 'silent'];
  const life = { id, random, ask, inHouse, expiring: random.chance(0.2), split: inHouse && random.chance(0.4) };
  const automatic = ['sandbox', 'wallet', 'stripe'].includes(processor) && random.chance(life.expiring ? 0.5 : 0.2);
  const hold = {
    amount: dollars(heldCents),
    currency: 'USD',
    expiresIn: life.expiring ? '2s' : '1d',
    autoCapture: automatic ? random.pick(life.expiring ? ['deadline', 'deadline', '1s'] : ['now', '1s']) : null,
    splits: life.split ? [{ account: SELLER, amount: dollars(heldCents) }] : null,
  };
  if ((await ask('authorize', { ...hold, processor, ...source }, { cents: heldCents })) !== 'ok') return commands;

  if (random.chance(0.24)) {
    const [cents, sign] = [random.integer(100, 1000), random.pick([1, -1])];
    await ask(sign > 0 ? 'increment' : 'decrement', { total: dollars(heldCents + sign * cents) }, { cents });
  }
  await (processor === 'adyen' ? happen(life, adyen) : race(life));

  // Only then is it known that there is something to dispute, and that no capture is still under way.
  const captured = commands.some(
    ({ type, body, answers }) => type === 'capture' && !('final' in body) && answers.includes('ok'),
  );
  if (captured && processor === 'stripe') await stripe.surprise(id, random);
  if (captured && ['sandbox', 'silent'].includes(processor) && random.chance(0.2))
    for (const { body, expected } of disputeSteps(life)) await ask('dispute', body, expected);

  if (random.chance(0.15)) {
    const cents = random.integer(100, 1500);
    const entries = [
      { account: 'bank:USD', debit: dollars(cents) },
      { account: random.pick(WALLETS), credit: dollars(cents) },
    ];
    await ask('journal', { entries }, { cents });
  }

  // A repeat that comes late, usually after the workflow has closed.
  if (random.chance(0.2)) await send(cluster, random.pick(commands), random.pick(['update', 'http'] as const), 0);
  return commands;
}
