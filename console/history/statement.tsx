import type { VNode } from 'preact';
import type { Statement, StatementName } from '../../domain/history/statement.js';
import { useGet, withQuery } from '../api.js';
import { StatementTable } from './figures.js';
import { Download, Field, Filters } from '../form.js';
import { Heading, Loaded, Panel } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { Facts, Time, words } from '../value.js';

const PARAMETERS: Record<StatementName, string[]> = {
  'trial-balance': ['at', 'knownAt'],
  'balance-sheet': ['at', 'knownAt', 'depth'],
  'income-statement': ['from', 'to', 'knownAt', 'depth'],
  'deferred-revenue': ['from', 'to'],
  'end-of-day': ['date'],
  holdings: ['from', 'to'],
  pending: [],
  fees: ['from', 'to'],
  revenue: ['from', 'to'],
  approvals: ['from', 'to'],
  settlement: ['from', 'to'],
  awaited: ['from', 'to'],
};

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
            <Field label={words(each)} name={each} type={each === 'depth' ? 'text' : 'date'} value={query[each]} />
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
