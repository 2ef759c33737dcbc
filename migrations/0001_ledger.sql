-- The append-only double-entry ledger. Amounts are integers in their currency's minor unit.

create table holdbook.accounts (
  id uuid primary key,
  number bigint generated always as identity (start with 1000000001) unique,
  code text collate "C" not null unique,
  type text not null check (type in ('asset', 'liability', 'equity', 'revenue', 'expense')),
  currency text not null check (currency ~ '^[A-Z]{3}$'),
  memo boolean not null, -- A promise, not money: balances among memo accounts and stays out of the statements.
  system boolean not null, -- Made by Holdbook on first use.
  status text not null default 'active' check (status in ('active', 'frozen', 'closed')),
  overdraft_limit_minor bigint check (overdraft_limit_minor >= 0), -- Null means no limit.
  -- These four repeat the account's last entry, so that a posting needs only this row.
  balance_minor bigint not null default 0, -- Positive on the type's normal side.
  version bigint not null default 0,
  last_hash bytea,
  last_recorded_at timestamptz,
  created_at timestamptz not null default now(),
  constraint system_accounts_are_always_open check (not system or (status = 'active' and overdraft_limit_minor is null)),
  constraint holding_is_never_overdrawn check (not (system and code like 'holding:%' and balance_minor < 0))
) with (fillfactor = 70);

create table holdbook.journals (
  id uuid primary key,
  recorded_at timestamptz not null,
  effective_at timestamptz not null,
  entry_count smallint not null check (entry_count >= 2),
  manual boolean not null,
  kind text not null,
  description text,
  reference text,
  authorization_id text collate "C",
  reverses uuid references holdbook.journals,
  metadata jsonb not null,
  key_name text,
  ip text,
  user_agent text,
  request_id text,
  workflow_id text,
  constraint journals_never_take_effect_later check (effective_at <= recorded_at)
);
create unique index journals_are_reversed_once on holdbook.journals (reverses) where reverses is not null;
create index on holdbook.journals (authorization_id) where authorization_id is not null;

create table holdbook.entries (
  account_id uuid not null,
  sequence bigint not null check (sequence >= 1),
  journal_id uuid not null,
  amount_minor bigint not null check (amount_minor <> 0), -- A debit is positive and a credit negative.
  balance_after_minor bigint not null,
  recorded_at timestamptz not null,
  effective_at timestamptz not null,
  position smallint not null check (position >= 0),
  hash bytea not null,
  primary key (account_id, sequence),
  unique (journal_id, position)
);

-- One key, one answer. A row is written in the transaction that does what it answers.
create table holdbook.answers (
  scope text collate "C" not null,
  key text collate "C" not null,
  fingerprint text not null,
  outcome jsonb not null,
  created_at timestamptz not null default now(),
  primary key (scope, key)
);

create function holdbook.reject_change() returns trigger language plpgsql as $$
begin
  raise exception '% of holdbook.% is not allowed: the ledger is append-only', tg_op, tg_table_name
    using errcode = 'HB001', hint = 'Post a new journal to correct an old one.';
end $$;

create trigger append_only before update or delete or truncate on holdbook.journals
  for each statement execute function holdbook.reject_change();
create trigger append_only before update or delete or truncate on holdbook.entries
  for each statement execute function holdbook.reject_change();
create trigger append_only before update or delete or truncate on holdbook.answers
  for each statement execute function holdbook.reject_change();
create trigger append_only before delete or truncate or update of id, number, code, type, currency, memo, system
  on holdbook.accounts for each statement execute function holdbook.reject_change();

-- The two guards below run once for each statement and stand in for foreign keys, which would run once for each row.
-- They require a journal, all of its entries and its accounts' new balances to be written by one statement.
-- Their plans are cached, so sequential scans are off: one chosen while the tables are small would be kept.

create function holdbook.guard_journals() returns trigger language plpgsql
set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off as $$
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

create function holdbook.guard_entries() returns trigger language plpgsql
set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off as $$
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

create trigger guard after insert on holdbook.journals referencing new table as added
  for each statement execute function holdbook.guard_journals();
create trigger guard after insert on holdbook.entries referencing new table as added
  for each statement execute function holdbook.guard_entries();
