import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { WebSocket, WebSocketServer } from 'ws';
import { formatDuration } from '../../apps/web/src/ui/format';
import { succeeded } from '../support/api';
import { screenshot, useDashboard } from '../support/browser';
import { closeUpstreams } from '../support/upstream';
import { eventually } from '../support/wait';
import { BODIES, SCRIPT, inspect } from './inspected';
import { check, drawer, rowOf, rows } from './inspector';

jest.setTimeout(180_000);

const dashboard = useDashboard();
afterEach(closeUpstreams);

async function show(page: Page, path: string, tab: string) {
  await rows(page).getByText(path).first().click();
  const details = drawer(page, 'Request details');
  await details.getByRole('heading').getByText(path).waitFor();
  await details.getByRole('tab', { name: tab }).click();
  return details.getByRole('tabpanel', { name: tab });
}

test('each tab shows its part of an exchange, and each kind of body in its own way', async () => {
  const { owner, payments, page } = await inspect(dashboard);
  await payments.addRule({
    name: 'Slow invoices',
    match: { path: '/v1/invoices' },
    action: 'delay',
    // It counts from the arrival, so a busy gateway could use up a short one and inject nothing.
    config: { delay: 1000 },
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
  const [{ id }] = succeeded(await owner.get(`${payments.path}/traffic?q=/v1/invoices`)).items;
  const { injected } = succeeded(await owner.get(`${payments.path}/traffic/${id}`)).timings;
  expect(await timing.textContent()).toMatch(
    new RegExp(`Added by UnderstudyInjected delay${formatDuration(injected)}.*TLS handshake.*Waiting`),
  );
  await check(page, 'timing');
  await (await show(page, '/v1/invoices', 'TLS')).getByText('TLSv1.3').waitFor();
  await check(page, 'tls');

  const tree = await show(page, '/v1/invoices', 'Response');
  await tree.getByText('9007199254740993').waitFor();
  await check(page, 'json');
  await tree.getByText('Team plan').waitFor();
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
  const { payments, page } = await inspect(dashboard);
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

test('a WebSocket’s frames appear as they pass', async () => {
  const { payments, upstream, page } = await inspect(dashboard);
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
  const { owner, payments, page } = await inspect(dashboard, 'traffic?logs=small');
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
