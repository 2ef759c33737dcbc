import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { AlertView } from '../domain/event/alert.js';
import type { Run } from '../domain/history/run.js';
import type { Statement } from '../domain/history/statement.js';
import type { AnomalySummary } from '../domain/risk/anomaly.js';
import { SessionContext, useGet } from './api.js';
import { Heading, List, Loaded, Panel, Table, type Page } from './panel.js';
import { StatementTable } from './statement.js';
import { hrefOf } from './route.js';
import { Badge, Facts, Figure, Link, localTime, Time, words } from './value.js';

/** Each job, and the minutes after which its last run is too long ago. */
const JOBS: [job: string, label: string, minutes: number][] = [
  ['checks', 'New entries', 15],
  ['checks-full', 'Whole ledger', 26 * 60],
  ['sweep', 'Sweeper', 15],
  ['reconcile', 'Reconciliation', 26 * 60],
  ['end-of-day', 'End of day', 26 * 60],
];

function LastRun({ job, minutes }: { job: string; minutes: number }): VNode {
  const { data, problem } = useGet<Page<Run>>(`/runs?limit=1&job=${job}`);
  const run = data?.data[0];
  if (!run) return <span class="muted">{problem ? 'Unknown' : data ? 'Not run yet' : '…'}</span>;
  const failed = (run.result as { findings?: unknown[] } | null)?.findings?.length;
  const overdue = Date.now() - Date.parse(run.finishedAt) > minutes * 60_000;
  return (
    <>
      <Time at={run.finishedAt} /> <Badge of={failed ? 'failed' : overdue ? 'overdue' : 'passed'} />
    </>
  );
}

function Attention({ pending }: { pending: Statement | undefined }): VNode {
  const anomalies = useGet<AnomalySummary>('/anomalies/summary').data;
  const exceptions = useGet<Page<unknown>>('/exceptions?status=open').data;
  const holds = pending?.totals.reduce((total, { count }) => total + Number(count), 0);
  const count = (href: string, value: number | undefined, more?: unknown): VNode | string =>
    value === undefined ? (
      '…'
    ) : (
      <a href={href}>
        <Figure of={value} />
        {more ? '+' : ''}
      </a>
    );
  return (
    <Facts
      kind="tiles"
      of={[
        ['Open holds', count(hrefOf('authorizations', undefined, { status: 'held' }), holds)],
        ['Open exceptions', count(hrefOf('reconciliations'), exceptions?.data.length, exceptions?.nextCursor)],
        ['Open anomalies', count(hrefOf('anomalies'), anomalies?.open)],
        ['Flagged accounts', count(hrefOf('anomalies', undefined, { status: 'flagged' }), anomalies?.flaggedAccounts)],
      ]}
    />
  );
}

export function Overview(): VNode {
  const today = localTime(Date.now(), useContext(SessionContext).timeZone).slice(0, 10);
  const [pending, flow] = [useGet<Statement>('/reports/pending'), useGet<Statement>(`/reports/holdings?date=${today}`)];
  return (
    <>
      <Heading title="Overview" />
      <Attention pending={pending.data} />
      <div class="columns">
        <Panel title="Open holds by age">
          <Loaded from={pending}>{(table) => <StatementTable of={table} empty="Nothing is on hold." />}</Loaded>
        </Panel>
        <Panel title="Checks and jobs">
          <Table
            rows={JOBS}
            empty=""
            columns={[
              ['Job', ([, label]) => label],
              ['Last run', ([job, , minutes]) => <LastRun job={job} minutes={minutes} />],
            ]}
          />
        </Panel>
      </div>
      <Panel title="Today's flow" aside={<span class="muted">{today}</span>}>
        <Loaded from={flow}>{(table) => <StatementTable of={table} empty="No hold has been placed yet." />}</Loaded>
      </Panel>
      <Panel title="Alerts">
        <List<AlertView>
          path="/alerts"
          limit={8}
          empty="No alerts. New ones appear here as they are raised."
          columns={[
            ['Raised', ({ createdAt }) => <Time at={createdAt} />],
            ['Kind', ({ kind }) => words(kind)],
            ['Message', ({ message }) => message, 'prose'],
            [
              'About',
              ({ authorizationId, account }) =>
                authorizationId ? (
                  <Link page="authorizations" id={authorizationId} />
                ) : (
                  <Link page="accounts" id={account} />
                ),
            ],
          ]}
        />
      </Panel>
    </>
  );
}
