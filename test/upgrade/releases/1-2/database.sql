

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA holdbook;

CREATE SCHEMA holdbook_sandbox;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE holdbook.authorizations (
    id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    ended_by text,
    currency text NOT NULL,
    requested_minor bigint NOT NULL,
    authorized_minor bigint NOT NULL,
    held_minor bigint NOT NULL,
    captured_minor bigint NOT NULL,
    released_minor bigint NOT NULL,
    refunded_minor bigint NOT NULL,
    disputed_minor bigint NOT NULL,
    fees_minor bigint NOT NULL,
    customer text,
    payer text NOT NULL COLLATE pg_catalog."C",
    processor text NOT NULL,
    processor_kind text NOT NULL,
    payment_method text,
    processor_reference text,
    decline_reason text,
    reference text,
    description text,
    metadata jsonb NOT NULL,
    context jsonb NOT NULL,
    intent jsonb,
    event_count integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    evidence jsonb,
    auto_capture text,
    capture_at timestamp with time zone,
    shares jsonb,
    extensions integer,
    meant_long boolean,
    off_session boolean,
    statement_descriptor text,
    multicapture boolean,
    before_books jsonb,
    service_period jsonb,
    deferral jsonb,
    review jsonb,
    CONSTRAINT authorizations_captured_minor_check CHECK ((captured_minor >= 0)),
    CONSTRAINT authorizations_disputed_minor_check CHECK ((disputed_minor >= 0)),
    CONSTRAINT authorizations_ended_by_check CHECK ((ended_by = ANY (ARRAY['capture'::text, 'void'::text, 'expiry'::text]))),
    CONSTRAINT authorizations_refunded_minor_check CHECK ((refunded_minor >= 0)),
    CONSTRAINT authorizations_released_minor_check CHECK ((released_minor >= 0)),
    CONSTRAINT authorizations_requested_minor_check CHECK ((requested_minor > 0)),
    CONSTRAINT authorizations_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'held'::text, 'declined'::text, 'captured'::text, 'voided'::text, 'expired'::text]))),
    CONSTRAINT every_authorized_cent_is_placed CHECK ((authorized_minor = ((held_minor + captured_minor) + released_minor))),
    CONSTRAINT only_open_holds_hold CHECK (((held_minor >= 0) AND ((held_minor > 0) = (status = 'held'::text))))
);

CREATE VIEW holdbook.authorizations_v1 AS
 SELECT authorizations.id,
    authorizations.status,
    authorizations.ended_by,
    authorizations.currency,
    authorizations.requested_minor,
    authorizations.authorized_minor,
    authorizations.held_minor,
    authorizations.captured_minor,
    authorizations.released_minor,
    authorizations.refunded_minor,
    authorizations.disputed_minor,
    authorizations.fees_minor,
    authorizations.customer,
    authorizations.payer,
    authorizations.processor,
    authorizations.processor_kind,
    authorizations.payment_method,
    authorizations.processor_reference,
    authorizations.decline_reason,
    authorizations.reference,
    authorizations.description,
    authorizations.metadata,
    authorizations.context,
    authorizations.intent,
    authorizations.event_count,
    authorizations.expires_at,
    authorizations.created_at
   FROM holdbook.authorizations;

CREATE FUNCTION holdbook.begin_batch(ids text[], scopes text[], keys text[]) RETURNS TABLE(now timestamp with time zone, answers json, auth holdbook.authorizations_v1)
    LANGUAGE sql
    AS $$
  select now, answers, json_populate_record(null::holdbook.authorizations_v1, to_json(auth))
  from holdbook.open_batch(ids, scopes, keys, '0009_posting.sql')
$$;

CREATE FUNCTION holdbook.calendar_start(unit text, moment timestamp with time zone, zone text) RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
  select case when date_trunc(unit, moment, zone) <= moment then date_trunc(unit, moment, zone)
    else date_trunc(unit, moment - interval '3 hours', zone) end
$$;

CREATE FUNCTION holdbook.dispute_figures(movements jsonb) RETURNS TABLE(currency text, amount_minor bigint)
    LANGUAGE sql IMMUTABLE
    AS $$
  select currency, sum(amount_minor)::bigint from jsonb_array_elements(movements) as movement, lateral (values
    (movement ->> 'currency', (movement ->> 'amountMinor')::bigint), (movement ->> 'feeCurrency', -(movement ->> 'feeMinor')::bigint)
  ) as side (currency, amount_minor) where movement ->> 'settledBy' is null group by movement, currency
$$;

CREATE FUNCTION holdbook.feed_head() RETURNS bigint
    LANGUAGE plpgsql
    AS $$
begin
  return greatest(0, (select max(position) from holdbook.feed) * 1000000, (select max(last) from holdbook.journal_feed));
end $$;

CREATE FUNCTION holdbook.guard_entries() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  culprit uuid;
begin
  select journal_id into culprit
  from (select journal_id, count(*) as count, max(position) + 1 as span from added group by journal_id) as given
  where count <> span or count is distinct from (select entry_count from holdbook.journals where id = journal_id)
  limit 1;
  if found then
    raise exception 'journal % must be written once, with all of its entries', culprit
      using errcode = 'HB002', hint = 'Post a new journal to correct an old one.';
  end if;

  with account as materialized (
    select account_id, currency, memo from (select distinct account_id from added) as named
    left join lateral (select currency, memo from holdbook.accounts where id = account_id limit 1) as known on true
  )
  select journal_id into culprit from added join account using (account_id)
  group by journal_id, currency, memo
  having sum(amount_minor) <> 0 or currency is null
  limit 1;
  if found then
    raise exception 'journal % is unbalanced', culprit
      using errcode = 'HB003', hint = 'Debits must equal credits in each currency, memo and real accounts apart.';
  end if;

  select account_id into culprit
  from (
    select account_id, min(sequence) as first, max(sequence) as last, count(*) as count, sum(amount_minor) as debit,
      max(array[sequence, balance_after_minor]) as last_balance
    from added group by account_id
  ) as run
  cross join lateral (select type, version, balance_minor from holdbook.accounts where id = account_id limit 1) as account
  where version <> last or count <> last - first + 1 or balance_minor <> last_balance[2] or balance_minor is distinct from
    case when type in ('asset', 'expense') then debit else -debit end + case when first = 1 then 0 else
      (select balance_after_minor from holdbook.entries where account_id = run.account_id and sequence = first - 1) end
  limit 1;
  if found then
    raise exception 'the new entries of account % do not carry on from its last one', culprit
      using errcode = 'HB004', hint = 'Post journals through the API.';
  end if;
  return null;
end $$;

CREATE FUNCTION holdbook.guard_journals() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  empty uuid;
begin
  select id into empty from added
  where (select true from holdbook.entries where journal_id = added.id and position = 0) is null limit 1;
  if found then
    raise exception 'journal % has no entries', empty
      using errcode = 'HB002', hint = 'Post journals through the API.';
  end if;
  return null;
end $$;

CREATE FUNCTION holdbook.guard_period() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  open_from timestamptz := holdbook.open_from();
begin
  if open_from is not null and exists (select from added where effective_at < open_from) then
    raise exception 'the books are locked before %', open_from
      using errcode = 'HB005', hint = 'Date the journal later, or have an admin move the lock.';
  end if;
  return null;
end $$;

CREATE FUNCTION holdbook.line_figures(kind text, status text, counted boolean, gross_minor bigint, net_minor bigint, breakdown jsonb) RETURNS TABLE(figure text, amount_minor bigint)
    LANGUAGE sql IMMUTABLE
    AS $$
  select * from (values
    ('net', net_minor),
    ('settled', case when kind in ('charge', 'uncaptured') and status = 'matched' then gross_minor end),
    ('charges', case when kind = 'charge' and status = 'matched' then gross_minor end),
    ('commission', (breakdown ->> 'commission')::bigint), ('markup', (breakdown ->> 'markup')::bigint),
    ('scheme', (breakdown ->> 'scheme')::bigint), ('interchange', (breakdown ->> 'interchange')::bigint)
  ) as figures (figure, amount_minor) where coalesce(counted, status <> 'pending') and amount_minor is not null
$$;

CREATE TABLE holdbook.accounts (
    id uuid NOT NULL,
    number bigint NOT NULL,
    code text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    currency text NOT NULL,
    memo boolean NOT NULL,
    system boolean NOT NULL,
    status text DEFAULT 'active'::text NOT NULL,
    overdraft_limit_minor bigint,
    balance_minor bigint DEFAULT 0 NOT NULL,
    version bigint DEFAULT 0 NOT NULL,
    last_hash bytea,
    last_recorded_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    given_name text,
    given_metadata jsonb,
    CONSTRAINT accounts_currency_check CHECK ((currency ~ '^[A-Z]{3}$'::text)),
    CONSTRAINT accounts_overdraft_limit_minor_check CHECK ((overdraft_limit_minor >= 0)),
    CONSTRAINT accounts_status_check CHECK ((status = ANY (ARRAY['active'::text, 'frozen'::text, 'closed'::text]))),
    CONSTRAINT accounts_type_check CHECK ((type = ANY (ARRAY['asset'::text, 'liability'::text, 'equity'::text, 'revenue'::text, 'expense'::text]))),
    CONSTRAINT holding_is_never_overdrawn CHECK ((NOT (system AND (code ~~ 'holding:%'::text) AND (balance_minor < 0)))),
    CONSTRAINT system_accounts_are_always_open CHECK (((NOT system) OR ((status = 'active'::text) AND (overdraft_limit_minor IS NULL))))
)
WITH (fillfactor='70');

CREATE FUNCTION holdbook.lock_accounts(codes text[], first_use json) RETURNS SETOF holdbook.accounts
    LANGUAGE plpgsql
    AS $$
begin
  -- Without the test, every attempt would use up an account number.
  insert into holdbook.accounts (id, code, type, currency, memo, system)
  select id, code, type, currency, memo, system from json_populate_recordset(null::holdbook.accounts, first_use) as wanted
  where (select true from holdbook.accounts where code = wanted.code) is null order by code
  on conflict (code) do nothing;
  return query select * from holdbook.accounts where code = any(codes) order by id for no key update;
end $$;

CREATE FUNCTION holdbook.note_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into holdbook.unsequenced (event_id) select id from added order by sequence, id;
  return null;
end $$;

CREATE FUNCTION holdbook.note_feed_types() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  insert into holdbook.feed_types select type, position
  from added cross join lateral (select type from holdbook.events where id = event_id limit 1) as event;
  return null;
end $$;

CREATE FUNCTION holdbook.note_journals() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into holdbook.unsequenced (journal_ids) select array_agg(id) from added having count(*) > 0;
  return null;
end $$;

CREATE FUNCTION holdbook.note_touched() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into holdbook.touched select distinct account_id from added;
  return null;
end $$;

CREATE FUNCTION holdbook.open_batch(ids text[], scopes text[], keys text[], known text) RETURNS TABLE(now timestamp with time zone, answers json, auth holdbook.authorizations)
    LANGUAGE plpgsql
    AS $$
declare
  locked holdbook.authorizations[];
begin
  -- A process that freezes while it holds a hot account must not stop the others for long. Plans are cached, so
  -- sequential scans are off: one chosen while the tables are small would be kept.
  perform set_config('idle_in_transaction_session_timeout', '5s', true), set_config('enable_seqscan', 'off', true),
    set_config('jit', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true);
  locked := array(select a from holdbook.authorizations as a where id = any(ids) order by id for no key update);
  -- After the lock, so that nothing is posted once such a migration has committed.
  if exists (select from holdbook.applied_migrations where name > known and stops_older) then
    raise 'A migration from a newer Holdbook forbids older ones to post. Upgrade this one.';
  end if;
  return query select clock_timestamp(), coalesce(json_agg(answer), '[]'), null::holdbook.authorizations
    from unnest(scopes, keys) as wanted (scope, key) cross join lateral (
      select scope, key, fingerprint, outcome from holdbook.answers where scope = wanted.scope and key = wanted.key limit 1
    ) as answer;
  return query select null::timestamptz, null::json, a from unnest(locked) as a;
end $$;

CREATE FUNCTION holdbook.open_from() RETURNS timestamp with time zone
    LANGUAGE plpgsql
    AS $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('holdbook'), hashtext('period lock'));
  return (select open_from from holdbook.period_locks order by number desc limit 1);
end $$;

CREATE FUNCTION holdbook.part_figures(status text, settlement jsonb, evidence jsonb, settled_by uuid, reversal_settled_by uuid) RETURNS TABLE(currency text, amount_minor bigint)
    LANGUAGE sql IMMUTABLE
    AS $$
  select figures ->> 'currency', ((figures ->> 'grossMinor')::bigint - (figures ->> 'feeMinor')::bigint) * sign
  from (select nullif(evidence -> 'returned', 'null') as returned) as back, lateral (values
    (settlement, 1, settled_by is null),
    (coalesce(returned, settlement), case when returned is null then -1 else 1 end, status = 'failed' and reversal_settled_by is null)
  ) as way (figures, sign, unreported) where settlement is not null and unreported
$$;

CREATE FUNCTION holdbook.partition_rollups(unit text, keep_from timestamp with time zone, width bigint) RETURNS void
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO ''
    AS $$
  select holdbook.partition_rollups(unit, keep_from, keep_from, width)
$$;

CREATE FUNCTION holdbook.partition_rollups(unit text, keep_from timestamp with time zone, make_from timestamp with time zone, width bigint) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO ''
    AS $_$
declare
  parent text := 'rollups_' || unit;
  old text;
begin
  if to_regclass(format('holdbook.%I', parent)) is null then
    execute format('create table holdbook.%I partition of holdbook.rollups for values in (%L) partition by range (start)', parent, unit);
  end if;
  for slot in floor(extract(epoch from make_from) / width) .. floor(extract(epoch from now() + interval '6 hours') / width) loop
    continue when to_regclass(format('holdbook.%I', parent || '_' || slot)) is not null;
    execute format('create table holdbook.%I partition of holdbook.%I for values from (%L) to (%L)',
      parent || '_' || slot, parent, to_timestamp(slot * width), to_timestamp((slot + 1) * width));
  end loop;
  for old in
    select relname from pg_catalog.pg_inherits join pg_catalog.pg_class on oid = inhrelid
    where inhparent = format('holdbook.%I', parent)::regclass
      and substring(relname from '-?\d+$')::bigint < floor(extract(epoch from keep_from) / width)
  loop
    execute format('drop table holdbook.%I', old);
  end loop;
end $_$;

CREATE FUNCTION holdbook.period_after(unit text, start timestamp with time zone, zone text) RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
  select holdbook.period_start(unit, start + case unit
    when 'second' then interval '1 second' when 'minute' then interval '1 minute' when 'hour' then interval '1 hour'
    when 'day' then interval '36 hours' when 'week' then interval '200 hours' when 'month' then interval '1000 hours'
    else interval '9000 hours' end, zone)
$$;

CREATE FUNCTION holdbook.period_start(unit text, moment timestamp with time zone, zone text) RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
  select case when unit in ('second', 'minute') then date_trunc(unit, moment, 'UTC')
    when unit = 'hour' then date_bin('1 hour', moment, holdbook.calendar_start('day', moment, zone))
    else holdbook.calendar_start(unit, moment, zone) end
$$;

CREATE FUNCTION holdbook.reject_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception '% of holdbook.% is not allowed: the ledger is append-only', tg_op, tg_table_name
    using errcode = 'HB001', hint = 'Post a new journal to correct an old one.';
end $$;

CREATE FUNCTION holdbook.reject_older_release() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise 'A newer Holdbook has booked this pending refund. Only that one can book its outcome.';
end $$;

CREATE FUNCTION holdbook.require_owner() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  if not pg_has_role((select relowner from pg_catalog.pg_class where oid = tg_relid), 'member') then
    raise insufficient_privilege using message = 'permission denied: only the owner records migrations.';
  end if;
  return null;
end $$;

CREATE FUNCTION holdbook.sequence_at(account holdbook.accounts, moment timestamp with time zone) RETURNS bigint
    LANGUAGE plpgsql STABLE
    AS $$
declare
  low bigint := 0;
  high bigint := account.version;
  middle bigint;
begin
  if moment is null or moment >= account.last_recorded_at then return high; end if;
  while low < high loop
    middle := (low + high + 1) / 2;
    if (select recorded_at from holdbook.entries where account_id = account.id and sequence = middle) <= moment
      then low := middle;
      else high := middle - 1;
    end if;
  end loop;
  return low;
end $$;

CREATE FUNCTION holdbook.sequence_events() RETURNS bigint
    LANGUAGE plpgsql
    SET jit TO 'off'
    AS $$
declare
  head bigint;
  taken record;
  positions bigint[] := '{}';
  ids uuid[] := '{}';
begin
  if exists (select from holdbook.unsequenced) then
    perform pg_advisory_xact_lock(hashtext('holdbook.feed'));
    head := holdbook.feed_head();
    for taken in with gone as (delete from holdbook.unsequenced returning *) select * from gone order by arrival loop
      if taken.event_id is null then
        insert into holdbook.journal_feed (after, last, journal_ids)
        values (head, head + cardinality(taken.journal_ids), taken.journal_ids) returning last into head;
      else
        head := (head / 1000000 + 1) * 1000000;
        positions := array_append(positions, head / 1000000);
        ids := array_append(ids, taken.event_id);
      end if;
    end loop;
    insert into holdbook.feed (position, event_id) select * from unnest(positions, ids);
  end if;
  return holdbook.feed_head() / 1000000;
end $$;

CREATE FUNCTION holdbook.standing_at(account holdbook.accounts, moment timestamp with time zone, known bigint, budget bigint DEFAULT NULL::bigint) RETURNS TABLE(balance_minor numeric, entry_count bigint, last_sequence bigint)
    LANGUAGE sql STABLE ROWS 1
    AS $$
  select
    case when budget is null or late.seen < budget then
      coalesce((select balance_after_minor from holdbook.entries where account_id = account.id and sequence = recorded), 0)
        + case when account.type in ('asset', 'expense') then late.debit else -late.debit end
    end,
    recorded + late.count,
    coalesce(late.last, recorded)
  from (select least(known, holdbook.sequence_at(account, moment)) as recorded offset 0) as prefix
  cross join lateral (
    select count(*) as seen, count(*) filter (where effective_at <= moment) as count,
      coalesce(sum(amount_minor) filter (where effective_at <= moment), 0) as debit,
      max(sequence) filter (where effective_at <= moment) as last
    from (
      select sequence, effective_at, amount_minor from holdbook.entries
      where account_id = account.id and sequence > recorded and sequence <= known and effective_at < recorded_at
      order by sequence limit budget
    ) as since
  ) as late
$$;

CREATE FUNCTION holdbook.start_of(width integer, moment timestamp with time zone) RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    RETURN to_timestamp(((floor((EXTRACT(epoch FROM moment) / (width)::numeric)) * (width)::numeric))::double precision);

CREATE FUNCTION holdbook.stop_older_releases() RETURNS void
    LANGUAGE sql
    AS $$
  lock holdbook.authorizations;
  update holdbook.applied_migrations set stops_older = true where name = (select max(name) from holdbook.applied_migrations)
$$;

CREATE FUNCTION holdbook.sum_captures_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, -1 as sign from removed) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_captures_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_captures_update() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added union all select *, -1 from removed) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_disputes_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, -1 as sign from removed) as changed, holdbook.dispute_figures(movements) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_disputes_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added) as changed, holdbook.dispute_figures(movements) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_disputes_update() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added union all select *, -1 from removed) as changed, holdbook.dispute_figures(movements) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_refunds_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, -1 as sign from removed) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_refunds_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_refunds_update() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (select *, 1 as sign from added union all select *, -1 from removed) as changed, holdbook.part_figures(status, settlement, evidence, settled_by, reversal_settled_by) as figures where figures.amount_minor <> 0 group by 2, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_report_lines_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
      select 'lines' as subject, holdbook.start_of(900, occurred_at) as start, figure as kind, processor || ':' || currency as detail,
        sum(amount_minor * sign) as amount_minor, sum(sign) as count
      from (select *, -1 as sign from removed) as changed, holdbook.line_figures(kind, status, counted, gross_minor, net_minor, breakdown) group by 2, 3, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_report_lines_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
      select 'lines' as subject, holdbook.start_of(900, occurred_at) as start, figure as kind, processor || ':' || currency as detail,
        sum(amount_minor * sign) as amount_minor, sum(sign) as count
      from (select *, 1 as sign from added) as changed, holdbook.line_figures(kind, status, counted, gross_minor, net_minor, breakdown) group by 2, 3, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.sum_report_lines_update() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
        begin
          insert into holdbook.unsummed select * from (
      select 'lines' as subject, holdbook.start_of(900, occurred_at) as start, figure as kind, processor || ':' || currency as detail,
        sum(amount_minor * sign) as amount_minor, sum(sign) as count
      from (select *, 1 as sign from added union all select *, -1 from removed) as changed, holdbook.line_figures(kind, status, counted, gross_minor, net_minor, breakdown) group by 2, 3, 4 ) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $$;

CREATE FUNCTION holdbook.take_request(names text[], gaps double precision[], slack double precision) RETURNS double precision
    LANGUAGE plpgsql
    AS $$
declare
  owed float8;
begin
  insert into holdbook.request_budgets select unnest(names), clock_timestamp() on conflict do nothing;
  select extract(epoch from max(free_at) - clock_timestamp()) into owed
  from (select free_at from holdbook.request_budgets where name = any(names) order by name for update) as locked;
  -- More than ten seconds can only be a clock that was set back.
  if owed > slack and owed < 10 then return owed - slack; end if;
  update holdbook.request_budgets
  set free_at = greatest(clock_timestamp(), case when owed < 10 then free_at end) + gap * interval '1 second'
  from unnest(names, gaps) as cost (budget, gap) where name = budget;
  return 0;
end $$;

ALTER TABLE holdbook.accounts ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME holdbook.accounts_number_seq
    START WITH 1000000001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE holdbook.alerts (
    id uuid NOT NULL,
    kind text NOT NULL,
    subject text NOT NULL,
    message text NOT NULL,
    authorization_id text,
    account text,
    created_at timestamp with time zone NOT NULL,
    acknowledgement jsonb
);

CREATE TABLE holdbook.anomalies (
    id uuid NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    severity text NOT NULL,
    score smallint NOT NULL,
    combined_score smallint NOT NULL,
    evidence text NOT NULL,
    count integer NOT NULL,
    authorization_id text COLLATE pg_catalog."C",
    journal_id uuid,
    status text NOT NULL,
    resolution jsonb,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    CONSTRAINT anomalies_combined_score_check CHECK (((combined_score >= 0) AND (combined_score <= 100))),
    CONSTRAINT anomalies_score_check CHECK (((score >= 0) AND (score <= 100))),
    CONSTRAINT anomalies_severity_check CHECK ((severity = ANY (ARRAY['low'::text, 'medium'::text, 'high'::text, 'critical'::text]))),
    CONSTRAINT anomalies_status_check CHECK ((status = ANY (ARRAY['open'::text, 'resolved'::text, 'false_positive'::text])))
);

CREATE TABLE holdbook.anomaly_payments (
    anomaly_id uuid NOT NULL,
    authorization_id text NOT NULL COLLATE pg_catalog."C"
);

CREATE TABLE holdbook.answers (
    scope text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    outcome jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE holdbook.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    scope jsonb,
    CONSTRAINT api_keys_role_check CHECK ((role = ANY (ARRAY['checkout'::text, 'auditor'::text, 'operator'::text, 'admin'::text])))
);

CREATE TABLE holdbook.applied_migrations (
    name text NOT NULL,
    checksum text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL,
    stops_older boolean DEFAULT false NOT NULL
);

CREATE TABLE holdbook.captures (
    id uuid NOT NULL,
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    amount_minor bigint NOT NULL,
    final boolean NOT NULL,
    shares jsonb NOT NULL,
    settlement jsonb,
    processor_reference text,
    reason text,
    journal_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    settled_by uuid,
    reversal_settled_by uuid,
    evidence jsonb,
    CONSTRAINT captures_amount_minor_check CHECK ((amount_minor > 0)),
    CONSTRAINT captures_status_check CHECK ((status = ANY (ARRAY['succeeded'::text, 'failed'::text])))
);

CREATE TABLE holdbook.closed_days (
    date date NOT NULL,
    time_zone text NOT NULL,
    as_of timestamp with time zone NOT NULL,
    known_at timestamp with time zone NOT NULL,
    digest text NOT NULL
);

CREATE TABLE holdbook.destinations (
    name text NOT NULL,
    "position" bigint NOT NULL,
    failing_since timestamp with time zone,
    millionths integer DEFAULT 0 NOT NULL
);

CREATE TABLE holdbook.differences (
    account text NOT NULL
);

CREATE TABLE holdbook.disputes (
    id uuid NOT NULL,
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    amount_minor bigint NOT NULL,
    movements jsonb NOT NULL,
    processor_reference text NOT NULL,
    reason text,
    created_at timestamp with time zone NOT NULL,
    evidence jsonb,
    shares jsonb,
    due_by timestamp with time zone
);

CREATE TABLE holdbook.entries (
    account_id uuid NOT NULL,
    sequence bigint NOT NULL,
    journal_id uuid NOT NULL,
    amount_minor bigint NOT NULL,
    balance_after_minor bigint NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    "position" smallint NOT NULL,
    hash bytea NOT NULL,
    CONSTRAINT entries_amount_minor_check CHECK ((amount_minor <> 0)),
    CONSTRAINT entries_position_check CHECK (("position" >= 0)),
    CONSTRAINT entries_sequence_check CHECK ((sequence >= 1))
);

CREATE TABLE holdbook.events (
    id uuid NOT NULL,
    type text NOT NULL,
    authorization_id text COLLATE pg_catalog."C",
    sequence integer,
    data jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    key_name text,
    ip text,
    user_agent text,
    request_id text,
    workflow_id text
);

CREATE TABLE holdbook.exceptions (
    id uuid NOT NULL,
    processor text NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    message text NOT NULL,
    subject text,
    line_id uuid,
    reconciliation_id uuid,
    authorization_id text COLLATE pg_catalog."C",
    legs jsonb NOT NULL,
    journal_id uuid,
    resolution jsonb,
    created_at timestamp with time zone NOT NULL,
    state text,
    fingerprint text,
    CONSTRAINT exceptions_state_check CHECK ((state = ANY (ARRAY['standing'::text, 'lapsed'::text, 'withdrawn'::text]))),
    CONSTRAINT exceptions_status_check CHECK ((status = ANY (ARRAY['open'::text, 'resolved'::text, 'dismissed'::text])))
);

CREATE TABLE holdbook.feed (
    "position" bigint NOT NULL,
    event_id uuid NOT NULL
);

CREATE TABLE holdbook.feed_types (
    type text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL
);

CREATE TABLE holdbook.fetched_pages (
    processor text NOT NULL,
    number integer NOT NULL,
    since timestamp with time zone NOT NULL,
    started_at timestamp with time zone NOT NULL,
    next text,
    lines text NOT NULL
);

CREATE TABLE holdbook.journal_feed (
    after bigint NOT NULL,
    last bigint NOT NULL,
    journal_ids uuid[] NOT NULL
);
ALTER TABLE ONLY holdbook.journal_feed ALTER COLUMN journal_ids SET STORAGE EXTERNAL;

CREATE TABLE holdbook.journals (
    id uuid NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    entry_count smallint NOT NULL,
    manual boolean NOT NULL,
    kind text NOT NULL,
    description text,
    reference text,
    authorization_id text COLLATE pg_catalog."C",
    reverses uuid,
    metadata jsonb NOT NULL,
    key_name text,
    ip text,
    user_agent text,
    request_id text,
    workflow_id text,
    CONSTRAINT journals_entry_count_check CHECK ((entry_count >= 2)),
    CONSTRAINT journals_never_take_effect_later CHECK ((effective_at <= recorded_at))
);

CREATE VIEW holdbook.migrations AS
 SELECT applied_migrations.name,
    applied_migrations.checksum,
    applied_migrations.applied_at
   FROM holdbook.applied_migrations
  WHERE ((applied_migrations.name < '0010'::text) OR applied_migrations.stops_older);

CREATE TABLE holdbook.payouts (
    processor text NOT NULL,
    reference text NOT NULL,
    failed boolean NOT NULL,
    aliases text[] NOT NULL,
    currency text NOT NULL,
    amount_minor bigint NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE holdbook.period_locks (
    number integer NOT NULL,
    through date,
    open_from timestamp with time zone,
    changed_at timestamp with time zone NOT NULL,
    actor jsonb NOT NULL,
    CONSTRAINT period_locks_check CHECK ((open_from <= changed_at))
);

CREATE TABLE holdbook.processors (
    name text NOT NULL,
    known_at timestamp with time zone NOT NULL
);

CREATE TABLE holdbook.progress (
    account_id uuid NOT NULL,
    version bigint NOT NULL,
    checked bigint DEFAULT 0 NOT NULL,
    rolled bigint DEFAULT 0 NOT NULL,
    summed bigint DEFAULT 0 NOT NULL
);

CREATE TABLE holdbook.reconciliations (
    id uuid NOT NULL,
    processor text NOT NULL,
    format text NOT NULL,
    source text NOT NULL,
    fingerprint text,
    line_count integer NOT NULL,
    new_count integer NOT NULL,
    result jsonb,
    actor jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    completed_at timestamp with time zone,
    file_hash text,
    reading text,
    replaces uuid,
    withdrawal jsonb,
    taken_back_at timestamp with time zone,
    remarks jsonb
);

CREATE TABLE holdbook.refunds (
    id uuid NOT NULL,
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    amount_minor bigint NOT NULL,
    shares jsonb NOT NULL,
    settlement jsonb,
    processor_reference text,
    reason text,
    journal_id uuid,
    created_at timestamp with time zone NOT NULL,
    settled_by uuid,
    reversal_settled_by uuid,
    evidence jsonb,
    terms jsonb,
    CONSTRAINT refunds_amount_minor_check CHECK ((amount_minor > 0)),
    CONSTRAINT refunds_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'succeeded'::text, 'failed'::text])))
);

CREATE TABLE holdbook.report_lines (
    id uuid NOT NULL,
    processor text NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    reconciliation_id uuid NOT NULL,
    line integer NOT NULL,
    kind text NOT NULL,
    type text NOT NULL,
    reversal boolean NOT NULL,
    transaction_id text,
    payment text,
    part text,
    currency text NOT NULL,
    gross_minor bigint NOT NULL,
    fee_minor bigint NOT NULL,
    net_minor bigint NOT NULL,
    paid jsonb,
    breakdown jsonb,
    batch text,
    description text,
    occurred_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    authorization_id text COLLATE pg_catalog."C",
    written text COLLATE pg_catalog."C",
    withdrawn boolean,
    due boolean,
    followed jsonb,
    counted boolean,
    before_books boolean,
    alias text,
    written_on date,
    named_later boolean,
    paid_out_at timestamp with time zone,
    implied boolean,
    CONSTRAINT report_lines_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'matched'::text, 'booked'::text, 'exception'::text])))
);

CREATE UNLOGGED TABLE holdbook.request_budgets (
    name text NOT NULL,
    free_at timestamp with time zone NOT NULL
);

CREATE TABLE holdbook.risk_labels (
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    fraud boolean NOT NULL,
    mark jsonb,
    charged_back_at timestamp with time zone,
    known_at timestamp with time zone NOT NULL,
    paid_at timestamp with time zone NOT NULL
);

CREATE TABLE holdbook.risk_models (
    version integer NOT NULL,
    id uuid NOT NULL,
    feature_version smallint NOT NULL,
    facts jsonb NOT NULL,
    levels jsonb NOT NULL,
    trees json NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE holdbook.risk_profiles (
    account text NOT NULL COLLATE pg_catalog."C",
    profile jsonb DEFAULT '{}'::jsonb NOT NULL
)
WITH (fillfactor='70');

CREATE TABLE holdbook.risk_samples (
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    paid_at timestamp with time zone NOT NULL,
    currency text NOT NULL,
    feature_version smallint NOT NULL,
    features bytea NOT NULL,
    model_version integer,
    score double precision
);

CREATE TABLE holdbook.rollup_horizons (
    unit text NOT NULL,
    horizon timestamp with time zone NOT NULL,
    time_zone text NOT NULL
);

CREATE TABLE holdbook.rollups (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY LIST (unit);

CREATE TABLE holdbook.rollups_day (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_day_55 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_day_56 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_day_57 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_hour (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_hour_692 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_hour_693 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_minute (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_minute_20809 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_minute_20810 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_month (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_month_12 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_month_13 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_month_14 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_second_499445 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499446 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499447 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499448 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499449 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499450 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499451 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_second_499452 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_week (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_week_12 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_week_13 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_week_14 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_year (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
)
PARTITION BY RANGE (start);

CREATE TABLE holdbook.rollups_year_12 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_year_13 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.rollups_year_14 (
    account_id uuid NOT NULL,
    unit text NOT NULL,
    start timestamp with time zone NOT NULL,
    count bigint NOT NULL,
    net numeric NOT NULL,
    low numeric NOT NULL,
    high numeric NOT NULL,
    total numeric NOT NULL,
    squares numeric NOT NULL,
    samples numeric[] NOT NULL
);

CREATE TABLE holdbook.runs (
    id text NOT NULL,
    job text NOT NULL,
    date date,
    scheduled boolean NOT NULL,
    result jsonb NOT NULL,
    finished_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);

CREATE TABLE holdbook.sightings (
    line_id uuid NOT NULL,
    reconciliation_id uuid NOT NULL,
    reading jsonb
);

CREATE TABLE holdbook.snapshots (
    account_id uuid NOT NULL,
    kind text NOT NULL,
    as_of timestamp with time zone NOT NULL,
    known_sequence bigint NOT NULL,
    balance_minor numeric NOT NULL,
    held_minor numeric NOT NULL,
    last_sequence bigint NOT NULL,
    entry_count bigint NOT NULL,
    net_change_minor numeric NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT snapshots_kind_check CHECK ((kind = ANY (ARRAY['hourly'::text, 'daily'::text, 'end_of_day'::text, 'manual'::text])))
);

CREATE TABLE holdbook.sums (
    subject text NOT NULL COLLATE pg_catalog."C",
    width integer NOT NULL,
    start timestamp with time zone NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    detail text NOT NULL COLLATE pg_catalog."C",
    amount_minor numeric NOT NULL,
    count bigint NOT NULL
);

CREATE VIEW holdbook.sums_afresh AS
 SELECT summed.subject,
    summed.start,
    summed.kind,
    summed.detail,
    summed.amount_minor,
    summed.count
   FROM ( SELECT 'awaited'::text AS subject,
            holdbook.start_of(900, changed.created_at) AS start,
            'net'::text AS kind,
            ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency) AS detail,
            sum((figures.amount_minor * changed.sign)) AS amount_minor,
            sum(changed.sign) AS count
           FROM ( SELECT captures.id,
                    captures.authorization_id,
                    captures.status,
                    captures.amount_minor,
                    captures.final,
                    captures.shares,
                    captures.settlement,
                    captures.processor_reference,
                    captures.reason,
                    captures.journal_id,
                    captures.created_at,
                    captures.settled_by,
                    captures.reversal_settled_by,
                    captures.evidence,
                    1 AS sign
                   FROM holdbook.captures) changed,
            LATERAL holdbook.part_figures(changed.status, changed.settlement, changed.evidence, changed.settled_by, changed.reversal_settled_by) figures(currency, amount_minor)
          WHERE (figures.amount_minor <> 0)
          GROUP BY (holdbook.start_of(900, changed.created_at)), ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency)
        UNION ALL
         SELECT 'awaited'::text AS subject,
            holdbook.start_of(900, changed.created_at) AS start,
            'net'::text AS kind,
            ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency) AS detail,
            sum((figures.amount_minor * changed.sign)) AS amount_minor,
            sum(changed.sign) AS count
           FROM ( SELECT refunds.id,
                    refunds.authorization_id,
                    refunds.status,
                    refunds.amount_minor,
                    refunds.shares,
                    refunds.settlement,
                    refunds.processor_reference,
                    refunds.reason,
                    refunds.journal_id,
                    refunds.created_at,
                    refunds.settled_by,
                    refunds.reversal_settled_by,
                    refunds.evidence,
                    refunds.terms,
                    1 AS sign
                   FROM holdbook.refunds) changed,
            LATERAL holdbook.part_figures(changed.status, changed.settlement, changed.evidence, changed.settled_by, changed.reversal_settled_by) figures(currency, amount_minor)
          WHERE (figures.amount_minor <> 0)
          GROUP BY (holdbook.start_of(900, changed.created_at)), ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency)
        UNION ALL
         SELECT 'awaited'::text AS subject,
            holdbook.start_of(900, changed.created_at) AS start,
            'net'::text AS kind,
            ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency) AS detail,
            sum((figures.amount_minor * changed.sign)) AS amount_minor,
            sum(changed.sign) AS count
           FROM ( SELECT disputes.id,
                    disputes.authorization_id,
                    disputes.status,
                    disputes.amount_minor,
                    disputes.movements,
                    disputes.processor_reference,
                    disputes.reason,
                    disputes.created_at,
                    disputes.evidence,
                    disputes.shares,
                    disputes.due_by,
                    1 AS sign
                   FROM holdbook.disputes) changed,
            LATERAL holdbook.dispute_figures(changed.movements) figures(currency, amount_minor)
          WHERE (figures.amount_minor <> 0)
          GROUP BY (holdbook.start_of(900, changed.created_at)), ((( SELECT authorizations.processor
                   FROM holdbook.authorizations
                  WHERE (authorizations.id = changed.authorization_id)) || ':'::text) || figures.currency)
        UNION ALL
         SELECT 'lines'::text AS subject,
            holdbook.start_of(900, changed.occurred_at) AS start,
            line_figures.figure AS kind,
            ((changed.processor || ':'::text) || changed.currency) AS detail,
            sum((line_figures.amount_minor * changed.sign)) AS amount_minor,
            sum(changed.sign) AS count
           FROM ( SELECT report_lines.id,
                    report_lines.processor,
                    report_lines.key,
                    report_lines.reconciliation_id,
                    report_lines.line,
                    report_lines.kind,
                    report_lines.type,
                    report_lines.reversal,
                    report_lines.transaction_id,
                    report_lines.payment,
                    report_lines.part,
                    report_lines.currency,
                    report_lines.gross_minor,
                    report_lines.fee_minor,
                    report_lines.net_minor,
                    report_lines.paid,
                    report_lines.breakdown,
                    report_lines.batch,
                    report_lines.description,
                    report_lines.occurred_at,
                    report_lines.status,
                    report_lines.authorization_id,
                    report_lines.written,
                    report_lines.withdrawn,
                    report_lines.due,
                    report_lines.followed,
                    report_lines.counted,
                    report_lines.before_books,
                    report_lines.alias,
                    report_lines.written_on,
                    report_lines.named_later,
                    report_lines.paid_out_at,
                    report_lines.implied,
                    1 AS sign
                   FROM holdbook.report_lines) changed,
            LATERAL holdbook.line_figures(changed.kind, changed.status, changed.counted, changed.gross_minor, changed.net_minor, changed.breakdown) line_figures(figure, amount_minor)
          GROUP BY (holdbook.start_of(900, changed.occurred_at)), line_figures.figure, ((changed.processor || ':'::text) || changed.currency)) summed
  WHERE (summed.detail IS NOT NULL);

CREATE TABLE holdbook.touched (
    account_id uuid NOT NULL
);

CREATE TABLE holdbook.unsequenced (
    arrival bigint NOT NULL,
    event_id uuid,
    journal_ids uuid[]
);
ALTER TABLE ONLY holdbook.unsequenced ALTER COLUMN journal_ids SET STORAGE EXTERNAL;

ALTER TABLE holdbook.unsequenced ALTER COLUMN arrival ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME holdbook.unsequenced_arrival_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE holdbook.unsummed (
    subject text NOT NULL COLLATE pg_catalog."C",
    start timestamp with time zone NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    detail text NOT NULL COLLATE pg_catalog."C",
    amount_minor numeric NOT NULL,
    count bigint NOT NULL
);

CREATE TABLE holdbook.webhooks (
    processor text NOT NULL,
    id text NOT NULL,
    type text NOT NULL,
    payment text NOT NULL,
    payload text NOT NULL,
    status text DEFAULT 'received'::text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT webhooks_status_check CHECK ((status = ANY (ARRAY['received'::text, 'waiting'::text, 'applied'::text, 'unreadable'::text])))
);

CREATE TABLE holdbook_sandbox.attempts (
    key text NOT NULL,
    count integer NOT NULL
);

CREATE TABLE holdbook_sandbox.operations (
    key text NOT NULL,
    id text NOT NULL,
    processor text NOT NULL,
    payment text NOT NULL,
    type text NOT NULL,
    subject text,
    currency text NOT NULL,
    amount_minor bigint NOT NULL,
    gross_minor bigint NOT NULL,
    fee_minor bigint NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_day FOR VALUES IN ('day');

ALTER TABLE ONLY holdbook.rollups_day ATTACH PARTITION holdbook.rollups_day_55 FOR VALUES FROM ('2024-12-18 00:00:00+00') TO ('2025-12-18 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_day ATTACH PARTITION holdbook.rollups_day_56 FOR VALUES FROM ('2025-12-18 00:00:00+00') TO ('2026-12-18 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_day ATTACH PARTITION holdbook.rollups_day_57 FOR VALUES FROM ('2026-12-18 00:00:00+00') TO ('2027-12-18 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_hour FOR VALUES IN ('hour');

ALTER TABLE ONLY holdbook.rollups_hour ATTACH PARTITION holdbook.rollups_hour_692 FOR VALUES FROM ('2026-11-03 00:00:00+00') TO ('2026-12-03 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_hour ATTACH PARTITION holdbook.rollups_hour_693 FOR VALUES FROM ('2026-12-03 00:00:00+00') TO ('2027-01-02 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_minute FOR VALUES IN ('minute');

ALTER TABLE ONLY holdbook.rollups_minute ATTACH PARTITION holdbook.rollups_minute_20809 FOR VALUES FROM ('2026-12-22 00:00:00+00') TO ('2026-12-23 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_minute ATTACH PARTITION holdbook.rollups_minute_20810 FOR VALUES FROM ('2026-12-23 00:00:00+00') TO ('2026-12-24 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_month FOR VALUES IN ('month');

ALTER TABLE ONLY holdbook.rollups_month ATTACH PARTITION holdbook.rollups_month_12 FOR VALUES FROM ('2018-01-01 00:00:00+00') TO ('2022-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_month ATTACH PARTITION holdbook.rollups_month_13 FOR VALUES FROM ('2022-01-01 00:00:00+00') TO ('2026-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_month ATTACH PARTITION holdbook.rollups_month_14 FOR VALUES FROM ('2026-01-01 00:00:00+00') TO ('2030-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_second FOR VALUES IN ('second');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499445 FOR VALUES FROM ('2026-12-23 05:00:00+00') TO ('2026-12-23 06:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499446 FOR VALUES FROM ('2026-12-23 06:00:00+00') TO ('2026-12-23 07:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499447 FOR VALUES FROM ('2026-12-23 07:00:00+00') TO ('2026-12-23 08:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499448 FOR VALUES FROM ('2026-12-23 08:00:00+00') TO ('2026-12-23 09:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499449 FOR VALUES FROM ('2026-12-23 09:00:00+00') TO ('2026-12-23 10:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499450 FOR VALUES FROM ('2026-12-23 10:00:00+00') TO ('2026-12-23 11:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499451 FOR VALUES FROM ('2026-12-23 11:00:00+00') TO ('2026-12-23 12:00:00+00');

ALTER TABLE ONLY holdbook.rollups_second ATTACH PARTITION holdbook.rollups_second_499452 FOR VALUES FROM ('2026-12-23 12:00:00+00') TO ('2026-12-23 13:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_week FOR VALUES IN ('week');

ALTER TABLE ONLY holdbook.rollups_week ATTACH PARTITION holdbook.rollups_week_12 FOR VALUES FROM ('2018-01-01 00:00:00+00') TO ('2022-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_week ATTACH PARTITION holdbook.rollups_week_13 FOR VALUES FROM ('2022-01-01 00:00:00+00') TO ('2026-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_week ATTACH PARTITION holdbook.rollups_week_14 FOR VALUES FROM ('2026-01-01 00:00:00+00') TO ('2030-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups ATTACH PARTITION holdbook.rollups_year FOR VALUES IN ('year');

ALTER TABLE ONLY holdbook.rollups_year ATTACH PARTITION holdbook.rollups_year_12 FOR VALUES FROM ('2018-01-01 00:00:00+00') TO ('2022-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_year ATTACH PARTITION holdbook.rollups_year_13 FOR VALUES FROM ('2022-01-01 00:00:00+00') TO ('2026-01-01 00:00:00+00');

ALTER TABLE ONLY holdbook.rollups_year ATTACH PARTITION holdbook.rollups_year_14 FOR VALUES FROM ('2026-01-01 00:00:00+00') TO ('2030-01-01 00:00:00+00');

INSERT INTO holdbook.accounts (id, number, code, type, currency, memo, system, status, overdraft_limit_minor, balance_minor, version, last_hash, last_recorded_at, created_at, given_name, given_metadata) OVERRIDING SYSTEM VALUE VALUES
	('01a2a1a1-5ad6-73a4-8ad6-7ddfa2ea2a31', 1000000005, 'wallet:frozen', 'liability', 'USD', false, false, 'frozen', 500, 0, 0, NULL, NULL, '2026-12-23 06:40:36.050601+00', NULL, NULL),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 1000000022, 'customer:open-in-part:USD', 'asset', 'USD', true, true, 'active', NULL, 7000, 2, '\x88a1b36eb1c0fc1d1ed6882ebf48937137c1afeb78c690076cbbeeda62fb6b3f', '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.173783+00', NULL, NULL),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 1000000016, 'customer:voided:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\xc4b6af517fbf8d475f90cd397c6326cb5fd9d566d7c92fb0db4b8dd22e7fbc62', '2026-12-23 06:40:36.912963+00', '2026-12-23 06:40:36.870557+00', NULL, NULL),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 1000000029, 'customer:adyen-1:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x27c6bb1511b9d551d80e90058196b32adf9c687b7575afb30f9b1b6686a38a82', '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.063314+00', NULL, NULL),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 1000000004, 'till', 'liability', 'USD', false, false, 'active', 0, 100, 102, '\x4aad05f933d9e3883ab81a425ef07d4ffa15acb9b06d60b1c3b940a7017b2219', '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.042185+00', NULL, NULL),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 1000000017, 'customer:guest:JPY', 'asset', 'JPY', true, true, 'active', NULL, 0, 2, '\x81fd614de6c5ca661061dcc50daa1725567a262a52b874bdccf497baaa579d85', '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:37.000419+00', NULL, NULL),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 1000000018, 'holding:sandbox:JPY', 'liability', 'JPY', true, true, 'active', NULL, 0, 2, '\xd8e07de08184f3e28ba2c989b999ac79eb102b8141bdf325694051c411d94e65', '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:37.000419+00', NULL, NULL),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 1000000008, 'customer:split:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 4, '\x6fb723385507987bb88b2bb0a3b98d38e09e46db5cc2a9d501661186e7d1bfdc', '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.272996+00', NULL, NULL),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 1000000015, 'customer:keyless:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\x72ceadba53c116692741cfed4ccde5e0be2559aa5dfb262ffe8903e54eb25bc0', '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.725656+00', NULL, NULL),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 1000000019, 'customer:slow-refunds:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\xaf4099ce934940b79de819a736451aa36570cd783828859e1b8f7b4691ead92d', '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.486737+00', NULL, NULL),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 1000000002, 'seller:a', 'liability', 'USD', false, false, 'active', 0, 5399, 2, '\xc51a73cee48275963f0604cf8c8738f8a5ab5de4b291b4b874f9a79430cc6c7a', '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.020319+00', NULL, NULL),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 1000000003, 'seller:b', 'liability', 'USD', false, false, 'active', 0, 2901, 3, '\x9bf3b267ec542fdc9c3d2ac88f87a7051920214846c773267c6004d6b9666f7d', '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.033582+00', NULL, NULL),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 1000000028, 'customer:open-stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xb5f5ebd9b843440de583075c8110292ca75553e5379e5290d9f0288a6bd5bc43', '2026-12-23 06:40:40.022971+00', '2026-12-23 06:40:40.021233+00', NULL, NULL),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 1000000020, 'customer:unpaid:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 4, '\xe357b763d46f642662fe1697d0df0dbd820c84dcb5f5b79ef1c16d6404fea79a', '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.788831+00', NULL, NULL),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 1000000001, 'wallet:ann', 'liability', 'USD', false, false, 'active', 0, 46000, 6, '\x50971c97469b54cbe14b31963d38d9b8f6e6281b37e3bdeab01026ba401dbc1c', '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:35.994159+00', NULL, NULL),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 1000000021, 'holding:wallet:USD', 'liability', 'USD', false, true, 'active', NULL, 4000, 5, '\xbef02af72c88387644902621081bc4b9354ab51b6bc75dd1b5b7f8ef3c033d86', '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:38.930378+00', NULL, NULL),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 1000000027, 'customer:guest:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x7dce9a9920a841ca0bd70511a8f835b564a8bbcaa98fb43df96e4f6d710789e0', '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.603056+00', NULL, NULL),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 1000000023, 'customer:stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x710d97b4b5f2e321973fd276a67f96d7aece8a542a684a86ab766a8c17ebeec6', '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.272551+00', NULL, NULL),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 1000000037, 'bank:EUR', 'asset', 'EUR', false, true, 'active', NULL, 134654, 2, '\x4e249a9d68a0f1b9018f90f4186e2de31de81a53f016ff5b049a96b1541dafcf', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:40.32791+00', NULL, NULL),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 1000000033, 'customer:adyen-2:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x8d273d01827b1079e691518709b4771340542efe4b798c10c50f1c2eaf5f5a2f', '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.126537+00', NULL, NULL),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 1000000030, 'holding:adyen:EUR', 'liability', 'EUR', true, true, 'active', NULL, 0, 4, '\x0179b8ba4a261f93efcafe833c6280bb37c93816df4aee63e8c25dc34f06c26b', '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.063314+00', NULL, NULL),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 1000000013, 'revenue:refunds:USD', 'revenue', 'USD', false, true, 'active', NULL, -3720, 14, '\x8e5f75747e339e2129af92245e64a4953ff79b83eae719e48b69469efb1c1aeb', '2026-12-31 23:43:38.597059+00', '2026-12-23 06:40:36.544987+00', NULL, NULL),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 1000000014, 'expense:chargebacks:USD', 'expense', 'USD', false, true, 'active', NULL, 17500, 10, '\xb39c1406750329f12ecf15ef8b622bc8c1e312e35bf90b9c8532c79fcc140b46', '2026-12-31 23:43:38.782727+00', '2026-12-23 06:40:36.606605+00', NULL, NULL),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 1000000007, 'bank:USD', 'asset', 'USD', false, true, 'active', NULL, 105300, 17, '\xec2caf4f6c4310c488338034c907f0d98483fef6e3f3fdd73d0517d6cee0ab3d', '2026-12-31 23:43:39.601381+00', '2026-12-23 06:40:36.100251+00', NULL, NULL),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 1000000026, 'receivable:stripe:USD', 'asset', 'USD', false, true, 'active', NULL, 196033, 24, '\x2dfab6587b2c7449b001bef96f767793be094760f23ec20a72281b0569f70699', '2026-12-31 23:43:39.601381+00', '2026-12-23 06:40:39.315603+00', NULL, NULL),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 1000000006, 'expense:losses', 'expense', 'EUR', false, false, 'active', NULL, -10700, 2, '\xb2d3eb494aff2df482d25effd9100ecc78692d0cadf55d9ea5d8439d079b8377', '2026-12-31 23:43:26.906602+00', '2026-12-23 06:40:36.06091+00', NULL, NULL),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 1000000032, 'revenue:sales:EUR', 'revenue', 'EUR', false, true, 'active', NULL, 198949, 16, '\xf814950fb363332d09ca03cc41ccb6ca2e07cd6201a597354d654d110808d3bb', '2026-12-31 23:43:39.90218+00', '2026-12-23 06:40:40.09159+00', NULL, NULL),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 1000000024, 'holding:stripe:USD', 'liability', 'USD', true, true, 'active', NULL, 20000, 8, '\xf90471a2090526dc663994b92f528c23ae7b014db438ac5bb38c28c68f74ed34', '2026-12-31 23:43:27.195972+00', '2026-12-23 06:40:39.272551+00', NULL, NULL),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 1000000009, 'holding:sandbox:USD', 'liability', 'USD', true, true, 'active', NULL, 57000, 27, '\x2cb9a239f31c84f603fad832ecab290bb0e3bbe2c1402315b4b99473d02da9be', '2026-12-31 23:43:58.485145+00', '2026-12-23 06:40:36.272996+00', NULL, NULL),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 1000000025, 'expense:fees:stripe:USD', 'expense', 'USD', false, true, 'active', NULL, 11027, 8, '\x682116c50365710fa4a158b8e98077ac2b3f1e2ad772f3385a07d7e6f41e5254', '2026-12-31 23:43:27.356928+00', '2026-12-23 06:40:39.315603+00', NULL, NULL),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 1000000011, 'receivable:sandbox:USD', 'asset', 'USD', false, true, 'active', NULL, 48864, 14, '\x44c877304d283157cfe36214fc9f10527f3b739405ef603eb881959e5654a6b9', '2026-12-31 23:43:58.485145+00', '2026-12-23 06:40:36.470562+00', NULL, NULL),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 1000000010, 'expense:fees:sandbox:USD', 'expense', 'USD', false, true, 'active', NULL, 3235, 9, '\x816e6e6846bdd0220eaac3d7b79617bf5be650f9678309eea013d3291e03141c', '2026-12-31 23:43:58.485145+00', '2026-12-23 06:40:36.470562+00', NULL, NULL),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 1000000012, 'revenue:sales:USD', 'revenue', 'USD', false, true, 'active', NULL, 292549, 22, '\xac9a4fbf220ebc0dd6f14b1f974837ed0804c26ab445065ff89bcbde2715277a', '2026-12-31 23:43:58.485145+00', '2026-12-23 06:40:36.470562+00', NULL, NULL),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 1000000031, 'receivable:adyen:EUR', 'asset', 'EUR', false, true, 'active', NULL, 0, 8, '\xa5b4dc65138a103744bf92427bc558918ab59b6075a3863e09e2c6f50f416ea0', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.09159+00', NULL, NULL),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 1000000038, 'expense:fees:adyen:EUR', 'expense', 'EUR', false, true, 'active', NULL, 890, 4, '\x1c971138deb11176528a3b5f2b5c5c8d959e5327709780b53ea20ac3a4cce6ee', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00', NULL, NULL),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 1000000035, 'customer:adyen-3:JPY', 'asset', 'JPY', true, true, 'active', NULL, 0, 2, '\x57869661edd299239a9413fed78e54916206f64e8bfa4edf7e64a7361efa2768', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.222699+00', NULL, NULL),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 1000000036, 'holding:adyen:JPY', 'liability', 'JPY', true, true, 'active', NULL, 0, 2, '\xea95bbe5cb9c6465f3fff1a497bdfd993895b6393a1b2790294dad6bb9e72c8a', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.222699+00', NULL, NULL),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 1000000040, 'fx:JPY', 'equity', 'JPY', false, true, 'active', NULL, -1500, 1, '\x60631a0fff915809af292e7deadfecb850847223d149529cb273494070a38fe6', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00', NULL, NULL),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 1000000039, 'fx:EUR', 'equity', 'EUR', false, true, 'active', NULL, 915, 1, '\x35c61d37c71098874832432354d69953c2a5909d5c1ae1e2c51d85b8b1e63b15', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00', NULL, NULL),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 1000000041, 'revenue:sales:JPY', 'revenue', 'JPY', false, true, 'active', NULL, 1500, 1, '\xce2eccbf815a7ea6e2ed9cc3f2c63bbc5bfa087ebd21619bd7612ec01dde8442', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00', NULL, NULL),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 1000000042, 'suspense:stripe:USD', 'asset', 'USD', false, true, 'active', NULL, -122430, 5, '\x28340f62adc2aec1447c1586a2d6bf442aca7b6ad6a5fe6c2589119edd3d4de5', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.450367+00', NULL, NULL),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 1000000043, 'customer:acquirer-1:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x0374b468e0ff3c86df1ab497e7314062af455d9a8bb8e9928f49e0c385726a88', '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.452978+00', NULL, NULL),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 1000000047, 'customer:acquirer-2:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\xa10e4ceedf6423ef32ba089539e0359c8850cfb2d39adce5e1d5efc9192a6b9f', '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.541335+00', NULL, NULL),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 1000000048, 'customer:acquirer-3:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x3d18069053903a7eb7fb5950742e800d76d9ed6fed6e0ea33d7c94a5ce2b0ef6', '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.624664+00', NULL, NULL),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 1000000051, 'customer:acquirer-early:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x5a91ee778a5c1dd32e79b24be0eba7bc0854934ddba5f292d3ec7a39c1736ef1', '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.940933+00', NULL, NULL),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 1000000049, 'customer:acquirer-unreported:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x65f4c43e267903e01a5d5f687c3f49cce2c0b97f32f41ab559806de4c12cc3b1', '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.699542+00', NULL, NULL),
	('01a2a1a1-d5ea-722c-b446-9bd1e870dc88', 1000000052, 'customer:intent-capture:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xb6a8f7b4d6a1ea07d96c2c45ea93fecd028caf459b212506b0a18b8cfb27ca61', '2026-12-23 06:41:07.563211+00', '2026-12-23 06:41:07.560657+00', NULL, NULL),
	('01a2a1a1-d600-737a-9b7a-d026e7458f27', 1000000053, 'customer:intent-increment:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x232879c0da057b015a6f0d25f2998f029e255ed2411937071f1bd7feb5276e9c', '2026-12-23 06:41:07.585181+00', '2026-12-23 06:41:07.583064+00', NULL, NULL),
	('01a2a1a1-d609-75ad-8fe2-4a6cd044fa39', 1000000055, 'customer:intent-void:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x39ce8fd30c4a33f5387304237297c31d3ac20ff9bbf398c9d9c4110837e86e0c', '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.590731+00', NULL, NULL),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea', 1000000054, 'customer:intent-refund:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x4c8532b8a7eb48e5d6a531abde52942dd5b4d0ffd364a1b6e1962c53bc42fff1', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:07.590731+00', NULL, NULL),
	('01a2a1a1-fc33-75d8-8886-7dc3aa5c0126', 1000000056, 'customer:intent-stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x636660da3ea58efd1ecf2e69fda69fc7c4886e1fd6f746ff38da6c71d7c5e234', '2026-12-23 06:41:17.364568+00', '2026-12-23 06:41:17.361923+00', NULL, NULL),
	('01a2a1a1-fc74-75e4-929a-d58320860af4', 1000000057, 'customer:open:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x6bc76af8a360e12242dc389a5489ef37a79c6edadbf507f3a3ce9269152aa9e5', '2026-12-23 06:41:17.428981+00', '2026-12-23 06:41:17.427151+00', NULL, NULL),
	('01a2a1a1-fca6-7671-aa4f-d3ba9c42442b', 1000000058, 'customer:overdue:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xfaf044b9665d36c7dfedb3b0de009a2eaea518304237d1c3e2a31e7cdee0653f', '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.476664+00', NULL, NULL),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0', 1000000059, 'customer:ended-by-a-line:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\xf528a1bb5e0fef756ef4afe4cb1f3333793c3237d73ece24fe806f50bf05df1d', '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.088005+00', NULL, NULL),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 1000000034, 'revenue:refunds:EUR', 'revenue', 'EUR', false, true, 'active', NULL, -920, 2, '\x3018713a5f2ad4c239fa1ec22957e761278b25cd885490a93f2e32cea5b694c0', '2026-12-31 23:43:38.488565+00', '2026-12-23 06:40:40.189032+00', NULL, NULL),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 1000000060, 'holding:adyen:USD', 'liability', 'USD', true, true, 'active', NULL, 0, 24, '\x8b9e78d44af6d01524e5d741c61e67d597acd842ec5d1632de696fea6d90c95e', '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:22.088005+00', NULL, NULL),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07', 1000000064, 'customer:raised-by-a-line:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\xade111cb6d8603ddca6d2cf9f9a4b6905ba2217d9db02d8c8306193f74331e53', '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.676849+00', NULL, NULL),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 1000000044, 'holding:acquirer:EUR', 'liability', 'EUR', true, true, 'active', NULL, 0, 28, '\x884eeb30f91be9583f4acb9085a9ad9e0682d1b279ade2a846fc4f73f57abb09', '2026-12-31 23:43:39.90218+00', '2026-12-23 06:40:41.452978+00', NULL, NULL),
	('01a2ce7c-9b53-76de-b013-8f086c233821', 1000000063, 'customer:ended-by-a-line-touched:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\x5b89b9f67326da89ba3c9a230622ee58e60192356e85d0dd77a40804ef1c099f', '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.445505+00', NULL, NULL),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 1000000046, 'receivable:acquirer:EUR', 'asset', 'EUR', false, true, 'active', NULL, 65760, 51, '\xf6b5aedeba39ad5266f7be5c4fa4fb263c36283f9b4928049e5e1c423012a893', '2026-12-31 23:43:58.391517+00', '2026-12-23 06:40:41.499859+00', NULL, NULL),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 1000000045, 'expense:fees:acquirer:EUR', 'expense', 'EUR', false, true, 'active', NULL, 3569, 39, '\xfadedea7b4c0264dd1205e5d5d52b3110fbbd12a744ce24e729fdfcc4ca0cc84', '2026-12-31 23:43:58.229961+00', '2026-12-23 06:40:41.499859+00', NULL, NULL),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 1000000061, 'expense:fees:adyen:USD', 'expense', 'USD', false, true, 'active', NULL, 7160, 19, '\xcab1966a2ecaba11a22528056a708e3de7b58608357e5da8f49dbbb880d7ef98', '2026-12-31 23:43:39.371639+00', '2026-12-31 23:43:22.265472+00', NULL, NULL),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 1000000062, 'receivable:adyen:USD', 'asset', 'USD', false, true, 'active', NULL, 80540, 34, '\x21a8ee7e634bfce9e915d902330a87685fbae03690ae25dd867be82f2b3f90b7', '2026-12-31 23:43:39.371639+00', '2026-12-31 23:43:22.265472+00', NULL, NULL),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 1000000050, 'suspense:acquirer:EUR', 'asset', 'EUR', false, true, 'active', NULL, 4771, 20, '\xce26a5f25ef17ab5d790c0685cfa5f604a0d4ee28b4bbf7ed18fa7d8d50021d3', '2026-12-31 23:43:48.215588+00', '2026-12-23 06:40:49.115757+00', NULL, NULL),
	('01a2ce7c-aa33-76e0-922c-844488e960ea', 1000000075, 'customer:disputed-by-a-line-touched:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x0d9c99eb42d24e08835d3f2a575396a92a4320c5145ea7ca616026d1408adbd0', '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.256858+00', NULL, NULL),
	('01a2ce7c-9d29-73e4-a261-70815657e24e', 1000000065, 'customer:raised-by-a-line-touched:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\x1e4a379ab507be4ddf629a93b52991ea7331c3eb17196e46cd6c6cd26fa6e408', '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:22.918188+00', NULL, NULL),
	('01a2ce7c-9e2d-77b8-9c62-8bdd336078a9', 1000000066, 'customer:estimate-overwritten:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x8869f925eef132f73942c290f1658a20645807d86fff93e1b9086f14610be92e', '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.176724+00', NULL, NULL),
	('01a2ce7c-9f70-769e-a245-b607f5d1cd90', 1000000067, 'customer:estimate-overwritten-touched:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\xe84fcca37634e69eb2987c74f1eb4c006a52a809035fc4168d379fde707b14b4', '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.502092+00', NULL, NULL),
	('01a2ce7c-acfa-77a5-b48f-a883f4d57a83', 1000000076, 'customer:booked-by-hand:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\xb86f2c479f9a005c984b96fa98e89fc25cfa1b1812d1cee00bbb5bcd53b34a0f', '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:26.968784+00', NULL, NULL),
	('01a2ce7c-a080-7620-ad46-fcf00a9ff18a', 1000000068, 'customer:refund-failed-by-a-line:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x303a62b4a4c1ae79717db25d8569358a22fe6623b52a7b90916eb2545cbf77b6', '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.773444+00', NULL, NULL),
	('01a2ce7c-a20e-71c2-ad37-d88455707004', 1000000069, 'customer:refund-failed-by-a-line-touched:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x587d3f45bf5013d0eb5754db005670e5e27d9118e6a1d1811a1ace86ab3befc8', '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.171428+00', NULL, NULL),
	('01a2ce7c-ad9b-756a-a3e9-44e2b465405f', 1000000077, 'customer:refund-failed-at-stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x57182d96bdeabb92884eb960fc5e6e714e5174a4352ab9934993d7f4cb2fa274', '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.127055+00', NULL, NULL),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc', 1000000070, 'customer:capture-failed:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 4, '\x367b5ca862e33a157b9c61a609dc918441b1f81c67e42a8b972ef484dc51d573', '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.534635+00', NULL, NULL),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d', 1000000071, 'customer:capture-failed-touched:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 4, '\x4a775ebf99bf541f13ad70cc359d747237a2ae8d97d576b5ec2ef6f891868ad8', '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:24.882728+00', NULL, NULL),
	('01a2ce7c-ded2-7768-bafc-01fea899b86e', 1000000078, 'customer:settled-later:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x94664be3ff92fb9ed7a7d7a9bc7ce87b574b5a924aa24af7d63e2449eed6f954', '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.723303+00', NULL, NULL),
	('01a2ce7c-a637-71c8-a05c-acda170ad87f', 1000000072, 'customer:fee-told-late:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x275007d020a5aad888b6e5a48a946f9694be6416d2036eb471b611b2589077fb', '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.237557+00', NULL, NULL),
	('01a2ce7c-a7af-7179-a282-3fe7755677e8', 1000000073, 'customer:fee-told-late-touched:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\xc6fdbde733c0d64b5e1b7e7ddac31592aa5f5278509024acd11baef7a0ad1fd9', '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.613185+00', NULL, NULL),
	('01a2ce7c-a93e-74b5-b269-a7949347e0c3', 1000000074, 'customer:disputed-by-a-line:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x5a072a224c7fc8ded5d244658a8bb967a80fb999d8986fac2f8c9348b9291c1c', '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.012103+00', NULL, NULL),
	('01a2ce7c-df4b-7594-9bd7-0fbf5b095fad', 1000000079, 'customer:disputed-later:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x3b898e684ebdd39ea903599cd5f1dfc4cabe6477f49aa7c2fce11baaf8273477', '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.849147+00', NULL, NULL),
	('01a2ce7c-dfb3-74ac-b9d5-ee539ed14181', 1000000080, 'expense:chargebacks:EUR', 'expense', 'EUR', false, true, 'active', NULL, 0, 2, '\xc8fe6326d31e1ba7c80d127d39751a65e52ea1ecac429c80a469a64cfe9a4e30', '2026-12-31 23:43:58.391517+00', '2026-12-31 23:43:39.947817+00', NULL, NULL),
	('01a2ce7c-e01a-70a8-a52a-daa43eba7930', 1000000081, 'customer:captured-later:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x0723786949e3847f6c499d30ad33a0665641aaa4fd2830204f15cb160a7647b7', '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:40.035044+00', NULL, NULL);

INSERT INTO holdbook.alerts (id, kind, subject, message, authorization_id, account, created_at, acknowledgement) VALUES
	('01a2a1a1-5d0c-72f4-9095-1ad60c555c59', 'dispute_opened', 'split case-1', 'Authorization split: 20.00 USD is disputed (case-1).', 'split', NULL, '2026-12-23 06:40:36.621149+00', NULL),
	('01a2a1a1-5ddb-7365-acf9-7cdcb5ed0197', 'dispute_opened', 'keyless case-2', 'Authorization keyless: 5.00 USD is disputed (case-2).', 'keyless', NULL, '2026-12-23 06:40:36.828044+00', NULL),
	('01a2a1a1-6553-708d-8d24-f4fb3f24c364', 'refund_failed', 'slow-refunds 01a2a1a1-64ec-738d-b185-416bc09af3ef', 'Authorization slow-refunds: a refund of 20.00 USD failed, so the customer has not been paid back.', 'slow-refunds', NULL, '2026-12-23 06:40:38.740118+00', NULL),
	('01a2a1a1-65dd-7674-b92b-ea657d037367', 'capture_failed', 'unpaid 01a2a1a1-65a4-7629-bf2e-215a785e5206', 'Authorization unpaid: a capture of 100.00 USD failed to settle.', 'unpaid', NULL, '2026-12-23 06:40:38.878305+00', NULL),
	('01a2a1a1-6835-7531-95fa-995d45a24f33', 'dispute_opened', 'stripe dp_56f44b28_a1a5', 'Authorization stripe: 30.00 USD is disputed (dp_56f44b28_a1a5).', 'stripe', NULL, '2026-12-23 06:40:39.478228+00', NULL),
	('01a2a1a1-6c20-7329-8c68-e123a2e4fee9', 'open_exceptions', 'stripe 01a2a1a1-6c05-718f-ae0b-d03dff626999', 'stripe has 5 open exceptions. See /v1/exceptions?status=open.', NULL, NULL, '2026-12-23 06:40:40.481489+00', NULL),
	('01a2a1a1-8e2f-72d8-8e4b-0a6f16a414be', 'open_exceptions', 'acquirer 01a2a1a1-8e27-7597-96ea-144eecb4b488', 'acquirer has 8 open exceptions. See /v1/exceptions?status=open.', NULL, NULL, '2026-12-23 06:40:49.200696+00', NULL),
	('01a2a1a1-b26e-730b-9a46-0d555c971c60', 'critical_anomaly', '01a2a1a1-b237-7705-a3f2-ab1668627902', 'customer:mallory:USD: 4 payments in a minute, where more than 3 is critical.', 'burst-4', 'customer:mallory:USD', '2026-12-23 06:40:58.479338+00', NULL),
	('01a2ce7c-9cb1-73ab-bcd1-b3e14870cbbf', 'excess_capture', 'raised-by-a-line 01a2ce7c-9cac-770b-aef4-1790cc109cdb', 'Authorization raised-by-a-line: the processor settled 150.00 USD on a hold of 100.00 USD.', 'raised-by-a-line', NULL, '2026-12-31 23:43:22.803112+00', NULL),
	('01a2ce7c-9d9d-74ec-8688-041add113f83', 'excess_capture', 'raised-by-a-line-touched 01a2ce7c-9d95-74ec-8e06-cf8517c9345a', 'Authorization raised-by-a-line-touched: the processor settled 150.00 USD on a hold of 100.00 USD.', 'raised-by-a-line-touched', NULL, '2026-12-31 23:43:23.038246+00', NULL),
	('01a2ce7c-a1a7-754b-aa08-6943d21cee6a', 'refund_failed', 'refund-failed-by-a-line 01a2ce7c-a101-738d-9864-a59bce0b53bc', 'Authorization refund-failed-by-a-line: a refund of 30.00 USD failed, so the customer has not been paid back.', 'refund-failed-by-a-line', NULL, '2026-12-31 23:43:24.072795+00', NULL),
	('01a2ce7c-a323-712b-8cfa-7a05857e719c', 'refund_failed', 'refund-failed-by-a-line-touched 01a2ce7c-a276-737f-835d-503982dbfcaa', 'Authorization refund-failed-by-a-line-touched: a refund of 30.00 USD failed, so the customer has not been paid back.', 'refund-failed-by-a-line-touched', NULL, '2026-12-31 23:43:24.452594+00', NULL),
	('01a2ce7c-a3fd-71ab-b045-13760019f44d', 'capture_failed', 'capture-failed 01a2ce7c-a3a3-7479-a44e-79d2edddb832', 'Authorization capture-failed: a capture of 100.00 EUR failed to settle.', 'capture-failed', NULL, '2026-12-31 23:43:24.670237+00', NULL),
	('01a2ce7c-a567-77ca-9bcb-d2598f30f659', 'capture_failed', 'capture-failed-touched 01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8', 'Authorization capture-failed-touched: a capture of 100.00 EUR failed to settle.', 'capture-failed-touched', NULL, '2026-12-31 23:43:25.032647+00', NULL),
	('01a2ce7c-a6ab-718a-9320-ff75a12aa7d6', 'dispute_opened', 'fee-told-late D', 'Authorization fee-told-late: 40.00 USD is disputed (D).', 'fee-told-late', NULL, '2026-12-31 23:43:25.356029+00', NULL),
	('01a2ce7c-a82b-7451-97fa-3a5239b28f98', 'dispute_opened', 'fee-told-late-touched D', 'Authorization fee-told-late-touched: 40.00 USD is disputed (D).', 'fee-told-late-touched', NULL, '2026-12-31 23:43:25.740635+00', NULL),
	('01a2ce7c-a9e4-774d-884a-86988e96a10c', 'dispute_opened', 'disputed-by-a-line 01a2ce7c-a99b-778f-a116-0621c0955d32', 'Authorization disputed-by-a-line: 100.00 USD is disputed (01a2ce7c-a99b-778f-a116-0621c0955d32).', 'disputed-by-a-line', NULL, '2026-12-31 23:43:26.181268+00', NULL),
	('01a2ce7c-aac4-71fc-9493-62b0a7ed1450', 'dispute_opened', 'disputed-by-a-line-touched 01a2ce7c-aa88-70fb-a113-3b451a79a964', 'Authorization disputed-by-a-line-touched: 100.00 USD is disputed (01a2ce7c-aa88-70fb-a113-3b451a79a964).', 'disputed-by-a-line-touched', NULL, '2026-12-31 23:43:26.405683+00', NULL),
	('01a2ce7c-ac57-706b-ad4b-cf00b2726f04', 'open_exceptions', 'acquirer 01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', 'acquirer has 4 open exceptions. See /v1/exceptions?status=open.', NULL, NULL, '2026-12-31 23:43:26.80839+00', NULL),
	('01a2ce7c-ae80-7667-a906-c88e0e79988b', 'refund_failed', 'refund-failed-at-stripe 01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc', 'Authorization refund-failed-at-stripe: a refund of 20.00 USD failed, so the customer has not been paid back.', 'refund-failed-at-stripe', NULL, '2026-12-31 23:43:27.361466+00', NULL),
	('01a2ce7c-b261-708a-a496-443eb946b5bf', 'payout_failed', 'stripe po_failed', 'The payout po_failed of 100.00 USD from stripe failed.', NULL, NULL, '2026-12-31 23:43:28.353625+00', NULL),
	('01a2ce7c-b326-75e0-bbab-1fe15b5026f3', 'payout_failed', 'stripe po_paid_failed', 'The payout po_paid_failed of 100.00 USD from stripe failed.', NULL, NULL, '2026-12-31 23:43:28.551028+00', NULL),
	('01a2ce7c-b3f3-71ac-a70a-420e07a0b8d4', 'payout_failed', 'stripe po_line_failed', 'The payout po_line_failed of 100.00 USD from stripe failed.', NULL, NULL, '2026-12-31 23:43:28.75606+00', NULL),
	('01a2ce7c-dca9-729a-ab54-f1e02a16cca3', 'open_exceptions', 'acquirer 01a2ce7c-ad50-779d-bdf3-31481cfba959', 'acquirer has 4 open exceptions.', NULL, NULL, '2026-12-31 23:43:39.17867+00', NULL),
	('01a2ce7c-dfbd-73d8-9fa3-25e2f9ffdde4', 'dispute_opened', 'disputed-later D', 'Authorization disputed-later: 100.00 EUR is disputed (D). The payment paid revenue:sales:EUR.', 'disputed-later', NULL, '2026-12-31 23:43:39.966809+00', NULL),
	('01a2ce7d-001c-703d-a379-4a39270eff67', 'open_exceptions', 'acquirer 01a2ce7c-fff4-744d-bbd7-05957a7b1de1', 'acquirer has 9 open exceptions.', NULL, NULL, '2026-12-31 23:43:48.2539+00', NULL);

INSERT INTO holdbook.anomalies (id, account, kind, severity, score, combined_score, evidence, count, authorization_id, journal_id, status, resolution, created_at, last_seen_at) VALUES
	('01a2a1a1-5cba-75cb-864d-d3ca6cc88a82', 'customer:split:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.1 seconds.', 1, 'split', NULL, 'open', NULL, '2026-12-23 06:40:36.530405+00', '2026-12-23 06:40:36.530405+00'),
	('01a2a1a1-5e2a-7734-8285-2487a49e91f0', 'customer:voided:USD', 'rapid_changes', 'low', 39, 8, 'A hold was voided after 0.0 seconds.', 1, 'voided', NULL, 'open', NULL, '2026-12-23 06:40:36.905449+00', '2026-12-23 06:40:36.905449+00'),
	('01a2a1a1-64ad-77af-a8a7-c4a186c10f75', 'customer:slow-refunds:USD', 'rapid_changes', 'medium', 69, 28, 'A capture was refunded after 0.1 seconds, which makes 2 such changes in an hour.', 2, 'slow-refunds', NULL, 'open', NULL, '2026-12-23 06:40:38.570386+00', '2026-12-23 06:40:38.633558+00'),
	('01a2a1a1-6677-770d-b50c-d7b9a72651c5', 'wallet:ann', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'wallet', NULL, 'open', NULL, '2026-12-23 06:40:39.025145+00', '2026-12-23 06:40:39.025145+00'),
	('01a2a1a1-b237-7705-a3f2-ab1668627902', 'customer:mallory:USD', 'velocity', 'critical', 93, 93, '4 payments in a minute, where more than 3 is critical.', 2, 'burst-4', NULL, 'open', NULL, '2026-12-23 06:40:58.421878+00', '2026-12-23 06:40:58.472487+00'),
	('01a2a1a1-6b00-76db-b6ff-2dea39b0aa6e', 'customer:adyen-2:EUR', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'adyen-2', NULL, 'resolved', '{"at": "2026-12-23T06:40:58.537878Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "5ad31902-dcf9-4617-96ee-8afbf075aaa9", "userAgent": "node", "workflowId": null}}', '2026-12-23 06:40:40.189651+00', '2026-12-23 06:40:40.189651+00'),
	('01a2a1a1-67bc-76ed-932f-fc0b42a21829', 'customer:stripe:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'stripe', NULL, 'false_positive', '{"at": "2026-12-23T06:40:58.546399Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "1dcab053-48d0-450c-be51-65e049749e49", "userAgent": "node", "workflowId": null}}', '2026-12-23 06:40:39.354273+00', '2026-12-23 06:40:39.354273+00'),
	('01a2a1a1-fd3d-7031-baf2-cb3e363c6aa3', 'customer:intent-void:USD', 'rapid_changes', 'low', 38, 8, 'A hold was voided after 13.5 seconds.', 1, 'intent-void', NULL, 'open', NULL, '2026-12-23 06:41:17.628412+00', '2026-12-23 06:41:17.628412+00'),
	('01a2a1a1-fd49-7711-b203-9103b7032a6f', 'customer:intent-refund:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 3.4 seconds.', 1, 'intent-refund', NULL, 'open', NULL, '2026-12-23 06:41:17.637613+00', '2026-12-23 06:41:17.637613+00'),
	('01a2ce7c-a101-738d-9864-a05fd521143e', 'customer:refund-failed-by-a-line:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.1 seconds.', 1, 'refund-failed-by-a-line', NULL, 'open', NULL, '2026-12-31 23:43:23.898836+00', '2026-12-31 23:43:23.898836+00'),
	('01a2ce7c-ae07-745e-8ad7-f8fcb4df016c', 'customer:refund-failed-at-stripe:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'refund-failed-at-stripe', NULL, 'open', NULL, '2026-12-31 23:43:27.235766+00', '2026-12-31 23:43:27.235766+00'),
	('01a2ce7c-d910-7331-96b1-5fc5885c57bf', 'customer:ended-by-a-line-touched:USD', 'rapid_changes', 'low', 38, 8, 'A capture was refunded after 15.6 seconds.', 1, 'ended-by-a-line-touched', NULL, 'open', NULL, '2026-12-31 23:43:38.217803+00', '2026-12-31 23:43:38.217803+00'),
	('01a2ce7c-d978-7368-8d6e-4e4db9e820ca', 'customer:raised-by-a-line-touched:USD', 'rapid_changes', 'low', 38, 8, 'A capture was refunded after 15.3 seconds.', 1, 'raised-by-a-line-touched', NULL, 'open', NULL, '2026-12-31 23:43:38.351496+00', '2026-12-31 23:43:38.351496+00'),
	('01a2ce7c-d9f7-756f-9103-29e38712b0da', 'customer:estimate-overwritten-touched:EUR', 'rapid_changes', 'low', 38, 8, 'A capture was refunded after 14.9 seconds.', 1, 'estimate-overwritten-touched', NULL, 'open', NULL, '2026-12-31 23:43:38.44199+00', '2026-12-31 23:43:38.44199+00'),
	('01a2ce7c-a276-737f-835d-4e56244174f7', 'customer:refund-failed-by-a-line-touched:USD', 'rapid_changes', 'medium', 68, 27, 'A capture was refunded after 14.4 seconds, which makes 2 such changes in an hour.', 2, 'refund-failed-by-a-line-touched', NULL, 'open', NULL, '2026-12-31 23:43:24.274671+00', '2026-12-31 23:43:38.572233+00');

INSERT INTO holdbook.answers (scope, key, fingerprint, outcome, created_at) VALUES
	('account', 'account wallet:ann', 'f1kvRN6QnpzDvBdii_r1Vw6kYukOJlOi', '{"ok": true, "code": "wallet:ann"}', '2026-12-23 06:40:36.005803+00'),
	('account', 'account seller:a', 'Q-3wGkzvJ_irMft5v8joGQo6GCdFM5bT', '{"ok": true, "code": "seller:a"}', '2026-12-23 06:40:36.02721+00'),
	('account', 'account seller:b', '1aeMJO4bQpXmgQ1zuChlgnNC41UYUJb6', '{"ok": true, "code": "seller:b"}', '2026-12-23 06:40:36.037023+00'),
	('account', 'account till', 'v3GPS7e_QH153KKVP7EF3L2341yaTmsu', '{"ok": true, "code": "till"}', '2026-12-23 06:40:36.045809+00'),
	('account', 'account wallet:frozen', 'q0gqBDZnuGXfwxGE4N8rP8y8ayojHe_E', '{"ok": true, "code": "wallet:frozen"}', '2026-12-23 06:40:36.056357+00'),
	('account', 'losses', 'HoHxcZunw21_-O9A4h7S0Lp08kbhh8bv', '{"ok": true, "code": "expense:losses"}', '2026-12-23 06:40:36.063799+00'),
	('journal', 'fund', 'Z3o0qcl1_ppvU9FPvnfqvgi9_P4_3cOU', '{"id": "01a2a1a1-5af0-717a-a82f-4a652d89c459", "ok": true}', '2026-12-23 06:40:36.100251+00'),
	('journal', 'too much', 'm_-rBS3hHWMeV7_kHfdehdnq2ME_1RtJ', '{"ok": false, "code": "insufficient_funds", "detail": "wallet:ann has 500.00 USD available, and this needs 9000.00 USD."}', '2026-12-23 06:40:36.129405+00'),
	('journal', 'frozen', '-IpmNRCqZtgq_0NRtvFfMDpYJ-sNlU-M', '{"ok": false, "code": "account_frozen", "detail": "wallet:frozen is frozen. An operator must make it active first."}', '2026-12-23 06:40:36.137843+00'),
	('journal', 'mistake', 'ZV2-9jgHEPHTeuucmDHPEsfogFrR0Q_X', '{"id": "01a2a1a1-5b30-772d-b721-0e3f7bb57b63", "ok": true}', '2026-12-23 06:40:36.145254+00'),
	('journal', 'undo', 'TA0vaSiJc2bwQL-sLyFPGCVMg6U7Aflf', '{"id": "01a2a1a1-5b3e-7049-95dc-f955335784f0", "ok": true}', '2026-12-23 06:40:36.158522+00'),
	('reversed', '01a2a1a1-5b30-772d-b721-0e3f7bb57b63', 'TA0vaSiJc2bwQL-sLyFPGCVMg6U7Aflf', '{"id": "01a2a1a1-5b3e-7049-95dc-f955335784f0", "ok": true}', '2026-12-23 06:40:36.158522+00'),
	('journal', 'cents', 'F-rsCBFMRA9ciSHcmhcce1-peATDW6h9', '{"id": "01a2a1a1-5b50-774b-ba79-584f582c314c", "ok": true}', '2026-12-23 06:40:36.177341+00'),
	('journal', 'versioned', '3QwkZgFgLpLIdikJrM1AsIKHPXokofDl', '{"id": "01a2a1a1-5b51-749c-a1e4-ad86846e438b", "ok": true}', '2026-12-23 06:40:36.177341+00'),
	('authorization:split', 'authorize', '4QaIJPE-zfKnyBiU5aLT5JHekz9bddYV', '{"ok": true, "delivery": "ITmhkizMUo6W9GQ-On30BuDmyrITERF_"}', '2026-12-23 06:40:36.272996+00'),
	('authorization:split', 'key:more', 'obK_p1M9uhQ8_tvd8xP1XBexe7fxErA6', '{"ok": true, "delivery": "CLMudS8BTZrJPUvEutbkpSstLbSiOGpr"}', '2026-12-23 06:40:36.342027+00'),
	('authorization:split', 'done:obK_p1M9uhQ8_tvd8xP1XBexe7fxErA6', 'obK_p1M9uhQ8_tvd8xP1XBexe7fxErA6', '{"ok": true, "delivery": "CLMudS8BTZrJPUvEutbkpSstLbSiOGpr"}', '2026-12-23 06:40:36.342027+00'),
	('authorization:split', 'key:too much', 'uIIZ-EbvkrXgU4__KExFd3EVC-RIp29-', '{"ok": false, "code": "exceeds_hold", "field": "amount", "detail": "Only 120.00 USD is held, not 999.00. Capture less, or increment first.", "delivery": "7_pup8XoOMlFUDUu6yrS5Wdz0qWqgmm1"}', '2026-12-23 06:40:36.385794+00'),
	('authorization:split', 'key:shipped', 'DbtgXJGWeHb6zL6V3bdZs0UJl8EPqqHI', '{"ok": true, "delivery": "Bz_TQW6aSFLhYVwnYH_FFb4A_MIqUGmB"}', '2026-12-23 06:40:36.470562+00'),
	('authorization:split', 'done:DbtgXJGWeHb6zL6V3bdZs0UJl8EPqqHI', 'DbtgXJGWeHb6zL6V3bdZs0UJl8EPqqHI', '{"ok": true, "delivery": "Bz_TQW6aSFLhYVwnYH_FFb4A_MIqUGmB"}', '2026-12-23 06:40:36.470562+00'),
	('authorization:split', 'key:scratched', 'JsSw1GHBxAWAfKDzebWoGl63ZrlDLfOW', '{"ok": true, "delivery": "30ZKK3TUxbLYG_mV9HxpBT58XJR_KP--", "refundId": "01a2a1a1-5cba-75cb-864d-d552042c2f66"}', '2026-12-23 06:40:36.544987+00'),
	('authorization:split', 'key:opened', '3It2ldca_r9EybL9vSHBwbd9WCf6vAm5', '{"ok": true, "delivery": "ZZr1tBSRj_8ywj2hEs5ovOXtsgyVDZ3I"}', '2026-12-23 06:40:36.606605+00'),
	('authorization:split', 'done:3It2ldca_r9EybL9vSHBwbd9WCf6vAm5', '3It2ldca_r9EybL9vSHBwbd9WCf6vAm5', '{"ok": true, "delivery": "ZZr1tBSRj_8ywj2hEs5ovOXtsgyVDZ3I"}', '2026-12-23 06:40:36.606605+00'),
	('authorization:split', 'key:won', 'Knv7A3g55ClqQadICGnowG6tYuQd3NQV', '{"ok": true, "delivery": "jxZRhxcN_hUc-KeoUScAfcAVCrIO-BvV"}', '2026-12-23 06:40:36.679185+00'),
	('authorization:split', 'done:Knv7A3g55ClqQadICGnowG6tYuQd3NQV', 'Knv7A3g55ClqQadICGnowG6tYuQd3NQV', '{"ok": true, "delivery": "jxZRhxcN_hUc-KeoUScAfcAVCrIO-BvV"}', '2026-12-23 06:40:36.679185+00'),
	('authorization:keyless', 'authorize', 'ozjytHmam3UYF9PBYp9Ciuy3ZFsbnSg4', '{"ok": true, "delivery": "ME8VMmLLN8GBP3-6vKjfSu8YZ_GqcKDU"}', '2026-12-23 06:40:36.725656+00'),
	('authorization:keyless', 'delivery:jy7tn-OQbfAmXBG9Gtq7d8aOIb6Pa3Wk:kc_V5fv1akIV5dQujmLRq_7q3ZlmyQPl', 'kc_V5fv1akIV5dQujmLRq_7q3ZlmyQPl', '{"ok": true, "delivery": "jy7tn-OQbfAmXBG9Gtq7d8aOIb6Pa3Wk"}', '2026-12-23 06:40:36.755516+00'),
	('authorization:keyless', 'done:kc_V5fv1akIV5dQujmLRq_7q3ZlmyQPl', 'kc_V5fv1akIV5dQujmLRq_7q3ZlmyQPl', '{"ok": true, "delivery": "jy7tn-OQbfAmXBG9Gtq7d8aOIb6Pa3Wk"}', '2026-12-23 06:40:36.755516+00'),
	('authorization:keyless', 'delivery:vOApmVGrOg3DP_4rUYpodkk9xKeUy74U:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "vOApmVGrOg3DP_4rUYpodkk9xKeUy74U"}', '2026-12-23 06:40:36.784654+00'),
	('authorization:keyless', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "vOApmVGrOg3DP_4rUYpodkk9xKeUy74U"}', '2026-12-23 06:40:36.784654+00'),
	('authorization:keyless', 'delivery:00DBDARt-tIF9yhbMrjL8pF8RfnnhwUR:jFr9vNG3JgQXkUlFyO1rJwpREzQjjn8p', 'jFr9vNG3JgQXkUlFyO1rJwpREzQjjn8p', '{"ok": true, "delivery": "00DBDARt-tIF9yhbMrjL8pF8RfnnhwUR"}', '2026-12-23 06:40:36.821895+00'),
	('authorization:keyless', 'done:jFr9vNG3JgQXkUlFyO1rJwpREzQjjn8p', 'jFr9vNG3JgQXkUlFyO1rJwpREzQjjn8p', '{"ok": true, "delivery": "00DBDARt-tIF9yhbMrjL8pF8RfnnhwUR"}', '2026-12-23 06:40:36.821895+00'),
	('authorization:voided', 'authorize', 'nGzyzYNwH_GRyHd_99uWrf3oQCE5SoGN', '{"ok": true, "delivery": "GvLLGWR7tBHIpZaPfRyaW7MLBL6mxkCX"}', '2026-12-23 06:40:36.870557+00'),
	('authorization:voided', 'key:cancelled', 'XEGNHeWpPkThSfksnVNk-6N4YQ-INUAt', '{"ok": true, "delivery": "nanAGxZFTdpH6ptB9U6Nb5VB4JGYcl7H"}', '2026-12-23 06:40:36.911098+00'),
	('authorization:voided', 'done:XEGNHeWpPkThSfksnVNk-6N4YQ-INUAt', 'XEGNHeWpPkThSfksnVNk-6N4YQ-INUAt', '{"ok": true, "delivery": "nanAGxZFTdpH6ptB9U6Nb5VB4JGYcl7H"}', '2026-12-23 06:40:36.911098+00'),
	('authorization:declined', 'authorize', 'mMcgx4kzi7exhb4QElUGAurJha9qlfoj', '{"ok": false, "code": "declined", "detail": "The hold was declined: card_declined.", "delivery": "ST1fd5MUT_SYcWJNHheVO07n1oa1wiyR"}', '2026-12-23 06:40:36.951756+00'),
	('authorization:expired', 'authorize', 'SfarV4KjWsqZDyRBzf72l54AlWeL7cOI', '{"ok": true, "delivery": "HJtqRTxR7m-d8aM4rL4wdb-L59K9PvwN"}', '2026-12-23 06:40:37.000419+00'),
	('authorization:slow-refunds', 'authorize', 'dw20Lqx_Nf6oeLqnLwiPnprjTidn_SVp', '{"ok": true, "delivery": "4dyhb09O3he85VtM68zQ97dmNU4JzRLf"}', '2026-12-23 06:40:38.486737+00'),
	('authorization:slow-refunds', 'key:with a tip', '_pqskC_MTmX8Jy_8HdVRCcE68c7KWtrE', '{"ok": true, "delivery": "ybcRmuivq5H8IjsmDRz-3B3HxO5Fb1wo"}', '2026-12-23 06:40:38.526822+00'),
	('authorization:slow-refunds', 'done:_pqskC_MTmX8Jy_8HdVRCcE68c7KWtrE', '_pqskC_MTmX8Jy_8HdVRCcE68c7KWtrE', '{"ok": true, "delivery": "ybcRmuivq5H8IjsmDRz-3B3HxO5Fb1wo"}', '2026-12-23 06:40:38.526822+00'),
	('authorization:slow-refunds', 'key:pending', 'fcQvW2j-yHVdgBvT2sb4rp5Q4KAZgkSI', '{"ok": true, "delivery": "4BHXIZS9vxTTMx2J3vYUYkv35QtRgCvd", "refundId": "01a2a1a1-64ad-77af-a8a7-cb78733bd918"}', '2026-12-23 06:40:38.578179+00'),
	('authorization:slow-refunds', 'key:failed', '-uqTKXLRQzyJRCoaOVK57DQaOYrJzv_n', '{"ok": true, "delivery": "0YY8jOAzwcqYEjfIAqhrd52DltDj09Uy", "refundId": "01a2a1a1-64ec-738d-b185-416bc09af3ef"}', '2026-12-23 06:40:38.641306+00'),
	('authorization:slow-refunds', 'key:it succeeded', 'GOqN6fn_vbER12OFs01QpTiSJZVyK1Q9', '{"ok": true, "delivery": "ZQl_pAGusrMD7XEMTb8_z4IACmdBeNPF", "refundId": "01a2a1a1-64ec-738d-b185-416bc09af3ef"}', '2026-12-23 06:40:38.693203+00'),
	('authorization:slow-refunds', 'done:GOqN6fn_vbER12OFs01QpTiSJZVyK1Q9', 'GOqN6fn_vbER12OFs01QpTiSJZVyK1Q9', '{"ok": true, "delivery": "ZQl_pAGusrMD7XEMTb8_z4IACmdBeNPF", "refundId": "01a2a1a1-64ec-738d-b185-416bc09af3ef"}', '2026-12-23 06:40:38.693203+00'),
	('authorization:slow-refunds', 'key:it failed', 'raowre0f0xpJBnKvhQgmqjzkqaAHLjx4', '{"ok": true, "delivery": "RO5X2Zz9rU2ujLK5JfXKJ6Zv8rFHRNWY", "refundId": "01a2a1a1-64ec-738d-b185-416bc09af3ef"}', '2026-12-23 06:40:38.733716+00'),
	('authorization:slow-refunds', 'done:raowre0f0xpJBnKvhQgmqjzkqaAHLjx4', 'raowre0f0xpJBnKvhQgmqjzkqaAHLjx4', '{"ok": true, "delivery": "RO5X2Zz9rU2ujLK5JfXKJ6Zv8rFHRNWY", "refundId": "01a2a1a1-64ec-738d-b185-416bc09af3ef"}', '2026-12-23 06:40:38.733716+00'),
	('authorization:unpaid', 'authorize', '1dTKweY_xhD_5Vxa5cr24EElene3IH56', '{"ok": true, "delivery": "sWulCPFnQ4BIbHCOf-q6r1qW-iMM8-QA"}', '2026-12-23 06:40:38.788831+00'),
	('authorization:unpaid', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "SrGUC-PXiqIe4ygS4hkvkHYFkkd90C-V"}', '2026-12-23 06:40:38.819129+00'),
	('authorization:unpaid', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "SrGUC-PXiqIe4ygS4hkvkHYFkkd90C-V"}', '2026-12-23 06:40:38.819129+00'),
	('authorization:unpaid', 'key:rejected', 'ypKoPXF12fnGqXQJkdp1OMgVid-1m3D4', '{"ok": true, "delivery": "79L7zfaJ4m3XRTp3YBGzQ2nM2NKzN2oW"}', '2026-12-23 06:40:38.871212+00'),
	('authorization:unpaid', 'done:ypKoPXF12fnGqXQJkdp1OMgVid-1m3D4', 'ypKoPXF12fnGqXQJkdp1OMgVid-1m3D4', '{"ok": true, "delivery": "79L7zfaJ4m3XRTp3YBGzQ2nM2NKzN2oW"}', '2026-12-23 06:40:38.871212+00'),
	('authorization:wallet', 'authorize', '8e8qALJQD6JnpvN4rAUYkXFX0kRBpX_v', '{"ok": true, "delivery": "d2XaRKRKpmo_1PgmaDsmF_L1kE8Bma-E"}', '2026-12-23 06:40:38.930378+00'),
	('authorization:wallet', 'key:more', 'HZR4OgrQbxbbmt4RtBDb4c4vGX6qQQl9', '{"ok": true, "delivery": "wcLn1yawlHpSINOckyAZsgHri9wstPHX"}', '2026-12-23 06:40:38.967118+00'),
	('authorization:wallet', 'done:HZR4OgrQbxbbmt4RtBDb4c4vGX6qQQl9', 'HZR4OgrQbxbbmt4RtBDb4c4vGX6qQQl9', '{"ok": true, "delivery": "wcLn1yawlHpSINOckyAZsgHri9wstPHX"}', '2026-12-23 06:40:38.967118+00'),
	('authorization:wallet', 'key:shipped', 'PM4vDALFJ80HTlnX8-oU6n4vxYFSnZip', '{"ok": true, "delivery": "d6yZtyXnXk-GbGFf4KCd_q-EAdUJLsLf"}', '2026-12-23 06:40:38.989952+00'),
	('authorization:wallet', 'done:PM4vDALFJ80HTlnX8-oU6n4vxYFSnZip', 'PM4vDALFJ80HTlnX8-oU6n4vxYFSnZip', '{"ok": true, "delivery": "d6yZtyXnXk-GbGFf4KCd_q-EAdUJLsLf"}', '2026-12-23 06:40:38.989952+00'),
	('authorization:wallet', 'key:returned', 'AGMdK7BCPi5sC8p0CeB0BCzKaP3d0eG7', '{"ok": true, "delivery": "M4DLMTaVzAmJU9gIgEz59cGUX5w66WkG", "refundId": "01a2a1a1-6677-770d-b50c-db1b98f0cf44"}', '2026-12-23 06:40:39.020892+00'),
	('authorization:wallet', 'key:none', 'lxKA95sSIpSCzGu6V7ydbuAenUT5Byn1', '{"ok": false, "code": "unsupported", "detail": "A wallet has no disputes.", "delivery": "-ngRY-6cuF0fMFLTI55jKyx_nvjr1XLZ"}', '2026-12-23 06:40:39.083362+00'),
	('authorization:open-wallet', 'authorize', '8e8qALJQD6JnpvN4rAUYkXFX0kRBpX_v', '{"ok": true, "delivery": "Xz8w3vtRBjqjjBTIQr15Mn2WsP1NJOYv"}', '2026-12-23 06:40:39.119136+00'),
	('authorization:open-in-part', 'authorize', '6w_X6a_BRXd4p-1gYqtY_Co0jAaWJbz-', '{"ok": true, "delivery": "hDRc6dft_OHBP2Xz9MuSNwW5iZxtPjnC"}', '2026-12-23 06:40:39.173783+00'),
	('authorization:open-in-part', 'key:first parcel', 'OrhPhWZ9p-oGjry001EvDuscOpoGqiKI', '{"ok": true, "delivery": "-QEhBwingV8NrG_z_7yIzJL_nBNEjC3f"}', '2026-12-23 06:40:39.210423+00'),
	('authorization:open-in-part', 'done:OrhPhWZ9p-oGjry001EvDuscOpoGqiKI', 'OrhPhWZ9p-oGjry001EvDuscOpoGqiKI', '{"ok": true, "delivery": "-QEhBwingV8NrG_z_7yIzJL_nBNEjC3f"}', '2026-12-23 06:40:39.210423+00'),
	('payment:stripe', 'pi_fb373b38_f5b2', '', '"stripe"', '2026-12-23 06:40:39.258947+00'),
	('authorization:stripe', 'authorize', 'zUD0PyIU5GGNUAWDcMQOR9uR0O_-exlU', '{"ok": true, "delivery": "lhcbC9YcTGe6jWjx6kbVfD20JSS8Xjwv"}', '2026-12-23 06:40:39.272551+00'),
	('authorization:stripe', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "RGb7VcgMJosBi16VGXcdDS6NuxULgzF7"}', '2026-12-23 06:40:39.315603+00'),
	('authorization:stripe', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "RGb7VcgMJosBi16VGXcdDS6NuxULgzF7"}', '2026-12-23 06:40:39.315603+00'),
	('authorization:stripe', 'key:returned', 'LFTGG51sfC0RSKrBcc9O67EWMdxoyFnA', '{"ok": true, "delivery": "eLs6L0kFl-PEVpJQxNpDs722-gz-TxoE", "refundId": "01a2a1a1-67bd-7722-99a8-5c7c18e7b2ce"}', '2026-12-23 06:40:39.372195+00'),
	('payment:stripe', 'pi_a1', '', '"stripe:pi_a1"', '2026-12-23 06:40:39.603056+00'),
	('payment:*', 'pi_a1', '', '"stripe:pi_a1"', '2026-12-23 06:40:39.603056+00'),
	('payout:stripe', 'po_a', '', '{}', '2026-12-23 06:40:39.750281+00'),
	('payment:stripe', 'pi_ce280fad_e5b4', '', '"open-stripe"', '2026-12-23 06:40:40.014691+00'),
	('authorization:open-stripe', 'authorize', 'Aw_1Zmq_wGpJP26oVEJJlMk2W2oNbzVc', '{"ok": true, "delivery": "h4i4JgSMld03KZ9ZlBkjdMij9qm2-S_D"}', '2026-12-23 06:40:40.021233+00'),
	('authorization:adyen-1', 'authorize', 'ArJkU5wnWzQ1HAJgBvoHWr_VyKGqwf6b', '{"ok": true, "delivery": "OScBmDXPtGgZdJk4BKFHyXILb9GLIoJ3"}', '2026-12-23 06:40:40.063314+00'),
	('payment:adyen', 'PSP00000000000A1', '', '"adyen-1"', '2026-12-23 06:40:40.063314+00'),
	('authorization:adyen-1', 'key:shipped', 'wrUB3nPAXGmc3plAzEkPXOSainnlcs2c', '{"ok": true, "delivery": "T9V9bCxsEefG_NF3WewGoFA1_mRZsCrS"}', '2026-12-23 06:40:40.09159+00'),
	('authorization:adyen-1', 'done:wrUB3nPAXGmc3plAzEkPXOSainnlcs2c', 'wrUB3nPAXGmc3plAzEkPXOSainnlcs2c', '{"ok": true, "delivery": "T9V9bCxsEefG_NF3WewGoFA1_mRZsCrS"}', '2026-12-23 06:40:40.09159+00'),
	('authorization:adyen-2', 'authorize', 'dwIXKvJW1qI2v24L4ZCnFB5TxwCF26rH', '{"ok": true, "delivery": "tfT_Lc-KdB6bUWjvg_E4kJjSO8P_sDdA"}', '2026-12-23 06:40:40.126537+00'),
	('payment:adyen', 'PSP00000000000A2', '', '"adyen-2"', '2026-12-23 06:40:40.126537+00'),
	('authorization:adyen-2', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "EtXh7gRXuvoLX1oH9ZkN6fbFkuEfpg3C"}', '2026-12-23 06:40:40.157463+00'),
	('authorization:adyen-2', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "EtXh7gRXuvoLX1oH9ZkN6fbFkuEfpg3C"}', '2026-12-23 06:40:40.157463+00'),
	('authorization:adyen-2', 'key:returned', '2paKQFCqJuhXOueVnbKEFq8drLIi51_N', '{"ok": true, "delivery": "Yz-TtMTUFMwvubff5WmJaswbyfixvOUe", "refundId": "01a2a1a1-6b00-76db-b6ff-33a43d72f5a0"}', '2026-12-23 06:40:40.189032+00'),
	('authorization:adyen-3', 'authorize', 'EhN0bSEavEztuqCWuwLq5OeX5ZffrfWb', '{"ok": true, "delivery": "5G1zpYXAwmkHn0bbagaXZxODziX8fPbN"}', '2026-12-23 06:40:40.222699+00'),
	('payment:adyen', 'PSP00000000000A3', '', '"adyen-3"', '2026-12-23 06:40:40.222699+00'),
	('line', '01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('line', '01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('line', '01a2a1a1-6b5c-755c-bb4e-836436e87638', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('line', '01a2a1a1-6b5c-755c-bb4e-8b4a40c0efa3', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('line', '01a2a1a1-6b5f-72aa-8807-9b3d0d84234e', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('payout:adyen', '01a2a1a1-6b5f-72aa-8807-9b3d0d84234e', '', '{}', '2026-12-23 06:40:40.32791+00'),
	('line', '01a2a1a1-6b5c-755c-bb4e-877dae140664', '', '{}', '2026-12-23 06:40:40.349788+00'),
	('line', '01a2a1a1-6bdc-76de-8dd5-9c0d1ad17293', '', '{}', '2026-12-23 06:40:40.450367+00'),
	('line', '01a2a1a1-6bdc-76de-8dd5-a05f7c3b4fe5', '', '{}', '2026-12-23 06:40:40.450367+00'),
	('line', '01a2a1a1-6bdc-76de-8dd5-a74a5bcd1800', '', '{}', '2026-12-23 06:40:40.450367+00'),
	('line', '01a2a1a1-6bdc-76de-8dd5-a9c64a32c837', '', '{}', '2026-12-23 06:40:40.450367+00'),
	('line', '01a2a1a1-6bdd-713d-b082-c8118481d2fe', '', '{}', '2026-12-23 06:40:40.450367+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-881c03420d41', '', '{}', '2026-12-23 06:40:41.299339+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-983120910276', '', '{}', '2026-12-23 06:40:41.299339+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4', '', '{}', '2026-12-23 06:40:41.299339+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-ae8ba53325ec', '', '{}', '2026-12-23 06:40:41.299339+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-b65af4e365e5', '', '{}', '2026-12-23 06:40:41.299339+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-8e3e37aadac8', '', '{}', '2026-12-23 06:40:41.310685+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-9f769211a44f', '', '{}', '2026-12-23 06:40:41.310685+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-a56ad220b2a2', '', '{}', '2026-12-23 06:40:41.310685+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-b30582353f41', '', '{}', '2026-12-23 06:40:41.310685+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-90b5719bf45d', '', '{}', '2026-12-23 06:40:41.322391+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-a9ce5ad7a8b8', '', '{}', '2026-12-23 06:40:41.322391+00'),
	('line', '01a2a1a1-6f18-72d3-9aad-97e452754e2f', '', '{}', '2026-12-23 06:40:41.32765+00'),
	('authorization:acquirer-1', 'authorize', 'HAdgxMbUEI_HeA2rorE9Ku9wH-nFwarH', '{"ok": true, "delivery": "3ax5NE5hiCOyZnZCt9TOMt75oPOqeHno"}', '2026-12-23 06:40:41.452978+00'),
	('payment:acquirer', 'acq-1', '', '"acquirer-1"', '2026-12-23 06:40:41.452978+00'),
	('authorization:acquirer-1', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "l4lXygkLu8i7hYNlveSwDVsQlksl4yE7"}', '2026-12-23 06:40:41.499859+00'),
	('authorization:acquirer-1', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "l4lXygkLu8i7hYNlveSwDVsQlksl4yE7"}', '2026-12-23 06:40:41.499859+00'),
	('authorization:acquirer-2', 'authorize', '5GpDw10gXQZVue97EvQDWXd_-lub3NNw', '{"ok": true, "delivery": "n_H-pq2CXeJYegezVu4HebaLsCsGZ8wv"}', '2026-12-23 06:40:41.541335+00'),
	('payment:acquirer', 'acq-2', '', '"acquirer-2"', '2026-12-23 06:40:41.541335+00'),
	('authorization:acquirer-2', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "qJ1uOy1pm9z1HF7mWwo7ls9x19CkVKsN"}', '2026-12-23 06:40:41.58098+00'),
	('authorization:acquirer-2', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "qJ1uOy1pm9z1HF7mWwo7ls9x19CkVKsN"}', '2026-12-23 06:40:41.58098+00'),
	('authorization:acquirer-3', 'authorize', 'NV4PqVth9S3Aexg096y52310Uf-SsW01', '{"ok": true, "delivery": "B2ZSE-TWOCPNZ-l3PkT_hyiMlHZGJcma"}', '2026-12-23 06:40:41.624664+00'),
	('payment:acquirer', 'acq-3', '', '"acquirer-3"', '2026-12-23 06:40:41.624664+00'),
	('authorization:acquirer-3', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "laQ-nM1g3lFZMKs291ebQZDrhg_f36S4"}', '2026-12-23 06:40:41.66038+00'),
	('authorization:acquirer-3', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "laQ-nM1g3lFZMKs291ebQZDrhg_f36S4"}', '2026-12-23 06:40:41.66038+00'),
	('authorization:acquirer-unreported', 'authorize', 'T3EQZ4mzvjBLXzmV29EZqVdEvsBIyphI', '{"ok": true, "delivery": "tqch6GxNdo7AAjm_qKpCShUBbQ9Kup93"}', '2026-12-23 06:40:41.699542+00'),
	('payment:acquirer', 'acq-unreported', '', '"acquirer-unreported"', '2026-12-23 06:40:41.699542+00'),
	('authorization:acquirer-unreported', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "Lb0hg7bOhHiy5mNxKD0ipYBKVU8-E1Ur"}', '2026-12-23 06:40:41.738669+00'),
	('authorization:acquirer-unreported', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "Lb0hg7bOhHiy5mNxKD0ipYBKVU8-E1Ur"}', '2026-12-23 06:40:41.738669+00'),
	('line', '01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-a13327474245', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-a6900cc2255f', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-aca07b64ddd8', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-b035af582cf8', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d91-745f-b5e0-760632550880', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d91-745f-b5e0-780448c49fe9', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d92-749c-a5e3-d0f7339717c6', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('payout:acquirer', '01a2a1a1-8d92-749c-a5e3-d0f7339717c6', '', '{}', '2026-12-23 06:40:49.115757+00'),
	('line', '01a2a1a1-8d90-75da-a1fa-9ebca1481e39', '', '{}', '2026-12-23 06:40:49.15547+00'),
	('unreported', '01a2a1a1-70bd-7166-a5df-e02e27c05f5e', '', '{}', '2026-12-23 06:40:49.187304+00'),
	('unreported', '01a2a1a1-710b-704f-86b7-065c24dec339', '', '{}', '2026-12-23 06:40:49.187304+00'),
	('exception', '01a2a1a1-8dee-736c-8752-8111cc59f6ea', 'lsd6o2Sd8qkUWcU-RRlBeWhYlgfKN39h', '{}', '2026-12-23 06:40:56.651722+00'),
	('exception', '01a2a1a1-8dee-736c-8752-8ac87d99a05f', 'zXzEmB9YcLKeHJqSUGlZFMdAQcvnFVaa', '{}', '2026-12-23 06:40:56.789294+00'),
	('exception', '01a2a1a1-8e06-7732-be3b-943b5708f6ec', 'JnPSaHNfZYTqLl3aklWy-i5iiPt0HKWt', '{}', '2026-12-23 06:40:56.855451+00'),
	('authorization:acquirer-early', 'authorize', '4ldM90qM6292oLrEUUDRntO7xBsto1i2', '{"ok": true, "delivery": "Gp6jqSWW42RMlv6nxMk1_rcW3YvcZVoP"}', '2026-12-23 06:40:56.940933+00'),
	('payment:acquirer', 'acq-early', '', '"acquirer-early"', '2026-12-23 06:40:56.940933+00'),
	('authorization:acquirer-early', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}', '2026-12-23 06:40:56.980734+00'),
	('authorization:acquirer-early', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}', '2026-12-23 06:40:56.980734+00'),
	('exception', '01a2a1a1-8dee-736c-8752-79fbf0c284b5', '', '{}', '2026-12-23 06:40:57.02981+00'),
	('exception-undone', '01a2a1a1-8e27-7597-96ea-0c7024d24ddd', '', '{}', '2026-12-23 06:40:57.044055+00'),
	('exception', '01a2a1a1-8e27-7597-96ea-0c7024d24ddd', '', '{}', '2026-12-23 06:40:57.044055+00'),
	('authorization:burst-1', 'authorize', 'eS0GR08jammkLViUREH7ZQOlkA7qGC8K', '{"ok": false, "code": "declined", "detail": "The hold was declined: card_declined.", "delivery": "8dYIDukUErpx8l6BT5VwB13JP370CDbS"}', '2026-12-23 06:40:58.317131+00'),
	('authorization:burst-2', 'authorize', 'eS0GR08jammkLViUREH7ZQOlkA7qGC8K', '{"ok": false, "code": "declined", "detail": "The hold was declined: card_declined.", "delivery": "XTle5MRDTghWAs_VkWMq6T99k1TZMw1C"}', '2026-12-23 06:40:58.380282+00'),
	('authorization:burst-3', 'authorize', 'eS0GR08jammkLViUREH7ZQOlkA7qGC8K', '{"ok": false, "code": "declined", "detail": "The hold was declined: card_declined.", "delivery": "ImfgmAlcPYe2MEeemSMgPsw4D2L59Lie"}', '2026-12-23 06:40:58.428219+00'),
	('authorization:burst-4', 'authorize', 'eS0GR08jammkLViUREH7ZQOlkA7qGC8K', '{"ok": false, "code": "declined", "detail": "The hold was declined: card_declined.", "delivery": "jXHjAOuET91Q0qEVzw5fFPMC69Pt-VRS"}', '2026-12-23 06:40:58.48166+00'),
	('authorization:intent-capture', 'authorize', 'K64d9bhC3Bm8lM98tht1XORUFlRF79TL', '{"ok": true, "delivery": "cS0phER4SVRbEvN_IinqlhxvA_Xemqk_"}', '2026-12-23 06:41:07.560657+00'),
	('authorization:intent-increment', 'authorize', 'oj4cTCz833FCnB16KEUFUZW60GoE1bFH', '{"ok": true, "delivery": "cDK2-nOhD9ngfqowftPmczL-8ja3Rhic"}', '2026-12-23 06:41:07.583064+00'),
	('authorization:intent-refund', 'authorize', '61hm-F_W7fSV17sAytW4EsQw99E8KdTp', '{"ok": true, "delivery": "mWqS60V_YoJWes465XvAj_zMwHW-386B"}', '2026-12-23 06:41:07.590731+00'),
	('authorization:intent-void', 'authorize', 'vqmXdmhVyr7h4a-XzYj2_q0hL_fMY1QA', '{"ok": true, "delivery": "aOHBeOhSdm2iS-TDqjqbvLqWX8h2Toli"}', '2026-12-23 06:41:07.590731+00'),
	('authorization:intent-refund', 'delivery:dY76StE1x1Lx5a3_HCfEawIo5O3Gw4Ub:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "dY76StE1x1Lx5a3_HCfEawIo5O3Gw4Ub"}', '2026-12-23 06:41:14.263806+00'),
	('authorization:intent-refund', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "dY76StE1x1Lx5a3_HCfEawIo5O3Gw4Ub"}', '2026-12-23 06:41:14.263806+00'),
	('payment:stripe', 'pi_03820980_344e', '', '"intent-stripe"', '2026-12-23 06:41:17.344955+00'),
	('authorization:intent-stripe', 'authorize', '5zLqroU1i04SqsYgyqf9JB-GOnrah1wq', '{"ok": true, "delivery": "PgzEYOgUcArpUv_44daQM7RtCau7gn4t"}', '2026-12-23 06:41:17.361923+00'),
	('authorization:open', 'authorize', 'fzpp5omFG4t4q8h2QIMWKzk8EcGXaQrB', '{"ok": true, "delivery": "VbvFWXh5kRqlSIVCyPbl0aGHb0rh9ZAF"}', '2026-12-23 06:41:17.427151+00'),
	('authorization:overdue', 'authorize', '6QMieWqbVLfZwPJmoIyYopneAA-_uMgN', '{"ok": true, "delivery": "6v2w7-kGXTVpKHnvARskZzNVHZVv7VrV"}', '2026-12-23 06:41:17.476664+00'),
	('payout:stripe', 'po_paid_failed', '', '{}', '2026-12-31 23:43:28.451527+00'),
	('payout:stripe', 'txn_po_paid_failed', '', '{}', '2026-12-31 23:43:28.451527+00'),
	('authorization:ended-by-a-line', 'authorize', '47yAV4VoAxoRrmVKKf4_16xthjJ8SbDe', '{"ok": true, "delivery": "SUj8NGIVLfw5yNPgHZiC32ONxUlxSRAz"}', '2026-12-31 23:43:22.088005+00'),
	('payment:adyen', 'ended-by-a-line', '', '"ended-by-a-line"', '2026-12-31 23:43:22.088005+00'),
	('line', '01a2ce7c-9a53-721f-a094-1e0de5b7efa6', '', '{}', '2026-12-31 23:43:22.265472+00'),
	('authorization:ended-by-a-line-touched', 'authorize', 'RyGaaT2-QfYdHQMrGBJPVKB3D3F65Ckf', '{"ok": true, "delivery": "3ix1DoRh49kC31T63HAue8AFeEGrjBJF"}', '2026-12-31 23:43:22.445505+00'),
	('payment:adyen', 'ended-by-a-line-touched', '', '"ended-by-a-line-touched"', '2026-12-31 23:43:22.445505+00'),
	('line', '01a2ce7c-9b7f-762f-927d-e6bbcab18100', '', '{}', '2026-12-31 23:43:22.568065+00'),
	('authorization:raised-by-a-line', 'authorize', '9iWomRP2x3L6db1rpGUTm3XPZ1OaJ0i6', '{"ok": true, "delivery": "nogTr4rWKVfE2jRyH06gKFdmaKguKOCd"}', '2026-12-31 23:43:22.676849+00'),
	('payment:adyen', 'raised-by-a-line', '', '"raised-by-a-line"', '2026-12-31 23:43:22.676849+00'),
	('line', '01a2ce7c-9c67-7058-b96b-1b22da5e25fb', '', '{}', '2026-12-31 23:43:22.794308+00'),
	('authorization:raised-by-a-line-touched', 'authorize', 'Fl0quzHppuZ6NTqS21p9NqI48gAESV7Y', '{"ok": true, "delivery": "imbi42H_KSK0i-Lk1YyBGuBxMENi35mW"}', '2026-12-31 23:43:22.918188+00'),
	('payment:adyen', 'raised-by-a-line-touched', '', '"raised-by-a-line-touched"', '2026-12-31 23:43:22.918188+00'),
	('line', '01a2ce7c-9d5d-7348-b2fd-b19016e4ec7a', '', '{}', '2026-12-31 23:43:23.027482+00'),
	('authorization:estimate-overwritten', 'authorize', 'pIsXEVGzQFzBqz68GbZ_tuDk8wVGL1D8', '{"ok": true, "delivery": "FAFfh5o2hKknX7Wf1eRHWJr9DCN52aWx"}', '2026-12-31 23:43:23.176724+00'),
	('payment:acquirer', 'estimate-overwritten', '', '"estimate-overwritten"', '2026-12-31 23:43:23.176724+00'),
	('authorization:estimate-overwritten', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "ekYbx_WPLvgBA06s7HvXuHlxGlnTIMLX"}', '2026-12-31 23:43:23.249919+00'),
	('authorization:estimate-overwritten', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "ekYbx_WPLvgBA06s7HvXuHlxGlnTIMLX"}', '2026-12-31 23:43:23.249919+00'),
	('line', '01a2ce7c-9ebf-77fb-8097-6bf31fec3bc7', '', '{}', '2026-12-31 23:43:23.391292+00'),
	('authorization:estimate-overwritten-touched', 'authorize', 'CWuq6WsLIYRTynKWH5ws5mBAgPaPspaJ', '{"ok": true, "delivery": "trnOcHIPxw0Uiunzz2OHl17Jk4GpBgdo"}', '2026-12-31 23:43:23.502092+00'),
	('payment:acquirer', 'estimate-overwritten-touched', '', '"estimate-overwritten-touched"', '2026-12-31 23:43:23.502092+00'),
	('authorization:estimate-overwritten-touched', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "2wm7kxlbKrIjDKXy6L2e8t5akzpk9wsK"}', '2026-12-31 23:43:23.55634+00'),
	('authorization:estimate-overwritten-touched', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "2wm7kxlbKrIjDKXy6L2e8t5akzpk9wsK"}', '2026-12-31 23:43:23.55634+00'),
	('line', '01a2ce7c-9fd5-734b-9281-342baad9e73b', '', '{}', '2026-12-31 23:43:23.66182+00'),
	('authorization:refund-failed-by-a-line', 'authorize', 'o9tNvgJzO-_xxJFwiS0eBzZN02qK6gG_', '{"ok": true, "delivery": "5tYIIXMNP45wojA9_VNJhmode9QIeveX"}', '2026-12-31 23:43:23.773444+00'),
	('payment:adyen', 'refund-failed-by-a-line', '', '"refund-failed-by-a-line"', '2026-12-31 23:43:23.773444+00'),
	('authorization:refund-failed-by-a-line', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "CGgnr_n80LgLHbjl__tW0S8SeyTu9VOo"}', '2026-12-31 23:43:23.82876+00'),
	('authorization:refund-failed-by-a-line', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "CGgnr_n80LgLHbjl__tW0S8SeyTu9VOo"}', '2026-12-31 23:43:23.82876+00'),
	('authorization:refund-failed-by-a-line', 'key:returned', 'frDmNeG1XpzpyUBTE9JmR3cO3YDdcnEg', '{"ok": true, "delivery": "xBPeHWhcUtAHiSV_1yZwsJZtJsSPYPFz", "refundId": "01a2ce7c-a101-738d-9864-a59bce0b53bc"}', '2026-12-31 23:43:23.89774+00'),
	('line', '01a2ce7c-a141-7254-b153-285f60cc50d9', '', '{}', '2026-12-31 23:43:24.028138+00'),
	('line', '01a2ce7c-a141-7254-b153-2d72e07f2e78', '', '{}', '2026-12-31 23:43:24.042529+00'),
	('line', '01a2ce7c-a142-74ae-8c38-10b407b14cc1', '', '{}', '2026-12-31 23:43:24.059788+00'),
	('authorization:refund-failed-by-a-line-touched', 'authorize', 'J_XhqJOwCit7wdVqT13_ZbcRJWzZx0tI', '{"ok": true, "delivery": "y9vFvMMgN0bnwi2eY0atHZ35N_oGXs1w"}', '2026-12-31 23:43:24.171428+00'),
	('payment:adyen', 'refund-failed-by-a-line-touched', '', '"refund-failed-by-a-line-touched"', '2026-12-31 23:43:24.171428+00'),
	('authorization:refund-failed-by-a-line-touched', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "yPdy4Oiv2FV5MH_S8RRo_NMkW2XB2KzW"}', '2026-12-31 23:43:24.211529+00'),
	('authorization:refund-failed-by-a-line-touched', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "yPdy4Oiv2FV5MH_S8RRo_NMkW2XB2KzW"}', '2026-12-31 23:43:24.211529+00'),
	('authorization:refund-failed-by-a-line-touched', 'key:returned', 'frDmNeG1XpzpyUBTE9JmR3cO3YDdcnEg', '{"ok": true, "delivery": "98QhNBnI5EWKWZneUYcCyWEuYDwEEggZ", "refundId": "01a2ce7c-a276-737f-835d-503982dbfcaa"}', '2026-12-31 23:43:24.273351+00'),
	('line', '01a2ce7c-a2ae-702b-a4a8-b3ac7a16754e', '', '{}', '2026-12-31 23:43:24.427394+00'),
	('line', '01a2ce7c-a2ae-702b-a4a8-b4d1030fbe62', '', '{}', '2026-12-31 23:43:24.437837+00'),
	('line', '01a2ce7c-a2af-722d-8850-b6c0f4bfe104', '', '{}', '2026-12-31 23:43:24.444578+00'),
	('authorization:capture-failed', 'authorize', 'gTTDyv8YydYiA1lAxix2DwjDsriC2K5U', '{"ok": true, "delivery": "lKBbsP1C-tactezrFceBQtW1s0lscxTS"}', '2026-12-31 23:43:24.534635+00'),
	('payment:acquirer', 'capture-failed', '', '"capture-failed"', '2026-12-31 23:43:24.534635+00'),
	('authorization:capture-failed', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "daCp8SbYrhXAbat_EPSZO-9RF-pr4Rt5"}', '2026-12-31 23:43:24.578067+00'),
	('authorization:capture-failed', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "daCp8SbYrhXAbat_EPSZO-9RF-pr4Rt5"}', '2026-12-31 23:43:24.578067+00'),
	('authorization:capture-failed', 'key:rejected', 'IT6cQJXIq6qJBd5OmhwjusEkDdRh64o7', '{"ok": true, "delivery": "PwbWhhKPC3Q23r2nHwuWH5IqzYJBqWia"}', '2026-12-31 23:43:24.656434+00'),
	('authorization:capture-failed', 'done:IT6cQJXIq6qJBd5OmhwjusEkDdRh64o7', 'IT6cQJXIq6qJBd5OmhwjusEkDdRh64o7', '{"ok": true, "delivery": "PwbWhhKPC3Q23r2nHwuWH5IqzYJBqWia"}', '2026-12-31 23:43:24.656434+00'),
	('line', '01a2ce7c-a422-72c8-a7d3-31839cf7b4c3', '', '{}', '2026-12-31 23:43:24.771459+00'),
	('authorization:capture-failed-touched', 'authorize', 'HR8IAYbaPFuhv84Wo5a0hmw5PhTnsvKa', '{"ok": true, "delivery": "q3zNW8dPxlRem_74wNxVKGjaswYdzguy"}', '2026-12-31 23:43:24.882728+00'),
	('payment:acquirer', 'capture-failed-touched', '', '"capture-failed-touched"', '2026-12-31 23:43:24.882728+00'),
	('authorization:capture-failed-touched', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "Zw5iaROxWKVkmCurA0-yAQ82J7wdEGHC"}', '2026-12-31 23:43:24.935229+00'),
	('authorization:capture-failed-touched', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "Zw5iaROxWKVkmCurA0-yAQ82J7wdEGHC"}', '2026-12-31 23:43:24.935229+00'),
	('authorization:capture-failed-touched', 'key:rejected', 'ElArrvulNT3U567u4yE8MkQ3nsK4-Rhj', '{"ok": true, "delivery": "AWUpCurMQ-mi1hgaKyV1VaiWHwkyV7Fw"}', '2026-12-31 23:43:25.021166+00'),
	('authorization:capture-failed-touched', 'done:ElArrvulNT3U567u4yE8MkQ3nsK4-Rhj', 'ElArrvulNT3U567u4yE8MkQ3nsK4-Rhj', '{"ok": true, "delivery": "AWUpCurMQ-mi1hgaKyV1VaiWHwkyV7Fw"}', '2026-12-31 23:43:25.021166+00'),
	('line', '01a2ce7c-a58c-772b-aab8-097823c424b4', '', '{}', '2026-12-31 23:43:25.139055+00'),
	('authorization:fee-told-late', 'authorize', 'A7y9vlWeLlWVG8T9MFwfHI1zzRLc5Dpc', '{"ok": true, "delivery": "l6AlSpNVLdPBZcrFtMQDV-SLIdI19v-j"}', '2026-12-31 23:43:25.237557+00'),
	('payment:adyen', 'fee-told-late', '', '"fee-told-late"', '2026-12-31 23:43:25.237557+00'),
	('authorization:fee-told-late', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "w_4H_qKVvpvXi8Ix5WuI2NBVmUHKa8tz"}', '2026-12-31 23:43:25.285522+00'),
	('authorization:fee-told-late', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "w_4H_qKVvpvXi8Ix5WuI2NBVmUHKa8tz"}', '2026-12-31 23:43:25.285522+00'),
	('authorization:fee-told-late', 'key:opened', '-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '{"ok": true, "delivery": "zZ_y3SPH_07M94t07ZW0mkMCp3O_9vWi"}', '2026-12-31 23:43:25.341158+00'),
	('authorization:fee-told-late', 'done:-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '{"ok": true, "delivery": "zZ_y3SPH_07M94t07ZW0mkMCp3O_9vWi"}', '2026-12-31 23:43:25.341158+00'),
	('authorization:fee-told-late', 'key:lost', 'Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', '{"ok": true, "delivery": "DobMz8_aYO9okzjbT8tyb6M2jHDdSySH"}', '2026-12-31 23:43:25.408373+00'),
	('authorization:fee-told-late', 'done:Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', 'Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', '{"ok": true, "delivery": "DobMz8_aYO9okzjbT8tyb6M2jHDdSySH"}', '2026-12-31 23:43:25.408373+00'),
	('line', '01a2ce7c-a70e-71ab-8e58-ada7f909d197', '', '{}', '2026-12-31 23:43:25.517724+00'),
	('authorization:fee-told-late-touched', 'authorize', 'K2EkFuMFkt7rVPfVxKvVjfnuNmsXO8G1', '{"ok": true, "delivery": "QrC5N5egjU2fGKW6xlJsIiXSjCbBSyyx"}', '2026-12-31 23:43:25.613185+00'),
	('payment:adyen', 'fee-told-late-touched', '', '"fee-told-late-touched"', '2026-12-31 23:43:25.613185+00'),
	('authorization:fee-told-late-touched', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "a4z4ssCHMCYoHPrcyniXN9SXel2ujwf5"}', '2026-12-31 23:43:25.657365+00'),
	('authorization:fee-told-late-touched', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "a4z4ssCHMCYoHPrcyniXN9SXel2ujwf5"}', '2026-12-31 23:43:25.657365+00'),
	('authorization:fee-told-late-touched', 'key:opened', '-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '{"ok": true, "delivery": "w26JNwozc3maLKlNhVBUYV-COvooWmQh"}', '2026-12-31 23:43:25.727729+00'),
	('authorization:fee-told-late-touched', 'done:-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '-mAQcQxUzlhcbQd3bcn4C0Dq7YQx-Knn', '{"ok": true, "delivery": "w26JNwozc3maLKlNhVBUYV-COvooWmQh"}', '2026-12-31 23:43:25.727729+00'),
	('authorization:fee-told-late-touched', 'key:lost', 'Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', '{"ok": true, "delivery": "_0bC3t75Hqz-dM8pb8mOve8LtkR17H0_"}', '2026-12-31 23:43:25.794388+00'),
	('authorization:fee-told-late-touched', 'done:Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', 'Zzr2NpaQo3aX8w6QPfc5kVw6UXeATUuA', '{"ok": true, "delivery": "_0bC3t75Hqz-dM8pb8mOve8LtkR17H0_"}', '2026-12-31 23:43:25.794388+00'),
	('line', '01a2ce7c-a896-7389-90f9-29a11b605a9f', '', '{}', '2026-12-31 23:43:25.913556+00'),
	('authorization:disputed-by-a-line', 'authorize', 'YZn3OCRWc6ME52_nx37YLnA_SnQ8HSpI', '{"ok": true, "delivery": "AOlIxgLSmUoYfuK6wITWKkSSXpBPVGYp"}', '2026-12-31 23:43:26.012103+00'),
	('payment:adyen', 'disputed-by-a-line', '', '"disputed-by-a-line"', '2026-12-31 23:43:26.012103+00'),
	('authorization:disputed-by-a-line', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "wyuYojPRqHN3MxcDE2SlPqhyZbO88K8p"}', '2026-12-31 23:43:26.070632+00'),
	('authorization:disputed-by-a-line', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "wyuYojPRqHN3MxcDE2SlPqhyZbO88K8p"}', '2026-12-31 23:43:26.070632+00'),
	('line', '01a2ce7c-a99b-778f-a116-0621c0955d32', '', '{}', '2026-12-31 23:43:26.172512+00'),
	('authorization:disputed-by-a-line-touched', 'authorize', '1ffNpSIJC5pwok9KKLc501EnN_-5ewzL', '{"ok": true, "delivery": "s2DWLTIgtqgccTMO9wQ_I6zbIl9zxJSi"}', '2026-12-31 23:43:26.256858+00'),
	('payment:adyen', 'disputed-by-a-line-touched', '', '"disputed-by-a-line-touched"', '2026-12-31 23:43:26.256858+00'),
	('authorization:disputed-by-a-line-touched', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "f8vZE8iEGrkQPS8n1s1VsVEvfwy1BxC1"}', '2026-12-31 23:43:26.294249+00'),
	('authorization:disputed-by-a-line-touched', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "f8vZE8iEGrkQPS8n1s1VsVEvfwy1BxC1"}', '2026-12-31 23:43:26.294249+00'),
	('line', '01a2ce7c-aa88-70fb-a113-3b451a79a964', '', '{}', '2026-12-31 23:43:26.397485+00'),
	('line', '01a2ce7c-aafc-74cd-9adf-ba187f4ba45e', '', '{}', '2026-12-31 23:43:26.511093+00'),
	('line', '01a2ce7c-ab70-75ce-98d4-40ab402c90f2', '', '{}', '2026-12-31 23:43:26.635605+00'),
	('authorization:disputed-by-a-line', 'key:lost', 'ajQtbaE4z5Va3NBRldGBjub4OhdTSc3X', '{"ok": true, "delivery": "2bGqVpVLWSGzc1-I2uwdjJofEhoxSi_0"}', '2026-12-31 23:43:26.709582+00'),
	('authorization:disputed-by-a-line', 'done:ajQtbaE4z5Va3NBRldGBjub4OhdTSc3X', 'ajQtbaE4z5Va3NBRldGBjub4OhdTSc3X', '{"ok": true, "delivery": "2bGqVpVLWSGzc1-I2uwdjJofEhoxSi_0"}', '2026-12-31 23:43:26.709582+00'),
	('line', '01a2ce7c-ac14-728a-9f41-2d830e6aea90', '', '{}', '2026-12-31 23:43:26.789826+00'),
	('exception', '01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', 'o3PtAqWycfltwLj_VwfEmr7aFnzrFxHK', '{}', '2026-12-31 23:43:26.904806+00'),
	('authorization:booked-by-hand', 'authorize', '3uNSY3i4Hrr1iEkFp6Gh9ptsh7J_aBFk', '{"ok": true, "delivery": "Wadm0yQOMdrqR8dpuLysI4J5wpUX05dV"}', '2026-12-31 23:43:26.968784+00'),
	('payment:acquirer', 'booked-by-hand', '', '"booked-by-hand"', '2026-12-31 23:43:26.968784+00'),
	('authorization:booked-by-hand', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V"}', '2026-12-31 23:43:27.002213+00'),
	('authorization:booked-by-hand', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V"}', '2026-12-31 23:43:27.002213+00'),
	('exception-undone', '01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', '', '{}', '2026-12-31 23:43:27.051558+00'),
	('payment:stripe', 'pi_f1ec5d64_194a', '', '"refund-failed-at-stripe"', '2026-12-31 23:43:27.100905+00'),
	('authorization:refund-failed-at-stripe', 'authorize', 'tAt0ziOXSyS4XPiWWOds2V__gA7GpR13', '{"ok": true, "delivery": "kDI_RoVZZV7gI5qnXElgqR1MJIDYbp_O"}', '2026-12-31 23:43:27.127055+00'),
	('authorization:refund-failed-at-stripe', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "pL2g3jZAYMQhEIe2rM9WAEArx8F2_0I2"}', '2026-12-31 23:43:27.193273+00'),
	('authorization:refund-failed-at-stripe', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "pL2g3jZAYMQhEIe2rM9WAEArx8F2_0I2"}', '2026-12-31 23:43:27.193273+00'),
	('authorization:refund-failed-at-stripe', 'key:returned', '-uqTKXLRQzyJRCoaOVK57DQaOYrJzv_n', '{"ok": true, "delivery": "LJep0yiUL6xvmKtjoNF96ixEjmrLjdIo", "refundId": "01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc"}', '2026-12-31 23:43:27.26327+00'),
	('payout:stripe', 'po_event', '', '{}', '2026-12-31 23:43:27.439487+00'),
	('payout:stripe', 'txn_po_event', '', '{}', '2026-12-31 23:43:27.439487+00'),
	('line', '01a2ce7c-af14-7238-aad8-0e1b03a78b8f', '', '{}', '2026-12-31 23:43:27.55508+00'),
	('payout:stripe', 'po_line', '', '{}', '2026-12-31 23:43:27.55508+00'),
	('payout:stripe', 'txn_po_line', '', '{}', '2026-12-31 23:43:27.55508+00'),
	('payout:stripe', 'po_event_line', '', '{}', '2026-12-31 23:43:27.632111+00'),
	('payout:stripe', 'txn_po_event_line', '', '{}', '2026-12-31 23:43:27.632111+00'),
	('line', '01a2ce7c-afda-70e0-a047-b6708b03eb30', '', '{}', '2026-12-31 23:43:27.755782+00'),
	('line', '01a2ce7c-b040-736a-8a0b-e8b0206ffee3', '', '{}', '2026-12-31 23:43:27.853818+00'),
	('payout:stripe', 'po_line_event', '', '{}', '2026-12-31 23:43:27.853818+00'),
	('payout:stripe', 'txn_po_line_event', '', '{}', '2026-12-31 23:43:27.853818+00'),
	('payout:stripe', 'po_event_wrong', '', '{}', '2026-12-31 23:43:28.034967+00'),
	('payout:stripe', 'txn_po_event_wrong', '', '{}', '2026-12-31 23:43:28.034967+00'),
	('line', '01a2ce7c-b16f-7432-acc5-ff57fb1128b8', '', '{}', '2026-12-31 23:43:28.154794+00'),
	('line', '01a2ce7c-b1d9-759e-a4b2-b51018cf4ec5', '', '{}', '2026-12-31 23:43:28.262305+00'),
	('payout:stripe', 'po_withdrawn', '', '{}', '2026-12-31 23:43:28.262305+00'),
	('payout:stripe', 'txn_po_withdrawn', '', '{}', '2026-12-31 23:43:28.262305+00'),
	('payout-failure:stripe', 'po_failed', '', '{}', '2026-12-31 23:43:28.3505+00'),
	('payout-failure:stripe', 'txn_po_failed', '', '{}', '2026-12-31 23:43:28.3505+00'),
	('payout:stripe', 'po_failed', '', '{}', '2026-12-31 23:43:28.3505+00'),
	('payout:stripe', 'txn_po_failed', '', '{}', '2026-12-31 23:43:28.3505+00'),
	('payout-failure:stripe', 'po_paid_failed', '', '{}', '2026-12-31 23:43:28.546462+00'),
	('payout-failure:stripe', 'txn_po_paid_failed', '', '{}', '2026-12-31 23:43:28.546462+00'),
	('line', '01a2ce7c-b363-71ff-8fb1-ce25d7fd69cc', '', '{}', '2026-12-31 23:43:28.659243+00'),
	('payout:stripe', 'po_line_failed', '', '{}', '2026-12-31 23:43:28.659243+00'),
	('payout:stripe', 'txn_po_line_failed', '', '{}', '2026-12-31 23:43:28.659243+00'),
	('payout-failure:stripe', 'po_line_failed', '', '{}', '2026-12-31 23:43:28.751936+00'),
	('payout-failure:stripe', 'txn_po_line_failed', '', '{}', '2026-12-31 23:43:28.751936+00'),
	('authorization:ended-by-a-line-touched', 'key:touched', '2cz__hw6vsCNVAIS7lpFArXIfDX9RN5g', '{"ok": true, "delivery": "Maq4EMFQcz1qagJjXOZdXMaMATt8yWJM", "refundId": "01a2ce7c-d905-728b-aebd-56e1327998e1"}', '2026-12-31 23:43:38.210672+00'),
	('authorization:raised-by-a-line-touched', 'key:touched', '2cz__hw6vsCNVAIS7lpFArXIfDX9RN5g', '{"ok": true, "delivery": "WH6n4e5BNT00PnSzZVKkPkBa10HKNCkb", "refundId": "01a2ce7c-d976-712d-9abf-e812f0faff14"}', '2026-12-31 23:43:38.350543+00'),
	('authorization:estimate-overwritten-touched', 'key:touched', '2cz__hw6vsCNVAIS7lpFArXIfDX9RN5g', '{"ok": true, "delivery": "pYcgowkD9KQUAkt63TPcsCeATKlMUhlP", "refundId": "01a2ce7c-d9f3-723f-a658-12b62b27daa8"}', '2026-12-31 23:43:38.439225+00'),
	('authorization:refund-failed-by-a-line-touched', 'key:touched', '2cz__hw6vsCNVAIS7lpFArXIfDX9RN5g', '{"ok": true, "delivery": "INASczYlcfXjtRNesrCajV8NVJmamaQ3", "refundId": "01a2ce7c-da5f-73d9-a51b-8e313ffdb947"}', '2026-12-31 23:43:38.570451+00'),
	('authorization:fee-told-late-touched', 'key:touched', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "J8Z_l4uvvaf1GdYbwUvRUEYtAFaOPV1o"}', '2026-12-31 23:43:38.669539+00'),
	('authorization:fee-told-late-touched', 'done:bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "J8Z_l4uvvaf1GdYbwUvRUEYtAFaOPV1o"}', '2026-12-31 23:43:38.669539+00'),
	('authorization:disputed-by-a-line-touched', 'key:touched', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "VxsLpBiDj1g17c_trKfZptPU-9SQT_1B"}', '2026-12-31 23:43:38.76456+00'),
	('authorization:disputed-by-a-line-touched', 'done:bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "VxsLpBiDj1g17c_trKfZptPU-9SQT_1B"}', '2026-12-31 23:43:38.76456+00'),
	('authorization:settled-later', 'authorize', '8610oN8HUNHngyMMxiF_laEEIwOkkvy4', '{"ok": true, "delivery": "-5AjOwJwGjTM30T1fk-AhiMUWi_eJyGI"}', '2026-12-31 23:43:39.723303+00'),
	('payment:acquirer', 'settled-later', '', '"settled-later"', '2026-12-31 23:43:39.723303+00'),
	('authorization:settled-later', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "rmKcCziCL655_WTYHc86AjeYAG3j5wGE"}', '2026-12-31 23:43:39.779374+00'),
	('authorization:settled-later', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "rmKcCziCL655_WTYHc86AjeYAG3j5wGE"}', '2026-12-31 23:43:39.779374+00'),
	('authorization:disputed-later', 'authorize', 'qql3FfN_ne94Nf21UF4Ah4IQHgk4y__M', '{"ok": true, "delivery": "Bz4XztN4Jx3ZiuvkdXxc30lPCbNDGcuV"}', '2026-12-31 23:43:39.849147+00'),
	('payment:acquirer', 'disputed-later', '', '"disputed-later"', '2026-12-31 23:43:39.849147+00'),
	('authorization:disputed-later', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "naKqJAyhnaf54yXDBWXv7lL_z21aXIdK"}', '2026-12-31 23:43:39.898604+00'),
	('authorization:disputed-later', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "naKqJAyhnaf54yXDBWXv7lL_z21aXIdK"}', '2026-12-31 23:43:39.898604+00'),
	('authorization:disputed-later', 'key:opened', 'PQFUZX0Xo83zgS3sWdwg7Uzg8nej4bGM', '{"ok": true, "delivery": "T8pJWRkLQv1xndSsWTrsACQh_PT99igp"}', '2026-12-31 23:43:39.947817+00'),
	('authorization:disputed-later', 'done:PQFUZX0Xo83zgS3sWdwg7Uzg8nej4bGM', 'PQFUZX0Xo83zgS3sWdwg7Uzg8nej4bGM', '{"ok": true, "delivery": "T8pJWRkLQv1xndSsWTrsACQh_PT99igp"}', '2026-12-31 23:43:39.947817+00'),
	('authorization:captured-later', 'authorize', '4lDvCk7KOO6kayeGkTTLE7OnKn8JQj4b', '{"ok": true, "delivery": "FO8KRSEPhrrmxju1scyj8tdSQJBPVhZQ"}', '2026-12-31 23:43:40.035044+00'),
	('line', '01a2ce7c-feca-74d6-a7e8-30d0be7f17d1', '', '"marked"', '2026-12-31 23:43:48.104523+00'),
	('exception-undone', '01a2ce7c-fff0-70f8-bf4c-a1e64b63f935', '', '"marked"', '2026-12-31 23:43:48.175565+00'),
	('exception-undone', '01a2ce7c-fff3-719f-bcd6-32b7c0f8a257', '', '"marked"', '2026-12-31 23:43:48.175565+00'),
	('exception-undone', '01a2ce7c-fff3-719f-bcd6-386371dd671f', '', '"marked"', '2026-12-31 23:43:48.175565+00'),
	('exception-undone', '01a2ce7c-fff4-744d-bbd6-ffb424fe49aa', '', '"marked"', '2026-12-31 23:43:48.175565+00'),
	('exception-undone', '01a2ce7c-fff4-744d-bbd7-05957a7b1de1', '', '"marked"', '2026-12-31 23:43:48.175565+00'),
	('line', '01a2ce7d-267a-752a-9fb4-459c2d9a84eb', '', '{}', '2026-12-31 23:43:58.205371+00'),
	('authorization:disputed-later', 'key:won', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "2f7OoMtfYC2ZH81c7CEFh4ztNx51SyLA"}', '2026-12-31 23:43:58.374026+00'),
	('authorization:disputed-later', 'done:bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', 'bUFIOeROL7uAUS2e3OAqqAtD7trj4GnV', '{"ok": true, "delivery": "2f7OoMtfYC2ZH81c7CEFh4ztNx51SyLA"}', '2026-12-31 23:43:58.374026+00'),
	('authorization:captured-later', 'key:shipped', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "sx4DvEu_bD6ssr3P01LzufaDW_oqUa6q"}', '2026-12-31 23:43:58.480062+00'),
	('authorization:captured-later', 'done:hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', 'hYaZpU9w7FWbf8EzJvixTl-NU3aIoofG', '{"ok": true, "delivery": "sx4DvEu_bD6ssr3P01LzufaDW_oqUa6q"}', '2026-12-31 23:43:58.480062+00');

INSERT INTO holdbook.api_keys (id, name, role, hash, created_at, revoked_at, scope) VALUES
	('01a2a1a1-46c8-766e-be54-47c2e318f12f', 'old shop', 'checkout', '\x89d36e696d7cdfe1ab7086a90eba9f7573fd7a412ca2397ce1e2457520af4c7f', '2026-12-23 06:40:30.921241+00', '2026-12-23 06:40:31.572538+00', NULL),
	('01a2a1a1-4fd1-748a-b725-1c0bbafe5885', 'fixture', 'admin', '\xb27a4d1b4d231011c9f36b0875ec4bf33a4c3e9f3aa8b6f778a6d924dc3dc0ce', '2026-12-23 06:40:33.234177+00', NULL, NULL);

INSERT INTO holdbook.applied_migrations (name, checksum, applied_at, stops_older) VALUES
	('0001_ledger.sql', '37c1ad4f59ae39d1c7a3af4bce2626b6dcfb059c4adb57f430dfa2996d851bc8', '2026-12-23 06:40:30.088153+00', false),
	('0002_authorizations.sql', 'b81ac62107522dff463bab82139abfa7ea3e007fe7eb6bdd6500226a180b411b', '2026-12-23 06:40:30.088153+00', false),
	('0003_api_keys.sql', 'a0c40b0e79407afa067dcdf154ced3343a6dd2a8424e5ed6814b1c011fa9a699', '2026-12-23 06:40:30.088153+00', false),
	('0004_webhooks.sql', 'ad676ecf738b321d0cbcc9e45cf93751fc14fe5ab91dea031c326132c8ad6b3e', '2026-12-23 06:40:30.088153+00', false),
	('0005_history.sql', 'c2471b2cdb1cff50e1217c3a6f7ea81c2e37f725be15722d84179ef89cf49284', '2026-12-23 06:40:30.088153+00', false),
	('0006_reconciliation.sql', 'a43db8154c77853810963282b13d9b25fdd0a509c2a298f068c5e11f5d81ed9c', '2026-12-23 06:40:30.088153+00', false),
	('0007_risk.sql', 'e1d793df3dad31f62a9f0fb369f4407f3d6da7ba4c5910d559a008285d40ad84', '2026-12-23 06:40:30.088153+00', false),
	('0008_feed.sql', 'fe81d7667457d78cf3b24c4cb9942ec95baf4555b9a9d65d2748f62f4aad7c1b', '2026-12-23 06:40:30.088153+00', false),
	('0009_posting.sql', 'd11bf6038697dac4b73f8efefe7b0dec8137dbfc48830a12b6689e005ce12753', '2026-12-23 06:40:30.088153+00', false),
	('0010_rolling_upgrades.sql', '6dc494c09a7fe06c45cffb5eb3cdd1ef851f08fdafce5932654611d4affed2b7', '2026-12-31 23:43:34.801584+00', false),
	('0011_rollup_partitions.sql', 'c560a1b4adb0e2061c6dfc6f0ec168624a38879e953bfaf0b4760b6e222ae2f0', '2026-12-31 23:43:34.801584+00', false),
	('0012_evidence.sql', 'ab5c3b410cb89c8b278447d64a698a3d03b4aa9ac949ddf490ceee5365e8b6f0', '2026-12-31 23:43:34.801584+00', false),
	('0013_holds.sql', '3c2b8c8ac5b40965107201c9bcec7066911cfe7ab8db8f9f298c7cb9ba560aa8', '2026-12-31 23:43:34.801584+00', false),
	('0014_processors.sql', '27d5614d0a00b5bafbee5448d4c43c44b63c6b577fd524398c4c6c7aa08a9a56', '2026-12-31 23:43:34.801584+00', false),
	('0015_reports.sql', 'b28ef6df422cae9c9eece098413bb93e1b83701d0161183f8095dda00c1e18e7', '2026-12-31 23:43:34.801584+00', false),
	('0016_finance.sql', '9077aa489a53220c8077d9a8c2f993f625d998d240018326f1517bfec5cccc33', '2026-12-31 23:43:34.801584+00', false),
	('0017_feed_types.sql', '7c95683c1e59df9989db9c16e155279c768867130a609b101a19dd8e1a858897', '2026-12-31 23:43:34.801584+00', false),
	('0018_sums.sql', '46ae5196664183030c54337d17ef05cd7b616e54d1513f5f861090bab0e099dd', '2026-12-31 23:43:34.801584+00', false),
	('0019_risk_model.sql', 'be3a3c56874ecbf7f3c29714cd5933fb826d971ccf532c13a378c0692fb24ae3', '2026-12-31 23:43:34.801584+00', false);

INSERT INTO holdbook.authorizations (id, status, ended_by, currency, requested_minor, authorized_minor, held_minor, captured_minor, released_minor, refunded_minor, disputed_minor, fees_minor, customer, payer, processor, processor_kind, payment_method, processor_reference, decline_reason, reference, description, metadata, context, intent, event_count, expires_at, created_at, evidence, auto_capture, capture_at, shares, extensions, meant_long, off_session, statement_descriptor, multicapture, before_books, service_period, deferral, review) VALUES
	('voided', 'voided', 'void', 'USD', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'voided', 'customer:voided:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_73dca3f1f4c2663e9812', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:36.865427+00', '2026-12-23 06:40:36.865427+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('declined', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'declined', 'customer:declined:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:36.947738+00', '2026-12-23 06:40:36.947738+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('expired', 'expired', 'expiry', 'JPY', 1500, 1500, 0, 0, 1500, 0, 0, 0, NULL, 'customer:guest:JPY', 'sandbox', 'sandbox', 'card_ok', 'sb_719a1aeb62b6d03ffdc4', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-23 06:40:37.996782+00', '2026-12-23 06:40:36.996782+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('wallet', 'captured', 'capture', 'USD', 4000, 4500, 0, 2500, 2000, 2500, 0, 0, NULL, 'wallet:ann', 'wallet', 'wallet', NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, 5, '2026-12-30 06:40:38.930987+00', '2026-12-23 06:40:38.930987+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('stripe', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 820, 3000, 1800, 'stripe', 'customer:stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_fb373b38_f5b2', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-27 06:40:39+00', '2026-12-23 06:40:39.245465+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('stripe:pi_a1', 'captured', 'capture', 'USD', 123450, 123450, 0, 123450, 0, 0, 0, 3704, NULL, 'customer:guest:USD', 'stripe', 'stripe', NULL, 'pi_a1', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:39.603556+00', '2026-12-23 06:40:39.603556+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('open-wallet', 'held', NULL, 'USD', 4000, 4000, 4000, 0, 0, 0, 0, 0, NULL, 'wallet:ann', 'wallet', 'wallet', NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:40:39.119778+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('adyen-1', 'captured', 'capture', 'EUR', 123450, 123450, 0, 123450, 0, 0, 0, 820, 'adyen-1', 'customer:adyen-1:EUR', 'adyen', 'external', NULL, 'PSP00000000000A1', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:40.06395+00', '2026-12-23 06:40:40.06395+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('open-stripe', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'open-stripe', 'customer:open-stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_ce280fad_e5b4', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:40:40.010285+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('adyen-3', 'captured', 'capture', 'JPY', 1500, 1500, 0, 1500, 0, 0, 0, 0, 'adyen-3', 'customer:adyen-3:JPY', 'adyen', 'external', NULL, 'PSP00000000000A3', NULL, NULL, NULL, '{}', '{}', NULL, 3, '2026-12-30 06:40:40.223363+00', '2026-12-23 06:40:40.223363+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('adyen-2', 'captured', 'capture', 'EUR', 1999, 1999, 0, 1999, 0, 820, 0, 20, 'adyen-2', 'customer:adyen-2:EUR', 'adyen', 'external', NULL, 'PSP00000000000A2', NULL, NULL, NULL, '{}', '{}', NULL, 6, '2026-12-30 06:40:40.12717+00', '2026-12-23 06:40:40.12717+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('open-in-part', 'held', NULL, 'USD', 10000, 10000, 7000, 3000, 0, 0, 0, 117, 'open-in-part', 'customer:open-in-part:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_4831a7750610110b835f', NULL, NULL, NULL, '{}', '{}', NULL, 3, '2099-01-01 00:00:00+00', '2026-12-23 06:40:39.166717+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('keyless', 'captured', 'capture', 'USD', 10000, 10100, 0, 10100, 0, 0, 500, 323, 'keyless', 'customer:keyless:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_16ca1a39883747535179', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2026-12-30 06:40:36.721776+00', '2026-12-23 06:40:36.721776+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('unpaid', 'voided', 'void', 'USD', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'unpaid', 'customer:unpaid:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_4207050f5991ff8e3899', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:38.782633+00', '2026-12-23 06:40:38.782633+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('slow-refunds', 'captured', 'capture', 'USD', 10000, 10500, 0, 10500, 0, 0, 0, 335, 'slow-refunds', 'customer:slow-refunds:USD', 'sandbox', 'sandbox', 'card_refund_pending', 'sb_4dcd7d69907a84f5e6ea', NULL, NULL, NULL, '{}', '{}', NULL, 9, '2026-12-30 06:40:38.482858+00', '2026-12-23 06:40:38.482858+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('split', 'captured', 'capture', 'USD', 10000, 12000, 0, 10000, 2000, 1001, 0, 1820, 'split', 'customer:split:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_0a8326c119b33ef21495', NULL, 'order-1', 'Two chairs 椅子', '{"cart": "9f2"}', '{"ip": "203.0.113.9", "country": "DE", "userAgent": "a browser"}', NULL, 9, '2026-12-25 06:40:36.258759+00', '2026-12-23 06:40:36.258759+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('acquirer-unreported', 'captured', 'capture', 'EUR', 6000, 6000, 0, 6000, 0, 0, 0, 109, 'acquirer-unreported', 'customer:acquirer-unreported:EUR', 'acquirer', 'external', NULL, 'acq-unreported', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:41.702497+00', '2026-12-23 06:40:41.702497+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('acquirer-1', 'captured', 'capture', 'EUR', 8000, 8000, 0, 8000, 0, 0, 0, 150, 'acquirer-1', 'customer:acquirer-1:EUR', 'acquirer', 'external', NULL, 'acq-1', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.458721+00', '2026-12-23 06:40:41.458721+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('acquirer-2', 'captured', 'capture', 'EUR', 5000, 5000, 0, 5000, 0, 0, 0, 90, 'acquirer-2', 'customer:acquirer-2:EUR', 'acquirer', 'external', NULL, 'acq-2', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.542194+00', '2026-12-23 06:40:41.542194+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('acquirer-3', 'captured', 'capture', 'EUR', 3300, 3300, 0, 3300, 0, 0, 0, 60, 'acquirer-3', 'customer:acquirer-3:EUR', 'acquirer', 'external', NULL, 'acq-3', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.625437+00', '2026-12-23 06:40:41.625437+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('acquirer-early', 'captured', 'capture', 'EUR', 1200, 1200, 0, 1200, 0, 0, 0, 20, 'acquirer-early', 'customer:acquirer-early:EUR', 'acquirer', 'external', NULL, 'acq-early', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:56.941854+00', '2026-12-23 06:40:56.941854+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('burst-1', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.313041+00', '2026-12-23 06:40:58.313041+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('burst-2', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.37622+00', '2026-12-23 06:40:58.37622+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('burst-3', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.421878+00', '2026-12-23 06:40:58.421878+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('burst-4', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.472487+00', '2026-12-23 06:40:58.472487+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('open', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'open', 'customer:open:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_5ae2bfceae48fbe7dc77', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.422423+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('overdue', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'overdue', 'customer:overdue:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_42da0e7ff3923ba31b22', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2026-12-23 06:41:21.344592+00', '2026-12-23 06:41:17.471418+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-refund', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 320, 'intent-refund', 'customer:intent-refund:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_44aa13866e9e5e20fef2', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd4a-714e-a9f2-ae08352fd4a5", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d9dbcd4b-2d59-41b9-8c76-36ee725b372c", "userAgent": "node", "workflowId": "refund:intent-refund:56f9c44a-9c21-4282-a7ea-a1be7c2c7fa6"}, "action": {"type": "refund", "reason": null, "refundId": "01a2a1a1-fd49-7711-b203-96b4fdca7fca", "amountMinor": "1500", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "refund", "delivery": "vd-_D9GB-AJBPB0vEh4M9rc6zIPrwKAv", "fingerprint": "jaj1fsAfHpP0lFQmyOh-Ad7pJRV8tE04"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 2, '2026-12-30 06:41:04.080786+00', '2026-12-23 06:41:04.080786+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-capture', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-capture', 'customer:intent-capture:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_ffc7cd3c6e5486bd92cb', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd23-77ef-9530-0c67f3f326a8", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "4907ed8d-2b58-4e73-8c58-b7471608f60c", "userAgent": "node", "workflowId": "authorization:intent-capture"}, "action": {"type": "capture", "final": true, "shares": [{"account": "seller:a", "amountMinor": "7000"}], "amountMinor": "7000", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "capture", "delivery": "pqrcPE4lwZN0X3J15aRvnyDMH-4GLIyj", "fingerprint": "W8hogICSBZRIibbpwvmJu4L0TgD_Odr_"}, "createdAt": "2026-12-23T06:41:17.602183Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.047191+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-void', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-void', 'customer:intent-void:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_05f2b0c9d1f66ea3246d', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd3e-7664-a789-bdf13ba84f1e", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "4d6f8afb-8fd0-483b-a4d8-14f9adf2ccd3", "userAgent": "node", "workflowId": "authorization:intent-void"}, "action": {"type": "release", "reason": "Too slow", "endedBy": "void"}, "ticket": {"key": "key:cut short", "type": "void", "delivery": "foPEXpLHP-RZ4iJn5GR62Z6C8JtOiXAA", "fingerprint": "yYxhx2h10MI74iZAxKghT_y2hbBlXjrA"}, "createdAt": "2026-12-23T06:41:17.628412Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.080786+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-increment', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-increment', 'customer:intent-increment:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_762820dd1a427c4a376f', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd48-77ed-bd2c-6f22752a3126", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d41e521e-d601-4b74-b9fd-ba346f1c64c6", "userAgent": "node", "workflowId": "authorization:intent-increment"}, "action": {"type": "increment", "totalMinor": "15000"}, "ticket": {"key": "key:cut short", "type": "increment", "delivery": "1B9J5KLx38xaYbuUmWiIgLoZTNTIYPGq", "fingerprint": "en1CaOugeGLm0skclsgPBsyMe6g10iT1"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.076315+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-stripe', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-stripe', 'customer:intent-stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_03820980_344e', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd49-7711-b203-8682bb70ebe3", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "7bb5a138-8aea-49c7-b9f1-263a49c108e4", "userAgent": "node", "workflowId": "authorization:intent-stripe"}, "action": {"type": "capture", "final": true, "shares": [{"account": "revenue:sales:USD", "amountMinor": "4500"}], "amountMinor": "4500", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "capture", "delivery": "n3KhRxLNSKoa_fKy5SLpk_Z9unvRjO3p", "fingerprint": "TNuubX7b40G_CsVB6cZqXqy695icZ0u0"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.329916+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('intent-hold', 'pending', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'intent-hold', 'customer:intent-hold:USD', 'sandbox', 'sandbox', 'card_slow', NULL, NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd49-7711-b203-8d5e7d812352", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "a3412052-0647-4c66-adde-e321536af196", "userAgent": "node", "workflowId": "authorization:intent-hold"}, "action": {"type": "hold", "amountMinor": "10000"}, "ticket": {"key": "authorize", "type": "authorize", "delivery": "ivnBZcFRi74yO-OatDPJoBFMgX7ttCrp", "fingerprint": "n0goxQEwzKNwV26_m2piF8Ta9jxC1giE"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 0, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.637613+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('ended-by-a-line', 'captured', 'capture', 'USD', 10000, 10000, 0, 6000, 4000, 0, 0, 100, 'ended-by-a-line', 'customer:ended-by-a-line:USD', 'adyen', 'external', NULL, 'ended-by-a-line', NULL, NULL, NULL, '{}', '{}', NULL, 3, '2027-01-07 23:43:22.094123+00', '2026-12-31 23:43:22.094123+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('raised-by-a-line', 'captured', 'capture', 'USD', 10000, 15000, 0, 15000, 0, 0, 0, 200, 'raised-by-a-line', 'customer:raised-by-a-line:USD', 'adyen', 'external', NULL, 'raised-by-a-line', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:22.678949+00', '2026-12-31 23:43:22.678949+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('estimate-overwritten', 'captured', 'capture', 'EUR', 10000, 10000, 0, 10000, 0, 0, 0, 210, 'estimate-overwritten', 'customer:estimate-overwritten:EUR', 'acquirer', 'external', NULL, 'estimate-overwritten', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:23.178041+00', '2026-12-31 23:43:23.178041+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('ended-by-a-line-touched', 'captured', 'capture', 'USD', 10000, 10000, 0, 6000, 4000, 100, 0, 100, 'ended-by-a-line-touched', 'customer:ended-by-a-line-touched:USD', 'adyen', 'external', NULL, 'ended-by-a-line-touched', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:22.446972+00', '2026-12-31 23:43:22.446972+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('raised-by-a-line-touched', 'captured', 'capture', 'USD', 10000, 15000, 0, 15000, 0, 100, 0, 200, 'raised-by-a-line-touched', 'customer:raised-by-a-line-touched:USD', 'adyen', 'external', NULL, 'raised-by-a-line-touched', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2027-01-07 23:43:22.919348+00', '2026-12-31 23:43:22.919348+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "5000"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('estimate-overwritten-touched', 'captured', 'capture', 'EUR', 10000, 10000, 0, 10000, 0, 100, 0, 210, 'estimate-overwritten-touched', 'customer:estimate-overwritten-touched:EUR', 'acquirer', 'external', NULL, 'estimate-overwritten-touched', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2027-01-07 23:43:23.503046+00', '2026-12-31 23:43:23.503046+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('refund-failed-by-a-line', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 130, 'refund-failed-by-a-line', 'customer:refund-failed-by-a-line:USD', 'adyen', 'external', NULL, 'refund-failed-by-a-line', NULL, NULL, NULL, '{}', '{}', NULL, 8, '2027-01-07 23:43:23.774433+00', '2026-12-31 23:43:23.774433+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('refund-failed-by-a-line-touched', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 100, 0, 130, 'refund-failed-by-a-line-touched', 'customer:refund-failed-by-a-line-touched:USD', 'adyen', 'external', NULL, 'refund-failed-by-a-line-touched', NULL, NULL, NULL, '{}', '{}', NULL, 9, '2027-01-07 23:43:24.172581+00', '2026-12-31 23:43:24.172581+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('captured-later', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 320, 'captured-later', 'customer:captured-later:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_004fabf0cdf16d20108c', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2027-01-07 23:43:40.021374+00', '2026-12-31 23:43:40.021374+00', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, '{"to": "2026-12-25", "from": "2026-12-22", "timeZone": "Europe/Berlin"}', NULL, NULL),
	('fee-told-late', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 4000, 1500, 'fee-told-late', 'customer:fee-told-late:USD', 'adyen', 'external', NULL, 'fee-told-late', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2027-01-07 23:43:25.238424+00', '2026-12-31 23:43:25.238424+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('disputed-by-a-line', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 10000, 1500, 'disputed-by-a-line', 'customer:disputed-by-a-line:USD', 'adyen', 'external', NULL, 'disputed-by-a-line', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:26.013104+00', '2026-12-31 23:43:26.013104+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('booked-by-hand', 'captured', 'capture', 'EUR', 10000, 10000, 0, 10000, 0, 0, 0, 210, 'booked-by-hand', 'customer:booked-by-hand:EUR', 'acquirer', 'external', NULL, 'booked-by-hand', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:26.969709+00', '2026-12-31 23:43:26.969709+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('refund-failed-at-stripe', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 325, 'refund-failed-at-stripe', 'customer:refund-failed-at-stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_f1ec5d64_194a', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-04 23:43:27+00', '2026-12-31 23:43:27.079706+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('fee-told-late-touched', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 1500, 'fee-told-late-touched', 'customer:fee-told-late-touched:USD', 'adyen', 'external', NULL, 'fee-told-late-touched', NULL, NULL, NULL, '{}', '{}', NULL, 6, '2027-01-07 23:43:25.614168+00', '2026-12-31 23:43:25.614168+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('disputed-by-a-line-touched', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 1500, 'disputed-by-a-line-touched', 'customer:disputed-by-a-line-touched:USD', 'adyen', 'external', NULL, 'disputed-by-a-line-touched', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:26.25791+00', '2026-12-31 23:43:26.25791+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('capture-failed-touched', 'voided', 'void', 'EUR', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'capture-failed-touched', 'customer:capture-failed-touched:EUR', 'acquirer', 'external', NULL, 'capture-failed-touched', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2027-01-07 23:43:24.883912+00', '2026-12-31 23:43:24.883912+00', '{"toldEnd": "void", "bookedEnd": "void", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('capture-failed', 'voided', 'void', 'EUR', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'capture-failed', 'customer:capture-failed:EUR', 'acquirer', 'external', NULL, 'capture-failed', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2027-01-07 23:43:24.535591+00', '2026-12-31 23:43:24.535591+00', '{"toldEnd": "void", "bookedEnd": "void", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('settled-later', 'captured', 'capture', 'EUR', 10000, 10000, 0, 10000, 0, 0, 0, 210, 'settled-later', 'customer:settled-later:EUR', 'acquirer', 'external', NULL, 'settled-later', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:39.724777+00', '2026-12-31 23:43:39.724777+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('disputed-later', 'captured', 'capture', 'EUR', 10000, 10000, 0, 10000, 0, 0, 0, 1665, 'disputed-later', 'customer:disputed-later:EUR', 'acquirer', 'external', NULL, 'disputed-later', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2027-01-07 23:43:39.849912+00', '2026-12-31 23:43:39.849912+00', '{"toldEnd": "capture", "bookedEnd": "capture", "raisedMinor": "0"}', NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO holdbook.captures (id, authorization_id, status, amount_minor, final, shares, settlement, processor_reference, reason, journal_id, created_at, settled_by, reversal_settled_by, evidence) VALUES
	('01a2a1a1-6650-75cd-970a-8e2d86f1aee2', 'wallet', 'succeeded', 2500, true, '[{"account": "revenue:sales:USD", "amountMinor": "2500"}]', NULL, NULL, NULL, '01a2a1a1-6650-75cd-970a-920514df6c18', '2026-12-23 06:40:38.99056+00', NULL, NULL, NULL),
	('01a2a1a1-6795-778e-b7e9-e6499ab745ad', 'stripe', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "300", "grossMinor": "10000", "transactionId": "txn_acef3f07_3c2b"}', 'ch_0ce561fb_5b5b', NULL, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', '2026-12-23 06:40:39.317042+00', NULL, NULL, NULL),
	('01a2a1a1-68b4-7538-a337-3aa007f8a315', 'stripe:pi_a1', 'succeeded', 123450, true, '[{"account": "revenue:sales:USD", "amountMinor": "123450"}]', '{"currency": "USD", "feeMinor": "3704", "grossMinor": "123450", "transactionId": "txn_99b02df0_8631"}', 'ch_77150b4e_c006', NULL, '01a2a1a1-68b4-7538-a337-3c6828350d1d', '2026-12-23 06:40:39.603556+00', NULL, NULL, NULL),
	('01a2a1a1-6a9c-72f5-8169-4ae30bb696fc', 'adyen-1', 'succeeded', 123450, true, '[{"account": "revenue:sales:EUR", "amountMinor": "123450"}]', '{"currency": "EUR", "feeMinor": "820", "grossMinor": "123450", "transactionId": null}', 'MOD00000000000A1', NULL, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', '2026-12-23 06:40:40.092204+00', '01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1', NULL, NULL),
	('01a2a1a1-6ade-770c-ab3c-a2c85058a72e', 'adyen-2', 'succeeded', 1999, true, '[{"account": "revenue:sales:EUR", "amountMinor": "1999"}]', '{"currency": "EUR", "feeMinor": "20", "grossMinor": "1999", "transactionId": null}', NULL, NULL, '01a2a1a1-6ade-770c-ab3c-a50334874498', '2026-12-23 06:40:40.158139+00', '01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8', NULL, NULL),
	('01a2a1a1-6b8d-77fa-930e-1cb5b2855948', 'adyen-3', 'succeeded', 1500, true, '[{"account": "revenue:sales:JPY", "amountMinor": "1500"}]', '{"currency": "EUR", "feeMinor": "10", "grossMinor": "915", "transactionId": null}', 'MOD00000000000A3', 'The processor''s report had it before Holdbook did.', '01a2a1a1-6b8d-77fa-930e-20784705d16b', '2026-12-23 06:40:40.328842+00', '01a2a1a1-6b5c-755c-bb4e-836436e87638', NULL, NULL),
	('01a2a1a1-5c7a-74d2-ae69-55c38512747a', 'split', 'succeeded', 10000, true, '[{"account": "seller:a", "amountMinor": "6000"}, {"account": "seller:b", "amountMinor": "3001"}, {"account": "revenue:sales:USD", "amountMinor": "999"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_8d3c25e1d90c8f44a713"}', 'sb_8d3c25e1d90c8f44a713', NULL, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', '2026-12-23 06:40:36.471008+00', '01a2a1a1-6f18-72d3-9aad-881c03420d41', NULL, NULL),
	('01a2a1a1-5db2-708f-86f6-748b64c7139f', 'keyless', 'succeeded', 10100, true, '[{"account": "revenue:sales:USD", "amountMinor": "10100"}]', '{"currency": "USD", "feeMinor": "323", "grossMinor": "10100", "transactionId": "sb_1f55e962f1fbd434a9f6"}', 'sb_1f55e962f1fbd434a9f6', NULL, '01a2a1a1-5db2-708f-86f6-7a34176be624', '2026-12-23 06:40:36.785041+00', '01a2a1a1-6f18-72d3-9aad-983120910276', NULL, NULL),
	('01a2a1a1-6480-77e5-affd-581a4daa9114', 'slow-refunds', 'succeeded', 10500, true, '[{"account": "revenue:sales:USD", "amountMinor": "10500"}]', '{"currency": "USD", "feeMinor": "335", "grossMinor": "10500", "transactionId": "sb_a54f9700c8313b5defe2"}', 'sb_a54f9700c8313b5defe2', NULL, '01a2a1a1-6480-77e5-affd-5cc75f53db29', '2026-12-23 06:40:38.527326+00', '01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4', NULL, NULL),
	('01a2a1a1-672b-7096-b91e-3f3c8de8253d', 'open-in-part', 'succeeded', 3000, false, '[{"account": "revenue:sales:USD", "amountMinor": "3000"}]', '{"currency": "USD", "feeMinor": "117", "grossMinor": "3000", "transactionId": "sb_7f45dc8f6053244b900f"}', 'sb_7f45dc8f6053244b900f', NULL, '01a2a1a1-672b-7096-b91e-41d170de2da5', '2026-12-23 06:40:39.210884+00', '01a2a1a1-6f18-72d3-9aad-b65af4e365e5', NULL, NULL),
	('01a2a1a1-65a4-7629-bf2e-215a785e5206', 'unpaid', 'failed', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_fa11e2f9a04840bbc3b4"}', 'sb_fa11e2f9a04840bbc3b4', 'Rejected', '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', '2026-12-23 06:40:38.819507+00', '01a2a1a1-6f18-72d3-9aad-ae8ba53325ec', '01a2a1a1-6f18-72d3-9aad-b30582353f41', NULL),
	('01a2a1a1-710b-704f-86b7-065c24dec339', 'acquirer-unreported', 'succeeded', 6000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "6000"}]', '{"currency": "EUR", "feeMinor": "109", "grossMinor": "6000", "transactionId": null}', NULL, NULL, '01a2a1a1-710c-771a-add8-c58be7836ffc', '2026-12-23 06:40:41.73938+00', NULL, NULL, NULL),
	('01a2a1a1-701d-7329-a1e4-8f814b5f274c', 'acquirer-1', 'succeeded', 8000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "8000"}]', '{"currency": "EUR", "feeMinor": "150", "grossMinor": "8000", "transactionId": null}', NULL, NULL, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', '2026-12-23 06:40:41.50061+00', '01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6', NULL, NULL),
	('01a2a1a1-7071-75dc-8885-505873818ba1', 'acquirer-2', 'succeeded', 5000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "5000"}]', '{"currency": "EUR", "feeMinor": "90", "grossMinor": "5000", "transactionId": null}', NULL, NULL, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', '2026-12-23 06:40:41.584481+00', '01a2a1a1-8d90-75da-a1fa-a13327474245', NULL, NULL),
	('01a2a1a1-70bd-7166-a5df-e02e27c05f5e', 'acquirer-3', 'succeeded', 3300, true, '[{"account": "revenue:sales:EUR", "amountMinor": "3300"}]', '{"currency": "EUR", "feeMinor": "60", "grossMinor": "3300", "transactionId": null}', NULL, NULL, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', '2026-12-23 06:40:41.661028+00', '01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', NULL, NULL),
	('01a2a1a1-ac97-7197-8b89-ad4d242bfe4e', 'acquirer-early', 'succeeded', 1200, true, '[{"account": "revenue:sales:EUR", "amountMinor": "1200"}]', '{"currency": "EUR", "feeMinor": "20", "grossMinor": "1200", "transactionId": null}', NULL, NULL, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', '2026-12-23 06:40:56.98145+00', '01a2a1a1-8d90-75da-a1fa-a6900cc2255f', NULL, NULL),
	('01a2a1a1-f019-720d-bddb-4cc1175cd40b', 'intent-refund', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_73ac9d92813e22ede401"}', 'sb_73ac9d92813e22ede401', NULL, '01a2a1a1-f019-720d-bddb-526827144d5d', '2026-12-23 06:41:14.264616+00', NULL, NULL, NULL),
	('01a2ce7c-9a9f-72ae-bf00-9546c95918bb', 'ended-by-a-line', 'succeeded', 6000, true, '[{"account": "revenue:sales:USD", "amountMinor": "6000"}]', '{"currency": "USD", "feeMinor": "100", "grossMinor": "6000", "transactionId": null}', NULL, 'The processor''s report had it before Holdbook did.', '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', '2026-12-31 23:43:22.266924+00', '01a2ce7c-9a53-721f-a094-1e0de5b7efa6', NULL, NULL),
	('01a2ce7c-9cac-770b-aef4-1790cc109cdb', 'raised-by-a-line', 'succeeded', 15000, true, '[{"account": "revenue:sales:USD", "amountMinor": "15000"}]', '{"currency": "USD", "feeMinor": "200", "grossMinor": "15000", "transactionId": null}', NULL, 'The processor''s report had it before Holdbook did.', '01a2ce7c-9cac-770b-aef4-1ae8661049f4', '2026-12-31 23:43:22.795191+00', '01a2ce7c-9c67-7058-b96b-1b22da5e25fb', NULL, NULL),
	('01a2ce7c-9e7b-743d-bab0-1873789a8b99', 'estimate-overwritten', 'succeeded', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "210", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', '2026-12-31 23:43:23.253431+00', '01a2ce7c-9ebf-77fb-8097-6bf31fec3bc7', NULL, NULL),
	('01a2ce7c-a0b7-764f-a1bc-881adb08e00e', 'refund-failed-by-a-line', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "100", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-a0b7-764f-a1bc-8f6486811acf', '2026-12-31 23:43:23.830102+00', '01a2ce7c-a141-7254-b153-285f60cc50d9', NULL, NULL),
	('01a2ce7c-9d95-74ec-8e06-cf8517c9345a', 'raised-by-a-line-touched', 'succeeded', 15000, true, '[{"account": "revenue:sales:USD", "amountMinor": "15000"}]', '{"currency": "USD", "feeMinor": "200", "grossMinor": "15000", "transactionId": null}', NULL, 'The processor''s report had it before Holdbook did.', '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', '2026-12-31 23:43:23.028591+00', '01a2ce7c-9d5d-7348-b2fd-b19016e4ec7a', NULL, '{"seal": "succeeded,15000,200,true,false", "told": null, "returned": null}'),
	('01a2ce7c-a235-71fc-8550-1a4eb3e826f4', 'refund-failed-by-a-line-touched', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "100", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', '2026-12-31 23:43:24.212581+00', '01a2ce7c-a2ae-702b-a4a8-b3ac7a16754e', NULL, '{"seal": "succeeded,10000,100,true,false", "told": {"id": "01a2ce7c-a235-71fc-8550-1a4eb3e826f4", "pins": ["01a2ce7c-a2ae-702b-a4a8-b3ac7a16754e"], "final": true, "since": "2026-12-31T23:43:24.212581Z", "reason": null, "shares": [{"account": "revenue:sales:USD", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:24.212581Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7c-a667-767d-8279-971165a96717', 'fee-told-late', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-a667-767d-8279-99d99329983d', '2026-12-31 23:43:25.28666+00', NULL, NULL, NULL),
	('01a2ce7c-a978-71bc-8b38-604160249176', 'disputed-by-a-line', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-a978-71bc-8b38-65e870bdd2db', '2026-12-31 23:43:26.071684+00', NULL, NULL, NULL),
	('01a2ce7c-ad1b-776a-b062-330db508360a', 'booked-by-hand', 'succeeded', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "210", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-ad1b-776a-b062-36f3c877e535', '2026-12-31 23:43:27.003063+00', '01a2ce7c-ac14-728a-9f41-2d830e6aea90', NULL, NULL),
	('01a2ce7c-addb-735b-aa43-44b82e1a8460', 'refund-failed-at-stripe', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "300", "grossMinor": "10000", "transactionId": "txn_722b3c83_0f60"}', 'ch_09969f41_24d1', NULL, '01a2ce7c-addb-735b-aa43-48156d717996', '2026-12-31 23:43:27.194001+00', NULL, NULL, NULL),
	('01a2ce7c-9bca-76ff-9ee0-2a6108055d3f', 'ended-by-a-line-touched', 'succeeded', 6000, true, '[{"account": "revenue:sales:USD", "amountMinor": "6000"}]', '{"currency": "USD", "feeMinor": "100", "grossMinor": "6000", "transactionId": null}', NULL, 'The processor''s report had it before Holdbook did.', '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', '2026-12-31 23:43:22.569445+00', '01a2ce7c-9b7f-762f-927d-e6bbcab18100', NULL, '{"seal": "succeeded,6000,100,true,false", "told": null, "returned": null}'),
	('01a2ce7c-9fa7-77ad-969c-6577dfedf06f', 'estimate-overwritten-touched', 'succeeded', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "210", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', '2026-12-31 23:43:23.557616+00', '01a2ce7c-9fd5-734b-9281-342baad9e73b', NULL, '{"seal": "succeeded,10000,210,true,false", "told": {"id": "01a2ce7c-9fa7-77ad-969c-6577dfedf06f", "pins": ["01a2ce7c-9fd5-734b-9281-342baad9e73b"], "final": true, "since": "2026-12-31T23:43:23.557616Z", "reason": null, "shares": [{"account": "revenue:sales:EUR", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:23.557616Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7c-a7db-76cc-b5c7-e5c4d87ba190', 'fee-told-late-touched', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', '2026-12-31 23:43:25.658289+00', NULL, NULL, '{"seal": "succeeded,10000,0,false,false", "told": {"id": "01a2ce7c-a7db-76cc-b5c7-e5c4d87ba190", "pins": [], "final": true, "since": "2026-12-31T23:43:25.658289Z", "reason": null, "shares": [{"account": "revenue:sales:USD", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:25.658289Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7c-aa58-7318-8c38-687c04cd12d5', 'disputed-by-a-line-touched', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-aa58-7318-8c38-6f316f859b4b', '2026-12-31 23:43:26.29538+00', NULL, NULL, '{"seal": "succeeded,10000,0,false,false", "told": {"id": "01a2ce7c-aa58-7318-8c38-687c04cd12d5", "pins": [], "final": true, "since": "2026-12-31T23:43:26.295380Z", "reason": null, "shares": [{"account": "revenue:sales:USD", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:26.295380Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8', 'capture-failed-touched', 'failed', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}', NULL, 'Rejected', '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', '2026-12-31 23:43:24.936561+00', NULL, NULL, '{"seal": "failed,10000,165,false,false", "told": {"id": "01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "pins": ["01a2ce7c-a58c-772b-aab8-097823c424b4"], "final": true, "since": "2026-12-31T23:43:24.936561Z", "reason": "Rejected", "shares": [{"account": "revenue:sales:EUR", "amountMinor": "10000"}], "status": "failed", "toldAt": "2026-12-31T23:43:24.936561Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": {"currency": "EUR", "feeMinor": "-165", "grossMinor": "-10000", "transactionId": null}}'),
	('01a2ce7c-a3a3-7479-a44e-79d2edddb832', 'capture-failed', 'failed', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "210", "grossMinor": "10000", "transactionId": null}', NULL, 'Rejected', '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', '2026-12-31 23:43:24.578946+00', '01a2ce7c-a422-72c8-a7d3-31839cf7b4c3', NULL, '{"seal": "failed,10000,210,true,false", "told": {"id": "01a2ce7c-a3a3-7479-a44e-79d2edddb832", "pins": ["01a2ce7c-a422-72c8-a7d3-31839cf7b4c3"], "final": true, "since": "2026-12-31T23:43:24.578946Z", "reason": "Rejected", "shares": [{"account": "revenue:sales:EUR", "amountMinor": "10000"}], "status": "failed", "toldAt": "2026-12-31T23:43:24.578946Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": {"currency": "EUR", "feeMinor": "-210", "grossMinor": "-10000", "transactionId": null}}'),
	('01a2ce7c-df05-767c-bcc4-b5a77e1465df', 'settled-later', 'succeeded', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "210", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', '2026-12-31 23:43:39.780187+00', '01a2ce7d-267a-752a-9fb4-459c2d9a84eb', NULL, '{"seal": "succeeded,10000,165,false,false", "told": {"id": "01a2ce7c-df05-767c-bcc4-b5a77e1465df", "final": true, "since": "2026-12-31T23:43:39.780187Z", "reason": null, "shares": [{"account": "revenue:sales:EUR", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:39.780187Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7c-df7c-7680-86a3-8c134e4ec944', 'disputed-later', 'succeeded', 10000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "10000"}]', '{"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}', NULL, NULL, '01a2ce7c-df7d-72e8-80cb-9064d2186090', '2026-12-31 23:43:39.899506+00', NULL, NULL, '{"seal": "succeeded,10000,165,false,false", "told": {"id": "01a2ce7c-df7c-7680-86a3-8c134e4ec944", "final": true, "since": "2026-12-31T23:43:39.899506Z", "reason": null, "shares": [{"account": "revenue:sales:EUR", "amountMinor": "10000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:39.899506Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "165", "grossMinor": "10000", "transactionId": null}, "amountMinor": "10000"}, "returned": null}'),
	('01a2ce7d-2813-76dd-a5f2-ca581063d88c', 'captured-later', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_948d7f4308ac03a2b854"}', 'sb_948d7f4308ac03a2b854', NULL, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', '2026-12-31 23:43:58.481122+00', NULL, NULL, NULL);

INSERT INTO holdbook.closed_days (date, time_zone, as_of, known_at, digest) VALUES
	('2026-12-21', 'Europe/Berlin', '2026-12-21 22:59:59.999999+00', '2026-12-23 06:40:59.383619+00', '2026-12-23T06:40:59.383619Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc'),
	('2026-12-22', 'Europe/Berlin', '2026-12-22 22:59:59.999999+00', '2026-12-23 06:41:00.266369+00', '2026-12-23T06:41:00.266369Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc');

INSERT INTO holdbook.destinations (name, "position", failing_since, millionths) VALUES
	('standard-fe86a821', 286, '2026-12-31 23:43:58.677736+00', 0);

INSERT INTO holdbook.disputes (id, authorization_id, status, amount_minor, movements, processor_reference, reason, created_at, evidence, shares, due_by) VALUES
	('01a2a1a1-682e-77b0-a963-e48a8aca76aa', 'stripe', 'needs_response', 3000, '[{"id": "txn_cb514243_6079", "currency": "USD", "feeMinor": "1500", "amountMinor": "-3000", "feeCurrency": "USD"}]', 'dp_56f44b28_a1a5', 'fraudulent', '2026-12-23 06:40:39.46694+00', NULL, NULL, NULL),
	('01a2a1a1-5dd8-74dd-9c4f-dad380ebe709', 'keyless', 'lost', 500, '[{"id": "case-2#1", "currency": "USD", "feeMinor": "0", "settledBy": "01a2a1a1-6f18-72d3-9aad-9f769211a44f", "amountMinor": "-500", "feeCurrency": "USD"}]', 'case-2', NULL, '2026-12-23 06:40:36.822271+00', NULL, NULL, NULL),
	('01a2a1a1-5d07-730c-9652-1c2fd0689537', 'split', 'won', 2000, '[{"id": "case-1#1", "currency": "USD", "feeMinor": "1500", "settledBy": "01a2a1a1-6f18-72d3-9aad-90b5719bf45d", "amountMinor": "-2000", "feeCurrency": "USD"}, {"id": "case-1#2", "currency": "USD", "feeMinor": "0", "settledBy": "01a2a1a1-6f18-72d3-9aad-97e452754e2f", "amountMinor": "2000", "feeCurrency": "USD"}]', 'case-1', 'fraud', '2026-12-23 06:40:36.607028+00', NULL, NULL, NULL),
	('01a2ce7c-a6a3-72a9-8bea-f48a262fb7b2', 'fee-told-late', 'lost', 4000, '[{"id": "D#1", "currency": "USD", "feeMinor": "0", "settledBy": "01a2ce7c-a70e-71ab-8e58-ada7f909d197", "amountMinor": "-4000", "feeCurrency": "USD"}, {"id": "D#2", "currency": "USD", "feeMinor": "1200", "settledBy": "01a2ce7c-a70e-71ab-8e58-ada7f909d197", "amountMinor": "0", "feeCurrency": "USD"}, {"id": "01a2ce7c-a70e-71ab-8e58-ada7f909d197", "currency": "USD", "feeMinor": "300", "settledBy": "01a2ce7c-a70e-71ab-8e58-ada7f909d197", "amountMinor": "0", "feeCurrency": "USD"}]', 'D', NULL, '2026-12-31 23:43:25.342418+00', NULL, NULL, NULL),
	('01a2ce7c-a9e0-7477-b00d-222282343394', 'disputed-by-a-line', 'lost', 10000, '[{"id": "01a2ce7c-a99b-778f-a116-0621c0955d32", "currency": "USD", "feeMinor": "1500", "settledBy": "01a2ce7c-a99b-778f-a116-0621c0955d32", "amountMinor": "-10000", "feeCurrency": "USD"}]', 'D', NULL, '2026-12-31 23:43:26.17359+00', NULL, NULL, NULL),
	('01a2ce7c-a826-7378-afed-129268f1abcc', 'fee-told-late-touched', 'won', 4000, '[{"at": "2026-12-31T23:43:25.000000Z", "id": "D#1", "currency": "USD", "feeMinor": "1500", "paidMinor": "-4000", "settledBy": "01a2ce7c-a896-7389-90f9-29a11b605a9f", "amountMinor": "-4000", "feeCurrency": "USD"}, {"id": "D#3", "since": "2026-12-31T23:43:38.670776Z", "currency": "USD", "feeMinor": "0", "paidMinor": "4000", "amountMinor": "4000", "feeCurrency": "USD"}]', 'D', NULL, '2026-12-31 23:43:25.730606+00', '{"seal": "won,4000,2,1", "told": {"steps": [{"status": "won", "toldAt": "2026-12-31T23:43:38.670776Z", "feeCurrency": "USD"}], "reason": null, "status": "won", "movements": [{"id": "D#1", "since": "2026-12-31T23:43:25.730606Z", "currency": "USD", "feeMinor": "0", "settledBy": "01a2ce7c-a896-7389-90f9-29a11b605a9f", "amountMinor": "-4000", "feeCurrency": "USD"}, {"id": "D#2", "since": "2026-12-31T23:43:25.730606Z", "currency": "USD", "feeMinor": "1200", "settledBy": "01a2ce7c-a896-7389-90f9-29a11b605a9f", "amountMinor": "0", "feeCurrency": "USD"}], "reference": "D", "amountMinor": "4000"}, "movements": [{"at": "2026-12-31T23:43:25.000000Z", "id": "D#1", "currency": "USD", "feeMinor": "1500", "paidMinor": "-4000", "settledBy": "01a2ce7c-a896-7389-90f9-29a11b605a9f", "amountMinor": "-4000", "feeCurrency": "USD"}, {"id": "D#3", "since": "2026-12-31T23:43:38.670776Z", "currency": "USD", "feeMinor": "0", "paidMinor": "4000", "amountMinor": "4000", "feeCurrency": "USD"}]}', NULL, NULL),
	('01a2ce7c-aac0-7298-934b-004632a329ea', 'disputed-by-a-line-touched', 'won', 10000, '[{"at": "2026-12-31T23:43:26.000000Z", "id": "D#1", "currency": "USD", "feeMinor": "1500", "paidMinor": "-10000", "settledBy": "01a2ce7c-aa88-70fb-a113-3b451a79a964", "amountMinor": "-10000", "feeCurrency": "USD"}, {"id": "D#2", "since": "2026-12-31T23:43:38.768570Z", "currency": "USD", "feeMinor": "0", "paidMinor": "10000", "amountMinor": "10000", "feeCurrency": "USD"}]', 'D', NULL, '2026-12-31 23:43:26.398301+00', '{"seal": "won,10000,2,1", "told": {"steps": [{"status": "won", "toldAt": "2026-12-31T23:43:38.768570Z", "feeCurrency": "USD"}], "whole": {"toldAt": "2026-12-31T23:43:38.768570Z", "lineIds": [], "answeredMinor": "10000"}, "reason": null, "status": "won", "movements": [], "reference": "D", "amountMinor": "10000"}, "movements": [{"at": "2026-12-31T23:43:26.000000Z", "id": "D#1", "currency": "USD", "feeMinor": "1500", "paidMinor": "-10000", "settledBy": "01a2ce7c-aa88-70fb-a113-3b451a79a964", "amountMinor": "-10000", "feeCurrency": "USD"}, {"id": "D#2", "since": "2026-12-31T23:43:38.768570Z", "currency": "USD", "feeMinor": "0", "paidMinor": "10000", "amountMinor": "10000", "feeCurrency": "USD"}]}', NULL, NULL),
	('01a2ce7c-dfb2-718c-8a64-f2450b009233', 'disputed-later', 'won', 10000, '[{"id": "D#1", "currency": "EUR", "feeMinor": "1500", "amountMinor": "-10000", "feeCurrency": "EUR"}, {"id": "D#2", "currency": "EUR", "feeMinor": "0", "amountMinor": "10000", "feeCurrency": "EUR"}]', 'D', NULL, '2026-12-31 23:43:39.94861+00', '{"seal": "open,10000,1,0", "told": {"steps": [{"status": "open", "toldAt": "2026-12-31T23:43:39.948610Z", "feeMinor": "1500", "feeCurrency": "EUR"}], "whole": {"toldAt": "2026-12-31T23:43:39.948610Z", "lineIds": [], "answeredMinor": "10000"}, "reason": null, "status": "open", "movements": [], "reference": "D", "amountMinor": "10000"}, "movements": [{"id": "D#1", "since": "2026-12-31T23:43:39.948610Z", "currency": "EUR", "feeMinor": "1500", "paidMinor": "-10000", "amountMinor": "-10000", "feeCurrency": "EUR"}]}', NULL, NULL);

INSERT INTO holdbook.entries (account_id, sequence, journal_id, amount_minor, balance_after_minor, recorded_at, effective_at, "position", hash) VALUES
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 1, '01a2a1a1-5af0-717a-a82f-4a652d89c459', 50000, 50000, '2026-12-23 06:40:36.110433+00', '2026-12-20 06:40:36.074+00', 0, '\xe6d1d782e4de39e383dc60d8f00c9a44181fde26860e62ef08f65fa119717818'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 1, '01a2a1a1-5af0-717a-a82f-4a652d89c459', -50000, 50000, '2026-12-23 06:40:36.110433+00', '2026-12-20 06:40:36.074+00', 1, '\xac570d40573a7ad5d77c39a531d4085da3ca045a2958bcaf3f86fd7e20a8cdab'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 2, '01a2a1a1-5b30-772d-b721-0e3f7bb57b63', 300, 50300, '2026-12-23 06:40:36.14634+00', '2026-12-21 06:40:36.142+00', 0, '\x1f6f0549085ef94d63eb17960d70d3760b420508e9c41397483caf8efdd4c077'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 1, '01a2a1a1-5b30-772d-b721-0e3f7bb57b63', -300, 300, '2026-12-23 06:40:36.14634+00', '2026-12-21 06:40:36.142+00', 1, '\xc2ed62b9d620f2fa355cce0ff48202118805e0372017106701cef7e8813c6f16'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 3, '01a2a1a1-5b3e-7049-95dc-f955335784f0', -300, 50000, '2026-12-23 06:40:36.15967+00', '2026-12-23 06:40:36.15967+00', 0, '\xa330d81378cc8f449392c72845ad369919ede9f32311a0a6641473b3f875fec3'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 2, '01a2a1a1-5b3e-7049-95dc-f955335784f0', 300, 0, '2026-12-23 06:40:36.15967+00', '2026-12-23 06:40:36.15967+00', 1, '\x730fdf2693adc20638c961b0a20cb310743e5cfff22698295fd28354c0910499'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 4, '01a2a1a1-5b50-774b-ba79-584f582c314c', 100, 50100, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 0, '\xfb844e1c82d07841a2fa89e535b82cf94afa1f559d104acbfee7c8e754054c6b'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 3, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 1, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 1, '\x972ee3afea2a074d76d747ae7c511d2ae8827916bce31cf25275392c7e098f5d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 4, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 2, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 2, '\xffd2cb89265304915aaaafb3c0ee1996ea7e41a0b7c926e078273927e69643f5'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 5, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 3, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 3, '\x80626652535ea73b15b971a0315fe35921f5477e713ec9de4df2c91c413dd1ce'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 6, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 4, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 4, '\xe185b93987a7332e11af4317765d71941fb135e326fa5b6d085fbb561ecfa415'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 7, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 5, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 5, '\x1956d01726076c5dbffe93fd8a2c969c8c72e30cea6efce9e28e995313368b7e'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 8, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 6, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 6, '\xc6e4c0e5f82da4ab75bfc880747e97881b921ca55ee63f9c9ed0e33613b5d118'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 9, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 7, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 7, '\x3b0907ce0ee96d06c9adf33d592ef4a60ae0618315c87d9f3797b8a977168899'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 10, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 8, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 8, '\xa1ac30cb9d105ecd96315b55fe6e987bcf01162a151afb200a18658b6b1ed3d8'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 11, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 9, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 9, '\xf12b78ec35b3f06c22d078ebab5b432b2b2a5f34d114df11ffcdc9615eb7040f'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 12, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 10, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 10, '\xcaca1792976546f4f1f716126c82ebf4e824ff5cdec0648235d889d61ad6d7be'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 13, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 11, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 11, '\x5fbb5a7c4b6895a4519ca35c3e30cf6f06acd43ee8e6cdde4093088505752506'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 14, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 12, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 12, '\x5e85f7e4c2408a98e3885b34cf9d7de6d8cd6aaec061bc3a75fbbe7258187c60'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 15, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 13, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 13, '\x27c5a36b12663e6bff7315a2e88d15483d1a5a1207c11666802dd757509a011d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 16, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 14, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 14, '\xc9f821aa81aa9aa9596ec1c33a21799d33ea610e66f11a4be1bfc7032fde5ee7'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 17, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 15, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 15, '\x139c192f45279f76b4e3685a09008c5fd7178f185389e35781cbc222ce3d1337'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 18, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 16, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 16, '\xabe241a29a4f854fc63f492bbcb9eeddfd5c9ed5cd747be7ebf33e4ddb969989'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 19, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 17, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 17, '\x0d59e8b10a80fc994b0905f8fd97d911bda02ee26635a5a0b6c5378407f5d375'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 20, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 18, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 18, '\x5d2e7a197a6d128d917b2eddc70fab63af67c45a8f04f31eee20908fe253189a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 21, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 19, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 19, '\xc9e541f5a9def0cfdf5c433430fa2912654d84efa6c98cf7e1e42e90d284a1e4'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 22, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 20, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 20, '\xf57306d30353967e4a9e3448819a60cfb4b6c0a7dc92053aecbebba6b9fa2492'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 23, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 21, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 21, '\x2995c96c75e77a189bd4d48fb7b5afb0fc6cc856ca254b4d56a069ae924f1cee'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 24, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 22, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 22, '\x0aeff040db76700f5e15745a3a122078273e91dfbacf3db72609d23192d1e08d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 25, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 23, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 23, '\xa962313e0ac7a20b8157a506849c509c5ba8376c184b7e8cd260ba03e9f37143'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 26, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 24, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 24, '\x9ad63ae00e012f0fee8cf5997766dced187f47061bb0fc61ddd4120ddafecf31'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 27, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 25, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 25, '\x918a2dad1b346eaebaeef5660546594df182b2153aa1a127bfbfaa7b7b06fb7a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 28, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 26, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 26, '\xf6525343b6893ba0b380cb203ea114e85ae5e21bcc2f93cb1dd33f54046edaf6'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 29, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 27, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 27, '\xe3f967675cff4a02baffa9cf781465d5bc5bd0ef58b8a129351380a6ba558590'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 30, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 28, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 28, '\x7be1cea61cbcde6cfcdd141b2f1731afc7e806315913d5be3d9cc9f0a5e6a7f5'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 31, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 29, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 29, '\x3ae027ae4cea1a98afc22b45290a5804c4687bf1c6639ba13a5ac428050ff0e8'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 32, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 30, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 30, '\xd546972fa7494e30f9ba4c3ecdecc9920157b6a782766dceeca3b2a0d89b3e51'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 33, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 31, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 31, '\xc53487d133c489bc58eeb92ee320866e388574118afd686c19db207ace16a336'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 34, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 32, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 32, '\x955027feac886565d1bf968f3b4abdf65a1a5de4fa050fd88e37c579c3417ae9'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 35, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 33, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 33, '\x0f17ecbf7f6bc64395fab11018e70464bdcce318e421c807ddc8cf274f270538'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 36, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 34, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 34, '\x91d16ee9e77c5f6667f4a3584d189e0e6cb25c452bce31e0f9d1cdb22c8910fd'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 37, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 35, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 35, '\x25e0927c01d9c40b5e574ea5d6d150b9df597c352e3f38253d070e87138251ce'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 38, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 36, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 36, '\x051bff6f60717c45d98739f3cfea421b9ebd27cec46f68b5efbf892ec6b827d0'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 39, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 37, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 37, '\xb5f35755171905051510c84ccf303e5a2da4e04aa659dcc72a8d4953c303c82d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 40, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 38, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 38, '\xf905a7fcd71b27e2d46f1e46a20d8476780286f200f70c85577727903a1fd2c1'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 41, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 39, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 39, '\x9c1fc5c0ac764bad3bf9cf0d9b9e1ba572d34394e70517a5324b4af9c2394c88'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 42, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 40, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 40, '\xc5c8a48c27ec6c6d35db3a0ab636e339b92d697c8f9134c371df664cf3a32763'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 43, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 41, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 41, '\x4f8de9b094f77f80f553274d2be1b0b231d7228b0a27a3509057c9c39931212a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 44, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 42, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 42, '\xc396771c9c67bed4dfbf6e7478a843e22a06a7857adb36fbe49f0fe052eaa24d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 45, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 43, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 43, '\xb4d76db845761283c55864ada2c0e3d3d4a1c6845d8ccc6107956d018695aa3d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 46, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 44, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 44, '\x0fc021990dcb82cf196f0c8d9dd24f59a319e82a051a159dbec355bb1e9542ff'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 47, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 45, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 45, '\x73f984f67f5625ba36f6fe50ea9553b49b0535a34b17fc256d6843f1a69c3d55'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 48, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 46, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 46, '\xb4c1373ee4a81e358fda1cf3367395ff7f4716b113833fc6f77d89acdecf6264'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 49, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 47, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 47, '\xb4b2aafadb16ef8f0c2e4654a34bfd680c4d1bd4ee2daeb22d5250416227b50c'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 50, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 48, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 48, '\x52dc09f51386c3704d7def728a504dc84932e08a255008e07b2c00bf7a744940'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 51, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 49, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 49, '\x85130aa8f4c88fcdc04dec899998190de1e974d91ad9367fe31a1637498ed2e2'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 52, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 50, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 50, '\xa50e0c9024d62bbd269bd211c2afb1d5884b59feb5b773fd682795d1c659b444'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 53, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 51, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 51, '\xdd094d318007d727cd6876d0a2b5fa528c2835631b6c609cdbb69a6eae1c7734'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 54, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 52, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 52, '\x46e3fe6a3ec8b6284d661d2fc98f1f7f6b97bdb249c940b18b6d511beb1d47f6'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 55, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 53, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 53, '\x8e9bad23f8492f42fd6d436bbbee2395fd35f68edb63953079e102b9b86bcc0c'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 56, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 54, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 54, '\xa5f0c702c2b33cb68791ede8822642a86e014db3f53273567123f8c6785900d5'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 57, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 55, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 55, '\x7db88b69bf8df80ee15d23513e05865122914399781d8cbf624bba739b03b30e'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 58, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 56, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 56, '\xfffbda22f871800d9df1a311e11f36d05f2316e8c152e2f36414df30470d2951'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 59, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 57, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 57, '\xb7c0983a66b215bbb526c81256d11bdd66c9bc7bf8131158e0aaf87d2199035c'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 60, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 58, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 58, '\x614540f047d786f44f9d5872dec69f036b765b2ffaad036e48963e7030579310'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 61, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 59, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 59, '\x29c4f1b476eb6b794af33cdbc2e6bf50cd038eeddbca4008ef6b59dcc7de297a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 62, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 60, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 60, '\x8d7ae496f7b4a4dcd3f1ad42f3f4402bf7793df603b51118260ffa7ca8c03146'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 63, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 61, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 61, '\x497a603c22fb219d26b8a271188fd89aad51da094773a0651c106c7d52cd03a7'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 64, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 62, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 62, '\xe40360c728bc60b634f14fa3e8e51aa363185ddedeef66f432f35ddd628ce8f0'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 65, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 63, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 63, '\x37adde2146a7cf02f1f0ee7bd64c9e8de3e30caed24a8351579f77c8c54aa8f8'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 66, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 64, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 64, '\x9708e9dcc6211b1c44a64c01eebd1347e884f7286a4ad69a5fd196bd7d91f02d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 67, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 65, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 65, '\xe0fb6b1531462f1d62d7cd5f69dbf5c422e6ae0a8cafd9efbfcfb14b1a5f12e4'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 68, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 66, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 66, '\x7612dc27c5b3b7227dc8df0b0909bf07a9577bb84cb2bc26ce7743803477fbc6'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 69, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 67, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 67, '\xc6f800890331c60d7fa2448f77dc907ea38449ad9675d92670fa67cdc8cea378'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 70, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 68, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 68, '\xb58215c35d393611e806e8a0907066ae4441d5fc7c7775e25412e0ce6ddce10b'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 71, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 69, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 69, '\x391648abccd20040a12f4a641241958bdc4aac66a61c475ab6109b251cbcf656'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 72, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 70, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 70, '\x62c650e2a92a579fd6646cc56f4f403f7ee62663c91c69c0e8aa03b9944d4fcc'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 73, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 71, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 71, '\x775d34e3a78b6bba7dadd35a3aeacce3dd60d861cda49ab3e8dc092d8634c2c1'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 74, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 72, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 72, '\xdef376bb06a3c740fa110d2936005447eb416d3eac03f253c45602738c62c219'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 75, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 73, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 73, '\xca081e8baa16764263f2120c7e6af31309e099cf26fb2d7a41cb3a6f44b9476f'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 76, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 74, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 74, '\x0810c9d3011695ca497e2cd40f1944a86e9349084c905fe34f85bc2890f1e00f'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 77, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 75, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 75, '\x6cdd15942af9a9ba0b6d28b75d60259e7d3699670506a69f90e017631f6b1ec4'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 78, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 76, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 76, '\x532a12f9852b8867d1367aa9e4b3fff2ca7d3d8394aae397c349ce3e34bbdba1'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 79, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 77, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 77, '\xbedf6ce1955785393b2b3f535c94c515a883f0eefff5f88074b9c7475f64788d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 80, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 78, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 78, '\x350d50c3256a0f227e5c712694318524f1212357222749a64754ebe8bfe95b4a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 81, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 79, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 79, '\xeb87c635b3c51c989451af1f100ab6516a5adf169223abe8847bb5e61a10e66b'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 82, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 80, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 80, '\x042b715cac2baacf9714bd22ec9e6f081e1c68c743ae2bdb3365f82be3a3ab1a'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 83, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 81, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 81, '\x1162c6c749ed82445e6e2658a57825221139beee3e7e19649b97aea33ff9dbcf'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 84, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 82, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 82, '\x94fc0d6c5486f0eb08f528e046bd6e3a8c0d35ab3011c47fde763348c47b5161'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 85, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 83, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 83, '\x8eff2565b4a5a05e5e2931d922be40df71a941a0e61a91c9d6ff41e011540d91'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 86, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 84, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 84, '\x24fc5326887e1b275463633e5ffde4bb6e25b9045307809876975d147e43a880'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 87, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 85, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 85, '\xdfb472cc1a6be435f96efe88996c90f4c27b97546171fc1534dd46627e3e5130'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 88, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 86, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 86, '\x0df6c04318ca01e98d5e28da3a75ae1e6eef45fac3c156046e33f46b57f8355b'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 89, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 87, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 87, '\x5700f43b5fda4deb37c6f0779bbb69ef0fb6ebf6097655a2f71c6bcb7dc007a4'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 90, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 88, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 88, '\xcb6f3cefb10abdd41c7782c3c10760fe74ba306784d83c7caa4de20add9c5eb3'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 91, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 89, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 89, '\xab1d663991e0aadb608a14ffa916130169a1dfe2e5cc05b3c3fff901fa710825'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 92, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 90, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 90, '\xc13035738fe24b5cbf1a2de8d0188b45d73f10cd3d5a3a78ac8aa46703feca94'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 93, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 91, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 91, '\x78eddf83ed5d5fef1c573b916a9aebb6695cfb009fa6809c9a9267af286e31fd'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 94, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 92, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 92, '\x4a0fa87356d17c7643927b3ac84d05b53d1cf904f21f63ee21798d67a0f85599'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 95, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 93, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 93, '\xbe7a6db67d0dd0e6c1665e4057fa31b9cc7ad6e533de3d82929219fd7b437778'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 96, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 94, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 94, '\x7759e55a77f1a8344d38346289ded02ebde05060c351e6390513ef1ae698ef79'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 97, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 95, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 95, '\xb105ab709a784b432a043ff64aa784b80afe2ed50e840d4934d163fe76fadc5f'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 98, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 96, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 96, '\xf87246221ddf0ab0db3894cc45508ba0b9b933c445f98dcca67bf341fd29da3f'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 99, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 97, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 97, '\x340b371983e7b04da7591b7c6fb3fe0bc8a875b71eec6b529a12fa4671f2beab'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 100, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 98, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 98, '\xa15ad428ec305577c2b4bf67a0958ef32b0593265d7ab3dc36657778f4915d6d'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 101, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 99, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 99, '\x34ddb90d738bec48864058dcfbcad8405f80fdc9627e070d7cbb00814ff47844'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 102, '01a2a1a1-5b50-774b-ba79-584f582c314c', -1, 100, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 100, '\x4aad05f933d9e3883ab81a425ef07d4ffa15acb9b06d60b1c3b940a7017b2219'),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 1, '01a2a1a1-5b51-749c-a1e4-ad86846e438b', -200, 200, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 0, '\x93d0ce510dd3e669acc1a436bb5b4a8c4175f55dd3c134def4832b9757ab0f7e'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 5, '01a2a1a1-5b51-749c-a1e4-ad86846e438b', 200, 50300, '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 1, '\xf22869fc21a7ded25a06403c8f963addf0e1394b33d773b8a315d66ee8f89bab'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 1, '01a2a1a1-5bb6-74b2-ae50-8dd15ce3b682', 10000, 10000, '2026-12-23 06:40:36.281568+00', '2026-12-23 06:40:36.281568+00', 0, '\xd0482ce39e6cdf74cefdce5eab02a4fa174f3a53183b69328fa2d53eeec7bc9d'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 1, '01a2a1a1-5bb6-74b2-ae50-8dd15ce3b682', -10000, 10000, '2026-12-23 06:40:36.281568+00', '2026-12-23 06:40:36.281568+00', 1, '\xc262a946e789574de194fdf6768b719ee4095ec659ddc483f487ccc608b312a1'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 2, '01a2a1a1-5bf7-73fb-8b53-314e766fcfaf', 2000, 12000, '2026-12-23 06:40:36.3442+00', '2026-12-23 06:40:36.3442+00', 0, '\x2d205975b150cbe9d1e27756fd58129269d7e4ab71ab294126c7c299585047c8'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 2, '01a2a1a1-5bf7-73fb-8b53-314e766fcfaf', -2000, 12000, '2026-12-23 06:40:36.3442+00', '2026-12-23 06:40:36.3442+00', 1, '\xb4bc19dfcb9dc795d4123d0b4cb04ab9a1bbcd95a2bc8ca8a5ae715dd970275a'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 3, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', -10000, 2000, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 0, '\x992202e05ff06704350763e7e9b7ec43cb4485fa189c180a17e32d4e1468dce3'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 3, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', 10000, 2000, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 1, '\x311503db6ee89831641e47ccabf1a7124b3bacc346c634e9900bef834de0767d'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 1, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', 9680, 9680, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 2, '\xb2eed4f3fc7c61b6a0023ecb7f397a3e94f5491a7d5d600473330c8e048e56ac'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 1, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', 320, 320, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 3, '\xa24d6ddab3a9304d448c53f59dc057068e3263e04160a47ae536b0d6de8506b2'),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 1, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', -6000, 6000, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 4, '\xff9b0a484ac87ba971f4615cc2cf78f97dc49d4d2c0f3178d5f62a7ba4f7e4bc'),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 2, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', -3001, 3201, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 5, '\xbb38e62adbc8be346274e74b2ab486eda755e088207d20702ae926ffdcc0bf0c'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 1, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', -999, 999, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 6, '\x8e5c4b8ce1635e2803b6a538c439fcd91f029dcb8f2ecb2a001845afda6a0b4b'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 4, '01a2a1a1-5c7a-74d2-ae69-5fe6f79681fa', -2000, 0, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 0, '\x6fb723385507987bb88b2bb0a3b98d38e09e46db5cc2a9d501661186e7d1bfdc'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 4, '01a2a1a1-5c7a-74d2-ae69-5fe6f79681fa', 2000, 0, '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 1, '\xeb13b5df4d251f3c912ee6ffd501807f637cd495153c8cea742ce2e1ac12f6c0'),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 2, '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', 601, 5399, '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.548353+00', 0, '\xc51a73cee48275963f0604cf8c8738f8a5ab5de4b291b4b874f9a79430cc6c7a'),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 3, '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', 300, 2901, '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.548353+00', 1, '\x9bf3b267ec542fdc9c3d2ac88f87a7051920214846c773267c6004d6b9666f7d'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 1, '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', 100, -100, '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.548353+00', 2, '\x355a531670afbfff3425734ffb030049013f2a7c8a9212e7928a3798fdd54fa9'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 2, '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', -1001, 8679, '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.548353+00', 3, '\xca37ff97448b332228eddff9411b8121231ed243625e6328943482a163966bdd'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 1, '01a2a1a1-5d07-730c-9652-214b2d8403a6', 2000, 2000, '2026-12-23 06:40:36.616573+00', '2026-12-23 06:40:36.616573+00', 0, '\x53481597bed7d8c7489cee054b58ef92b8a52bf8e419cad330eada4479b08847'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 2, '01a2a1a1-5d07-730c-9652-214b2d8403a6', 1500, 1820, '2026-12-23 06:40:36.616573+00', '2026-12-23 06:40:36.616573+00', 1, '\x3c73362918916283d03a46300969e784a3402361becaa8800f8a69d11c0c6901'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 3, '01a2a1a1-5d07-730c-9652-214b2d8403a6', -3500, 5179, '2026-12-23 06:40:36.616573+00', '2026-12-23 06:40:36.616573+00', 2, '\x70e3fcc967e63b80a60e66d388a180d4f24b0bf68e9019605df4a0313660d42d'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 2, '01a2a1a1-5d4d-77a5-bd76-dff8bdc3f82c', -2000, 0, '2026-12-23 06:40:36.68596+00', '2026-12-23 06:40:36.68596+00', 0, '\x46a32b15ecd8f263de5c17203296842ad3d4364c4f352383db398e45dee55c74'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 4, '01a2a1a1-5d4d-77a5-bd76-dff8bdc3f82c', 2000, 7179, '2026-12-23 06:40:36.68596+00', '2026-12-23 06:40:36.68596+00', 1, '\xc2000a85b1046158e5e30dc7cb7c8f0f3ffee300235f7b1a5d5a474df9abe5f6'),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 1, '01a2a1a1-5d76-77ef-8d83-afb666a7492f', 10000, 10000, '2026-12-23 06:40:36.727044+00', '2026-12-23 06:40:36.727044+00', 0, '\xd5962cf9ba5133679ca3ea5d1159671c826529cb4ad01b634ad3e2be4af529e2'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 5, '01a2a1a1-5d76-77ef-8d83-afb666a7492f', -10000, 10000, '2026-12-23 06:40:36.727044+00', '2026-12-23 06:40:36.727044+00', 1, '\x8efad494f1afc927ff56bf384caa59175cd8c362e371aaa5cea3938278809500'),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 2, '01a2a1a1-5d94-73ff-97fa-442612910ae6', 100, 10100, '2026-12-23 06:40:36.75678+00', '2026-12-23 06:40:36.75678+00', 0, '\x165d4724f7f223287bcc1c773aed1b37e67d37e6c0c8027f8b4bf8b4037f9659'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 6, '01a2a1a1-5d94-73ff-97fa-442612910ae6', -100, 10100, '2026-12-23 06:40:36.75678+00', '2026-12-23 06:40:36.75678+00', 1, '\xd152d57441664690df1d112ce6df1c36b9ba4dc097c3cca247ea5ec089636988'),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 3, '01a2a1a1-5db2-708f-86f6-7a34176be624', -10100, 0, '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 0, '\x72ceadba53c116692741cfed4ccde5e0be2559aa5dfb262ffe8903e54eb25bc0'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 7, '01a2a1a1-5db2-708f-86f6-7a34176be624', 10100, 0, '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 1, '\xf433b36a60c827fd5da7866cc5034c41a53bae9106ea2cef58cf9fec46018fe4'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 5, '01a2a1a1-5db2-708f-86f6-7a34176be624', 9777, 16956, '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 2, '\x51cbf9b23c364fd4514ab296b70bc179fc76a28c62f23cc11d9c92e92c125b01'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 3, '01a2a1a1-5db2-708f-86f6-7a34176be624', 323, 2143, '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 3, '\x80a37af68799b3b88168284c19a4ba275e6b4d5a5b5724a1b2dbd6a363fd4869'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 2, '01a2a1a1-5db2-708f-86f6-7a34176be624', -10100, 11099, '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 4, '\xb10fa316d4daa0fceab9ff3a111af1c31feeca099fedc309caffbd123b2829a0'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 3, '01a2a1a1-5dd8-74dd-9c4f-dc2af0ba1e0f', 500, 500, '2026-12-23 06:40:36.82488+00', '2026-12-23 06:40:36.82488+00', 0, '\xa1297dabbcc46510640e4ac93cc695c93274199e3f6a30a45aca745cf4c7304e'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 6, '01a2a1a1-5dd8-74dd-9c4f-dc2af0ba1e0f', -500, 16456, '2026-12-23 06:40:36.82488+00', '2026-12-23 06:40:36.82488+00', 1, '\x6c20c3626df9d4529ff3a584877c945c991cf4021f51d16ef39269caa7c4d034'),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 1, '01a2a1a1-5e07-703a-8d1d-11c8b19f254d', 10000, 10000, '2026-12-23 06:40:36.872375+00', '2026-12-23 06:40:36.872375+00', 0, '\x3e4dcc4f80cd1496597620a77d97a45ce59d3feceb388fd0b289424dcb429a34'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 8, '01a2a1a1-5e07-703a-8d1d-11c8b19f254d', -10000, 10000, '2026-12-23 06:40:36.872375+00', '2026-12-23 06:40:36.872375+00', 1, '\x4f0b3c28957f39beb338e8359a51e55d461c141d376139d948760c4ec4b54f25'),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 2, '01a2a1a1-5e30-7470-b556-27bac157c8d5', -10000, 0, '2026-12-23 06:40:36.912963+00', '2026-12-23 06:40:36.912963+00', 0, '\xc4b6af517fbf8d475f90cd397c6326cb5fd9d566d7c92fb0db4b8dd22e7fbc62'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 9, '01a2a1a1-5e30-7470-b556-27bac157c8d5', 10000, 0, '2026-12-23 06:40:36.912963+00', '2026-12-23 06:40:36.912963+00', 1, '\xa501e772e4f6b5861d6f7ad67d12608a88621d51131fcfefe89493c4aed1cb09'),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 1, '01a2a1a1-5e89-74be-810b-956088861b2c', 1500, 1500, '2026-12-23 06:40:37.001854+00', '2026-12-23 06:40:37.001854+00', 0, '\x9cc4ec5045673b8c84a0dc19e4375524df2234969803bf5d68f498610f0baead'),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 1, '01a2a1a1-5e89-74be-810b-956088861b2c', -1500, 1500, '2026-12-23 06:40:37.001854+00', '2026-12-23 06:40:37.001854+00', 1, '\xa803c3705bc14780b2e4aa7b9dbb9b3624ef8cbe9747eba4fd7bf451767fa81b'),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 2, '01a2a1a1-640b-77aa-aadb-c696529cde07', -1500, 0, '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:38.41232+00', 0, '\x81fd614de6c5ca661061dcc50daa1725567a262a52b874bdccf497baaa579d85'),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 2, '01a2a1a1-640b-77aa-aadb-c696529cde07', 1500, 0, '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:38.41232+00', 1, '\xd8e07de08184f3e28ba2c989b999ac79eb102b8141bdf325694051c411d94e65'),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 1, '01a2a1a1-6457-77fa-bd68-99b6f85c91f1', 10000, 10000, '2026-12-23 06:40:38.488148+00', '2026-12-23 06:40:38.488148+00', 0, '\xcf7b0766c48ceb6e5dbac6d3eddbc0f7f60dad75bd60db761601683f615afe94'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 10, '01a2a1a1-6457-77fa-bd68-99b6f85c91f1', -10000, 10000, '2026-12-23 06:40:38.488148+00', '2026-12-23 06:40:38.488148+00', 1, '\x1822d153dc2172c31b8c1b83d67fa8640861a0d7df817e3537f90e3bf1d3e7a0'),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 2, '01a2a1a1-6480-77e5-affd-553d68913dc5', 500, 10500, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 0, '\x37635c5533144650ff6c534879b48f658c032a7a75a212e250366a39a3321130'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 11, '01a2a1a1-6480-77e5-affd-553d68913dc5', -500, 10500, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 1, '\xbdea1ee4aeb3ec5dcec17366c404c2abbc3a32e4c55f115c590c2fc57c80ad93'),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 3, '01a2a1a1-6480-77e5-affd-5cc75f53db29', -10500, 0, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 0, '\xaf4099ce934940b79de819a736451aa36570cd783828859e1b8f7b4691ead92d'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 12, '01a2a1a1-6480-77e5-affd-5cc75f53db29', 10500, 0, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 1, '\xc99db85d18fe41236cd9e96e252d249ee86d089fd9779d5e54e6304a33cc09e3'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 7, '01a2a1a1-6480-77e5-affd-5cc75f53db29', 10165, 26621, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 2, '\xa4734baeab6dcc5601b3f02d6901cf9727d1ca51fd68009bc3b18140eb2aadd5'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 4, '01a2a1a1-6480-77e5-affd-5cc75f53db29', 335, 2478, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 3, '\x23dbaabecd411dad842a70eba61403f0210d1a9b13e5621e92f60cff94d0f3e1'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 3, '01a2a1a1-6480-77e5-affd-5cc75f53db29', -10500, 21599, '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 4, '\x2a126fa26f98df913dd8a8f7ba5a4461d5aa1095b7e3bb895b7c5d4c99dd6080'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 2, '01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', 2000, -2100, '2026-12-23 06:40:38.696457+00', '2026-12-23 06:40:38.696457+00', 0, '\x70442103515a94ef4514aae399a8b796da4bc41cc8f79ac05603c55368fdb264'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 8, '01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', -2000, 24621, '2026-12-23 06:40:38.696457+00', '2026-12-23 06:40:38.696457+00', 1, '\x7c79a4fb74a6cab3e091afc7182e71700a46cf3eac55ee4af4ebf0eb10746665'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 3, '01a2a1a1-6550-75fc-a97f-4098816dabb1', -2000, -100, '2026-12-23 06:40:38.736439+00', '2026-12-23 06:40:38.736439+00', 0, '\xce490ec32c9b468bb5d1054b30e69d970537030cce8a8a046b6672a30e68af7d'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 9, '01a2a1a1-6550-75fc-a97f-4098816dabb1', 2000, 26621, '2026-12-23 06:40:38.736439+00', '2026-12-23 06:40:38.736439+00', 1, '\xce27ac03c06a2b8af2199ac5582dc2542dc46025e93ab0b3a3fd7ae5bd68e952'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 1, '01a2a1a1-6585-710a-b76d-281dcf82cc9e', 10000, 10000, '2026-12-23 06:40:38.790256+00', '2026-12-23 06:40:38.790256+00', 0, '\xf7823c61fcded0f5ec5f367b890f1197f06b53213d2bb73003a9d89a70e54f3c'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 13, '01a2a1a1-6585-710a-b76d-281dcf82cc9e', -10000, 10000, '2026-12-23 06:40:38.790256+00', '2026-12-23 06:40:38.790256+00', 1, '\x0d38208d0c80772ef32d33cdc26c489f77ea89606001c5753198461f12ae8f59'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 2, '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', -10000, 0, '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 0, '\x1e729e5dfda440f4e56da98cf8b36cb0d5158b1d65b6c4bc8884be8363372b69'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 14, '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', 10000, 0, '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 1, '\xf88bbd45536e7f725f9d12b376059da415d41e4f1d36bbbe2da1678876de0424'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 10, '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', 9680, 36301, '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 2, '\x1878a60059ec85c57e9b5e51f6a2507c029a577401a439c0843bd8baf1211143'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 5, '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', 320, 2798, '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 3, '\x468ddd36d2433119b81d7b9afa8d3924bf5f375cc4ad4fb2cb69c2e71a8fb1f7'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 4, '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', -10000, 31599, '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 4, '\xdf77772ce49e00cfdad8c8557c31f3021f9545ac12c8a5421eeec65da6104e59'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 3, '01a2a1a1-65d9-72cd-8a81-75240ca0eea0', 10000, 10000, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 0, '\xab26101c5bef02f96ba3a376b62380293aa589b3aa4f9f1e47b5904b76f9b0f0'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 15, '01a2a1a1-65d9-72cd-8a81-75240ca0eea0', -10000, 10000, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 1, '\x8829c0cb2f30defea2cbb7ad483d3ef5034548c388c1699aea3e49c758a27092'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 11, '01a2a1a1-65d9-72cd-8a81-75240ca0eea0', -9680, 26621, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 2, '\x3139a95437485b44f9a30fa1983e76fa2257b37ba07bd1b865d5a58ccf9c1f10'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 6, '01a2a1a1-65d9-72cd-8a81-75240ca0eea0', -320, 2478, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 3, '\xab96bb71a3dd0dd911aed38ab4d081e0fecc8aef84ff0050fab78a1144b86542'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 5, '01a2a1a1-65d9-72cd-8a81-75240ca0eea0', 10000, 21599, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 4, '\x7851829824539adc47063ad11ff7c0269574ad48684e7a491e21fff47d9e3514'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 4, '01a2a1a1-65d9-72cd-8a81-7ad1acee03c5', -10000, 0, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 0, '\xe357b763d46f642662fe1697d0df0dbd820c84dcb5f5b79ef1c16d6404fea79a'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 16, '01a2a1a1-65d9-72cd-8a81-7ad1acee03c5', 10000, 0, '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 1, '\x11da6df71f90025f302957bc435a44df95c94ead72bc67dcf9a52d73f1153fb0'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 2, '01a2a1a1-6614-717d-a6e2-1700a9dbb04a', 4000, 46000, '2026-12-23 06:40:38.932561+00', '2026-12-23 06:40:38.932561+00', 0, '\xf0a639465a5cd00e9d144658b4ae5ec2fabbd9d00dad81603a8041fd98d88e63'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 1, '01a2a1a1-6614-717d-a6e2-1700a9dbb04a', -4000, 4000, '2026-12-23 06:40:38.932561+00', '2026-12-23 06:40:38.932561+00', 1, '\x52646b783adc2a0377ee794b5dcdb42cf6b9fc88780aedbd664644b69763e9d1'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 3, '01a2a1a1-6638-749c-85b6-95cd8aeea2ec', 500, 45500, '2026-12-23 06:40:38.968602+00', '2026-12-23 06:40:38.968602+00', 0, '\xea45358e1643c2926865bf66343fcb13aa4efe93c34bca2370af87d5f7aeb08b'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 2, '01a2a1a1-6638-749c-85b6-95cd8aeea2ec', -500, 4500, '2026-12-23 06:40:38.968602+00', '2026-12-23 06:40:38.968602+00', 1, '\xaf50d9ca4d0fe97e85aa9dfdf35a8d3338249c3e20745e2ca7aa7f3954534214'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 3, '01a2a1a1-6650-75cd-970a-920514df6c18', 2500, 2000, '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 0, '\x4bfcdecd217eb1c2bf6e408310538b296561b77c5d43bf363d9d857b5fe2f82b'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 6, '01a2a1a1-6650-75cd-970a-920514df6c18', -2500, 24099, '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 1, '\xffa9e163c55b26ecdd9108c701a8a38c7cdf84603f2a3c1435d938412d5398ef'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 4, '01a2a1a1-6650-75cd-970a-96ae58069274', -2000, 47500, '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 0, '\xa6dba8b4970b4e2392df17c3ae3067fa4c7dc46fc106fcea0dfb8bdb1251cd47'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 4, '01a2a1a1-6650-75cd-970a-96ae58069274', 2000, 0, '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 1, '\xa8ecb6742a5ebf5760de6021453f579b33c6c9a4d4ed43a70588cb6ee1074d7a'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 4, '01a2a1a1-6677-770d-b50c-dfa5aeff6dba', 2500, -2600, '2026-12-23 06:40:39.031836+00', '2026-12-23 06:40:39.031836+00', 0, '\x1c2baccfa4539d324d289aea3cad62ba12271f5569a0eddc585f6dc064478117'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 5, '01a2a1a1-6677-770d-b50c-dfa5aeff6dba', -2500, 50000, '2026-12-23 06:40:39.031836+00', '2026-12-23 06:40:39.031836+00', 1, '\x9b24c87797177e85658a92bb0787485082def2f01e50c89ada1e67ce5a3430dd'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 6, '01a2a1a1-66d0-7178-8605-4ccd6c937e6f', 4000, 46000, '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:39.121403+00', 0, '\x50971c97469b54cbe14b31963d38d9b8f6e6281b37e3bdeab01026ba401dbc1c'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 5, '01a2a1a1-66d0-7178-8605-4ccd6c937e6f', -4000, 4000, '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:39.121403+00', 1, '\xbef02af72c88387644902621081bc4b9354ab51b6bc75dd1b5b7f8ef3c033d86'),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 1, '01a2a1a1-6707-77bf-b89f-821462df58ff', 10000, 10000, '2026-12-23 06:40:39.175831+00', '2026-12-23 06:40:39.175831+00', 0, '\x97aafb0da6a0e14c6f82bfbbc988074793bd611690f2d9e1edf32ac8407a4789'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 17, '01a2a1a1-6707-77bf-b89f-821462df58ff', -10000, 10000, '2026-12-23 06:40:39.175831+00', '2026-12-23 06:40:39.175831+00', 1, '\x7f74335fc6c6cf316876019fcc40c76bcf9280ba139d6af3c5fa1ffbdc678ab6'),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 2, '01a2a1a1-672b-7096-b91e-41d170de2da5', -3000, 7000, '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 0, '\x88a1b36eb1c0fc1d1ed6882ebf48937137c1afeb78c690076cbbeeda62fb6b3f'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 18, '01a2a1a1-672b-7096-b91e-41d170de2da5', 3000, 7000, '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 1, '\x163cf378ee832ef826b5e031e4e426efed299c55c30082de3585cbf41199bd49'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 12, '01a2a1a1-672b-7096-b91e-41d170de2da5', 2883, 29504, '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 2, '\x59aae3aeeb241892147569bbf3d403294101e83fd0f3ff4ee0e2cad7c3feec3c'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 7, '01a2a1a1-672b-7096-b91e-41d170de2da5', 117, 2595, '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 3, '\x78e161eebd88880077affe58bb3a2d3154ee32c703a29c3bc1ac06b77bd0a453'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 7, '01a2a1a1-672b-7096-b91e-41d170de2da5', -3000, 27099, '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 4, '\xca720ff0653952f08022306c744d6a50bfba6461c813a8d3770728230eed5fcb'),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 1, '01a2a1a1-676a-718f-b6e1-45662408def4', 10000, 10000, '2026-12-23 06:40:39.274964+00', '2026-12-23 06:40:39.274964+00', 0, '\x012ebb77690e632514d12f08dbb937451b7ad0466786a4abcf52bd5b910c6478'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 1, '01a2a1a1-676a-718f-b6e1-45662408def4', -10000, 10000, '2026-12-23 06:40:39.274964+00', '2026-12-23 06:40:39.274964+00', 1, '\xc878a61d0383fe95feded6a09bb674f25fcd2b40f8bffd4780205f63504eae2c'),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 2, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', -10000, 0, '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 0, '\x710d97b4b5f2e321973fd276a67f96d7aece8a542a684a86ab766a8c17ebeec6'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 2, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', 10000, 0, '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 1, '\x5afbaf7adaae770ccdbda979e561e58d763ddbd1505d8b89d14fc608ba1279d9'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 1, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', 9700, 9700, '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 2, '\x7ef43d587dd0112ea378a6725f1474c265ce8b1a2999e7465ade7e23adcb715a'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 1, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', 300, 300, '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 3, '\x75e54db8e17e1123cb6274be7dd13eee5e8ba29e339da83e0cbde10e3e7febfe'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 8, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', -10000, 37099, '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 4, '\x35d372fe3742863a8e956707a254fb63778dd13a3e44acc23cff49e7c9a5a434'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 5, '01a2a1a1-67cf-719c-9691-6c68ff60f5d8', 820, -3420, '2026-12-23 06:40:39.375728+00', '2026-12-23 06:40:39.375728+00', 0, '\x6b6c8b89ead4462b4a2fabeaaa2fde3860f3fa570bae86aed4091025f8f73113'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 2, '01a2a1a1-67cf-719c-9691-6c68ff60f5d8', -820, 8880, '2026-12-23 06:40:39.375728+00', '2026-12-23 06:40:39.375728+00', 1, '\xa607b6c73e596031b1cfd47651819e0f53b9f739d15539151ee2bd8bf5c0bb84'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 4, '01a2a1a1-682e-77b0-a963-ea4df34ce8f7', 3000, 3500, '2026-12-23 06:40:39.471364+00', '2026-12-23 06:40:39.471364+00', 0, '\x2ac3fac2b8ea89e829ff55ea28119ce77c0d8a0dbc056c0924e2e6ac509b6654'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 2, '01a2a1a1-682e-77b0-a963-ea4df34ce8f7', 1500, 1800, '2026-12-23 06:40:39.471364+00', '2026-12-23 06:40:39.471364+00', 1, '\x5ea128605ff86b048f4461a80751aa2caea155d04003cb73f5a858009faff35a'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 3, '01a2a1a1-682e-77b0-a963-ea4df34ce8f7', -4500, 4380, '2026-12-23 06:40:39.471364+00', '2026-12-23 06:40:39.471364+00', 2, '\x84360f825101d7fe72f407e98e80a69718f8eb7470e9a1b5c474f68dda9c30de'),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 1, '01a2a1a1-68b4-7538-a337-377730d358e4', 123450, 123450, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 0, '\x81e98689d661590ba88cd05e3ee742f985c4dccbeefd97035d75662865ce1518'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 3, '01a2a1a1-68b4-7538-a337-377730d358e4', -123450, 123450, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 1, '\x893619134907bf6fdbea3a11611d33adfeadc20840f9fb21e1249d6054aca767'),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 2, '01a2a1a1-68b4-7538-a337-3c6828350d1d', -123450, 0, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 0, '\x7dce9a9920a841ca0bd70511a8f835b564a8bbcaa98fb43df96e4f6d710789e0'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 4, '01a2a1a1-68b4-7538-a337-3c6828350d1d', 123450, 0, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 1, '\xfe2854a12a57a999e264a4f13f15e164709e90ceda458ca44f5f40737e085e37'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 4, '01a2a1a1-68b4-7538-a337-3c6828350d1d', 119746, 124126, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 2, '\x076aeb8ea5dcf8456f6b4b3f76b04fd82f56a62f89b7cd4f536b281f975ceb46'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 3, '01a2a1a1-68b4-7538-a337-3c6828350d1d', 3704, 5504, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 3, '\x5078712718b1c6a3cd9948badf2a90faf2069769390bd8482987fe58c0351212'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 9, '01a2a1a1-68b4-7538-a337-3c6828350d1d', -123450, 160549, '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 4, '\x1e7a9107649c83db7ef944b1518926af43378160d1722810dbd917c1c67beed0'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 6, '01a2a1a1-6947-722a-b9bb-d39127d70662', 5000, 55300, '2026-12-23 06:40:39.751712+00', '2026-12-23 06:40:39.751712+00', 0, '\x3aaa406745f2570962d2177dabf1bcec20a34b404d85475191a0d889f9a5acfa'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 5, '01a2a1a1-6947-722a-b9bb-d39127d70662', -5000, 119126, '2026-12-23 06:40:39.751712+00', '2026-12-23 06:40:39.751712+00', 1, '\xe0353d67e50dc0df14525090aef9fa8d18dfff057728d76dd422d81be54751b0'),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 1, '01a2a1a1-6a56-74af-8163-cfee8bae3e46', 10000, 10000, '2026-12-23 06:40:40.022971+00', '2026-12-23 06:40:40.022971+00', 0, '\xb5f5ebd9b843440de583075c8110292ca75553e5379e5290d9f0288a6bd5bc43'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 5, '01a2a1a1-6a56-74af-8163-cfee8bae3e46', -10000, 10000, '2026-12-23 06:40:40.022971+00', '2026-12-23 06:40:40.022971+00', 1, '\xde7547ef7efecdb4171e78047a5eaa59b199473b0d52c0bda7bf669826c163f0'),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 1, '01a2a1a1-6a80-717a-8251-5d2d5237f97d', 123450, 123450, '2026-12-23 06:40:40.065654+00', '2026-12-23 06:40:40.065654+00', 0, '\xbb1ea4c9ca3b97dde9a0cb7bc4de70278c1445172d21c668f8ac957325d30078'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 1, '01a2a1a1-6a80-717a-8251-5d2d5237f97d', -123450, 123450, '2026-12-23 06:40:40.065654+00', '2026-12-23 06:40:40.065654+00', 1, '\x81756a52ca3947256c56bb856e011e12968f70891cc713d688831dc26f2308a6'),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 2, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', -123450, 0, '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.093291+00', 0, '\x27c6bb1511b9d551d80e90058196b32adf9c687b7575afb30f9b1b6686a38a82'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 2, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', 123450, 0, '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.093291+00', 1, '\x79b13ebe0bb3f9edc178d47319d4b6f6b98c2d1e8056b8c748f52209d2d94e43'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 1, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', 123450, 123450, '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.093291+00', 2, '\xcc3f354a4079afae9311a682a9c83ee0ca3eb310c8d857cdc2cbe877d802b6e8'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 1, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', -123450, 123450, '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.093291+00', 3, '\x135b57ed6a3c34316a18a77d2118a0f7b78934657eceec0eeb6a7d12603699e2'),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 1, '01a2a1a1-6ac0-7679-a76c-adf3129d7f05', 1999, 1999, '2026-12-23 06:40:40.128608+00', '2026-12-23 06:40:40.128608+00', 0, '\x30d919baf866716c5a42ccd54c117bdc6208eca19d7ddddc2a2cfd12579fac8c'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 3, '01a2a1a1-6ac0-7679-a76c-adf3129d7f05', -1999, 1999, '2026-12-23 06:40:40.128608+00', '2026-12-23 06:40:40.128608+00', 1, '\x74e0c216e3860dc451c0152e2ffc80b959b17946fcf54a6abd915445ea6e87ac'),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 2, '01a2a1a1-6ade-770c-ab3c-a50334874498', -1999, 0, '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.159263+00', 0, '\x8d273d01827b1079e691518709b4771340542efe4b798c10c50f1c2eaf5f5a2f'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 4, '01a2a1a1-6ade-770c-ab3c-a50334874498', 1999, 0, '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.159263+00', 1, '\x0179b8ba4a261f93efcafe833c6280bb37c93816df4aee63e8c25dc34f06c26b'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 2, '01a2a1a1-6ade-770c-ab3c-a50334874498', 1999, 125449, '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.159263+00', 2, '\x75af5a9c6264507aebb6c4b54da5502c6d9442ba04e896664d0a83295b05b763'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 2, '01a2a1a1-6ade-770c-ab3c-a50334874498', -1999, 125449, '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.159263+00', 3, '\xb7679f64a8f5e977e7ba5a41500f19d6a61b19054cceee84bc14c4cd46510159'),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 1, '01a2a1a1-6b00-76db-b6ff-3487ce1c3942', 820, -820, '2026-12-23 06:40:40.192795+00', '2026-12-23 06:40:40.192795+00', 0, '\x88279dbd0ecbdf136a77e97fa1808d16fb8dac8603598d1ec88d12aa47522afa'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 3, '01a2a1a1-6b00-76db-b6ff-3487ce1c3942', -820, 124629, '2026-12-23 06:40:40.192795+00', '2026-12-23 06:40:40.192795+00', 1, '\x49489c6d251864d38217183cb1aae1952c54e5d26b80b0dbad68188c5844a684'),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 1, '01a2a1a1-6b20-76ac-a9c8-5ead89914db1', 1500, 1500, '2026-12-23 06:40:40.224786+00', '2026-12-23 06:40:40.224786+00', 0, '\xa9a474f42976eed935f22c5d3aaf8c6deaa99843666143a2d14faddf24e45dca'),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 1, '01a2a1a1-6b20-76ac-a9c8-5ead89914db1', -1500, 1500, '2026-12-23 06:40:40.224786+00', '2026-12-23 06:40:40.224786+00', 1, '\xaa751f938503b867bc9742ee5198f4e6a0c6346fcfe099084f56fd8426cb1bed'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 4, '01a2a1a1-6b8c-755f-87c5-f90ca7ed52d9', -820, 123809, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 0, '\xeff5827e4f2f07e445122de3fabcd58d268d79fecb852941627ce70b0a136ae4'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 1, '01a2a1a1-6b8c-755f-87c5-f90ca7ed52d9', 820, 820, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 1, '\xf39be14c744b124725838a3180a14f2cccb15a32692fcdf23e8ca2d4905e0012'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 5, '01a2a1a1-6b8d-77fa-930e-18418acb2049', -20, 123789, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 0, '\x0b3055e62ec9d93a87dfa241ad3558a0cad72c8b7b4094cbb59c8562dacd8758'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 2, '01a2a1a1-6b8d-77fa-930e-18418acb2049', 20, 840, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 1, '\xd951edcc815797c445395e99fd9c1fcbf9e0217cbeac6aea241c9556f2606800'),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 2, '01a2a1a1-6b8d-77fa-930e-20784705d16b', -1500, 0, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 0, '\x57869661edd299239a9413fed78e54916206f64e8bfa4edf7e64a7361efa2768'),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 2, '01a2a1a1-6b8d-77fa-930e-20784705d16b', 1500, 0, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 1, '\xea95bbe5cb9c6465f3fff1a497bdfd993895b6393a1b2790294dad6bb9e72c8a'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 6, '01a2a1a1-6b8d-77fa-930e-20784705d16b', 905, 124694, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 2, '\xf0ae519986dd31b912b40305bdb32dc2c329555eafff86032019f9314acef3ad'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 3, '01a2a1a1-6b8d-77fa-930e-20784705d16b', 10, 850, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 3, '\xda068efa4052d7c04ce1a8ef0fbcc994f8fc862f0a749db6e009b5f6484a5451'),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 1, '01a2a1a1-6b8d-77fa-930e-20784705d16b', 1500, -1500, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 4, '\x60631a0fff915809af292e7deadfecb850847223d149529cb273494070a38fe6'),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 1, '01a2a1a1-6b8d-77fa-930e-20784705d16b', -915, 915, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 5, '\x35c61d37c71098874832432354d69953c2a5909d5c1ae1e2c51d85b8b1e63b15'),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 1, '01a2a1a1-6b8d-77fa-930e-20784705d16b', -1500, 1500, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 6, '\xce2eccbf815a7ea6e2ed9cc3f2c63bbc5bfa087ebd21619bd7612ec01dde8442'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 4, '01a2a1a1-6b8d-77fa-930e-255330b5a1be', 40, 890, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 0, '\x1c971138deb11176528a3b5f2b5c5c8d959e5327709780b53ea20ac3a4cce6ee'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 7, '01a2a1a1-6b8d-77fa-930e-255330b5a1be', -40, 124654, '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 1, '\x25a5a5111f97e31ffd081a235f29d19245bd9e05e2d062c8cf5da17189f46f42'),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 1, '01a2a1a1-6b8d-77fa-930e-2aaa1188b303', 124654, 124654, '2026-12-23 06:40:40.334944+00', '2026-03-17 01:00:00+00', 0, '\xc6a62056c5242c68479453f8dcdfd23b1634ed75b70c3d1841b1b2d07a1e9fbe'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 8, '01a2a1a1-6b8d-77fa-930e-2aaa1188b303', -124654, 0, '2026-12-23 06:40:40.334944+00', '2026-03-17 01:00:00+00', 1, '\xa5b4dc65138a103744bf92427bc558918ab59b6075a3863e09e2c6f50f416ea0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 6, '01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', 119840, 238966, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 0, '\xcea4bd65957c82f2eaec1fc9b85922eda070e480f2937e2254a2f8c5447b7175'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 1, '01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', -123450, -123450, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 1, '\xceb376d4b47a918c46d159903176f5ee559089d874266cdf50a8338afcf610b5'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 4, '01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', 3610, 9114, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 2, '\xd1b61f3f5ea862c255b6c57d7bbec2daf7a6806d35e2f24b34c338904bf39a91'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 7, '01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', 1911, 240877, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 0, '\xa88e75bc2fe707c6be5e4ab0f13c2b3e329b0b08d4e8a2a90c0f059660ac64c4'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 2, '01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', -1999, -125449, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 1, '\x22c622c819da3fbdd6f2b07cea5800ccab93ea4ae147452ca6c2bea6f164597b'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 5, '01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', 88, 9202, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 2, '\x6434cddbed709a8fc1317c3d50021bcd4e992daca4df711024f96bab478bd322'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 8, '01a2a1a1-6c05-718f-ae0b-c7bb12934ee4', -820, 240057, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 0, '\x245dfa4c0773eb2641b732889d30662a572c84d53d31d1ac5ad89b36b1f367a6'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 3, '01a2a1a1-6c05-718f-ae0b-c7bb12934ee4', 820, -124629, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 1, '\x31210f85aca7fea7e106bbbeb3dc54101dd0c89332ebbd1f27c49548cbb59c37'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 9, '01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', -3499, 236558, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 0, '\x5d3ab1278ec4417104a7aad259f3d38c67d55061769ce18cfb32bcbee24044ae'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 4, '01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', 1999, -122630, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 1, '\xc5bf463a96759fa4a5c18f02ae09dac24cd033d6c0e1e3c04449866681271b05'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 6, '01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', 1500, 10702, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 2, '\x350afa7c3f71122ec52e20c48e6bd3596a57f5d08a270498f456630043c53c74'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 10, '01a2a1a1-6c05-718f-ae0b-d46ee52ef31f', -200, 236358, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 0, '\x93559e62443fe957df3fcab595f02891b6dfc2eb26147448fb9fd00912d86216'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 5, '01a2a1a1-6c05-718f-ae0b-d46ee52ef31f', 200, -122430, '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 1, '\x28340f62adc2aec1447c1586a2d6bf442aca7b6ad6a5fe6c2589119edd3d4de5'),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 1, '01a2a1a1-6ff4-73bc-8f3f-371d57f9714f', 8000, 8000, '2026-12-23 06:40:41.461063+00', '2026-12-23 06:40:41.461063+00', 0, '\xd64c2fb57b31b19b1838895464c902066e2053c91b54cfdd8bb059d556e84a33'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 1, '01a2a1a1-6ff4-73bc-8f3f-371d57f9714f', -8000, 8000, '2026-12-23 06:40:41.461063+00', '2026-12-23 06:40:41.461063+00', 1, '\x3ff943743a6a173a1725a3e8da7aa01e5c14546ad8f617145a952bbb71ac1bad'),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 2, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', -8000, 0, '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 0, '\x0374b468e0ff3c86df1ab497e7314062af455d9a8bb8e9928f49e0c385726a88'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 2, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', 8000, 0, '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 1, '\x6dd58d1fda10e176c53ec9768f4ac6df8639720e9bff1e2e5d55127b119c5c9f'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 1, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', 7863, 7863, '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 2, '\x83eef46ef326a3c157039f59bfb4b62dff4111a0f1fac8876dc5a06df957b84e'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 1, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', 137, 137, '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 3, '\xc50049106c4c9b643ef38a69dcfabf70db1378142fcfac7133941765b33b9c3f'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 3, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', -8000, 133449, '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 4, '\x74fb16dc2c0c4817d21251915838b9997c2e937badae4f62d8f420178ad67d32'),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 1, '01a2a1a1-7047-77c8-b6dc-2db39ae7462a', 5000, 5000, '2026-12-23 06:40:41.544175+00', '2026-12-23 06:40:41.544175+00', 0, '\x6e817c6837ac5f1741203305383c932953fadc1b3c517a6bb8d00c0de2acd2ff'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 3, '01a2a1a1-7047-77c8-b6dc-2db39ae7462a', -5000, 5000, '2026-12-23 06:40:41.544175+00', '2026-12-23 06:40:41.544175+00', 1, '\x3023ed8743178c31e62ee422f54cf556a30867a62f984f515ed540aa7f2b50c6'),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 2, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', -5000, 0, '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 0, '\xa10e4ceedf6423ef32ba089539e0359c8850cfb2d39adce5e1d5efc9192a6b9f'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 4, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', 5000, 0, '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 1, '\xe59079616620e4679a6e6838a7448edca626d6dd6de68a97063d02587d4d488f'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 2, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', 4905, 12768, '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 2, '\xea6b636a71433d830030a75fe780c85f7a751f9e1551be53eabb966fb5659b48'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 2, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', 95, 232, '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 3, '\xa2d56f995718916d7dd48bef483a0d70269e90ddac6ff72155edaf12681af114'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 4, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', -5000, 138449, '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 4, '\xf28e08c09c248105b6d026e2668a0a5496b703c4d5b4e2e2b320bd51fda8026a'),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 1, '01a2a1a1-709a-712b-bb8c-9c5c2536f7d0', 3300, 3300, '2026-12-23 06:40:41.627044+00', '2026-12-23 06:40:41.627044+00', 0, '\xa6e8e0047f2e3eb3fa8b771e045abfb23f9b3afba28286188c3e3181ff65202c'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 5, '01a2a1a1-709a-712b-bb8c-9c5c2536f7d0', -3300, 3300, '2026-12-23 06:40:41.627044+00', '2026-12-23 06:40:41.627044+00', 1, '\x60868324db0aab235dfd10d5465bca9beb9caac7b3d9332fac790fc866fe834b'),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 2, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', -3300, 0, '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 0, '\x3d18069053903a7eb7fb5950742e800d76d9ed6fed6e0ea33d7c94a5ce2b0ef6'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 6, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', 3300, 0, '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 1, '\x74bb4a36f3aeab2f70ee03f15928431c33456afdca30899ca4850538b1e223ef'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 3, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', 3229, 15997, '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 2, '\x1797e4cc74b1753a6e2defe902d2e8b71e6deb1630fd4cae1c60a902bf34cba5'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 3, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', 71, 303, '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 3, '\xb3ee8823996ec975228178b6aa0d2dd73fa784de8684e3357239954f0ec58be8'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 5, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', -3300, 141749, '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 4, '\x6d0632677cf555529e55e0e84c3a995bd2b93df145191127d1844faa3a37d527'),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 1, '01a2a1a1-70e7-73e9-b4d7-1aef05b8f0e1', 6000, 6000, '2026-12-23 06:40:41.704422+00', '2026-12-23 06:40:41.704422+00', 0, '\xc4095f91133e3055967c24be6063032f9bb36186a01495280f8073f4123e861c'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 7, '01a2a1a1-70e7-73e9-b4d7-1aef05b8f0e1', -6000, 6000, '2026-12-23 06:40:41.704422+00', '2026-12-23 06:40:41.704422+00', 1, '\x45330eb13ce63c461e16c16a68c56f5384ebaa3433b580dfb18e46d577990dff'),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 2, '01a2a1a1-710c-771a-add8-c58be7836ffc', -6000, 0, '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 0, '\x65f4c43e267903e01a5d5f687c3f49cce2c0b97f32f41ab559806de4c12cc3b1'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 8, '01a2a1a1-710c-771a-add8-c58be7836ffc', 6000, 0, '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 1, '\xe915d1633c903ff92df536d4a8bb4aa12038273599541ca1f3c47b5a60686c12'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 4, '01a2a1a1-710c-771a-add8-c58be7836ffc', 5891, 21888, '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 2, '\x6aae45a6dd92147548a6434b0cfb08949ae2f94e9f6ccac5696c3956930a4c3e'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 4, '01a2a1a1-710c-771a-add8-c58be7836ffc', 109, 412, '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 3, '\x410079b1b90cfde6057bc9f16fe280d6ac0b9e3e8997b9a22a9546ffd5b263f0'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 6, '01a2a1a1-710c-771a-add8-c58be7836ffc', -6000, 147749, '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 4, '\x2ce2e600e5dbb7cd4c404578cb576973dbca426bdcb753f4f872859a76465cbd'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 5, '01a2a1a1-8ded-717e-aa29-f94ac081bb96', -13, 21875, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xfee4177ca8c9ef6ed135aa94f1c26e1d0f01163c364ff7be8da9b081b84d59f6'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 5, '01a2a1a1-8ded-717e-aa29-f94ac081bb96', 13, 425, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x432a893cd95dace74af217000507209d93efbaaf65ec532b54579a8bd86c5deb'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 6, '01a2a1a1-8dee-736c-8752-6f6e8f540ac0', 5, 21880, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xdd0120d01026c1c0311cb5721fbe4ace628ef04ae80c9d3ebdb639795923cac3'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 6, '01a2a1a1-8dee-736c-8752-6f6e8f540ac0', -5, 420, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x4259344be16dc0e3e1956709d3ca713c757304f886a452d4cafbc6ccf373def9'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 7, '01a2a1a1-8dee-736c-8752-77a44526cee8', -500, 21380, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xe19bdb2244d549e2d330e8a86434bdfc3f32270512413f5ffd8b08a7ef9c3c73'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 1, '01a2a1a1-8dee-736c-8752-77a44526cee8', 500, 500, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x3dde9d04f950463143207f0396ce045da89d85add85d1d04232e40d056044ccc'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 8, '01a2a1a1-8dee-736c-8752-7ef1d322ad21', 1180, 22560, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xb6fd3d63c2c0da56d27750460ed8eaef01f84b4de4f6eb73902ea139fcfadc74'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 2, '01a2a1a1-8dee-736c-8752-7ef1d322ad21', -1200, -700, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x8a8d09a76f43245df8fd7c6be667421b8ef2c42d34c03ce9adcb8aa6ca561a1b'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 7, '01a2a1a1-8dee-736c-8752-7ef1d322ad21', 20, 440, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, '\x26c49f80e9d348ba148300cc5d7d0ac7d3b8551d2816b2796341f8ac1c2c11dc'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 9, '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', 3240, 25800, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xb2e59410181415f40e8f75672b886b2aa68978049ab89ed51ba1adeb31169509'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 3, '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', -3300, -4000, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x42fc722813a2efed8463d960c8992df69704f6bd7a7b5394f7643116150ea868'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 8, '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', 60, 500, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, '\x68c0c8b2eb1aae82cc7054bcd5f03bdf55e7bae894dd68561e00ad54358fd02c'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 10, '01a2a1a1-8dee-736c-8752-8d6a5f152498', 690, 26490, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\x1a085edef3201ce09b5199660ee24f401bb8dc96d7d34da240cab8db2483f9e4'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 4, '01a2a1a1-8dee-736c-8752-8d6a5f152498', -700, -4700, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x024172f5630403b4e32752481fc188431be69292fb785686f78bef65aaf6f2ef'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 9, '01a2a1a1-8dee-736c-8752-8d6a5f152498', 10, 510, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, '\xd2fbec8c1eb6ad03390078714b28928699ad4b21ff123d5b9321deb2373fdd5e'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 11, '01a2a1a1-8dee-736c-8752-9526a534090e', 1870, 28360, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\x61b9862dd55f7c934ebf2e34543158ba4d366e5a307a2e9dabe4b273a53074a5'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 5, '01a2a1a1-8dee-736c-8752-9526a534090e', -1900, -6600, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x325a0953fa6516a4517ba4c8f8d262d38bcc72f4879bd0f2055c69398d1d5566'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 10, '01a2a1a1-8dee-736c-8752-9526a534090e', 30, 540, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, '\x7fea8465f2da230331ec72b1ffee8f8cb8d8cfc85881ff2eede307c89b3ad79a'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 11, '01a2a1a1-8dee-736c-8752-9bf436353e4e', 200, 740, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\x59dbc14b56b5295ed8c69c1da92ef185c4bb0d1c555fdcd7230053acc9c685f4'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 12, '01a2a1a1-8dee-736c-8752-9bf436353e4e', -200, 28160, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x07bcd3725c87611fa4f5c2c9ac8ca8bac0c6c4b7426a7de59e17c4e9d3f9dee4'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 12, '01a2a1a1-8def-779e-a17f-c896e1106c5e', 200, 940, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 0, '\xab04e5d7ee2f6bce1a7cddaabc3e40fdf763790a3d22a67a4f7f738fffccffe9'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 13, '01a2a1a1-8def-779e-a17f-c896e1106c5e', -200, 27960, '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 1, '\x8f68a204f4d84abb9fddff5c160bdb0a7344e6cff57498b65a88d280970c0914'),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 2, '01a2a1a1-8def-779e-a17f-ccaf75f401dd', 10000, 134654, '2026-12-23 06:40:49.137861+00', '2026-03-16 00:00:00+00', 0, '\x4e249a9d68a0f1b9018f90f4186e2de31de81a53f016ff5b049a96b1541dafcf'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 14, '01a2a1a1-8def-779e-a17f-ccaf75f401dd', -10000, 17960, '2026-12-23 06:40:49.137861+00', '2026-03-16 00:00:00+00', 1, '\x61f37db6f109991f35463aea08afc07b6e027c901086df5d6817cd8f611138d2'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 15, '01a2a1a1-8e06-7732-be3b-984cdc44a627', 7850, 25810, '2026-12-23 06:40:49.15921+00', '2026-12-23 06:40:49.15921+00', 0, '\x29c16178682f7e69bd173cad063c8faa2ececf71cb6d82000b2e5d07a1db8314'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 6, '01a2a1a1-8e06-7732-be3b-984cdc44a627', -8000, -14600, '2026-12-23 06:40:49.15921+00', '2026-12-23 06:40:49.15921+00', 1, '\xcbf001fa6efa5d5a811691f4d1ce5947b31e11f926f2430ee8ab1647d9acf1ec'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 13, '01a2a1a1-8e06-7732-be3b-984cdc44a627', 150, 1090, '2026-12-23 06:40:49.15921+00', '2026-12-23 06:40:49.15921+00', 2, '\x09dbe9012dd569fbceb52a8cb451affac8048d2db9c227e5547ce8a264784b2d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 16, '01a2a1a1-8e27-7597-96ea-100d98fbb7d3', -3229, 22581, '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 0, '\x23a22afdb7b67223d541c9035a52fc16c39625326a1d3c943b7f1a0956215629'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 7, '01a2a1a1-8e27-7597-96ea-100d98fbb7d3', 3229, -11371, '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 1, '\x312fe5d7f51f31d6b18f6309c931fa8d88cd0c8e05c645c79f40dd9827eec59d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 17, '01a2a1a1-8e27-7597-96ea-1b5d673e9f88', -5891, 16690, '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 0, '\xa34db0b4fac3258b64e4aceddcaec41300abb9e50ac2a8d97ddf3effca9d6668'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 8, '01a2a1a1-8e27-7597-96ea-1b5d673e9f88', 5891, -5480, '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 1, '\xcac2b319d08f26fd43238ac16b6e6fd8b05301d68e05c54401a2ca1f0824d648'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 18, '01a2a1a1-ab62-7674-bdd0-08c696aa95d3', -3240, 13450, '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 0, '\x85a44b2912f403fea827928c0922488efe4424acd20ae35fdc06f549199a62d3'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 9, '01a2a1a1-ab62-7674-bdd0-08c696aa95d3', 3300, -2180, '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 1, '\x7c47936daab478f96baed2b529c7726cc4a11b510b6c819af12a284612c08146'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 14, '01a2a1a1-ab62-7674-bdd0-08c696aa95d3', -60, 1030, '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 2, '\xc03cd3de0543df79d83a9b60cbbc56f9367a95f66c6be2c1c1efca830e90e5c1'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 19, '01a2a1a1-ab61-76b7-94c1-a38cdbf5ad93', 11, 13461, '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 0, '\x8e7e5a0f3fd4c3f2fcce88f1c02d7de486cda374ca08202628c331a675999b5b'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 15, '01a2a1a1-ab61-76b7-94c1-a38cdbf5ad93', -11, 1019, '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 1, '\x8d9cfeb081cf891e33d46baaae62e5e704fc6aa200ba819b6114cef9ff0ce804'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 10, '01a2a1a1-abd6-753b-80a4-a75ba3266fb3', 700, -1480, '2026-12-23 06:40:56.791375+00', '2026-12-23 06:40:56.791375+00', 0, '\x6045d339bf4a79054b213a45eb12d4b7d9a60739c57d79467e3872fa86e3866d'),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 1, '01a2a1a1-abd6-753b-80a4-a75ba3266fb3', -700, -700, '2026-12-23 06:40:56.791375+00', '2026-12-23 06:40:56.791375+00', 1, '\x8e9fb372db6e6573776e39c8a67cf352495a812c0c4359928eca9bef1c99a81e'),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 1, '01a2a1a1-ac72-77ec-9b9b-eb82b1e75154', 1200, 1200, '2026-12-23 06:40:56.947259+00', '2026-12-23 06:40:56.947259+00', 0, '\x2190fd5516f41bb807b962a47fbf98747419ed3422fc95858817c570e0ad4e80'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 9, '01a2a1a1-ac72-77ec-9b9b-eb82b1e75154', -1200, 1200, '2026-12-23 06:40:56.947259+00', '2026-12-23 06:40:56.947259+00', 1, '\x502b64deb3512126fa6098c1432737d613d284d9f6d72417c1c26368b45a9cd3'),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 2, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', -1200, 0, '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 0, '\x5a91ee778a5c1dd32e79b24be0eba7bc0854934ddba5f292d3ec7a39c1736ef1'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 10, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', 1200, 0, '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 1, '\x2cb63ba4f214a49b8e4297d19bd1ccc4f4857616472c9bb7b456348bfe8920a5'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 20, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', 1158, 14619, '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 2, '\x9e2420f45f52e296a1058ded3c302d1a9329839ebf1754c92b98f06b1afeb9d7'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 16, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', 42, 1061, '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 3, '\x45d2e641778f53de66d89ceb6f7e6d4cf64f4cc6bc1f5b549661aecf2b301dc1'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 7, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', -1200, 148949, '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 4, '\x0b6de464c959fbf5504542c81a7127b6ca2ceae7ef922fedb9c39d8c9c76a26f'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 21, '01a2a1a1-acc9-7092-95f2-f6401a479bfa', -1180, 13439, '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 0, '\xa5eae9b7228d3cb29dcc096438b33c43291f8f27acc4865f11d757a8f261c3e3'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 11, '01a2a1a1-acc9-7092-95f2-f6401a479bfa', 1200, -280, '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 1, '\x3b2f91a6beeb245a03c6bf8a91e179f404983631fa30b72b8aba119261e795ba'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 17, '01a2a1a1-acc9-7092-95f2-f6401a479bfa', -20, 1041, '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 2, '\x201c38f25efd3cbfcaade7782215ef629243c194ed37b2281d33800b94566d7a'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 22, '01a2a1a1-acc9-7092-95f2-f26c257c965d', 22, 13461, '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 0, '\xc8354de0bde56f473e07ac54b203c8c8f0ca2a2687829f15274ab4c9bd748217'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 18, '01a2a1a1-acc9-7092-95f2-f26c257c965d', -22, 1019, '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 1, '\x3b0ffa6cb8c77e46746e32dbfecb5646973957f96a10a568515cf73194e2e878'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 23, '01a2a1a1-acd4-7243-ab6b-672d6493417e', 3229, 16690, '2026-12-23 06:40:57.045338+00', '2026-12-23 06:40:57.045338+00', 0, '\x26bdd85140b15fb47571f178136808508e0c230ac3537a12282f5e21238a9744'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 12, '01a2a1a1-acd4-7243-ab6b-672d6493417e', -3229, -3509, '2026-12-23 06:40:57.045338+00', '2026-12-23 06:40:57.045338+00', 1, '\x1b2a72e71b2aaaa739569d016a74e05759f15a8a79ee9393ae68d55e065b75ae'),
	('01a2a1a1-d5ea-722c-b446-9bd1e870dc88', 1, '01a2a1a1-d5ea-722c-b446-95ae31c8985d', 10000, 10000, '2026-12-23 06:41:07.563211+00', '2026-12-23 06:41:07.563211+00', 0, '\xb6a8f7b4d6a1ea07d96c2c45ea93fecd028caf459b212506b0a18b8cfb27ca61'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 19, '01a2a1a1-d5ea-722c-b446-95ae31c8985d', -10000, 17000, '2026-12-23 06:41:07.563211+00', '2026-12-23 06:41:07.563211+00', 1, '\x68d60ac20a4939074b1c9c9e7c564e049879f47caa328dcb5da6276ac5417c49'),
	('01a2a1a1-d600-737a-9b7a-d026e7458f27', 1, '01a2a1a1-d600-737a-9b7a-ccda76a67986', 10000, 10000, '2026-12-23 06:41:07.585181+00', '2026-12-23 06:41:07.585181+00', 0, '\x232879c0da057b015a6f0d25f2998f029e255ed2411937071f1bd7feb5276e9c'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 20, '01a2a1a1-d600-737a-9b7a-ccda76a67986', -10000, 27000, '2026-12-23 06:41:07.585181+00', '2026-12-23 06:41:07.585181+00', 1, '\x7a7e2cece9eb7f61e23dcae48a045f1ce3bfcfb6fdbf930d516a21a2e56aaa5f'),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea', 1, '01a2a1a1-d608-7268-aa3b-304b99d93070', 10000, 10000, '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 0, '\x281e0077c8fc3919b9a1965f4e1125d1506d7a5d90cc8a09e8b62cb050fc6e11'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 21, '01a2a1a1-d608-7268-aa3b-304b99d93070', -10000, 37000, '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 1, '\xe18eb7e6caebdc94bd2ee58f9b924bce4f01d4f328a90795ca2f880829c27911'),
	('01a2a1a1-d609-75ad-8fe2-4a6cd044fa39', 1, '01a2a1a1-d608-7268-aa3b-34599390cb47', 10000, 10000, '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 0, '\x39ce8fd30c4a33f5387304237297c31d3ac20ff9bbf398c9d9c4110837e86e0c'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 22, '01a2a1a1-d608-7268-aa3b-34599390cb47', -10000, 47000, '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 1, '\xcaf1272fdc142aef1cb7526f093f7060070412379149894740d1c3f0a377658b'),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea', 2, '01a2a1a1-f019-720d-bddb-526827144d5d', -10000, 0, '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 0, '\x4c8532b8a7eb48e5d6a531abde52942dd5b4d0ffd364a1b6e1962c53bc42fff1'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 23, '01a2a1a1-f019-720d-bddb-526827144d5d', 10000, 37000, '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 1, '\xe14d3686c515105dfcf7c3b672ced5bbcf737ee3369a8eaebf04a8faa4ebb681'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 13, '01a2a1a1-f019-720d-bddb-526827144d5d', 9680, 39184, '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 2, '\xb2e6c9a4d24debc29bdef271f2f801738b732c1d057a7c1720d5577c84c21ec7'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 8, '01a2a1a1-f019-720d-bddb-526827144d5d', 320, 2915, '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 3, '\x3de353c5a9c4f418d4e941362ae31283681f9b8135ce7beebe0b8d8ce9a194f6'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 10, '01a2a1a1-f019-720d-bddb-526827144d5d', -10000, 170549, '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 4, '\x4e9179f84376f012b82d25cc2189589e0547c4e6d47661067620e1c291f23264'),
	('01a2a1a1-fc33-75d8-8886-7dc3aa5c0126', 1, '01a2a1a1-fc33-75d8-8886-7a172864d6a3', 10000, 10000, '2026-12-23 06:41:17.364568+00', '2026-12-23 06:41:17.364568+00', 0, '\x636660da3ea58efd1ecf2e69fda69fc7c4886e1fd6f746ff38da6c71d7c5e234'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 6, '01a2a1a1-fc33-75d8-8886-7a172864d6a3', -10000, 20000, '2026-12-23 06:41:17.364568+00', '2026-12-23 06:41:17.364568+00', 1, '\x0dc39a9b1db1fed968a6004e888ea6585e4d54ff298ca4258942366fc4b0deca'),
	('01a2a1a1-fc74-75e4-929a-d58320860af4', 1, '01a2a1a1-fc74-75e4-929a-d29febee1dd5', 10000, 10000, '2026-12-23 06:41:17.428981+00', '2026-12-23 06:41:17.428981+00', 0, '\x6bc76af8a360e12242dc389a5489ef37a79c6edadbf507f3a3ce9269152aa9e5'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 24, '01a2a1a1-fc74-75e4-929a-d29febee1dd5', -10000, 47000, '2026-12-23 06:41:17.428981+00', '2026-12-23 06:41:17.428981+00', 1, '\x93071f82c82006b4ae60ec0fdcf614bb9f15a19a469251ef8f3133563be67632'),
	('01a2a1a1-fca6-7671-aa4f-d3ba9c42442b', 1, '01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8', 10000, 10000, '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.478639+00', 0, '\xfaf044b9665d36c7dfedb3b0de009a2eaea518304237d1c3e2a31e7cdee0653f'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 25, '01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8', -10000, 57000, '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.478639+00', 1, '\xf73a438db07cf0c64cbdd27997e81840768a0199ce8642e5d1481612a5ad7258'),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0', 1, '01a2ce7c-99f5-75e5-9f5c-16ea492942b7', 10000, 10000, '2026-12-31 23:43:22.106434+00', '2026-12-31 23:43:22.106434+00', 0, '\xc5ffc826da1271d60a8a87384c91b6587b0749de026a296e18252c8f82a44a34'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 1, '01a2ce7c-99f5-75e5-9f5c-16ea492942b7', -10000, 10000, '2026-12-31 23:43:22.106434+00', '2026-12-31 23:43:22.106434+00', 1, '\xd339612355b3a49598960af8fefb701030ea37936fea2043f4883ff42d223d73'),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0', 2, '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', -6000, 4000, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 0, '\x89879c5fe7ef92592d2e9850fd7f4346b30f109e56c30139816a9f98ef1a6c78'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 2, '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', 6000, 4000, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 1, '\x3900eb67b6e73d3fdfc68912a26d143df67ee6b0be5d6b9d47e4d460b2724323'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 1, '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', 5900, 5900, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 2, '\xbd8f3fffd98a90442bf28e8c22b8483c1c69f9d8a7682fbaeb88218a14861e2a'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 1, '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', 100, 100, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 3, '\x29fcd349214b74da544e8335f7c7c6bd27e4d45d119d84c419daa517d7e49310'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 11, '01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', -6000, 176549, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 4, '\x50a7a8501c324f17e7fb1579e5775c6cb4e2d9250b1cec31e98f941c27877b74'),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0', 3, '01a2ce7c-9a9f-72ae-bf00-9c469865afb3', -4000, 0, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 0, '\xf528a1bb5e0fef756ef4afe4cb1f3333793c3237d73ece24fe806f50bf05df1d'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 3, '01a2ce7c-9a9f-72ae-bf00-9c469865afb3', 4000, 0, '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 1, '\x6d30fe3db44ec101a1aec0198ee3113717269a160fdf1682f1547da7c69eaf50'),
	('01a2ce7c-9b53-76de-b013-8f086c233821', 1, '01a2ce7c-9b53-76de-b013-8be681153d5e', 10000, 10000, '2026-12-31 23:43:22.452193+00', '2026-12-31 23:43:22.452193+00', 0, '\x61ebc0070af3b88501232b33b8dd4bf6fe38689f543d03ff3fc07c8d39591faa'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 4, '01a2ce7c-9b53-76de-b013-8be681153d5e', -10000, 10000, '2026-12-31 23:43:22.452193+00', '2026-12-31 23:43:22.452193+00', 1, '\x6fcec14741d88d9f7739d25e519dde3642513f148e55e6d989979a947e702d1e'),
	('01a2ce7c-9b53-76de-b013-8f086c233821', 2, '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', -6000, 4000, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 0, '\x85b99453988a06d5d9e5af0a9f91cf0800170bb6cecbf3569cdc608df3440eb9'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 5, '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', 6000, 4000, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 1, '\x08a3b83457bee3acc0339f00b951e9a47c5e13ad6b6e4d72a201fbb6e739d5de'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 2, '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', 5900, 11800, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 2, '\xe4404da9fb82525e7feab416e97231a01db727d2f6058c9a42763f24063af83a'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 2, '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', 100, 200, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 3, '\x03b18b843aedc8ffb58d1a252e14306e3d8f86008a6a18bce84c690d80a4b8c4'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 12, '01a2ce7c-9bca-76ff-9ee0-2da14cad7875', -6000, 182549, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 4, '\x46c06e5f433734b410db211746796b6dfd40c3de37aaab73b047d60c51dab20b'),
	('01a2ce7c-9b53-76de-b013-8f086c233821', 3, '01a2ce7c-9bca-76ff-9ee0-30fb3f21cec2', -4000, 0, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 0, '\x5b89b9f67326da89ba3c9a230622ee58e60192356e85d0dd77a40804ef1c099f'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 6, '01a2ce7c-9bca-76ff-9ee0-30fb3f21cec2', 4000, 0, '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 1, '\x33c7c3582c0d40700c5e9aa3553d76c793f4205ae957cb43597ba3579aef98d3'),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07', 1, '01a2ce7c-9c3b-740b-aa01-cb85cbf4f217', 10000, 10000, '2026-12-31 23:43:22.685078+00', '2026-12-31 23:43:22.685078+00', 0, '\x997a85b7264cf1e0840acd2b920ed82e2c7a3021f4797d9d35863c4a9b67dc93'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 7, '01a2ce7c-9c3b-740b-aa01-cb85cbf4f217', -10000, 10000, '2026-12-31 23:43:22.685078+00', '2026-12-31 23:43:22.685078+00', 1, '\x382b7d9e31331929931b9c84506d17b3bcff3863eb7a4b43d37a4dbf98bb0c79'),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07', 2, '01a2ce7c-9cac-770b-aef4-11dc417ff774', 5000, 15000, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 0, '\x9ba7849baec3ea89182357d1dbc98b24323924d279f38f1c71f8b4b0133592f4'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 8, '01a2ce7c-9cac-770b-aef4-11dc417ff774', -5000, 15000, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 1, '\x206021cc5acb05e4327b9c13c9d6669317e8fdd9d5108c3b3c7551632f8bebe7'),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07', 3, '01a2ce7c-9cac-770b-aef4-1ae8661049f4', -15000, 0, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 0, '\xade111cb6d8603ddca6d2cf9f9a4b6905ba2217d9db02d8c8306193f74331e53'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 9, '01a2ce7c-9cac-770b-aef4-1ae8661049f4', 15000, 0, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 1, '\xd14d168a6656cd49d352dd7ad1854f946eeabe12da540b3297812b5770d9dc10'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 3, '01a2ce7c-9cac-770b-aef4-1ae8661049f4', 14800, 26600, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 2, '\xbce0bfc384dea9d3c7d8a7fc855f085997b8ddfa16b928e08cd2e8c3117a1212'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 3, '01a2ce7c-9cac-770b-aef4-1ae8661049f4', 200, 400, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 3, '\x8e0a84dd77a61f7ac8630a435d065c81002a046b148b1bc120d3aa27a2a6479a'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 13, '01a2ce7c-9cac-770b-aef4-1ae8661049f4', -15000, 197549, '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 4, '\xc1e2e44ad3e95711b9a73d82fef128f3d442cab097496208a98ede569eea90e7'),
	('01a2ce7c-9d29-73e4-a261-70815657e24e', 1, '01a2ce7c-9d29-73e4-a261-6eb4711f37bd', 10000, 10000, '2026-12-31 23:43:22.923103+00', '2026-12-31 23:43:22.923103+00', 0, '\x0f2caf6a0f7b8325ef9284a607597c1f08f4219910d1384c60eb1b60b3c4a017'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 10, '01a2ce7c-9d29-73e4-a261-6eb4711f37bd', -10000, 10000, '2026-12-31 23:43:22.923103+00', '2026-12-31 23:43:22.923103+00', 1, '\xe964dc4d7844ce781fd49cff0caaf46c3f1f3fd661b31379a3ef62c5d56f6a6d'),
	('01a2ce7c-9d29-73e4-a261-70815657e24e', 2, '01a2ce7c-9d95-74ec-8e06-c99c8035409e', 5000, 15000, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 0, '\x8f9fe5b9bcaae3ce586666019315a49fcd6d8ea05cbdbd24f98083e06dbaefd3'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 11, '01a2ce7c-9d95-74ec-8e06-c99c8035409e', -5000, 15000, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 1, '\x8d0705a7c44ce9200330a93c1a9cd6cc3382451882da023996c8ed83b2052d9d'),
	('01a2ce7c-9d29-73e4-a261-70815657e24e', 3, '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', -15000, 0, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 0, '\x1e4a379ab507be4ddf629a93b52991ea7331c3eb17196e46cd6c6cd26fa6e408'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 12, '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', 15000, 0, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 1, '\x78218cdf2e432b50272f1c65e7384c45dee19db46eff36f3f5b65002f2c5c4b4'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 4, '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', 14800, 41400, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 2, '\x62e679574adcf340ae63d58fc08096090fa6704d907c213a5ca57b5b530e0cd2'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 4, '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', 200, 600, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 3, '\x0b06980364354f4f2f00cb5e90a39a82d37d9ca069eaabb17268285336a6cb89'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 14, '01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', -15000, 212549, '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 4, '\x74c23b2f73e455d7a79bf4738f23a52b67bf021d34d15b7780e6465bbda9a6bb'),
	('01a2ce7c-9e2d-77b8-9c62-8bdd336078a9', 1, '01a2ce7c-9e2d-77b8-9c62-8716fdd5f3cc', 10000, 10000, '2026-12-31 23:43:23.182787+00', '2026-12-31 23:43:23.182787+00', 0, '\xff25a9faff7a9de04a4653f322df9664c3dffe26df148dd9101e76c4b1baedfa'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 11, '01a2ce7c-9e2d-77b8-9c62-8716fdd5f3cc', -10000, 10000, '2026-12-31 23:43:23.182787+00', '2026-12-31 23:43:23.182787+00', 1, '\x5c812921f070103012b257ce6959395321bbad42f582a98d3bda64fce20f0249'),
	('01a2ce7c-9e2d-77b8-9c62-8bdd336078a9', 2, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', -10000, 0, '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 0, '\x8869f925eef132f73942c290f1658a20645807d86fff93e1b9086f14610be92e'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 12, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', 10000, 0, '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 1, '\xe0c28e00b64cee18fa904f4506d10e7b2dbff0f24a7cd1177cd4295e041c6a37'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 24, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', 9835, 26525, '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 2, '\x796b0160c81b9187b6a0d106ee1da343deba3cd5d2a64b4ade8f54cddba29487'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 19, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', 165, 1184, '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 3, '\xf6baca2a53fb40909713a0037e8f12b2fd639e6eea6a906a7c1b8b8aa7b9ac22'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 8, '01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', -10000, 158949, '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 4, '\x49578b1c7fa11fbdd9084dcfb069c008b2b506fc4db80caed7797a41266c2a92'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 25, '01a2ce7c-9f03-72d6-a059-38d96ce74225', -45, 26480, '2026-12-31 23:43:23.395879+00', '2026-12-31 23:43:23.395879+00', 0, '\x71df2756acfca2744bbf225e0d16d7df92d380cf2aaf13d13517707b4912e6b6'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 20, '01a2ce7c-9f03-72d6-a059-38d96ce74225', 45, 1229, '2026-12-31 23:43:23.395879+00', '2026-12-31 23:43:23.395879+00', 1, '\xfa5ea1945808dc76c8a959e4ce6ddc0220902c28e5f2bdd76579d7e3af776767'),
	('01a2ce7c-9f70-769e-a245-b607f5d1cd90', 1, '01a2ce7c-9f70-769e-a245-b3390f13e966', 10000, 10000, '2026-12-31 23:43:23.505289+00', '2026-12-31 23:43:23.505289+00', 0, '\xbcb7f90861e7589e9a246e3d604f258b3f0ff1027932fa83941d9c4351f13bae'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 13, '01a2ce7c-9f70-769e-a245-b3390f13e966', -10000, 10000, '2026-12-31 23:43:23.505289+00', '2026-12-31 23:43:23.505289+00', 1, '\xe05084a8b560fd9fb3b90fe199dabb1659155bc14f1027b6ee6ea45c1d0d5274'),
	('01a2ce7c-9f70-769e-a245-b607f5d1cd90', 2, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', -10000, 0, '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 0, '\xe84fcca37634e69eb2987c74f1eb4c006a52a809035fc4168d379fde707b14b4'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 14, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', 10000, 0, '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 1, '\x76b5d8af2ee022f1c7a5474e9e4e6b9800e31b5bbce14c30bb19f4dc387cfc12'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 26, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', 9835, 36315, '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 2, '\x3db33957d8b8a0d2a73214cf7351c53cf6cee160bd5fb8c8f595839ee444a934'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 21, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', 165, 1394, '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 3, '\x0649e774dbbeb16dd26576fbae20efbf37a24a218f1d3f1d96b03d8c0c4aa784'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 9, '01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', -10000, 168949, '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 4, '\xa81a8c7b676eb11f1732788af2ac2e0c0957ca672484ce53189eef97e6f2423d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 27, '01a2ce7c-a012-773d-a220-17a09e2306bb', -45, 36270, '2026-12-31 23:43:23.66733+00', '2026-12-31 23:43:23.66733+00', 0, '\x043ae1129991be7cf7115ea8de8fe3995ef6e6b052e3e19e984b658af7c3218a'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 22, '01a2ce7c-a012-773d-a220-17a09e2306bb', 45, 1439, '2026-12-31 23:43:23.66733+00', '2026-12-31 23:43:23.66733+00', 1, '\x5321281dd7ed5df4a4d36d8cffb3283d601f08de54083e0f566214018d9a8d69'),
	('01a2ce7c-a080-7620-ad46-fcf00a9ff18a', 1, '01a2ce7c-a07f-7459-abc6-07c9ab65a16b', 10000, 10000, '2026-12-31 23:43:23.776843+00', '2026-12-31 23:43:23.776843+00', 0, '\x4dd82a29db43075e571333051bb7d7e8603f9b60fcfb881ec9143718f946acb2'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 13, '01a2ce7c-a07f-7459-abc6-07c9ab65a16b', -10000, 10000, '2026-12-31 23:43:23.776843+00', '2026-12-31 23:43:23.776843+00', 1, '\xa1026de13f03273d714b43672e5ad51f6c331c810bcd461cfe0ce190534134bb'),
	('01a2ce7c-a080-7620-ad46-fcf00a9ff18a', 2, '01a2ce7c-a0b7-764f-a1bc-8f6486811acf', -10000, 0, '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.832357+00', 0, '\x303a62b4a4c1ae79717db25d8569358a22fe6623b52a7b90916eb2545cbf77b6'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 14, '01a2ce7c-a0b7-764f-a1bc-8f6486811acf', 10000, 0, '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.832357+00', 1, '\xfec3ff91313b4f2a4c1c8e395c1b3f5e9bfe835a7b3beed2e846efe243839e3e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 5, '01a2ce7c-a0b7-764f-a1bc-8f6486811acf', 10000, 51400, '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.832357+00', 2, '\xc1b795018c522cf4357601bc62ba031e23cb3ca0141eff403d8cd3ff3bb2087e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 15, '01a2ce7c-a0b7-764f-a1bc-8f6486811acf', -10000, 222549, '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.832357+00', 3, '\x496d74774184be408967a955188b415b4707c32ea184a6020a20d6c228a74e4b'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 6, '01a2ce7c-a102-7392-9256-cf9ff2b767b3', 3000, -6420, '2026-12-31 23:43:23.907585+00', '2026-12-31 23:43:23.907585+00', 0, '\x635fb20a4ac495e46c7b550a957d77d7d2d74b2bec8a572d0e4b6dc262609e4e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 6, '01a2ce7c-a102-7392-9256-cf9ff2b767b3', -3000, 48400, '2026-12-31 23:43:23.907585+00', '2026-12-31 23:43:23.907585+00', 1, '\x342cf296a9efb5fa0eb1fc87a3be597c1e7f909a4ef360e2a88f00397ee7b5c7'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 7, '01a2ce7c-a183-704d-92c4-e4d4470096f8', -100, 48300, '2026-12-31 23:43:24.036152+00', '2026-12-31 23:43:24.036152+00', 0, '\x82df5f1a104df52d817b3afa2295c60d47b6b3d64667394fa9761e68594bce9e'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 5, '01a2ce7c-a183-704d-92c4-e4d4470096f8', 100, 700, '2026-12-31 23:43:24.036152+00', '2026-12-31 23:43:24.036152+00', 1, '\x9a651abaa57f7ed0bc515f252dd7e2628c83d446dfc782f6798fe3c8fbe7ad72'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 8, '01a2ce7c-a18f-77f9-b01d-ebbfa8931a1c', -20, 48280, '2026-12-31 23:43:24.051568+00', '2026-12-31 23:43:24.051568+00', 0, '\xf863f47c2102b262112d7313e9cb4b811666395f86f7890b3f72359da7e3c740'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 6, '01a2ce7c-a18f-77f9-b01d-ebbfa8931a1c', 20, 720, '2026-12-31 23:43:24.051568+00', '2026-12-31 23:43:24.051568+00', 1, '\x6e330428e14d58d871bccbb44eb3a53ad5c0381ece7b04a119d3c330db21794d'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 7, '01a2ce7c-a1a1-762e-8d7a-3069546f8056', -3000, -3420, '2026-12-31 23:43:24.066585+00', '2026-12-31 23:43:24.066585+00', 0, '\xa707de533c1b2bd1d32d8678226a540545fea885a247e9fb9faf0f8c1214b9b6'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 9, '01a2ce7c-a1a1-762e-8d7a-3069546f8056', 2990, 51270, '2026-12-31 23:43:24.066585+00', '2026-12-31 23:43:24.066585+00', 1, '\xd6e5bbe2c847999b696878aed80bba49d78412e80b271dfe4cbb20e424d98a47'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 7, '01a2ce7c-a1a1-762e-8d7a-3069546f8056', 10, 730, '2026-12-31 23:43:24.066585+00', '2026-12-31 23:43:24.066585+00', 2, '\x233c3c5d12cb157fc6e66e47abb1403ffcd7253437c79c21a60ea8b8ec60b264'),
	('01a2ce7c-a20e-71c2-ad37-d88455707004', 1, '01a2ce7c-a20e-71c2-ad37-d5332b537116', 10000, 10000, '2026-12-31 23:43:24.175785+00', '2026-12-31 23:43:24.175785+00', 0, '\x488211ebd9aa15b8e7c089b6eac819ad920bc02dc67db9cac04de49d541bbdc1'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 15, '01a2ce7c-a20e-71c2-ad37-d5332b537116', -10000, 10000, '2026-12-31 23:43:24.175785+00', '2026-12-31 23:43:24.175785+00', 1, '\x12463cbde86265f0d24cd6cdf37b7c3f91fd612b2502dc2b5ffe26982c7c6b20'),
	('01a2ce7c-a20e-71c2-ad37-d88455707004', 2, '01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', -10000, 0, '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.214395+00', 0, '\x587d3f45bf5013d0eb5754db005670e5e27d9118e6a1d1811a1ace86ab3befc8'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 16, '01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', 10000, 0, '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.214395+00', 1, '\x1988cadf8a4926daf4a7e14e3ed01beed40d90ece2a306367e96c9d0be1ca0bb'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 10, '01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', 10000, 61270, '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.214395+00', 2, '\x24673535709adb78b3144eb3f32575c9d4688f45749b23ad18f120e0d86fba16'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 16, '01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', -10000, 232549, '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.214395+00', 3, '\x834839157149c20ffb7f417a7514a1198b31b1c2a894b94f86a57478dcf105ad'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 8, '01a2ce7c-a277-73a5-8491-cc65b93e32c2', 3000, -6420, '2026-12-31 23:43:24.279697+00', '2026-12-31 23:43:24.279697+00', 0, '\xf97ee19660b44c86d8489b39e50a2857c8e4b5ef7df69a5bd04cdab44e364cba'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 11, '01a2ce7c-a277-73a5-8491-cc65b93e32c2', -3000, 58270, '2026-12-31 23:43:24.279697+00', '2026-12-31 23:43:24.279697+00', 1, '\x3bc36a714f02ea827f91f5d11c8e6e4fa7fb9a516e131263bff2db2a80fec773'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 12, '01a2ce7c-a310-7186-b5d4-ede294a81a8b', -100, 58170, '2026-12-31 23:43:24.433166+00', '2026-12-31 23:43:24.433166+00', 0, '\xd8a0802655b5648cdea157a349c0ae5a61fa4b4718e75178f53cf41be073f816'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 8, '01a2ce7c-a310-7186-b5d4-ede294a81a8b', 100, 830, '2026-12-31 23:43:24.433166+00', '2026-12-31 23:43:24.433166+00', 1, '\xf34536da1ea8ed883d931a80a4f252b38a2016c616cfe394d67112978ef1aa1e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 13, '01a2ce7c-a318-734b-b1f8-3b363f05dddd', -20, 58150, '2026-12-31 23:43:24.441309+00', '2026-12-31 23:43:24.441309+00', 0, '\x9128780b8a5a3e01172e7ecb88f9547fede2f7450d9a5e3969178f711955d39b'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 9, '01a2ce7c-a318-734b-b1f8-3b363f05dddd', 20, 850, '2026-12-31 23:43:24.441309+00', '2026-12-31 23:43:24.441309+00', 1, '\xe092b1bd10ff4ac592fd870f6cede03c33bae31cd8f83b50993f12b9367f726d'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 9, '01a2ce7c-a320-7211-a565-ef34bcf6578c', -3000, -3420, '2026-12-31 23:43:24.449059+00', '2026-12-31 23:43:24.449059+00', 0, '\x61e54c147c3d4e623725c6e7ba8b6d4d7cea09ca7dbe4c9e051807a72d2886ab'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 14, '01a2ce7c-a320-7211-a565-ef34bcf6578c', 2990, 61140, '2026-12-31 23:43:24.449059+00', '2026-12-31 23:43:24.449059+00', 1, '\x4ee08ba0b3695f2339c37bb400ea618bbc160b4d238a2662e6d00c36dfc27c48'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 10, '01a2ce7c-a320-7211-a565-ef34bcf6578c', 10, 860, '2026-12-31 23:43:24.449059+00', '2026-12-31 23:43:24.449059+00', 2, '\x57d4e850a78ee2804d61b40a476887a705429d7cd3229bd33e801c647c854ffd'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc', 1, '01a2ce7c-a379-7189-a147-71ae38ffd560', 10000, 10000, '2026-12-31 23:43:24.538443+00', '2026-12-31 23:43:24.538443+00', 0, '\xfd461f9bbc8365968713f52f4adfdfc27b09c5be7eab50e45dea205a786bdef2'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 15, '01a2ce7c-a379-7189-a147-71ae38ffd560', -10000, 10000, '2026-12-31 23:43:24.538443+00', '2026-12-31 23:43:24.538443+00', 1, '\xf2472110cda4d5e999d5f2b3a2be796c9937d9bc045372cd1b7dabdfdf75328a'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc', 2, '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', -10000, 0, '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 0, '\x372ae82b89ab50a75765da6be83d1e5dbae86ebeda402f3b1602a35a2330234e'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 16, '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', 10000, 0, '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 1, '\xa65fc8d82228d578983cddb690091a161109290b60b48cc8a312974376294d80'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 28, '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', 9835, 46105, '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 2, '\xd9a4b99809737415d38a38593af0937e8e398fdb04d1f96a8b5700c33738c347'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 23, '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', 165, 1604, '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 3, '\xe0d85f1e27cdae1e6fdafc97ed0d863f9b3c600e03f116e739f0d2efec3ec66b'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 10, '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', -10000, 178949, '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 4, '\x41b622450e44cdcc6b749b9a57e51498585250fab75e420fe23028d32cfa2ac9'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc', 3, '01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', 10000, 10000, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 0, '\x34382a34dc7c7997714787248eef94a51f2a4178e10979fecdbb5135fa6ebea3'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 17, '01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', -10000, 10000, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 1, '\xf0dd599427cba1a5dc4ef8484bc7629db6d57da3d88d89620c4f3d1cd9831b4c'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 29, '01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', -9835, 36270, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 2, '\x27cbe63f27e065bae3965c18271f60513df21127ca5651446b90338e2583fd79'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 24, '01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', -165, 1439, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 3, '\xd1f3d91f40455c624251244350bfca090690bcefc22af1a6ebb14e8248d31922'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 11, '01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', 10000, 168949, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 4, '\x710c167a33d9a4b7b814fa7d170755f85ccc39bee5f72f7212e58992a4d2bcaf'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc', 4, '01a2ce7c-a3f5-77ea-a3b6-5cfc5b605758', -10000, 0, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 0, '\x367b5ca862e33a157b9c61a609dc918441b1f81c67e42a8b972ef484dc51d573'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 18, '01a2ce7c-a3f5-77ea-a3b6-5cfc5b605758', 10000, 0, '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 1, '\xa862a199498c159cb65b5f29e52ff209c73f8bfae7cde4675d75bd1d5e6a13cc'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 30, '01a2ce7c-a467-7580-b764-d3774a3563fd', -45, 36225, '2026-12-31 23:43:24.775856+00', '2026-12-31 23:43:24.775856+00', 0, '\xd88618913d5d4d96fc0bc072c0cbcab4a6dc83f64680aafde8931f95e8b5424f'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 25, '01a2ce7c-a467-7580-b764-d3774a3563fd', 45, 1484, '2026-12-31 23:43:24.775856+00', '2026-12-31 23:43:24.775856+00', 1, '\x16e0f621658a2b9fc9e56be83a6b71a52574c69bf94643c3377a7c0c70584c3c'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d', 1, '01a2ce7c-a4d5-70bd-a619-eda2cb98ed08', 10000, 10000, '2026-12-31 23:43:24.887002+00', '2026-12-31 23:43:24.887002+00', 0, '\x6d291d2cab6ec5abc5bbda7a17070fafeec88ce6d510ef92b857d5db2da13519'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 19, '01a2ce7c-a4d5-70bd-a619-eda2cb98ed08', -10000, 10000, '2026-12-31 23:43:24.887002+00', '2026-12-31 23:43:24.887002+00', 1, '\x30106e84c975ebe043c89c2400dbb0fb46139d4dd3f6ac9e854b7b17fe5945b0'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d', 2, '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', -10000, 0, '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 0, '\xef9021a1ee5e125f942c9cecc986a49292dce7d38c2dfa550dd55a339f38d15d'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 20, '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', 10000, 0, '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 1, '\xfb0d0123d33d78a351aa732c36ee57a3722bd0114e7efb7a57ea2ac0f15e802b'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 31, '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', 9835, 46060, '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 2, '\x7054c0b83b59cf914f0bef58b8ed2a02bf9563bd2bdfb8fe07c407178d77ea76'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 26, '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', 165, 1649, '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 3, '\xd1eb682dbdeb6b626d1637e3e89d77bad804671f8fda2d1d71eb3d7ea0cd3f70'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 12, '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', -10000, 178949, '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 4, '\x5613363c05eeabfa442786e9005824a6626d47d3aff68cc7725a1ebfeafcb96c'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d', 3, '01a2ce7c-a561-71a9-81b0-b01372d3c712', 10000, 10000, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 0, '\x6fe9f008febd74553f57a128427fe282e94b3a2d84dbd30e80c1a6fcc3e9e0a2'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 21, '01a2ce7c-a561-71a9-81b0-b01372d3c712', -10000, 10000, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 1, '\x7832a3d6048792f572ac30581f7be8a59c4c9da08ca8c4eedd5de945fb4f1cb5'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 32, '01a2ce7c-a561-71a9-81b0-b01372d3c712', -9835, 36225, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 2, '\x1f861fbf2420564bda2617d13e50a2a0974804744157d326c2239cb4a4d573b6'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 27, '01a2ce7c-a561-71a9-81b0-b01372d3c712', -165, 1484, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 3, '\x9acc3199fb703960f363ca89bcc2dbc90b9d972a77a5712b351c7adeffcb038a'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 13, '01a2ce7c-a561-71a9-81b0-b01372d3c712', 10000, 168949, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 4, '\x799b34112fd4a2b39cb83da776cc574f1c4aaec27473f4fff09d807eeec901ad'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d', 4, '01a2ce7c-a561-71a9-81b0-b6722806c1bd', -10000, 0, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 0, '\x4a775ebf99bf541f13ad70cc359d747237a2ae8d97d576b5ec2ef6f891868ad8'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 22, '01a2ce7c-a561-71a9-81b0-b6722806c1bd', 10000, 0, '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 1, '\xa066a41c5822a986e43ca6b636fc8e19faa074272dcfb7f1588ad300104f53c7'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 33, '01a2ce7c-a5d7-75bd-bd2b-73e92270170f', -45, 36180, '2026-12-31 23:43:25.144029+00', '2026-12-31 23:43:25.144029+00', 0, '\xee60f4add0f15e6530043393973e86209c1001052d5fd1e9948096c24e74c9e5'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 28, '01a2ce7c-a5d7-75bd-bd2b-73e92270170f', 45, 1529, '2026-12-31 23:43:25.144029+00', '2026-12-31 23:43:25.144029+00', 1, '\x0fa2973ce40c70612aa59f5c72924f198ea9a85f4daeaf78a14971c02618ee10'),
	('01a2ce7c-a637-71c8-a05c-acda170ad87f', 1, '01a2ce7c-a637-71c8-a05c-aa6ec9397ebe', 10000, 10000, '2026-12-31 23:43:25.240672+00', '2026-12-31 23:43:25.240672+00', 0, '\x80b1dfa605a94ea4d161bae09accb2f74d62dfd652df13b539a09c642ef0d586'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 17, '01a2ce7c-a637-71c8-a05c-aa6ec9397ebe', -10000, 10000, '2026-12-31 23:43:25.240672+00', '2026-12-31 23:43:25.240672+00', 1, '\x1fd585bc06494ea15366ea85d79e128c267a86bcc8db6cacdd1c93b579d4dc48'),
	('01a2ce7c-a637-71c8-a05c-acda170ad87f', 2, '01a2ce7c-a667-767d-8279-99d99329983d', -10000, 0, '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.288598+00', 0, '\x275007d020a5aad888b6e5a48a946f9694be6416d2036eb471b611b2589077fb'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 18, '01a2ce7c-a667-767d-8279-99d99329983d', 10000, 0, '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.288598+00', 1, '\x3d9bd6ffdbbcca948d880ca1401f5c6cb63bfdb90e7d9e777629508e8638839f'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 15, '01a2ce7c-a667-767d-8279-99d99329983d', 10000, 71140, '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.288598+00', 2, '\x21a142a581c4e567171b58d019e99e5927f5c42d9f13a350c462e94e5d1260d1'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 17, '01a2ce7c-a667-767d-8279-99d99329983d', -10000, 242549, '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.288598+00', 3, '\x999f059b6442d2b002977b77d2c38a1f35933b97d8c5b5ab50aa016725d05cce'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 5, '01a2ce7c-a6a3-72a9-8bea-fbd4705a8742', 4000, 7500, '2026-12-31 23:43:25.348966+00', '2026-12-31 23:43:25.348966+00', 0, '\x4c3a7380d9d9796ea0100b94da0f3ca69f2f5b89d7224702ffcff95f7554330a'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 16, '01a2ce7c-a6a3-72a9-8bea-fbd4705a8742', -4000, 67140, '2026-12-31 23:43:25.348966+00', '2026-12-31 23:43:25.348966+00', 1, '\xa9f504e0ab4dff73dc1253bcc17b9eeb525da231c150a43c8f1fefc24d34963f'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 11, '01a2ce7c-a6e7-74be-9b7d-a60e5bf09881', 1200, 2060, '2026-12-31 23:43:25.415968+00', '2026-12-31 23:43:25.415968+00', 0, '\xe2b45e0af0ed8ab18fd18831b66590126ed90c65d53c2c7140a1c6e266cefe69'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 17, '01a2ce7c-a6e7-74be-9b7d-a60e5bf09881', -1200, 65940, '2026-12-31 23:43:25.415968+00', '2026-12-31 23:43:25.415968+00', 1, '\xd4408424f89ebbdec7a816bbc3638624d3645e708016baa732b6569efd1b32bd'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 12, '01a2ce7c-a752-73cc-8448-ac20f7655b8e', 300, 2360, '2026-12-31 23:43:25.524781+00', '2026-12-31 23:43:25.524781+00', 0, '\xe0b560707c16473a048d5625922d97dd0d0485cabe7c1eb01c3e49c4461ec6d6'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 18, '01a2ce7c-a752-73cc-8448-ac20f7655b8e', -300, 65640, '2026-12-31 23:43:25.524781+00', '2026-12-31 23:43:25.524781+00', 1, '\x28cf64ab157b5791f6dd4ac94283d6e8d421b3a109ee1cdb9b2e2cf1b5f36e55'),
	('01a2ce7c-a7af-7179-a282-3fe7755677e8', 1, '01a2ce7c-a7af-7179-a282-38332a898d63', 10000, 10000, '2026-12-31 23:43:25.616455+00', '2026-12-31 23:43:25.616455+00', 0, '\x43c384bc219cbd81bba25822b41b244ffc97ab4d5b3beb7913fe9faaa8ca8edf'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 19, '01a2ce7c-a7af-7179-a282-38332a898d63', -10000, 10000, '2026-12-31 23:43:25.616455+00', '2026-12-31 23:43:25.616455+00', 1, '\x9b427338502705f91d88de7737d00d7f9eb7fb62f6b55879d032f6823732318b'),
	('01a2ce7c-a7af-7179-a282-3fe7755677e8', 2, '01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', -10000, 0, '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.659959+00', 0, '\xc6fdbde733c0d64b5e1b7e7ddac31592aa5f5278509024acd11baef7a0ad1fd9'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 20, '01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', 10000, 0, '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.659959+00', 1, '\x56b167091f4d3a9b47fc392f2794cf05672c188e09cdce272742ac544c71cbf3'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 19, '01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', 10000, 75640, '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.659959+00', 2, '\xc0d2f4ab311ba38a2db67ae831e58638c302ac689ee7c73e2cffe81b9323c230'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 18, '01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', -10000, 252549, '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.659959+00', 3, '\x3ff6c5e08632cebf522b1693fe0786be2ef50f0f09089dbd534ce81f81c48221'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 6, '01a2ce7c-a827-736e-a381-c0000107a759', 4000, 11500, '2026-12-31 23:43:25.736026+00', '2026-12-31 23:43:25.736026+00', 0, '\x6206350832fab40dbd98dbdb772f4287fde904d6a2175bc85f2e1a6dbe92afe0'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 20, '01a2ce7c-a827-736e-a381-c0000107a759', -4000, 71640, '2026-12-31 23:43:25.736026+00', '2026-12-31 23:43:25.736026+00', 1, '\x4bc67d2d7a12b09e13c9f5c1ed7936eb45692e6dfff3f669bb38e2242f249ad1'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 13, '01a2ce7c-a869-74dd-8529-1f80f260f30a', 1200, 3560, '2026-12-31 23:43:25.802205+00', '2026-12-31 23:43:25.802205+00', 0, '\xbd8da8ec9273613d49ef152728b1a19c14a3a023bd6e9d5d68d60b8c5b5e58e8'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 21, '01a2ce7c-a869-74dd-8529-1f80f260f30a', -1200, 70440, '2026-12-31 23:43:25.802205+00', '2026-12-31 23:43:25.802205+00', 1, '\x140d81e622c252bde6614d22886ce02e816e95ff5af69441acd8578cea6196e9'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 14, '01a2ce7c-a8df-776c-a6f5-a0c97f3b3c27', 300, 3860, '2026-12-31 23:43:25.920447+00', '2026-12-31 23:43:25.920447+00', 0, '\xe127edf74cc8b13f2c3d2ad4915b08589471410ba7be4f971107e0aeb60c090b'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 22, '01a2ce7c-a8df-776c-a6f5-a0c97f3b3c27', -300, 70140, '2026-12-31 23:43:25.920447+00', '2026-12-31 23:43:25.920447+00', 1, '\x966ae8ebffcbacebb9c38018a1471595df07d7679709a414eff0b32f8cfd79ba'),
	('01a2ce7c-a93e-74b5-b269-a7949347e0c3', 1, '01a2ce7c-a93e-74b5-b269-a191a56c0375', 10000, 10000, '2026-12-31 23:43:26.015247+00', '2026-12-31 23:43:26.015247+00', 0, '\x40ee8fe757ace629aafa064453dbc810a32ec1f98cead48108bdbf861e3d2d1c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 21, '01a2ce7c-a93e-74b5-b269-a191a56c0375', -10000, 10000, '2026-12-31 23:43:26.015247+00', '2026-12-31 23:43:26.015247+00', 1, '\x70c50df91a193ed64c3f753697e1a61702eeceb400881d3b2f61cba1e376f1cc'),
	('01a2ce7c-a93e-74b5-b269-a7949347e0c3', 2, '01a2ce7c-a978-71bc-8b38-65e870bdd2db', -10000, 0, '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.073613+00', 0, '\x5a072a224c7fc8ded5d244658a8bb967a80fb999d8986fac2f8c9348b9291c1c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 22, '01a2ce7c-a978-71bc-8b38-65e870bdd2db', 10000, 0, '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.073613+00', 1, '\x190c5e9241eca1e31d4fb55269a6612ac85fd15c69efc10c5f95485bdfb5f296'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 23, '01a2ce7c-a978-71bc-8b38-65e870bdd2db', 10000, 80140, '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.073613+00', 2, '\xd971012f8d09d7edbbda54eef85a79cced794997d0c83eb6d06423399a6461a6'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 19, '01a2ce7c-a978-71bc-8b38-65e870bdd2db', -10000, 262549, '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.073613+00', 3, '\x3e011cfe79b28c1e910a8bde76a922c0ec43f279fb7f655999ae164529df63f0'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 7, '01a2ce7c-a9e0-7477-b00d-26b097330e62', 10000, 21500, '2026-12-31 23:43:26.17715+00', '2026-12-31 23:43:26.17715+00', 0, '\x024901aa5ab961fbfe80658a08a6b13103aced818cd178c80e1a30fa2bdb0071'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 15, '01a2ce7c-a9e0-7477-b00d-26b097330e62', 1500, 5360, '2026-12-31 23:43:26.17715+00', '2026-12-31 23:43:26.17715+00', 1, '\x546edeb1762d01a816c31285583d4994345f2e84fe4732157455d91468d64a10'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 24, '01a2ce7c-a9e0-7477-b00d-26b097330e62', -11500, 68640, '2026-12-31 23:43:26.17715+00', '2026-12-31 23:43:26.17715+00', 2, '\xf845c7cc033549154ac2d0081cdcb89ab30c4a5ab8390aa2a50379ca0f3a85a6'),
	('01a2ce7c-aa33-76e0-922c-844488e960ea', 1, '01a2ce7c-aa33-76e0-922c-8144e1c521a7', 10000, 10000, '2026-12-31 23:43:26.260154+00', '2026-12-31 23:43:26.260154+00', 0, '\x466d0f822ce2bd01c544bea2f43e34dba6b9b597d642f1068ebd0189b0ea4e72'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 23, '01a2ce7c-aa33-76e0-922c-8144e1c521a7', -10000, 10000, '2026-12-31 23:43:26.260154+00', '2026-12-31 23:43:26.260154+00', 1, '\xc6e4af805d68ed2c8584f287dabaaa37d9c790bf31e32e19bd8812c192c83eb6'),
	('01a2ce7c-aa33-76e0-922c-844488e960ea', 2, '01a2ce7c-aa58-7318-8c38-6f316f859b4b', -10000, 0, '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.297317+00', 0, '\x0d9c99eb42d24e08835d3f2a575396a92a4320c5145ea7ca616026d1408adbd0'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e', 24, '01a2ce7c-aa58-7318-8c38-6f316f859b4b', 10000, 0, '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.297317+00', 1, '\x8b9e78d44af6d01524e5d741c61e67d597acd842ec5d1632de696fea6d90c95e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 25, '01a2ce7c-aa58-7318-8c38-6f316f859b4b', 10000, 78640, '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.297317+00', 2, '\xa527364aca802ed0a140cfbd9f721a61cf9ada1ecf608b62851786957e63a97f'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 20, '01a2ce7c-aa58-7318-8c38-6f316f859b4b', -10000, 272549, '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.297317+00', 3, '\xd4fbfa1f323a9409c67c1e5721e25f5b6f92fe2e9b582b715f392bf78f967f1a'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 8, '01a2ce7c-aac0-7298-934b-040d9d2918e6', 10000, 31500, '2026-12-31 23:43:26.401287+00', '2026-12-31 23:43:26.401287+00', 0, '\x3ee2fb2fb2c44555e3675b934ddbfb9372fba0220f727f113a40795bed584118'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 16, '01a2ce7c-aac0-7298-934b-040d9d2918e6', 1500, 6860, '2026-12-31 23:43:26.401287+00', '2026-12-31 23:43:26.401287+00', 1, '\xfbfff2608f55d99499749d222f89cc593961efb5ae1bb9fc0acf62b2b16f4e77'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 26, '01a2ce7c-aac0-7298-934b-040d9d2918e6', -11500, 67140, '2026-12-31 23:43:26.401287+00', '2026-12-31 23:43:26.401287+00', 2, '\x131d7909865f3d0bd34380d8ff14c66e44b864fb031b69d1d033d77c49c692c4'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 17, '01a2ce7c-ab30-702f-b9b9-6a9563bdb492', 300, 7160, '2026-12-31 23:43:26.513014+00', '2026-12-31 23:43:26.513014+00', 0, '\x6d367e366272a0700d2db234b4c6452b8fd96e15f46299d05699d68c8a028598'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 27, '01a2ce7c-ab30-702f-b9b9-6a9563bdb492', -300, 66840, '2026-12-31 23:43:26.513014+00', '2026-12-31 23:43:26.513014+00', 1, '\x6d3bc7f35559ad66ace0ba518c6bb1ef3dc298a8763e037d8a265c0e34612527'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 18, '01a2ce7c-abac-757a-8de6-3bf52b57da5d', 300, 7460, '2026-12-31 23:43:26.637447+00', '2026-12-31 23:43:26.637447+00', 0, '\xe60fb4f202c77931edf8595e881811245ed96102d4def2fad75db45c6f05455c'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 28, '01a2ce7c-abac-757a-8de6-3bf52b57da5d', -300, 66540, '2026-12-31 23:43:26.637447+00', '2026-12-31 23:43:26.637447+00', 1, '\x9ecbee044c417eb0c46581fea76effa3945432569fb29e8e9d1eb5c1ea3ab77a'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 34, '01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', 9790, 45970, '2026-12-31 23:43:26.791473+00', '2026-12-31 23:43:26.791473+00', 0, '\x92c761ad3e5cf0639bc8948b2758331e567ecf1417bf8dbf2f2bc542bb3ef372'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 13, '01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', -10000, -13509, '2026-12-31 23:43:26.791473+00', '2026-12-31 23:43:26.791473+00', 1, '\x582b00f2b0a56c59c14c4e7131852bbdcd89a02a653ef8c3aa1f97ee55740c45'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 29, '01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', 210, 1739, '2026-12-31 23:43:26.791473+00', '2026-12-31 23:43:26.791473+00', 2, '\x8c1fc3bcc45b655195a1aab1ef6c3801f4369cb17d3f98ea208d5821bbc37d38'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 14, '01a2ce7c-acb9-71b0-97d9-410ad3f33a7b', 10000, -3509, '2026-12-31 23:43:26.906602+00', '2026-12-31 23:43:26.906602+00', 0, '\x0343d3864095fd69be15672c7d97486891a8a0e92d424b7f8f7d1bdef7b2da5f'),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 2, '01a2ce7c-acb9-71b0-97d9-410ad3f33a7b', -10000, -10700, '2026-12-31 23:43:26.906602+00', '2026-12-31 23:43:26.906602+00', 1, '\xb2d3eb494aff2df482d25effd9100ecc78692d0cadf55d9ea5d8439d079b8377'),
	('01a2ce7c-acfa-77a5-b48f-a883f4d57a83', 1, '01a2ce7c-acfa-77a5-b48f-a651af449917', 10000, 10000, '2026-12-31 23:43:26.971303+00', '2026-12-31 23:43:26.971303+00', 0, '\xba49fe955cc2270d06520144ab19883ce278311cae1adb500406441175e20093'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 23, '01a2ce7c-acfa-77a5-b48f-a651af449917', -10000, 10000, '2026-12-31 23:43:26.971303+00', '2026-12-31 23:43:26.971303+00', 1, '\x10774487d16391eab4320cb24431dcd5ee3a1cb901f28345c671e26ff65d3e00'),
	('01a2ce7c-acfa-77a5-b48f-a883f4d57a83', 2, '01a2ce7c-ad1b-776a-b062-36f3c877e535', -10000, 0, '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 0, '\xb86f2c479f9a005c984b96fa98e89fc25cfa1b1812d1cee00bbb5bcd53b34a0f'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 24, '01a2ce7c-ad1b-776a-b062-36f3c877e535', 10000, 0, '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 1, '\x654ba63c73e32cad070a7c2d33b956470b50c16cf190c6bfef43204ca8d8dfcd'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 35, '01a2ce7c-ad1b-776a-b062-36f3c877e535', 9835, 55805, '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 2, '\x6e75b173b21ef169139bd56d6c30282a34648c8f3b42c85ff8962439f443db60'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 30, '01a2ce7c-ad1b-776a-b062-36f3c877e535', 165, 1904, '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 3, '\xa4578bb7c5e2abfc0d56fe278c692df8d7e68deb2cd0b7ca2d923437d842a167'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 14, '01a2ce7c-ad1b-776a-b062-36f3c877e535', -10000, 178949, '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 4, '\xbcc569e3bd69ed1249c5192f20f37af62fa5c331225b824b0abab6485a8c5624'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 36, '01a2ce7c-ad50-779d-bdf3-2c3b9360d8ed', -9790, 46015, '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 0, '\x2fcf7ea34ef9b53858348f8f51eb20da8c7db8f998a50518e90fa47ef7a0edcb'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 15, '01a2ce7c-ad50-779d-bdf3-2c3b9360d8ed', 10000, 6491, '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 1, '\xa8b32cdf8fca88f7b281370440907dafeade69cd1de084d023092a6a3aeb95af'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 31, '01a2ce7c-ad50-779d-bdf3-2c3b9360d8ed', -210, 1694, '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 2, '\x9cb45e0e271c1eabd9efaaf168aebadc7d1f9727c1b3eb991f4dbf39a3061736'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 37, '01a2ce7c-ad50-779d-bdf3-2a25d1117513', -45, 45970, '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 0, '\xb5d56f95d51860ce981a987efdab851e0acb0c489b69373d90ed5ae487512242'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 32, '01a2ce7c-ad50-779d-bdf3-2a25d1117513', 45, 1739, '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 1, '\x916573d74b0bd0d9f3c8f930fd5f74d99722b914f3f557e7c49758ddb44fccef'),
	('01a2ce7c-ad9b-756a-a3e9-44e2b465405f', 1, '01a2ce7c-ad9b-756a-a3e9-421b772bb6ef', 10000, 10000, '2026-12-31 23:43:27.132179+00', '2026-12-31 23:43:27.132179+00', 0, '\x6fbda5816d869571a34cea284a68955c7a7539d43f706e0b43525c832c8cc747'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 7, '01a2ce7c-ad9b-756a-a3e9-421b772bb6ef', -10000, 30000, '2026-12-31 23:43:27.132179+00', '2026-12-31 23:43:27.132179+00', 1, '\xc53bba222a58e3757f795254e1aaf823e134e8a56273171d2127ce79ab1cb8ed'),
	('01a2ce7c-ad9b-756a-a3e9-44e2b465405f', 2, '01a2ce7c-addb-735b-aa43-48156d717996', -10000, 0, '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 0, '\x57182d96bdeabb92884eb960fc5e6e714e5174a4352ab9934993d7f4cb2fa274'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 8, '01a2ce7c-addb-735b-aa43-48156d717996', 10000, 20000, '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 1, '\xf90471a2090526dc663994b92f528c23ae7b014db438ac5bb38c28c68f74ed34'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 11, '01a2ce7c-addb-735b-aa43-48156d717996', 9700, 246058, '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 2, '\x67be31832bb7018637dc1995acbaec15b7747c68be68fb550514fe9cc22eb0ae'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 7, '01a2ce7c-addb-735b-aa43-48156d717996', 300, 11002, '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 3, '\xc6b7c536941f433eb1a3a4323981f689afd02e1697a26f796b8ef3bc786a9db0'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 21, '01a2ce7c-addb-735b-aa43-48156d717996', -10000, 282549, '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 4, '\xe42dc826a7fe6a8a7521b11b1bd1b8247e173a65c5b570d52fcac6f039c157f5'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 10, '01a2ce7c-ae23-74de-a40f-b0df24f5d91c', 2000, -5420, '2026-12-31 23:43:27.269131+00', '2026-12-31 23:43:27.269131+00', 0, '\x3fe1eee34be04b94e0e2990ccbaf9fa86390b5d600f84653cd552e978de51a85'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 12, '01a2ce7c-ae23-74de-a40f-b0df24f5d91c', -2000, 244058, '2026-12-31 23:43:27.269131+00', '2026-12-31 23:43:27.269131+00', 1, '\x1616ad160dfd6fe7efc77790ae7fcc8496fd6b2e08923c4ab205aceabe997fc4'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 11, '01a2ce7c-ae7c-706d-bcae-f31053496351', -2000, -3420, '2026-12-31 23:43:27.356928+00', '2026-12-31 23:43:27.356928+00', 0, '\x12bd1b1dd4756bbfefdc8d0a6edda1fa319fc63bbb363966a7b0e3882bbd63c5'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 13, '01a2ce7c-ae7c-706d-bcae-f31053496351', 1975, 246033, '2026-12-31 23:43:27.356928+00', '2026-12-31 23:43:27.356928+00', 1, '\x29a29c85c7232cc71c8726083eb8ffd9e463e10882d6f6a65635d47d416104b7'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 8, '01a2ce7c-ae7c-706d-bcae-f31053496351', 25, 11027, '2026-12-31 23:43:27.356928+00', '2026-12-31 23:43:27.356928+00', 2, '\x682116c50365710fa4a158b8e98077ac2b3f1e2ad772f3385a07d7e6f41e5254'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 7, '01a2ce7c-aed3-72ba-b6e2-444ca64d80d7', 10000, 65300, '2026-12-31 23:43:27.444016+00', '2026-12-31 23:43:27.444016+00', 0, '\xd3978fb05302b6fc194a51988d2bcf8cc91b614f79824f13f2121753541d3da6'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 14, '01a2ce7c-aed3-72ba-b6e2-444ca64d80d7', -10000, 236033, '2026-12-31 23:43:27.444016+00', '2026-12-31 23:43:27.444016+00', 1, '\xf54fe4a35292fbdc495540c033afb1cf35b818d8a9623516d31e62940fd04316'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 8, '01a2ce7c-af44-7368-961b-aace5a7769dd', 10000, 75300, '2026-12-31 23:43:27.556961+00', '2026-12-31 23:43:27+00', 0, '\xca280432f76e02de065240b421d2c6fd4a27f370c8eeded662e0b81726d3911b'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 15, '01a2ce7c-af44-7368-961b-aace5a7769dd', -10000, 226033, '2026-12-31 23:43:27.556961+00', '2026-12-31 23:43:27+00', 1, '\x99dceab9b1cfaffac7c3d93a243b84b1c8603c9a0b1c340d259043e4f34729df'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 9, '01a2ce7c-af91-7088-9f84-e9ea5b8ac233', 10000, 85300, '2026-12-31 23:43:27.633484+00', '2026-12-31 23:43:27.633484+00', 0, '\x488068a9b99dfb9ce1d2ff4510bdde49a3c3287d65014ad29468f2519c9680c0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 16, '01a2ce7c-af91-7088-9f84-e9ea5b8ac233', -10000, 216033, '2026-12-31 23:43:27.633484+00', '2026-12-31 23:43:27.633484+00', 1, '\xf84153a8c21a07a1f82450ef87f57e91507c82a2a384e0e2c811d296d4842761'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 10, '01a2ce7c-b06e-711a-b41c-a5f0948cc498', 10000, 95300, '2026-12-31 23:43:27.855257+00', '2026-12-31 23:43:27+00', 0, '\xb86cf6f29580e0272ef5e304060c13be057653a9a91c465b053798237a340b07'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 17, '01a2ce7c-b06e-711a-b41c-a5f0948cc498', -10000, 206033, '2026-12-31 23:43:27.855257+00', '2026-12-31 23:43:27+00', 1, '\x475f8500b3ed6d09332d04594acb4a12d79c0254bced7c9509314a4e72b7196d'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 11, '01a2ce7c-b123-772a-b5ad-3a91b4a83139', 10000, 105300, '2026-12-31 23:43:28.036761+00', '2026-12-31 23:43:28.036761+00', 0, '\xb69a0fc768924bd37527474b6e2b019310742ffc10243b422d9a4ed5afe4fb1b'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 18, '01a2ce7c-b123-772a-b5ad-3a91b4a83139', -10000, 196033, '2026-12-31 23:43:28.036761+00', '2026-12-31 23:43:28.036761+00', 1, '\x24d95202e78655168103496e5a6cbc616492f7a4fc4621a0fca1c6bcf7c42366'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 12, '01a2ce7c-b207-74df-93c4-44c660bea572', 10000, 115300, '2026-12-31 23:43:28.26369+00', '2026-12-31 23:43:28+00', 0, '\xd3fe8f73a9d8ddfcb0185ff5550ea3188c7afd80e990f44a46720456ffa9ce49'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 19, '01a2ce7c-b207-74df-93c4-44c660bea572', -10000, 186033, '2026-12-31 23:43:28.26369+00', '2026-12-31 23:43:28+00', 1, '\x4ecb306dbacc0349c12df7038efd1e7d40e764b6bb08c4c60e7a9fcbb83c879f'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 13, '01a2ce7c-b2c4-72bb-96e0-893ed63ce577', 10000, 125300, '2026-12-31 23:43:28.452993+00', '2026-12-31 23:43:28.452993+00', 0, '\xf1cd9ee3d680e0eafb04016dc1e409ba3890722a73189a972bbe79da8bc6373f'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 20, '01a2ce7c-b2c4-72bb-96e0-893ed63ce577', -10000, 176033, '2026-12-31 23:43:28.452993+00', '2026-12-31 23:43:28.452993+00', 1, '\x61bd70b6005a557dcf2ce68853c4d5a0c0bab5611879397caa6f3b5a870e0a68'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 14, '01a2ce7c-b323-7717-95d8-c07cbe706978', -10000, 115300, '2026-12-31 23:43:28.548135+00', '2026-12-31 23:43:28.548135+00', 0, '\xec70f8a2bc3fdbd92fa01b88d5549288d9f9b5fce1c2e74cb1c8ce4253239739'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 21, '01a2ce7c-b323-7717-95d8-c07cbe706978', 10000, 186033, '2026-12-31 23:43:28.548135+00', '2026-12-31 23:43:28.548135+00', 1, '\xf0a073815b663f867b8e90c40947c2d62639fc34a34e2dc361d4610c30eca794'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 15, '01a2ce7c-b394-741e-a1f7-bfe68205bd44', 10000, 125300, '2026-12-31 23:43:28.660849+00', '2026-12-31 23:43:28+00', 0, '\xd3db0442940bc508fe20d7904889ba67948e204969f852c6c76d3a1c9caf353c'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 22, '01a2ce7c-b394-741e-a1f7-bfe68205bd44', -10000, 176033, '2026-12-31 23:43:28.660849+00', '2026-12-31 23:43:28+00', 1, '\x567bf96e7ce2d7a3e0f9b566e736703b4bb971638157e61068b92259573d5cbc'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 16, '01a2ce7c-b3f1-724e-b694-eac803779e2d', -10000, 115300, '2026-12-31 23:43:28.75372+00', '2026-12-31 23:43:28.75372+00', 0, '\x648438c68a4a28e0beee1c6359458140f8937b476f36c0dc6d0e79716e60d10a'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 23, '01a2ce7c-b3f1-724e-b694-eac803779e2d', 10000, 186033, '2026-12-31 23:43:28.75372+00', '2026-12-31 23:43:28.75372+00', 1, '\x8aee00424902e6323138e5d8ce15263f4059640e3d5e602f6fa0a610c880a052'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 12, '01a2ce7c-d90a-75e4-80f3-a4ab07618b92', 100, -3520, '2026-12-31 23:43:38.259823+00', '2026-12-31 23:43:38.259823+00', 0, '\xb4fff89fdfe0aaceab9cca3675beb4bf90288a6bb3137b72d2cd527a381f3b4e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 29, '01a2ce7c-d90a-75e4-80f3-a4ab07618b92', -100, 66440, '2026-12-31 23:43:38.259823+00', '2026-12-31 23:43:38.259823+00', 1, '\x2f4430d4aa59b076bbbcafb3d3a601fc72a432a71bb9c1b2901f1d1697563633'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 13, '01a2ce7c-d977-72fe-9221-aec765dd614f', 100, -3620, '2026-12-31 23:43:38.36227+00', '2026-12-31 23:43:38.36227+00', 0, '\x1cc42d6166651a121c29a406cbca5c00db914f591b3e56515db145542f2cba70'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 30, '01a2ce7c-d977-72fe-9221-aec765dd614f', -100, 66340, '2026-12-31 23:43:38.36227+00', '2026-12-31 23:43:38.36227+00', 1, '\x2c3afd629c8a73fa61b86c15f033c6d435d4dcdba7f6f42d8a2668183fb5d6fe'),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 2, '01a2ce7c-d9f4-75eb-9eda-4bbd806ea186', 100, -920, '2026-12-31 23:43:38.488565+00', '2026-12-31 23:43:38.488565+00', 0, '\x3018713a5f2ad4c239fa1ec22957e761278b25cd885490a93f2e32cea5b694c0'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 38, '01a2ce7c-d9f4-75eb-9eda-4bbd806ea186', -100, 45870, '2026-12-31 23:43:38.488565+00', '2026-12-31 23:43:38.488565+00', 1, '\xa0435fe9f0536b74910fec6303e04297740c8dac93bd9a235a1df519f3714a61'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 14, '01a2ce7c-da61-73fc-816c-411c13e20877', 100, -3720, '2026-12-31 23:43:38.597059+00', '2026-12-31 23:43:38.597059+00', 0, '\x8e5f75747e339e2129af92245e64a4953ff79b83eae719e48b69469efb1c1aeb'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 31, '01a2ce7c-da61-73fc-816c-411c13e20877', -100, 66240, '2026-12-31 23:43:38.597059+00', '2026-12-31 23:43:38.597059+00', 1, '\x053f485635aee0e8cd0aa91de41ea9d1749b30e52a4d9a08f6140fe119ad5021'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 9, '01a2ce7c-daba-71f8-9036-c35bd943d5c9', -4000, 27500, '2026-12-31 23:43:38.684588+00', '2026-12-31 23:43:38.684588+00', 0, '\x46c1ecd1870c279ef35450d0418e89adcc349ec26bd99474afa643a30715bea0'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 32, '01a2ce7c-daba-71f8-9036-c35bd943d5c9', 4000, 70240, '2026-12-31 23:43:38.684588+00', '2026-12-31 23:43:38.684588+00', 1, '\x9f8775e7adc4b53b577c8ce8f885bc2cdeda9828ad10ddeeabc1411c2bff3f87'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 10, '01a2ce7c-db1d-763c-a880-91eb62d9d413', -10000, 17500, '2026-12-31 23:43:38.782727+00', '2026-12-31 23:43:38.782727+00', 0, '\xb39c1406750329f12ecf15ef8b622bc8c1e312e35bf90b9c8532c79fcc140b46'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 33, '01a2ce7c-db1d-763c-a880-91eb62d9d413', 10000, 80240, '2026-12-31 23:43:38.782727+00', '2026-12-31 23:43:38.782727+00', 1, '\x4cf432a11f7570f01e0b79aebb6a37e57b5a00deb5f52b613ab42c536cefdafa'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 39, '01a2ce7c-dc51-73c3-9251-477200955abc', 45, 45915, '2026-12-31 23:43:39.094066+00', '2026-12-31 23:43:39.094066+00', 0, '\x4a0a8cc73eea718cdf408a48b63e123360468f9c8ec80152bde6b654072cba36'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 33, '01a2ce7c-dc51-73c3-9251-477200955abc', -45, 1694, '2026-12-31 23:43:39.094066+00', '2026-12-31 23:43:39.094066+00', 1, '\x98c3388dd3f5269ab5ab252a9ad40e809a004937b51847f6f73056594e2c3ddd'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26', 19, '01a2ce7c-dd69-765a-ba9b-f08104d70378', -300, 7160, '2026-12-31 23:43:39.371639+00', '2026-12-31 23:43:39.371639+00', 0, '\xcab1966a2ecaba11a22528056a708e3de7b58608357e5da8f49dbbb880d7ef98'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c', 34, '01a2ce7c-dd69-765a-ba9b-f08104d70378', 300, 80540, '2026-12-31 23:43:39.371639+00', '2026-12-31 23:43:39.371639+00', 1, '\x21a8ee7e634bfce9e915d902330a87685fbae03690ae25dd867be82f2b3f90b7'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 17, '01a2ce7c-de50-7148-8e46-bc17a6c20731', -10000, 105300, '2026-12-31 23:43:39.601381+00', '2026-12-31 23:43:28+00', 0, '\xec2caf4f6c4310c488338034c907f0d98483fef6e3f3fdd73d0517d6cee0ab3d'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 24, '01a2ce7c-de50-7148-8e46-bc17a6c20731', 10000, 196033, '2026-12-31 23:43:39.601381+00', '2026-12-31 23:43:28+00', 1, '\x2dfab6587b2c7449b001bef96f767793be094760f23ec20a72281b0569f70699'),
	('01a2ce7c-ded2-7768-bafc-01fea899b86e', 1, '01a2ce7c-dece-74b0-95ce-267d27bbb53d', 10000, 10000, '2026-12-31 23:43:39.73122+00', '2026-12-31 23:43:39.73122+00', 0, '\x41051a7bbcdd940a96c22017b97c7123ea25a230e43b09b699ad69484c277420'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 25, '01a2ce7c-dece-74b0-95ce-267d27bbb53d', -10000, 10000, '2026-12-31 23:43:39.73122+00', '2026-12-31 23:43:39.73122+00', 1, '\x3a2c0f27714ce9ea4c6dd27c95c5f0fde8347e9ed0d571f676cebe9b3ff7324d'),
	('01a2ce7c-ded2-7768-bafc-01fea899b86e', 2, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', -10000, 0, '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 0, '\x94664be3ff92fb9ed7a7d7a9bc7ce87b574b5a924aa24af7d63e2449eed6f954'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 26, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', 10000, 0, '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 1, '\x65e40387b0134ba8558afac369efbcf2cdcef915d58354d3f6ba06b8b6d87f9d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 40, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', 9835, 55750, '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 2, '\x08339c4660a4deb0e319e40d9de3f53168fa4144515add11b4ade61e35bd5813'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 34, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', 165, 1859, '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 3, '\xba95c27556f5d045047240f1c0b11e887fddadc3014c65f86e108a065a0c5f7d'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 15, '01a2ce7c-df05-767c-bcc4-b8e26da35fdb', -10000, 188949, '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 4, '\xcddd37c06f9e6119608f62de4bed6d9f179fa05b1171e88b2db02ea6daff9ada'),
	('01a2ce7c-df4b-7594-9bd7-0fbf5b095fad', 1, '01a2ce7c-df4a-70e3-b139-27f851999c52', 10000, 10000, '2026-12-31 23:43:39.852438+00', '2026-12-31 23:43:39.852438+00', 0, '\x64641fc52add0d02649af15b4dbc5405690bd14564352d638c3096fa41ac4872'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 27, '01a2ce7c-df4a-70e3-b139-27f851999c52', -10000, 10000, '2026-12-31 23:43:39.852438+00', '2026-12-31 23:43:39.852438+00', 1, '\xea6c71ff9cce88d1facc2a75fbe20326261c232fe1a6914b8d83f15dd067a320'),
	('01a2ce7c-df4b-7594-9bd7-0fbf5b095fad', 2, '01a2ce7c-df7d-72e8-80cb-9064d2186090', -10000, 0, '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 0, '\x3b898e684ebdd39ea903599cd5f1dfc4cabe6477f49aa7c2fce11baaf8273477'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 28, '01a2ce7c-df7d-72e8-80cb-9064d2186090', 10000, 0, '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 1, '\x884eeb30f91be9583f4acb9085a9ad9e0682d1b279ade2a846fc4f73f57abb09'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 41, '01a2ce7c-df7d-72e8-80cb-9064d2186090', 9835, 65585, '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 2, '\x41ff10d289e902b61bece05abb4f78d0a25a7235fdfdfb92aa99e9836cf86247'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 35, '01a2ce7c-df7d-72e8-80cb-9064d2186090', 165, 2024, '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 3, '\x01c70ba0ba6186285abbd03fb4e18a5e2a05fa8cf968a48f6e8157fc4e2e5beb'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 16, '01a2ce7c-df7d-72e8-80cb-9064d2186090', -10000, 198949, '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 4, '\xf814950fb363332d09ca03cc41ccb6ca2e07cd6201a597354d654d110808d3bb'),
	('01a2ce7c-dfb3-74ac-b9d5-ee539ed14181', 1, '01a2ce7c-dfb2-718c-8a64-ecbbd94f4d7b', 10000, 10000, '2026-12-31 23:43:39.95636+00', '2026-12-31 23:43:39.95636+00', 0, '\x0506cd048b29961ce4b7754bbb884ffe41ecef257b0656cf6cebc82c8ff2b1b0'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 36, '01a2ce7c-dfb2-718c-8a64-ecbbd94f4d7b', 1500, 3524, '2026-12-31 23:43:39.95636+00', '2026-12-31 23:43:39.95636+00', 1, '\xd87d592fc1cbad2792956430d5b4e5449a487e3c46a76a8cb162883fd5e19a63'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 42, '01a2ce7c-dfb2-718c-8a64-ecbbd94f4d7b', -11500, 54085, '2026-12-31 23:43:39.95636+00', '2026-12-31 23:43:39.95636+00', 2, '\x25c957e4df0fb5b1a98caf8bfb192b3c60ccf2dad461b98ae959d5ce6142108a'),
	('01a2ce7c-e01a-70a8-a52a-daa43eba7930', 1, '01a2ce7c-e01a-70a8-a52a-d4cb5760b57b', 10000, 10000, '2026-12-31 23:43:40.059139+00', '2026-12-31 23:43:40.059139+00', 0, '\x28d3f9cb688a4447704b6223a4762e1e69986846162952e98290f7a0a9442d1e'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 26, '01a2ce7c-e01a-70a8-a52a-d4cb5760b57b', -10000, 67000, '2026-12-31 23:43:40.059139+00', '2026-12-31 23:43:40.059139+00', 1, '\x639230994b7d4de0b5d7ac08e2543178e8e778df8cd9e7917588f2a16e59caf8'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 37, '01a2ce7c-ff9e-7391-bc85-93a5c2361365', 45, 3569, '2026-12-31 23:43:48.129958+00', '2026-03-22 00:00:00+00', 0, '\x210938e352e81a71de0e44cc0882169506e860d78bbabee940124fa87a5b8210'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 43, '01a2ce7c-ff9e-7391-bc85-93a5c2361365', -45, 54040, '2026-12-31 23:43:48.129958+00', '2026-03-22 00:00:00+00', 1, '\xbfb9c6f4f04543ca9849f43b0b97418c0553a117f81f5ef2fe4e5ec3b4d2fd36'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 44, '01a2ce7c-ffef-7297-b4ed-67e50e84de43', 45, 54085, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:24.580768+00', 0, '\x6c376b791cbc45dcea7c8435661072afb33496830653142c3eb7bccf008b9919'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 38, '01a2ce7c-ffef-7297-b4ed-67e50e84de43', -45, 3524, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:24.580768+00', 1, '\x1c6d52efcb09186afceee55b262684defaeda9adba7e028ef2883538fb96ab48'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 45, '01a2ce7c-fff0-70f8-bf4c-a737e4cbb0a4', 9790, 63875, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 0, '\xc244b1fc4e02526495bdfdf5ee202eab5b272e9bd614241456ab03d7f23447a6'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 16, '01a2ce7c-fff0-70f8-bf4c-a737e4cbb0a4', -9790, -3299, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 1, '\x1c9678824ce7f74969eeeee934fa292e2336fb7c9220e2abe43017c72165afcb'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 46, '01a2ce7c-fff3-719f-bcd6-3534347f0b50', 11500, 75375, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 0, '\x09288778ddd1b6bd80cb2e764d97a8eec866591a10abd23c38e4cd9167017c38'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 17, '01a2ce7c-fff3-719f-bcd6-3534347f0b50', -11500, -14799, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 1, '\xa09891301ebfb81979b6f023e368918c26bfda20341dab499ce0dd716976ba57'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 47, '01a2ce7c-fff3-719f-bcd6-3da5ff759ae0', -9835, 65540, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 0, '\xd5b78d287280ffef33a8639fc81c5eae37a461bb010c08e5ed7a8816d17dad52'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 18, '01a2ce7c-fff3-719f-bcd6-3da5ff759ae0', 9835, -4964, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 1, '\xfe462c40c0388507bc563484c90b692fc43d3c267dbdce3a36441fc1dc970573'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 48, '01a2ce7c-fff4-744d-bbd7-001cbe8886e1', 100, 65640, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 0, '\xf4b6ec09d19f05c1e9cea71ec1073f305f817622ae443ff15e5b7a61862673c8'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 19, '01a2ce7c-fff4-744d-bbd7-001cbe8886e1', -100, -5064, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 1, '\x8cc2e533b4341fdaf6c43a64ee1ce18aa4076897e295bbdc51ac8cf3b0112c07'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 49, '01a2ce7c-fff4-744d-bbd7-0b25f22b1b9c', -9835, 55805, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 0, '\x8565043a52ebcfb8ea9ef76b287a3ed909b8ac979d5d35128e1095b58199a416'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 20, '01a2ce7c-fff4-744d-bbd7-0b25f22b1b9c', 9835, 4771, '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 1, '\xce26a5f25ef17ab5d790c0685cfa5f604a0d4ee28b4bbf7ed18fa7d8d50021d3'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 50, '01a2ce7d-2712-70ce-956d-dcde128f5464', -45, 55760, '2026-12-31 23:43:58.229961+00', '2026-12-31 23:43:58.229961+00', 0, '\xeb5bdf1726d6de9167b6992ffe0ffdf95136e75973762068ead2cdc12ca19525'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 39, '01a2ce7d-2712-70ce-956d-dcde128f5464', 45, 3569, '2026-12-31 23:43:58.229961+00', '2026-12-31 23:43:58.229961+00', 1, '\xfadedea7b4c0264dd1205e5d5d52b3110fbbd12a744ce24e729fdfcc4ca0cc84'),
	('01a2ce7c-dfb3-74ac-b9d5-ee539ed14181', 2, '01a2ce7d-27b5-70ca-abb5-a6ed199c8a31', -10000, 0, '2026-12-31 23:43:58.391517+00', '2026-12-31 23:43:58.391517+00', 0, '\xc8fe6326d31e1ba7c80d127d39751a65e52ea1ecac429c80a469a64cfe9a4e30'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 51, '01a2ce7d-27b5-70ca-abb5-a6ed199c8a31', 10000, 65760, '2026-12-31 23:43:58.391517+00', '2026-12-31 23:43:58.391517+00', 1, '\xf6b5aedeba39ad5266f7be5c4fa4fb263c36283f9b4928049e5e1c423012a893'),
	('01a2ce7c-e01a-70a8-a52a-daa43eba7930', 2, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', -10000, 0, '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 0, '\x0723786949e3847f6c499d30ad33a0665641aaa4fd2830204f15cb160a7647b7'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 27, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', 10000, 57000, '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 1, '\x2cb9a239f31c84f603fad832ecab290bb0e3bbe2c1402315b4b99473d02da9be'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 14, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', 9680, 48864, '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 2, '\x44c877304d283157cfe36214fc9f10527f3b739405ef603eb881959e5654a6b9'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 9, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', 320, 3235, '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 3, '\x816e6e6846bdd0220eaac3d7b79617bf5be650f9678309eea013d3291e03141c'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 22, '01a2ce7d-2813-76dd-a5f2-cdb662338e5b', -10000, 292549, '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 4, '\xac9a4fbf220ebc0dd6f14b1f974837ed0804c26ab445065ff89bcbde2715277a');

INSERT INTO holdbook.events (id, type, authorization_id, sequence, data, created_at, key_name, ip, user_agent, request_id, workflow_id) VALUES
	('01a2a1a1-5aa0-708c-a920-caa121a1cd30', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5a9c-7709-93fd-86caeae5d649", "code": "wallet:ann", "held": "0.00", "memo": false, "type": "liability", "number": "1000000001", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:35.994159Z", "overdraftLimit": "0.00"}', '2026-12-23 06:40:36.001182+00', 'fixture', '127.0.0.1', 'node', '7b880c54-400d-4e7f-8848-5fc88a1a864d', NULL),
	('01a2a1a1-5aba-7458-bcfc-ab58e5c5aedb', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5ab8-774f-805a-21a03350bad4", "code": "seller:a", "held": "0.00", "memo": false, "type": "liability", "number": "1000000002", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:36.020319Z", "overdraftLimit": "0.00"}', '2026-12-23 06:40:36.026298+00', 'fixture', '127.0.0.1', 'node', 'a87452b5-275c-4e8d-bd64-8f84c6426b0c', NULL),
	('01a2a1a1-5ac4-735c-af46-e31df22565fb', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16", "code": "seller:b", "held": "0.00", "memo": false, "type": "liability", "number": "1000000003", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:36.033582Z", "overdraftLimit": "0.00"}', '2026-12-23 06:40:36.036172+00', 'fixture', '127.0.0.1', 'node', 'd5ac99a2-be99-40bf-9871-5493fc4eeb10', NULL),
	('01a2a1a1-5acc-755b-af2c-4b8417fe96c8', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5acb-7151-a2cc-630fff43cd39", "code": "till", "held": "0.00", "memo": false, "type": "liability", "number": "1000000004", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:36.042185Z", "overdraftLimit": "0.00"}', '2026-12-23 06:40:36.044487+00', 'fixture', '127.0.0.1', 'node', 'cdc29af4-aac4-4566-8962-6aff32b45b65', NULL),
	('01a2a1a1-5ad7-7568-9600-237fa987a9e4', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5ad6-73a4-8ad6-7ddfa2ea2a31", "code": "wallet:frozen", "held": "0.00", "memo": false, "type": "liability", "number": "1000000005", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:36.050601Z", "overdraftLimit": "0.00"}', '2026-12-23 06:40:36.055614+00', 'fixture', '127.0.0.1', 'node', 'd0857b1c-0c4c-4a0d-9a5b-e3620f969b9e', NULL),
	('01a2a1a1-5ade-776b-9e68-a8b643fa55eb', 'account.created', NULL, NULL, '{"id": "01a2a1a1-5add-752c-ae17-402c67ce50a2", "code": "expense:losses", "held": "0.00", "memo": false, "type": "expense", "number": "1000000006", "status": "active", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "EUR", "createdAt": "2026-12-23T06:40:36.060910Z", "overdraftLimit": null}', '2026-12-23 06:40:36.063126+00', 'fixture', '127.0.0.1', 'node', '58fe1416-9440-4c57-be54-96654554deec', NULL),
	('01a2a1a1-5ae7-708c-9a6b-7a8e8e6629ac', 'account.updated', NULL, NULL, '{"id": "01a2a1a1-5ad6-73a4-8ad6-7ddfa2ea2a31", "code": "wallet:frozen", "held": "0.00", "memo": false, "type": "liability", "number": "1000000005", "status": "frozen", "system": false, "balance": "0.00", "flagged": false, "version": 0, "currency": "USD", "createdAt": "2026-12-23T06:40:36.050601Z", "overdraftLimit": "5.00"}', '2026-12-23 06:40:36.072021+00', 'fixture', '127.0.0.1', 'node', '1ebc6d10-9555-4aaa-8125-1babba98dbb1', NULL),
	('01a2a1a1-5bbb-749a-83fe-9118356601c9', 'authorization.held', 'split', 1, '{"id": "split", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:split:USD", "captured": "0.00", "currency": "USD", "customer": "split", "disputed": "0.00", "metadata": {"cart": "9f2"}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.258759Z", "expiresAt": "2026-12-25T06:40:36.258759Z", "journalId": "01a2a1a1-5bb6-74b2-ae50-8dd15ce3b682", "processor": "sandbox", "reference": "order-1", "requested": "100.00", "authorized": "100.00", "description": "Two chairs 椅子", "declineReason": null, "processorReference": "sb_0a8326c119b33ef21495"}', '2026-12-23 06:40:36.281568+00', 'fixture', '127.0.0.1', 'node', '6f172ee0-4e57-449f-bb5b-5008636ebb16', 'authorization:split'),
	('01a2a1a1-5bf8-72cb-ae3d-cdf63de51479', 'authorization.incremented', 'split', 2, '{"id": "split", "fees": "0.00", "held": "120.00", "amount": "20.00", "status": "held", "account": "customer:split:USD", "captured": "0.00", "currency": "USD", "customer": "split", "disputed": "0.00", "metadata": {"cart": "9f2"}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.258759Z", "expiresAt": "2026-12-25T06:40:36.258759Z", "journalId": "01a2a1a1-5bf7-73fb-8b53-314e766fcfaf", "processor": "sandbox", "reference": "order-1", "requested": "100.00", "authorized": "120.00", "description": "Two chairs 椅子", "declineReason": null, "processorReference": "sb_0a8326c119b33ef21495"}', '2026-12-23 06:40:36.3442+00', 'fixture', '127.0.0.1', 'node', 'a814de16-8334-41d7-9e90-18632e80318f', 'authorization:split'),
	('01a2a1a1-5c2f-72da-bb9c-a13dc8af3157', 'command.refused', 'split', 3, '{"code": "exceeds_hold", "detail": "Only 120.00 USD is held, not 999.00. Capture less, or increment first.", "command": "capture"}', '2026-12-23 06:40:36.390079+00', 'fixture', '127.0.0.1', 'node', '0bd9ac36-1d69-4d56-906f-fba64d8ae3e1', 'authorization:split'),
	('01a2a1a1-5c7d-7248-b16c-d074932ec833', 'authorization.captured', 'split', 4, '{"id": "split", "fees": "3.20", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:split:USD", "captured": "100.00", "currency": "USD", "customer": "split", "disputed": "0.00", "metadata": {"cart": "9f2"}, "refunded": "0.00", "released": "20.00", "captureId": "01a2a1a1-5c7a-74d2-ae69-55c38512747a", "createdAt": "2026-12-23T06:40:36.258759Z", "expiresAt": "2026-12-25T06:40:36.258759Z", "journalId": "01a2a1a1-5c7a-74d2-ae69-59844f6d39db", "processor": "sandbox", "reference": "order-1", "requested": "100.00", "authorized": "120.00", "description": "Two chairs 椅子", "declineReason": null, "processorReference": "sb_0a8326c119b33ef21495"}', '2026-12-23 06:40:36.475646+00', 'fixture', '127.0.0.1', 'node', '94735f08-f71c-4b41-a672-d84d8c54fa92', 'authorization:split'),
	('01a2a1a1-5cbe-752d-b311-7811eb3959b9', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-5cba-75cb-864d-d3ca6cc88a82", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:split:USD", "flagged": false, "evidence": "A capture was refunded after 0.1 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:36.530405Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:36.530405Z", "resolution": null, "combinedScore": 8, "authorizationId": "split"}', '2026-12-23 06:40:36.530405+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-5cc4-722d-84fc-6215b5d8b957', 'refund.succeeded', 'split', 5, '{"id": "01a2a1a1-5cba-75cb-864d-d552042c2f66", "amount": "10.01", "reason": "Scratched", "splits": [{"amount": "6.01", "account": "seller:a"}, {"amount": "3.00", "account": "seller:b"}, {"amount": "1.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:36.545360Z", "journalId": "01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1", "settlement": {"fee": "0.00", "net": "-10.01", "gross": "-10.01", "currency": "USD", "transactionId": "sb_8a62efb3cb6b1d5be6f9"}, "authorizationId": "split", "processorReference": "sb_8a62efb3cb6b1d5be6f9"}', '2026-12-23 06:40:36.548353+00', 'fixture', '127.0.0.1', 'node', 'dbdba907-e740-4956-bcfb-05e26aea40b3', 'refund:split:27a1b3c7-f9fd-41c2-8c12-f7538508ec7c'),
	('01a2a1a1-5d09-74f8-a9f4-0bca3e3efab2', 'dispute.updated', 'split', 6, '{"id": "case-1", "amount": "20.00", "reason": "fraud", "status": "open", "currency": "USD", "createdAt": "2026-12-23T06:40:36.607028Z", "movements": [{"id": "case-1#1", "fee": "15.00", "amount": "-20.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "split", "processorReference": "case-1"}', '2026-12-23 06:40:36.616573+00', 'fixture', '127.0.0.1', 'node', 'e36c410f-cee9-48a1-868b-a5936f07fc35', 'dispute:split:fde69ffe-3112-4bd6-b4db-371c14f39582'),
	('01a2a1a1-5d0c-72f4-9095-1ad60c555c59', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-5d0c-72f4-9095-1ad60c555c59", "kind": "dispute_opened", "account": null, "message": "Authorization split: 20.00 USD is disputed (case-1).", "subject": "split case-1", "authorizationId": "split"}', '2026-12-23 06:40:36.621149+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-5d4e-74c3-8206-f6027ea44ed1', 'dispute.updated', 'split', 7, '{"id": "case-1", "amount": "20.00", "reason": "fraud", "status": "won", "currency": "USD", "createdAt": "2026-12-23T06:40:36.607028Z", "movements": [{"id": "case-1#1", "fee": "15.00", "amount": "-20.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "case-1#2", "fee": "0.00", "amount": "20.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "split", "processorReference": "case-1"}', '2026-12-23 06:40:36.68596+00', 'fixture', '127.0.0.1', 'node', '1d3c6d87-e016-4641-a85b-d5158cd2f9c2', 'dispute:split:0ace733d-108e-4762-97a8-1662e8d4a0df'),
	('01a2a1a1-5d77-744a-b5a8-c1d53a091686', 'authorization.held', 'keyless', 1, '{"id": "keyless", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:keyless:USD", "captured": "0.00", "currency": "USD", "customer": "keyless", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.721776Z", "expiresAt": "2026-12-30T06:40:36.721776Z", "journalId": "01a2a1a1-5d76-77ef-8d83-afb666a7492f", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_16ca1a39883747535179"}', '2026-12-23 06:40:36.727044+00', 'fixture', '127.0.0.1', 'node', '3ff03854-ebb7-4fc6-9d5c-fbae6f6e7ce9', 'authorization:keyless'),
	('01a2a1a1-5d95-706a-b10b-e6ff6436fc79', 'authorization.incremented', 'keyless', 2, '{"id": "keyless", "fees": "0.00", "held": "101.00", "amount": "1.00", "status": "held", "account": "customer:keyless:USD", "captured": "0.00", "currency": "USD", "customer": "keyless", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.721776Z", "expiresAt": "2026-12-30T06:40:36.721776Z", "journalId": "01a2a1a1-5d94-73ff-97fa-442612910ae6", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "101.00", "description": null, "declineReason": null, "processorReference": "sb_16ca1a39883747535179"}', '2026-12-23 06:40:36.75678+00', 'fixture', '127.0.0.1', 'node', '48522cda-04cc-4fdb-8d07-ed6bc1160dfe', 'authorization:keyless'),
	('01a2a1a1-5db3-76fe-9d97-866a5f3d3cd4', 'authorization.captured', 'keyless', 3, '{"id": "keyless", "fees": "3.23", "held": "0.00", "final": true, "amount": "101.00", "status": "captured", "account": "customer:keyless:USD", "captured": "101.00", "currency": "USD", "customer": "keyless", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-5db2-708f-86f6-748b64c7139f", "createdAt": "2026-12-23T06:40:36.721776Z", "expiresAt": "2026-12-30T06:40:36.721776Z", "journalId": "01a2a1a1-5db2-708f-86f6-7a34176be624", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "101.00", "description": null, "declineReason": null, "processorReference": "sb_16ca1a39883747535179"}', '2026-12-23 06:40:36.787407+00', 'fixture', '127.0.0.1', 'node', '5e50a9ea-630f-44b1-b3a5-26123e348c3f', 'authorization:keyless'),
	('01a2a1a1-5dd9-7251-8292-9ff95ee2a33a', 'dispute.updated', 'keyless', 4, '{"id": "case-2", "amount": "5.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-23T06:40:36.822271Z", "movements": [{"id": "case-2#1", "fee": "0.00", "amount": "-5.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "keyless", "processorReference": "case-2"}', '2026-12-23 06:40:36.82488+00', 'fixture', '127.0.0.1', 'node', '503bbc4a-08c2-420a-a653-e12f7f7a31a5', 'dispute:keyless:ca6b237e-e8e9-4c7d-811f-dea242297e45'),
	('01a2a1a1-5ddb-7365-acf9-7cdcb5ed0197', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-5ddb-7365-acf9-7cdcb5ed0197", "kind": "dispute_opened", "account": null, "message": "Authorization keyless: 5.00 USD is disputed (case-2).", "subject": "keyless case-2", "authorizationId": "keyless"}', '2026-12-23 06:40:36.828044+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-5e08-7500-af27-c50c38e91724', 'authorization.held', 'voided', 1, '{"id": "voided", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:voided:USD", "captured": "0.00", "currency": "USD", "customer": "voided", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.865427Z", "expiresAt": "2026-12-30T06:40:36.865427Z", "journalId": "01a2a1a1-5e07-703a-8d1d-11c8b19f254d", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_73dca3f1f4c2663e9812"}', '2026-12-23 06:40:36.872375+00', 'fixture', '127.0.0.1', 'node', '9ba38032-adc7-4de6-bac2-def99d7c372d', 'authorization:voided'),
	('01a2a1a1-5e2c-766f-bddc-743c07ddd5e7', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-5e2a-7734-8285-2487a49e91f0", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:voided:USD", "flagged": false, "evidence": "A hold was voided after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:36.905449Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:36.905449Z", "resolution": null, "combinedScore": 8, "authorizationId": "voided"}', '2026-12-23 06:40:36.905449+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-5e31-7608-a840-21eeb4b370f8', 'authorization.voided', 'voided', 2, '{"id": "voided", "fees": "0.00", "held": "0.00", "amount": "100.00", "reason": "Out of stock", "status": "voided", "account": "customer:voided:USD", "captured": "0.00", "currency": "USD", "customer": "voided", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "100.00", "createdAt": "2026-12-23T06:40:36.865427Z", "expiresAt": "2026-12-30T06:40:36.865427Z", "journalId": "01a2a1a1-5e30-7470-b556-27bac157c8d5", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_73dca3f1f4c2663e9812"}', '2026-12-23 06:40:36.912963+00', 'fixture', '127.0.0.1', 'node', 'fbbff26e-9ed4-4547-95de-04ffe697f0cf', 'authorization:voided'),
	('01a2a1a1-5e59-701f-86a6-ef2a8038e1cc', 'authorization.declined', 'declined', 1, '{"id": "declined", "fees": "0.00", "held": "0.00", "status": "declined", "account": "customer:declined:USD", "captured": "0.00", "currency": "USD", "customer": "declined", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:36.947738Z", "expiresAt": "2026-12-30T06:40:36.947738Z", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "0.00", "description": null, "declineReason": "card_declined", "processorReference": null}', '2026-12-23 06:40:36.952137+00', 'fixture', '127.0.0.1', 'node', 'aba43686-ac73-49a7-a631-8e7e54481b6c', 'authorization:declined'),
	('01a2a1a1-5e8a-76cf-a908-19b6b66726bc', 'authorization.held', 'expired', 1, '{"id": "expired", "fees": "0", "held": "1500", "status": "held", "account": "customer:guest:JPY", "captured": "0", "currency": "JPY", "customer": null, "disputed": "0", "metadata": {}, "refunded": "0", "released": "0", "createdAt": "2026-12-23T06:40:36.996782Z", "expiresAt": "2026-12-23T06:40:37.996782Z", "journalId": "01a2a1a1-5e89-74be-810b-956088861b2c", "processor": "sandbox", "reference": null, "requested": "1500", "authorized": "1500", "description": null, "declineReason": null, "processorReference": "sb_719a1aeb62b6d03ffdc4"}', '2026-12-23 06:40:37.001854+00', 'fixture', '127.0.0.1', 'node', '507df25c-8e2b-49ab-b323-648b9a3d4158', 'authorization:expired'),
	('01a2a1a1-6f58-72d9-bbc1-8bed7996367f', 'capture.settled', 'split', 8, '{"id": "01a2a1a1-5c7a-74d2-ae69-55c38512747a", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-881c03420d41", "authorizationId": "split"}', '2026-12-23 06:40:41.299848+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-6f58-72d9-bbc1-8c2ed72e6ef9', 'capture.settled', 'keyless', 5, '{"id": "01a2a1a1-5db2-708f-86f6-748b64c7139f", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-983120910276", "authorizationId": "keyless"}', '2026-12-23 06:40:41.299848+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-640d-7232-b94a-8663878b4b34', 'authorization.expired', 'expired', 2, '{"id": "expired", "fees": "0", "held": "0", "amount": "1500", "reason": null, "status": "expired", "account": "customer:guest:JPY", "captured": "0", "currency": "JPY", "customer": null, "disputed": "0", "metadata": {}, "refunded": "0", "released": "1500", "createdAt": "2026-12-23T06:40:36.996782Z", "expiresAt": "2026-12-23T06:40:37.996782Z", "journalId": "01a2a1a1-640b-77aa-aadb-c696529cde07", "processor": "sandbox", "reference": null, "requested": "1500", "authorized": "1500", "description": null, "declineReason": null, "processorReference": "sb_719a1aeb62b6d03ffdc4"}', '2026-12-23 06:40:38.41232+00', NULL, NULL, NULL, NULL, 'authorization:expired'),
	('01a2a1a1-6459-73e2-a1d6-dbe56d8c3713', 'authorization.held', 'slow-refunds', 1, '{"id": "slow-refunds", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:slow-refunds:USD", "captured": "0.00", "currency": "USD", "customer": "slow-refunds", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:38.482858Z", "expiresAt": "2026-12-30T06:40:38.482858Z", "journalId": "01a2a1a1-6457-77fa-bd68-99b6f85c91f1", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_4dcd7d69907a84f5e6ea"}', '2026-12-23 06:40:38.488148+00', 'fixture', '127.0.0.1', 'node', '041d41c8-4e0d-4f43-8d50-e7e802bb7941', 'authorization:slow-refunds'),
	('01a2a1a1-6481-7063-baeb-03f860b17eac', 'authorization.incremented', 'slow-refunds', 2, '{"id": "slow-refunds", "fees": "0.00", "held": "105.00", "amount": "5.00", "status": "held", "account": "customer:slow-refunds:USD", "captured": "0.00", "currency": "USD", "customer": "slow-refunds", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:38.482858Z", "expiresAt": "2026-12-30T06:40:38.482858Z", "journalId": "01a2a1a1-6480-77e5-affd-553d68913dc5", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "105.00", "description": null, "declineReason": null, "processorReference": "sb_4dcd7d69907a84f5e6ea"}', '2026-12-23 06:40:38.528737+00', 'fixture', '127.0.0.1', 'node', '08d75e24-7c73-461f-9847-3065d364b5ba', 'authorization:slow-refunds'),
	('01a2a1a1-6481-7063-baeb-06fdd3289edc', 'authorization.captured', 'slow-refunds', 3, '{"id": "slow-refunds", "fees": "3.35", "held": "0.00", "final": true, "amount": "105.00", "status": "captured", "account": "customer:slow-refunds:USD", "captured": "105.00", "currency": "USD", "customer": "slow-refunds", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-6480-77e5-affd-581a4daa9114", "createdAt": "2026-12-23T06:40:38.482858Z", "expiresAt": "2026-12-30T06:40:38.482858Z", "journalId": "01a2a1a1-6480-77e5-affd-5cc75f53db29", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "105.00", "description": null, "declineReason": null, "processorReference": "sb_4dcd7d69907a84f5e6ea"}', '2026-12-23 06:40:38.528737+00', 'fixture', '127.0.0.1', 'node', '08d75e24-7c73-461f-9847-3065d364b5ba', 'authorization:slow-refunds'),
	('01a2a1a1-64af-73fd-8998-252251f04dab', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-64ad-77af-a8a7-c4a186c10f75", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:slow-refunds:USD", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:38.570386Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:38.570386Z", "resolution": null, "combinedScore": 8, "authorizationId": "slow-refunds"}', '2026-12-23 06:40:38.570386+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-64b4-7393-ab9f-f480f9b202f8', 'refund.pending', 'slow-refunds', 4, '{"id": "01a2a1a1-64ad-77af-a8a7-cb78733bd918", "amount": "10.00", "reason": null, "splits": [{"amount": "10.00", "account": "revenue:refunds:USD"}], "status": "pending", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:38.578637Z", "journalId": null, "settlement": null, "authorizationId": "slow-refunds", "processorReference": "sb_182f01b6f9c83309fff1"}', '2026-12-23 06:40:38.578637+00', 'fixture', '127.0.0.1', 'node', '59ae6b5d-635f-4a66-8478-e4d486bcbb64', 'refund:slow-refunds:804931b2-85d2-403d-821e-c875a2af5659'),
	('01a2a1a1-64ee-702a-82b2-38c431b3a68d', 'anomaly.escalated', NULL, NULL, '{"id": "01a2a1a1-64ad-77af-a8a7-c4a186c10f75", "kind": "rapid_changes", "count": 1, "score": 69, "status": "open", "account": "customer:slow-refunds:USD", "flagged": false, "evidence": "A capture was refunded after 0.1 seconds, which makes 2 such changes in an hour.", "severity": "medium", "createdAt": "2026-12-23T06:40:38.633558Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:38.633558Z", "resolution": null, "combinedScore": 28, "authorizationId": "slow-refunds"}', '2026-12-23 06:40:38.633558+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-64f3-703d-b5b5-cbd38c5b4ecb', 'refund.pending', 'slow-refunds', 5, '{"id": "01a2a1a1-64ec-738d-b185-416bc09af3ef", "amount": "20.00", "reason": null, "splits": [{"amount": "20.00", "account": "revenue:refunds:USD"}], "status": "pending", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:38.641701Z", "journalId": null, "settlement": null, "authorizationId": "slow-refunds", "processorReference": "sb_b48ac09bfa7aeb9c181a"}', '2026-12-23 06:40:38.641701+00', 'fixture', '127.0.0.1', 'node', 'ef1385f9-8f48-4771-ab97-8e2b9486ef0a', 'refund:slow-refunds:1b7b2187-e535-42e7-8ee4-a6222bc78974'),
	('01a2a1a1-6528-7069-a849-5c22a7ffe38d', 'refund.succeeded', 'slow-refunds', 6, '{"id": "01a2a1a1-64ec-738d-b185-416bc09af3ef", "amount": "20.00", "reason": null, "splits": [{"amount": "20.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:38.641701Z", "journalId": "01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c", "settlement": {"fee": "0.00", "net": "-20.00", "gross": "-20.00", "currency": "USD", "transactionId": "sb_612a19749df950546ead"}, "authorizationId": "slow-refunds", "processorReference": "sb_b48ac09bfa7aeb9c181a"}', '2026-12-23 06:40:38.696457+00', 'fixture', '127.0.0.1', 'node', 'fbd1430a-fe14-41a0-a622-f27425003efa', 'refund_outcome:slow-refunds:63f04605-da02-4a40-9aeb-804719d8539f'),
	('01a2a1a1-6550-75fc-a97f-4e05d2eb3229', 'refund.failed', 'slow-refunds', 7, '{"id": "01a2a1a1-64ec-738d-b185-416bc09af3ef", "amount": "20.00", "reason": "Told by the bank", "splits": [{"amount": "20.00", "account": "revenue:refunds:USD"}], "status": "failed", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:38.641701Z", "journalId": "01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c", "settlement": {"fee": "0.00", "net": "-20.00", "gross": "-20.00", "currency": "USD", "transactionId": "sb_612a19749df950546ead"}, "authorizationId": "slow-refunds", "processorReference": "sb_b48ac09bfa7aeb9c181a"}', '2026-12-23 06:40:38.736439+00', 'fixture', '127.0.0.1', 'node', 'abb988f3-bd41-44b4-a61c-9d1242e6a07a', 'refund_outcome:slow-refunds:5379e0c1-71e5-41b6-9492-3dac090a0b96'),
	('01a2a1a1-6553-708d-8d24-f4fb3f24c364', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-6553-708d-8d24-f4fb3f24c364", "kind": "refund_failed", "account": null, "message": "Authorization slow-refunds: a refund of 20.00 USD failed, so the customer has not been paid back.", "subject": "slow-refunds 01a2a1a1-64ec-738d-b185-416bc09af3ef", "authorizationId": "slow-refunds"}', '2026-12-23 06:40:38.740118+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6586-74a9-98ab-9dd6190b9b09', 'authorization.held', 'unpaid', 1, '{"id": "unpaid", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:unpaid:USD", "captured": "0.00", "currency": "USD", "customer": "unpaid", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:38.782633Z", "expiresAt": "2026-12-30T06:40:38.782633Z", "journalId": "01a2a1a1-6585-710a-b76d-281dcf82cc9e", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_4207050f5991ff8e3899"}', '2026-12-23 06:40:38.790256+00', 'fixture', '127.0.0.1', 'node', 'ad8a7b6b-875e-4cb1-bc8b-8ab9cc7e0b80', 'authorization:unpaid'),
	('01a2a1a1-65a4-7629-bf2e-3c6ee094f016', 'authorization.captured', 'unpaid', 2, '{"id": "unpaid", "fees": "3.20", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:unpaid:USD", "captured": "100.00", "currency": "USD", "customer": "unpaid", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-65a4-7629-bf2e-215a785e5206", "createdAt": "2026-12-23T06:40:38.782633Z", "expiresAt": "2026-12-30T06:40:38.782633Z", "journalId": "01a2a1a1-65a4-7629-bf2e-25a3c17fd3db", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_4207050f5991ff8e3899"}', '2026-12-23 06:40:38.820605+00', 'fixture', '127.0.0.1', 'node', 'bb2415c7-65c6-4d3c-8585-ced77278e125', 'authorization:unpaid'),
	('01a2a1a1-65db-70ad-b408-4073c2d91031', 'capture.failed', 'unpaid', 3, '{"id": "01a2a1a1-65a4-7629-bf2e-215a785e5206", "final": true, "amount": "100.00", "reason": "Rejected", "splits": [{"amount": "100.00", "account": "revenue:sales:USD"}], "status": "failed", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:38.819507Z", "journalId": "01a2a1a1-65d9-72cd-8a81-75240ca0eea0", "settlement": {"fee": "3.20", "net": "96.80", "gross": "100.00", "currency": "USD", "transactionId": "sb_fa11e2f9a04840bbc3b4"}, "processorReference": "sb_fa11e2f9a04840bbc3b4"}', '2026-12-23 06:40:38.874235+00', 'fixture', '127.0.0.1', 'node', '5e77b836-54d7-4f3a-9bb2-4a5eddeeae66', 'capture_failure:unpaid:c4acad9f-714f-41eb-8a8e-a4b0c06733a8'),
	('01a2a1a1-65dd-7674-b92b-ea657d037367', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-65dd-7674-b92b-ea657d037367", "kind": "capture_failed", "account": null, "message": "Authorization unpaid: a capture of 100.00 USD failed to settle.", "subject": "unpaid 01a2a1a1-65a4-7629-bf2e-215a785e5206", "authorizationId": "unpaid"}', '2026-12-23 06:40:38.878305+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6614-717d-a6e2-1eebf89ce3ae', 'authorization.held', 'wallet', 1, '{"id": "wallet", "fees": "0.00", "held": "40.00", "status": "held", "account": "wallet:ann", "captured": "0.00", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:38.930987Z", "expiresAt": "2026-12-30T06:40:38.930987Z", "journalId": "01a2a1a1-6614-717d-a6e2-1700a9dbb04a", "processor": "wallet", "reference": null, "requested": "40.00", "authorized": "40.00", "description": null, "declineReason": null, "processorReference": null}', '2026-12-23 06:40:38.932561+00', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6638-749c-85b6-9f2eee9c2dd7', 'authorization.incremented', 'wallet', 2, '{"id": "wallet", "fees": "0.00", "held": "45.00", "amount": "5.00", "status": "held", "account": "wallet:ann", "captured": "0.00", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:38.930987Z", "expiresAt": "2026-12-30T06:40:38.930987Z", "journalId": "01a2a1a1-6638-749c-85b6-95cd8aeea2ec", "processor": "wallet", "reference": null, "requested": "40.00", "authorized": "45.00", "description": null, "declineReason": null, "processorReference": null}', '2026-12-23 06:40:38.968602+00', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6651-74ae-b7ab-9132bb9d573f', 'authorization.captured', 'wallet', 3, '{"id": "wallet", "fees": "0.00", "held": "0.00", "final": true, "amount": "25.00", "status": "captured", "account": "wallet:ann", "captured": "25.00", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "20.00", "captureId": "01a2a1a1-6650-75cd-970a-8e2d86f1aee2", "createdAt": "2026-12-23T06:40:38.930987Z", "expiresAt": "2026-12-30T06:40:38.930987Z", "journalId": "01a2a1a1-6650-75cd-970a-920514df6c18", "processor": "wallet", "reference": null, "requested": "40.00", "authorized": "45.00", "description": null, "declineReason": null, "processorReference": null}', '2026-12-23 06:40:38.993066+00', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6678-771e-8a2f-ce25ce3b10a4', 'refund.succeeded', 'wallet', 4, '{"id": "01a2a1a1-6677-770d-b50c-db1b98f0cf44", "amount": "25.00", "reason": null, "splits": [{"amount": "25.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:39.025145Z", "journalId": "01a2a1a1-6677-770d-b50c-dfa5aeff6dba", "settlement": null, "authorizationId": "wallet", "processorReference": null}', '2026-12-23 06:40:39.031836+00', NULL, NULL, NULL, NULL, 'refund:wallet:fa711304-91f5-4c9e-a5a9-b53422e5477e'),
	('01a2a1a1-667c-7581-8197-02d99b0dee9c', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-6677-770d-b50c-d7b9a72651c5", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "wallet:ann", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:39.025145Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:39.025145Z", "resolution": null, "combinedScore": 8, "authorizationId": "wallet"}', '2026-12-23 06:40:39.025145+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-66ae-76fd-b8de-3bac8566c43c', 'command.refused', 'wallet', 5, '{"code": "unsupported", "detail": "A wallet has no disputes.", "command": "dispute"}', '2026-12-23 06:40:39.084171+00', NULL, NULL, NULL, NULL, 'dispute:wallet:af34edd4-55e2-46c7-a2fa-ed1f9a7d71e4'),
	('01a2a1a1-66d1-72bf-bee4-16d54ef7168d', 'authorization.held', 'open-wallet', 1, '{"id": "open-wallet", "fees": "0.00", "held": "40.00", "status": "held", "account": "wallet:ann", "captured": "0.00", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:39.119778Z", "expiresAt": "2026-12-30T06:40:39.119778Z", "journalId": "01a2a1a1-66d0-7178-8605-4ccd6c937e6f", "processor": "wallet", "reference": null, "requested": "40.00", "authorized": "40.00", "description": null, "declineReason": null, "processorReference": null}', '2026-12-23 06:40:39.121403+00', NULL, NULL, NULL, NULL, 'authorization:open-wallet'),
	('01a2a1a1-6708-70fe-b681-30e966c77b47', 'authorization.held', 'open-in-part', 1, '{"id": "open-in-part", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:open-in-part:USD", "captured": "0.00", "currency": "USD", "customer": "open-in-part", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:39.166717Z", "expiresAt": "2026-12-30T06:40:39.166717Z", "journalId": "01a2a1a1-6707-77bf-b89f-821462df58ff", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_4831a7750610110b835f"}', '2026-12-23 06:40:39.175831+00', 'fixture', '127.0.0.1', 'node', '627ead74-f303-49a5-96c0-17ade7a6e9e1', 'authorization:open-in-part'),
	('01a2a1a1-672c-742a-a437-d07a7f16bf49', 'authorization.captured', 'open-in-part', 2, '{"id": "open-in-part", "fees": "1.17", "held": "70.00", "final": false, "amount": "30.00", "status": "held", "account": "customer:open-in-part:USD", "captured": "30.00", "currency": "USD", "customer": "open-in-part", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-672b-7096-b91e-3f3c8de8253d", "createdAt": "2026-12-23T06:40:39.166717Z", "expiresAt": "2026-12-30T06:40:39.166717Z", "journalId": "01a2a1a1-672b-7096-b91e-41d170de2da5", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_4831a7750610110b835f"}', '2026-12-23 06:40:39.212185+00', 'fixture', '127.0.0.1', 'node', '988651ad-855b-46f0-9bb5-d886970242c5', 'authorization:open-in-part'),
	('01a2a1a1-6f58-72d9-bbc1-90a02ffc558a', 'capture.settled', 'slow-refunds', 8, '{"id": "01a2a1a1-6480-77e5-affd-581a4daa9114", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4", "authorizationId": "slow-refunds"}', '2026-12-23 06:40:41.299848+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-6f58-72d9-bbc1-95a5a59995bb', 'capture.settled', 'unpaid', 4, '{"id": "01a2a1a1-65a4-7629-bf2e-215a785e5206", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-ae8ba53325ec", "authorizationId": "unpaid"}', '2026-12-23 06:40:41.299848+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-676b-7743-96b4-00379b77e294', 'authorization.held', 'stripe', 1, '{"id": "stripe", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:stripe:USD", "captured": "0.00", "currency": "USD", "customer": "stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:39.245465Z", "expiresAt": "2026-12-27T06:40:39.000000Z", "journalId": "01a2a1a1-676a-718f-b6e1-45662408def4", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_fb373b38_f5b2"}', '2026-12-23 06:40:39.274964+00', 'fixture', '127.0.0.1', 'node', '0ef7c392-4ead-4f15-9f53-68bb5b665e96', 'authorization:stripe'),
	('01a2a1a1-6796-73fb-a8af-9d6000fa6984', 'authorization.captured', 'stripe', 2, '{"id": "stripe", "fees": "3.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:stripe:USD", "captured": "100.00", "currency": "USD", "customer": "stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-6795-778e-b7e9-e6499ab745ad", "createdAt": "2026-12-23T06:40:39.245465Z", "expiresAt": "2026-12-27T06:40:39.000000Z", "journalId": "01a2a1a1-6795-778e-b7e9-e86b0fbfe659", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_fb373b38_f5b2"}', '2026-12-23 06:40:39.318606+00', 'fixture', '127.0.0.1', 'node', '1492e8db-b683-402b-9f5a-f9b8c6c8d0a9', 'authorization:stripe'),
	('01a2a1a1-67be-74d8-92cc-cb432985e9bf', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-67bc-76ed-932f-fc0b42a21829", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:stripe:USD", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:39.354273Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:39.354273Z", "resolution": null, "combinedScore": 8, "authorizationId": "stripe"}', '2026-12-23 06:40:39.354273+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-67d0-779d-82cd-67a1d1541aa2', 'refund.succeeded', 'stripe', 3, '{"id": "01a2a1a1-67bd-7722-99a8-5c7c18e7b2ce", "amount": "8.20", "reason": null, "splits": [{"amount": "8.20", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-23T06:40:39.372716Z", "journalId": "01a2a1a1-67cf-719c-9691-6c68ff60f5d8", "settlement": {"fee": "0.00", "net": "-8.20", "gross": "-8.20", "currency": "USD", "transactionId": "txn_2b1c0b25_2730"}, "authorizationId": "stripe", "processorReference": "re_8e94536a_cd55"}', '2026-12-23 06:40:39.375728+00', 'fixture', '127.0.0.1', 'node', '67b9ec62-8492-470a-b4e1-6a53934e8d91', 'refund:stripe:071526af-dea3-4cf7-8ba5-ae1dc87d962f'),
	('01a2a1a1-682f-75bf-a6b9-d2de3ce73fae', 'dispute.updated', 'stripe', 4, '{"id": "dp_56f44b28_a1a5", "amount": "30.00", "reason": "fraudulent", "status": "needs_response", "currency": "USD", "createdAt": "2026-12-23T06:40:39.466940Z", "movements": [{"id": "txn_cb514243_6079", "fee": "15.00", "amount": "-30.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "stripe", "processorReference": "dp_56f44b28_a1a5"}', '2026-12-23 06:40:39.471364+00', 'stripe webhook', NULL, NULL, 'evt_d9fc5895_3b04-798d76b61b1b', 'webhook:stripe:evt_d9fc5895_3b04-798d76b61b1b'),
	('01a2a1a1-6835-7531-95fa-995d45a24f33', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-6835-7531-95fa-995d45a24f33", "kind": "dispute_opened", "account": null, "message": "Authorization stripe: 30.00 USD is disputed (dp_56f44b28_a1a5).", "subject": "stripe dp_56f44b28_a1a5", "authorizationId": "stripe"}', '2026-12-23 06:40:39.478228+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-68b5-7088-9ebd-7404ca4649be', 'authorization.held', 'stripe:pi_a1', 1, '{"id": "stripe:pi_a1", "fees": "0.00", "held": "1234.50", "status": "held", "account": "customer:guest:USD", "captured": "0.00", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:39.603556Z", "expiresAt": "2026-12-30T06:40:39.603556Z", "journalId": "01a2a1a1-68b4-7538-a337-377730d358e4", "processor": "stripe", "reference": null, "requested": "1234.50", "authorized": "1234.50", "description": null, "declineReason": null, "processorReference": "pi_a1"}', '2026-12-23 06:40:39.604834+00', 'stripe webhook', NULL, NULL, 'evt_18c25709_71a9-f4b58e83947e', 'webhook:stripe:evt_18c25709_71a9-f4b58e83947e'),
	('01a2a1a1-68b5-7088-9ebd-780e02fb349c', 'authorization.captured', 'stripe:pi_a1', 2, '{"id": "stripe:pi_a1", "fees": "37.04", "held": "0.00", "final": true, "amount": "1234.50", "status": "captured", "account": "customer:guest:USD", "captured": "1234.50", "currency": "USD", "customer": null, "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-68b4-7538-a337-3aa007f8a315", "createdAt": "2026-12-23T06:40:39.603556Z", "expiresAt": "2026-12-30T06:40:39.603556Z", "journalId": "01a2a1a1-68b4-7538-a337-3c6828350d1d", "processor": "stripe", "reference": null, "requested": "1234.50", "authorized": "1234.50", "description": null, "declineReason": null, "processorReference": "pi_a1"}', '2026-12-23 06:40:39.604834+00', 'stripe webhook', NULL, NULL, 'evt_18c25709_71a9-f4b58e83947e', 'webhook:stripe:evt_18c25709_71a9-f4b58e83947e'),
	('01a2a1a1-6948-745b-a5ff-6f6221ee994e', 'payout.paid', NULL, NULL, '{"amount": "50.00", "currency": "USD", "processor": "stripe", "reference": "po_a"}', '2026-12-23 06:40:39.751712+00', 'stripe webhook', NULL, NULL, 'evt_06be3ef6_b864-3bb5b1be3cd1', 'webhook:stripe:evt_06be3ef6_b864-3bb5b1be3cd1'),
	('01a2a1a1-6a57-73e8-8792-6c54201c5502', 'authorization.held', 'open-stripe', 1, '{"id": "open-stripe", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:open-stripe:USD", "captured": "0.00", "currency": "USD", "customer": "open-stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:40.010285Z", "expiresAt": "2026-12-27T06:40:40.000000Z", "journalId": "01a2a1a1-6a56-74af-8163-cfee8bae3e46", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_ce280fad_e5b4"}', '2026-12-23 06:40:40.022971+00', 'fixture', '127.0.0.1', 'node', 'f2d57e9d-af38-420f-96a2-4eca2b32fc02', 'authorization:open-stripe'),
	('01a2a1a1-6a81-7785-b432-a6b9fb25ff47', 'authorization.held', 'adyen-1', 1, '{"id": "adyen-1", "fees": "0.00", "held": "1234.50", "status": "held", "account": "customer:adyen-1:EUR", "captured": "0.00", "currency": "EUR", "customer": "adyen-1", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:40.063950Z", "expiresAt": "2026-12-30T06:40:40.063950Z", "journalId": "01a2a1a1-6a80-717a-8251-5d2d5237f97d", "processor": "adyen", "reference": null, "requested": "1234.50", "authorized": "1234.50", "description": null, "declineReason": null, "processorReference": "PSP00000000000A1"}', '2026-12-23 06:40:40.065654+00', 'fixture', '127.0.0.1', 'node', 'b3c1a1a6-93ed-4ec6-977d-ebf4ebc9b76c', 'authorization:adyen-1'),
	('01a2a1a1-6a9d-778b-ab9c-f1b780ee2177', 'authorization.captured', 'adyen-1', 2, '{"id": "adyen-1", "fees": "0.00", "held": "0.00", "final": true, "amount": "1234.50", "status": "captured", "account": "customer:adyen-1:EUR", "captured": "1234.50", "currency": "EUR", "customer": "adyen-1", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-6a9c-72f5-8169-4ae30bb696fc", "createdAt": "2026-12-23T06:40:40.063950Z", "expiresAt": "2026-12-30T06:40:40.063950Z", "journalId": "01a2a1a1-6a9c-72f5-8169-4c9e10169596", "processor": "adyen", "reference": null, "requested": "1234.50", "authorized": "1234.50", "description": null, "declineReason": null, "processorReference": "PSP00000000000A1"}', '2026-12-23 06:40:40.093291+00', 'fixture', '127.0.0.1', 'node', 'a2016799-2509-4cc1-b894-a5767b5898ac', 'authorization:adyen-1'),
	('01a2a1a1-6ac0-7679-a76c-b9fcb32253c5', 'authorization.held', 'adyen-2', 1, '{"id": "adyen-2", "fees": "0.00", "held": "19.99", "status": "held", "account": "customer:adyen-2:EUR", "captured": "0.00", "currency": "EUR", "customer": "adyen-2", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:40.127170Z", "expiresAt": "2026-12-30T06:40:40.127170Z", "journalId": "01a2a1a1-6ac0-7679-a76c-adf3129d7f05", "processor": "adyen", "reference": null, "requested": "19.99", "authorized": "19.99", "description": null, "declineReason": null, "processorReference": "PSP00000000000A2"}', '2026-12-23 06:40:40.128608+00', 'fixture', '127.0.0.1', 'node', '8408678d-746b-4b79-aa8e-5aded9dd9b5b', 'authorization:adyen-2'),
	('01a2a1a1-6adf-771f-a7cb-00cef0fc4973', 'authorization.captured', 'adyen-2', 2, '{"id": "adyen-2", "fees": "0.00", "held": "0.00", "final": true, "amount": "19.99", "status": "captured", "account": "customer:adyen-2:EUR", "captured": "19.99", "currency": "EUR", "customer": "adyen-2", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-6ade-770c-ab3c-a2c85058a72e", "createdAt": "2026-12-23T06:40:40.127170Z", "expiresAt": "2026-12-30T06:40:40.127170Z", "journalId": "01a2a1a1-6ade-770c-ab3c-a50334874498", "processor": "adyen", "reference": null, "requested": "19.99", "authorized": "19.99", "description": null, "declineReason": null, "processorReference": "PSP00000000000A2"}', '2026-12-23 06:40:40.159263+00', 'fixture', '127.0.0.1', 'node', '68c46ea9-962e-4df2-b604-704e61b73028', 'authorization:adyen-2'),
	('01a2a1a1-6b01-77be-89b6-565e40d928b9', 'refund.succeeded', 'adyen-2', 3, '{"id": "01a2a1a1-6b00-76db-b6ff-33a43d72f5a0", "amount": "8.20", "reason": null, "splits": [{"amount": "8.20", "account": "revenue:refunds:EUR"}], "status": "succeeded", "settled": false, "currency": "EUR", "createdAt": "2026-12-23T06:40:40.189651Z", "journalId": "01a2a1a1-6b00-76db-b6ff-3487ce1c3942", "settlement": {"fee": "0.00", "net": "-8.20", "gross": "-8.20", "currency": "EUR", "transactionId": null}, "authorizationId": "adyen-2", "processorReference": "MOD00000000000R2"}', '2026-12-23 06:40:40.192795+00', 'fixture', '127.0.0.1', 'node', '02285895-ed22-4451-901f-b20e9cabff05', 'refund:adyen-2:3db5d8cd-04d8-4732-aca0-52d0c8667892'),
	('01a2a1a1-6b04-76af-9876-72519a641e18', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-6b00-76db-b6ff-2dea39b0aa6e", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:adyen-2:EUR", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:40.189651Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:40.189651Z", "resolution": null, "combinedScore": 8, "authorizationId": "adyen-2"}', '2026-12-23 06:40:40.189651+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b21-7668-b517-7ab759b400c9', 'authorization.held', 'adyen-3', 1, '{"id": "adyen-3", "fees": "0", "held": "1500", "status": "held", "account": "customer:adyen-3:JPY", "captured": "0", "currency": "JPY", "customer": "adyen-3", "disputed": "0", "metadata": {}, "refunded": "0", "released": "0", "createdAt": "2026-12-23T06:40:40.223363Z", "expiresAt": "2026-12-30T06:40:40.223363Z", "journalId": "01a2a1a1-6b20-76ac-a9c8-5ead89914db1", "processor": "adyen", "reference": null, "requested": "1500", "authorized": "1500", "description": null, "declineReason": null, "processorReference": "PSP00000000000A3"}', '2026-12-23 06:40:40.224786+00', 'fixture', '127.0.0.1', 'node', 'c26c8671-bea0-418f-80f6-d529ce564bcc', 'authorization:adyen-3'),
	('01a2a1a1-6b8f-72aa-9834-cfa0014c3191', 'settlement.restated', 'adyen-1', 3, '{"fee": "8.20", "gross": "1234.50", "currency": "EUR", "captureId": "01a2a1a1-6a9c-72f5-8169-4ae30bb696fc", "journalId": "01a2a1a1-6b8c-755f-87c5-f90ca7ed52d9"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-d23aa4bad89c', 'capture.settled', 'adyen-1', 4, '{"id": "01a2a1a1-6a9c-72f5-8169-4ae30bb696fc", "batch": "ExampleShop 12", "lineId": "01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1", "authorizationId": "adyen-1"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-d7f0c59aa430', 'settlement.restated', 'adyen-2', 4, '{"fee": "0.20", "gross": "19.99", "currency": "EUR", "captureId": "01a2a1a1-6ade-770c-ab3c-a2c85058a72e", "journalId": "01a2a1a1-6b8d-77fa-930e-18418acb2049"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-d896b9e7999a', 'capture.settled', 'adyen-2', 5, '{"id": "01a2a1a1-6ade-770c-ab3c-a2c85058a72e", "batch": "ExampleShop 12", "lineId": "01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8", "authorizationId": "adyen-2"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-df7000400f42', 'authorization.captured', 'adyen-3', 2, '{"id": "adyen-3", "fees": "0", "held": "0", "final": true, "amount": "1500", "status": "captured", "account": "customer:adyen-3:JPY", "captured": "1500", "currency": "JPY", "customer": "adyen-3", "disputed": "0", "metadata": {}, "refunded": "0", "released": "0", "captureId": "01a2a1a1-6b8d-77fa-930e-1cb5b2855948", "createdAt": "2026-12-23T06:40:40.223363Z", "expiresAt": "2026-12-30T06:40:40.223363Z", "journalId": "01a2a1a1-6b8d-77fa-930e-20784705d16b", "processor": "adyen", "reference": null, "requested": "1500", "authorized": "1500", "description": null, "declineReason": null, "processorReference": "PSP00000000000A3"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-e0c60035bfc7', 'capture.settled', 'adyen-3', 3, '{"id": "01a2a1a1-6b8d-77fa-930e-1cb5b2855948", "batch": "ExampleShop 12", "lineId": "01a2a1a1-6b5c-755c-bb4e-836436e87638", "authorizationId": "adyen-3"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8f-72aa-9834-e578108d8796', 'payout.paid', NULL, NULL, '{"amount": "1246.54", "currency": "EUR", "processor": "adyen", "reference": "TX1200000000XT"}', '2026-12-23 06:40:40.334944+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6ba7-710b-afa2-c4fca268cc93', 'refund.settled', 'adyen-2', 6, '{"id": "01a2a1a1-6b00-76db-b6ff-33a43d72f5a0", "batch": "ExampleShop 12", "lineId": "01a2a1a1-6b5c-755c-bb4e-877dae140664", "authorizationId": "adyen-2"}', '2026-12-23 06:40:40.351499+00', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6bbd-71cd-81f5-dd04a9839f63', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-6b52-75da-9e80-ebda3a62ca0b", "lines": 6, "booked": 2, "matched": 4, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-23 06:40:40.38252+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6c20-7329-8c68-e123a2e4fee9', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-6c20-7329-8c68-e123a2e4fee9", "kind": "open_exceptions", "account": null, "message": "stripe has 5 open exceptions. See /v1/exceptions?status=open.", "subject": "stripe 01a2a1a1-6c05-718f-ae0b-d03dff626999", "authorizationId": null}', '2026-12-23 06:40:40.481489+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6c22-755a-826d-71c191f69a24', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d", "lines": 5, "booked": 0, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 5}', '2026-12-23 06:40:40.483259+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f4a-737b-8c93-85d24ab85b94', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-6f08-705c-8e25-84a820e11930", "lines": 0, "booked": 0, "matched": 0, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-23 06:40:41.291893+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f58-72d9-bbc1-9b57bfb24bdb', 'capture.settled', 'open-in-part', 3, '{"id": "01a2a1a1-672b-7096-b91e-3f3c8de8253d", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-b65af4e365e5", "authorizationId": "open-in-part"}', '2026-12-23 06:40:41.299848+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-6f66-763f-a7f8-3181e64ec01d', 'refund.settled', 'split', 9, '{"id": "01a2a1a1-5cba-75cb-864d-d552042c2f66", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-8e3e37aadac8", "authorizationId": "split"}', '2026-12-23 06:40:41.311355+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-6f66-763f-a7f8-34e70f5846f9', 'refund.settled', 'slow-refunds', 9, '{"id": "01a2a1a1-64ec-738d-b185-416bc09af3ef", "batch": null, "lineId": "01a2a1a1-6f18-72d3-9aad-a56ad220b2a2", "authorizationId": "slow-refunds"}', '2026-12-23 06:40:41.311355+00', NULL, NULL, NULL, NULL, 'reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83'),
	('01a2a1a1-6ff5-7135-9a5b-9a520bb77040', 'authorization.held', 'acquirer-1', 1, '{"id": "acquirer-1", "fees": "0.00", "held": "80.00", "status": "held", "account": "customer:acquirer-1:EUR", "captured": "0.00", "currency": "EUR", "customer": "acquirer-1", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:41.458721Z", "expiresAt": "2026-12-30T06:40:41.458721Z", "journalId": "01a2a1a1-6ff4-73bc-8f3f-371d57f9714f", "processor": "acquirer", "reference": null, "requested": "80.00", "authorized": "80.00", "description": null, "declineReason": null, "processorReference": "acq-1"}', '2026-12-23 06:40:41.461063+00', 'fixture', '127.0.0.1', 'node', '8680fe22-19a8-4982-b9b1-89a5b5af9586', 'authorization:acquirer-1'),
	('01a2a1a1-701e-7514-9b2b-81b0fad1dca5', 'authorization.captured', 'acquirer-1', 2, '{"id": "acquirer-1", "fees": "1.37", "held": "0.00", "final": true, "amount": "80.00", "status": "captured", "account": "customer:acquirer-1:EUR", "captured": "80.00", "currency": "EUR", "customer": "acquirer-1", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-701d-7329-a1e4-8f814b5f274c", "createdAt": "2026-12-23T06:40:41.458721Z", "expiresAt": "2026-12-30T06:40:41.458721Z", "journalId": "01a2a1a1-701d-7329-a1e4-92c4eac3685e", "processor": "acquirer", "reference": null, "requested": "80.00", "authorized": "80.00", "description": null, "declineReason": null, "processorReference": "acq-1"}', '2026-12-23 06:40:41.501931+00', 'fixture', '127.0.0.1', 'node', 'ab30c60e-912c-4623-b492-a888e7a97c88', 'authorization:acquirer-1'),
	('01a2a1a1-7048-7118-9bda-585b02680508', 'authorization.held', 'acquirer-2', 1, '{"id": "acquirer-2", "fees": "0.00", "held": "50.00", "status": "held", "account": "customer:acquirer-2:EUR", "captured": "0.00", "currency": "EUR", "customer": "acquirer-2", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:41.542194Z", "expiresAt": "2026-12-30T06:40:41.542194Z", "journalId": "01a2a1a1-7047-77c8-b6dc-2db39ae7462a", "processor": "acquirer", "reference": null, "requested": "50.00", "authorized": "50.00", "description": null, "declineReason": null, "processorReference": "acq-2"}', '2026-12-23 06:40:41.544175+00', 'fixture', '127.0.0.1', 'node', '6f925e7f-ff87-4b61-bab3-05c2838b3b0e', 'authorization:acquirer-2'),
	('01a2a1a1-7073-7499-a891-21dc50a8f5d4', 'authorization.captured', 'acquirer-2', 2, '{"id": "acquirer-2", "fees": "0.95", "held": "0.00", "final": true, "amount": "50.00", "status": "captured", "account": "customer:acquirer-2:EUR", "captured": "50.00", "currency": "EUR", "customer": "acquirer-2", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-7071-75dc-8885-505873818ba1", "createdAt": "2026-12-23T06:40:41.542194Z", "expiresAt": "2026-12-30T06:40:41.542194Z", "journalId": "01a2a1a1-7071-75dc-8885-55da4bbf3c6a", "processor": "acquirer", "reference": null, "requested": "50.00", "authorized": "50.00", "description": null, "declineReason": null, "processorReference": "acq-2"}', '2026-12-23 06:40:41.585964+00', 'fixture', '127.0.0.1', 'node', '0cbea31c-d1e7-427d-a35c-7d4d6a77d73e', 'authorization:acquirer-2'),
	('01a2a1a1-709b-72d2-afcc-bb4d48e88ac5', 'authorization.held', 'acquirer-3', 1, '{"id": "acquirer-3", "fees": "0.00", "held": "33.00", "status": "held", "account": "customer:acquirer-3:EUR", "captured": "0.00", "currency": "EUR", "customer": "acquirer-3", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:41.625437Z", "expiresAt": "2026-12-30T06:40:41.625437Z", "journalId": "01a2a1a1-709a-712b-bb8c-9c5c2536f7d0", "processor": "acquirer", "reference": null, "requested": "33.00", "authorized": "33.00", "description": null, "declineReason": null, "processorReference": "acq-3"}', '2026-12-23 06:40:41.627044+00', 'fixture', '127.0.0.1', 'node', '7f8f6218-046e-4152-9b39-1ee8f946b9bf', 'authorization:acquirer-3'),
	('01a2a1a1-70be-73c9-b6ee-b279ed5b430d', 'authorization.captured', 'acquirer-3', 2, '{"id": "acquirer-3", "fees": "0.71", "held": "0.00", "final": true, "amount": "33.00", "status": "captured", "account": "customer:acquirer-3:EUR", "captured": "33.00", "currency": "EUR", "customer": "acquirer-3", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-70bd-7166-a5df-e02e27c05f5e", "createdAt": "2026-12-23T06:40:41.625437Z", "expiresAt": "2026-12-30T06:40:41.625437Z", "journalId": "01a2a1a1-70bd-7166-a5df-e66a19d9070b", "processor": "acquirer", "reference": null, "requested": "33.00", "authorized": "33.00", "description": null, "declineReason": null, "processorReference": "acq-3"}', '2026-12-23 06:40:41.662187+00', 'fixture', '127.0.0.1', 'node', 'f5f12bbc-e8c3-4e52-9aa5-c3fdc2f18227', 'authorization:acquirer-3'),
	('01a2a1a1-70e8-7192-af25-6a7256b1778e', 'authorization.held', 'acquirer-unreported', 1, '{"id": "acquirer-unreported", "fees": "0.00", "held": "60.00", "status": "held", "account": "customer:acquirer-unreported:EUR", "captured": "0.00", "currency": "EUR", "customer": "acquirer-unreported", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:41.702497Z", "expiresAt": "2026-12-30T06:40:41.702497Z", "journalId": "01a2a1a1-70e7-73e9-b4d7-1aef05b8f0e1", "processor": "acquirer", "reference": null, "requested": "60.00", "authorized": "60.00", "description": null, "declineReason": null, "processorReference": "acq-unreported"}', '2026-12-23 06:40:41.704422+00', 'fixture', '127.0.0.1', 'node', '021d3d45-925f-47aa-bd0b-1ac47918bc53', 'authorization:acquirer-unreported'),
	('01a2a1a1-710c-771a-add8-de2b618b7cf8', 'authorization.captured', 'acquirer-unreported', 2, '{"id": "acquirer-unreported", "fees": "1.09", "held": "0.00", "final": true, "amount": "60.00", "status": "captured", "account": "customer:acquirer-unreported:EUR", "captured": "60.00", "currency": "EUR", "customer": "acquirer-unreported", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-710b-704f-86b7-065c24dec339", "createdAt": "2026-12-23T06:40:41.702497Z", "expiresAt": "2026-12-30T06:40:41.702497Z", "journalId": "01a2a1a1-710c-771a-add8-c58be7836ffc", "processor": "acquirer", "reference": null, "requested": "60.00", "authorized": "60.00", "description": null, "declineReason": null, "processorReference": "acq-unreported"}', '2026-12-23 06:40:41.740625+00', 'fixture', '127.0.0.1', 'node', 'bdbe53d3-e689-4ac4-b59e-73bf36f0b89b', 'authorization:acquirer-unreported'),
	('01a2a1a1-6f7f-71e6-914e-3934bcc6b462', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-6f19-7569-86cc-50be61c52c0b", "lines": 0, "booked": 0, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-23 06:40:41.343603+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f83-7089-9d6a-31c005b99c2b', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-6f06-775b-952b-c423851edae2", "lines": 12, "booked": 0, "matched": 12, "pending": 0, "processor": "sandbox", "exceptions": 0}', '2026-12-23 06:40:41.347985+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9dcf-7387-969f-0ee4e053ff2e', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9d58-7768-8d4d-d747c19dd869", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:23.090342+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8df3-7374-91d3-7743010c90e6', 'settlement.restated', 'acquirer-1', 3, '{"fee": "1.50", "gross": "80.00", "currency": "EUR", "captureId": "01a2a1a1-701d-7329-a1e4-8f814b5f274c", "journalId": "01a2a1a1-8ded-717e-aa29-f94ac081bb96"}', '2026-12-23 06:40:49.137861+00', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8df3-7374-91d3-7be5ff134dec', 'capture.settled', 'acquirer-1', 4, '{"id": "01a2a1a1-701d-7329-a1e4-8f814b5f274c", "batch": null, "lineId": "01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6", "authorizationId": "acquirer-1"}', '2026-12-23 06:40:49.137861+00', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8df4-716b-b93b-e55baefe8150', 'settlement.restated', 'acquirer-2', 3, '{"fee": "0.90", "gross": "50.00", "currency": "EUR", "captureId": "01a2a1a1-7071-75dc-8885-505873818ba1", "journalId": "01a2a1a1-8dee-736c-8752-6f6e8f540ac0"}', '2026-12-23 06:40:49.137861+00', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8df4-716b-b93b-e8559c6dff3d', 'capture.settled', 'acquirer-2', 4, '{"id": "01a2a1a1-7071-75dc-8885-505873818ba1", "batch": null, "lineId": "01a2a1a1-8d90-75da-a1fa-a13327474245", "authorizationId": "acquirer-2"}', '2026-12-23 06:40:49.137861+00', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8df5-72b9-a547-e4d7675a14ba', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "EUR", "processor": "acquirer", "reference": "01a2a1a1-8d92-749c-a5e3-d0f7339717c6"}', '2026-12-23 06:40:49.137861+00', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8e2f-72d8-8e4b-0a6f16a414be', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-8e2f-72d8-8e4b-0a6f16a414be", "kind": "open_exceptions", "account": null, "message": "acquirer has 8 open exceptions. See /v1/exceptions?status=open.", "subject": "acquirer 01a2a1a1-8e27-7597-96ea-144eecb4b488", "authorizationId": null}', '2026-12-23 06:40:49.200696+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8e32-7128-a4fb-b5019f9fdcb5', 'reconciliation.completed', NULL, NULL, '{"id": "01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4", "lines": 10, "booked": 3, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 8}', '2026-12-23 06:40:49.202736+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-ab68-741c-bc09-3999e5d83054', 'exception.resolved', NULL, NULL, '{"at": "2026-12-23T06:40:56.658570Z", "id": "01a2a1a1-8dee-736c-8752-8111cc59f6ea", "kind": "missing_in_ledger", "note": null, "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "10606d95-98c8-4e8f-b18e-f9bda32605f3", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0"}, "action": "match", "status": "resolved", "journalId": "01a2a1a1-ab62-7674-bdd0-08c696aa95d3", "processor": "acquirer"}', '2026-12-23 06:40:56.677971+00', 'fixture', '127.0.0.1', 'node', '10606d95-98c8-4e8f-b18e-f9bda32605f3', 'exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0'),
	('01a2a1a1-ab68-741c-bc09-3f906ec4c862', 'settlement.restated', 'acquirer-3', 3, '{"fee": "0.60", "gross": "33.00", "currency": "EUR", "captureId": "01a2a1a1-70bd-7166-a5df-e02e27c05f5e", "journalId": "01a2a1a1-ab61-76b7-94c1-a38cdbf5ad93"}', '2026-12-23 06:40:56.677971+00', 'fixture', '127.0.0.1', 'node', '10606d95-98c8-4e8f-b18e-f9bda32605f3', 'exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0'),
	('01a2a1a1-ab68-741c-bc09-43ae5394a3b1', 'capture.settled', 'acquirer-3', 4, '{"id": "01a2a1a1-70bd-7166-a5df-e02e27c05f5e", "batch": null, "lineId": "01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d", "authorizationId": "acquirer-3"}', '2026-12-23 06:40:56.677971+00', 'fixture', '127.0.0.1', 'node', '10606d95-98c8-4e8f-b18e-f9bda32605f3', 'exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0'),
	('01a2a1a1-abd7-7459-bfbd-9a6608ca5b75', 'exception.resolved', NULL, NULL, '{"at": "2026-12-23T06:40:56.789936Z", "id": "01a2a1a1-8dee-736c-8752-8ac87d99a05f", "kind": "missing_in_ledger", "note": "Not ours", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "76c4f1fc-012a-46fa-a858-e8f3067b716b", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8ac87d99a05f:39dbe787-9a90-44f5-aba3-40756d25b6f0"}, "action": "book", "status": "resolved", "journalId": "01a2a1a1-abd6-753b-80a4-a75ba3266fb3", "processor": "acquirer"}', '2026-12-23 06:40:56.791375+00', 'fixture', '127.0.0.1', 'node', '76c4f1fc-012a-46fa-a858-e8f3067b716b', 'exception:01a2a1a1-8dee-736c-8752-8ac87d99a05f:39dbe787-9a90-44f5-aba3-40756d25b6f0'),
	('01a2a1a1-ac18-716d-a65f-871cffec3938', 'exception.resolved', NULL, NULL, '{"at": "2026-12-23T06:40:56.856081Z", "id": "01a2a1a1-8e06-7732-be3b-943b5708f6ec", "kind": "duplicate", "note": "Asked the acquirer", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "ed6da419-61fa-441c-adaf-2b200626551e", "userAgent": "node", "workflowId": "exception:01a2a1a1-8e06-7732-be3b-943b5708f6ec:f3a6be06-3c93-4056-b4d7-70a143879637"}, "action": "dismiss", "status": "dismissed", "journalId": null, "processor": "acquirer"}', '2026-12-23 06:40:56.856081+00', 'fixture', '127.0.0.1', 'node', 'ed6da419-61fa-441c-adaf-2b200626551e', 'exception:01a2a1a1-8e06-7732-be3b-943b5708f6ec:f3a6be06-3c93-4056-b4d7-70a143879637'),
	('01a2a1a1-ac73-7232-aa75-886451a11ce7', 'authorization.held', 'acquirer-early', 1, '{"id": "acquirer-early", "fees": "0.00", "held": "12.00", "status": "held", "account": "customer:acquirer-early:EUR", "captured": "0.00", "currency": "EUR", "customer": "acquirer-early", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:56.941854Z", "expiresAt": "2026-12-30T06:40:56.941854Z", "journalId": "01a2a1a1-ac72-77ec-9b9b-eb82b1e75154", "processor": "acquirer", "reference": null, "requested": "12.00", "authorized": "12.00", "description": null, "declineReason": null, "processorReference": "acq-early"}', '2026-12-23 06:40:56.947259+00', 'fixture', '127.0.0.1', 'node', '63cc2b51-2f3a-4217-973c-a7f6e6301f45', 'authorization:acquirer-early'),
	('01a2a1a1-ac99-72da-88de-50c59b6b6324', 'authorization.captured', 'acquirer-early', 2, '{"id": "acquirer-early", "fees": "0.42", "held": "0.00", "final": true, "amount": "12.00", "status": "captured", "account": "customer:acquirer-early:EUR", "captured": "12.00", "currency": "EUR", "customer": "acquirer-early", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-ac97-7197-8b89-ad4d242bfe4e", "createdAt": "2026-12-23T06:40:56.941854Z", "expiresAt": "2026-12-30T06:40:56.941854Z", "journalId": "01a2a1a1-ac97-7197-8b89-b3943b6bf576", "processor": "acquirer", "reference": null, "requested": "12.00", "authorized": "12.00", "description": null, "declineReason": null, "processorReference": "acq-early"}', '2026-12-23 06:40:56.984362+00', 'fixture', '127.0.0.1', 'node', '6217332f-7b92-4108-888e-958cd8e95d6f', 'authorization:acquirer-early'),
	('01a2a1a1-acca-774c-a0d7-4227237184d5', 'exception.resolved', NULL, NULL, '{"at": "2026-12-23T06:40:57.030471Z", "id": "01a2a1a1-8dee-736c-8752-79fbf0c284b5", "kind": "missing_in_ledger", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "status": "resolved", "journalId": "01a2a1a1-acc9-7092-95f2-f6401a479bfa", "processor": "acquirer"}', '2026-12-23 06:40:57.033525+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-acca-774c-a0d7-45fc955a3512', 'settlement.restated', 'acquirer-early', 3, '{"fee": "0.20", "gross": "12.00", "currency": "EUR", "captureId": "01a2a1a1-ac97-7197-8b89-ad4d242bfe4e", "journalId": "01a2a1a1-acc9-7092-95f2-f26c257c965d"}', '2026-12-23 06:40:57.033525+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-acca-774c-a0d7-49b5e6686412', 'capture.settled', 'acquirer-early', 4, '{"id": "01a2a1a1-ac97-7197-8b89-ad4d242bfe4e", "batch": null, "lineId": "01a2a1a1-8d90-75da-a1fa-a6900cc2255f", "authorizationId": "acquirer-early"}', '2026-12-23 06:40:57.033525+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-acd5-72d8-a90f-df6406af5088', 'exception.resolved', NULL, NULL, '{"at": "2026-12-23T06:40:57.044460Z", "id": "01a2a1a1-8e27-7597-96ea-0c7024d24ddd", "kind": "missing_at_processor", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "status": "resolved", "journalId": "01a2a1a1-acd4-7243-ab6b-672d6493417e", "processor": "acquirer"}', '2026-12-23 06:40:57.045338+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-b1d0-7226-8b43-3afc64bdd44c', 'authorization.declined', 'burst-1', 1, '{"id": "burst-1", "fees": "0.00", "held": "0.00", "status": "declined", "account": "customer:mallory:USD", "captured": "0.00", "currency": "USD", "customer": "mallory", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:58.313041Z", "expiresAt": "2026-12-30T06:40:58.313041Z", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "0.00", "description": null, "declineReason": "card_declined", "processorReference": null}', '2026-12-23 06:40:58.31761+00', 'fixture', '127.0.0.1', 'node', 'b9cbffb1-54f0-4048-80d3-8654872fbc9b', 'authorization:burst-1'),
	('01a2a1a1-b20d-77e6-beb2-ea06520804e7', 'authorization.declined', 'burst-2', 1, '{"id": "burst-2", "fees": "0.00", "held": "0.00", "status": "declined", "account": "customer:mallory:USD", "captured": "0.00", "currency": "USD", "customer": "mallory", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:58.376220Z", "expiresAt": "2026-12-30T06:40:58.376220Z", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "0.00", "description": null, "declineReason": "card_declined", "processorReference": null}', '2026-12-23 06:40:58.380765+00', 'fixture', '127.0.0.1', 'node', '6dcc831a-41b0-45d5-82d3-f1b7c8389b0c', 'authorization:burst-2'),
	('01a2a1a1-b23a-735d-82ed-c6d29ed124ed', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-b237-7705-a3f2-ab1668627902", "kind": "velocity", "count": 1, "score": 80, "status": "open", "account": "customer:mallory:USD", "flagged": true, "evidence": "3 payments in a minute, where more than 2 is high.", "severity": "high", "createdAt": "2026-12-23T06:40:58.421878Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:58.421878Z", "resolution": null, "combinedScore": 56, "authorizationId": "burst-3"}', '2026-12-23 06:40:58.421878+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-b23e-748b-96b5-c5677ceb4a9f', 'authorization.declined', 'burst-3', 1, '{"id": "burst-3", "fees": "0.00", "held": "0.00", "status": "declined", "account": "customer:mallory:USD", "captured": "0.00", "currency": "USD", "customer": "mallory", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:58.421878Z", "expiresAt": "2026-12-30T06:40:58.421878Z", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "0.00", "description": null, "declineReason": "card_declined", "processorReference": null}', '2026-12-23 06:40:58.429778+00', 'fixture', '127.0.0.1', 'node', '9e1d9b08-c838-4fb6-993f-ff8a855a45c9', 'authorization:burst-3'),
	('01a2a1a1-b26d-76f2-8396-80d252c84692', 'anomaly.escalated', NULL, NULL, '{"id": "01a2a1a1-b237-7705-a3f2-ab1668627902", "kind": "velocity", "count": 1, "score": 93, "status": "open", "account": "customer:mallory:USD", "flagged": true, "evidence": "4 payments in a minute, where more than 3 is critical.", "severity": "critical", "createdAt": "2026-12-23T06:40:58.472487Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:58.472487Z", "resolution": null, "combinedScore": 93, "authorizationId": "burst-4"}', '2026-12-23 06:40:58.472487+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-b26e-730b-9a46-0d555c971c60', 'alert.raised', NULL, NULL, '{"id": "01a2a1a1-b26e-730b-9a46-0d555c971c60", "kind": "critical_anomaly", "account": "customer:mallory:USD", "message": "customer:mallory:USD: 4 payments in a minute, where more than 3 is critical.", "subject": "01a2a1a1-b237-7705-a3f2-ab1668627902", "authorizationId": "burst-4"}', '2026-12-23 06:40:58.479338+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-b273-74b4-9c91-97795cac023b', 'authorization.declined', 'burst-4', 1, '{"id": "burst-4", "fees": "0.00", "held": "0.00", "status": "declined", "account": "customer:mallory:USD", "captured": "0.00", "currency": "USD", "customer": "mallory", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:40:58.472487Z", "expiresAt": "2026-12-30T06:40:58.472487Z", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "0.00", "description": null, "declineReason": "card_declined", "processorReference": null}', '2026-12-23 06:40:58.482415+00', 'fixture', '127.0.0.1', 'node', '855513a7-8b12-4a4d-be98-3826cdc784a1', 'authorization:burst-4'),
	('01a2a1a1-d5eb-7776-9e05-6b133dadb842', 'authorization.held', 'intent-capture', 1, '{"id": "intent-capture", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:intent-capture:USD", "captured": "0.00", "currency": "USD", "customer": "intent-capture", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:04.047191Z", "expiresAt": "2026-12-30T06:41:04.047191Z", "journalId": "01a2a1a1-d5ea-722c-b446-95ae31c8985d", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_ffc7cd3c6e5486bd92cb"}', '2026-12-23 06:41:07.563211+00', 'fixture', '127.0.0.1', 'node', 'c107b551-ae46-4cd6-a1c1-b557f7078da4', 'authorization:intent-capture'),
	('01a2a1a1-d602-715f-9827-9b3abf660063', 'authorization.held', 'intent-increment', 1, '{"id": "intent-increment", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:intent-increment:USD", "captured": "0.00", "currency": "USD", "customer": "intent-increment", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:04.076315Z", "expiresAt": "2026-12-30T06:41:04.076315Z", "journalId": "01a2a1a1-d600-737a-9b7a-ccda76a67986", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_762820dd1a427c4a376f"}', '2026-12-23 06:41:07.585181+00', 'fixture', '127.0.0.1', 'node', '50cdae09-2543-440d-b8b6-1d0d33555985', 'authorization:intent-increment'),
	('01a2a1a1-d60a-776f-b85f-c5d95be7c1df', 'authorization.held', 'intent-refund', 1, '{"id": "intent-refund", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:intent-refund:USD", "captured": "0.00", "currency": "USD", "customer": "intent-refund", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:04.080786Z", "expiresAt": "2026-12-30T06:41:04.080786Z", "journalId": "01a2a1a1-d608-7268-aa3b-304b99d93070", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_44aa13866e9e5e20fef2"}', '2026-12-23 06:41:07.593747+00', 'fixture', '127.0.0.1', 'node', 'd41c1e76-c784-4843-a8bd-c6e96331db35', 'authorization:intent-refund'),
	('01a2a1a1-b2aa-71d9-b34e-e73e313ad148', 'anomaly.resolved', NULL, NULL, '{"id": "01a2a1a1-6b00-76db-b6ff-2dea39b0aa6e", "kind": "rapid_changes", "count": 1, "score": 39, "status": "resolved", "account": "customer:adyen-2:EUR", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:40.189651Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:40.189651Z", "resolution": {"at": "2026-12-23T06:40:58.537878Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "5ad31902-dcf9-4617-96ee-8afbf075aaa9", "userAgent": "node", "workflowId": null}}, "combinedScore": 8, "authorizationId": "adyen-2"}', '2026-12-23 06:40:58.537878+00', 'fixture', '127.0.0.1', 'node', '5ad31902-dcf9-4617-96ee-8afbf075aaa9', NULL),
	('01a2a1a1-b2b2-73c9-9db5-d131f69c83db', 'anomaly.resolved', NULL, NULL, '{"id": "01a2a1a1-67bc-76ed-932f-fc0b42a21829", "kind": "rapid_changes", "count": 1, "score": 39, "status": "false_positive", "account": "customer:stripe:USD", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-23T06:40:39.354273Z", "journalId": null, "lastSeenAt": "2026-12-23T06:40:39.354273Z", "resolution": {"at": "2026-12-23T06:40:58.546399Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "1dcab053-48d0-450c-be51-65e049749e49", "userAgent": "node", "workflowId": null}}, "combinedScore": 8, "authorizationId": "stripe"}', '2026-12-23 06:40:58.546399+00', 'fixture', '127.0.0.1', 'node', '1dcab053-48d0-450c-be51-65e049749e49', NULL),
	('01a2a1a1-d60a-776f-b85f-cbe42586f377', 'authorization.held', 'intent-void', 1, '{"id": "intent-void", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:intent-void:USD", "captured": "0.00", "currency": "USD", "customer": "intent-void", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:04.080786Z", "expiresAt": "2026-12-30T06:41:04.080786Z", "journalId": "01a2a1a1-d608-7268-aa3b-34599390cb47", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_05f2b0c9d1f66ea3246d"}', '2026-12-23 06:41:07.593747+00', 'fixture', '127.0.0.1', 'node', '3c3a57b2-adb3-4432-a726-d302b737bcd4', 'authorization:intent-void'),
	('01a2a1a1-f01a-7767-84eb-619460b48def', 'authorization.captured', 'intent-refund', 2, '{"id": "intent-refund", "fees": "3.20", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:intent-refund:USD", "captured": "100.00", "currency": "USD", "customer": "intent-refund", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2a1a1-f019-720d-bddb-4cc1175cd40b", "createdAt": "2026-12-23T06:41:04.080786Z", "expiresAt": "2026-12-30T06:41:04.080786Z", "journalId": "01a2a1a1-f019-720d-bddb-526827144d5d", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_44aa13866e9e5e20fef2"}', '2026-12-23 06:41:14.266428+00', 'fixture', '127.0.0.1', 'node', '9e8d173f-56df-4191-a4de-ed13ce3b403f', 'authorization:intent-refund'),
	('01a2a1a1-fc35-740c-8270-2422e8f6a440', 'authorization.held', 'intent-stripe', 1, '{"id": "intent-stripe", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:intent-stripe:USD", "captured": "0.00", "currency": "USD", "customer": "intent-stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:17.329916Z", "expiresAt": "2026-12-27T06:41:17.000000Z", "journalId": "01a2a1a1-fc33-75d8-8886-7a172864d6a3", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_03820980_344e"}', '2026-12-23 06:41:17.364568+00', 'fixture', '127.0.0.1', 'node', '478c3028-dd1c-4b48-875c-065264ca3a93', 'authorization:intent-stripe'),
	('01a2a1a1-fc75-7514-8d65-fab04ce8bfd4', 'authorization.held', 'open', 1, '{"id": "open", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:open:USD", "captured": "0.00", "currency": "USD", "customer": "open", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:17.422423Z", "expiresAt": "2026-12-30T06:41:17.422423Z", "journalId": "01a2a1a1-fc74-75e4-929a-d29febee1dd5", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_5ae2bfceae48fbe7dc77"}', '2026-12-23 06:41:17.428981+00', 'fixture', '127.0.0.1', 'node', 'b5b9030a-8f3d-4ee0-98f8-377a578d830e', 'authorization:open'),
	('01a2a1a1-fca6-7671-aa4f-db48e5364590', 'authorization.held', 'overdue', 1, '{"id": "overdue", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:overdue:USD", "captured": "0.00", "currency": "USD", "customer": "overdue", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-23T06:41:17.471418Z", "expiresAt": "2026-12-30T06:41:17.471418Z", "journalId": "01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_42da0e7ff3923ba31b22"}', '2026-12-23 06:41:17.478639+00', 'fixture', '127.0.0.1', 'node', '33267e3d-19f8-4515-bde0-3109c213ed12', 'authorization:overdue'),
	('01a2a1a1-fd40-771e-b135-b5749d3873bb', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-fd3d-7031-baf2-cb3e363c6aa3", "kind": "rapid_changes", "count": 1, "score": 38, "status": "open", "account": "customer:intent-void:USD", "flagged": false, "evidence": "A hold was voided after 13.5 seconds.", "severity": "low", "createdAt": "2026-12-23T06:41:17.628412Z", "journalId": null, "lastSeenAt": "2026-12-23T06:41:17.628412Z", "resolution": null, "combinedScore": 8, "authorizationId": "intent-void"}', '2026-12-23 06:41:17.628412+00', NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-fd4d-70e1-a182-697ef3020a9c', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-fd49-7711-b203-9103b7032a6f", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:intent-refund:USD", "flagged": false, "evidence": "A capture was refunded after 3.4 seconds.", "severity": "low", "createdAt": "2026-12-23T06:41:17.637613Z", "journalId": null, "lastSeenAt": "2026-12-23T06:41:17.637613Z", "resolution": null, "combinedScore": 8, "authorizationId": "intent-refund"}', '2026-12-23 06:41:17.637613+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-99fd-7565-b770-118530c5fa2b', 'authorization.held', 'ended-by-a-line', 1, '{"id": "ended-by-a-line", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:ended-by-a-line:USD", "captured": "0.00", "currency": "USD", "customer": "ended-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.094123Z", "expiresAt": "2027-01-07T23:43:22.094123Z", "journalId": "01a2ce7c-99f5-75e5-9f5c-16ea492942b7", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "ended-by-a-line"}', '2026-12-31 23:43:22.106434+00', 'fixture', '127.0.0.1', 'node', '475fb6e2-8606-45a4-8057-99f0a2ccca70', 'authorization:ended-by-a-line'),
	('01a2ce7c-9aa2-770f-8e12-5f065d8cf09a', 'authorization.captured', 'ended-by-a-line', 2, '{"id": "ended-by-a-line", "fees": "1.00", "held": "0.00", "final": true, "amount": "60.00", "status": "captured", "account": "customer:ended-by-a-line:USD", "captured": "60.00", "currency": "USD", "customer": "ended-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "40.00", "captureId": "01a2ce7c-9a9f-72ae-bf00-9546c95918bb", "createdAt": "2026-12-31T23:43:22.094123Z", "expiresAt": "2027-01-07T23:43:22.094123Z", "journalId": "01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "ended-by-a-line"}', '2026-12-31 23:43:22.273749+00', 'fixture', '127.0.0.1', 'node', 'b6c23859-a7b0-409e-b8fd-f4c4e479719b', 'reconcile:01a2ce7c-9a4b-7574-9c3e-3c574caaae86'),
	('01a2ce7c-9aa2-770f-8e12-60a133f8ddc9', 'capture.settled', 'ended-by-a-line', 3, '{"id": "01a2ce7c-9a9f-72ae-bf00-9546c95918bb", "batch": null, "lineId": "01a2ce7c-9a53-721f-a094-1e0de5b7efa6", "authorizationId": "ended-by-a-line"}', '2026-12-31 23:43:22.273749+00', 'fixture', '127.0.0.1', 'node', 'b6c23859-a7b0-409e-b8fd-f4c4e479719b', 'reconcile:01a2ce7c-9a4b-7574-9c3e-3c574caaae86'),
	('01a2ce7c-9ae1-746a-8f85-1caefa12f14c', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9a4b-7574-9c3e-3c574caaae86", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:22.339395+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9b55-72ec-9dcf-a905b9a8b5f9', 'authorization.held', 'ended-by-a-line-touched', 1, '{"id": "ended-by-a-line-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:ended-by-a-line-touched:USD", "captured": "0.00", "currency": "USD", "customer": "ended-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.446972Z", "expiresAt": "2027-01-07T23:43:22.446972Z", "journalId": "01a2ce7c-9b53-76de-b013-8be681153d5e", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "ended-by-a-line-touched"}', '2026-12-31 23:43:22.452193+00', 'fixture', '127.0.0.1', 'node', '441db0b8-03f9-498a-a5c2-2849c954937c', 'authorization:ended-by-a-line-touched'),
	('01a2ce7c-9bcd-770c-be77-01d468fd2e7e', 'authorization.captured', 'ended-by-a-line-touched', 2, '{"id": "ended-by-a-line-touched", "fees": "1.00", "held": "0.00", "final": true, "amount": "60.00", "status": "captured", "account": "customer:ended-by-a-line-touched:USD", "captured": "60.00", "currency": "USD", "customer": "ended-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "40.00", "captureId": "01a2ce7c-9bca-76ff-9ee0-2a6108055d3f", "createdAt": "2026-12-31T23:43:22.446972Z", "expiresAt": "2027-01-07T23:43:22.446972Z", "journalId": "01a2ce7c-9bca-76ff-9ee0-2da14cad7875", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "ended-by-a-line-touched"}', '2026-12-31 23:43:22.572001+00', 'fixture', '127.0.0.1', 'node', '80e18569-5f83-4460-9154-4972b06d1b75', 'reconcile:01a2ce7c-9b78-7416-ba97-bd7d0e4097a9'),
	('01a2ce7c-9bcd-770c-be77-0406f5d04385', 'capture.settled', 'ended-by-a-line-touched', 3, '{"id": "01a2ce7c-9bca-76ff-9ee0-2a6108055d3f", "batch": null, "lineId": "01a2ce7c-9b7f-762f-927d-e6bbcab18100", "authorizationId": "ended-by-a-line-touched"}', '2026-12-31 23:43:22.572001+00', 'fixture', '127.0.0.1', 'node', '80e18569-5f83-4460-9154-4972b06d1b75', 'reconcile:01a2ce7c-9b78-7416-ba97-bd7d0e4097a9'),
	('01a2ce7c-9bf4-741a-8b89-3dc2b162a399', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9b78-7416-ba97-bd7d0e4097a9", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:22.613223+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9c3e-75cc-9901-912c6dbdb6a2', 'authorization.held', 'raised-by-a-line', 1, '{"id": "raised-by-a-line", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:raised-by-a-line:USD", "captured": "0.00", "currency": "USD", "customer": "raised-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.678949Z", "expiresAt": "2027-01-07T23:43:22.678949Z", "journalId": "01a2ce7c-9c3b-740b-aa01-cb85cbf4f217", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line"}', '2026-12-31 23:43:22.685078+00', 'fixture', '127.0.0.1', 'node', 'f4a879ac-37ea-4676-b422-1e0af1226c4a', 'authorization:raised-by-a-line'),
	('01a2ce7c-9cae-730a-95cf-e94d60033efb', 'authorization.incremented', 'raised-by-a-line', 2, '{"id": "raised-by-a-line", "fees": "0.00", "held": "150.00", "amount": "50.00", "status": "held", "account": "customer:raised-by-a-line:USD", "captured": "0.00", "currency": "USD", "customer": "raised-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.678949Z", "expiresAt": "2027-01-07T23:43:22.678949Z", "journalId": "01a2ce7c-9cac-770b-aef4-11dc417ff774", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "150.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line"}', '2026-12-31 23:43:22.797553+00', 'fixture', '127.0.0.1', 'node', '4834bb37-b491-4862-be25-9478de6cd582', 'reconcile:01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3'),
	('01a2ce7c-9cae-730a-95cf-ef779e7a568f', 'authorization.captured', 'raised-by-a-line', 3, '{"id": "raised-by-a-line", "fees": "2.00", "held": "0.00", "final": true, "amount": "150.00", "status": "captured", "account": "customer:raised-by-a-line:USD", "captured": "150.00", "currency": "USD", "customer": "raised-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-9cac-770b-aef4-1790cc109cdb", "createdAt": "2026-12-31T23:43:22.678949Z", "expiresAt": "2027-01-07T23:43:22.678949Z", "journalId": "01a2ce7c-9cac-770b-aef4-1ae8661049f4", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "150.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line"}', '2026-12-31 23:43:22.797553+00', 'fixture', '127.0.0.1', 'node', '4834bb37-b491-4862-be25-9478de6cd582', 'reconcile:01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3'),
	('01a2ce7c-9cae-730a-95cf-f1a167cc2ca3', 'capture.settled', 'raised-by-a-line', 4, '{"id": "01a2ce7c-9cac-770b-aef4-1790cc109cdb", "batch": null, "lineId": "01a2ce7c-9c67-7058-b96b-1b22da5e25fb", "authorizationId": "raised-by-a-line"}', '2026-12-31 23:43:22.797553+00', 'fixture', '127.0.0.1', 'node', '4834bb37-b491-4862-be25-9478de6cd582', 'reconcile:01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3'),
	('01a2ce7c-9cb1-73ab-bcd1-b3e14870cbbf', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-9cb1-73ab-bcd1-b3e14870cbbf", "kind": "excess_capture", "account": null, "message": "Authorization raised-by-a-line: the processor settled 150.00 USD on a hold of 100.00 USD.", "subject": "raised-by-a-line 01a2ce7c-9cac-770b-aef4-1790cc109cdb", "authorizationId": "raised-by-a-line"}', '2026-12-31 23:43:22.803112+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9cdb-739b-a1ae-220a2c76995d', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:22.844746+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9d2c-740e-a83a-0cea59bcbd18', 'authorization.held', 'raised-by-a-line-touched', 1, '{"id": "raised-by-a-line-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:raised-by-a-line-touched:USD", "captured": "0.00", "currency": "USD", "customer": "raised-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.919348Z", "expiresAt": "2027-01-07T23:43:22.919348Z", "journalId": "01a2ce7c-9d29-73e4-a261-6eb4711f37bd", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line-touched"}', '2026-12-31 23:43:22.923103+00', 'fixture', '127.0.0.1', 'node', '9b090840-f0ba-4174-96c6-03446778cf4d', 'authorization:raised-by-a-line-touched'),
	('01a2ce7c-9d97-751d-b978-cd0a7fcb155c', 'authorization.incremented', 'raised-by-a-line-touched', 2, '{"id": "raised-by-a-line-touched", "fees": "0.00", "held": "150.00", "amount": "50.00", "status": "held", "account": "customer:raised-by-a-line-touched:USD", "captured": "0.00", "currency": "USD", "customer": "raised-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:22.919348Z", "expiresAt": "2027-01-07T23:43:22.919348Z", "journalId": "01a2ce7c-9d95-74ec-8e06-c99c8035409e", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "150.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line-touched"}', '2026-12-31 23:43:23.030664+00', 'fixture', '127.0.0.1', 'node', '660f9d9f-86ae-4133-bacf-0e873fe64e47', 'reconcile:01a2ce7c-9d58-7768-8d4d-d747c19dd869'),
	('01a2ce7c-9f1e-7540-9ee7-7195986e4eb9', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9eb7-739b-a4b4-2448670f2212", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 0}', '2026-12-31 23:43:23.42411+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9d97-751d-b978-d1a6def8ba62', 'authorization.captured', 'raised-by-a-line-touched', 3, '{"id": "raised-by-a-line-touched", "fees": "2.00", "held": "0.00", "final": true, "amount": "150.00", "status": "captured", "account": "customer:raised-by-a-line-touched:USD", "captured": "150.00", "currency": "USD", "customer": "raised-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-9d95-74ec-8e06-cf8517c9345a", "createdAt": "2026-12-31T23:43:22.919348Z", "expiresAt": "2027-01-07T23:43:22.919348Z", "journalId": "01a2ce7c-9d95-74ec-8e06-d15fc774d4e4", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "150.00", "description": null, "declineReason": null, "processorReference": "raised-by-a-line-touched"}', '2026-12-31 23:43:23.030664+00', 'fixture', '127.0.0.1', 'node', '660f9d9f-86ae-4133-bacf-0e873fe64e47', 'reconcile:01a2ce7c-9d58-7768-8d4d-d747c19dd869'),
	('01a2ce7c-9d97-751d-b978-d74dbb5b1328', 'capture.settled', 'raised-by-a-line-touched', 4, '{"id": "01a2ce7c-9d95-74ec-8e06-cf8517c9345a", "batch": null, "lineId": "01a2ce7c-9d5d-7348-b2fd-b19016e4ec7a", "authorizationId": "raised-by-a-line-touched"}', '2026-12-31 23:43:23.030664+00', 'fixture', '127.0.0.1', 'node', '660f9d9f-86ae-4133-bacf-0e873fe64e47', 'reconcile:01a2ce7c-9d58-7768-8d4d-d747c19dd869'),
	('01a2ce7c-9d9d-74ec-8688-041add113f83', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-9d9d-74ec-8688-041add113f83", "kind": "excess_capture", "account": null, "message": "Authorization raised-by-a-line-touched: the processor settled 150.00 USD on a hold of 100.00 USD.", "subject": "raised-by-a-line-touched 01a2ce7c-9d95-74ec-8e06-cf8517c9345a", "authorizationId": "raised-by-a-line-touched"}', '2026-12-31 23:43:23.038246+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9e30-7613-9e42-ec9b8a340bb5', 'authorization.held', 'estimate-overwritten', 1, '{"id": "estimate-overwritten", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:estimate-overwritten:EUR", "captured": "0.00", "currency": "EUR", "customer": "estimate-overwritten", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:23.178041Z", "expiresAt": "2027-01-07T23:43:23.178041Z", "journalId": "01a2ce7c-9e2d-77b8-9c62-8716fdd5f3cc", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "estimate-overwritten"}', '2026-12-31 23:43:23.182787+00', 'fixture', '127.0.0.1', 'node', 'dfeb4612-5da9-4c54-848a-4cf85322ed31', 'authorization:estimate-overwritten'),
	('01a2ce7c-9e81-7173-9fb1-7af9b6d33802', 'authorization.captured', 'estimate-overwritten', 2, '{"id": "estimate-overwritten", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:estimate-overwritten:EUR", "captured": "100.00", "currency": "EUR", "customer": "estimate-overwritten", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-9e7b-743d-bab0-1873789a8b99", "createdAt": "2026-12-31T23:43:23.178041Z", "expiresAt": "2027-01-07T23:43:23.178041Z", "journalId": "01a2ce7c-9e7b-743d-bab0-1efe3cebb39f", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "estimate-overwritten"}', '2026-12-31 23:43:23.261777+00', 'fixture', '127.0.0.1', 'node', '8633eee0-bf07-41be-b4b2-e13dd1960f95', 'authorization:estimate-overwritten'),
	('01a2ce7c-9f04-7446-8d3a-d656f0544e7e', 'settlement.restated', 'estimate-overwritten', 3, '{"fee": "2.10", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-9e7b-743d-bab0-1873789a8b99", "journalId": "01a2ce7c-9f03-72d6-a059-38d96ce74225"}', '2026-12-31 23:43:23.395879+00', 'fixture', '127.0.0.1', 'node', '93c2ac01-850d-49f1-bd42-593e2708f4f2', 'reconcile:01a2ce7c-9eb7-739b-a4b4-2448670f2212'),
	('01a2ce7c-9f04-7446-8d3a-db85dba891b0', 'capture.settled', 'estimate-overwritten', 4, '{"id": "01a2ce7c-9e7b-743d-bab0-1873789a8b99", "batch": null, "lineId": "01a2ce7c-9ebf-77fb-8097-6bf31fec3bc7", "authorizationId": "estimate-overwritten"}', '2026-12-31 23:43:23.395879+00', 'fixture', '127.0.0.1', 'node', '93c2ac01-850d-49f1-bd42-593e2708f4f2', 'reconcile:01a2ce7c-9eb7-739b-a4b4-2448670f2212'),
	('01a2ce7c-9f71-723d-8f4d-7a794f4e09b3', 'authorization.held', 'estimate-overwritten-touched', 1, '{"id": "estimate-overwritten-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:estimate-overwritten-touched:EUR", "captured": "0.00", "currency": "EUR", "customer": "estimate-overwritten-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:23.503046Z", "expiresAt": "2027-01-07T23:43:23.503046Z", "journalId": "01a2ce7c-9f70-769e-a245-b3390f13e966", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "estimate-overwritten-touched"}', '2026-12-31 23:43:23.505289+00', 'fixture', '127.0.0.1', 'node', '13794d58-0e62-4c83-9f67-a56ae5ea5b01', 'authorization:estimate-overwritten-touched'),
	('01a2ce7c-9fa9-757d-98df-b37c6fcb5b3f', 'authorization.captured', 'estimate-overwritten-touched', 2, '{"id": "estimate-overwritten-touched", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:estimate-overwritten-touched:EUR", "captured": "100.00", "currency": "EUR", "customer": "estimate-overwritten-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-9fa7-77ad-969c-6577dfedf06f", "createdAt": "2026-12-31T23:43:23.503046Z", "expiresAt": "2027-01-07T23:43:23.503046Z", "journalId": "01a2ce7c-9fa7-77ad-969c-68654d7ceeeb", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "estimate-overwritten-touched"}', '2026-12-31 23:43:23.560411+00', 'fixture', '127.0.0.1', 'node', '6f675edd-20f9-4a99-bb7c-ed8ddfb9d1cb', 'authorization:estimate-overwritten-touched'),
	('01a2ce7c-a013-75ee-b76b-e456d7837695', 'settlement.restated', 'estimate-overwritten-touched', 3, '{"fee": "2.10", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-9fa7-77ad-969c-6577dfedf06f", "journalId": "01a2ce7c-a012-773d-a220-17a09e2306bb"}', '2026-12-31 23:43:23.66733+00', 'fixture', '127.0.0.1', 'node', '7491b6e6-7796-4766-a435-98e97b9a4eee', 'reconcile:01a2ce7c-9fcf-7233-aac8-68c1b2de5cce'),
	('01a2ce7c-a013-75ee-b76b-ea9bdc93d063', 'capture.settled', 'estimate-overwritten-touched', 4, '{"id": "01a2ce7c-9fa7-77ad-969c-6577dfedf06f", "batch": null, "lineId": "01a2ce7c-9fd5-734b-9281-342baad9e73b", "authorizationId": "estimate-overwritten-touched"}', '2026-12-31 23:43:23.66733+00', 'fixture', '127.0.0.1', 'node', '7491b6e6-7796-4766-a435-98e97b9a4eee', 'reconcile:01a2ce7c-9fcf-7233-aac8-68c1b2de5cce'),
	('01a2ce7c-a081-75dd-b473-d4990971133c', 'authorization.held', 'refund-failed-by-a-line', 1, '{"id": "refund-failed-by-a-line", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:refund-failed-by-a-line:USD", "captured": "0.00", "currency": "USD", "customer": "refund-failed-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:23.774433Z", "expiresAt": "2027-01-07T23:43:23.774433Z", "journalId": "01a2ce7c-a07f-7459-abc6-07c9ab65a16b", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "refund-failed-by-a-line"}', '2026-12-31 23:43:23.776843+00', 'fixture', '127.0.0.1', 'node', 'd90d6c23-b7c0-4012-9ea7-795e79e722b6', 'authorization:refund-failed-by-a-line'),
	('01a2ce7c-a1cb-771a-ab8b-1a95d1483555', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a13c-765a-9710-48eee13f487b", "lines": 3, "booked": 0, "matched": 3, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:24.108139+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a8fd-72c6-b4bd-68f07bb99bbe', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a88e-76e9-93c3-ddef52b3b1db", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:25.950453+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a034-76da-a1e9-6e3fca48a19f', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-9fcf-7233-aac8-68c1b2de5cce", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 0}', '2026-12-31 23:43:23.70132+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a334-7718-bc22-3175bb09894c', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a29f-777d-a39d-a632ede32733", "lines": 3, "booked": 0, "matched": 3, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:24.469053+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a489-7016-b802-1cd52c573d8e', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a41d-758d-8e38-ce7435d7a909", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 0}', '2026-12-31 23:43:24.811768+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a5fa-756b-a659-9c1ba18b4529', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a588-74e6-9a9d-b461d642afce", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 0}', '2026-12-31 23:43:25.17928+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a76b-750e-9d1d-f029a63b6637', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a709-770f-b961-1bc1cdf049f3", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:25.548059+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aad3-77f3-ae09-b80d63e2071e', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-aa82-7777-82e7-be427ac9a8e4", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:26.420972+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ac57-706b-ad4b-cf00b2726f04', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-ac57-706b-ad4b-cf00b2726f04", "kind": "open_exceptions", "account": null, "message": "acquirer has 4 open exceptions. See /v1/exceptions?status=open.", "subject": "acquirer 01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031", "authorizationId": null}', '2026-12-31 23:43:26.80839+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-af5e-709a-8985-d518d68e9a21', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-af10-7268-86a7-c7b59e5be447", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:27.583311+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b1b5-7325-b7c4-b0a4e41ce6fc', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-b16b-776f-b8a7-eb333dc974d7", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:28.182009+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b3b0-71f1-bb59-80c44630e874', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-b35f-763e-b69a-7ad0419ebd6b", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:28.689021+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a0b9-73ba-9cab-cec8dbb1b78a', 'authorization.captured', 'refund-failed-by-a-line', 2, '{"id": "refund-failed-by-a-line", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:refund-failed-by-a-line:USD", "captured": "100.00", "currency": "USD", "customer": "refund-failed-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a0b7-764f-a1bc-881adb08e00e", "createdAt": "2026-12-31T23:43:23.774433Z", "expiresAt": "2027-01-07T23:43:23.774433Z", "journalId": "01a2ce7c-a0b7-764f-a1bc-8f6486811acf", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "refund-failed-by-a-line"}', '2026-12-31 23:43:23.832357+00', 'fixture', '127.0.0.1', 'node', '827a96e2-6e09-4487-9cd1-3274fb31e274', 'authorization:refund-failed-by-a-line'),
	('01a2ce7c-a104-72f2-a211-357b2651b19a', 'refund.succeeded', 'refund-failed-by-a-line', 3, '{"id": "01a2ce7c-a101-738d-9864-a59bce0b53bc", "amount": "30.00", "reason": null, "splits": [{"amount": "30.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-31T23:43:23.898836Z", "journalId": "01a2ce7c-a102-7392-9256-cf9ff2b767b3", "settlement": {"fee": "0.00", "net": "-30.00", "gross": "-30.00", "currency": "USD", "transactionId": null}, "authorizationId": "refund-failed-by-a-line", "processorReference": null}', '2026-12-31 23:43:23.907585+00', 'fixture', '127.0.0.1', 'node', 'f2a56e6c-92e5-497a-807e-0a447cb41290', 'refund:refund-failed-by-a-line:56ec10a6-c974-4070-967c-de4bf8ad73b2'),
	('01a2ce7c-a10f-768a-a9fd-771992dcfb42', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-a101-738d-9864-a05fd521143e", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:refund-failed-by-a-line:USD", "flagged": false, "evidence": "A capture was refunded after 0.1 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:23.898836Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:23.898836Z", "resolution": null, "combinedScore": 8, "authorizationId": "refund-failed-by-a-line"}', '2026-12-31 23:43:23.898836+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a184-7069-9ee0-39cc93689973', 'settlement.restated', 'refund-failed-by-a-line', 4, '{"fee": "1.00", "gross": "100.00", "currency": "USD", "captureId": "01a2ce7c-a0b7-764f-a1bc-881adb08e00e", "journalId": "01a2ce7c-a183-704d-92c4-e4d4470096f8"}', '2026-12-31 23:43:24.036152+00', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a184-7069-9ee0-3ec852922030', 'capture.settled', 'refund-failed-by-a-line', 5, '{"id": "01a2ce7c-a0b7-764f-a1bc-881adb08e00e", "batch": null, "lineId": "01a2ce7c-a141-7254-b153-285f60cc50d9", "authorizationId": "refund-failed-by-a-line"}', '2026-12-31 23:43:24.036152+00', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a194-73d9-9218-d4ddf8fe3e50', 'settlement.restated', 'refund-failed-by-a-line', 6, '{"fee": "0.20", "gross": "-30.00", "currency": "USD", "refundId": "01a2ce7c-a101-738d-9864-a59bce0b53bc", "journalId": "01a2ce7c-a18f-77f9-b01d-ebbfa8931a1c"}', '2026-12-31 23:43:24.051568+00', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a194-73d9-9218-dbe0b943340c', 'refund.settled', 'refund-failed-by-a-line', 7, '{"id": "01a2ce7c-a101-738d-9864-a59bce0b53bc", "batch": null, "lineId": "01a2ce7c-a141-7254-b153-2d72e07f2e78", "authorizationId": "refund-failed-by-a-line"}', '2026-12-31 23:43:24.051568+00', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a1a3-745c-b922-7f3a18d15333', 'refund.failed', 'refund-failed-by-a-line', 8, '{"id": "01a2ce7c-a101-738d-9864-a59bce0b53bc", "amount": "30.00", "reason": "The processor''s report took it back (RefundedReversed).", "splits": [{"amount": "30.00", "account": "revenue:refunds:USD"}], "status": "failed", "settled": true, "currency": "USD", "createdAt": "2026-12-31T23:43:23.898836Z", "journalId": "01a2ce7c-a102-7392-9256-cf9ff2b767b3", "settlement": {"fee": "0.20", "net": "-30.20", "gross": "-30.00", "currency": "USD", "transactionId": null}, "authorizationId": "refund-failed-by-a-line", "processorReference": null}', '2026-12-31 23:43:24.066585+00', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a1a7-754b-aa08-6943d21cee6a', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a1a7-754b-aa08-6943d21cee6a", "kind": "refund_failed", "account": null, "message": "Authorization refund-failed-by-a-line: a refund of 30.00 USD failed, so the customer has not been paid back.", "subject": "refund-failed-by-a-line 01a2ce7c-a101-738d-9864-a59bce0b53bc", "authorizationId": "refund-failed-by-a-line"}', '2026-12-31 23:43:24.072795+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a210-71be-8c26-ace10cae2ba7', 'authorization.held', 'refund-failed-by-a-line-touched', 1, '{"id": "refund-failed-by-a-line-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:refund-failed-by-a-line-touched:USD", "captured": "0.00", "currency": "USD", "customer": "refund-failed-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:24.172581Z", "expiresAt": "2027-01-07T23:43:24.172581Z", "journalId": "01a2ce7c-a20e-71c2-ad37-d5332b537116", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.175785+00', 'fixture', '127.0.0.1', 'node', 'a924b399-f829-44c2-9777-4dba4ecf2239', 'authorization:refund-failed-by-a-line-touched'),
	('01a2ce7c-a236-75ce-8bac-3744f56b0aec', 'authorization.captured', 'refund-failed-by-a-line-touched', 2, '{"id": "refund-failed-by-a-line-touched", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:refund-failed-by-a-line-touched:USD", "captured": "100.00", "currency": "USD", "customer": "refund-failed-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a235-71fc-8550-1a4eb3e826f4", "createdAt": "2026-12-31T23:43:24.172581Z", "expiresAt": "2027-01-07T23:43:24.172581Z", "journalId": "01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.214395+00', 'fixture', '127.0.0.1', 'node', '2d5779fd-9f30-4909-82da-c8534e152f4b', 'authorization:refund-failed-by-a-line-touched'),
	('01a2ce7c-a278-7415-b3ab-7ba81e7a7132', 'refund.succeeded', 'refund-failed-by-a-line-touched', 3, '{"id": "01a2ce7c-a276-737f-835d-503982dbfcaa", "amount": "30.00", "reason": null, "splits": [{"amount": "30.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-31T23:43:24.274671Z", "journalId": "01a2ce7c-a277-73a5-8491-cc65b93e32c2", "settlement": {"fee": "0.00", "net": "-30.00", "gross": "-30.00", "currency": "USD", "transactionId": null}, "authorizationId": "refund-failed-by-a-line-touched", "processorReference": null}', '2026-12-31 23:43:24.279697+00', 'fixture', '127.0.0.1', 'node', 'a4b0f6ba-2262-484f-919c-41e5d579eb44', 'refund:refund-failed-by-a-line-touched:2e54fd6c-5f71-4ee6-86bf-7a4ee929b4f2'),
	('01a2ce7c-a27d-74f0-bc55-920c596fb718', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-a276-737f-835d-4e56244174f7", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:refund-failed-by-a-line-touched:USD", "flagged": false, "evidence": "A capture was refunded after 0.1 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:24.274671Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:24.274671Z", "resolution": null, "combinedScore": 8, "authorizationId": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.274671+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a311-70a9-9011-56d089992a04', 'settlement.restated', 'refund-failed-by-a-line-touched', 4, '{"fee": "1.00", "gross": "100.00", "currency": "USD", "captureId": "01a2ce7c-a235-71fc-8550-1a4eb3e826f4", "journalId": "01a2ce7c-a310-7186-b5d4-ede294a81a8b"}', '2026-12-31 23:43:24.433166+00', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a311-70a9-9011-591bac631553', 'capture.settled', 'refund-failed-by-a-line-touched', 5, '{"id": "01a2ce7c-a235-71fc-8550-1a4eb3e826f4", "batch": null, "lineId": "01a2ce7c-a2ae-702b-a4a8-b3ac7a16754e", "authorizationId": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.433166+00', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a319-73a7-aad8-1de67ec7e929', 'settlement.restated', 'refund-failed-by-a-line-touched', 6, '{"fee": "0.20", "gross": "-30.00", "currency": "USD", "refundId": "01a2ce7c-a276-737f-835d-503982dbfcaa", "journalId": "01a2ce7c-a318-734b-b1f8-3b363f05dddd"}', '2026-12-31 23:43:24.441309+00', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a319-73a7-aad8-21a1466939af', 'refund.settled', 'refund-failed-by-a-line-touched', 7, '{"id": "01a2ce7c-a276-737f-835d-503982dbfcaa", "batch": null, "lineId": "01a2ce7c-a2ae-702b-a4a8-b4d1030fbe62", "authorizationId": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.441309+00', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a321-720c-921b-a0d1d8386b3d', 'refund.failed', 'refund-failed-by-a-line-touched', 8, '{"id": "01a2ce7c-a276-737f-835d-503982dbfcaa", "amount": "30.00", "reason": "The processor''s report took it back (RefundedReversed).", "splits": [{"amount": "30.00", "account": "revenue:refunds:USD"}], "status": "failed", "settled": true, "currency": "USD", "createdAt": "2026-12-31T23:43:24.274671Z", "journalId": "01a2ce7c-a277-73a5-8491-cc65b93e32c2", "settlement": {"fee": "0.20", "net": "-30.20", "gross": "-30.00", "currency": "USD", "transactionId": null}, "authorizationId": "refund-failed-by-a-line-touched", "processorReference": null}', '2026-12-31 23:43:24.449059+00', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a323-712b-8cfa-7a05857e719c', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a323-712b-8cfa-7a05857e719c", "kind": "refund_failed", "account": null, "message": "Authorization refund-failed-by-a-line-touched: a refund of 30.00 USD failed, so the customer has not been paid back.", "subject": "refund-failed-by-a-line-touched 01a2ce7c-a276-737f-835d-503982dbfcaa", "authorizationId": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:24.452594+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a37a-76e8-a6ca-94093328d7e9', 'authorization.held', 'capture-failed', 1, '{"id": "capture-failed", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:capture-failed:EUR", "captured": "0.00", "currency": "EUR", "customer": "capture-failed", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:24.535591Z", "expiresAt": "2027-01-07T23:43:24.535591Z", "journalId": "01a2ce7c-a379-7189-a147-71ae38ffd560", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "capture-failed"}', '2026-12-31 23:43:24.538443+00', 'fixture', '127.0.0.1', 'node', '4aa81405-6dd6-493c-b52f-89703969a391', 'authorization:capture-failed'),
	('01a2ce7c-a3a5-701d-9ef2-84f0179a2c33', 'authorization.captured', 'capture-failed', 2, '{"id": "capture-failed", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:capture-failed:EUR", "captured": "100.00", "currency": "EUR", "customer": "capture-failed", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a3a3-7479-a44e-79d2edddb832", "createdAt": "2026-12-31T23:43:24.535591Z", "expiresAt": "2027-01-07T23:43:24.535591Z", "journalId": "01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "capture-failed"}', '2026-12-31 23:43:24.580768+00', 'fixture', '127.0.0.1', 'node', '35a2ea3b-48a3-47d0-8f89-cfe82600ab31', 'authorization:capture-failed'),
	('01a2ce7c-a3f7-702f-928f-7d32cc257e45', 'capture.failed', 'capture-failed', 3, '{"id": "01a2ce7c-a3a3-7479-a44e-79d2edddb832", "final": true, "amount": "100.00", "reason": "Rejected", "splits": [{"amount": "100.00", "account": "revenue:sales:EUR"}], "status": "failed", "settled": false, "currency": "EUR", "createdAt": "2026-12-31T23:43:24.578946Z", "journalId": "01a2ce7c-a3f5-77ea-a3b6-598c33ad274e", "settlement": {"fee": "1.65", "net": "98.35", "gross": "100.00", "currency": "EUR", "transactionId": null}, "processorReference": null}', '2026-12-31 23:43:24.662824+00', 'fixture', '127.0.0.1', 'node', '21d29e71-4a8c-47b6-ad64-858ead8a2ab9', 'capture_failure:capture-failed:a931b45c-b62c-43b2-9c38-800f611ca179'),
	('01a2ce7c-a3fd-71ab-b045-13760019f44d', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a3fd-71ab-b045-13760019f44d", "kind": "capture_failed", "account": null, "message": "Authorization capture-failed: a capture of 100.00 EUR failed to settle.", "subject": "capture-failed 01a2ce7c-a3a3-7479-a44e-79d2edddb832", "authorizationId": "capture-failed"}', '2026-12-31 23:43:24.670237+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a468-74be-ad66-4b70fd01a556', 'capture.settled', 'capture-failed', 4, '{"id": "01a2ce7c-a3a3-7479-a44e-79d2edddb832", "batch": null, "lineId": "01a2ce7c-a422-72c8-a7d3-31839cf7b4c3", "authorizationId": "capture-failed"}', '2026-12-31 23:43:24.775856+00', 'fixture', '127.0.0.1', 'node', 'c1b77582-116b-4694-8703-154a67dcd453', 'reconcile:01a2ce7c-a41d-758d-8e38-ce7435d7a909'),
	('01a2ce7c-a4d7-738a-a935-305fb63c081e', 'authorization.held', 'capture-failed-touched', 1, '{"id": "capture-failed-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:capture-failed-touched:EUR", "captured": "0.00", "currency": "EUR", "customer": "capture-failed-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:24.883912Z", "expiresAt": "2027-01-07T23:43:24.883912Z", "journalId": "01a2ce7c-a4d5-70bd-a619-eda2cb98ed08", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "capture-failed-touched"}', '2026-12-31 23:43:24.887002+00', 'fixture', '127.0.0.1', 'node', '839489c8-8cb0-43d2-8daf-447a5a3eae20', 'authorization:capture-failed-touched'),
	('01a2ce7c-a50e-77ad-91a0-7d34d2f884d3', 'authorization.captured', 'capture-failed-touched', 2, '{"id": "capture-failed-touched", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:capture-failed-touched:EUR", "captured": "100.00", "currency": "EUR", "customer": "capture-failed-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "createdAt": "2026-12-31T23:43:24.883912Z", "expiresAt": "2027-01-07T23:43:24.883912Z", "journalId": "01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "capture-failed-touched"}', '2026-12-31 23:43:24.939723+00', 'fixture', '127.0.0.1', 'node', '89fdc0a5-f0a6-4447-9b1e-c2b618a54a8c', 'authorization:capture-failed-touched'),
	('01a2ce7c-a9f9-739c-949d-460c27e5dfdf', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-a997-77a8-abeb-95e4d3a44e81", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:26.202107+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ab43-7182-bf30-2a11943c6128', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-aaf9-76ec-ab4d-aaf52ef510e7", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:26.531904+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a563-72be-86a9-cf1a7609760f', 'capture.failed', 'capture-failed-touched', 3, '{"id": "01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "final": true, "amount": "100.00", "reason": "Rejected", "splits": [{"amount": "100.00", "account": "revenue:sales:EUR"}], "status": "failed", "settled": false, "currency": "EUR", "createdAt": "2026-12-31T23:43:24.936561Z", "journalId": "01a2ce7c-a561-71a9-81b0-b01372d3c712", "settlement": {"fee": "1.65", "net": "98.35", "gross": "100.00", "currency": "EUR", "transactionId": null}, "processorReference": null}', '2026-12-31 23:43:25.02676+00', 'fixture', '127.0.0.1', 'node', '67d0ddf3-db62-45c3-8675-1ab7245b23d7', 'capture_failure:capture-failed-touched:72f49154-7ef1-4324-8ec9-ecd64b9571dc'),
	('01a2ce7c-a567-77ca-9bcb-d2598f30f659', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a567-77ca-9bcb-d2598f30f659", "kind": "capture_failed", "account": null, "message": "Authorization capture-failed-touched: a capture of 100.00 EUR failed to settle.", "subject": "capture-failed-touched 01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "authorizationId": "capture-failed-touched"}', '2026-12-31 23:43:25.032647+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a5d8-765e-8254-83a251f2bfc6', 'capture.settled', 'capture-failed-touched', 4, '{"id": "01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "batch": null, "lineId": "01a2ce7c-a58c-772b-aab8-097823c424b4", "authorizationId": "capture-failed-touched"}', '2026-12-31 23:43:25.144029+00', 'fixture', '127.0.0.1', 'node', 'c0c92f07-c75e-45ad-b6db-c991b3fc25a5', 'reconcile:01a2ce7c-a588-74e6-9a9d-b461d642afce'),
	('01a2ce7c-a639-7128-b342-9a8be3970ae7', 'authorization.held', 'fee-told-late', 1, '{"id": "fee-told-late", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:fee-told-late:USD", "captured": "0.00", "currency": "USD", "customer": "fee-told-late", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:25.238424Z", "expiresAt": "2027-01-07T23:43:25.238424Z", "journalId": "01a2ce7c-a637-71c8-a05c-aa6ec9397ebe", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "fee-told-late"}', '2026-12-31 23:43:25.240672+00', 'fixture', '127.0.0.1', 'node', 'bd1ccc51-5779-4a3f-ba04-4b7c9391e2b7', 'authorization:fee-told-late'),
	('01a2ce7c-a669-7352-a205-3ef46001267b', 'authorization.captured', 'fee-told-late', 2, '{"id": "fee-told-late", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:fee-told-late:USD", "captured": "100.00", "currency": "USD", "customer": "fee-told-late", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a667-767d-8279-971165a96717", "createdAt": "2026-12-31T23:43:25.238424Z", "expiresAt": "2027-01-07T23:43:25.238424Z", "journalId": "01a2ce7c-a667-767d-8279-99d99329983d", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "fee-told-late"}', '2026-12-31 23:43:25.288598+00', 'fixture', '127.0.0.1', 'node', '62e3d048-ca17-4461-b459-c625424a8b97', 'authorization:fee-told-late'),
	('01a2ce7c-a6a5-70dc-a6ae-7d745d8fd037', 'dispute.updated', 'fee-told-late', 3, '{"id": "D", "amount": "40.00", "reason": null, "status": "open", "currency": "USD", "createdAt": "2026-12-31T23:43:25.342418Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late", "processorReference": "D"}', '2026-12-31 23:43:25.348966+00', 'fixture', '127.0.0.1', 'node', '91ddcb76-006a-4642-aa71-4b14ca43ffba', 'dispute:fee-told-late:91c32da6-5b6f-4c82-b926-aa0530dae103'),
	('01a2ce7c-a6ab-718a-9320-ff75a12aa7d6', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a6ab-718a-9320-ff75a12aa7d6", "kind": "dispute_opened", "account": null, "message": "Authorization fee-told-late: 40.00 USD is disputed (D).", "subject": "fee-told-late D", "authorizationId": "fee-told-late"}', '2026-12-31 23:43:25.356029+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a6e8-714a-ace4-a7141fcadbda', 'dispute.updated', 'fee-told-late', 4, '{"id": "D", "amount": "40.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-31T23:43:25.342418Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#2", "fee": "12.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late", "processorReference": "D"}', '2026-12-31 23:43:25.415968+00', 'fixture', '127.0.0.1', 'node', '41ba7608-a13c-4ffd-bd0f-88fdf3129156', 'dispute:fee-told-late:51107799-8526-4f9b-afae-e9fe4fe36ed5'),
	('01a2ce7c-a755-7477-9de1-02386e62ad7d', 'dispute.updated', 'fee-told-late', 5, '{"id": "D", "amount": "40.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-31T23:43:25.342418Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#2", "fee": "12.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "01a2ce7c-a70e-71ab-8e58-ada7f909d197", "fee": "3.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late", "processorReference": "D"}', '2026-12-31 23:43:25.524781+00', 'fixture', '127.0.0.1', 'node', '7b5529fe-7986-4764-8e52-284fbb777bb2', 'reconcile:01a2ce7c-a709-770f-b961-1bc1cdf049f3'),
	('01a2ce7c-a7b0-758d-b399-063ab935bb7a', 'authorization.held', 'fee-told-late-touched', 1, '{"id": "fee-told-late-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:fee-told-late-touched:USD", "captured": "0.00", "currency": "USD", "customer": "fee-told-late-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:25.614168Z", "expiresAt": "2027-01-07T23:43:25.614168Z", "journalId": "01a2ce7c-a7af-7179-a282-38332a898d63", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "fee-told-late-touched"}', '2026-12-31 23:43:25.616455+00', 'fixture', '127.0.0.1', 'node', '622eb7dc-e125-441c-8ec3-66f066cc83d3', 'authorization:fee-told-late-touched'),
	('01a2ce7c-a7dc-759a-a938-0f4c15bcfdb4', 'authorization.captured', 'fee-told-late-touched', 2, '{"id": "fee-told-late-touched", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:fee-told-late-touched:USD", "captured": "100.00", "currency": "USD", "customer": "fee-told-late-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a7db-76cc-b5c7-e5c4d87ba190", "createdAt": "2026-12-31T23:43:25.614168Z", "expiresAt": "2027-01-07T23:43:25.614168Z", "journalId": "01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "fee-told-late-touched"}', '2026-12-31 23:43:25.659959+00', 'fixture', '127.0.0.1', 'node', '1e810535-a266-4a48-aad3-fd9594eaa2a3', 'authorization:fee-told-late-touched'),
	('01a2ce7c-a828-7138-8cb6-7840f72e89ef', 'dispute.updated', 'fee-told-late-touched', 3, '{"id": "D", "amount": "40.00", "reason": null, "status": "open", "currency": "USD", "createdAt": "2026-12-31T23:43:25.730606Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late-touched", "processorReference": "D"}', '2026-12-31 23:43:25.736026+00', 'fixture', '127.0.0.1', 'node', '329ced60-4cbc-4193-a67b-582a58e59b43', 'dispute:fee-told-late-touched:ce9c30de-55d3-47e4-8141-9dce4043bb40'),
	('01a2ce7c-a82b-7451-97fa-3a5239b28f98', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a82b-7451-97fa-3a5239b28f98", "kind": "dispute_opened", "account": null, "message": "Authorization fee-told-late-touched: 40.00 USD is disputed (D).", "subject": "fee-told-late-touched D", "authorizationId": "fee-told-late-touched"}', '2026-12-31 23:43:25.740635+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a86a-74ea-bde4-ac27e3042a9b', 'dispute.updated', 'fee-told-late-touched', 4, '{"id": "D", "amount": "40.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-31T23:43:25.730606Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#2", "fee": "12.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late-touched", "processorReference": "D"}', '2026-12-31 23:43:25.802205+00', 'fixture', '127.0.0.1', 'node', '5e499ca5-c3b7-4a6a-bbb1-9d37b32feafc', 'dispute:fee-told-late-touched:dc80ac01-66c6-4938-9f5e-e4b059fcd270'),
	('01a2ce7c-a8e1-7420-9a9a-5b22e769619d', 'dispute.updated', 'fee-told-late-touched', 5, '{"id": "D", "amount": "40.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-31T23:43:25.730606Z", "movements": [{"id": "D#1", "fee": "0.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#2", "fee": "12.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "01a2ce7c-a896-7389-90f9-29a11b605a9f", "fee": "3.00", "amount": "0.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late-touched", "processorReference": "D"}', '2026-12-31 23:43:25.920447+00', 'fixture', '127.0.0.1', 'node', 'b66c0ac3-0b1d-4ee7-a447-d9d9d535f442', 'reconcile:01a2ce7c-a88e-76e9-93c3-ddef52b3b1db'),
	('01a2ce7c-a93f-74af-a611-d35071b632be', 'authorization.held', 'disputed-by-a-line', 1, '{"id": "disputed-by-a-line", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:disputed-by-a-line:USD", "captured": "0.00", "currency": "USD", "customer": "disputed-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:26.013104Z", "expiresAt": "2027-01-07T23:43:26.013104Z", "journalId": "01a2ce7c-a93e-74b5-b269-a191a56c0375", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "disputed-by-a-line"}', '2026-12-31 23:43:26.015247+00', 'fixture', '127.0.0.1', 'node', 'f98b0d87-986a-407a-8dbf-033cea1d176f', 'authorization:disputed-by-a-line'),
	('01a2ce7c-a97a-774d-a2c3-0469188cf5ab', 'authorization.captured', 'disputed-by-a-line', 2, '{"id": "disputed-by-a-line", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:disputed-by-a-line:USD", "captured": "100.00", "currency": "USD", "customer": "disputed-by-a-line", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-a978-71bc-8b38-604160249176", "createdAt": "2026-12-31T23:43:26.013104Z", "expiresAt": "2027-01-07T23:43:26.013104Z", "journalId": "01a2ce7c-a978-71bc-8b38-65e870bdd2db", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "disputed-by-a-line"}', '2026-12-31 23:43:26.073613+00', 'fixture', '127.0.0.1', 'node', '1681b520-b2dc-46d0-9fa9-3cbd2e587bbd', 'authorization:disputed-by-a-line'),
	('01a2ce7c-a9e1-7289-a320-9561825fced0', 'dispute.updated', 'disputed-by-a-line', 3, '{"id": "01a2ce7c-a99b-778f-a116-0621c0955d32", "amount": "100.00", "reason": "The processor''s report had it before Holdbook did.", "status": "open", "currency": "USD", "createdAt": "2026-12-31T23:43:26.173590Z", "movements": [{"id": "01a2ce7c-a99b-778f-a116-0621c0955d32", "fee": "15.00", "amount": "-100.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "disputed-by-a-line", "processorReference": "01a2ce7c-a99b-778f-a116-0621c0955d32"}', '2026-12-31 23:43:26.17715+00', 'fixture', '127.0.0.1', 'node', '7de76cb9-b4b2-42c8-8f2d-3912cf0dae52', 'reconcile:01a2ce7c-a997-77a8-abeb-95e4d3a44e81'),
	('01a2ce7c-a9e4-774d-884a-86988e96a10c', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-a9e4-774d-884a-86988e96a10c", "kind": "dispute_opened", "account": null, "message": "Authorization disputed-by-a-line: 100.00 USD is disputed (01a2ce7c-a99b-778f-a116-0621c0955d32).", "subject": "disputed-by-a-line 01a2ce7c-a99b-778f-a116-0621c0955d32", "authorizationId": "disputed-by-a-line"}', '2026-12-31 23:43:26.181268+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aa34-700d-b565-da1c2e703195', 'authorization.held', 'disputed-by-a-line-touched', 1, '{"id": "disputed-by-a-line-touched", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:disputed-by-a-line-touched:USD", "captured": "0.00", "currency": "USD", "customer": "disputed-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:26.257910Z", "expiresAt": "2027-01-07T23:43:26.257910Z", "journalId": "01a2ce7c-aa33-76e0-922c-8144e1c521a7", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "disputed-by-a-line-touched"}', '2026-12-31 23:43:26.260154+00', 'fixture', '127.0.0.1', 'node', '87338538-faac-46c5-9431-71bd0d44c0e7', 'authorization:disputed-by-a-line-touched'),
	('01a2ce7c-aa59-721f-9fe1-b2d443b7f440', 'authorization.captured', 'disputed-by-a-line-touched', 2, '{"id": "disputed-by-a-line-touched", "fees": "0.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:disputed-by-a-line-touched:USD", "captured": "100.00", "currency": "USD", "customer": "disputed-by-a-line-touched", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-aa58-7318-8c38-687c04cd12d5", "createdAt": "2026-12-31T23:43:26.257910Z", "expiresAt": "2027-01-07T23:43:26.257910Z", "journalId": "01a2ce7c-aa58-7318-8c38-6f316f859b4b", "processor": "adyen", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "disputed-by-a-line-touched"}', '2026-12-31 23:43:26.297317+00', 'fixture', '127.0.0.1', 'node', '98f0f18d-8ae8-4e00-9de2-736cfe8610b0', 'authorization:disputed-by-a-line-touched'),
	('01a2ce7c-aac1-76d2-970e-e08f34f8158a', 'dispute.updated', 'disputed-by-a-line-touched', 3, '{"id": "01a2ce7c-aa88-70fb-a113-3b451a79a964", "amount": "100.00", "reason": "The processor''s report had it before Holdbook did.", "status": "open", "currency": "USD", "createdAt": "2026-12-31T23:43:26.398301Z", "movements": [{"id": "01a2ce7c-aa88-70fb-a113-3b451a79a964", "fee": "15.00", "amount": "-100.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "disputed-by-a-line-touched", "processorReference": "01a2ce7c-aa88-70fb-a113-3b451a79a964"}', '2026-12-31 23:43:26.401287+00', 'fixture', '127.0.0.1', 'node', '336499c0-212b-44d4-a107-969b0539da8c', 'reconcile:01a2ce7c-aa82-7777-82e7-be427ac9a8e4'),
	('01a2ce7c-aac4-71fc-9493-62b0a7ed1450', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-aac4-71fc-9493-62b0a7ed1450", "kind": "dispute_opened", "account": null, "message": "Authorization disputed-by-a-line-touched: 100.00 USD is disputed (01a2ce7c-aa88-70fb-a113-3b451a79a964).", "subject": "disputed-by-a-line-touched 01a2ce7c-aa88-70fb-a113-3b451a79a964", "authorizationId": "disputed-by-a-line-touched"}', '2026-12-31 23:43:26.405683+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-abf9-7742-9aa2-b64e7489aa1f', 'dispute.updated', 'disputed-by-a-line', 4, '{"id": "D", "amount": "100.00", "reason": null, "status": "lost", "currency": "USD", "createdAt": "2026-12-31T23:43:26.173590Z", "movements": [{"id": "01a2ce7c-a99b-778f-a116-0621c0955d32", "fee": "15.00", "amount": "-100.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "disputed-by-a-line", "processorReference": "D"}', '2026-12-31 23:43:26.710526+00', 'fixture', '127.0.0.1', 'node', '83fa3231-0025-48de-a329-17bd300b12c8', 'dispute:disputed-by-a-line:502868ba-5db0-47ed-932b-72529d4a0b44'),
	('01a2ce7c-b06f-715e-9809-9a4828c216fa', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_line_event"}', '2026-12-31 23:43:27.855257+00', 'fixture', '127.0.0.1', 'node', 'f5e11ce6-c6c2-48b1-b6ba-520f997c831b', 'reconcile:01a2ce7c-b03c-735b-bf3f-79c1fa87fc4c'),
	('01a2ce7c-abba-7340-9646-2712fb89938b', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-ab6a-77cf-a016-188983c23a8f", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "adyen", "exceptions": 0}', '2026-12-31 23:43:26.651502+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ac59-7079-b951-8edeb963a543', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-ac11-734b-a2fc-b9459fec93e0", "lines": 1, "booked": 0, "matched": 0, "pending": 0, "processor": "acquirer", "exceptions": 1}', '2026-12-31 23:43:26.809831+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b021-774d-942a-67e51611ac6c', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-afd7-7315-9768-ca1c6b893067", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:27.778564+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b088-736d-83eb-bc4a92e623a2', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-b03c-735b-bf3f-79c1fa87fc4c", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:27.881519+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b224-764a-98ab-9ce9ca339057', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-b1d6-709c-8d01-26646f97f265", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "stripe", "exceptions": 0}', '2026-12-31 23:43:28.293387+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-acba-7512-ba00-d955de5308f4', 'exception.resolved', NULL, NULL, '{"at": "2026-12-31T23:43:26.905501Z", "id": "01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031", "kind": "missing_in_ledger", "note": null, "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e990409f-d836-4008-b4c1-29b3ae741632", "userAgent": "node", "workflowId": "exception:01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031:f702d135-b64d-46aa-a93e-743cafe1261b"}, "action": "book", "status": "resolved", "journalId": "01a2ce7c-acb9-71b0-97d9-410ad3f33a7b", "processor": "acquirer"}', '2026-12-31 23:43:26.906602+00', 'fixture', '127.0.0.1', 'node', 'e990409f-d836-4008-b4c1-29b3ae741632', 'exception:01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031:f702d135-b64d-46aa-a93e-743cafe1261b'),
	('01a2ce7c-acfb-777a-9234-541d9abcc06f', 'authorization.held', 'booked-by-hand', 1, '{"id": "booked-by-hand", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:booked-by-hand:EUR", "captured": "0.00", "currency": "EUR", "customer": "booked-by-hand", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:26.969709Z", "expiresAt": "2027-01-07T23:43:26.969709Z", "journalId": "01a2ce7c-acfa-77a5-b48f-a651af449917", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "booked-by-hand"}', '2026-12-31 23:43:26.971303+00', 'fixture', '127.0.0.1', 'node', '86b6974d-dae6-4fcb-aed4-a6029fd42944', 'authorization:booked-by-hand'),
	('01a2ce7c-ad1d-77da-b186-131e78e6fb2c', 'authorization.captured', 'booked-by-hand', 2, '{"id": "booked-by-hand", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:booked-by-hand:EUR", "captured": "100.00", "currency": "EUR", "customer": "booked-by-hand", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-ad1b-776a-b062-330db508360a", "createdAt": "2026-12-31T23:43:26.969709Z", "expiresAt": "2027-01-07T23:43:26.969709Z", "journalId": "01a2ce7c-ad1b-776a-b062-36f3c877e535", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "booked-by-hand"}', '2026-12-31 23:43:27.004775+00', 'fixture', '127.0.0.1', 'node', '40347d1c-59f0-4c02-96bf-7131611ec0b5', 'authorization:booked-by-hand'),
	('01a2ce7c-ad55-76cb-bf77-1cb84c045ace', 'settlement.restated', 'booked-by-hand', 3, '{"fee": "2.10", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-ad1b-776a-b062-330db508360a", "journalId": "01a2ce7c-ad50-779d-bdf3-2a25d1117513"}', '2026-12-31 23:43:27.059344+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V'),
	('01a2ce7c-ad55-76cb-bf77-221647429992', 'capture.settled', 'booked-by-hand', 4, '{"id": "01a2ce7c-ad1b-776a-b062-330db508360a", "batch": null, "lineId": "01a2ce7c-ac14-728a-9f41-2d830e6aea90", "authorizationId": "booked-by-hand"}', '2026-12-31 23:43:27.059344+00', NULL, NULL, NULL, NULL, 'revisit:acquirer:NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V'),
	('01a2ce7c-ad9c-72cc-acd7-20e4d1541ae1', 'authorization.held', 'refund-failed-at-stripe', 1, '{"id": "refund-failed-at-stripe", "fees": "0.00", "held": "100.00", "status": "held", "account": "customer:refund-failed-at-stripe:USD", "captured": "0.00", "currency": "USD", "customer": "refund-failed-at-stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "createdAt": "2026-12-31T23:43:27.079706Z", "expiresAt": "2027-01-04T23:43:27.000000Z", "journalId": "01a2ce7c-ad9b-756a-a3e9-421b772bb6ef", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_f1ec5d64_194a"}', '2026-12-31 23:43:27.132179+00', 'fixture', '127.0.0.1', 'node', '21549c7a-21f0-4e10-8f0b-3d0989291781', 'authorization:refund-failed-at-stripe'),
	('01a2ce7c-addc-747d-922b-769a5d03a26c', 'authorization.captured', 'refund-failed-at-stripe', 2, '{"id": "refund-failed-at-stripe", "fees": "3.00", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:refund-failed-at-stripe:USD", "captured": "100.00", "currency": "USD", "customer": "refund-failed-at-stripe", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7c-addb-735b-aa43-44b82e1a8460", "createdAt": "2026-12-31T23:43:27.079706Z", "expiresAt": "2027-01-04T23:43:27.000000Z", "journalId": "01a2ce7c-addb-735b-aa43-48156d717996", "processor": "stripe", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "pi_f1ec5d64_194a"}', '2026-12-31 23:43:27.195972+00', 'fixture', '127.0.0.1', 'node', '0b1b50bc-6d07-4962-af61-19c1e2c6c005', 'authorization:refund-failed-at-stripe'),
	('01a2ce7c-ae0b-75aa-82a0-405810936b37', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-ae07-745e-8ad7-f8fcb4df016c", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:refund-failed-at-stripe:USD", "flagged": false, "evidence": "A capture was refunded after 0.0 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:27.235766Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:27.235766Z", "resolution": null, "combinedScore": 8, "authorizationId": "refund-failed-at-stripe"}', '2026-12-31 23:43:27.235766+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ae25-71ec-a33b-862404513ed1', 'refund.succeeded', 'refund-failed-at-stripe', 3, '{"id": "01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc", "amount": "20.00", "reason": null, "splits": [{"amount": "20.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "settled": false, "currency": "USD", "createdAt": "2026-12-31T23:43:27.264147Z", "journalId": "01a2ce7c-ae23-74de-a40f-b0df24f5d91c", "settlement": {"fee": "0.00", "net": "-20.00", "gross": "-20.00", "currency": "USD", "transactionId": "txn_614673db_c09c"}, "authorizationId": "refund-failed-at-stripe", "processorReference": "re_06b6d2f0_0515"}', '2026-12-31 23:43:27.269131+00', 'fixture', '127.0.0.1', 'node', 'de0ac753-4c80-444a-9dd1-0e4153fc7b9f', 'refund:refund-failed-at-stripe:81e30fa1-2af8-4b30-b1e3-c944318a6e24'),
	('01a2ce7c-ae7d-7258-8afc-50c21136469f', 'refund.failed', 'refund-failed-at-stripe', 4, '{"id": "01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc", "amount": "20.00", "reason": null, "splits": [{"amount": "20.00", "account": "revenue:refunds:USD"}], "status": "failed", "settled": false, "currency": "USD", "createdAt": "2026-12-31T23:43:27.264147Z", "journalId": "01a2ce7c-ae23-74de-a40f-b0df24f5d91c", "settlement": {"fee": "0.00", "net": "-20.00", "gross": "-20.00", "currency": "USD", "transactionId": "txn_614673db_c09c"}, "authorizationId": "refund-failed-at-stripe", "processorReference": "re_06b6d2f0_0515"}', '2026-12-31 23:43:27.356928+00', 'stripe webhook', NULL, NULL, 'evt_6f12c84e_c34c-973817365eb0', 'webhook:stripe:evt_6f12c84e_c34c-973817365eb0'),
	('01a2ce7c-ae80-7667-a906-c88e0e79988b', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-ae80-7667-a906-c88e0e79988b", "kind": "refund_failed", "account": null, "message": "Authorization refund-failed-at-stripe: a refund of 20.00 USD failed, so the customer has not been paid back.", "subject": "refund-failed-at-stripe 01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc", "authorizationId": "refund-failed-at-stripe"}', '2026-12-31 23:43:27.361466+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aed4-771e-9510-0f6692d89eec', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_event"}', '2026-12-31 23:43:27.444016+00', 'stripe webhook', NULL, NULL, 'evt_a8f11578_df03-29bc68ba435d', 'webhook:stripe:evt_a8f11578_df03-29bc68ba435d'),
	('01a2ce7c-af45-732c-9f7a-9e47a08ceb5c', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_line"}', '2026-12-31 23:43:27.556961+00', 'fixture', '127.0.0.1', 'node', '1b75bd7e-cc6c-4435-bca2-1044aa6732f7', 'reconcile:01a2ce7c-af10-7268-86a7-c7b59e5be447'),
	('01a2ce7c-af91-7088-9f84-f5357f29eec2', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_event_line"}', '2026-12-31 23:43:27.633484+00', 'stripe webhook', NULL, NULL, 'evt_bed94762_3fba-909beb6a6384', 'webhook:stripe:evt_bed94762_3fba-909beb6a6384'),
	('01a2ce7c-b126-729d-88ff-65024cb09fec', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_event_wrong"}', '2026-12-31 23:43:28.036761+00', 'stripe webhook', NULL, NULL, 'evt_6641ec8e_9c6b-89b1f0502c4f', 'webhook:stripe:evt_6641ec8e_9c6b-89b1f0502c4f'),
	('01a2ce7c-b207-74df-93c4-533f308e6888', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_withdrawn"}', '2026-12-31 23:43:28.26369+00', 'fixture', '127.0.0.1', 'node', '05b9bc28-83e1-451d-9644-67e9807b9eca', 'reconcile:01a2ce7c-b1d6-709c-8d01-26646f97f265'),
	('01a2ce7c-b25f-77e8-9491-788bdb252485', 'payout.failed', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_failed"}', '2026-12-31 23:43:28.351318+00', 'stripe webhook', NULL, NULL, 'evt_b0eebf85_aad1-4832c43bc866', 'webhook:stripe:evt_b0eebf85_aad1-4832c43bc866'),
	('01a2ce7c-b261-708a-a496-443eb946b5bf', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-b261-708a-a496-443eb946b5bf", "kind": "payout_failed", "account": null, "message": "The payout po_failed of 100.00 USD from stripe failed.", "subject": "stripe po_failed", "authorizationId": null}', '2026-12-31 23:43:28.353625+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b2c5-7132-bc9f-8cea92743bd5', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_paid_failed"}', '2026-12-31 23:43:28.452993+00', 'stripe webhook', NULL, NULL, 'evt_323219db_e7ca-46ace6566e44', 'webhook:stripe:evt_323219db_e7ca-46ace6566e44'),
	('01a2ce7c-b324-758d-97e4-a84d529ff3ed', 'payout.failed', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_paid_failed"}', '2026-12-31 23:43:28.548135+00', 'stripe webhook', NULL, NULL, 'evt_7637ef87_9b0b-18e80d142ade', 'webhook:stripe:evt_7637ef87_9b0b-18e80d142ade'),
	('01a2ce7c-b326-75e0-bbab-1fe15b5026f3', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-b326-75e0-bbab-1fe15b5026f3", "kind": "payout_failed", "account": null, "message": "The payout po_paid_failed of 100.00 USD from stripe failed.", "subject": "stripe po_paid_failed", "authorizationId": null}', '2026-12-31 23:43:28.551028+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b395-745d-a245-7b36ff3d3273', 'payout.paid', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_line_failed"}', '2026-12-31 23:43:28.660849+00', 'fixture', '127.0.0.1', 'node', 'f75f1c26-580f-4831-8f57-fa46b9c889d0', 'reconcile:01a2ce7c-b35f-763e-b69a-7ad0419ebd6b'),
	('01a2ce7c-b3f2-7471-be0b-9b6cbb7da5cb', 'payout.failed', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_line_failed"}', '2026-12-31 23:43:28.75372+00', 'stripe webhook', NULL, NULL, 'evt_d559e2bc_6d7e-8b1cee97ae95', 'webhook:stripe:evt_d559e2bc_6d7e-8b1cee97ae95'),
	('01a2ce7c-b3f3-71ac-a70a-420e07a0b8d4', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-b3f3-71ac-a70a-420e07a0b8d4", "kind": "payout_failed", "account": null, "message": "The payout po_line_failed of 100.00 USD from stripe failed.", "subject": "stripe po_line_failed", "authorizationId": null}', '2026-12-31 23:43:28.75606+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-d916-7459-8f42-8758b87456d4', 'refund.succeeded', 'ended-by-a-line-touched', 4, '{"id": "01a2ce7c-d905-728b-aebd-56e1327998e1", "to": null, "amount": "1.00", "reason": null, "splits": [{"amount": "1.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "capture": null, "settled": false, "currency": "USD", "metadata": {}, "createdAt": "2026-12-31T23:43:38.217803Z", "journalId": "01a2ce7c-d90a-75e4-80f3-a4ab07618b92", "settlement": {"fee": "0.00", "net": "-1.00", "gross": "-1.00", "currency": "USD", "transactionId": null}, "authorizationId": "ended-by-a-line-touched", "processorReference": null}', '2026-12-31 23:43:38.259823+00', 'fixture', '127.0.0.1', 'node', 'f29cbe21-6384-4319-95a4-25ace8459d94', 'refund:ended-by-a-line-touched:7a5e30b0-da65-4ce1-bfdb-f9ea5edc55aa'),
	('01a2ce7c-d92a-7025-b07b-1275ed22dc40', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-d910-7331-96b1-5fc5885c57bf", "kind": "rapid_changes", "count": 1, "score": 38, "status": "open", "account": "customer:ended-by-a-line-touched:USD", "flagged": false, "evidence": "A capture was refunded after 15.6 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:38.217803Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:38.217803Z", "resolution": null, "combinedScore": 8, "authorizationId": "ended-by-a-line-touched"}', '2026-12-31 23:43:38.217803+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-d97b-762c-8c2c-9330b6225049', 'refund.succeeded', 'raised-by-a-line-touched', 5, '{"id": "01a2ce7c-d976-712d-9abf-e812f0faff14", "to": null, "amount": "1.00", "reason": null, "splits": [{"amount": "1.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "capture": null, "settled": false, "currency": "USD", "metadata": {}, "createdAt": "2026-12-31T23:43:38.351496Z", "journalId": "01a2ce7c-d977-72fe-9221-aec765dd614f", "settlement": {"fee": "0.00", "net": "-1.00", "gross": "-1.00", "currency": "USD", "transactionId": null}, "authorizationId": "raised-by-a-line-touched", "processorReference": null}', '2026-12-31 23:43:38.36227+00', 'fixture', '127.0.0.1', 'node', '2d43ae2e-da52-4ffd-8f88-a0d32549eb08', 'refund:raised-by-a-line-touched:a358f953-4ac0-49e9-ab8e-14b944484cc0'),
	('01a2ce7c-d980-7364-bb46-b7a42d51849b', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-d978-7368-8d6e-4e4db9e820ca", "kind": "rapid_changes", "count": 1, "score": 38, "status": "open", "account": "customer:raised-by-a-line-touched:USD", "flagged": false, "evidence": "A capture was refunded after 15.3 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:38.351496Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:38.351496Z", "resolution": null, "combinedScore": 8, "authorizationId": "raised-by-a-line-touched"}', '2026-12-31 23:43:38.351496+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-d9f9-75e2-b877-91ca27e52dc2', 'refund.succeeded', 'estimate-overwritten-touched', 5, '{"id": "01a2ce7c-d9f3-723f-a658-12b62b27daa8", "to": null, "amount": "1.00", "reason": null, "splits": [{"amount": "1.00", "account": "revenue:refunds:EUR"}], "status": "succeeded", "capture": null, "settled": false, "currency": "EUR", "metadata": {}, "createdAt": "2026-12-31T23:43:38.441990Z", "journalId": "01a2ce7c-d9f4-75eb-9eda-4bbd806ea186", "settlement": {"fee": "0.00", "net": "-1.00", "gross": "-1.00", "currency": "EUR", "transactionId": null}, "authorizationId": "estimate-overwritten-touched", "processorReference": null}', '2026-12-31 23:43:38.488565+00', 'fixture', '127.0.0.1', 'node', 'eb6012cf-10e7-4489-8c01-f42fc6e19b46', 'refund:estimate-overwritten-touched:8d0e4bf1-dd1d-49e8-b593-c9b7dd25a0b6'),
	('01a2ce7c-da00-7748-8011-26bbd5d77b9f', 'anomaly.detected', NULL, NULL, '{"id": "01a2ce7c-d9f7-756f-9103-29e38712b0da", "kind": "rapid_changes", "count": 1, "score": 38, "status": "open", "account": "customer:estimate-overwritten-touched:EUR", "flagged": false, "evidence": "A capture was refunded after 14.9 seconds.", "severity": "low", "createdAt": "2026-12-31T23:43:38.441990Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:38.441990Z", "resolution": null, "combinedScore": 8, "authorizationId": "estimate-overwritten-touched"}', '2026-12-31 23:43:38.44199+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-da65-74b3-835c-8ac0a3903dc3', 'refund.succeeded', 'refund-failed-by-a-line-touched', 9, '{"id": "01a2ce7c-da5f-73d9-a51b-8e313ffdb947", "to": null, "amount": "1.00", "reason": null, "splits": [{"amount": "1.00", "account": "revenue:refunds:USD"}], "status": "succeeded", "capture": null, "settled": false, "currency": "USD", "metadata": {}, "createdAt": "2026-12-31T23:43:38.572233Z", "journalId": "01a2ce7c-da61-73fc-816c-411c13e20877", "settlement": {"fee": "0.00", "net": "-1.00", "gross": "-1.00", "currency": "USD", "transactionId": null}, "authorizationId": "refund-failed-by-a-line-touched", "processorReference": null}', '2026-12-31 23:43:38.597059+00', 'fixture', '127.0.0.1', 'node', 'fe6b4b17-9ba7-4a84-bfea-2be93fb12e59', 'refund:refund-failed-by-a-line-touched:03389438-573e-41b7-8f52-a24ec584f395'),
	('01a2ce7c-da76-7056-9ab7-2bfe6e4ea55f', 'anomaly.escalated', NULL, NULL, '{"id": "01a2ce7c-a276-737f-835d-4e56244174f7", "kind": "rapid_changes", "count": 1, "score": 68, "status": "open", "account": "customer:refund-failed-by-a-line-touched:USD", "flagged": false, "evidence": "A capture was refunded after 14.4 seconds, which makes 2 such changes in an hour.", "severity": "medium", "createdAt": "2026-12-31T23:43:38.572233Z", "journalId": null, "lastSeenAt": "2026-12-31T23:43:38.572233Z", "resolution": null, "combinedScore": 27, "authorizationId": "refund-failed-by-a-line-touched"}', '2026-12-31 23:43:38.572233+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-dabd-778a-a6f0-9dd65fe545f7', 'dispute.updated', 'fee-told-late-touched', 6, '{"id": "D", "dueBy": null, "amount": "40.00", "reason": null, "splits": [], "status": "won", "currency": "USD", "createdAt": "2026-12-31T23:43:25.730606Z", "movements": [{"id": "D#1", "fee": "15.00", "amount": "-40.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#3", "fee": "0.00", "amount": "40.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "fee-told-late-touched", "processorReference": "D"}', '2026-12-31 23:43:38.684588+00', 'fixture', '127.0.0.1', 'node', '393d316f-d43d-4748-8a00-affb32175d7e', 'dispute:fee-told-late-touched:cf5d5112-ac82-49ab-9a4c-4394cfb7be86'),
	('01a2ce7c-db1f-7231-b643-3f869320cf13', 'dispute.updated', 'disputed-by-a-line-touched', 4, '{"id": "D", "dueBy": null, "amount": "100.00", "reason": null, "splits": [], "status": "won", "currency": "USD", "createdAt": "2026-12-31T23:43:26.398301Z", "movements": [{"id": "D#1", "fee": "15.00", "amount": "-100.00", "currency": "USD", "feeCurrency": "USD"}, {"id": "D#2", "fee": "0.00", "amount": "100.00", "currency": "USD", "feeCurrency": "USD"}], "authorizationId": "disputed-by-a-line-touched", "processorReference": "D"}', '2026-12-31 23:43:38.782727+00', 'fixture', '127.0.0.1', 'node', 'fc947482-11f0-41fd-9b5a-25a72d3a1b34', 'dispute:disputed-by-a-line-touched:5a670139-b606-4201-a8af-88d69a674693'),
	('01a2ce7c-dc57-75a4-acba-9549b3818d45', 'settlement.restated', 'capture-failed-touched', 5, '{"fee": "1.65", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-a50a-70f6-88cd-e7fb2aec0ff8", "journalId": "01a2ce7c-dc51-73c3-9251-477200955abc"}', '2026-12-31 23:43:39.094066+00', 'fixture', '127.0.0.1', 'node', 'b8a03a61-5c36-4cc4-8d82-69322c00f8ac', 'withdraw:01a2ce7c-a588-74e6-9a9d-b461d642afce'),
	('01a2ce7c-dca2-731b-840f-7b96673b5c97', 'reconciliation.withdrawn', NULL, NULL, '{"at": "2026-12-31T23:43:38.868451Z", "id": "01a2ce7c-a588-74e6-9a9d-b461d642afce", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "b8a03a61-5c36-4cc4-8d82-69322c00f8ac", "userAgent": "node", "workflowId": null}, "lines": 1, "processor": "acquirer"}', '2026-12-31 23:43:39.17159+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-dca9-729a-ab54-f1e02a16cca3', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-dca9-729a-ab54-f1e02a16cca3", "kind": "open_exceptions", "account": null, "message": "acquirer has 4 open exceptions.", "subject": "acquirer 01a2ce7c-ad50-779d-bdf3-31481cfba959", "authorizationId": null}', '2026-12-31 23:43:39.17867+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-dda6-746b-87f7-9f193ad9c9e3', 'reconciliation.withdrawn', NULL, NULL, '{"at": "2026-12-31T23:43:39.259550Z", "id": "01a2ce7c-ab6a-77cf-a016-188983c23a8f", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e93a40db-862e-4cb6-b0dc-572f39d91e77", "userAgent": "node", "workflowId": null}, "lines": 1, "processor": "adyen"}', '2026-12-31 23:43:39.43192+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-de51-7574-aa00-edc0df902388', 'payout.withdrawn', NULL, NULL, '{"amount": "100.00", "currency": "USD", "processor": "stripe", "reference": "po_withdrawn"}', '2026-12-31 23:43:39.601381+00', 'fixture', '127.0.0.1', 'node', '203786b9-d3e7-413e-9431-acbc44b3be3b', 'withdraw:01a2ce7c-b1d6-709c-8d01-26646f97f265'),
	('01a2ce7c-de7c-717c-82de-da74ec98ca97', 'reconciliation.withdrawn', NULL, NULL, '{"at": "2026-12-31T23:43:39.505472Z", "id": "01a2ce7c-b1d6-709c-8d01-26646f97f265", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "203786b9-d3e7-413e-9431-acbc44b3be3b", "userAgent": "node", "workflowId": null}, "lines": 1, "processor": "stripe"}', '2026-12-31 23:43:39.64557+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ded3-74ae-89fa-ad4a4b0ff132', 'authorization.held', 'settled-later', 1, '{"id": "settled-later", "fees": "0.00", "held": "100.00", "splits": null, "status": "held", "account": "customer:settled-later:EUR", "captured": "0.00", "currency": "EUR", "customer": "settled-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureAt": null, "createdAt": "2026-12-31T23:43:39.724777Z", "expiresAt": "2027-01-07T23:43:39.724777Z", "journalId": "01a2ce7c-dece-74b0-95ce-267d27bbb53d", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "offSession": false, "beforeBooks": false, "description": null, "underReview": false, "declineReason": null, "servicePeriod": null, "processorReference": "settled-later", "statementDescriptor": null}', '2026-12-31 23:43:39.73122+00', 'fixture', '127.0.0.1', 'node', 'e7a50de1-6493-4fb7-8a8f-3f06cd1ebbb9', 'authorization:settled-later'),
	('01a2ce7c-df07-7426-91dd-fc1fa100aa3d', 'authorization.captured', 'settled-later', 2, '{"id": "settled-later", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "splits": null, "status": "captured", "account": "customer:settled-later:EUR", "captured": "100.00", "currency": "EUR", "customer": "settled-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureAt": null, "captureId": "01a2ce7c-df05-767c-bcc4-b5a77e1465df", "createdAt": "2026-12-31T23:43:39.724777Z", "expiresAt": "2027-01-07T23:43:39.724777Z", "journalId": "01a2ce7c-df05-767c-bcc4-b8e26da35fdb", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "offSession": false, "beforeBooks": false, "description": null, "underReview": false, "declineReason": null, "servicePeriod": null, "processorReference": "settled-later", "statementDescriptor": null}', '2026-12-31 23:43:39.783117+00', 'fixture', '127.0.0.1', 'node', '7d7f0942-f329-40f2-85dc-1d2e473f4e25', 'authorization:settled-later'),
	('01a2ce7c-df4c-75ed-9c31-162c624baf85', 'authorization.held', 'disputed-later', 1, '{"id": "disputed-later", "fees": "0.00", "held": "100.00", "splits": null, "status": "held", "account": "customer:disputed-later:EUR", "captured": "0.00", "currency": "EUR", "customer": "disputed-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureAt": null, "createdAt": "2026-12-31T23:43:39.849912Z", "expiresAt": "2027-01-07T23:43:39.849912Z", "journalId": "01a2ce7c-df4a-70e3-b139-27f851999c52", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "offSession": false, "beforeBooks": false, "description": null, "underReview": false, "declineReason": null, "servicePeriod": null, "processorReference": "disputed-later", "statementDescriptor": null}', '2026-12-31 23:43:39.852438+00', 'fixture', '127.0.0.1', 'node', 'd23e2a06-2eef-4a96-8bd2-1b825e7b9808', 'authorization:disputed-later'),
	('01a2ce7c-df7e-731f-9b75-775fb73dbbe2', 'authorization.captured', 'disputed-later', 2, '{"id": "disputed-later", "fees": "1.65", "held": "0.00", "final": true, "amount": "100.00", "splits": null, "status": "captured", "account": "customer:disputed-later:EUR", "captured": "100.00", "currency": "EUR", "customer": "disputed-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureAt": null, "captureId": "01a2ce7c-df7c-7680-86a3-8c134e4ec944", "createdAt": "2026-12-31T23:43:39.849912Z", "expiresAt": "2027-01-07T23:43:39.849912Z", "journalId": "01a2ce7c-df7d-72e8-80cb-9064d2186090", "processor": "acquirer", "reference": null, "requested": "100.00", "authorized": "100.00", "offSession": false, "beforeBooks": false, "description": null, "underReview": false, "declineReason": null, "servicePeriod": null, "processorReference": "disputed-later", "statementDescriptor": null}', '2026-12-31 23:43:39.90218+00', 'fixture', '127.0.0.1', 'node', '4e3d61f5-e692-422c-913c-ee0504e920cd', 'authorization:disputed-later'),
	('01a2ce7c-dfb5-7368-9cb1-eecb195e3166', 'dispute.updated', 'disputed-later', 3, '{"id": "D", "dueBy": null, "amount": "100.00", "reason": null, "splits": [], "status": "open", "currency": "EUR", "createdAt": "2026-12-31T23:43:39.948610Z", "movements": [{"id": "D#1", "fee": "15.00", "amount": "-100.00", "currency": "EUR", "feeCurrency": "EUR"}], "authorizationId": "disputed-later", "processorReference": "D"}', '2026-12-31 23:43:39.95636+00', 'fixture', '127.0.0.1', 'node', 'be498bb2-16bc-4e44-a4db-ebc33c3e3fb2', 'dispute:disputed-later:fdf99ccc-883c-4164-8b15-d76fe0f009b5'),
	('01a2ce7c-dfbd-73d8-9fa3-25e2f9ffdde4', 'alert.raised', NULL, NULL, '{"id": "01a2ce7c-dfbd-73d8-9fa3-25e2f9ffdde4", "kind": "dispute_opened", "account": null, "message": "Authorization disputed-later: 100.00 EUR is disputed (D). The payment paid revenue:sales:EUR.", "subject": "disputed-later D", "authorizationId": "disputed-later"}', '2026-12-31 23:43:39.966809+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-e01b-7130-8499-8446a3adb9b7', 'authorization.held', 'captured-later', 1, '{"id": "captured-later", "fees": "0.00", "held": "100.00", "splits": null, "status": "held", "account": "customer:captured-later:USD", "captured": "0.00", "currency": "USD", "customer": "captured-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureAt": null, "createdAt": "2026-12-31T23:43:40.021374Z", "expiresAt": "2027-01-07T23:43:40.021374Z", "journalId": "01a2ce7c-e01a-70a8-a52a-d4cb5760b57b", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "offSession": false, "beforeBooks": false, "description": null, "underReview": false, "declineReason": null, "servicePeriod": {"to": "2026-12-25", "from": "2026-12-22"}, "processorReference": "sb_004fabf0cdf16d20108c", "statementDescriptor": null}', '2026-12-31 23:43:40.059139+00', 'fixture', '127.0.0.1', 'node', '3a285624-2b17-49b6-81b5-e9c82fd02d44', 'authorization:captured-later'),
	('01a2ce7c-fff8-76ad-a3e2-de4072ea339a', 'settlement.restated', 'capture-failed', 5, '{"fee": "2.10", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-a3a3-7479-a44e-79d2edddb832", "journalId": "01a2ce7c-ffef-7297-b4ed-67e50e84de43"}', '2026-12-31 23:43:48.215588+00', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7d-001c-703d-a379-4a39270eff67', 'alert.raised', NULL, NULL, '{"id": "01a2ce7d-001c-703d-a379-4a39270eff67", "kind": "open_exceptions", "account": null, "message": "acquirer has 9 open exceptions.", "subject": "acquirer 01a2ce7c-fff4-744d-bbd7-05957a7b1de1", "authorizationId": null}', '2026-12-31 23:43:48.2539+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7d-0020-76fa-872b-77df787341d1', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7c-feb6-754b-8196-9e8ca62be8ea", "lines": 1, "booked": 1, "matched": 0, "pending": 0, "processor": "acquirer", "exceptions": 5}', '2026-12-31 23:43:48.257771+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7d-2718-7759-999a-26d743016b98', 'settlement.restated', 'settled-later', 3, '{"fee": "2.10", "gross": "100.00", "currency": "EUR", "captureId": "01a2ce7c-df05-767c-bcc4-b5a77e1465df", "journalId": "01a2ce7d-2712-70ce-956d-dcde128f5464"}', '2026-12-31 23:43:58.229961+00', 'fixture', '127.0.0.1', 'node', '3a5a3ff8-e783-47a8-a794-6483746f77b0', 'reconcile:01a2ce7d-2671-7373-a077-36791e40f5b3'),
	('01a2ce7d-2718-7759-999a-29f36d86c62e', 'capture.settled', 'settled-later', 4, '{"id": "01a2ce7c-df05-767c-bcc4-b5a77e1465df", "batch": null, "lineId": "01a2ce7d-267a-752a-9fb4-459c2d9a84eb", "authorizationId": "settled-later"}', '2026-12-31 23:43:58.229961+00', 'fixture', '127.0.0.1', 'node', '3a5a3ff8-e783-47a8-a794-6483746f77b0', 'reconcile:01a2ce7d-2671-7373-a077-36791e40f5b3'),
	('01a2ce7d-2749-75dc-b923-0d22bd78d446', 'reconciliation.completed', NULL, NULL, '{"id": "01a2ce7d-2671-7373-a077-36791e40f5b3", "lines": 1, "booked": 0, "matched": 1, "pending": 0, "processor": "acquirer", "exceptions": 0}', '2026-12-31 23:43:58.282465+00', NULL, NULL, NULL, NULL, NULL),
	('01a2ce7d-27b8-77c5-983a-c2a815bf9906', 'dispute.updated', 'disputed-later', 4, '{"id": "D", "amount": "100.00", "reason": null, "status": "won", "currency": "EUR", "createdAt": "2026-12-31T23:43:39.948610Z", "movements": [{"id": "D#1", "fee": "15.00", "amount": "-100.00", "currency": "EUR", "feeCurrency": "EUR"}, {"id": "D#2", "fee": "0.00", "amount": "100.00", "currency": "EUR", "feeCurrency": "EUR"}], "authorizationId": "disputed-later", "processorReference": "D"}', '2026-12-31 23:43:58.391517+00', 'fixture', '127.0.0.1', 'node', '8258f4e2-34e1-4ddd-90a1-cde32c84cd7b', 'dispute:disputed-later:ea940ca1-f3ae-422a-bb74-8d00bfdaa4b5'),
	('01a2ce7d-2815-751a-9611-430b7eccdcd4', 'authorization.captured', 'captured-later', 2, '{"id": "captured-later", "fees": "3.20", "held": "0.00", "final": true, "amount": "100.00", "status": "captured", "account": "customer:captured-later:USD", "captured": "100.00", "currency": "USD", "customer": "captured-later", "disputed": "0.00", "metadata": {}, "refunded": "0.00", "released": "0.00", "captureId": "01a2ce7d-2813-76dd-a5f2-ca581063d88c", "createdAt": "2026-12-31T23:43:40.021374Z", "expiresAt": "2027-01-07T23:43:40.021374Z", "journalId": "01a2ce7d-2813-76dd-a5f2-cdb662338e5b", "processor": "sandbox", "reference": null, "requested": "100.00", "authorized": "100.00", "description": null, "declineReason": null, "processorReference": "sb_004fabf0cdf16d20108c"}', '2026-12-31 23:43:58.485145+00', 'fixture', '127.0.0.1', 'node', 'c0977de1-ecd0-46e9-8ba1-15d1631ffb2b', 'authorization:captured-later');

INSERT INTO holdbook.exceptions (id, processor, kind, status, message, subject, line_id, reconciliation_id, authorization_id, legs, journal_id, resolution, created_at, state, fingerprint) VALUES
	('01a2a1a1-6c05-718f-ae0b-b017541cc4d1', 'stripe', 'missing_in_ledger', 'open', 'charge of 1234.50 USD (pi_a1): authorization stripe:pi_a1 has no such capture.', NULL, '01a2a1a1-6bdc-76de-8dd5-9c0d1ad17293', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 'stripe:pi_a1', '[{"account": "receivable:stripe:USD", "amountMinor": "119840"}, {"account": "suspense:stripe:USD", "amountMinor": "-123450"}, {"account": "expense:fees:stripe:USD", "amountMinor": "3610"}]', '01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', NULL, '2026-12-23 06:40:40.450958+00', NULL, NULL),
	('01a2a1a1-6c05-718f-ae0b-bb44b6c082f5', 'stripe', 'missing_in_ledger', 'open', 'charge of 19.99 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a05f7c3b4fe5', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "1911"}, {"account": "suspense:stripe:USD", "amountMinor": "-1999"}, {"account": "expense:fees:stripe:USD", "amountMinor": "88"}]', '01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', NULL, '2026-12-23 06:40:40.450958+00', NULL, NULL),
	('01a2a1a1-6c05-718f-ae0b-c2b9361e5bf7', 'stripe', 'missing_in_ledger', 'open', 'refund of -8.20 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a74a5bcd1800', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-820"}, {"account": "suspense:stripe:USD", "amountMinor": "820"}]', '01a2a1a1-6c05-718f-ae0b-c7bb12934ee4', NULL, '2026-12-23 06:40:40.450958+00', NULL, NULL),
	('01a2a1a1-6c05-718f-ae0b-c8f6f16bd0ec', 'stripe', 'missing_in_ledger', 'open', 'dispute of -19.99 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a9c64a32c837', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-3499"}, {"account": "suspense:stripe:USD", "amountMinor": "1999"}, {"account": "expense:fees:stripe:USD", "amountMinor": "1500"}]', '01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', NULL, '2026-12-23 06:40:40.450958+00', NULL, NULL),
	('01a2a1a1-6c05-718f-ae0b-d03dff626999', 'stripe', 'missing_in_ledger', 'open', 'climate_order_purchase of -2.00 USD (Something new): Holdbook does not know this type of line.', NULL, '01a2a1a1-6bdd-713d-b082-c8118481d2fe', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-200"}, {"account": "suspense:stripe:USD", "amountMinor": "200"}]', '01a2a1a1-6c05-718f-ae0b-d46ee52ef31f', NULL, '2026-12-23 06:40:40.450958+00', NULL, NULL),
	('01a2a1a1-8dee-736c-8752-7334be94ff6d', 'acquirer', 'amount_mismatch', 'open', 'SALE of 45.00 EUR (acq-2): the books have 50.00 EUR.', NULL, '01a2a1a1-8d90-75da-a1fa-a13327474245', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-2', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-500"}, {"account": "suspense:acquirer:EUR", "amountMinor": "500"}]', '01a2a1a1-8dee-736c-8752-77a44526cee8', NULL, '2026-12-23 06:40:49.120615+00', NULL, NULL),
	('01a2a1a1-8dee-736c-8752-9216e5578b3b', 'acquirer', 'missing_in_ledger', 'open', 'SALE of 19.00 EUR (acq-awaited): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-b035af582cf8', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "1870"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-1900"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "30"}]', '01a2a1a1-8dee-736c-8752-9526a534090e', NULL, '2026-12-23 06:40:49.120615+00', NULL, NULL),
	('01a2a1a1-8e27-7597-96ea-144eecb4b488', 'acquirer', 'missing_at_processor', 'open', 'The capture of 60.00 EUR on acquirer-unreported (acq-unreported) is in no report after 1s.', '01a2a1a1-710b-704f-86b7-065c24dec339', NULL, '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-unreported', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-5891"}, {"account": "suspense:acquirer:EUR", "amountMinor": "5891"}]', '01a2a1a1-8e27-7597-96ea-1b5d673e9f88', NULL, '2026-12-23 06:40:49.187907+00', NULL, NULL),
	('01a2a1a1-8dee-736c-8752-8111cc59f6ea', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 33.00 EUR (acq-mistyped): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "3240"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-3300"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "60"}]', '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', '{"at": "2026-12-23T06:40:56.658570Z", "note": null, "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "10606d95-98c8-4e8f-b18e-f9bda32605f3", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0"}, "action": "match", "journalId": "01a2a1a1-ab62-7674-bdd0-08c696aa95d3"}', '2026-12-23 06:40:49.120615+00', NULL, NULL),
	('01a2a1a1-8dee-736c-8752-8ac87d99a05f', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 7.00 EUR (acq-unknown): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-aca07b64ddd8', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "690"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-700"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "10"}]', '01a2a1a1-8dee-736c-8752-8d6a5f152498', '{"at": "2026-12-23T06:40:56.789936Z", "note": "Not ours", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "76c4f1fc-012a-46fa-a858-e8f3067b716b", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8ac87d99a05f:39dbe787-9a90-44f5-aba3-40756d25b6f0"}, "action": "book", "journalId": "01a2a1a1-abd6-753b-80a4-a75ba3266fb3"}', '2026-12-23 06:40:49.120615+00', NULL, NULL),
	('01a2a1a1-8e06-7732-be3b-943b5708f6ec', 'acquirer', 'duplicate', 'dismissed', 'SALE of 80.00 EUR (acq-1): another line has already settled this capture.', NULL, '01a2a1a1-8d90-75da-a1fa-9ebca1481e39', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-1', '[{"account": "receivable:acquirer:EUR", "amountMinor": "7850"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-8000"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "150"}]', '01a2a1a1-8e06-7732-be3b-984cdc44a627', '{"at": "2026-12-23T06:40:56.856081Z", "note": "Asked the acquirer", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "ed6da419-61fa-441c-adaf-2b200626551e", "userAgent": "node", "workflowId": "exception:01a2a1a1-8e06-7732-be3b-943b5708f6ec:f3a6be06-3c93-4056-b4d7-70a143879637"}, "action": "dismiss", "journalId": null}', '2026-12-23 06:40:49.15618+00', NULL, NULL),
	('01a2a1a1-8dee-736c-8752-79fbf0c284b5', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 12.00 EUR (acq-early): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-a6900cc2255f', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "1180"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-1200"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "20"}]', '01a2a1a1-8dee-736c-8752-7ef1d322ad21', '{"at": "2026-12-23T06:40:57.030471Z", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "journalId": "01a2a1a1-acc9-7092-95f2-f6401a479bfa"}', '2026-12-23 06:40:49.120615+00', NULL, NULL),
	('01a2a1a1-8e27-7597-96ea-0c7024d24ddd', 'acquirer', 'missing_at_processor', 'resolved', 'The capture of 33.00 EUR on acquirer-3 (acq-3) is in no report after 1s.', '01a2a1a1-70bd-7166-a5df-e02e27c05f5e', NULL, '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-3', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-3229"}, {"account": "suspense:acquirer:EUR", "amountMinor": "3229"}]', '01a2a1a1-8e27-7597-96ea-100d98fbb7d3', '{"at": "2026-12-23T06:40:57.044460Z", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "journalId": "01a2a1a1-acd4-7243-ab6b-672d6493417e"}', '2026-12-23 06:40:49.187907+00', NULL, NULL),
	('01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 100.00 EUR (booked-by-hand): the books have no payment with this reference.', NULL, '01a2ce7c-ac14-728a-9f41-2d830e6aea90', '01a2ce7c-ac11-734b-a2fc-b9459fec93e0', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "9790"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-10000"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "210"}]', '01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', '{"at": "2026-12-31T23:43:26.905501Z", "note": null, "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e990409f-d836-4008-b4c1-29b3ae741632", "userAgent": "node", "workflowId": "exception:01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031:f702d135-b64d-46aa-a93e-743cafe1261b"}, "action": "book", "journalId": "01a2ce7c-acb9-71b0-97d9-410ad3f33a7b"}', '2026-12-31 23:43:26.790358+00', NULL, NULL),
	('01a2ce7c-ad50-779d-bdf3-31481cfba959', 'acquirer', 'missing_in_ledger', 'open', 'SALE of 100.00 EUR (booked-by-hand): the books have no payment with this reference. It was booked by hand, and its counterpart has arrived since. Book this to the same account to undo that.', NULL, NULL, NULL, NULL, '[{"account": "suspense:acquirer:EUR", "amountMinor": "10000"}]', NULL, NULL, '2026-12-31 23:43:27.052162+00', NULL, NULL),
	('01a2ce7c-fff0-70f8-bf4c-a1e64b63f935', 'acquirer', 'missing_at_processor', 'open', 'The failure of the capture of 100.00 EUR on capture-failed (capture-failed) is in no report after 1s.', '01a2ce7c-a3a3-7479-a44e-79d2edddb832', NULL, '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'capture-failed', '[{"account": "receivable:acquirer:EUR", "amountMinor": "9790"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-9790"}]', '01a2ce7c-fff0-70f8-bf4c-a737e4cbb0a4', NULL, '2026-12-31 23:43:48.178114+00', 'standing', NULL),
	('01a2ce7c-fff3-719f-bcd6-32b7c0f8a257', 'acquirer', 'missing_at_processor', 'open', 'The chargeback of 100.00 EUR in the dispute D on disputed-later is in no report after 1s.', 'dispute disputed-later D#1', NULL, '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'disputed-later', '[{"account": "receivable:acquirer:EUR", "amountMinor": "11500"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-11500"}]', '01a2ce7c-fff3-719f-bcd6-3534347f0b50', NULL, '2026-12-31 23:43:48.178114+00', 'standing', NULL),
	('01a2ce7c-fff3-719f-bcd6-386371dd671f', 'acquirer', 'missing_at_processor', 'open', 'The capture of 100.00 EUR on disputed-later (disputed-later) is in no report after 1s.', '01a2ce7c-df7c-7680-86a3-8c134e4ec944', NULL, '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'disputed-later', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-9835"}, {"account": "suspense:acquirer:EUR", "amountMinor": "9835"}]', '01a2ce7c-fff3-719f-bcd6-3da5ff759ae0', NULL, '2026-12-31 23:43:48.178114+00', 'standing', NULL),
	('01a2ce7c-fff4-744d-bbd6-ffb424fe49aa', 'acquirer', 'missing_at_processor', 'open', 'The refund of 1.00 EUR on estimate-overwritten-touched (estimate-overwritten-touched) is in no report after 1s.', '01a2ce7c-d9f3-723f-a658-12b62b27daa8', NULL, '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'estimate-overwritten-touched', '[{"account": "receivable:acquirer:EUR", "amountMinor": "100"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-100"}]', '01a2ce7c-fff4-744d-bbd7-001cbe8886e1', NULL, '2026-12-31 23:43:48.178114+00', 'standing', NULL),
	('01a2ce7c-fff4-744d-bbd7-05957a7b1de1', 'acquirer', 'missing_at_processor', 'open', 'The capture of 100.00 EUR on settled-later (settled-later) is in no report after 1s.', '01a2ce7c-df05-767c-bcc4-b5a77e1465df', NULL, '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'settled-later', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-9835"}, {"account": "suspense:acquirer:EUR", "amountMinor": "9835"}]', '01a2ce7c-fff4-744d-bbd7-0b25f22b1b9c', NULL, '2026-12-31 23:43:48.178114+00', 'standing', NULL);

INSERT INTO holdbook.feed ("position", event_id) VALUES
	(1, '01a2a1a1-5aa0-708c-a920-caa121a1cd30'),
	(2, '01a2a1a1-5aba-7458-bcfc-ab58e5c5aedb'),
	(3, '01a2a1a1-5ac4-735c-af46-e31df22565fb'),
	(4, '01a2a1a1-5acc-755b-af2c-4b8417fe96c8'),
	(5, '01a2a1a1-5ad7-7568-9600-237fa987a9e4'),
	(6, '01a2a1a1-5ade-776b-9e68-a8b643fa55eb'),
	(7, '01a2a1a1-5ae7-708c-9a6b-7a8e8e6629ac'),
	(8, '01a2a1a1-5bbb-749a-83fe-9118356601c9'),
	(9, '01a2a1a1-5bf8-72cb-ae3d-cdf63de51479'),
	(10, '01a2a1a1-5c2f-72da-bb9c-a13dc8af3157'),
	(11, '01a2a1a1-5c7d-7248-b16c-d074932ec833'),
	(12, '01a2a1a1-5cbe-752d-b311-7811eb3959b9'),
	(13, '01a2a1a1-5cc4-722d-84fc-6215b5d8b957'),
	(14, '01a2a1a1-5d09-74f8-a9f4-0bca3e3efab2'),
	(15, '01a2a1a1-5d0c-72f4-9095-1ad60c555c59'),
	(16, '01a2a1a1-5d4e-74c3-8206-f6027ea44ed1'),
	(17, '01a2a1a1-5d77-744a-b5a8-c1d53a091686'),
	(18, '01a2a1a1-5d95-706a-b10b-e6ff6436fc79'),
	(19, '01a2a1a1-5db3-76fe-9d97-866a5f3d3cd4'),
	(20, '01a2a1a1-5dd9-7251-8292-9ff95ee2a33a'),
	(21, '01a2a1a1-5ddb-7365-acf9-7cdcb5ed0197'),
	(22, '01a2a1a1-5e08-7500-af27-c50c38e91724'),
	(23, '01a2a1a1-5e2c-766f-bddc-743c07ddd5e7'),
	(24, '01a2a1a1-5e31-7608-a840-21eeb4b370f8'),
	(25, '01a2a1a1-5e59-701f-86a6-ef2a8038e1cc'),
	(26, '01a2a1a1-5e8a-76cf-a908-19b6b66726bc'),
	(27, '01a2a1a1-640d-7232-b94a-8663878b4b34'),
	(28, '01a2a1a1-6459-73e2-a1d6-dbe56d8c3713'),
	(29, '01a2a1a1-6481-7063-baeb-03f860b17eac'),
	(30, '01a2a1a1-6481-7063-baeb-06fdd3289edc'),
	(31, '01a2a1a1-64af-73fd-8998-252251f04dab'),
	(32, '01a2a1a1-64b4-7393-ab9f-f480f9b202f8'),
	(33, '01a2a1a1-64ee-702a-82b2-38c431b3a68d'),
	(34, '01a2a1a1-64f3-703d-b5b5-cbd38c5b4ecb'),
	(35, '01a2a1a1-6528-7069-a849-5c22a7ffe38d'),
	(36, '01a2a1a1-6550-75fc-a97f-4e05d2eb3229'),
	(37, '01a2a1a1-6553-708d-8d24-f4fb3f24c364'),
	(38, '01a2a1a1-6586-74a9-98ab-9dd6190b9b09'),
	(39, '01a2a1a1-65a4-7629-bf2e-3c6ee094f016'),
	(40, '01a2a1a1-65db-70ad-b408-4073c2d91031'),
	(41, '01a2a1a1-65dd-7674-b92b-ea657d037367'),
	(42, '01a2a1a1-6614-717d-a6e2-1eebf89ce3ae'),
	(43, '01a2a1a1-6638-749c-85b6-9f2eee9c2dd7'),
	(44, '01a2a1a1-6651-74ae-b7ab-9132bb9d573f'),
	(45, '01a2a1a1-6678-771e-8a2f-ce25ce3b10a4'),
	(46, '01a2a1a1-667c-7581-8197-02d99b0dee9c'),
	(47, '01a2a1a1-66ae-76fd-b8de-3bac8566c43c'),
	(48, '01a2a1a1-66d1-72bf-bee4-16d54ef7168d'),
	(49, '01a2a1a1-6708-70fe-b681-30e966c77b47'),
	(50, '01a2a1a1-672c-742a-a437-d07a7f16bf49'),
	(51, '01a2a1a1-676b-7743-96b4-00379b77e294'),
	(52, '01a2a1a1-6796-73fb-a8af-9d6000fa6984'),
	(53, '01a2a1a1-67be-74d8-92cc-cb432985e9bf'),
	(54, '01a2a1a1-67d0-779d-82cd-67a1d1541aa2'),
	(55, '01a2a1a1-682f-75bf-a6b9-d2de3ce73fae'),
	(56, '01a2a1a1-6835-7531-95fa-995d45a24f33'),
	(57, '01a2a1a1-68b5-7088-9ebd-7404ca4649be'),
	(58, '01a2a1a1-68b5-7088-9ebd-780e02fb349c'),
	(59, '01a2a1a1-6948-745b-a5ff-6f6221ee994e'),
	(60, '01a2a1a1-6a57-73e8-8792-6c54201c5502'),
	(61, '01a2a1a1-6a81-7785-b432-a6b9fb25ff47'),
	(62, '01a2a1a1-6a9d-778b-ab9c-f1b780ee2177'),
	(63, '01a2a1a1-6ac0-7679-a76c-b9fcb32253c5'),
	(64, '01a2a1a1-6adf-771f-a7cb-00cef0fc4973'),
	(65, '01a2a1a1-6b01-77be-89b6-565e40d928b9'),
	(66, '01a2a1a1-6b04-76af-9876-72519a641e18'),
	(67, '01a2a1a1-6b21-7668-b517-7ab759b400c9'),
	(68, '01a2a1a1-6b8f-72aa-9834-df7000400f42'),
	(69, '01a2a1a1-6b8f-72aa-9834-cfa0014c3191'),
	(70, '01a2a1a1-6b8f-72aa-9834-e0c60035bfc7'),
	(71, '01a2a1a1-6b8f-72aa-9834-d23aa4bad89c'),
	(72, '01a2a1a1-6b8f-72aa-9834-d7f0c59aa430'),
	(73, '01a2a1a1-6b8f-72aa-9834-d896b9e7999a'),
	(74, '01a2a1a1-6b8f-72aa-9834-e578108d8796'),
	(75, '01a2a1a1-6ba7-710b-afa2-c4fca268cc93'),
	(76, '01a2a1a1-6bbd-71cd-81f5-dd04a9839f63'),
	(77, '01a2a1a1-6c20-7329-8c68-e123a2e4fee9'),
	(78, '01a2a1a1-6c22-755a-826d-71c191f69a24'),
	(79, '01a2a1a1-6f4a-737b-8c93-85d24ab85b94'),
	(80, '01a2a1a1-6f58-72d9-bbc1-9b57bfb24bdb'),
	(81, '01a2a1a1-6f58-72d9-bbc1-95a5a59995bb'),
	(82, '01a2a1a1-6f58-72d9-bbc1-8c2ed72e6ef9'),
	(83, '01a2a1a1-6f58-72d9-bbc1-8bed7996367f'),
	(84, '01a2a1a1-6f58-72d9-bbc1-90a02ffc558a'),
	(85, '01a2a1a1-6f66-763f-a7f8-3181e64ec01d'),
	(86, '01a2a1a1-6f66-763f-a7f8-34e70f5846f9'),
	(87, '01a2a1a1-6f7f-71e6-914e-3934bcc6b462'),
	(88, '01a2a1a1-6f83-7089-9d6a-31c005b99c2b'),
	(89, '01a2a1a1-6ff5-7135-9a5b-9a520bb77040'),
	(90, '01a2a1a1-701e-7514-9b2b-81b0fad1dca5'),
	(91, '01a2a1a1-7048-7118-9bda-585b02680508'),
	(92, '01a2a1a1-7073-7499-a891-21dc50a8f5d4'),
	(93, '01a2a1a1-709b-72d2-afcc-bb4d48e88ac5'),
	(94, '01a2a1a1-70be-73c9-b6ee-b279ed5b430d'),
	(95, '01a2a1a1-70e8-7192-af25-6a7256b1778e'),
	(96, '01a2a1a1-710c-771a-add8-de2b618b7cf8'),
	(97, '01a2a1a1-8df3-7374-91d3-7743010c90e6'),
	(98, '01a2a1a1-8df4-716b-b93b-e55baefe8150'),
	(99, '01a2a1a1-8df3-7374-91d3-7be5ff134dec'),
	(100, '01a2a1a1-8df4-716b-b93b-e8559c6dff3d'),
	(101, '01a2a1a1-8df5-72b9-a547-e4d7675a14ba'),
	(102, '01a2a1a1-8e2f-72d8-8e4b-0a6f16a414be'),
	(103, '01a2a1a1-8e32-7128-a4fb-b5019f9fdcb5'),
	(104, '01a2a1a1-ab68-741c-bc09-3f906ec4c862'),
	(105, '01a2a1a1-ab68-741c-bc09-43ae5394a3b1'),
	(106, '01a2a1a1-ab68-741c-bc09-3999e5d83054'),
	(107, '01a2a1a1-abd7-7459-bfbd-9a6608ca5b75'),
	(108, '01a2a1a1-ac18-716d-a65f-871cffec3938'),
	(109, '01a2a1a1-ac73-7232-aa75-886451a11ce7'),
	(110, '01a2a1a1-ac99-72da-88de-50c59b6b6324'),
	(111, '01a2a1a1-acca-774c-a0d7-45fc955a3512'),
	(112, '01a2a1a1-acca-774c-a0d7-49b5e6686412'),
	(113, '01a2a1a1-acca-774c-a0d7-4227237184d5'),
	(114, '01a2a1a1-acd5-72d8-a90f-df6406af5088'),
	(115, '01a2a1a1-b1d0-7226-8b43-3afc64bdd44c'),
	(116, '01a2a1a1-b20d-77e6-beb2-ea06520804e7'),
	(117, '01a2a1a1-b23a-735d-82ed-c6d29ed124ed'),
	(118, '01a2a1a1-b23e-748b-96b5-c5677ceb4a9f'),
	(119, '01a2a1a1-b26d-76f2-8396-80d252c84692'),
	(120, '01a2a1a1-b26e-730b-9a46-0d555c971c60'),
	(121, '01a2a1a1-b273-74b4-9c91-97795cac023b'),
	(122, '01a2a1a1-b2aa-71d9-b34e-e73e313ad148'),
	(123, '01a2a1a1-b2b2-73c9-9db5-d131f69c83db'),
	(124, '01a2a1a1-d5eb-7776-9e05-6b133dadb842'),
	(125, '01a2a1a1-d602-715f-9827-9b3abf660063'),
	(126, '01a2a1a1-d60a-776f-b85f-c5d95be7c1df'),
	(127, '01a2a1a1-d60a-776f-b85f-cbe42586f377'),
	(128, '01a2a1a1-f01a-7767-84eb-619460b48def'),
	(129, '01a2a1a1-fc35-740c-8270-2422e8f6a440'),
	(130, '01a2a1a1-fc75-7514-8d65-fab04ce8bfd4'),
	(131, '01a2a1a1-fca6-7671-aa4f-db48e5364590'),
	(132, '01a2a1a1-fd40-771e-b135-b5749d3873bb'),
	(133, '01a2a1a1-fd4d-70e1-a182-697ef3020a9c'),
	(134, '01a2ce7c-99fd-7565-b770-118530c5fa2b'),
	(135, '01a2ce7c-9aa2-770f-8e12-5f065d8cf09a'),
	(136, '01a2ce7c-9aa2-770f-8e12-60a133f8ddc9'),
	(137, '01a2ce7c-9ae1-746a-8f85-1caefa12f14c'),
	(138, '01a2ce7c-9b55-72ec-9dcf-a905b9a8b5f9'),
	(139, '01a2ce7c-9bcd-770c-be77-01d468fd2e7e'),
	(140, '01a2ce7c-9bcd-770c-be77-0406f5d04385'),
	(141, '01a2ce7c-9bf4-741a-8b89-3dc2b162a399'),
	(142, '01a2ce7c-9c3e-75cc-9901-912c6dbdb6a2'),
	(143, '01a2ce7c-9cae-730a-95cf-e94d60033efb'),
	(144, '01a2ce7c-9cae-730a-95cf-ef779e7a568f'),
	(145, '01a2ce7c-9cae-730a-95cf-f1a167cc2ca3'),
	(146, '01a2ce7c-9cb1-73ab-bcd1-b3e14870cbbf'),
	(147, '01a2ce7c-9cdb-739b-a1ae-220a2c76995d'),
	(148, '01a2ce7c-9d2c-740e-a83a-0cea59bcbd18'),
	(149, '01a2ce7c-9d97-751d-b978-cd0a7fcb155c'),
	(150, '01a2ce7c-9d97-751d-b978-d1a6def8ba62'),
	(151, '01a2ce7c-9d97-751d-b978-d74dbb5b1328'),
	(152, '01a2ce7c-9d9d-74ec-8688-041add113f83'),
	(153, '01a2ce7c-9dcf-7387-969f-0ee4e053ff2e'),
	(154, '01a2ce7c-9e30-7613-9e42-ec9b8a340bb5'),
	(155, '01a2ce7c-9e81-7173-9fb1-7af9b6d33802'),
	(156, '01a2ce7c-9f04-7446-8d3a-d656f0544e7e'),
	(157, '01a2ce7c-9f04-7446-8d3a-db85dba891b0'),
	(158, '01a2ce7c-9f1e-7540-9ee7-7195986e4eb9'),
	(159, '01a2ce7c-9f71-723d-8f4d-7a794f4e09b3'),
	(165, '01a2ce7c-a0b9-73ba-9cab-cec8dbb1b78a'),
	(166, '01a2ce7c-a104-72f2-a211-357b2651b19a'),
	(167, '01a2ce7c-a10f-768a-a9fd-771992dcfb42'),
	(168, '01a2ce7c-a184-7069-9ee0-39cc93689973'),
	(169, '01a2ce7c-a184-7069-9ee0-3ec852922030'),
	(170, '01a2ce7c-a194-73d9-9218-d4ddf8fe3e50'),
	(171, '01a2ce7c-a194-73d9-9218-dbe0b943340c'),
	(172, '01a2ce7c-a1a3-745c-b922-7f3a18d15333'),
	(173, '01a2ce7c-a1a7-754b-aa08-6943d21cee6a'),
	(174, '01a2ce7c-a1cb-771a-ab8b-1a95d1483555'),
	(175, '01a2ce7c-a210-71be-8c26-ace10cae2ba7'),
	(176, '01a2ce7c-a236-75ce-8bac-3744f56b0aec'),
	(177, '01a2ce7c-a278-7415-b3ab-7ba81e7a7132'),
	(178, '01a2ce7c-a27d-74f0-bc55-920c596fb718'),
	(179, '01a2ce7c-a311-70a9-9011-56d089992a04'),
	(180, '01a2ce7c-a311-70a9-9011-591bac631553'),
	(181, '01a2ce7c-a319-73a7-aad8-1de67ec7e929'),
	(182, '01a2ce7c-a319-73a7-aad8-21a1466939af'),
	(183, '01a2ce7c-a321-720c-921b-a0d1d8386b3d'),
	(184, '01a2ce7c-a323-712b-8cfa-7a05857e719c'),
	(185, '01a2ce7c-a334-7718-bc22-3175bb09894c'),
	(186, '01a2ce7c-a37a-76e8-a6ca-94093328d7e9'),
	(187, '01a2ce7c-a3a5-701d-9ef2-84f0179a2c33'),
	(203, '01a2ce7c-a755-7477-9de1-02386e62ad7d'),
	(204, '01a2ce7c-a76b-750e-9d1d-f029a63b6637'),
	(205, '01a2ce7c-a7b0-758d-b399-063ab935bb7a'),
	(206, '01a2ce7c-a7dc-759a-a938-0f4c15bcfdb4'),
	(207, '01a2ce7c-a828-7138-8cb6-7840f72e89ef'),
	(208, '01a2ce7c-a82b-7451-97fa-3a5239b28f98'),
	(209, '01a2ce7c-a86a-74ea-bde4-ac27e3042a9b'),
	(210, '01a2ce7c-a8e1-7420-9a9a-5b22e769619d'),
	(211, '01a2ce7c-a8fd-72c6-b4bd-68f07bb99bbe'),
	(212, '01a2ce7c-a93f-74af-a611-d35071b632be'),
	(219, '01a2ce7c-aac1-76d2-970e-e08f34f8158a'),
	(220, '01a2ce7c-aac4-71fc-9493-62b0a7ed1450'),
	(221, '01a2ce7c-aad3-77f3-ae09-b80d63e2071e'),
	(222, '01a2ce7c-ab43-7182-bf30-2a11943c6128'),
	(223, '01a2ce7c-abba-7340-9646-2712fb89938b'),
	(224, '01a2ce7c-abf9-7742-9aa2-b64e7489aa1f'),
	(225, '01a2ce7c-ac57-706b-ad4b-cf00b2726f04'),
	(226, '01a2ce7c-ac59-7079-b951-8edeb963a543'),
	(232, '01a2ce7c-ad9c-72cc-acd7-20e4d1541ae1'),
	(242, '01a2ce7c-b021-774d-942a-67e51611ac6c'),
	(243, '01a2ce7c-b06f-715e-9809-9a4828c216fa'),
	(244, '01a2ce7c-b088-736d-83eb-bc4a92e623a2'),
	(247, '01a2ce7c-b207-74df-93c4-533f308e6888'),
	(248, '01a2ce7c-b224-764a-98ab-9ce9ca339057'),
	(249, '01a2ce7c-b25f-77e8-9491-788bdb252485'),
	(250, '01a2ce7c-b261-708a-a496-443eb946b5bf'),
	(251, '01a2ce7c-b2c5-7132-bc9f-8cea92743bd5'),
	(256, '01a2ce7c-b3f2-7471-be0b-9b6cbb7da5cb'),
	(257, '01a2ce7c-b3f3-71ac-a70a-420e07a0b8d4'),
	(160, '01a2ce7c-9fa9-757d-98df-b37c6fcb5b3f'),
	(161, '01a2ce7c-a013-75ee-b76b-e456d7837695'),
	(162, '01a2ce7c-a013-75ee-b76b-ea9bdc93d063'),
	(163, '01a2ce7c-a034-76da-a1e9-6e3fca48a19f'),
	(164, '01a2ce7c-a081-75dd-b473-d4990971133c'),
	(188, '01a2ce7c-a3f7-702f-928f-7d32cc257e45'),
	(189, '01a2ce7c-a3fd-71ab-b045-13760019f44d'),
	(190, '01a2ce7c-a468-74be-ad66-4b70fd01a556'),
	(191, '01a2ce7c-a489-7016-b802-1cd52c573d8e'),
	(192, '01a2ce7c-a4d7-738a-a935-305fb63c081e'),
	(193, '01a2ce7c-a50e-77ad-91a0-7d34d2f884d3'),
	(194, '01a2ce7c-a563-72be-86a9-cf1a7609760f'),
	(195, '01a2ce7c-a567-77ca-9bcb-d2598f30f659'),
	(196, '01a2ce7c-a5d8-765e-8254-83a251f2bfc6'),
	(197, '01a2ce7c-a5fa-756b-a659-9c1ba18b4529'),
	(198, '01a2ce7c-a639-7128-b342-9a8be3970ae7'),
	(199, '01a2ce7c-a669-7352-a205-3ef46001267b'),
	(200, '01a2ce7c-a6a5-70dc-a6ae-7d745d8fd037'),
	(201, '01a2ce7c-a6ab-718a-9320-ff75a12aa7d6'),
	(202, '01a2ce7c-a6e8-714a-ace4-a7141fcadbda'),
	(213, '01a2ce7c-a97a-774d-a2c3-0469188cf5ab'),
	(214, '01a2ce7c-a9e1-7289-a320-9561825fced0'),
	(215, '01a2ce7c-a9e4-774d-884a-86988e96a10c'),
	(216, '01a2ce7c-a9f9-739c-949d-460c27e5dfdf'),
	(217, '01a2ce7c-aa34-700d-b565-da1c2e703195'),
	(218, '01a2ce7c-aa59-721f-9fe1-b2d443b7f440'),
	(227, '01a2ce7c-acba-7512-ba00-d955de5308f4'),
	(228, '01a2ce7c-acfb-777a-9234-541d9abcc06f'),
	(229, '01a2ce7c-ad1d-77da-b186-131e78e6fb2c'),
	(230, '01a2ce7c-ad55-76cb-bf77-1cb84c045ace'),
	(231, '01a2ce7c-ad55-76cb-bf77-221647429992'),
	(233, '01a2ce7c-addc-747d-922b-769a5d03a26c'),
	(234, '01a2ce7c-ae0b-75aa-82a0-405810936b37'),
	(235, '01a2ce7c-ae25-71ec-a33b-862404513ed1'),
	(236, '01a2ce7c-ae7d-7258-8afc-50c21136469f'),
	(237, '01a2ce7c-ae80-7667-a906-c88e0e79988b'),
	(238, '01a2ce7c-aed4-771e-9510-0f6692d89eec'),
	(239, '01a2ce7c-af45-732c-9f7a-9e47a08ceb5c'),
	(240, '01a2ce7c-af5e-709a-8985-d518d68e9a21'),
	(241, '01a2ce7c-af91-7088-9f84-f5357f29eec2'),
	(245, '01a2ce7c-b126-729d-88ff-65024cb09fec'),
	(246, '01a2ce7c-b1b5-7325-b7c4-b0a4e41ce6fc'),
	(252, '01a2ce7c-b324-758d-97e4-a84d529ff3ed'),
	(253, '01a2ce7c-b326-75e0-bbab-1fe15b5026f3'),
	(254, '01a2ce7c-b395-745d-a245-7b36ff3d3273'),
	(255, '01a2ce7c-b3b0-71f1-bb59-80c44630e874'),
	(258, '01a2ce7c-d916-7459-8f42-8758b87456d4'),
	(259, '01a2ce7c-d92a-7025-b07b-1275ed22dc40'),
	(260, '01a2ce7c-d97b-762c-8c2c-9330b6225049'),
	(261, '01a2ce7c-d980-7364-bb46-b7a42d51849b'),
	(262, '01a2ce7c-d9f9-75e2-b877-91ca27e52dc2'),
	(263, '01a2ce7c-da00-7748-8011-26bbd5d77b9f'),
	(264, '01a2ce7c-da65-74b3-835c-8ac0a3903dc3'),
	(265, '01a2ce7c-da76-7056-9ab7-2bfe6e4ea55f'),
	(266, '01a2ce7c-dabd-778a-a6f0-9dd65fe545f7'),
	(267, '01a2ce7c-db1f-7231-b643-3f869320cf13'),
	(268, '01a2ce7c-dc57-75a4-acba-9549b3818d45'),
	(269, '01a2ce7c-dca2-731b-840f-7b96673b5c97'),
	(270, '01a2ce7c-dca9-729a-ab54-f1e02a16cca3'),
	(271, '01a2ce7c-dda6-746b-87f7-9f193ad9c9e3'),
	(272, '01a2ce7c-de51-7574-aa00-edc0df902388'),
	(273, '01a2ce7c-de7c-717c-82de-da74ec98ca97'),
	(274, '01a2ce7c-ded3-74ae-89fa-ad4a4b0ff132'),
	(275, '01a2ce7c-df07-7426-91dd-fc1fa100aa3d'),
	(276, '01a2ce7c-df4c-75ed-9c31-162c624baf85'),
	(277, '01a2ce7c-df7e-731f-9b75-775fb73dbbe2'),
	(278, '01a2ce7c-dfb5-7368-9cb1-eecb195e3166'),
	(279, '01a2ce7c-dfbd-73d8-9fa3-25e2f9ffdde4'),
	(280, '01a2ce7c-e01b-7130-8499-8446a3adb9b7'),
	(281, '01a2ce7c-fff8-76ad-a3e2-de4072ea339a'),
	(282, '01a2ce7d-001c-703d-a379-4a39270eff67'),
	(283, '01a2ce7d-0020-76fa-872b-77df787341d1'),
	(284, '01a2ce7d-2718-7759-999a-26d743016b98'),
	(285, '01a2ce7d-2718-7759-999a-29f36d86c62e'),
	(286, '01a2ce7d-2749-75dc-b923-0d22bd78d446'),
	(287, '01a2ce7d-27b8-77c5-983a-c2a815bf9906'),
	(288, '01a2ce7d-2815-751a-9611-430b7eccdcd4');

INSERT INTO holdbook.feed_types (type, "position") VALUES
	('account.created', 1),
	('account.created', 2),
	('account.created', 3),
	('account.created', 4),
	('account.created', 5),
	('account.created', 6),
	('account.updated', 7),
	('authorization.held', 8),
	('authorization.incremented', 9),
	('command.refused', 10),
	('authorization.captured', 11),
	('anomaly.detected', 12),
	('refund.succeeded', 13),
	('dispute.updated', 14),
	('alert.raised', 15),
	('dispute.updated', 16),
	('authorization.held', 17),
	('authorization.incremented', 18),
	('authorization.captured', 19),
	('dispute.updated', 20),
	('alert.raised', 21),
	('authorization.held', 22),
	('anomaly.detected', 23),
	('authorization.voided', 24),
	('authorization.declined', 25),
	('authorization.held', 26),
	('authorization.expired', 27),
	('authorization.held', 28),
	('authorization.incremented', 29),
	('authorization.captured', 30),
	('anomaly.detected', 31),
	('refund.pending', 32),
	('anomaly.escalated', 33),
	('refund.pending', 34),
	('refund.succeeded', 35),
	('refund.failed', 36),
	('alert.raised', 37),
	('authorization.held', 38),
	('authorization.captured', 39),
	('capture.failed', 40),
	('alert.raised', 41),
	('authorization.held', 42),
	('authorization.incremented', 43),
	('authorization.captured', 44),
	('refund.succeeded', 45),
	('anomaly.detected', 46),
	('command.refused', 47),
	('authorization.held', 48),
	('authorization.held', 49),
	('authorization.captured', 50),
	('authorization.held', 51),
	('authorization.captured', 52),
	('anomaly.detected', 53),
	('refund.succeeded', 54),
	('dispute.updated', 55),
	('alert.raised', 56),
	('authorization.held', 57),
	('authorization.captured', 58),
	('payout.paid', 59),
	('authorization.held', 60),
	('authorization.held', 61),
	('authorization.captured', 62),
	('authorization.held', 63),
	('authorization.captured', 64),
	('refund.succeeded', 65),
	('anomaly.detected', 66),
	('authorization.held', 67),
	('authorization.captured', 68),
	('settlement.restated', 69),
	('capture.settled', 70),
	('capture.settled', 71),
	('settlement.restated', 72),
	('capture.settled', 73),
	('payout.paid', 74),
	('refund.settled', 75),
	('reconciliation.completed', 76),
	('alert.raised', 77),
	('reconciliation.completed', 78),
	('reconciliation.completed', 79),
	('capture.settled', 80),
	('capture.settled', 81),
	('capture.settled', 82),
	('capture.settled', 83),
	('capture.settled', 84),
	('refund.settled', 85),
	('refund.settled', 86),
	('reconciliation.completed', 87),
	('reconciliation.completed', 88),
	('authorization.held', 89),
	('authorization.captured', 90),
	('authorization.held', 91),
	('authorization.captured', 92),
	('authorization.held', 93),
	('authorization.captured', 94),
	('authorization.held', 95),
	('authorization.captured', 96),
	('settlement.restated', 97),
	('settlement.restated', 98),
	('capture.settled', 99),
	('capture.settled', 100),
	('payout.paid', 101),
	('alert.raised', 102),
	('reconciliation.completed', 103),
	('settlement.restated', 104),
	('capture.settled', 105),
	('exception.resolved', 106),
	('exception.resolved', 107),
	('exception.resolved', 108),
	('authorization.held', 109),
	('authorization.captured', 110),
	('settlement.restated', 111),
	('capture.settled', 112),
	('exception.resolved', 113),
	('exception.resolved', 114),
	('authorization.declined', 115),
	('authorization.declined', 116),
	('anomaly.detected', 117),
	('authorization.declined', 118),
	('anomaly.escalated', 119),
	('alert.raised', 120),
	('authorization.declined', 121),
	('anomaly.resolved', 122),
	('anomaly.resolved', 123),
	('authorization.held', 124),
	('authorization.held', 125),
	('authorization.held', 126),
	('authorization.held', 127),
	('authorization.captured', 128),
	('authorization.held', 129),
	('authorization.held', 130),
	('authorization.held', 131),
	('anomaly.detected', 132),
	('anomaly.detected', 133),
	('authorization.held', 134),
	('authorization.captured', 135),
	('capture.settled', 136),
	('reconciliation.completed', 137),
	('authorization.held', 138),
	('authorization.captured', 139),
	('capture.settled', 140),
	('reconciliation.completed', 141),
	('authorization.held', 142),
	('authorization.incremented', 143),
	('authorization.captured', 144),
	('capture.settled', 145),
	('alert.raised', 146),
	('reconciliation.completed', 147),
	('authorization.held', 148),
	('authorization.incremented', 149),
	('authorization.captured', 150),
	('capture.settled', 151),
	('alert.raised', 152),
	('reconciliation.completed', 153),
	('authorization.held', 154),
	('authorization.captured', 155),
	('settlement.restated', 156),
	('capture.settled', 157),
	('reconciliation.completed', 158),
	('authorization.held', 159),
	('authorization.captured', 165),
	('refund.succeeded', 166),
	('anomaly.detected', 167),
	('settlement.restated', 168),
	('capture.settled', 169),
	('settlement.restated', 170),
	('refund.settled', 171),
	('refund.failed', 172),
	('alert.raised', 173),
	('reconciliation.completed', 174),
	('authorization.held', 175),
	('authorization.captured', 176),
	('refund.succeeded', 177),
	('anomaly.detected', 178),
	('settlement.restated', 179),
	('capture.settled', 180),
	('settlement.restated', 181),
	('refund.settled', 182),
	('refund.failed', 183),
	('alert.raised', 184),
	('reconciliation.completed', 185),
	('authorization.held', 186),
	('authorization.captured', 187),
	('dispute.updated', 203),
	('reconciliation.completed', 204),
	('authorization.held', 205),
	('authorization.captured', 206),
	('dispute.updated', 207),
	('alert.raised', 208),
	('dispute.updated', 209),
	('dispute.updated', 210),
	('reconciliation.completed', 211),
	('authorization.held', 212),
	('dispute.updated', 219),
	('alert.raised', 220),
	('reconciliation.completed', 221),
	('reconciliation.completed', 222),
	('reconciliation.completed', 223),
	('dispute.updated', 224),
	('alert.raised', 225),
	('reconciliation.completed', 226),
	('authorization.held', 232),
	('reconciliation.completed', 242),
	('payout.paid', 243),
	('reconciliation.completed', 244),
	('payout.paid', 247),
	('reconciliation.completed', 248),
	('payout.failed', 249),
	('alert.raised', 250),
	('payout.paid', 251),
	('payout.failed', 256),
	('alert.raised', 257),
	('authorization.captured', 160),
	('settlement.restated', 161),
	('capture.settled', 162),
	('reconciliation.completed', 163),
	('authorization.held', 164),
	('capture.failed', 188),
	('alert.raised', 189),
	('capture.settled', 190),
	('reconciliation.completed', 191),
	('authorization.held', 192),
	('authorization.captured', 193),
	('capture.failed', 194),
	('alert.raised', 195),
	('capture.settled', 196),
	('reconciliation.completed', 197),
	('authorization.held', 198),
	('authorization.captured', 199),
	('dispute.updated', 200),
	('alert.raised', 201),
	('dispute.updated', 202),
	('authorization.captured', 213),
	('dispute.updated', 214),
	('alert.raised', 215),
	('reconciliation.completed', 216),
	('authorization.held', 217),
	('authorization.captured', 218),
	('exception.resolved', 227),
	('authorization.held', 228),
	('authorization.captured', 229),
	('settlement.restated', 230),
	('capture.settled', 231),
	('authorization.captured', 233),
	('anomaly.detected', 234),
	('refund.succeeded', 235),
	('refund.failed', 236),
	('alert.raised', 237),
	('payout.paid', 238),
	('payout.paid', 239),
	('reconciliation.completed', 240),
	('payout.paid', 241),
	('payout.paid', 245),
	('reconciliation.completed', 246),
	('payout.failed', 252),
	('alert.raised', 253),
	('payout.paid', 254),
	('reconciliation.completed', 255),
	('refund.succeeded', 258),
	('anomaly.detected', 259),
	('refund.succeeded', 260),
	('anomaly.detected', 261),
	('refund.succeeded', 262),
	('anomaly.detected', 263),
	('refund.succeeded', 264),
	('anomaly.escalated', 265),
	('dispute.updated', 266),
	('dispute.updated', 267),
	('settlement.restated', 268),
	('reconciliation.withdrawn', 269),
	('alert.raised', 270),
	('reconciliation.withdrawn', 271),
	('payout.withdrawn', 272),
	('reconciliation.withdrawn', 273),
	('authorization.held', 274),
	('authorization.captured', 275),
	('authorization.held', 276),
	('authorization.captured', 277),
	('dispute.updated', 278),
	('alert.raised', 279),
	('authorization.held', 280),
	('settlement.restated', 281),
	('alert.raised', 282),
	('reconciliation.completed', 283),
	('settlement.restated', 284),
	('capture.settled', 285),
	('reconciliation.completed', 286),
	('dispute.updated', 287),
	('authorization.captured', 288);

INSERT INTO holdbook.journal_feed (after, last, journal_ids) VALUES
	(258000000, 258000001, '{01a2ce7c-d90a-75e4-80f3-a4ab07618b92}'),
	(260000000, 260000001, '{01a2ce7c-d977-72fe-9221-aec765dd614f}'),
	(262000000, 262000001, '{01a2ce7c-d9f4-75eb-9eda-4bbd806ea186}'),
	(264000000, 264000001, '{01a2ce7c-da61-73fc-816c-411c13e20877}'),
	(266000000, 266000001, '{01a2ce7c-daba-71f8-9036-c35bd943d5c9}'),
	(267000000, 267000001, '{01a2ce7c-db1d-763c-a880-91eb62d9d413}'),
	(268000000, 268000001, '{01a2ce7c-dc51-73c3-9251-477200955abc}'),
	(270000000, 270000001, '{01a2ce7c-dd69-765a-ba9b-f08104d70378}'),
	(272000000, 272000001, '{01a2ce7c-de50-7148-8e46-bc17a6c20731}'),
	(274000000, 274000001, '{01a2ce7c-dece-74b0-95ce-267d27bbb53d}'),
	(275000000, 275000001, '{01a2ce7c-df05-767c-bcc4-b8e26da35fdb}'),
	(276000000, 276000001, '{01a2ce7c-df4a-70e3-b139-27f851999c52}'),
	(277000000, 277000001, '{01a2ce7c-df7d-72e8-80cb-9064d2186090}'),
	(278000000, 278000001, '{01a2ce7c-dfb2-718c-8a64-ecbbd94f4d7b}'),
	(280000000, 280000001, '{01a2ce7c-e01a-70a8-a52a-d4cb5760b57b}'),
	(280000001, 280000002, '{01a2ce7c-ff9e-7391-bc85-93a5c2361365}'),
	(281000000, 281000006, '{01a2ce7c-ffef-7297-b4ed-67e50e84de43,01a2ce7c-fff0-70f8-bf4c-a737e4cbb0a4,01a2ce7c-fff3-719f-bcd6-3534347f0b50,01a2ce7c-fff3-719f-bcd6-3da5ff759ae0,01a2ce7c-fff4-744d-bbd7-001cbe8886e1,01a2ce7c-fff4-744d-bbd7-0b25f22b1b9c}'),
	(285000000, 285000001, '{01a2ce7d-2712-70ce-956d-dcde128f5464}'),
	(287000000, 287000001, '{01a2ce7d-27b5-70ca-abb5-a6ed199c8a31}'),
	(288000000, 288000001, '{01a2ce7d-2813-76dd-a5f2-cdb662338e5b}');

INSERT INTO holdbook.journals (id, recorded_at, effective_at, entry_count, manual, kind, description, reference, authorization_id, reverses, metadata, key_name, ip, user_agent, request_id, workflow_id) VALUES
	('01a2a1a1-5af0-717a-a82f-4a652d89c459', '2026-12-23 06:40:36.110433+00', '2026-12-20 06:40:36.074+00', 2, true, 'top-up', 'Überweisung', 'bank-17', NULL, NULL, '{"a": "1", "b": "2"}', 'fixture', '127.0.0.1', 'node', '03912e3c-cf67-499b-b0b1-740e17f66d6b', NULL),
	('01a2a1a1-5b30-772d-b721-0e3f7bb57b63', '2026-12-23 06:40:36.14634+00', '2026-12-21 06:40:36.142+00', 2, true, 'manual', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'a54848a0-8266-4766-bf39-304e1f14c5ea', NULL),
	('01a2a1a1-5b3e-7049-95dc-f955335784f0', '2026-12-23 06:40:36.15967+00', '2026-12-23 06:40:36.15967+00', 2, true, 'reversal', 'A mistake', NULL, NULL, '01a2a1a1-5b30-772d-b721-0e3f7bb57b63', '{}', 'fixture', '127.0.0.1', 'node', '76c18a53-883a-4256-8df0-b2aa4292ebe9', NULL),
	('01a2a1a1-5b50-774b-ba79-584f582c314c', '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 101, true, 'manual', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '21242d4b-200c-4b70-9671-5732a40a93c9', NULL),
	('01a2a1a1-5b51-749c-a1e4-ad86846e438b', '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.178533+00', 2, true, 'manual', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '21242d4b-200c-4b70-9671-5732a40a93c9', NULL),
	('01a2a1a1-5bb6-74b2-ae50-8dd15ce3b682', '2026-12-23 06:40:36.281568+00', '2026-12-23 06:40:36.281568+00', 2, false, 'hold', 'Two chairs 椅子', 'order-1', 'split', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6f172ee0-4e57-449f-bb5b-5008636ebb16', 'authorization:split'),
	('01a2a1a1-5bf7-73fb-8b53-314e766fcfaf', '2026-12-23 06:40:36.3442+00', '2026-12-23 06:40:36.3442+00', 2, false, 'increment', 'Two chairs 椅子', 'order-1', 'split', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'a814de16-8334-41d7-9e90-18632e80318f', 'authorization:split'),
	('01a2a1a1-5c7a-74d2-ae69-59844f6d39db', '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 7, false, 'capture', 'Two chairs 椅子', 'order-1', 'split', NULL, '{}', 'fixture', '127.0.0.1', 'node', '94735f08-f71c-4b41-a672-d84d8c54fa92', 'authorization:split'),
	('01a2a1a1-5c7a-74d2-ae69-5fe6f79681fa', '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.475646+00', 2, false, 'release', 'Two chairs 椅子', 'order-1', 'split', NULL, '{}', 'fixture', '127.0.0.1', 'node', '94735f08-f71c-4b41-a672-d84d8c54fa92', 'authorization:split'),
	('01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.548353+00', 4, false, 'refund', 'Two chairs 椅子', 'order-1', 'split', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'dbdba907-e740-4956-bcfb-05e26aea40b3', 'refund:split:27a1b3c7-f9fd-41c2-8c12-f7538508ec7c'),
	('01a2a1a1-5d07-730c-9652-214b2d8403a6', '2026-12-23 06:40:36.616573+00', '2026-12-23 06:40:36.616573+00', 3, false, 'chargeback', 'Two chairs 椅子', 'order-1', 'split', NULL, '{"dispute": "case-1", "transaction": "case-1#1"}', 'fixture', '127.0.0.1', 'node', 'e36c410f-cee9-48a1-868b-a5936f07fc35', 'dispute:split:fde69ffe-3112-4bd6-b4db-371c14f39582'),
	('01a2a1a1-5d4d-77a5-bd76-dff8bdc3f82c', '2026-12-23 06:40:36.68596+00', '2026-12-23 06:40:36.68596+00', 2, false, 'chargeback_reversal', 'Two chairs 椅子', 'order-1', 'split', NULL, '{"dispute": "case-1", "transaction": "case-1#2"}', 'fixture', '127.0.0.1', 'node', '1d3c6d87-e016-4641-a85b-d5158cd2f9c2', 'dispute:split:0ace733d-108e-4762-97a8-1662e8d4a0df'),
	('01a2a1a1-5d76-77ef-8d83-afb666a7492f', '2026-12-23 06:40:36.727044+00', '2026-12-23 06:40:36.727044+00', 2, false, 'hold', NULL, NULL, 'keyless', NULL, '{}', 'fixture', '127.0.0.1', 'node', '3ff03854-ebb7-4fc6-9d5c-fbae6f6e7ce9', 'authorization:keyless'),
	('01a2a1a1-5d94-73ff-97fa-442612910ae6', '2026-12-23 06:40:36.75678+00', '2026-12-23 06:40:36.75678+00', 2, false, 'increment', NULL, NULL, 'keyless', NULL, '{}', 'fixture', '127.0.0.1', 'node', '48522cda-04cc-4fdb-8d07-ed6bc1160dfe', 'authorization:keyless'),
	('01a2a1a1-5db2-708f-86f6-7a34176be624', '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.787407+00', 5, false, 'capture', NULL, NULL, 'keyless', NULL, '{}', 'fixture', '127.0.0.1', 'node', '5e50a9ea-630f-44b1-b3a5-26123e348c3f', 'authorization:keyless'),
	('01a2a1a1-5dd8-74dd-9c4f-dc2af0ba1e0f', '2026-12-23 06:40:36.82488+00', '2026-12-23 06:40:36.82488+00', 2, false, 'chargeback', NULL, NULL, 'keyless', NULL, '{"dispute": "case-2", "transaction": "case-2#1"}', 'fixture', '127.0.0.1', 'node', '503bbc4a-08c2-420a-a653-e12f7f7a31a5', 'dispute:keyless:ca6b237e-e8e9-4c7d-811f-dea242297e45'),
	('01a2a1a1-5e07-703a-8d1d-11c8b19f254d', '2026-12-23 06:40:36.872375+00', '2026-12-23 06:40:36.872375+00', 2, false, 'hold', NULL, NULL, 'voided', NULL, '{}', 'fixture', '127.0.0.1', 'node', '9ba38032-adc7-4de6-bac2-def99d7c372d', 'authorization:voided'),
	('01a2a1a1-5e30-7470-b556-27bac157c8d5', '2026-12-23 06:40:36.912963+00', '2026-12-23 06:40:36.912963+00', 2, false, 'release', NULL, NULL, 'voided', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'fbbff26e-9ed4-4547-95de-04ffe697f0cf', 'authorization:voided'),
	('01a2a1a1-5e89-74be-810b-956088861b2c', '2026-12-23 06:40:37.001854+00', '2026-12-23 06:40:37.001854+00', 2, false, 'hold', NULL, NULL, 'expired', NULL, '{}', 'fixture', '127.0.0.1', 'node', '507df25c-8e2b-49ab-b323-648b9a3d4158', 'authorization:expired'),
	('01a2a1a1-640b-77aa-aadb-c696529cde07', '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:38.41232+00', 2, false, 'release', NULL, NULL, 'expired', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:expired'),
	('01a2a1a1-6457-77fa-bd68-99b6f85c91f1', '2026-12-23 06:40:38.488148+00', '2026-12-23 06:40:38.488148+00', 2, false, 'hold', NULL, NULL, 'slow-refunds', NULL, '{}', 'fixture', '127.0.0.1', 'node', '041d41c8-4e0d-4f43-8d50-e7e802bb7941', 'authorization:slow-refunds'),
	('01a2a1a1-6480-77e5-affd-553d68913dc5', '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 2, false, 'increment', NULL, NULL, 'slow-refunds', NULL, '{}', 'fixture', '127.0.0.1', 'node', '08d75e24-7c73-461f-9847-3065d364b5ba', 'authorization:slow-refunds'),
	('01a2a1a1-6480-77e5-affd-5cc75f53db29', '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.528737+00', 5, false, 'capture', NULL, NULL, 'slow-refunds', NULL, '{}', 'fixture', '127.0.0.1', 'node', '08d75e24-7c73-461f-9847-3065d364b5ba', 'authorization:slow-refunds'),
	('01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', '2026-12-23 06:40:38.696457+00', '2026-12-23 06:40:38.696457+00', 2, false, 'refund', NULL, NULL, 'slow-refunds', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'fbd1430a-fe14-41a0-a622-f27425003efa', 'refund_outcome:slow-refunds:63f04605-da02-4a40-9aeb-804719d8539f'),
	('01a2a1a1-6550-75fc-a97f-4098816dabb1', '2026-12-23 06:40:38.736439+00', '2026-12-23 06:40:38.736439+00', 2, false, 'refund_failure', NULL, NULL, 'slow-refunds', '01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', '{}', 'fixture', '127.0.0.1', 'node', 'abb988f3-bd41-44b4-a61c-9d1242e6a07a', 'refund_outcome:slow-refunds:5379e0c1-71e5-41b6-9492-3dac090a0b96'),
	('01a2a1a1-6585-710a-b76d-281dcf82cc9e', '2026-12-23 06:40:38.790256+00', '2026-12-23 06:40:38.790256+00', 2, false, 'hold', NULL, NULL, 'unpaid', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'ad8a7b6b-875e-4cb1-bc8b-8ab9cc7e0b80', 'authorization:unpaid'),
	('01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', '2026-12-23 06:40:38.820605+00', '2026-12-23 06:40:38.820605+00', 5, false, 'capture', NULL, NULL, 'unpaid', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'bb2415c7-65c6-4d3c-8585-ced77278e125', 'authorization:unpaid'),
	('01a2a1a1-65d9-72cd-8a81-75240ca0eea0', '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 5, false, 'capture_failure', NULL, NULL, 'unpaid', '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', '{}', 'fixture', '127.0.0.1', 'node', '5e77b836-54d7-4f3a-9bb2-4a5eddeeae66', 'capture_failure:unpaid:c4acad9f-714f-41eb-8a8e-a4b0c06733a8'),
	('01a2a1a1-65d9-72cd-8a81-7ad1acee03c5', '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.874235+00', 2, false, 'release', NULL, NULL, 'unpaid', NULL, '{}', 'fixture', '127.0.0.1', 'node', '5e77b836-54d7-4f3a-9bb2-4a5eddeeae66', 'capture_failure:unpaid:c4acad9f-714f-41eb-8a8e-a4b0c06733a8'),
	('01a2a1a1-6614-717d-a6e2-1700a9dbb04a', '2026-12-23 06:40:38.932561+00', '2026-12-23 06:40:38.932561+00', 2, false, 'hold', NULL, NULL, 'wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6638-749c-85b6-95cd8aeea2ec', '2026-12-23 06:40:38.968602+00', '2026-12-23 06:40:38.968602+00', 2, false, 'increment', NULL, NULL, 'wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6650-75cd-970a-920514df6c18', '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 2, false, 'capture', NULL, NULL, 'wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6650-75cd-970a-96ae58069274', '2026-12-23 06:40:38.993066+00', '2026-12-23 06:40:38.993066+00', 2, false, 'release', NULL, NULL, 'wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:wallet'),
	('01a2a1a1-6677-770d-b50c-dfa5aeff6dba', '2026-12-23 06:40:39.031836+00', '2026-12-23 06:40:39.031836+00', 2, false, 'refund', NULL, NULL, 'wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'refund:wallet:fa711304-91f5-4c9e-a5a9-b53422e5477e'),
	('01a2a1a1-66d0-7178-8605-4ccd6c937e6f', '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:39.121403+00', 2, false, 'hold', NULL, NULL, 'open-wallet', NULL, '{}', NULL, NULL, NULL, NULL, 'authorization:open-wallet'),
	('01a2a1a1-6707-77bf-b89f-821462df58ff', '2026-12-23 06:40:39.175831+00', '2026-12-23 06:40:39.175831+00', 2, false, 'hold', NULL, NULL, 'open-in-part', NULL, '{}', 'fixture', '127.0.0.1', 'node', '627ead74-f303-49a5-96c0-17ade7a6e9e1', 'authorization:open-in-part'),
	('01a2a1a1-672b-7096-b91e-41d170de2da5', '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.212185+00', 5, false, 'capture', NULL, NULL, 'open-in-part', NULL, '{}', 'fixture', '127.0.0.1', 'node', '988651ad-855b-46f0-9bb5-d886970242c5', 'authorization:open-in-part'),
	('01a2a1a1-676a-718f-b6e1-45662408def4', '2026-12-23 06:40:39.274964+00', '2026-12-23 06:40:39.274964+00', 2, false, 'hold', NULL, NULL, 'stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '0ef7c392-4ead-4f15-9f53-68bb5b665e96', 'authorization:stripe'),
	('01a2a1a1-6795-778e-b7e9-e86b0fbfe659', '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.318606+00', 5, false, 'capture', NULL, NULL, 'stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '1492e8db-b683-402b-9f5a-f9b8c6c8d0a9', 'authorization:stripe'),
	('01a2a1a1-67cf-719c-9691-6c68ff60f5d8', '2026-12-23 06:40:39.375728+00', '2026-12-23 06:40:39.375728+00', 2, false, 'refund', NULL, NULL, 'stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '67b9ec62-8492-470a-b4e1-6a53934e8d91', 'refund:stripe:071526af-dea3-4cf7-8ba5-ae1dc87d962f'),
	('01a2a1a1-682e-77b0-a963-ea4df34ce8f7', '2026-12-23 06:40:39.471364+00', '2026-12-23 06:40:39.471364+00', 3, false, 'chargeback', NULL, NULL, 'stripe', NULL, '{"dispute": "dp_56f44b28_a1a5", "transaction": "txn_cb514243_6079"}', 'stripe webhook', NULL, NULL, 'evt_d9fc5895_3b04-798d76b61b1b', 'webhook:stripe:evt_d9fc5895_3b04-798d76b61b1b'),
	('01a2a1a1-68b4-7538-a337-377730d358e4', '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 2, false, 'hold', NULL, NULL, 'stripe:pi_a1', NULL, '{}', 'stripe webhook', NULL, NULL, 'evt_18c25709_71a9-f4b58e83947e', 'webhook:stripe:evt_18c25709_71a9-f4b58e83947e'),
	('01a2a1a1-68b4-7538-a337-3c6828350d1d', '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.604834+00', 5, false, 'capture', NULL, NULL, 'stripe:pi_a1', NULL, '{}', 'stripe webhook', NULL, NULL, 'evt_18c25709_71a9-f4b58e83947e', 'webhook:stripe:evt_18c25709_71a9-f4b58e83947e'),
	('01a2a1a1-6947-722a-b9bb-d39127d70662', '2026-12-23 06:40:39.751712+00', '2026-12-23 06:40:39.751712+00', 2, false, 'payout', NULL, 'po_a', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_06be3ef6_b864-3bb5b1be3cd1', 'webhook:stripe:evt_06be3ef6_b864-3bb5b1be3cd1'),
	('01a2a1a1-6a56-74af-8163-cfee8bae3e46', '2026-12-23 06:40:40.022971+00', '2026-12-23 06:40:40.022971+00', 2, false, 'hold', NULL, NULL, 'open-stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f2d57e9d-af38-420f-96a2-4eca2b32fc02', 'authorization:open-stripe'),
	('01a2a1a1-6a80-717a-8251-5d2d5237f97d', '2026-12-23 06:40:40.065654+00', '2026-12-23 06:40:40.065654+00', 2, false, 'hold', NULL, NULL, 'adyen-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'b3c1a1a6-93ed-4ec6-977d-ebf4ebc9b76c', 'authorization:adyen-1'),
	('01a2a1a1-6a9c-72f5-8169-4c9e10169596', '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.093291+00', 4, false, 'capture', NULL, NULL, 'adyen-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'a2016799-2509-4cc1-b894-a5767b5898ac', 'authorization:adyen-1'),
	('01a2a1a1-6ac0-7679-a76c-adf3129d7f05', '2026-12-23 06:40:40.128608+00', '2026-12-23 06:40:40.128608+00', 2, false, 'hold', NULL, NULL, 'adyen-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', '8408678d-746b-4b79-aa8e-5aded9dd9b5b', 'authorization:adyen-2'),
	('01a2a1a1-6ade-770c-ab3c-a50334874498', '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.159263+00', 4, false, 'capture', NULL, NULL, 'adyen-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', '68c46ea9-962e-4df2-b604-704e61b73028', 'authorization:adyen-2'),
	('01a2a1a1-6b00-76db-b6ff-3487ce1c3942', '2026-12-23 06:40:40.192795+00', '2026-12-23 06:40:40.192795+00', 2, false, 'refund', NULL, NULL, 'adyen-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', '02285895-ed22-4451-901f-b20e9cabff05', 'refund:adyen-2:3db5d8cd-04d8-4732-aca0-52d0c8667892'),
	('01a2a1a1-6b20-76ac-a9c8-5ead89914db1', '2026-12-23 06:40:40.224786+00', '2026-12-23 06:40:40.224786+00', 2, false, 'hold', NULL, NULL, 'adyen-3', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'c26c8671-bea0-418f-80f6-d529ce564bcc', 'authorization:adyen-3'),
	('01a2a1a1-6b8c-755f-87c5-f90ca7ed52d9', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 2, false, 'restatement', NULL, NULL, 'adyen-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8d-77fa-930e-18418acb2049', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 2, false, 'restatement', NULL, NULL, 'adyen-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8d-77fa-930e-20784705d16b', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 7, false, 'capture', NULL, NULL, 'adyen-3', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8d-77fa-930e-255330b5a1be', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.334944+00', 2, false, 'processor_fee', 'Transaction Fees March 2026', NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6b8d-77fa-930e-2aaa1188b303', '2026-12-23 06:40:40.334944+00', '2026-03-17 01:00:00+00', 2, false, 'payout', NULL, 'TX1200000000XT', NULL, NULL, '{"processor": "adyen"}', 'fixture', '127.0.0.1', 'node', 'be18331c-6348-4969-b757-a5f3bdb7e7e1', 'reconcile:01a2a1a1-6b52-75da-9e80-ebda3a62ca0b'),
	('01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 3, false, 'suspense', 'charge of 1234.50 USD (pi_a1): authorization stripe:pi_a1 has no such capture.', '01a2a1a1-6c05-718f-ae0b-b017541cc4d1', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e5a02b72-57af-47c9-9535-897513f253e3', 'reconcile:01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d'),
	('01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 3, false, 'suspense', 'charge of 19.99 USD (pi_a2): the books have no payment with this reference.', '01a2a1a1-6c05-718f-ae0b-bb44b6c082f5', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e5a02b72-57af-47c9-9535-897513f253e3', 'reconcile:01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d'),
	('01a2a1a1-6c05-718f-ae0b-c7bb12934ee4', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 2, false, 'suspense', 'refund of -8.20 USD (pi_a2): the books have no payment with this reference.', '01a2a1a1-6c05-718f-ae0b-c2b9361e5bf7', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e5a02b72-57af-47c9-9535-897513f253e3', 'reconcile:01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d'),
	('01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 3, false, 'suspense', 'dispute of -19.99 USD (pi_a2): the books have no payment with this reference.', '01a2a1a1-6c05-718f-ae0b-c8f6f16bd0ec', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e5a02b72-57af-47c9-9535-897513f253e3', 'reconcile:01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d'),
	('01a2a1a1-6c05-718f-ae0b-d46ee52ef31f', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.454038+00', 2, false, 'suspense', 'climate_order_purchase of -2.00 USD (Something new): Holdbook does not know this type of line.', '01a2a1a1-6c05-718f-ae0b-d03dff626999', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e5a02b72-57af-47c9-9535-897513f253e3', 'reconcile:01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d'),
	('01a2a1a1-6ff4-73bc-8f3f-371d57f9714f', '2026-12-23 06:40:41.461063+00', '2026-12-23 06:40:41.461063+00', 2, false, 'hold', NULL, NULL, 'acquirer-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', '8680fe22-19a8-4982-b9b1-89a5b5af9586', 'authorization:acquirer-1'),
	('01a2a1a1-701d-7329-a1e4-92c4eac3685e', '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.501931+00', 5, false, 'capture', NULL, NULL, 'acquirer-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'ab30c60e-912c-4623-b492-a888e7a97c88', 'authorization:acquirer-1'),
	('01a2a1a1-7047-77c8-b6dc-2db39ae7462a', '2026-12-23 06:40:41.544175+00', '2026-12-23 06:40:41.544175+00', 2, false, 'hold', NULL, NULL, 'acquirer-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6f925e7f-ff87-4b61-bab3-05c2838b3b0e', 'authorization:acquirer-2'),
	('01a2a1a1-7071-75dc-8885-55da4bbf3c6a', '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.585964+00', 5, false, 'capture', NULL, NULL, 'acquirer-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', '0cbea31c-d1e7-427d-a35c-7d4d6a77d73e', 'authorization:acquirer-2'),
	('01a2a1a1-709a-712b-bb8c-9c5c2536f7d0', '2026-12-23 06:40:41.627044+00', '2026-12-23 06:40:41.627044+00', 2, false, 'hold', NULL, NULL, 'acquirer-3', NULL, '{}', 'fixture', '127.0.0.1', 'node', '7f8f6218-046e-4152-9b39-1ee8f946b9bf', 'authorization:acquirer-3'),
	('01a2a1a1-70bd-7166-a5df-e66a19d9070b', '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.662187+00', 5, false, 'capture', NULL, NULL, 'acquirer-3', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f5f12bbc-e8c3-4e52-9aa5-c3fdc2f18227', 'authorization:acquirer-3'),
	('01a2a1a1-70e7-73e9-b4d7-1aef05b8f0e1', '2026-12-23 06:40:41.704422+00', '2026-12-23 06:40:41.704422+00', 2, false, 'hold', NULL, NULL, 'acquirer-unreported', NULL, '{}', 'fixture', '127.0.0.1', 'node', '021d3d45-925f-47aa-bd0b-1ac47918bc53', 'authorization:acquirer-unreported'),
	('01a2a1a1-710c-771a-add8-c58be7836ffc', '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.740625+00', 5, false, 'capture', NULL, NULL, 'acquirer-unreported', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'bdbe53d3-e689-4ac4-b59e-73bf36f0b89b', 'authorization:acquirer-unreported'),
	('01a2a1a1-8ded-717e-aa29-f94ac081bb96', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, false, 'restatement', NULL, NULL, 'acquirer-1', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-6f6e8f540ac0', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, false, 'restatement', NULL, NULL, 'acquirer-2', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-77a44526cee8', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, false, 'suspense', 'SALE of 45.00 EUR (acq-2): the books have 50.00 EUR.', '01a2a1a1-8dee-736c-8752-7334be94ff6d', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-7ef1d322ad21', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 3, false, 'suspense', 'SALE of 12.00 EUR (acq-early): the books have no payment with this reference.', '01a2a1a1-8dee-736c-8752-79fbf0c284b5', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-857eb2c0c6ab', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 3, false, 'suspense', 'SALE of 33.00 EUR (acq-mistyped): the books have no payment with this reference.', '01a2a1a1-8dee-736c-8752-8111cc59f6ea', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-8d6a5f152498', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 3, false, 'suspense', 'SALE of 7.00 EUR (acq-unknown): the books have no payment with this reference.', '01a2a1a1-8dee-736c-8752-8ac87d99a05f', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-9526a534090e', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 3, false, 'suspense', 'SALE of 19.00 EUR (acq-awaited): the books have no payment with this reference.', '01a2a1a1-8dee-736c-8752-9216e5578b3b', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8dee-736c-8752-9bf436353e4e', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, false, 'processor_fee', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8def-779e-a17f-c896e1106c5e', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:49.137861+00', 2, false, 'processor_fee', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8def-779e-a17f-ccaf75f401dd', '2026-12-23 06:40:49.137861+00', '2026-03-16 00:00:00+00', 2, false, 'payout', NULL, '01a2a1a1-8d92-749c-a5e3-d0f7339717c6', NULL, NULL, '{"processor": "acquirer"}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8e06-7732-be3b-984cdc44a627', '2026-12-23 06:40:49.15921+00', '2026-12-23 06:40:49.15921+00', 3, false, 'suspense', 'SALE of 80.00 EUR (acq-1): another line has already settled this capture.', '01a2a1a1-8e06-7732-be3b-943b5708f6ec', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8e27-7597-96ea-100d98fbb7d3', '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 2, false, 'suspense', 'The capture of 33.00 EUR on acquirer-3 (acq-3) is in no report after 1s.', '01a2a1a1-8e27-7597-96ea-0c7024d24ddd', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-8e27-7597-96ea-1b5d673e9f88', '2026-12-23 06:40:49.192036+00', '2026-12-23 06:40:49.192036+00', 2, false, 'suspense', 'The capture of 60.00 EUR on acquirer-unreported (acq-unreported) is in no report after 1s.', '01a2a1a1-8e27-7597-96ea-144eecb4b488', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd0ca958d-9b02-47fa-b4db-63abbbb5eac4', 'reconcile:01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4'),
	('01a2a1a1-ab62-7674-bdd0-08c696aa95d3', '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 3, false, 'suspense_reversal', NULL, '01a2a1a1-8dee-736c-8752-8111cc59f6ea', NULL, '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', '{}', 'fixture', '127.0.0.1', 'node', '10606d95-98c8-4e8f-b18e-f9bda32605f3', 'exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0'),
	('01a2a1a1-ab61-76b7-94c1-a38cdbf5ad93', '2026-12-23 06:40:56.677971+00', '2026-12-23 06:40:56.677971+00', 2, false, 'restatement', NULL, NULL, 'acquirer-3', NULL, '{}', 'fixture', '127.0.0.1', 'node', '10606d95-98c8-4e8f-b18e-f9bda32605f3', 'exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0'),
	('01a2a1a1-abd6-753b-80a4-a75ba3266fb3', '2026-12-23 06:40:56.791375+00', '2026-12-23 06:40:56.791375+00', 2, false, 'resolution', 'Not ours', '01a2a1a1-8dee-736c-8752-8ac87d99a05f', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '76c4f1fc-012a-46fa-a858-e8f3067b716b', 'exception:01a2a1a1-8dee-736c-8752-8ac87d99a05f:39dbe787-9a90-44f5-aba3-40756d25b6f0'),
	('01a2a1a1-ac72-77ec-9b9b-eb82b1e75154', '2026-12-23 06:40:56.947259+00', '2026-12-23 06:40:56.947259+00', 2, false, 'hold', NULL, NULL, 'acquirer-early', NULL, '{}', 'fixture', '127.0.0.1', 'node', '63cc2b51-2f3a-4217-973c-a7f6e6301f45', 'authorization:acquirer-early'),
	('01a2a1a1-ac97-7197-8b89-b3943b6bf576', '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.984362+00', 5, false, 'capture', NULL, NULL, 'acquirer-early', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6217332f-7b92-4108-888e-958cd8e95d6f', 'authorization:acquirer-early'),
	('01a2a1a1-acc9-7092-95f2-f6401a479bfa', '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 3, false, 'suspense_reversal', NULL, '01a2a1a1-8dee-736c-8752-79fbf0c284b5', NULL, '01a2a1a1-8dee-736c-8752-7ef1d322ad21', '{}', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-acc9-7092-95f2-f26c257c965d', '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:57.033525+00', 2, false, 'restatement', NULL, NULL, 'acquirer-early', NULL, '{}', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-acd4-7243-ab6b-672d6493417e', '2026-12-23 06:40:57.045338+00', '2026-12-23 06:40:57.045338+00', 2, false, 'suspense_reversal', NULL, '01a2a1a1-8e27-7597-96ea-0c7024d24ddd', NULL, '01a2a1a1-8e27-7597-96ea-100d98fbb7d3', '{}', NULL, NULL, NULL, NULL, 'revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U'),
	('01a2a1a1-d5ea-722c-b446-95ae31c8985d', '2026-12-23 06:41:07.563211+00', '2026-12-23 06:41:07.563211+00', 2, false, 'hold', NULL, NULL, 'intent-capture', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'c107b551-ae46-4cd6-a1c1-b557f7078da4', 'authorization:intent-capture'),
	('01a2a1a1-d600-737a-9b7a-ccda76a67986', '2026-12-23 06:41:07.585181+00', '2026-12-23 06:41:07.585181+00', 2, false, 'hold', NULL, NULL, 'intent-increment', NULL, '{}', 'fixture', '127.0.0.1', 'node', '50cdae09-2543-440d-b8b6-1d0d33555985', 'authorization:intent-increment'),
	('01a2a1a1-d608-7268-aa3b-304b99d93070', '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 2, false, 'hold', NULL, NULL, 'intent-refund', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd41c1e76-c784-4843-a8bd-c6e96331db35', 'authorization:intent-refund'),
	('01a2a1a1-d608-7268-aa3b-34599390cb47', '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.593747+00', 2, false, 'hold', NULL, NULL, 'intent-void', NULL, '{}', 'fixture', '127.0.0.1', 'node', '3c3a57b2-adb3-4432-a726-d302b737bcd4', 'authorization:intent-void'),
	('01a2a1a1-f019-720d-bddb-526827144d5d', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:14.266428+00', 5, false, 'capture', NULL, NULL, 'intent-refund', NULL, '{}', 'fixture', '127.0.0.1', 'node', '9e8d173f-56df-4191-a4de-ed13ce3b403f', 'authorization:intent-refund'),
	('01a2a1a1-fc33-75d8-8886-7a172864d6a3', '2026-12-23 06:41:17.364568+00', '2026-12-23 06:41:17.364568+00', 2, false, 'hold', NULL, NULL, 'intent-stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '478c3028-dd1c-4b48-875c-065264ca3a93', 'authorization:intent-stripe'),
	('01a2a1a1-fc74-75e4-929a-d29febee1dd5', '2026-12-23 06:41:17.428981+00', '2026-12-23 06:41:17.428981+00', 2, false, 'hold', NULL, NULL, 'open', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'b5b9030a-8f3d-4ee0-98f8-377a578d830e', 'authorization:open'),
	('01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8', '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.478639+00', 2, false, 'hold', NULL, NULL, 'overdue', NULL, '{}', 'fixture', '127.0.0.1', 'node', '33267e3d-19f8-4515-bde0-3109c213ed12', 'authorization:overdue'),
	('01a2ce7c-99f5-75e5-9f5c-16ea492942b7', '2026-12-31 23:43:22.106434+00', '2026-12-31 23:43:22.106434+00', 2, false, 'hold', NULL, NULL, 'ended-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '475fb6e2-8606-45a4-8057-99f0a2ccca70', 'authorization:ended-by-a-line'),
	('01a2ce7c-9a9f-72ae-bf00-9bc52a20ce7c', '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 5, false, 'capture', NULL, NULL, 'ended-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'b6c23859-a7b0-409e-b8fd-f4c4e479719b', 'reconcile:01a2ce7c-9a4b-7574-9c3e-3c574caaae86'),
	('01a2ce7c-9a9f-72ae-bf00-9c469865afb3', '2026-12-31 23:43:22.273749+00', '2026-12-31 23:43:22.273749+00', 2, false, 'release', NULL, NULL, 'ended-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'b6c23859-a7b0-409e-b8fd-f4c4e479719b', 'reconcile:01a2ce7c-9a4b-7574-9c3e-3c574caaae86'),
	('01a2ce7c-9b53-76de-b013-8be681153d5e', '2026-12-31 23:43:22.452193+00', '2026-12-31 23:43:22.452193+00', 2, false, 'hold', NULL, NULL, 'ended-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '441db0b8-03f9-498a-a5c2-2849c954937c', 'authorization:ended-by-a-line-touched'),
	('01a2ce7c-9bca-76ff-9ee0-2da14cad7875', '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 5, false, 'capture', NULL, NULL, 'ended-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '80e18569-5f83-4460-9154-4972b06d1b75', 'reconcile:01a2ce7c-9b78-7416-ba97-bd7d0e4097a9'),
	('01a2ce7c-9bca-76ff-9ee0-30fb3f21cec2', '2026-12-31 23:43:22.572001+00', '2026-12-31 23:43:22.572001+00', 2, false, 'release', NULL, NULL, 'ended-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '80e18569-5f83-4460-9154-4972b06d1b75', 'reconcile:01a2ce7c-9b78-7416-ba97-bd7d0e4097a9'),
	('01a2ce7c-9c3b-740b-aa01-cb85cbf4f217', '2026-12-31 23:43:22.685078+00', '2026-12-31 23:43:22.685078+00', 2, false, 'hold', NULL, NULL, 'raised-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f4a879ac-37ea-4676-b422-1e0af1226c4a', 'authorization:raised-by-a-line'),
	('01a2ce7c-9cac-770b-aef4-11dc417ff774', '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 2, false, 'increment', NULL, NULL, 'raised-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '4834bb37-b491-4862-be25-9478de6cd582', 'reconcile:01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3'),
	('01a2ce7c-9cac-770b-aef4-1ae8661049f4', '2026-12-31 23:43:22.797553+00', '2026-12-31 23:43:22.797553+00', 5, false, 'capture', NULL, NULL, 'raised-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '4834bb37-b491-4862-be25-9478de6cd582', 'reconcile:01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3'),
	('01a2ce7c-9d29-73e4-a261-6eb4711f37bd', '2026-12-31 23:43:22.923103+00', '2026-12-31 23:43:22.923103+00', 2, false, 'hold', NULL, NULL, 'raised-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '9b090840-f0ba-4174-96c6-03446778cf4d', 'authorization:raised-by-a-line-touched'),
	('01a2ce7c-9d95-74ec-8e06-c99c8035409e', '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 2, false, 'increment', NULL, NULL, 'raised-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '660f9d9f-86ae-4133-bacf-0e873fe64e47', 'reconcile:01a2ce7c-9d58-7768-8d4d-d747c19dd869'),
	('01a2ce7c-9d95-74ec-8e06-d15fc774d4e4', '2026-12-31 23:43:23.030664+00', '2026-12-31 23:43:23.030664+00', 5, false, 'capture', NULL, NULL, 'raised-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '660f9d9f-86ae-4133-bacf-0e873fe64e47', 'reconcile:01a2ce7c-9d58-7768-8d4d-d747c19dd869'),
	('01a2ce7c-9e2d-77b8-9c62-8716fdd5f3cc', '2026-12-31 23:43:23.182787+00', '2026-12-31 23:43:23.182787+00', 2, false, 'hold', NULL, NULL, 'estimate-overwritten', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'dfeb4612-5da9-4c54-848a-4cf85322ed31', 'authorization:estimate-overwritten'),
	('01a2ce7c-9e7b-743d-bab0-1efe3cebb39f', '2026-12-31 23:43:23.261777+00', '2026-12-31 23:43:23.261777+00', 5, false, 'capture', NULL, NULL, 'estimate-overwritten', NULL, '{}', 'fixture', '127.0.0.1', 'node', '8633eee0-bf07-41be-b4b2-e13dd1960f95', 'authorization:estimate-overwritten'),
	('01a2ce7c-9f03-72d6-a059-38d96ce74225', '2026-12-31 23:43:23.395879+00', '2026-12-31 23:43:23.395879+00', 2, false, 'restatement', NULL, NULL, 'estimate-overwritten', NULL, '{}', 'fixture', '127.0.0.1', 'node', '93c2ac01-850d-49f1-bd42-593e2708f4f2', 'reconcile:01a2ce7c-9eb7-739b-a4b4-2448670f2212'),
	('01a2ce7c-9f70-769e-a245-b3390f13e966', '2026-12-31 23:43:23.505289+00', '2026-12-31 23:43:23.505289+00', 2, false, 'hold', NULL, NULL, 'estimate-overwritten-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '13794d58-0e62-4c83-9f67-a56ae5ea5b01', 'authorization:estimate-overwritten-touched'),
	('01a2ce7c-9fa7-77ad-969c-68654d7ceeeb', '2026-12-31 23:43:23.560411+00', '2026-12-31 23:43:23.560411+00', 5, false, 'capture', NULL, NULL, 'estimate-overwritten-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6f675edd-20f9-4a99-bb7c-ed8ddfb9d1cb', 'authorization:estimate-overwritten-touched'),
	('01a2ce7c-a012-773d-a220-17a09e2306bb', '2026-12-31 23:43:23.66733+00', '2026-12-31 23:43:23.66733+00', 2, false, 'restatement', NULL, NULL, 'estimate-overwritten-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '7491b6e6-7796-4766-a435-98e97b9a4eee', 'reconcile:01a2ce7c-9fcf-7233-aac8-68c1b2de5cce'),
	('01a2ce7c-a07f-7459-abc6-07c9ab65a16b', '2026-12-31 23:43:23.776843+00', '2026-12-31 23:43:23.776843+00', 2, false, 'hold', NULL, NULL, 'refund-failed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd90d6c23-b7c0-4012-9ea7-795e79e722b6', 'authorization:refund-failed-by-a-line'),
	('01a2ce7c-a0b7-764f-a1bc-8f6486811acf', '2026-12-31 23:43:23.832357+00', '2026-12-31 23:43:23.832357+00', 4, false, 'capture', NULL, NULL, 'refund-failed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '827a96e2-6e09-4487-9cd1-3274fb31e274', 'authorization:refund-failed-by-a-line'),
	('01a2ce7c-a102-7392-9256-cf9ff2b767b3', '2026-12-31 23:43:23.907585+00', '2026-12-31 23:43:23.907585+00', 2, false, 'refund', NULL, NULL, 'refund-failed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f2a56e6c-92e5-497a-807e-0a447cb41290', 'refund:refund-failed-by-a-line:56ec10a6-c974-4070-967c-de4bf8ad73b2'),
	('01a2ce7c-a183-704d-92c4-e4d4470096f8', '2026-12-31 23:43:24.036152+00', '2026-12-31 23:43:24.036152+00', 2, false, 'restatement', NULL, NULL, 'refund-failed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a18f-77f9-b01d-ebbfa8931a1c', '2026-12-31 23:43:24.051568+00', '2026-12-31 23:43:24.051568+00', 2, false, 'refund_restatement', NULL, NULL, 'refund-failed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a1a1-762e-8d7a-3069546f8056', '2026-12-31 23:43:24.066585+00', '2026-12-31 23:43:24.066585+00', 3, false, 'refund_failure', NULL, NULL, 'refund-failed-by-a-line', '01a2ce7c-a102-7392-9256-cf9ff2b767b3', '{}', 'fixture', '127.0.0.1', 'node', '6686dbc1-7ecd-4609-9396-60b34b1e034a', 'reconcile:01a2ce7c-a13c-765a-9710-48eee13f487b'),
	('01a2ce7c-a20e-71c2-ad37-d5332b537116', '2026-12-31 23:43:24.175785+00', '2026-12-31 23:43:24.175785+00', 2, false, 'hold', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'a924b399-f829-44c2-9777-4dba4ecf2239', 'authorization:refund-failed-by-a-line-touched'),
	('01a2ce7c-a235-71fc-8550-1e8cf6fe1ab9', '2026-12-31 23:43:24.214395+00', '2026-12-31 23:43:24.214395+00', 4, false, 'capture', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '2d5779fd-9f30-4909-82da-c8534e152f4b', 'authorization:refund-failed-by-a-line-touched'),
	('01a2ce7c-a277-73a5-8491-cc65b93e32c2', '2026-12-31 23:43:24.279697+00', '2026-12-31 23:43:24.279697+00', 2, false, 'refund', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'a4b0f6ba-2262-484f-919c-41e5d579eb44', 'refund:refund-failed-by-a-line-touched:2e54fd6c-5f71-4ee6-86bf-7a4ee929b4f2'),
	('01a2ce7c-a310-7186-b5d4-ede294a81a8b', '2026-12-31 23:43:24.433166+00', '2026-12-31 23:43:24.433166+00', 2, false, 'restatement', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a318-734b-b1f8-3b363f05dddd', '2026-12-31 23:43:24.441309+00', '2026-12-31 23:43:24.441309+00', 2, false, 'refund_restatement', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a320-7211-a565-ef34bcf6578c', '2026-12-31 23:43:24.449059+00', '2026-12-31 23:43:24.449059+00', 3, false, 'refund_failure', NULL, NULL, 'refund-failed-by-a-line-touched', '01a2ce7c-a277-73a5-8491-cc65b93e32c2', '{}', 'fixture', '127.0.0.1', 'node', '37838559-4bd3-47c3-aa97-4f7c0505b087', 'reconcile:01a2ce7c-a29f-777d-a39d-a632ede32733'),
	('01a2ce7c-a379-7189-a147-71ae38ffd560', '2026-12-31 23:43:24.538443+00', '2026-12-31 23:43:24.538443+00', 2, false, 'hold', NULL, NULL, 'capture-failed', NULL, '{}', 'fixture', '127.0.0.1', 'node', '4aa81405-6dd6-493c-b52f-89703969a391', 'authorization:capture-failed'),
	('01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', '2026-12-31 23:43:24.580768+00', '2026-12-31 23:43:24.580768+00', 5, false, 'capture', NULL, NULL, 'capture-failed', NULL, '{}', 'fixture', '127.0.0.1', 'node', '35a2ea3b-48a3-47d0-8f89-cfe82600ab31', 'authorization:capture-failed'),
	('01a2ce7c-a3f5-77ea-a3b6-598c33ad274e', '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 5, false, 'capture_failure', NULL, NULL, 'capture-failed', '01a2ce7c-a3a3-7479-a44e-7f3fcea4bafa', '{}', 'fixture', '127.0.0.1', 'node', '21d29e71-4a8c-47b6-ad64-858ead8a2ab9', 'capture_failure:capture-failed:a931b45c-b62c-43b2-9c38-800f611ca179'),
	('01a2ce7c-a3f5-77ea-a3b6-5cfc5b605758', '2026-12-31 23:43:24.662824+00', '2026-12-31 23:43:24.662824+00', 2, false, 'release', NULL, NULL, 'capture-failed', NULL, '{}', 'fixture', '127.0.0.1', 'node', '21d29e71-4a8c-47b6-ad64-858ead8a2ab9', 'capture_failure:capture-failed:a931b45c-b62c-43b2-9c38-800f611ca179'),
	('01a2ce7c-a467-7580-b764-d3774a3563fd', '2026-12-31 23:43:24.775856+00', '2026-12-31 23:43:24.775856+00', 2, false, 'restatement', NULL, NULL, 'capture-failed', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'c1b77582-116b-4694-8703-154a67dcd453', 'reconcile:01a2ce7c-a41d-758d-8e38-ce7435d7a909'),
	('01a2ce7c-a4d5-70bd-a619-eda2cb98ed08', '2026-12-31 23:43:24.887002+00', '2026-12-31 23:43:24.887002+00', 2, false, 'hold', NULL, NULL, 'capture-failed-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '839489c8-8cb0-43d2-8daf-447a5a3eae20', 'authorization:capture-failed-touched'),
	('01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', '2026-12-31 23:43:24.939723+00', '2026-12-31 23:43:24.939723+00', 5, false, 'capture', NULL, NULL, 'capture-failed-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '89fdc0a5-f0a6-4447-9b1e-c2b618a54a8c', 'authorization:capture-failed-touched'),
	('01a2ce7c-a561-71a9-81b0-b01372d3c712', '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 5, false, 'capture_failure', NULL, NULL, 'capture-failed-touched', '01a2ce7c-a50a-70f6-88cd-e9df9f2e9e00', '{}', 'fixture', '127.0.0.1', 'node', '67d0ddf3-db62-45c3-8675-1ab7245b23d7', 'capture_failure:capture-failed-touched:72f49154-7ef1-4324-8ec9-ecd64b9571dc'),
	('01a2ce7c-a561-71a9-81b0-b6722806c1bd', '2026-12-31 23:43:25.02676+00', '2026-12-31 23:43:25.02676+00', 2, false, 'release', NULL, NULL, 'capture-failed-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '67d0ddf3-db62-45c3-8675-1ab7245b23d7', 'capture_failure:capture-failed-touched:72f49154-7ef1-4324-8ec9-ecd64b9571dc'),
	('01a2ce7c-a5d7-75bd-bd2b-73e92270170f', '2026-12-31 23:43:25.144029+00', '2026-12-31 23:43:25.144029+00', 2, false, 'restatement', NULL, NULL, 'capture-failed-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'c0c92f07-c75e-45ad-b6db-c991b3fc25a5', 'reconcile:01a2ce7c-a588-74e6-9a9d-b461d642afce'),
	('01a2ce7c-a637-71c8-a05c-aa6ec9397ebe', '2026-12-31 23:43:25.240672+00', '2026-12-31 23:43:25.240672+00', 2, false, 'hold', NULL, NULL, 'fee-told-late', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'bd1ccc51-5779-4a3f-ba04-4b7c9391e2b7', 'authorization:fee-told-late'),
	('01a2ce7c-a667-767d-8279-99d99329983d', '2026-12-31 23:43:25.288598+00', '2026-12-31 23:43:25.288598+00', 4, false, 'capture', NULL, NULL, 'fee-told-late', NULL, '{}', 'fixture', '127.0.0.1', 'node', '62e3d048-ca17-4461-b459-c625424a8b97', 'authorization:fee-told-late'),
	('01a2ce7c-a6a3-72a9-8bea-fbd4705a8742', '2026-12-31 23:43:25.348966+00', '2026-12-31 23:43:25.348966+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late', NULL, '{"dispute": "D", "transaction": "D#1"}', 'fixture', '127.0.0.1', 'node', '91ddcb76-006a-4642-aa71-4b14ca43ffba', 'dispute:fee-told-late:91c32da6-5b6f-4c82-b926-aa0530dae103'),
	('01a2ce7c-a6e7-74be-9b7d-a60e5bf09881', '2026-12-31 23:43:25.415968+00', '2026-12-31 23:43:25.415968+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late', NULL, '{"dispute": "D", "transaction": "D#2"}', 'fixture', '127.0.0.1', 'node', '41ba7608-a13c-4ffd-bd0f-88fdf3129156', 'dispute:fee-told-late:51107799-8526-4f9b-afae-e9fe4fe36ed5'),
	('01a2ce7c-a752-73cc-8448-ac20f7655b8e', '2026-12-31 23:43:25.524781+00', '2026-12-31 23:43:25.524781+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late', NULL, '{"dispute": "D", "transaction": "01a2ce7c-a70e-71ab-8e58-ada7f909d197"}', 'fixture', '127.0.0.1', 'node', '7b5529fe-7986-4764-8e52-284fbb777bb2', 'reconcile:01a2ce7c-a709-770f-b961-1bc1cdf049f3'),
	('01a2ce7c-a7af-7179-a282-38332a898d63', '2026-12-31 23:43:25.616455+00', '2026-12-31 23:43:25.616455+00', 2, false, 'hold', NULL, NULL, 'fee-told-late-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '622eb7dc-e125-441c-8ec3-66f066cc83d3', 'authorization:fee-told-late-touched'),
	('01a2ce7c-a7db-76cc-b5c7-e99c5601fbfa', '2026-12-31 23:43:25.659959+00', '2026-12-31 23:43:25.659959+00', 4, false, 'capture', NULL, NULL, 'fee-told-late-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '1e810535-a266-4a48-aad3-fd9594eaa2a3', 'authorization:fee-told-late-touched'),
	('01a2ce7c-a827-736e-a381-c0000107a759', '2026-12-31 23:43:25.736026+00', '2026-12-31 23:43:25.736026+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late-touched', NULL, '{"dispute": "D", "transaction": "D#1"}', 'fixture', '127.0.0.1', 'node', '329ced60-4cbc-4193-a67b-582a58e59b43', 'dispute:fee-told-late-touched:ce9c30de-55d3-47e4-8141-9dce4043bb40'),
	('01a2ce7c-a869-74dd-8529-1f80f260f30a', '2026-12-31 23:43:25.802205+00', '2026-12-31 23:43:25.802205+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late-touched', NULL, '{"dispute": "D", "transaction": "D#2"}', 'fixture', '127.0.0.1', 'node', '5e499ca5-c3b7-4a6a-bbb1-9d37b32feafc', 'dispute:fee-told-late-touched:dc80ac01-66c6-4938-9f5e-e4b059fcd270'),
	('01a2ce7c-a8df-776c-a6f5-a0c97f3b3c27', '2026-12-31 23:43:25.920447+00', '2026-12-31 23:43:25.920447+00', 2, false, 'chargeback', NULL, NULL, 'fee-told-late-touched', NULL, '{"dispute": "D", "transaction": "01a2ce7c-a896-7389-90f9-29a11b605a9f"}', 'fixture', '127.0.0.1', 'node', 'b66c0ac3-0b1d-4ee7-a447-d9d9d535f442', 'reconcile:01a2ce7c-a88e-76e9-93c3-ddef52b3b1db'),
	('01a2ce7c-a93e-74b5-b269-a191a56c0375', '2026-12-31 23:43:26.015247+00', '2026-12-31 23:43:26.015247+00', 2, false, 'hold', NULL, NULL, 'disputed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f98b0d87-986a-407a-8dbf-033cea1d176f', 'authorization:disputed-by-a-line'),
	('01a2ce7c-a978-71bc-8b38-65e870bdd2db', '2026-12-31 23:43:26.073613+00', '2026-12-31 23:43:26.073613+00', 4, false, 'capture', NULL, NULL, 'disputed-by-a-line', NULL, '{}', 'fixture', '127.0.0.1', 'node', '1681b520-b2dc-46d0-9fa9-3cbd2e587bbd', 'authorization:disputed-by-a-line'),
	('01a2ce7c-a9e0-7477-b00d-26b097330e62', '2026-12-31 23:43:26.17715+00', '2026-12-31 23:43:26.17715+00', 3, false, 'chargeback', NULL, NULL, 'disputed-by-a-line', NULL, '{"dispute": "01a2ce7c-a99b-778f-a116-0621c0955d32", "transaction": "01a2ce7c-a99b-778f-a116-0621c0955d32"}', 'fixture', '127.0.0.1', 'node', '7de76cb9-b4b2-42c8-8f2d-3912cf0dae52', 'reconcile:01a2ce7c-a997-77a8-abeb-95e4d3a44e81'),
	('01a2ce7c-aa33-76e0-922c-8144e1c521a7', '2026-12-31 23:43:26.260154+00', '2026-12-31 23:43:26.260154+00', 2, false, 'hold', NULL, NULL, 'disputed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '87338538-faac-46c5-9431-71bd0d44c0e7', 'authorization:disputed-by-a-line-touched'),
	('01a2ce7c-aa58-7318-8c38-6f316f859b4b', '2026-12-31 23:43:26.297317+00', '2026-12-31 23:43:26.297317+00', 4, false, 'capture', NULL, NULL, 'disputed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '98f0f18d-8ae8-4e00-9de2-736cfe8610b0', 'authorization:disputed-by-a-line-touched'),
	('01a2ce7c-aac0-7298-934b-040d9d2918e6', '2026-12-31 23:43:26.401287+00', '2026-12-31 23:43:26.401287+00', 3, false, 'chargeback', NULL, NULL, 'disputed-by-a-line-touched', NULL, '{"dispute": "01a2ce7c-aa88-70fb-a113-3b451a79a964", "transaction": "01a2ce7c-aa88-70fb-a113-3b451a79a964"}', 'fixture', '127.0.0.1', 'node', '336499c0-212b-44d4-a107-969b0539da8c', 'reconcile:01a2ce7c-aa82-7777-82e7-be427ac9a8e4'),
	('01a2ce7c-ab30-702f-b9b9-6a9563bdb492', '2026-12-31 23:43:26.513014+00', '2026-12-31 23:43:26.513014+00', 2, false, 'processor_fee', 'fee-of-last-month', NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '443c9d4a-c8f9-458e-855d-b9738fa6d655', 'reconcile:01a2ce7c-aaf9-76ec-ab4d-aaf52ef510e7'),
	('01a2ce7c-abac-757a-8de6-3bf52b57da5d', '2026-12-31 23:43:26.637447+00', '2026-12-31 23:43:26.637447+00', 2, false, 'processor_fee', 'fee-of-last-month-touched', NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '0e0721ee-6674-49ce-bf33-902f75ed05d4', 'reconcile:01a2ce7c-ab6a-77cf-a016-188983c23a8f'),
	('01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', '2026-12-31 23:43:26.791473+00', '2026-12-31 23:43:26.791473+00', 3, false, 'suspense', 'SALE of 100.00 EUR (booked-by-hand): the books have no payment with this reference.', '01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '120f51e6-55ca-42a4-9146-43e8b26e51d9', 'reconcile:01a2ce7c-ac11-734b-a2fc-b9459fec93e0'),
	('01a2ce7c-acb9-71b0-97d9-410ad3f33a7b', '2026-12-31 23:43:26.906602+00', '2026-12-31 23:43:26.906602+00', 2, false, 'resolution', NULL, '01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e990409f-d836-4008-b4c1-29b3ae741632', 'exception:01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031:f702d135-b64d-46aa-a93e-743cafe1261b'),
	('01a2ce7c-acfa-77a5-b48f-a651af449917', '2026-12-31 23:43:26.971303+00', '2026-12-31 23:43:26.971303+00', 2, false, 'hold', NULL, NULL, 'booked-by-hand', NULL, '{}', 'fixture', '127.0.0.1', 'node', '86b6974d-dae6-4fcb-aed4-a6029fd42944', 'authorization:booked-by-hand'),
	('01a2ce7c-ad1b-776a-b062-36f3c877e535', '2026-12-31 23:43:27.004775+00', '2026-12-31 23:43:27.004775+00', 5, false, 'capture', NULL, NULL, 'booked-by-hand', NULL, '{}', 'fixture', '127.0.0.1', 'node', '40347d1c-59f0-4c02-96bf-7131611ec0b5', 'authorization:booked-by-hand'),
	('01a2ce7c-ad50-779d-bdf3-2c3b9360d8ed', '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 3, false, 'suspense_reversal', NULL, '01a2ce7c-ac46-77f4-8bc3-fe44bd7cb031', NULL, '01a2ce7c-ac46-77f4-8bc4-00a1dfa4956d', '{}', NULL, NULL, NULL, NULL, 'revisit:acquirer:NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V'),
	('01a2ce7c-ad50-779d-bdf3-2a25d1117513', '2026-12-31 23:43:27.059344+00', '2026-12-31 23:43:27.059344+00', 2, false, 'restatement', NULL, NULL, 'booked-by-hand', NULL, '{}', NULL, NULL, NULL, NULL, 'revisit:acquirer:NERfHzV3QOJVVLlhQ3vDokUhofEI8N1V'),
	('01a2ce7c-ad9b-756a-a3e9-421b772bb6ef', '2026-12-31 23:43:27.132179+00', '2026-12-31 23:43:27.132179+00', 2, false, 'hold', NULL, NULL, 'refund-failed-at-stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '21549c7a-21f0-4e10-8f0b-3d0989291781', 'authorization:refund-failed-at-stripe'),
	('01a2ce7c-addb-735b-aa43-48156d717996', '2026-12-31 23:43:27.195972+00', '2026-12-31 23:43:27.195972+00', 5, false, 'capture', NULL, NULL, 'refund-failed-at-stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', '0b1b50bc-6d07-4962-af61-19c1e2c6c005', 'authorization:refund-failed-at-stripe'),
	('01a2ce7c-ae23-74de-a40f-b0df24f5d91c', '2026-12-31 23:43:27.269131+00', '2026-12-31 23:43:27.269131+00', 2, false, 'refund', NULL, NULL, 'refund-failed-at-stripe', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'de0ac753-4c80-444a-9dd1-0e4153fc7b9f', 'refund:refund-failed-at-stripe:81e30fa1-2af8-4b30-b1e3-c944318a6e24'),
	('01a2ce7c-ae7c-706d-bcae-f31053496351', '2026-12-31 23:43:27.356928+00', '2026-12-31 23:43:27.356928+00', 3, false, 'refund_failure', NULL, NULL, 'refund-failed-at-stripe', '01a2ce7c-ae23-74de-a40f-b0df24f5d91c', '{}', 'stripe webhook', NULL, NULL, 'evt_6f12c84e_c34c-973817365eb0', 'webhook:stripe:evt_6f12c84e_c34c-973817365eb0'),
	('01a2ce7c-aed3-72ba-b6e2-444ca64d80d7', '2026-12-31 23:43:27.444016+00', '2026-12-31 23:43:27.444016+00', 2, false, 'payout', NULL, 'po_event', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_a8f11578_df03-29bc68ba435d', 'webhook:stripe:evt_a8f11578_df03-29bc68ba435d'),
	('01a2ce7c-af44-7368-961b-aace5a7769dd', '2026-12-31 23:43:27.556961+00', '2026-12-31 23:43:27+00', 2, false, 'payout', NULL, 'po_line', NULL, NULL, '{"processor": "stripe"}', 'fixture', '127.0.0.1', 'node', '1b75bd7e-cc6c-4435-bca2-1044aa6732f7', 'reconcile:01a2ce7c-af10-7268-86a7-c7b59e5be447'),
	('01a2ce7c-af91-7088-9f84-e9ea5b8ac233', '2026-12-31 23:43:27.633484+00', '2026-12-31 23:43:27.633484+00', 2, false, 'payout', NULL, 'po_event_line', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_bed94762_3fba-909beb6a6384', 'webhook:stripe:evt_bed94762_3fba-909beb6a6384'),
	('01a2ce7c-b06e-711a-b41c-a5f0948cc498', '2026-12-31 23:43:27.855257+00', '2026-12-31 23:43:27+00', 2, false, 'payout', NULL, 'po_line_event', NULL, NULL, '{"processor": "stripe"}', 'fixture', '127.0.0.1', 'node', 'f5e11ce6-c6c2-48b1-b6ba-520f997c831b', 'reconcile:01a2ce7c-b03c-735b-bf3f-79c1fa87fc4c'),
	('01a2ce7c-b123-772a-b5ad-3a91b4a83139', '2026-12-31 23:43:28.036761+00', '2026-12-31 23:43:28.036761+00', 2, false, 'payout', NULL, 'po_event_wrong', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_6641ec8e_9c6b-89b1f0502c4f', 'webhook:stripe:evt_6641ec8e_9c6b-89b1f0502c4f'),
	('01a2ce7c-b207-74df-93c4-44c660bea572', '2026-12-31 23:43:28.26369+00', '2026-12-31 23:43:28+00', 2, false, 'payout', NULL, 'po_withdrawn', NULL, NULL, '{"processor": "stripe"}', 'fixture', '127.0.0.1', 'node', '05b9bc28-83e1-451d-9644-67e9807b9eca', 'reconcile:01a2ce7c-b1d6-709c-8d01-26646f97f265'),
	('01a2ce7c-b2c4-72bb-96e0-893ed63ce577', '2026-12-31 23:43:28.452993+00', '2026-12-31 23:43:28.452993+00', 2, false, 'payout', NULL, 'po_paid_failed', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_323219db_e7ca-46ace6566e44', 'webhook:stripe:evt_323219db_e7ca-46ace6566e44'),
	('01a2ce7c-b323-7717-95d8-c07cbe706978', '2026-12-31 23:43:28.548135+00', '2026-12-31 23:43:28.548135+00', 2, false, 'payout_reversal', NULL, 'po_paid_failed', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_7637ef87_9b0b-18e80d142ade', 'webhook:stripe:evt_7637ef87_9b0b-18e80d142ade'),
	('01a2ce7c-b394-741e-a1f7-bfe68205bd44', '2026-12-31 23:43:28.660849+00', '2026-12-31 23:43:28+00', 2, false, 'payout', NULL, 'po_line_failed', NULL, NULL, '{"processor": "stripe"}', 'fixture', '127.0.0.1', 'node', 'f75f1c26-580f-4831-8f57-fa46b9c889d0', 'reconcile:01a2ce7c-b35f-763e-b69a-7ad0419ebd6b'),
	('01a2ce7c-b3f1-724e-b694-eac803779e2d', '2026-12-31 23:43:28.75372+00', '2026-12-31 23:43:28.75372+00', 2, false, 'payout_reversal', NULL, 'po_line_failed', NULL, NULL, '{"processor": "stripe"}', 'stripe webhook', NULL, NULL, 'evt_d559e2bc_6d7e-8b1cee97ae95', 'webhook:stripe:evt_d559e2bc_6d7e-8b1cee97ae95'),
	('01a2ce7c-d90a-75e4-80f3-a4ab07618b92', '2026-12-31 23:43:38.259823+00', '2026-12-31 23:43:38.259823+00', 2, false, 'refund', NULL, NULL, 'ended-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'f29cbe21-6384-4319-95a4-25ace8459d94', 'refund:ended-by-a-line-touched:7a5e30b0-da65-4ce1-bfdb-f9ea5edc55aa'),
	('01a2ce7c-d977-72fe-9221-aec765dd614f', '2026-12-31 23:43:38.36227+00', '2026-12-31 23:43:38.36227+00', 2, false, 'refund', NULL, NULL, 'raised-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', '2d43ae2e-da52-4ffd-8f88-a0d32549eb08', 'refund:raised-by-a-line-touched:a358f953-4ac0-49e9-ab8e-14b944484cc0'),
	('01a2ce7c-d9f4-75eb-9eda-4bbd806ea186', '2026-12-31 23:43:38.488565+00', '2026-12-31 23:43:38.488565+00', 2, false, 'refund', NULL, NULL, 'estimate-overwritten-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'eb6012cf-10e7-4489-8c01-f42fc6e19b46', 'refund:estimate-overwritten-touched:8d0e4bf1-dd1d-49e8-b593-c9b7dd25a0b6'),
	('01a2ce7c-da61-73fc-816c-411c13e20877', '2026-12-31 23:43:38.597059+00', '2026-12-31 23:43:38.597059+00', 2, false, 'refund', NULL, NULL, 'refund-failed-by-a-line-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'fe6b4b17-9ba7-4a84-bfea-2be93fb12e59', 'refund:refund-failed-by-a-line-touched:03389438-573e-41b7-8f52-a24ec584f395'),
	('01a2ce7c-daba-71f8-9036-c35bd943d5c9', '2026-12-31 23:43:38.684588+00', '2026-12-31 23:43:38.684588+00', 2, false, 'chargeback_reversal', NULL, NULL, 'fee-told-late-touched', NULL, '{"dispute": "D", "transaction": "D#3"}', 'fixture', '127.0.0.1', 'node', '393d316f-d43d-4748-8a00-affb32175d7e', 'dispute:fee-told-late-touched:cf5d5112-ac82-49ab-9a4c-4394cfb7be86'),
	('01a2ce7c-db1d-763c-a880-91eb62d9d413', '2026-12-31 23:43:38.782727+00', '2026-12-31 23:43:38.782727+00', 2, false, 'chargeback_reversal', NULL, NULL, 'disputed-by-a-line-touched', NULL, '{"dispute": "D", "transaction": "D#2"}', 'fixture', '127.0.0.1', 'node', 'fc947482-11f0-41fd-9b5a-25a72d3a1b34', 'dispute:disputed-by-a-line-touched:5a670139-b606-4201-a8af-88d69a674693'),
	('01a2ce7c-dc51-73c3-9251-477200955abc', '2026-12-31 23:43:39.094066+00', '2026-12-31 23:43:39.094066+00', 2, false, 'restatement', NULL, NULL, 'capture-failed-touched', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'b8a03a61-5c36-4cc4-8d82-69322c00f8ac', 'withdraw:01a2ce7c-a588-74e6-9a9d-b461d642afce'),
	('01a2ce7c-dd69-765a-ba9b-f08104d70378', '2026-12-31 23:43:39.371639+00', '2026-12-31 23:43:39.371639+00', 2, false, 'processor_fee_reversal', 'fee-of-last-month-touched', NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e93a40db-862e-4cb6-b0dc-572f39d91e77', 'withdraw:01a2ce7c-ab6a-77cf-a016-188983c23a8f'),
	('01a2ce7c-de50-7148-8e46-bc17a6c20731', '2026-12-31 23:43:39.601381+00', '2026-12-31 23:43:28+00', 2, false, 'payout_reversal', NULL, 'po_withdrawn', NULL, NULL, '{"line": "01a2ce7c-b1d9-759e-a4b2-b51018cf4ec5", "processor": "stripe"}', 'fixture', '127.0.0.1', 'node', '203786b9-d3e7-413e-9431-acbc44b3be3b', 'withdraw:01a2ce7c-b1d6-709c-8d01-26646f97f265'),
	('01a2ce7c-dece-74b0-95ce-267d27bbb53d', '2026-12-31 23:43:39.73122+00', '2026-12-31 23:43:39.73122+00', 2, false, 'hold', NULL, NULL, 'settled-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'e7a50de1-6493-4fb7-8a8f-3f06cd1ebbb9', 'authorization:settled-later'),
	('01a2ce7c-df05-767c-bcc4-b8e26da35fdb', '2026-12-31 23:43:39.783117+00', '2026-12-31 23:43:39.783117+00', 5, false, 'capture', NULL, NULL, 'settled-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', '7d7f0942-f329-40f2-85dc-1d2e473f4e25', 'authorization:settled-later'),
	('01a2ce7c-df4a-70e3-b139-27f851999c52', '2026-12-31 23:43:39.852438+00', '2026-12-31 23:43:39.852438+00', 2, false, 'hold', NULL, NULL, 'disputed-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'd23e2a06-2eef-4a96-8bd2-1b825e7b9808', 'authorization:disputed-later'),
	('01a2ce7c-df7d-72e8-80cb-9064d2186090', '2026-12-31 23:43:39.90218+00', '2026-12-31 23:43:39.90218+00', 5, false, 'capture', NULL, NULL, 'disputed-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', '4e3d61f5-e692-422c-913c-ee0504e920cd', 'authorization:disputed-later'),
	('01a2ce7c-dfb2-718c-8a64-ecbbd94f4d7b', '2026-12-31 23:43:39.95636+00', '2026-12-31 23:43:39.95636+00', 3, false, 'chargeback', NULL, NULL, 'disputed-later', NULL, '{"dispute": "D", "transaction": "D#1"}', 'fixture', '127.0.0.1', 'node', 'be498bb2-16bc-4e44-a4db-ebc33c3e3fb2', 'dispute:disputed-later:fdf99ccc-883c-4164-8b15-d76fe0f009b5'),
	('01a2ce7c-e01a-70a8-a52a-d4cb5760b57b', '2026-12-31 23:43:40.059139+00', '2026-12-31 23:43:40.059139+00', 2, false, 'hold', NULL, NULL, 'captured-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', '3a285624-2b17-49b6-81b5-e9c82fd02d44', 'authorization:captured-later'),
	('01a2ce7c-ff9e-7391-bc85-93a5c2361365', '2026-12-31 23:43:48.129958+00', '2026-03-22 00:00:00+00', 2, false, 'processor_fee', NULL, NULL, NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-ffef-7297-b4ed-67e50e84de43', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:24.580768+00', 2, false, 'restatement', NULL, NULL, 'capture-failed', NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-fff0-70f8-bf4c-a737e4cbb0a4', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 2, false, 'suspense', 'The failure of the capture of 100.00 EUR on capture-failed (capture-failed) is in no report after 1s.', '01a2ce7c-fff0-70f8-bf4c-a1e64b63f935', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-fff3-719f-bcd6-3534347f0b50', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 2, false, 'suspense', 'The chargeback of 100.00 EUR in the dispute D on disputed-later is in no report after 1s.', '01a2ce7c-fff3-719f-bcd6-32b7c0f8a257', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-fff3-719f-bcd6-3da5ff759ae0', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 2, false, 'suspense', 'The capture of 100.00 EUR on disputed-later (disputed-later) is in no report after 1s.', '01a2ce7c-fff3-719f-bcd6-386371dd671f', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-fff4-744d-bbd7-001cbe8886e1', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 2, false, 'suspense', 'The refund of 1.00 EUR on estimate-overwritten-touched (estimate-overwritten-touched) is in no report after 1s.', '01a2ce7c-fff4-744d-bbd6-ffb424fe49aa', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7c-fff4-744d-bbd7-0b25f22b1b9c', '2026-12-31 23:43:48.215588+00', '2026-12-31 23:43:48.215588+00', 2, false, 'suspense', 'The capture of 100.00 EUR on settled-later (settled-later) is in no report after 1s.', '01a2ce7c-fff4-744d-bbd7-05957a7b1de1', NULL, NULL, '{}', 'fixture', '127.0.0.1', 'node', '08feb343-8a21-4a21-bbf6-b7a729ba1b2a', 'reconcile:01a2ce7c-feb6-754b-8196-9e8ca62be8ea'),
	('01a2ce7d-2712-70ce-956d-dcde128f5464', '2026-12-31 23:43:58.229961+00', '2026-12-31 23:43:58.229961+00', 2, false, 'restatement', NULL, NULL, 'settled-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', '3a5a3ff8-e783-47a8-a794-6483746f77b0', 'reconcile:01a2ce7d-2671-7373-a077-36791e40f5b3'),
	('01a2ce7d-27b5-70ca-abb5-a6ed199c8a31', '2026-12-31 23:43:58.391517+00', '2026-12-31 23:43:58.391517+00', 2, false, 'chargeback_reversal', NULL, NULL, 'disputed-later', NULL, '{"dispute": "D", "transaction": "D#2"}', 'fixture', '127.0.0.1', 'node', '8258f4e2-34e1-4ddd-90a1-cde32c84cd7b', 'dispute:disputed-later:ea940ca1-f3ae-422a-bb74-8d00bfdaa4b5'),
	('01a2ce7d-2813-76dd-a5f2-cdb662338e5b', '2026-12-31 23:43:58.485145+00', '2026-12-31 23:43:58.485145+00', 5, false, 'capture', NULL, NULL, 'captured-later', NULL, '{}', 'fixture', '127.0.0.1', 'node', 'c0977de1-ecd0-46e9-8ba1-15d1631ffb2b', 'authorization:captured-later');

INSERT INTO holdbook.processors (name, known_at) VALUES
	('sandbox', '2026-12-23 06:40:36+00'),
	('adyen', '2026-12-23 06:40:40+00'),
	('acquirer', '2026-12-23 06:40:41+00'),
	('stripe', '2026-12-23 06:40:39+00');

INSERT INTO holdbook.progress (account_id, version, checked, rolled, summed) VALUES
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 6, 6, 0, 0),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 2, 2, 0, 0),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 3, 3, 0, 0),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 1, 1, 0, 0),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 6, 6, 0, 0),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 4, 4, 0, 0),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 18, 18, 0, 0),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 12, 12, 0, 0),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 7, 7, 0, 0),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 9, 9, 0, 0),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 5, 5, 0, 0),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 4, 4, 0, 0),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 3, 3, 0, 0),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 2, 2, 0, 0),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 2, 2, 0, 0),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 2, 2, 0, 0),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 3, 3, 0, 0),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 4, 4, 0, 0),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 5, 5, 0, 0),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 2, 2, 0, 0),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 2, 2, 0, 0),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 5, 5, 0, 0),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 10, 10, 0, 0),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 6, 6, 0, 0),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 2, 2, 0, 0),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 1, 1, 0, 0),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 2, 2, 0, 0),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 4, 4, 0, 0),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 8, 8, 0, 0),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 7, 7, 0, 0),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 2, 2, 0, 0),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 1, 1, 0, 0),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 2, 2, 0, 0),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 2, 2, 0, 0),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 4, 4, 0, 0),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 1, 1, 0, 0),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 1, 1, 0, 0),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 1, 1, 0, 0),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 2, 2, 0, 0),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 5, 5, 0, 0),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 2, 2, 0, 0),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 10, 10, 0, 0),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 23, 23, 0, 0),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 18, 18, 0, 0),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 2, 2, 0, 0),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 2, 2, 0, 0),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 2, 2, 0, 0),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 12, 12, 0, 0),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 2, 2, 0, 0),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 102, 102, 102, 0);

INSERT INTO holdbook.reconciliations (id, processor, format, source, fingerprint, line_count, new_count, result, actor, created_at, completed_at, file_hash, reading, replaces, withdrawal, taken_back_at, remarks) VALUES
	('01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 'adyen', 'adyen', 'file report.csv', '3461ff29f532e7a800b2d17188307ce6852457fc3e81ec82d8185805cbd4f5fc', 6, 6, '{"booked": 2, "matched": 4, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "be18331c-6348-4969-b757-a5f3bdb7e7e1", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:40.273788+00', '2026-12-23 06:40:40.38252+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 'stripe', 'stripe', 'file report.csv', '12887bb526afde620958c4eb99067a1787616399536a825e562b9537fa1b9d34', 5, 5, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 5}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e5a02b72-57af-47c9-9535-897513f253e3", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:40.408034+00', '2026-12-23 06:40:40.483259+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f08-705c-8e25-84a820e11930', 'adyen', 'api', 'processor', NULL, 0, 0, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.222651+00', '2026-12-23 06:40:41.291893+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f19-7569-86cc-50be61c52c0b', 'stripe', 'api', 'processor', NULL, 0, 0, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.239437+00', '2026-12-23 06:40:41.343603+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f06-775b-952b-c423851edae2', 'sandbox', 'api', 'processor', NULL, 12, 12, '{"booked": 0, "matched": 12, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.221412+00', '2026-12-23 06:40:41.347985+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer', 'mapped', 'file report.csv', '00f64dfd3e0c3759575da882e7ffb05ffadd5897cd833153e3063e25aa241d18', 10, 10, '{"booked": 3, "matched": 1, "pending": 0, "exceptions": 8}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d0ca958d-9b02-47fa-b4db-63abbbb5eac4", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:49.034728+00', '2026-12-23 06:40:49.202736+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9a4b-7574-9c3e-3c574caaae86', 'adyen', 'adyen', 'file report.csv', '61b4e171b1141ef0c1163a2128bef9a7d561559e6d291051fab1489ea6117cb6', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "b6c23859-a7b0-409e-b8fd-f4c4e479719b", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:22.185988+00', '2026-12-31 23:43:22.339395+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9b78-7416-ba97-bd7d0e4097a9', 'adyen', 'adyen', 'file report.csv', '986e923d513a164b450ebf87d2037487f6d0f03014d0495f747cb30d9f84e397', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "80e18569-5f83-4460-9154-4972b06d1b75", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:22.487719+00', '2026-12-31 23:43:22.613223+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3', 'adyen', 'adyen', 'file report.csv', '81551d8282ec84f3126616c20f342fe399be46de96117c5b5aecfb3280972d0f', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "4834bb37-b491-4862-be25-9478de6cd582", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:22.721097+00', '2026-12-31 23:43:22.844746+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9d58-7768-8d4d-d747c19dd869', 'adyen', 'adyen', 'file report.csv', 'a15d4fd24f7976c5172ef9dcadc31a2aed0e6d527f2b69f69d50c332d59aa3df', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "660f9d9f-86ae-4133-bacf-0e873fe64e47", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:22.968659+00', '2026-12-31 23:43:23.090342+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9eb7-739b-a4b4-2448670f2212', 'acquirer', 'mapped', 'file report.csv', '57415944c7e00d56e239c0eb698cc6313d07a8de1ab771ebc32783a16fdfb474', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "93c2ac01-850d-49f1-bd42-593e2708f4f2", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:23.319315+00', '2026-12-31 23:43:23.42411+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9fcf-7233-aac8-68c1b2de5cce', 'acquirer', 'mapped', 'file report.csv', '2da6213744eff1abf8c92a48aef28438f814d5269c1fb8f7d7307af77e7234bd', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "7491b6e6-7796-4766-a435-98e97b9a4eee", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:23.598719+00', '2026-12-31 23:43:23.70132+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a13c-765a-9710-48eee13f487b', 'adyen', 'adyen', 'file report.csv', '9ec41aac6f54bdd315e258531162c96b807fbfdbd1c9e7957d59222a9f2dae62', 3, 3, '{"booked": 0, "matched": 3, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "6686dbc1-7ecd-4609-9396-60b34b1e034a", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:23.963436+00', '2026-12-31 23:43:24.108139+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a29f-777d-a39d-a632ede32733', 'adyen', 'adyen', 'file report.csv', '10eec5ce449aa2adfaf3c701f0804707a99ad680f410db3a029416c407f608fb', 3, 3, '{"booked": 0, "matched": 3, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "37838559-4bd3-47c3-aa97-4f7c0505b087", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:24.318509+00', '2026-12-31 23:43:24.469053+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a41d-758d-8e38-ce7435d7a909', 'acquirer', 'mapped', 'file report.csv', '5695fe39041d3c0e17c7fbb0e9ab4fcc8e336313aff38a69880779eff51c738a', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "c1b77582-116b-4694-8703-154a67dcd453", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:24.700906+00', '2026-12-31 23:43:24.811768+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a709-770f-b961-1bc1cdf049f3', 'adyen', 'adyen', 'file report.csv', '093d8a0aaf10416ecda1e4a732bf163dccbe953ca4dbe35740a90bc74c615e09', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "7b5529fe-7986-4764-8e52-284fbb777bb2", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:25.448983+00', '2026-12-31 23:43:25.548059+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a88e-76e9-93c3-ddef52b3b1db', 'adyen', 'adyen', 'file report.csv', 'b36a2a8dc9fa697c09e825c8e6969dea0e9bc5570fec5d1b57b40ea880e1e437', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "b66c0ac3-0b1d-4ee7-a447-d9d9d535f442", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:25.837813+00', '2026-12-31 23:43:25.950453+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a997-77a8-abeb-95e4d3a44e81', 'adyen', 'adyen', 'file report.csv', 'd3b737d0e2973c40be36f794480a96ae733dfb2535d769e195e62e5688e19602', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "7de76cb9-b4b2-42c8-8f2d-3912cf0dae52", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:26.103384+00', '2026-12-31 23:43:26.202107+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aa82-7777-82e7-be427ac9a8e4', 'adyen', 'adyen', 'file report.csv', 'c6dd9c0066e421e54ab5339603131716bb69e23e4df9cd385c9652e4fdc0f23f', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "336499c0-212b-44d4-a107-969b0539da8c", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:26.337807+00', '2026-12-31 23:43:26.420972+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aaf9-76ec-ab4d-aaf52ef510e7', 'adyen', 'adyen', 'file report.csv', 'dca7ca465e7b8a2f5fe61129f35051030ce8bc60e0e27c1f62be18d6b96e00bf', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "443c9d4a-c8f9-458e-855d-b9738fa6d655", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:26.457058+00', '2026-12-31 23:43:26.531904+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ac11-734b-a2fc-b9459fec93e0', 'acquirer', 'mapped', 'file report.csv', 'fcb424f3c80ba32e67f538588977674a302270f4aa57caa65ebee4450126ebd9', 1, 1, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 1}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "120f51e6-55ca-42a4-9146-43e8b26e51d9", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:26.736769+00', '2026-12-31 23:43:26.809831+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-af10-7268-86a7-c7b59e5be447', 'stripe', 'stripe', 'file report.csv', '5b5621e2ef449f755d4b2aa99cf56457d49b8a364e0e7c38ab6073bcd7432cb2', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "1b75bd7e-cc6c-4435-bca2-1044aa6732f7", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:27.504019+00', '2026-12-31 23:43:27.583311+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-afd7-7315-9768-ca1c6b893067', 'stripe', 'stripe', 'file report.csv', 'c14bb1400b18604d778822c762f6f0987dd4dcb555ab830a4801cfd4f4365d3b', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "c60486e9-98e8-4e0d-88cd-13ccd4607c63", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:27.703312+00', '2026-12-31 23:43:27.778564+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b03c-735b-bf3f-79c1fa87fc4c', 'stripe', 'stripe', 'file report.csv', '8cecf134863597f395b03b3274a826b2aa5ea23154dfa8f752dcbe60346f65e2', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "f5e11ce6-c6c2-48b1-b6ba-520f997c831b", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:27.804645+00', '2026-12-31 23:43:27.881519+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b16b-776f-b8a7-eb333dc974d7', 'stripe', 'stripe', 'file report.csv', 'fc5c97065791383373dcf8bdab0d22ccd6c99b9db464739377804984ba0db188', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "34d19750-04d9-4ddb-a026-28be6000d4e3", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:28.107522+00', '2026-12-31 23:43:28.182009+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b35f-763e-b69a-7ad0419ebd6b', 'stripe', 'stripe', 'file report.csv', '2213e66a512045ef2f5b2b0337741f80a58abbc0d9c40cb9c4b193dd45a70a05', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "f75f1c26-580f-4831-8f57-fa46b9c889d0", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:28.607823+00', '2026-12-31 23:43:28.689021+00', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a588-74e6-9a9d-b461d642afce', 'acquirer', 'mapped', 'file report.csv', NULL, 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "c0c92f07-c75e-45ad-b6db-c991b3fc25a5", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:25.063683+00', '2026-12-31 23:43:25.17928+00', NULL, NULL, NULL, '{"at": "2026-12-31T23:43:38.868451Z", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "b8a03a61-5c36-4cc4-8d82-69322c00f8ac", "userAgent": "node", "workflowId": null}}', '2026-12-31 23:43:39.17159+00', NULL),
	('01a2ce7c-ab6a-77cf-a016-188983c23a8f', 'adyen', 'adyen', 'file report.csv', NULL, 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "0e0721ee-6674-49ce-bf33-902f75ed05d4", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:26.570112+00', '2026-12-31 23:43:26.651502+00', NULL, NULL, NULL, '{"at": "2026-12-31T23:43:39.259550Z", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e93a40db-862e-4cb6-b0dc-572f39d91e77", "userAgent": "node", "workflowId": null}}', '2026-12-31 23:43:39.43192+00', NULL),
	('01a2ce7c-b1d6-709c-8d01-26646f97f265', 'stripe', 'stripe', 'file report.csv', NULL, 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "05b9bc28-83e1-451d-9644-67e9807b9eca", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:28.213882+00', '2026-12-31 23:43:28.293387+00', NULL, NULL, NULL, '{"at": "2026-12-31T23:43:39.505472Z", "note": "Another shop", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "203786b9-d3e7-413e-9431-acbc44b3be3b", "userAgent": "node", "workflowId": null}}', '2026-12-31 23:43:39.64557+00', NULL),
	('01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 'acquirer', 'mapped', 'file report.csv', '681cb66c727abc82e12ca2ebeaae5899d2d2d8bcdd42428831597d48b5d50973', 1, 1, '{"booked": 1, "matched": 0, "pending": 0, "exceptions": 5}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "08feb343-8a21-4a21-bbf6-b7a729ba1b2a", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:47.892396+00', '2026-12-31 23:43:48.257771+00', '2d3cf1359f965c9b3398b0c81bf5c04f6f04476e7365f653c66753d0ee758650', 'b1b65326ce621554dbbfc78527d6f7341090fe83a2c18e6ef1a0c82cbf9bb236', NULL, NULL, NULL, '{"skipped": {}, "warnings": []}'),
	('01a2ce7d-2671-7373-a077-36791e40f5b3', 'acquirer', 'mapped', 'file report.csv', '7439b56df178d1c383ff1c4a6298e0491e351d0bacc6c967c826e18657b8cf5f', 1, 1, '{"booked": 0, "matched": 1, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "3a5a3ff8-e783-47a8-a794-6483746f77b0", "userAgent": "node", "workflowId": null}', '2026-12-31 23:43:58.064921+00', '2026-12-31 23:43:58.282465+00', NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO holdbook.refunds (id, authorization_id, status, amount_minor, shares, settlement, processor_reference, reason, journal_id, created_at, settled_by, reversal_settled_by, evidence, terms) VALUES
	('01a2a1a1-64ad-77af-a8a7-cb78733bd918', 'slow-refunds', 'pending', 1000, '[{"account": "revenue:refunds:USD", "amountMinor": "1000"}]', NULL, 'sb_182f01b6f9c83309fff1', NULL, NULL, '2026-12-23 06:40:38.578637+00', NULL, NULL, NULL, NULL),
	('01a2a1a1-6677-770d-b50c-db1b98f0cf44', 'wallet', 'succeeded', 2500, '[{"account": "revenue:refunds:USD", "amountMinor": "2500"}]', NULL, NULL, NULL, '01a2a1a1-6677-770d-b50c-dfa5aeff6dba', '2026-12-23 06:40:39.025145+00', NULL, NULL, NULL, NULL),
	('01a2a1a1-67bd-7722-99a8-5c7c18e7b2ce', 'stripe', 'succeeded', 820, '[{"account": "revenue:refunds:USD", "amountMinor": "820"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-820", "transactionId": "txn_2b1c0b25_2730"}', 're_8e94536a_cd55', NULL, '01a2a1a1-67cf-719c-9691-6c68ff60f5d8', '2026-12-23 06:40:39.372716+00', NULL, NULL, NULL, NULL),
	('01a2a1a1-6b00-76db-b6ff-33a43d72f5a0', 'adyen-2', 'succeeded', 820, '[{"account": "revenue:refunds:EUR", "amountMinor": "820"}]', '{"currency": "EUR", "feeMinor": "0", "grossMinor": "-820", "transactionId": null}', 'MOD00000000000R2', NULL, '01a2a1a1-6b00-76db-b6ff-3487ce1c3942', '2026-12-23 06:40:40.189651+00', '01a2a1a1-6b5c-755c-bb4e-877dae140664', NULL, NULL, NULL),
	('01a2a1a1-5cba-75cb-864d-d552042c2f66', 'split', 'succeeded', 1001, '[{"account": "seller:a", "amountMinor": "601"}, {"account": "seller:b", "amountMinor": "300"}, {"account": "revenue:refunds:USD", "amountMinor": "100"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-1001", "transactionId": "sb_8a62efb3cb6b1d5be6f9"}', 'sb_8a62efb3cb6b1d5be6f9', 'Scratched', '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', '2026-12-23 06:40:36.54536+00', '01a2a1a1-6f18-72d3-9aad-8e3e37aadac8', NULL, NULL, NULL),
	('01a2a1a1-64ec-738d-b185-416bc09af3ef', 'slow-refunds', 'failed', 2000, '[{"account": "revenue:refunds:USD", "amountMinor": "2000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-2000", "transactionId": "sb_612a19749df950546ead"}', 'sb_b48ac09bfa7aeb9c181a', 'Told by the bank', '01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', '2026-12-23 06:40:38.641701+00', '01a2a1a1-6f18-72d3-9aad-a56ad220b2a2', '01a2a1a1-6f18-72d3-9aad-a9ce5ad7a8b8', NULL, NULL),
	('01a2ce7c-a101-738d-9864-a59bce0b53bc', 'refund-failed-by-a-line', 'failed', 3000, '[{"account": "revenue:refunds:USD", "amountMinor": "3000"}]', '{"currency": "USD", "feeMinor": "20", "grossMinor": "-3000", "transactionId": null}', NULL, 'The processor''s report took it back (RefundedReversed).', '01a2ce7c-a102-7392-9256-cf9ff2b767b3', '2026-12-31 23:43:23.898836+00', '01a2ce7c-a141-7254-b153-2d72e07f2e78', '01a2ce7c-a142-74ae-8c38-10b407b14cc1', NULL, NULL),
	('01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc', 'refund-failed-at-stripe', 'failed', 2000, '[{"account": "revenue:refunds:USD", "amountMinor": "2000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-2000", "transactionId": "txn_614673db_c09c"}', 're_06b6d2f0_0515', NULL, '01a2ce7c-ae23-74de-a40f-b0df24f5d91c', '2026-12-31 23:43:27.264147+00', NULL, NULL, NULL, NULL),
	('01a2ce7c-d905-728b-aebd-56e1327998e1', 'ended-by-a-line-touched', 'succeeded', 100, '[{"account": "revenue:refunds:USD", "amountMinor": "100"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}', NULL, NULL, '01a2ce7c-d90a-75e4-80f3-a4ab07618b92', '2026-12-31 23:43:38.217803+00', NULL, NULL, '{"seal": "succeeded,-100,0,false,false", "told": {"id": "01a2ce7c-d905-728b-aebd-56e1327998e1", "since": "2026-12-31T23:43:38.217803Z", "reason": null, "shares": null, "status": "succeeded", "toldAt": "2026-12-31T23:43:38.217803Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}, "amountMinor": "100"}, "returned": null}', NULL),
	('01a2ce7c-d976-712d-9abf-e812f0faff14', 'raised-by-a-line-touched', 'succeeded', 100, '[{"account": "revenue:refunds:USD", "amountMinor": "100"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}', NULL, NULL, '01a2ce7c-d977-72fe-9221-aec765dd614f', '2026-12-31 23:43:38.351496+00', NULL, NULL, '{"seal": "succeeded,-100,0,false,false", "told": {"id": "01a2ce7c-d976-712d-9abf-e812f0faff14", "since": "2026-12-31T23:43:38.351496Z", "reason": null, "shares": null, "status": "succeeded", "toldAt": "2026-12-31T23:43:38.351496Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}, "amountMinor": "100"}, "returned": null}', NULL),
	('01a2ce7c-d9f3-723f-a658-12b62b27daa8', 'estimate-overwritten-touched', 'succeeded', 100, '[{"account": "revenue:refunds:EUR", "amountMinor": "100"}]', '{"currency": "EUR", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}', NULL, NULL, '01a2ce7c-d9f4-75eb-9eda-4bbd806ea186', '2026-12-31 23:43:38.44199+00', NULL, NULL, '{"seal": "succeeded,-100,0,false,false", "told": {"id": "01a2ce7c-d9f3-723f-a658-12b62b27daa8", "since": "2026-12-31T23:43:38.441990Z", "reason": null, "shares": [{"account": "revenue:refunds:EUR", "amountMinor": "100"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:38.441990Z", "reference": null, "settlement": {"currency": "EUR", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}, "amountMinor": "100"}, "returned": null}', NULL),
	('01a2ce7c-a276-737f-835d-503982dbfcaa', 'refund-failed-by-a-line-touched', 'failed', 3000, '[{"account": "revenue:refunds:USD", "amountMinor": "3000"}]', '{"currency": "USD", "feeMinor": "20", "grossMinor": "-3000", "transactionId": null}', NULL, 'The processor''s report took it back (RefundedReversed).', '01a2ce7c-a277-73a5-8491-cc65b93e32c2', '2026-12-31 23:43:24.274671+00', '01a2ce7c-a2ae-702b-a4a8-b4d1030fbe62', '01a2ce7c-a2af-722d-8850-b6c0f4bfe104', '{"seal": "failed,-3000,20,true,true", "told": {"id": "01a2ce7c-a276-737f-835d-503982dbfcaa", "pins": ["01a2ce7c-a2ae-702b-a4a8-b4d1030fbe62", "01a2ce7c-a2af-722d-8850-b6c0f4bfe104"], "since": "2026-12-31T23:43:24.274671Z", "reason": null, "shares": [{"account": "revenue:refunds:USD", "amountMinor": "3000"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:24.274671Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "-3000", "transactionId": null}, "amountMinor": "3000"}, "returned": {"currency": "USD", "feeMinor": "10", "grossMinor": "3000", "transactionId": null}}', NULL),
	('01a2ce7c-da5f-73d9-a51b-8e313ffdb947', 'refund-failed-by-a-line-touched', 'succeeded', 100, '[{"account": "revenue:refunds:USD", "amountMinor": "100"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}', NULL, NULL, '01a2ce7c-da61-73fc-816c-411c13e20877', '2026-12-31 23:43:38.572233+00', NULL, NULL, '{"seal": "succeeded,-100,0,false,false", "told": {"id": "01a2ce7c-da5f-73d9-a51b-8e313ffdb947", "since": "2026-12-31T23:43:38.572233Z", "reason": null, "shares": [{"account": "revenue:refunds:USD", "amountMinor": "100"}], "status": "succeeded", "toldAt": "2026-12-31T23:43:38.572233Z", "reference": null, "settlement": {"currency": "USD", "feeMinor": "0", "grossMinor": "-100", "transactionId": null}, "amountMinor": "100"}, "returned": null}', NULL);

INSERT INTO holdbook.report_lines (id, processor, key, reconciliation_id, line, kind, type, reversal, transaction_id, payment, part, currency, gross_minor, fee_minor, net_minor, paid, breakdown, batch, description, occurred_at, status, authorization_id, written, withdrawn, due, followed, counted, before_books, alias, written_on, named_later, paid_out_at, implied) VALUES
	('01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1', 'adyen', '06-2rO3jYcwHa5NDoNBWYSUN-QcYlcQw#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 2, 'charge', 'Settled', false, NULL, 'PSP00000000000A1', 'MOD00000000000A1', 'EUR', 123450, 820, 122630, NULL, '{"markup": "210", "scheme": "110", "commission": "0", "interchange": "500"}', 'ExampleShop 12', 'Café table', '2026-03-14 08:05:07+00', 'matched', 'adyen-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8', 'adyen', 'dJblnbWDITuODrzBT_l-qN0OsH1_DOWQ#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 3, 'charge', 'Settled', false, NULL, 'PSP00000000000A2', 'MOD00000000000A2', 'EUR', 1999, 20, 1979, NULL, '{"markup": "0", "scheme": "0", "commission": "20", "interchange": "0"}', 'ExampleShop 12', 'order-2', '2026-03-14 12:40:00+00', 'matched', 'adyen-2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b5c-755c-bb4e-836436e87638', 'adyen', 'Qk_JiJtkErYaLy_B68EDtZY7C6r_HeDW#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 4, 'charge', 'Settled', false, NULL, 'PSP00000000000A3', 'MOD00000000000A3', 'EUR', 915, 10, 905, '{"currency": "JPY", "amountMinor": "1500"}', '{"markup": "0", "scheme": "0", "commission": "10", "interchange": "0"}', 'ExampleShop 12', 'order-3', '2026-03-15 22:59:59+00', 'matched', 'adyen-3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b5c-755c-bb4e-8b4a40c0efa3', 'adyen', 'odGS9AInBDgZJ5o9B6N4e1ZHiozLvw4m#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 6, 'fee', 'Fee', false, NULL, NULL, NULL, 'EUR', -40, 0, -40, NULL, NULL, 'ExampleShop 12', 'Transaction Fees March 2026', '2026-03-17 01:00:00+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b5f-72aa-8807-9b3d0d84234e', 'adyen', 's1r9ssV0gW7j82p2_wz3qlqfLcDlFDYh#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 7, 'payout', 'MerchantPayout', false, NULL, NULL, 'TX1200000000XT', 'EUR', -124654, 0, -124654, NULL, NULL, 'ExampleShop 12', 'TX1200000000XT batch 12, ExampleShop', '2026-03-17 01:00:00+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6b5c-755c-bb4e-877dae140664', 'adyen', 'aLNGxLs-dbYqGYi8yu8hNyULPqETG2Kr#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 5, 'refund', 'Refunded', false, NULL, 'PSP00000000000A2', 'MOD00000000000R2', 'EUR', -820, 0, -820, NULL, NULL, 'ExampleShop 12', 'order-2', '2026-03-16 07:00:00+00', 'matched', 'adyen-2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bdc-76de-8dd5-9c0d1ad17293', 'stripe', 'XIDlKWU7F55tY3jXjXda4d1ADGxwuyp4#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 2, 'charge', 'charge', false, 'txn_a1', 'pi_a1', 'ch_a1', 'USD', 123450, 3610, 119840, NULL, NULL, 'po_a', 'Café table', '2026-03-14 09:05:07+00', 'exception', 'stripe:pi_a1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bdc-76de-8dd5-a05f7c3b4fe5', 'stripe', 'MI903Gkhu-dGnReLPBMINAfwytomX7Dl#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 3, 'charge', 'charge', false, 'txn_a2', 'pi_a2', 'ch_a2', 'USD', 1999, 88, 1911, NULL, NULL, 'po_a', 'order-2', '2026-03-15 13:40:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bdc-76de-8dd5-a74a5bcd1800', 'stripe', 'zJRzTztq3yC33e_f77mCrQQAqR3qyEht#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 4, 'refund', 'refund', false, 'txn_a3', 'pi_a2', 're_a2', 'USD', -820, 0, -820, NULL, NULL, 'po_a', 'Refund, in part', '2026-03-16 08:00:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bdc-76de-8dd5-a9c64a32c837', 'stripe', 'KljwAqS9S5pyzOW_Xbl_FwKLlZkITP5T#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 5, 'dispute', 'dispute', false, 'txn_a4', 'pi_a2', 'dp_a2', 'USD', -1999, 1500, -3499, NULL, NULL, 'po_a', 'Chargeback', '2026-03-17 10:00:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6bdd-713d-b082-c8118481d2fe', 'stripe', 'GwlZJYao-8F6Q08ekhwux_ijqi75iSH1#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 6, 'other', 'climate_order_purchase', false, 'txn_a5', NULL, NULL, 'USD', -200, 0, -200, NULL, NULL, 'po_a', 'Something new', '2026-03-18 00:00:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-881c03420d41', 'sandbox', 'grdQI95zIP8f0SgiztUmsvoxKHJ87NXm#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 1, 'charge', 'capture', false, 'sb_8d3c25e1d90c8f44a713', 'sb_0a8326c119b33ef21495', 'sb_8d3c25e1d90c8f44a713', 'USD', 10000, 320, 9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.469716+00', 'matched', 'split', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-983120910276', 'sandbox', 'lQ40oaLPgbSSF_oSLal5fQxJnyBGxNLE#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 5, 'charge', 'capture', false, 'sb_1f55e962f1fbd434a9f6', 'sb_16ca1a39883747535179', 'sb_1f55e962f1fbd434a9f6', 'USD', 10100, 323, 9777, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.784017+00', 'matched', 'keyless', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4', 'sandbox', 'ze_Bj2KwHYEqi5CAVOMKXAv3eZXe_hr_#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 7, 'charge', 'capture', false, 'sb_a54f9700c8313b5defe2', 'sb_4dcd7d69907a84f5e6ea', 'sb_a54f9700c8313b5defe2', 'USD', 10500, 335, 10165, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.526015+00', 'matched', 'slow-refunds', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-8e3e37aadac8', 'sandbox', 'CKB9mjsb5zhe-ipA0GfCl5Mw83Ne7oej#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 2, 'refund', 'refund', false, 'sb_8a62efb3cb6b1d5be6f9', 'sb_0a8326c119b33ef21495', 'sb_8a62efb3cb6b1d5be6f9', 'USD', -1001, 0, -1001, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.544287+00', 'matched', 'split', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-9f769211a44f', 'sandbox', 'aJCu8xwN_KDd9nxoNjAK0xBzQXXJDnXC#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 6, 'dispute', 'dispute', false, 'sb_cc1659b35a4cb44ce5da', 'sb_16ca1a39883747535179', 'case-2', 'USD', -500, 0, -500, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.821281+00', 'matched', 'keyless', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-a56ad220b2a2', 'sandbox', 'qjB3fATssImMeslq-APfmE6sDIwKOTly#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 8, 'refund', 'refund', false, 'sb_612a19749df950546ead', 'sb_4dcd7d69907a84f5e6ea', 'sb_b48ac09bfa7aeb9c181a', 'USD', -2000, 0, -2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.692473+00', 'matched', 'slow-refunds', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-90b5719bf45d', 'sandbox', 'LBroWIsPaz3zFADnUCNbTEd79SaYC5hf#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 3, 'dispute', 'dispute', false, 'sb_29fb0f695e3b6c0efcd2', 'sb_0a8326c119b33ef21495', 'case-1', 'USD', -2000, 1500, -3500, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.605894+00', 'matched', 'split', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-a9ce5ad7a8b8', 'sandbox', '55Et6xtRIGUnR6swg3NcIk3PYJ8OrXtA#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 9, 'refund', 'refund_failure', true, 'sb_19e46c97e5d69dbf2b28', 'sb_4dcd7d69907a84f5e6ea', 'sb_b48ac09bfa7aeb9c181a', 'USD', 2000, 0, 2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.73307+00', 'matched', 'slow-refunds', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-97e452754e2f', 'sandbox', 'XtMeViTM8UTryJ-LBnAXQoZYE6wAJXzH#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 4, 'dispute_reversal', 'dispute_reversal', false, 'sb_10f6178c2ec0e1d7fb08', 'sb_0a8326c119b33ef21495', 'case-1', 'USD', 2000, 0, 2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.677557+00', 'matched', 'split', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6', 'acquirer', 'K-0qWh4WDIarplhXF25PiWo-8sxvzQLg#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 2, 'charge', 'SALE', false, NULL, 'acq-1', NULL, 'EUR', 8000, 150, 7850, NULL, NULL, NULL, NULL, '2026-03-14 09:05:00+00', 'matched', 'acquirer-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-a13327474245', 'acquirer', 'bJE7rvRAHilOo7xbiBoL6oOewkrSVMti#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 4, 'charge', 'SALE', false, NULL, 'acq-2', NULL, 'EUR', 4500, 90, 4410, NULL, NULL, NULL, NULL, '2026-03-14 10:00:00+00', 'exception', 'acquirer-2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-aca07b64ddd8', 'acquirer', 'k9AKL2i5X-Wm-__COTm04ZrM0OhwYv5s#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 7, 'charge', 'SALE', false, NULL, 'acq-unknown', NULL, 'EUR', 700, 10, 690, NULL, NULL, NULL, NULL, '2026-03-14 13:00:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', 'acquirer', '2l2uBaLCZEnq4x1SGZzrY7LhkEbAaP9U#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 6, 'charge', 'SALE', false, NULL, 'acq-mistyped', NULL, 'EUR', 3300, 60, 3240, NULL, NULL, NULL, NULL, '2026-03-14 12:00:00+00', 'matched', 'acquirer-3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-a6900cc2255f', 'acquirer', '5uh7OQvTXzjT_oP0M0qdzmOvl5NXoAS3#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 5, 'charge', 'SALE', false, NULL, 'acq-early', NULL, 'EUR', 1200, 20, 1180, NULL, NULL, NULL, NULL, '2026-03-14 11:00:00+00', 'matched', 'acquirer-early', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-ae8ba53325ec', 'sandbox', 'TZJiZnWCDhs3MxZymOlP4nXox2-s9VQQ#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 10, 'charge', 'capture', false, 'sb_fa11e2f9a04840bbc3b4', 'sb_4207050f5991ff8e3899', 'sb_fa11e2f9a04840bbc3b4', 'USD', 10000, 320, 9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.818444+00', 'matched', 'unpaid', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-b65af4e365e5', 'sandbox', 'wAgmdCJ5ppImL5avu57ombFVemV9wFDJ#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 12, 'charge', 'capture', false, 'sb_7f45dc8f6053244b900f', 'sb_4831a7750610110b835f', 'sb_7f45dc8f6053244b900f', 'USD', 3000, 117, 2883, NULL, NULL, NULL, NULL, '2026-12-23 06:40:39.207776+00', 'matched', 'open-in-part', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-6f18-72d3-9aad-b30582353f41', 'sandbox', 'kgTYjsWiS2ZvEZJko9IoX7skwMv63Q8n#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 11, 'charge', 'capture_failure', true, 'sb_5286e2f5dec7df9b311c', 'sb_4207050f5991ff8e3899', 'sb_fa11e2f9a04840bbc3b4', 'USD', -10000, -320, -9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.870481+00', 'matched', 'unpaid', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-b035af582cf8', 'acquirer', 'bv4dCMr3WUBJCXt7BW39uOX9lv7JDf_k#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 8, 'charge', 'SALE', false, NULL, 'acq-awaited', NULL, 'EUR', 1900, 30, 1870, NULL, NULL, NULL, NULL, '2026-03-14 14:00:00+00', 'exception', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d91-745f-b5e0-760632550880', 'acquirer', 'Q7fCRdwlaMoCtqvbvAS1xcNWnvkFDaRP#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 9, 'fee', 'fee', false, NULL, NULL, NULL, 'EUR', -200, 0, -200, NULL, NULL, NULL, NULL, '2026-03-15 00:00:00+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d91-745f-b5e0-780448c49fe9', 'acquirer', 'Q7fCRdwlaMoCtqvbvAS1xcNWnvkFDaRP#2', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 10, 'fee', 'fee', false, NULL, NULL, NULL, 'EUR', -200, 0, -200, NULL, NULL, NULL, NULL, '2026-03-15 00:00:00+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d92-749c-a5e3-d0f7339717c6', 'acquirer', 'BdZHfEWG_3oOJcLgcUldlgTC_2E8Lv9c#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 11, 'payout', 'payout', false, NULL, NULL, NULL, 'EUR', -10000, 0, -10000, NULL, NULL, NULL, NULL, '2026-03-16 00:00:00+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a1a1-8d90-75da-a1fa-9ebca1481e39', 'acquirer', '6tlkYc0e-t_8bKVk2ukZiqibq9c5hec5#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 3, 'charge', 'SALE', false, NULL, 'acq-1', NULL, 'EUR', 8000, 150, 7850, NULL, NULL, NULL, NULL, '2026-03-14 09:06:00+00', 'exception', 'acquirer-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9a53-721f-a094-1e0de5b7efa6', 'adyen', 'v6HReVX1hcFwvH_N4QSCMZ_qvZ3Sft0K#1', '01a2ce7c-9a4b-7574-9c3e-3c574caaae86', 2, 'charge', 'Settled', false, NULL, 'ended-by-a-line', NULL, 'USD', 6000, 100, 5900, NULL, '{"markup": "0", "scheme": "0", "commission": "100", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:22+00', 'matched', 'ended-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9c67-7058-b96b-1b22da5e25fb', 'adyen', 'wtW5HkA6Gzf1r4xTrz-PGfDx5zQObRaC#1', '01a2ce7c-9c61-77cf-b7bc-50d4c88b0ec3', 2, 'charge', 'Settled', false, NULL, 'raised-by-a-line', NULL, 'USD', 15000, 200, 14800, NULL, '{"markup": "0", "scheme": "0", "commission": "200", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:22+00', 'matched', 'raised-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9ebf-77fb-8097-6bf31fec3bc7', 'acquirer', 'rxfiuSxsVimDq15h5TN7EH_WTsXSLTlh#1', '01a2ce7c-9eb7-739b-a4b4-2448670f2212', 2, 'charge', 'SALE', false, NULL, 'estimate-overwritten', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'matched', 'estimate-overwritten', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a141-7254-b153-285f60cc50d9', 'adyen', '-zbn1HiHgCkhnEpg14HFi4-Ga8o74aHl#1', '01a2ce7c-a13c-765a-9710-48eee13f487b', 2, 'charge', 'Settled', false, NULL, 'refund-failed-by-a-line', NULL, 'USD', 10000, 100, 9900, NULL, '{"markup": "0", "scheme": "0", "commission": "100", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:23+00', 'matched', 'refund-failed-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a141-7254-b153-2d72e07f2e78', 'adyen', '24HF3hXU7RKzTLjtQfbop-9cDYeustXB#1', '01a2ce7c-a13c-765a-9710-48eee13f487b', 3, 'refund', 'Refunded', false, NULL, 'refund-failed-by-a-line', NULL, 'USD', -3000, 20, -3020, NULL, '{"markup": "0", "scheme": "0", "commission": "20", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:23+00', 'matched', 'refund-failed-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a142-74ae-8c38-10b407b14cc1', 'adyen', 'HtBucMzygKmwt-xiftMms7N0FZw_FgXE#1', '01a2ce7c-a13c-765a-9710-48eee13f487b', 4, 'refund', 'RefundedReversed', true, NULL, 'refund-failed-by-a-line', NULL, 'USD', 3000, 10, 2990, NULL, '{"markup": "0", "scheme": "0", "commission": "10", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:23+00', 'matched', 'refund-failed-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a70e-71ab-8e58-ada7f909d197', 'adyen', '62Ebik4byDnNxTMJrL8-yw6XeY6kk61z#1', '01a2ce7c-a709-770f-b961-1bc1cdf049f3', 2, 'dispute', 'Chargeback', false, NULL, 'fee-told-late', NULL, 'USD', -4000, 1500, -5500, NULL, '{"markup": "0", "scheme": "0", "commission": "1500", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:25+00', 'matched', 'fee-told-late', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a99b-778f-a116-0621c0955d32', 'adyen', 'is4hw86jLwrwmbjD8y-JlE8uecx0mqFf#1', '01a2ce7c-a997-77a8-abeb-95e4d3a44e81', 2, 'dispute', 'Chargeback', false, NULL, 'disputed-by-a-line', NULL, 'USD', -10000, 1500, -11500, NULL, '{"markup": "0", "scheme": "0", "commission": "1500", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:26+00', 'matched', 'disputed-by-a-line', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aafc-74cd-9adf-ba187f4ba45e', 'adyen', 'DgNHqKzwwSZQujtJtx8JvaUBiEkHdcwq#1', '01a2ce7c-aaf9-76ec-ab4d-aaf52ef510e7', 2, 'fee', 'Fee', false, NULL, NULL, NULL, 'USD', -300, 0, -300, NULL, NULL, NULL, 'fee-of-last-month', '2026-12-01 23:43:26+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ac14-728a-9f41-2d830e6aea90', 'acquirer', 'hItuTehH7GWOvKYke_MO5JyWd1pYNU9M#1', '01a2ce7c-ac11-734b-a2fc-b9459fec93e0', 2, 'charge', 'SALE', false, NULL, 'booked-by-hand', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'matched', 'booked-by-hand', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-af14-7238-aad8-0e1b03a78b8f', 'stripe', 'xth1rj33ChMxrtecAc7kLtyvfhgy8_En#1', '01a2ce7c-af10-7268-86a7-c7b59e5be447', 2, 'payout', 'payout', false, 'txn_po_line', NULL, 'po_line', 'USD', -10000, 0, -10000, NULL, NULL, 'po_line', NULL, '2026-12-31 23:43:27+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-afda-70e0-a047-b6708b03eb30', 'stripe', '4uCAneJCNfxkM184BEo7CAth_JVjqL7J#1', '01a2ce7c-afd7-7315-9768-ca1c6b893067', 2, 'payout', 'payout', false, 'txn_po_event_line', NULL, 'po_event_line', 'USD', -10000, 0, -10000, NULL, NULL, 'po_event_line', NULL, '2026-12-31 23:43:27+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b040-736a-8a0b-e8b0206ffee3', 'stripe', 'rPTSI9NKgxmGIHk7ZNi7vXHWh_JXvJ5D#1', '01a2ce7c-b03c-735b-bf3f-79c1fa87fc4c', 2, 'payout', 'payout', false, 'txn_po_line_event', NULL, 'po_line_event', 'USD', -10000, 0, -10000, NULL, NULL, 'po_line_event', NULL, '2026-12-31 23:43:27+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b16f-7432-acc5-ff57fb1128b8', 'stripe', 'FNUeQi7ZcRwUJnHTfOlMiLYnm_b-bkZS#1', '01a2ce7c-b16b-776f-b8a7-eb333dc974d7', 2, 'payout', 'payout', false, 'txn_po_event_wrong', NULL, 'po_event_wrong', 'USD', -1000, 0, -1000, NULL, NULL, 'po_event_wrong', NULL, '2026-12-31 23:43:28+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b363-71ff-8fb1-ce25d7fd69cc', 'stripe', 'nFleWHAwxGqfGKeRRNR5nito3emMeESD#1', '01a2ce7c-b35f-763e-b69a-7ad0419ebd6b', 2, 'payout', 'payout', false, 'txn_po_line_failed', NULL, 'po_line_failed', 'USD', -10000, 0, -10000, NULL, NULL, 'po_line_failed', NULL, '2026-12-31 23:43:28+00', 'booked', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9b7f-762f-927d-e6bbcab18100', 'adyen', 'OFI6PcARHCegUt1_igXpHTuoZKjFENWq#1', '01a2ce7c-9b78-7416-ba97-bd7d0e4097a9', 2, 'charge', 'Settled', false, NULL, 'ended-by-a-line-touched', NULL, 'USD', 6000, 100, 5900, NULL, '{"markup": "0", "scheme": "0", "commission": "100", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:22+00', 'matched', 'ended-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9d5d-7348-b2fd-b19016e4ec7a', 'adyen', 'Cb0k46KObKjvzOyG7HVIj-QfJ7pqxfgy#1', '01a2ce7c-9d58-7768-8d4d-d747c19dd869', 2, 'charge', 'Settled', false, NULL, 'raised-by-a-line-touched', NULL, 'USD', 15000, 200, 14800, NULL, '{"markup": "0", "scheme": "0", "commission": "200", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:22+00', 'matched', 'raised-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-9fd5-734b-9281-342baad9e73b', 'acquirer', 'DbO8CHQ-Qj7_FlD2aKhH-lTZbGSOVw5F#1', '01a2ce7c-9fcf-7233-aac8-68c1b2de5cce', 2, 'charge', 'SALE', false, NULL, 'estimate-overwritten-touched', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'matched', 'estimate-overwritten-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a2ae-702b-a4a8-b3ac7a16754e', 'adyen', 'aDb53-7nu_7nXXLcs-CuD87VTCDykK4C#1', '01a2ce7c-a29f-777d-a39d-a632ede32733', 2, 'charge', 'Settled', false, NULL, 'refund-failed-by-a-line-touched', NULL, 'USD', 10000, 100, 9900, NULL, '{"markup": "0", "scheme": "0", "commission": "100", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:24+00', 'matched', 'refund-failed-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a2ae-702b-a4a8-b4d1030fbe62', 'adyen', 'PFoUf90vcH-c1GiB8O3wFJOezirroT5o#1', '01a2ce7c-a29f-777d-a39d-a632ede32733', 3, 'refund', 'Refunded', false, NULL, 'refund-failed-by-a-line-touched', NULL, 'USD', -3000, 20, -3020, NULL, '{"markup": "0", "scheme": "0", "commission": "20", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:24+00', 'matched', 'refund-failed-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a896-7389-90f9-29a11b605a9f', 'adyen', 'zwTbHWkZy4HabraHbzozNKIFfZLrIchR#1', '01a2ce7c-a88e-76e9-93c3-ddef52b3b1db', 2, 'dispute', 'Chargeback', false, NULL, 'fee-told-late-touched', NULL, 'USD', -4000, 1500, -5500, NULL, '{"markup": "0", "scheme": "0", "commission": "1500", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:25+00', 'matched', 'fee-told-late-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-aa88-70fb-a113-3b451a79a964', 'adyen', 'bnIlEsk5gNVq_KLEl2DeONj8-kl8gu15#1', '01a2ce7c-aa82-7777-82e7-be427ac9a8e4', 2, 'dispute', 'Chargeback', false, NULL, 'disputed-by-a-line-touched', NULL, 'USD', -10000, 1500, -11500, NULL, '{"markup": "0", "scheme": "0", "commission": "1500", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:26+00', 'matched', 'disputed-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a58c-772b-aab8-097823c424b4', 'acquirer', 'M09Ukxi-9oa6wYK9hdVG15YYHAZtZGte#1 withdrawn 01a2ce7c-a58c-772b-aab8-097823c424b4', '01a2ce7c-a588-74e6-9a9d-b461d642afce', 2, 'charge', 'SALE', false, NULL, 'capture-failed-touched', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'booked', 'capture-failed-touched', NULL, true, NULL, '{"currency": "EUR", "netMinor": "9790"}', false, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-ab70-75ce-98d4-40ab402c90f2', 'adyen', 'ZhYB2Okp1SRiw-84V4S5xd61xtP2ZQcG#1 withdrawn 01a2ce7c-ab70-75ce-98d4-40ab402c90f2', '01a2ce7c-ab6a-77cf-a016-188983c23a8f', 2, 'fee', 'Fee', false, NULL, NULL, NULL, 'USD', -300, 0, -300, NULL, NULL, NULL, 'fee-of-last-month-touched', '2026-12-01 23:43:26+00', 'booked', NULL, NULL, true, NULL, '{"currency": "USD", "netMinor": "-300"}', false, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-b1d9-759e-a4b2-b51018cf4ec5', 'stripe', 'Fms-qp561B6PdVjHsEAwF3sSYwItYUSu#1 withdrawn 01a2ce7c-b1d9-759e-a4b2-b51018cf4ec5', '01a2ce7c-b1d6-709c-8d01-26646f97f265', 2, 'payout', 'payout', false, 'txn_po_withdrawn', NULL, 'po_withdrawn', 'USD', -10000, 0, -10000, NULL, NULL, 'po_withdrawn', NULL, '2026-12-31 23:43:28+00', 'booked', NULL, NULL, true, NULL, '{"currency": "USD", "netMinor": "-10000"}', false, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a422-72c8-a7d3-31839cf7b4c3', 'acquirer', 'RGxViALnd5mgBulrnshKMgb_e5Y94p92#1', '01a2ce7c-a41d-758d-8e38-ce7435d7a909', 2, 'charge', 'SALE', false, NULL, 'capture-failed', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'matched', 'capture-failed', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-a2af-722d-8850-b6c0f4bfe104', 'adyen', '54W6v8dtZTgl5NvkieLknlLgn2h2jaPZ#1', '01a2ce7c-a29f-777d-a39d-a632ede32733', 4, 'refund', 'RefundedReversed', true, NULL, 'refund-failed-by-a-line-touched', NULL, 'USD', 3000, 10, 2990, NULL, '{"markup": "0", "scheme": "0", "commission": "10", "interchange": "0"}', NULL, NULL, '2026-12-31 23:43:24+00', 'matched', 'refund-failed-by-a-line-touched', NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7c-feca-74d6-a7e8-30d0be7f17d1', 'acquirer', 'M_cXPJYLMv_TzCxYNlA_0_SVhsrKzJGE#1', '01a2ce7c-feb6-754b-8196-9e8ca62be8ea', 2, 'fee', 'fee', false, NULL, NULL, NULL, 'EUR', -45, 0, -45, NULL, NULL, NULL, NULL, '2026-03-22 00:00:00+00', 'booked', NULL, 'ZZOUulrGllZGs6VP0w3Zqj', NULL, NULL, NULL, true, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2ce7d-267a-752a-9fb4-459c2d9a84eb', 'acquirer', 'G5Mw_1xzRZxvcPpxal3NHUafhM9BfCgv#1', '01a2ce7d-2671-7373-a077-36791e40f5b3', 2, 'charge', 'SALE', false, NULL, 'settled-later', NULL, 'EUR', 10000, 210, 9790, NULL, NULL, NULL, NULL, '2026-03-21 09:00:00+00', 'matched', 'settled-later', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO holdbook.risk_profiles (account, profile) VALUES
	('seller:b', '{"mean": 0, "hours": 0, "rapid": [], "bursts": {}, "recent": [], "rounds": "", "payments": 0, "screened": 3, "variance": 0, "countries": []}'),
	('wallet:ann', '{"mean": 8.294049640102028, "hours": 64, "rapid": [[29966800, 1]], "bursts": {"rapid_changes": {"id": "01a2a1a1-6677-770d-b50c-d7b9a72651c5", "second": 1798008039, "severity": "low"}}, "recent": [[1798008038, 1], [1798008039, 1]], "rounds": "11", "payments": 2, "screened": 6, "variance": 0, "countries": [], "firstSecond": 1798008038}'),
	('customer:split:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966800, 1]], "bursts": {"rapid_changes": {"id": "01a2a1a1-5cba-75cb-864d-d3ca6cc88a82", "second": 1798008036, "severity": "low"}}, "recent": [[1798008036, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": ["DE"], "firstSecond": 1798008036}'),
	('customer:keyless:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008036, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008036}'),
	('customer:voided:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966800, 1]], "bursts": {"rapid_changes": {"id": "01a2a1a1-5e2a-7734-8285-2487a49e91f0", "second": 1798008036, "severity": "low"}}, "recent": [[1798008036, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008036}'),
	('customer:declined:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008036, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008036}'),
	('customer:slow-refunds:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966800, 2]], "bursts": {"rapid_changes": {"id": "01a2a1a1-64ad-77af-a8a7-c4a186c10f75", "second": 1798008038, "severity": "medium"}}, "recent": [[1798008038, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008038}'),
	('customer:unpaid:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008038, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008038}'),
	('customer:open-in-part:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008039, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008039}'),
	('customer:adyen-2:EUR', '{"mean": 7.6004023345004, "hours": 64, "rapid": [[29966800, 1]], "bursts": {}, "recent": [[1798008040, 1]], "rounds": "0", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008040}'),
	('customer:open-stripe:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008040, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008040}'),
	('customer:adyen-1:EUR', '{"mean": 11.723591494773325, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008040, 1]], "rounds": "0", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008040}'),
	('customer:stripe:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966800, 1]], "bursts": {}, "recent": [[1798008039, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008039}'),
	('customer:adyen-3:JPY', '{"mean": 7.313220387090301, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008040, 1]], "rounds": "0", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008040}'),
	('customer:ended-by-a-line-touched:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 1]], "bursts": {"rapid_changes": {"id": "01a2ce7c-d910-7331-96b1-5fc5885c57bf", "second": 1798760618, "severity": "low"}}, "recent": [[1798760602, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760602}'),
	('customer:acquirer-1:EUR', '{"mean": 8.987196820661973, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008041, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008041}'),
	('customer:acquirer-2:EUR', '{"mean": 8.517193191416238, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008041, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008041}'),
	('customer:acquirer-3:EUR', '{"mean": 8.101677747454572, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008041, 1]], "rounds": "0", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008041}'),
	('customer:acquirer-unreported:EUR', '{"mean": 8.699514748210191, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008041, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008041}'),
	('customer:acquirer-early:EUR', '{"mean": 7.090076835776092, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008056, 1]], "rounds": "0", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008056}'),
	('customer:intent-void:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966801, 1]], "bursts": {"rapid_changes": {"id": "01a2a1a1-fd3d-7031-baf2-cb3e363c6aa3", "second": 1798008077, "severity": "low"}}, "recent": [[1798008064, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008064}'),
	('customer:intent-refund:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [[29966801, 1]], "bursts": {"rapid_changes": {"id": "01a2a1a1-fd49-7711-b203-9103b7032a6f", "second": 1798008077, "severity": "low"}}, "recent": [[1798008064, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008064}'),
	('customer:mallory:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {"velocity": {"id": "01a2a1a1-b237-7705-a3f2-ab1668627902", "second": 1798008058, "severity": "critical"}}, "recent": [[1798008058, 4]], "rounds": "1111", "payments": 3, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008058}'),
	('seller:a', '{"mean": 0, "hours": 0, "rapid": [], "bursts": {}, "recent": [], "rounds": "", "payments": 0, "screened": 2, "variance": 0, "countries": []}'),
	('customer:intent-capture:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008064, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008064}'),
	('customer:intent-increment:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008064, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008064}'),
	('customer:intent-stripe:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008077, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008077}'),
	('customer:open:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008077, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008077}'),
	('customer:overdue:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008077, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008077}'),
	('customer:intent-hold:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008077, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008077}'),
	('customer:ended-by-a-line:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760602, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760602}'),
	('customer:raised-by-a-line:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760602, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760602}'),
	('customer:refund-failed-by-a-line-touched:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 2]], "bursts": {"rapid_changes": {"id": "01a2ce7c-a276-737f-835d-4e56244174f7", "second": 1798760618, "severity": "medium"}}, "recent": [[1798760604, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760604}'),
	('customer:estimate-overwritten:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760603, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760603}'),
	('customer:raised-by-a-line-touched:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 1]], "bursts": {"rapid_changes": {"id": "01a2ce7c-d978-7368-8d6e-4e4db9e820ca", "second": 1798760618, "severity": "low"}}, "recent": [[1798760602, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760602}'),
	('customer:refund-failed-by-a-line:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 1]], "bursts": {"rapid_changes": {"id": "01a2ce7c-a101-738d-9864-a05fd521143e", "second": 1798760603, "severity": "low"}}, "recent": [[1798760603, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760603}'),
	('customer:estimate-overwritten-touched:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 1]], "bursts": {"rapid_changes": {"id": "01a2ce7c-d9f7-756f-9103-29e38712b0da", "second": 1798760618, "severity": "low"}}, "recent": [[1798760603, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760603}'),
	('customer:capture-failed:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760604, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760604}'),
	('customer:capture-failed-touched:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760604, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760604}'),
	('customer:fee-told-late:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760605, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760605}'),
	('customer:fee-told-late-touched:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760605, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760605}'),
	('customer:disputed-by-a-line:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760606, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760606}'),
	('customer:disputed-by-a-line-touched:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760606, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760606}'),
	('customer:booked-by-hand:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "bursts": {}, "recent": [[1798760606, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760606}'),
	('customer:disputed-later:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "trail": {"mean": 9.2103, "sums": [10000, 10000, 10000, 10000], "hours": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], "rises": [0, 0, 0, 0], "counts": [1, 1, 1, 1], "frauds": [], "second": 1798760619, "amounts": [10000], "payments": 1, "variance": 0}, "bursts": {}, "recent": [[1798760619, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760619}'),
	('	merchant EUR ', '{"mean": 0, "hours": 0, "rapid": [], "trail": {"mean": 9.2103, "sums": [20000, 20000, 20000, 20000], "hours": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2], "rises": [0, 0, 0, 0], "counts": [2, 2, 2, 2], "frauds": [], "second": 1798760619, "amounts": [10000, 10000], "payments": 2, "variance": 0}, "bursts": {}, "recent": [], "rounds": "", "payments": 0, "screened": 0, "variance": 0, "countries": []}'),
	('customer:refund-failed-at-stripe:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [[29979343, 1]], "bursts": {"rapid_changes": {"id": "01a2ce7c-ae07-745e-8ad7-f8fcb4df016c", "second": 1798760607, "severity": "low"}}, "recent": [[1798760607, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760607}'),
	('customer:settled-later:EUR', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "trail": {"mean": 9.2103, "sums": [10000, 10000, 10000, 10000], "hours": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], "rises": [0, 0, 0, 0], "counts": [1, 1, 1, 1], "frauds": [], "second": 1798760619, "amounts": [10000], "payments": 1, "variance": 0}, "bursts": {}, "recent": [[1798760619, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760619}'),
	('customer:captured-later:USD', '{"mean": 9.210340371976184, "hours": 8388608, "rapid": [], "trail": {"mean": 9.2103, "sums": [10000, 10000, 10000, 10000], "hours": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], "rises": [0, 0, 0, 0], "counts": [1, 1, 1, 1], "frauds": [], "second": 1798760620, "amounts": [10000], "payments": 1, "variance": 0}, "bursts": {}, "recent": [[1798760620, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798760620}'),
	('	merchant USD ', '{"mean": 0, "hours": 0, "rapid": [], "trail": {"mean": 9.2103, "sums": [10000, 10000, 10000, 10000], "hours": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], "rises": [0, 0, 0, 0], "counts": [1, 1, 1, 1], "frauds": [], "second": 1798760620, "amounts": [10000], "payments": 1, "variance": 0}, "bursts": {}, "recent": [], "rounds": "", "payments": 0, "screened": 0, "variance": 0, "countries": []}');

INSERT INTO holdbook.risk_samples (authorization_id, paid_at, currency, feature_version, features, model_version, score) VALUES
	('settled-later', '2026-12-31 23:43:39.724777+00', 'EUR', 1, '\x8e5d13410000b8410000c07f0000c07f0000c07f0000c07f000000000000c07f8e5d13410000c07f0000c07f8e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f0000c07f0000c07f0000c07f0000c07fabaa2a3d00000000000000000000c07f0000c07f00000000000000000000c07f0000c07f0000c07f0000c07fabaa2a3d00000000000000000000c07f0000c07f0000000000000000', NULL, NULL),
	('disputed-later', '2026-12-31 23:43:39.849912+00', 'EUR', 1, '\x8e5d13410000b8410000c07f0000c07f0000c07f0000c07f000000000000c07f8e5d13410000c07f0000c07f8e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f0000c07f0000c07f0000c07f0000c07fabaa2a3d00000000000000000000c07f0000c07f0000000000000000645d13411455293835874338d7b35d3fb76ddb3d00000000000000000000c07f0000c07f0000803f0000803f', NULL, NULL),
	('captured-later', '2026-12-31 23:43:40.021374+00', 'USD', 1, '\x8e5d13410000b8410000c07f0000c07f0000c07f0000c07f000000000000c07f8e5d13410000c07f0000c07f8e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f000000008e5d13410000c07f0000c07f0000c07f0000c07f0000c07f0000c07fabaa2a3d00000000000000000000c07f0000c07f00000000000000000000c07f0000c07f0000c07f0000c07fabaa2a3d00000000000000000000c07f0000c07f0000000000000000', NULL, NULL);

INSERT INTO holdbook.rollup_horizons (unit, horizon, time_zone) VALUES
	('second', '2026-12-23 05:41:02+00', 'Europe/Berlin'),
	('minute', '2026-12-22 06:41:00+00', 'Europe/Berlin'),
	('hour', '2026-11-23 06:00:00+00', 'Europe/Berlin'),
	('day', '2024-12-21 23:00:00+00', 'Europe/Berlin'),
	('week', '2019-12-22 23:00:00+00', 'Europe/Berlin'),
	('month', '2019-11-30 23:00:00+00', 'Europe/Berlin'),
	('year', '2018-12-31 23:00:00+00', 'Europe/Berlin');

INSERT INTO holdbook.rollups_day_57 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'day', '2026-12-20 23:00:00+00', 1, 300, 300, 300, 300, 90000, '{300}'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'day', '2026-12-22 23:00:00+00', 101, -200, -300, -200, -25250, 6398350, '{-300,-299,-298,-297,-296,-295,-294,-293,-292,-291,-290,-289,-288,-287,-286,-285,-284,-283,-282,-281,-280,-279,-278,-277,-276,-275,-274,-273,-272,-271,-270,-269,-268,-267,-266,-265,-264,-263,-262,-261,-260,-259,-258,-257,-256,-255,-254,-253,-252,-251,-250,-249,-248,-247,-246,-245,-244,-243,-242,-241,-240,-239,-238,-237,-236,-235,-234,-233,-232,-231,-230,-229,-228,-227,-226,-225,-224,-223,-222,-221,-220,-219,-218,-217,-216,-215,-214,-213,-212,-211,-210,-209,-208,-207,-206,-205,-204,-203,-202,-201,-200}');

INSERT INTO holdbook.rollups_hour_693 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'hour', '2026-12-21 06:00:00+00', 1, 300, 300, 300, 300, 90000, '{300}'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'hour', '2026-12-23 06:00:00+00', 101, -200, -300, -200, -25250, 6398350, '{-300,-299,-298,-297,-296,-295,-294,-293,-292,-291,-290,-289,-288,-287,-286,-285,-284,-283,-282,-281,-280,-279,-278,-277,-276,-275,-274,-273,-272,-271,-270,-269,-268,-267,-266,-265,-264,-263,-262,-261,-260,-259,-258,-257,-256,-255,-254,-253,-252,-251,-250,-249,-248,-247,-246,-245,-244,-243,-242,-241,-240,-239,-238,-237,-236,-235,-234,-233,-232,-231,-230,-229,-228,-227,-226,-225,-224,-223,-222,-221,-220,-219,-218,-217,-216,-215,-214,-213,-212,-211,-210,-209,-208,-207,-206,-205,-204,-203,-202,-201,-200}');

INSERT INTO holdbook.rollups_minute_20810 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'minute', '2026-12-23 06:40:00+00', 101, -200, -300, -200, -25250, 6398350, '{-300,-299,-298,-297,-296,-295,-294,-293,-292,-291,-290,-289,-288,-287,-286,-285,-284,-283,-282,-281,-280,-279,-278,-277,-276,-275,-274,-273,-272,-271,-270,-269,-268,-267,-266,-265,-264,-263,-262,-261,-260,-259,-258,-257,-256,-255,-254,-253,-252,-251,-250,-249,-248,-247,-246,-245,-244,-243,-242,-241,-240,-239,-238,-237,-236,-235,-234,-233,-232,-231,-230,-229,-228,-227,-226,-225,-224,-223,-222,-221,-220,-219,-218,-217,-216,-215,-214,-213,-212,-211,-210,-209,-208,-207,-206,-205,-204,-203,-202,-201,-200}');

INSERT INTO holdbook.rollups_month_14 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'month', '2026-11-30 23:00:00+00', 102, 100, 0, 300, 5350, 428350, '{0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,300}');

INSERT INTO holdbook.rollups_second_499446 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'second', '2026-12-23 06:40:36+00', 101, -200, -300, -200, -25250, 6398350, '{-300,-299,-298,-297,-296,-295,-294,-293,-292,-291,-290,-289,-288,-287,-286,-285,-284,-283,-282,-281,-280,-279,-278,-277,-276,-275,-274,-273,-272,-271,-270,-269,-268,-267,-266,-265,-264,-263,-262,-261,-260,-259,-258,-257,-256,-255,-254,-253,-252,-251,-250,-249,-248,-247,-246,-245,-244,-243,-242,-241,-240,-239,-238,-237,-236,-235,-234,-233,-232,-231,-230,-229,-228,-227,-226,-225,-224,-223,-222,-221,-220,-219,-218,-217,-216,-215,-214,-213,-212,-211,-210,-209,-208,-207,-206,-205,-204,-203,-202,-201,-200}');

INSERT INTO holdbook.rollups_week_14 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'week', '2026-12-20 23:00:00+00', 102, 100, 0, 300, 5350, 428350, '{0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,300}');

INSERT INTO holdbook.rollups_year_13 (account_id, unit, start, count, net, low, high, total, squares, samples) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'year', '2025-12-31 23:00:00+00', 102, 100, 0, 300, 5350, 428350, '{0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,300}');

INSERT INTO holdbook.runs (id, job, date, scheduled, result, finished_at) VALUES
	('01a2a1a1-6ede-713f-baba-8b411d188205', 'reconcile', NULL, false, '{"reconciliations": [{"id": "01a2a1a1-6f06-775b-952b-c423851edae2", "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}, "lines": 12, "booked": 0, "format": "api", "source": "processor", "status": "completed", "matched": 12, "pending": 0, "createdAt": "2026-12-23T06:40:41.221412Z", "processor": "sandbox", "exceptions": 0, "completedAt": "2026-12-23T06:40:41.347985Z", "alreadyKnown": 0}, {"id": "01a2a1a1-6f08-705c-8e25-84a820e11930", "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}, "lines": 0, "booked": 0, "format": "api", "source": "processor", "status": "completed", "matched": 0, "pending": 0, "createdAt": "2026-12-23T06:40:41.222651Z", "processor": "adyen", "exceptions": 0, "completedAt": "2026-12-23T06:40:41.291893Z", "alreadyKnown": 0}, {"id": "01a2a1a1-6f19-7569-86cc-50be61c52c0b", "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}, "lines": 0, "booked": 0, "format": "api", "source": "processor", "status": "completed", "matched": 0, "pending": 0, "createdAt": "2026-12-23T06:40:41.239437Z", "processor": "stripe", "exceptions": 0, "completedAt": "2026-12-23T06:40:41.343603Z", "alreadyKnown": 0}]}', '2026-12-23 06:40:41.365927+00'),
	('01a2a1a1-b0ba-7f2c-9ce2-2aab9b766cfb', 'sweep', NULL, false, '{"open": 3, "revived": 0, "expiring": 0, "finished": 0, "stillStalled": 0}', '2026-12-23 06:40:58.216991+00'),
	('01a2a1a1-b5d7-761f-9eb3-44c5bdd4d659 2026-12-21', 'end-of-day', NULL, false, '{"asOf": "2026-12-21T22:59:59.999999Z", "date": "2026-12-21", "closed": true, "digest": "2026-12-23T06:40:59.383619Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc", "knownAt": "2026-12-23T06:40:59.383619Z", "timeZone": "Europe/Berlin", "snapshots": 6}', '2026-12-23 06:40:59.439274+00'),
	('01a2a1a1-b942-73a5-ab35-751cf1571251', 'end-of-day', NULL, false, '{"asOf": "2026-12-22T22:59:59.999999Z", "date": "2026-12-22", "closed": true, "digest": "2026-12-23T06:41:00.266369Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc", "knownAt": "2026-12-23T06:41:00.266369Z", "timeZone": "Europe/Berlin", "snapshots": 0}', '2026-12-23 06:41:00.313491+00'),
	('01a2a1a1-bcdd-758c-a285-edbf25800dbf', 'snapshot', NULL, false, '{"asOf": "2026-12-23T06:41:01.168881Z", "kind": "manual", "snapshots": 50}', '2026-12-23 06:41:01.202869+00'),
	('01a2a1a1-c028-7131-a1ec-1c49f0c01953', 'checks', NULL, false, '{"findings": [], "entryCount": 343, "accountCount": 50}', '2026-12-23 06:41:02.110447+00'),
	('01a2a1a1-c3d3-764b-bc8d-c3787e6be73f', 'rollup', NULL, false, '{"accounts": 1}', '2026-12-23 06:41:03.088311+00'),
	('01a2a1a1-c794-748d-bee8-c4a7fd173870', 'pending', NULL, false, '{"data": [{"age": "0-1 days", "held": "210.00", "count": 3, "currency": "USD"}, {"age": "1-3 days", "held": "0.00", "count": 0, "currency": "USD"}, {"age": "3-7 days", "held": "0.00", "count": 0, "currency": "USD"}, {"age": "over 7 days", "held": "0.00", "count": 0, "currency": "USD"}], "report": "pending", "totals": [{"held": "210.00", "count": 3, "currency": "USD"}], "columns": ["currency", "age", "count", "held"], "parameters": {}}', '2026-12-23 06:41:03.933349+00');

INSERT INTO holdbook.snapshots (account_id, kind, as_of, known_sequence, balance_minor, held_minor, last_sequence, entry_count, net_change_minor, created_at) VALUES
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'end_of_day', '2026-12-21 22:59:59.999999+00', 102, 300, 0, 1, 1, 300, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 'end_of_day', '2026-12-21 22:59:59.999999+00', 6, 50300, 0, 2, 2, 50300, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 'end_of_day', '2026-12-21 22:59:59.999999+00', 6, 50000, 0, 1, 1, 50000, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 'end_of_day', '2026-12-21 22:59:59.999999+00', 2, 134654, 0, 2, 2, 134654, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 'end_of_day', '2026-12-21 22:59:59.999999+00', 8, -124654, 0, 8, 1, -124654, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 'end_of_day', '2026-12-21 22:59:59.999999+00', 23, -10000, 0, 14, 1, -10000, '2026-12-23 06:40:59.414557+00'),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 'manual', '2026-12-23 06:41:01.168881+00', 2, 7000, 7000, 2, 2, 7000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 'manual', '2026-12-23 06:41:01.168881+00', 18, 7000, 0, 18, 18, 7000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 'manual', '2026-12-23 06:41:01.168881+00', 102, 100, 0, 102, 102, 100, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 'manual', '2026-12-23 06:41:01.168881+00', 4, 0, 0, 4, 4, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 'manual', '2026-12-23 06:41:01.168881+00', 12, 29504, 0, 12, 12, 29504, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 'manual', '2026-12-23 06:41:01.168881+00', 7, 2595, 0, 7, 7, 2595, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 'manual', '2026-12-23 06:41:01.168881+00', 3, 0, 0, 3, 3, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 'manual', '2026-12-23 06:41:01.168881+00', 3, 0, 0, 3, 3, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 'manual', '2026-12-23 06:41:01.168881+00', 5, -3420, 0, 5, 5, -3420, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 'manual', '2026-12-23 06:41:01.168881+00', 2, 5399, 0, 2, 2, 5399, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 'manual', '2026-12-23 06:41:01.168881+00', 3, 2901, 0, 3, 3, 2901, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 'manual', '2026-12-23 06:41:01.168881+00', 6, 55300, 0, 6, 6, 55300, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 'manual', '2026-12-23 06:41:01.168881+00', 4, 3500, 0, 4, 4, 3500, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 'manual', '2026-12-23 06:41:01.168881+00', 1, -700, 0, 1, 1, -700, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 'manual', '2026-12-23 06:41:01.168881+00', 1, 10000, 10000, 1, 1, 10000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 'manual', '2026-12-23 06:41:01.168881+00', 4, 0, 0, 4, 4, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 'manual', '2026-12-23 06:41:01.168881+00', 6, 46000, 4000, 6, 6, 46000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 'manual', '2026-12-23 06:41:01.168881+00', 5, 4000, 0, 5, 5, 4000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 'manual', '2026-12-23 06:41:01.168881+00', 5, 10000, 0, 5, 5, 10000, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 'manual', '2026-12-23 06:41:01.168881+00', 10, 236358, 0, 10, 10, 236358, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 'manual', '2026-12-23 06:41:01.168881+00', 6, 10702, 0, 6, 6, 10702, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 'manual', '2026-12-23 06:41:01.168881+00', 9, 160549, 0, 9, 9, 160549, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 'manual', '2026-12-23 06:41:01.168881+00', 2, 134654, 0, 2, 2, 134654, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 'manual', '2026-12-23 06:41:01.168881+00', 7, 148949, 0, 7, 7, 148949, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 'manual', '2026-12-23 06:41:01.168881+00', 4, 0, 0, 4, 4, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 'manual', '2026-12-23 06:41:01.168881+00', 1, -820, 0, 1, 1, -820, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 'manual', '2026-12-23 06:41:01.168881+00', 8, 0, 0, 8, 8, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 'manual', '2026-12-23 06:41:01.168881+00', 4, 890, 0, 4, 4, 890, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 'manual', '2026-12-23 06:41:01.168881+00', 1, -1500, 0, 1, 1, -1500, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 'manual', '2026-12-23 06:41:01.168881+00', 1, 915, 0, 1, 1, 915, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 'manual', '2026-12-23 06:41:01.168881+00', 1, 1500, 0, 1, 1, 1500, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 'manual', '2026-12-23 06:41:01.168881+00', 5, -122430, 0, 5, 5, -122430, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 'manual', '2026-12-23 06:41:01.168881+00', 10, 0, 0, 10, 10, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 'manual', '2026-12-23 06:41:01.168881+00', 2, 0, 0, 2, 2, 0, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 'manual', '2026-12-23 06:41:01.168881+00', 18, 1019, 0, 18, 18, 1019, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 'manual', '2026-12-23 06:41:01.168881+00', 23, 16690, 0, 23, 23, 16690, '2026-12-23 06:41:01.182402+00'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 'manual', '2026-12-23 06:41:01.168881+00', 12, -3509, 0, 12, 12, -3509, '2026-12-23 06:41:01.182402+00');

INSERT INTO holdbook.touched (account_id) VALUES
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-d5ea-722c-b446-9bd1e870dc88'),
	('01a2a1a1-d600-737a-9b7a-d026e7458f27'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-d609-75ad-8fe2-4a6cd044fa39'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab'),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9'),
	('01a2a1a1-fc33-75d8-8886-7dc3aa5c0126'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-fc74-75e4-929a-d58320860af4'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-fca6-7671-aa4f-d3ba9c42442b'),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-99f7-7638-a6c7-440ffa81c0e0'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9b53-76de-b013-8f086c233821'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9b53-76de-b013-8f086c233821'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9c3b-740b-aa01-ce950a043b07'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9d29-73e4-a261-70815657e24e'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-9d29-73e4-a261-70815657e24e'),
	('01a2ce7c-9e2d-77b8-9c62-8bdd336078a9'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-9e2d-77b8-9c62-8bdd336078a9'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-9f70-769e-a245-b607f5d1cd90'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-9f70-769e-a245-b607f5d1cd90'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-a080-7620-ad46-fcf00a9ff18a'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-a080-7620-ad46-fcf00a9ff18a'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-a20e-71c2-ad37-d88455707004'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-a20e-71c2-ad37-d88455707004'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-a379-7189-a147-76b7d9f783dc'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-a4d6-76fb-a59c-af8cff05876d'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-a637-71c8-a05c-acda170ad87f'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-a637-71c8-a05c-acda170ad87f'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-a7af-7179-a282-3fe7755677e8'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-a7af-7179-a282-3fe7755677e8'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-a93e-74b5-b269-a7949347e0c3'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-a93e-74b5-b269-a7949347e0c3'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-aa33-76e0-922c-844488e960ea'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2ce7c-aa33-76e0-922c-844488e960ea'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-99f7-7638-a6c7-48b49156736e'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae'),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2'),
	('01a2ce7c-acfa-77a5-b48f-a883f4d57a83'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2ce7c-acfa-77a5-b48f-a883f4d57a83'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9'),
	('01a2ce7c-ad9b-756a-a3e9-44e2b465405f'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9'),
	('01a2ce7c-ad9b-756a-a3e9-44e2b465405f'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-9aa0-72e8-be82-3d5764326c0c'),
	('01a2ce7c-9aa0-72e8-be82-435062999b26'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-ded2-7768-bafc-01fea899b86e'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-ded2-7768-bafc-01fea899b86e'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2ce7c-df4b-7594-9bd7-0fbf5b095fad'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-df4b-7594-9bd7-0fbf5b095fad'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2ce7c-dfb3-74ac-b9d5-ee539ed14181'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2ce7c-e01a-70a8-a52a-daa43eba7930'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd'),
	('01a2ce7c-dfb3-74ac-b9d5-ee539ed14181'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f'),
	('01a2ce7c-e01a-70a8-a52a-daa43eba7930');

INSERT INTO holdbook.unsummed (subject, start, kind, detail, amount_minor, count) VALUES
	('awaited', '2026-12-23 06:30:00+00', 'net', 'acquirer:EUR', 5891, 1),
	('awaited', '2026-12-23 06:30:00+00', 'net', 'sandbox:USD', 9680, 1),
	('awaited', '2026-12-23 06:30:00+00', 'net', 'stripe:USD', 129446, 2),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', -19670, 2),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', 40000, 4),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'stripe:USD', 9700, 1),
	('awaited', '2026-12-23 06:30:00+00', 'net', 'stripe:USD', -820, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'stripe:USD', 0, 2),
	('awaited', '2026-12-23 06:30:00+00', 'net', 'stripe:USD', -4500, 1),
	('lines', '2026-03-14 09:00:00+00', 'net', 'stripe:USD', 119840, 1),
	('lines', '2026-12-01 23:30:00+00', 'net', 'adyen:USD', -600, 2),
	('lines', '2026-03-18 00:00:00+00', 'net', 'stripe:USD', -200, 1),
	('lines', '2026-03-15 22:45:00+00', 'commission', 'adyen:EUR', 10, 1),
	('lines', '2026-03-14 08:00:00+00', 'scheme', 'adyen:EUR', 110, 1),
	('lines', '2026-03-17 10:00:00+00', 'net', 'stripe:USD', -3499, 1),
	('lines', '2026-03-17 01:00:00+00', 'net', 'adyen:EUR', -124694, 2),
	('lines', '2026-03-15 13:30:00+00', 'net', 'stripe:USD', 1911, 1),
	('lines', '2026-03-14 08:00:00+00', 'charges', 'adyen:EUR', 123450, 1),
	('lines', '2026-03-14 12:30:00+00', 'markup', 'adyen:EUR', 0, 1),
	('lines', '2026-03-16 00:00:00+00', 'net', 'acquirer:EUR', -10000, 1),
	('lines', '2026-03-16 08:00:00+00', 'net', 'stripe:USD', -820, 1),
	('lines', '2026-03-14 09:00:00+00', 'settled', 'acquirer:EUR', 8000, 1),
	('lines', '2026-12-23 06:30:00+00', 'settled', 'sandbox:USD', 33600, 6),
	('lines', '2026-03-14 13:00:00+00', 'net', 'acquirer:EUR', 690, 1),
	('lines', '2026-03-15 22:45:00+00', 'net', 'adyen:EUR', 905, 1),
	('lines', '2026-03-14 12:30:00+00', 'charges', 'adyen:EUR', 1999, 1),
	('lines', '2026-03-14 09:00:00+00', 'net', 'acquirer:EUR', 15700, 2),
	('lines', '2026-12-23 06:30:00+00', 'charges', 'sandbox:USD', 33600, 6),
	('lines', '2026-12-31 23:30:00+00', 'charges', 'adyen:USD', 62000, 6),
	('lines', '2026-03-15 22:45:00+00', 'interchange', 'adyen:EUR', 0, 1),
	('lines', '2026-03-14 08:00:00+00', 'commission', 'adyen:EUR', 0, 1),
	('lines', '2026-03-14 12:00:00+00', 'net', 'acquirer:EUR', 3240, 1),
	('lines', '2026-03-14 12:00:00+00', 'charges', 'acquirer:EUR', 3300, 1),
	('lines', '2026-03-14 09:00:00+00', 'charges', 'acquirer:EUR', 8000, 1),
	('lines', '2026-03-14 11:00:00+00', 'charges', 'acquirer:EUR', 1200, 1),
	('lines', '2026-03-15 00:00:00+00', 'net', 'acquirer:EUR', -400, 2),
	('lines', '2026-12-23 06:30:00+00', 'net', 'sandbox:USD', 29504, 12),
	('lines', '2026-03-21 09:00:00+00', 'charges', 'acquirer:EUR', 50000, 5),
	('lines', '2026-03-14 12:30:00+00', 'interchange', 'adyen:EUR', 0, 1),
	('lines', '2026-03-14 10:00:00+00', 'net', 'acquirer:EUR', 4410, 1),
	('lines', '2026-12-31 23:30:00+00', 'interchange', 'adyen:USD', 0, 14),
	('lines', '2026-12-31 23:30:00+00', 'scheme', 'adyen:USD', 0, 14),
	('lines', '2026-03-14 12:30:00+00', 'settled', 'adyen:EUR', 1999, 1),
	('lines', '2026-12-31 23:30:00+00', 'net', 'stripe:USD', -51000, 6),
	('lines', '2026-03-14 14:00:00+00', 'net', 'acquirer:EUR', 1870, 1),
	('lines', '2026-03-14 11:00:00+00', 'settled', 'acquirer:EUR', 1200, 1),
	('lines', '2026-03-14 12:30:00+00', 'commission', 'adyen:EUR', 20, 1),
	('lines', '2026-03-14 08:00:00+00', 'net', 'adyen:EUR', 122630, 1),
	('lines', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', 27140, 14),
	('lines', '2026-12-31 23:30:00+00', 'settled', 'adyen:USD', 62000, 6),
	('lines', '2026-03-15 22:45:00+00', 'charges', 'adyen:EUR', 915, 1),
	('lines', '2026-03-21 09:00:00+00', 'settled', 'acquirer:EUR', 50000, 5),
	('lines', '2026-03-14 08:00:00+00', 'settled', 'adyen:EUR', 123450, 1),
	('lines', '2026-03-16 07:00:00+00', 'net', 'adyen:EUR', -820, 1),
	('lines', '2026-03-14 08:00:00+00', 'markup', 'adyen:EUR', 210, 1),
	('lines', '2026-03-14 12:30:00+00', 'scheme', 'adyen:EUR', 0, 1),
	('lines', '2026-03-14 08:00:00+00', 'interchange', 'adyen:EUR', 500, 1),
	('lines', '2026-03-21 09:00:00+00', 'net', 'acquirer:EUR', 48950, 5),
	('lines', '2026-03-14 11:00:00+00', 'net', 'acquirer:EUR', 1180, 1),
	('lines', '2026-03-15 22:45:00+00', 'markup', 'adyen:EUR', 0, 1),
	('lines', '2026-12-31 23:30:00+00', 'commission', 'adyen:USD', 6860, 14),
	('lines', '2026-03-15 22:45:00+00', 'scheme', 'adyen:EUR', 0, 1),
	('lines', '2026-03-14 12:30:00+00', 'net', 'adyen:EUR', 1979, 1),
	('lines', '2026-03-14 12:00:00+00', 'settled', 'acquirer:EUR', 3300, 1),
	('lines', '2026-12-31 23:30:00+00', 'markup', 'adyen:USD', 0, 14),
	('lines', '2026-03-15 22:45:00+00', 'settled', 'adyen:EUR', 915, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', -100, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', -100, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', -100, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', -100, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', 4000, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'adyen:USD', 10000, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', 9835, 1),
	('lines', '2026-03-21 09:00:00+00', 'net', 'acquirer:EUR', -9790, -1),
	('lines', '2026-03-21 09:00:00+00', 'charges', 'acquirer:EUR', -10000, -1),
	('lines', '2026-03-21 09:00:00+00', 'settled', 'acquirer:EUR', -10000, -1),
	('lines', '2026-12-01 23:30:00+00', 'net', 'adyen:USD', 300, -1),
	('lines', '2026-12-31 23:30:00+00', 'net', 'stripe:USD', 10000, -1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', 9835, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', 9835, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', -11500, 1),
	('lines', '2026-03-22 00:00:00+00', 'net', 'acquirer:EUR', -45, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', 45, 0),
	('lines', '2026-03-21 09:00:00+00', 'net', 'acquirer:EUR', 9790, 1),
	('lines', '2026-03-21 09:00:00+00', 'charges', 'acquirer:EUR', 10000, 1),
	('lines', '2026-03-21 09:00:00+00', 'settled', 'acquirer:EUR', 10000, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', -9835, -1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'acquirer:EUR', 10000, 1),
	('awaited', '2026-12-31 23:30:00+00', 'net', 'sandbox:USD', 9680, 1);

INSERT INTO holdbook.webhooks (processor, id, type, payment, payload, status, received_at) VALUES
	('stripe', 'evt_d9fc5895_3b04-798d76b61b1b', 'charge.dispute.created', 'pi_fb373b38_f5b2', '{"id":"evt_d9fc5895_3b04","type":"charge.dispute.created","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"dp_56f44b28_a1a5","amount":3000,"currency":"usd","status":"needs_response","reason":"fraudulent","charge":"ch_0ce561fb_5b5b","payment_intent":"pi_fb373b38_f5b2","balance_transactions":[{"id":"txn_cb514243_6079","amount":-3000,"fee":1500,"currency":"usd"}]}}}', 'applied', '2026-12-23 06:40:39.40156+00'),
	('stripe', 'evt_18c25709_71a9-f4b58e83947e', 'payment_intent.succeeded', 'pi_a1', '{"id":"evt_18c25709_71a9","type":"payment_intent.succeeded","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"pi_a1","amount":123450,"currency":"usd","amount_received":123450,"status":"succeeded","latest_charge":{"id":"ch_77150b4e_c006","payment_intent":"pi_a1","amount":123450,"currency":"usd","amount_captured":123450,"captured":true,"status":"succeeded","metadata":{},"payment_method_details":{"card":{"capture_before":1798353639,"multicapture":{"status":"unavailable"},"overcapture":{"status":"unavailable"},"incremental_authorization":{"status":"unavailable"}}},"balance_transaction":{"id":"txn_99b02df0_8631","amount":123450,"fee":3704,"currency":"usd"}},"metadata":{},"offers":""}}}', 'applied', '2026-12-23 06:40:39.561443+00'),
	('stripe', 'evt_06be3ef6_b864-3bb5b1be3cd1', 'payout.paid', 'po_a', '{"id":"evt_06be3ef6_b864","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_a","amount":5000,"currency":"usd"}}}', 'applied', '2026-12-23 06:40:39.707403+00'),
	('stripe', 'evt_85188c49_d791-7cebf6fef83c', 'payment_intent.amount_capturable_updated', 'pi_adopted_later', '{"id":"evt_85188c49_d791","type":"payment_intent.amount_capturable_updated","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"pi_adopted_later","amount":10000,"currency":"usd","amount_received":0,"status":"requires_capture","latest_charge":{"id":"ch_558d15eb_43b1","payment_intent":"pi_adopted_later","amount":10000,"currency":"usd","amount_captured":0,"captured":false,"status":"succeeded","metadata":{},"payment_method_details":{"card":{"capture_before":1798353639,"multicapture":{"status":"unavailable"},"overcapture":{"status":"unavailable"},"incremental_authorization":{"status":"unavailable"}}}},"metadata":{},"offers":""}}}', 'waiting', '2026-12-23 06:40:39.851114+00'),
	('stripe', 'evt_6f12c84e_c34c-973817365eb0', 'refund.failed', 'pi_f1ec5d64_194a', '{"id":"evt_6f12c84e_c34c","type":"refund.failed","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"re_06b6d2f0_0515","amount":2000,"currency":"usd","status":"failed","charge":"ch_09969f41_24d1","payment_intent":"pi_f1ec5d64_194a","created":1798760607,"metadata":{"holdbook_refund":"01a2ce7c-ae07-745e-8ad7-fc8e3bbabbdc"},"balance_transaction":{"id":"txn_614673db_c09c","amount":-2000,"fee":0,"currency":"usd"},"failure_balance_transaction":{"id":"txn_126827f8_98d6","amount":2000,"fee":25,"currency":"usd"}}}}', 'applied', '2026-12-31 23:43:27.293577+00'),
	('stripe', 'evt_a8f11578_df03-29bc68ba435d', 'payout.paid', 'po_event', '{"id":"evt_a8f11578_df03","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_event","amount":10000,"currency":"usd","balance_transaction":"txn_po_event"}}}', 'applied', '2026-12-31 23:43:27.394259+00'),
	('stripe', 'evt_bed94762_3fba-909beb6a6384', 'payout.paid', 'po_event_line', '{"id":"evt_bed94762_3fba","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_event_line","amount":10000,"currency":"usd","balance_transaction":"txn_po_event_line"}}}', 'applied', '2026-12-31 23:43:27.605041+00'),
	('stripe', 'evt_4c165392_b668-4ff1afb4ae2b', 'payout.paid', 'po_line_event', '{"id":"evt_4c165392_b668","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_line_event","amount":10000,"currency":"usd","balance_transaction":"txn_po_line_event"}}}', 'applied', '2026-12-31 23:43:27.908179+00'),
	('stripe', 'evt_6641ec8e_9c6b-89b1f0502c4f', 'payout.paid', 'po_event_wrong', '{"id":"evt_6641ec8e_9c6b","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_event_wrong","amount":10000,"currency":"usd","balance_transaction":"txn_po_event_wrong"}}}', 'applied', '2026-12-31 23:43:28.006495+00'),
	('stripe', 'evt_b0eebf85_aad1-4832c43bc866', 'payout.failed', 'po_failed', '{"id":"evt_b0eebf85_aad1","type":"payout.failed","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_failed","amount":10000,"currency":"usd","balance_transaction":"txn_po_failed"}}}', 'applied', '2026-12-31 23:43:28.317543+00'),
	('stripe', 'evt_323219db_e7ca-46ace6566e44', 'payout.paid', 'po_paid_failed', '{"id":"evt_323219db_e7ca","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_paid_failed","amount":10000,"currency":"usd","balance_transaction":"txn_po_paid_failed"}}}', 'applied', '2026-12-31 23:43:28.416599+00'),
	('stripe', 'evt_7637ef87_9b0b-18e80d142ade', 'payout.failed', 'po_paid_failed', '{"id":"evt_7637ef87_9b0b","type":"payout.failed","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_paid_failed","amount":10000,"currency":"usd","balance_transaction":"txn_po_paid_failed"}}}', 'applied', '2026-12-31 23:43:28.512801+00'),
	('stripe', 'evt_d559e2bc_6d7e-8b1cee97ae95', 'payout.failed', 'po_line_failed', '{"id":"evt_d559e2bc_6d7e","type":"payout.failed","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_line_failed","amount":10000,"currency":"usd","balance_transaction":"txn_po_line_failed"}}}', 'applied', '2026-12-31 23:43:28.714411+00');

INSERT INTO holdbook_sandbox.operations (key, id, processor, payment, type, subject, currency, amount_minor, gross_minor, fee_minor, created_at) VALUES
	('01a2a1a1-5ba9-750b-88c2-c0697dfe57ab', 'sb_0a8326c119b33ef21495', 'sandbox', 'sb_0a8326c119b33ef21495', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:36.271369+00'),
	('01a2a1a1-5bf2-70f9-974d-2170dbbc5184', 'sb_b2bfe97311ba9ba36b38', 'sandbox', 'sb_0a8326c119b33ef21495', 'increment', NULL, 'USD', 12000, 0, 0, '2026-12-23 06:40:36.341291+00'),
	('01a2a1a1-5c72-75c4-a637-2aca48edb82d', 'sb_8d3c25e1d90c8f44a713', 'sandbox', 'sb_0a8326c119b33ef21495', 'capture', NULL, 'USD', 10000, 10000, 320, '2026-12-23 06:40:36.469716+00'),
	('01a2a1a1-5cbb-735d-af72-08f72024fb08', 'sb_8a62efb3cb6b1d5be6f9', 'sandbox', 'sb_0a8326c119b33ef21495', 'refund', NULL, 'USD', 1001, -1001, 0, '2026-12-23 06:40:36.544287+00'),
	('01a2a1a1-5cfb-76b8-be54-c5ecc0aa350f', 'sb_29fb0f695e3b6c0efcd2', 'sandbox', 'sb_0a8326c119b33ef21495', 'dispute', 'case-1', 'USD', 2000, -2000, 1500, '2026-12-23 06:40:36.605894+00'),
	('01a2a1a1-5d3e-70f5-8574-142cd5c10ac0', 'sb_10f6178c2ec0e1d7fb08', 'sandbox', 'sb_0a8326c119b33ef21495', 'dispute', 'case-1', 'USD', 2000, 2000, 0, '2026-12-23 06:40:36.677557+00'),
	('01a2a1a1-5d73-7286-b4da-cff924c96a0a', 'sb_16ca1a39883747535179', 'sandbox', 'sb_16ca1a39883747535179', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:36.725044+00'),
	('01a2a1a1-5d91-7714-b857-dc4691ce5c09', 'sb_9863c6748fe76504303c', 'sandbox', 'sb_16ca1a39883747535179', 'increment', NULL, 'USD', 10100, 0, 0, '2026-12-23 06:40:36.754893+00'),
	('01a2a1a1-5dae-740f-9d55-9aa5ce2575ec', 'sb_1f55e962f1fbd434a9f6', 'sandbox', 'sb_16ca1a39883747535179', 'capture', NULL, 'USD', 10100, 10100, 323, '2026-12-23 06:40:36.784017+00'),
	('01a2a1a1-5dd3-778b-822d-50a0c81d30bc', 'sb_cc1659b35a4cb44ce5da', 'sandbox', 'sb_16ca1a39883747535179', 'dispute', 'case-2', 'USD', 500, -500, 0, '2026-12-23 06:40:36.821281+00'),
	('01a2a1a1-5e02-7358-b191-d5d8ba3f6ed7', 'sb_73dca3f1f4c2663e9812', 'sandbox', 'sb_73dca3f1f4c2663e9812', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:36.869051+00'),
	('01a2a1a1-5e2a-7734-8285-2f0a9c7cb223', 'sb_a9afb78acd78a7ca4658', 'sandbox', 'sb_73dca3f1f4c2663e9812', 'void', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:36.910309+00'),
	('01a2a1a1-5e85-77b1-930f-dfbc8bac9333', 'sb_719a1aeb62b6d03ffdc4', 'sandbox', 'sb_719a1aeb62b6d03ffdc4', 'hold', NULL, 'JPY', 1500, 0, 0, '2026-12-23 06:40:36.999733+00'),
	('01a2a1a1-6406-720a-9e3c-3d2ef758328f', 'sb_cfd741f66074aa241bcb', 'sandbox', 'sb_719a1aeb62b6d03ffdc4', 'void', NULL, 'JPY', 1500, 0, 0, '2026-12-23 06:40:38.408338+00'),
	('01a2a1a1-6453-73c9-9a05-69d1b335a252', 'sb_4dcd7d69907a84f5e6ea', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:38.486024+00'),
	('01a2a1a1-647b-7380-99bc-9c949a7dc7c8', 'sb_a54f9700c8313b5defe2', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'capture', NULL, 'USD', 10500, 10500, 335, '2026-12-23 06:40:38.526015+00'),
	('01a2a1a1-64ad-77af-a8a7-d1acd6c9a578', 'sb_182f01b6f9c83309fff1', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'refund_pending', NULL, 'USD', 1000, 0, 0, '2026-12-23 06:40:38.577366+00'),
	('01a2a1a1-64ed-732c-b185-643e860d7d36', 'sb_b48ac09bfa7aeb9c181a', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'refund_pending', NULL, 'USD', 2000, 0, 0, '2026-12-23 06:40:38.640624+00'),
	('01a2a1a1-6522-753b-8f60-660bfab5af6d', 'sb_612a19749df950546ead', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'refund', 'sb_b48ac09bfa7aeb9c181a', 'USD', 2000, -2000, 0, '2026-12-23 06:40:38.692473+00'),
	('01a2a1a1-654b-778d-a33a-b04fd409d226', 'sb_19e46c97e5d69dbf2b28', 'sandbox', 'sb_4dcd7d69907a84f5e6ea', 'refund_failure', 'sb_b48ac09bfa7aeb9c181a', 'USD', 2000, 2000, 0, '2026-12-23 06:40:38.73307+00'),
	('01a2a1a1-6582-717e-8f59-013850828240', 'sb_4207050f5991ff8e3899', 'sandbox', 'sb_4207050f5991ff8e3899', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:38.788214+00'),
	('01a2a1a1-65a0-7112-bc7f-4270a98889ef', 'sb_fa11e2f9a04840bbc3b4', 'sandbox', 'sb_4207050f5991ff8e3899', 'capture', NULL, 'USD', 10000, 10000, 320, '2026-12-23 06:40:38.818444+00'),
	('01a2a1a1-65d4-720a-981f-979977105218', 'sb_5286e2f5dec7df9b311c', 'sandbox', 'sb_4207050f5991ff8e3899', 'capture_failure', 'sb_fa11e2f9a04840bbc3b4', 'USD', 10000, -10000, -320, '2026-12-23 06:40:38.870481+00'),
	('01a2a1a1-6700-7048-85e2-f5a08ec57dfe', 'sb_4831a7750610110b835f', 'sandbox', 'sb_4831a7750610110b835f', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:40:39.172546+00'),
	('01a2a1a1-6723-77fe-9fcd-d4098054056a', 'sb_7f45dc8f6053244b900f', 'sandbox', 'sb_4831a7750610110b835f', 'capture', NULL, 'USD', 3000, 3000, 117, '2026-12-23 06:40:39.207776+00'),
	('01a2a1a1-c831-7729-9789-c97fe78d4739', 'sb_ffc7cd3c6e5486bd92cb', 'sandbox', 'sb_ffc7cd3c6e5486bd92cb', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:07.558337+00'),
	('01a2a1a1-c853-72ae-a25e-6ee1cf223ef6', 'sb_05f2b0c9d1f66ea3246d', 'sandbox', 'sb_05f2b0c9d1f66ea3246d', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:07.58646+00'),
	('01a2a1a1-c84e-71b0-aa05-c6fc05df2449', 'sb_762820dd1a427c4a376f', 'sandbox', 'sb_762820dd1a427c4a376f', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:07.581364+00'),
	('01a2a1a1-c853-72ae-a25e-64834f70347c', 'sb_44aa13866e9e5e20fef2', 'sandbox', 'sb_44aa13866e9e5e20fef2', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:07.585842+00'),
	('01a2a1a1-e266-7180-90fd-9b4be0461b00', 'sb_73ac9d92813e22ede401', 'sandbox', 'sb_44aa13866e9e5e20fef2', 'capture', NULL, 'USD', 10000, 10000, 320, '2026-12-23 06:41:14.262248+00'),
	('01a2a1a1-fc6f-7157-9779-6b5a779709ca', 'sb_5ae2bfceae48fbe7dc77', 'sandbox', 'sb_5ae2bfceae48fbe7dc77', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:17.426264+00'),
	('01a2a1a1-fca1-71cd-8306-ac004aa74498', 'sb_42da0e7ff3923ba31b22', 'sandbox', 'sb_42da0e7ff3923ba31b22', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:17.475777+00'),
	('01a2a1a1-fd23-77ef-9530-0c67f3f326a8', 'sb_605e1ac702a4f7f6c116', 'sandbox', 'sb_ffc7cd3c6e5486bd92cb', 'capture', NULL, 'USD', 7000, 7000, 233, '2026-12-23 06:41:21.10995+00'),
	('01a2a1a1-fd3e-7664-a789-bdf13ba84f1e', 'sb_3b8e24f02ecbbf4243f2', 'sandbox', 'sb_05f2b0c9d1f66ea3246d', 'void', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:21.1345+00'),
	('01a2a1a1-fd48-77ed-bd2c-6f22752a3126', 'sb_7b711aeb8fac1d59b93b', 'sandbox', 'sb_762820dd1a427c4a376f', 'increment', NULL, 'USD', 15000, 0, 0, '2026-12-23 06:41:21.14967+00'),
	('01a2a1a1-fd49-7711-b203-8d5e7d812352', 'sb_8d7ab023eb9034dfed6c', 'sandbox', 'sb_8d7ab023eb9034dfed6c', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-23 06:41:21.150031+00'),
	('01a2a1a1-fd4a-714e-a9f2-ae08352fd4a5', 'sb_42aa8a134f39f64e1ee4', 'sandbox', 'sb_44aa13866e9e5e20fef2', 'refund', NULL, 'USD', 1500, -1500, 0, '2026-12-23 06:41:21.159796+00'),
	('01a2ce7c-dff6-71bf-a91b-dec53ceb6cc6', 'sb_004fabf0cdf16d20108c', 'sandbox', 'sb_004fabf0cdf16d20108c', 'hold', NULL, 'USD', 10000, 0, 0, '2026-12-31 23:43:40.031935+00'),
	('01a2ce7d-2807-7379-a7f5-5dc0e3acc437', 'sb_948d7f4308ac03a2b854', 'sandbox', 'sb_004fabf0cdf16d20108c', 'capture', NULL, 'USD', 10000, 10000, 320, '2026-12-31 23:43:58.477879+00');

SELECT pg_catalog.setval('holdbook.accounts_number_seq', 1000000081, true);

SELECT pg_catalog.setval('holdbook.unsequenced_arrival_seq', 309, true);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_code_key UNIQUE (code);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_number_key UNIQUE (number);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);

ALTER TABLE holdbook.authorizations
    ADD CONSTRAINT an_old_payment_is_no_sale CHECK (((before_books IS NULL) OR (captured_minor = requested_minor))) NOT VALID;

ALTER TABLE ONLY holdbook.anomalies
    ADD CONSTRAINT anomalies_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.anomaly_payments
    ADD CONSTRAINT anomaly_payments_pkey PRIMARY KEY (anomaly_id, authorization_id);

ALTER TABLE ONLY holdbook.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (scope, key);

ALTER TABLE ONLY holdbook.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);

ALTER TABLE ONLY holdbook.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.authorizations
    ADD CONSTRAINT authorizations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.captures
    ADD CONSTRAINT captures_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.closed_days
    ADD CONSTRAINT closed_days_pkey PRIMARY KEY (date);

ALTER TABLE ONLY holdbook.destinations
    ADD CONSTRAINT destinations_pkey PRIMARY KEY (name);

ALTER TABLE ONLY holdbook.differences
    ADD CONSTRAINT differences_pkey PRIMARY KEY (account);

ALTER TABLE ONLY holdbook.disputes
    ADD CONSTRAINT disputes_authorization_id_processor_reference_key UNIQUE (authorization_id, processor_reference);

ALTER TABLE ONLY holdbook.disputes
    ADD CONSTRAINT disputes_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.entries
    ADD CONSTRAINT entries_journal_id_position_key UNIQUE (journal_id, "position");

ALTER TABLE ONLY holdbook.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (account_id, sequence);

ALTER TABLE ONLY holdbook.events
    ADD CONSTRAINT events_authorization_id_sequence_key UNIQUE (authorization_id, sequence);

ALTER TABLE ONLY holdbook.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.exceptions
    ADD CONSTRAINT exceptions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.feed
    ADD CONSTRAINT feed_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY holdbook.feed_types
    ADD CONSTRAINT feed_types_pkey PRIMARY KEY (type, "position");

ALTER TABLE ONLY holdbook.fetched_pages
    ADD CONSTRAINT fetched_pages_pkey PRIMARY KEY (processor, number);

ALTER TABLE ONLY holdbook.journal_feed
    ADD CONSTRAINT journal_feed_pkey PRIMARY KEY (last);

ALTER TABLE ONLY holdbook.journals
    ADD CONSTRAINT journals_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.applied_migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);

ALTER TABLE ONLY holdbook.alerts
    ADD CONSTRAINT one_alert_for_each_cause UNIQUE (kind, subject);

ALTER TABLE ONLY holdbook.payouts
    ADD CONSTRAINT payouts_pkey PRIMARY KEY (processor, reference, failed);

ALTER TABLE ONLY holdbook.period_locks
    ADD CONSTRAINT period_locks_pkey PRIMARY KEY (number);

ALTER TABLE ONLY holdbook.processors
    ADD CONSTRAINT processors_pkey PRIMARY KEY (name);

ALTER TABLE ONLY holdbook.progress
    ADD CONSTRAINT progress_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY holdbook.reconciliations
    ADD CONSTRAINT reconciliations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.reconciliations
    ADD CONSTRAINT reconciliations_processor_fingerprint_key UNIQUE (processor, fingerprint);

ALTER TABLE ONLY holdbook.refunds
    ADD CONSTRAINT refunds_authorization_id_processor_reference_key UNIQUE (authorization_id, processor_reference);

ALTER TABLE ONLY holdbook.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.report_lines
    ADD CONSTRAINT report_lines_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.report_lines
    ADD CONSTRAINT report_lines_processor_key_key UNIQUE (processor, key);

ALTER TABLE ONLY holdbook.request_budgets
    ADD CONSTRAINT request_budgets_pkey PRIMARY KEY (name);

ALTER TABLE ONLY holdbook.risk_labels
    ADD CONSTRAINT risk_labels_pkey PRIMARY KEY (authorization_id);

ALTER TABLE ONLY holdbook.risk_models
    ADD CONSTRAINT risk_models_pkey PRIMARY KEY (version);

ALTER TABLE ONLY holdbook.risk_profiles
    ADD CONSTRAINT risk_profiles_pkey PRIMARY KEY (account);

ALTER TABLE ONLY holdbook.risk_samples
    ADD CONSTRAINT risk_samples_pkey PRIMARY KEY (authorization_id);

ALTER TABLE ONLY holdbook.rollup_horizons
    ADD CONSTRAINT rollup_horizons_pkey PRIMARY KEY (unit);

ALTER TABLE ONLY holdbook.rollups
    ADD CONSTRAINT rollups_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_day
    ADD CONSTRAINT rollups_day_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_day_55
    ADD CONSTRAINT rollups_day_55_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_day_56
    ADD CONSTRAINT rollups_day_56_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_day_57
    ADD CONSTRAINT rollups_day_57_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_hour
    ADD CONSTRAINT rollups_hour_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_hour_692
    ADD CONSTRAINT rollups_hour_692_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_hour_693
    ADD CONSTRAINT rollups_hour_693_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_minute
    ADD CONSTRAINT rollups_minute_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_minute_20809
    ADD CONSTRAINT rollups_minute_20809_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_minute_20810
    ADD CONSTRAINT rollups_minute_20810_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_month
    ADD CONSTRAINT rollups_month_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_month_12
    ADD CONSTRAINT rollups_month_12_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_month_13
    ADD CONSTRAINT rollups_month_13_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_month_14
    ADD CONSTRAINT rollups_month_14_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second
    ADD CONSTRAINT rollups_second_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499445
    ADD CONSTRAINT rollups_second_499445_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499446
    ADD CONSTRAINT rollups_second_499446_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499447
    ADD CONSTRAINT rollups_second_499447_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499448
    ADD CONSTRAINT rollups_second_499448_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499449
    ADD CONSTRAINT rollups_second_499449_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499450
    ADD CONSTRAINT rollups_second_499450_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499451
    ADD CONSTRAINT rollups_second_499451_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_second_499452
    ADD CONSTRAINT rollups_second_499452_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_week
    ADD CONSTRAINT rollups_week_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_week_12
    ADD CONSTRAINT rollups_week_12_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_week_13
    ADD CONSTRAINT rollups_week_13_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_week_14
    ADD CONSTRAINT rollups_week_14_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_year
    ADD CONSTRAINT rollups_year_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_year_12
    ADD CONSTRAINT rollups_year_12_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_year_13
    ADD CONSTRAINT rollups_year_13_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.rollups_year_14
    ADD CONSTRAINT rollups_year_14_pkey PRIMARY KEY (account_id, unit, start);

ALTER TABLE ONLY holdbook.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.sightings
    ADD CONSTRAINT sightings_pkey PRIMARY KEY (line_id, reconciliation_id);

ALTER TABLE ONLY holdbook.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (account_id, kind, as_of);

ALTER TABLE ONLY holdbook.sums
    ADD CONSTRAINT sums_pkey PRIMARY KEY (subject, width, start, kind, detail);

ALTER TABLE ONLY holdbook.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (processor, id);

ALTER TABLE ONLY holdbook_sandbox.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (key);

ALTER TABLE ONLY holdbook_sandbox.operations
    ADD CONSTRAINT operations_id_key UNIQUE (id);

ALTER TABLE ONLY holdbook_sandbox.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (key);

CREATE INDEX anomalies_account_id_idx ON holdbook.anomalies USING btree (account, id);

CREATE INDEX anomalies_authorization_id_idx ON holdbook.anomalies USING btree (authorization_id);

CREATE INDEX anomaly_payments_authorization_id_idx ON holdbook.anomaly_payments USING btree (authorization_id);

CREATE INDEX authorizations_created_at_id_idx ON holdbook.authorizations USING btree (created_at, id);

CREATE INDEX authorizations_currency_requested_minor_idx ON holdbook.authorizations USING btree (currency, requested_minor);

CREATE INDEX authorizations_customer_created_at_idx ON holdbook.authorizations USING btree (customer, created_at) WHERE (customer IS NOT NULL);

CREATE INDEX authorizations_metadata_idx ON holdbook.authorizations USING gin (metadata jsonb_path_ops) WHERE (metadata <> '{}'::jsonb);

CREATE INDEX authorizations_payer_created_at_idx ON holdbook.authorizations USING btree (payer, created_at);

CREATE INDEX authorizations_processor_idx ON holdbook.authorizations USING btree (processor);

CREATE INDEX authorizations_processor_reference_idx ON holdbook.authorizations USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX authorizations_reference_idx ON holdbook.authorizations USING btree (reference) WHERE (reference IS NOT NULL);

CREATE INDEX backdated ON holdbook.entries USING btree (account_id, sequence) INCLUDE (effective_at, amount_minor) WHERE (effective_at < recorded_at);

CREATE INDEX by_effective_time ON holdbook.entries USING btree (account_id, effective_at, sequence);

CREATE INDEX captures_authorization_id_idx ON holdbook.captures USING btree (authorization_id);

CREATE INDEX captures_expr_idx ON holdbook.captures USING btree (((settlement ->> 'transactionId'::text))) WHERE ((settlement ->> 'transactionId'::text) IS NOT NULL);

CREATE INDEX captures_processor_reference_idx ON holdbook.captures USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX counted_lines ON holdbook.report_lines USING btree (occurred_at) WHERE COALESCE(counted, (status <> 'pending'::text));

CREATE INDEX disputes_created_at_id_idx ON holdbook.disputes USING btree (created_at, id);

CREATE INDEX disputes_movements_idx ON holdbook.disputes USING gin (movements jsonb_path_ops);

CREATE INDEX disputes_processor_reference_idx ON holdbook.disputes USING btree (processor_reference);

CREATE INDEX disputes_status_idx ON holdbook.disputes USING btree (status);

CREATE INDEX due_lines ON holdbook.report_lines USING btree (processor, occurred_at, id) WHERE due;

CREATE INDEX events_request_id_idx ON holdbook.events USING btree (request_id) WHERE (request_id IS NOT NULL);

CREATE INDEX exceptions_authorization_id_idx ON holdbook.exceptions USING btree (authorization_id) WHERE (authorization_id IS NOT NULL);

CREATE INDEX exceptions_line_id_idx ON holdbook.exceptions USING btree (line_id) WHERE (line_id IS NOT NULL);

CREATE UNIQUE INDEX exceptions_processor_subject_idx ON holdbook.exceptions USING btree (processor, subject) WHERE (subject IS NOT NULL);

CREATE INDEX exceptions_reconciliation_id_idx ON holdbook.exceptions USING btree (reconciliation_id);

CREATE INDEX holds_under_review ON holdbook.authorizations USING btree (expires_at, id) WHERE ((review IS NOT NULL) AND (status = ANY (ARRAY['held'::text, 'pending'::text])));

CREATE UNIQUE INDEX journals_are_reversed_once ON holdbook.journals USING btree (reverses) WHERE (reverses IS NOT NULL);

CREATE INDEX journals_authorization_id_idx ON holdbook.journals USING btree (authorization_id) WHERE (authorization_id IS NOT NULL);

CREATE INDEX journals_effective_at_id_idx ON holdbook.journals USING btree (effective_at, id);

CREATE INDEX journals_kind_effective_at_idx ON holdbook.journals USING btree (kind, effective_at);

CREATE INDEX journals_metadata_idx ON holdbook.journals USING gin (metadata jsonb_path_ops) WHERE (metadata <> '{}'::jsonb);

CREATE INDEX journals_reference_idx ON holdbook.journals USING btree (reference) WHERE (reference IS NOT NULL);

CREATE INDEX journals_request_id_idx ON holdbook.journals USING btree (request_id) WHERE (request_id IS NOT NULL);

CREATE INDEX late_exceptions ON holdbook.exceptions USING btree (processor) WHERE ((kind = 'missing_at_processor'::text) AND (COALESCE(state, 'standing'::text) = 'standing'::text));

CREATE INDEX lines_by_meaning ON holdbook.report_lines USING btree (COALESCE(payment, ''::text) COLLATE "C", abs(gross_minor), occurred_at);

CREATE UNIQUE INDEX live_keys_have_distinct_names ON holdbook.api_keys USING btree (name) WHERE (revoked_at IS NULL);

CREATE INDEX moved_journals ON holdbook.journals USING btree (COALESCE(authorization_id, ''::text), effective_at) WHERE ((NOT manual) AND (metadata ? 'originalEffectiveAt'::text));

CREATE INDEX open_alerts ON holdbook.alerts USING btree (kind, id) WHERE (acknowledgement IS NULL);

CREATE INDEX open_anomalies ON holdbook.anomalies USING btree (id) WHERE (status = 'open'::text);

CREATE INDEX open_deferrals ON holdbook.authorizations USING btree (id) WHERE ((service_period IS NOT NULL) AND (((deferral ->> 'dueOn'::text) IS NOT NULL) OR (((deferral ->> 'eventCount'::text))::integer IS DISTINCT FROM event_count)));

CREATE INDEX open_exceptions ON holdbook.exceptions USING btree (processor, id) WHERE (status = 'open'::text);

CREATE INDEX open_holds ON holdbook.authorizations USING btree (payer, id) WHERE (status = 'held'::text);

CREATE INDEX open_intents ON holdbook.authorizations USING btree (id) WHERE (intent IS NOT NULL);

CREATE INDEX paid_out_lines ON holdbook.report_lines USING btree (processor, paid_out_at) WHERE (paid_out_at IS NOT NULL);

CREATE INDEX payout_lines ON holdbook.report_lines USING btree (occurred_at, id) WHERE (kind = 'payout'::text);

CREATE INDEX payouts_aliases_idx ON holdbook.payouts USING gin (aliases);

CREATE INDEX pending_lines ON holdbook.report_lines USING btree (processor, occurred_at, id) WHERE (status = 'pending'::text);

CREATE INDEX reconciliations_file_hash_idx ON holdbook.reconciliations USING btree (file_hash) WHERE (file_hash IS NOT NULL);

CREATE INDEX refunds_created_at_id_idx ON holdbook.refunds USING btree (created_at, id);

CREATE INDEX refunds_expr_idx ON holdbook.refunds USING btree (((settlement ->> 'transactionId'::text))) WHERE ((settlement ->> 'transactionId'::text) IS NOT NULL);

CREATE INDEX refunds_expr_idx1 ON holdbook.refunds USING btree (((evidence #>> '{told,returned,transactionId}'::text[]))) WHERE (status = 'failed'::text);

CREATE INDEX refunds_processor_reference_idx ON holdbook.refunds USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX refunds_status_idx ON holdbook.refunds USING btree (status);

CREATE INDEX report_lines_authorization_id_idx ON holdbook.report_lines USING btree (authorization_id) WHERE (authorization_id IS NOT NULL);

CREATE INDEX report_lines_part_idx ON holdbook.report_lines USING btree (part) WHERE (kind = 'payout'::text);

CREATE INDEX report_lines_processor_alias_idx ON holdbook.report_lines USING btree (processor, alias) WHERE ((status = 'exception'::text) AND (alias IS NOT NULL));

CREATE INDEX report_lines_processor_batch_idx ON holdbook.report_lines USING btree (processor, batch) WHERE (batch IS NOT NULL);

CREATE INDEX report_lines_processor_transaction_id_idx ON holdbook.report_lines USING btree (processor, transaction_id) WHERE named_later;

CREATE INDEX report_lines_reconciliation_id_idx ON holdbook.report_lines USING btree (reconciliation_id);

CREATE INDEX report_lines_transaction_id_idx ON holdbook.report_lines USING btree (transaction_id) WHERE (kind = 'payout'::text);

CREATE INDEX report_lines_written_idx ON holdbook.report_lines USING btree (written) WHERE ((written IS NOT NULL) AND (payment IS NULL));

CREATE INDEX runs_job_finished_at_idx ON holdbook.runs USING btree (job, finished_at);

CREATE INDEX sightings_reconciliation_id_idx ON holdbook.sightings USING btree (reconciliation_id);

CREATE INDEX unapplied_webhooks ON holdbook.webhooks USING btree (processor, payment) WHERE (status = ANY (ARRAY['received'::text, 'waiting'::text]));

CREATE INDEX unchecked ON holdbook.progress USING btree (account_id) WHERE (checked < version);

CREATE INDEX undecided_disputes ON holdbook.disputes USING btree (id) WHERE (status <> ALL (ARRAY['won'::text, 'lost'::text, 'prevented'::text, 'warning_closed'::text]));

CREATE INDEX unexplained_lines ON holdbook.report_lines USING btree (processor, payment) WHERE (status = 'exception'::text);

CREATE INDEX unpaid_authorizations ON holdbook.authorizations USING btree (status) WHERE (status = ANY (ARRAY['declined'::text, 'voided'::text, 'expired'::text]));

CREATE INDEX unrolled ON holdbook.progress USING btree (account_id) WHERE ((rolled < version) AND (version >= 100));

CREATE INDEX unsettled_captures ON holdbook.captures USING btree (id) WHERE ((settlement IS NOT NULL) AND ((settled_by IS NULL) OR (status = 'failed'::text)));

CREATE INDEX unsettled_refunds ON holdbook.refunds USING btree (id) WHERE ((settlement IS NOT NULL) AND ((settled_by IS NULL) OR (status = 'failed'::text)));

CREATE INDEX unsummed_accounts ON holdbook.progress USING btree (account_id) WHERE ((summed < version) AND (version >= 100));

CREATE INDEX webhooks_received_at_idx ON holdbook.webhooks USING btree (received_at) WHERE (status = 'received'::text);

CREATE INDEX operations_payment_idx ON holdbook_sandbox.operations USING btree (payment);

CREATE INDEX operations_processor_created_at_idx ON holdbook_sandbox.operations USING btree (processor, created_at);

ALTER INDEX holdbook.rollups_day_pkey ATTACH PARTITION holdbook.rollups_day_55_pkey;

ALTER INDEX holdbook.rollups_day_pkey ATTACH PARTITION holdbook.rollups_day_56_pkey;

ALTER INDEX holdbook.rollups_day_pkey ATTACH PARTITION holdbook.rollups_day_57_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_day_pkey;

ALTER INDEX holdbook.rollups_hour_pkey ATTACH PARTITION holdbook.rollups_hour_692_pkey;

ALTER INDEX holdbook.rollups_hour_pkey ATTACH PARTITION holdbook.rollups_hour_693_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_hour_pkey;

ALTER INDEX holdbook.rollups_minute_pkey ATTACH PARTITION holdbook.rollups_minute_20809_pkey;

ALTER INDEX holdbook.rollups_minute_pkey ATTACH PARTITION holdbook.rollups_minute_20810_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_minute_pkey;

ALTER INDEX holdbook.rollups_month_pkey ATTACH PARTITION holdbook.rollups_month_12_pkey;

ALTER INDEX holdbook.rollups_month_pkey ATTACH PARTITION holdbook.rollups_month_13_pkey;

ALTER INDEX holdbook.rollups_month_pkey ATTACH PARTITION holdbook.rollups_month_14_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_month_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499445_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499446_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499447_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499448_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499449_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499450_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499451_pkey;

ALTER INDEX holdbook.rollups_second_pkey ATTACH PARTITION holdbook.rollups_second_499452_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_second_pkey;

ALTER INDEX holdbook.rollups_week_pkey ATTACH PARTITION holdbook.rollups_week_12_pkey;

ALTER INDEX holdbook.rollups_week_pkey ATTACH PARTITION holdbook.rollups_week_13_pkey;

ALTER INDEX holdbook.rollups_week_pkey ATTACH PARTITION holdbook.rollups_week_14_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_week_pkey;

ALTER INDEX holdbook.rollups_year_pkey ATTACH PARTITION holdbook.rollups_year_12_pkey;

ALTER INDEX holdbook.rollups_year_pkey ATTACH PARTITION holdbook.rollups_year_13_pkey;

ALTER INDEX holdbook.rollups_year_pkey ATTACH PARTITION holdbook.rollups_year_14_pkey;

ALTER INDEX holdbook.rollups_pkey ATTACH PARTITION holdbook.rollups_year_pkey;

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OF id, number, code, type, currency, memo, system OR TRUNCATE ON holdbook.accounts FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.answers FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.closed_days FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.entries FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.events FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.feed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.feed_types FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.journal_feed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.journals FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.payouts FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.period_locks FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.risk_models FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.snapshots FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER booked_while_pending BEFORE UPDATE ON holdbook.refunds FOR EACH ROW WHEN (((old.status = 'pending'::text) AND (old.journal_id IS NOT NULL) AND (new.status <> 'pending'::text) AND (new.evidence = old.evidence))) EXECUTE FUNCTION holdbook.reject_older_release();

CREATE TRIGGER guard AFTER INSERT ON holdbook.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.guard_entries();

CREATE TRIGGER guard AFTER INSERT ON holdbook.journals REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.guard_journals();

CREATE TRIGGER guard_period AFTER INSERT ON holdbook.journals REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.guard_period();

CREATE TRIGGER note_events AFTER INSERT ON holdbook.events REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_events();

CREATE TRIGGER note_feed_types AFTER INSERT ON holdbook.feed REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_feed_types();

CREATE TRIGGER note_journals AFTER INSERT ON holdbook.journals REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_journals();

CREATE TRIGGER note_touched AFTER INSERT ON holdbook.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_touched();

CREATE TRIGGER owner_only BEFORE INSERT ON holdbook.applied_migrations FOR EACH STATEMENT EXECUTE FUNCTION holdbook.require_owner();

CREATE TRIGGER sum_delete AFTER DELETE ON holdbook.captures REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_captures_delete();

CREATE TRIGGER sum_delete AFTER DELETE ON holdbook.disputes REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_disputes_delete();

CREATE TRIGGER sum_delete AFTER DELETE ON holdbook.refunds REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_refunds_delete();

CREATE TRIGGER sum_delete AFTER DELETE ON holdbook.report_lines REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_report_lines_delete();

CREATE TRIGGER sum_insert AFTER INSERT ON holdbook.captures REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_captures_insert();

CREATE TRIGGER sum_insert AFTER INSERT ON holdbook.disputes REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_disputes_insert();

CREATE TRIGGER sum_insert AFTER INSERT ON holdbook.refunds REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_refunds_insert();

CREATE TRIGGER sum_insert AFTER INSERT ON holdbook.report_lines REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_report_lines_insert();

CREATE TRIGGER sum_update AFTER UPDATE ON holdbook.captures REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_captures_update();

CREATE TRIGGER sum_update AFTER UPDATE ON holdbook.disputes REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_disputes_update();

CREATE TRIGGER sum_update AFTER UPDATE ON holdbook.refunds REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_refunds_update();

CREATE TRIGGER sum_update AFTER UPDATE ON holdbook.report_lines REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.sum_report_lines_update();

ALTER TABLE ONLY holdbook.captures
    ADD CONSTRAINT captures_authorization_id_fkey FOREIGN KEY (authorization_id) REFERENCES holdbook.authorizations(id);

ALTER TABLE ONLY holdbook.disputes
    ADD CONSTRAINT disputes_authorization_id_fkey FOREIGN KEY (authorization_id) REFERENCES holdbook.authorizations(id);

ALTER TABLE ONLY holdbook.journals
    ADD CONSTRAINT journals_reverses_fkey FOREIGN KEY (reverses) REFERENCES holdbook.journals(id);

ALTER TABLE ONLY holdbook.refunds
    ADD CONSTRAINT refunds_authorization_id_fkey FOREIGN KEY (authorization_id) REFERENCES holdbook.authorizations(id);

ALTER TABLE ONLY holdbook.snapshots
    ADD CONSTRAINT snapshots_account_id_fkey FOREIGN KEY (account_id) REFERENCES holdbook.accounts(id);

