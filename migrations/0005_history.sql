-- Balances at past moments, snapshots, rollups, and what the scheduled jobs remember.

create index by_effective_time on holdbook.entries (account_id, effective_at, sequence);
create index backdated on holdbook.entries (account_id, sequence) include (effective_at, amount_minor)
  where effective_at < recorded_at;
create index on holdbook.journals (reference) where reference is not null;
create index on holdbook.journals (request_id) where request_id is not null;
create index on holdbook.events (request_id) where request_id is not null;
create index wallet_holds on holdbook.authorizations (payer, created_at) where processor_kind = 'wallet';

-- The sequence number of an account's last entry recorded by a moment, or 0. Entries are recorded in order of time,
-- so a binary search does the work of an index that every posting would have to pay for.
create function holdbook.sequence_at(account holdbook.accounts, moment timestamptz) returns bigint
language plpgsql stable as $$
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

-- An account's entries up to sequence number `known` that were effective by `moment`: all that were recorded by then,
-- and those backdated to it since. The balance is null if more than `budget` backdated entries would have to be read.
create function holdbook.standing_at(account holdbook.accounts, moment timestamptz, known bigint, budget bigint default null)
returns table (balance_minor numeric, entry_count bigint, last_sequence bigint) language sql stable rows 1 as $$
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

-- Where a zone repeats its midnight, date_trunc gives the second one, which may lie ahead.
create function holdbook.calendar_start(unit text, moment timestamptz, zone text) returns timestamptz
language sql stable as $$
  select case when date_trunc(unit, moment, zone) <= moment then date_trunc(unit, moment, zone)
    else date_trunc(unit, moment - interval '3 hours', zone) end
$$;

-- Hours count from the start of their day, so that they nest in it whatever a clock change does.
create function holdbook.period_start(unit text, moment timestamptz, zone text) returns timestamptz
language sql stable as $$
  select case when unit in ('second', 'minute') then date_trunc(unit, moment, 'UTC')
    when unit = 'hour' then date_bin('1 hour', moment, holdbook.calendar_start('day', moment, zone))
    else holdbook.calendar_start(unit, moment, zone) end
$$;

-- The start of the period after the one that begins at `start`.
create function holdbook.period_after(unit text, start timestamptz, zone text) returns timestamptz
language sql stable as $$
  select holdbook.period_start(unit, start + case unit
    when 'second' then interval '1 second' when 'minute' then interval '1 minute' when 'hour' then interval '1 hour'
    when 'day' then interval '36 hours' when 'week' then interval '200 hours' when 'month' then interval '1000 hours'
    else interval '9000 hours' end, zone)
$$;

-- Ids do not follow commit order, so the jobs learn what is new from this queue: a row appears when its entries do.
create table holdbook.touched (account_id uuid not null);

create function holdbook.note_touched() returns trigger language plpgsql as $$
begin
  insert into holdbook.touched select distinct account_id from added;
  return null;
end $$;
create trigger note_touched after insert on holdbook.entries referencing new table as added
  for each statement execute function holdbook.note_touched();

-- How far the checks and the rollups have come through each account's sequence numbers.
create table holdbook.progress (
  account_id uuid primary key,
  version bigint not null,
  checked bigint not null default 0,
  rolled bigint not null default 0
);
insert into holdbook.progress (account_id, version) select id, version from holdbook.accounts where version > 0;
create index unchecked on holdbook.progress (account_id) where checked < version;
-- A short history is quicker to read from its entries.
create index unrolled on holdbook.progress (account_id) where rolled < version and version >= 100;

-- A period's figures are relative to the balance carried into it, so backdating changes only the periods it lands in.
create table holdbook.rollups (
  account_id uuid not null,
  unit text not null,
  start timestamptz not null,
  count bigint not null,
  net numeric not null,
  -- The rest describe the balances after each entry.
  low numeric not null,
  high numeric not null,
  total numeric not null,
  squares numeric not null,
  samples numeric[] not null, -- Evenly spaced quantiles; every value, while there are few.
  primary key (account_id, unit, start)
) partition by list (unit);

-- Rollups of a unit are complete from its horizon on.
create table holdbook.rollup_horizons (unit text primary key, horizon timestamptz not null, time_zone text not null);

-- Gives a unit partitions of `width` seconds from `keep_from` into the near future, and drops the older ones.
create function holdbook.partition_rollups(unit text, keep_from timestamptz, width bigint) returns void
language plpgsql security definer set search_path = '' as $$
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
end $$;

revoke execute on function holdbook.partition_rollups from public;

-- An account as of a moment, counting its entries up to known_sequence. Later backdating cannot disturb that.
create table holdbook.snapshots (
  account_id uuid not null references holdbook.accounts,
  kind text not null check (kind in ('hourly', 'daily', 'end_of_day', 'manual')),
  as_of timestamptz not null,
  known_sequence bigint not null,
  balance_minor numeric not null,
  held_minor numeric not null,
  last_sequence bigint not null,
  entry_count bigint not null,
  net_change_minor numeric not null, -- Since the account's previous snapshot of this kind.
  created_at timestamptz not null default now(),
  primary key (account_id, kind, as_of)
);
create trigger append_only before update or delete or truncate on holdbook.snapshots
  for each statement execute function holdbook.reject_change();

create table holdbook.closed_days (
  date date primary key,
  time_zone text not null,
  as_of timestamptz not null,
  known_at timestamptz not null,
  digest text not null
);
create trigger append_only before update or delete or truncate on holdbook.closed_days
  for each statement execute function holdbook.reject_change();

create table holdbook.runs (
  id text primary key,
  job text not null,
  date date, -- The business day that a daily job ran for.
  scheduled boolean not null,
  result jsonb not null,
  finished_at timestamptz not null default clock_timestamp()
);
create index on holdbook.runs (job, finished_at);
