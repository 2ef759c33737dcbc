-- Processors' reports, line by line, and where they disagree with the books.

create table holdbook.reconciliations (
  id uuid primary key,
  processor text not null,
  format text not null,
  source text not null, -- A file's name, or "processor" for lines fetched from it.
  fingerprint text, -- Of the lines, so that a repeated upload finds its first run.
  line_count integer not null,
  new_count integer not null,
  result jsonb, -- Null until it is complete.
  actor jsonb not null,
  created_at timestamptz not null,
  completed_at timestamptz,
  unique (processor, fingerprint)
);

-- Each line once, however many reports have held it. Amounts are signed from the merchant's side.
create table holdbook.report_lines (
  id uuid primary key,
  processor text not null,
  key text collate "C" not null,
  reconciliation_id uuid not null,
  line integer not null,
  kind text not null,
  type text not null,
  reversal boolean not null,
  transaction_id text,
  payment text,
  part text,
  currency text not null,
  gross_minor bigint not null,
  fee_minor bigint not null,
  net_minor bigint not null,
  paid jsonb,
  breakdown jsonb,
  batch text,
  description text,
  occurred_at timestamptz not null,
  status text not null check (status in ('pending', 'matched', 'booked', 'exception')),
  authorization_id text collate "C",
  unique (processor, key)
);
create index pending_lines on holdbook.report_lines (processor, occurred_at, id) where status = 'pending';
create index unexplained_lines on holdbook.report_lines (processor, payment) where status = 'exception';
create index on holdbook.report_lines (reconciliation_id);
create index on holdbook.report_lines (processor, batch) where batch is not null;
create index payout_lines on holdbook.report_lines (occurred_at, id) where kind = 'payout';

create table holdbook.exceptions (
  id uuid primary key,
  processor text not null,
  kind text not null,
  status text not null check (status in ('open', 'resolved', 'dismissed')),
  message text not null,
  subject text,
  line_id uuid,
  reconciliation_id uuid,
  authorization_id text collate "C",
  legs jsonb not null,
  journal_id uuid,
  resolution jsonb,
  created_at timestamptz not null
);
create unique index on holdbook.exceptions (processor, subject) where subject is not null;
create index open_exceptions on holdbook.exceptions (processor, id) where status = 'open';
create index on holdbook.exceptions (reconciliation_id);

-- The report line that settled a capture or refund, and the one that took it back.
alter table holdbook.captures add settled_by uuid, add reversal_settled_by uuid;
alter table holdbook.refunds add settled_by uuid, add reversal_settled_by uuid;
create index unsettled_captures on holdbook.captures (id) where settlement is not null and (settled_by is null or status = 'failed');
create index unsettled_refunds on holdbook.refunds (id) where settlement is not null and (settled_by is null or status = 'failed');

-- Some reports name nothing but the processor's transaction.
create index on holdbook.captures ((settlement ->> 'transactionId')) where settlement ->> 'transactionId' is not null;
create index on holdbook.refunds ((settlement ->> 'transactionId')) where settlement ->> 'transactionId' is not null;
create index on holdbook.refunds (processor_reference) where processor_reference is not null;
create index on holdbook.disputes (processor_reference);
create index on holdbook.disputes using gin (movements jsonb_path_ops);
