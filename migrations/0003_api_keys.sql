create table holdbook.api_keys (
  id uuid primary key,
  name text not null,
  role text not null check (role in ('checkout', 'auditor', 'operator', 'admin')),
  hash bytea not null unique, -- SHA-256 is enough: a key is 256 random bits, not a password.
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);
-- Journals name the key that asked, so a name must mean one key at a time.
create unique index live_keys_have_distinct_names on holdbook.api_keys (name) where revoked_at is null;
