import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { briefly, type Database, type Fragment } from '../database.js';
import { recordAccount } from './account.js';

const codeRow = z.object({ code: z.string() });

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

/** Sets accounts' balances from their entries. Only one that is wrong is locked, and only while it is summed again. */
export async function rebuildBalances(
  database: Database,
  ids: readonly string[],
  actor: Actor,
): Promise<{ repaired: string[]; damaged: string[] }> {
  const result = { repaired: [] as string[], damaged: [] as string[] };
  const suspects = await database.any(
    sql.type(codeRow.extend({ sound: z.boolean() }))`${drifted(sql.fragment`id = any(${sql.array(ids, 'uuid')})`)}`,
  );
  for (const { code, sound } of suspects) {
    // If the entries themselves were changed, any balance would only hide it.
    result[sound ? 'repaired' : 'damaged'].push(code);
    if (!sound) continue;
    await briefly(database, async (connection) => {
      await connection.query(sql.unsafe`select from holdbook.accounts where code = ${code} for no key update`);
      const { rowCount } = await connection.query(sql.unsafe`
        update holdbook.accounts as old set (balance_minor, version, last_hash, last_recorded_at) = (total, sequence, hash, recorded_at)
        from (${drifted(sql.fragment`code = ${code}`)}) as computed where old.id = computed.id and sound`);
      if (rowCount > 0) await recordAccount(connection, 'account.rebuilt', code, actor);
    });
  }
  return result;
}
