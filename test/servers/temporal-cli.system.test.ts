// Which Temporal CLI the development server is. The programs here are scripts, and nothing is downloaded.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { startTemporal } from '../../cli/development/stack/temporal.js';
import { freePort } from '../../cli/port.js';
import { servers } from '../support/books.js';
import { launch, scratchFolder } from '../support/system.js';

let home, folder;
beforeEach(() => ([home, folder] = [scratchFolder(), scratchFolder()]));

function script(name, text) {
  const path = join(home, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\nPATH=/usr/bin:/bin\n${text}\n`, { mode: 0o755 });
  return path;
}
const cli = (name, server) => script(name, `echo 'temporal version 0.0.0-DEV (Server ${server}, UI 2.49.1)'`);
const conda = (name, server) =>
  script(`bin/${name}`, `echo "$@" >>${home}/calls; mkdir -p "$5/bin"; cp ${cli('packed', server)} "$5/bin/temporal"`);

async function choose(env = {}) {
  const code = `import { chooseTemporalCli } from './dist/cli/development/stack/temporal-binary.js';
    try { console.log(chooseTemporalCli(process.argv[1])); } catch (error) { console.log(error.message); }`;
  const options = { env: { HOME: home, PATH: join(home, 'bin'), ...env } };
  return (await launch(process.execPath, ['--input-type=module', '--eval', code, folder], options).ended).stdout.trim();
}

test.each(['micromamba', 'mamba', 'conda'])(
  '%s fetches it once, from conda-forge alone, and PATH and the setting come first',
  async (name) => {
    conda(name, '1.31.0');
    expect([await choose(), await choose()]).toEqual(Array(2).fill(join(home, '.cache/holdbook/temporal-conda-forge')));
    expect(readFileSync(join(home, 'calls'), 'utf8')).toMatch(
      /^create .* --override-channels --channel conda-forge temporalio-cli\n$/,
    );
    const [onPath, own] = [cli('bin/temporal', '1.30.1'), cli('own', '1.29.0')];
    expect([await choose(), await choose({ HOLDBOOK_TEMPORAL_CLI: own })]).toEqual([onPath, own]);
  },
);

test.each([
  ['its note', { 'temporal-version': 'Server 1.32.0', 'temporal.log': '' }],
  ["the server's own log", { 'temporal.log': 'Temporal CLI 1.9.1 (Server 1.32.0, UI 2.54.1)' }],
  ['nothing but its data', {}],
])('a folder that has %s is never given to an older server', async (_name, files) => {
  for (const [name, text] of Object.entries({ 'temporal.db': '', ...files })) writeFileSync(join(folder, name), text);
  conda('micromamba', '1.31.0');
  const older = cli('bin/temporal', '1.9.0');
  expect(await choose({ HOLDBOOK_TEMPORAL_CLI: older })).toMatch(/needs Temporal's server 1.32.0 or later/);
  cli('.cache/holdbook/temporal-conda-forge', '1.31.0');
  const cached = cli('.cache/holdbook/temporal-1.9.1', '1.32.0');
  expect([await choose(), existsSync(join(home, 'calls'))]).toEqual([cached, false]);
  await choose({ HOLDBOOK_TEMPORAL_CLI: cli('newer', '1.40.0') });
  expect(await choose({ HOLDBOOK_TEMPORAL_CLI: cached })).toMatch(/server 1.40.0 or later/);
});

test("a CLI without the flag for the UI's news starts", async () => {
  const real = `exec ${servers.temporalCli} "$@"`;
  const text = `case "$*" in *--help*) echo --ui-port; exit;; *news*) echo unknown flag; exit 1;; esac; ${real}`;
  const ports = { port: await freePort(0, ''), uiPort: await freePort(0, '') };
  const server = await startTemporal(folder, { cli: script('temporal', text), namespace: 'default', ...ports });
  await server.stop();
  expect(server.address).toBe(`127.0.0.1:${ports.port}`);
});
