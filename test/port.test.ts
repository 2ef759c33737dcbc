import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const children = [];
afterAll(() => children.forEach((child) => child.stdin.end()));

/** Asks for ports in a process of its own, which uses none of them and stays. */
async function choose(count) {
  const script = `
    const { freePort } = await import(process.argv[1]);
    const ports = [];
    while (ports.length < ${count}) ports.push(await freePort(0, '--port'));
    console.log(JSON.stringify(ports));
    process.stdin.resume();`;
  const module = resolve('dist/cli/port.js');
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, module]);
  children.push(child);
  return JSON.parse(String(await once(child.stdout, 'data')));
}

test('a chosen port goes to nobody else while its server starts: not to another process, nor to a connection', async () => {
  const ports = (await Promise.all([choose(200), choose(200), choose(200)])).flat();
  expect(new Set(ports).size).toBe(600);

  const range = '/proc/sys/net/ipv4/ip_local_port_range';
  const [low, high] = existsSync(range) ? readFileSync(range, 'utf8').trim().split(/\s+/).map(Number) : [49152, 65535];
  expect(ports.filter((port) => port >= low && port <= high)).toEqual([]);
});
