import type { VNode } from 'preact';
import type { AlertGroup } from '../domain/event/alert.js';
import type { Run } from '../domain/history/run.js';
import type { Statement } from '../domain/history/statement.js';
import type { ListedDispute } from '../domain/payment/view.js';
import type { AnomalySummary } from '../domain/risk/anomaly.js';
import { AlertGroups } from './event/alert.js';
import { useGet } from './api.js';
import { StatementTable } from './history/figures.js';
import { Heading, Loaded, Panel, Table, type Page } from './panel.js';
import { hrefOf, type Query } from './route.js';
import { Trends } from './history/trend.js';
import { Badge, Facts, Figure, Time, useToday } from './value.js';

/** Each job, and the minutes after which its last run is too long ago. */
const JOBS: [job: string, label: string, minutes: number][] = [
  ['checks', 'New entries', 15],
  ['checks-full', 'Whole ledger', 26 * 60],
  ['sweep', 'Sweeper', 15],
  ['reconcile', 'Reconciliation', 26 * 60],
  ['recognize', 'Revenue recognition', 26 * 60],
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

function Attention({ alerts }: { alerts: AlertGroup[] | undefined }): VNode {
  const anomalies = useGet<AnomalySummary>('/anomalies/summary').data;
  const exceptions = useGet<Page<unknown>>('/exceptions?status=open').data;
  const disputes = useGet<Page<ListedDispute>>('/disputes?undecided=true&order=deadline').data;
  const dueBy = disputes?.data[0]?.dueBy;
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
        [
          'Open alerts',
          count(
            hrefOf('alerts'),
            alerts?.reduce((total, group) => total + group.count, 0),
          ),
        ],
        ['Open exceptions', count(hrefOf('reconciliations'), exceptions?.data.length, exceptions?.nextCursor)],
        ['Undecided disputes', count(hrefOf('disputes'), disputes?.data.length, disputes?.nextCursor)],
        ['First dispute deadline', dueBy && <Time at={dueBy} />],
        ['Open anomalies', count(hrefOf('anomalies'), anomalies?.open)],
        ['Flagged accounts', count(hrefOf('anomalies', undefined, { status: 'flagged' }), anomalies?.flaggedAccounts)],
      ]}
    />
  );
}

export function Overview({ query }: { query: Query }): VNode {
  const today = useToday();
  const [pending, flow] = [useGet<Statement>('/reports/pending'), useGet<Statement>(`/reports/holdings?date=${today}`)];
  const alerts = useGet<{ data: AlertGroup[] }>('/alerts/summary');
  return (
    <>
      <Heading title="Overview" />
      <Attention alerts={alerts.data?.data} />
      <Panel title="Open alerts, by kind">
        <AlertGroups from={alerts} />
      </Panel>
      <Trends picked={query.currency} />
      <div class="columns">
        <Panel
          title="Open holds by age"
          aside={<a href={hrefOf('authorizations', undefined, { status: 'held' })}>List them</a>}
        >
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
    </>
  );
}
