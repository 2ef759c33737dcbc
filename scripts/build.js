// Installs and builds whatever is missing or stale, so that every npm script works in a fresh clone.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Standard output is left to the command that follows, and to `npm pack`.
const run = (program, ...args) => execFileSync(program, args, { stdio: ['ignore', 2, 2] });
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const digest = (paths) =>
  paths.reduce((hash, path) => hash.update(path + read(path)), createHash('sha256')).digest('hex');

const installed = 'node_modules/.installed';
const lock = digest(['package-lock.json']);
if (process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/typescript')) {
  writeFileSync(installed, lock); // npm has just installed, or is about to pack.
} else if (read(installed) !== lock) {
  console.error('Installing dependencies...');
  run(
    'npm',
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    '--global=false',
    '--dry-run=false',
  );
  writeFileSync(installed, lock);
}

const sources = [...JSON.parse(read('tsconfig.json')).include, 'console'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(tsx?|css|html)$/.test(name))
    .map((name) => join(folder, name)),
);
const built = 'dist/.built';
const source = digest([...sources.sort(), 'package-lock.json', 'tsconfig.json']);
if (read(built) !== source) {
  console.error('Building...');
  rmSync('dist', { recursive: true, force: true });
  // The type check is `npm run typecheck`. Without it, building takes half the time.
  run(process.execPath, 'node_modules/typescript/bin/tsc', '--noCheck');
  const { writeBundle } = await import('../dist/worker/bundle.js');
  await Promise.all([writeBundle(false), writeBundle(true)]);
  const { build } = await import('esbuild');
  const entryPoints = ['console/main.tsx', 'console/main.css', 'console/index.html'];
  await build({
    entryPoints,
    outdir: 'dist/console',
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.html': 'copy' },
    logLevel: 'warning',
  });
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(built, source);
}
