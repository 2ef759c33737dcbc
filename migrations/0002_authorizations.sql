-- Each authorization's current state. Its history is in holdbook.events and its money in holdbook.entries.

create table holdbook.authorizations (
  id text collate "C" primary key,
  status text not null check (status in ('pending', 'held', 'declined', 'captured', 'voided', 'expired')),
  ended_by text check (ended_by in ('capture', 'void', 'expiry')),
  currency text not null,
  requested_minor bigint not null check (requested_minor > 0),
  authorized_minor bigint not null,
  held_minor bigint not null,
  captured_minor bigint not null check (captured_minor >= 0),
  released_minor bigint not null check (released_minor >= 0),
  refunded_minor bigint not null check (refunded_minor >= 0),
  disputed_minor bigint not null check (disputed_minor >= 0),
  fees_minor bigint not null,
  customer text,
  payer text collate "C" not null, -- The code of the account that pays.
  processor text not null,
  processor_kind text not null,
  payment_method text,
  processor_reference text,
  decline_reason text,
  reference text,
  description text,
  metadata jsonb not null,
  context jsonb not null,
  intent jsonb, -- A processor call whose outcome is not yet known.
  event_count integer not null,
  expires_at timestamptz not null,
  created_at timestamptz not null,
  constraint every_authorized_cent_is_placed check (authorized_minor = held_minor + captured_minor + released_minor),
  constraint only_open_holds_hold check (held_minor >= 0 and (held_minor > 0) = (status = 'held'))
);
create index on holdbook.authorizations (created_at, id);
create index on holdbook.authorizations (customer, created_at) where customer is not null;
create index on holdbook.authorizations (reference) where reference is not null;
create index on holdbook.authorizations (processor_reference) where processor_reference is not null;
create index open_holds on holdbook.authorizations (payer, id) where status = 'held';
create index open_intents on holdbook.authorizations (id) where intent is not null;

create table holdbook.captures (
  id uuid primary key,
  authorization_id text collate "C" not null references holdbook.authorizations,
  status text not null check (status in ('succeeded', 'failed')),
  amount_minor bigint not null check (amount_minor > 0),
  final boolean not null,
  shares jsonb not null,
  settlement jsonb, -- Null for a wallet, which has no processor to settle with.
  processor_reference text,
  reason text,
  journal_id uuid not null,
  created_at timestamptz not null
);
create index on holdbook.captures (authorization_id);
create index on holdbook.captures (processor_reference) where processor_reference is not null;

create table holdbook.refunds (
  id uuid primary key,
  authorization_id text collate "C" not null references holdbook.authorizations,
  status text not null check (status in ('pending', 'succeeded', 'failed')),
  amount_minor bigint not null check (amount_minor > 0),
  shares jsonb not null,
  settlement jsonb,
  processor_reference text,
  reason text,
  journal_id uuid, -- Null until the refund succeeds.
  created_at timestamptz not null,
  unique (authorization_id, processor_reference)
);

create table holdbook.disputes (
  id uuid primary key,
  authorization_id text collate "C" not null references holdbook.authorizations,
  status text not null,
  amount_minor bigint not null,
  movements jsonb not null,
  processor_reference text not null,
  reason text,
  created_at timestamptz not null,
  unique (authorization_id, processor_reference)
);

-- Every change of state, written in the transaction that makes it.
create table holdbook.events (
  id uuid primary key,
  type text not null,
  authorization_id text collate "C",
  sequence integer,
  data jsonb not null,
  created_at timestamptz not null,
  key_name text,
  ip text,
  user_agent text,
  request_id text,
  workflow_id text,
  unique (authorization_id, sequence)
);
create trigger append_only before update or delete or truncate on holdbook.events
  for each statement execute function holdbook.reject_change();

create table holdbook.alerts (
  id uuid primary key,
  kind text not null,
  subject text not null,
  message text not null,
  authorization_id text,
  account text,
  created_at timestamptz not null,
  constraint one_alert_for_each_cause unique (kind, subject)
);
