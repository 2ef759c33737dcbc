import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { briefly, type Connection, type Database, type Fragment } from '../database.js';
import { recordAccount } from './account.js';

/** Accounts whose own row disagrees with their entries. `sound` says whether the entries agree among themselves. */
function drifted(condition: Fragment): Fragment {
  return sql.fragment`
    select id, code, total, coalesce(sequence, 0) as sequence, hash, recorded_at, total = coalesce(balance_after_minor, 0) as sound
    from holdbook.accounts
    cross join lateral (
      select coalesce(sum(amount_minor), 0) * case when type in ('asset', 'expense') then 1 else -1 end as total
      from holdbook.entries where account_id = id
    ) as summed
    left join lateral (select * from holdbook.entries where account_id = id order by sequence desc limit 1) as last on true
    where ${condition} and (balance_minor, version, last_hash, last_recorded_at) is distinct from (total, coalesce(sequence, 0), hash, recorded_at)`;
}

export function findDrifted(
  connection: Connection,
  ids: readonly string[],
): Promise<readonly { code: string; sound: boolean }[]> {
  return connection.any(sql.type(z.object({ code: z.string(), sound: z.boolean() }))`
    select code, sound from (${drifted(sql.fragment`id = any(${sql.array(ids, 'uuid')})`)}) as drifted`);
}

/** Sets an account's balance from its entries. It is locked only while it is summed again. */
export function rebuildBalance(database: Database, code: string, actor: Actor): Promise<true> {
  return briefly(database, async (connection) => {
    await connection.query(sql.unsafe`select from holdbook.accounts where code = ${code} for no key update`);
    const { rowCount } = await connection.query(sql.unsafe`
      update holdbook.accounts as old set (balance_minor, version, last_hash, last_recorded_at) = (total, sequence, hash, recorded_at)
      from (${drifted(sql.fragment`code = ${code}`)}) as computed where old.id = computed.id and sound`);
    if (rowCount > 0) await recordAccount(connection, 'account.rebuilt', code, actor);
    return true as const;
  });
}
