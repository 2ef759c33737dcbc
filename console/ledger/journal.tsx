import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { JournalView } from '../../domain/ledger/journal.js';
import { Action } from '../action.js';
import { post, SessionContext, useGet, withQuery } from '../api.js';
import { Field, Filters, MetadataField, PeriodFields, withMetadata } from '../form.js';
import { Heading, ListPanel, Loaded, Panel, Table } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { added, Badge, Facts, Figure, grouped, instantOf, Link, Time, useToday, words } from '../value.js';

/** A past day's journal takes effect at that day's end, and today's now. */
function useEffectiveAt(): (date: string | undefined) => string | undefined {
  const [{ timeZone }, today] = [useContext(SessionContext), useToday()];
  return (date) => (date === undefined || date === today ? undefined : instantOf(`${date}T23:59:59`, timeZone));
}

function PostJournal(): VNode {
  const [lines, setLines] = useState(2);
  const effectiveAt = useEffectiveAt();
  const entriesOf = (values: Query): Partial<Record<'account' | 'debit' | 'credit', string>>[] =>
    [...new Set(Object.keys(values).flatMap((name) => /\d+$/.exec(name) ?? []))].map((line) => ({
      account: values[`account${line}`],
      debit: values[`debit${line}`],
      credit: values[`credit${line}`],
    }));
  function send(values: Query, key: string): Promise<unknown> {
    const { description, reference, date } = values;
    return post(
      '/journals',
      { entries: entriesOf(values), description, reference, effectiveAt: effectiveAt(date) },
      key,
    );
  }
  const totalOf = (values: Query, side: 'debit' | 'credit'): string =>
    grouped(
      added(entriesOf(values).map((entry) => (/^\d+(\.\d+)?$/.test(entry[side] ?? '') ? (entry[side] ?? '') : '0'))),
    );
  return (
    <Action
      label="Post a journal"
      title="Post a journal?"
      remember="/journals"
      primary
      wide
      confirm={() => 'Post it'}
      send={send}
    >
      {(values: Query) => (
        <>
          {Array.from({ length: lines }, (_, line) => (
            <div class="entry">
              <Field label={`Account ${line + 1}`} name={`account${line}`} hint="Its code" required={line < 2} />
              <Field label={`Debit ${line + 1}`} name={`debit${line}`} />
              <Field label={`Credit ${line + 1}`} name={`credit${line}`} />
            </div>
          ))}
          <div class="entry">
            <div>
              <button type="button" onClick={() => setLines(lines + 1)}>
                Add a line
              </button>
            </div>
            <b>{totalOf(values, 'debit')}</b>
            <b>{totalOf(values, 'credit')}</b>
          </div>
          <Field label="Description" name="description" />
          <Field label="Reference" name="reference" />
          <Field label="Effective on, if not now" name="date" type="date" />
        </>
      )}
    </Action>
  );
}

function Reverse({ of: { id, manual, reversedBy } }: { of: JournalView }): VNode {
  const effectiveAt = useEffectiveAt();
  return (
    <Action
      label="Reverse"
      title="Reverse this journal?"
      available={manual && reversedBy === null}
      confirm={() => 'Reverse it'}
      send={({ description, date }, key) =>
        post(`/journals/${id}/reverse`, { description, effectiveAt: effectiveAt(date) }, key)
      }
    >
      <p>A new journal posts the opposite of each entry. This one stays in the books.</p>
      <Field label="Description" name="description" />
      <Field label="Effective on, if not now" name="date" type="date" />
    </Action>
  );
}

export function JournalLink({ id, kind }: { id: string; kind: string }): VNode {
  return <a href={hrefOf('journals', id)}>{words(kind)}</a>;
}

/** What a journal, or one of its entries, is about. */
export function about(journal: Pick<JournalView, 'authorizationId' | 'reference' | 'description'>): VNode {
  const { authorizationId, reference, description } = journal;
  return (
    <>
      {authorizationId ? <Link page="authorizations" id={authorizationId} /> : reference}{' '}
      <span class="muted">{description}</span>
    </>
  );
}

export function Journals({ query }: { query: Query }): VNode {
  return (
    <>
      <Heading title="Journals">
        <div class="actions">
          <PostJournal />
        </div>
      </Heading>
      <Filters>
        <PeriodFields query={query} />
        <Field label="Account" name="account" value={query.account} />
        <Field label="Kind" name="kind" hint="Such as capture" value={query.kind} />
        <Field label="Reference" name="reference" value={query.reference} />
        <Field label="Authorization" name="authorization" value={query.authorization} />
        <MetadataField query={query} />
      </Filters>
      <ListPanel<JournalView>
        title="Newest first"
        path={withQuery('/journals', withMetadata(query))}
        empty="No journal matches."
        columns={[
          ['Effective', ({ effectiveAt }) => <Time at={effectiveAt} />],
          [
            'Journal',
            (journal) => (
              <>
                <JournalLink {...journal} /> {journal.reversedBy && <Badge of="reversed" />}
              </>
            ),
          ],
          ['About', about, 'prose'],
          ['Accounts', (journal) => each(journal, ({ account }) => <Link page="accounts" id={account} />, true)],
          ['Debit', (journal) => each(journal, ({ debit }) => <Figure of={debit} />), 'figure'],
          ['Credit', (journal) => each(journal, ({ credit }) => <Figure of={credit} />), 'figure'],
        ]}
      />
    </>
  );
}

const ENTRIES_SHOWN = 6;

/** A line for each of a journal's first entries, inside one cell. */
function each(
  { entries }: JournalView,
  show: (entry: JournalView['entries'][number]) => VNode,
  sayMore = false,
): VNode {
  return (
    <>
      {entries.slice(0, ENTRIES_SHOWN).map((entry) => (
        <div class="line">{show(entry)}</div>
      ))}
      {sayMore && entries.length > ENTRIES_SHOWN && <div class="muted">and {entries.length - ENTRIES_SHOWN} more</div>}
    </>
  );
}

export function Journal({ id }: { id: string }): VNode {
  const state = useGet<JournalView>(`/journals/${encodeURIComponent(id)}`);
  return (
    <>
      <Heading title={state.data ? `Journal: ${words(state.data.kind)}` : 'Journal'}>
        {state.data && (
          <div class="actions">
            <Reverse of={state.data} />
          </div>
        )}
      </Heading>
      <Loaded from={state}>
        {({ entries, actor, metadata, ...journal }) => (
          <>
            <Panel title="Details">
              <Facts
                of={[
                  ['Effective', <Time at={journal.effectiveAt} />],
                  ['Recorded', <Time at={journal.recordedAt} />],
                  ['Asked by', actor.keyName ?? actor.workflowId],
                  ['Description', journal.description],
                  ['Reference', journal.reference],
                  [
                    'Authorization',
                    journal.authorizationId && <Link page="authorizations" id={journal.authorizationId} />,
                  ],
                  ['Reverses', journal.reverses && <Link page="journals" id={journal.reverses} />],
                  ['Reversed by', journal.reversedBy && <Link page="journals" id={journal.reversedBy} />],
                  ['Id', journal.id],
                  ...Object.entries(metadata).map(([name, value]): [string, string] => [`Metadata: ${name}`, value]),
                ]}
              />
            </Panel>
            <Panel title="Entries">
              <Table
                rows={entries}
                empty=""
                columns={[
                  ['Account', ({ account }) => <Link page="accounts" id={account} />, 'prose'],
                  ['Debit', ({ debit, currency }) => <Figure of={debit} currency={currency} />, 'figure'],
                  ['Credit', ({ credit, currency }) => <Figure of={credit} currency={currency} />, 'figure'],
                  ['Balance once recorded', ({ balanceAfter }) => <Figure of={balanceAfter} />, 'figure'],
                ]}
              />
            </Panel>
          </>
        )}
      </Loaded>
    </>
  );
}
