import { join } from 'node:path';
import { send } from '../support/api';
import { createDatabase, query } from '../support/database';
import { useEmbeddedStack } from '../support/use-stack';
import { greetingCollection, refusal, useScratch } from './fixtures';

// The variables of a developer's own database, which must not reach the embedded one.
const stack = useEmbeddedStack({
  env: { DATABASE_URL: 'postgres://unused', PGSSLMODE: 'require', PGPORT: '1' },
});
const scratch = useScratch();

const outside = (databaseUrl) => ({ UNDERSTUDY_DATABASE_URL: databaseUrl, UNDERSTUDY_SECRET: stack.secret });

test('the embedded Postgres is private, durable and in UTF-8', async () => {
  const rows = await query(stack.databaseUrl, 'SELECT name, setting FROM pg_settings');
  expect(Object.fromEntries(rows.map(({ name, setting }) => [name, setting]))).toMatchObject({
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    server_encoding: 'UTF8',
    fsync: 'on',
    synchronous_commit: 'on',
  });
  const wrongPassword = Object.assign(new URL(stack.databaseUrl), { password: 'wrong' });
  await expect(query(wrongPassword.href, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

test('two instances run side by side, one in a folder with a long and odd name', async () => {
  const dataDir = join(scratch.folder(), `it's "café" $HOME ${'long '.repeat(30)}name`);
  const other = await scratch.stack({ dataDir }).start();
  const [first, second] = [
    await greetingCollection(stack, 'first'),
    await greetingCollection(other, 'second'),
  ];
  expect([await first.greeting(), await second.greeting()]).toEqual(['first', 'second']);
  expect((await send('GET', `${other.gatewayUrl}/c/${first.subdomain}/greeting`)).status).toBe(404);
  expect(await refusal(other)).toContain('Another Understudy is using');
});

test('an outside database in another encoding is refused', async () => {
  const databaseUrl = await createDatabase(
    stack.databaseUrl,
    `TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'`,
  );
  expect(await refusal(scratch.stack({ env: outside(databaseUrl) }))).toContain('encoding is LATIN1');
});

test('a gateway started alone serves the same rules, and stops on SIGTERM', async () => {
  const { subdomain } = await greetingCollection(stack);
  const gateway = await stack.startRole('gateway', { env: { PGSSLMODE: 'disable' } });
  expect((await send('GET', `${gateway.url}/c/${subdomain}/greeting`)).text).toBe('hello');
  expect(await gateway.stop()).toBe(0);
});

test('an API started alone migrates an empty database', async () => {
  const env = { ...outside(await createDatabase(stack.databaseUrl)), PGSSLMODE: 'disable' };
  const api = await stack.startRole('api', { env });
  expect((await send('GET', `${api.url}/api/health`)).status).toBe(200);
  expect(await query(env.UNDERSTUDY_DATABASE_URL, 'SELECT email FROM account')).toEqual([]);
});
