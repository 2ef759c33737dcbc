import type { VNode } from 'preact';
import type { AlertGroup, AlertView } from '../../domain/event/alert.js';
import { Action } from '../action.js';
import { post, withQuery, type Loading } from '../api.js';
import { Choice, Field, Filters } from '../form.js';
import { Heading, ListPanel, Loaded, Table } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { Badge, Figure, Link, Time, words } from '../value.js';

/** The pages that deal with alerts about no single payment or account. */
const PAGES: Partial<Record<string, [page: string, label: string]>> = {
  open_exceptions: ['reconciliations', 'Open exceptions'],
  payout_failed: ['reconciliations', 'Payouts'],
  critical_anomaly: ['anomalies', 'Anomalies'],
  holds_suspended: ['recovery', 'Recovery'],
  processor_unasked: ['recovery', 'Recovery'],
};

function Message({ of: { kind, message, authorizationId, account } }: { of: AlertView }): VNode {
  const [page, label] = PAGES[kind] ?? [];
  return (
    <>
      {message}{' '}
      {page ? (
        <a href={hrefOf(page)}>{label}</a>
      ) : authorizationId ? (
        <Link page="authorizations" id={authorizationId} />
      ) : (
        <Link page="accounts" id={account} />
      )}
    </>
  );
}

function Acknowledge({ of: { id, kind }, count = 1 }: { of: AlertView; count?: number }): VNode {
  return (
    <Action
      label={count === 1 ? 'Acknowledge' : 'Acknowledge all'}
      title={`${words(kind)}: acknowledge ${count === 1 ? 'this alert' : `all ${count} alerts`}?`}
      confirm={() => (count === 1 ? 'Acknowledge it' : `Acknowledge ${count}`)}
      send={(values, key) =>
        count === 1
          ? post(`/alerts/${id}/acknowledge`, values, key)
          : post('/alerts/acknowledge', { ...values, kind, through: id }, key)
      }
    >
      <p>This notes that you have seen to it. It changes nothing in the books.</p>
      <Field label="Note" name="note" />
    </Action>
  );
}

export function AlertGroups({ from }: { from: Loading<{ data: AlertGroup[] }> }): VNode {
  return (
    <Loaded from={from}>
      {({ data }) => (
        <Table
          rows={data.map((group) => ({ ...group, id: group.kind }))}
          empty="No alert is open. New ones appear here as they are raised."
          columns={[
            ['Kind', ({ kind }) => <a href={hrefOf('alerts', undefined, { kind })}>{words(kind)}</a>],
            ['Open', ({ count }) => <Figure of={count} />, 'figure'],
            ['The latest', ({ newest }) => <Message of={newest} />, 'prose'],
            ['Raised', ({ newest }) => <Time at={newest.createdAt} />],
            [
              'Action',
              ({ newest, count }) => (
                <div class="actions">
                  <Acknowledge of={newest} count={count} />
                </div>
              ),
            ],
          ]}
        />
      )}
    </Loaded>
  );
}

export function Alerts({ query }: { query: Query }): VNode {
  const { status = 'open', kind } = query;
  return (
    <>
      <Heading title="Alerts" />
      <Filters>
        <Choice label="Status" name="status" options={['open', 'acknowledged', 'any']} value={status} />
        <Field label="Kind" name="kind" hint="Such as old_hold" value={kind} />
      </Filters>
      <ListPanel<AlertView>
        title="Newest first"
        path={withQuery('/alerts', { kind, status: status === 'any' ? null : status })}
        empty="No alert matches."
        columns={[
          ['Raised', ({ createdAt }) => <Time at={createdAt} />],
          ['Kind', (alert) => words(alert.kind)],
          [
            'Message',
            (alert) => (
              <>
                <Message of={alert} />
                <div class="muted">
                  {[alert.acknowledgement?.actor.keyName, alert.acknowledgement?.note].filter(Boolean).join(': ')}
                </div>
              </>
            ),
            'prose',
          ],
          [
            'Status',
            (alert) => (
              <div class="actions">
                <Badge of={alert.status} />
                {alert.status === 'open' && <Acknowledge of={alert} />}
              </div>
            ),
          ],
        ]}
      />
    </>
  );
}
