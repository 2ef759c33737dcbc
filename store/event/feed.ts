// Reading the event feed, and each destination's place in it.
import { sql } from 'slonik';
import { z } from 'zod';
import { feedEvent, type FeedEvent } from '../../domain/event/event.js';
import type { Connection, Fragment } from '../database.js';

/** Gives every committed event its position, and returns the last. Never call it inside a longer transaction. */
export function sequenceEvents(connection: Connection): Promise<number> {
  return connection.oneFirst(
    sql.type(z.object({ head: z.number() }))`select holdbook.sequence_events()::float8 as head`,
  );
}

export interface FeedRequest {
  after: number;
  /** What `sequenceEvents` last returned. */
  head: number;
  limit: number;
  patterns?: readonly string[] | undefined;
}

function matching({ after, head, limit, patterns = ['*'] }: FeedRequest): Fragment {
  const types = sql.array(
    patterns.map((each) => each.replace('*', '%')),
    'text',
  );
  return sql.fragment`
    from holdbook.feed cross join lateral (select * from holdbook.events where id = event_id limit 1) as event
    where position > ${after} and position <= ${head} and type like any(${types}) order by feed.position limit ${limit}`;
}

/** The next events that match, and the position to carry on from. */
export async function readFeed(
  connection: Connection,
  request: FeedRequest,
): Promise<{ events: readonly FeedEvent[]; reached: number }> {
  const { after, head, limit } = request;
  if (after >= head) return { events: [], reached: after };
  const events = await connection.any(sql.type(feedEvent)`select event.*, position::float8 ${matching(request)}`);
  return { events, reached: events[limit - 1]?.position ?? head };
}

/** Where the next event that matches is, even if it cannot be read. */
export function nextPosition(connection: Connection, request: FeedRequest): Promise<number> {
  return connection.oneFirst(
    sql.type(z.object({ position: z.number() }))`select position::float8 ${matching({ ...request, limit: 1 })}`,
  );
}

/** A new destination gets what happens from now on. */
export async function registerDestination(connection: Connection, name: string): Promise<void> {
  await connection.query(
    sql.unsafe`insert into holdbook.destinations (name, position) values (${name}, holdbook.sequence_events()) on conflict do nothing`,
  );
}

export function placeOf(connection: Connection, name: string): Promise<number> {
  return connection.oneFirst(
    sql.type(
      z.object({ position: z.number() }),
    )`select position::float8 from holdbook.destinations where name = ${name}`,
  );
}

/** Only an event that was `taken` ends a run of failures. */
export async function advanceDestination(
  connection: Connection,
  name: string,
  position: number,
  taken: boolean,
): Promise<void> {
  await connection.query(
    sql.unsafe`update holdbook.destinations set position = greatest(position, ${position}), failing_since = case when not ${taken} then failing_since end where name = ${name}`,
  );
}

/** Notes a failure. Once it has lasted `patienceSeconds`, events older than that are passed over. */
export function failDestination(
  connection: Connection,
  name: string,
  patienceSeconds: number,
): Promise<{ since: string; seconds: number; abandoned: boolean }> {
  const cutoff = sql.fragment`now() - ${patienceSeconds} * interval '1 second'`;
  return connection.one(sql.type(z.object({ since: z.string(), seconds: z.number(), abandoned: z.boolean() }))`
    update holdbook.destinations as destination set
      failing_since = coalesce(failing_since, now()),
      position = case when failing_since < ${cutoff} then coalesce(
        (select position - 1 from holdbook.feed where position > destination.position
          and (select created_at from holdbook.events where id = event_id) >= ${cutoff} order by position limit 1),
        (select max(position) from holdbook.feed)
      ) else position end
    where name = ${name}
    returning failing_since as since, extract(epoch from now() - failing_since)::float8 as seconds, failing_since < ${cutoff} as abandoned`);
}
