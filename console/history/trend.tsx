// The overview's charts of the last thirty days, one currency at a time.
import type { VNode } from 'preact';
import type { Row, Statement } from '../../domain/history/statement.js';
import { useGet } from '../api.js';
import { Chart, type Point } from '../chart.js';
import { Loaded, Panel } from '../panel.js';
import { hrefOf } from '../route.js';
import { addDays, added, Figure, useToday } from '../value.js';

const DAYS = 30;

const totalOf = (rows: readonly Row[], column: string): string => added(rows.map((row) => String(row[column])));

function approvalRate(rows: readonly Row[]): string | null {
  const [approved, declined] = [Number(totalOf(rows, 'approved')), Number(totalOf(rows, 'declined'))];
  return approved + declined === 0 ? null : ((100 * approved) / (approved + declined)).toFixed(1);
}

export function Trends({ picked }: { picked: string | undefined }): VNode {
  const from = addDays(useToday(), 1 - DAYS);
  const approvals = useGet<Statement>(`/reports/approvals?by=day&from=${from}`, 'on request');
  const awaited = useGet<Statement>('/reports/awaited', 'on request');
  const busiest = approvals.data?.totals.toSorted((a, b) => Number(b.attempts) - Number(a.attempts)) ?? [];
  const currencies = [...new Set([...busiest, ...(awaited.data?.totals ?? [])].map((row) => String(row.currency)))];
  const currency = picked ?? currencies[0] ?? '';
  const rowsOf = (statement: Statement | undefined): Row[] =>
    statement?.data.filter((row) => row.currency === currency) ?? [];

  const trends = [
    ['Volume captured', approvals, 'bars', currency, (rows: Row[]) => totalOf(rows, 'captured'), 'approvals'],
    ['Approval rate', approvals, 'line', '%', approvalRate, 'approvals'],
    ['In transit, by day booked', awaited, 'bars', currency, (rows: Row[]) => totalOf(rows, 'net'), 'awaited'],
  ] as const;
  return (
    <>
      {currencies.length > 1 && (
        <nav class="tabs" aria-label="The charts' currency">
          {currencies.map((each) => (
            <a href={hrefOf('', undefined, { currency: each })} aria-current={each === currency ? 'true' : undefined}>
              {each}
            </a>
          ))}
        </nav>
      )}
      <div class="columns narrow">
        {trends.map(([title, source, shape, unit, figureOf, report]) => {
          const rows = rowsOf(source.data);
          // What has been in transit for longer counts in the first bar.
          const on = (date: string): Row[] =>
            rows.filter((row) => (String(row.date) < from ? from : row.date) === date);
          const points = Array.from({ length: DAYS }, (_, day) => addDays(from, day)).map((date): Point => [
            date,
            figureOf(on(date)),
          ]);
          const whole = (
            <a href={hrefOf('reports', report, report === 'approvals' ? { from } : {})}>
              <Figure of={figureOf(rows) ?? '0'} currency={unit} />
            </a>
          );
          return (
            <Panel title={title} aside={rows.length > 0 && whole}>
              <Loaded from={source}>
                {() =>
                  rows.length === 0 ? (
                    <p class="state">There is nothing to draw.</p>
                  ) : (
                    <Chart
                      points={points}
                      label={unit}
                      shape={shape}
                      description={`${title}, for each of the last ${DAYS} days. The link above leads to the figures.`}
                    />
                  )
                }
              </Loaded>
            </Panel>
          );
        })}
      </div>
    </>
  );
}
