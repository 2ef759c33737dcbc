-- Commands and processors' operations become rows. They replace the `intent` column, and the payments' keys in `answers`.
select holdbook.stop_older_releases();

-- A command is stored before it runs. Its row has its key and its outcome, so this table is also "one key, one answer".
create table holdbook.commands (
  id uuid not null,
  operation_id uuid,
  sequence bigint generated always as identity, -- Taken under the authorization's lock, so it is the order of arrival.
  received_at timestamptz not null,
  finished_at timestamptz,
  authorization_id text collate "C" not null,
  type text not null,
  amount text,
  channel text check (channel in ('http', 'start', 'signal', 'update')), -- Null if an earlier release did not record it.
  -- `running` means that it has an operation. The API shows it as `waiting` until that operation has been sent.
  status text not null check (status in ('waiting', 'running', 'done', 'refused')),
  key text collate "C",
  fingerprint text not null,
  request jsonb, -- What it needs in order to be judged. Dropped once it has been.
  outcome jsonb,
  refusal_group text collate "C", -- Set on a refusal that uses up no key. Only the newest of each group are kept.
  key_name text,
  ip text,
  user_agent text,
  request_id text,
  workflow_id text, -- Null for the authorization's own.
  primary key (authorization_id, id),
  constraint finished_commands_have_an_outcome check ((status in ('done', 'refused')) = (outcome is not null))
);

-- One call to a processor, committed before it is made. Its id is the processor's idempotency key.
create table holdbook.operations (
  id uuid primary key,
  command_id uuid, -- Null for an automatic capture or an expiry.
  created_at timestamptz not null,
  sent_at timestamptz,
  attempts integer not null,
  authorization_id text collate "C" not null,
  type text not null,
  status text not null check (status in ('unsent', 'sent', 'succeeded', 'failed', 'cancelled')),
  action jsonb, -- Dropped when it ends, since the payment's own rows then have it all.
  actor jsonb, -- Only while it is open, and only if it has no command.
  last_error text,
  constraint open_operations_have_an_action check ((status in ('unsent', 'sent')) = (action is not null))
);

-- What an authorization's workflow has yet to be told. A row is deleted once Temporal has its signal.
create table holdbook.wakeups (
  id uuid primary key, -- That of the command, if it is about one.
  due_at timestamptz not null,
  authorization_id text collate "C" not null
);
create index on holdbook.wakeups (due_at);

-- As `commandIdOf` makes it.
create function pg_temp.command_id(delivery text, fingerprint text, key text) returns uuid language sql immutable as $$
  select encode(substr(sha256(convert_to(concat(delivery, ' ', fingerprint, ' ', key), 'UTF8')), 1, 16), 'hex')::uuid
$$;

-- Answers did not record their command's type or sender. The rows stay in `answers`, unread, because that is append-only.
insert into holdbook.commands (id, received_at, finished_at, authorization_id, type, status, key, fingerprint, outcome, refusal_group)
select pg_temp.command_id(coalesce(outcome ->> 'delivery', answer.key), fingerprint, own_key), answer.created_at, answer.created_at, payment,
  case when answer.key = 'authorize' then 'authorize' when outcome ? 'refundId' then 'refund' else 'unknown' end,
  case when (outcome -> 'ok')::boolean then 'done' else 'refused' end, own_key, fingerprint, outcome - 'delivery',
  case when answer.key like 'delivery:%' and not (outcome -> 'ok')::boolean then
    case when exists (select from holdbook.authorizations where id = payment) then 'unknown ' || payment else 'no authorization' end end
from holdbook.answers as answer,
  lateral (select substr(scope, 15) as payment, case when answer.key like 'key:%' then substr(answer.key, 5) end as own_key) as parts
where scope >= 'authorization:' and scope < 'authorization;' and answer.key ~ '^(authorize$|key:|delivery:)'
order by answer.created_at
on conflict do nothing;

create temporary table open_intents on commit drop as
  select id as payment, intent, ticket, own_key, (intent ->> 'createdAt')::timestamptz as begun,
    case when ticket is not null then pg_temp.command_id(ticket ->> 'delivery', ticket ->> 'fingerprint', own_key) end as command_id
  from holdbook.authorizations, nullif(intent -> 'ticket', 'null') as ticket,
    lateral (select case when ticket ->> 'key' like 'key:%' then substr(ticket ->> 'key', 5) end as own_key) as parts
  where intent is not null;

insert into holdbook.commands (id, operation_id, received_at, authorization_id, type, status, key, fingerprint, key_name, ip, user_agent, request_id, workflow_id)
select command_id, (intent ->> 'id')::uuid, begun, payment, ticket ->> 'type', 'running', own_key, ticket ->> 'fingerprint',
  actor ->> 'keyName', actor ->> 'ip', actor ->> 'userAgent', actor ->> 'requestId', nullif(actor ->> 'workflowId', 'authorization:' || payment)
from open_intents, lateral (select intent -> 'actor' as actor) as sender where ticket is not null;

insert into holdbook.operations (id, command_id, created_at, sent_at, attempts, authorization_id, type, status, action, actor)
select (intent ->> 'id')::uuid, command_id, begun, begun, 1, payment, intent -> 'action' ->> 'type', 'sent', intent -> 'action',
  case when ticket is null then intent -> 'actor' end
from open_intents;

-- An `authorize` that was refused as invalid could leave a row behind, which nothing would ever place or end.
delete from holdbook.authorizations where status = 'pending' and intent is null and event_count = 0;

alter table holdbook.authorizations
  drop intent,
  add workflow_due_at timestamptz, -- Set while `workflowAfter` puts its workflow off.
  add keyless_refusals integer, -- How many of those its timeline has.
  add reservations jsonb; -- What refunds that are under way have taken from its splits.
create index reserving on holdbook.authorizations (id) where reservations is not null;
create index deferred_workflows on holdbook.authorizations (workflow_due_at) where workflow_due_at is not null and status = 'held';

create unique index one_key_one_command on holdbook.commands (authorization_id, key) where key is not null and refusal_group is null;
create index open_commands on holdbook.commands (authorization_id) where status in ('waiting', 'running');
create index on holdbook.commands (refusal_group, sequence) where refusal_group is not null;
-- A command that is done has an event, by which its request is found.
create index on holdbook.commands (hashtextextended(request_id, 0)) where status <> 'done' and request_id is not null;
-- By `action` and not by `status`, so that marking one as sent changes no index.
create unique index one_operation_at_a_time on holdbook.operations (authorization_id) where action is not null;

create trigger answered_once before update on holdbook.commands
  for each row when (old.status in ('done', 'refused')) execute function holdbook.reject_change();
create trigger keys_are_kept before delete on holdbook.commands
  for each row when (old.refusal_group is null) execute function holdbook.reject_change();
create trigger append_only before truncate on holdbook.commands
  for each statement execute function holdbook.reject_change();

-- An authorization's commands that are not finished, in order, and its open operation. Null if it has neither.
create function holdbook.queue_of(payment text) returns json language plpgsql stable set enable_seqscan = off set jit = off as $$
declare
  commands json := (select json_agg(c order by sequence) from holdbook.commands as c
    where authorization_id = payment and status in ('waiting', 'running'));
  operation json := (select to_json(o) from holdbook.operations as o where authorization_id = payment and action is not null);
begin
  return case when commands is not null or operation is not null then json_build_object('commands', commands, 'operation', operation) end;
end $$;

-- Marks a command's operation as sent, and gives its authorization, in one round trip. It does so only in the plain case:
-- the command came a moment ago, no other waits, and there is no review. Otherwise it gives nothing, and the rules decide.
create function holdbook.send_if_alone(payment text, command uuid) returns table (auth holdbook.authorizations, queue json)
language plpgsql set enable_seqscan = off set jit = off as $$
begin
  perform from holdbook.authorizations where id = payment and review is null for no key update;
  if not found then return; end if;
  update holdbook.operations set status = 'sent', sent_at = clock_timestamp(), attempts = 1
  where authorization_id = payment and action is not null and command_id = command and status = 'unsent'
    and created_at > now() - interval '10 seconds'
    and not exists (select from holdbook.commands where authorization_id = payment and status in ('waiting', 'running') and id <> command);
  if found then return query select a, holdbook.queue_of(payment) from holdbook.authorizations as a where id = payment; end if;
end $$;

create function holdbook.is_wakeup_due() returns boolean language plpgsql stable set enable_seqscan = off set jit = off as $$
begin
  return exists (select from holdbook.wakeups where due_at <= now())
    or exists (select from holdbook.authorizations where status = 'held' and workflow_due_at <= now());
end $$;

-- Locks a batch's authorizations, for a process whose last migration is `known`. The first row has the answers and the
-- finished commands that the batch asks for, and each further row has an authorization.
drop function holdbook.open_batch;
create function holdbook.open_batch(ids text[], scopes text[], keys text[], asked json, known text)
returns table (now timestamptz, answers json, commands json, auth holdbook.authorizations) language plpgsql as $$
declare
  locked holdbook.authorizations[];
  finished json := '[]';
begin
  -- A process that freezes while it holds a hot account must not stop the others for long. Plans are cached, so
  -- sequential scans are off: one chosen while the tables are small would be kept.
  perform set_config('idle_in_transaction_session_timeout', '5s', true), set_config('enable_seqscan', 'off', true),
    set_config('jit', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true);
  locked := array(select a from holdbook.authorizations as a where id = any(ids) order by id for no key update);
  -- After the lock, so that nothing is posted once such a migration has committed.
  if exists (select from holdbook.applied_migrations where name > known and stops_older) then
    raise 'A migration from a newer Holdbook forbids older ones to post. Upgrade this one.';
  end if;
  if asked is not null then
    -- A command is found by its id or its key. A request without a key also gets the newest equal command of each sort:
    -- done, refused under a key, and refused without one.
    select coalesce(json_agg(command), '[]') into finished
    from json_to_recordset(asked) as wanted ("authorizationId" text, id uuid, "formerId" uuid, key text, fingerprint text) cross join lateral (
      (select * from holdbook.commands where authorization_id = "authorizationId" and id = any(array[wanted.id, "formerId"]) limit 2)
      union all
      (select * from holdbook.commands where authorization_id = "authorizationId" and key = wanted.key and refusal_group is null limit 1)
      union all
      (select distinct on (status, refusal_group is null) * from holdbook.commands
        where authorization_id = "authorizationId" and fingerprint = wanted.fingerprint and wanted.key is null and wanted.fingerprint is not null
        order by status, refusal_group is null, sequence desc)
    ) as command where command.status in ('done', 'refused');
  end if;
  return query select clock_timestamp(), coalesce(json_agg(answer), '[]'), finished, null::holdbook.authorizations
    from unnest(scopes, keys) as wanted (scope, key) cross join lateral (
      select scope, key, fingerprint, outcome from holdbook.answers where scope = wanted.scope and key = wanted.key limit 1
    ) as answer;
  return query select null::timestamptz, null::json, holdbook.queue_of(a.id), a from unnest(locked) as a;
end $$;

-- The audit trail keeps these names for callers through Temporal.
update holdbook.api_keys set name = 'key:' || name where name ~* '^temporal(:|$)';
alter table holdbook.api_keys add constraint no_key_passes_for_temporal check (name !~* '^temporal(:|$)');
