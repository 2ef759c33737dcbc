import type { VNode } from 'preact';
import type { Statement, StatementName, Row } from '../domain/history/statement.js';
import { useGet, withQuery } from './api.js';
import { Download, Field, Filters } from './form.js';
import { Heading, Loaded, Panel, Table, type Column } from './panel.js';
import { hrefOf, type Query } from './route.js';
import { Badge, Facts, Figure, Link, Time, words } from './value.js';

const PARAMETERS: Record<StatementName, string[]> = {
  'trial-balance': ['at', 'knownAt'],
  'end-of-day': ['date'],
  holdings: ['from', 'to'],
  pending: [],
  fees: ['from', 'to'],
  revenue: ['from', 'to'],
  settlement: ['from', 'to'],
};

const WORDS = new Set(['account', 'type', 'processor', 'currency', 'age']);

export function StatementTable({ of: { columns, data, totals }, empty }: { of: Statement; empty: string }): VNode {
  const label = columns.find((name) => name !== 'currency');
  const toColumn = (name: string): Column<Row> => [
    name === 'effectiveRate' ? 'Rate, %' : words(name),
    (row) => {
      const value = row[name];
      if (value === undefined && name === label) return <>Total {row.balanced === false && <Badge of="failed" />}</>;
      if (value === undefined || value === null) return null;
      if (name === 'account') return <Link page="accounts" id={String(value)} />;
      return WORDS.has(name) ? String(value) : <Figure of={String(value)} />;
    },
    WORDS.has(name) ? undefined : 'figure',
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

export function Statements({ name = 'trial-balance', query }: { name: string | undefined; query: Query }): VNode {
  const path = withQuery(`/reports/${encodeURIComponent(name)}`, query);
  const statement = useGet<Statement>(path, 'on request');
  const parameters = Object.entries(PARAMETERS).find(([each]) => each === name)?.[1] ?? [];
  return (
    <>
      <Heading title="Reports" />
      <nav class="tabs" aria-label="Reports">
        {Object.keys(PARAMETERS).map((each) => (
          <a href={hrefOf('reports', each)} aria-current={each === name ? 'page' : undefined}>
            {words(each)}
          </a>
        ))}
      </nav>
      {parameters.length > 0 && (
        <Filters key={name}>
          {parameters.map((each) => (
            <Field label={words(each)} name={each} type="date" value={query[each]} />
          ))}
        </Filters>
      )}
      <Panel title={words(name)} aside={<Download path={withQuery(path, { format: 'csv' })} name={name} />}>
        <Loaded from={statement}>
          {(loaded) => (
            <>
              <Facts
                of={Object.entries(loaded.parameters).map(([each, value]) => [
                  words(each),
                  value === true ? (
                    'Yes'
                  ) : /^[\d-]+T[\d:.]+Z$/.test(String(value)) ? (
                    <Time at={String(value)} />
                  ) : (
                    value || null
                  ),
                ])}
              />
              <StatementTable of={loaded} empty="Nothing to report for this period." />
            </>
          )}
        </Loaded>
      </Panel>
    </>
  );
}
