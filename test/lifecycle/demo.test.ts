import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiClient, send, signUp, succeeded } from '../support/api';
import { query } from '../support/database';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { useScratch } from './fixtures';

const demoFile = (stack) => join(stack.dataDir, 'demo.json');
const savedDemo = (stack) => JSON.parse(readFileSync(demoFile(stack), 'utf8'));
const call = (stack, method, path) => send(method, `${stack.gatewayUrl}/c/demo${path}`);

async function logIn(stack) {
  const { email, password } = savedDemo(stack);
  const api = apiClient(stack, succeeded(await apiClient(stack).post('/login', { email, password })).token);
  const { orgs } = succeeded(await api.get('/me'));
  return { ...api, collection: `/orgs/${orgs[0].id}/collections/demo` };
}

describe('the first start', () => {
  const stack = useEmbeddedStack({
    args: [],
    env: { UNDERSTUDY_SIGNUP: 'invite', UNDERSTUDY_PASSWORD_COST: undefined },
  });

  test('prints a curl line that works', () => {
    const line = stack.output().match(/^\s*(curl .*)$/m)[1];
    const charge = JSON.parse(
      execSync(line, { encoding: 'utf8', stdio: 'pipe', env: { PATH: process.env.PATH } }),
    );
    expect(charge).toMatchObject({ id: expect.stringMatching(/^ch_\w{24}$/), amount: 2000, currency: 'usd' });
  });

  test('mocks a charge and a rate-limited refund, and has no target', async () => {
    expect((await call(stack, 'GET', '/v1/charges/ch_7')).body.id).toBe('ch_7');
    const refund = await call(stack, 'POST', '/v1/refunds');
    expect([refund.status, refund.headers.get('retry-after')]).toEqual([429, '2']);
    expect((await call(stack, 'GET', '/v1/customers')).body.error.code).toBe('PROXY_ERROR');
  });

  test('prints a login that works', async () => {
    const [email, password] = ['Demo login', 'Password'].map(
      (label) => stack.output().match(new RegExp(`${label} +(\\S+)`))[1],
    );
    expect((await apiClient(stack).post('/login', { email, password })).body.user.email).toBe(email);
  });

  test('hashes its password at the full cost', async () => {
    const [{ passwordHash }] = await query(stack.databaseUrl, 'SELECT "passwordHash" FROM account');
    expect(passwordHash).toMatch(/^scrypt\$32768\$8\$3\$/);
  });

  test.each(['demo.json', 'secret', 'database-password'])('keeps %s private', (file) => {
    expect(statSync(join(stack.dataDir, file)).mode & 0o777).toBe(0o600);
  });

  test('is finished by the next if it stopped between the collection and its mocks', async () => {
    await query(stack.databaseUrl, 'DELETE FROM rule WHERE NOT "isDefault"');
    writeFileSync(demoFile(stack), JSON.stringify({ ...savedDemo(stack), complete: false }));
    await stack.restart();
    expect((await call(stack, 'POST', '/v1/refunds')).status).toBe(429);
  });

  test('is shown again by a later start, which adds nothing', async () => {
    const { password } = savedDemo(stack);
    await stack.restart();
    expect(stack.output()).toContain(password);
    const demo = await logIn(stack);
    expect((await demo.get(`${demo.collection}/rules`)).body.items).toHaveLength(4);
  });

  test('does not bring back a demo that was deleted', async () => {
    const demo = await logIn(stack);
    succeeded(await demo.delete(demo.collection));
    await stack.restart();
    expect(stack.output()).not.toMatch(/curl|demo/i);
    expect((await call(stack, 'POST', '/v1/charges')).body.error.code).toBe('COLLECTION_NOT_FOUND');
  });
});

describe('other first starts', () => {
  const scratch = useScratch();

  test('one killed while it makes the database still owes the demo', async () => {
    const stack = scratch.stack({ args: [] });
    const first = await stack.launch();
    await eventually(() => existsSync(join(stack.dataDir, 'postgres.log')));
    await first.kill();
    await stack.start();
    expect((await call(stack, 'POST', '/v1/refunds')).status).toBe(429);
  });

  test('--no-demo makes none, then or later', async () => {
    const stack = await scratch.stack({ args: ['--no-demo'] }).start();
    await stack.restart({ args: [] });
    expect(stack.output()).not.toMatch(/curl|demo/i);
    expect(await query(stack.databaseUrl, 'SELECT email FROM account')).toEqual([]);
    expect((await (await signUp(stack)).createCollection({ subdomain: 'demo' })).subdomain).toBe('demo');
  });
});
