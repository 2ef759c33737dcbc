import { render, type VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Session } from '../domain/actor.js';
import { Account, Accounts } from './ledger/account.js';
import { Erasures } from './erasure/erasure.js';
import { Recovery } from './recovery/recovery.js';
import { Alerts } from './event/alert.js';
import { Anomalies } from './risk/anomaly.js';
import { Models } from './risk/model.js';
import { Reviews } from './risk/review.js';
import { readKey, request, SessionContext, setKey, useEvent, useGet, type Problem } from './api.js';
import { Authorization, Authorizations } from './payment/authorization.js';
import { ExceptionEvidence } from './reconciliation/evidence.js';
import { Field, valuesOf } from './form.js';
import { Journal, Journals } from './ledger/journal.js';
import { useLive } from './live.js';
import { MonthEnd } from './history/month.js';
import { Overview } from './overview.js';
import { Heading } from './panel.js';
import { Reconciliations } from './reconciliation/reconciliation.js';
import { Disputes, Refunds } from './payment/refund.js';
import { Statements } from './history/statement.js';
import { hrefOf, useRoute, type Route } from './route.js';

const PAGES: [page: string, label: string, view: (route: Route) => VNode][] = [
  ['', 'Overview', ({ query }) => <Overview query={query} />],
  ['alerts', 'Alerts', ({ query }) => <Alerts query={query} />],
  [
    'authorizations',
    'Authorizations',
    ({ id, query }) => (id ? <Authorization key={id} id={id} /> : <Authorizations query={query} />),
  ],
  ['refunds', 'Refunds', ({ query }) => <Refunds query={query} />],
  ['disputes', 'Disputes', ({ query }) => <Disputes query={query} />],
  ['journals', 'Journals', ({ id, query }) => (id ? <Journal key={id} id={id} /> : <Journals query={query} />)],
  [
    'accounts',
    'Accounts',
    ({ id, query }) => (id ? <Account key={id} code={id} query={query} /> : <Accounts query={query} />),
  ],
  [
    'reconciliations',
    'Reconciliation',
    ({ id, query }) => (id ? <ExceptionEvidence key={id} id={id} /> : <Reconciliations query={query} />),
  ],
  ['anomalies', 'Anomalies', ({ query }) => <Anomalies query={query} />],
  ['reviews', 'Review queue', () => <Reviews />],
  ['model', 'Risk model', () => <Models />],
  ['reports', 'Reports', ({ id, query }) => <Statements name={id} query={query} />],
  ['month-end', 'Month end', ({ query }) => <MonthEnd query={query} />],
  ['erasures', 'Erasures', () => <Erasures />],
  ['recovery', 'Recovery', () => <Recovery />],
];

function signOut(): void {
  request('/codec/pass', { method: 'DELETE' }).catch(() => undefined);
  setKey(null);
}

function Shell({ session }: { session: Session }): VNode {
  const [route, connected] = [useRoute(), useLive()];
  useEffect(() => {
    // With this, the Temporal UI can show encrypted payloads.
    if (session.workflowsUrl !== null) request('/codec/pass', { method: 'POST' }).catch(() => undefined);
  }, [session.workflowsUrl]);
  const view = PAGES.find(([page]) => page === route.page)?.[2];
  return (
    <SessionContext.Provider value={session}>
      <nav class="side" aria-label="Pages">
        <strong>Holdbook</strong>
        {PAGES.map(([page, label]) => (
          <a href={hrefOf(page)} aria-current={page === route.page ? 'page' : undefined}>
            {label}
          </a>
        ))}
        <div class="session">
          <span role="status" class={connected ? 'live' : 'live off'}>
            {connected ? 'Live' : 'Connecting…'}
          </span>
          <span>Times in {session.timeZone}</span>
          <span>
            {session.name} · {session.role}
          </span>
          <button onClick={signOut}>Sign out</button>
        </div>
      </nav>
      <main>{view ? view(route) : <Heading title="There is no such page" />}</main>
    </SessionContext.Provider>
  );
}

const REFUSALS: Partial<Record<number, string>> = {
  401: 'That is not a live key. It may have been revoked, or suspended by a restore.',
  403: 'A checkout key cannot use the console.',
};

function SignIn({ problem }: { problem?: Problem }): VNode {
  return (
    <main class="sign-in">
      <form
        class="panel"
        onSubmit={(event) => {
          event.preventDefault();
          setKey(valuesOf(event.currentTarget).key?.replace(/\W/g, '') ?? null);
        }}
      >
        <h1>Holdbook</h1>
        <p class="muted">
          Sign in with an auditor, operator or admin key. <code>holdbook keys create</code> makes one.
        </p>
        <Field label="API key" name="key" type="password" required />
        {problem && (
          <p class="problem" role="alert">
            {REFUSALS[problem.status] ?? problem.message}
          </p>
        )}
        <button class="primary">Sign in</button>
      </form>
    </main>
  );
}

function SignedIn(): VNode | null {
  const { data, problem } = useGet<Session>('/session', 'once');
  if (problem) return <SignIn problem={problem} />;
  return data ? <Shell session={data} /> : null;
}

function App(): VNode {
  const changes = useEvent('keychange');
  return readKey() === null ? <SignIn /> : <SignedIn key={changes} />;
}

/** A fragment never reaches a server, and this takes it out of the address bar and the history too. */
function takeKeyFromLink(): void {
  const key = /^#key=(\w+)$/.exec(location.hash)?.[1];
  if (key === undefined) return;
  history.replaceState(null, '', '#/');
  setKey(key);
}

takeKeyFromLink();
addEventListener('hashchange', takeKeyFromLink);
render(<App />, document.body);
