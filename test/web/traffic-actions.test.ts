import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { succeeded } from '../support/api';
import { expectAccessible, screenshot, useDashboard } from '../support/browser';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { INVOICE, inspect } from './inspected';
import { check, choose, closeMenu, column, drawer, fromRowMenu, rowOf, rows } from './inspector';

jest.setTimeout(180_000);

const dashboard = useDashboard();
afterEach(closeUpstreams);

test('a call through the forward proxy is marked OUT, and can be told from the others', async () => {
  const { owner, payments, upstream, page } = await inspect(dashboard);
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
  const { payments, upstream, page } = await inspect(dashboard);
  await payments.call('GET', '/v1/invoices');
  await rows(page).getByText('/v1/invoices').click({ button: 'right' });
  await expectAccessible(page);
  await screenshot(page, 'row-menu');
  await closeMenu(page);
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
  dashboard.tolerate(/status of 400/);
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByLabel('Set status').and(page.locator('[aria-invalid]')).waitFor();
  await rules.getByLabel('Set status').fill('402');
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await page.getByText('The rule is live').waitFor();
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
  const { owner, payments, upstream, page } = await inspect(dashboard);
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
  await panel.getByText('Nothing is paused').waitFor();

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
  // The switch follows an event, which may come before the gateway has the change.
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'PATCH'),
    panel.getByRole('switch', { name: 'POST /v1/orders' }).click(),
  ]);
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
  const { payments, upstream, page } = await inspect(dashboard);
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
  const { page } = await inspect(dashboard);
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

test("a test's session is marked as such, and its rules stay out of the drawer", async () => {
  const { owner, payments, page } = await inspect(dashboard);
  await payments.addRule({ name: 'For everyone', match: { path: '/v1/shared' }, action: 'block' });
  const rules = [{ name: 'For one test', match: { path: '/v1/own' }, action: 'block' }];
  const run = succeeded(
    await owner.post(`${payments.path}/sessions`, { ephemeral: true, strict: true, seed: 7, rules }),
  );
  await fetch(`${run.url}/v1/owl`);
  await page.getByRole('button', { name: 'Rules' }).click();
  await drawer(page, 'Rules').getByRole('link', { name: 'For everyone' }).waitFor();
  await page.getByRole('button', { name: 'Session: All sessions' }).click();
  await page.getByRole('menu').getByText('ephemeral · strict · seed 7').waitFor();
  await screenshot(page, 'session-picker');
  await page.getByRole('menu').getByText(run.name).click();
  await eventually(async () => expect(await column(page, 'Path')).toEqual(['/v1/owl']));
  await screenshot(page, 'session-of-a-test');
  expect(await drawer(page, 'Rules').textContent()).not.toContain('For one test');
});

test('a session is created, activated, watched, reset and deleted', async () => {
  const { owner, payments, page } = await inspect(dashboard);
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
