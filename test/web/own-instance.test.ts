// What needs an instance that a test may watch from its start, and whose roles it may kill.
import { send, signUp } from '../support/api';
import { screenOf, useDashboard } from '../support/browser';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { expectPaths } from './inspector';
import { seedPayments } from './seed';

const other = useStack();
const { stack, open, tolerate } = useDashboard({});

test('the banner names the dashboard', () => {
  expect(stack.output()).toMatch(new RegExp(`Dashboard +${stack.apiUrl}\n`));
});

test('one browser stays signed in to two instances on one host', async () => {
  const [here, there] = [await signUp(stack), await signUp(other)];
  const page = await open(`${other.apiUrl}/sign-in`, here);
  await page.getByLabel('Email').fill(there.email);
  await page.getByLabel('Password').fill(there.password);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${other.apiUrl}/o/${there.org.slug}`);
  await page.goto('/');
  await page.waitForURL(`${stack.apiUrl}/o/${here.org.slug}`);
}, 120_000);

test('health waits for a web role that has died, until it is back', async () => {
  process.kill(stack.pids.web!, 'SIGKILL');
  await eventually(async () =>
    expect((await send('GET', `${stack.apiUrl}/api/health`)).text).toMatch(/Waiting for: web/),
  );
  await eventually(() => stack.healthy());
  expect((await send('GET', `${stack.apiUrl}/sign-in`)).status).toBe(200);
});

test('after the API restarts, the table has every request once', async () => {
  tolerate(/net::ERR_|WebSocket/, /status of 50/);
  const { owner, payments } = await seedPayments(stack);
  const paths: string[] = [];
  const call = async (name: string) => {
    paths.unshift(`/v1/charges/${name}`);
    expect((await payments.call('GET', paths[0])).status).toBe(200);
  };
  await call('stored');
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  await expectPaths(page, paths);
  await call('live');
  await expectPaths(page, paths);

  // Stopped first, so that these calls are certain to fall in the gap.
  const { api } = stack.pids;
  process.kill(api, 'SIGSTOP');
  for (const name of ['gap-1', 'gap-2', 'gap-3']) await call(name);
  process.kill(api, 'SIGKILL');
  await page.getByText('Offline').waitFor();
  await call('gap-4');
  await page.getByText('Live', { exact: true }).waitFor({ timeout: 60_000 });
  await call('after');

  await expectPaths(page, paths);
  await page.getByText('7 requests').waitFor();
}, 120_000);

test('an open page says when the API is gone, and finds it again', async () => {
  tolerate(/net::ERR_|WebSocket/, /status of 50/);
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'settings'), owner);
  await page.getByLabel('Target URL').waitFor();
  process.kill(stack.pids.api!, 'SIGKILL');
  await page.getByText('Reconnecting').waitFor();
  await page.getByText('Reconnecting').waitFor({ state: 'detached' });
  await eventually(() => stack.healthy());
  await payments.update({ settings: { paused: true } });
  await page.getByRole('banner').getByText('Paused').waitFor();
});
