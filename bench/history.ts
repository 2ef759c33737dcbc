import { MockActivityEnvironment } from '@temporalio/testing';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Dependencies } from '../activities/dependencies.js';
import { checkNewEntries } from '../activities/history/check.js';
import { rollUpAccounts } from '../activities/history/rollup.js';
import { planSnapshots, snapshotAccounts } from '../activities/history/snapshot.js';
import type { Stack } from '../cli/development/stack/index.js';
import { onNormalSide } from '../domain/ledger/account.js';
import { credit, debit } from '../domain/ledger/journal.js';
import { fromEpochMilliseconds } from '../domain/time.js';
import { inSnapshot } from '../store/database.js';
import { balanceAt } from '../store/history/balance.js';
import { findAccount } from '../store/ledger/account.js';
import type { Ledger } from '../store/posting/ledger.js';
import { inTurns, load, milliseconds, newLedger, withoutTemporal, type Ratio } from './rig.js';

const YEAR = 365 * 86_400_000;

function run(ledger: Ledger, activity: (dependencies: Dependencies) => Promise<unknown>): Promise<unknown> {
  return new MockActivityEnvironment().run(() => activity(withoutTemporal(ledger)));
}

interface Probe {
  asOf: (round: number) => Promise<number>;
  summed: (round: number) => Promise<number>;
}

/** An account with this many entries, ten to a journal. Its balance is asked for at moments in its later half. */
async function accountWith(ledger: Ledger, code: string, entries: number, backdated: boolean): Promise<Probe> {
  const [journals, start] = [entries / 10, Date.now()];
  await load(ledger, journals, (index) => ({
    legs: [...Array.from({ length: 10 }, () => debit(code, 100n)), credit(`fx:${code.slice(-3)}`, 1000n)],
    // The multiplier scatters the journals over the year, so that no order of import can help.
    effectiveAt: backdated
      ? fromEpochMilliseconds(Math.round(start - (YEAR * (1 + ((index * 7919) % journals))) / journals))
      : undefined,
  }));
  const [first, last] = backdated ? [start - YEAR, start] : [start, Date.now()];
  console.error(
    `Rolled up ${entries} entries in ${Math.round(await milliseconds(() => run(ledger, (each) => rollUpAccounts(each, false))))} ms.`,
  );
  const { id = '', type = 'asset' } = (await findAccount(ledger.database, code)) ?? {};
  const at = (round: number): string =>
    fromEpochMilliseconds(Math.round(first + (last - first) * (0.5 + ((round * 0.618) % 1) / 2)));
  const asOf = (round: number): Promise<bigint> =>
    inSnapshot(ledger.database, (connection) => balanceAt(connection, 'UTC', id, { at: at(round) }));
  return {
    asOf: (round) => milliseconds(() => asOf(round)),
    async summed(round) {
      let total = 0n;
      const time = await milliseconds(async () => {
        total = await ledger.database.oneFirst(sql.type(z.object({ sum: z.bigint() }))`
          select sum(amount_minor) from holdbook.entries where account_id = ${id} and effective_at <= ${at(round)}`);
      });
      if (onNormalSide(type, total) !== (await asOf(round))) throw new Error('The as-of balance differs from the sum.');
      return time;
    },
  };
}

export async function* asOfBalances(stack: Stack): AsyncGenerator<Ratio> {
  for (const [how, backdated] of [
    ['posted as they happen', false],
    ['all backdated, in scattered order', true],
  ] as const) {
    const ledger = await newLedger(stack);
    const [small, large] = [
      await accountWith(ledger, 'bank:EUR', 100_000, backdated),
      await accountWith(ledger, 'bank:USD', 1_000_000, backdated),
    ];
    const [baseline = NaN, figure = NaN] = await inTurns(201, small.asOf, large.asOf);
    yield { what: `As-of balance, 1,000,000 entries to 100,000, ${how}`, figure, baseline, unit: 'ms', atMost: 2 };
    const [summed = NaN] = await inTurns(15, large.summed);
    yield {
      what: `Summing those entries to the as-of balance, ${how}`,
      figure: summed,
      baseline: figure,
      unit: 'ms',
      atLeast: 50,
    };
    await ledger.database.end();
  }
}

export async function* snapshotsAndChecks(stack: Stack): AsyncGenerator<Ratio> {
  const [small, large] = [await newLedger(stack), await newLedger(stack)];
  const touch = (ledger: Ledger, accounts: number): Promise<void> =>
    load(ledger, accounts / 2, (index) => ({
      legs: [debit(`customer:a${index}:USD`, 1n), credit(`customer:b${index}:USD`, 1n)],
    }));
  const snapshot = (ledger: Ledger, accounts: number) => async (): Promise<number> => {
    await touch(ledger, accounts);
    return milliseconds(() => run(ledger, async (each) => snapshotAccounts(each, await planSnapshots(each, 'manual'))));
  };
  const [baseline = NaN, figure = NaN] = await inTurns(3, snapshot(small, 10_000), snapshot(large, 100_000));
  yield { what: 'Snapshots, 100,000 accounts to 10,000', figure, baseline, unit: 'ms', atMost: 12 };

  for (const ledger of [small, large]) await run(ledger, checkNewEntries);
  const check = (ledger: Ledger) => async (): Promise<number> => {
    await touch(ledger, 4000);
    return milliseconds(() => run(ledger, checkNewEntries));
  };
  const [young = NaN, old = NaN] = await inTurns(7, check(small), check(large));
  yield {
    what: 'Checking 4,000 new entries, after 300,000 old ones to 30,000',
    figure: old,
    baseline: young,
    unit: 'ms',
    atMost: 1.25,
  };
  await Promise.all([small.database.end(), large.database.end()]);
}
