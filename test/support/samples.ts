import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';

// Other people's files, under their own licences, so they are not part of this repository.
const FOLDER = resolve(process.env.HOLDBOOK_SAMPLES ?? '../shared/data');

export const sample = (name) => resolve(FOLDER, name);

export function describeIf(available, whyNot, name, tests) {
  if (available) return describe(name, tests);
  process.stderr.write(`Skipping "${name}": ${whyNot}\n`);
  return describe.skip(`${name} (${whyNot})`, tests);
}

/** In CI, a test that lacks its program fails. */
export const describeNeeding = (found, what, name, tests) =>
  describeIf(found || process.env.CI, `it needs ${what}`, name, tests);

export const describeWithSamples = (name, tests) =>
  describeIf(
    existsSync(FOLDER),
    'the public sample files are absent; HOLDBOOK_SAMPLES names their folder',
    name,
    tests,
  );
