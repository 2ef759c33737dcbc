import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { canonicalJson } from '../../domain/input.js';
import {
  accountIdentity,
  accountSchema,
  decideAccountPatch,
  isUuid,
  systemAccount,
  viewAccount,
  type Account,
  type AccountIdentity,
  type AccountPatch,
  type AccountView,
  type NamedAccounts,
  type NewAccount,
} from '../../domain/ledger/account.js';
import { isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import { findProcessor, type Settings } from '../../domain/settings.js';
import { readClock } from '../calendar.js';
import { allOf, briefly, type Connection, type Database, equalTo, type Fragment } from '../database.js';
import { insertEvents } from '../timeline.js';
import { newId, NO_ID } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { findAnswer, fingerprintOf, replay } from './answer.js';
import { insertAnswers } from './insert.js';

/** The anomalies that flag their account. */
export const FLAGGED = sql.fragment`(anomalies.status = 'open' and severity in ('high', 'critical'))`;

function selectAccounts(connection: Connection, rest: Fragment): Promise<readonly Account[]> {
  return connection.any(sql.type(accountSchema)`
    select *, given_name as name, coalesce(given_metadata, '{}') as metadata, (select coalesce(sum(held_minor), 0) from holdbook.authorizations where payer = code and status = 'held') as held_minor,
      exists (select from holdbook.anomalies where account = code and ${FLAGGED}) as flagged
    from holdbook.accounts ${rest}`);
}

function byIdOrCode(ref: string): Fragment {
  return isUuid(ref) ? sql.fragment`id = ${ref}` : sql.fragment`code = ${ref}`;
}

/** For reads only: a mistyped number could be someone else's account, so nothing is ever written by number. */
export async function findAccount(connection: Connection, ref: string): Promise<Account | undefined> {
  const [account] = await selectAccounts(connection, sql.fragment`where ${byIdOrCode(ref)}`);
  if (account ?? !/^\d{1,18}$/.test(ref)) return account;
  return (await selectAccounts(connection, sql.fragment`where number = ${ref}`))[0];
}

function noSuchAccount(ref: string): Refusal {
  return refuse('not_found', `There is no account "${ref}".`);
}

/** An account's identity never changes and it is never removed, so what a pool has read once stays true. */
const identities = new WeakMap<Database, Map<string, AccountIdentity>>();

/** Looks up the accounts that a request names. A reserved code resolves even before its first use. */
export async function nameAccounts(
  database: Database,
  settings: Settings,
  refs: readonly string[],
): Promise<NamedAccounts> {
  const named = new Map<string, AccountIdentity>();
  const wanted = [...new Set(refs)];
  let existing = identities.get(database);
  if (!existing || existing.size > 100_000) identities.set(database, (existing = new Map<string, AccountIdentity>()));
  const unknown = wanted.filter((ref) => !existing.has(ref));
  if (unknown.length > 0) {
    const rows = await database.any(sql.type(accountIdentity.extend({ id: z.string() }))`
      select id, code, type, currency, memo, system from holdbook.accounts
      where code = any(${sql.array(unknown, 'text')}) or id = any(${sql.array(unknown.filter(isUuid), 'uuid')})`);
    for (const row of rows) existing.set(row.id, row).set(row.code, row);
  }
  for (const ref of wanted) {
    const reserved = systemAccount(ref);
    const usable =
      reserved?.processor === undefined || findProcessor(settings, reserved.processor) ? reserved : undefined;
    const account = existing.get(isUuid(ref) ? ref.toLowerCase() : ref) ?? usable;
    if (account) named.set(ref, account);
  }
  return named;
}

export interface AccountFilters {
  type?: string;
  currency?: string;
  status?: string;
  /** A code's leading segments. */
  parent?: string;
  /** Any part of a code, name or number. It only ever lists accounts, and never picks one. */
  search?: string;
}

export function underParent(parent: string): Fragment {
  // ";" follows ":" in the column's C collation, so this is an index range.
  return sql.fragment`(code = ${parent} or (code >= ${`${parent}:`} and code < ${`${parent};`}))`;
}

/** In order of code. */
export async function listAccounts(
  connection: Connection,
  request: AccountFilters & PageRequest<string>,
): Promise<Page<AccountView>> {
  const { limit, cursor, type, currency, status, parent, search } = request;
  const conditions = allOf(
    cursor && sql.fragment`code > ${cursor}`,
    equalTo({ type, currency, status }),
    parent && underParent(parent),
    search &&
      sql.fragment`(strpos(lower(concat_ws(E'\\n', code collate "default", given_name)), lower(${search})) > 0 or strpos(number::text, ${search}) > 0)`,
  );
  const rows = await selectAccounts(connection, sql.fragment`where ${conditions} order by code limit ${limit + 1}`);
  return toPage(rows, limit, ({ code }) => code, viewAccount);
}

export async function recordAccount(
  connection: Connection,
  type: string,
  code: string,
  actor: Actor,
): Promise<AccountView> {
  const account = await findAccount(connection, code);
  if (!account) throw new Error(`Account ${code} vanished inside its own transaction.`);
  const data = viewAccount(account);
  const event = { id: newId(), type, data, createdAt: await readClock(connection), ...actor };
  await connection.query(sql.unsafe`${insertEvents([event])}`);
  return data;
}

type Created = ({ ok: true; code: string } | Refusal) & { replayed?: true };

/** `unlessRepeated` refuses it, unless its key has an answer already. */
export function createAccount(
  database: Database,
  account: NewAccount,
  key: string | undefined,
  actor: Actor,
  unlessRepeated?: Refusal,
): Promise<Created> {
  const { code, type, currency, overdraftLimitMinor, name = null, metadata = {} } = account;
  return briefly(database, async (connection): Promise<Created> => {
    const fingerprint = fingerprintOf(account);
    if (key !== undefined) {
      await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtextextended(${`account ${key}`}, 0))`);
      const stored = await findAnswer(connection, { scope: 'account', key });
      if (stored) return replay<Created>(stored, fingerprint);
    }
    if (unlessRepeated) return unlessRepeated;
    const { rowCount } = await connection.query(sql.unsafe`
      insert into holdbook.accounts (id, code, type, currency, memo, system, overdraft_limit_minor, given_name, given_metadata)
      values (${newId()}, ${code}, ${type}, ${currency}, false, false, ${overdraftLimitMinor}, ${name}, ${JSON.stringify(metadata)}::jsonb)
      on conflict (code) do nothing`);
    if (rowCount > 0) await recordAccount(connection, 'account.created', code, actor);
    const outcome =
      rowCount > 0
        ? { ok: true as const, code }
        : refuse('account_exists', `An account has the code ${code} already.`, 'code');
    if (key !== undefined)
      await connection.query(sql.unsafe`${insertAnswers([{ scope: 'account', key, fingerprint, outcome }])}`);
    return outcome;
  });
}

/** A payment whose refund has reserved some of this account's money. */
function findReserving(connection: Connection, account: string): Promise<string | null> {
  return connection.maybeOneFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations
    where reservations is not null and reservations @> ${JSON.stringify([{ shares: [{ account }] }])}::jsonb limit 1`);
}

export function patchAccount(
  database: Database,
  ref: string,
  patch: AccountPatch,
  actor: Actor,
): Promise<AccountView | Refusal> {
  return briefly(database, async (connection) => {
    // Locked first and read afterwards, so that `held` includes a hold that committed during the wait.
    await connection.query(sql.unsafe`select from holdbook.accounts where ${byIdOrCode(ref)} for no key update`);
    const [account] = await selectAccounts(connection, sql.fragment`where ${byIdOrCode(ref)}`);
    if (!account) return noSuchAccount(ref);
    const patched = decideAccountPatch(account, patch);
    if (isRefusal(patched)) return patched;
    const refunded = patch.status === 'closed' && (await findReserving(connection, account.code));
    if (refunded)
      return refuse(
        'account_not_empty',
        `A refund of the payment ${refunded} is under way, and gives its money back to ${account.code} if it fails. Close it once that has ended.`,
      );
    if (canonicalJson(patched) === canonicalJson(account)) return viewAccount(account);
    const { id, code, status, overdraftLimitMinor, name, metadata } = patched;
    await connection.query(sql.unsafe`
      update holdbook.accounts set status = ${status}, overdraft_limit_minor = ${overdraftLimitMinor},
        given_name = ${name}, given_metadata = ${JSON.stringify(metadata)}::jsonb where id = ${id}`);
    return recordAccount(connection, 'account.updated', code, actor);
  });
}

/** An account that is gone has its id for a code. */
export function findCodes(
  connection: Connection,
  ids: readonly string[],
): Promise<readonly { id: string; code: string }[]> {
  return connection.any(sql.type(z.object({ id: z.string(), code: z.string() }))`
    select id, coalesce((select code from holdbook.accounts where id = given.id), id::text) as code
    from unnest(${sql.array(ids, 'uuid')}) as given (id)`);
}

/** The ids of all accounts, in order, a thousand at a time. */
export async function* accountBatches(connection: Connection, after = NO_ID): AsyncGenerator<readonly string[]> {
  for (;;) {
    const ids = await connection.anyFirst(
      sql.type(
        z.object({ id: z.string() }),
      )`select id from holdbook.accounts where id > ${after} order by id limit 1000`,
    );
    if (ids.length === 0) return;
    yield ids;
    after = ids.at(-1) ?? after;
  }
}
