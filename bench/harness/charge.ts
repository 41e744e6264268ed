export const PATH = '/v1/charges/ch_1';

export const BODY = JSON.stringify({
  id: 'ch_1',
  object: 'charge',
  amount: 2000,
  currency: 'usd',
  status: 'succeeded',
  customer: 'cus_1',
  description: 'Order 6735',
  metadata: { order: '6735', channel: 'web' },
  created: 1_800_000_000,
});

export function chargeMock(path: string) {
  return { match: { method: 'GET', path }, action: 'mock', config: { body: BODY } };
}
