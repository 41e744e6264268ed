import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { signUp, succeeded } from '../test/support/api';
import { query } from '../test/support/database';
import { PATH, chargeMock } from './harness/charge';
import { peakMemoryMb } from './harness/cores';
import type { Finding } from './harness/findings';
import { median } from './harness/race';
import { startUnderstudy } from './harness/servers';

async function medianMs(times: number, work: (at: number) => Promise<unknown>): Promise<number> {
  const durations = [];
  for (let at = 0; at < times; at++) {
    const began = performance.now();
    await work(at);
    durations.push(performance.now() - began);
  }
  return median(durations);
}

/** The requests are sent over four seconds and each is held for six, so all wait at once. Capture is on. */
export async function held(): Promise<Finding[]> {
  const [COUNT, SPREAD_MS, LATENCY_MS] = [10_000, 4000, 6000];
  const stack = await startUnderstudy();
  const collection = await (await signUp(stack)).createCollection();
  await collection.addRule({ match: {}, action: 'mock', config: { delay: LATENCY_MS, body: 'held' } });
  const sockets: net.Socket[] = [];
  while (sockets.length < COUNT) {
    const socket = net.connect({ host: '127.0.0.1', port: stack.gatewayPort, noDelay: true });
    await once(socket, 'connect');
    sockets.push(socket);
  }

  const began = performance.now();
  const answers = [];
  for (const [at, socket] of sockets.entries()) {
    const earlyMs = began + (at * SPREAD_MS) / COUNT - performance.now();
    if (earlyMs > 1) await sleep(earlyMs);
    const sentAt = performance.now();
    socket.write(`GET /c/${collection.subdomain}/ HTTP/1.1\r\nHost: a\r\n\r\n`);
    answers.push(
      once(socket, 'data', { signal: AbortSignal.timeout(60_000) }).then(([bytes]) => {
        if (!String(bytes).endsWith('held')) throw new Error(`The gateway answered:\n${bytes}`);
        return performance.now() - sentAt - LATENCY_MS;
      }),
    );
  }
  const lateMs = (await Promise.all(answers)).sort((a, b) => a - b);
  for (const socket of sockets) socket.destroy();
  return [
    {
      name: 'Of 10,000 held at once, those that were early',
      value: lateMs.filter((ms) => ms < 0).length,
      atMost: 0,
    },
    { name: 'Their lateness at the 99th percentile, ms', value: lateMs[COUNT * 0.99], atMost: 25 },
    {
      name: "The gateway's peak memory, MB",
      value: Math.round(peakMemoryMb(stack.pids.gateway!)),
      atMost: 300,
    },
  ];
}

export async function saving(): Promise<Finding[]> {
  const collection = await (await signUp(await startUnderstudy())).createCollection();
  await collection.addRules(Array.from({ length: 9999 }, (_, at) => chargeMock(`/v1/charges/other_${at}`)));
  const { id } = await collection.addRule(chargeMock(PATH));
  await collection.call('GET', PATH);
  const value = await medianMs(41, async (at) => {
    await collection.updateRule(id, { config: { body: at } });
    if ((await collection.call('GET', PATH)).body !== at) throw new Error('A saved rule was not live');
  });
  return [{ name: 'One rule of 10,000 saved and served, median ms', value, atMost: 100 }];
}

const LISTS = [
  '',
  'method=POST',
  'status=5xx',
  'host=api3.example.test',
  'q=/orders/7',
  'contentType=text/html',
  'method=POST&status=4xx&q=orders',
];
const FULL_SCANS = ['q=nowhere', 'sort=-duration'];

export async function listing(): Promise<Finding[]> {
  const stack = await startUnderstudy();
  const owner = await signUp(stack);
  const collection = await owner.createCollection();
  await collection.call('GET', '/first');
  succeeded(await owner.get(`${collection.path}/traffic`));

  async function timesAt(from: number, to: number) {
    await query(
      stack.databaseUrl,
      `INSERT INTO traffic (id, "collectionId", seq, "sessionId", timestamp, direction, protocol, method, host, path, status,
         "contentType", duration, detail, "responseBodySize")
       SELECT 'req_' || n, "collectionId", n, "sessionId", now(), 'in', 'http', (ARRAY['GET', 'GET', 'POST'])[n % 3 + 1],
         'api' || n % 7 || '.example.test', '/orders/' || n % 997, CASE WHEN n % 101 = 0 THEN 503 WHEN n % 11 = 0 THEN 404 ELSE 200 END,
         CASE WHEN n % 53 = 0 THEN 'text/html' ELSE 'application/json' END, n % 991, detail, 0
       FROM traffic, generate_series(${from + 1}, ${to}) AS n WHERE seq = 1;
       UPDATE traffic_log SET "lastSeq" = ${to}; ANALYZE traffic`,
    );
    const times = new Map<string, number>();
    for (const filter of [...LISTS, ...FULL_SCANS]) {
      times.set(
        filter,
        await medianMs(5, async () => succeeded(await owner.get(`${collection.path}/traffic?${filter}`))),
      );
      console.log(
        `  ${to.toLocaleString('en').padStart(9)} entries  ${filter.padEnd(34)}${times.get(filter)!.toFixed(0)} ms`,
      );
    }
    return times;
  }
  const [small, large] = [await timesAt(1, 100_000), await timesAt(100_000, 1_000_000)];
  const worst = (filters: string[]) =>
    Math.max(...filters.map((filter) => large.get(filter)! / small.get(filter)!));
  return [
    {
      name: 'Traffic list at 1,000,000 ÷ at 100,000: worst filter with hits',
      value: worst(LISTS),
      atMost: 3,
    },
    { name: 'The same for a search with no hit, or another order', value: worst(FULL_SCANS), atMost: 3 },
  ];
}
