-- Stops the first two releases, and drops what let them run beside newer migrations. The next two migrations then give
-- the rows of the first release the same shape as all others.
select holdbook.stop_older_releases();

drop function holdbook.begin_batch;
drop view holdbook.authorizations_v1;
drop view holdbook.migrations;
drop function holdbook.partition_rollups(text, timestamptz, bigint);
drop function holdbook.reject_older_release cascade;
-- The service's role loses the right to insert here instead.
drop function holdbook.require_owner cascade;

-- The journals of such a line took effect when it was imported, and not at the line's own time.
alter table holdbook.report_lines add dated_on_arrival boolean;
