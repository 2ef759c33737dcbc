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
