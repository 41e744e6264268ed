import { once } from 'node:events';

export default async function tearDown() {
  globalThis.cleaner.stdin.end();
  await once(globalThis.cleaner, 'exit');
}
