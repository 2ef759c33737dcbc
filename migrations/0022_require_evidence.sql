-- Converts the old rows that SQL alone can convert, and then forbids their old shapes.
lock holdbook.authorizations;

alter table holdbook.captures alter evidence set not null;
alter table holdbook.refunds alter evidence set not null;
alter table holdbook.disputes alter evidence set not null;

-- The first release noted in `answers` that it had undone an exception's posting, and which request had resolved it.
-- Those notes stay there, unread, because `answers` is append-only.
create temporary table overtaken_payments on commit drop as
  select authorization_id from holdbook.exceptions where kind = 'missing_at_processor' and status = 'open' and state is not null;
update holdbook.exceptions as exception set
  state = coalesce(state, (select 'withdrawn' from holdbook.answers where scope = 'exception-undone' and key = exception.id::text), 'standing'),
  fingerprint = case when status <> 'open' then
    coalesce(fingerprint, (select nullif(fingerprint, '') from holdbook.answers where scope = 'exception' and key = exception.id::text)) end
where state is null or (status <> 'open') = (fingerprint is null);
alter table holdbook.exceptions alter state set not null;
drop index holdbook.late_exceptions;
create index late_exceptions on holdbook.exceptions (processor) where kind = 'missing_at_processor' and state = 'standing';

-- If the first release settled a part that the second had found late, the line is made due, so that the next sweep closes
-- that exception.
update holdbook.report_lines set due = true, followed = jsonb_build_object('currency', currency, 'netMinor', net_minor::text)
where counted is null and due is not true and authorization_id in (select authorization_id from overtaken_payments);

drop index holdbook.counted_lines;
update holdbook.report_lines set counted = status <> 'pending',
  dated_on_arrival = nullif(status in ('matched', 'booked') or (status = 'exception' and authorization_id is not null), false)
where counted is null;
alter table holdbook.report_lines alter counted set not null, alter counted set default false;
create index counted_lines on holdbook.report_lines (occurred_at) where counted;

-- The first release had no way to extend a hold, so its deadline shows whether it was meant to outlive the usual week.
update holdbook.authorizations set meant_long = true where meant_long is null and expires_at > created_at + interval '168 hours';

-- Beside the second release, the first booked a payment's steps without their deferral. A `dueOn` that has passed has
-- the next `recognize` put that right.
drop index holdbook.open_deferrals;
update holdbook.authorizations as auth
set deferral = coalesce(deferral, '{"days": 0, "months": {}}')
  || jsonb_build_object('dueOn', least(deferral ->> 'dueOn', to_char(created_at - interval '2 days', 'YYYY-MM-DD')))
where service_period is not null and exists (
  select from holdbook.events where authorization_id = auth.id and sequence > coalesce((deferral ->> 'eventCount')::integer, 0)
    and type in ('authorization.captured', 'capture.failed', 'refund.succeeded', 'refund.failed', 'dispute.updated'));
update holdbook.authorizations set deferral = deferral - 'eventCount' where deferral ? 'eventCount';
create index open_deferrals on holdbook.authorizations (id) where deferral ->> 'dueOn' is not null;
