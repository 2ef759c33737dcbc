import { createRequire } from 'node:module';

const { default: Sequencer } = createRequire(import.meta.url)('@jest/test-sequencer');

const LONGEST = [
  'chaos.test',
  'upgrade/rolling',
  'stripe/load',
  'simulator/postgres',
  'stripe/suite',
  'servers/stranded',
  'event/stream',
  'event/retry',
];

/** Without timings from an earlier run, Jest goes by a file's size, and would leave these to run alone at the end. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => [...LONGEST, ''].findIndex((name) => path.includes(name));
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
