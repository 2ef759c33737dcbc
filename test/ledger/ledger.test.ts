import { describe, expect, test } from 'vitest';
import { sql } from 'slonik';
import { journalBody } from '../../domain/ledger/journal.js';
import { connect } from '../../store/database.js';
import { findJournal } from '../../store/ledger/entry.js';
import { postJournals } from '../../store/posting/journal.js';
import { Ledger } from '../../store/posting/ledger.js';
import { migrate } from '../../store/migration.js';
import { CARD, newDatabase, NOBODY, openBooks, unique, useBooks } from '../support/books.js';

const books = useBooks();

async function everything() {
  const tables = await books.rows`select tablename from pg_tables where schemaname = 'holdbook'`;
  return Promise.all(
    tables.map(
      ({ tablename }) => books.rows`select t::text from ${sql.identifier(['holdbook', tablename])} as t order by 1`,
    ),
  );
}

describe('the database guards the ledger by itself', () => {
  test.each(['journals', 'entries', 'answers', 'events'])('%s cannot be edited, deleted or truncated', async (name) => {
    await books.hold();
    const table = sql.identifier(['holdbook', name]);
    const column = sql.identifier([
      { journals: 'kind', entries: 'amount_minor', answers: 'outcome', events: 'type' }[name],
    ]);
    await expect(books.rows`update ${table} set ${column} = ${column}`).rejects.toThrow(/append-only/);
    await expect(books.rows`delete from ${table}`).rejects.toThrow(/append-only/);
    await expect(books.rows`truncate ${table} cascade`).rejects.toThrow(/append-only/);
  });

  test('an account cannot be deleted or change its currency', async () => {
    await expect(books.rows`delete from holdbook.accounts`).rejects.toThrow(/append-only/);
    await expect(books.rows`update holdbook.accounts set currency = 'EUR'`).rejects.toThrow(/append-only/);
  });

  const insert = (legs, count = legs.length) => books.rows`
    with journal as (
      insert into holdbook.journals (id, recorded_at, effective_at, entry_count, manual, kind, metadata)
      values (gen_random_uuid(), now(), now(), ${count}, true, 'direct', '{}') returning id
    )
    insert into holdbook.entries (account_id, sequence, journal_id, amount_minor, balance_after_minor, recorded_at, effective_at, position, hash)
    select coalesce(account.id, gen_random_uuid()), coalesce(version, 0) + 1, journal.id, amount, 0, now(), now(), position, ''
    from journal, ${sql.unnest(
      legs.map((leg, position) => [...leg, position]),
      ['text', 'int8', 'int2'],
    )} as leg (code, amount, position)
    left join holdbook.accounts as account using (code)`;

  test('a journal must balance in each currency, memo and real accounts apart', async () => {
    await books.hold();
    const [a, b, euros] = [await books.account(), await books.account(), await books.account({ currency: 'EUR' })];
    const before = await everything();
    await expect(
      insert([
        [a, 100],
        [b, -99],
      ]),
    ).rejects.toThrow(/unbalanced/);
    await expect(
      insert([
        [a, 100],
        [euros, -100],
      ]),
    ).rejects.toThrow(/unbalanced/);
    await expect(
      insert([
        [a, 100],
        ['customer:c-77:USD', -100],
      ]),
    ).rejects.toThrow(/unbalanced/);
    await expect(
      insert([
        ['nobody', 100],
        ['no one', -100],
      ]),
    ).rejects.toThrow(/unbalanced/);
    await expect(
      insert(
        [
          [a, 100],
          [b, -100],
        ],
        3,
      ),
    ).rejects.toThrow(/all of its entries/);
    await expect(insert([], 2)).rejects.toThrow(/no entries/);
    await expect(
      insert([
        [a, 100],
        [b, -100],
      ]),
    ).rejects.toThrow(/do not carry on/);
    expect(await everything()).toEqual(before);
  });

  test('entries cannot be added to an old journal, even in a balanced pair', async () => {
    const { id } = await books.transfer('bank:USD', await books.account(), '1');
    await expect(books.rows`
      insert into holdbook.entries (account_id, sequence, journal_id, amount_minor, balance_after_minor, recorded_at, effective_at, position, hash)
      select account_id, sequence + 1, journal_id, amount_minor, 0, now(), now(), position + 2, hash
      from holdbook.entries where journal_id = ${id}`).rejects.toThrow(/written once/);
  });
});

test('when the last statement of a posting fails, no table has changed', async () => {
  const source = {
    ...CARD,
    processor: 'adyen',
    paymentMethod: undefined,
    processorReference: unique(),
    currency: 'NOK',
  };
  const id = await books.hold(source);
  await books.lapse(id);
  await books.read(id);
  // A late capture makes first-use accounts, journals and events, and raises its alert last.
  await books.rows`alter table holdbook.alerts add constraint broken check (false) not valid`;
  const before = await everything();
  await expect(books.send(id, 'capture')).rejects.toThrow(/violates check constraint "broken"/);
  expect(await everything()).toEqual(before);
  await books.rows`alter table holdbook.alerts drop constraint broken`;
  expect(await books.send(id, 'capture')).toMatchObject({ ok: true });
});

test('one bad member of a batch fails alone, and the rest keep their order', async () => {
  const account = await books.account();
  const post = (index) =>
    books.ledger.post({
      actor: NOBODY,
      keys: [],
      plan: () => {
        if (index === 3) throw new Error('A rule has a bug.');
        const legs = [
          { account: 'bank:USD', amountMinor: BigInt(index) },
          { account, amountMinor: index === 6 ? 1n : -BigInt(index) },
        ];
        return { result: index, journals: [{ id: crypto.randomUUID(), kind: 'test', legs, fact: true }] };
      },
    });
  const results = await Promise.allSettled([1, 2, 3, 4, 5, 6, 7].map(post));
  expect(results.map(({ value }) => value)).toEqual([1, 2, undefined, 4, 5, undefined, 7]);
  const entries =
    await books.rows`select amount_minor from holdbook.entries join holdbook.accounts on id = account_id where code = ${account} order by sequence`;
  expect(entries.map(({ amountMinor }) => amountMinor)).toEqual([-1n, -2n, -4n, -5n, -7n]);
});

test('a balance that would overflow is a refusal', async () => {
  const [from, to] = [await books.account({ overdraftLimit: null }), await books.account()];
  const posted = await Promise.all(Array.from({ length: 93 }, () => books.transfer(from, to, '1000000000000000.00')));
  expect(posted.filter(({ code }) => code === 'balance_overflow')).toHaveLength(3);
  expect(await books.balance(to)).toBe('90000000000000000.00');
});

test('a backdated time keeps its microseconds, and a future one is refused', async () => {
  const account = await books.account();
  const { id } = await books.transfer('bank:USD', account, '1', { effectiveAt: '2020-02-29T12:00:00.123456+01:00' });
  expect(await findJournal(books.database, id)).toMatchObject({ effectiveAt: '2020-02-29T11:00:00.123456Z' });
  expect(await books.transfer('bank:USD', account, '1', { effectiveAt: '2999-01-01T00:00:00Z' })).toMatchObject({
    code: 'invalid',
    field: 'effectiveAt',
  });
});

describe('verify catches changes made with the triggers off', () => {
  const ofAlice = sql.fragment`account_id = (select id from holdbook.accounts where code = 'alice')`;
  test.each([
    [
      'an amount',
      'account_balance',
      sql.fragment`update holdbook.entries set amount_minor = amount_minor - 1 where sequence = 2 and ${ofAlice}`,
    ],
    [
      'a date',
      'chain',
      sql.fragment`update holdbook.entries set effective_at = '2020-01-01' where sequence = 2 and ${ofAlice}`,
    ],
    ['who asked', 'chain', sql.fragment`update holdbook.journals set key_name = 'someone else'`],
    ['a deleted entry', 'sequence', sql.fragment`delete from holdbook.entries where sequence = 2 and ${ofAlice}`],
    ['a deleted last entry', 'sequence', sql.fragment`delete from holdbook.entries where sequence = 3 and ${ofAlice}`],
    ['a balance', 'account_balance', sql.fragment`update holdbook.accounts set balance_minor = 1 where code = 'alice'`],
  ])('%s', async (_what, check, change) => {
    const own = await openBooks();
    await own.account({ code: 'alice' });
    for (const amount of ['1', '2', '3']) await own.transfer('bank:USD', 'alice', amount);
    expect(await own.findings()).toEqual([]);
    await own.tamper`${change}`;
    const findings = await own.findings();
    await own.close();
    expect(findings).toContainEqual(expect.objectContaining({ check, account: 'alice' }));
  });
});

test('migrating twice at once is safe, and a schema that this release cannot run on is refused', async () => {
  const database = await connect(await newDatabase('template0'));
  try {
    const applied = await Promise.all([migrate(database), migrate(database)]);
    expect(applied.map((names) => names.includes('0001_ledger.sql')).sort()).toEqual([false, true]);
    await database.query(sql.unsafe`insert into holdbook.applied_migrations values ('9999_future.sql', '')`);
    expect(await migrate(database)).toEqual([]);
    await database.query(sql.unsafe`select holdbook.stop_older_releases()`);
    await expect(migrate(database)).rejects.toThrow(/9999_future.sql, from a newer Holdbook, forbids/);
    await database.query(
      sql.unsafe`update holdbook.applied_migrations set name = '0005_foreign.sql' where name = '9999_future.sql'`,
    );
    await expect(migrate(database)).rejects.toThrow(/0005_foreign.sql, which this Holdbook lacks/);
    await database.query(sql.unsafe`delete from holdbook.applied_migrations where name = '0005_foreign.sql'`);
    await database.query(sql.unsafe`update holdbook.applied_migrations set checksum = ''`);
    await expect(migrate(database)).rejects.toThrow(/was edited/);
  } finally {
    await database.end();
  }
});

test('after a fault in one part of a long request, the rest is not judged, so a repeat posts all of it', async () => {
  const wallet = await books.account();
  const move = (from, to, amount) => ({
    key: unique(),
    body: journalBody.parse({
      entries: [
        { account: from, debit: amount },
        { account: to, credit: amount },
      ],
    }),
  });
  const requests = [
    move('bank:USD', wallet, '2510'),
    ...Array.from({ length: 2510 }, () => move(wallet, 'bank:USD', '1')),
  ];
  let calls = 0;
  const ledger = new Ledger(books.database, {
    transaction: (work) => (calls++ === 0 ? Promise.reject(new Error('Cut.')) : books.database.transaction(work)),
  });
  await expect(postJournals(ledger, books.settings, requests, NOBODY)).rejects.toThrow('Cut.');
  expect((await postJournals(ledger, books.settings, requests, NOBODY)).filter(({ ok }) => !ok)).toEqual([]);
});
