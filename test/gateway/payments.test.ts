import Stripe from 'stripe';
import { startUpstream } from '../support/upstream';
import { useGateway } from './set-up';

const { stack, collectionWith } = useGateway();

const RULES = [
  {
    priority: 100,
    match: { method: 'POST', path: '/v1/charges' },
    action: 'mock',
    config: {
      body: `{"id": "ch_{{$randomHex(8)}}", "object": "charge", "currency": {{$reqBody['currency']}}}`,
    },
  },
  {
    priority: 90,
    match: { method: 'GET', path: '/v1/charges/:id' },
    action: 'mock',
    config: { body: { id: "{{$reqPath['id']}}", object: 'charge', amount: 2000 } },
  },
  {
    priority: 80,
    match: { method: 'POST', path: '/v1/refunds' },
    action: 'mock',
    config: {
      status: 429,
      headers: { 'retry-after': '2' },
      body: { error: { type: 'rate_limit_error', code: 'rate_limit', message: 'Slow down' } },
    },
  },
];

let upstream;
let payments;
beforeEach(async () => {
  upstream = await startUpstream((response) => response.end('{"object":"list","data":[{"id":"cus_real"}]}'));
  payments = await collectionWith(RULES, { targetUrl: upstream.url });
});

test('mocked calls get their fixtures, and the rest reach the target', async () => {
  expect((await payments.call('POST', '/v1/charges', { currency: 'eur' })).body).toEqual({
    id: expect.stringMatching(/^ch_[\da-f]{8}$/),
    object: 'charge',
    currency: 'eur',
  });
  expect((await payments.call('GET', '/v1/charges/ch_7')).body).toEqual({
    id: 'ch_7',
    object: 'charge',
    amount: 2000,
  });
  const refund = await payments.call('POST', '/v1/refunds');
  expect([refund.status, refund.headers.get('retry-after')]).toEqual([429, '2']);
  expect((await payments.call('GET', '/v1/customers')).body.data).toEqual([{ id: 'cus_real' }]);
  expect(upstream.received.map(({ method, url }) => `${method} ${url}`)).toEqual(['GET /v1/customers']);
});

test('the stripe package reads a mocked charge and raises its rate-limit error', async () => {
  const stripe = new Stripe('sk_test_example', {
    protocol: 'http',
    host: '127.0.0.1',
    port: stack.gatewayPort,
    maxNetworkRetries: 0,
    telemetry: false,
  });
  const options = { headers: { 'X-Understudy-Collection': payments.subdomain } };

  expect(await stripe.charges.create({ amount: 2000, currency: 'usd' }, options)).toMatchObject({
    currency: 'usd',
  });
  expect(await stripe.charges.retrieve('ch_7', {}, options)).toMatchObject({ id: 'ch_7', amount: 2000 });
  await expect(stripe.refunds.create({ charge: 'ch_7' }, options)).rejects.toBeInstanceOf(
    Stripe.errors.StripeRateLimitError,
  );
  expect((await stripe.customers.list({}, options)).data).toEqual([{ id: 'cus_real' }]);
  expect(upstream.received[0].headers.authorization).toBe('Bearer sk_test_example');
});
