import { bypassesProxy, noProxySchema } from './no-proxy';

test.each([
  ['', 'localhost', 80, false],
  ['*', 'a.test', 443, true],
  ['b.test, A.Test', 'a.test', 443, true],
  ['a.test', 'api.a.test.', 443, true],
  ['a.test', 'data.test', 443, false],
  ['.a.test', 'a.test', 443, true],
  ['*.a.test', 'x.y.a.test', 443, true],
  ['a.test:8443', 'a.test', 8443, true],
  ['a.test:8443', 'a.test', 443, false],
  ['127.0.0.1', '127.0.0.1', 80, true],
  ['127.0.0.1:81', '127.0.0.1', 80, false],
  ['0.0.1', '127.0.0.1', 80, false],
  ['127.0.0.0/8', '127.9.9.9', 80, true],
  ['127.0.0.0/8', '::ffff:7f00:1', 80, true],
  ['127.0.0.0/8', 'localhost', 80, false],
  ['127.0.0.0/8', '::1', 80, false],
  ['0:0::1', '::1', 80, true],
  ['[::1]:81', '::1', 81, true],
  ['[::1]:81', '::1', 80, false],
])('with "%s", %s port %d is dialled directly: %s', (list, host, port, expected) => {
  expect(bypassesProxy(noProxySchema.parse(list), host, port)).toBe(expected);
});
