import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { AccountView } from '../../domain/ledger/account.js';
import type { AccountStatementLine } from '../../domain/ledger/journal.js';
import { Action } from '../action.js';
import { AnomalyList } from '../risk/anomaly.js';
import { sendJson, SessionContext, useGet, withQuery } from '../api.js';
import { BalanceChart } from '../chart.js';
import { Choice, Download, Field, Filters } from '../form.js';
import { about, JournalLink } from './journal.js';
import { Heading, List, ListPanel, Loaded, Panel } from '../panel.js';
import type { Query } from '../route.js';
import { Badge, Facts, Figure, instantOf, Link, localTime, Time, words } from '../value.js';

function Standing({ of: { status, flagged, memo } }: { of: AccountView }): VNode {
  return (
    <>
      {status !== 'active' && <Badge of={status} />} {memo && <Badge of="memo" />} {flagged && <Badge of="flagged" />}
    </>
  );
}

export function Accounts({ query }: { query: Query }): VNode {
  return (
    <>
      <Heading title="Accounts" />
      <Filters>
        <Field label="Search" name="search" type="search" hint="Code, name or number" value={query.search} />
        <Choice
          label="Type"
          name="type"
          blank="Any"
          options={['asset', 'liability', 'equity', 'revenue', 'expense']}
          value={query.type}
        />
        <Field label="Under" name="parent" hint="expense:fees" value={query.parent} />
      </Filters>
      <ListPanel<AccountView>
        title="By code"
        path={withQuery('/accounts', query)}
        empty="No account matches. Holdbook makes its own on first use."
        columns={[
          [
            'Code',
            (account) => (
              <>
                <Link page="accounts" id={account.code} /> <span class="muted">{account.name}</span>{' '}
                <Standing of={account} />
              </>
            ),
            'prose',
          ],
          ['Number', ({ number }) => number],
          ['Type', ({ type }) => words(type)],
          ['Held', ({ held }) => <Figure of={held} />, 'figure'],
          ['Balance', ({ balance, currency }) => <Figure of={balance} currency={currency} />, 'figure'],
        ]}
      />
    </>
  );
}

export function Account({ code, query }: { code: string; query: Query }): VNode {
  const { timeZone } = useContext(SessionContext);
  const path = `/accounts/${encodeURIComponent(code)}`;
  const [at, knownAt] = [instantOf(query.at, timeZone), instantOf(query.knownAt, timeZone)];
  const { from = localTime(Date.parse(at ?? new Date().toISOString()) - 30 * 86_400_000, timeZone).slice(0, 10) } =
    query;
  const state = useGet<AccountView>(path);
  const change = useGet<{ opening: string; closing: string }>(withQuery(`${path}/change`, { from, to: at, knownAt }));
  const statement = withQuery(`${path}/statement`, { from, to: at, knownAt });
  return (
    <>
      <Heading title={code}>
        {state.data && (
          <>
            <span class="muted">{state.data.name}</span>
            <Standing of={state.data} />
            <div class="actions">
              <Action
                label="Rename"
                title="Rename this account?"
                confirm={({ name }) => (name ? 'Rename it' : 'Leave it without a name')}
                send={({ name = '' }) => sendJson('PATCH', path, { name })}
              >
                <p>Its code stays as it is.</p>
                <Field label="Name" name="name" initial={state.data.name ?? ''} />
              </Action>
            </div>
          </>
        )}
      </Heading>
      <Loaded from={state}>
        {({ balance, held, currency, type, number, metadata }) => (
          <>
            <Filters>
              <Field label="From" name="from" type="date" value={query.from} />
              <Field label="As of" name="at" type="datetime-local" value={query.at} />
              <Field label="As known at" name="knownAt" type="datetime-local" value={query.knownAt} />
            </Filters>
            <Facts
              kind="tiles"
              of={[
                [`Carried into ${from}`, <Figure of={change.data?.opening} currency={currency} />],
                ['Balance as picked', (at ?? knownAt) && <Figure of={change.data?.closing} currency={currency} />],
                ['Balance now', <Figure of={balance} currency={currency} />],
                ['Held now', <Figure of={held} currency={currency} />],
                [`${words(type)} account`, number],
              ]}
            />
            <Facts of={Object.entries(metadata).map(([name, value]) => [`Metadata: ${name}`, value])} />
            <Panel title="Balance" aside={knownAt && <span class="muted">As known now</span>}>
              <BalanceChart path={path} from={from} to={at} />
            </Panel>
            <Panel
              title="Statement, newest first"
              aside={<Download path={withQuery(statement, { format: 'csv' })} name="statement" />}
            >
              <List<AccountStatementLine>
                path={withQuery(statement, { order: 'newest' })}
                empty="It has no entries in this period."
                columns={[
                  ['Effective', ({ effectiveAt }) => <Time at={effectiveAt} />],
                  ['Kind', ({ kind, journalId }) => <JournalLink id={journalId} kind={kind} />],
                  ['About', about, 'prose'],
                  ['Debit', ({ debit }) => <Figure of={debit} />, 'figure'],
                  ['Credit', ({ credit }) => <Figure of={credit} />, 'figure'],
                  ['Balance', (line) => <Figure of={line.balance} />, 'figure'],
                ]}
              />
            </Panel>
          </>
        )}
      </Loaded>
      <Panel title="Anomalies">
        <AnomalyList query={{ account: code }} empty="None." />
      </Panel>
    </>
  );
}
