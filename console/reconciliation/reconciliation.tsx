import type { VNode } from 'preact';
import { BATCH_AMOUNTS, EXCEPTION_KINDS } from '../../domain/lists.js';
import type { Reconciliation, SettlementView } from '../../domain/reconciliation/reconciliation.js';
import { Action } from '../action.js';
import { post, withQuery } from '../api.js';
import { Exceptions } from './exception.js';
import { Choice, Field, Filters } from '../form.js';
import { Heading, ListPanel, type Column } from '../panel.js';
import type { Query } from '../route.js';
import { Upload } from './upload.js';
import { Badge, Figure, Time, words } from '../value.js';

function Withdraw({ of: { id, status, source, lines, withdrawal } }: { of: Reconciliation }): VNode {
  return (
    <Action
      label="Withdraw"
      title="Withdraw this report?"
      available={status === 'completed' && withdrawal === null && lines > 0}
      confirm={() => 'Withdraw it'}
      send={(values, key) => post(`/reconciliations/${id}/withdraw`, values, key)}
    >
      <p>New journals take back all that rests on {source} alone. It can then be imported again.</p>
      <Field label="Note" name="note" required />
    </Action>
  );
}

const figures = <Name extends string>(...names: Name[]): Column<Record<Name, string | number>>[] =>
  names.map((name) => [words(name), (row) => <Figure of={row[name]} />, 'figure']);

export function Reconciliations({ query }: { query: Query }): VNode {
  const { status = 'open', kind, from, to, ...rest } = query;
  return (
    <>
      <Heading title="Reconciliation">
        <div class="actions">
          <Upload />
        </div>
      </Heading>
      <Filters>
        <Choice label="Status" name="status" options={['open', 'resolved', 'dismissed']} value={status} />
        <Choice label="Kind" name="kind" blank="Any" options={EXCEPTION_KINDS} value={kind} />
        <Field label="Payouts from" name="from" type="date" value={from} />
        <Field label="Payouts to" name="to" type="date" value={to} />
      </Filters>
      <Exceptions key={`${status} ${kind ?? ''}`} query={{ ...rest, kind, status }} />
      <ListPanel<Reconciliation>
        title="Runs"
        path="/reconciliations"
        limit={10}
        empty="No report has been reconciled yet."
        columns={[
          ['Started', ({ createdAt }) => <Time at={createdAt} />],
          ['Processor', ({ processor }) => processor],
          [
            'Source',
            ({ source, warnings, withdrawal }) => (
              <>
                {source}
                {warnings.map((warning) => (
                  <div class="muted">
                    <b>Warning:</b> {warning}
                  </div>
                ))}
                {withdrawal && (
                  <div class="muted">
                    Withdrawn by {withdrawal.actor.keyName ?? 'Holdbook'}: {withdrawal.note}
                  </div>
                )}
              </>
            ),
            'prose',
          ],
          ...figures('lines', 'matched', 'booked', 'alreadyKnown', 'exceptions'),
          [
            'Status',
            (run) => (
              <div class="actions">
                <Badge of={run.status} />
                <Withdraw of={run} />
              </div>
            ),
          ],
        ]}
      />
      <ListPanel<SettlementView>
        title="Payouts"
        path={withQuery('/settlements', { from, to })}
        limit={10}
        empty="No report has held a payout in this period."
        columns={[
          ['Paid', ({ paidAt }) => <Time at={paidAt} dateOnly />],
          ['Processor', ({ processor }) => processor],
          ['Batch', ({ batch }) => batch],
          ['Currency', ({ currency }) => currency],
          ...figures(...BATCH_AMOUNTS),
        ]}
      />
    </>
  );
}
