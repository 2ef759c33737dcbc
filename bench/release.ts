// Today's build beside an earlier one, whose folder RELEASE_BUILD names. Each migrates its own database.
import { resolve } from 'node:path';
import { batchRate, openBooks, type Books } from './journal.js';
import { inTurns, perSecond, type Ratio, type Rig } from './rig.js';

/** The release's command, or undefined if there is none to compare with. */
export function releaseMain(benchmark: string): string | undefined {
  if (process.env.RELEASE_BUILD) return resolve(process.env.RELEASE_BUILD, 'dist/cli/main.js');
  console.error(`Skipping "${benchmark}": RELEASE_BUILD names no folder.`);
  return undefined;
}

export async function* release(rig: Rig): AsyncGenerator<Ratio> {
  const main = releaseMain('release');
  if (main === undefined) return;
  const sides = [await openBooks(rig), await openBooks(rig, main)] as const;
  async function compare(what: string, rateOf: (books: Books) => () => Promise<number>): Promise<Ratio> {
    await inTurns(3, ...sides.map(rateOf));
    const [figure = NaN, baseline] = await inTurns(15, ...sides.map(rateOf));
    return { what: `${what}, to the last release`, figure, baseline, unit: 'a second', atLeast: 0.95 };
  }
  yield await compare('Journals in batches', batchRate);
  yield await compare('Journals one at a time', (books) => () => perSecond(64, 5, books.postOne));
  await Promise.all(sides.map(({ service }) => service.stop()));
}
