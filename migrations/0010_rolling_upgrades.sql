-- A process runs beside a migration that it does not know, unless that one calls holdbook.stop_older_releases().

alter table holdbook.migrations rename to applied_migrations;
alter table holdbook.applied_migrations add stops_older boolean not null default false;

-- The first release will not start if it finds a migration here that it does not know, so it is shown only those that
-- should stop it. New migrations are still recorded through this name, which is there before and after this one.
create view holdbook.migrations as
  select name, checksum, applied_at from holdbook.applied_migrations where name < '0010' or stops_older;

-- A migration is recorded before it runs, so the last one is the caller.
create function holdbook.stop_older_releases() returns void language sql as $$
  update holdbook.applied_migrations set stops_older = true where name = (select max(name) from holdbook.applied_migrations)
$$;

-- The first release keeps `(auth).*` of begin_batch as a prepared statement, which fails once the row has a new column.
-- So under that name it goes on getting the columns that it knows, which a view fixes when it is made.
alter function holdbook.begin_batch rename to open_batch;
create view holdbook.authorizations_v1 as select * from holdbook.authorizations;
create function holdbook.begin_batch(ids text[], scopes text[], keys text[])
returns table (now timestamptz, answers json, auth holdbook.authorizations_v1) language sql as $$
  select now, answers, json_populate_record(null::holdbook.authorizations_v1, to_json(auth))
  from holdbook.open_batch(ids, scopes, keys)
$$;
