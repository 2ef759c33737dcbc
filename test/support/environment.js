import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = 'Math Number String Boolean BigInt Object Array Map Set JSON Reflect Symbol'.split(' ');

/** In Jest's sandbox each read of a global is a call into C++, which makes arithmetic slow. A constant is read directly. */
export default class QuickGlobals extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.join()} } = globalThis;`, this.getVmContext());
  }
}
