// The first release under the simulator, and today's build taking over its payments. Both use one migrated database.
import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { describeIf } from '../support/samples.js';
import { readFixtures } from '../upgrade/fixture.js';
import { buildOf, TODAY } from '../upgrade/installation.js';
import { loadBuild, PostgresStage } from './postgres.js';
import { failuresOf, problemsOf, storyOf } from './story.js';

const [{ commit }] = readFixtures();
const isInGit = spawnSync('git', ['cat-file', '-e', commit]).status === 0;

/** Without what that release has no way to hear: a withdrawal, a second reading, or Adyen's type for a failed capture. */
function fairStory(seed, name) {
  const story = storyOf(seed, `${name}${seed}`, { mistakes: false });
  const fair = story.history.stripe || story.history.movements.every(({ type }) => type !== 'capture_failure');
  return fair ? story : undefined;
}

describeIf(isInGit, `this clone lacks the commit ${commit}`, 'the first release', () => {
  let stage, release, today;
  const right = new Set();
  beforeAll(async () => {
    [release, today] = [await loadBuild(await buildOf(commit)), await loadBuild(TODAY)];
    stage = await PostgresStage.open(today);
  }, 300_000);
  afterAll(() => stage.close());

  test('gets many stories wrong', async () => {
    await stage.use(release);
    const { failed } = await failuresOf(24, async (seed) => {
      const story = fairStory(seed, 'r');
      const problems = story && (await problemsOf(stage, story));
      if (problems?.length === 0) right.add(seed);
      return problems;
    });
    console.log(`The first release got ${failed} stories wrong, and ${right.size} right.`);
    expect([failed > 0, right.size > 0]).toEqual([true, true]);
  }, 3_600_000);

  test('has what it got right left as it is, when the rules go through it again', async () => {
    await stage.use(today);
    const journals = () => stage.rows`select count(*) from holdbook.journals`;
    const before = await journals();
    for (const seed of right) {
      await stage.connect(fairStory(seed, 'r').history);
      await stage.rows`update holdbook.report_lines set due = true where processor = ${`r${seed}`}`;
      await stage.revisit();
    }
    expect([await journals(), await stage.rows`select from holdbook.report_lines where due`]).toEqual([before, []]);
  }, 3_600_000);

  test('can hand such a story over at any point', async () => {
    const problems = [];
    for (const seed of right) {
      const story = fairStory(seed, 'h');
      const interlude = () => stage.use(today).then(() => stage.connect(story.history));
      await stage.use(release);
      problems.push(
        ...(await problemsOf(stage, {
          ...story,
          tellings: story.tellings.toSpliced(seed % (story.tellings.length + 1), 0, { interlude }),
        })),
      );
    }
    const theirs = ({ account }) => /:h\d+:/.test(account);
    expect([problems, (await stage.findings()).filter(theirs)]).toEqual([[], []]);
  }, 3_600_000);
});
