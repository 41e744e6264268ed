// One test of a user's suite: a session, three mocks, three calls, a verification and a close.
import { randomUUID } from 'node:crypto';
import type { TestCollection } from '../packages/client/src/testing';
import { transportTo } from '../packages/client/src/testing/loopback-transport';
import { send, signUp, succeeded } from '../test/support/api';
import { BUILT_CLI } from '../test/support/command';
import { chargeMock } from './harness/charge';
import { cpuSeconds, onAllCores, withAllCores } from './harness/cores';
import type { Finding } from './harness/findings';
import { builtHelper } from './harness/helper';
import { median } from './harness/race';
import { processesOf, startUnderstudy } from './harness/servers';
import { installRivals, startWireMock } from './rivals/start';

const PATHS = ['/v1/customers', '/v1/charges', '/v1/refunds'];
const AT_ONCE = 16;
const ROUNDS = 11;
const ROUND_MS = 1000;
/** They also warm both servers up. */
const EARLIER_TESTS = 10_000;

interface Suite {
  test: () => Promise<void>;
  pids: number[];
}

async function callEach(baseUrl: string, id: string) {
  for (const path of PATHS) {
    const { body, text } = await send('POST', baseUrl + path, { amount: 2000 });
    if (body?.id !== id) throw new Error(`${path} answered ${text}`);
  }
}

async function onUnderstudy(collection: TestCollection) {
  const [run, id] = [await collection.session(), randomUUID()];
  for (const path of PATHS) await run.mock({ method: 'POST', path }, { body: { id } });
  await callEach(run.url, id);
  await run.verify({ method: 'POST', path: PATHS[1] }, { count: 1 });
  await run.close();
}

const byFetch = async (url: string, body: object) => succeeded(await send('POST', url, body));

/** As the helper calls an instance on this machine, which costs the test's process less than `fetch`. */
async function byHttp(url: string, body: object) {
  const headers = { 'content-type': 'application/json' };
  const { status, text } = await transportTo(url)(url, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
  if (status >= 300) throw new Error(`WireMock answered ${status}: ${text}`);
  return text && JSON.parse(text);
}

/** WireMock has no sessions, so a test takes a path prefix, and removes its own stubs and requests. */
async function onWireMock(origin: string, post: typeof byFetch) {
  const id = randomUUID();
  const admin = (path: string, body: object) => post(`${origin}/__admin${path}`, body);
  for (const path of PATHS) {
    const request = { method: 'POST', url: `/${id}${path}` };
    await admin('/mappings', { request, response: { jsonBody: { id } }, metadata: { id } });
  }
  await callEach(`${origin}/${id}`, id);
  const { count } = await admin('/requests/count', { method: 'POST', url: `/${id}${PATHS[1]}` });
  if (count !== 1) throw new Error(`WireMock counted ${count}`);
  await admin('/requests/remove-by-metadata', { contains: id });
  await admin('/mappings/remove-by-metadata', { contains: id });
}

async function runUntil({ test }: Suite, atOnce: number, isEnough: (tests: number) => boolean) {
  let tests = 0;
  const worker = async () => {
    for (; !isEnough(tests); tests++) await test();
  };
  await Promise.all(Array.from({ length: atOnce }, worker));
  return tests;
}

/** Milliseconds for each test, round by round. The suites take turns, so that a busy moment falls on all. */
async function race<Name extends string>(title: string, suites: Record<Name, Suite>, atOnce: number) {
  const rounds = Object.entries<Suite>(suites).map(([name, suite]) => ({ name, suite, ms: [], cpuMs: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { suite, ms, cpuMs } of rounds) {
      const { pids } = suite;
      const [cpuBefore, began] = [cpuSeconds(pids), performance.now()];
      const tests = await runUntil(suite, atOnce, () => performance.now() - began > ROUND_MS);
      ms.push((performance.now() - began) / tests);
      cpuMs.push(((cpuSeconds(pids) - cpuBefore) * 1000) / tests);
    }
  }
  console.log(` ${title}`);
  for (const { name, ms, cpuMs } of rounds) {
    const [each, cpu] = [ms, cpuMs].map((values) => median(values).toFixed(1).padStart(5));
    console.log(`  ${name.padEnd(24)}${each} ms a test, and ${cpu} ms of the server's processor time`);
  }
  return Object.fromEntries(rounds.map(({ name, ms }) => [name, ms])) as Record<Name, number[]>;
}

const ratio = (ours: number[], theirs: number[]) => median(ours.map((ms, at) => ms / theirs[at]));

async function understudyWith(rules: number) {
  const stack = await startUnderstudy({ program: onAllCores(BUILT_CLI) });
  const owner = await signUp(stack);
  const understudy = builtHelper().connect({ url: stack.apiUrl, token: owner.token });
  async function suiteWith(count: number): Promise<Suite> {
    const stored = await owner.createCollection();
    await stored.addRules(Array.from({ length: count }, (_, at) => chargeMock(`/v1/other/${at}`)));
    const collection = understudy.collection(stored.subdomain);
    return {
      test: () => onUnderstudy(collection),
      get pids() {
        return processesOf(stack);
      },
    };
  }
  return { used: await suiteWith(0), fresh: await suiteWith(0), large: await suiteWith(rules) };
}

/** The tests and the server share the cores, as they do in CI. */
export const testLoop = () => withAllCores(compare);

async function compare(): Promise<Finding[]> {
  installRivals();
  const { used, fresh, large } = await understudyWith(10_000);
  const { origin, pids } = await startWireMock({ journal: true, place: onAllCores });
  const WireMock = { test: () => onWireMock(origin, byFetch), pids };
  const rivals = { WireMock, 'WireMock by node:http': { test: () => onWireMock(origin, byHttp), pids } };
  for (const suite of [WireMock, used]) await runUntil(suite, AT_ONCE, (tests) => tests >= EARLIER_TESTS);

  const suites = { ...rivals, Understudy: fresh, 'after 10,000 tests': used, 'among 10,000 rules': large };
  const alone = await race('One at a time', suites, 1);
  const together = await race(`${AT_ONCE} at once`, { ...rivals, Understudy: used }, AT_ONCE);
  return [
    { name: "A test's time ÷ WireMock's", value: ratio(alone.Understudy, alone.WireMock), atMost: 2.5 },
    {
      name: `A test's time with ${AT_ONCE} at once ÷ WireMock's`,
      value: ratio(together.Understudy, together.WireMock),
      atMost: 1.5,
    },
    {
      name: "A test's time ÷ WireMock's by node:http",
      value: ratio(alone.Understudy, alone['WireMock by node:http']),
    },
    {
      name: `The same with ${AT_ONCE} at once`,
      value: ratio(together.Understudy, together['WireMock by node:http']),
    },
    {
      name: "A test's time among 10,000 rules ÷ in an empty collection",
      value: ratio(alone['among 10,000 rules'], alone.Understudy),
      atMost: 1.15,
    },
    {
      name: "A test's time after 10,000 others ÷ in a new collection",
      value: ratio(alone['after 10,000 tests'], alone.Understudy),
      atMost: 1.15,
    },
  ];
}
