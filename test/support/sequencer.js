import { createRequire } from 'node:module';

const { default: Sequencer } = createRequire(import.meta.url)('@jest/test-sequencer');

/** The chaos run is the longest, and mostly waits, so it goes first and shares its time with the rest. */
export default class ChaosFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => b.path.includes('chaos') - a.path.includes('chaos'));
  }
}
