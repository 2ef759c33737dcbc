// Everything about the past must equal a plain sum over the entries.
import { expect, test } from 'vitest';
import fc from 'fast-check';
import { toActor } from '../../domain/actor.js';
import { KINDS, settingsSchema } from '../../processors/index.js';
import { readDay } from '../../store/calendar.js';
import { inSnapshot } from '../../store/database.js';
import { readAccountStatement } from '../../store/history/audit.js';
import { balanceAt } from '../../store/history/balance.js';
import { checkWhatIsNew } from '../../store/history/progress.js';
import { findUnrolled, prepareRollups, rollUp } from '../../store/history/rollup.js';
import { readSeries } from '../../store/history/series.js';
import { listSnapshots, takeSnapshots } from '../../store/history/snapshot.js';
import { NO_ID } from '../../store/id.js';
import { findAccount } from '../../store/ledger/account.js';
import { runBatch } from '../../store/posting/batch.js';
import { decodeCursor } from '../../store/page.js';
import { useBooks } from '../support/books.js';
import { cents } from '../support/model.js';

const books = useBooks();
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const iso = (time) => new Date(time).toISOString().replace('Z', '000Z');
const total = (entries) => entries.reduce((sum, { net }) => sum + net, 0);
const read = (work) => inSnapshot(books.database, work);

/** The first moment after the zone's latest changes of clock, found without PostgreSQL. */
function clockChanges(timeZone) {
  const offset = (time) =>
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).formatToParts(time).at(-1).value;
  const days = Array.from({ length: 365 }, (_, ago) => Math.floor(Date.now() / DAY - 3 - ago) * DAY);
  return days.filter((day) => offset(day) !== offset(day + DAY));
}

/** Names the period that a moment is in, from the local calendar alone. */
function periodNamer(timeZone) {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short' });
  const date = (time) => format.format(time);
  const monday = (time) => Math.floor((Date.parse(date(time)) / DAY + 3) / 7);
  return {
    second: (time) => Math.floor(time / 1000),
    minute: (time) => Math.floor(time / MINUTE),
    hour: (time) => Math.floor((time + (timeZone === 'Australia/Adelaide' ? 30 * MINUTE : 0)) / HOUR),
    day: date,
    week: monday,
    month: (time) => date(time).slice(0, 7),
    year: (time) => date(time).slice(0, 4),
  };
}

function plainSeries(entries, nameOf) {
  const periods = new Map();
  let balance = 0;
  for (const { time, net } of entries.toSorted((a, b) => a.time - b.time || a.sequence - b.sequence)) {
    if (!periods.has(nameOf(time))) periods.set(nameOf(time), { open: balance, after: [] });
    periods.get(nameOf(time)).after.push((balance += net));
  }
  return periods;
}

function expectPeriod(actual, { open, after }) {
  const sorted = after.toSorted((a, b) => a - b);
  const mean = after.reduce((sum, each) => sum + each, 0) / after.length;
  const deviation = Math.sqrt(after.reduce((sum, each) => sum + (each - mean) ** 2, 0) / after.length);
  expect(actual).toMatchObject({
    open: cents(open),
    close: cents(after.at(-1)),
    min: cents(Math.min(open, sorted[0])),
    max: cents(Math.max(open, sorted.at(-1))),
    count: after.length,
  });
  expect(Math.abs(actual.mean * 100 - mean)).toBeLessThanOrEqual(0.5001);
  expect(Math.abs(actual.standardDeviation * 100 - deviation)).toBeLessThanOrEqual(0.5001);
  const slack = after.length <= 200 ? 0 : 2;
  const rank = (percent) => sorted[Math.ceil((after.length * percent) / 100) - 1];
  for (const percent of [5, 95]) {
    expect(Math.round(actual[`p${percent}`] * 100)).toBeGreaterThanOrEqual(rank(percent - slack));
    expect(Math.round(actual[`p${percent}`] * 100)).toBeLessThanOrEqual(rank(percent + slack));
  }
}

async function everyPage(readPage) {
  const items = [];
  for (let cursor; ;) {
    const { data, nextCursor } = await read((connection) => readPage(connection, cursor));
    items.push(...data);
    if (nextCursor === null) return items;
    cursor = decodeCursor(nextCursor);
  }
}

async function runRollup(settings) {
  await prepareRollups(books.database, settings, false);
  while ((await rollUp(books.database, settings.timeZone, await findUnrolled(books.database, NO_ID))).length > 0);
}

/** Posts a journal whose transaction stays open until `meanwhile` is done. */
function commitLate(legs, effectiveAt, meanwhile) {
  return books.database.transaction(async (connection) => {
    const journals = [{ id: crypto.randomUUID(), kind: 'late', legs, effectiveAt, fact: true }];
    await runBatch(connection, [{ actor: toActor(null), keys: [], plan: () => ({ result: null, journals }) }]);
    await meanwhile();
  });
}

test.each([
  ['Europe/Berlin', {}],
  ['America/Santiago', { hour: '400d', minute: '20d' }],
  ['Australia/Adelaide', { day: '30d', month: '200d', year: '1d' }],
])('as-of balances, series, statements and snapshots in %s', async (timeZone, keep) => {
  const settings = settingsSchema.parse({ timeZone, rollups: { keep } });
  const [now, changes] = [Math.floor(Date.now() / HOUR) * HOUR, clockChanges(timeZone)];
  expect(changes.length).toBeGreaterThan(0);
  const around = (centre, before, after) =>
    fc.noBias(fc.integer({ min: -before / 1000, max: after / 1000 })).map((seconds) => centre + seconds * 1000);
  const time = fc.oneof(
    ...changes.map((change) => around(change, DAY, 2 * DAY).map((each) => each - (each % (15 * MINUTE)))),
    around(now, 9 * 365 * DAY, 0),
    around(now, 10 * DAY, 0),
    around(now, 2 * MINUTE, 0),
  );
  const posting = fc.record({
    time: fc.option(time, { freq: 8 }),
    net: fc.integer({ min: -9999, max: 9999 }).filter(Boolean),
  });
  const round = fc.record({
    postings: fc.array(posting, { minLength: 350, maxLength: 350 }),
    late: time,
    probes: fc.array(time, { minLength: 6, maxLength: 6 }),
  });

  const property = fc.asyncProperty(
    fc.constantFrom('asset', 'liability'),
    fc.tuple(round, round, round),
    async (type, rounds) => {
      const [code, other] = [
        await books.account({ type, overdraftLimit: null }),
        await books.account({ overdraftLimit: null }),
      ];
      const account = await findAccount(books.database, code);
      const sign = type === 'asset' ? 1 : -1;
      const entriesNow = async () =>
        (await books.rows`select * from holdbook.entries where account_id = ${account.id} order by sequence`).map(
          (row) => ({
            ...row,
            sequence: Number(row.sequence),
            time: Date.parse(row.effectiveAt) + Number(row.effectiveAt.slice(23, 26)) / 1000,
            net: sign * Number(row.amountMinor),
          }),
        );
      const snapshots = [];

      for (const [index, { postings, late, probes }] of rounds.entries()) {
        const effective = (each) => (each === null ? {} : { effectiveAt: iso(each) });
        await Promise.all(
          postings.map(({ time: at, net }) =>
            books.transfer(...(net > 0 ? [code, other] : [other, code]), cents(Math.abs(net)), effective(at)),
          ),
        );
        const asOf = iso(probes[0] + index);
        snapshots.push({ asOf, counted: (await entriesNow()).filter(({ effectiveAt }) => effectiveAt <= asOf) });
        await commitLate(
          [
            { account: code, amountMinor: 777n },
            { account: other, amountMinor: -777n },
          ],
          iso(late),
          async () => {
            await takeSnapshots(books.database, [account.id], { kind: 'manual', asOf }, true);
            if (index !== 1) await runRollup(settings);
          },
        );

        const entries = await entriesNow();
        const knownAts = [
          undefined,
          entries[100].recordedAt,
          entries.at(-2).recordedAt,
          entries[Math.floor(entries.length * 0.6)].recordedAt,
        ];
        for (const at of [undefined, entries[7].effectiveAt, ...probes.map(iso)]) {
          for (const knownAt of knownAts) {
            const plain = total(
              entries.filter((entry) => entry.effectiveAt <= (at ?? 'Z') && entry.recordedAt <= (knownAt ?? 'Z')),
            );
            expect([
              at,
              knownAt,
              await read((connection) => balanceAt(connection, timeZone, account.id, { at, knownAt })),
            ]).toEqual([at, knownAt, BigInt(plain)]);
          }
        }
        if (index === 2) await runRollup(settings);
        for (const [interval, nameOf] of Object.entries(periodNamer(timeZone))) {
          const series = await everyPage((connection, cursor) =>
            readSeries(connection, timeZone, account, { interval, limit: 300, cursor }),
          );
          const plain = plainSeries(entries, nameOf);
          expect(series.map(({ start }) => nameOf(Date.parse(start)))).toEqual([...plain.keys()]);
          for (const period of series) expectPeriod(period, plain.get(nameOf(Date.parse(period.start))));
        }
      }

      const statement = await everyPage((connection, cursor) =>
        readAccountStatement(connection, timeZone, account, { limit: 97, cursor }),
      );
      expect(statement.map(({ balance }) => balance)).toEqual(
        plainSeries(await entriesNow(), () => 'all')
          .get('all')
          .after.map(cents),
      );
      for (const { asOf, counted } of snapshots) {
        const { data } = await listSnapshots(books.database, account, { asOf, limit: 1 });
        expect(data).toMatchObject([
          { balance: cents(total(counted)), entryCount: counted.length, lastSequence: counted.at(-1)?.sequence ?? 0 },
        ]);
      }
      expect(
        await books.rows`select distinct unit from holdbook.rollups where account_id = ${account.id}`,
      ).toHaveLength(7);
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 5), numRuns: 2, endOnFailure: true });
});

test('the checks reach every entry, also those that committed late', async () => {
  await prepareRollups(books.database, books.settings, false);
  let checked = 0;
  for (let chunk; (chunk = await checkWhatIsNew(books.database, KINDS)); await chunk.commit())
    checked += chunk.entryCount;
  expect([{ count: BigInt(checked) }]).toEqual(await books.rows`select count(*) from holdbook.entries`);
});

test.each([
  ['Europe/Berlin', '2026-03-29', '2026-03-28T23:00:00.000000Z', '2026-03-29T21:59:59.999999Z'],
  ['Europe/Berlin', '2026-10-25', '2026-10-24T22:00:00.000000Z', '2026-10-25T22:59:59.999999Z'],
  ['America/Santiago', '2025-09-07', '2025-09-07T04:00:00.000000Z', '2025-09-08T02:59:59.999999Z'],
])('in %s, %s runs from %s to %s', async (zone, date, first, last) => {
  expect(await readDay(books.database, zone, date)).toMatchObject({ first, last });
});

test('the rollups of a database that has lain still for years are taken up again', async () => {
  const settings = settingsSchema.parse({});
  await runRollup(settings);
  await books.rows`update holdbook.rollup_horizons set horizon = horizon - interval '3 years'`;
  const [code, other] = [
    await books.account({ type: 'asset', overdraftLimit: null }),
    await books.account({ overdraftLimit: null }),
  ];
  const effectiveAt = iso(Date.now() - MINUTE);
  await Promise.all(Array.from({ length: 100 }, () => books.transfer(code, other, '12.34', { effectiveAt })));
  await runRollup(settings);
  const { id } = await findAccount(books.database, code);
  const rolled = await books.rows`select net from holdbook.rollups where account_id = ${id}`;
  expect(rolled.map(({ net }) => net)).toEqual(Array(7).fill(123_400n));
});
