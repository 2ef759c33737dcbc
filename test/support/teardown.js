import { rmSync } from 'node:fs';

export default async function stopServers() {
  const { folder, stack } = globalThis.servers;
  await stack.stop();
  rmSync(folder, { recursive: true, force: true });
}
