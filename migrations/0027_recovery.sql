-- Noticing that the database has gone back in time, and recovering from that.
select holdbook.stop_older_releases();

-- Processors' keys are made from this. It follows from the first migration's time, so a backup from before this migration gets the same one.
do $$ begin
  execute format('create function holdbook.installation_id() returns uuid language sql immutable return %L::uuid',
    (select md5(extract(epoch from min(applied_at))::text) from holdbook.applied_migrations));
end $$;

-- One row. Temporal is told each `mark` after it has committed here, so it has a higher one only after a rewind.
create table holdbook.continuity (
  only_row boolean primary key default true check (only_row),
  mark bigint not null default 0,
  marked_at timestamptz not null,
  rewound boolean not null default false, -- Set until `holdbook recover` has run.
  -- If the service has run since what may have been a restore: the last mark before that, and when it ran again.
  gap_from timestamptz,
  gap_noticed_at timestamptz,
  recovered_at timestamptz
);
insert into holdbook.continuity (marked_at)
select coalesce((select max(created_at) from holdbook.authorizations), now());

alter table holdbook.authorizations
  add failed_operations integer, -- How many operations without a caller's key the processor has refused.
  add recovery jsonb; -- Set once a recovery has touched it.
create index suspended_holds on holdbook.authorizations (id) where recovery ? 'suspended';

alter table holdbook.api_keys add suspended boolean not null default false;
alter table holdbook.processors
  add unasked_since timestamptz, -- The start of a gap that it has not yet told all of.
  add unread jsonb; -- Set once only a few payments are missing from that: their ids there, each with its authorization's or null.
