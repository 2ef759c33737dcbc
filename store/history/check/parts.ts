// Compares every capture, refund and dispute with its payment's journals. It states the postings again, in SQL, so that
// it shares no mistake with the rules. It groups where it could join, since the planner cannot know these sets' sizes.
import { sql } from 'slonik';

const code = (stem: string): ReturnType<typeof sql.fragment> => sql.fragment`${stem} || ':' || processor || ':'`;
const [RECEIVABLE, FEES] = [code('receivable'), code('expense:fees')];

/** `sign` is that of what its accounts are debited. */
const PARTS = sql.fragment`
  select auth.*, part.*, status = 'succeeded' or (status = 'pending' and settled_by is not null) as stands
  from auth cross join lateral (
    select 'capture' as noun, -1 as sign, status, amount_minor, shares, settlement, journal_id, settled_by, evidence, null as payee
    from holdbook.captures where authorization_id = auth.id
    union all
    select 'refund', 1, status, amount_minor, shares, settlement, journal_id, settled_by, evidence, terms ->> 'to'
    from holdbook.refunds where authorization_id = auth.id offset 0
  ) as part`;

const DISPUTES = sql.fragment`
  select auth.*, dispute.* from auth
  cross join lateral (
    select id as dispute, movements, coalesce(shares, '[]') || coalesce(clawback, '[]') as shares
    from holdbook.disputes where authorization_id = auth.id offset 0
  ) as dispute`;

const MOVEMENTS = sql.fragment`
  select id, processor, dispute, movement.*, coalesce("paidMinor", "amountMinor") as paid,
    case when "paidMinor" is null then movement.currency else dispute.currency end as paid_in, dispute.currency as held_in
  from dispute, jsonb_to_recordset(movements) as movement (currency text, "amountMinor" bigint, "paidMinor" bigint, "feeCurrency" text, "feeMinor" bigint)`;

/** The empty code stands for Holdbook's `refunding` account, which has another code where a user's own has that one. */
const ENTRIES = sql.fragment`
  select id, journal_id, kind, reverses, metadata, case when refunding then '' else code collate "default" end as code, amount_minor,
    case when kind like 'chargeback%' then 'dispute' when kind like 'refund%' or metadata ->> 'of' = 'refund' then 'refund' else 'capture' end as noun
  from posted where kind not in ('hold', 'increment', 'decrement', 'release', 'reinstatement') and not memo and not holding`;

/** For a set `auth` and its entries, `posted`: each authorization's id with the nouns of the parts that differ from their journals. */
export const PARTS_AT_FAULT = sql.fragment`
  with part as (${PARTS}), dispute as (${DISPUTES}), movement as (${MOVEMENTS}), entry as (${ENTRIES}),
  share as (
    select id, noun, journal_id, account, sign * "amountMinor" as debit
    from part, jsonb_to_recordset(shares) as share (account text, "amountMinor" bigint) where stands
  ),
  expected (id, noun, code, debit) as (
    select id, noun, account, debit from share
    union all select id, 'refund', leg.* from auth, jsonb_to_recordset(reservations) as reservation (shares jsonb),
      jsonb_to_recordset(reservation.shares) as share (account text, "amountMinor" bigint),
      lateral (values (account, "amountMinor"), ('', -"amountMinor")) as leg
    union all select id, 'refund', leg.* from auth, jsonb_to_recordset(clawback -> 'legs') as leg (account text, "amountMinor" bigint)
    union all select id, noun, 'fx:' || currency, -sign * amount_minor from part where stands and settlement is not null
    union all select id, noun, coalesce(payee, payer collate "default"), -amount_minor from part where status = 'succeeded' and settlement is null and noun = 'refund'
    union all select id, noun, leg.* from part, unnest(array[settlement, nullif(evidence -> 'returned', 'null')]) as way,
      jsonb_to_record(way) as figures (currency text, "grossMinor" bigint, "feeMinor" bigint),
      lateral (values (${RECEIVABLE} || figures.currency, "grossMinor" - "feeMinor"), (${FEES} || figures.currency, "feeMinor"), ('fx:' || figures.currency, -"grossMinor")) as leg
      where way is not null
    union all select id, 'dispute', leg.* from movement, lateral (values
      ('expense:chargebacks:' || paid_in, -paid), ('fx:' || paid_in, paid), ('fx:' || currency, -"amountMinor"), (${RECEIVABLE} || currency, "amountMinor"),
      (${FEES} || "feeCurrency", "feeMinor"), (${RECEIVABLE} || "feeCurrency", -"feeMinor")) as leg
    union all select id, 'dispute', leg.* from dispute, jsonb_to_recordset(shares) as share (account text, "amountMinor" bigint),
      lateral (values (account, "amountMinor"), ('expense:chargebacks:' || currency, -"amountMinor")) as leg
      where account <> 'revenue:refunds:' || currency
  )
  select id, noun from (select * from expected union all select id, noun, code, -amount_minor from entry) as sides
  group by id, noun, code having sum(debit) <> 0
  union select id, noun from part where amount_minor <> (select sum((each ->> 'amountMinor')::bigint) from jsonb_array_elements(shares) as each)
  union select id, unnest(array_agg(noun)) from (
    select id, noun, journal_id, account, debit, false as booked from share
    union all select id, noun, journal_id, code, amount_minor, true from entry
  ) as sides where id not in (select id from entry where kind = 'reallocation')
    and journal_id not in (select journal_id from entry where code = '')
  group by id, journal_id, account, debit having not bool_or(booked)
  union select id, noun from (
    select id, noun, 1 as journals from part where journal_id is not null
    union all select id, split_part(kind, '_', 1), case when kind in ('capture', 'refund') then -1 else 1 end from entry
    where (kind in ('capture', 'refund') and reverses is null) or kind in ('capture_reversal', 'refund_reversal') group by id, journal_id, kind
  ) as sides group by id, noun having sum(journals) <> 0
  union select id, 'dispute' from (
    select id, greatest(-sum(paid), 0) as taken, bool_and(paid_in = held_in) as exact from movement group by id, dispute
    union all select id, -disputed_minor::numeric, true from auth where disputed_minor <> 0
  ) as sides group by id having bool_and(exact) is not false and sum(taken) <> 0
  -- A dispute that a line has made may be renamed or withdrawn.
  union select id, noun from entry where noun = 'dispute' and (
    select evidence is null and not exists (select from holdbook.report_lines where authorization_id = entry.id)
      and not exists (select from holdbook.disputes where authorization_id = entry.id and processor_reference = entry.metadata ->> 'dispute')
    from holdbook.authorizations where id = entry.id)`;
