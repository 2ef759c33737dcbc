// Making one connection: over TLS if that is asked for, and fit for a pooler if there is one in between.
import { createPgDriverFactory } from '@slonik/pg-driver';
import type { Driver, DriverClient, DriverConfiguration, DriverFactory } from 'slonik';
import type { Way } from './tls.js';

/** How a connection was made. */
export type Route = Way & { pooled: boolean };

const NO_LIMITS = { statementTimeout: 'DISABLE_TIMEOUT', idleInTransactionSessionTimeout: 'DISABLE_TIMEOUT' } as const;
const NO_TLS = /does not support SSL/;
/** From pg_hba.conf, and from PgBouncer. */
const WRONG_WAY = /pg_hba\.conf|SSL required/;
const REFUSES_LIMITS = /unsupported startup parameter/i;

/**
 * A pooler may run each transaction on another session, where a named statement is unknown, and it passes no time limits
 * on. So statements go unnamed, and each transaction sets its own limits.
 */
function throughPooler(client: DriverClient, limits: DriverConfiguration): DriverClient {
  return {
    ...client,
    async query(text, values) {
      const result = await client.query(text, values);
      if (text !== 'START TRANSACTION') return result;
      // Any other kind of statement would fix the transaction's isolation level.
      await client.query(`set local statement_timeout = ${limits.statementTimeout}`);
      await client.query(`set local idle_in_transaction_session_timeout = ${limits.idleInTransactionSessionTimeout}`);
      return result;
    },
  };
}

/** A pooler refuses the limits of the startup packet, or has been told to drop them. */
async function hasLimits(client: DriverClient): Promise<boolean> {
  try {
    client.acquire();
    const { rows } = await client.query(
      `select from pg_settings where name = 'statement_timeout' and source = 'client'`,
    );
    await client.release();
    return rows.length > 0;
  } catch (error) {
    await client.destroy();
    throw error;
  }
}

function says(error: unknown, pattern: RegExp): boolean {
  return error instanceof Error && pattern.test(error.message);
}

/** Each new connection finds its own route, since a failover may lead to a server that is set up otherwise. */
export function driverFor([first, second]: [Way, Way?], onRoute?: (route: Route) => void): DriverFactory {
  return async ({ driverConfiguration: given }) => {
    const drivers = new Map<string, Driver>();
    async function open({ ssl }: Way, limited: boolean): Promise<DriverClient> {
      const [name, driverConfiguration] = [`${!ssl} ${limited}`, { ...given, ssl, ...(!limited && NO_LIMITS) }];
      const driver = drivers.get(name) ?? (await createPgDriverFactory()({ driverConfiguration }));
      drivers.set(name, driver);
      return driver.createClient();
    }
    async function take(way: Way): Promise<DriverClient> {
      const client = await open(way, true).catch((error: unknown) => {
        if (says(error, REFUSES_LIMITS)) return open(way, false);
        throw error;
      });
      const pooled = !(await hasLimits(client));
      onRoute?.({ ...way, pooled });
      return pooled ? throughPooler(client, given) : client;
    }
    const createClient = (): Promise<DriverClient> =>
      take(first).catch((error: unknown) => {
        if (second && (says(error, NO_TLS) || says(error, WRONG_WAY))) return take(second);
        throw error;
      });
    // A server that cannot be used fails the pool's creation, and not only its first query.
    await (await createClient()).destroy();
    return { createClient };
  };
}
