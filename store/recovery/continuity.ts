// The database's side of the mark that shows a rewind.
import { sql } from 'slonik';
import { z } from 'zod';
import { markSchema, REWOUND, type Mark } from '../../domain/recovery.js';
import type { Connection } from '../database.js';
import { raiseAlerts } from '../event/alert.js';

const standing = z.object({
  installation: z.string(),
  mark: z.number(),
  rewound: z.boolean(),
  /** The processors that have not been asked about a gap. */
  unasked: z.array(z.string()),
  /** The payments that a processor could not read out when it was asked, by its ids and by ours. */
  unread: z.array(z.string()),
  /** A key was revoked or a person erased since the last mark. */
  hasUnmarked: z.boolean(),
  mayHaveGap: z.boolean(),
});
export type Standing = z.infer<typeof standing>;

export function readStanding(connection: Connection): Promise<Standing> {
  return connection.one(sql.type(standing)`
    select holdbook.installation_id() as installation, mark::float8, rewound, gap_from is not null as may_have_gap,
      array(select name from holdbook.processors where unasked_since is not null and unread is null) as unasked,
      array(select unnest(array[key, coalesce(value, key)]) from holdbook.processors, jsonb_each_text(unread)) as unread,
      exists (select from holdbook.api_keys where revoked_at > marked_at)
        or exists (select from holdbook.erasures where created_at > marked_at) as has_unmarked
    from holdbook.continuity`);
}

/** Notes a rewind if the database is still behind this mark. Another process may have made it since we last read. */
export function noteRewind(database: Connection, mark: number): Promise<void> {
  return database.transaction(async (connection) => {
    const { rowCount } = await connection.query(
      sql.unsafe`update holdbook.continuity set rewound = true where mark < ${mark} and not rewound`,
    );
    if (rowCount > 0)
      await raiseAlerts(connection, [{ kind: 'database_rewound', subject: String(mark), message: REWOUND }]);
  });
}

/** A gap that was noticed longer ago than this was no restore, or nobody has minded it. */
export const RECENT_GAP = sql.fragment`case when gap_noticed_at > marked_at - interval '7 days' then gap_from end`;

/**
 * Commits the mark that follows Temporal's, unless the database is behind that. A service that finds no mark in Temporal,
 * or has been silent for long, may have been restored, so the moment before is kept for `recover`.
 */
export function advanceMark(connection: Connection, kept: number | undefined): Promise<Mark | null> {
  const isGap = sql.fragment`(${kept === undefined} or marked_at < now() - interval '15 minutes')`;
  const lately = sql.fragment`now() - interval '30 days'`;
  return connection.maybeOne(sql.type(markSchema)`
    update holdbook.continuity set mark = mark + 1, marked_at = now(),
      gap_from = coalesce(${RECENT_GAP}, case when ${isGap} then marked_at end),
      gap_noticed_at = case when ${isGap} then now() when ${RECENT_GAP} is not null then gap_noticed_at end
    where not rewound and mark >= ${kept ?? 0}
    returning mark::float8 as number, (holdbook.feed_head() / 1000000)::float8 as feed_position,
      array(select id::text from holdbook.api_keys where revoked_at > ${lately} order by revoked_at desc limit 100) as revoked_keys,
      array(select digest from holdbook.erasures where created_at > ${lately} order by created_at desc limit 100) as erasures`);
}
