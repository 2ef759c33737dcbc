import type { VNode } from 'preact';
import { ANOMALY_KINDS } from '../../domain/lists.js';
import type { AnomalySummary, AnomalyView } from '../../domain/risk/anomaly.js';
import { Action } from '../action.js';
import { post, useGet, withQuery } from '../api.js';
import { Choice, Download, Field, Filters, PeriodFields } from '../form.js';
import { Heading, List, Panel } from '../panel.js';
import type { Query } from '../route.js';
import { Badge, Facts, Figure, Link, Time, words } from '../value.js';

const SEVERITIES = ['critical', 'high', 'medium', 'low'];

const OUTCOMES = new Map([
  ['fraud', 'Fraud'],
  ['false_positive', 'False positive: not fraud'],
  ['resolved', 'Resolved, without saying whether it was fraud'],
]);

/** No outcome is chosen at first, since one of them releases money. An anomaly that is `awaited` by a hold needs a verdict. */
export function Resolve({ of: { id, evidence, count }, awaited }: { of: AnomalyView; awaited?: boolean }): VNode {
  const outcomes = [...OUTCOMES.keys()].filter((outcome) => !awaited || outcome !== 'resolved');
  return (
    <Action
      label="Resolve"
      title="Resolve this anomaly?"
      confirm={() => 'Resolve it'}
      send={({ status, note }, key) =>
        post(
          `/anomalies/${id}/resolve`,
          { note, count, ...(status === 'fraud' ? { status: 'resolved', fraud: true } : { status }) },
          key,
        )
      }
    >
      <p>{evidence}</p>
      <p class="muted">
        {count > 1 && `It was seen ${count} times, and the outcome goes for all of them. `}A hold that waits for it can
        be captured once you say that it was not fraud.
      </p>
      <Choice label="Outcome" name="status" blank="Choose" options={outcomes} names={OUTCOMES} required />
      <Field label="Note" name="note" required />
    </Action>
  );
}

export function AnomalyList({ query, empty }: { query: Query; empty: string }): VNode {
  return (
    <List<AnomalyView>
      path={withQuery('/anomalies', query)}
      empty={empty}
      columns={[
        ['First seen', ({ createdAt }) => <Time at={createdAt} />],
        ['Severity', ({ severity }) => <Badge of={severity} />],
        ['Score', ({ score }) => <Figure of={score} />, 'figure'],
        ['Account', ({ account }) => <Link page="accounts" id={account} />],
        [
          'Evidence',
          ({ kind, evidence, count, authorizationId, resolution }) => (
            <>
              <b>{words(kind)}.</b> {evidence} {count > 1 && `Seen ${count} times. `}
              <Link page="authorizations" id={authorizationId} />
              {resolution && (
                <div class="muted">
                  {resolution.actor.keyName}: {resolution.note}
                </div>
              )}
            </>
          ),
          'prose',
        ],
        [
          'Status',
          (anomaly) => (
            <div class="actions">
              <Badge of={anomaly.status} />
              {anomaly.status === 'open' && <Resolve of={anomaly} />}
            </div>
          ),
        ],
      ]}
    />
  );
}

export function Anomalies({ query }: { query: Query }): VNode {
  const { status = 'open', ...rest } = query;
  const summary = useGet<AnomalySummary>(withQuery('/anomalies/summary', { from: query.from, to: query.to })).data;
  const filters = { ...rest, ...(status === 'flagged' ? { flagged: 'true' } : status !== 'any' && { status }) };
  return (
    <>
      <Heading title="Anomalies" />
      <Facts
        kind="tiles"
        of={SEVERITIES.map((level) => [`Open and ${level}`, summary ? <Figure of={summary.bySeverity[level]} /> : '…'])}
      />
      <Filters>
        <PeriodFields query={query} />
        <Choice
          label="Status"
          name="status"
          options={['open', 'flagged', 'resolved', 'false_positive', 'any']}
          value={status}
        />
        <Choice label="Severity" name="severity" blank="Any" options={SEVERITIES} value={query.severity} />
        <Choice label="Kind" name="kind" blank="Any" options={ANOMALY_KINDS} value={query.kind} />
      </Filters>
      <Panel title="Newest first" aside={<Download path={withQuery('/anomalies.csv', filters)} name="anomalies" />}>
        <AnomalyList query={filters} empty="No anomaly matches. New ones appear here as they are found." />
      </Panel>
    </>
  );
}
