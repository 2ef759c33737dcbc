// Finding the payments and accounts that are one person's.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Erasure, ErasureRequest, Remains } from '../../domain/erasure.js';
import { codes, isUuid } from '../../domain/ledger/account.js';
import { isWallet } from '../../domain/ledger/wallet.js';
import { CURRENCIES } from '../../domain/money.js';
import { invalid, refuse, type Refusal } from '../../domain/refusal.js';
import type { Connection, Fragment } from '../database.js';
import { arrayOf } from '../row.js';

export interface Person extends Pick<Erasure, 'subjectType' | 'subject'> {
  payments: readonly string[];
  accounts: readonly string[];
}

const named = z.object({ name: z.string() });
const EVERY_GUEST = 'every guest shares it. Erase each of their payments by its authorization instead.';

function lockPayments(connection: Connection, ids: Fragment): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`
    select id as name from holdbook.authorizations where id = any(array(${ids})) order by id for no key update`);
}

function paymentsThrough(accounts: Fragment): Fragment {
  return sql.fragment`select authorization_id from holdbook.entries join holdbook.journals on journals.id = journal_id
    where account_id in (select id from holdbook.accounts where code = any(${accounts}))`;
}

async function findCustomer(connection: Connection, customer: string): Promise<Person | Refusal> {
  const own = CURRENCIES.map((currency) => codes.customer(customer, currency));
  const accounts = await connection.anyFirst(sql.type(named)`
    select code as name from holdbook.accounts where code = any(${arrayOf(own)}::text[]) order by code`);
  const payments = await lockPayments(
    connection,
    sql.fragment`select id from holdbook.authorizations where customer = ${customer}`,
  );
  if (customer === 'guest') return invalid('customer', EVERY_GUEST);
  if (payments.length === 0) return refuse('not_found', `No payment names the customer "${customer}".`, 'customer');
  return { subjectType: 'customer', subject: customer, payments, accounts };
}

/** A wallet's owner has also topped it up, unless that payment names a customer. A seller's payments are their shoppers'. */
async function findOwner(connection: Connection, wallets: readonly string[], ref: string): Promise<Person | Refusal> {
  const code = await connection.maybeOneFirst(sql.type(named)`
    select code as name from holdbook.accounts where ${isUuid(ref) ? sql.fragment`id` : sql.fragment`code`} = ${ref}`);
  if (code === null) return refuse('not_found', `There is no account "${ref}".`, 'account');
  if (code === codes.customer('guest', code.slice(-3))) return invalid('account', EVERY_GUEST);
  const toppedUp = sql.fragment`
    union select id from holdbook.authorizations where shares is not null and customer is null and processor_kind <> 'wallet'
      and shares @> ${JSON.stringify([{ account: code }])}::jsonb
    union select id from holdbook.authorizations where customer is null and processor_kind <> 'wallet'
      and id in (${paymentsThrough(sql.fragment`array[${code}::text]`)})`;
  const payments = await lockPayments(
    connection,
    sql.fragment`select id from holdbook.authorizations where payer = ${code}
      ${isWallet(wallets, code) ? toppedUp : sql.fragment``}`,
  );
  return { subjectType: 'account', subject: code, payments, accounts: [code] };
}

/** Locks the person's payments until the caller commits. */
export async function findPerson(
  connection: Connection,
  wallets: readonly string[],
  { customer, account, authorization: id = '' }: ErasureRequest,
): Promise<Person | Refusal> {
  if (customer !== undefined) return findCustomer(connection, customer);
  if (account !== undefined) return findOwner(connection, wallets, account);
  const payments = await lockPayments(connection, sql.fragment`select ${id}::text`);
  if (payments.length === 0) return refuse('not_found', `There is no authorization "${id}".`, 'authorization');
  return { subjectType: 'authorization', subject: id, payments, accounts: [] };
}

export async function findRemains(
  connection: Connection,
  wallets: readonly string[],
  { subjectType, subject, payments, accounts }: Person,
): Promise<Remains> {
  const [ids, own] = [payments, accounts].map((each) => sql.fragment`${arrayOf(each)}::text[]`) as [Fragment, Fragment];
  const journals = await connection.oneFirst(sql.type(z.object({ count: z.number() }))`
    select count(*)::int from (select id from holdbook.journals where authorization_id = any(${ids}) union
      select journal_id from holdbook.entries where account_id in (select id from holdbook.accounts where code = any(${own}))) as theirs`);
  const used = await connection.anyFirst(sql.type(named)`
    select distinct code as name from holdbook.journals join holdbook.entries on journal_id = journals.id
    join holdbook.accounts on accounts.id = account_id where authorization_id = any(${ids}) and not system order by code`);
  const paidIn =
    subjectType === 'account' && isWallet(wallets, subject) ? paymentsThrough(own) : sql.fragment`select null::text`;
  const customers = await connection.anyFirst(sql.type(named)`
    select distinct customer as name from holdbook.authorizations where id = any(${ids} || array(${paidIn})) and customer is not null
      and ${subjectType !== 'customer'} order by 1`);
  const related = [
    ...used.filter((code) => isWallet(wallets, code) && !accounts.includes(code)).map((code) => `the account ${code}`),
    ...customers.map((customer) => `other payments of the customer ${customer}`),
  ];
  return { journals, accounts, related: related.slice(0, 20) };
}
