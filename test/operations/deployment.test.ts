// No container is started here. The commands and variables of infra/ are run as plain processes.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { send, signUp } from '../support/api';
import { describeWithRedis } from '../support/backends';
import { type Command, runCommand } from '../support/command';
import { freePort } from '../support/ports';
import { emptyDatabase } from '../support/shared-stack';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';

const ROLES = ['api', 'gateway', 'worker', 'web'];
const TOKEN = 'the-token-for-metrics';
const GIVEN = {
  DASHBOARD_HOST: 'understudy.example.test',
  GATEWAY_DOMAIN: 'mocks.example.test',
  UNDERSTUDY_SECRET: 'a-secret-for-this-test',
  UNDERSTUDY_METRICS_TOKEN: TOKEN,
  UNDERSTUDY_EGRESS_ALLOW: '127.0.0.1/32',
};

const { services } = parse(readFileSync('infra/compose.yaml', 'utf8'), { merge: true });

/** The variables that Compose gives a service, if infra/.env has these. */
function environmentOf(service: string, dotEnv: Record<string, string> = GIVEN) {
  const { env_file, environment } = services[service];
  const filled = Object.entries<string>(environment).map(([name, value]) => [
    name,
    value.replace(/\$\{(\w+):[?-]([^}]*)\}/g, (_, key, otherwise) => dotEnv[key] || otherwise),
  ]);
  return { ...(env_file === '.env' && dotEnv), ...Object.fromEntries(filled) };
}

test.each(ROLES)(
  'what .env sets reaches the %s, but for the ports that the others look for it on',
  (role) => {
    const settings = {
      UNDERSTUDY_MAIL_FROM: 'mocks@example.test',
      UNDERSTUDY_OIDC_ISSUER: 'https://id.example.test',
      UNDERSTUDY_EGRESS_ALLOW: '10.1.0.0/16',
      UNDERSTUDY_SIGNUP: 'open',
      UNDERSTUDY_TRUSTED_PROXIES: '10.2.0.0/16',
      UNDERSTUDY_MAX_REQUESTS_PER_SECOND: '5',
    };
    const environment = environmentOf(role, { ...GIVEN, ...settings, UNDERSTUDY_PORT: '1' });
    expect(environment).toMatchObject({ ...settings, UNDERSTUDY_PORT: '8889' });
  },
);

test('one service builds the image, and none looks for it in a registry', () => {
  expect(ROLES.filter((role) => services[role].build)).toHaveLength(1);
  for (const role of ROLES)
    expect(services[role]).toMatchObject({ image: 'understudy', pull_policy: 'never' });
});

afterAll(closeUpstreams);

describeWithRedis("the Compose file's roles", (redis) => {
  const running: Record<string, Command & { opsUrl: string }> = {};
  const ports = { api: 0, gateway: 0, web: 0 };
  const ops = (role: string, path: string, token?: string) =>
    send('GET', running[role].opsUrl + path, undefined, token && { authorization: `Bearer ${token}` });
  const call = (subdomain: string, path = '/') =>
    rawRequest(`http://127.0.0.1:${ports.gateway}${path}`, {
      headers: { host: `${subdomain}.${GIVEN.GATEWAY_DOMAIN}` },
    });
  let owner;

  beforeAll(async () => {
    for (const role of Object.keys(ports)) ports[role] = await freePort();
    const addresses = {
      UNDERSTUDY_DATABASE_URL: await emptyDatabase(),
      UNDERSTUDY_REDIS_URL: redis.url,
      UNDERSTUDY_API_URL: `http://127.0.0.1:${ports.api}`,
      UNDERSTUDY_WEB_URL: `http://127.0.0.1:${ports.web}`,
    };
    await Promise.all(
      ROLES.map(async (role) => {
        const { command } = services[role];
        const environment = environmentOf(role);
        expect(Object.keys(environment)).toEqual(expect.arrayContaining(Object.keys(addresses)));
        const opsPort = await freePort();
        const env = {
          ...environment,
          // It would be every interface of this machine.
          UNDERSTUDY_HOST: '127.0.0.1',
          ...addresses,
          UNDERSTUDY_PORT: String(ports.api),
          UNDERSTUDY_GATEWAY_PORT: String(ports.gateway),
          UNDERSTUDY_WEB_PORT: String(ports.web),
          UNDERSTUDY_OPS_PORT: String(opsPort),
          UNDERSTUDY_MAX_REQUESTS_PER_SECOND: '20',
        };
        running[role] = { ...runCommand(command, { env }), opsUrl: `http://127.0.0.1:${opsPort}` };
        await running[role].until(async () => (await ops(role, '/ready')).status === 200);
      }),
    );
    owner = await signUp({ apiUrl: addresses.UNDERSTUDY_API_URL });
  });
  afterAll(() => Promise.all(Object.values(running).map((role) => role.kill())));

  async function mocked(config = {}) {
    const collection = await owner.createCollection();
    await collection.addRule({ match: {}, action: 'mock', config });
    return collection;
  }

  test('serve the dashboard, and a mock at its subdomain; sign-up closes after the first account', async () => {
    const { url, subdomain } = await mocked({ body: 'served' });
    expect([url, (await call(subdomain)).text]).toEqual([
      `https://${subdomain}.mocks.example.test`,
      'served',
    ]);
    const page = await send('GET', `http://127.0.0.1:${ports.api}/sign-in`);
    expect([page.status, page.headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
    await expect(signUp({ apiUrl: `http://127.0.0.1:${ports.api}` })).rejects.toThrow('403');
  });

  test("one collection's flood is refused past its rate, and another's calls are not", async () => {
    const [flooded, other] = [await mocked(), await mocked()];
    const began = performance.now();
    const replies = await Promise.all(Array.from({ length: 300 }, () => call(flooded.subdomain)));
    const passed = replies.filter(({ status }) => status === 200).length;
    expect(passed).toBeGreaterThanOrEqual(20);
    expect(passed).toBeLessThanOrEqual(20 + (20 * (performance.now() - began)) / 1000);
    const { headers, text } = replies.find(({ status }) => status === 429);
    expect([headers['retry-after'], text]).toEqual([
      '1',
      expect.stringContaining('UNDERSTUDY_MAX_REQUESTS_PER_SECOND'),
    ]);
    expect((await call(other.subdomain)).status).toBe(200);
  });

  test('metrics need the token, count what happened, and name no tenant', async () => {
    const { subdomain, id } = await mocked();
    const mocks = async () =>
      Number(
        /answers_total\{action="mock".*\} (\d+)/.exec((await ops('gateway', '/metrics', TOKEN)).text)[1],
      );
    await call(subdomain);
    const before = await mocks();
    await call(subdomain);
    expect(await mocks()).toBe(before + 1);
    for (const role of ROLES) {
      for (const token of [undefined, owner.token])
        expect((await ops(role, '/metrics', token)).status).toBe(401);
      const { text } = await ops(role, '/metrics', TOKEN);
      expect(text).toContain(`process_resident_memory_bytes{role="${role}"}`);
      expect(text).not.toMatch(new RegExp(`${subdomain}|${id}`));
    }
  });

  test('without Redis all are live, and only the API and the worker are not ready', async () => {
    const statuses = (path) => Promise.all(ROLES.map(async (role) => (await ops(role, path)).status));
    await redis.kill();
    await eventually(async () => expect(await statuses('/ready')).toEqual([503, 200, 503, 200]));
    expect([await statuses('/live'), (await ops('api', '/ready')).text]).toEqual([
      [200, 200, 200, 200],
      'Waiting for: redis\n',
    ]);
    await redis.start();
    await eventually(async () => expect(await statuses('/ready')).toEqual([200, 200, 200, 200]));
  });

  test('on SIGTERM the gateway stops being ready, finishes its requests, and exits with 0', async () => {
    let held;
    const upstream = await startUpstream((response) => (held = response));
    const { subdomain } = await owner.createCollection({ targetUrl: upstream.url });
    const reply = call(subdomain);
    await eventually(async () =>
      /waiting_requests\{on="upstream".*\} 1/.test((await ops('gateway', '/metrics', TOKEN)).text),
    );
    const exited = running.gateway.stop();
    await eventually(async () => expect((await ops('gateway', '/ready')).status).toBe(503));
    (await eventually(() => held)).end('finished');
    expect([(await reply).text, await exited]).toEqual(['finished', 0]);
  });
});
