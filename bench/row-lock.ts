// The baseline for journals: a plain ledger that locks two rows and commits once for each transfer.
import pg from 'pg';
import { perSecond } from './rig.js';

const SCHEMA = `
  create schema plain;
  create table plain.accounts (id int primary key, balance bigint not null default 0, version bigint not null default 0);
  create table plain.transfers (
    id bigint generated always as identity primary key, key text not null unique,
    source int not null references plain.accounts, target int not null references plain.accounts,
    amount bigint not null, created_at timestamptz not null default now());
  create table plain.entries (
    account_id int references plain.accounts, version bigint, transfer_id bigint not null references plain.transfers,
    amount bigint not null, balance_after bigint not null, primary key (account_id, version));
  create function plain.transfer(key text, source int, target int, amount bigint) returns bigint language plpgsql as $$
  declare
    made bigint;
  begin
    perform from plain.accounts where id in (source, target) order by id for update;
    insert into plain.transfers (key, source, target, amount) values (key, source, target, amount) returning id into made;
    with moved as (
      update plain.accounts set balance = balance + case when id = target then amount else -amount end, version = version + 1
      where id in (source, target) returning *)
    insert into plain.entries select id, version, made, case when id = target then amount else -amount end, balance from moved;
    return made;
  end $$`;

/** Gives the rate of transfers from `sources` accounts into one, at the number of connections that does best. */
export async function openRowLockLedger(
  url: string,
  sources: number,
): Promise<{ rate: (seconds: number) => Promise<number>; connections: number; close: () => Promise<unknown> }> {
  const clients = Array.from({ length: 16 }, () => new pg.Client(url));
  await Promise.all(clients.map((client) => client.connect()));
  await clients[0]?.query(`${SCHEMA}; insert into plain.accounts select generate_series(0, ${sources})`);
  let count = 0;
  const transfer = async (lane: number): Promise<unknown> =>
    clients[lane]?.query({
      name: 'transfer',
      text: 'select plain.transfer($1, $2, 0, 123)',
      values: [`key-${++count}`, 1 + (count % sources)],
    });
  let best = { connections: 1, rate: 0 };
  for (const connections of [1, 2, 4, 8, 16]) {
    const rate = await perSecond(connections, 3, transfer);
    if (rate > best.rate) best = { connections, rate };
  }
  const { connections } = best;
  return {
    connections,
    rate: (seconds) => perSecond(connections, seconds, transfer),
    close: () => Promise.all(clients.map((client) => client.end())),
  };
}
