import { setTimeout as sleep } from 'node:timers/promises';
import { signUp, succeeded } from '../test/support/api';
import { closeUpstreams, streamingUpstream } from '../test/support/upstream';
import { memoryMb } from './harness/cores';
import type { Finding } from './harness/findings';
import { median } from './harness/race';
import { startUnderstudy, stopLater } from './harness/servers';

const MINUTES = 10;
const ROLES = ['gateway', 'api', 'worker'] as const;
const CALLS_A_SECOND = 200;

/** A steady mix of calls, with a rule edited, a session replaced and the traffic read each second. */
export async function soak(): Promise<Finding[]> {
  const stack = await startUnderstudy({ env: { UNDERSTUDY_MAX_TRAFFIC_ENTRIES: '20000' } });
  const upstream = await streamingUpstream((request, response) => request.pipe(response));
  stopLater(closeUpstreams);
  const owner = await signUp(stack);
  succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: upstream.url }));
  const collection = await owner.createCollection({ targetUrl: upstream.url });
  const configs = {
    '/edited': { body: 0 },
    '/templated': { body: `{"id": "{{$randomUUID}}", "n": {{$reqBody['n']}}}` },
    '/slow': { latency: { minMs: 50, maxMs: 300 } },
    '/sequence': { responses: [{ body: 1 }, { body: 2 }], then: 'cycle' },
    '/hooked': { webhooks: [{ url: upstream.url, body: '{{$reqBody}}' }] },
  };
  const { items } = await collection.addRules(
    Object.entries(configs).map(([path, config]) => ({ match: { path }, action: 'mock', config })),
  );
  const paths = ['/edited', '/templated', '/slow', '/sequence', '/proxied'];

  const { pids } = stack;
  const samples: number[][] = [];
  for (let second = 0; second < MINUTES * 60; second++) {
    const headers = { 'x-understudy-session': `second-${second}` };
    const call = async (at: number) => {
      await sleep((1000 * at) / CALLS_A_SECOND);
      succeeded(
        await collection.call(
          'POST',
          at % 20 === 0 ? '/hooked' : paths[at % paths.length],
          { n: at },
          at % 2 ? headers : {},
        ),
      );
    };
    await Promise.all([
      ...Array.from({ length: CALLS_A_SECOND }, (_, at) => call(at)),
      collection.updateRule(items[0].id, { config: { body: second } }),
      owner.get(`${collection.path}/traffic`).then(succeeded),
      second > 0 && owner.delete(`${collection.path}/sessions/second-${second - 1}`).then(succeeded),
    ]);
    samples.push(ROLES.map((role) => memoryMb(pids[role]!)));
  }

  const inMinute = (minute: number, role: number) =>
    median(samples.slice((minute - 1) * 60, minute * 60).map((sample) => sample[role]));
  return ROLES.map((role, at) => {
    console.log(
      `  ${role.padEnd(8)}${Array.from({ length: MINUTES }, (_, minute) => inMinute(minute + 1, at).toFixed(0)).join(' ')} MB`,
    );
    return {
      name: `The ${role}'s memory in minute 10 ÷ in minute 3`,
      value: inMinute(MINUTES, at) / inMinute(3, at),
      atMost: 1.15,
    };
  });
}
