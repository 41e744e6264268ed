import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { mock } from '../gateway/set-up';
import { send, signUp, succeeded } from '../support/api';
import { describeWithRedis } from '../support/backends';
import { selfSigned } from '../support/certificates';
import { understudy } from '../support/command';
import { query } from '../support/database';
import { startPgBouncer } from '../support/pgbouncer';
import { describeWith } from '../support/programs';
import { emptyDatabase, outsideDatabase } from '../support/shared-stack';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { relay } from '../support/wire';
import { refusal, useScratch } from './fixtures';

const host = useStack();
const scratch = useScratch();
afterEach(closeUpstreams);

const on = (url: string) => ({ UNDERSTUDY_DATABASE_URL: url, UNDERSTUDY_SECRET: 'the secret of this test' });
const nameOf = (url: string) => new URL(url).pathname.slice(1);
const refusalOn = (url: string) => refusal(scratch.stack({ env: on(url) }));

/** Passes through each part that stores something, and checks the times that come back. */
async function expectToWork({ apiUrl, gatewayUrl }) {
  const began = Date.now();
  const [owner, receiver] = [await signUp({ apiUrl }), await startUpstream()];
  succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: receiver.url }));
  const pay = await owner.createCollection();
  succeeded(await owner.put(`${pay.path}/files/a.txt`, 'a\\b'));
  const responses = [{ bodyFile: 'a.txt' }, { body: 'later' }];
  const rules = [mock('/a', { responses, webhooks: [{ url: receiver.url }] }), mock('/b'), mock('/c')];
  const [rule] = await Promise.all(rules.map(pay.addRule));
  const replies = await Promise.all(
    [1, 2, 3, 4].map(() => send('GET', `${gatewayUrl}/c/${pay.subdomain}/a`)),
  );
  expect(replies.map(({ text }) => text).sort()).toEqual(['a\\b', 'later', 'later', 'later']);

  const listed = async (path: string) => succeeded(await owner.get(`${pay.path}/${path}`)).items;
  const [entries, deliveries] = await eventually(async () => {
    const lists = [await listed(`traffic?since=${began - 60_000}`), await listed('deliveries')];
    expect(lists[1].map(({ state }) => state)).toEqual(Array(4).fill('delivered'));
    return lists;
  });
  expect(entries).toHaveLength(4);
  for (const time of [owner.user.createdAt, rule.createdAt, entries[0].timestamp, deliveries[0].createdAt]) {
    expect(time).toBeGreaterThanOrEqual(began - 1);
    expect(time).toBeLessThanOrEqual(Date.now() + 1);
  }
  return owner;
}

test("there is no embedded one, no demo and nothing on disk, and the server's time zone and other defaults change nothing", async () => {
  const env = await outsideDatabase();
  const url = env.UNDERSTUDY_DATABASE_URL;
  const defaults = {
    TimeZone: 'America/New_York',
    DateStyle: 'German',
    bytea_output: 'escape',
    standard_conforming_strings: 'off',
    default_transaction_isolation: 'serializable',
  };
  const statements = Object.entries(defaults).map(
    ([name, value]) => `ALTER DATABASE ${nameOf(url)} SET ${name} = '${value}'`,
  );
  await query(url, statements.join(';'));
  const stack = await scratch.stack({ args: [], env }).start();
  expect(stack.pids.postgres).toBeUndefined();
  expect(readdirSync(stack.dataDir)).toEqual([]);
  expect(await query(url, 'SELECT email FROM account')).toEqual([]);
  await expectToWork(stack);
});

describe('the search path', () => {
  test("of a user with a schema of its own name is followed, beside another program's tables", async () => {
    const admin = await emptyDatabase();
    const user = `Own User ${randomUUID().slice(0, 8)}`;
    await query(
      admin,
      `CREATE ROLE "${user}" LOGIN PASSWORD 'password'; GRANT CREATE ON DATABASE ${nameOf(admin)} TO "${user}";
       CREATE SCHEMA AUTHORIZATION "${user}"; CREATE TABLE public.account (id TEXT); GRANT ALL ON public.account TO PUBLIC`,
    );
    const env = on(Object.assign(new URL(admin), { username: user, password: 'password' }).href);
    const { email } = await expectToWork(await scratch.stack({ env }).start());
    expect(await query(admin, `SELECT email FROM "${user}".account`)).toEqual([{ email }]);

    const [file, copy] = [join(scratch.folder(), 'backup.gz'), await emptyDatabase()];
    expect((await understudy(['backup', file], env)).code).toBe(0);
    expect((await understudy(['restore', file], on(copy))).code).toBe(0);
    expect(await query(copy, 'SELECT email FROM public.account')).toEqual([{ email }]);
  });

  test('may gain a schema in front of the one that has the tables', async () => {
    const env = await outsideDatabase();
    await query(env.UNDERSTUDY_DATABASE_URL, 'CREATE SCHEMA AUTHORIZATION CURRENT_USER');
    const api = await host.startRole('api', { env });
    const { email } = await signUp({ apiUrl: api.url });
    await api.stop();
    const found = `SELECT email, to_regclass('understudy.account') AS second FROM public.account`;
    expect(await query(env.UNDERSTUDY_DATABASE_URL, found)).toEqual([{ email, second: null }]);
  });

  test('stops the start if it leads nowhere, or past the tables', async () => {
    const withPath = (url: string) => `${url}?options=${encodeURIComponent('-c search_path=other')}`;
    expect(await refusalOn(withPath(await emptyDatabase()))).toMatch(/search_path .* names no schema/);
    const { UNDERSTUDY_DATABASE_URL: used } = await outsideDatabase();
    await query(used, 'CREATE SCHEMA other');
    expect(await refusalOn(withPath(used))).toMatch(
      /tables in the schema "public", which is not on .* search_path/,
    );
  });
});

describe('TLS', () => {
  let front, url, cert;

  /** Answers a request for TLS as Postgres does, and passes the rest on to it. */
  beforeAll(async () => {
    const tls = await selfSigned([{ type: 'dns', value: 'localhost' }]);
    const database = new URL(await emptyDatabase());
    front = createServer((socket) =>
      socket.once('data', () => {
        socket.write('S');
        relay(new TLSSocket(socket, { isServer: true, ...tls }), Number(database.port));
      }),
    );
    await once(front.listen(0, '127.0.0.1'), 'listening');
    url = Object.assign(new URL(database), { hostname: 'localhost', port: front.address().port }).href;
    cert = tls.cert;
  });
  afterAll(() => void front.close());

  test('with a private authority names sslrootcert, which then works', async () => {
    const output = await refusalOn(`${url}?sslmode=require`);
    expect(output).toContain('sslrootcert=');
    expect(output).not.toContain('Check that it is running');

    const file = join(scratch.folder(), 'ca.pem');
    const env = on(`${url}?sslmode=require&sslrootcert=${file}`);
    expect(await refusalOn(env.UNDERSTUDY_DATABASE_URL)).toMatch(/no such file.*ca\.pem/);
    writeFileSync(file, cert);
    const api = await host.startRole('api', { env });
    await signUp({ apiUrl: api.url });
    await api.stop();
  });
});

test.each([
  ['TLS that it lacks', { search: 'sslmode=verify-full' }, 'sslmode=disable'],
  ['a wrong password', { password: 'wrong' }, 'Check the user and the password'],
  ['a database that is not there', { pathname: '/absent' }, 'Create that database'],
])('a server that is asked for %s stops the start with advice to match', async (_, change, advice) => {
  expect(await refusalOn(Object.assign(new URL(host.databaseUrl), change).href)).toContain(advice);
});

describeWith('pgbouncer', 'through PgBouncer', () => {
  const poolers = [];
  afterAll(() => Promise.all(poolers.map((pooler) => pooler.stop())));

  async function pooled(settings) {
    const url = await emptyDatabase();
    await query(url, `ALTER DATABASE ${nameOf(url)} SET TimeZone = 'Asia/Tokyo'`);
    return poolers[poolers.push(await startPgBouncer(url, settings)) - 1].url;
  }

  async function expectRolesToWork(env) {
    const roles = await Promise.all(
      ['api', 'gateway', 'worker'].map((role) => host.startRole(role, { env })),
    );
    await expectToWork({ apiUrl: roles[0].url, gatewayUrl: roles[1].url });
    await Promise.all(roles.map((role) => role.stop()));
  }

  test('in session mode, three roles start at once and work', async () => {
    await expectRolesToWork(on(await pooled({ pool_mode: 'session' })));
  });

  test.each(['0', '1'])(
    'in transaction mode, with server_round_robin %s, a start without Redis is refused',
    async (order) => {
      const url = await pooled({ pool_mode: 'transaction', server_round_robin: order });
      await Promise.all([1, 2].map(() => query(url, 'SELECT pg_sleep(0.05)')));
      expect(await refusalOn(url)).toMatch(/pooler in transaction mode.*session mode.*UNDERSTUDY_REDIS_URL/);
    },
  );

  describeWithRedis('in transaction mode with Redis', (redis) => {
    test('three roles start at once and work', async () => {
      const url = await pooled({ pool_mode: 'transaction', server_round_robin: '1' });
      await expectRolesToWork({ ...on(url), UNDERSTUDY_REDIS_URL: redis.url });
    });
  });
});
