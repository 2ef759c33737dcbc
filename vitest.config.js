import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const root = import.meta.dirname;

/** What each `--mode` runs. The last two record. Many tests wait for timers, so more of them run at once than two cores could serve. */
const FILES = {
  test: { include: ['test/**/*.test.ts'], exclude: ['**/*.system.test.ts'], maxWorkers: 4 },
  system: { include: ['test/**/*.system.test.ts'], maxWorkers: 2 },
  fixture: { include: ['test/upgrade/record.ts'] },
  histories: { include: ['test/histories/record.ts'] },
};

/** A test that imports the source gets its build, which Node loads as it is, and only once for all files. */
const testTheBuild = {
  name: 'test-the-build',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return undefined;
    const built = join(root, 'dist', relative(root, resolve(dirname(importer), path)));
    return existsSync(built) ? built : undefined;
  },
};

const LONGEST = ['upgrade/', 'chaos', 'stripe/load', 'stranded', 'simulator/', 'workflow', 'event/retry'];

/** Without timings from an earlier run, Vitest goes by a file's size, and would leave these to run alone at the end. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => [...LONGEST, ''].findIndex((name) => relative(root, moduleId).includes(name));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => ({
  plugins: [testTheBuild],
  test: {
    ...FILES[mode],
    globalSetup: 'test/support/servers.js',
    setupFiles: 'test/support/each-file.ts',
    isolate: false,
    // A larger young generation saves much garbage collection.
    execArgv: ['--max-semi-space-size=64'],
    sequence: { sequencer: LongestFirst },
    server: { deps: { external: [/\/dist\//] } },
    // Commands that run in a test's process print to the real streams.
    disableConsoleIntercept: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
