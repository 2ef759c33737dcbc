-- Wallets give back what a payment has put into them, once it is charged back or has returned more than it brought in.
select holdbook.stop_older_releases();
lock holdbook.authorizations;

alter table holdbook.disputes add clawback jsonb;
alter table holdbook.authorizations add clawback jsonb;

-- It stays null on a dispute that has moved money already, so whoever bore that dispute still does.
update holdbook.disputes set clawback = '[]' where movements = '[]';

-- Store credit that is uncovered already stays in its wallet, since an operator may have taken it back by a journal.
update holdbook.authorizations as auth set clawback = '{"legs": [], "waived": true}'
where id in (select authorization_id from holdbook.refunds where terms ->> 'to' is not null) and (
  captured_minor - coalesce((before_books ->> 'refundedMinor')::bigint + (before_books ->> 'disputedMinor')::bigint, 0)
    < (select sum(amount_minor) from holdbook.refunds where authorization_id = auth.id and status <> 'failed')
  or exists (
    select from holdbook.refunds as refund join holdbook.captures as capture using (authorization_id)
    where authorization_id = auth.id and terms ->> 'to' is not null and terms ->> 'captureId' = capture.id::text
      and capture.status = 'failed'));
