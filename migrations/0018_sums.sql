-- Sums over stretches of time, so that a report reads a few rows however long the history is. `rebuild` remakes them.
lock holdbook.authorizations;

-- Each figure is here once for each width: a quarter of an hour, which fits every time zone, a day, and 32 days.
create table holdbook.sums (
  subject text collate "C" not null, -- `lines`, `awaited`, or `flows` or `counters` and an account's id.
  width integer not null, -- In seconds. Periods count from the epoch, so each lies inside one of the next width.
  start timestamptz not null,
  kind text collate "C" not null,
  detail text collate "C" not null,
  amount_minor numeric not null,
  count bigint not null,
  primary key (subject, width, start, kind, detail)
);

create function holdbook.start_of(width integer, moment timestamptz) returns timestamptz language sql stable
return to_timestamp(floor(extract(epoch from moment) / width) * width);

-- Entries never change, so the rollup job follows each account's sequence numbers.
alter table holdbook.progress add summed bigint not null default 0;
create index unsummed_accounts on holdbook.progress (account_id) where summed < version and version >= 100;

-- Lines, captures, refunds and disputes do change. Triggers append what each statement did to their sums, whichever
-- release ran it, and the job adds that in. `detail` is a processor and a currency.
create table holdbook.unsummed (
  subject text collate "C" not null,
  start timestamptz not null,
  kind text collate "C" not null,
  detail text collate "C" not null,
  amount_minor numeric not null,
  count bigint not null
);

create function holdbook.line_figures(kind text, status text, counted boolean, gross_minor bigint, net_minor bigint, breakdown jsonb)
returns table (figure text, amount_minor bigint) language sql immutable as $$
  select * from (values
    ('net', net_minor),
    ('settled', case when kind in ('charge', 'uncaptured') and status = 'matched' then gross_minor end),
    ('charges', case when kind = 'charge' and status = 'matched' then gross_minor end),
    ('commission', (breakdown ->> 'commission')::bigint), ('markup', (breakdown ->> 'markup')::bigint),
    ('scheme', (breakdown ->> 'scheme')::bigint), ('interchange', (breakdown ->> 'interchange')::bigint)
  ) as figures (figure, amount_minor) where coalesce(counted, status <> 'pending') and amount_minor is not null
$$;

-- Each way of a capture or refund that is booked and has no line.
create function holdbook.part_figures(status text, settlement jsonb, evidence jsonb, settled_by uuid, reversal_settled_by uuid)
returns table (currency text, amount_minor bigint) language sql immutable as $$
  select figures ->> 'currency', ((figures ->> 'grossMinor')::bigint - (figures ->> 'feeMinor')::bigint) * sign
  from (select nullif(evidence -> 'returned', 'null') as returned) as back, lateral (values
    (settlement, 1, settled_by is null),
    (coalesce(returned, settlement), case when returned is null then -1 else 1 end, status = 'failed' and reversal_settled_by is null)
  ) as way (figures, sign, unreported) where settlement is not null and unreported
$$;

create function holdbook.dispute_figures(movements jsonb) returns table (currency text, amount_minor bigint)
language sql immutable as $$
  select currency, sum(amount_minor)::bigint from jsonb_array_elements(movements) as movement, lateral (values
    (movement ->> 'currency', (movement ->> 'amountMinor')::bigint), (movement ->> 'feeCurrency', -(movement ->> 'feeMinor')::bigint)
  ) as side (currency, amount_minor) where movement ->> 'settledBy' is null group by movement, currency
$$;

-- One template serves the four tables: in their triggers, and in the view that counts them afresh.
do $$
declare
  source record;
  changes record;
  afresh text[];
  part constant text := $query$
    select 'awaited' as subject, holdbook.start_of(900, created_at) as start, 'net' as kind,
      (select processor from holdbook.authorizations where id = authorization_id) || ':' || figures.currency as detail,
      sum(figures.amount_minor * sign) as amount_minor, sum(sign) as count
    from (%%s) as changed, holdbook.%s as figures where figures.amount_minor <> 0 group by 2, 4 $query$;
begin
  for source in select * from (values
    ('captures', format(part, 'part_figures(status, settlement, evidence, settled_by, reversal_settled_by)')),
    ('refunds', format(part, 'part_figures(status, settlement, evidence, settled_by, reversal_settled_by)')),
    ('disputes', format(part, 'dispute_figures(movements)')),
    ('report_lines', $query$
      select 'lines' as subject, holdbook.start_of(900, occurred_at) as start, figure as kind, processor || ':' || currency as detail,
        sum(amount_minor * sign) as amount_minor, sum(sign) as count
      from (%s) as changed, holdbook.line_figures(kind, status, counted, gross_minor, net_minor, breakdown) group by 2, 3, 4 $query$)
  ) as sources (name, query) loop
    afresh := afresh || format(source.query, format('select *, 1 as sign from holdbook.%I', source.name));
    for changes in select * from (values
      ('insert', 'new table as added', 'select *, 1 as sign from added'),
      ('delete', 'old table as removed', 'select *, -1 as sign from removed'),
      ('update', 'new table as added old table as removed', 'select *, 1 as sign from added union all select *, -1 from removed')
    ) as events (event, tables, query) loop
      execute format($function$
        create function holdbook.sum_%1$s_%2$s() returns trigger language plpgsql set enable_seqscan = off set jit = off as $body$
        begin
          insert into holdbook.unsummed select * from (%3$s) as summed where (amount_minor <> 0 or count <> 0) and detail is not null;
          return null;
        end $body$;
        create trigger sum_%2$s after %2$s on holdbook.%1$I referencing %4$s for each statement execute function holdbook.sum_%1$s_%2$s()
      $function$, source.name, changes.event, format(source.query, changes.query), changes.tables);
    end loop;
  end loop;
  execute format('create view holdbook.sums_afresh as select * from (%s) as summed where detail is not null', array_to_string(afresh, ' union all '));
end $$;

insert into holdbook.unsummed select * from holdbook.sums_afresh;

-- For the ends of a period that is not made of whole quarters of an hour.
create index counted_lines on holdbook.report_lines (occurred_at) where coalesce(counted, status <> 'pending');
create index late_exceptions on holdbook.exceptions (processor)
  where kind = 'missing_at_processor' and coalesce(state, 'standing') = 'standing';
