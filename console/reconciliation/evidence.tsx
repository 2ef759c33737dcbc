// One exception: the report's line, beside what the books have of its payment.
import type { VNode } from 'preact';
import type { AuthorizationView, CaptureView, DisputeView, RefundView } from '../../domain/payment/view.js';
import type { ExceptionView } from '../../domain/evidence/exception.js';
import { useGet, withQuery } from '../api.js';
import { Resolution, Resolve, Suspense } from './exception.js';
import { Heading, List, Loaded, Panel, Table, type Page } from '../panel.js';
import { Badge, Facts, Figure, Link, Time, words } from '../value.js';

type Line = NonNullable<ExceptionView['line']>;

function LineFacts({ of: line }: { of: Line }): VNode {
  const figure = (amount: string | undefined): VNode | undefined =>
    amount === undefined ? amount : <Figure of={amount} currency={line.currency} />;
  return (
    <Facts
      of={[
        ['Kind', `${words(line.kind)}${line.reversal ? ', reversed' : ''}`],
        ['Its type in the file', line.type],
        ['Occurred', <Time at={line.occurredAt} />],
        ['Gross', figure(line.gross)],
        ['Fee', figure(line.fee)],
        ['Net', figure(line.net)],
        ['Net as stated', figure(line.statedNet)],
        ['Paid by the customer', line.paid && <Figure of={line.paid.amount} currency={line.paid.currency} />],
        ["The payment's reference", line.reference],
        ['Its own reference', line.partReference ?? line.transactionId],
        ['Batch', line.batch],
        ['Description', line.description],
        ['Line of the file', line.line],
      ]}
    />
  );
}

function Payment({ id }: { id: string }): VNode {
  const path = `/authorizations/${encodeURIComponent(id)}`;
  const useParts = <Part,>(name: string): Part[] => useGet<Page<Part>>(`${path}/${name}?limit=1000`).data?.data ?? [];
  const parts = [
    ...useParts<CaptureView>('captures').map((part) => ({ ...part, noun: 'Capture' })),
    ...useParts<RefundView>('refunds').map((part) => ({ ...part, noun: 'Refund' })),
    ...useParts<DisputeView>('disputes').map((part) => ({ ...part, noun: 'Dispute', settlement: null, settled: null })),
  ];
  return (
    <Loaded from={useGet<AuthorizationView>(path)}>
      {({ status, authorized, captured, currency, processorReference }) => (
        <>
          <Facts
            of={[
              ['Payment', <Link page="authorizations" id={id} />],
              ['Status', <Badge of={status} />],
              ['Authorized', <Figure of={authorized} currency={currency} />],
              ['Captured', <Figure of={captured} currency={currency} />],
              ["Processor's reference", processorReference],
            ]}
          />
          <Table
            rows={parts}
            empty="It has no capture, refund or dispute."
            columns={[
              ['Part', ({ noun, processorReference: own }) => `${noun} ${own ?? ''}`, 'prose'],
              ['Status', (part) => <Badge of={part.status} />],
              ['Amount', ({ amount }) => <Figure of={amount} />, 'figure'],
              ['Fee', ({ settlement }) => <Figure of={settlement?.fee} />, 'figure'],
              ['Has a line', ({ settled }) => settled !== null && (settled ? 'Yes' : 'No')],
            ]}
          />
        </>
      )}
    </Loaded>
  );
}

function Candidates({ processor, line }: { processor: string; line: Line }): VNode {
  const { amount, currency } = line.paid ?? { amount: line.gross, currency: line.currency };
  const size = amount.replace('-', '');
  return (
    <List<AuthorizationView>
      path={withQuery('/authorizations', { processor, currency, minAmount: size, maxAmount: size })}
      limit={5}
      empty="No payment has this line's reference, and none is of its amount."
      columns={[
        ['Payments of its amount', ({ id }) => <Link page="authorizations" id={id} />, 'prose'],
        ['Status', ({ status }) => <Badge of={status} />],
        ['Created', ({ createdAt }) => <Time at={createdAt} />],
      ]}
    />
  );
}

export function ExceptionEvidence({ id }: { id: string }): VNode {
  const state = useGet<ExceptionView>(`/exceptions/${encodeURIComponent(id)}`);
  const known = state.data;
  return (
    <>
      <Heading title={known ? `Exception: ${words(known.kind)}` : 'Exception'}>
        {known && <Badge of={known.status} />}
        <div class="actions">{known?.status === 'open' && <Resolve of={[known]} />}</div>
      </Heading>
      <Loaded from={state}>
        {(exception) => (
          <>
            <p class="notice">{exception.message}</p>
            <Facts
              kind="tiles"
              of={[
                ['Processor', exception.processor],
                ['Raised', <Time at={exception.createdAt} />],
                ['Into suspense', exception.suspense.length > 0 ? <Suspense of={exception} /> : 'Nothing'],
              ]}
            />
            <Resolution of={exception} />
            <div class="columns">
              <Panel title="What the report says">
                {exception.line ? <LineFacts of={exception.line} /> : <p class="state">No report has a line for it.</p>}
              </Panel>
              <Panel title="What the books have">
                {exception.authorizationId ? (
                  <Payment id={exception.authorizationId} />
                ) : exception.line ? (
                  <Candidates processor={exception.processor} line={exception.line} />
                ) : (
                  <p class="state">It is about no single payment.</p>
                )}
              </Panel>
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
