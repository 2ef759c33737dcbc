// An account's past. With a replica, all of this is read from it.
import { sql } from 'slonik';
import { z } from 'zod';
import { periodView, UNITS } from '../../domain/history/series.js';
import { currency, instant, moment } from '../../domain/input.js';
import { onNormalSide, type Account } from '../../domain/ledger/account.js';
import { entryView, accountStatementLine } from '../../domain/ledger/journal.js';
import { format, sum } from '../../domain/money.js';
import type { Instant } from '../../domain/time.js';
import { readClock, readMoment } from '../../store/calendar.js';
import { inSnapshot, type Connection } from '../../store/database.js';
import { compositionView, readComposition, readAccountStatement } from '../../store/history/audit.js';
import { balanceAt, balancesAt, justBefore, type AsOf, type Standing } from '../../store/history/balance.js';
import { readSeries } from '../../store/history/series.js';
import { underParent } from '../../store/ledger/account.js';
import { listEntries } from '../../store/ledger/entry.js';
import { readAccount, refParams } from '../ledger/account.js';
import { sendCsv, withPeriod } from '../list.js';
import { found } from '../problem.js';
import { type Api, type Backend, jsonOrCsv, pageOf, pageQuery, section } from '../route.js';

const route = section('History');
const period = z.strictObject({ from: moment, to: moment, knownAt: moment }).partial();
type Period = AsOf & { from?: Instant | undefined };

const STATEMENT_COLUMNS =
  'effectiveAt recordedAt sequence journalId kind reference description authorizationId keyName debit credit balance'.split(
    ' ',
  );

const balanceView = z.object({
  account: z.string(),
  currency: z.string(),
  balance: z.string(),
  children: z.array(z.object({ account: z.string(), balance: z.string() })).optional(),
});

/** A branch of the hierarchy is positive on its accounts' normal side, or on the debit side if their types differ. */
function viewBranch(parent: string, ccy: string, accounts: readonly Standing[]): z.infer<typeof balanceView> {
  const side = accounts.every(({ type }) => type === accounts[0]?.type) ? (accounts[0]?.type ?? 'asset') : 'asset';
  const children = new Map<string, bigint>();
  for (const { code, type, balanceMinor } of accounts) {
    const child = code.split(':', parent.split(':').length + 1).join(':');
    children.set(child, (children.get(child) ?? 0n) + onNormalSide(side, onNormalSide(type, balanceMinor)));
  }
  const listed = [...children].slice(0, 1000).map(([account, minor]) => ({ account, balance: format(minor, ccy) }));
  return { account: parent, currency: ccy, balance: format(sum([...children.values()]), ccy), children: listed };
}

export function historyRoutes(api: Api, { replica, settings: { timeZone } }: Backend): void {
  async function readPeriod(connection: Connection, query: z.infer<typeof period>): Promise<Period> {
    const { from, to: at } = await withPeriod(connection, timeZone, query);
    return { from, at, knownAt: await readMoment(connection, timeZone, query.knownAt, 'last') };
  }
  const about = <Result>(
    ref: string,
    query: z.infer<typeof period>,
    read: (connection: Connection, account: Account, when: Period) => Promise<Result>,
  ): Promise<Result> =>
    inSnapshot(replica, async (connection) =>
      read(connection, await readAccount(connection, ref), await readPeriod(connection, query)),
    );

  api.get(
    '/accounts/:ref/entries',
    route(
      'listEntries',
      'List its entries as recorded, oldest first',
      { 200: pageOf(entryView) },
      { params: refParams, querystring: pageQuery(z.int()) },
    ),
    async ({ params, query }) => listEntries(replica, await readAccount(replica, params.ref), query),
  );

  api.get(
    '/accounts/:ref/balance',
    route(
      'getBalance',
      'Its balance of entries effective by `at` and recorded by `knownAt`',
      { 200: balanceView },
      {
        description:
          'With `currency`, `ref` is a branch of the hierarchy, such as `expense:fees`, and all accounts under it are added up.',
        params: refParams,
        querystring: z.strictObject({ at: moment, knownAt: moment, currency }).partial(),
      },
    ),
    ({ params: { ref }, query: { at: to, knownAt, currency: ccy } }) => {
      if (ccy === undefined) {
        return about(ref, { to, knownAt }, async (connection, account, when) => ({
          account: account.code,
          currency: account.currency,
          balance: format(await balanceAt(connection, timeZone, account.id, when), account.currency),
        }));
      }
      return inSnapshot(replica, async (connection) => {
        const branch = sql.fragment`${underParent(ref)} and currency = ${ccy}`;
        const accounts = await balancesAt(connection, timeZone, branch, await readPeriod(connection, { to, knownAt }));
        found(accounts[0], `${ccy} account under "${ref}"`);
        return viewBranch(ref, ccy, accounts);
      });
    },
  );

  api.get(
    '/accounts/:ref/change',
    route(
      'getBalanceChange',
      'How its balance changed over a period',
      { 200: z.object({ opening: z.string(), closing: z.string(), change: z.string() }) },
      { params: refParams, querystring: period },
    ),
    ({ params, query }) =>
      about(params.ref, query, async (connection, { id, currency: ccy }, when) => {
        const [opening, closing] = [
          await balanceAt(connection, timeZone, id, { ...when, at: justBefore(when.from) }),
          await balanceAt(connection, timeZone, id, when),
        ];
        return { opening: format(opening, ccy), closing: format(closing, ccy), change: format(closing - opening, ccy) };
      }),
  );

  api.get(
    '/accounts/:ref/composition',
    route(
      'getComposition',
      'What its balance, or its change over a period, is made of',
      { 200: compositionView },
      { params: refParams, querystring: period },
    ),
    ({ params, query }) => about(params.ref, query, readComposition),
  );

  const seriesPage = pageQuery(instant, 1000).extend({
    interval: z.enum(UNITS).default('day'),
    ...period.omit({ knownAt: true }).shape,
  });
  api.get(
    '/accounts/:ref/series',
    route(
      'getSeries',
      'Its balance period by period, by effective time',
      { 200: pageOf(periodView) },
      {
        description: 'Whole periods that start before `to` and end after `from`. Those without entries are left out.',
        params: refParams,
        querystring: seriesPage,
      },
    ),
    ({ params, query }) =>
      about(params.ref, query, (connection, account, { from, at }) =>
        readSeries(connection, timeZone, account, { ...query, from, to: at }),
      ),
  );

  const statementPage = pageQuery(z.tuple([instant, z.int()])).extend({
    ...period.shape,
    order: z.enum(['oldest', 'newest']).default('oldest').describe('Which entries come first.'),
    format: z.enum(['json', 'csv']).default('json'),
  });
  api.get(
    '/accounts/:ref/statement',
    route(
      'getStatement',
      'Its statement with running balances, by effective time',
      { 200: jsonOrCsv(pageOf(accountStatementLine)) },
      { description: 'As CSV, the whole period comes at once.', params: refParams, querystring: statementPage },
    ),
    async ({ params, query }, reply) => {
      if (query.format === 'json')
        return about(params.ref, query, (connection, account, when) =>
          readAccountStatement(connection, timeZone, account, { ...query, ...when }),
        );
      const [account, when] = [await readAccount(replica, params.ref), await readPeriod(replica, query)];
      when.knownAt ??= await readClock(replica);
      return sendCsv(reply, STATEMENT_COLUMNS, (page) =>
        inSnapshot(replica, (connection) =>
          readAccountStatement(connection, timeZone, account, { ...when, ...page, order: query.order }),
        ),
      );
    },
  );
}
