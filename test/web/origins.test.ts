import { send, signUp } from '../support/api';
import { screenOf, useDashboard } from '../support/browser';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

async function cookieOf(account) {
  const cookies = await (await open('/api/health', account)).context().cookies();
  const { name, value } = cookies.find((each) => each.name.endsWith('.session'))!;
  return `${name}=${value}`;
}

test("a mock's page, on the same host, can neither write nor listen with the visitor's login", async () => {
  tolerate(/./);
  const { owner, payments } = await seedPayments(stack);
  await payments.addRule({
    match: { path: '/page' },
    action: 'mock',
    config: { headers: { 'content-type': 'text/html' }, body: '<title>A mock</title>' },
  });
  const keyOf = async () => (await owner.get(payments.path)).body.proxyUrl;
  const before = await keyOf();
  const rotate = `fetch('${stack.apiUrl}/api/v1${payments.path}/rotate-key', { method: 'POST', mode: 'no-cors', credentials: 'include' }).then(() => null)`;
  // Socket.IO by hand: `40` asks to connect, and is answered with `40`, or refused with `44`.
  const listen = `new Promise((resolve) => {
    const socket = new WebSocket('ws://127.0.0.1:${stack.port}/socket.io/?EIO=4&transport=websocket');
    socket.onmessage = ({ data }) => data[0] === '0' ? socket.send('40{"collection":"${payments.id}"}') : resolve(data);
  })`;

  const page = await open(`${payments.url}/page`, owner);
  await page.evaluate(rotate);
  expect(await keyOf()).toBe(before);
  expect(await page.evaluate(listen)).toMatch(/^44.*only on its own pages/);

  await page.goto('/account');
  await page.evaluate(rotate);
  expect(await keyOf()).not.toBe(before);
  expect(await page.evaluate(listen)).toMatch(/^40/);
});

test('a cookie counts by where the browser says that the request was made', async () => {
  const cookie = await cookieOf(await signUp(stack));
  const cases: [object, number, number][] = [
    [{ 'sec-fetch-site': 'same-origin' }, 200, 200],
    [{ origin: stack.apiUrl }, 200, 200],
    [{ referer: `${stack.apiUrl}/account` }, 200, 200],
    [{ 'sec-fetch-site': 'none' }, 200, 403],
    [{}, 200, 403],
    [{ 'sec-fetch-site': 'same-site', origin: stack.apiUrl }, 403, 403],
    [{ origin: stack.gatewayUrl }, 403, 403],
    [{ origin: 'null' }, 403, 403],
    [{ origin: stack.apiUrl, cookie: `${cookie}; ${cookie}` }, 401, 401],
  ];
  for (const [headers, read, write] of cases) {
    const status = async (method, body?) =>
      (await send(method, `${stack.apiUrl}/api/v1/me`, body, { cookie, ...headers })).status;
    expect([headers, await status('GET'), await status('PATCH', {})]).toEqual([headers, read, write]);
  }
});

test('another origin cannot sign a visitor in or out', async () => {
  for (const action of ['callback/credentials', 'signout']) {
    const { status } = await send(
      'POST',
      `${stack.apiUrl}/api/auth/${action}`,
      {},
      { origin: stack.gatewayUrl },
    );
    expect(status).toBe(403);
  }
});

test('pages run only their own scripts, cannot be framed, and call no other origin', async () => {
  const policies = await Promise.all(
    [1, 2].map(async () =>
      (await send('GET', `${stack.apiUrl}/sign-in`)).headers.get('content-security-policy'),
    ),
  );
  expect(policies[0]).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/);
  expect(policies[0]).not.toBe(policies[1]);

  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'settings'), owner);
  await page.getByLabel('Target URL').waitFor();
  const origins = await page.evaluate<string[]>(
    "performance.getEntriesByType('resource').map((it) => new URL(it.name).origin)",
  );
  expect([...new Set(origins)]).toEqual([stack.apiUrl]);
});
