import { MockActivityEnvironment } from '@temporalio/testing';
import { expect, test } from 'vitest';
import { sql } from 'slonik';
import { load } from '../../bench/rig.js';
import { credit, debit } from '../../domain/ledger/journal.js';
import { KINDS } from '../../processors/index.js';
import { checkEverything, NOTHING_CHECKED } from '../../store/history/check/index.js';
import { SUMMARY } from '../../store/history/check/sound.js';
import { checkWhatIsNew, noteProgress } from '../../store/history/progress.js';
import { newId, NO_ID } from '../../store/id.js';
import { hashEntry, hashJournal } from '../../store/ledger/chain.js';
import { CARD, NOBODY, openBooks, unique } from '../support/books.js';

const run = (books, name, ...args) => new MockActivityEnvironment().run(books.activities[name], ...args);
const id = (code) => sql.fragment`(select id from holdbook.accounts where code = ${code})`;
const [ALICE, HOLDING] = [id('alice'), 'holding:adyen:USD'];

async function withBooks(work) {
  const books = await openBooks();
  try {
    await books.account({ code: 'alice', overdraftLimit: '50' });
    for (const amount of ['1', '2', '3']) await books.transfer('alice', 'bank:USD', amount);
    for (const name of ['open', 'ended'])
      await books.send(name, 'authorize', {
        ...CARD,
        processor: 'adyen',
        paymentMethod: undefined,
        processorReference: name,
      });
    await books.send('ended', 'capture', { amount: '60' });
    await work(books);
  } finally {
    await books.close();
  }
}

test.each([
  [
    'journal_balance',
    'alice',
    sql.fragment`update holdbook.entries set amount_minor = -1 where sequence = 2 and account_id = ${id('bank:USD')}`,
  ],
  ['account_balance', 'alice', sql.fragment`update holdbook.accounts set balance_minor = 0 where code = 'alice'`],
  ['chain', 'alice', sql.fragment`update holdbook.journals set description = 'edited' where manual`],
  ['sequence', 'alice', sql.fragment`delete from holdbook.entries where sequence = 2 and account_id = ${ALICE}`],
  ['limit', 'alice', sql.fragment`update holdbook.accounts set overdraft_limit_minor = 0 where code = 'alice'`],
  ['orphan', 'alice', sql.fragment`delete from holdbook.journals where manual`],
  ['currency', 'alice', sql.fragment`update holdbook.accounts set currency = 'EUR' where code = 'alice'`],
  [
    'future_date',
    'alice',
    sql.fragment`update holdbook.entries set effective_at = '2999-01-01' where account_id = ${ALICE}`,
  ],
  ['duplicate_reference', HOLDING, sql.fragment`update holdbook.authorizations set processor_reference = 'same'`],
  ['state', HOLDING, sql.fragment`update holdbook.authorizations set status = 'voided' where id = 'ended'`],
  [
    'holding',
    HOLDING,
    sql.fragment`update holdbook.authorizations set held_minor = 1, authorized_minor = 1 where id = 'open'`,
  ],
])('the check %s fires, once, and names the account', (check, account, corruption) =>
  withBooks(async (books) => {
    await books.tamper`${corruption}`;
    const expected = expect.objectContaining({ check, account });
    expect((await run(books, 'checkNewEntries')).findings).toContainEqual(expected);
    const alerts = () => books.rows`select account from holdbook.alerts where kind = ${`check_${check}`}`;
    const raised = await alerts();
    expect(raised).toContainEqual({ account });
    expect((await run(books, 'checkAllEntries')).findings).toContainEqual(expected);
    expect(await alerts()).toEqual(raised);
  }),
);

test('the frequent check reads only what is new, and the full one finds an old fault', () =>
  withBooks(async (books) => {
    expect(await run(books, 'checkNewEntries')).toMatchObject({ findings: [], entryCount: 16 });
    await books.tamper`update holdbook.journals set kind = 'edited' where manual`;
    await books.transfer('alice', 'bank:USD', '1');
    expect(await run(books, 'checkNewEntries')).toEqual({ findings: [], accountCount: 2, entryCount: 2 });
    expect((await run(books, 'checkAllEntries')).findings).toContainEqual(expect.objectContaining({ check: 'chain' }));
  }));

test('a snapshot that has drifted is an alert', () =>
  withBooks(async (books) => {
    await run(books, 'snapshotAccounts', await books.activities.planSnapshots('manual'));
    await books.transfer('alice', 'bank:USD', '1', { effectiveAt: '2020-01-01T00:00:00Z' });
    expect(await run(books, 'checkAllSnapshots')).toEqual([]);
    await expect(books.rows`update holdbook.snapshots set balance_minor = 0`).rejects.toThrow(/append-only/);
    await books.tamper`update holdbook.snapshots set balance_minor = 0 where account_id = ${ALICE}`;
    expect(await run(books, 'checkAllSnapshots')).toMatchObject([{ check: 'snapshot', account: 'alice' }]);
    expect(await books.rows`select kind, account from holdbook.alerts`).toEqual([
      { kind: 'check_snapshot', account: 'alice' },
    ]);
  }));

test("only the day's digest catches a history that was rewritten with all of its hashes", () =>
  withBooks(async (books) => {
    await run(books, 'closeDay');
    await books.transfer('alice', 'bank:USD', '1');
    expect(await books.findings()).toEqual([]);
    await books.tamper`update holdbook.journals set description = 'forged' where manual`;
    const last = new Map();
    for (const entry of await books.rows`select * from holdbook.entries join holdbook.journals on id = journal_id where manual order by sequence`) {
      const { accountId, sequence } = entry;
      last.set(accountId, hashEntry(last.get(accountId) ?? null, hashJournal(entry), entry));
      await books.tamper`
        with head as (update holdbook.accounts set last_hash = decode(${last.get(accountId)}, 'hex') where id = ${accountId})
        update holdbook.entries set hash = decode(${last.get(accountId)}, 'hex') where account_id = ${accountId} and sequence = ${sequence}`;
    }
    expect(await books.findings()).toMatchObject([{ check: 'digest' }]);
  }));

test('every check stays silent on healthy books under concurrent load, and so does a rebuild', () =>
  withBooks(async (books) => {
    const wallet = await books.wallet('100000');
    let busy = true;
    const traffic = Array.from({ length: 6 }, async (_, lane) => {
      while (busy) {
        const hold = await books.hold(lane % 2 ? wallet : {});
        await books.send(hold, 'capture', { amount: '30', final: false, key: unique() });
        await books.send(hold, 'refund', { amount: '5', key: unique() });
        if (lane < 4) await books.send(hold, lane < 2 ? 'capture' : 'void');
        await books.transfer('bank:USD', wallet.account, '100', { effectiveAt: '2025-01-01T00:00:00Z' });
      }
    });
    let checked = 0;
    try {
      while (checked < 1500) {
        await run(books, 'snapshotAccounts', await books.activities.planSnapshots('manual'));
        const [fresh, all, rebuilt] = await Promise.all([
          run(books, 'checkNewEntries'),
          run(books, 'checkAllEntries'),
          run(books, 'rebuildAccounts', 'test'),
        ]);
        expect([fresh.findings, all.findings, rebuilt]).toEqual([[], [], { repaired: [], damaged: [] }]);
        checked += fresh.entryCount;
      }
    } finally {
      busy = false;
      await Promise.all(traffic);
    }
    // So much traffic from so few payers is rightly a velocity anomaly.
    const alerts =
      await books.rows`select message from holdbook.alerts where subject not in (select id::text from holdbook.anomalies where kind = 'velocity')`;
    expect(alerts).toEqual([]);
  }));

const update = (table, changes) =>
  sql.fragment`update ${sql.identifier(['holdbook', table])} set ${changes} where authorization_id = 'ended'`;
const totals = (changes) => sql.fragment`update holdbook.authorizations set ${changes} where id = 'ended'`;
test.each([
  [
    'a dispute is deleted',
    'dispute',
    sql.fragment`delete from holdbook.disputes where status = 'lost'`,
    totals(sql.fragment`disputed_minor = 0`),
  ],
  ['a dispute that was won is deleted', 'dispute', sql.fragment`delete from holdbook.disputes where status = 'won'`],
  ['what is disputed is lowered', 'dispute', totals(sql.fragment`disputed_minor = 1`)],
  [
    'a refund is shrunk',
    'refund',
    update('refunds', sql.fragment`amount_minor = 1`),
    totals(sql.fragment`refunded_minor = 1`),
  ],
  [
    'a refund is shrunk with all its figures',
    'refund',
    update(
      'refunds',
      sql.fragment`amount_minor = 1, shares = jsonb_set(shares, '{0,amountMinor}', '"1"'), settlement = jsonb_set(settlement, '{grossMinor}', '"-1"')`,
    ),
    totals(sql.fragment`refunded_minor = 1`),
  ],
  [
    'a refund is marked as failed',
    'refund',
    update('refunds', sql.fragment`status = 'failed'`),
    totals(sql.fragment`refunded_minor = 0`),
  ],
  [
    'a capture is given to another account',
    'capture',
    update('captures', sql.fragment`shares = jsonb_set(shares, '{0,account}', '"alice"')`),
  ],
  [
    "a capture's fee is changed",
    'capture',
    update('captures', sql.fragment`settlement = jsonb_set(settlement, '{feeMinor}', '"1"')`),
  ],
])('when %s, verify names the authorization', (_what, noun, ...corruptions) =>
  withBooks(async (books) => {
    await books.send('ended', 'refund', { key: 'r', amount: '20' });
    for (const [dispute, status] of [
      ['a', 'lost'],
      ['b', 'open'],
      ['b', 'won'],
    ])
      await books.send('ended', 'dispute', { id: dispute, status, amount: '10' });
    expect(await books.findings()).toEqual([]);
    for (const corruption of corruptions) await books.tamper`${corruption}`;
    expect((await books.findings()).map(({ message }) => message)).toContain(
      `authorization ended has a ${noun} that its journals do not agree with.`,
    );
  }),
);

const messages = ({ findings }) => findings.map(({ message }) => message);
const ODD = 'a "quote" \\ / [,] \b\f\n\r\t\u0001\u001f\u007f \u2028 é 😀';

test.each([
  ['odd text', { [ODD]: ODD, b: '', aa: 'null', B: '1' }],
  ['keys that sort otherwise as bytes', { '😀': 'a', '\uff5e': 'b' }],
])('a journal with %s is sound, and a change to any of its fields is found', (_what, metadata) =>
  withBooks(async (books) => {
    const [journalId, text] = [newId(), { description: ODD, reference: ']', metadata }];
    const legs = [debit('bank:USD', 1n), credit('alice', 1n)];
    await books.ledger.post({
      actor: { keyName: ODD, ip: '::1', userAgent: '[', requestId: 'null', workflowId: ']' },
      keys: [],
      plan: () => ({ journals: [{ id: journalId, kind: ODD, legs, ...text }] }),
    });
    await books.transfer('bank:USD', 'alice', '1');
    expect(await books.findings()).toEqual([]);
    const [{ saved }] =
      await books.rows`select to_jsonb(journals)::text as saved from holdbook.journals where id = ${journalId}`;
    const texts = [
      'kind',
      'description',
      'reference',
      'authorization_id',
      'key_name',
      'ip',
      'user_agent',
      'workflow_id',
    ];
    for (const [name, value] of [
      ...texts.map((each) => [each, sql.fragment`'[['`]),
      ['request_id', null],
      ['manual', true],
      ['reverses', journalId],
      ['metadata', sql.fragment`metadata || '{"B": 1}'`],
      ['metadata', sql.fragment`metadata || '{"B": "2"}'`],
      ['effective_at', sql.fragment`effective_at - interval '1 microsecond'`],
    ]) {
      const column = sql.identifier([name]);
      await books.tamper`update holdbook.journals set ${column} = ${value} where id = ${journalId}`;
      expect(await books.findings()).toContainEqual(expect.objectContaining({ check: 'chain', account: 'alice' }));
      await books.tamper`
        update holdbook.journals set ${column} = (jsonb_populate_record(journals, ${saved}::jsonb)).${column} where id = ${journalId}`;
    }
    expect(await books.findings()).toEqual([]);
  }),
);

test('PostgreSQL vouches for sound chains, so that their entries need not be read', () =>
  withBooks(async (books) => {
    await books.transfer('alice', 'bank:USD', '1', {
      description: 'a "quote" \\ é 😀',
      effectiveAt: '2020-01-01T00:00:00Z',
      metadata: { b: '"', aa: '😀', B: '' },
    });
    const doubted = await books.rows`
      select code from holdbook.accounts as account, lateral (values (id, 0, version), (id, 1, version)) as stretch (id, after, until),
      lateral (${SUMMARY}) as summary where not sound`;
    expect(doubted).toEqual([]);
  }));

test('a date that is moved to the same year BC is found', () =>
  withBooks(async (books) => {
    const moved = sql.fragment`effective_at = (effective_at::text || ' BC')::timestamptz`;
    await books.tamper`update holdbook.journals set ${moved}`;
    await books.tamper`update holdbook.entries set ${moved}`;
    expect(await books.findings()).toContainEqual(expect.objectContaining({ check: 'chain', account: 'alice' }));
  }));

test('a journal that has lost its first entry is found', () =>
  withBooks(async (books) => {
    await books.tamper`delete from holdbook.entries where position = 0 and account_id = ${ALICE} and sequence = 2`;
    for (const name of ['checkNewEntries', 'checkAllEntries'])
      expect(messages(await run(books, name))).toContainEqual(expect.stringMatching(/has 1 of its 2 entries/));
  }));

test('a run checks an authorization again if it gets another journal meanwhile', () =>
  withBooks(async (books) => {
    const seen = new Set();
    const checkChunk = async () => {
      await noteProgress(books.database);
      const chunk = await checkWhatIsNew(books.database, KINDS, seen);
      await chunk.commit();
      return messages(chunk);
    };
    expect(await checkChunk()).toEqual([]);
    await books.send('ended', 'refund', { key: 'r', amount: '20' });
    await books.tamper`${totals(sql.fragment`refunded_minor = 1`)}`;
    expect(await checkChunk()).toEqual(['authorization ended has refunded another amount than its refunds have.']);
  }));

test("a full check that resumes from an older worker's place still checks the journals", () =>
  withBooks(async (books) => {
    await books.tamper`update holdbook.journals set entry_count = 3 where manual`;
    const heartbeatDetails = { position: { accountId: NO_ID, after: null }, total: NOTHING_CHECKED };
    const checked = await new MockActivityEnvironment({ heartbeatDetails }).run(books.activities.checkAllEntries);
    expect(checked.entryCount).toBe(16);
    expect(messages(checked)).toEqual(Array(3).fill(expect.stringMatching(/has 2 of its 3 entries/)));
  }));

test('books of several chunks are checked to their ends, and across the cuts', () =>
  withBooks(async (books) => {
    await load(books.ledger, 10_010, () => ({ legs: [debit('bank:EUR', 1n), credit('fx:EUR', 1n)] }));
    await books.tamper`update holdbook.entries set hash = '' where account_id = ${id('bank:EUR')} and sequence % 1000 = 0`;
    await books.tamper`
      update holdbook.journals set entry_count = 3 where id in (select id from holdbook.journals order by id offset 9999 limit 2)`;
    for (const name of ['checkNewEntries', 'checkAllEntries']) {
      const { findings, entryCount } = await run(books, name);
      // Each blank hash also breaks the next entry's.
      expect([findings.length, entryCount]).toEqual([2 * 10 + 2, 16 + 2 * 10_010]);
    }
    // A run's total hides repeats, which would mean that work is done twice.
    const found = [];
    for (let step = {}; (step = await checkEverything(books.database, KINDS, step.next)).next;)
      found.push(...step.findings);
    expect(found).toHaveLength(2 * 10 + 2);
  }));

test("a payment's deferrals are no part of its captures", () =>
  withBooks(async (books) => {
    const legs = [debit('bank:USD', 1n), credit('alice', 1n)];
    const kinds = ['deferral', 'deferral_refund', 'deferral_chargeback', 'recognition'];
    const journals = kinds.map((kind) => ({ id: newId(), kind, authorizationId: 'ended', legs }));
    await books.ledger.post({ actor: NOBODY, keys: [], plan: () => ({ journals }) });
    expect([await books.findings(), messages(await run(books, 'checkNewEntries'))]).toEqual([[], []]);
  }));
