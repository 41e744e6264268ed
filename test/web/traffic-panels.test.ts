import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { WebSocket, WebSocketServer } from 'ws';
import { succeeded } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { selfSigned } from '../support/certificates';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { choose, column, fromRowMenu, rowOf, rows } from './inspector';
import { seedPayments, seedTraffic } from './seed';

jest.setTimeout(180_000);

const { stack, open, tolerate } = useDashboard();
afterEach(closeUpstreams);

const SCRIPT = '<script>window.ran=1</script>';
const INVOICE =
  '{"id":"in_1MtHbELkdIwHu7ix","amount_due":9007199254740993,"tax":0.00,"paid":false,"discount":null,' +
  '"lines":[{"description":"Team plan","quantity":12},{"description":"Extra seats","quantity":3}]}';
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><circle cx="80" cy="60" r="48" fill="#5a4ae0"/>' +
  `${SCRIPT}</svg>`;
const BODIES = {
  '/v1/invoices': ['application/json', INVOICE],
  '/receipt': [
    'text/html',
    `<!doctype html>\n<h1 class="total">Paid</h1>\n${SCRIPT}\n<img src=x onerror="window.ran=1">`,
  ],
  '/logo.svg': ['image/svg+xml', LOGO],
  '/v1/files/export': [
    'application/octet-stream',
    Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  ],
  '/v1/reports/all': ['text/csv', 'ch_3MmlLrLkdIwHu7ix,2000,usd,ok\n'.repeat(65_536)],
};

/** The seeded collection, in front of an HTTPS server that has a body of each kind. */
async function inspect(screen = 'traffic') {
  const { owner, payments } = await seedPayments(stack);
  const certificate = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const upstream = await startUpstream((response, { url }) => {
    const [type, body] = BODIES[url.split('?')[0]] ?? ['text/plain', 'from upstream'];
    response.writeHead(200, { 'Content-Type': type, 'Request-Id': 'req_Hc4pT0aQx7' }).end(body);
  }, certificate);
  await payments.update({
    targetUrl: upstream.url,
    settings: { upstreamCa: certificate.cert, breakpointTimeout: 170_000 },
  });
  await seedTraffic(payments, 2);
  const page = await open(screenOf(owner, payments, screen), owner);
  await rows(page).first().waitFor();
  return { owner, payments, upstream, page };
}

const drawer = (page: Page, name: string) => page.getByRole('complementary', { name });

async function show(page: Page, path: string, tab: string) {
  await rows(page).getByText(path).first().click();
  const details = drawer(page, 'Request details');
  await details.getByRole('heading').getByText(path).waitFor();
  await details.getByRole('tab', { name: tab }).click();
  return details.getByRole('tabpanel');
}

async function check(page: Page, name: string) {
  await screenshot(page, name);
  await expectAccessible(page);
}

test('each tab shows its part of an exchange, and each kind of body in its own way', async () => {
  const { payments, page } = await inspect();
  await payments.addRule({
    name: 'Slow invoices',
    match: { path: '/v1/invoices' },
    action: 'delay',
    config: { delay: 120 },
  });
  const form = { 'content-type': 'application/x-www-form-urlencoded', authorization: 'Bearer sk_test_1' };
  await payments.call('POST', '/v1/invoices?expand=lines', 'customer=cus_9s6X&memo=Caf%C3%A9+order', form);
  for (const path of Object.keys(BODIES).slice(1)) await payments.call('GET', path);
  await rowOf(page, '/v1/reports/all').waitFor();
  await rowOf(page, '/v1/invoices').getByText('MOD').waitFor();
  await rowOf(page, '/v1/refunds').getByText('MOCK').waitFor();
  await check(page, 'table');

  const headers = await show(page, '/v1/invoices', 'Headers');
  await headers.getByRole('link', { name: 'Slow invoices' }).waitFor();
  expect(await headers.textContent()).toMatch(/Request-Idreq_Hc4pT0aQx7.*authorizationredacted/);
  await check(page, 'headers');
  await (await show(page, '/v1/invoices', 'Payload')).getByText('Café order').waitFor();
  await check(page, 'payload');
  const timing = await show(page, '/v1/invoices', 'Timing');
  expect(await timing.textContent()).toMatch(
    /Added by UnderstudyInjected delay1[2-9]\d ms.*TLS handshake.*Waiting/,
  );
  await check(page, 'timing');
  await (await show(page, '/v1/invoices', 'TLS')).getByText('TLSv1.3').waitFor();
  await check(page, 'tls');

  const tree = await show(page, '/v1/invoices', 'Response');
  await tree.getByText('9007199254740993').waitFor();
  await check(page, 'json');
  await tree.getByRole('button', { name: /^lines/ }).click();
  await tree.getByText('Team plan').waitFor({ state: 'detached' });

  await (await show(page, '/logo.svg', 'Response')).getByText('160 × 120').waitFor();
  await screenshot(page, 'image');
  await (
    await show(page, '/v1/reports/all', 'Response')
  )
    .getByText('The first 1 MiB of 2 MiB are shown')
    .waitFor();
  await screenshot(page, 'large');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel('Download the body').click(),
  ]);
  expect(Buffer.concat(await (await download.createReadStream()).toArray()).length).toBe(2 * 1024 * 1024);
  await page.getByLabel('Make wider').click();
  await (await show(page, '/v1/files/export', 'Response')).getByText('@ABCDEFGHIJKLMNO').waitFor();
  await check(page, 'hex-wide');
});

test('a script in a path, a header or a body is shown as text', async () => {
  const { payments, page } = await inspect();
  const sent = { [SCRIPT]: SCRIPT };
  await payments.call('GET', '/receipt');
  await payments.call('GET', '/logo.svg');
  // `fetch` would encode the path.
  const curl = [
    '-s',
    '--noproxy',
    '*',
    `${payments.url}/${SCRIPT}`,
    '-H',
    `x-note: ${SCRIPT}`,
    '-d',
    JSON.stringify(sent),
  ];
  await promisify(execFile)('curl', [...curl, '-H', 'content-type: application/json']);

  await (await show(page, `/${SCRIPT}`, 'Headers')).getByText(SCRIPT, { exact: true }).waitFor();
  await (await show(page, `/${SCRIPT}`, 'Payload')).getByText(`"${SCRIPT}"`).waitFor();
  await (await show(page, '/logo.svg', 'Response')).getByText('160 × 120').waitFor();
  await (await show(page, '/receipt', 'Response')).getByText(SCRIPT).waitFor();
  await check(page, 'html');
  expect(await page.locator('main script, main img').count()).toBe(0);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test('a call through the forward proxy is marked OUT, and can be told from the others', async () => {
  const { owner, payments, upstream, page } = await inspect();
  const { proxyUrl } = succeeded(await owner.get(payments.path));
  const plain = await startUpstream();
  await promisify(execFile)('curl', ['-s', '--noproxy', '', '-x', proxyUrl, `${plain.url}/v1/rates`]);
  await rowOf(page, '/v1/rates').getByRole('button', { name: 'OUT' }).click();
  await eventually(async () => expect(await column(page, 'Path')).toEqual(['/v1/rates']));
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await choose(page, 'Host', `127.0.0.1:${upstream.port}`);
  await page.getByText('14 requests').waitFor();

  await page.getByRole('button', { name: 'Rules' }).click();
  const rules = drawer(page, 'Rules');
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByText('Say what to block').waitFor();
  await rules.getByRole('radio', { name: 'Breakpoint' }).click();
  await rules.getByRole('radio', { name: 'Both' }).click();
  await rules.getByLabel('Direction').click();
  await page.getByRole('option', { name: 'OUT' }).click();
  await rules.getByRole('button', { name: 'Add breakpoint' }).click();
  await page.getByText('The breakpoint is live').waitFor();
  await screenshot(page, 'quick-breakpoint');
  expect(succeeded(await owner.get(`${payments.path}/breakpoints`)).items).toMatchObject([
    { type: 'both', match: { direction: 'out' } },
  ]);
});

test('a right click mocks a response, modifies its host and blocks it', async () => {
  const { payments, upstream, page } = await inspect();
  await payments.call('GET', '/v1/invoices');
  await rows(page).getByText('/v1/invoices').click({ button: 'right' });
  await expectAccessible(page);
  await screenshot(page, 'row-menu');
  await page.keyboard.press('Escape');
  await fromRowMenu(page, '/v1/invoices', 'Mock this response');
  await page.getByText('GET /v1/invoices is now mocked').waitFor();
  expect((await payments.call('GET', '/v1/invoices')).text).toBe(INVOICE);
  expect(upstream.received).toHaveLength(1);
  await rowOf(page, '/v1/invoices').getByText('MOCK', { exact: true }).waitFor();

  await fromRowMenu(page, '/v1/invoices', 'Modify this host…');
  const rules = drawer(page, 'Rules');
  expect(await rules.getByLabel('Host').inputValue()).toBe('127.0.0.1');
  await rules.getByLabel('Path prefix').fill('/v1/inv');
  await rules.getByLabel('Set status').fill('99');
  tolerate(/status of 400/);
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByLabel('Set status').and(page.locator('[aria-invalid]')).waitFor();
  await rules.getByLabel('Set status').fill('402');
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByRole('link', { name: 'Modify 127.0.0.1/v1/inv*' }).waitFor();
  expect((await payments.call('GET', '/v1/invoices')).status).toBe(402);
  await check(page, 'rules-drawer');

  await fromRowMenu(page, '/v1/invoices', 'Block this host');
  const toast = page.getByRole('listitem').filter({ hasText: 'Calls to 127.0.0.1 are blocked' });
  await toast.hover();
  expect((await payments.call('GET', '/v1/customers')).body.error.code).toBe('BLOCKED');
  await rowOf(page, '/v1/customers').getByText('BLK').waitFor();
  await toast.getByRole('button', { name: 'Undo' }).click();
  await eventually(async () => (await payments.call('GET', '/v1/customers')).status === 200);
});

test('a call pauses at a breakpoint, and is edited and resumed, mocked or aborted', async () => {
  const { owner, payments, upstream, page } = await inspect();
  const order = () =>
    payments.call('POST', '/v1/orders', { amount: 2000 }, { authorization: 'Bearer kept', 'x-old': '1' });
  await order();
  await fromRowMenu(page, '/v1/orders', 'Break here');
  await page.getByText('Calls to POST /v1/orders will pause').waitFor();
  const panel = drawer(page, 'Breakpoints');
  const click = (name: string) => panel.getByRole('button', { name, exact: true }).click();

  const edited = order();
  await panel.getByRole('timer').waitFor();
  await panel.getByRole('textbox', { name: 'Body' }).fill('{"amount": 1}');
  await panel.locator('input[value="x-old"]').fill('x-new');
  await check(page, 'paused');
  expect(upstream.received).toHaveLength(1);
  await click('Resume');
  expect((await edited).status).toBe(200);
  const { body, headers } = upstream.received[1];
  expect([String(body), headers.authorization, headers['x-new'], headers['x-old']]).toEqual([
    '{"amount": 1}',
    'Bearer kept',
    '1',
    undefined,
  ]);
  await rowOf(page, '/v1/orders').getByText('BP').waitFor();
  await panel.getByText('Nothing is paused').waitFor();

  const mocked = order();
  await click('Mock');
  await panel.getByLabel('Status').fill('409');
  await click('Answer with this mock');
  expect(await mocked).toMatchObject({ status: 409, body: {} });
  await panel.getByText('Nothing is paused').waitFor();
  const aborted = order();
  await click('Abort');
  expect((await aborted).body.error.code).toBe('BREAKPOINT_ABORTED');

  const conditions = [{ field: 'status', operator: 'equals', value: 200 }];
  succeeded(
    await owner.post(`${payments.path}/breakpoints`, {
      name: 'Invoices',
      type: 'response',
      match: { path: '/v1/invoices' },
      conditions,
    }),
  );
  const answered = payments.call('GET', '/v1/invoices');
  await panel.getByLabel('Status').fill('500');
  await click('Resume');
  expect(await answered).toMatchObject({ status: 500, text: INVOICE });
  await panel.getByText('Nothing is paused').waitFor();

  await panel.getByRole('tab', { name: 'All breakpoints' }).click();
  await panel.getByRole('switch', { name: 'POST /v1/orders' }).click();
  await panel.getByRole('switch', { checked: false }).waitFor();
  expect((await order()).status).toBe(200);
  await check(page, 'breakpoints');
  await click('Delete Invoices');
  await page.getByText('The breakpoint is deleted').waitFor();
  expect((await payments.call('GET', '/v1/invoices')).status).toBe(200);
});

test.each([
  ['text', `@it's "$(echo no)" \`echo no\` \\ !! é\nsecond line`],
  ['bytes', Buffer.from([0, 255, 13, 10, 39])],
])('copied as curl, a request with a body of %s is sent again exactly', async (_kind, body) => {
  const { payments, upstream, page } = await inspect();
  const headers = { 'content-type': 'text/plain', 'x-note': `'; echo $HOME #`, 'x-empty': '' };
  await payments.call('PUT', '/v1/notes?a[0]=$x&b=;', body, headers);
  await fromRowMenu(page, '/v1/notes', 'Copy as curl');
  await page.getByText('Copied as curl').waitFor();
  const command = await page.evaluate<string>('navigator.clipboard.readText()');
  await promisify(execFile)('sh', ['-c', command], { env: { PATH: process.env.PATH } });

  const [first, again] = upstream.received;
  expect(again).toMatchObject({ method: 'PUT', url: first.url, body: first.body, headers });
});

test('a request is replayed as it was, or with edits and its differences', async () => {
  const { page } = await inspect();
  await fromRowMenu(page, '/v1/refunds', 'Replay');
  await page.getByText('Replayed: 429').waitFor();
  await eventually(async () => (await column(page, 'Path'))[0] === '/v1/refunds');

  await fromRowMenu(page, '/v1/charges/ch_3Nir', 'Edit and replay…');
  await page.getByRole('dialog').getByLabel('URL').fill('/v1/charges/ch_other');
  await check(page, 'replay');
  await page.getByRole('button', { name: 'Replay', exact: true }).click();
  await page.getByRole('table', { name: 'Differences' }).getByText('"ch_other"').waitFor();
  await screenshot(page, 'replayed');
  await page.getByRole('button', { name: 'Open the new request' }).click();
  await drawer(page, 'Request details').getByRole('link', { name: 'An earlier request' }).waitFor();
});

test('a session is created, activated, watched, reset and deleted', async () => {
  const { owner, payments, page } = await inspect();
  const match = { path: '/v1/checkout' };
  await payments.addRules([
    {
      name: 'Checkout limit',
      priority: 300,
      match,
      action: 'rate-limit',
      config: { limit: 5, windowMs: 600_000 },
    },
    {
      name: 'First try fails',
      priority: 200,
      match,
      times: 1,
      scenario: { name: 'checkout', next: 'retrying' },
      action: 'mock',
      config: { status: 500 },
    },
    {
      name: 'Then it settles',
      match,
      action: 'mock',
      config: { responses: [{ status: 202 }, { status: 202 }, { status: 200 }] },
    },
  ]);
  await choose(page, 'Session: All sessions', 'New session…');
  await page.getByRole('dialog').getByLabel('Name').fill('run42');
  await page.getByRole('dialog').getByLabel('Seed').fill('7');
  await page.getByRole('button', { name: 'Create session' }).click();
  await page.getByText('No traffic in this session yet').waitFor();
  await choose(page, 'Session actions', 'Make it active');
  await page.getByText('now go to run42').waitFor();
  expect(succeeded(await owner.get(`${payments.path}/sessions/run42`))).toMatchObject({
    seed: 7,
    isActive: true,
  });

  await choose(page, 'Session actions', 'Show its state');
  await payments.call('POST', '/v1/checkout');
  await payments.call('GET', '/v1/customers', undefined, { 'x-understudy-session': 'default' });
  await payments.call('POST', '/v1/checkout');
  const state = drawer(page, 'Session state');
  await eventually(async () =>
    expect(await state.textContent()).toMatch(/checkoutretrying.*1 of 1 times.*1 sent.*2 of 5 passed/),
  );
  await eventually(async () => expect(await column(page, 'Status')).toEqual(['202', '500']));
  await check(page, 'state');

  await state.getByRole('button', { name: 'Reset' }).click();
  await page.getByRole('button', { name: 'Reset session' }).click();
  await state.getByText('0 of 1 times').waitFor();
  await page.getByText('No traffic in this session yet').waitFor();
  await state.getByLabel('Close').click();
  await choose(page, 'Session actions', 'Delete…');
  await page.getByRole('button', { name: 'Delete session' }).click();
  await page.getByText('15 requests').waitFor();
});

test('a WebSocket’s frames appear as they pass', async () => {
  const { payments, upstream, page } = await inspect();
  new WebSocketServer({ server: upstream.server }).on('connection', (socket) => {
    socket.send('{"type":"welcome","heartbeat":30}');
    socket.on('message', (data, binary) => socket.send(data, { binary }));
  });
  const socket = new WebSocket(`${payments.url.replace('http', 'ws')}/v1/events`);
  await once(socket, 'message');
  await rowOf(page, '/v1/events').getByText('WSS').waitFor();
  const tab = await show(page, '/v1/events', 'Frames');
  const frames = tab.getByRole('listitem');
  await frames.getByText('welcome').waitFor();

  socket.send('{"type":"subscribe","topics":["charge.succeeded","payout.failed"]}');
  await eventually(async () => (await frames.count()) === 3);
  socket.send(Buffer.from([0, 1, 254, 255]));
  await eventually(async () => (await frames.getByText('00 01 fe ff').count()) === 2);
  await frames.nth(1).click();
  await tab.getByRole('region', { name: 'Frame 2' }).getByText('"payout.failed"').waitFor();
  socket.close(4000, 'done');
  await tab.getByText('Closed 4000').waitFor();
  await check(page, 'frames');
  await tab.getByRole('radio', { name: 'Sent' }).click();
  await eventually(async () => (await frames.count()) === 3);
});

test('the log drawer follows a program’s output, without colours and by level', async () => {
  const { owner, payments, page } = await inspect('traffic?logs=small');
  const print = async (...texts: string[]) =>
    succeeded(await owner.post(`${payments.path}/logs`, { lines: texts.map((text) => ({ text })) }));
  const logs = drawer(page, 'Logs');
  await logs.getByText('understudy run --collection').waitFor();
  await screenshot(page, 'logs-empty');

  await print(
    '\u001b[33mWARN\u001b[0m the refund was rate-limited',
    ...Array.from({ length: 300 }, (_, at) => `INFO charged order ${at}`),
  );
  await logs.getByText('charged order 299').waitFor();
  await print(`ERROR payout failed: ${SCRIPT}`, '    at settle (payouts.js:41:9)');
  await logs.getByText(SCRIPT).waitFor();
  expect(await logs.getByRole('listitem').count()).toBeLessThan(60);
  await logs.getByLabel('Make taller').click();
  await check(page, 'logs');

  await logs.getByRole('radio', { name: 'WARN' }).click();
  await logs.getByText('WARN the refund was rate-limited', { exact: true }).waitFor();
  await print('INFO not this', 'WARN but this');
  await logs.getByText('but this').waitFor();
  expect(await logs.getByRole('listitem').count()).toBe(2);
});
