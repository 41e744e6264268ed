// Jest loads a package anew for each test file. These take long to load, so each worker keeps one copy.
const LARGE = [
  'bullmq',
  'esbuild',
  'ioredis',
  'mailparser',
  'playwright-core',
  'smtp-server',
  'socket.io-client',
];

for (const name of LARGE) jest.doMock(name, () => globalThis.requireOnce(name));
