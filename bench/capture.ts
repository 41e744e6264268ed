import { get } from 'node:http';
import { once } from 'node:events';
import { signUp, succeeded } from '../test/support/api';
import { query } from '../test/support/database';
import { BODY as body, PATH, chargeMock } from './harness/charge';
import { peakMemoryMb } from './harness/cores';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { KEEPING_ALL, capturing, notStored, startPeer, startUnderstudy } from './harness/servers';

const GIB = 1024 ** 3;

export async function capture(): Promise<Finding[]> {
  const [stack, upstream] = [await startUnderstudy(KEEPING_ALL), await startPeer('upstream', body, 'load')];
  const owner = await signUp(stack);
  const [mocked, proxied] = [
    await owner.createCollection(),
    await owner.createCollection({ targetUrl: upstream.url }),
  ];
  await mocked.addRule(chargeMock(PATH));
  const [bare, plain] = [await startPeer('bare', body), await startPeer('http-proxy', upstream.url)];

  const [mock, proxy] = [capturing(stack, owner, mocked), capturing(stack, owner, proxied)];
  const outcomes = await race({
    'bare node:http': { ...bare, url: bare.url + PATH, body },
    'mock, captured': mock,
    'plain http-proxy': { ...plain, url: plain.url + PATH, body },
    'proxy, captured': proxy,
  });
  const [bareRates, mockRates, plainRates, proxyRates] = Object.values(outcomes);
  const missing = await notStored(stack, [mock, proxy]);
  const [{ dropped }] = await query(
    stack.databaseUrl,
    'SELECT sum(dropped)::int AS dropped FROM traffic_log',
  );
  return [
    { name: 'Static mock, captured ÷ bare node:http', value: ratio(mockRates, bareRates), atLeast: 0.3 },
    { name: 'Proxy, captured ÷ plain http-proxy', value: ratio(proxyRates, plainRates), atLeast: 0.5 },
    { name: 'Requests answered and not stored', value: missing, atMost: 0 },
    { name: 'Of those, not counted as dropped', value: Math.abs(missing - dropped), atMost: 0 },
  ];
}

export async function download(): Promise<Finding[]> {
  const [stack, upstream] = [await startUnderstudy(), await startPeer('download', String(GIB), 'load')];
  const owner = await signUp(stack);
  const { url, path } = await owner.createCollection({ targetUrl: upstream.url });

  const [response] = await once(get(url), 'response');
  let bytes = 0;
  for await (const piece of response) bytes += piece.length;
  if (bytes !== GIB) throw new Error(`${bytes} bytes arrived`);
  succeeded(await owner.get(`${path}/traffic?limit=1`));
  const value = Math.round(peakMemoryMb(stack.pids.gateway!));
  return [{ name: "The gateway's peak memory in a captured 1 GiB download, MB", value, atMost: 250 }];
}
