// Tells a long statement from a connection that has gone silent. A deadline cannot, and neither can TCP's keepalive
// behind a proxy that acknowledges it. So a second connection asks the server whether it is working on the statement.
import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ask, close, isNetworkFault, open, socketOf, Unanswered, type Opened } from './open.js';
import type { Way } from './tls.js';
import type { Target } from './url.js';

const TICK_MILLISECONDS = 1000;
/** How long a statement goes without a sign of life before the server is asked about it. */
const QUIET_MILLISECONDS = 2000;
/** How long it may go without one. It also takes two doubts in a row, since this process may itself have been frozen. */
const LOST_MILLISECONDS = 8000;
/** A balancer may have several replicas behind one address, and only one of them knows the statement. */
const TRIES_TO_FIND_REPLICA = 20;

export interface Watched {
  readonly opened: Opened;
  /** Reads the URL and its files again. */
  readonly readTarget: () => Target;
  /** The comment that its statements start with, if its process id does not find them. */
  readonly tag: string | undefined;
  /** When it sent the statement that has no answer yet. */
  readonly waitingSince: number | undefined;
  /** Lets it finish its work, and gives it no more. */
  retire: () => void;
  cut: (cause: Error) => void;
}

interface Signs {
  bytesRead: number;
  aliveAt: number;
  doubts: number;
}

interface Activity {
  server: string;
  /** `start` is how a backend's statement starts, or null if `track_activities` is off. */
  backends: { pid: number; start: string | null; waitsForClient: boolean }[];
}

const ACTIVITY = `
  select extract(epoch from pg_postmaster_start_time())::text as server, coalesce(json_agg(json_build_object(
    'pid', pid, 'start', case when state is distinct from 'disabled' then left(coalesce(query, ''), 50) end,
    'waitsForClient', coalesce(wait_event_type = 'Client', false))), '[]') as backends
  from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;

/** The same machine as this connection reached, whatever its name leads to by now. */
function sameAddress({ opened: { client }, readTarget }: Watched): Target {
  const {
    config,
    ways: [first, second],
  } = readTarget();
  const named = (way: Way): Way =>
    way.ssl && !isIP(config.host) ? { ...way, ssl: { ...way.ssl, servername: config.host } } : way;
  return {
    config: { ...config, host: socketOf(client).remoteAddress ?? config.host, password: client.password },
    // Only the way that worked: a failed attempt before each would use up a balancer's turn for the replica that is sought.
    ways: [named(second && !second.ssl === !client.ssl ? second : first), undefined],
    verifiedByDefault: false,
    session: 'any',
  };
}

/** A refusal, such as "too many connections", shows that a server is there, and no more. */
async function askServer(link: Watched): Promise<Activity | 'silent' | 'refused'> {
  const { server, standby, pooled } = link.opened.session;
  try {
    const target = sameAddress(link);
    for (let tries = 1; ; tries++) {
      const { client } = await open(target);
      const activity = await ask<Activity>(client, ACTIVITY, target.config.connectionTimeoutMillis).finally(
        () => void close(client),
      );
      if (activity.server === server || !standby || tries === TRIES_TO_FIND_REPLICA) return activity;
      // Two that ask in step would each get the other's replica from a balancer that takes turns, every time.
      await sleep(Math.random() * 40);
    }
  } catch (error) {
    // A pooler whose sessions are all busy takes the connection, and makes the question wait.
    return isNetworkFault(error) && !(pooled && error instanceof Unanswered) ? 'silent' : 'refused';
  }
}

function judge(link: Watched, answer: Activity | 'silent' | 'refused'): 'alive' | 'doubtful' | 'replaced' {
  if (typeof answer === 'string') return answer === 'silent' ? 'doubtful' : 'alive';
  const { tag, opened } = link;
  const { server, standby, pid: own } = opened.session;
  if (tag === undefined && answer.server !== server) return standby ? 'doubtful' : 'replaced';
  const isWorking = answer.backends.some(
    ({ pid, start, waitsForClient }) =>
      !waitsForClient && (tag === undefined ? pid === own : (start ?? tag).startsWith(tag)),
  );
  return isWorking ? 'alive' : 'doubtful';
}

/** Watches all of this process's connections to one database on one server, whichever pools they are in. */
export class Watch {
  private static readonly all = new Map<string, Watch>();
  private readonly links = new Map<Watched, Signs>();
  private readonly timer = setInterval(() => void this.look(), TICK_MILLISECONDS).unref();
  private asking = false;

  private constructor(private readonly name: string) {}

  static over(link: Watched): Watch {
    const { client, session } = link.opened;
    const name = JSON.stringify([
      socketOf(client).remoteAddress,
      client.host,
      client.port,
      client.user,
      client.database,
      session.server,
    ]);
    const watch = Watch.all.get(name) ?? new Watch(name);
    Watch.all.set(name, watch);
    watch.links.set(link, { bytesRead: socketOf(client).bytesRead, aliveAt: performance.now(), doubts: 0 });
    return watch;
  }

  forget(link: Watched): void {
    if (!this.links.delete(link) || this.links.size > 0) return;
    clearInterval(this.timer);
    Watch.all.delete(this.name);
  }

  retireAll(): void {
    for (const link of this.links.keys()) link.retire();
  }

  /** For how long a link has waited with no sign of life. */
  private quietFor(link: Watched): number {
    const [signs, now, { bytesRead }] = [this.links.get(link), performance.now(), socketOf(link.opened.client)];
    if (!signs) return 0;
    if (bytesRead !== signs.bytesRead) Object.assign(signs, { bytesRead, aliveAt: now, doubts: 0 });
    return now - Math.max(signs.aliveAt, link.waitingSince ?? now);
  }

  private async look(): Promise<void> {
    const [quiet] = [...this.links.keys()].filter((link) => this.quietFor(link) >= QUIET_MILLISECONDS);
    if (!quiet || this.asking) return;
    this.asking = true;
    const askedAt = performance.now();
    const answer = await askServer(quiet);
    this.asking = false;

    const unanswered: Watched[] = [];
    let isLost = false;
    for (const [link, signs] of this.links) {
      if (this.quietFor(link) === 0) continue;
      const verdict = judge(link, answer);
      if (verdict === 'alive') {
        Object.assign(signs, { aliveAt: performance.now(), doubts: 0 });
        continue;
      }
      // A statement that was sent after the question may not have reached the server before it.
      const wasAskedAbout = Math.max(signs.aliveAt, link.waitingSince ?? 0) < askedAt - TICK_MILLISECONDS;
      if (wasAskedAbout) signs.doubts += 1;
      if (wasAskedAbout || answer === 'silent' || verdict === 'replaced') unanswered.push(link);
      isLost ||= verdict === 'replaced' || (signs.doubts >= 2 && this.quietFor(link) >= LOST_MILLISECONDS);
    }
    if (!isLost) return;
    // Connections fail together, and each would take as long again to be found out by itself.
    this.retireAll();
    for (const link of unanswered) link.cut(new Error('The connection to PostgreSQL has gone silent.'));
  }
}
