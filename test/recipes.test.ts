// Pastes each recipe of the manual into a shell, and compares the books with its table.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cents } from './support/model.js';
import { launch, useSystem } from './support/system.js';

const system = useSystem();
const [preamble, ...recipes] = readFileSync('docs/recipes.md', 'utf8').split(/^## /m);
const scriptOf = (text) => /```sh\n(.*?)```/s.exec(text)[1];
const balances = async () =>
  new Map(
    (await system.rows`select code, balance_minor from holdbook.accounts`).map(({ code, balanceMinor }) => [
      code,
      Number(balanceMinor),
    ]),
  );

test.each(recipes.map((text) => [text.split('\n')[0], text]))('%s', async (_title, text) => {
  const before = await balances();
  const pasted = await launch('bash', ['-ec', scriptOf(preamble) + scriptOf(text)], {
    env: { URL: system.url, KEY: system.key },
  }).ended;
  expect(pasted).toMatchObject({ status: 0, stderr: '' });
  const moved = [...(await balances())].map(([code, balance]) => [code, cents(balance - (before.get(code) ?? 0))]);
  const table = [...text.matchAll(/^\| `(.*)` \| (.*) \|$/gm)].map(([, code, change]) => [code, change]);
  expect(Object.fromEntries(moved.filter(([, change]) => change !== '0.00'))).toEqual(Object.fromEntries(table));
});
