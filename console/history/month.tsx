// Closing a month: what is still open in it, and the lock.
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Statement } from '../../domain/history/statement.js';
import type { Lock } from '../../domain/ledger/lock.js';
import { Action } from '../action.js';
import { SessionContext, sendJson, useGet, withQuery } from '../api.js';
import { StatementTable } from './figures.js';
import { Field, Filters } from '../form.js';
import { Heading, Loaded, Panel, Table, type Page } from '../panel.js';
import { hrefOf, type Query } from '../route.js';
import { addDays, Badge, Facts, grouped, isZero, Time, useToday } from '../value.js';

interface Item {
  what: string;
  href: string;
  path: string;
  /** What is open, in a few words, or else nothing. */
  found: (data: never) => string;
}

function counted({ data, nextCursor }: Page<unknown>): string {
  return data.length === 0 ? '' : `${data.length}${nextCursor ? ' or more' : ''}`;
}

function amounts(rows: Statement['data'], column: string): string {
  const open = rows.filter((row) => !isZero(String(row[column])));
  return open.map((row) => `${grouped(String(row[column]))} ${String(row.currency)}`).join(', ');
}

function itemsOf(to: string): Item[] {
  const list = (what: string, path: string, page: string, query: Query): Item => ({
    what,
    path: withQuery(path, query),
    href: hrefOf(page, undefined, query),
    found: counted,
  });
  const report = (what: string, name: string, query: Query, found: (statement: Statement) => string): Item => ({
    what,
    path: withQuery(`/reports/${name}`, query),
    href: hrefOf('reports', name, query),
    found,
  });
  return [
    list('Open exceptions, of any date', '/exceptions', 'reconciliations', { status: 'open' }),
    report('Money in suspense at its end', 'balance-sheet', { at: to, depth: '1' }, ({ data }) =>
      amounts(
        data.filter(({ account }) => /^suspense(:|$)/.test(String(account))),
        'total',
      ),
    ),
    report("Booked by its end, and in no processor's report", 'awaited', { to }, ({ totals }) =>
      totals
        .map(({ count, net, currency }) => `${String(count)}, for ${grouped(String(net))} ${String(currency)}`)
        .join('; '),
    ),
    report('Receivables that differ from their processor', 'settlement', {}, ({ data }) => amounts(data, 'difference')),
    list('Refunds that are still pending', '/refunds', 'refunds', { to, status: 'pending' }),
    list('Disputes that are undecided', '/disputes?undecided=true', 'disputes', { to }),
    list('Holds that are still open', '/authorizations', 'authorizations', { to, status: 'held' }),
    report('Revenue that is earned and not yet recognized', 'deferred-revenue', {}, ({ parameters }) => {
      const since = parameters.unrecognizedSince;
      return typeof since === 'string' && since <= to ? `Since ${since}` : '';
    }),
    report('Its last day is closed, with a digest', 'end-of-day', { date: to }, ({ parameters }) =>
      parameters.closed ? '' : 'Not yet',
    ),
    list('Open alerts, of any date', '/alerts', 'alerts', { status: 'open' }),
  ];
}

function Finding({ of: { path, found } }: { of: Item }): VNode {
  const { data, problem } = useGet<unknown>(path, 'on request');
  if (problem) return <span class="problem">{problem.message}</span>;
  if (data === undefined) return <span aria-busy="true">…</span>;
  const open = found(data as never);
  return (
    <>
      <Badge of={open ? 'open' : 'clear'} /> {open}
    </>
  );
}

interface SetLockProps {
  label: string;
  through: string | null;
  available: boolean;
  children: ComponentChildren;
}

function SetLock({ label, through, available, children }: SetLockProps): VNode {
  return (
    <Action
      label={label}
      title={`${label}?`}
      primary={label.startsWith('Lock')}
      available={useContext(SessionContext).role === 'admin' && available}
      confirm={() => `Lock through ${through ?? 'no day'}`}
      send={() => sendJson('PUT', '/lock', { through })}
    >
      <p>{children}</p>
    </Action>
  );
}

export function MonthEnd({ query }: { query: Query }): VNode {
  const today = useToday();
  const month = /^\d{4}-(0[1-9]|1[0-2])$/.test(query.month ?? '')
    ? (query.month ?? '')
    : addDays(`${today.slice(0, 7)}-01`, -1).slice(0, 7);
  const from = `${month}-01`;
  const to = addDays(`${addDays(from, 31).slice(0, 7)}-01`, -1);
  const name = new Date(from).toLocaleDateString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  const lock = useGet<Lock>('/lock');
  const locked = (lock.data?.through ?? '') >= to;
  const statements = [
    ['Income statement', 'income-statement', { from, to }],
    ['Balance sheet', 'balance-sheet', { at: to }],
  ] as const;
  return (
    <>
      <Heading title="Month end">
        <div class="actions" key={month}>
          <SetLock label={`Lock ${name}`} through={to} available={lock.data !== undefined && !locked && to < today}>
            No journal will take effect on or before {to}. One that you date then is refused, and what a processor tells
            of that time takes effect on the day after. So does revenue that is not recognized yet.
          </SetLock>
          <SetLock label={`Reopen ${name}`} through={addDays(from, -1)} available={locked}>
            This also reopens every later month. Figures that you have reported can then change.
          </SetLock>
        </div>
      </Heading>
      <Filters>
        <Field label="Month" name="month" type="month" hint="2026-01" value={month} />
      </Filters>
      <Loaded from={lock}>
        {({ through, changedAt, actor }) => (
          <Facts
            kind="tiles"
            of={[
              [name, locked ? 'Locked' : to < today ? 'Open' : 'Not over yet'],
              ['The books are locked through', through ?? 'No day'],
              ['Last changed', changedAt && <Time at={changedAt} />],
              ['By', actor?.keyName],
            ]}
          />
        )}
      </Loaded>
      <Panel title="What is still open">
        <Table
          rows={itemsOf(to)}
          empty=""
          columns={[
            ['Item', ({ what, href }) => <a href={href}>{what}</a>, 'prose'],
            ['Found', (item) => <Finding of={item} />],
          ]}
        />
      </Panel>
      <div class="columns">
        {statements.map(([title, report, period]) => (
          <Summary title={title} report={report} period={period} />
        ))}
      </div>
    </>
  );
}

function Summary({ title, report, period }: { title: string; report: string; period: Query }): VNode {
  const statement = useGet<Statement>(withQuery(`/reports/${report}`, { ...period, depth: 1 }), 'on request');
  return (
    <Panel title={title} aside={<a href={hrefOf('reports', report, period)}>In full</a>}>
      <Loaded from={statement}>{(loaded) => <StatementTable of={loaded} empty="Nothing to report." />}</Loaded>
    </Panel>
  );
}
