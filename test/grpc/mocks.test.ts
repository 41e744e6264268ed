import { rule } from '../gateway/set-up';
import { succeeded } from '../support/api';
import { eventually } from '../support/wait';
import { LARGE_ID, grpcRule, outcome, pathOf, useGrpc } from './set-up';

const { owner, collectionWith, clientOf, shopWith } = useGrpc();

test('a unary call is matched, templated, verified and shown as JSON, and an int64 keeps its digits', async () => {
  const message = {
    orderId: "{{$reqBody['orderId']}}",
    paid: "{{$reqBody['paidOnly']}}",
    created_at: '2026-01-02T03:04:05Z',
  };
  const shop = await shopWith([
    grpcRule('GetOrder', { message: { item: 'by number' } }, { json: { orderId: 7, paidOnly: false } }),
    grpcRule('GetOrder', { message, metadata: { 'X-Shop': 'a' }, trailers: { 'x-sum-bin': 'AP8=' } }),
  ]);
  expect((await shop.getOrder({ orderId: 7 })).messages).toEqual([{ item: 'by number' }]);
  const gzipping = clientOf(shop.subdomain, { 'grpc.default_compression_algorithm': 2 });
  expect(
    await outcome((done) => gzipping.GetOrder({ orderId: LARGE_ID, paidOnly: true }, done)),
  ).toMatchObject({
    code: 0,
    messages: [{ orderId: LARGE_ID, paid: true, createdAt: { seconds: '1767323045' } }],
    metadata: { 'x-shop': 'a' },
    trailers: { 'x-sum-bin': Buffer.from([0, 255]) },
  });
  expect(await shop.latestEntry()).toMatchObject({
    isMocked: true,
    grpcStatus: 0,
    error: null,
    grpc: {
      kind: 'unary',
      requestMessages: [{ orderId: LARGE_ID, paidOnly: true }],
      responseMessages: [{ orderId: LARGE_ID, paid: true, createdAt: '2026-01-02T03:04:05Z' }],
      status: { name: 'OK' },
    },
  });
  const path = pathOf('GetOrder');
  expect(await shop.verify({ path, json: { orderId: LARGE_ID } })).toMatchObject({
    count: 1,
    complete: true,
  });
  expect((await shop.verify({ path, where: [{ json: '$.orderId', gt: 5 }] })).count).toBe(2);
  expect(
    (await owner().post(`${shop.path}/verify`, { match: { path, json: { order_id: 7 } }, count: 0 })).text,
  ).toMatch(/orderId/);
});

test('a sequence gives an error with its details and trailers, then a message', async () => {
  const details = [{ '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '2s' }];
  const status = { code: 'UNAVAILABLE', message: "Café {{$reqBody['orderId']}} is 100% full", details };
  const shop = await shopWith([
    grpcRule('GetOrder', { message: { item: 'a' }, trailers: { 'x-a': '1' }, responses: [{ status }, {}] }),
  ]);
  expect(await shop.getOrder({ orderId: 3 })).toMatchObject({
    code: 14,
    details: 'Café 3 is 100% full',
    messages: [],
    trailers: { 'x-a': '1' },
  });
  expect((await shop.latestEntry()).grpc.status).toEqual({
    code: 14,
    name: 'UNAVAILABLE',
    message: 'Café 3 is 100% full',
    details,
  });
  expect(await shop.getOrder()).toMatchObject({ code: 0, messages: [{ item: 'a' }] });
});

test('a server stream is paced, and may end in an error; a client stream is matched as a list', async () => {
  const shop = await shopWith([
    grpcRule('ListOrders', {
      messages: [{ message: { item: 'a' } }, { message: { item: 'b' }, delayMs: 100 }],
      status: { code: 10 },
    }),
    grpcRule('AddOrders', { message: { item: "{{$reqBody['-1']['item']}}" } }, { json: [{ item: 'a' }] }),
  ]);
  const began = performance.now();
  expect(await outcome(() => shop.client.ListOrders({}))).toMatchObject({
    code: 10,
    messages: [{ item: 'a' }, { item: 'b' }],
  });
  expect(performance.now() - began).toBeGreaterThanOrEqual(100);
  const adding = outcome((done) => shop.client.AddOrders(done));
  for (const item of ['a', 'b', 'b']) adding.call.write({ item });
  adding.call.end();
  expect((await adding).messages).toEqual([{ item: 'b' }]);
  const counts = [[{ item: 'a' }, { item: 'b' }], { item: 'b' }, { item: 'c' }].map((json) =>
    shop.verify({ path: pathOf('AddOrders'), json }),
  );
  expect((await Promise.all(counts)).map(({ count }) => count)).toEqual([1, 2, 0]);
});

test('a two-way stream answers each message as it comes, can be verified while open, and ends with the caller or a step', async () => {
  const onMessage = [
    { match: { json: { text: 'stop' } }, steps: [{ close: { code: 'ABORTED', reason: 'Stopped' } }] },
    { match: { bodyContains: 'slow' }, steps: [{ data: { text: 'late' }, delayMs: 200 }] },
    { steps: [{ data: { text: "re: {{$reqBody['text']}}" } }] },
  ];
  const shop = await shopWith([
    grpcRule('Chat', { onMessage: [{ steps: [{ data: '{{$reqBody}}' }] }] }, { json: { text: 'echo' } }),
    grpcRule('Chat', { message: { text: 'hello' }, onMessage }),
  ]);
  const chat = outcome(() => shop.client.Chat());
  chat.call.write({ text: 'a' });
  await eventually(() => chat.messages.length === 2);
  const match = { path: pathOf('Chat'), json: { text: 'a' } };
  expect(await shop.verify(match, { count: 1 })).toMatchObject({ ok: true, complete: true });
  const twice = shop.verify(match, { count: 2, timeoutMs: 30_000 });
  for (const text of ['slow', 'a']) chat.call.write({ text });
  expect((await twice).ok).toBe(true);
  chat.call.end();
  expect(await chat).toMatchObject({
    code: 0,
    messages: ['hello', 're: a', 're: a', 'late'].map((text) => ({ text })),
  });

  const [stopped, echoed] = [outcome(() => shop.client.Chat()), outcome(() => shop.client.Chat())];
  stopped.call.write({ text: 'stop' });
  echoed.call.end({ text: 'echo' });
  expect(await stopped).toMatchObject({ code: 10, details: 'Stopped' });
  expect((await echoed).messages).toEqual([{ text: 'echo' }]);
});

test('with no onMessage, a two-way stream waits for its caller to finish, unless it has a status', async () => {
  const shop = await shopWith([
    grpcRule('Chat', {
      responses: [{ message: { text: 'a' } }, { message: { text: 'b' }, status: { code: 'OK' } }],
    }),
  ]);
  const waiting = outcome(() => shop.client.Chat());
  await eventually(() => waiting.messages.length === 1);
  expect(await outcome(() => shop.client.Chat())).toMatchObject({ code: 0, messages: [{ text: 'b' }] });
  waiting.call.end({ text: 'late' });
  expect((await waiting).code).toBe(0);
  expect((await shop.verify({ json: { text: 'late' } })).count).toBe(1);
});

test("the gateway's own errors are statuses, and other actions apply", async () => {
  const shop = await shopWith([
    rule('block', {}, { json: { orderId: 1 } }),
    rule('rate-limit', { limit: 0, windowMs: 1000 }, { json: { orderId: 2 } }),
    rule('fault', {}, { json: { orderId: 3 } }),
    rule('fault', { kind: 'truncate' }, { json: { orderId: 6 } }),
    grpcRule('GetOrder', { message: { orderId: "x{{$reqBody['orderId']}}" } }, { json: { orderId: 4 } }),
  ]);
  const outcomes = await Promise.all([1, 2, 3, 4, 5, 6].map((orderId) => shop.getOrder({ orderId })));
  expect(outcomes.map(({ code, trailers }) => [code, trailers['x-understudy-error']])).toEqual([
    [7, 'BLOCKED'],
    [8, 'RATE_LIMITED'],
    [13, undefined],
    [13, 'SCHEMA_MISMATCH'],
    [12, 'NO_MATCHING_ROUTE'],
    [13, undefined],
  ]);
  await shop.updateRule((await shop.defaultRule()).id, { enabled: false });
  expect(await shop.getOrder()).toMatchObject({
    code: 12,
    details: expect.stringMatching(/^NO_MATCHING_ROUTE: .*nearest rule/),
  });
  expect(await outcome((done) => clientOf('no-such-shop').GetOrder({}, done))).toMatchObject({
    code: 12,
    details: expect.stringMatching(/no collection/),
  });
});

test('with no definition a rule can only fail calls, and one whose file has gone says so', async () => {
  const bare = await collectionWith([rule('grpc', { status: { code: 14 } })]);
  expect((await outcome((done) => clientOf(bare.subdomain).GetOrder({}, done))).code).toBe(14);
  expect((await owner().post(`${bare.path}/rules`, grpcRule('GetOrder', { message: {} }))).text).toMatch(
    /defines \/shop.v1.Shop\/GetOrder. Import/,
  );

  const shop = await shopWith([grpcRule('GetOrder', { message: { item: 'a' } })]);
  expect((await shop.getOrder()).code).toBe(0);
  succeeded(await owner().delete(`${shop.path}/files/shop.proto`));
  expect(await shop.getOrder()).toMatchObject({
    code: 13,
    details: expect.stringMatching(/None of the collection's .proto files/),
  });
});

test('what does not fit the definition is refused on save, at its field', async () => {
  const { path } = await shopWith([]);
  const cases = [
    [grpcRule('GetOrder', { message: { itme: 'a' } }), 'config.message', /itme/],
    [grpcRule('GetOrder', { message: { item: '{{$date}}', paid: 3 } }), 'config.message', /paid/],
    [
      grpcRule('GetOrder', { responses: [{}, { message: { orderId: 1.5 } }] }),
      'config.responses.1.message',
      /orderId/,
    ],
    [
      grpcRule('GetOrder', { messages: [{ message: {} }, { message: {} }] }),
      'config.messages',
      /one message/,
    ],
    [grpcRule('GetOrder', { message: {}, status: { code: 5 } }), 'config.status', /only one/],
    [grpcRule('GetOrder', { onMessage: [{ steps: [] }] }), 'config.onMessage', /two-way/],
    [
      grpcRule('GetOrder', { status: { code: 5, details: [{ '@type': 'a/b.C' }] } }),
      'config.status.details',
      /b\.C/,
    ],
    [grpcRule('GetOrder', { trailers: { 'grpc-status': '5' } }), 'config.trailers.grpc-status', /"status"/],
    [grpcRule('GetOrder', {}, { json: { order_id: 1 } }), 'match.json', /orderId/],
    [grpcRule('GetOrdr'), 'config', /GetOrdr/],
    [grpcRule('AddOrders', {}, { json: { item: 'a' } }), 'match.json', /as a list/],
    [
      grpcRule('Chat', { onMessage: [{ steps: [{ data: { txt: 'a' } }] }] }),
      'config.onMessage.0.steps.0.data',
      /txt/,
    ],
    [rule('delay', {}, { path: pathOf('GetOrder'), json: { paid_only: true } }), 'match.json', /paidOnly/],
  ];
  for (const [body, field, message] of cases) {
    const { status, text } = await owner().post(`${path}/rules`, body);
    expect([status, JSON.parse(text).error?.details]).toEqual([
      400,
      [{ path: field, message: expect.stringMatching(message) }],
    ]);
  }
});
