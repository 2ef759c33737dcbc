-- Less is stored for each payment.
select holdbook.stop_older_releases();

-- Set if `data` leaves out what its authorization's row says for good, and what is still empty or zero.
alter table holdbook.events add abridged boolean;

-- A profile is mostly small numbers, which take less than half the room as text.
alter table holdbook.risk_profiles alter profile drop default, alter profile type json, alter profile set default '{}';
