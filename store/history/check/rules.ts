// The checks that span accounts. Each query returns only what is wrong.
import { sql } from 'slonik';
import { z } from 'zod';
import { finding, type Finding } from '../../../domain/history/check.js';
import { codes } from '../../../domain/ledger/account.js';
import { money } from '../../../domain/money.js';
import type { ProcessorKind } from '../../../domain/payment/processor.js';
import type { Connection, Fragment } from '../../database.js';
import { readDifferences } from '../../reconciliation/settlement.js';
import { PARTS_AT_FAULT } from './parts.js';

export type Kinds = readonly ProcessorKind[];

function checkAuthorizations(connection: Connection, kinds: Kinds, picked: Fragment): Promise<readonly Finding[]> {
  const namingParts = kinds.filter(({ partPrefix }) => partPrefix).map(({ name }) => name);
  return connection.any(sql.type(finding)`
    select fault.check, 'holding:' || processor || ':' || currency as account, auth.id || ' ' || fault.message as subject,
      'authorization ' || auth.id || ' ' || fault.message as message
    from (${picked}) as auth
    cross join lateral (
      select coalesce(-sum(amount_minor) filter (where code = 'holding:' || auth.processor || ':' || auth.currency), 0) as held,
        coalesce(sum(amount_minor) filter (where code like 'holding:%' and system and kind = 'release'), 0)
          + coalesce(sum(amount_minor) filter (where code like 'holding:%' and system and kind = 'reinstatement'), 0) as released,
        coalesce(sum(amount_minor) filter (where code like 'holding:%' and system and kind like 'capture%'), 0) as captured,
        coalesce(bool_or((memo or (code like 'holding:%' and system)) and account.currency <> auth.currency), false) as mixed
      from holdbook.journals as journal
      cross join lateral (select * from holdbook.entries where journal_id = journal.id offset 0) as entry
      cross join lateral (select * from holdbook.accounts where id = entry.account_id limit 1) as account
      where authorization_id = auth.id
    ) as booked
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
    cross join lateral (select string_agg(noun, ' and a ' order by noun) as nouns from (${PARTS_AT_FAULT}) as faulty) as parts
    cross join lateral (values
      ('holding', booked.held <> held_minor, 'holds another amount than its journals do.'),
      ('state', booked.released <> released_minor, 'has released another amount than its journals have.'),
      ('state', booked.captured <> captures.total or captures.total <> case when before_books is null then captured_minor else 0 end,
        'has captured another amount than its captures or journals have.'),
      ('state', refunds.total <> refunded_minor, 'has refunded another amount than its refunds have.'),
      ('state', parts.nouns is not null, 'has a ' || parts.nouns || ' that its journals do not agree with.'),
      ('state', events.count <> event_count or events.last <> event_count, 'has a gap in its timeline.'),
      ('state', story ~ '(declined|captured|voided|expired) (held|declined)', 'was held or declined after it had ended.'),
      ('state', status <> coalesce(substring(story from '[a-z]+$'), 'pending') and not undone, 'has a status that its timeline does not lead to.'),
      ('currency', booked.mixed, 'has a hold in another currency than its own.'),
      ('duplicate_reference', captures.repeats > 0 and processor_kind = any(${sql.array(namingParts, 'text')}), 'has two captures with one processor reference.'),
      ('duplicate_reference', authorized_minor > 0 and exists (
        select from holdbook.authorizations as other where other.processor_reference = auth.processor_reference
          and other.processor = auth.processor and other.id <> auth.id and other.authorized_minor > 0
      ), 'shares its processor reference with another.')
    ) as fault ("check", present, message)
    where fault.present`);
}

/** Checks these journals, and the authorizations that they belong to. A `whole` check reaches each of those by its hold. */
export async function checkJournals(
  connection: Connection,
  kinds: Kinds,
  ids: readonly string[],
  whole: boolean,
): Promise<Finding[]> {
  const journals = sql.fragment`
    unnest(${sql.array(ids, 'uuid')}) as wanted (id)
    cross join lateral (select * from holdbook.journals where id = wanted.id limit 1) as journal`;
  const faults = await connection.any(sql.type(finding)`
    select fault.check, account, journal.id::text as subject, 'journal ' || journal.id || ' ' || fault.message as message
    from ${journals}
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
    select auth.* from (select distinct authorization_id from ${journals} where kind = 'hold' or not ${whole}) as named
    cross join lateral (select * from holdbook.authorizations where id = named.authorization_id limit 1) as auth`;
  return [...faults, ...(await checkAuthorizations(connection, kinds, theirs))];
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
