// A database of its own, and the real activities, without Temporal in between.
import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { sql } from 'slonik';
import { createActivities } from '../../activities/index.js';
import { noteProcessors } from '../../activities/payment/processor.js';
import { Holdbook } from '../../client/index.js';
import { toActor } from '../../domain/actor.js';
import { decideNewAccount, newAccountBody, viewAccount } from '../../domain/ledger/account.js';
import { journalBody } from '../../domain/ledger/journal.js';
import { createGateways, KINDS, settingsSchema } from '../../processors/index.js';
import { connect } from '../../store/database.js';
import { verify } from '../../store/history/check/index.js';
import { createAccount, findAccount } from '../../store/ledger/account.js';
import { postJournals } from '../../store/posting/journal.js';
import { Ledger } from '../../store/posting/ledger.js';
import { answerIn } from '../../workflows/step.js';

export const servers = JSON.parse(process.env.HOLDBOOK_TEST_SERVERS);
export const POSTGRES_15 = process.env.HOLDBOOK_POSTGRES_15 ?? '/usr/lib/postgresql/15/bin';
export const SETTINGS = {
  processors: {
    sandbox: { kind: 'sandbox' },
    tips: { kind: 'sandbox', overcapturePercent: '20' },
    adyen: { kind: 'external' },
    'bank-cards': { kind: 'external', fee: { percent: '1.4', fixed: { EUR: '0.25' } } },
  },
};
/** For a system whose callers through Temporal send operators' commands. */
export const AS_OPERATOR = { ...SETTINGS, temporalCallers: { role: 'operator' } };
export const CARD = {
  amount: '100.00',
  currency: 'USD',
  customer: 'c-77',
  processor: 'sandbox',
  paymentMethod: 'card_ok',
};
export const STRIPE_SECRETS = { STRIPE_SECRET_KEY: 'sk_test_holdbook', STRIPE_WEBHOOK_SECRET: 'whsec_holdbook' };
export const NOBODY = toActor(null);

export const unique = (prefix = 'id') => `${prefix}-${randomUUID().slice(0, 13)}`;

const databases = [];

export async function newDatabase(template = 'migrated') {
  const name = unique('test').replaceAll('-', '_');
  const admin = await connect(servers.databaseUrl, 1);
  await admin.query(sql.unsafe`create database ${sql.identifier([name])} template ${sql.identifier([template])}`);
  await admin.end();
  databases.push(name);
  return servers.databaseUrl.replace(/postgres$/, name);
}

/** Autovacuum visits every database once a minute, used or not. */
export async function dropDatabases() {
  if (databases.length === 0) return;
  const admin = await connect(servers.databaseUrl, 1);
  for (const name of databases.splice(0))
    await admin.query(sql.unsafe`drop database ${sql.identifier([name])} with (force)`);
  await admin.end();
}

/** Its `send` has an operator's rights, unless the settings say otherwise. */
export async function openBooks(given = SETTINGS, url = undefined) {
  const databaseUrl = url ?? (await newDatabase());
  const database = await connect(databaseUrl);
  const settings = settingsSchema.parse({ temporalCallers: { role: 'operator' }, ...given });
  const ledger = new Ledger(database);
  const { temporal } = await Holdbook.connect({ address: servers.temporalAddress, namespace: 'default' });
  const gateways = await createGateways(settings, database, STRIPE_SECRETS);
  const dependencies = { ledger, settings, gateways, temporal };
  const activities = createActivities(dependencies);
  await noteProcessors(dependencies);
  const books = {
    ...dependencies,
    dependencies,
    activities,
    database,
    databaseUrl,
    rows: (strings, ...values) => database.any(sql.unsafe(strings, ...values)),
    send: (id, type, argument = undefined, delivery = unique()) =>
      activities
        .record({
          authorizationId: id,
          workflowId: `authorization:${id}`,
          delivery: type && { type, argument, id: delivery },
        })
        .then(answerIn),
    read: async (id) => (await books.send(id)).authorization,
    async hold(input = {}) {
      const id = unique();
      expect(await books.send(id, 'authorize', { ...CARD, ...input })).toMatchObject({ ok: true });
      return id;
    },
    /** Moves a hold's deadline into the past, without telling its workflow. */
    lapse: (id) =>
      books.rows`update holdbook.authorizations set expires_at = now() - interval '1 second' where id = ${id}`,
    /** The same for its automatic capture, if it has one. */
    comeDue: (id) =>
      books.rows`update holdbook.authorizations set capture_at = now() - interval '1 second' where id = ${id} and capture_at is not null`,
    async account(fields = {}) {
      const body = newAccountBody.parse({ code: unique('account'), type: 'liability', currency: 'USD', ...fields });
      await createAccount(database, decideNewAccount(body), undefined, NOBODY);
      return body.code;
    },
    async post(entries, { key = unique(), ...rest } = {}) {
      const [posted] = await postJournals(
        ledger,
        settings,
        [{ key, body: journalBody.parse({ entries, ...rest }) }],
        NOBODY,
      );
      return posted;
    },
    transfer: (from, to, amount, rest = {}) =>
      books.post(
        [
          { account: from, debit: amount },
          { account: to, credit: amount },
        ],
        rest,
      ),
    /** The fields that make a hold draw on a new wallet with these funds. */
    async wallet(funds) {
      const account = await books.account({ code: unique('wallets:w') });
      expect(await books.transfer('bank:USD', account, funds)).toMatchObject({ ok: true });
      return { processor: 'wallet', paymentMethod: undefined, account };
    },
    async balance(code) {
      const account = await findAccount(database, code);
      return account && viewAccount(account).balance;
    },
    async balances(...codes) {
      return Promise.all(codes.map(books.balance));
    },
    kinds: async (id) =>
      (
        await books.rows`select kind from holdbook.journals where authorization_id = ${id} order by recorded_at, id`
      ).map(({ kind }) => kind),
    timeline: (id) =>
      books.rows`select type, data from holdbook.events where authorization_id = ${id} order by sequence`,
    alerts: async (id) =>
      (await books.rows`select kind from holdbook.alerts where authorization_id = ${id} order by id`).map(
        ({ kind }) => kind,
      ),
    atSandbox: async (id) =>
      (
        await books.rows`
          select type from holdbook_sandbox.operations
          where payment = (select processor_reference from holdbook.authorizations where id = ${id}) order by created_at`
      ).map(({ type }) => type),
    /** Runs SQL as only a superuser can, past every guard. */
    tamper: (strings, ...values) =>
      database.transaction(async (connection) => {
        await connection.query(sql.unsafe`set local session_replication_role = replica`);
        return (await connection.query(sql.unsafe(strings, ...values))).rowCount;
      }),
    findings: async () => (await verify(database, KINDS)).findings,
    close: () => Promise.all([database.end(), temporal.connection.close()]),
  };
  return books;
}

/** Books for a whole test file, which must verify when the file is done. */
export function useBooks(settings = SETTINGS) {
  const books = {};
  beforeAll(async () => {
    Object.assign(books, await openBooks(typeof settings === 'function' ? await settings() : settings));
  });
  afterAll(async () => {
    const findings = await books.findings();
    await books.close();
    expect(findings).toEqual([]);
  });
  return books;
}

export async function eventually(probe, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; ;) {
    try {
      return await probe();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
