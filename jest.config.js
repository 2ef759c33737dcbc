export default {
  testEnvironment: './test/support/environment.js',
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  globalSetup: './test/support/servers.js',
  globalTeardown: './test/support/teardown.js',
  testSequencer: './test/support/sequencer.js',
  testTimeout: 120_000,
  maxWorkers: 2,
};
