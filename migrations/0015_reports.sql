-- What more a report can say: another id of a payment, a payout that is only in columns, and the reader's remarks.
lock holdbook.authorizations;

alter table holdbook.report_lines
  add alias text, -- Another id of its payment.
  add written_on date, -- Its date as it stood in the file, where that had a time of day too.
  add named_later boolean, -- It got its id from a later report, so its key is not that id's.
  add paid_out_at timestamptz, -- When its batch was paid out, where a column said so.
  add implied boolean; -- A payout that no report has as a line. It comes to what its batch's lines do.
create index on holdbook.report_lines (processor, alias) where status = 'exception' and alias is not null;
create index on holdbook.report_lines (processor, transaction_id) where named_later;
create index paid_out_lines on holdbook.report_lines (processor, paid_out_at) where paid_out_at is not null;

alter table holdbook.reconciliations add remarks jsonb;
