// slonik's driver, on pg itself. slonik's own takes few of a URL's parameters, and cannot cut a silent connection.
import { ConnectionError, createDriverFactory, type DriverFactory } from 'slonik';
import { Link } from './connection/link.js';
import { open, type Route } from './connection/open.js';
import { readTarget, type Target } from './connection/url.js';

export type { Route };

/**
 * A place in the pool connects when it is first used, and again when its connection is no longer usable. If it connected
 * when it was made, slonik would leave those who wait for a place waiting for ever after a failure.
 */
export function driverFor(url: string, onRoute?: (route: Route) => void): DriverFactory {
  const environment = { ...process.env };
  // The files are read again each time, so a renewed certificate needs no restart.
  const target = (): Target => readTarget(url, environment);
  async function openLink(): Promise<Link> {
    const opened = await open(target());
    const link = new Link(opened, target);
    try {
      onRoute?.(opened.route);
      return link;
    } catch (error) {
      await link.close();
      throw error;
    }
  }

  return createDriverFactory(async () => {
    // A server that cannot be used fails the pool's creation, and not only its first query.
    await (await openLink()).close();
    return {
      createPoolClient({ clientEventEmitter }) {
        let link: Link | undefined;
        let opening: Promise<Link> | undefined;
        const reconnect = (): Promise<Link> =>
          (opening ??= openLink().catch((error: unknown) => {
            throw new ConnectionError(error instanceof Error ? error.message : String(error), {
              cause: error as Error,
            });
          }));
        clientEventEmitter.on('acquire', () => {
          if (link?.isUsable) return;
          void link?.close();
          link = opening = undefined;
        });
        return Promise.resolve({
          connect: () => Promise.resolve(),
          end: async () => (await opening?.catch(() => undefined))?.close(),
          async query(text, values, options) {
            link ??= await reconnect();
            const { command, fields, rowCount, rows } = await link.query(text, values, options?.name);
            return {
              command: command as 'SELECT',
              fields: fields.map(({ name, dataTypeID }) => ({ name, dataTypeId: dataTypeID })),
              rowCount,
              rows: rows as Record<string, unknown>[],
            };
          },
          stream() {
            throw new Error('This driver has no streams. Read in pages.');
          },
        });
      },
    };
  });
}
