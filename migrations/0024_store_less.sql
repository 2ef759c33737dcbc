-- Less is stored for each payment.
select holdbook.stop_older_releases();

-- Set if `data` leaves out what its authorization's row says for good, and what is still empty or zero.
alter table holdbook.events add abridged boolean;

-- A profile is mostly small numbers, which take less than half the room as text.
alter table holdbook.risk_profiles alter profile drop default, alter profile type json, alter profile set default '{}';

-- A request's id is only ever looked up whole, and its hash takes a third of the room in an index.
drop index holdbook.journals_request_id_idx, holdbook.events_request_id_idx;
create index journals_by_request on holdbook.journals (hashtextextended(request_id, 0)) where request_id is not null;
create index events_by_request on holdbook.events (hashtextextended(request_id, 0)) where request_id is not null;
