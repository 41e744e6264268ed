import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { WebSocket } from 'ws';
import { LARGE_ID, PROTO, grpcRule, outcome, useGrpc } from '../grpc/set-up';
import { screenOf, screenshot, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { check, drawer, fromRowMenu, rowOf, rows } from './inspector';
import { box, press } from './rule-controls';

const { open } = useDashboard();
const { owner, collectionWith, shopWith, realShop } = useGrpc();

test('gRPC calls are shown decoded, also while they are open, and become rules', async () => {
  const { targetUrl } = await realShop();
  const shop = await shopWith([grpcRule('Chat', { onMessage: [{ steps: [{ data: { text: 'heard' } }] }] })], {
    targetUrl,
  });
  await shop.getOrder({ orderId: '404' });
  await outcome(() => shop.client.ListOrders({ orderId: LARGE_ID }));
  const chat = outcome(() => shop.client.Chat());
  chat.call.write({ text: 'first' });
  const page = await open(screenOf(owner(), shop, 'traffic'), owner());
  const details = drawer(page, 'Request details');

  await rows(page).getByText('/Chat').first().click();
  await details.getByText('"first"').waitFor();
  chat.call.write({ text: 'second' });
  await details.getByRole('list', { name: 'Request' }).getByText('"second"').waitFor();
  await screenshot(page, 'grpc-stream');
  chat.call.end();
  await details.getByText('OK', { exact: true }).waitFor();

  await rowOf(page, '/GetOrder').getByText('gRPC 5').waitFor();
  await rows(page).getByText('/GetOrder').first().click();
  await details.getByText('No café').waitFor();
  await check(page, 'grpc-failure');
  await details.getByRole('tab', { name: 'Headers' }).click();
  await details.getByText('HTTP/2', { exact: true }).waitFor();
  await rows(page).getByText('/ListOrders').first().click();
  await details.getByText('Response trailers').waitFor();
  await screenshot(page, 'grpc-headers');

  for (const method of ['GetOrder', 'ListOrders']) {
    await fromRowMenu(page, `/${method}`, 'Mock this response');
    await page.getByText(`Shop.${method} is now mocked`).waitFor();
  }
  expect((await shop.rules()).slice(0, 2).map(({ config }) => config)).toEqual([
    { messages: [{ message: { item: 'a' } }, { message: { item: 'b' } }], template: false },
    {
      status: { code: 'NOT_FOUND', message: 'No café' },
      trailers: { 'x-reason': 'sold out', 'x-trace-bin': 'AP8=' },
      template: false,
    },
  ]);
});

test('a message is sent on a mocked WebSocket, and a .proto file is imported under its name', async () => {
  const collection = await collectionWith([{ match: { path: '/feed' }, action: 'websocket', config: {} }]);
  const socket = new WebSocket(`${collection.url.replace('http', 'ws')}/feed`);
  await once(socket, 'open');
  const page = await open(screenOf(owner(), collection, 'traffic?tab=frames'), owner());
  await rows(page).getByText('/feed').first().click();
  await box(page, 'Message to send').fill('{"price": 1.50}');
  const [[heard]] = await Promise.all([once(socket, 'message'), press(page, 'Send')]);
  expect(String(heard)).toBe('{"price": 1.50}');
  await page.getByText('Sent to 1 socket.').waitFor();
  await page.getByRole('list', { name: 'Frames' }).getByText('price').waitFor();
  await check(page, 'frames-send');
  socket.close();
  await box(page, 'Message to send').waitFor({ state: 'detached' });

  await page.getByRole('link', { name: 'Rules', exact: true }).click();
  const types = Buffer.from('syntax = "proto3"; message Money { int64 cents = 1; }');
  for (const [name, buffer, button] of [
    ['money.proto', types, 'Import 1 file'],
    ['orders.proto', readFileSync(PROTO), 'Import 4 rules'],
  ] as const) {
    await press(page, 'Import');
    await page.getByLabel('File to import').setInputFiles({ name, mimeType: 'text/plain', buffer });
    await press(page, button);
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await eventually(async () =>
    expect((await owner().get(`${collection.path}/files`)).text).toMatch(
      /protos\/money\.proto.*protos\/orders\.proto/,
    ),
  );
  await screenshot(page, 'rules-protocols');
});
