-- What finance needs: lists by any filter, account names, the period lock, deferred revenue and acknowledged alerts.
lock holdbook.authorizations;

create index on holdbook.journals (effective_at, id);
create index on holdbook.journals (kind, effective_at);
create index on holdbook.journals using gin (metadata jsonb_path_ops) where metadata <> '{}';
create index on holdbook.authorizations using gin (metadata jsonb_path_ops) where metadata <> '{}';
create index on holdbook.authorizations (currency, requested_minor);
create index on holdbook.authorizations (processor);
create index unpaid_authorizations on holdbook.authorizations (status) where status in ('declined', 'voided', 'expired');
create index on holdbook.authorizations (payer, created_at);
drop index holdbook.wallet_holds;
create index on holdbook.refunds (created_at, id);
create index on holdbook.refunds (status);
create index on holdbook.disputes (created_at, id);
create index on holdbook.disputes (status);
create index undecided_disputes on holdbook.disputes (id) where status not in ('won', 'lost', 'prevented', 'warning_closed');

-- Under their own names, these would make the first release's joins with journals ambiguous.
alter table holdbook.accounts add given_name text, add given_metadata jsonb;

alter table holdbook.alerts add acknowledgement jsonb;
create index open_alerts on holdbook.alerts (kind, id) where acknowledgement is null;

alter table holdbook.authorizations
  add service_period jsonb,
  add deferral jsonb; -- What is still to be earned, as of the event count that it names.
create index open_deferrals on holdbook.authorizations (id)
  where service_period is not null and (deferral ->> 'dueOn' is not null or (deferral ->> 'eventCount')::integer is distinct from event_count);

-- Every setting of the lock. The last one holds.
create table holdbook.period_locks (
  number integer primary key,
  through date, -- Null if nothing is locked.
  open_from timestamptz check (open_from <= changed_at), -- The end of that day, in the time zone of the time.
  changed_at timestamptz not null,
  actor jsonb not null
);
create trigger append_only before update or delete or truncate on holdbook.period_locks
  for each statement execute function holdbook.reject_change();

create index moved_journals on holdbook.journals (coalesce(authorization_id, ''), effective_at)
  where not manual and metadata ? 'originalEffectiveAt';

-- The first moment at which a journal may take effect. It cannot change before the caller's transaction has ended.
create function holdbook.open_from() returns timestamptz language plpgsql as $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('holdbook'), hashtext('period lock'));
  return (select open_from from holdbook.period_locks order by number desc limit 1);
end $$;

create function holdbook.guard_period() returns trigger language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  open_from timestamptz := holdbook.open_from();
begin
  if open_from is not null and exists (select from added where effective_at < open_from) then
    raise exception 'the books are locked before %', open_from
      using errcode = 'HB005', hint = 'Date the journal later, or have an admin move the lock.';
  end if;
  return null;
end $$;
create trigger guard_period after insert on holdbook.journals referencing new table as added
  for each statement execute function holdbook.guard_period();
