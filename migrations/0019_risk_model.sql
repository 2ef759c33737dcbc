-- The risk model, what it learns from, and holds under review.
-- Nothing here has a foreign key to authorizations, which would be locked after the profiles and so out of order.
lock holdbook.authorizations;

alter table holdbook.authorizations add review jsonb;
create index holds_under_review on holdbook.authorizations (expires_at, id)
  where review is not null and status in ('held', 'pending');

-- Every payment of a burst. An anomaly's own row names only the worst.
create table holdbook.anomaly_payments (
  anomaly_id uuid,
  authorization_id text collate "C",
  primary key (anomaly_id, authorization_id)
);
create index on holdbook.anomaly_payments (authorization_id);
create index on holdbook.anomalies (authorization_id);

-- A payment's features as they were when it was screened. The train job keeps this table within its bound.
create table holdbook.risk_samples (
  authorization_id text collate "C" primary key,
  paid_at timestamptz not null,
  currency text not null,
  feature_version smallint not null,
  features bytea not null, -- 32-bit floats, little-endian.
  model_version integer,
  score double precision
);

create table holdbook.risk_labels (
  authorization_id text collate "C" primary key,
  fraud boolean not null, -- What its payer's and its merchant's profiles count.
  mark jsonb,
  charged_back_at timestamptz,
  known_at timestamptz not null,
  paid_at timestamptz not null
);

-- The last one is in use.
create table holdbook.risk_models (
  version integer primary key,
  id uuid not null,
  feature_version smallint not null,
  facts jsonb not null,
  levels jsonb not null,
  trees json not null,
  created_at timestamptz not null default now()
);
create trigger append_only before update or delete or truncate on holdbook.risk_models
  for each statement execute function holdbook.reject_change();
