-- The feed by type of event, and with its journals.
lock holdbook.authorizations;

-- A journal's event is made from the journal when it is read, so a whole batch costs one row here and one below.
alter table holdbook.unsequenced alter event_id drop not null, add journal_ids uuid[];

-- A journal's position is a millionth after the one before it, so that the other events keep counting 1, 2, 3.
-- These journals have the millionths after `after`, up to and including `last`.
create table holdbook.journal_feed (after bigint not null, last bigint primary key, journal_ids uuid[] not null);
alter table holdbook.unsequenced alter journal_ids set storage external;
alter table holdbook.journal_feed alter journal_ids set storage external;
create trigger append_only before update or delete or truncate on holdbook.journal_feed
  for each statement execute function holdbook.reject_change();

create function holdbook.note_journals() returns trigger language plpgsql as $$
begin
  insert into holdbook.unsequenced (journal_ids) select array_agg(id) from added having count(*) > 0;
  return null;
end $$;
create trigger note_journals after insert on holdbook.journals referencing new table as added
  for each statement execute function holdbook.note_journals();

alter table holdbook.destinations add millionths integer not null default 0;

-- In millionths.
create function holdbook.feed_head() returns bigint language plpgsql as $$
begin
  return greatest(0, (select max(position) from holdbook.feed) * 1000000, (select max(last) from holdbook.journal_feed));
end $$;

-- Appends every committed event and journal to the feed, and returns the last whole position. The lock is held until the
-- commit, so positions appear in order. An authorization's arrive in order too, because each waits for its row lock.
create or replace function holdbook.sequence_events() returns bigint language plpgsql set jit = off as $$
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

create table holdbook.feed_types (type text collate "C" not null, position bigint not null);

create function holdbook.note_feed_types() returns trigger language plpgsql set enable_seqscan = off set jit = off as $$
begin
  insert into holdbook.feed_types select type, position
  from added cross join lateral (select type from holdbook.events where id = event_id limit 1) as event;
  return null;
end $$;
create trigger note_feed_types after insert on holdbook.feed referencing new table as added
  for each statement execute function holdbook.note_feed_types();

insert into holdbook.feed_types select type, position from holdbook.feed join holdbook.events on id = event_id;
alter table holdbook.feed_types add primary key (type, position);
create trigger append_only before update or delete or truncate on holdbook.feed_types
  for each statement execute function holdbook.reject_change();
