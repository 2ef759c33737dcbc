// `verify` and the five-minute check beside those of an earlier build, whose folder RELEASE_BUILD names, on the same
// books. CHECK_PAYMENTS lists other sizes, with commas between them.
import { resolve } from 'node:path';
import { MockActivityEnvironment } from '@temporalio/testing';
import { register } from 'prom-client';
import { sql } from 'slonik';
import { checkNewEntries } from '../activities/history/check.js';
import { KINDS } from '../processors/index.js';
import { connect } from '../store/database.js';
import { verify, type Checked } from '../store/history/check/index.js';
import { Ledger } from '../store/ledger/ledger.js';
import { bookPayments, inTurns, newLedger, SETTINGS, withoutTemporal, type Ratio, type Rig } from './rig.js';

const TODAY = { checkNewEntries, connect, verify, SETTINGS };
type Build = typeof TODAY;

async function loadRelease(folder: string): Promise<Build> {
  register.clear(); // Both builds name the same metrics.
  const build = {};
  for (const path of ['activities/check.js', 'store/check.js', 'store/database.js', 'bench/rig.js'])
    Object.assign(build, await import(resolve(folder, 'dist', path)));
  return build as Build;
}

async function makeAllNew({ database }: Ledger): Promise<void> {
  await database.query(sql.unsafe`truncate holdbook.progress, holdbook.touched`);
  await database.query(sql.unsafe`insert into holdbook.touched select id from holdbook.accounts`);
  await database.query(sql.unsafe`analyze holdbook.touched`);
}

const BOOKS: Record<string, (ledger: Ledger, count: number) => Promise<unknown>> = {
  'one customer': (ledger, count) => bookPayments(ledger, count, () => 'c-1'),
  'a customer each': (ledger, count) => bookPayments(ledger, count, (id) => id),
};

const CHECKS: Record<string, (build: Build, ledger: Ledger) => Promise<Checked>> = {
  Verifying: (build, { database }) => build.verify(database, KINDS),
  'The five-minute check of': (build, ledger) =>
    new MockActivityEnvironment().run(() => build.checkNewEntries(withoutTemporal(ledger, build.SETTINGS))),
};

export async function* checks(rig: Rig): AsyncGenerator<Ratio> {
  if (!process.env.RELEASE_BUILD) {
    console.error('Skipping "checks": RELEASE_BUILD names no folder.');
    return;
  }
  const release = await loadRelease(process.env.RELEASE_BUILD);
  for (const count of (process.env.CHECK_PAYMENTS ?? '150000').split(',').map(Number)) {
    for (const [whose, book] of Object.entries(BOOKS)) {
      const ledger = await newLedger(rig);
      await book(ledger, count);
      // Otherwise the first run would pay for what was written before it.
      await ledger.database.query(sql.unsafe`checkpoint`);
      for (const [name, check] of Object.entries(CHECKS)) {
        const rateOf = (build: Build) => async (): Promise<number> => {
          await makeAllNew(ledger);
          const database = await build.connect(ledger.url);
          const start = performance.now();
          const { findings, entryCount } = await check(build, new Ledger(database));
          const seconds = (performance.now() - start) / 1000;
          await database.end();
          if (findings.length > 0 || entryCount !== 6 * count)
            throw new Error(`A check found ${findings.length} faults in ${entryCount} entries.`);
          return count / seconds;
        };
        const [figure = NaN, baseline] = await inTurns(count > 50_000 ? 1 : 3, rateOf(TODAY), rateOf(release));
        const what = `${name} ${count.toLocaleString('en')} payments, ${whose}, to the first release`;
        yield { what, figure, baseline, unit: 'a second', atLeast: 3 };
      }
      await ledger.database.end();
    }
  }
}
