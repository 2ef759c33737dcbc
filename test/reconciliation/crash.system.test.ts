// Large reports, whose worker is killed halfway through an import or a withdrawal.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'slonik';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../domain/random.js';
import { CARD, eventually, newDatabase, openBooks, SETTINGS, unique } from '../support/books.js';
import { cents } from '../support/model.js';
import { adyenRow } from '../support/reports.js';
import { inParallel, startSystem, useSystem } from '../support/system.js';
import { allBalances, uploadsTo } from './upload.js';

const HEADER = 'sandbox_id,type,payment,subject,currency,gross,fee,net,created_at';

test('every planted discrepancy among 1,000 payments is found, also by a run that is killed halfway', async () => {
  const random = seeded(Number(process.env.SEED ?? 6));
  const settings = { ...SETTINGS, reconciliation: { missingAfter: '1s' } };
  const books = await openBooks(settings);
  await inParallel(
    Array.from({ length: 1000 }, () => cents(random.integer(100, 50_000))),
    50,
    async (amount) => books.send(await books.hold({ ...CARD, amount }), 'capture'),
  );
  await books.close();
  const copy = async () =>
    startSystem({ settings, databaseUrl: await newDatabase(books.databaseUrl.split('/').at(-1)) });
  const [calm, killed] = [await copy(), await copy()];
  try {
    const PLANTS = {
      missing_at_processor: () => [],
      missing_in_ledger: (cells) => [cells, [unique(), 'capture', unique(), unique(), ...cells.slice(4)]],
      amount_mismatch: (cells) => [cells.with(5, (+cells[5] + 0.01).toFixed(2)).with(7, (+cells[7] + 0.01).toFixed(2))],
      currency_mismatch: (cells) => [cells.with(4, 'EUR')],
      duplicate: (cells) => [cells, cells.with(0, unique())],
      inconsistent: (cells) => [cells.with(7, (+cells[7] - 1).toFixed(2))],
    };
    const rows = (await calm.cli('sandbox-report')).stdout
      .trim()
      .split('\r\n')
      .slice(1)
      .map((row) => row.split(','));
    const [planted, kinds] = [[], Object.keys(PLANTS)];
    const report = rows.flatMap((cells) => {
      if (!random.chance(0.05)) return [cells];
      const kind = kinds[planted.length % kinds.length];
      const lines = PLANTS[kind](cells);
      planted.push(`${kind} ${(lines.at(-1) ?? cells)[2]}`);
      return lines;
    });
    expect([rows.length, planted.length > 30]).toEqual([1000, true]);
    const file = join(calm.cwd, 'report.csv');
    writeFileSync(file, [HEADER, ...report].join('\n'));
    expect(await calm.cli('reconcile', file, '--processor', 'sandbox')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('lines'),
    });

    // The lock on one late payment stops the run partway, and there it is killed.
    const pending = async () =>
      Number((await killed.rows`select count(*) from holdbook.report_lines where status = 'pending'`)[0].count);
    let running;
    await killed.database.transaction(async (connection) => {
      await connection.query(
        sql.unsafe`select from holdbook.authorizations where processor_reference = any(${sql.array(
          rows.slice(600, 610).map((cells) => cells[2]),
          'text',
        )}) for update`,
      );
      running = killed.cli('reconcile', file, '--processor', 'sandbox');
      await eventually(async () => expect(Math.abs((await pending()) - 450)).toBeLessThan(200));
      await killed.worker.stop();
    });
    killed.startWorker();
    expect(await running).toMatchObject({ status: 0 });

    for (const each of [calm, killed]) {
      const found = await each.rows`
        select exception.kind || ' ' || coalesce(payment, processor_reference) as what from holdbook.exceptions as exception
        left join holdbook.report_lines as line on line.id = line_id left join holdbook.authorizations as auth on auth.id = exception.authorization_id`;
      expect(found.map(({ what }) => what).sort()).toEqual(planted.toSorted());
      const reported = report
        .filter((cells) => cells[4] === 'USD')
        .reduce((total, cells) => total + Math.round(cells[7] * 100), 0);
      expect(await each.balance('receivable:sandbox:USD')).toBe(cents(reported));
      expect(await each.findings()).toEqual([]);
    }
    expect(await allBalances(killed)).toEqual(await allBalances(calm));
  } finally {
    await Promise.all([calm.close(), killed.close()]);
  }
}, 240_000);

describe('on an external processor', () => {
  const system = useSystem();
  const { upload, withdraw, state, payment } = uploadsTo(system);

  test('a withdrawal whose worker is killed halfway ends as if the file had never come', async () => {
    const ids = [];
    await inParallel(Array.from({ length: 1200 }), 50, async (_each, index) => (ids[index] = await payment()));
    const before = await state();
    const at = (index) => ({ at: new Date(Date.UTC(2026, 0, 1, 0, index)).toISOString() });
    const rows = ids.flatMap((id, index) => [
      adyenRow('Settled', id, 100 - (index % 2), { fee: 1, ...at(index) }),
      adyenRow(index % 3 ? 'Refunded' : 'Chargeback', id, -5, at(index)),
    ]);
    const { headers } = await upload(rows);
    const path = headers.get('location').slice(3);
    const { id } = await eventually(async () =>
      ((found) => (expect(found).toMatchObject({ status: 'completed', exceptions: 600 }), found))(
        await system.get(path),
      ),
    );

    // The lock on one late payment stops the run partway, and there it is killed.
    const due = async () => Number((await system.rows`select count(*) from holdbook.report_lines where due`)[0].count);
    await system.database.transaction(async (connection) => {
      await connection.query(sql.unsafe`select from holdbook.authorizations where id = ${ids[1100]} for update`);
      void withdraw(id);
      await eventually(async () => expect(Math.abs((await due()) - 700)).toBeLessThan(600));
      await system.worker.stop();
    });
    expect((await system.get(path)).status).toBe('running');
    expect(await due()).toBeGreaterThan(0);
    system.startWorker();
    await eventually(async () =>
      expect(await withdraw(id)).toMatchObject({ status: 200, body: { status: 'withdrawn' } }),
    );
    expect(await state()).toEqual(before);
  }, 240_000);
});
