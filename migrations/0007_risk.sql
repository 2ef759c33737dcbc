-- What each paying account usually does, and where it has departed from that.

-- A card payer has a profile before its first hold is approved, so this is keyed by code and not by account id.
create table holdbook.risk_profiles (
  account text collate "C" primary key,
  profile jsonb not null default '{}'
) with (fillfactor = 70);

create table holdbook.anomalies (
  id uuid primary key,
  account text collate "C" not null,
  kind text not null,
  severity text not null check (severity in ('low', 'medium', 'high', 'critical')),
  score smallint not null check (score between 0 and 100),
  combined_score smallint not null check (combined_score between 0 and 100),
  evidence text not null,
  count integer not null,
  authorization_id text collate "C",
  journal_id uuid,
  status text not null check (status in ('open', 'resolved', 'false_positive')),
  resolution jsonb,
  created_at timestamptz not null,
  last_seen_at timestamptz not null
);

create index on holdbook.anomalies (account, id);
create index open_anomalies on holdbook.anomalies (id) where status = 'open';
