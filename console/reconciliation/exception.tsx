// The list of exceptions, and resolving one or several.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ExceptionView } from '../../domain/evidence/exception.js';
import { Action } from '../action.js';
import { post, Problem, toProblem, useMayAct, withQuery } from '../api.js';
import { Choice, Field } from '../form.js';
import { ListPanel, type Column } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { added, Badge, Figure, grouped, Link, Time, words } from '../value.js';

const isMatchable = ({ line, kind }: ExceptionView): boolean =>
  line !== null && ['missing_in_ledger', 'duplicate'].includes(kind);

interface ResolveProps {
  of: ExceptionView[];
  onResolved?: (id: string) => void;
}

/** Each is resolved by itself. One that is refused stops no other, and is named. */
export function Resolve({ of: exceptions, onResolved }: ResolveProps): VNode {
  const [only] = exceptions.length === 1 ? exceptions : [];
  const suspense = exceptions.flatMap((exception) => exception.suspense);
  const currencies = [...new Set(suspense.map(({ currency }) => currency))];
  const bookable = exceptions.every((exception) => exception.suspense.length > 0);
  const options = [...(only && isMatchable(only) ? ['match'] : []), ...(bookable ? ['book'] : []), 'dismiss'];

  async function send(values: Query, key: string): Promise<void> {
    const { action, authorization, note } = values;
    const problems: Problem[] = [];
    for (const { id, suspense: own } of exceptions) {
      const account = action === 'book' ? own.map(({ currency }) => values[currency]) : undefined;
      await post(`/exceptions/${id}/resolve`, { action, authorization, note, account }, key).then(
        () => onResolved?.(id),
        (error: unknown) => problems.push(toProblem(error)),
      );
    }
    const problem = problems.find(({ unknown }) => unknown) ?? problems[0];
    const which = only ? '' : `${problems.length} of ${exceptions.length} could not be resolved. `;
    if (problem) throw new Problem(which + problem.message, problem.status);
  }

  return (
    <Action
      label={onResolved ? `Resolve the ${exceptions.length} selected` : 'Resolve'}
      title={only ? 'Resolve this exception?' : `Resolve ${exceptions.length} exceptions?`}
      available={exceptions.length > 0}
      confirm={({ action = '' }) => `${words(action)} ${only ? 'it' : `all ${exceptions.length}`}`}
      send={send}
    >
      {({ action }: Query) => (
        <>
          {only && <p>{only.message}</p>}
          <Choice label="Action" name="action" options={options} />
          {action === 'match' && (
            <Field label="The authorization that this line settles" name="authorization" required />
          )}
          {action === 'book' &&
            currencies.map((currency) => {
              const total = added(suspense.flatMap((each) => (each.currency === currency ? each.amount : [])));
              const label = `The account that takes ${grouped(total)} ${currency} out of suspense`;
              return <Field key={currency} label={label} name={currency} required />;
            })}
          {action === 'dismiss' && <p class="muted">Nothing is posted, so what is in suspense stays there.</p>}
          <Field key="note" label="Note" name="note" required={action === 'dismiss'} />
        </>
      )}
    </Action>
  );
}

export function Resolution({ of: { resolution } }: { of: ExceptionView }): VNode | null {
  if (!resolution) return null;
  return (
    <div class="muted">
      {[words(resolution.action), resolution.actor.keyName, resolution.note].filter(Boolean).join(' · ')}
    </div>
  );
}

export function Suspense({ of: { suspense } }: { of: ExceptionView }): VNode {
  return (
    <>
      {suspense.map(({ amount, currency }) => (
        <div>
          <Figure of={amount} currency={currency} />
        </div>
      ))}
    </>
  );
}

export function Exceptions({ query }: { query: Query }): VNode {
  const [selected, setSelected] = useState<ExceptionView[]>([]);
  const drop = (id: string): void => setSelected((before) => before.filter((each) => each.id !== id));
  const select: Column<ExceptionView> = [
    'Select',
    (exception) => (
      <input
        type="checkbox"
        aria-label={`Select: ${exception.message}`}
        checked={selected.some(({ id }) => id === exception.id)}
        onChange={({ currentTarget }) =>
          currentTarget.checked ? setSelected([...selected, exception]) : drop(exception.id)
        }
      />
    ),
  ];
  return (
    <ListPanel<ExceptionView>
      title="Exceptions"
      aside={<Resolve of={selected} onResolved={drop} />}
      path={withQuery('/exceptions', query)}
      empty={`There are no ${query.status ?? ''} exceptions${query.kind ? ' of this kind' : ''}.`}
      columns={[
        ...(useMayAct() && query.status === 'open' ? [select] : []),
        ['Raised', ({ createdAt }) => <Time at={createdAt} />],
        ['Processor', ({ processor }) => processor],
        [
          'What differs',
          (exception) => (
            <>
              <a href={hrefOf('reconciliations', exception.id)}>{words(exception.kind)}</a>: {exception.message}{' '}
              <Link page="authorizations" id={exception.authorizationId} />
              <Resolution of={exception} />
            </>
          ),
          'prose',
        ],
        ['Into suspense', (exception) => <Suspense of={exception} />, 'figure'],
        [
          'Status',
          (exception) => (
            <div class="actions">
              <Badge of={exception.status} />
              {exception.status === 'open' && <Resolve of={[exception]} />}
            </div>
          ),
        ],
      ]}
    />
  );
}
