const transform = { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' }, module: { type: 'commonjs' } }] };

export default {
  testTimeout: 60_000,
  projects: [
    { displayName: 'unit', transform, roots: ['<rootDir>/packages', '<rootDir>/apps'] },
    { displayName: 'black-box', transform, roots: ['<rootDir>/test'], testMatch: ['**/*.test.ts'] },
  ],
};
