import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { signUp } from '../support/api';
import { query } from '../support/database';
import { http2To } from '../support/http2';
import { isFree } from '../support/ports';
import { descendantsOf, stillRunning } from '../support/processes';
import { eventually } from '../support/wait';
import { useScratch } from './fixtures';

const scratch = useScratch();
const upstream = createServer();

beforeAll(() => once(upstream.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => upstream.close().closeAllConnections());

test.each([
  ['SIGTERM', (pid) => process.kill(pid, 'SIGTERM')],
  ['Ctrl-C, which signals the whole group,', (pid) => process.kill(-pid, 'SIGINT')],
])('%s drains a request in flight, stops Postgres last, and leaves no process', async (_, signal) => {
  const stack = await scratch.stack({ detached: true }).start();
  const targetUrl = `http://127.0.0.1:${upstream.address().port}`;
  const collection = await (await signUp(stack)).createCollection({ targetUrl });
  await collection.addRule({ match: { path: '/socket' }, action: 'websocket' });
  const socket = new WebSocket(`${collection.url}/socket`);
  const closed = once(socket, 'open').then(() => once(socket, 'close'));
  await once(socket, 'open');
  const reply = collection.call('GET', '/slow');
  const [, held] = await once(upstream, 'request');
  const stream = http2To(collection.url).send('/slow');
  const [, heldStream] = await once(upstream, 'request');
  const processes = descendantsOf(stack.supervisor.pid).map(({ pid }) => pid);

  signal(stack.supervisor.pid);
  await eventually(() => isFree(stack.gatewayPort));
  expect(await query(stack.databaseUrl, 'SELECT true AS up')).toEqual([{ up: true }]);
  for (const response of [held, heldStream]) response.end('finished');

  expect(await reply).toMatchObject({ status: 200, text: 'finished' });
  expect([(await stream).text, (await closed)[0]]).toEqual(['finished', 1001]);
  expect(await stack.supervisor.exited).toBe(0);
  expect(stillRunning(processes)).toEqual([]);
  expect(stack.output()).not.toContain('Starting it again');
  expect(readFileSync(join(stack.dataDir, 'postgres.log'), 'utf8')).toMatch(
    /database system is shut down\n$/,
  );
});

test.each([
  ['the database is being made', /initdb/],
  ['the roles are loading', /gateway\.js/],
])('SIGTERM while %s stops cleanly, and the next start works', async (_, program) => {
  const stack = scratch.stack();
  const first = await stack.launch();
  await first.until(() => descendantsOf(first.pid).some(({ command }) => program.test(command)));
  const processes = descendantsOf(first.pid).map(({ pid }) => pid);

  expect(await first.stop()).toBe(0);
  await eventually(() => expect(stillRunning(processes)).toEqual([]));
  await stack.start();
});
