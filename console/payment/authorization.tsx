import type { VNode } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import type { EventView } from '../../domain/event/event.js';
import type { JournalView } from '../../domain/ledger/journal.js';
import type { AuthorizationView, RefundView } from '../../domain/payment/view.js';
import { AnomalyList } from '../risk/anomaly.js';
import { RiskPanel } from '../risk/review.js';
import { SessionContext, useGet, withQuery } from '../api.js';
import { Commands } from './command.js';
import { CommandList, PendingCommands } from './queue.js';
import { Choice, Field, Filters, MetadataField, PeriodFields, ProcessorChoice, withMetadata } from '../form.js';
import { JournalLink } from '../ledger/journal.js';
import { Heading, List, ListPanel, Loaded, Panel, Table, type Page } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { Badge, Facts, Figure, grouped, Link, Time, words } from '../value.js';

export function Authorizations({ query }: { query: Query }): VNode {
  return (
    <>
      <Heading title="Authorizations" />
      <Filters>
        <Field label="Search" name="search" type="search" hint="Id, reference or customer" value={query.search} />
        <Choice
          label="Status"
          name="status"
          blank="Any"
          options={['held', 'captured', 'voided', 'expired', 'declined', 'pending']}
          value={query.status}
        />
        <ProcessorChoice query={query} />
        <PeriodFields query={query} />
        <Field label="Currency" name="currency" value={query.currency} />
        <Field label="At least" name="minAmount" value={query.minAmount} />
        <Field label="At most" name="maxAmount" value={query.maxAmount} />
        <Field label="Paid by the account" name="account" value={query.account} />
        <MetadataField query={query} />
      </Filters>
      <ListPanel<AuthorizationView>
        title="Newest first"
        path={withQuery('/authorizations', withMetadata(query))}
        empty={
          Object.keys(query).length > 0
            ? 'No authorization matches these filters.'
            : 'No authorization has been started yet.'
        }
        columns={[
          ['Id', ({ id }) => <Link page="authorizations" id={id} />],
          ['Status', ({ status, underReview }) => <Badge of={underReview ? 'under_review' : status} />],
          ['Customer', ({ customer }) => customer],
          ['Processor', ({ processor }) => processor],
          ['Requested', ({ requested, currency }) => <Figure of={requested} currency={currency} />, 'figure'],
          ['Held', ({ held }) => <Figure of={held} />, 'figure'],
          ['Captured', ({ captured }) => <Figure of={captured} />, 'figure'],
          ['Refunded', ({ refunded }) => <Figure of={refunded} />, 'figure'],
          ['Created', ({ createdAt }) => <Time at={createdAt} />],
        ]}
      />
    </>
  );
}

function detailOf({ type, data }: EventView): VNode {
  const {
    amount = type === 'authorization.held' ? data.held : undefined,
    currency = '',
    detail,
    reason,
    declineReason,
    status,
    to,
    note,
    expiresAt,
    captureAt,
    dueBy,
  } = data as Record<string, string | null | undefined>;
  const parts = [
    typeof amount === 'string' && `${grouped(amount)} ${currency ?? ''}`,
    type === 'dispute.updated' && status,
    to && `to ${to}`,
    detail,
    reason,
    note,
    declineReason,
  ];
  return (
    <>
      {parts.filter(Boolean).join(' · ')}
      {type === 'authorization.extended' && expiresAt && (
        <>
          until <Time at={expiresAt} />
        </>
      )}
      {dueBy && (
        <>
          {' '}
          · answer by <Time at={dueBy} />
        </>
      )}
      {/held|extended/.test(type) && captureAt && (
        <>
          {' '}
          · to be captured at <Time at={captureAt} />
        </>
      )}
    </>
  );
}

function Journals({ path }: { path: string }): VNode {
  return (
    <Loaded from={useGet<Page<JournalView>>(`${path}/journals?limit=1000`)}>
      {({ data }) => (
        <Table
          rows={data.flatMap((journal) =>
            journal.entries.map((entry, index) => ({ ...entry, journal: index === 0 ? journal : undefined })),
          )}
          empty="No money has moved."
          columns={[
            ['Effective', ({ journal }) => journal && <Time at={journal.effectiveAt} />],
            ['Journal', ({ journal }) => journal && <JournalLink {...journal} />],
            ['Account', ({ account }) => <Link page="accounts" id={account} />, 'prose'],
            ['Debit', ({ debit }) => <Figure of={debit} />, 'figure'],
            ['Credit', ({ credit }) => <Figure of={credit} />, 'figure'],
          ]}
        />
      )}
    </Loaded>
  );
}

export function Authorization({ id }: { id: string }): VNode {
  const path = `/authorizations/${encodeURIComponent(id)}`;
  const state = useGet<AuthorizationView>(path);
  const pending =
    useGet<Page<RefundView>>(`${path}/refunds?limit=1000`).data?.data.filter(
      ({ status, processorReference }) => status === 'pending' && processorReference !== null,
    ) ?? [];
  const { workflowsUrl } = useContext(SessionContext);
  // The commands outlive a failed read, since one of them may be waiting to be tried again.
  const known = useLast(state.data);
  return (
    <>
      <Heading title={id}>
        {known && (
          <>
            <Badge of={known.status} />
            {known.underReview && <Badge of="under_review" />}
            {known.suspended && <Badge of="suspended" />}
            <Commands path={path} of={known} />
          </>
        )}
      </Heading>
      <Loaded from={state}>
        {(authorization) => (
          <>
            <Facts
              kind="tiles"
              of={(['authorized', 'held', 'captured', 'released', 'refunded', 'disputed', 'fees'] as const).map(
                (name) => [words(name), <Figure of={authorization[name]} currency={authorization.currency} />],
              )}
            />
            <PendingCommands of={authorization} />
            {pending.map(({ amount, currency }) => (
              <p class="notice">
                A refund of <Figure of={amount} currency={currency} /> is pending at the processor.
              </p>
            ))}
            <Panel
              title="Details"
              aside={
                workflowsUrl && (
                  <a
                    href={`${workflowsUrl}/${encodeURIComponent(`authorization:${id}`)}`}
                    target="_blank"
                    rel="noreferrer"
                  >
                    Open the workflow in Temporal
                  </a>
                )
              }
            >
              <Facts
                of={[
                  ['Payer', <Link page="accounts" id={authorization.account} />],
                  ['Processor', authorization.processor],
                  ["Processor's reference", authorization.processorReference],
                  ['Reference', authorization.reference],
                  ['Description', authorization.description],
                  ['Statement descriptor', authorization.statementDescriptor],
                  ['Customer', authorization.offSession ? 'Not present (off-session)' : null],
                  [
                    'Captured',
                    authorization.beforeBooks ? 'Before the books began, so it is not among their sales' : null,
                  ],
                  [
                    'Service period',
                    authorization.servicePeriod &&
                      `${authorization.servicePeriod.from} to ${authorization.servicePeriod.to}`,
                  ],
                  ['Declined', authorization.declineReason],
                  ['Created', <Time at={authorization.createdAt} />],
                  ['Deadline', <Time at={authorization.expiresAt} />],
                  ['Automatic capture', authorization.captureAt && <Time at={authorization.captureAt} />],
                  ...(authorization.splits ?? []).map(({ account, amount }): [string, VNode] => [
                    `Split: ${account}`,
                    <Figure of={amount} currency={authorization.currency} />,
                  ]),
                  ...Object.entries(authorization.metadata).map(([name, value]): [string, string] => [
                    `Metadata: ${name}`,
                    value,
                  ]),
                ]}
              />
            </Panel>
            <RiskPanel id={id} path={path} />
            <Panel title="Timeline">
              <List<EventView>
                path={`${path}/timeline`}
                empty="The processor has not answered yet."
                columns={[
                  ['Time', ({ createdAt }) => <Time at={createdAt} />],
                  ['Event', ({ type }) => words(type.replace('authorization.', ''))],
                  ['Detail', detailOf, 'prose'],
                  ['Asked by', ({ actor }) => actor.keyName ?? <span class="muted">its workflow</span>],
                ]}
              />
            </Panel>
            <CommandList path={path} currency={authorization.currency} />
            <Panel
              title="Journals"
              aside={<a href={hrefOf('journals', undefined, { authorization: id })}>Search them</a>}
            >
              <Journals path={path} />
            </Panel>
            <Panel title="The payer's open anomalies">
              <AnomalyList query={{ account: authorization.account, status: 'open' }} empty="None." />
            </Panel>
          </>
        )}
      </Loaded>
    </>
  );
}

function useLast<Value>(value: Value | undefined): Value | undefined {
  const last = useRef(value);
  return (last.current = value ?? last.current);
}
