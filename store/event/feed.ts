// Reading the event feed.
import { sql } from 'slonik';
import { z } from 'zod';
import { feedEvent, JOURNAL_POSTED, namesJournals, typesNamed, type FeedEvent } from '../../domain/event/event.js';
import type { Connection, Fragment } from '../database.js';
import { findJournals } from '../ledger/entry.js';
import { inFull, mayBeAbridged } from '../timeline.js';

/** A journal's position has six decimal places, and any other event's has none. */
export const MILLION = 1_000_000;

export function inMillionths(position: number): bigint {
  return BigInt(position.toFixed(6).replace('.', ''));
}

/** Gives every committed event its position, and returns the last. Never call it inside a longer transaction. */
export function sequenceEvents(connection: Connection): Promise<number> {
  return connection.oneFirst(sql.type(z.object({ head: z.number() }))`
    select holdbook.feed_head()::float8 / ${MILLION} as head from holdbook.sequence_events()`);
}

export interface FeedRequest {
  after: number;
  /** What `sequenceEvents` last returned. */
  head: number;
  limit: number;
  patterns?: readonly string[] | undefined;
}

/** The positions that match, each with the id of its event or journal. */
function matching({ after, head, limit, patterns = ['*'] }: FeedRequest): Fragment {
  const next = sql.fragment`position > ${Math.floor(after)} and position <= ${Math.floor(head)} order by position limit ${limit}`;
  const events = patterns.includes('*')
    ? sql.fragment`select position, event_id as id from holdbook.feed where ${next}`
    : sql.fragment`
      select position, (select event_id from holdbook.feed where position = typed.position) as id from (
        select position from unnest(${sql.array(typesNamed(patterns), 'text')}) as named
        cross join lateral (select position from holdbook.feed_types where type = named and ${next}) as some_of_each
        order by position limit ${limit}
      ) as typed`;
  const journals = sql.fragment`
    select (start + place)::float8 / ${MILLION}, id, true from (
      select *, sum(last - start) over (order by last) - (last - start) as before from (
        select *, greatest(after, ${inMillionths(after)}) as start from holdbook.journal_feed
        where ${namesJournals(patterns)} and last > ${inMillionths(after)} order by last limit ${limit}
      ) as batches
    ) as batch, unnest(journal_ids[start - after + 1 : start - after + ${limit}]) with ordinality as each (id, place)
    where before < ${limit} and start + place <= ${inMillionths(head)}`;
  return sql.fragment`
    select position::float8, id, false as journal from (${events}) as events union all (${journals}) order by position limit ${limit}`;
}

/** The next events that match, and the position to carry on from. */
export async function readFeed(
  connection: Connection,
  request: FeedRequest,
): Promise<{ events: readonly FeedEvent[]; reached: number }> {
  const { after, limit, patterns = [] } = request;
  // A reader that asks for no journals only ever gets whole positions, and may keep its cursor as an integer.
  const head = namesJournals(patterns) ? request.head : Math.floor(request.head);
  if (after >= head) return { events: [], reached: after };
  const rows = await connection.any(sql.type(
    feedEvent.extend(mayBeAbridged).or(z.object({ id: z.string(), position: z.number(), type: z.null() })),
  )`
    select event.*, next.id, position::float8 from (${matching(request)}) as next
    left join lateral (select * from holdbook.events where id = next.id and not journal limit 1) as event on true order by next.position`);
  const ids = rows.flatMap(({ id, type }) => (type === null ? id : []));
  const journals = new Map((ids.length > 0 ? await findJournals(connection, ids) : []).map((each) => [each.id, each]));
  const events = rows.flatMap((row) => {
    if (row.type !== null) return row;
    const journal = journals.get(row.id);
    if (!journal) return [];
    const { id, authorizationId, recordedAt: createdAt } = journal;
    // As it was posted, so that every delivery of the event is the same.
    const data = { ...journal, reversedBy: null };
    const [{ keyName }, { position }] = [journal.actor, row];
    return { id, type: JOURNAL_POSTED, authorizationId, sequence: null, createdAt, data, keyName, position };
  });
  return { events: await inFull<FeedEvent>(connection, events), reached: rows[limit - 1]?.position ?? head };
}

/** Where the next event that matches is, even if it cannot be read. */
export function nextPosition(connection: Connection, request: FeedRequest): Promise<number> {
  return connection.oneFirst(
    sql.type(
      z.object({ position: z.number() }),
    )`select position::float8 from (${matching({ ...request, limit: 1 })}) as next`,
  );
}

/** The event at a position, if there is one. */
export async function findInFeed(connection: Connection, position: number): Promise<FeedEvent | undefined> {
  const request = { after: position - 1 / MILLION, head: position, limit: 1, patterns: ['*', JOURNAL_POSTED] };
  return (await readFeed(connection, request)).events[0];
}

/** How many events match, up to the limit. */
export function countInFeed(connection: Connection, request: FeedRequest): Promise<number> {
  return connection.oneFirst(
    sql.type(z.object({ count: z.number() }))`select count(*)::int from (${matching(request)}) as next`,
  );
}
