-- What each source told of a payment, beside what is booked, and imports that can be withdrawn.
-- Null in any of these columns marks a row that the first release wrote. It is taken as it stands.
lock holdbook.authorizations;

alter table holdbook.authorizations add evidence jsonb;
alter table holdbook.captures add evidence jsonb;
alter table holdbook.refunds add evidence jsonb;
alter table holdbook.disputes add evidence jsonb;
create index on holdbook.refunds ((evidence #>> '{told,returned,transactionId}')) where status = 'failed';

alter table holdbook.reconciliations
  add file_hash text, -- Of the bytes.
  add reading text, -- Of all that was read from them.
  add replaces uuid, -- The earlier reading of the same file.
  add withdrawal jsonb,
  add taken_back_at timestamptz; -- When the last journal of its withdrawal was posted.
create index on holdbook.reconciliations (file_hash) where file_hash is not null;

alter table holdbook.report_lines
  add written text collate "C", -- A hash of its cells as they stood in the file, which no option changes.
  add withdrawn boolean, -- No report holds it any longer.
  add due boolean, -- It has changed since the books last followed it.
  add followed jsonb, -- While it is due, its currency and net as the books have them.
  add counted boolean; -- Its net is in the receivable.
create index due_lines on holdbook.report_lines (processor, occurred_at, id) where due;
create index on holdbook.report_lines (authorization_id) where authorization_id is not null;
create index on holdbook.report_lines (written) where written is not null and payment is null;
create index lines_by_meaning on holdbook.report_lines (coalesce(payment, '') collate "C", abs(gross_minor), occurred_at);

-- The further reports that hold a line. `reading` is how each had it, and null while that is as the line stands.
create table holdbook.sightings (
  line_id uuid not null,
  reconciliation_id uuid not null,
  reading jsonb,
  primary key (line_id, reconciliation_id)
);
create index on holdbook.sightings (reconciliation_id);

alter table holdbook.exceptions
  add state text check (state in ('standing', 'lapsed', 'withdrawn')), -- Whether its cause, and so its posting, still holds.
  add fingerprint text; -- Of an operator's resolution.
create index on holdbook.exceptions (line_id) where line_id is not null;
create index on holdbook.exceptions (authorization_id) where authorization_id is not null;

-- What a processor's events said of a payout. `aliases` are all the ids by which a report may name it.
create table holdbook.payouts (
  processor text not null,
  reference text not null,
  failed boolean not null,
  aliases text[] not null,
  currency text not null,
  amount_minor bigint not null,
  occurred_at timestamptz not null,
  created_at timestamptz not null,
  primary key (processor, reference, failed)
);
create index on holdbook.payouts using gin (aliases);
create index on holdbook.report_lines (part) where kind = 'payout';
create index on holdbook.report_lines (transaction_id) where kind = 'payout';
create trigger append_only before update or delete or truncate on holdbook.payouts
  for each statement execute function holdbook.reject_change();

-- The receivables that the last check could not explain.
create table holdbook.differences (account text primary key);
