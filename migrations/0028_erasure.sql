-- Erasing a person's data from everything but the hashed journals.

create table holdbook.erasures (
  id uuid primary key,
  subject_type text not null check (subject_type in ('customer', 'account', 'authorization')),
  subject text not null,
  digest text not null, -- Stands for it in the mark that Temporal keeps, so that a recovery can erase again.
  payments integer not null,
  stays jsonb not null,
  actor jsonb not null,
  created_at timestamptz not null default now()
);
create index on holdbook.erasures (created_at);
create trigger append_only before update or delete or truncate on holdbook.erasures
  for each statement execute function holdbook.reject_change();

-- A later report may describe one of these again.
create table holdbook.erased_payments (authorization_id text collate "C" primary key);

-- A value without whatever callers and operators have written into it, at any depth.
create function holdbook.without_personal(given jsonb) returns jsonb language plpgsql immutable strict as $$
begin
  return case jsonb_typeof(given)
    when 'array' then (select coalesce(jsonb_agg(holdbook.without_personal(value) order by ordinality), '[]')
      from jsonb_array_elements(given) with ordinality)
    when 'object' then (select coalesce(jsonb_object_agg(key, case
        when value = 'null' then value
        when key = 'metadata' then '{}'
        when key in ('name', 'description', 'statementDescriptor', 'reason', 'ip', 'userAgent') then 'null'
        when key in ('note', 'evidence') and jsonb_typeof(value) = 'string' then '"[erased]"'
        else holdbook.without_personal(value) end), '{}')
      from jsonb_each(given))
    else given end;
end $$;

-- A line that names its payment by another id is known to be theirs only once it is matched.
create function holdbook.keep_line_erased() returns trigger language plpgsql as $$
begin
  if exists (select from holdbook.erased_payments where authorization_id = new.authorization_id collate "C") then
    new.description := null;
    update holdbook.sightings set reading = holdbook.without_personal(reading) where line_id = new.id and reading is not null;
  end if;
  return new;
end $$;
create trigger keep_erased before update of authorization_id on holdbook.report_lines
  for each row when (new.description is not null and new.authorization_id is not null) execute function holdbook.keep_line_erased();

-- Events that are on no payment's timeline, by the payment, the account or the exception that they are about.
create function holdbook.subject_of(data jsonb) returns text language sql immutable
  return coalesce(data ->> 'authorizationId', data ->> 'code', data ->> 'account', data ->> 'id');
create index events_by_subject on holdbook.events (holdbook.subject_of(data)) where authorization_id is null;
create index guests_splits on holdbook.authorizations using gin (shares jsonb_path_ops) where shares is not null and customer is null;

create function holdbook.is_erasing() returns boolean language sql stable
  return exists (select from holdbook.erasures where created_at = now());

-- An event can change in one way only: it loses its personal data, in the transaction that records an erasure.
drop trigger append_only on holdbook.events;
create trigger append_only before delete or truncate or update of id, type, authorization_id, sequence, created_at, key_name, request_id, workflow_id, abridged
  on holdbook.events for each statement execute function holdbook.reject_change();
create trigger only_by_erasure before update on holdbook.events
  for each statement when (not holdbook.is_erasing()) execute function holdbook.reject_change();
create trigger only_erased before update on holdbook.events for each row
  when (new.data <> holdbook.without_personal(old.data) or new.ip is not null or new.user_agent is not null)
  execute function holdbook.reject_change();

-- The service's role may not update events itself.
create function holdbook.erase_events(payments text[], others text[]) returns void language sql security definer set search_path = '' as $$
  update holdbook.events set data = holdbook.without_personal(data), ip = null, user_agent = null
  where authorization_id = any(payments) or (authorization_id is null and holdbook.subject_of(data) = any(payments || others))
$$;
revoke execute on function holdbook.erase_events from public;

drop trigger answered_once on holdbook.commands;
create trigger answered_once before update on holdbook.commands for each row
  when (old.status in ('done', 'refused') and not (holdbook.is_erasing()
    and to_jsonb(new) = to_jsonb(old) || '{"ip": null, "user_agent": null}'))
  execute function holdbook.reject_change();

create index old_webhooks on holdbook.webhooks (received_at) where status <> 'received';
