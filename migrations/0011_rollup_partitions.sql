-- Gives a unit partitions of `width` seconds from `make_from` into the near future, and drops those before `keep_from`.
-- The two are far apart in an old backup, and one transaction cannot make a partition for every hour between them.
create function holdbook.partition_rollups(unit text, keep_from timestamptz, make_from timestamptz, width bigint)
returns void language plpgsql security definer set search_path = '' as $$
declare
  parent text := 'rollups_' || unit;
  old text;
begin
  if to_regclass(format('holdbook.%I', parent)) is null then
    execute format('create table holdbook.%I partition of holdbook.rollups for values in (%L) partition by range (start)', parent, unit);
  end if;
  for slot in floor(extract(epoch from make_from) / width) .. floor(extract(epoch from now() + interval '6 hours') / width) loop
    continue when to_regclass(format('holdbook.%I', parent || '_' || slot)) is not null;
    execute format('create table holdbook.%I partition of holdbook.%I for values from (%L) to (%L)',
      parent || '_' || slot, parent, to_timestamp(slot * width), to_timestamp((slot + 1) * width));
  end loop;
  for old in
    select relname from pg_catalog.pg_inherits join pg_catalog.pg_class on oid = inhrelid
    where inhparent = format('holdbook.%I', parent)::regclass
      and substring(relname from '-?\d+$')::bigint < floor(extract(epoch from keep_from) / width)
  loop
    execute format('drop table holdbook.%I', old);
  end loop;
end $$;

revoke execute on function holdbook.partition_rollups(text, timestamptz, timestamptz, bigint) from public;

-- The first release calls this one.
create or replace function holdbook.partition_rollups(unit text, keep_from timestamptz, width bigint)
returns void language sql security definer set search_path = '' as $$
  select holdbook.partition_rollups(unit, keep_from, keep_from, width)
$$;
