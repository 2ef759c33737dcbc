// The simulator through the activities, the importer and PostgreSQL.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { newDatabase } from '../support/books.js';
import { TODAY } from '../upgrade/installation.js';
import { loadBuild, PostgresStage } from './postgres.js';
import { failuresOf, SORTS } from './story.js';

let stage;
beforeAll(async () => {
  stage = await PostgresStage.open(await loadBuild(TODAY), await newDatabase());
});
afterAll(() => stage.close());

test.each(Object.entries(SORTS))(
  '%s',
  async (_name, trial) => {
    expect(await failuresOf(12, (seed) => trial(() => stage, seed))).toEqual({ failed: 0, first: [] });
    expect(await stage.findings()).toEqual([]);
  },
  3_600_000,
);
