-- Events and snapshots that were set aside are rows, and stay until they are done.

-- Set once an endpoint has answered 410. Nothing is sent to it until an operator enables it.
alter table holdbook.destinations add disabled_at timestamptz;
-- The kind of a destination that is in the settings and has no name there. One that replaces it takes over its place.
alter table holdbook.destinations add unnamed_kind text;

create table holdbook.deliveries (
  destination text not null,
  position numeric not null,
  reached text[] not null, -- A mail's recipients who have it already.
  attempts integer not null default 0,
  due_at timestamptz not null default now(),
  primary key (destination, position)
);
create index deliveries_due on holdbook.deliveries (destination, due_at);

create table holdbook.missed_snapshots (
  account_id uuid not null,
  kind text not null,
  as_of timestamptz not null,
  known_at timestamptz,
  primary key (account_id, as_of, kind)
);
