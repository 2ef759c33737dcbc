-- Processors with a past and a rate limit: when the books began, fetches that resume, and a shared budget of requests.
lock holdbook.authorizations;

alter table holdbook.authorizations
  add off_session boolean,
  add statement_descriptor text,
  add multicapture boolean, -- Whether its processor lets it be captured in parts. Null if that is not known.
  add before_books jsonb, -- Set if it was captured before the books began, so that no journal has its capture.
  add constraint an_old_payment_is_no_sale check (before_books is null or captured_minor = requested_minor) not valid;
alter table holdbook.disputes add due_by timestamptz;
alter table holdbook.report_lines add before_books boolean;

-- A report can book a refund that is still pending. The first release would book it again on hearing of its outcome.
create function holdbook.reject_older_release() returns trigger language plpgsql as $$
begin
  raise 'A newer Holdbook has booked this pending refund. Only that one can book its outcome.';
end $$;
create trigger booked_while_pending before update on holdbook.refunds for each row
  when (old.status = 'pending' and old.journal_id is not null and new.status <> 'pending' and new.evidence = old.evidence)
  execute function holdbook.reject_older_release();

create table holdbook.processors (name text primary key, known_at timestamptz not null);

-- The pages of a fetch that is under way. They are deleted once it has become a report.
create table holdbook.fetched_pages (
  processor text not null,
  number integer not null,
  since timestamptz not null,
  started_at timestamptz not null,
  next text, -- Where the next page starts. Null on the last one.
  lines text not null,
  primary key (processor, number)
);

-- When each of a processor's rate limits will have been paid off, at its steady rate. Losing this costs nothing.
create unlogged table holdbook.request_budgets (name text primary key, free_at timestamptz not null);

-- Takes one request from each budget and returns 0, or takes none and returns how long to wait. A request costs a budget
-- its gap, and may run `slack` ahead of it. All are in seconds.
create function holdbook.take_request(names text[], gaps float8[], slack float8) returns float8 language plpgsql as $$
declare
  owed float8;
begin
  insert into holdbook.request_budgets select unnest(names), clock_timestamp() on conflict do nothing;
  select extract(epoch from max(free_at) - clock_timestamp()) into owed
  from (select free_at from holdbook.request_budgets where name = any(names) order by name for update) as locked;
  -- More than ten seconds can only be a clock that was set back.
  if owed > slack and owed < 10 then return owed - slack; end if;
  update holdbook.request_budgets
  set free_at = greatest(clock_timestamp(), case when owed < 10 then free_at end) + gap * interval '1 second'
  from unnest(names, gaps) as cost (budget, gap) where name = budget;
  return 0;
end $$;
