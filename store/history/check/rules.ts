// The checks that span accounts. Each query returns only what is wrong.
import { sql } from 'slonik';
import { z } from 'zod';
import { finding, type Finding } from '../../../domain/history/check.js';
import { codes } from '../../../domain/ledger/account.js';
import { money } from '../../../domain/money.js';
import type { ProcessorKind } from '../../../domain/payment/processor.js';
import { DEFERRAL_KINDS } from '../../../domain/revenue/schedule.js';
import type { Connection, Fragment } from '../../database.js';
import { readDifferences } from '../../reconciliation/settlement.js';
import { arrayOf } from '../../row.js';
import { PARTS_AT_FAULT } from './parts.js';

export type Kinds = readonly ProcessorKind[];

/** A payment can have hundreds of these journals, and none bears on its hold or its parts. */
const NO_DEFERRAL = sql.fragment`kind not in (${sql.join(DEFERRAL_KINDS.map(sql.literalValue), sql.fragment`, `)})`;

/** `picked` selects rows of the table, each one once. */
function checkAuthorizations(connection: Connection, kinds: Kinds, picked: Fragment): Promise<readonly Finding[]> {
  const namingParts = kinds.filter(({ partPrefix }) => partPrefix).map(({ name }) => name);
  return connection.any(sql.type(finding)`
    with auth as materialized (select id, processor, currency, payer, disputed_minor, reservations, clawback from (${picked}) as picked),
    posted as materialized (
      select auth.id, entry.*, code = 'holding:' || processor || ':' || auth.currency as own, entry.currency <> auth.currency as "foreign"
      from auth left join lateral (
        select journal_id, kind, reverses, metadata, amount_minor, account.* from holdbook.journals as journal
        cross join lateral (select * from holdbook.entries where journal_id = journal.id offset 0) as entry
        cross join lateral (
          select code, currency, memo, system and code like 'holding:%' as holding, system and code like 'refunding%' as refunding
          from holdbook.accounts where id = entry.account_id limit 1
        ) as account
        where authorization_id = auth.id and ${NO_DEFERRAL} offset 0
      ) as entry on true
    ),
    parts as materialized (select id, string_agg(noun, ' and a ' order by noun) as nouns from (${PARTS_AT_FAULT}) as faulty group by id)
    select fault.check, 'holding:' || processor || ':' || currency as account, auth.id || ' ' || fault.message as subject,
      'authorization ' || auth.id || ' ' || fault.message as message
    from (
      select id, coalesce(-sum(amount_minor) filter (where own), 0) as held,
        coalesce(sum(amount_minor) filter (where holding and kind in ('release', 'reinstatement')), 0) as released,
        coalesce(sum(amount_minor) filter (where holding and kind like 'capture%'), 0) as captured,
        coalesce(bool_or((memo or holding) and "foreign"), false) as mixed
      from posted group by id
    ) as booked
    left join parts using (id)
    cross join lateral (select * from holdbook.authorizations where id = booked.id limit 1) as auth
    cross join lateral (
      select coalesce(sum(amount_minor) filter (where status = 'succeeded'), 0) as total,
        count(processor_reference) - count(distinct processor_reference) as repeats
      from holdbook.captures where authorization_id = auth.id
    ) as captures
    cross join lateral (
      select coalesce(sum(amount_minor) filter (where status = 'succeeded'), 0) as total
      from holdbook.refunds where authorization_id = auth.id
    ) as refunds
    cross join lateral (
      select count(*) as count, coalesce(max(sequence), 0) as last,
        coalesce(string_agg(case type when 'authorization.restated' then 'restated ' else '' end || (data ->> 'status'), ' ' order by sequence) filter (where type like 'authorization.%' and type <> 'authorization.abandoned'), '') as story,
        coalesce(bool_or(type = 'capture.failed'), false) as undone
      from holdbook.events where authorization_id = auth.id
    ) as events
    -- A list of values would be set up anew for each row.
    cross join lateral (select unnest(array[
      case when booked.held <> held_minor then 'holding: holds another amount than its journals do.' end,
      case when booked.released <> released_minor then 'state: has released another amount than its journals have.' end,
      case when booked.captured <> captures.total or captures.total <> case when before_books is null then captured_minor else 0 end
        then 'state: has captured another amount than its captures or journals have.' end,
      case when refunds.total <> refunded_minor then 'state: has refunded another amount than its refunds have.' end,
      case when parts.nouns is not null then 'state: has a ' || parts.nouns || ' that its journals do not agree with.' end,
      case when events.count <> event_count or events.last <> event_count then 'state: has a gap in its timeline.' end,
      case when story ~ '(declined|captured|voided|expired) (held|declined)' then 'state: was held or declined after it had ended.' end,
      case when status <> coalesce(substring(story from '[a-z]+$'), 'pending') and not undone
        then 'state: has a status that its timeline does not lead to.' end,
      case when booked.mixed then 'currency: has a hold in another currency than its own.' end,
      case when captures.repeats > 0 and processor_kind = any(${sql.array(namingParts, 'text')})
        then 'duplicate_reference: has two captures with one processor reference.' end,
      case when authorized_minor > 0 and exists (
        select from holdbook.authorizations as other where other.processor_reference = auth.processor_reference
          and other.processor = auth.processor and other.id <> auth.id and other.authorized_minor > 0
      ) then 'duplicate_reference: shares its processor reference with another.' end
    ])) as found (fault)
    cross join lateral (select split_part(fault, ': ', 1), split_part(fault, ': ', 2)) as fault ("check", message)
    where found.fault is not null`);
}

/** Whether a `journal` in one currency has nothing wrong, which is much quicker to tell than what is wrong. */
const PLAINLY_SOUND = sql.fragment`(
  select (count(*) = entry_count and count(currency) = entry_count and min(currency collate "C") = max(currency collate "C")
    and sum(amount_minor) = 0 and coalesce(sum(amount_minor) filter (where memo), 0) = 0
    and (authorization_id is null or (select true from holdbook.authorizations where id = journal.authorization_id))) is true
  from holdbook.entries left join lateral (select * from holdbook.accounts where id = account_id limit 1) as account on true
  where journal_id = journal.id)`;

/** Checks these journals, and the authorizations that they belong to. A `whole` check reaches each of those by its hold. */
export async function checkJournals(
  connection: Connection,
  kinds: Kinds,
  ids: readonly string[],
  whole: boolean,
): Promise<Finding[]> {
  const journals = sql.fragment`
    unnest(${arrayOf(ids)}::uuid[]) as wanted (id)
    cross join lateral (select * from holdbook.journals where id = wanted.id limit 1) as journal`;
  const faults = await connection.any(sql.type(finding)`
    select fault.check, account, journal.id::text as subject, 'journal ' || journal.id || ' ' || fault.message as message
    from (select journal.* from ${journals} where not ${PLAINLY_SOUND} offset 0) as journal
    cross join lateral (
      select sum(count) as count, sum(total) as total, bool_or(total <> 0) as uneven, count(distinct currency) as currencies,
        string_agg(codes, ', ') filter (where total <> 0) as uneven_codes, min(first_code) as account
      from (
        select currency, count(*) as count, sum(amount_minor) as total, min(code) as first_code, left(string_agg(code, ', '), 300) as codes
        from holdbook.entries
        left join lateral (select * from holdbook.accounts where id = account_id limit 1) as account on true
        where journal_id = journal.id group by currency, memo
      ) as sides
    ) as legs
    cross join lateral (values
      (case when total = 0 and currencies > 1 then 'currency' else 'journal_balance' end, uneven, 'does not balance among ' || uneven_codes || '.'),
      ('journal_balance', legs.count <> entry_count, 'has ' || legs.count || ' of its ' || entry_count || ' entries.'),
      ('orphan', authorization_id is not null and (select true from holdbook.authorizations where id = journal.authorization_id) is null,
        'belongs to an authorization that does not exist.')
    ) as fault ("check", present, message)
    where fault.present and fault.message is not null and account is not null`);
  const theirs = sql.fragment`
    select auth.* from (select distinct authorization_id from ${journals} where kind = 'hold' or (not ${whole} and ${NO_DEFERRAL})) as named
    cross join lateral (select * from holdbook.authorizations where id = named.authorization_id limit 1) as auth`;
  return [...faults, ...(await checkAuthorizations(connection, kinds, theirs))];
}

/** These journals and the others of their payments, all of which one check of those payments covers. */
export function withSiblings(connection: Connection, ids: readonly string[]): Promise<readonly string[]> {
  return connection.oneFirst(sql.type(z.object({ ids: z.array(z.string()) }))`
    with wanted as (select unnest(${arrayOf(ids)}::uuid[]) as id)
    select coalesce(json_agg(id), '[]') as ids from (
      select id from wanted union select sibling.id from (
        select distinct (select authorization_id from holdbook.journals where id = wanted.id and ${NO_DEFERRAL}) from wanted
      ) as named
      cross join lateral (select id from holdbook.journals where authorization_id = named.authorization_id and ${NO_DEFERRAL} offset 0) as sibling
    ) as journal`);
}

const holdingRow = z.object({ code: z.string(), balanceMinor: z.bigint(), heldMinor: z.bigint() });

/** Each holding account must equal its open holds. */
export async function checkHoldings(connection: Connection): Promise<Finding[]> {
  const rows = await connection.any(sql.type(holdingRow)`
    select code, coalesce(balance_minor, 0) as balance_minor, coalesce(held, 0) as held_minor
    from (select code, balance_minor from holdbook.accounts where system and code >= 'holding:' and code < 'holding;') as account
    full join (
      select ('holding:' || processor || ':' || currency) collate "C" as code, sum(held_minor) as held
      from holdbook.authorizations where status = 'held' group by 1
    ) as open using (code)
    where coalesce(balance_minor, 0) <> coalesce(held, 0)`);
  return rows.map(({ code, balanceMinor, heldMinor }) => ({
    check: 'holding',
    account: code,
    subject: `off by ${balanceMinor - heldMinor}`,
    message: `its balance is ${money(balanceMinor, code.slice(-3))}, and its open holds come to ${money(heldMinor, code.slice(-3))}.`,
  }));
}

/** Each receivable must be its processor's balance plus what is in transit. */
export async function checkReceivables(connection: Connection): Promise<Finding[]> {
  return (await readDifferences(connection)).map(({ processor, currency, net }) => ({
    check: 'difference',
    account: codes.receivable(processor, currency),
    subject: `off by ${net}`,
    message: `it has a difference of ${money(net, currency)} from the processor's balance and what is in transit. Look for a manual journal or a split that names it.`,
  }));
}

/** Finds what a walk through the accounts cannot reach. It reads whole tables. */
export async function checkUnreachable(connection: Connection, kinds: Kinds): Promise<Finding[]> {
  const orphans = await connection.any(sql.type(finding)`
    (select distinct 'orphan' as check, account_id::text as account, 'account' as subject, 'it has entries, and does not exist.' as message
     from holdbook.entries where not exists (select from holdbook.accounts where id = account_id) limit 1000)
    union all
    (select 'orphan', '(none)', id::text, 'journal ' || id || ' has no entries.'
     from holdbook.journals where not exists (select from holdbook.entries where journal_id = id) limit 1000)`);
  const unbooked = sql.fragment`
    select * from holdbook.authorizations as auth
    where not exists (select from holdbook.journals where authorization_id = auth.id and kind = 'hold')`;
  return [...orphans, ...(await checkAuthorizations(connection, kinds, unbooked))];
}
