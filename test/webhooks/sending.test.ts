import { Webhook } from 'standardwebhooks';
import Stripe from 'stripe';
// By its path, as the package offers itself only to `import`, and Jest uses `require`.
import { verify } from '../../node_modules/@octokit/webhooks-methods/dist-node/index.js';
import { closeUpstreams } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { answering, beforeAnyIsSent, setUp } from './set-up';

afterEach(closeUpstreams);

const stack = useStack();

test('a payment is answered at once, and its callback follows with the request and the generated id', async () => {
  const { mock, collection, arrivals, receiver, reach } = await setUp(stack);
  const body = `{"id": "{{$resBody['id']}}", "amount": {{$reqBody['amount']}}, "note": "{{$reqBody['note']}}", "shop": "{{$reqPath['shop']}}", "mode": {{$reqQuery['mode']}}}`;
  const headers = { 'X-Trace': "{{$reqHeader['x-trace']}}" };
  const rule = await mock(
    [{ path: '/paid?v=1', delayMs: 1500, headers, body }],
    { body: { id: 'ch_{{$randomHex(12)}}' } },
    '/:shop/pay',
  );

  const sentAt = Date.now();
  const request = '{"amount": 10.50, "note": "a \\"quote\\" {{$date}}"}';
  const reply = await beforeAnyIsSent(stack, async () => {
    const answered = await collection.call('POST', '/café/pay?mode=test', request, { 'x-trace': 't1' });
    expect(receiver.received).toEqual([]);
    await collection.updateRule(rule.id, { config: {} });
    return answered;
  });

  const [callback] = await arrivals(1);
  expect(callback.at - sentAt).toBeGreaterThanOrEqual(1500);
  expect(callback.body.toString()).toBe(
    `{"id": "${reply.body.id}", "amount": 10.50, "note": "a \\"quote\\" {{$date}}", "shop": "café", "mode": "test"}`,
  );
  expect(callback).toMatchObject({
    method: 'POST',
    url: '/paid?v=1',
    headers: { 'content-type': 'application/json', 'x-trace': 't1', host: `127.0.0.1:${receiver.port}` },
  });
  expect(await reach('delivered')).toMatchObject([
    {
      id: callback.headers['webhook-id'],
      ruleId: rule.id,
      url: `${receiver.url}/paid?v=1`,
      attempts: [{ at: expect.any(Number), status: 200, durationMs: expect.any(Number), error: null }],
    },
  ]);
});

test('three callbacks arrive in order although the second fails, and their delays add up', async () => {
  const { mock, pay, arrivals, reach } = await setUp(stack, (response, { url }) =>
    response.writeHead(url === '/2' ? 500 : 204).end(),
  );
  await mock(
    [100, 400, 300].map((delayMs, at) => ({ path: `/${at + 1}`, delayMs, retryDelaysMs: [60_000] })),
  );
  const sentAt = Date.now();
  await pay();

  const received = await arrivals(3);
  expect(received.map(({ url }) => url)).toEqual(['/1', '/2', '/3']);
  [100, 500, 800].forEach((dueMs, at) => expect(received[at].at - sentAt).toBeGreaterThanOrEqual(dueMs));
  await reach('delivered', 'retrying', 'delivered');
});

test('twenty with no delays keep their order, and one that hangs does not hold up the next', async () => {
  const { mock, pay, arrivals } = await setUp(stack, (response, { url }) => url === '/7' || response.end());
  const paths = Array.from({ length: 20 }, (_, at) => `/${at}`);
  await mock(paths.map((path) => ({ path, retryDelaysMs: [] })));
  await pay();
  expect((await arrivals(20, 10_000)).map(({ url }) => url)).toEqual(paths);
});

test('retries carry the same id and bytes, whatever has changed, and end when their waits do', async () => {
  const { mock, pay, arrivals, reach, collection } = await setUp(stack, answering(503));
  await collection.setVariable('stage', 'first');
  await mock([{ body: "{{$randomUUID}} {{$unixMs}} {{$var['stage']}}", retryDelaysMs: [700, 50] }]);
  await pay();
  await arrivals(1);
  await collection.setVariable('stage', 'second');

  const [{ attempts }] = await reach('failed');
  const received = await arrivals(3);
  expect(attempts.map(({ status }) => status)).toEqual([503, 503, 503]);
  expect(received[1].at - received[0].at).toBeGreaterThanOrEqual(700);
  expect(received[0].body.toString()).toMatch(/^[\w-]{36} \d{13} first$/);
  expect(new Set(received.map(({ headers, body }) => `${headers['webhook-id']} ${body}`)).size).toBe(1);
});

test("each vendor's own library accepts the signature", async () => {
  const { mock, pay, arrivals, collection } = await setUp(stack);
  const secret = `whsec_${Buffer.from('a key of thirty-two bytes, or so').toString('base64')}`;
  await collection.setVariable('signing', secret, true);
  const body = { id: 'evt_1', note: 'naïve ☃' };
  await mock(
    ['standard', 'stripe', 'github'].map((scheme) => ({
      body,
      signature: { scheme, variable: 'signing' },
    })),
  );
  await pay();

  const [standard, stripe, github] = await arrivals(3);
  expect(new Webhook(secret).verify(standard.body, standard.headers as Record<string, string>)).toEqual(body);
  expect(Stripe.webhooks.constructEvent(stripe.body, stripe.headers['stripe-signature']!, secret)).toEqual(
    body,
  );
  expect(await verify(secret, github.body.toString(), String(github.headers['x-hub-signature-256']))).toBe(
    true,
  );
});

test("one organization's hanging receiver gets a bounded share, and delays no other's", async () => {
  const [slow, prompt] = [await setUp(stack, () => undefined), await setUp(stack)];
  await slow.mock([{ retryDelaysMs: [] }]);
  await prompt.mock([{}]);
  for (let round = 0; round < 10; round++) await Promise.all(Array.from({ length: 30 }, () => slow.pay()));
  await slow.arrivals(256);

  await prompt.pay();
  await prompt.arrivals(1);
  expect(slow.receiver.received).toHaveLength(256);
});
