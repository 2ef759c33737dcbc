-- A process runs beside a migration that it does not know, unless that one calls holdbook.stop_older_releases().

alter table holdbook.migrations rename to applied_migrations;
alter table holdbook.applied_migrations add stops_older boolean not null default false;

-- The first release will not start if it finds a migration here that it does not know, so it is shown only those that
-- should stop it. New migrations are still recorded through this name, which is there before and after this one.
create view holdbook.migrations as
  select name, checksum, applied_at from holdbook.applied_migrations where name < '0010' or stops_older;
-- The old name's grants went with the table. A role still needs the use of the schema.
grant select on holdbook.migrations to public;

-- The first release's `migrate` lets the service insert into every table that it does not know.
create function holdbook.require_owner() returns trigger language plpgsql as $$
begin
  if not pg_has_role((select relowner from pg_catalog.pg_class where oid = tg_relid), 'member') then
    raise insufficient_privilege using message = 'permission denied: only the owner records migrations.';
  end if;
  return null;
end $$;
create trigger owner_only before insert on holdbook.applied_migrations
  for each statement execute function holdbook.require_owner();

-- A migration is recorded before it runs, so the last one is the caller. The lock waits for the batches under way.
create function holdbook.stop_older_releases() returns void language sql as $$
  lock holdbook.authorizations;
  update holdbook.applied_migrations set stops_older = true where name = (select max(name) from holdbook.applied_migrations)
$$;

-- Locks a batch's authorizations and looks up its keys, for a process whose last migration is `known`.
create function holdbook.open_batch(ids text[], scopes text[], keys text[], known text)
returns table (now timestamptz, answers json, auth holdbook.authorizations) language plpgsql as $$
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

-- The first release keeps `(auth).*` of begin_batch as a prepared statement, which fails once the row has a new column.
-- So it goes on getting the columns that it knows, which a view fixes when it is made.
create view holdbook.authorizations_v1 as select * from holdbook.authorizations;
drop function holdbook.begin_batch;
create function holdbook.begin_batch(ids text[], scopes text[], keys text[])
returns table (now timestamptz, answers json, auth holdbook.authorizations_v1) language sql as $$
  select now, answers, json_populate_record(null::holdbook.authorizations_v1, to_json(auth))
  from holdbook.open_batch(ids, scopes, keys, '0009_posting.sql')
$$;
