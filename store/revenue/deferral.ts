// The payments whose revenue is still deferred.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../domain/history/check.js';
import { codes } from '../../domain/ledger/account.js';
import { money } from '../../domain/money.js';
import type { Connection } from '../database.js';

/** As the index `open_deferrals` has it. */
const OPEN = sql.fragment`deferral ->> 'dueOn' is not null`;
const MONTHS = sql.fragment`
  select currency, month, amount_minor::bigint, deferral ->> 'dueOn' as due_on
  from holdbook.authorizations, jsonb_each_text(deferral -> 'months') as months (month, amount_minor) where ${OPEN}`;

/** The next few that have a day up to `through` to recognize. */
export function findUnrecognized(connection: Connection, through: string, after: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations where ${OPEN} and deferral ->> 'dueOn' <= ${through} and id > ${after}
    order by id limit 25`);
}

const monthRow = z.object({ currency: z.string(), month: z.string(), amountMinor: z.bigint(), dueOn: z.string() });

/** What is still to be recognized, by month. What is overdue counts in `thisMonth`. */
export function readMonthsToCome(
  connection: Connection,
  thisMonth: string,
): Promise<readonly z.infer<typeof monthRow>[]> {
  return connection.any(sql.type(monthRow)`
    select currency, greatest(month, ${thisMonth}) as month, sum(amount_minor) as amount_minor, min(due_on) as due_on
    from (${MONTHS}) as months group by 1, 2 order by 2`);
}

/** Each deferred account must equal what its payments have still to earn. */
export async function checkDeferred(connection: Connection): Promise<Finding[]> {
  const rows = await connection.any(sql.type(z.object({ currency: z.string(), has: z.bigint(), due: z.bigint() }))`
    select currency, coalesce(has, 0) as has, coalesce(due, 0) as due
    from (select currency, balance_minor as has from holdbook.accounts where system and code >= 'deferred:' and code < 'deferred;') as account
    full join (select currency, sum(amount_minor) as due from (${MONTHS}) as months group by 1) as open using (currency)
    where coalesce(has, 0) <> coalesce(due, 0)`);
  return rows.map(({ currency, has, due }) => ({
    check: 'deferred',
    account: codes.deferred(currency),
    subject: `off by ${has - due}`,
    message: `its balance is ${money(has, currency)}, and its payments have ${money(due, currency)} still to earn.`,
  }));
}
