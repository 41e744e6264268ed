import { readFileSync } from 'node:fs';
import { rule } from '../gateway/set-up';
import { succeeded } from '../support/api';
import { eventually } from '../support/wait';
import { LARGE_ID, PROTO, grpcRule, outcome, pathOf, useGrpc } from './set-up';

const { owner, collectionWith, clientOf, shopWith, realShop } = useGrpc();

const TRAILERS = { 'x-reason': 'sold out', 'x-trace-bin': Buffer.from([0, 255]) };

test.each(['with', 'without'])(
  'all four kinds of call pass %s the definition, and an error keeps its trailers',
  async (known) => {
    const { targetUrl } = await realShop();
    // These make the gateway read each call's messages on their way.
    const reading = [rule('mock', {}, { json: { item: 'never' } })];
    const { subdomain } = await (known === 'with' ? shopWith : collectionWith)(reading, { targetUrl });
    const client = clientOf(subdomain);
    expect(await outcome((done) => client.GetOrder({ orderId: LARGE_ID }, done))).toMatchObject({
      code: 0,
      messages: [{ orderId: LARGE_ID }],
      trailers: TRAILERS,
    });
    expect(await outcome((done) => client.GetOrder({ orderId: 404 }, done))).toMatchObject({
      code: 5,
      details: 'No café',
      trailers: TRAILERS,
    });
    expect((await outcome(() => client.ListOrders({}))).messages).toEqual([{ item: 'a' }, { item: 'b' }]);
    const adding = outcome((done) => client.AddOrders(done));
    adding.call.write({ item: 'a' });
    adding.call.end({ item: 'b' });
    expect((await adding).messages).toEqual([{ item: 'a+b' }]);
    const chat = outcome(() => client.Chat());
    for (const [at, text] of ['a', 'b'].entries()) {
      chat.call.write({ text });
      await eventually(() => chat.messages.length > at);
    }
    chat.call.end();
    expect(await chat).toMatchObject({ code: 0, messages: [{ text: 'a' }, { text: 'b' }] });
  },
);

test('rules edit messages as JSON, on their way there and back, and leave an error as it is', async () => {
  const { targetUrl } = await realShop();
  const shop = await shopWith(
    [
      rule(
        'modify-request',
        { setHeaders: { 'x-item': 'edited' }, replaceBody: { orderId: 8 } },
        { json: { orderId: 7 } },
      ),
      rule('modify-response', { patchBody: { paid: true } }, { path: pathOf('GetOrder') }),
      rule(
        'modify-response',
        { transformBody: '(orders) => orders.slice(1)' },
        { path: pathOf('ListOrders') },
      ),
      rule('modify-response', { patchBody: { paid: true } }, { path: pathOf('ListOrders') }),
      rule('modify-response', { replaceBody: {} }, { path: pathOf('Chat') }),
      grpcRule(
        'GetOrder',
        { message: { item: 'mocked' }, trailers: { 'x-a': '1' } },
        { json: { orderId: 9 } },
      ),
    ],
    { targetUrl },
  );
  expect(await shop.getOrder({ orderId: 7 })).toMatchObject({
    code: 0,
    messages: [{ orderId: '8', item: 'edited', paid: true }],
    trailers: TRAILERS,
  });
  expect(await shop.getOrder({ orderId: 9 })).toMatchObject({
    messages: [{ item: 'mocked', paid: true }],
    trailers: { 'x-a': '1' },
  });
  expect(await shop.getOrder({ orderId: 404 })).toMatchObject({ code: 5, trailers: TRAILERS });
  expect(await outcome(() => shop.client.ListOrders({}))).toMatchObject({
    code: 0,
    messages: [{ item: 'b', paid: true }],
  });
  const chat = outcome(() => shop.client.Chat());
  chat.call.write({ text: 'a' });
  expect(await chat).toMatchObject({ code: 13, details: expect.stringMatching(/two-way stream/) });
});

test('an edit that would lose a field which the definition lacks is an error', async () => {
  const shop = await shopWith(
    [
      rule('modify-request', { transformBody: '(query) => ({ ...query })' }, { json: { orderId: 1 } }),
      rule('modify-response', { patchBody: { paid: true } }),
    ],
    { targetUrl: (await realShop()).targetUrl },
  );
  const stale = readFileSync(PROTO, 'utf8').replace(/.*(item|paid_only) = 2;/g, '');
  succeeded(await owner().put(`${shop.path}/files/shop.proto`, stale));
  expect((await shop.getOrder({ orderId: 1, paidOnly: true })).details).toMatch(
    /would lose the field 2 of shop.v1.OrderQuery/,
  );
  expect((await shop.getOrder({ orderId: 2 })).details).toMatch(/would lose the field 2 of shop.v1.Order:/);
});

test('a breakpoint can answer with a message', async () => {
  const shop = await shopWith([]);
  succeeded(await owner().post(`${shop.path}/breakpoints`, { type: 'request', match: {} }));
  const calling = shop.getOrder();
  const { id } = await eventually(
    async () => succeeded(await owner().get(`${shop.path}/breakpoint-hits`)).items[0] ?? false,
  );
  const modifications = { mock: { body: { item: 'by hand' } } };
  succeeded(
    await owner().post(`${shop.path}/breakpoint-hits/${id}/resolve`, { action: 'mock', modifications }),
  );
  expect(await calling).toMatchObject({ code: 0, messages: [{ item: 'by hand' }] });
});

test('a breakpoint shows and takes JSON, and a call can be replayed', async () => {
  const shop = await shopWith([], { targetUrl: (await realShop()).targetUrl });
  const { id: breakpoint } = succeeded(
    await owner().post(`${shop.path}/breakpoints`, { type: 'both', match: {} }),
  );
  const calling = shop.getOrder({ orderId: 1 });
  for (const [side, seen, body] of [
    ['request', { orderId: '1' }, { orderId: 2 }],
    ['response', { orderId: '2', item: 'real' }, { item: 'by hand' }],
  ]) {
    const hit = await eventually(
      async () =>
        succeeded(await owner().get(`${shop.path}/breakpoint-hits`)).items.find(
          ({ type }) => type === side,
        ) ?? false,
    );
    expect(JSON.stringify(hit)).toContain(btoa(JSON.stringify(seen)));
    succeeded(
      await owner().post(`${shop.path}/breakpoint-hits/${hit.id}/resolve`, {
        action: 'continue',
        modifications: { [side]: { body } },
      }),
    );
  }
  expect(await calling).toMatchObject({ code: 0, messages: [{ item: 'by hand' }] });
  succeeded(await owner().delete(`${shop.path}/breakpoints/${breakpoint}`));
  const replay = succeeded(
    await owner().post(`${shop.path}/traffic/${(await shop.latestEntry()).id}/replay`, {}),
  );
  expect(replay.grpc).toMatchObject({
    responseMessages: [{ orderId: '1', item: 'real' }],
    status: { code: 0 },
  });
});

test('a secret is masked in a compressed message too', async () => {
  const shop = await shopWith([], { targetUrl: (await realShop()).targetUrl });
  await shop.setVariable('key', 'sk_live_1', true);
  const adding = outcome((done) =>
    clientOf(shop.subdomain, { 'grpc.default_compression_algorithm': 2 }).AddOrders(done),
  );
  adding.call.end({ item: 'sk_live_1' });
  await adding;
  expect((await shop.latestEntry()).grpc).toMatchObject({
    requestMessages: [{ item: '*********' }],
    responseMessages: [{ item: '*********' }],
  });
});

test('a server that dies within a stream is UNAVAILABLE', async () => {
  const { targetUrl, stop } = await realShop();
  const { client } = await shopWith([], { targetUrl });
  const chat = outcome(() => client.Chat());
  chat.call.write({ text: 'a' });
  await eventually(() => chat.messages.length === 1);
  stop();
  expect(await chat).toMatchObject({
    code: 14,
    details: expect.stringMatching(/^PROXY_ERROR: The target did not finish its answer/),
  });
});
