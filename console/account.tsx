import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { AccountView } from '../domain/ledger/account.js';
import type { AccountStatementLine } from '../domain/ledger/journal.js';
import { AnomalyList } from './anomaly.js';
import { SessionContext, useGet, withQuery } from './api.js';
import { BalanceChart } from './chart.js';
import { Choice, Download, Field, Filters } from './form.js';
import { Heading, List, Loaded, Panel } from './panel.js';
import type { Query } from './route.js';
import { Badge, Facts, Figure, Link, localTime, Time, words } from './value.js';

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
        <Field label="Search" name="search" type="search" hint="Part of a code or number" value={query.search} />
        <Choice
          label="Type"
          name="type"
          blank="Any"
          options={['asset', 'liability', 'equity', 'revenue', 'expense']}
          value={query.type}
        />
      </Filters>
      <Panel title="By code">
        <List<AccountView>
          path={withQuery('/accounts', query)}
          empty="No account matches. Holdbook makes its own on first use."
          columns={[
            [
              'Code',
              (account) => (
                <>
                  <Link page="accounts" id={account.code} /> <Standing of={account} />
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
      </Panel>
    </>
  );
}

/** The last moment of a second that was picked on the business's clock. */
function instantOf(picked: string | undefined, timeZone: string): string | undefined {
  const asUtc = Date.parse(`${picked ?? ''}Z`);
  if (Number.isNaN(asUtc)) return undefined;
  const offset = (time: number): number => Date.parse(`${localTime(time, timeZone).replace(' ', 'T')}Z`) - time;
  return new Date(asUtc - offset(asUtc - offset(asUtc))).toISOString().replace('000Z', '999999Z');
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
      <Heading title={code}>{state.data && <Standing of={state.data} />}</Heading>
      <Loaded from={state}>
        {({ balance, held, currency, type, number }) => (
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
            <Panel title="Balance" aside={knownAt && <span class="muted">As known now</span>}>
              <BalanceChart path={path} from={from} to={at} />
            </Panel>
            <Panel
              title="Statement"
              aside={<Download path={withQuery(statement, { format: 'csv' })} name="statement" />}
            >
              <List<AccountStatementLine>
                path={statement}
                empty="It has no entries in this period."
                columns={[
                  ['Effective', ({ effectiveAt }) => <Time at={effectiveAt} />],
                  ['Kind', ({ kind }) => words(kind)],
                  [
                    'About',
                    ({ authorizationId, reference, description }) => (
                      <>
                        {authorizationId ? <Link page="authorizations" id={authorizationId} /> : reference}{' '}
                        <span class="muted">{description}</span>
                      </>
                    ),
                    'prose',
                  ],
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
