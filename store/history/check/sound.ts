// Recomputes chains where they lie, which costs a fraction of reading them. It can only vouch for a stretch: one that it
// doubts is read and judged by chain.ts. So its hashes may differ from ledger/chain.ts on rare text, and only cost time.
import { sql } from 'slonik';
import type { Fragment } from '../../database.js';

function instant(column: string): Fragment {
  return sql.fragment`to_char(${sql.identifier(['journal', column])} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`;
}

function sha256(text: Fragment): Fragment {
  return sql.fragment`sha256(convert_to(${text}, 'UTF8'))`;
}

/** Null unless it is an object of strings. */
const METADATA = sql.fragment`case when metadata = '{}' then '{}' when jsonb_typeof(metadata) = 'object' then (
  select '{' || string_agg(to_json(key)::text || ':' || value::text, ',' order by key collate "C") || '}'
  from jsonb_each(metadata) having bool_and(jsonb_typeof(value) = 'string')) end`;

const JOURNAL_HASH = sha256(sql.fragment`
  '["' || journal.id::text || '",' || to_json(kind)::text || ',' || manual::text || ',' || btrim(array_to_json(array[
    description, reference, authorization_id, reverses::text, ${instant('recorded_at')}, ${instant('effective_at')},
    key_name, ip, user_agent, request_id, workflow_id])::text, '[]') || ',' || to_json(${METADATA})::text || ']'`);

const ENTRY_HASH =
  sha256(sql.fragment`concat_ws('|', encode(lag(hash, 1, '') over chain, 'hex'), encode(journal_hash, 'hex'),
  stretch.id, sequence, position, amount_minor, balance_after_minor)`);

/**
 * Sums up a `stretch` of an `account`. The entry before the stretch need only be readable. `to_char` shows no era, so a
 * date must also be a late one.
 */
export const SUMMARY = sql.fragment`
  select count(*) filter (where sequence > after)::int as entry_count, coalesce(json_agg(journal_id), '[]') as journal_ids,
    coalesce(bool_and((readable and (sequence = after or follows)) is true), true) as sound,
    coalesce(max(sequence), 0) as sequence, coalesce(max(balance_after_minor) filter (where last), 0) as balance_after_minor,
    max(encode(hash, 'hex')) filter (where last) as hash
  from (
    select sequence, journal_id, balance_after_minor, hash, lead(sequence) over chain is null as last,
      journal_hash is not null and effective_at between '1000-01-01' and recorded_at and recorded_at <= statement_timestamp() as readable,
      sequence - 1 = lag(sequence, 1, 0) over chain and hash = ${ENTRY_HASH}
        and balance_after_minor::numeric - lag(balance_after_minor, 1, 0) over chain
          = case when account.type in ('asset', 'expense') then amount_minor else -amount_minor::numeric end as follows
    from (select * from holdbook.entries where account_id = stretch.id and sequence between after and until order by sequence) as entry
    left join lateral (
      select ${JOURNAL_HASH} as journal_hash from holdbook.journals as journal
      where journal.id = journal_id and (journal.recorded_at, journal.effective_at) = (entry.recorded_at, entry.effective_at) limit 1
    ) as journal on true
    window chain as (order by sequence)
  ) as link`;
