import { networkOf } from './rates';

test.each(['127.0.0.1', '127.8.8.8', '::1', '::ffff:127.0.0.1'])('%s is not counted', (address) => {
  expect(networkOf(address)).toBeUndefined();
});

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1', true],
  ['192.0.2.1', '192.0.2.2', false],
  ['2001:db8::1', '2001:db8::ffff:2', true],
  ['2001:db8::1', '2001:db8:0:1::1', false],
])('%s and %s share a count: %s', (one, other, shared) => {
  expect(networkOf(one)).toBeDefined();
  expect(networkOf(one) === networkOf(other)).toBe(shared);
});
