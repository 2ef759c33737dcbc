-- Processors' events, stored before they are acknowledged. Applying one twice changes nothing.
create table holdbook.webhooks (
  processor text not null,
  id text not null,
  type text not null,
  payment text not null,
  payload text not null, -- Not jsonb, which rejects some valid JSON. Client secrets are removed.
  -- An event waits while Holdbook knows of no authorization or capture for it to apply to.
  status text not null default 'received' check (status in ('received', 'waiting', 'applied', 'unreadable')),
  received_at timestamptz not null default now(),
  primary key (processor, id)
);
create index unapplied_webhooks on holdbook.webhooks (processor, payment) where status in ('received', 'waiting');
create index on holdbook.webhooks (received_at) where status = 'received';
