import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import pg from 'pg';

const BUILT_INS = 'Math Number String Boolean BigInt Object Array Map Set JSON Reflect Symbol'.split(' ');

export default class Environment extends TestEnvironment {
  /** In Jest's sandbox each read of a global is a call into C++, which makes arithmetic slow. A constant is read directly. */
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.join()} } = globalThis;`, this.getVmContext());
    this.global.databases = [];
  }

  /** Autovacuum visits every database once a minute, used or not. */
  async teardown() {
    const admin = new pg.Client(JSON.parse(process.env.HOLDBOOK_TEST_SERVERS).databaseUrl);
    await admin.connect();
    for (const name of this.global.databases) await admin.query(`drop database ${name} with (force)`);
    await admin.end();
    await super.teardown();
  }
}
