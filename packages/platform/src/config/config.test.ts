import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { StartupError, listensOnLoopback, loadConfig } from '.';

const SECRET = 'sixteen or more characters';

test('needs no variable, and listens on loopback', () => {
  expect(loadConfig({})).toMatchObject({
    host: '127.0.0.1',
    port: 8889,
    gatewayPort: 8888,
    dataDir: expect.stringMatching(/understudy/),
    gatewayDomain: 'localhost',
    signup: 'open',
    egressAllow: [],
  });
});

test("takes an empty variable for an unset one, and ignores the user's own DATABASE_URL", () => {
  const environment = {
    UNDERSTUDY_PORT: '',
    UNDERSTUDY_SECRET: '',
    DATABASE_URL: 'postgres://localhost/shop',
  };
  expect(loadConfig(environment)).toEqual(loadConfig({}));
});

test.each([
  ['UNDERSTUDY_PORT', '9000', { port: 9000 }],
  ['UNDERSTUDY_GATEWAY_PROCESSES', '64', { gatewayProcesses: 64 }],
  ['UNDERSTUDY_GATEWAY_PROCESSES', 'auto', { gatewayProcesses: Math.min(availableParallelism(), 64) }],
  ['UNDERSTUDY_HOST', '::1', { host: '::1' }],
  ['UNDERSTUDY_DATA_DIR', 'data', { dataDir: resolve('data') }],
  ['UNDERSTUDY_PUBLIC_URL', 'https://mock.example.test/', { publicUrl: 'https://mock.example.test' }],
  ['UNDERSTUDY_GATEWAY_DOMAIN', 'Mock.Example.Test', { gatewayDomain: 'mock.example.test' }],
  ['UNDERSTUDY_EGRESS_ALLOW', '10.0.0.0/8, fd00::/8,', { egressAllow: ['10.0.0.0/8', 'fd00::/8'] }],
  ['UNDERSTUDY_REDIS_URL', 'rediss://:p%40ss@[::1]/3', { redisUrl: 'rediss://:p%40ss@[::1]/3' }],
  ['UNDERSTUDY_SMTP_URL', 'smtps://mail.example.test', { smtpUrl: 'smtps://mail.example.test' }],
  ['UNDERSTUDY_MAIL_FROM', 'Mocks <mocks@example.test>', { mailFrom: 'Mocks <mocks@example.test>' }],
  [
    'UNDERSTUDY_PUBLIC_URL',
    'https://example.test:8443',
    { mailFrom: 'Understudy <understudy@example.test>' },
  ],
  ['UNDERSTUDY_LOCAL_ROOT', 'docs', { localRoot: resolve('docs') }],
  ['UNDERSTUDY_MAX_RULES', '5', { limits: { rules: 5 } }],
])('reads %s=%s', (name, value, expected) => {
  expect(loadConfig({ [name]: value })).toMatchObject(expected);
});

test.each([
  ...['0', '65536', '80.5', '-1', '0x50', '1e3'].map((port) => ['UNDERSTUDY_GATEWAY_PORT', port]),
  ...['0', '65', 'all'].map((count) => ['UNDERSTUDY_GATEWAY_PROCESSES', count]),
  ['UNDERSTUDY_HOST', 'http://localhost'],
  ['UNDERSTUDY_PUBLIC_URL', 'mock.example.test'],
  ['UNDERSTUDY_GATEWAY_DOMAIN', 'example.test:8888'],
  ['UNDERSTUDY_EGRESS_ALLOW', '10.0.0.1'],
  ...['http://example.test', '10.0.0.0/33', 'a.test:70000', 'a*.test'].map((list) => [
    'UNDERSTUDY_NO_PROXY',
    list,
  ]),
  ['UNDERSTUDY_TRUSTED_PROXIES', 'true'],
  ['UNDERSTUDY_TRUSTED_PROXIES', '0.0.0.0/0'],
  ['UNDERSTUDY_SIGNUP', 'closed'],
  ['UNDERSTUDY_MAIL_FROM', 'Mocks'],
  ['UNDERSTUDY_MAIL_FROM', 'Mocks\r\nBcc: <other@example.test>'],
  ['UNDERSTUDY_LOCAL_ROOT', 'no such folder'],
  ['UNDERSTUDY_LOCAL_ROOT', 'package.json'],
  ['UNDERSTUDY_LOG_LEVEL', 'loud'],
  ['UNDERSTUDY_MAX_BODY_BYTES', '10MB'],
])('refuses %s=%s, naming both', (name, value) => {
  const load = () => loadConfig({ [name]: value });
  expect(load).toThrow(StartupError);
  expect(load).toThrow(`${name} must be `);
  expect(load).toThrow(`not "${value}"`);
});

test('names every bad variable at once', () => {
  expect(() => loadConfig({ UNDERSTUDY_PORT: 'x', UNDERSTUDY_SIGNUP: 'y' })).toThrow(/_PORT.*\n.*_SIGNUP/);
});

test.each([
  ['UNDERSTUDY_SECRET', 'hunter2'],
  ['UNDERSTUDY_UPSTREAM_PROXY', 'socks5://me:hunter2@localhost'],
  ['UNDERSTUDY_UPSTREAM_PROXY', 'me:hunter2@localhost:3128'],
  ['UNDERSTUDY_UPSTREAM_PROXY', 'http://me:hunter2%@localhost'],
  ['UNDERSTUDY_DATABASE_URL', 'mysql://me:hunter2@localhost/db'],
  ['UNDERSTUDY_REDIS_URL', 'http://:hunter2@localhost'],
  ['UNDERSTUDY_REDIS_URL', 'redis://:hunter2@localhost/jobs'],
  ['UNDERSTUDY_REDIS_URL', 'redis://:hunter2%@localhost'],
  ['UNDERSTUDY_REDIS_URL', 'redis://me:1#hunter2@localhost'],
  ['UNDERSTUDY_SMTP_URL', 'me:hunter2@localhost:587'],
  ['UNDERSTUDY_SMTP_URL', 'smtp://me:1/hunter2@localhost'],
])('does not repeat a bad %s', (name, value) => {
  expect(() => loadConfig({ [name]: value })).toThrow(new RegExp(`^${name} must be (?![^]*hunter2)`));
});

test('an outside database needs a secret', () => {
  const outside = { UNDERSTUDY_DATABASE_URL: 'postgres://localhost/understudy' };
  expect(() => loadConfig(outside)).toThrow('UNDERSTUDY_SECRET is required');
  expect(loadConfig({ ...outside, UNDERSTUDY_SECRET: SECRET }).secret).toBe(SECRET);
});

test('the two ports must differ', () => {
  expect(() => loadConfig({ UNDERSTUDY_PORT: '8888' })).toThrow('are both 8888');
});

test.each([
  ['localhost', true],
  ['127.0.0.2', true],
  ['::1', true],
  ['::ffff:127.0.0.1', true],
  ['0.0.0.0', false],
  ['::', false],
  ['example.test', false],
])('listening on %s is loopback only: %s', (host, expected) => {
  expect(listensOnLoopback({ host })).toBe(expected);
});
