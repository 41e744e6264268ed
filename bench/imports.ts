import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'yaml';
import { getting, refTo, specOf } from '../test/imports/fixtures';
import { signUp, succeeded } from '../test/support/api';
import { peakMemoryMb } from './harness/cores';
import type { Finding } from './harness/findings';
import { startUnderstudy, stopServers } from './harness/servers';

export async function imports(): Promise<Finding[]> {
  const small = await measure(1000);
  const large = await measure(10_000);
  return [
    { name: 'import of 1,000 operations: seconds', value: small.seconds, atMost: 10 },
    { name: 'import of 10,000 against 1,000: time', value: large.seconds / small.seconds, atMost: 12 },
    {
      name: "import of 10,000 against 1,000: the API's peak memory",
      value: large.peakMb / small.peakMb,
      atMost: 12,
    },
    { name: 'import of 10,000: ms of the slowest other call meanwhile', value: Math.round(large.slowestMs) },
  ];
}

/** On a stack of its own, since a process's peak of memory never falls. */
async function measure(operations: number) {
  const file = specOfSize(operations);
  const stack = await startUnderstudy();
  const owner = await signUp(stack);
  const collection = await owner.createCollection();

  let seconds = 0;
  let slowestMs = 0;
  const beganAt = performance.now();
  const reply = owner
    .post(`${collection.path}/import`, file)
    .finally(() => (seconds = (performance.now() - beganAt) / 1000));
  while (seconds === 0) {
    const askedAt = performance.now();
    succeeded(await owner.get('/me'));
    slowestMs = Math.max(slowestMs, performance.now() - askedAt);
    await sleep(50);
  }
  const { created } = succeeded(await reply);
  if (created !== operations) throw new Error(`The import made ${created} rules of ${operations}.`);
  succeeded(await collection.call('GET', `/things${operations - 1}/7`));

  const peakMb = peakMemoryMb(stack.pids.api!);
  console.log(
    `${operations} operations in ${(file.length / 1e6).toFixed(1)} MB: ${seconds.toFixed(1)} s, ${peakMb.toFixed(0)} MB`,
  );
  await stopServers();
  return { seconds, peakMb, slowestMs };
}

/** YAML, in which each operation has a schema of its own to sample. */
function specOfSize(operations: number): string {
  const each = (make: (at: number) => [string, object]) =>
    Object.fromEntries(Array.from({ length: operations }, (_, at) => make(at)));
  const schemas = each((at) => [
    `Thing${at}`,
    {
      type: 'object',
      properties: {
        id: { type: 'string', format: 'uuid' },
        price: { anyOf: [refTo('Money'), { type: 'null' }] },
        parts: { type: 'array', items: refTo(`Thing${at}`) },
      },
    },
  ]);
  const Money = { properties: { amount: { type: 'integer' }, currency: { enum: ['EUR', 'USD'] } } };
  const paths = each((at) => [`/things${at}/{id}`, getting({ schema: refTo(`Thing${at}`) })]);
  return stringify(specOf(paths, { components: { schemas: { ...schemas, Money } } }));
}
