// A report's rows and totals, laid out for its kind.
import type { VNode } from 'preact';
import type { Row, Statement } from '../../domain/history/statement.js';
import { Table, type Column } from '../panel.js';
import { hrefOf } from '../route.js';
import { Badge, Facts, Figure, Link, words } from '../value.js';

const WORDS = new Set(['account', 'type', 'processor', 'currency', 'age', 'date', 'declineReasons']);
const HEADINGS: Partial<Record<string, string>> = {
  effectiveRate: 'Rate, %',
  approvalRate: 'Approved, %',
  captureCount: 'Captures',
  refundCount: 'Refunds',
  settledCount: 'Settled lines',
  payoutCount: 'Payouts',
  averagePayment: 'Average',
};

/** The totals that no column of the table has, such as the net position. */
function OtherTotals({ of: { columns, totals } }: { of: Statement }): VNode | null {
  const names = Object.keys(totals[0] ?? {}).filter((name) => !columns.includes(name) && name !== 'balanced');
  if (names.length === 0) return null;
  return (
    <>
      {totals.map((total) => (
        <Facts
          kind="tiles"
          of={[
            ...names.map((name): [string, VNode] => [
              words(name),
              <Figure of={String(total[name])} currency={String(total.currency)} />,
            ]),
            ['Balanced', total.balanced === false ? <Badge of="failed" /> : null],
          ]}
        />
      ))}
    </>
  );
}

/** A balance sheet or an income statement: each type under its heading, and each branch indented. */
function Hierarchy({ of: { data }, empty }: { of: Statement; empty: string }): VNode {
  const rows = data.map((row, index): Row => {
    const [before, after] = [data[index - 1], data[index + 1]];
    const first = before?.type !== row.type || before?.currency !== row.currency;
    return { ...row, first, branch: Number(after?.level) > Number(row.level) };
  });
  function label({ account, name, level, branch }: Row): VNode {
    const code = typeof account === 'string' ? account : undefined;
    return (
      <span class={`level-${Math.min(Number(level), 5)}`}>
        {code && <a href={hrefOf('accounts', undefined, { parent: code })}>{branch ? <b>{code}</b> : code}</a>}{' '}
        <span class={code && 'muted'}>{name}</span>
      </span>
    );
  }
  const figure = ({ total, branch, currency }: Row): VNode => {
    const shown = <Figure of={String(total)} currency={String(currency)} />;
    return branch ? <b>{shown}</b> : shown;
  };
  return (
    <Table
      rows={rows}
      empty={empty}
      columns={[
        ['Type', ({ first, type }) => first && <b>{words(String(type))}</b>],
        ['Account', label, 'prose'],
        ['Total', figure, 'figure'],
      ]}
    />
  );
}

function Plain({ of: { columns, data, totals }, empty }: { of: Statement; empty: string }): VNode {
  const label = columns.find((name) => name !== 'currency');
  const toColumn = (name: string): Column<Row> => [
    HEADINGS[name] ?? words(name),
    (row) => {
      const value = row[name];
      if (value === undefined && name === label) return <>Total {row.balanced === false && <Badge of="failed" />}</>;
      if (value === undefined || value === null) return null;
      if (name === 'account') return <Link page="accounts" id={String(value)} />;
      return WORDS.has(name) ? String(value) : <Figure of={String(value)} />;
    },
    name === 'declineReasons' ? 'prose' : WORDS.has(name) ? undefined : 'figure',
  ];
  return (
    <Table
      rows={data}
      totals={data.length > totals.length ? totals : []}
      columns={columns.map(toColumn)}
      empty={empty}
    />
  );
}

/** The roll-forward, and under it the months still to come, which would make too wide a row. */
function Deferred({ of, empty }: { of: Statement; empty: string }): VNode {
  const months = of.columns.filter((name) => /^\d/.test(name));
  return (
    <>
      <Plain of={{ ...of, columns: of.columns.filter((name) => !months.includes(name)) }} empty={empty} />
      {months.length > 0 && (
        <Table
          rows={months}
          empty=""
          columns={[
            ['Still to be earned in', (month) => month, 'prose'],
            ...of.data.map((row): Column<string> => [
              String(row.currency),
              (month) => <Figure of={String(row[month])} />,
              'figure',
            ]),
          ]}
        />
      )}
    </>
  );
}

export function StatementTable(props: { of: Statement; empty: string }): VNode {
  const { columns, report } = props.of;
  const Body = columns.includes('level') ? Hierarchy : report === 'deferred-revenue' ? Deferred : Plain;
  return (
    <>
      <OtherTotals of={props.of} />
      <Body {...props} />
    </>
  );
}
