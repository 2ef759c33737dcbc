// The end-of-day report. A closed day always reads as it was closed, and opens where the one before it closed.
import { sql } from 'slonik';
import { z } from 'zod';
import { tabulate } from '../../../domain/history/statement.js';
import { onNormalSide } from '../../../domain/ledger/account.js';
import { format, sum } from '../../../domain/money.js';
import { addDays, addMicroseconds } from '../../../domain/time.js';
import { readDay } from '../../calendar.js';
import { balancesAt, entriesWithin } from '../balance.js';
import { findClosedBefore, findClosedDay } from '../day.js';
import type { Scope, Table } from './scope.js';

const REAL = sql.fragment`not memo`;

export async function endOfDay({ connection, zone, knownAt: asked, query }: Scope): Promise<Table> {
  const date = query.date ?? (await findClosedDay(connection))?.date ?? (await readDay(connection, zone)).date;
  const closed = await findClosedDay(connection, date);
  const [timeZone, knownAt] = [closed?.timeZone ?? zone, asked ?? closed?.knownAt];
  const day = await readDay(connection, timeZone, date);
  const previous = await findClosedBefore(connection, date, [knownAt, closed?.knownAt].sort()[0]);
  // Across a change of time zone, it starts where the day before ended.
  const from = previous?.date === addDays(date, -1) ? addMicroseconds(previous.asOf, 1) : day.first;
  const period = { from, at: closed?.asOf ?? day.last, knownAt };

  const moved = await connection.any(sql.type(z.object({ id: z.string(), debit: z.bigint(), credit: z.bigint() }))`
    select id, debit, credit from holdbook.accounts cross join lateral (
      select coalesce(sum(amount_minor) filter (where amount_minor > 0), 0) as debit, coalesce(-sum(amount_minor) filter (where amount_minor < 0), 0) as credit
      from holdbook.entries where account_id = id and ${entriesWithin(period)}
    ) as day where ${REAL} and debit + credit > 0`);
  const movements = new Map(moved.map((row) => [row.id, row]));
  const openings =
    previous && (await balancesAt(connection, zone, REAL, { at: previous.asOf, knownAt: previous.knownAt }));
  const restated = previous && (await balancesAt(connection, zone, REAL, { at: previous.asOf, knownAt }));
  const rows = (await balancesAt(connection, zone, REAL, period)).flatMap(
    ({ id, code: account, type, currency, balanceMinor: closing }, index) => {
      const { debit = 0n, credit = 0n } = movements.get(id) ?? {};
      const before = closing - onNormalSide(type, debit - credit);
      const opening = openings?.[index]?.balanceMinor ?? before;
      const late = (restated?.[index]?.balanceMinor ?? before) - opening;
      if (closing === 0n && opening === 0n && late === 0n && !movements.has(id)) return [];
      return { account, type, currency, opening, debit, credit, closing, late, unclosed: before - late - opening };
    },
  );

  const columns = ['account', 'type', 'currency', 'opening', 'debit', 'credit', 'closing', 'late', 'unclosed'];
  const table = tabulate(columns, rows, ['debit', 'credit']);
  const totals = table.totals.map((total) => {
    const currency = String(total.currency);
    const closingOf = (type: string): bigint =>
      sum(rows.map((row) => (row.currency === currency && row.type === type ? row.closing : 0n)));
    const [assets, liabilities] = [closingOf('asset'), closingOf('liability')];
    return {
      ...total,
      assets: format(assets, currency),
      liabilities: format(liabilities, currency),
      netPosition: format(assets - liabilities, currency),
    };
  });
  const parameters = {
    date,
    timeZone,
    closed: closed !== null,
    knownAt: knownAt ?? null,
    digest: closed?.digest ?? null,
    openedFrom: previous?.date ?? null,
  };
  return { parameters, ...table, totals };
}
