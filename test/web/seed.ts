import { randomBytes } from 'node:crypto';
import { type Collection, signUp, succeeded } from '../support/api';
import type { Stack } from '../support/stack';

const mock = (name: string, method: string, path: string, config: object) => ({
  name,
  match: { method, path },
  action: 'mock',
  config,
});

const RULES = [
  mock('Create a charge', 'POST', '/v1/charges', {
    status: 201,
    body: `{\n  "id": "ch_{{$randomAlphaNumeric(24)}}",\n  "amount": {{$reqBody['amount']}},\n  "currency": "usd",\n  "status": "succeeded"\n}`,
    latency: { minMs: 20, maxMs: 180 },
  }),
  mock('Read a charge', 'GET', '/v1/charges/:id', {
    body: { id: "{{$reqPath['id']}}", amount: 2000, paid: true },
  }),
  mock('List customers', 'GET', '/v1/customers', {
    body: { object: 'list', has_more: false, data: [{ id: 'cus_9s6XKzkNRiz8i3', balance: 0 }] },
  }),
  mock('Refunds are rate-limited', 'POST', '/v1/refunds', {
    status: 429,
    headers: { 'retry-after': '2' },
    body: { error: { type: 'rate_limit_error' } },
  }),
  mock('Payouts are down', 'PATCH', '/v1/payouts/:id', {
    status: 503,
    body: { error: { type: 'api_error' } },
  }),
  { name: 'Never delete a customer', match: { method: 'DELETE', path: '/v1/customers/*' }, action: 'block' },
  {
    name: 'Slow network',
    enabled: false,
    priority: 200,
    match: {},
    action: 'delay',
    config: { delay: 1500 },
  },
];

const CALLS: [string, string, object?][] = [
  ['POST', '/v1/charges', { amount: 2000, currency: 'usd' }],
  ['GET', '/v1/charges/ch_3MmlLrLkdIwHu7ix0snN0B15'],
  ['GET', '/v1/customers?limit=10'],
  ['POST', '/v1/refunds', { charge: 'ch_3MmlLrLkdIwHu7ix0snN0B15' }],
  ['GET', '/v1/charges/ch_3NirD82eZvKYlo2C1Xk4PGVb'],
  ['DELETE', '/v1/customers/cus_9s6XKzkNRiz8i3'],
  ['PATCH', '/v1/payouts/po_1OaFDbEcg9tTZuTg', { metadata: { order: 6735 } }],
];

/** An owner, and a payments API in staging with rules and variables. It has no target, so nothing leaves. */
export async function seedPayments(stack: Stack) {
  const tag = randomBytes(3).toString('hex');
  const owner = await signUp(stack, {
    email: `owner-${tag}@example.test`,
    name: 'Platform lead',
    orgName: 'Checkout team',
  });
  const payments = await owner.createCollection({ name: 'Payments', subdomain: `payments-${tag}` });
  await payments.addRules(RULES);
  await payments.setVariable('region', 'eu-west-1');
  await payments.setVariable('webhook_secret', 'whsec_c2VlZGVkIGZvciBhIHRlc3Q=', true);
  succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: '127.0.0.1' }));
  return { owner, payments };
}

/** Calls that the seeded rules answer, with a spread of methods and statuses. */
export async function seedTraffic(collection: Collection, rounds = 3) {
  for (let round = 0; round < rounds; round++) {
    for (const [method, path, body] of CALLS) await collection.call(method, path, body);
  }
}
