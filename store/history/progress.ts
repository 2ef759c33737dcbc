import { sql } from 'slonik';
import type { Connection, Database } from '../database.js';
import { ACCOUNTS_IN_CHUNK, backlogRow, checkChunk, type Checked } from './check/index.js';
import type { Kinds } from './check/rules.js';

/** Empties the queue of touched accounts into each one's record of progress. */
export async function noteProgress(connection: Connection): Promise<void> {
  await connection.query(sql.unsafe`
    with taken as (delete from holdbook.touched returning account_id)
    insert into holdbook.progress as old (account_id, version)
    select account_id, coalesce((select version from holdbook.accounts where id = account_id), 1)
    from (select distinct account_id from taken) as touched order by account_id
    on conflict (account_id) do update set version = greatest(old.version, excluded.version)`);
}

/** Progress that followed a version which was too high would pass over the account's next entries. */
export async function rewindProgress(connection: Connection, ids: readonly string[]): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.progress set version = account.version, checked = 0, rolled = least(rolled, account.version), summed = least(summed, account.version)
    from holdbook.accounts as account
    where id = account_id and id = any(${sql.array(ids, 'uuid')}) and greatest(progress.version, checked) > account.version`);
}

/**
 * Checks a chunk of what is new. Its progress is kept only by `commit`, so that findings can be stored first. The chunks
 * of one run share `seen`, the journals that it has checked.
 */
export async function checkWhatIsNew(
  database: Database,
  kinds: Kinds,
  seen = new Set<string>(),
): Promise<(Checked & { accountIds: string[]; commit: () => Promise<unknown> }) | undefined> {
  const backlog = await database.any(sql.type(backlogRow)`
    select account_id, checked as after, greatest(version, (select version from holdbook.accounts where id = account_id)) as version
    from holdbook.progress where checked < version order by account_id limit ${ACCOUNTS_IN_CHUNK}`);
  if (backlog.length === 0) return undefined;
  const { stretches, ...checked } = await checkChunk(database, kinds, backlog, seen);
  const versions = new Map(backlog.map(({ accountId, version }) => [accountId, version]));
  // Of an account's stretches, the last one counts.
  const reached = new Map(stretches.map(({ accountId, until }) => [accountId, until ?? versions.get(accountId) ?? 0n]));
  const accountIds = [...reached.keys()];
  const commit = (): Promise<unknown> =>
    database.query(sql.unsafe`
      update holdbook.progress set checked = greatest(checked, reached.sequence)
      from ${sql.unnest([...reached], ['uuid', 'int8'])} as reached (id, sequence)
      where account_id = reached.id and account_id = any(${sql.array(accountIds, 'uuid')})`);
  return { ...checked, accountIds, commit };
}
