import { rewriteCookie } from './cookies';

const mapping = {
  baseUrl: 'http://127.0.0.1:8888/c/pay',
  pathPrefix: '/c/pay',
  stripped: '',
  dropsPath: false,
  origin: 'https://api.example.test',
  basePath: '/base',
  callerPath: '/login',
  askedUrl: 'https://api.example.test/base/login?to=/a/b',
};
const overTls = { baseUrl: 'https://pay.example.test', pathPrefix: '' };

test.each([
  ['a="b=c"; Domain=.example.test; HttpOnly', {}, 'a="b=c"; HttpOnly'],
  ['domain=x;path=/base/admin;Max-Age=5', {}, 'domain=x; Path=/c/pay/admin;Max-Age=5'],
  ['a=b; Path=/', {}, 'a=b; Path=/c/pay'],
  ['a=b; Path=/base/', {}, 'a=b; Path=/c/pay'],
  ['a=b; Path=/base', overTls, 'a=b; Path=/'],
  ['a=b; Path=/basement', {}, 'a=b; Path=/basement'],
  ['a=b; Path=nonsense', {}, 'a=b; Path=/c/pay'],
  ['a=b', { callerPath: '', askedUrl: 'https://api.example.test/base' }, 'a=b; Path=/c/pay'],
  ['a=b; Path=/base/admin', { stripped: '/v1' }, 'a=b; Path=/c/pay/v1/admin'],
  ['a=b; Path=/', { stripped: '/v1' }, 'a=b; Path=/c/pay/v1'],
  ['a=b; Path=/', { stripped: '/login', dropsPath: true }, 'a=b; Path=/c/pay'],
  ['a=b; secure; SameSite=None; Partitioned', {}, 'a=b'],
  ['a=b; Secure; SameSite=Strict', {}, 'a=b; SameSite=Strict'],
  ['a=b; Secure; SameSite=None; Partitioned', overTls, 'a=b; Secure; SameSite=None; Partitioned'],
  ['__Secure-a=b; Secure; Domain=example.test; Path=/', {}, '__Secure-a=b; Secure; Path=/c/pay'],
  ['__Host-a=b; Secure; Path=/; SameSite=None', {}, '__Host-a=b; Secure; Path=/; SameSite=None'],
])('%s, with %j', (header, changes, expected) => {
  expect(rewriteCookie(header, { ...mapping, ...changes })).toBe(expected);
});
