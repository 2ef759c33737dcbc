import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Worker } from '@temporalio/worker';
import { Holdbook } from '../../client/index.js';
import { bundlePath } from '../../worker/bundle.js';
import * as workflows from '../../workflows/index.js';
import { readFixtures } from './fixture.js';

const saved = readdirSync('test/histories')
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, text: readFileSync(`test/histories/${name}`, 'utf8') }));

async function failuresOf(histories, payloadKeys = undefined) {
  const options = {
    workflowBundle: { codePath: bundlePath(payloadKeys !== undefined) },
    dataConverter: Holdbook.dataConverter(payloadKeys ?? ''),
  };
  const failures = [];
  for await (const { workflowId, error } of Worker.runReplayHistories(options, histories))
    if (error) failures.push(`${workflowId}: ${error.message}`);
  return failures;
}

const replay = (files) =>
  failuresOf(
    files.map(({ name, text }) => ({
      workflowId: name.replace('.', ':').replace('.json', ''),
      history: JSON.parse(text),
    })),
  );

test('every workflow type has a saved history', () => {
  expect([...new Set(saved.map(({ name }) => name.split('.')[0]))].sort()).toEqual(Object.keys(workflows).sort());
});

test('every saved history replays', async () => {
  expect(await replay(saved)).toEqual([]);
});

test('a history that the code would not make fails to replay', async () => {
  const { name, text } = saved.find((each) => each.name === 'sweep.by-hand.json');
  expect(await replay([{ name, text: text.replace('watchHolds', 'somethingElse') }])).toEqual([
    expect.stringMatching(/determinism/i),
  ]);
});

test.each(readFixtures().filter(({ histories }) => histories.length > 0))(
  'the encrypted workflows that release $version left running replay',
  async ({ histories, payloadKeys }) => {
    expect(JSON.stringify(histories)).toContain(btoa('binary/encrypted'));
    expect(await failuresOf(histories, payloadKeys)).toEqual([]);
  },
);
