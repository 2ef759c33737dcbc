-- The event feed. Neither ids nor times follow commit order, so an event gets its position only after it has committed.

create table holdbook.unsequenced (arrival bigint generated always as identity, event_id uuid not null);

create table holdbook.feed (position bigint primary key, event_id uuid not null);

create trigger append_only before update or delete or truncate on holdbook.feed
  for each statement execute function holdbook.reject_change();

create function holdbook.note_events() returns trigger language plpgsql as $$
begin
  insert into holdbook.unsequenced (event_id) select id from added order by sequence, id;
  return null;
end $$;

create trigger note_events after insert on holdbook.events referencing new table as added
  for each statement execute function holdbook.note_events();

-- Appends every committed event to the feed, and returns the last position. The lock is held until the commit, so
-- positions appear in order. An authorization's events arrive in order too, because each waits for its row lock.
create function holdbook.sequence_events() returns bigint language plpgsql set jit = off as $$
begin
  if exists (select from holdbook.unsequenced) then
    perform pg_advisory_xact_lock(hashtext('holdbook.feed'));
    with taken as (delete from holdbook.unsequenced returning *)
    insert into holdbook.feed
    select coalesce((select max(position) from holdbook.feed), 0) + row_number() over (order by arrival), event_id from taken;
  end if;
  return coalesce((select max(position) from holdbook.feed), 0);
end $$;

-- How far each destination in the settings has been sent the feed.
create table holdbook.destinations (
  name text primary key,
  position bigint not null,
  failing_since timestamptz
);
