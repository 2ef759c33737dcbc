// Ports for servers that bind them later, in another process.
import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below the ports that Linux and macOS give to outgoing connections and to `listen(0)`, which could take one meanwhile. */
const [FIRST, END] = [20_000, 30_000];

/** Why nobody can listen on this port of loopback, if that is so. */
async function obstacle(port: number): Promise<string | undefined> {
  const probe = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'needs more privileges' : 'is taken';
  }
  await once(probe.close(), 'close');
  return undefined;
}

/** Holds the UDP port of the same number until this process ends, so that no other Holdbook process chooses it. */
async function claim(port: number): Promise<boolean> {
  const socket = createSocket('udp4').unref();
  const bound = await once(socket.bind(port, '127.0.0.1'), 'listening').then(
    () => true,
    () => false,
  );
  if (bound && (await obstacle(port)) === undefined) return true;
  socket.close();
  return false;
}

/** Returns the port if it is free on loopback, or for 0 a free one that stays free until it is used. */
export async function freePort(port: number, flag: string): Promise<number> {
  if (port !== 0) {
    const problem = await obstacle(port);
    if (problem === undefined) return port;
    throw new Error(`Port ${port} ${problem}: choose another with ${flag}, or pass ${flag} 0 for any free one.`);
  }
  for (let attempt = 0; attempt < 100; attempt++) {
    const candidate = randomInt(FIRST, END);
    if (await claim(candidate)) return candidate;
  }
  throw new Error(`No free port was found from ${FIRST} to ${END - 1}: choose one with ${flag}.`);
}
