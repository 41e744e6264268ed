import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from '../api/fixtures';
import { mock, useAccountOn } from '../gateway/set-up';
import { stillRunning } from '../support/processes';
import { startUpstream } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { watched } from './set-up';

const { stack, owner } = useAccountOn(
  useEmbeddedStack({ env: { UNDERSTUDY_MAX_CAPTURE_BUFFER_BYTES: '262144' } }),
);

/** A worker makes a round of retention when it starts, and finishes it before it stops. */
async function retain(env = {}) {
  const worker = await stack.startRole('worker', { env });
  await worker.stop();
  expect(worker.output()).not.toContain('retention is held up');
}

test('retention removes what is old, surplus, idle or ownerless, and says so to a verification', async () => {
  const shared = [mock('/*', { body: 'shared' })];
  const [aged, full, gone] = [
    await watched(owner(), shared),
    await watched(owner(), shared),
    await watched(owner(), shared),
  ];
  await aged.addRule({ match: { session: 'idle' }, action: 'mock' });
  await aged.call('GET', '/old');
  await aged.callIn('idle', '/idle');
  await aged.callIn('fresh', '/new');
  for (const path of ['/1', '/2', '/3', '/4', '/5']) await full.call('GET', path);
  await gone.call('GET', '/');
  await full.post('/sessions', { name: 'deleted' });
  await owner().delete(`${full.path}/sessions/deleted`);
  await sql(
    stack,
    `UPDATE traffic SET timestamp = now() - interval '8 days' WHERE path = '/old';
     UPDATE session SET "lastUsedAt" = now() - interval '8 days' WHERE name IN ('idle', 'default');
     UPDATE session SET "deletedAt" = now() - interval '2 days' WHERE name = 'deleted';
     UPDATE traffic_body SET "usedAt" = now() - interval '1 hour' WHERE "collectionId" = '${gone.id}';
     INSERT INTO websocket ("trafficId", "collectionId", "openedAt")
       SELECT id, "collectionId", now() - interval '1 hour' FROM traffic WHERE path IN ('/old', '/new');
     INSERT INTO rule_state ("collectionId", session, epoch, version, entries, "usedAt") VALUES
       ('${aged.id}', 'idle', 0, 1, '{}', now()), ('${aged.id}', 'fresh', 0, 1, '{}', now()),
       ('${aged.id}', 'default', 0, 1, '{}', now() - interval '31 days');
     DELETE FROM collection WHERE id = '${gone.id}'`,
  );

  await retain({ UNDERSTUDY_MAX_TRAFFIC_ENTRIES: '3' });

  expect(await aged.paths()).toEqual(['/new']);
  expect(await full.paths()).toEqual(['/5', '/4', '/3']);
  expect((await full.latest()).responseBody).toBe(btoa('shared'));
  expect(await aged.verify({}, { count: 0 })).toMatchObject({ ok: false, gaps: ['retention'] });
  expect(await aged.verify({}, { session: 'fresh', count: 1 })).toMatchObject({ ok: true, complete: true });
  expect((await aged.get('/sessions')).items.map(({ name }) => name)).toEqual(['default', 'fresh']);
  expect(await aged.rules()).toHaveLength(2);
  const left = `SELECT (SELECT count(*) FROM traffic) AS entries, (SELECT count(*) FROM session WHERE name = 'deleted') AS deleted,
    (SELECT count(*) FROM traffic_body WHERE "collectionId" = $1) AS bodies`;
  expect(await sql(stack, left, [gone.id])).toEqual([{ entries: '4', deleted: '0', bodies: '0' }]);
  expect(await sql(stack, 'SELECT session FROM rule_state')).toEqual([{ session: 'fresh' }]);
  expect(await sql(stack, 'SELECT "trafficId" FROM websocket')).toEqual([
    { trafficId: (await aged.latest()).id },
  ]);

  await full.callIn('deleted', '/back');
  expect(await full.paths('session=deleted')).toEqual(['/back']);
}, 60_000);

test('with Postgres stopped under load, mocks answer, and stored plus dropped equals sent', async () => {
  const pay = await watched(owner(), [mock('/a', { body: 'still here' })]);
  const agent = new Agent({ keepAlive: true });
  let [sent, sending] = [0, true];
  const load = Array.from({ length: 4 }, async () => {
    for (; sending && sent < 100_000; sent++) {
      expect((await rawRequest(`${pay.url}/a`, { agent })).text).toBe('still here');
    }
  });
  await eventually(() => sent > 200);
  const { supervisor, postgres } = stack.pids;
  // Frozen, so that Postgres stays down until more was sent than the buffer holds.
  process.kill(supervisor, 'SIGSTOP');
  try {
    process.kill(postgres, 'SIGINT');
    await eventually(() => stillRunning([postgres]).length === 0, { intervalMs: 100 });
    const sentBefore = sent;
    await eventually(() => sent > sentBefore + 1000, { timeoutMs: 60_000 });
  } finally {
    process.kill(supervisor, 'SIGCONT');
  }
  await eventually(() => ![undefined, postgres].includes(stack.pids.postgres), { intervalMs: 100 });
  await eventually(() => stack.healthy());
  sending = false;
  await Promise.all(load);
  agent.destroy();

  await eventually(async () => {
    const { total, dropped } = await pay.get('/traffic/facets');
    expect(total + dropped).toBe(sent);
    expect(dropped).toBeGreaterThan(0);
    expect((await pay.get('/traffic?session=default&limit=1')).dropped).toBe(dropped);
    expect(await pay.verify({}, { count: total })).toMatchObject({
      ok: false,
      count: total,
      gaps: ['dropped'],
    });
  });
  await pay.post('/sessions/default/reset');
  expect(await pay.get('/traffic')).toEqual({ items: [], nextCursor: null, dropped: 0 });
}, 120_000);

test('a verification waits for a gateway that is only slow', async () => {
  const pay = await watched(owner(), [mock('/a')]);
  const { gateway } = stack.pids;
  await pay.call('GET', '/a');
  process.kill(gateway, 'SIGSTOP');
  const verdict = pay.verify({}, { count: 1 });
  await sleep(2300);
  process.kill(gateway, 'SIGCONT');
  expect(await verdict).toMatchObject({ ok: true, complete: true });
});

test('what a killed gateway left unfinished is ended, and what a living one holds is not', async () => {
  const upstream = await startUpstream(() => undefined);
  const pay = await watched(owner(), [], { targetUrl: upstream.url });
  const doomed = await stack.startRole('gateway');
  for (const url of [`${doomed.url}/c/${pay.subdomain}/killed`, `${pay.url}/living`])
    rawRequest(url).catch(() => undefined);
  await eventually(async () => (await pay.list()).length === 2);
  await doomed.kill();
  expect(await pay.verify({}, { count: 2 })).toMatchObject({ ok: false, gaps: ['gateway-silent'] });

  await sql(stack, `UPDATE traffic_writer SET "seenAt" = now() - interval '2 minutes'`);
  const alive = `SELECT FROM traffic_writer WHERE "seenAt" > now() - interval '1 minute'`;
  await eventually(async () => (await sql(stack, alive)).length === 1);
  await retain();
  expect(await pay.list('sort=path')).toMatchObject([
    { path: '/killed', isComplete: true, errorCode: 'GATEWAY_STOPPED' },
    { path: '/living', isComplete: false, errorCode: null },
  ]);
}, 60_000);
