// A hold with its capture, beside the last release. A turn is over only when its workflows have ended.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { authorizationWorkflowId } from '../domain/names.js';
import { newId } from '../store/id.js';
import { openBooks, type Books } from './journal.js';
import { releaseMain } from './release.js';
import { inTurns, milliseconds, perSecond, storedBytes, type Ratio, type Rig } from './rig.js';
import { CARD, holdAndCapture, startWorker } from './service.js';

const [IN_FLIGHT, WALLETS] = [32, 100];
const TURNS = Number(process.env.TURNS ?? 11);

type Side = Books & { isRelease: boolean; hasWorkflows: boolean; count: number };

/** Holds and captures, and returns the authorization's id. */
type Pay = (side: Side) => Promise<string>;

async function overHttp({ post }: Side, id: string, source: object): Promise<string> {
  const held = await post('/authorizations', { ...source, id });
  const answer = held.includes('"status":"held"') ? await post(`/authorizations/${id}/capture`, {}) : held;
  if (!answer.includes('"status":"captured"')) throw new Error(answer);
  return id;
}

const byWallet: Pay = (side) =>
  overHttp(side, newId(), {
    amount: '1.00',
    currency: 'USD',
    processor: 'wallet',
    account: `wallet:${side.count++ % WALLETS}`,
  });
const byCard: Pay = (side) => overHttp(side, newId(), { ...CARD, customer: newId() });
const byCardThroughTemporal: Pay = ({ service }) => holdAndCapture(service);

/** Waits for the runs of these payments. Temporal's list of running workflows lags, so each one is asked for. */
async function workflowsEnded({ service, hasWorkflows }: Side, ids: readonly string[]): Promise<void> {
  if (!hasWorkflows) return;
  // Nearly all have ended by the time that the last few have, and `settle` finds any that has not.
  const last = ids.slice(-2 * IN_FLIGHT);
  await Promise.all(
    last.map((id) => service.holdbook.temporal.workflow.getHandle(authorizationWorkflowId(id)).result()),
  );
}

/** Returns how long it had to wait for a workflow that was still running, or still to be told of a command. */
async function settle({ service: { holdbook, ledger }, isRelease }: Side): Promise<number> {
  const start = performance.now();
  let waited = 0;
  for (let isBusy = true; isBusy;) {
    isBusy = !isRelease && (await ledger.database.exists(sql.unsafe`select from holdbook.wakeups`));
    const query = "WorkflowType = 'authorization' AND ExecutionStatus = 'Running'";
    for await (const { workflowId } of holdbook.temporal.workflow.list({ query })) {
      const handle = holdbook.temporal.workflow.getHandle(workflowId);
      if ((await handle.describe()).status.name !== 'RUNNING') continue;
      await handle.result();
      waited = performance.now() - start;
    }
    await sleep(100);
  }
  return waited;
}

/** Lifecycles a second, with the time that their workflows take to end. */
async function rate(side: Side, pay: Pay, inFlight: number): Promise<number> {
  const ids: string[] = [];
  const elapsed = await milliseconds(async () => {
    await perSecond(inFlight, 4, async () => ids.push(await pay(side)));
    await workflowsEnded(side, ids);
  });
  return (ids.length * 1000) / (elapsed + (await settle(side)));
}

/** The time to both answers. The next payment begins only when this one's workflow has ended. */
async function time(side: Side, pay: Pay): Promise<number> {
  const ids: string[] = [];
  const elapsed = await milliseconds(async () => ids.push(await pay(side)));
  await workflowsEnded(side, ids);
  return elapsed;
}

async function openSide(rig: Rig, main?: string, settings?: { workflowAfter: string }): Promise<Side> {
  const books = await openBooks(rig, main, settings);
  await startWorker(books.service, ...(main === undefined ? [] : [main, 'worker']));
  return { ...books, isRelease: main !== undefined, hasWorkflows: !settings, count: 0 };
}

export async function* commands(rig: Rig): AsyncGenerator<Ratio> {
  const main = releaseMain('commands');
  if (main === undefined) return;
  const sides = [
    await openSide(rig),
    await openSide(rig, main),
    await openSide(rig, undefined, { workflowAfter: '5s' }),
  ] as const;
  const [today, released] = sides;
  async function rates(of: readonly Side[], pay: Pay, inFlight: number): Promise<number[]> {
    const turns = of.map((side) => () => rate(side, pay, inFlight));
    await inTurns(2, ...turns);
    return inTurns(TURNS, ...turns);
  }

  const wallet = "A wallet's hold and capture";
  for (const [inFlight, how] of [
    [IN_FLIGHT, `${IN_FLIGHT} in flight`],
    [1, 'one at a time'],
  ] as const) {
    const [figure = NaN, baseline, deferred = NaN] = await rates(sides, byWallet, inFlight);
    yield { what: `${wallet}, ${how}`, figure, baseline, unit: 'a second', atLeast: 1 };
    const target = inFlight > 1 && { atLeast: 6 };
    yield { what: 'The same with `workflowAfter`', figure: deferred, baseline, unit: 'a second', ...target };
  }
  const [figure = NaN, baseline, deferred = NaN] = await inTurns(
    301,
    ...sides.map((side) => () => time(side, byWallet)),
  );
  yield { what: `${wallet}: the time to both answers`, figure, baseline, unit: 'ms', atMost: 0.5 };
  yield { what: 'The same with `workflowAfter`', figure: deferred, baseline, unit: 'ms', atMost: 0.3 };

  for (const [pay, how] of [
    [byCard, 'over HTTP'],
    [byCardThroughTemporal, 'through Temporal'],
  ] as const) {
    const [ours = NaN, theirs] = await rates([today, released], pay, IN_FLIGHT);
    yield { what: `A card's hold and capture ${how}`, figure: ours, baseline: theirs, unit: 'a second', atLeast: 0.95 };
  }
  await Promise.all(sides.map(({ service }) => service.stop()));
}

/**
 * The growth of all tables and indexes over 6,000 lifecycles, on new books that 200 have warmed. That takes some minutes, so
 * autovacuum frees the room of old row versions as it does in production.
 */
export async function* storage(rig: Rig): AsyncGenerator<Ratio> {
  const ways = [
    [byCardThroughTemporal, 'A card through Temporal'],
    [byCard, 'A card over HTTP'],
    [byWallet, 'A wallet over HTTP'],
  ] as const;
  for (const [pay, what] of ways) {
    const side = await openSide(rig);
    const bytesAfter = async (lifecycles: number): Promise<number> => {
      let left = lifecycles;
      await Promise.all(
        Array.from({ length: IN_FLIGHT }, async () => {
          while (left-- > 0) await pay(side);
        }),
      );
      await settle(side);
      return storedBytes(side.service.ledger);
    };
    const before = await bytesAfter(200);
    yield {
      what: `${what}: stored for each lifecycle`,
      figure: ((await bytesAfter(6000)) - before) / 6000,
      unit: 'bytes',
      atMost: 9000,
    };
    await side.service.stop();
  }
}
