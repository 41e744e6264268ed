import { setTimeout as sleep } from 'node:timers/promises';
import { signUp, succeeded } from '../test/support/api';
import { findProgram } from '../test/support/programs';
import { startRedis } from '../test/support/redis';
import { startUpstream } from '../test/support/upstream';
import { eventually } from '../test/support/wait';
import { cpuSeconds } from './harness/cores';
import type { Finding } from './harness/findings';
import { processesOf, startUnderstudy, stopLater, stopServers } from './harness/servers';

const PER_SECOND = 200;
// At this rate V8 takes that long to compile what is hot, on the same core.
const WARM_UP = 20 * PER_SECOND;
const MEASURED = 10 * PER_SECOND;
const DELAY_MS = 1000;

export async function webhooks(): Promise<Finding[]> {
  const findings = await lateness('Postgres');
  await stopServers();
  if (!findProgram('redis-server')) {
    console.log('redis-server is not on PATH, so Redis was not measured.');
    return findings;
  }
  const redis = await startRedis();
  stopLater(() => redis.stop());
  return [...findings, ...(await lateness('Redis', redis.url))];
}

/** From the caller's receipt of the response, plus the delay, to the webhook's arrival. */
async function lateness(backend: string, redisUrl?: string): Promise<Finding[]> {
  const stack = await startUnderstudy({ env: { UNDERSTUDY_REDIS_URL: redisUrl } });
  const receiver = await startUpstream();
  stopLater(receiver.close);
  const owner = await signUp(stack);
  succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: receiver.url }));
  const collection = await owner.createCollection({ settings: { capture: false } });
  await collection.setVariable('signing', 'whsec_YmVuY2htYXJr', true);
  const webhook = {
    url: receiver.url,
    delayMs: DELAY_MS,
    body: `{"n": {{$reqBody['n']}}, "charge": {{$resBody['id']}}}`,
    signature: { scheme: 'standard', variable: 'signing' },
  };
  const config = { body: { id: '{{$randomUUID}}' }, webhooks: [webhook] };
  await collection.addRule({ match: { path: '/pay' }, action: 'mock', config });

  // Requests go by the clock, so that a slow answer does not lighten the load.
  const answers: Promise<number>[] = [];
  const beganAt = performance.now();
  const cpuBefore = cpuSeconds(processesOf(stack));
  for (let n = 0; n < WARM_UP + MEASURED; n++) {
    const waitMs = beganAt + (n * 1000) / PER_SECOND - performance.now();
    if (waitMs > 0) await sleep(waitMs);
    answers.push(collection.call('POST', '/pay', { n }).then(succeeded).then(Date.now));
  }
  const answeredAt = await Promise.all(answers);
  await eventually(() => receiver.received.length >= answers.length, { timeoutMs: 60_000 });
  const cpuMs = ((cpuSeconds(processesOf(stack)) - cpuBefore) * 1000) / answers.length;

  const lateMs = receiver.received
    .map(({ at, body }) => ({ at, n: JSON.parse(body.toString()).n }))
    .filter(({ n }) => n >= WARM_UP)
    .map(({ at, n }) => at - answeredAt[n] - DELAY_MS)
    .sort((a, b) => a - b);
  const percentile = (share: number) => lateMs[Math.ceil(share * lateMs.length) - 1];
  const name = `${PER_SECOND} webhooks a second on ${backend}`;
  return [
    { name: `${name}: ms late, median`, value: percentile(0.5) },
    { name: `${name}: ms late, 99th percentile`, value: percentile(0.99), atMost: 100 },
    { name: `${name}: processor ms for each`, value: cpuMs },
  ];
}
