export const PAYMENT_MOCKS = [
  {
    name: 'Create a charge',
    priority: 100,
    match: { method: 'POST', path: '/v1/charges' },
    action: 'mock',
    config: {
      body: `{
  "id": "ch_{{$randomAlphaNumeric(24)}}",
  "object": "charge",
  "amount": {{$reqBody['amount']}},
  "currency": {{$reqBody['currency']}},
  "status": "succeeded",
  "created": {{$unixSeconds}}
}
`,
    },
  },
  {
    name: 'Read a charge',
    priority: 90,
    match: { method: 'GET', path: '/v1/charges/:id' },
    action: 'mock',
    config: {
      body: `{
  "id": "{{$reqPath['id']}}",
  "object": "charge",
  "amount": 2000,
  "currency": "usd",
  "status": "succeeded"
}
`,
    },
  },
  {
    name: 'Refunds are rate-limited',
    priority: 80,
    match: { method: 'POST', path: '/v1/refunds' },
    action: 'mock',
    config: {
      status: 429,
      headers: { 'retry-after': '2' },
      body: `{
  "error": {
    "type": "rate_limit_error",
    "code": "rate_limit",
    "message": "Too many refunds. Try again in 2 seconds."
  }
}
`,
    },
  },
];

/** A shell command that the first mock answers. */
export function chargeCommand(collectionUrl: string): string {
  const body = JSON.stringify({ amount: 2000, currency: 'usd' });
  return `curl ${collectionUrl}/v1/charges -H 'content-type: application/json' -d '${body}'`;
}
