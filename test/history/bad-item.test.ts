// One bad item stops only itself: each job meets one, says so, and does the rest of its work.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { Client, Connection } from '@temporalio/client';
import { MockActivityEnvironment } from '@temporalio/testing';
import { DefaultLogger } from '@temporalio/worker';
import { sql } from 'slonik';
import { createActivities } from '../../activities/index.js';
import { freePort } from '../../cli/port.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { readDestination } from '../../store/event/destination.js';
import { sequenceEvents } from '../../store/event/feed.js';
import { checkDigest } from '../../store/history/day.js';
import { newId } from '../../store/id.js';
import { storeWebhook } from '../../store/payment/webhook.js';
import { NOBODY, openBooks, unique } from '../support/books.js';

const id = (code) => sql.fragment`(select id from holdbook.accounts where code = ${code})`;
const QUIET = { logger: new DefaultLogger('ERROR') };
const LARGEST = 2n ** 63n - 1n;
/** Longer than any Workflow Id that Temporal takes. */
const TOO_LONG = 'x'.repeat(1100);

const withBooks =
  (work) =>
  async (...row) => {
    const books = await openBooks();
    books.run = (name, ...args) => new MockActivityEnvironment({}, QUIET).run(books.activities[name], ...args);
    books.setAside = async () =>
      (await books.rows`select message from holdbook.alerts where kind = 'set_aside' order by message`).map(
        ({ message }) => message,
      );
    const endless = new AbortController();
    try {
      for (const code of ['alice', 'bob']) {
        await books.account({ code, overdraftLimit: '50' });
        for (const amount of ['1', '2', '3']) await books.transfer(code, 'bank:USD', amount);
      }
      await Promise.race([
        work(books, ...row),
        sleep(30_000, null, endless).then(() => Promise.reject(new Error('The job does not end.'))),
      ]);
    } finally {
      endless.abort();
      await books.close();
    }
  };
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const statusOf = async (books, workflowId) =>
  (await books.temporal.workflow.getHandle(workflowId).describe()).status.name;

describe('the sweep', () => {
  const operation = (id, createdAt, action) => sql.unsafe`
    insert into holdbook.operations (id, authorization_id, type, status, attempts, created_at, action)
    values (gen_random_uuid(), ${id}, 'release', 'sent', 1, ${createdAt}, ${action}::jsonb)`;
  test.each([
    [
      'a deadline that is no time',
      (id) => sql.unsafe`update holdbook.authorizations set expires_at = '-infinity' where id = ${id}`,
    ],
    [
      'an operation without a time',
      (id) => operation(id, '-infinity', '{"type": "release", "endedBy": "void", "reason": null}'),
    ],
    ['an empty operation', (id) => operation(id, '2026-01-01', '{}')],
    [
      'a row that cannot be parsed',
      (id) =>
        sql.unsafe`update holdbook.authorizations set metadata = '[]', expires_at = now() - interval '1 hour' where id = ${id}`,
    ],
  ])(
    'expires the other holds beside %s',
    withBooks(async (books, _name, damage) => {
      const [bad, good] = [await books.hold(), await books.hold()];
      await books.rows`update holdbook.authorizations set expires_at = now() - interval '1 minute' where id = ${good}`;
      await books.database.query(damage(bad));
      expect(await books.run('finishStalled', 'sweep')).toEqual({ finished: 1, stillStalled: 1 });
      expect([await books.alerts(bad), await books.kinds(good)]).toEqual([['stuck_intent'], ['hold', 'release']]);
    }),
  );

  test(
    'warns of the other holds beside one that it cannot read, and of that one once it can',
    withBooks(async (books) => {
      const [bad] = [await books.hold({ expiresIn: '1h' }), await books.hold({ expiresIn: '1h' })];
      await books.rows`update holdbook.authorizations set metadata = '[]' where id = ${bad}`;
      expect(await books.run('watchHolds', 'sweep')).toMatchObject({ open: 2, expiring: 1 });
      expect(await books.alerts(bad)).toEqual(['set_aside']);
      await books.rows`update holdbook.authorizations set metadata = '{}' where id = ${bad}`;
      expect(await books.run('watchHolds', 'sweep')).toMatchObject({ expiring: 1 });
    }),
  );

  test(
    'totals the other currencies beside one that is unknown',
    withBooks(async (books) => {
      const [bad] = [await books.hold(), await books.hold({ amount: '2000000' })];
      await books.rows`update holdbook.authorizations set currency = 'AAA' where id = ${bad}`;
      await books.run('watchHolds', 'sweep');
      expect(await books.setAside()).toEqual(saying(/AAA/));
      expect(await books.rows`select from holdbook.alerts where kind = 'high_outstanding'`).toHaveLength(1);
    }),
  );

  async function leaveUnstarted(books, name) {
    await books.tamper`update holdbook.authorizations set id = ${name} where id = ${await books.hold()}`;
    await storeWebhook(books.database, 'sandbox', { id: name, type: 'test', payment: 'p', payload: '{}' });
    await books.rows`update holdbook.webhooks set received_at = now() - interval '1 minute'`;
    return [name, { patterns: ['*'] }];
  }
  const STARTERS = ['startDispatchers', 'finishStalled', 'watchHolds'];

  test(
    'starts the other workflows beside those that Temporal rejects',
    withBooks(async (books) => {
      const good = unique();
      const destinations = new Map([await leaveUnstarted(books, TOO_LONG), await leaveUnstarted(books, good)]);
      books.activities = createActivities({ ...books.dependencies, destinations });
      const results = [];
      for (const name of STARTERS) results.push(await books.run(name, 'sweep'));
      expect(results.at(-1)).toMatchObject({ open: 2, revived: 1 });
      expect(await books.setAside()).toEqual(saying(/destination x/, /webhook x/, /workflow of authorization x/));
      for (const prefix of ['dispatch', 'webhook:sandbox', 'authorization'])
        expect(await statusOf(books, `${prefix}:${good}`)).toBe('RUNNING');
    }),
  );

  test(
    'fails, to be retried, and blames no item when Temporal is down',
    withBooks(async (books) => {
      const destinations = new Map([await leaveUnstarted(books, unique())]);
      const connection = Connection.lazy({ address: `127.0.0.1:${await freePort(0, '--port')}` });
      books.activities = createActivities({
        ...books.dependencies,
        destinations,
        temporal: new Client({ connection }),
      });
      await Promise.all(
        STARTERS.slice(0, 2).map((name) => expect(books.run(name, 'sweep')).rejects.toThrow(/Failed to start/)),
      );
      await connection.close();
      expect(await books.setAside()).toEqual([]);
    }),
  );
});

describe('the checks', () => {
  const second = sql.fragment`account_id = ${id('alice')} and sequence = 2`;
  const itsJournal = sql.fragment`id = (select journal_id from holdbook.entries where ${second})`;

  test.each([
    ['an entry without a date', 'chain', sql.fragment`entries set effective_at = 'infinity' where ${second}`],
    ['a journal without a date', 'chain', sql.fragment`journals set recorded_at = 'infinity' where ${itsJournal}`],
    ['a journal with odd metadata', 'chain', sql.fragment`journals set metadata = '[1]' where ${itsJournal}`],
    [
      'an amount that overflows a sum',
      'account_balance',
      sql.fragment`entries set amount_minor = ${LARGEST} where ${second}`,
    ],
    ['an entry far out of sequence', 'sequence', sql.fragment`entries set sequence = ${2n ** 60n} where ${second}`],
    [
      'a version far beyond the entries',
      'sequence',
      sql.fragment`accounts set version = ${LARGEST} where code = 'alice'`,
    ],
    ['an unknown currency', 'currency', sql.fragment`accounts set currency = 'AAA' where code = 'alice'`],
  ])(
    'report %s, and the faults after it',
    withBooks(async (books, _name, check, damage) => {
      await books.run('snapshotAccounts', await books.activities.planSnapshots('manual'));
      await books.run('closeDay');
      await books.transfer('alice', 'bob', '1', { description: 'last' });
      await books.tamper`update holdbook.${damage}`;
      await books.tamper`update holdbook.journals set description = 'edited' where description = 'last'`;
      const expected = expect.arrayContaining(
        [
          { check, account: 'alice' },
          ...['alice', 'bob'].map((account) => ({ check: 'chain', account, subject: '4' })),
        ].map((each) => expect.objectContaining(each)),
      );
      expect((await books.run('checkNewEntries')).findings).toEqual(expected);
      expect((await books.run('checkAllEntries')).findings).toEqual(expected);
      expect(await books.findings()).toEqual(expected);
    }),
  );

  test(
    'report holds that they cannot total',
    withBooks(async (books) => {
      await books.rows`update holdbook.authorizations set currency = 'AAA' where id = ${await books.hold()}`;
      for (const findings of [(await books.run('checkNewEntries')).findings, await books.findings()])
        expect(findings).toContainEqual(
          expect.objectContaining({ check: 'holding', message: expect.stringContaining('AAA') }),
        );
    }),
  );

  test(
    'fail, and blame no item, when a query itself is at fault',
    withBooks(async (books) => {
      await books.rows`alter table holdbook.entries rename hash to gone`;
      await expect(books.findings()).rejects.toThrow(/hash/);
    }),
  );

  test.each(['{"screened": "many"}', '{"countries": 1}'])(
    'screen the other accounts beside the profile %s, and that one later',
    withBooks(async (books, profile) => {
      const screened = (code) =>
        books.rows`select profile -> 'screened' as screened from holdbook.risk_profiles where account = ${code}`;
      await books.rows`insert into holdbook.risk_profiles values ('alice', ${profile}::jsonb)`;
      expect(await books.run('checkNewEntries')).toMatchObject({ findings: [], entryCount: 12 });
      expect(await books.setAside()).toEqual(saying(/screening of alice/));
      expect(await screened('bob')).toEqual([{ screened: 3 }]);

      await books.rows`update holdbook.accounts set balance_minor = 1 where code in ('alice', 'bob')`;
      expect((await books.run('checkAllEntries')).findings).toMatchObject([{ account: 'alice' }, { account: 'bob' }]);
      expect(await books.rows`select account from holdbook.anomalies where kind = 'balance_drift'`).toEqual([
        { account: 'bob' },
      ]);

      await books.rows`update holdbook.risk_profiles set profile = '{}' where account = 'alice'`;
      await books.run('checkAllEntries');
      expect(await screened('alice')).toEqual([{ screened: 3 }]);
    }),
  );
});

describe('an overridden limit', () => {
  /** One posting of facts. Each amount is a journal that pays into alice, or takes from her; zero passes her by. */
  const postFacts = (books, amounts, authorizationId = undefined) =>
    books.ledger.post({
      actor: NOBODY,
      keys: [],
      plan: () => ({
        journals: amounts.map((amount) => ({
          id: newId(),
          kind: 'test',
          fact: true,
          authorizationId,
          legs: [
            { account: amount ? 'alice' : 'bob', amountMinor: BigInt(-100 * amount || -1) },
            { account: 'bank:USD', amountMinor: BigInt(100 * amount || 1) },
          ],
        })),
      }),
    });
  const limits = async (books) => (await books.findings()).filter(({ check }) => check === 'limit');

  test.each(['with', 'without'])(
    'excuses its own posting, %s an authorization, and no other',
    withBooks(async (books, has) => {
      const authorizationId = has === 'with' ? await books.hold() : undefined;
      await postFacts(books, [0, -100], authorizationId);
      expect(await limits(books)).toEqual([]);
      await books.transfer('bank:USD', 'alice', '1');
      await postFacts(books, [100, -99, 5, -5], authorizationId);
      expect(await limits(books)).toEqual([]);

      await books.rows`update holdbook.accounts set overdraft_limit_minor = null where code = 'alice'`;
      await books.transfer('alice', 'bank:USD', '1');
      await books.rows`update holdbook.accounts set overdraft_limit_minor = 5000 where code = 'alice'`;
      expect(await limits(books)).toMatchObject([{ account: 'alice' }]);
      await postFacts(books, [-1], authorizationId);
      expect(await limits(books)).toMatchObject([{ account: 'alice' }]);

      await books.transfer('bank:USD', 'alice', '100');
      await postFacts(books, [-100], authorizationId);
      expect(await limits(books)).toEqual([]);
    }),
  );

  test(
    'is told apart from the other postings of its batch',
    withBooks(async (books) => {
      const hold = await books.hold();
      await Promise.all([postFacts(books, [-10]), postFacts(books, [-100], hold), postFacts(books, [1])]);
      expect(await books.rows`select distinct recorded_at from holdbook.journals where kind = 'test'`).toHaveLength(1);
      expect(await limits(books)).toEqual([]);
    }),
  );
});

describe('the other jobs', () => {
  const inflate = (books) => books.rows`update holdbook.accounts set version = ${LARGEST} where code = 'alice'`;

  test(
    'a day closes beside an account that overflows, with the digest that it has once rebuilt',
    withBooks(async (books) => {
      for (const code of ['alice', 'bob'])
        await books.transfer(code, 'bank:USD', '1', { effectiveAt: '2020-01-01T00:00:00Z' });
      await inflate(books);
      await books.rows`update holdbook.accounts set last_recorded_at = '2999-01-01' where code = 'alice'`;
      const { asOf, knownAt, digest } = await books.run('closeDay');
      const snapshot = () => books.run('snapshotAccounts', { kind: 'end_of_day', asOf, knownAt });
      expect(await snapshot()).toBe(2);
      expect(await books.setAside()).toEqual(saying(/snapshot of alice/));
      await books.run('rebuildAccounts', 'test');
      expect([await snapshot(), await checkDigest(books.database, digest)]).toEqual([1, []]);
    }),
  );

  test(
    'the other snapshots are taken beside an account that overflows',
    withBooks(async (books) => {
      await books.transfer('bob', 'bank:USD', '1', { effectiveAt: '2020-01-01T00:00:00Z' });
      await inflate(books);
      expect(await books.run('snapshotAccounts', await books.activities.planSnapshots('daily'))).toBe(2);
      expect(await books.setAside()).toEqual(saying(/snapshot of alice/));
    }),
  );

  test(
    'snapshots that were set aside are taken by a later run, each as of its own time',
    withBooks(async (books) => {
      const backdate = () => books.transfer('alice', 'bank:USD', '1', { effectiveAt: '2020-01-01T00:00:00Z' });
      const snapshot = async (kind) => books.run('snapshotAccounts', await books.activities.planSnapshots(kind));
      const ofAlice = () => books.rows`
        select kind, as_of, balance_minor::int from holdbook.snapshots where account_id = ${id('alice')} and kind <> 'manual' order by kind`;
      await backdate();
      const { asOf, knownAt } = await books.run('closeDay');
      await backdate();
      await inflate(books);
      await books.rows`update holdbook.accounts set last_recorded_at = '2999-01-01' where code = 'alice'`;
      await snapshot('daily');
      await books.run('snapshotAccounts', { kind: 'end_of_day', asOf, knownAt });
      await snapshot('manual');
      expect(await ofAlice()).toEqual([]);

      await books.run('rebuildAccounts', 'test');
      await snapshot('manual');
      expect(await ofAlice()).toEqual([
        { kind: 'daily', asOf, balanceMinor: -200 },
        { kind: 'end_of_day', asOf, balanceMinor: -100 },
      ]);
      expect([await books.rows`select from holdbook.missed_snapshots`, await books.run('checkAllSnapshots')]).toEqual([
        [],
        [],
      ]);
    }),
  );

  test(
    'snapshots that cannot be verified are a finding, beside the others',
    withBooks(async (books) => {
      await books.run('snapshotAccounts', await books.activities.planSnapshots('manual'));
      await books.transfer('alice', 'bank:USD', '1');
      await inflate(books);
      await books.tamper`update holdbook.snapshots set balance_minor = 0 where account_id = ${id('bob')}`;
      expect(await books.run('checkAllSnapshots')).toMatchObject([
        { check: 'snapshot', account: 'alice', message: expect.stringContaining('cannot be checked') },
        { check: 'snapshot', account: 'bob' },
      ]);
    }),
  );

  test(
    'the other accounts are rolled up beside one that cannot be, and that one later',
    withBooks(async (books) => {
      await Promise.all(Array.from({ length: 100 }, () => books.transfer('alice', 'bob', '0.01')));
      const move = (years) =>
        books.tamper`update holdbook.entries set effective_at = recorded_at + ${years} * interval '1 year' where account_id = ${id('alice')} and sequence = 2`;
      await move(100);
      expect(await books.run('rollUpAccounts', false)).toBe(1);
      expect(await books.setAside()).toEqual(saying(/rollup of alice/));
      await move(0);
      expect(await books.run('rollUpAccounts', false)).toBe(1);
    }),
  );

  test(
    'the other accounts are rebuilt beside one that cannot be',
    withBooks(async (books) => {
      await books.rows`update holdbook.accounts set balance_minor = 1 where code in ('alice', 'bob')`;
      await books.tamper`update holdbook.accounts set currency = 'AAA' where code = 'alice'`;
      expect(await books.run('rebuildAccounts', 'test')).toEqual({ repaired: ['bob'], damaged: ['alice'] });
      expect(await books.setAside()).toEqual(saying(/rebuild of alice.*next "holdbook rebuild".*AAA/));
    }),
  );

  test(
    'an account whose entries cannot be summed is listed as damaged',
    withBooks(async (books) => {
      // Reading alice's entries divides by zero.
      await books.rows`alter table holdbook.entries rename to stored_entries`;
      await books.rows`
        create view holdbook.entries as select * from holdbook.stored_entries
        where 1 / (account_id <> (select id from holdbook.accounts where code = 'alice'))::int = 1`;
      expect(await books.run('rebuildAccounts', 'test')).toEqual({ repaired: [], damaged: ['alice'] });
      expect(await books.setAside()).toEqual(saying(/rebuild of alice.*division by zero/));
    }),
  );

  test(
    'an account whose version was too high is checked again after a rebuild',
    withBooks(async (books) => {
      await books.rows`update holdbook.accounts set version = 100 where code = 'alice'`;
      await books.run('checkNewEntries');
      await books.run('rebuildAccounts', 'test');
      await books.transfer('alice', 'bob', '1');
      expect(await books.run('checkNewEntries')).toMatchObject({ findings: [], accountCount: 2, entryCount: 4 + 1 });
    }),
  );

  test(
    'the pending report names a currency that it must leave out',
    withBooks(async (books) => {
      const [bad, undated] = [await books.hold(), await books.hold()];
      await books.rows`update holdbook.authorizations set currency = 'AAA' where id = ${bad}`;
      await books.rows`update holdbook.authorizations set created_at = '-infinity' where id = ${undated}`;
      expect(await books.run('reportPending')).toMatchObject({
        parameters: { unknownCurrencies: 'AAA' },
        totals: [{ currency: 'USD', count: 1, held: '100.00' }],
      });
      expect(await books.setAside()).toEqual(saying(/AAA/));
    }),
  );
});

describe('a destination', () => {
  test.each([
    ['its code throws on', sql.fragment`data = data || '{"throws": true}'`],
    ['is not an object', sql.fragment`data = '[]'`],
    ['has no date', sql.fragment`created_at = 'infinity'`],
  ])(
    'gets the events after one that %s, and that one later',
    withBooks(async (books, _name, damage) => {
      const [name, received] = [unique(), []];
      const send = ({ data }) => {
        if (data.throws) throw new Error('https://secret.example');
        received.push(data.kind);
        return Promise.resolve();
      };
      books.activities = createActivities({
        ...books.dependencies,
        destinations: new Map([[name, { patterns: ['alert.*'], send }]]),
      });
      await books.run('startDispatchers');
      for (const kind of ['before', 'bad', 'after'])
        await raiseAlerts(books.database, [{ kind, subject: kind, message: kind }]);
      const position = (await sequenceEvents(books.database)) - 1;
      const itsEvent = sql.fragment`id = (select event_id from holdbook.feed where position = ${position})`;
      await books.tamper`update holdbook.events set ${damage} where ${itsEvent}`;

      // A third attempt sends one event, and returns.
      const attempt = () =>
        new MockActivityEnvironment({ attempt: 3 }, QUIET).run(books.activities.dispatchEvents, name);
      for (let turn = 0; turn < 4; turn++) await attempt();
      expect(received).toEqual(['before', 'after', 'set_aside']);
      expect((await readDestination(books.database, name)).position).toBe(position + 2);
      expect(await books.setAside()).toEqual(saying(`position ${position}`));
      expect(String(await books.setAside())).not.toContain('secret');
      const retry = () => books.rows`update holdbook.deliveries set due_at = now()`.then(attempt);
      const waiting = () => books.rows`select position::int from holdbook.deliveries`;

      await retry();
      expect(await waiting()).toEqual([{ position }]);
      await books.tamper`update holdbook.events set data = '{"kind": "mended"}', created_at = now() where ${itsEvent}`;
      await retry();
      expect([received.at(-1), await waiting()]).toEqual(['mended', []]);
    }),
  );
});
