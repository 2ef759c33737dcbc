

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

CREATE FUNCTION holdbook.begin_batch(ids text[], scopes text[], keys text[]) RETURNS TABLE(now timestamp with time zone, answers json, auth holdbook.authorizations)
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
  return query select clock_timestamp(), coalesce(json_agg(answer), '[]'), null::holdbook.authorizations
    from unnest(scopes, keys) as wanted (scope, key) cross join lateral (
      select scope, key, fingerprint, outcome from holdbook.answers where scope = wanted.scope and key = wanted.key limit 1
    ) as answer;
  return query select null::timestamptz, null::json, a from unnest(locked) as a;
end $$;

CREATE FUNCTION holdbook.calendar_start(unit text, moment timestamp with time zone, zone text) RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
  select case when date_trunc(unit, moment, zone) <= moment then date_trunc(unit, moment, zone)
    else date_trunc(unit, moment - interval '3 hours', zone) end
$$;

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

CREATE FUNCTION holdbook.note_touched() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into holdbook.touched select distinct account_id from added;
  return null;
end $$;

CREATE FUNCTION holdbook.partition_rollups(unit text, keep_from timestamp with time zone, width bigint) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO ''
    AS $_$
declare
  parent text := 'rollups_' || unit;
  first bigint := floor(extract(epoch from keep_from) / width);
  old text;
begin
  if to_regclass(format('holdbook.%I', parent)) is null then
    execute format('create table holdbook.%I partition of holdbook.rollups for values in (%L) partition by range (start)', parent, unit);
  end if;
  for slot in first .. floor(extract(epoch from now() + interval '6 hours') / width) loop
    continue when to_regclass(format('holdbook.%I', parent || '_' || slot)) is not null;
    execute format('create table holdbook.%I partition of holdbook.%I for values from (%L) to (%L)',
      parent || '_' || slot, parent, to_timestamp(slot * width), to_timestamp((slot + 1) * width));
  end loop;
  for old in
    select relname from pg_catalog.pg_inherits join pg_catalog.pg_class on oid = inhrelid
    where inhparent = format('holdbook.%I', parent)::regclass and substring(relname from '-?\d+$')::bigint < first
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
begin
  if exists (select from holdbook.unsequenced) then
    perform pg_advisory_xact_lock(hashtext('holdbook.feed'));
    with taken as (delete from holdbook.unsequenced returning *)
    insert into holdbook.feed
    select coalesce((select max(position) from holdbook.feed), 0) + row_number() over (order by arrival), event_id from taken;
  end if;
  return coalesce((select max(position) from holdbook.feed), 0);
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
    created_at timestamp with time zone NOT NULL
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
    CONSTRAINT api_keys_role_check CHECK ((role = ANY (ARRAY['checkout'::text, 'auditor'::text, 'operator'::text, 'admin'::text])))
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
    failing_since timestamp with time zone
);

CREATE TABLE holdbook.disputes (
    id uuid NOT NULL,
    authorization_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    amount_minor bigint NOT NULL,
    movements jsonb NOT NULL,
    processor_reference text NOT NULL,
    reason text,
    created_at timestamp with time zone NOT NULL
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
    CONSTRAINT exceptions_status_check CHECK ((status = ANY (ARRAY['open'::text, 'resolved'::text, 'dismissed'::text])))
);

CREATE TABLE holdbook.feed (
    "position" bigint NOT NULL,
    event_id uuid NOT NULL
);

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

CREATE TABLE holdbook.migrations (
    name text NOT NULL,
    checksum text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE holdbook.progress (
    account_id uuid NOT NULL,
    version bigint NOT NULL,
    checked bigint DEFAULT 0 NOT NULL,
    rolled bigint DEFAULT 0 NOT NULL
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
    completed_at timestamp with time zone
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
    CONSTRAINT report_lines_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'matched'::text, 'booked'::text, 'exception'::text])))
);

CREATE TABLE holdbook.risk_profiles (
    account text NOT NULL COLLATE pg_catalog."C",
    profile jsonb DEFAULT '{}'::jsonb NOT NULL
)
WITH (fillfactor='70');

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

CREATE TABLE holdbook.touched (
    account_id uuid NOT NULL
);

CREATE TABLE holdbook.unsequenced (
    arrival bigint NOT NULL,
    event_id uuid NOT NULL
);

ALTER TABLE holdbook.unsequenced ALTER COLUMN arrival ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME holdbook.unsequenced_arrival_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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

INSERT INTO holdbook.accounts (id, number, code, type, currency, memo, system, status, overdraft_limit_minor, balance_minor, version, last_hash, last_recorded_at, created_at) OVERRIDING SYSTEM VALUE VALUES
	('01a2a1a1-5ad6-73a4-8ad6-7ddfa2ea2a31', 1000000005, 'wallet:frozen', 'liability', 'USD', false, false, 'frozen', 500, 0, 0, NULL, NULL, '2026-12-23 06:40:36.050601+00'),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 1000000022, 'customer:open-in-part:USD', 'asset', 'USD', true, true, 'active', NULL, 7000, 2, '\x88a1b36eb1c0fc1d1ed6882ebf48937137c1afeb78c690076cbbeeda62fb6b3f', '2026-12-23 06:40:39.212185+00', '2026-12-23 06:40:39.173783+00'),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 1000000016, 'customer:voided:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\xc4b6af517fbf8d475f90cd397c6326cb5fd9d566d7c92fb0db4b8dd22e7fbc62', '2026-12-23 06:40:36.912963+00', '2026-12-23 06:40:36.870557+00'),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 1000000029, 'customer:adyen-1:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x27c6bb1511b9d551d80e90058196b32adf9c687b7575afb30f9b1b6686a38a82', '2026-12-23 06:40:40.093291+00', '2026-12-23 06:40:40.063314+00'),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 1000000004, 'till', 'liability', 'USD', false, false, 'active', 0, 100, 102, '\x4aad05f933d9e3883ab81a425ef07d4ffa15acb9b06d60b1c3b940a7017b2219', '2026-12-23 06:40:36.178533+00', '2026-12-23 06:40:36.042185+00'),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 1000000017, 'customer:guest:JPY', 'asset', 'JPY', true, true, 'active', NULL, 0, 2, '\x81fd614de6c5ca661061dcc50daa1725567a262a52b874bdccf497baaa579d85', '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:37.000419+00'),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 1000000018, 'holding:sandbox:JPY', 'liability', 'JPY', true, true, 'active', NULL, 0, 2, '\xd8e07de08184f3e28ba2c989b999ac79eb102b8141bdf325694051c411d94e65', '2026-12-23 06:40:38.41232+00', '2026-12-23 06:40:37.000419+00'),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 1000000008, 'customer:split:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 4, '\x6fb723385507987bb88b2bb0a3b98d38e09e46db5cc2a9d501661186e7d1bfdc', '2026-12-23 06:40:36.475646+00', '2026-12-23 06:40:36.272996+00'),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 1000000024, 'holding:stripe:USD', 'liability', 'USD', true, true, 'active', NULL, 20000, 6, '\x0dc39a9b1db1fed968a6004e888ea6585e4d54ff298ca4258942366fc4b0deca', '2026-12-23 06:41:17.364568+00', '2026-12-23 06:40:39.272551+00'),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 1000000015, 'customer:keyless:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\x72ceadba53c116692741cfed4ccde5e0be2559aa5dfb262ffe8903e54eb25bc0', '2026-12-23 06:40:36.787407+00', '2026-12-23 06:40:36.725656+00'),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 1000000019, 'customer:slow-refunds:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 3, '\xaf4099ce934940b79de819a736451aa36570cd783828859e1b8f7b4691ead92d', '2026-12-23 06:40:38.528737+00', '2026-12-23 06:40:38.486737+00'),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 1000000013, 'revenue:refunds:USD', 'revenue', 'USD', false, true, 'active', NULL, -3420, 5, '\x6b6c8b89ead4462b4a2fabeaaa2fde3860f3fa570bae86aed4091025f8f73113', '2026-12-23 06:40:39.375728+00', '2026-12-23 06:40:36.544987+00'),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 1000000002, 'seller:a', 'liability', 'USD', false, false, 'active', 0, 5399, 2, '\xc51a73cee48275963f0604cf8c8738f8a5ab5de4b291b4b874f9a79430cc6c7a', '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.020319+00'),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 1000000003, 'seller:b', 'liability', 'USD', false, false, 'active', 0, 2901, 3, '\x9bf3b267ec542fdc9c3d2ac88f87a7051920214846c773267c6004d6b9666f7d', '2026-12-23 06:40:36.548353+00', '2026-12-23 06:40:36.033582+00'),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 1000000007, 'bank:USD', 'asset', 'USD', false, true, 'active', NULL, 55300, 6, '\x3aaa406745f2570962d2177dabf1bcec20a34b404d85475191a0d889f9a5acfa', '2026-12-23 06:40:39.751712+00', '2026-12-23 06:40:36.100251+00'),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 1000000014, 'expense:chargebacks:USD', 'expense', 'USD', false, true, 'active', NULL, 3500, 4, '\x2ac3fac2b8ea89e829ff55ea28119ce77c0d8a0dbc056c0924e2e6ac509b6654', '2026-12-23 06:40:39.471364+00', '2026-12-23 06:40:36.606605+00'),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 1000000006, 'expense:losses', 'expense', 'EUR', false, false, 'active', NULL, -700, 1, '\x8e9fb372db6e6573776e39c8a67cf352495a812c0c4359928eca9bef1c99a81e', '2026-12-23 06:40:56.791375+00', '2026-12-23 06:40:36.06091+00'),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 1000000028, 'customer:open-stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xb5f5ebd9b843440de583075c8110292ca75553e5379e5290d9f0288a6bd5bc43', '2026-12-23 06:40:40.022971+00', '2026-12-23 06:40:40.021233+00'),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 1000000020, 'customer:unpaid:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 4, '\xe357b763d46f642662fe1697d0df0dbd820c84dcb5f5b79ef1c16d6404fea79a', '2026-12-23 06:40:38.874235+00', '2026-12-23 06:40:38.788831+00'),
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 1000000001, 'wallet:ann', 'liability', 'USD', false, false, 'active', 0, 46000, 6, '\x50971c97469b54cbe14b31963d38d9b8f6e6281b37e3bdeab01026ba401dbc1c', '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:35.994159+00'),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 1000000021, 'holding:wallet:USD', 'liability', 'USD', false, true, 'active', NULL, 4000, 5, '\xbef02af72c88387644902621081bc4b9354ab51b6bc75dd1b5b7f8ef3c033d86', '2026-12-23 06:40:39.121403+00', '2026-12-23 06:40:38.930378+00'),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 1000000027, 'customer:guest:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x7dce9a9920a841ca0bd70511a8f835b564a8bbcaa98fb43df96e4f6d710789e0', '2026-12-23 06:40:39.604834+00', '2026-12-23 06:40:39.603056+00'),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 1000000026, 'receivable:stripe:USD', 'asset', 'USD', false, true, 'active', NULL, 236358, 10, '\x93559e62443fe957df3fcab595f02891b6dfc2eb26147448fb9fd00912d86216', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:39.315603+00'),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 1000000023, 'customer:stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x710d97b4b5f2e321973fd276a67f96d7aece8a542a684a86ab766a8c17ebeec6', '2026-12-23 06:40:39.318606+00', '2026-12-23 06:40:39.272551+00'),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 1000000011, 'receivable:sandbox:USD', 'asset', 'USD', false, true, 'active', NULL, 39184, 13, '\xb2e6c9a4d24debc29bdef271f2f801738b732c1d057a7c1720d5577c84c21ec7', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:40:36.470562+00'),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 1000000025, 'expense:fees:stripe:USD', 'expense', 'USD', false, true, 'active', NULL, 10702, 6, '\x350afa7c3f71122ec52e20c48e6bd3596a57f5d08a270498f456630043c53c74', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:39.315603+00'),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 1000000009, 'holding:sandbox:USD', 'liability', 'USD', true, true, 'active', NULL, 57000, 25, '\xf73a438db07cf0c64cbdd27997e81840768a0199ce8642e5d1481612a5ad7258', '2026-12-23 06:41:17.478639+00', '2026-12-23 06:40:36.272996+00'),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 1000000010, 'expense:fees:sandbox:USD', 'expense', 'USD', false, true, 'active', NULL, 2915, 8, '\x3de353c5a9c4f418d4e941362ae31283681f9b8135ce7beebe0b8d8ce9a194f6', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:40:36.470562+00'),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 1000000012, 'revenue:sales:USD', 'revenue', 'USD', false, true, 'active', NULL, 170549, 10, '\x4e9179f84376f012b82d25cc2189589e0547c4e6d47661067620e1c291f23264', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:40:36.470562+00'),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 1000000037, 'bank:EUR', 'asset', 'EUR', false, true, 'active', NULL, 134654, 2, '\x4e249a9d68a0f1b9018f90f4186e2de31de81a53f016ff5b049a96b1541dafcf', '2026-12-23 06:40:49.137861+00', '2026-12-23 06:40:40.32791+00'),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 1000000032, 'revenue:sales:EUR', 'revenue', 'EUR', false, true, 'active', NULL, 148949, 7, '\x0b6de464c959fbf5504542c81a7127b6ca2ceae7ef922fedb9c39d8c9c76a26f', '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:40.09159+00'),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 1000000033, 'customer:adyen-2:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x8d273d01827b1079e691518709b4771340542efe4b798c10c50f1c2eaf5f5a2f', '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.126537+00'),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 1000000030, 'holding:adyen:EUR', 'liability', 'EUR', true, true, 'active', NULL, 0, 4, '\x0179b8ba4a261f93efcafe833c6280bb37c93816df4aee63e8c25dc34f06c26b', '2026-12-23 06:40:40.159263+00', '2026-12-23 06:40:40.063314+00'),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 1000000034, 'revenue:refunds:EUR', 'revenue', 'EUR', false, true, 'active', NULL, -820, 1, '\x88279dbd0ecbdf136a77e97fa1808d16fb8dac8603598d1ec88d12aa47522afa', '2026-12-23 06:40:40.192795+00', '2026-12-23 06:40:40.189032+00'),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 1000000031, 'receivable:adyen:EUR', 'asset', 'EUR', false, true, 'active', NULL, 0, 8, '\xa5b4dc65138a103744bf92427bc558918ab59b6075a3863e09e2c6f50f416ea0', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.09159+00'),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 1000000038, 'expense:fees:adyen:EUR', 'expense', 'EUR', false, true, 'active', NULL, 890, 4, '\x1c971138deb11176528a3b5f2b5c5c8d959e5327709780b53ea20ac3a4cce6ee', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00'),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 1000000035, 'customer:adyen-3:JPY', 'asset', 'JPY', true, true, 'active', NULL, 0, 2, '\x57869661edd299239a9413fed78e54916206f64e8bfa4edf7e64a7361efa2768', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.222699+00'),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 1000000036, 'holding:adyen:JPY', 'liability', 'JPY', true, true, 'active', NULL, 0, 2, '\xea95bbe5cb9c6465f3fff1a497bdfd993895b6393a1b2790294dad6bb9e72c8a', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.222699+00'),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 1000000040, 'fx:JPY', 'equity', 'JPY', false, true, 'active', NULL, -1500, 1, '\x60631a0fff915809af292e7deadfecb850847223d149529cb273494070a38fe6', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00'),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 1000000039, 'fx:EUR', 'equity', 'EUR', false, true, 'active', NULL, 915, 1, '\x35c61d37c71098874832432354d69953c2a5909d5c1ae1e2c51d85b8b1e63b15', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00'),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 1000000041, 'revenue:sales:JPY', 'revenue', 'JPY', false, true, 'active', NULL, 1500, 1, '\xce2eccbf815a7ea6e2ed9cc3f2c63bbc5bfa087ebd21619bd7612ec01dde8442', '2026-12-23 06:40:40.334944+00', '2026-12-23 06:40:40.32791+00'),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 1000000042, 'suspense:stripe:USD', 'asset', 'USD', false, true, 'active', NULL, -122430, 5, '\x28340f62adc2aec1447c1586a2d6bf442aca7b6ad6a5fe6c2589119edd3d4de5', '2026-12-23 06:40:40.454038+00', '2026-12-23 06:40:40.450367+00'),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 1000000043, 'customer:acquirer-1:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x0374b468e0ff3c86df1ab497e7314062af455d9a8bb8e9928f49e0c385726a88', '2026-12-23 06:40:41.501931+00', '2026-12-23 06:40:41.452978+00'),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 1000000047, 'customer:acquirer-2:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\xa10e4ceedf6423ef32ba089539e0359c8850cfb2d39adce5e1d5efc9192a6b9f', '2026-12-23 06:40:41.585964+00', '2026-12-23 06:40:41.541335+00'),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 1000000048, 'customer:acquirer-3:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x3d18069053903a7eb7fb5950742e800d76d9ed6fed6e0ea33d7c94a5ce2b0ef6', '2026-12-23 06:40:41.662187+00', '2026-12-23 06:40:41.624664+00'),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 1000000051, 'customer:acquirer-early:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x5a91ee778a5c1dd32e79b24be0eba7bc0854934ddba5f292d3ec7a39c1736ef1', '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:56.940933+00'),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 1000000044, 'holding:acquirer:EUR', 'liability', 'EUR', true, true, 'active', NULL, 0, 10, '\x2cb63ba4f214a49b8e4297d19bd1ccc4f4857616472c9bb7b456348bfe8920a5', '2026-12-23 06:40:56.984362+00', '2026-12-23 06:40:41.452978+00'),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 1000000049, 'customer:acquirer-unreported:EUR', 'asset', 'EUR', true, true, 'active', NULL, 0, 2, '\x65f4c43e267903e01a5d5f687c3f49cce2c0b97f32f41ab559806de4c12cc3b1', '2026-12-23 06:40:41.740625+00', '2026-12-23 06:40:41.699542+00'),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 1000000045, 'expense:fees:acquirer:EUR', 'expense', 'EUR', false, true, 'active', NULL, 1019, 18, '\x3b0ffa6cb8c77e46746e32dbfecb5646973957f96a10a568515cf73194e2e878', '2026-12-23 06:40:57.033525+00', '2026-12-23 06:40:41.499859+00'),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 1000000046, 'receivable:acquirer:EUR', 'asset', 'EUR', false, true, 'active', NULL, 16690, 23, '\x26bdd85140b15fb47571f178136808508e0c230ac3537a12282f5e21238a9744', '2026-12-23 06:40:57.045338+00', '2026-12-23 06:40:41.499859+00'),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 1000000050, 'suspense:acquirer:EUR', 'asset', 'EUR', false, true, 'active', NULL, -3509, 12, '\x1b2a72e71b2aaaa739569d016a74e05759f15a8a79ee9393ae68d55e065b75ae', '2026-12-23 06:40:57.045338+00', '2026-12-23 06:40:49.115757+00'),
	('01a2a1a1-d5ea-722c-b446-9bd1e870dc88', 1000000052, 'customer:intent-capture:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xb6a8f7b4d6a1ea07d96c2c45ea93fecd028caf459b212506b0a18b8cfb27ca61', '2026-12-23 06:41:07.563211+00', '2026-12-23 06:41:07.560657+00'),
	('01a2a1a1-d600-737a-9b7a-d026e7458f27', 1000000053, 'customer:intent-increment:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x232879c0da057b015a6f0d25f2998f029e255ed2411937071f1bd7feb5276e9c', '2026-12-23 06:41:07.585181+00', '2026-12-23 06:41:07.583064+00'),
	('01a2a1a1-d609-75ad-8fe2-4a6cd044fa39', 1000000055, 'customer:intent-void:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x39ce8fd30c4a33f5387304237297c31d3ac20ff9bbf398c9d9c4110837e86e0c', '2026-12-23 06:41:07.593747+00', '2026-12-23 06:41:07.590731+00'),
	('01a2a1a1-d609-75ad-8fe2-418516fd5eea', 1000000054, 'customer:intent-refund:USD', 'asset', 'USD', true, true, 'active', NULL, 0, 2, '\x4c8532b8a7eb48e5d6a531abde52942dd5b4d0ffd364a1b6e1962c53bc42fff1', '2026-12-23 06:41:14.266428+00', '2026-12-23 06:41:07.590731+00'),
	('01a2a1a1-fc33-75d8-8886-7dc3aa5c0126', 1000000056, 'customer:intent-stripe:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x636660da3ea58efd1ecf2e69fda69fc7c4886e1fd6f746ff38da6c71d7c5e234', '2026-12-23 06:41:17.364568+00', '2026-12-23 06:41:17.361923+00'),
	('01a2a1a1-fc74-75e4-929a-d58320860af4', 1000000057, 'customer:open:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\x6bc76af8a360e12242dc389a5489ef37a79c6edadbf507f3a3ce9269152aa9e5', '2026-12-23 06:41:17.428981+00', '2026-12-23 06:41:17.427151+00'),
	('01a2a1a1-fca6-7671-aa4f-d3ba9c42442b', 1000000058, 'customer:overdue:USD', 'asset', 'USD', true, true, 'active', NULL, 10000, 1, '\xfaf044b9665d36c7dfedb3b0de009a2eaea518304237d1c3e2a31e7cdee0653f', '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.476664+00');

INSERT INTO holdbook.alerts (id, kind, subject, message, authorization_id, account, created_at) VALUES
	('01a2a1a1-5d0c-72f4-9095-1ad60c555c59', 'dispute_opened', 'split case-1', 'Authorization split: 20.00 USD is disputed (case-1).', 'split', NULL, '2026-12-23 06:40:36.621149+00'),
	('01a2a1a1-5ddb-7365-acf9-7cdcb5ed0197', 'dispute_opened', 'keyless case-2', 'Authorization keyless: 5.00 USD is disputed (case-2).', 'keyless', NULL, '2026-12-23 06:40:36.828044+00'),
	('01a2a1a1-6553-708d-8d24-f4fb3f24c364', 'refund_failed', 'slow-refunds 01a2a1a1-64ec-738d-b185-416bc09af3ef', 'Authorization slow-refunds: a refund of 20.00 USD failed, so the customer has not been paid back.', 'slow-refunds', NULL, '2026-12-23 06:40:38.740118+00'),
	('01a2a1a1-65dd-7674-b92b-ea657d037367', 'capture_failed', 'unpaid 01a2a1a1-65a4-7629-bf2e-215a785e5206', 'Authorization unpaid: a capture of 100.00 USD failed to settle.', 'unpaid', NULL, '2026-12-23 06:40:38.878305+00'),
	('01a2a1a1-6835-7531-95fa-995d45a24f33', 'dispute_opened', 'stripe dp_56f44b28_a1a5', 'Authorization stripe: 30.00 USD is disputed (dp_56f44b28_a1a5).', 'stripe', NULL, '2026-12-23 06:40:39.478228+00'),
	('01a2a1a1-6c20-7329-8c68-e123a2e4fee9', 'open_exceptions', 'stripe 01a2a1a1-6c05-718f-ae0b-d03dff626999', 'stripe has 5 open exceptions. See /v1/exceptions?status=open.', NULL, NULL, '2026-12-23 06:40:40.481489+00'),
	('01a2a1a1-8e2f-72d8-8e4b-0a6f16a414be', 'open_exceptions', 'acquirer 01a2a1a1-8e27-7597-96ea-144eecb4b488', 'acquirer has 8 open exceptions. See /v1/exceptions?status=open.', NULL, NULL, '2026-12-23 06:40:49.200696+00'),
	('01a2a1a1-b26e-730b-9a46-0d555c971c60', 'critical_anomaly', '01a2a1a1-b237-7705-a3f2-ab1668627902', 'customer:mallory:USD: 4 payments in a minute, where more than 3 is critical.', 'burst-4', 'customer:mallory:USD', '2026-12-23 06:40:58.479338+00');

INSERT INTO holdbook.anomalies (id, account, kind, severity, score, combined_score, evidence, count, authorization_id, journal_id, status, resolution, created_at, last_seen_at) VALUES
	('01a2a1a1-5cba-75cb-864d-d3ca6cc88a82', 'customer:split:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.1 seconds.', 1, 'split', NULL, 'open', NULL, '2026-12-23 06:40:36.530405+00', '2026-12-23 06:40:36.530405+00'),
	('01a2a1a1-5e2a-7734-8285-2487a49e91f0', 'customer:voided:USD', 'rapid_changes', 'low', 39, 8, 'A hold was voided after 0.0 seconds.', 1, 'voided', NULL, 'open', NULL, '2026-12-23 06:40:36.905449+00', '2026-12-23 06:40:36.905449+00'),
	('01a2a1a1-64ad-77af-a8a7-c4a186c10f75', 'customer:slow-refunds:USD', 'rapid_changes', 'medium', 69, 28, 'A capture was refunded after 0.1 seconds, which makes 2 such changes in an hour.', 2, 'slow-refunds', NULL, 'open', NULL, '2026-12-23 06:40:38.570386+00', '2026-12-23 06:40:38.633558+00'),
	('01a2a1a1-6677-770d-b50c-d7b9a72651c5', 'wallet:ann', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'wallet', NULL, 'open', NULL, '2026-12-23 06:40:39.025145+00', '2026-12-23 06:40:39.025145+00'),
	('01a2a1a1-b237-7705-a3f2-ab1668627902', 'customer:mallory:USD', 'velocity', 'critical', 93, 93, '4 payments in a minute, where more than 3 is critical.', 2, 'burst-4', NULL, 'open', NULL, '2026-12-23 06:40:58.421878+00', '2026-12-23 06:40:58.472487+00'),
	('01a2a1a1-6b00-76db-b6ff-2dea39b0aa6e', 'customer:adyen-2:EUR', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'adyen-2', NULL, 'resolved', '{"at": "2026-12-23T06:40:58.537878Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "5ad31902-dcf9-4617-96ee-8afbf075aaa9", "userAgent": "node", "workflowId": null}}', '2026-12-23 06:40:40.189651+00', '2026-12-23 06:40:40.189651+00'),
	('01a2a1a1-67bc-76ed-932f-fc0b42a21829', 'customer:stripe:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 0.0 seconds.', 1, 'stripe', NULL, 'false_positive', '{"at": "2026-12-23T06:40:58.546399Z", "note": "Looked at", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "1dcab053-48d0-450c-be51-65e049749e49", "userAgent": "node", "workflowId": null}}', '2026-12-23 06:40:39.354273+00', '2026-12-23 06:40:39.354273+00'),
	('01a2a1a1-fd3d-7031-baf2-cb3e363c6aa3', 'customer:intent-void:USD', 'rapid_changes', 'low', 38, 8, 'A hold was voided after 13.5 seconds.', 1, 'intent-void', NULL, 'open', NULL, '2026-12-23 06:41:17.628412+00', '2026-12-23 06:41:17.628412+00'),
	('01a2a1a1-fd49-7711-b203-9103b7032a6f', 'customer:intent-refund:USD', 'rapid_changes', 'low', 39, 8, 'A capture was refunded after 3.4 seconds.', 1, 'intent-refund', NULL, 'open', NULL, '2026-12-23 06:41:17.637613+00', '2026-12-23 06:41:17.637613+00');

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
	('authorization:overdue', 'authorize', '6QMieWqbVLfZwPJmoIyYopneAA-_uMgN', '{"ok": true, "delivery": "6v2w7-kGXTVpKHnvARskZzNVHZVv7VrV"}', '2026-12-23 06:41:17.476664+00');

INSERT INTO holdbook.api_keys (id, name, role, hash, created_at, revoked_at) VALUES
	('01a2a1a1-46c8-766e-be54-47c2e318f12f', 'old shop', 'checkout', '\x89d36e696d7cdfe1ab7086a90eba9f7573fd7a412ca2397ce1e2457520af4c7f', '2026-12-23 06:40:30.921241+00', '2026-12-23 06:40:31.572538+00'),
	('01a2a1a1-4fd1-748a-b725-1c0bbafe5885', 'fixture', 'admin', '\xb27a4d1b4d231011c9f36b0875ec4bf33a4c3e9f3aa8b6f778a6d924dc3dc0ce', '2026-12-23 06:40:33.234177+00', NULL);

INSERT INTO holdbook.authorizations (id, status, ended_by, currency, requested_minor, authorized_minor, held_minor, captured_minor, released_minor, refunded_minor, disputed_minor, fees_minor, customer, payer, processor, processor_kind, payment_method, processor_reference, decline_reason, reference, description, metadata, context, intent, event_count, expires_at, created_at) VALUES
	('voided', 'voided', 'void', 'USD', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'voided', 'customer:voided:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_73dca3f1f4c2663e9812', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:36.865427+00', '2026-12-23 06:40:36.865427+00'),
	('declined', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'declined', 'customer:declined:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:36.947738+00', '2026-12-23 06:40:36.947738+00'),
	('expired', 'expired', 'expiry', 'JPY', 1500, 1500, 0, 0, 1500, 0, 0, 0, NULL, 'customer:guest:JPY', 'sandbox', 'sandbox', 'card_ok', 'sb_719a1aeb62b6d03ffdc4', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-23 06:40:37.996782+00', '2026-12-23 06:40:36.996782+00'),
	('wallet', 'captured', 'capture', 'USD', 4000, 4500, 0, 2500, 2000, 2500, 0, 0, NULL, 'wallet:ann', 'wallet', 'wallet', NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, 5, '2026-12-30 06:40:38.930987+00', '2026-12-23 06:40:38.930987+00'),
	('stripe', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 820, 3000, 1800, 'stripe', 'customer:stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_fb373b38_f5b2', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-27 06:40:39+00', '2026-12-23 06:40:39.245465+00'),
	('stripe:pi_a1', 'captured', 'capture', 'USD', 123450, 123450, 0, 123450, 0, 0, 0, 3704, NULL, 'customer:guest:USD', 'stripe', 'stripe', NULL, 'pi_a1', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:39.603556+00', '2026-12-23 06:40:39.603556+00'),
	('open-wallet', 'held', NULL, 'USD', 4000, 4000, 4000, 0, 0, 0, 0, 0, NULL, 'wallet:ann', 'wallet', 'wallet', NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:40:39.119778+00'),
	('adyen-1', 'captured', 'capture', 'EUR', 123450, 123450, 0, 123450, 0, 0, 0, 820, 'adyen-1', 'customer:adyen-1:EUR', 'adyen', 'external', NULL, 'PSP00000000000A1', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:40.06395+00', '2026-12-23 06:40:40.06395+00'),
	('open-stripe', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'open-stripe', 'customer:open-stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_ce280fad_e5b4', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:40:40.010285+00'),
	('adyen-3', 'captured', 'capture', 'JPY', 1500, 1500, 0, 1500, 0, 0, 0, 0, 'adyen-3', 'customer:adyen-3:JPY', 'adyen', 'external', NULL, 'PSP00000000000A3', NULL, NULL, NULL, '{}', '{}', NULL, 3, '2026-12-30 06:40:40.223363+00', '2026-12-23 06:40:40.223363+00'),
	('adyen-2', 'captured', 'capture', 'EUR', 1999, 1999, 0, 1999, 0, 820, 0, 20, 'adyen-2', 'customer:adyen-2:EUR', 'adyen', 'external', NULL, 'PSP00000000000A2', NULL, NULL, NULL, '{}', '{}', NULL, 6, '2026-12-30 06:40:40.12717+00', '2026-12-23 06:40:40.12717+00'),
	('open-in-part', 'held', NULL, 'USD', 10000, 10000, 7000, 3000, 0, 0, 0, 117, 'open-in-part', 'customer:open-in-part:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_4831a7750610110b835f', NULL, NULL, NULL, '{}', '{}', NULL, 3, '2099-01-01 00:00:00+00', '2026-12-23 06:40:39.166717+00'),
	('keyless', 'captured', 'capture', 'USD', 10000, 10100, 0, 10100, 0, 0, 500, 323, 'keyless', 'customer:keyless:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_16ca1a39883747535179', NULL, NULL, NULL, '{}', '{}', NULL, 5, '2026-12-30 06:40:36.721776+00', '2026-12-23 06:40:36.721776+00'),
	('unpaid', 'voided', 'void', 'USD', 10000, 10000, 0, 0, 10000, 0, 0, 0, 'unpaid', 'customer:unpaid:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_4207050f5991ff8e3899', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:38.782633+00', '2026-12-23 06:40:38.782633+00'),
	('slow-refunds', 'captured', 'capture', 'USD', 10000, 10500, 0, 10500, 0, 0, 0, 335, 'slow-refunds', 'customer:slow-refunds:USD', 'sandbox', 'sandbox', 'card_refund_pending', 'sb_4dcd7d69907a84f5e6ea', NULL, NULL, NULL, '{}', '{}', NULL, 9, '2026-12-30 06:40:38.482858+00', '2026-12-23 06:40:38.482858+00'),
	('split', 'captured', 'capture', 'USD', 10000, 12000, 0, 10000, 2000, 1001, 0, 1820, 'split', 'customer:split:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_0a8326c119b33ef21495', NULL, 'order-1', 'Two chairs 椅子', '{"cart": "9f2"}', '{"ip": "203.0.113.9", "country": "DE", "userAgent": "a browser"}', NULL, 9, '2026-12-25 06:40:36.258759+00', '2026-12-23 06:40:36.258759+00'),
	('acquirer-unreported', 'captured', 'capture', 'EUR', 6000, 6000, 0, 6000, 0, 0, 0, 109, 'acquirer-unreported', 'customer:acquirer-unreported:EUR', 'acquirer', 'external', NULL, 'acq-unreported', NULL, NULL, NULL, '{}', '{}', NULL, 2, '2026-12-30 06:40:41.702497+00', '2026-12-23 06:40:41.702497+00'),
	('acquirer-1', 'captured', 'capture', 'EUR', 8000, 8000, 0, 8000, 0, 0, 0, 150, 'acquirer-1', 'customer:acquirer-1:EUR', 'acquirer', 'external', NULL, 'acq-1', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.458721+00', '2026-12-23 06:40:41.458721+00'),
	('acquirer-2', 'captured', 'capture', 'EUR', 5000, 5000, 0, 5000, 0, 0, 0, 90, 'acquirer-2', 'customer:acquirer-2:EUR', 'acquirer', 'external', NULL, 'acq-2', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.542194+00', '2026-12-23 06:40:41.542194+00'),
	('acquirer-3', 'captured', 'capture', 'EUR', 3300, 3300, 0, 3300, 0, 0, 0, 60, 'acquirer-3', 'customer:acquirer-3:EUR', 'acquirer', 'external', NULL, 'acq-3', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:41.625437+00', '2026-12-23 06:40:41.625437+00'),
	('acquirer-early', 'captured', 'capture', 'EUR', 1200, 1200, 0, 1200, 0, 0, 0, 20, 'acquirer-early', 'customer:acquirer-early:EUR', 'acquirer', 'external', NULL, 'acq-early', NULL, NULL, NULL, '{}', '{}', NULL, 4, '2026-12-30 06:40:56.941854+00', '2026-12-23 06:40:56.941854+00'),
	('burst-1', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.313041+00', '2026-12-23 06:40:58.313041+00'),
	('burst-2', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.37622+00', '2026-12-23 06:40:58.37622+00'),
	('burst-3', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.421878+00', '2026-12-23 06:40:58.421878+00'),
	('burst-4', 'declined', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'mallory', 'customer:mallory:USD', 'sandbox', 'sandbox', 'card_declined', NULL, 'card_declined', NULL, NULL, '{}', '{}', NULL, 1, '2026-12-30 06:40:58.472487+00', '2026-12-23 06:40:58.472487+00'),
	('open', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'open', 'customer:open:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_5ae2bfceae48fbe7dc77', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.422423+00'),
	('overdue', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'overdue', 'customer:overdue:USD', 'sandbox', 'sandbox', 'card_ok', 'sb_42da0e7ff3923ba31b22', NULL, NULL, NULL, '{}', '{}', NULL, 1, '2026-12-23 06:41:21.344592+00', '2026-12-23 06:41:17.471418+00'),
	('intent-refund', 'captured', 'capture', 'USD', 10000, 10000, 0, 10000, 0, 0, 0, 320, 'intent-refund', 'customer:intent-refund:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_44aa13866e9e5e20fef2', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd4a-714e-a9f2-ae08352fd4a5", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d9dbcd4b-2d59-41b9-8c76-36ee725b372c", "userAgent": "node", "workflowId": "refund:intent-refund:56f9c44a-9c21-4282-a7ea-a1be7c2c7fa6"}, "action": {"type": "refund", "reason": null, "refundId": "01a2a1a1-fd49-7711-b203-96b4fdca7fca", "amountMinor": "1500", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "refund", "delivery": "vd-_D9GB-AJBPB0vEh4M9rc6zIPrwKAv", "fingerprint": "jaj1fsAfHpP0lFQmyOh-Ad7pJRV8tE04"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 2, '2026-12-30 06:41:04.080786+00', '2026-12-23 06:41:04.080786+00'),
	('intent-capture', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-capture', 'customer:intent-capture:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_ffc7cd3c6e5486bd92cb', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd23-77ef-9530-0c67f3f326a8", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "4907ed8d-2b58-4e73-8c58-b7471608f60c", "userAgent": "node", "workflowId": "authorization:intent-capture"}, "action": {"type": "capture", "final": true, "shares": [{"account": "seller:a", "amountMinor": "7000"}], "amountMinor": "7000", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "capture", "delivery": "pqrcPE4lwZN0X3J15aRvnyDMH-4GLIyj", "fingerprint": "W8hogICSBZRIibbpwvmJu4L0TgD_Odr_"}, "createdAt": "2026-12-23T06:41:17.602183Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.047191+00'),
	('intent-void', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-void', 'customer:intent-void:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_05f2b0c9d1f66ea3246d', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd3e-7664-a789-bdf13ba84f1e", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "4d6f8afb-8fd0-483b-a4d8-14f9adf2ccd3", "userAgent": "node", "workflowId": "authorization:intent-void"}, "action": {"type": "release", "reason": "Too slow", "endedBy": "void"}, "ticket": {"key": "key:cut short", "type": "void", "delivery": "foPEXpLHP-RZ4iJn5GR62Z6C8JtOiXAA", "fingerprint": "yYxhx2h10MI74iZAxKghT_y2hbBlXjrA"}, "createdAt": "2026-12-23T06:41:17.628412Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.080786+00'),
	('intent-increment', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-increment', 'customer:intent-increment:USD', 'sandbox', 'sandbox', 'card_slow', 'sb_762820dd1a427c4a376f', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd48-77ed-bd2c-6f22752a3126", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d41e521e-d601-4b74-b9fd-ba346f1c64c6", "userAgent": "node", "workflowId": "authorization:intent-increment"}, "action": {"type": "increment", "totalMinor": "15000"}, "ticket": {"key": "key:cut short", "type": "increment", "delivery": "1B9J5KLx38xaYbuUmWiIgLoZTNTIYPGq", "fingerprint": "en1CaOugeGLm0skclsgPBsyMe6g10iT1"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:04.076315+00'),
	('intent-stripe', 'held', NULL, 'USD', 10000, 10000, 10000, 0, 0, 0, 0, 0, 'intent-stripe', 'customer:intent-stripe:USD', 'stripe', 'stripe', 'pm_card_visa', 'pi_03820980_344e', NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd49-7711-b203-8682bb70ebe3", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "7bb5a138-8aea-49c7-b9f1-263a49c108e4", "userAgent": "node", "workflowId": "authorization:intent-stripe"}, "action": {"type": "capture", "final": true, "shares": [{"account": "revenue:sales:USD", "amountMinor": "4500"}], "amountMinor": "4500", "processorReference": null}, "ticket": {"key": "key:cut short", "type": "capture", "delivery": "n3KhRxLNSKoa_fKy5SLpk_Z9unvRjO3p", "fingerprint": "TNuubX7b40G_CsVB6cZqXqy695icZ0u0"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 1, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.329916+00'),
	('intent-hold', 'pending', NULL, 'USD', 10000, 0, 0, 0, 0, 0, 0, 0, 'intent-hold', 'customer:intent-hold:USD', 'sandbox', 'sandbox', 'card_slow', NULL, NULL, NULL, NULL, '{}', '{}', '{"id": "01a2a1a1-fd49-7711-b203-8d5e7d812352", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "a3412052-0647-4c66-adde-e321536af196", "userAgent": "node", "workflowId": "authorization:intent-hold"}, "action": {"type": "hold", "amountMinor": "10000"}, "ticket": {"key": "authorize", "type": "authorize", "delivery": "ivnBZcFRi74yO-OatDPJoBFMgX7ttCrp", "fingerprint": "n0goxQEwzKNwV26_m2piF8Ta9jxC1giE"}, "createdAt": "2026-12-23T06:41:17.637613Z"}', 0, '2099-01-01 00:00:00+00', '2026-12-23 06:41:17.637613+00');

INSERT INTO holdbook.captures (id, authorization_id, status, amount_minor, final, shares, settlement, processor_reference, reason, journal_id, created_at, settled_by, reversal_settled_by) VALUES
	('01a2a1a1-6650-75cd-970a-8e2d86f1aee2', 'wallet', 'succeeded', 2500, true, '[{"account": "revenue:sales:USD", "amountMinor": "2500"}]', NULL, NULL, NULL, '01a2a1a1-6650-75cd-970a-920514df6c18', '2026-12-23 06:40:38.99056+00', NULL, NULL),
	('01a2a1a1-6795-778e-b7e9-e6499ab745ad', 'stripe', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "300", "grossMinor": "10000", "transactionId": "txn_acef3f07_3c2b"}', 'ch_0ce561fb_5b5b', NULL, '01a2a1a1-6795-778e-b7e9-e86b0fbfe659', '2026-12-23 06:40:39.317042+00', NULL, NULL),
	('01a2a1a1-68b4-7538-a337-3aa007f8a315', 'stripe:pi_a1', 'succeeded', 123450, true, '[{"account": "revenue:sales:USD", "amountMinor": "123450"}]', '{"currency": "USD", "feeMinor": "3704", "grossMinor": "123450", "transactionId": "txn_99b02df0_8631"}', 'ch_77150b4e_c006', NULL, '01a2a1a1-68b4-7538-a337-3c6828350d1d', '2026-12-23 06:40:39.603556+00', NULL, NULL),
	('01a2a1a1-6a9c-72f5-8169-4ae30bb696fc', 'adyen-1', 'succeeded', 123450, true, '[{"account": "revenue:sales:EUR", "amountMinor": "123450"}]', '{"currency": "EUR", "feeMinor": "820", "grossMinor": "123450", "transactionId": null}', 'MOD00000000000A1', NULL, '01a2a1a1-6a9c-72f5-8169-4c9e10169596', '2026-12-23 06:40:40.092204+00', '01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1', NULL),
	('01a2a1a1-6ade-770c-ab3c-a2c85058a72e', 'adyen-2', 'succeeded', 1999, true, '[{"account": "revenue:sales:EUR", "amountMinor": "1999"}]', '{"currency": "EUR", "feeMinor": "20", "grossMinor": "1999", "transactionId": null}', NULL, NULL, '01a2a1a1-6ade-770c-ab3c-a50334874498', '2026-12-23 06:40:40.158139+00', '01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8', NULL),
	('01a2a1a1-6b8d-77fa-930e-1cb5b2855948', 'adyen-3', 'succeeded', 1500, true, '[{"account": "revenue:sales:JPY", "amountMinor": "1500"}]', '{"currency": "EUR", "feeMinor": "10", "grossMinor": "915", "transactionId": null}', 'MOD00000000000A3', 'The processor''s report had it before Holdbook did.', '01a2a1a1-6b8d-77fa-930e-20784705d16b', '2026-12-23 06:40:40.328842+00', '01a2a1a1-6b5c-755c-bb4e-836436e87638', NULL),
	('01a2a1a1-5c7a-74d2-ae69-55c38512747a', 'split', 'succeeded', 10000, true, '[{"account": "seller:a", "amountMinor": "6000"}, {"account": "seller:b", "amountMinor": "3001"}, {"account": "revenue:sales:USD", "amountMinor": "999"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_8d3c25e1d90c8f44a713"}', 'sb_8d3c25e1d90c8f44a713', NULL, '01a2a1a1-5c7a-74d2-ae69-59844f6d39db', '2026-12-23 06:40:36.471008+00', '01a2a1a1-6f18-72d3-9aad-881c03420d41', NULL),
	('01a2a1a1-5db2-708f-86f6-748b64c7139f', 'keyless', 'succeeded', 10100, true, '[{"account": "revenue:sales:USD", "amountMinor": "10100"}]', '{"currency": "USD", "feeMinor": "323", "grossMinor": "10100", "transactionId": "sb_1f55e962f1fbd434a9f6"}', 'sb_1f55e962f1fbd434a9f6', NULL, '01a2a1a1-5db2-708f-86f6-7a34176be624', '2026-12-23 06:40:36.785041+00', '01a2a1a1-6f18-72d3-9aad-983120910276', NULL),
	('01a2a1a1-6480-77e5-affd-581a4daa9114', 'slow-refunds', 'succeeded', 10500, true, '[{"account": "revenue:sales:USD", "amountMinor": "10500"}]', '{"currency": "USD", "feeMinor": "335", "grossMinor": "10500", "transactionId": "sb_a54f9700c8313b5defe2"}', 'sb_a54f9700c8313b5defe2', NULL, '01a2a1a1-6480-77e5-affd-5cc75f53db29', '2026-12-23 06:40:38.527326+00', '01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4', NULL),
	('01a2a1a1-672b-7096-b91e-3f3c8de8253d', 'open-in-part', 'succeeded', 3000, false, '[{"account": "revenue:sales:USD", "amountMinor": "3000"}]', '{"currency": "USD", "feeMinor": "117", "grossMinor": "3000", "transactionId": "sb_7f45dc8f6053244b900f"}', 'sb_7f45dc8f6053244b900f', NULL, '01a2a1a1-672b-7096-b91e-41d170de2da5', '2026-12-23 06:40:39.210884+00', '01a2a1a1-6f18-72d3-9aad-b65af4e365e5', NULL),
	('01a2a1a1-65a4-7629-bf2e-215a785e5206', 'unpaid', 'failed', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_fa11e2f9a04840bbc3b4"}', 'sb_fa11e2f9a04840bbc3b4', 'Rejected', '01a2a1a1-65a4-7629-bf2e-25a3c17fd3db', '2026-12-23 06:40:38.819507+00', '01a2a1a1-6f18-72d3-9aad-ae8ba53325ec', '01a2a1a1-6f18-72d3-9aad-b30582353f41'),
	('01a2a1a1-710b-704f-86b7-065c24dec339', 'acquirer-unreported', 'succeeded', 6000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "6000"}]', '{"currency": "EUR", "feeMinor": "109", "grossMinor": "6000", "transactionId": null}', NULL, NULL, '01a2a1a1-710c-771a-add8-c58be7836ffc', '2026-12-23 06:40:41.73938+00', NULL, NULL),
	('01a2a1a1-701d-7329-a1e4-8f814b5f274c', 'acquirer-1', 'succeeded', 8000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "8000"}]', '{"currency": "EUR", "feeMinor": "150", "grossMinor": "8000", "transactionId": null}', NULL, NULL, '01a2a1a1-701d-7329-a1e4-92c4eac3685e', '2026-12-23 06:40:41.50061+00', '01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6', NULL),
	('01a2a1a1-7071-75dc-8885-505873818ba1', 'acquirer-2', 'succeeded', 5000, true, '[{"account": "revenue:sales:EUR", "amountMinor": "5000"}]', '{"currency": "EUR", "feeMinor": "90", "grossMinor": "5000", "transactionId": null}', NULL, NULL, '01a2a1a1-7071-75dc-8885-55da4bbf3c6a', '2026-12-23 06:40:41.584481+00', '01a2a1a1-8d90-75da-a1fa-a13327474245', NULL),
	('01a2a1a1-70bd-7166-a5df-e02e27c05f5e', 'acquirer-3', 'succeeded', 3300, true, '[{"account": "revenue:sales:EUR", "amountMinor": "3300"}]', '{"currency": "EUR", "feeMinor": "60", "grossMinor": "3300", "transactionId": null}', NULL, NULL, '01a2a1a1-70bd-7166-a5df-e66a19d9070b', '2026-12-23 06:40:41.661028+00', '01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', NULL),
	('01a2a1a1-ac97-7197-8b89-ad4d242bfe4e', 'acquirer-early', 'succeeded', 1200, true, '[{"account": "revenue:sales:EUR", "amountMinor": "1200"}]', '{"currency": "EUR", "feeMinor": "20", "grossMinor": "1200", "transactionId": null}', NULL, NULL, '01a2a1a1-ac97-7197-8b89-b3943b6bf576', '2026-12-23 06:40:56.98145+00', '01a2a1a1-8d90-75da-a1fa-a6900cc2255f', NULL),
	('01a2a1a1-f019-720d-bddb-4cc1175cd40b', 'intent-refund', 'succeeded', 10000, true, '[{"account": "revenue:sales:USD", "amountMinor": "10000"}]', '{"currency": "USD", "feeMinor": "320", "grossMinor": "10000", "transactionId": "sb_73ac9d92813e22ede401"}', 'sb_73ac9d92813e22ede401', NULL, '01a2a1a1-f019-720d-bddb-526827144d5d', '2026-12-23 06:41:14.264616+00', NULL, NULL);

INSERT INTO holdbook.closed_days (date, time_zone, as_of, known_at, digest) VALUES
	('2026-12-21', 'Europe/Berlin', '2026-12-21 22:59:59.999999+00', '2026-12-23 06:40:59.383619+00', '2026-12-23T06:40:59.383619Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc'),
	('2026-12-22', 'Europe/Berlin', '2026-12-22 22:59:59.999999+00', '2026-12-23 06:41:00.266369+00', '2026-12-23T06:41:00.266369Z/af844af038799aadcd482163920ac164f3b688902bc3d0da765d5c4e34e35bcc');

INSERT INTO holdbook.destinations (name, "position", failing_since) VALUES
	('standard-fe86a821', 123, '2026-12-23 06:41:07.687471+00');

INSERT INTO holdbook.disputes (id, authorization_id, status, amount_minor, movements, processor_reference, reason, created_at) VALUES
	('01a2a1a1-682e-77b0-a963-e48a8aca76aa', 'stripe', 'needs_response', 3000, '[{"id": "txn_cb514243_6079", "currency": "USD", "feeMinor": "1500", "amountMinor": "-3000", "feeCurrency": "USD"}]', 'dp_56f44b28_a1a5', 'fraudulent', '2026-12-23 06:40:39.46694+00'),
	('01a2a1a1-5dd8-74dd-9c4f-dad380ebe709', 'keyless', 'lost', 500, '[{"id": "case-2#1", "currency": "USD", "feeMinor": "0", "settledBy": "01a2a1a1-6f18-72d3-9aad-9f769211a44f", "amountMinor": "-500", "feeCurrency": "USD"}]', 'case-2', NULL, '2026-12-23 06:40:36.822271+00'),
	('01a2a1a1-5d07-730c-9652-1c2fd0689537', 'split', 'won', 2000, '[{"id": "case-1#1", "currency": "USD", "feeMinor": "1500", "settledBy": "01a2a1a1-6f18-72d3-9aad-90b5719bf45d", "amountMinor": "-2000", "feeCurrency": "USD"}, {"id": "case-1#2", "currency": "USD", "feeMinor": "0", "settledBy": "01a2a1a1-6f18-72d3-9aad-97e452754e2f", "amountMinor": "2000", "feeCurrency": "USD"}]', 'case-1', 'fraud', '2026-12-23 06:40:36.607028+00');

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
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 25, '01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8', -10000, 57000, '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.478639+00', 1, '\xf73a438db07cf0c64cbdd27997e81840768a0199ce8642e5d1481612a5ad7258');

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
	('01a2a1a1-fd4d-70e1-a182-697ef3020a9c', 'anomaly.detected', NULL, NULL, '{"id": "01a2a1a1-fd49-7711-b203-9103b7032a6f", "kind": "rapid_changes", "count": 1, "score": 39, "status": "open", "account": "customer:intent-refund:USD", "flagged": false, "evidence": "A capture was refunded after 3.4 seconds.", "severity": "low", "createdAt": "2026-12-23T06:41:17.637613Z", "journalId": null, "lastSeenAt": "2026-12-23T06:41:17.637613Z", "resolution": null, "combinedScore": 8, "authorizationId": "intent-refund"}', '2026-12-23 06:41:17.637613+00', NULL, NULL, NULL, NULL, NULL);

INSERT INTO holdbook.exceptions (id, processor, kind, status, message, subject, line_id, reconciliation_id, authorization_id, legs, journal_id, resolution, created_at) VALUES
	('01a2a1a1-6c05-718f-ae0b-b017541cc4d1', 'stripe', 'missing_in_ledger', 'open', 'charge of 1234.50 USD (pi_a1): authorization stripe:pi_a1 has no such capture.', NULL, '01a2a1a1-6bdc-76de-8dd5-9c0d1ad17293', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 'stripe:pi_a1', '[{"account": "receivable:stripe:USD", "amountMinor": "119840"}, {"account": "suspense:stripe:USD", "amountMinor": "-123450"}, {"account": "expense:fees:stripe:USD", "amountMinor": "3610"}]', '01a2a1a1-6c05-718f-ae0b-b7c3131b74cb', NULL, '2026-12-23 06:40:40.450958+00'),
	('01a2a1a1-6c05-718f-ae0b-bb44b6c082f5', 'stripe', 'missing_in_ledger', 'open', 'charge of 19.99 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a05f7c3b4fe5', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "1911"}, {"account": "suspense:stripe:USD", "amountMinor": "-1999"}, {"account": "expense:fees:stripe:USD", "amountMinor": "88"}]', '01a2a1a1-6c05-718f-ae0b-bfe9431e0bc3', NULL, '2026-12-23 06:40:40.450958+00'),
	('01a2a1a1-6c05-718f-ae0b-c2b9361e5bf7', 'stripe', 'missing_in_ledger', 'open', 'refund of -8.20 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a74a5bcd1800', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-820"}, {"account": "suspense:stripe:USD", "amountMinor": "820"}]', '01a2a1a1-6c05-718f-ae0b-c7bb12934ee4', NULL, '2026-12-23 06:40:40.450958+00'),
	('01a2a1a1-6c05-718f-ae0b-c8f6f16bd0ec', 'stripe', 'missing_in_ledger', 'open', 'dispute of -19.99 USD (pi_a2): the books have no payment with this reference.', NULL, '01a2a1a1-6bdc-76de-8dd5-a9c64a32c837', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-3499"}, {"account": "suspense:stripe:USD", "amountMinor": "1999"}, {"account": "expense:fees:stripe:USD", "amountMinor": "1500"}]', '01a2a1a1-6c05-718f-ae0b-cf7b81bf4126', NULL, '2026-12-23 06:40:40.450958+00'),
	('01a2a1a1-6c05-718f-ae0b-d03dff626999', 'stripe', 'missing_in_ledger', 'open', 'climate_order_purchase of -2.00 USD (Something new): Holdbook does not know this type of line.', NULL, '01a2a1a1-6bdd-713d-b082-c8118481d2fe', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', NULL, '[{"account": "receivable:stripe:USD", "amountMinor": "-200"}, {"account": "suspense:stripe:USD", "amountMinor": "200"}]', '01a2a1a1-6c05-718f-ae0b-d46ee52ef31f', NULL, '2026-12-23 06:40:40.450958+00'),
	('01a2a1a1-8dee-736c-8752-7334be94ff6d', 'acquirer', 'amount_mismatch', 'open', 'SALE of 45.00 EUR (acq-2): the books have 50.00 EUR.', NULL, '01a2a1a1-8d90-75da-a1fa-a13327474245', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-2', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-500"}, {"account": "suspense:acquirer:EUR", "amountMinor": "500"}]', '01a2a1a1-8dee-736c-8752-77a44526cee8', NULL, '2026-12-23 06:40:49.120615+00'),
	('01a2a1a1-8dee-736c-8752-9216e5578b3b', 'acquirer', 'missing_in_ledger', 'open', 'SALE of 19.00 EUR (acq-awaited): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-b035af582cf8', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "1870"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-1900"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "30"}]', '01a2a1a1-8dee-736c-8752-9526a534090e', NULL, '2026-12-23 06:40:49.120615+00'),
	('01a2a1a1-8e27-7597-96ea-144eecb4b488', 'acquirer', 'missing_at_processor', 'open', 'The capture of 60.00 EUR on acquirer-unreported (acq-unreported) is in no report after 1s.', '01a2a1a1-710b-704f-86b7-065c24dec339', NULL, '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-unreported', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-5891"}, {"account": "suspense:acquirer:EUR", "amountMinor": "5891"}]', '01a2a1a1-8e27-7597-96ea-1b5d673e9f88', NULL, '2026-12-23 06:40:49.187907+00'),
	('01a2a1a1-8dee-736c-8752-8111cc59f6ea', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 33.00 EUR (acq-mistyped): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "3240"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-3300"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "60"}]', '01a2a1a1-8dee-736c-8752-857eb2c0c6ab', '{"at": "2026-12-23T06:40:56.658570Z", "note": null, "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "10606d95-98c8-4e8f-b18e-f9bda32605f3", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8111cc59f6ea:cb5f3fd0-0c9c-4b3c-8036-f075601d6dd0"}, "action": "match", "journalId": "01a2a1a1-ab62-7674-bdd0-08c696aa95d3"}', '2026-12-23 06:40:49.120615+00'),
	('01a2a1a1-8dee-736c-8752-8ac87d99a05f', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 7.00 EUR (acq-unknown): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-aca07b64ddd8', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "690"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-700"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "10"}]', '01a2a1a1-8dee-736c-8752-8d6a5f152498', '{"at": "2026-12-23T06:40:56.789936Z", "note": "Not ours", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "76c4f1fc-012a-46fa-a858-e8f3067b716b", "userAgent": "node", "workflowId": "exception:01a2a1a1-8dee-736c-8752-8ac87d99a05f:39dbe787-9a90-44f5-aba3-40756d25b6f0"}, "action": "book", "journalId": "01a2a1a1-abd6-753b-80a4-a75ba3266fb3"}', '2026-12-23 06:40:49.120615+00'),
	('01a2a1a1-8e06-7732-be3b-943b5708f6ec', 'acquirer', 'duplicate', 'dismissed', 'SALE of 80.00 EUR (acq-1): another line has already settled this capture.', NULL, '01a2a1a1-8d90-75da-a1fa-9ebca1481e39', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-1', '[{"account": "receivable:acquirer:EUR", "amountMinor": "7850"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-8000"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "150"}]', '01a2a1a1-8e06-7732-be3b-984cdc44a627', '{"at": "2026-12-23T06:40:56.856081Z", "note": "Asked the acquirer", "actor": {"ip": "127.0.0.1", "keyName": "fixture", "requestId": "ed6da419-61fa-441c-adaf-2b200626551e", "userAgent": "node", "workflowId": "exception:01a2a1a1-8e06-7732-be3b-943b5708f6ec:f3a6be06-3c93-4056-b4d7-70a143879637"}, "action": "dismiss", "journalId": null}', '2026-12-23 06:40:49.15618+00'),
	('01a2a1a1-8dee-736c-8752-79fbf0c284b5', 'acquirer', 'missing_in_ledger', 'resolved', 'SALE of 12.00 EUR (acq-early): the books have no payment with this reference.', NULL, '01a2a1a1-8d90-75da-a1fa-a6900cc2255f', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', NULL, '[{"account": "receivable:acquirer:EUR", "amountMinor": "1180"}, {"account": "suspense:acquirer:EUR", "amountMinor": "-1200"}, {"account": "expense:fees:acquirer:EUR", "amountMinor": "20"}]', '01a2a1a1-8dee-736c-8752-7ef1d322ad21', '{"at": "2026-12-23T06:40:57.030471Z", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "journalId": "01a2a1a1-acc9-7092-95f2-f6401a479bfa"}', '2026-12-23 06:40:49.120615+00'),
	('01a2a1a1-8e27-7597-96ea-0c7024d24ddd', 'acquirer', 'missing_at_processor', 'resolved', 'The capture of 33.00 EUR on acquirer-3 (acq-3) is in no report after 1s.', '01a2a1a1-70bd-7166-a5df-e02e27c05f5e', NULL, '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer-3', '[{"account": "receivable:acquirer:EUR", "amountMinor": "-3229"}, {"account": "suspense:acquirer:EUR", "amountMinor": "3229"}]', '01a2a1a1-8e27-7597-96ea-100d98fbb7d3', '{"at": "2026-12-23T06:40:57.044460Z", "note": null, "actor": {"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "revisit:acquirer:G-FLMC8Iciwdq0njlEj3AGWDlbYvnJ8U"}, "action": "automatic", "journalId": "01a2a1a1-acd4-7243-ab6b-672d6493417e"}', '2026-12-23 06:40:49.187907+00');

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
	(128, '01a2a1a1-f01a-7767-84eb-619460b48def');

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
	('01a2a1a1-fca5-71c3-9d2a-c7fbbc935df8', '2026-12-23 06:41:17.478639+00', '2026-12-23 06:41:17.478639+00', 2, false, 'hold', NULL, NULL, 'overdue', NULL, '{}', 'fixture', '127.0.0.1', 'node', '33267e3d-19f8-4515-bde0-3109c213ed12', 'authorization:overdue');

INSERT INTO holdbook.migrations (name, checksum, applied_at) VALUES
	('0001_ledger.sql', '37c1ad4f59ae39d1c7a3af4bce2626b6dcfb059c4adb57f430dfa2996d851bc8', '2026-12-23 06:40:30.088153+00'),
	('0002_authorizations.sql', 'b81ac62107522dff463bab82139abfa7ea3e007fe7eb6bdd6500226a180b411b', '2026-12-23 06:40:30.088153+00'),
	('0003_api_keys.sql', 'a0c40b0e79407afa067dcdf154ced3343a6dd2a8424e5ed6814b1c011fa9a699', '2026-12-23 06:40:30.088153+00'),
	('0004_webhooks.sql', 'ad676ecf738b321d0cbcc9e45cf93751fc14fe5ab91dea031c326132c8ad6b3e', '2026-12-23 06:40:30.088153+00'),
	('0005_history.sql', 'c2471b2cdb1cff50e1217c3a6f7ea81c2e37f725be15722d84179ef89cf49284', '2026-12-23 06:40:30.088153+00'),
	('0006_reconciliation.sql', 'a43db8154c77853810963282b13d9b25fdd0a509c2a298f068c5e11f5d81ed9c', '2026-12-23 06:40:30.088153+00'),
	('0007_risk.sql', 'e1d793df3dad31f62a9f0fb369f4407f3d6da7ba4c5910d559a008285d40ad84', '2026-12-23 06:40:30.088153+00'),
	('0008_feed.sql', 'fe81d7667457d78cf3b24c4cb9942ec95baf4555b9a9d65d2748f62f4aad7c1b', '2026-12-23 06:40:30.088153+00'),
	('0009_posting.sql', 'd11bf6038697dac4b73f8efefe7b0dec8137dbfc48830a12b6689e005ce12753', '2026-12-23 06:40:30.088153+00');

INSERT INTO holdbook.progress (account_id, version, checked, rolled) VALUES
	('01a2a1a1-5a9c-7709-93fd-86caeae5d649', 6, 6, 0),
	('01a2a1a1-5ab8-774f-805a-21a03350bad4', 2, 2, 0),
	('01a2a1a1-5ac2-745b-94b8-1bdf1ac09a16', 3, 3, 0),
	('01a2a1a1-5add-752c-ae17-402c67ce50a2', 1, 1, 0),
	('01a2a1a1-5b0b-75eb-b5b4-b0b54ece81e0', 6, 6, 0),
	('01a2a1a1-5bb7-7203-ad43-c15a1a7bb2a1', 4, 4, 0),
	('01a2a1a1-5bb7-7203-ad43-c7093fa98db3', 18, 18, 0),
	('01a2a1a1-5c7b-71c5-bfa5-505ccdc67eab', 12, 12, 0),
	('01a2a1a1-5c7b-71c5-bfa5-57bf0ced64ff', 7, 7, 0),
	('01a2a1a1-5c7b-71c5-bfa5-5a376861774f', 9, 9, 0),
	('01a2a1a1-5cc3-77ff-9d02-e82cf8a2bb51', 5, 5, 0),
	('01a2a1a1-5d08-77ce-b5d4-1acbfad1954c', 4, 4, 0),
	('01a2a1a1-5d76-77ef-8d83-b2658b1d01d2', 3, 3, 0),
	('01a2a1a1-5e07-703a-8d1d-177cf4453224', 2, 2, 0),
	('01a2a1a1-5e89-74be-810b-99957d5ba5af', 2, 2, 0),
	('01a2a1a1-5e89-74be-810b-9f5a7c8942cb', 2, 2, 0),
	('01a2a1a1-6457-77fa-bd68-9da9f09a2840', 3, 3, 0),
	('01a2a1a1-6585-710a-b76d-2e0e1b9cb4bc', 4, 4, 0),
	('01a2a1a1-6614-717d-a6e2-1b6fe05d98cb', 5, 5, 0),
	('01a2a1a1-6707-77bf-b89f-85c9c3100f09', 2, 2, 0),
	('01a2a1a1-676a-718f-b6e1-4b8d274080df', 2, 2, 0),
	('01a2a1a1-676a-718f-b6e1-4e151c1c92f9', 5, 5, 0),
	('01a2a1a1-6796-73fb-a8af-930f62ff8d69', 10, 10, 0),
	('01a2a1a1-6796-73fb-a8af-950b9760c020', 6, 6, 0),
	('01a2a1a1-68b4-7538-a337-40a56a4402cb', 2, 2, 0),
	('01a2a1a1-6a56-74af-8163-d2fe85afe5fb', 1, 1, 0),
	('01a2a1a1-6a80-717a-8251-6113d11bd6ee', 2, 2, 0),
	('01a2a1a1-6a80-717a-8251-667ca9359f6f', 4, 4, 0),
	('01a2a1a1-6a9c-72f5-8169-585b83ebcf0f', 8, 8, 0),
	('01a2a1a1-6a9c-72f5-8169-5c294cadaec9', 7, 7, 0),
	('01a2a1a1-6ac0-7679-a76c-b3b17b6fd393', 2, 2, 0),
	('01a2a1a1-6b00-76db-b6ff-380c0175fbb9', 1, 1, 0),
	('01a2a1a1-6b20-76ac-a9c8-620f47f2006d', 2, 2, 0),
	('01a2a1a1-6b20-76ac-a9c8-6583d33de770', 2, 2, 0),
	('01a2a1a1-6b8e-723a-a3a3-54c7d68fcf4e', 4, 4, 0),
	('01a2a1a1-6b8e-723a-a3a3-6168a8dbe294', 1, 1, 0),
	('01a2a1a1-6b8e-723a-a3a3-678fc586154d', 1, 1, 0),
	('01a2a1a1-6b8e-723a-a3a3-6bb9cdb0a960', 1, 1, 0),
	('01a2a1a1-6b8e-723a-a3a3-6e9798e9d84b', 2, 2, 0),
	('01a2a1a1-6c05-718f-ae0b-dd89635d5181', 5, 5, 0),
	('01a2a1a1-6ff4-73bc-8f3f-3bed35aba8a8', 2, 2, 0),
	('01a2a1a1-6ff4-73bc-8f3f-3f9c3abe0e3d', 10, 10, 0),
	('01a2a1a1-701d-7329-a1e4-9ef2fb37b3cd', 23, 23, 0),
	('01a2a1a1-701d-7329-a1e4-a0905e0edb96', 18, 18, 0),
	('01a2a1a1-7047-77c8-b6dc-33ad6f4c3b87', 2, 2, 0),
	('01a2a1a1-709a-712b-bb8c-a0cd8bdcca10', 2, 2, 0),
	('01a2a1a1-70e7-73e9-b4d7-1fb3fa7b3d6b', 2, 2, 0),
	('01a2a1a1-8def-779e-a17f-dabac4c467ae', 12, 12, 0),
	('01a2a1a1-ac72-77ec-9b9b-ed14b9a9dfb1', 2, 2, 0),
	('01a2a1a1-5acb-7151-a2cc-630fff43cd39', 102, 102, 102);

INSERT INTO holdbook.reconciliations (id, processor, format, source, fingerprint, line_count, new_count, result, actor, created_at, completed_at) VALUES
	('01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 'adyen', 'adyen', 'file report.csv', '3461ff29f532e7a800b2d17188307ce6852457fc3e81ec82d8185805cbd4f5fc', 6, 6, '{"booked": 2, "matched": 4, "pending": 0, "exceptions": 0}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "be18331c-6348-4969-b757-a5f3bdb7e7e1", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:40.273788+00', '2026-12-23 06:40:40.38252+00'),
	('01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 'stripe', 'stripe', 'file report.csv', '12887bb526afde620958c4eb99067a1787616399536a825e562b9537fa1b9d34', 5, 5, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 5}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "e5a02b72-57af-47c9-9535-897513f253e3", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:40.408034+00', '2026-12-23 06:40:40.483259+00'),
	('01a2a1a1-6f08-705c-8e25-84a820e11930', 'adyen', 'api', 'processor', NULL, 0, 0, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.222651+00', '2026-12-23 06:40:41.291893+00'),
	('01a2a1a1-6f19-7569-86cc-50be61c52c0b', 'stripe', 'api', 'processor', NULL, 0, 0, '{"booked": 0, "matched": 0, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.239437+00', '2026-12-23 06:40:41.343603+00'),
	('01a2a1a1-6f06-775b-952b-c423851edae2', 'sandbox', 'api', 'processor', NULL, 12, 12, '{"booked": 0, "matched": 12, "pending": 0, "exceptions": 0}', '{"ip": null, "keyName": null, "requestId": null, "userAgent": null, "workflowId": "reconcile-by-hand-ae69698b-cea0-495b-8d03-e0fe4e6b5f83"}', '2026-12-23 06:40:41.221412+00', '2026-12-23 06:40:41.347985+00'),
	('01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 'acquirer', 'mapped', 'file report.csv', '00f64dfd3e0c3759575da882e7ffb05ffadd5897cd833153e3063e25aa241d18', 10, 10, '{"booked": 3, "matched": 1, "pending": 0, "exceptions": 8}', '{"ip": "127.0.0.1", "keyName": "fixture", "requestId": "d0ca958d-9b02-47fa-b4db-63abbbb5eac4", "userAgent": "node", "workflowId": null}', '2026-12-23 06:40:49.034728+00', '2026-12-23 06:40:49.202736+00');

INSERT INTO holdbook.refunds (id, authorization_id, status, amount_minor, shares, settlement, processor_reference, reason, journal_id, created_at, settled_by, reversal_settled_by) VALUES
	('01a2a1a1-64ad-77af-a8a7-cb78733bd918', 'slow-refunds', 'pending', 1000, '[{"account": "revenue:refunds:USD", "amountMinor": "1000"}]', NULL, 'sb_182f01b6f9c83309fff1', NULL, NULL, '2026-12-23 06:40:38.578637+00', NULL, NULL),
	('01a2a1a1-6677-770d-b50c-db1b98f0cf44', 'wallet', 'succeeded', 2500, '[{"account": "revenue:refunds:USD", "amountMinor": "2500"}]', NULL, NULL, NULL, '01a2a1a1-6677-770d-b50c-dfa5aeff6dba', '2026-12-23 06:40:39.025145+00', NULL, NULL),
	('01a2a1a1-67bd-7722-99a8-5c7c18e7b2ce', 'stripe', 'succeeded', 820, '[{"account": "revenue:refunds:USD", "amountMinor": "820"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-820", "transactionId": "txn_2b1c0b25_2730"}', 're_8e94536a_cd55', NULL, '01a2a1a1-67cf-719c-9691-6c68ff60f5d8', '2026-12-23 06:40:39.372716+00', NULL, NULL),
	('01a2a1a1-6b00-76db-b6ff-33a43d72f5a0', 'adyen-2', 'succeeded', 820, '[{"account": "revenue:refunds:EUR", "amountMinor": "820"}]', '{"currency": "EUR", "feeMinor": "0", "grossMinor": "-820", "transactionId": null}', 'MOD00000000000R2', NULL, '01a2a1a1-6b00-76db-b6ff-3487ce1c3942', '2026-12-23 06:40:40.189651+00', '01a2a1a1-6b5c-755c-bb4e-877dae140664', NULL),
	('01a2a1a1-5cba-75cb-864d-d552042c2f66', 'split', 'succeeded', 1001, '[{"account": "seller:a", "amountMinor": "601"}, {"account": "seller:b", "amountMinor": "300"}, {"account": "revenue:refunds:USD", "amountMinor": "100"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-1001", "transactionId": "sb_8a62efb3cb6b1d5be6f9"}', 'sb_8a62efb3cb6b1d5be6f9', 'Scratched', '01a2a1a1-5cc3-77ff-9d02-e5cea7145cc1', '2026-12-23 06:40:36.54536+00', '01a2a1a1-6f18-72d3-9aad-8e3e37aadac8', NULL),
	('01a2a1a1-64ec-738d-b185-416bc09af3ef', 'slow-refunds', 'failed', 2000, '[{"account": "revenue:refunds:USD", "amountMinor": "2000"}]', '{"currency": "USD", "feeMinor": "0", "grossMinor": "-2000", "transactionId": "sb_612a19749df950546ead"}', 'sb_b48ac09bfa7aeb9c181a', 'Told by the bank', '01a2a1a1-6527-710d-bcc0-e41e6eb2ab0c', '2026-12-23 06:40:38.641701+00', '01a2a1a1-6f18-72d3-9aad-a56ad220b2a2', '01a2a1a1-6f18-72d3-9aad-a9ce5ad7a8b8');

INSERT INTO holdbook.report_lines (id, processor, key, reconciliation_id, line, kind, type, reversal, transaction_id, payment, part, currency, gross_minor, fee_minor, net_minor, paid, breakdown, batch, description, occurred_at, status, authorization_id) VALUES
	('01a2a1a1-6b5b-744e-b439-cbf1bb8b46b1', 'adyen', '06-2rO3jYcwHa5NDoNBWYSUN-QcYlcQw#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 2, 'charge', 'Settled', false, NULL, 'PSP00000000000A1', 'MOD00000000000A1', 'EUR', 123450, 820, 122630, NULL, '{"markup": "210", "scheme": "110", "commission": "0", "interchange": "500"}', 'ExampleShop 12', 'Café table', '2026-03-14 08:05:07+00', 'matched', 'adyen-1'),
	('01a2a1a1-6b5c-755c-bb4e-7f5f16aa6ee8', 'adyen', 'dJblnbWDITuODrzBT_l-qN0OsH1_DOWQ#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 3, 'charge', 'Settled', false, NULL, 'PSP00000000000A2', 'MOD00000000000A2', 'EUR', 1999, 20, 1979, NULL, '{"markup": "0", "scheme": "0", "commission": "20", "interchange": "0"}', 'ExampleShop 12', 'order-2', '2026-03-14 12:40:00+00', 'matched', 'adyen-2'),
	('01a2a1a1-6b5c-755c-bb4e-836436e87638', 'adyen', 'Qk_JiJtkErYaLy_B68EDtZY7C6r_HeDW#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 4, 'charge', 'Settled', false, NULL, 'PSP00000000000A3', 'MOD00000000000A3', 'EUR', 915, 10, 905, '{"currency": "JPY", "amountMinor": "1500"}', '{"markup": "0", "scheme": "0", "commission": "10", "interchange": "0"}', 'ExampleShop 12', 'order-3', '2026-03-15 22:59:59+00', 'matched', 'adyen-3'),
	('01a2a1a1-6b5c-755c-bb4e-8b4a40c0efa3', 'adyen', 'odGS9AInBDgZJ5o9B6N4e1ZHiozLvw4m#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 6, 'fee', 'Fee', false, NULL, NULL, NULL, 'EUR', -40, 0, -40, NULL, NULL, 'ExampleShop 12', 'Transaction Fees March 2026', '2026-03-17 01:00:00+00', 'booked', NULL),
	('01a2a1a1-6b5f-72aa-8807-9b3d0d84234e', 'adyen', 's1r9ssV0gW7j82p2_wz3qlqfLcDlFDYh#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 7, 'payout', 'MerchantPayout', false, NULL, NULL, 'TX1200000000XT', 'EUR', -124654, 0, -124654, NULL, NULL, 'ExampleShop 12', 'TX1200000000XT batch 12, ExampleShop', '2026-03-17 01:00:00+00', 'booked', NULL),
	('01a2a1a1-6b5c-755c-bb4e-877dae140664', 'adyen', 'aLNGxLs-dbYqGYi8yu8hNyULPqETG2Kr#1', '01a2a1a1-6b52-75da-9e80-ebda3a62ca0b', 5, 'refund', 'Refunded', false, NULL, 'PSP00000000000A2', 'MOD00000000000R2', 'EUR', -820, 0, -820, NULL, NULL, 'ExampleShop 12', 'order-2', '2026-03-16 07:00:00+00', 'matched', 'adyen-2'),
	('01a2a1a1-6bdc-76de-8dd5-9c0d1ad17293', 'stripe', 'XIDlKWU7F55tY3jXjXda4d1ADGxwuyp4#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 2, 'charge', 'charge', false, 'txn_a1', 'pi_a1', 'ch_a1', 'USD', 123450, 3610, 119840, NULL, NULL, 'po_a', 'Café table', '2026-03-14 09:05:07+00', 'exception', 'stripe:pi_a1'),
	('01a2a1a1-6bdc-76de-8dd5-a05f7c3b4fe5', 'stripe', 'MI903Gkhu-dGnReLPBMINAfwytomX7Dl#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 3, 'charge', 'charge', false, 'txn_a2', 'pi_a2', 'ch_a2', 'USD', 1999, 88, 1911, NULL, NULL, 'po_a', 'order-2', '2026-03-15 13:40:00+00', 'exception', NULL),
	('01a2a1a1-6bdc-76de-8dd5-a74a5bcd1800', 'stripe', 'zJRzTztq3yC33e_f77mCrQQAqR3qyEht#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 4, 'refund', 'refund', false, 'txn_a3', 'pi_a2', 're_a2', 'USD', -820, 0, -820, NULL, NULL, 'po_a', 'Refund, in part', '2026-03-16 08:00:00+00', 'exception', NULL),
	('01a2a1a1-6bdc-76de-8dd5-a9c64a32c837', 'stripe', 'KljwAqS9S5pyzOW_Xbl_FwKLlZkITP5T#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 5, 'dispute', 'dispute', false, 'txn_a4', 'pi_a2', 'dp_a2', 'USD', -1999, 1500, -3499, NULL, NULL, 'po_a', 'Chargeback', '2026-03-17 10:00:00+00', 'exception', NULL),
	('01a2a1a1-6bdd-713d-b082-c8118481d2fe', 'stripe', 'GwlZJYao-8F6Q08ekhwux_ijqi75iSH1#1', '01a2a1a1-6bd8-76b8-a8ca-96bd97e0a58d', 6, 'other', 'climate_order_purchase', false, 'txn_a5', NULL, NULL, 'USD', -200, 0, -200, NULL, NULL, 'po_a', 'Something new', '2026-03-18 00:00:00+00', 'exception', NULL),
	('01a2a1a1-6f18-72d3-9aad-881c03420d41', 'sandbox', 'grdQI95zIP8f0SgiztUmsvoxKHJ87NXm#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 1, 'charge', 'capture', false, 'sb_8d3c25e1d90c8f44a713', 'sb_0a8326c119b33ef21495', 'sb_8d3c25e1d90c8f44a713', 'USD', 10000, 320, 9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.469716+00', 'matched', 'split'),
	('01a2a1a1-6f18-72d3-9aad-983120910276', 'sandbox', 'lQ40oaLPgbSSF_oSLal5fQxJnyBGxNLE#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 5, 'charge', 'capture', false, 'sb_1f55e962f1fbd434a9f6', 'sb_16ca1a39883747535179', 'sb_1f55e962f1fbd434a9f6', 'USD', 10100, 323, 9777, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.784017+00', 'matched', 'keyless'),
	('01a2a1a1-6f18-72d3-9aad-a1dbc9805ad4', 'sandbox', 'ze_Bj2KwHYEqi5CAVOMKXAv3eZXe_hr_#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 7, 'charge', 'capture', false, 'sb_a54f9700c8313b5defe2', 'sb_4dcd7d69907a84f5e6ea', 'sb_a54f9700c8313b5defe2', 'USD', 10500, 335, 10165, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.526015+00', 'matched', 'slow-refunds'),
	('01a2a1a1-6f18-72d3-9aad-8e3e37aadac8', 'sandbox', 'CKB9mjsb5zhe-ipA0GfCl5Mw83Ne7oej#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 2, 'refund', 'refund', false, 'sb_8a62efb3cb6b1d5be6f9', 'sb_0a8326c119b33ef21495', 'sb_8a62efb3cb6b1d5be6f9', 'USD', -1001, 0, -1001, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.544287+00', 'matched', 'split'),
	('01a2a1a1-6f18-72d3-9aad-9f769211a44f', 'sandbox', 'aJCu8xwN_KDd9nxoNjAK0xBzQXXJDnXC#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 6, 'dispute', 'dispute', false, 'sb_cc1659b35a4cb44ce5da', 'sb_16ca1a39883747535179', 'case-2', 'USD', -500, 0, -500, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.821281+00', 'matched', 'keyless'),
	('01a2a1a1-6f18-72d3-9aad-a56ad220b2a2', 'sandbox', 'qjB3fATssImMeslq-APfmE6sDIwKOTly#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 8, 'refund', 'refund', false, 'sb_612a19749df950546ead', 'sb_4dcd7d69907a84f5e6ea', 'sb_b48ac09bfa7aeb9c181a', 'USD', -2000, 0, -2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.692473+00', 'matched', 'slow-refunds'),
	('01a2a1a1-6f18-72d3-9aad-90b5719bf45d', 'sandbox', 'LBroWIsPaz3zFADnUCNbTEd79SaYC5hf#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 3, 'dispute', 'dispute', false, 'sb_29fb0f695e3b6c0efcd2', 'sb_0a8326c119b33ef21495', 'case-1', 'USD', -2000, 1500, -3500, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.605894+00', 'matched', 'split'),
	('01a2a1a1-6f18-72d3-9aad-a9ce5ad7a8b8', 'sandbox', '55Et6xtRIGUnR6swg3NcIk3PYJ8OrXtA#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 9, 'refund', 'refund_failure', true, 'sb_19e46c97e5d69dbf2b28', 'sb_4dcd7d69907a84f5e6ea', 'sb_b48ac09bfa7aeb9c181a', 'USD', 2000, 0, 2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.73307+00', 'matched', 'slow-refunds'),
	('01a2a1a1-6f18-72d3-9aad-97e452754e2f', 'sandbox', 'XtMeViTM8UTryJ-LBnAXQoZYE6wAJXzH#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 4, 'dispute_reversal', 'dispute_reversal', false, 'sb_10f6178c2ec0e1d7fb08', 'sb_0a8326c119b33ef21495', 'case-1', 'USD', 2000, 0, 2000, NULL, NULL, NULL, NULL, '2026-12-23 06:40:36.677557+00', 'matched', 'split'),
	('01a2a1a1-8d8f-73f8-99aa-02f6aaed8cb6', 'acquirer', 'K-0qWh4WDIarplhXF25PiWo-8sxvzQLg#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 2, 'charge', 'SALE', false, NULL, 'acq-1', NULL, 'EUR', 8000, 150, 7850, NULL, NULL, NULL, NULL, '2026-03-14 09:05:00+00', 'matched', 'acquirer-1'),
	('01a2a1a1-8d90-75da-a1fa-a13327474245', 'acquirer', 'bJE7rvRAHilOo7xbiBoL6oOewkrSVMti#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 4, 'charge', 'SALE', false, NULL, 'acq-2', NULL, 'EUR', 4500, 90, 4410, NULL, NULL, NULL, NULL, '2026-03-14 10:00:00+00', 'exception', 'acquirer-2'),
	('01a2a1a1-8d90-75da-a1fa-aca07b64ddd8', 'acquirer', 'k9AKL2i5X-Wm-__COTm04ZrM0OhwYv5s#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 7, 'charge', 'SALE', false, NULL, 'acq-unknown', NULL, 'EUR', 700, 10, 690, NULL, NULL, NULL, NULL, '2026-03-14 13:00:00+00', 'exception', NULL),
	('01a2a1a1-8d90-75da-a1fa-a8a9cedb0f1d', 'acquirer', '2l2uBaLCZEnq4x1SGZzrY7LhkEbAaP9U#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 6, 'charge', 'SALE', false, NULL, 'acq-mistyped', NULL, 'EUR', 3300, 60, 3240, NULL, NULL, NULL, NULL, '2026-03-14 12:00:00+00', 'matched', 'acquirer-3'),
	('01a2a1a1-8d90-75da-a1fa-a6900cc2255f', 'acquirer', '5uh7OQvTXzjT_oP0M0qdzmOvl5NXoAS3#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 5, 'charge', 'SALE', false, NULL, 'acq-early', NULL, 'EUR', 1200, 20, 1180, NULL, NULL, NULL, NULL, '2026-03-14 11:00:00+00', 'matched', 'acquirer-early'),
	('01a2a1a1-6f18-72d3-9aad-ae8ba53325ec', 'sandbox', 'TZJiZnWCDhs3MxZymOlP4nXox2-s9VQQ#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 10, 'charge', 'capture', false, 'sb_fa11e2f9a04840bbc3b4', 'sb_4207050f5991ff8e3899', 'sb_fa11e2f9a04840bbc3b4', 'USD', 10000, 320, 9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.818444+00', 'matched', 'unpaid'),
	('01a2a1a1-6f18-72d3-9aad-b65af4e365e5', 'sandbox', 'wAgmdCJ5ppImL5avu57ombFVemV9wFDJ#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 12, 'charge', 'capture', false, 'sb_7f45dc8f6053244b900f', 'sb_4831a7750610110b835f', 'sb_7f45dc8f6053244b900f', 'USD', 3000, 117, 2883, NULL, NULL, NULL, NULL, '2026-12-23 06:40:39.207776+00', 'matched', 'open-in-part'),
	('01a2a1a1-6f18-72d3-9aad-b30582353f41', 'sandbox', 'kgTYjsWiS2ZvEZJko9IoX7skwMv63Q8n#1', '01a2a1a1-6f06-775b-952b-c423851edae2', 11, 'charge', 'capture_failure', true, 'sb_5286e2f5dec7df9b311c', 'sb_4207050f5991ff8e3899', 'sb_fa11e2f9a04840bbc3b4', 'USD', -10000, -320, -9680, NULL, NULL, NULL, NULL, '2026-12-23 06:40:38.870481+00', 'matched', 'unpaid'),
	('01a2a1a1-8d90-75da-a1fa-b035af582cf8', 'acquirer', 'bv4dCMr3WUBJCXt7BW39uOX9lv7JDf_k#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 8, 'charge', 'SALE', false, NULL, 'acq-awaited', NULL, 'EUR', 1900, 30, 1870, NULL, NULL, NULL, NULL, '2026-03-14 14:00:00+00', 'exception', NULL),
	('01a2a1a1-8d91-745f-b5e0-760632550880', 'acquirer', 'Q7fCRdwlaMoCtqvbvAS1xcNWnvkFDaRP#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 9, 'fee', 'fee', false, NULL, NULL, NULL, 'EUR', -200, 0, -200, NULL, NULL, NULL, NULL, '2026-03-15 00:00:00+00', 'booked', NULL),
	('01a2a1a1-8d91-745f-b5e0-780448c49fe9', 'acquirer', 'Q7fCRdwlaMoCtqvbvAS1xcNWnvkFDaRP#2', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 10, 'fee', 'fee', false, NULL, NULL, NULL, 'EUR', -200, 0, -200, NULL, NULL, NULL, NULL, '2026-03-15 00:00:00+00', 'booked', NULL),
	('01a2a1a1-8d92-749c-a5e3-d0f7339717c6', 'acquirer', 'BdZHfEWG_3oOJcLgcUldlgTC_2E8Lv9c#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 11, 'payout', 'payout', false, NULL, NULL, NULL, 'EUR', -10000, 0, -10000, NULL, NULL, NULL, NULL, '2026-03-16 00:00:00+00', 'booked', NULL),
	('01a2a1a1-8d90-75da-a1fa-9ebca1481e39', 'acquirer', '6tlkYc0e-t_8bKVk2ukZiqibq9c5hec5#1', '01a2a1a1-8d8c-712c-b1a1-16c7fc6b99a4', 3, 'charge', 'SALE', false, NULL, 'acq-1', NULL, 'EUR', 8000, 150, 7850, NULL, NULL, NULL, NULL, '2026-03-14 09:06:00+00', 'exception', 'acquirer-1');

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
	('customer:intent-hold:USD', '{"mean": 9.210340371976184, "hours": 64, "rapid": [], "bursts": {}, "recent": [[1798008077, 1]], "rounds": "1", "payments": 1, "screened": 0, "variance": 0, "countries": [], "firstSecond": 1798008077}');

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
	('01a2a1a1-fca6-7671-aa4f-d3ba9c42442b');

INSERT INTO holdbook.unsequenced (arrival, event_id) OVERRIDING SYSTEM VALUE VALUES
	(129, '01a2a1a1-fc35-740c-8270-2422e8f6a440'),
	(130, '01a2a1a1-fc75-7514-8d65-fab04ce8bfd4'),
	(131, '01a2a1a1-fca6-7671-aa4f-db48e5364590'),
	(132, '01a2a1a1-fd40-771e-b135-b5749d3873bb'),
	(133, '01a2a1a1-fd4d-70e1-a182-697ef3020a9c');

INSERT INTO holdbook.webhooks (processor, id, type, payment, payload, status, received_at) VALUES
	('stripe', 'evt_d9fc5895_3b04-798d76b61b1b', 'charge.dispute.created', 'pi_fb373b38_f5b2', '{"id":"evt_d9fc5895_3b04","type":"charge.dispute.created","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"dp_56f44b28_a1a5","amount":3000,"currency":"usd","status":"needs_response","reason":"fraudulent","charge":"ch_0ce561fb_5b5b","payment_intent":"pi_fb373b38_f5b2","balance_transactions":[{"id":"txn_cb514243_6079","amount":-3000,"fee":1500,"currency":"usd"}]}}}', 'applied', '2026-12-23 06:40:39.40156+00'),
	('stripe', 'evt_18c25709_71a9-f4b58e83947e', 'payment_intent.succeeded', 'pi_a1', '{"id":"evt_18c25709_71a9","type":"payment_intent.succeeded","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"pi_a1","amount":123450,"currency":"usd","amount_received":123450,"status":"succeeded","latest_charge":{"id":"ch_77150b4e_c006","payment_intent":"pi_a1","amount":123450,"currency":"usd","amount_captured":123450,"captured":true,"status":"succeeded","metadata":{},"payment_method_details":{"card":{"capture_before":1798353639,"multicapture":{"status":"unavailable"},"overcapture":{"status":"unavailable"},"incremental_authorization":{"status":"unavailable"}}},"balance_transaction":{"id":"txn_99b02df0_8631","amount":123450,"fee":3704,"currency":"usd"}},"metadata":{},"offers":""}}}', 'applied', '2026-12-23 06:40:39.561443+00'),
	('stripe', 'evt_06be3ef6_b864-3bb5b1be3cd1', 'payout.paid', 'po_a', '{"id":"evt_06be3ef6_b864","type":"payout.paid","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"po_a","amount":5000,"currency":"usd"}}}', 'applied', '2026-12-23 06:40:39.707403+00'),
	('stripe', 'evt_85188c49_d791-7cebf6fef83c', 'payment_intent.amount_capturable_updated', 'pi_adopted_later', '{"id":"evt_85188c49_d791","type":"payment_intent.amount_capturable_updated","api_version":"2026-12-16.endive","created":1800000000,"data":{"object":{"id":"pi_adopted_later","amount":10000,"currency":"usd","amount_received":0,"status":"requires_capture","latest_charge":{"id":"ch_558d15eb_43b1","payment_intent":"pi_adopted_later","amount":10000,"currency":"usd","amount_captured":0,"captured":false,"status":"succeeded","metadata":{},"payment_method_details":{"card":{"capture_before":1798353639,"multicapture":{"status":"unavailable"},"overcapture":{"status":"unavailable"},"incremental_authorization":{"status":"unavailable"}}}},"metadata":{},"offers":""}}}', 'waiting', '2026-12-23 06:40:39.851114+00');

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
	('01a2a1a1-fd4a-714e-a9f2-ae08352fd4a5', 'sb_42aa8a134f39f64e1ee4', 'sandbox', 'sb_44aa13866e9e5e20fef2', 'refund', NULL, 'USD', 1500, -1500, 0, '2026-12-23 06:41:21.159796+00');

SELECT pg_catalog.setval('holdbook.accounts_number_seq', 1000000058, true);

SELECT pg_catalog.setval('holdbook.unsequenced_arrival_seq', 134, true);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_code_key UNIQUE (code);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_number_key UNIQUE (number);

ALTER TABLE ONLY holdbook.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.anomalies
    ADD CONSTRAINT anomalies_pkey PRIMARY KEY (id);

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

ALTER TABLE ONLY holdbook.journals
    ADD CONSTRAINT journals_pkey PRIMARY KEY (id);

ALTER TABLE ONLY holdbook.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);

ALTER TABLE ONLY holdbook.alerts
    ADD CONSTRAINT one_alert_for_each_cause UNIQUE (kind, subject);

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

ALTER TABLE ONLY holdbook.risk_profiles
    ADD CONSTRAINT risk_profiles_pkey PRIMARY KEY (account);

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

ALTER TABLE ONLY holdbook.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (account_id, kind, as_of);

ALTER TABLE ONLY holdbook.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (processor, id);

ALTER TABLE ONLY holdbook_sandbox.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (key);

ALTER TABLE ONLY holdbook_sandbox.operations
    ADD CONSTRAINT operations_id_key UNIQUE (id);

ALTER TABLE ONLY holdbook_sandbox.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (key);

CREATE INDEX anomalies_account_id_idx ON holdbook.anomalies USING btree (account, id);

CREATE INDEX authorizations_created_at_id_idx ON holdbook.authorizations USING btree (created_at, id);

CREATE INDEX authorizations_customer_created_at_idx ON holdbook.authorizations USING btree (customer, created_at) WHERE (customer IS NOT NULL);

CREATE INDEX authorizations_processor_reference_idx ON holdbook.authorizations USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX authorizations_reference_idx ON holdbook.authorizations USING btree (reference) WHERE (reference IS NOT NULL);

CREATE INDEX backdated ON holdbook.entries USING btree (account_id, sequence) INCLUDE (effective_at, amount_minor) WHERE (effective_at < recorded_at);

CREATE INDEX by_effective_time ON holdbook.entries USING btree (account_id, effective_at, sequence);

CREATE INDEX captures_authorization_id_idx ON holdbook.captures USING btree (authorization_id);

CREATE INDEX captures_expr_idx ON holdbook.captures USING btree (((settlement ->> 'transactionId'::text))) WHERE ((settlement ->> 'transactionId'::text) IS NOT NULL);

CREATE INDEX captures_processor_reference_idx ON holdbook.captures USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX disputes_movements_idx ON holdbook.disputes USING gin (movements jsonb_path_ops);

CREATE INDEX disputes_processor_reference_idx ON holdbook.disputes USING btree (processor_reference);

CREATE INDEX events_request_id_idx ON holdbook.events USING btree (request_id) WHERE (request_id IS NOT NULL);

CREATE UNIQUE INDEX exceptions_processor_subject_idx ON holdbook.exceptions USING btree (processor, subject) WHERE (subject IS NOT NULL);

CREATE INDEX exceptions_reconciliation_id_idx ON holdbook.exceptions USING btree (reconciliation_id);

CREATE UNIQUE INDEX journals_are_reversed_once ON holdbook.journals USING btree (reverses) WHERE (reverses IS NOT NULL);

CREATE INDEX journals_authorization_id_idx ON holdbook.journals USING btree (authorization_id) WHERE (authorization_id IS NOT NULL);

CREATE INDEX journals_reference_idx ON holdbook.journals USING btree (reference) WHERE (reference IS NOT NULL);

CREATE INDEX journals_request_id_idx ON holdbook.journals USING btree (request_id) WHERE (request_id IS NOT NULL);

CREATE UNIQUE INDEX live_keys_have_distinct_names ON holdbook.api_keys USING btree (name) WHERE (revoked_at IS NULL);

CREATE INDEX open_anomalies ON holdbook.anomalies USING btree (id) WHERE (status = 'open'::text);

CREATE INDEX open_exceptions ON holdbook.exceptions USING btree (processor, id) WHERE (status = 'open'::text);

CREATE INDEX open_holds ON holdbook.authorizations USING btree (payer, id) WHERE (status = 'held'::text);

CREATE INDEX open_intents ON holdbook.authorizations USING btree (id) WHERE (intent IS NOT NULL);

CREATE INDEX payout_lines ON holdbook.report_lines USING btree (occurred_at, id) WHERE (kind = 'payout'::text);

CREATE INDEX pending_lines ON holdbook.report_lines USING btree (processor, occurred_at, id) WHERE (status = 'pending'::text);

CREATE INDEX refunds_expr_idx ON holdbook.refunds USING btree (((settlement ->> 'transactionId'::text))) WHERE ((settlement ->> 'transactionId'::text) IS NOT NULL);

CREATE INDEX refunds_processor_reference_idx ON holdbook.refunds USING btree (processor_reference) WHERE (processor_reference IS NOT NULL);

CREATE INDEX report_lines_processor_batch_idx ON holdbook.report_lines USING btree (processor, batch) WHERE (batch IS NOT NULL);

CREATE INDEX report_lines_reconciliation_id_idx ON holdbook.report_lines USING btree (reconciliation_id);

CREATE INDEX runs_job_finished_at_idx ON holdbook.runs USING btree (job, finished_at);

CREATE INDEX unapplied_webhooks ON holdbook.webhooks USING btree (processor, payment) WHERE (status = ANY (ARRAY['received'::text, 'waiting'::text]));

CREATE INDEX unchecked ON holdbook.progress USING btree (account_id) WHERE (checked < version);

CREATE INDEX unexplained_lines ON holdbook.report_lines USING btree (processor, payment) WHERE (status = 'exception'::text);

CREATE INDEX unrolled ON holdbook.progress USING btree (account_id) WHERE ((rolled < version) AND (version >= 100));

CREATE INDEX unsettled_captures ON holdbook.captures USING btree (id) WHERE ((settlement IS NOT NULL) AND ((settled_by IS NULL) OR (status = 'failed'::text)));

CREATE INDEX unsettled_refunds ON holdbook.refunds USING btree (id) WHERE ((settlement IS NOT NULL) AND ((settled_by IS NULL) OR (status = 'failed'::text)));

CREATE INDEX wallet_holds ON holdbook.authorizations USING btree (payer, created_at) WHERE (processor_kind = 'wallet'::text);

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

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.journals FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON holdbook.snapshots FOR EACH STATEMENT EXECUTE FUNCTION holdbook.reject_change();

CREATE TRIGGER guard AFTER INSERT ON holdbook.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.guard_entries();

CREATE TRIGGER guard AFTER INSERT ON holdbook.journals REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.guard_journals();

CREATE TRIGGER note_events AFTER INSERT ON holdbook.events REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_events();

CREATE TRIGGER note_touched AFTER INSERT ON holdbook.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION holdbook.note_touched();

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

