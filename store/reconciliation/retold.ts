// The first reading of a line stands. Another with other amounts must not pass unseen.
import { sql } from 'slonik';
import type { Connection } from '../database.js';
import { newId } from '../id.js';
import { ORPHANED } from './records.js';

/** Each reading in the report that is being imported, and each that a revised line still has, beside the one that stands. */
const READINGS = sql.fragment`
  select staged.processor, staged.reconciliation_id, staged.line, staged.transaction_id, coalesce(staged.payment, staged.type) as name,
    staged.currency, staged.gross_minor as gross, staged.net_minor as net, coalesce(revised.id, old.id, fresh.id) as line_id,
    coalesce(revised.currency, old.currency, fresh.currency) as its_currency,
    coalesce(revised.gross_minor, old.gross_minor, fresh.gross_minor) as its_gross, coalesce(revised.net_minor, old.net_minor, fresh.net_minor) as its_net
  from staged join fresh on coalesce(fresh.transaction_id, fresh.id::text) = coalesce(staged.transaction_id, staged.id::text)
  left join known on fresh_id = fresh.id
  left join lateral (select id, key, currency, gross_minor, net_minor from holdbook.report_lines where id = line_id limit 1) as old on true
  left join revised on revised.key = old.key
  union all
  select processor, resighted.reconciliation_id, said.line, said."transactionId", coalesce(said.payment, said.type),
    said.currency, said."grossMinor", said."netMinor", revised.id, revised.currency, gross_minor, net_minor
  from resighted join revised on revised.id = line_id,
    jsonb_to_record(reading) as said (line int, kind text, type text, "transactionId" text, payment text, currency text, "grossMinor" bigint, "netMinor" bigint)
  where said.kind = revised.kind`;

/** A reading without its fee may give the gross or the net. */
export const RETOLD = sql.fragment`
  select distinct on (subject) * from (
    select processor, reconciliation_id, line_id,
      'Line ' || line || ' gives other amounts for ' || coalesce(transaction_id, name) || ' than were first reported, and was not booked.' as message,
      concat_ws(' ', 'retold', coalesce(transaction_id, line_id::text), currency, gross, net) as subject
    from (${READINGS}) as reading
    where currency <> its_currency or ((gross, net) <> (its_gross, its_net) and (gross <> net or gross not in (its_gross, its_net)))
  ) as retold where not exists (
    select from holdbook.exceptions as exception
    where line_id = retold.line_id and split_part(subject, ' ~', 1) = retold.subject and state = 'standing' and not ${ORPHANED})`;

export async function raiseRetold(connection: Connection): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.exceptions (id, processor, kind, status, state, message, subject, line_id, reconciliation_id, legs, created_at)
    select id, processor, 'inconsistent', 'open', 'standing', message, case when exists (
        select from holdbook.exceptions where processor = retold.processor and subject = retold.subject
      ) then subject || ' ~' || id else subject end, line_id, reconciliation_id, '[]', now()
    -- An id starts with its time.
    from (select *, (${newId().slice(0, 15)} || substr(gen_random_uuid()::text, 16))::uuid as id from (${RETOLD}) as found offset 0) as retold`);
}
