// The lists of what goes back to customers: refunds and disputes.
import type { VNode } from 'preact';
import type { ListedDispute, ListedRefund } from '../../domain/payment/view.js';
import { withQuery } from '../api.js';
import { Choice, Filters, PeriodFields, ProcessorChoice } from '../form.js';
import { Heading, ListPanel, type Column } from '../panel.js';
import type { Query } from '../route.js';
import { Badge, Figure, Link, Time } from '../value.js';

const COLUMNS: Column<ListedRefund | ListedDispute>[] = [
  ['Payment', ({ authorizationId }) => <Link page="authorizations" id={authorizationId} />],
  ['Status', ({ status }) => <Badge of={status} />],
  ['Processor', ({ processor }) => processor],
  ['Reason', ({ reason }) => reason, 'prose'],
  ['Amount', ({ amount, currency }) => <Figure of={amount} currency={currency} />, 'figure'],
  ['Created', ({ createdAt }) => <Time at={createdAt} />],
];

export function Refunds({ query }: { query: Query }): VNode {
  return (
    <>
      <Heading title="Refunds" />
      <Filters>
        <PeriodFields query={query} />
        <Choice
          label="Status"
          name="status"
          blank="Any"
          options={['pending', 'succeeded', 'failed']}
          value={query.status}
        />
        <ProcessorChoice query={query} />
      </Filters>
      <ListPanel<ListedRefund>
        title="Newest first"
        path={withQuery('/refunds', query)}
        empty="No refund matches."
        columns={COLUMNS}
      />
    </>
  );
}

function Deadline({ at, undecided }: { at: string | null; undecided: boolean }): VNode {
  if (at === null) return <span class="muted">None given</span>;
  const daysLeft = (Date.parse(at) - Date.now()) / 86_400_000;
  return (
    <>
      <Time at={at} /> {undecided && daysLeft < 3 && <Badge of={daysLeft < 0 ? 'overdue' : 'due_soon'} />}
    </>
  );
}

export function Disputes({ query }: { query: Query }): VNode {
  const { status = 'undecided', ...rest } = query;
  const undecided = status === 'undecided';
  const which = undecided ? { undecided: 'true', order: 'deadline' } : status !== 'any' && { status };
  return (
    <>
      <Heading title="Disputes" />
      <Filters>
        <PeriodFields query={query} />
        <Choice label="Status" name="status" options={['undecided', 'won', 'lost', 'any']} value={status} />
        <ProcessorChoice query={query} />
      </Filters>
      <ListPanel<ListedDispute>
        title={undecided ? 'By deadline' : 'Newest first'}
        path={withQuery('/disputes', { ...rest, ...which })}
        empty="No dispute matches."
        rowKey={({ authorizationId, id }) => `${authorizationId} ${id}`}
        columns={[
          ['Answer by', ({ dueBy }) => <Deadline at={dueBy} undecided={undecided} />],
          ['Dispute', ({ id }) => id],
          ...COLUMNS.slice(0, -1),
        ]}
      />
    </>
  );
}
