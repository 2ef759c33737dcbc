// Making one connection: over TLS if that is asked for, with its time limits, and with commits that are durable.
import { Socket } from 'node:net';
import pg from 'pg';
import { toInstant } from '../../domain/time.js';
import type { Way } from './tls.js';
import type { Target } from './url.js';

/** How a connection was made. */
export type Route = Way & { host: string; pooled: boolean };

export const LIMITS = { statement_timeout: 60_000, idle_in_transaction_session_timeout: 60_000 };

const NO_TLS = /does not support SSL/;
/** From pg_hba.conf, and from PgBouncer. */
const WRONG_WAY = /pg_hba\.conf|SSL required/;
const REFUSES_LIMITS = /unsupported startup parameter/i;
const TLS_STEP =
  'A server on another machine gets sslmode=verify-full unless the URL has an sslmode. Add sslrootcert=<file> if its ' +
  'authority is private, or sslmode=disable if the network is yours alone';

// The defaults would turn sums into floats and drop microseconds. Every numeric that we read is a whole number.
const PARSERS: [type: number, arrayType: number, parse: (text: string) => unknown][] = [
  [pg.types.builtins.INT8, 1016, BigInt],
  [pg.types.builtins.NUMERIC, 1231, BigInt],
  [pg.types.builtins.TIMESTAMPTZ, 1185, toInstant],
  [pg.types.builtins.DATE, 1182, String],
];
const TEXT_ARRAY = 1009;
const types = new pg.TypeOverrides();
const parseTexts = types.getTypeParser(TEXT_ARRAY) as unknown as (text: string) => (string | null)[];
for (const [type, arrayType, parse] of PARSERS) {
  types.setTypeParser(type, parse);
  types.setTypeParser(arrayType, (text: string) =>
    parseTexts(text).map((each) => (each === null ? each : parse(each))),
  );
}

/** What a new connection learns of its server. */
export interface Session {
  pid: number;
  /** When the server started, which tells it from another at the same address. */
  server: string;
  standby: boolean;
  readOnly: boolean;
  /** A pooler refuses the limits of the startup packet, or has been told to drop them. */
  pooled: boolean;
}

// A session's own setting outlasts a reload that turns the server's off. Behind a pooler it would pass to other clients.
const GREETING = `
  select pg_backend_pid() as pid, extract(epoch from pg_postmaster_start_time())::text as server, pg_is_in_recovery() as standby,
    current_setting('transaction_read_only') = 'on' as "readOnly", source <> 'client' as pooled,
    case when source = 'client' then
      set_config('synchronous_commit', coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), false) end
  from pg_settings where name = 'statement_timeout'`;

export function socketOf(client: pg.Client): Socket {
  const { stream } = client.connection;
  if (stream instanceof Socket) return stream;
  throw new Error('pg has a stream that is no socket.');
}

/** Says goodbye, and does not wait long for a server that may be silent. */
export async function close(client: pg.Client): Promise<void> {
  const timer = setTimeout(() => socketOf(client).destroy(), 1000);
  await client.end();
  clearTimeout(timer);
}

/** The server took a connection, and then did not answer its first statement. */
export class Unanswered extends Error {}

/** For a statement that takes no time. If it is not answered in time, the connection is cut. */
export async function ask<Row extends object>(client: pg.Client, text: string, milliseconds: number): Promise<Row> {
  const timer = setTimeout(() => socketOf(client).destroy(new Unanswered('timeout expired')), milliseconds);
  try {
    return (await client.query<Row>(text)).rows[0] as Row;
  } finally {
    clearTimeout(timer);
  }
}

/** Whether an error of pg's comes from the network, and not from a server that answered. */
export function isNetworkFault(error: unknown): boolean {
  return (
    error instanceof AggregateError ||
    (error instanceof Error &&
      (('syscall' in error && !('path' in error)) ||
        ('code' in error && error.code === 'ECONNRESET') ||
        /^(Connection terminated|timeout expired)/.test(error.message)))
  );
}

export interface Opened {
  client: pg.Client;
  session: Session;
  route: Route;
}

function says(error: unknown, pattern: RegExp): boolean {
  return error instanceof Error && pattern.test(error.message);
}

async function take(target: Target, way: Way, limits: Partial<typeof LIMITS> = LIMITS): Promise<Opened> {
  const { config } = target;
  const client = new pg.Client({ ...config, ...limits, ssl: way.ssl ?? false, types });
  // Each statement gets its own error, and an emitter with no listener would throw.
  client.on('error', () => undefined);
  try {
    await client.connect();
    const session = await ask<Session>(client, GREETING, config.connectionTimeoutMillis);
    return { client, session, route: { ...way, host: config.host, pooled: session.pooled } };
  } catch (error) {
    socketOf(client).destroy();
    if (limits === LIMITS && says(error, REFUSES_LIMITS)) return take(target, way, {});
    throw error;
  }
}

/** The server is not what `target_session_attrs` asks for. After a failover, it soon may be. */
export class WrongServer extends Error {}

function suits({ standby, readOnly }: Session, wanted: string): boolean {
  return { 'read-write': !readOnly, 'read-only': readOnly, primary: !standby, standby }[wanted] ?? true;
}

/** Each new connection finds its own route, since a failover may lead to a server that is set up otherwise. */
export async function open(target: Target): Promise<Opened> {
  const [first, second] = target.ways;
  const opened = await take(target, first).catch((error: unknown) => {
    if (second && (says(error, NO_TLS) || says(error, WRONG_WAY))) return take(target, second);
    if (
      target.verifiedByDefault &&
      error instanceof Error &&
      !(error instanceof pg.DatabaseError) &&
      !isNetworkFault(error)
    )
      error.message = `${error.message}. ${TLS_STEP}`;
    throw error;
  });
  if (suits(opened.session, target.session)) return opened;
  await close(opened.client);
  throw new WrongServer(`the server is not ${target.session}, as target_session_attrs asks`);
}
