import { send, signUp } from '../support/api';
import { describeWithRedis } from '../support/backends';
import { createDatabase, query } from '../support/database';
import { freePort } from '../support/ports';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { refusal, useScratch } from './fixtures';

describeWithRedis('with an outside Postgres and Redis, and each role in its own process', (redis) => {
  // Only its Postgres is used, for a database that it knows nothing of.
  const host = useStack();
  const scratch = useScratch();
  let env, api, gateways, worker, owner, collection, rule;

  const health = () => send('GET', `${api.url}/api/health`);
  const greetings = () =>
    Promise.all(
      gateways.map(async ({ url }) => (await send('GET', `${url}/c/${collection.subdomain}/hi`)).text),
    );

  async function write(body) {
    const reply = await owner.patch(`${collection.path}/rules/${rule.id}`, { config: { body } });
    expect(reply.status).toBe(200);
    return reply.headers.get('x-understudy-propagation') ?? 'live';
  }

  beforeAll(async () => {
    env = {
      UNDERSTUDY_DATABASE_URL: await createDatabase(host.databaseUrl),
      UNDERSTUDY_REDIS_URL: `${redis.url}/2`,
      // So that the worker takes mail jobs, of which there are none.
      UNDERSTUDY_SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
      UNDERSTUDY_LOG_LEVEL: 'debug',
    };
    const roles = ['api', 'worker', 'gateway', 'gateway'];
    [api, worker, ...gateways] = await Promise.all(roles.map((role) => host.startRole(role, { env })));
    owner = await signUp({ apiUrl: api.url });
    collection = await owner.createCollection();
    rule = await collection.addRule({ match: { path: '/hi' }, action: 'mock', config: { body: 'first' } });
  });

  test('a write is live on both gateways when it returns', async () => {
    for (let round = 0; round < 10; round++) {
      const text = `round ${round}`;
      expect([await write(text), ...(await greetings())]).toEqual(['live', text, text]);
    }
  });

  test('Postgres carries neither jobs nor the bus', async () => {
    const url = env.UNDERSTUDY_DATABASE_URL;
    expect(await query(url, `SELECT FROM pg_namespace WHERE nspname = 'bullmq'`)).toEqual([]);
    const listeners = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'`;
    expect(await query(url, listeners)).toEqual([]);
  });

  test('a rule cannot reach our Redis', async () => {
    const { subdomain } = await owner.createCollection({ targetUrl: `http://localhost:${redis.port}` });
    const { status, body } = await send('GET', `${gateways[0].url}/c/${subdomain}/`);
    expect([status, body.error.message]).toEqual([502, expect.stringContaining('outbound guard')]);
  });

  test('while Redis is down mocks answer, gateways start and writes converge; then all is as before', async () => {
    await write('cached');
    await redis.kill();
    expect(await health()).toMatchObject({
      status: 503,
      body: { error: { message: 'Waiting for: redis.' } },
    });
    gateways.push(await host.startRole('gateway', { env }));
    expect(gateways[2].output()).toContain(`The Redis at 127.0.0.1:${redis.port} does not answer`);
    expect(await greetings()).toEqual(['cached', 'cached', 'cached']);
    expect(await write('late')).toBe('pending');
    await eventually(async () => expect(await greetings()).toEqual(['late', 'late', 'late']));

    await redis.start({ empty: true });
    await eventually(async () => (await health()).status === 200);
    let round = 0;
    await eventually(async () => (await write(`back ${++round}`)) === 'live');
    expect(await greetings()).toEqual(gateways.map(() => `back ${round}`));
  });

  test.each([
    ['a wrong password', (url) => url.replace(redis.password, 'hunter2'), 'WRONGPASS'],
    ['no password', (url) => url.replace(/:[^/]*@/, ''), 'NOAUTH'],
    ['a database number that it lacks', (url) => `${url}/99`, 'DB index is out of range'],
  ])('a start with %s for Redis is refused', async (_case, change, reason) => {
    const output = await refusal(scratch.stack({ env: { UNDERSTUDY_REDIS_URL: change(redis.url) } }));
    expect(output).toMatch(
      new RegExp(`127.0.0.1:${redis.port} cannot be used: .*${reason}.*UNDERSTUDY_REDIS_URL`),
    );
    expect(output).not.toMatch(/hunter2|redis-password/);
  });

  test('each role stops cleanly while Redis is down, and none has printed its password', async () => {
    await redis.kill();
    const roles = [api, worker, ...gateways];
    expect(await Promise.all(roles.map((role) => role.stop()))).toEqual(roles.map(() => 0));
    for (const role of roles) expect(role.output()).not.toContain(redis.password);
  });
});
