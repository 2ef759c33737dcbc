// Tells a history to a stage: shuffled, repeated, split, late, misread and withdrawn. Then it says what is wrong.
import { isDeepStrictEqual } from 'node:util';
import { seeded } from '../../domain/random.js';
import { cents } from '../support/model.js';
import { booksOf, historyOf, totalsOf, withoutZeros } from './history.js';
import { withMarket } from './market.js';
import { commandsOf, eventsOf, payoutEvents } from './telling.js';

const shuffled = (random, items) =>
  items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** Leaves out, or alters the amount of, one thing that is told of a payment. Returns that payment, and whether it was a line. */
function spoil(random, history, voices, movements) {
  const { id } = random.pick(history.payments);
  const altered = (amount) => amount + Math.sign(amount) * random.pick([1, -1, -150, 700]);
  const voice = voices.find((each) => each.at(-1)?.payment === id && each.at(-1).type !== 'authorize');
  if (random.chance(0.6)) {
    const index = movements.indexOf(random.pick(movements.filter(({ payment }) => payment?.id === id)));
    const { paid, gross, payment } = movements[index];
    const other = altered(paid);
    movements.splice(
      index,
      1,
      ...(random.chance(0.5)
        ? []
        : [{ ...movements[index], paid: other, gross: payment.currency === 'USD' ? other : altered(gross) }]),
    );
    return { id, line: true };
  }
  const index = random.integer(history.stripe ? 0 : 1, voice.length - 1);
  const { body } = voice[index];
  if (body?.amount && random.chance(0.5))
    voice[index] = {
      ...voice[index],
      body: { ...body, splits: undefined, amount: cents(altered(Math.round(body.amount * 100))) },
    };
  else voice.splice(index, 1);
  return { id, line: false };
}

/** A report that should never have come: in the wrong unit, with lines of its own, or with another's references. */
function mistake(random, movements) {
  const how = random.pick([
    (each) => ({ ...each, gross: each.gross * 100, fee: each.fee * 100, paid: each.paid * 100 }),
    (each) => ({ ...each, id: `${each.id}w`, part: `${each.part}w`, at: each.at + 86_400_000 }),
    (each) => ({ ...each, id: `${each.id}w`, fee: each.fee + 7, at: each.at + 86_400_000 }),
  ]);
  return [random.pick(movements), ...movements.filter(() => random.chance(0.5))]
    .filter((each, index, all) => all.indexOf(each) === index)
    .map(how);
}

/** Each voice is a list of tellings that keep their order. */
export function storyOf(seed, name, { spoilt = false, mistakes = true, market = false } = {}) {
  const random = seeded(seed);
  const history = historyOf(random, name, random.chance(0.3));
  if (market) withMarket(random, history);
  const { stripe, payments, payouts } = history;
  const shown = stripe ? payments.map(eventsOf) : [];
  const again = (items) => [...items, ...items.filter(() => random.chance(0.2))];
  const voices = stripe
    ? [...shown.map(({ events }) => events), payouts.flatMap(payoutEvents)].map((events) =>
        shuffled(random, spoilt ? events : again(events)),
      )
    : payments.map((payment) => commandsOf(random, history, payment, spoilt));
  const movements = [...history.movements];
  const flaw = spoilt ? spoil(random, history, voices, movements) : undefined;

  // A line may come in several files. Stripe's default columns name no payment, so a fuller export follows them.
  const bare = !stripe && random.chance(0.25);
  const files = Array.from({ length: random.integer(1, 5) }, () => []);
  for (const movement of movements) random.pick(files).push(movement);
  for (const file of files.filter((each) => each.length > 0)) {
    const report = { report: shuffled(random, file), bare };
    const before = mistakes && random.chance(0.15) ? [{ ...report, timeZone: 'Asia/Tokyo', misread: true }] : [];
    voices.push([...before, report, ...(random.chance(0.15) ? [report] : [])]);
  }
  const overlap = movements.filter(() => random.chance(0.4));
  if (overlap.length > 0 && random.chance(0.4)) voices.push([{ report: overlap, bare: random.chance(0.5) }]);
  const wrong = { report: mistake(random, history.movements), bare, wrong: true };
  if (mistakes && random.chance(0.4)) voices.push([wrong, { withdraw: wrong }]);

  const tellings = [];
  for (let left; (left = voices.filter((voice) => voice.length > 0)).length > 0;) {
    // Some voices are slow, so that a whole report may come before the first command, or after the last.
    const voice = random.pick(left);
    tellings.push(...voice.splice(0, random.pick([1, 1, 1, 3, 20])));
    const said = tellings.filter(({ body }) => body);
    if (said.length > 0 && random.chance(0.1)) tellings.push({ ...random.pick(said), repeat: true });
    if (random.chance(0.08) && !spoilt) tellings.push({ operator: random.next() });
  }
  return { history, shown, tellings, flaw, impatient: random.chance(0.4), reachable: random.chance(0.5) };
}

/** Returns the refusals that nothing excuses. A wrong report may block a true refund, whose caller then tries again later. */
export async function tell(stage, { history, shown, tellings, impatient, reachable }) {
  const [refusals, ids, imports, blocked, done] = [[], new Map(), new Map(), [], new Set()];
  let [doubtful, attempt] = [0, 0];
  async function say(command) {
    const { payment, type, body, key, makes, of, repeat } = command;
    if (repeat && !done.has(body)) return;
    if (blocked.some((each) => each.payment === payment)) return void (repeat || blocked.push(command));
    const part = of && { [type === 'refund_outcome' ? 'refund' : 'capture']: ids.get(of) ?? 'unknown' };
    const answer = await stage.command(payment, type, { ...body, ...part }, key, repeat);
    if (answer.ok) done.add(body);
    if (answer.ok && makes && !repeat) ids.set(makes, answer.part);
    if (answer.ok || (repeat && (answer.field === 'key' || key !== undefined))) return;
    if (doubtful > 0 && answer.code === 'exceeds_refundable') blocked.push({ ...command, key: `again-${++attempt}` });
    else refusals.push(`${payment} ${type}: ${answer.detail}`);
  }

  await stage.begin(history, shown, reachable);
  for (const telling of tellings) {
    await telling.interlude?.();
    if (telling.body) await say(telling);
    if (telling.object) await stage.event(telling.type, telling.object);
    if (telling.operator !== undefined) await stage.bookOne(telling.operator);
    if (telling.report) imports.set(telling, await stage.report(telling, impatient));
    if (telling.wrong) doubtful += 1;
    if (telling.withdraw) {
      await stage.withdraw(imports.get(telling.withdraw));
      doubtful -= 1;
      for (const command of blocked.splice(0)) await say(command);
    }
  }
  return refusals;
}

/** Only the caller knows the splits, so without its word the money is the shop's. */
function withoutSplits(books) {
  const joined = {};
  for (const [account, amount] of Object.entries(books)) {
    const name = /^(seller|revenue)/.test(account) ? `merchant:${account.slice(-3)}` : account;
    joined[name] = (joined[name] ?? 0) + amount;
  }
  return withoutZeros(joined);
}

/** Everything has been told, and whatever is still awaited is late. */
export async function problemsOf(stage, story) {
  const { history, flaw } = story;
  const refusals = await tell(stage, story);
  const { books, open, payments, named } = await stage.end();
  const truth = booksOf(history);
  const show = (value) => JSON.stringify(value, Object.keys(value).sort());
  if (flaw) {
    const moot = !flaw.line && isDeepStrictEqual(withoutSplits(books), withoutSplits(truth));
    // A refund that does not fit beside one that only a report has is refused, and the refusal says so.
    const told = refusals.some((each) => each.startsWith(flaw.id) && each.includes('report has a refund'));
    return moot || told || named.includes(flaw.id)
      ? []
      : [`no exception names ${flaw.id}: ${show(books)}, and the truth is ${show(truth)}`];
  }
  return [
    ...refusals,
    ...open.map(({ message }) => `open: ${message}`),
    ...(isDeepStrictEqual(books, truth) ? [] : [`the books are ${show(books)}, and the truth is ${show(truth)}`]),
    ...history.payments.flatMap((payment) =>
      isDeepStrictEqual(payments[payment.id], totalsOf(payment))
        ? []
        : `${payment.id} shows ${show(payments[payment.id])}, and the truth is ${show(totalsOf(payment))}`,
    ),
  ];
}

/** Tells a story up to some point after its wrong report is withdrawn, with that report and without, and compares the two. */
export async function tracesOf(newStage, seed) {
  const results = [];
  for (const name of [`with${seed}`, `sans${seed}`]) {
    const story = storyOf(seed, name);
    const withdrawn = story.tellings.findIndex(({ withdraw }) => withdraw);
    if (withdrawn < 0) return undefined;
    const kept = ({ wrong, withdraw, operator }) =>
      operator === undefined && (name.startsWith('with') || !(wrong ?? withdraw));
    const stage = newStage();
    await tell(stage, {
      ...story,
      impatient: false,
      tellings: story.tellings.slice(0, withdrawn + 1 + (seed % 3)).filter(kept),
    });
    const { books, open } = await stage.look();
    const show = (value) =>
      JSON.stringify(value, (_key, each) => (typeof each === 'bigint' ? String(each) : each)).replaceAll(name, 'p');
    results.push(show([Object.entries(books).sort(), open.map(({ kind, legs }) => show([kind, legs])).sort()]));
  }
  return results[0] === results[1] ? [] : [`it left ${results[0]}, and without it there is ${results[1]}`];
}

export const SORTS = {
  'once all has been told, the books are the truth and no exception is open': (stage, seed) =>
    problemsOf(stage(), storyOf(seed, `p${seed}`)),
  'with one telling left out or altered, an exception names its payment, unless a report makes it moot': (
    stage,
    seed,
  ) => problemsOf(stage(), storyOf(seed, `q${seed}`, { spoilt: true })),
  'a withdrawn report leaves no trace, whatever came between': tracesOf,
  "a marketplace's books are the truth too, for each seller": (stage, seed) =>
    problemsOf(stage(), storyOf(seed, `m${seed}`, { market: true })),
};

/** Tries STORIES stories, or `usual`, from a place that SEED sets. A trial that returns nothing does not count. */
export async function failuresOf(usual, trial) {
  const failures = [];
  for (
    let [seed, left] = [Number(process.env.SEED ?? 1) * 1e6, Number(process.env.STORIES ?? usual)];
    left > 0;
    seed++
  ) {
    const problems = await trial(seed).catch((error) => [error.stack]);
    if (problems) left -= 1;
    if (problems?.length > 0) failures.push({ seed, problems });
  }
  return { failed: failures.length, first: failures.slice(0, 5) };
}
