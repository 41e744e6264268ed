import { availableParallelism } from 'node:os';

const ES_MODULES = ['env-paths', 'is-safe-filename', '@peculiar', 'asn1js', '@octokit'];

const typescript = {
  modulePathIgnorePatterns: ['/\\.next/'],
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' }, module: { type: 'commonjs' } }] },
  // On Node 20 Jest cannot require an ES module, so the packages that ship nothing else are transformed too.
  transformIgnorePatterns: [`/node_modules/(?!\\.pnpm/|(${ES_MODULES.join('|')})/)`],
};

export default {
  testTimeout: 120_000,
  // Black-box tests mostly wait for other processes, but each file brings a Postgres of its own.
  maxWorkers: Math.min(availableParallelism(), 4),
  reporters: ['default', '<rootDir>/scripts/tally-reporter.js'],
  projects: [
    { ...typescript, displayName: 'unit', roots: ['<rootDir>/packages', '<rootDir>/apps'] },
    { ...typescript, displayName: 'black-box', roots: ['<rootDir>/test'], testMatch: ['**/*.test.ts'] },
  ],
};
