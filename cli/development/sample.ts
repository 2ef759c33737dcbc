// Four weeks of synthetic payments on the sandbox. Each is recorded now, and takes effect at its own time.
import { contextFor, planOf } from '../../activities/change.js';
import type { Backend } from '../../api/route.js';
import { ensureRunning, reconciliationRun, type Start } from '../../client/start.js';
import { toActor } from '../../domain/actor.js';
import { format, sum } from '../../domain/money.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { beginChange } from '../../domain/payment/change.js';
import { parseCommand } from '../../domain/payment/command.js';
import { newAuthorization } from '../../domain/payment/hold.js';
import { conclude, decide } from '../../domain/payment/lifecycle.js';
import { seeded } from '../../domain/random.js';
import type { Line } from '../../domain/evidence/line.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import { observe } from '../../domain/risk/screening.js';
import { addDays, BEGINNING, fromEpochMilliseconds } from '../../domain/time.js';
import { createSandbox, sandboxLines } from '../../processors/sandbox/gateway.js';
import { readDay } from '../../store/calendar.js';
import { newId } from '../../store/id.js';
import { listAccounts } from '../../store/ledger/account.js';
import { storeReport } from '../../store/reconciliation/import.js';
import { keepOwnBooks } from './sample-books.js';
import { synthesize } from './traffic.js';

const [DAYS, HOUR, DAY] = [28, 3_600_000, 86_400_000];
const actor = toActor({ keyName: 'sample data' });

interface Step {
  id: string;
  time: number;
  type: string;
  argument: object;
}

/** One payment in twenty is a subscription, for a month or for a year. */
function termsOf(index: number, time: number): object {
  if (index % 20 !== 0) return {};
  const from = fromEpochMilliseconds(time).slice(0, 10);
  return {
    description: 'Synthetic sample subscription',
    servicePeriod: { from, to: addDays(from, index % 40 === 0 ? 364 : 29) },
  };
}

function script(now: number): Step[] {
  const random = seeded(7);
  const start = now - (now % DAY) - DAYS * DAY;
  const incidents = ['velocity', 'amount', 'new_country', 'rapid_changes', 'amount'] as const;
  const steps = synthesize({ seed: 7, customers: 60, days: DAYS + 1, incidents }).flatMap(
    ({ customer, second, amountMinor, country, voidedAfter, incident }, index) => {
      const [id, time, amount] = [`sample-order-${10_001 + index}`, start + second * 1000, format(amountMinor, 'USD')];
      const step = (after: number, type: string, argument: object = {}): Step => ({
        id,
        time: Math.round(time + after),
        type,
        argument,
      });
      const paymentMethod = random.chance(incident === 'velocity' ? 0.7 : 0.03) ? 'card_declined' : 'card_ok';
      const request = {
        amount,
        currency: 'USD',
        customer,
        processor: 'sandbox',
        paymentMethod,
        expiresIn: '30d',
        context: { country },
      };
      const hold = step(0, 'authorize', {
        ...request,
        description: 'Synthetic sample payment',
        metadata: { synthetic: 'true', channel: index % 3 === 0 ? 'app' : 'web', basket: `basket-${7001 + index}` },
        ...termsOf(index, time),
      });
      if (voidedAfter !== undefined) return [hold, step(voidedAfter * 1000, 'void')];
      const shipped = HOUR * 200 ** random.next();
      const capture = step(
        shipped,
        'capture',
        random.chance(0.1) ? { amount: format((amountMinor * 3n) / 4n, 'USD') } : {},
      );
      const afterwards = random.chance(0.012)
        ? step(shipped + 5 * DAY, 'dispute', {
            id: `dispute-${id}`,
            status: 'open',
            fee: '15',
            reason: 'fraudulent',
            dueBy: fromEpochMilliseconds(time + 24 * DAY),
          })
        : step(shipped + 2 * DAY, 'refund', { key: 'return', reason: 'Returned' });
      return random.chance(0.05) || afterwards.type === 'dispute' ? [hold, capture, afterwards] : [hold, capture];
    },
  );
  return steps.filter(({ time }) => time < now).sort((a, b) => a.time - b.time);
}

/** Runs the real rules against the real sandbox, with the clock set back. Returns when each operation happened. */
async function play({ ledger, settings }: Backend, steps: readonly Step[]): Promise<Map<string, string>> {
  const terms = settings.processors.sandbox;
  if (terms?.kind !== 'sandbox') throw new Error('--sample needs the processor "sandbox" to be a sandbox.');
  const sandbox = createSandbox(ledger.database, 'sandbox', terms);
  const [states, times, posted] = [
    new Map<string, Authorization>(),
    new Map<string, string>(),
    [] as Promise<unknown>[],
  ];
  for (const { id, time, type, argument } of steps) {
    const context = contextFor(settings, { processor: 'sandbox' }, fromEpochMilliseconds(time), actor);
    const { now } = context;
    const command = parseCommand(type, argument);
    if (isRefusal(command)) continue;
    const before: Authorization | Refusal | undefined =
      command.type === 'authorize' ? newAuthorization(id, command.body, context) : states.get(id);
    if (!before || isRefusal(before)) continue;
    const action = decide(before, command, context);
    if (isRefusal(action)) continue;
    const outcome = await sandbox.perform(before, { id: newId(), action, sentAt: now });
    if (outcome.kind === 'prepared') continue;
    if (outcome.kind === 'approved') times.set(outcome.reference ?? '', now);
    const change = beginChange(before, context);
    conclude(change, action, outcome);
    states.set(id, change.authorization);
    const journals = change.journals.map((journal) => ({ ...journal, effectiveAt: now }));
    const events = change.events.map((event) => ({ ...event, createdAt: now }));
    const observation = observe(before, action, now, settings);
    const screen = observation && { observation, settings: settings.risk };
    const plan = { ...planOf(change, null), journals, events, screen };
    posted.push(ledger.post({ actor, authorizationId: id, keys: [], plan: () => plan }));
  }
  await Promise.all(posted);
  return times;
}

/** The sandbox's lines up to yesterday, with weekly payouts, and two lines that the books cannot explain. */
async function* report({ ledger }: Backend, times: ReadonlyMap<string, string>, now: number): AsyncGenerator<Line> {
  const lines: Line[] = [];
  for await (const line of sandboxLines(ledger.database, 'sandbox', BEGINNING))
    lines.push({ ...line, occurredAt: times.get(line.transactionId ?? '') ?? line.occurredAt });
  const made = (kind: Line['kind'], id: string, grossMinor: bigint, daysAgo: number): Line => ({
    line: lines.length + 1,
    kind,
    type: kind,
    reversal: false,
    transactionId: id,
    payment: null,
    part: id,
    currency: 'USD',
    grossMinor,
    feeMinor: 0n,
    netMinor: grossMinor,
    paid: null,
    breakdown: null,
    batch: null,
    description: 'Synthetic sample line',
    occurredAt: fromEpochMilliseconds(now - daysAgo * DAY),
  });
  lines.push(made('charge', 'sample-unknown-charge', 4850n, 4));
  lines.push(made('refund', 'sample-unknown-refund', -1999n, 2));
  for (const daysAgo of [21, 14, 7]) {
    const batch = `sample-payout-${4 - daysAgo / 7}`;
    const paid = lines.filter(
      (line) => line.batch === null && line.occurredAt < fromEpochMilliseconds(now - daysAgo * DAY),
    );
    for (const line of paid) line.batch = batch;
    lines.push({ ...made('payout', batch, -sum(paid.map(({ netMinor }) => netMinor)), daysAgo), batch });
  }
  yield* lines.filter(({ occurredAt }) => occurredAt < fromEpochMilliseconds(now - DAY));
}

export async function fillWithSample(backend: Backend, hasWorker: boolean): Promise<void> {
  const { database } = backend.ledger;
  if ((await listAccounts(database, { limit: 1 })).data.length > 0) {
    console.error('These books are not empty, so no sample was added. For one, choose a new folder with --data-dir.');
    return;
  }
  console.error('Adding four weeks of synthetic activity...');
  const now = Date.now();
  async function run(...job: Start): Promise<void> {
    const handle = await ensureRunning(backend.holdbook.temporal, ...job);
    if (hasWorker) await handle.result();
  }
  // First, since the sandbox would otherwise report every payment as made today.
  if (hasWorker) await run('reconcile', 'sample-reconcile', {});
  await keepOwnBooks(backend, actor, (daysAgo) => fromEpochMilliseconds(now - daysAgo * DAY));
  const times = await play(backend, script(now));
  const stored = await storeReport(database, {
    processor: 'sandbox',
    format: 'sandbox',
    source: 'synthetic sample',
    actor,
    lines: () => report(backend, times, now),
  });
  if ('ok' in stored) throw new Error(stored.detail);
  await run(...reconciliationRun(stored.id));
  for (const job of ['recognize', 'sweep', 'rollup', 'snapshot', 'checks']) await run(job, `sample-${job}`, {});
  await run('checks', 'sample-checks-full', { full: true });
  const { date: today } = await readDay(database, backend.settings.timeZone);
  // Without a worker they would all wait, and then run in any order.
  for (let daysAgo = hasWorker ? DAYS : 0; daysAgo > 0; daysAgo--)
    await run('endOfDay', `sample-end-of-day-${daysAgo}`, { date: addDays(today, -daysAgo) });
}
