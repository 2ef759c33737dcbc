// Compares every capture, refund and dispute with its payment's journals. It states the postings again, in SQL, so that
// it shares no mistake with the rules.
import { sql } from 'slonik';

const code = (stem: string): ReturnType<typeof sql.fragment> => sql.fragment`${stem} || ':' || auth.processor || ':'`;
const [RECEIVABLE, FEES] = [code('receivable'), code('expense:fees')];

/** `sign` is that of what its accounts are debited. The first release kept no figures for a failure, so those are `vague`. */
const PARTS = sql.fragment`
  select *, status = 'succeeded' or (status = 'pending' and settled_by is not null) as stands, status = 'failed' and (nullif(evidence -> 'returned', 'null') is null
    or evidence ->> 'seal' not like concat('%,', (settled_by is not null)::text, ',', (reversal_settled_by is not null)::text)) as vague
  from (
    select 'capture' as noun, -1 as sign, status, amount_minor, shares, settlement, journal_id, settled_by, reversal_settled_by, evidence, null as payee
    from holdbook.captures where authorization_id = auth.id
    union all
    select 'refund', 1, status, amount_minor, shares, settlement, journal_id, settled_by, reversal_settled_by, evidence, terms ->> 'to'
    from holdbook.refunds where authorization_id = auth.id
  ) as part`;

const MOVEMENTS = sql.fragment`
  select dispute.id as dispute, movement.*, coalesce("paidMinor", "amountMinor") as paid, case when "paidMinor" is null then movement.currency else auth.currency end as paid_in
  from holdbook.disputes as dispute,
    jsonb_to_recordset(movements) as movement (currency text, "amountMinor" bigint, "paidMinor" bigint, "feeCurrency" text, "feeMinor" bigint)
  where authorization_id = auth.id`;

const ENTRIES = sql.fragment`
  select journal.id as journal_id, kind, reverses, metadata, code collate "default", amount_minor,
    case when kind like 'chargeback%' then 'dispute' when kind like 'refund%' or metadata ->> 'of' = 'refund' then 'refund' else 'capture' end as noun
  from holdbook.journals as journal
  cross join lateral (select * from holdbook.entries where journal_id = journal.id offset 0) as entry
  cross join lateral (select * from holdbook.accounts where id = entry.account_id limit 1) as account
  where authorization_id = auth.id and kind not in ('hold', 'increment', 'decrement', 'release', 'reinstatement', 'deferral', 'deferral_refund', 'deferral_chargeback', 'recognition') and not memo and not (system and code like 'holding:%')`;

/** For an `auth`, the nouns of the parts that differ from their journals. */
export const PARTS_AT_FAULT = sql.fragment`
  with part as (${PARTS}), movement as (${MOVEMENTS}), entry as (${ENTRIES}),
  share as (
    select part.*, account, sign * "amountMinor" as debit from part, jsonb_to_recordset(shares) as share (account text, "amountMinor" bigint) where stands
  ),
  expected (noun, code, debit) as (
    select noun, account, debit from share
    union all select noun, 'fx:' || auth.currency, -sign * amount_minor from part where stands and settlement is not null
    union all select noun, coalesce(payee, auth.payer collate "default"), -amount_minor from part where status = 'succeeded' and settlement is null and noun = 'refund'
    union all select noun, leg.* from part, unnest(array[settlement, nullif(evidence -> 'returned', 'null')]) as way,
      jsonb_to_record(way) as figures (currency text, "grossMinor" bigint, "feeMinor" bigint),
      lateral (values (${RECEIVABLE} || figures.currency, "grossMinor" - "feeMinor"), (${FEES} || figures.currency, "feeMinor"), ('fx:' || figures.currency, -"grossMinor")) as leg
      where way is not null
    union all select 'dispute', leg.* from movement, lateral (values
      ('expense:chargebacks:' || paid_in, -paid), ('fx:' || paid_in, paid), ('fx:' || movement.currency, -"amountMinor"), (${RECEIVABLE} || movement.currency, "amountMinor"),
      (${FEES} || "feeCurrency", "feeMinor"), (${RECEIVABLE} || "feeCurrency", -"feeMinor")) as leg
    union all select 'dispute', leg.* from holdbook.disputes, jsonb_to_recordset(shares) as share (account text, "amountMinor" bigint),
      lateral (values (account, "amountMinor"), ('expense:chargebacks:' || auth.currency, -"amountMinor")) as leg
      where authorization_id = auth.id and account <> 'revenue:refunds:' || auth.currency
  )
  select noun from (select * from expected union all select noun, code, -amount_minor from entry) as sides
  where code !~ '^(receivable|expense:fees|fx):' or noun not in (select noun from part where vague)
  group by noun, code having sum(debit) <> 0
  union select noun from part where amount_minor <> (select sum((each ->> 'amountMinor')::bigint) from jsonb_array_elements(shares) as each)
  union select noun from share where not exists (
    select from entry where kind = 'reallocation' or (entry.journal_id = share.journal_id and code = account and entry.amount_minor = debit))
  union select noun from unnest(array['capture', 'refund']) as named (noun)
  where (select count(journal_id) from part where noun = named.noun) <> (
    select count(distinct journal_id) filter (where kind = named.noun and reverses is null) - count(distinct journal_id) filter (where kind = named.noun || '_reversal') from entry)
  union select 'dispute' from (select dispute, greatest(-sum(paid), 0) as taken, bool_and(paid_in = auth.currency) as exact from movement group by 1) as each
  having coalesce(bool_and(exact), true) and coalesce(sum(taken), 0) <> auth.disputed_minor
  -- A dispute that a line has made may be renamed or withdrawn.
  union select noun from entry where noun = 'dispute' and not exists (select from holdbook.report_lines where authorization_id = auth.id)
    and auth.evidence is null and not exists (select from holdbook.disputes where authorization_id = auth.id and processor_reference = metadata ->> 'dispute')`;
