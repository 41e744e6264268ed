import { availableParallelism } from 'node:os';

const ES_MODULES = [
  'env-paths',
  'is-safe-filename',
  '@peculiar',
  'asn1js',
  '@octokit',
  '@noble',
  '@remix-run',
  '@faker-js',
];

const typescript = {
  // Looking these up through Jest's sandbox slows a hot loop severalfold.
  sandboxInjectedGlobals: ['Math', 'Object', 'Array', 'Number', 'String', 'Set', 'Map'],
  modulePathIgnorePatterns: ['/\\.next/'],
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' }, module: { type: 'commonjs' } }] },
  // On Node 20 Jest cannot require an ES module, so the packages that ship nothing else are transformed too.
  transformIgnorePatterns: [`/node_modules/(?!\\.pnpm/|(${ES_MODULES.join('|')})/)`],
};

export default {
  testTimeout: 120_000,
  // One more than there are cores, as tests also wait for timers. Each worker brings a stack of its own.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
  globalSetup: '<rootDir>/test/support/run/set-up.js',
  globalTeardown: '<rootDir>/test/support/run/tear-down.js',
  testSequencer: '<rootDir>/test/support/run/sequencer.js',
  reporters: ['default', '<rootDir>/scripts/tally-reporter.js'],
  projects: [
    { ...typescript, displayName: 'unit', roots: ['<rootDir>/packages', '<rootDir>/apps'] },
    {
      ...typescript,
      displayName: 'black-box',
      roots: ['<rootDir>/test'],
      testMatch: ['**/*.test.ts'],
      testEnvironment: '<rootDir>/test/support/run/environment.js',
      setupFiles: ['<rootDir>/test/support/run/large-packages.js'],
    },
  ],
};
