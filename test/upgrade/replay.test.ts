import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import * as workflows from '../../workflows/index.js';

Runtime.install({ logger: new DefaultLogger('ERROR'), telemetryOptions: { logging: { filter: 'off' } } });

const saved = readdirSync('test/histories')
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, text: readFileSync(`test/histories/${name}`, 'utf8') }));

async function replay(histories) {
  const given = histories.map(({ name, text }) => ({
    workflowId: name.replace('.', ':').replace('.json', ''),
    history: JSON.parse(text),
  }));
  const failures = [];
  for await (const { workflowId, error } of Worker.runReplayHistories(
    { workflowBundle: { codePath: 'dist/workflow-bundle.js' } },
    given,
  )) {
    if (error) failures.push(`${workflowId}: ${error.message}`);
  }
  return failures;
}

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
