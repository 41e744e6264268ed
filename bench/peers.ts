import { signUp } from '../test/support/api';
import { BODY as body, PATH, chargeMock } from './harness/charge';
import type { Finding } from './harness/findings';
import { type Outcome, race, ratio } from './harness/race';
import { KEEPING_ALL, capturing, notStored, startPeer, startUnderstudy } from './harness/servers';
import { type Job, installRivals, startMockoon, startMockttp, startWireMock } from './rivals/start';

const JVM_WARM_UP_MS = 60_000;
const ONE = { paths: [PATH] };
const MANY = { paths: [...Array.from({ length: 999 }, (_, at) => `/v1/charges/other_${at}`), PATH] };

export async function peers(): Promise<Finding[]> {
  installRivals();
  const [stack, upstream] = [await startUnderstudy(KEEPING_ALL), await startPeer('upstream', body, 'load')];
  const owner = await signUp(stack);
  const bare = await startPeer('bare', body).then((peer) => ({ ...peer, url: peer.url + PATH, body }));
  const captured: { answered: number }[] = [];

  async function run(title: string, job: Job, capture: boolean, wireMock, warmUpMs: number) {
    console.log(` ${title}`);
    const collection = await owner.createCollection({ settings: { capture }, targetUrl: upstream.url });
    if ('paths' in job)
      await collection.addRules(job.paths.map((path, at) => ({ ...chargeMock(path), priority: -at })));
    const Understudy = capturing(stack, owner, collection);
    if (capture) captured.push(Understudy);
    return race({
      Understudy: capture ? Understudy : { ...Understudy, settle: undefined },
      WireMock: { ...(await wireMock.give(job)), warmUpMs },
      Mockoon: await startMockoon(job, { capture }),
      Mockttp: await startMockttp(job, { capture }),
      ...(job === ONE && { 'bare node:http': bare }),
    });
  }
  const overBest = ({ Understudy, ...rivals }: Record<string, Outcome>) =>
    Math.min(...Object.values(rivals).map((rival) => ratio(Understudy, rival)));

  const off = await run(
    'A static mock, capture off',
    ONE,
    false,
    await startWireMock({ journal: false }),
    JVM_WARM_UP_MS,
  );
  const recording = await startWireMock({ journal: true });
  const on = await run('A static mock, capture on', ONE, true, recording, JVM_WARM_UP_MS);
  const many = await run('The last of 1,000 rules, capture on', MANY, true, recording, JVM_WARM_UP_MS / 4);
  const proxied = await run(
    'A proxy, capture on',
    { upstream: upstream.url },
    true,
    recording,
    JVM_WARM_UP_MS / 2,
  );
  return [
    {
      name: 'Static mock, capture off ÷ bare node:http',
      value: ratio(off.Understudy, off['bare node:http']),
      atLeast: 0.85,
    },
    {
      name: 'Static mock, capture off ÷ WireMock with no journal',
      value: ratio(off.Understudy, off.WireMock),
      atLeast: 1.5,
    },
    {
      name: 'Static mock, capture on ÷ bare node:http',
      value: ratio(on.Understudy, on['bare node:http']),
      atLeast: 0.35,
    },
    {
      name: 'Static mock, capture on ÷ WireMock with its journal',
      value: ratio(on.Understudy, on.WireMock),
      atLeast: 3,
    },
    { name: 'Last of 1,000 rules, capture on ÷ the best rival', value: overBest(many), atLeast: 10 },
    { name: 'Proxy, capture on ÷ the best rival', value: overBest(proxied), atLeast: 2 },
    {
      name: 'Requests of those three that were not stored',
      value: await notStored(stack, captured),
      atMost: 0,
    },
  ];
}
