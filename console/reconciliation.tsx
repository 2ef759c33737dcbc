import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { ExceptionKind, ExceptionView } from '../domain/reconciliation/exception.js';
import type { Reconciliation, SettlementView } from '../domain/reconciliation/reconciliation.js';
import { Action } from './action.js';
import { post, request, SessionContext, withQuery } from './api.js';
import { Choice, Field, Filters } from './form.js';
import { Heading, List, Panel, type Column } from './panel.js';
import type { Query } from './route.js';
import { Badge, Figure, Link, Time, words } from './value.js';

const KINDS: ExceptionKind[] = [
  'missing_in_ledger',
  'missing_at_processor',
  'amount_mismatch',
  'currency_mismatch',
  'duplicate',
  'inconsistent',
];

function Resolve({ of: { id, kind, message, suspense, line } }: { of: ExceptionView }): VNode {
  const matchable = line && ['missing_in_ledger', 'duplicate'].includes(kind);
  const options = [...(matchable ? ['match'] : []), ...(suspense.length > 0 ? ['book'] : []), 'dismiss'];
  const send = ({ account, second, ...rest }: Query, key: string): Promise<unknown> =>
    post(`/exceptions/${id}/resolve`, { ...rest, account: second ? [account, second] : account }, key);
  return (
    <Action
      label="Resolve"
      title="Resolve this exception?"
      confirm={({ action = '' }) => `${words(action)} it`}
      send={send}
    >
      {({ action }: Query) => (
        <>
          <p>{message}</p>
          <Choice label="Action" name="action" options={options} />
          {action === 'match' && (
            <Field label="The authorization that this line settles" name="authorization" required />
          )}
          {action === 'book' &&
            suspense.map(({ amount, currency }, index) => (
              <Field
                label={`The account that takes ${amount} ${currency} out of suspense`}
                name={index === 0 ? 'account' : 'second'}
                required
              />
            ))}
          {action === 'dismiss' && <p class="muted">Nothing is posted, so its amount stays in suspense.</p>}
          <Field key="note" label="Note" name="note" required={action === 'dismiss'} />
        </>
      )}
    </Action>
  );
}

function Upload(): VNode {
  const { processors } = useContext(SessionContext);
  function send(values: Query, _key: string, form: HTMLFormElement): Promise<unknown> {
    const file = form.querySelector<HTMLInputElement>('[type=file]')?.files?.[0];
    return request(withQuery('/reconciliations', { ...values, name: file?.name }), {
      method: 'POST',
      body: file ?? null,
      headers: { 'content-type': 'application/octet-stream' },
    });
  }
  return (
    <Action
      label="Upload a report"
      title="Reconcile a report?"
      primary
      available={processors.length > 0}
      confirm={() => 'Reconcile it'}
      send={send}
    >
      <p>Its fees and payouts are booked. Lines that were imported before count once.</p>
      <Choice label="Processor" name="processor" verbatim options={processors} />
      <Field label="CSV or xlsx file" name="file" type="file" required />
    </Action>
  );
}

const figures = <Name extends string>(...names: Name[]): Column<Record<Name, string | number>>[] =>
  names.map((name) => [words(name), (row) => <Figure of={row[name]} />, 'figure']);

export function Reconciliations({ query }: { query: Query }): VNode {
  const { status = 'open', ...rest } = query;
  return (
    <>
      <Heading title="Reconciliation">
        <div class="actions">
          <Upload />
        </div>
      </Heading>
      <Filters>
        <Choice label="Status" name="status" options={['open', 'resolved', 'dismissed']} value={status} />
        <Choice label="Kind" name="kind" blank="Any" options={KINDS} value={query.kind} />
      </Filters>
      <Panel title="Exceptions">
        <List<ExceptionView>
          path={withQuery('/exceptions', { ...rest, status })}
          empty={`There are no ${status} exceptions${query.kind ? ' of this kind' : ''}.`}
          columns={[
            ['Raised', ({ createdAt }) => <Time at={createdAt} />],
            ['Processor', ({ processor }) => processor],
            [
              'What differs',
              ({ kind, message, authorizationId, resolution }) => (
                <>
                  <b>{words(kind)}:</b> {message} <Link page="authorizations" id={authorizationId} />
                  {resolution && (
                    <div class="muted">
                      {[words(resolution.action), resolution.actor.keyName, resolution.note]
                        .filter(Boolean)
                        .join(' · ')}
                    </div>
                  )}
                </>
              ),
              'prose',
            ],
            [
              'Into suspense',
              ({ suspense }) =>
                suspense.map(({ amount, currency }) => (
                  <div>
                    <Figure of={amount} currency={currency} />
                  </div>
                )),
              'figure',
            ],
            [
              'Status',
              (exception) => (
                <div class="actions">
                  <Badge of={exception.status} />
                  {exception.status === 'open' && <Resolve of={exception} />}
                </div>
              ),
            ],
          ]}
        />
      </Panel>
      <Panel title="Runs">
        <List<Reconciliation>
          path="/reconciliations"
          limit={10}
          empty="No report has been reconciled yet."
          columns={[
            ['Started', ({ createdAt }) => <Time at={createdAt} />],
            ['Processor', ({ processor }) => processor],
            [
              'Source',
              ({ source, warnings }) => (
                <>
                  {source}
                  {warnings.map((warning) => (
                    <div class="muted">
                      <b>Warning:</b> {warning}
                    </div>
                  ))}
                </>
              ),
              'prose',
            ],
            ...figures('lines', 'matched', 'booked', 'alreadyKnown', 'exceptions'),
            ['Status', (run) => <Badge of={run.status} />],
          ]}
        />
      </Panel>
      <Panel title="Payouts">
        <List<SettlementView>
          path="/settlements"
          limit={10}
          empty="No report has held a payout yet."
          columns={[
            ['Paid', ({ paidAt }) => <Time at={paidAt} />],
            ['Processor', ({ processor }) => processor],
            ['Batch', ({ batch }) => batch],
            ['Currency', ({ currency }) => currency],
            ...figures(
              'charges',
              'refunds',
              'disputes',
              'fees',
              'reserves',
              'carriedOver',
              'other',
              'paidOut',
              'remainder',
            ),
          ]}
        />
      </Panel>
    </>
  );
}
