import { judge } from './judge';

const server = {
  onLaptop: false,
  allowed: [],
  ownServices: [
    { address: '127.0.0.1', port: 5432 },
    { address: '10.0.0.9', port: 6379 },
  ],
  localAddresses: ['192.168.1.5'],
};
const laptop = { ...server, onLaptop: true };
const wideOpen = { ...server, allowed: ['0.0.0.0/0', '::/0'] };

test.each([
  '169.254.169.254',
  '::ffff:169.254.169.254',
  '::ffff:a9fe:a9fe',
  '::a9fe:a9fe',
  '64:ff9b::a9fe:a9fe',
  '2002:a9fe:a9fe::1',
  'fe80::1%eth0',
  'FD00:EC2:0::254',
  '100.100.100.200',
])('%s is refused whatever is allowed', (address) => {
  expect([server, laptop, wideOpen].map((policy) => judge(address, 80, policy))).toEqual(
    Array(3).fill('link-local'),
  );
});

test.each([
  ['127.0.0.1', 5432],
  ['127.9.9.9', 5432],
  ['0.0.0.0', 5432],
  ['::', 5432],
  ['::1', 5432],
  ['::ffff:7f00:1', 5432],
  ['192.168.1.5', 5432],
  ['::ffff:10.0.0.9', 6379],
])('%s port %d is our own service', (address, port) => {
  expect([laptop, wideOpen].map((policy) => judge(address, port, policy))).toEqual([
    'own-service',
    'own-service',
  ]);
  expect(judge(address, port + 1, laptop)).toBe('allowed');
});

test.each([
  '127.0.0.1',
  '0.0.0.0',
  '::1',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.0.1',
  '100.64.0.1',
  'fd12::1',
  '::ffff:10.1.2.3',
  '224.0.0.1',
])('%s is allowed on a laptop, and on a server only when listed', (address) => {
  const verdicts = [laptop, server, wideOpen].map((policy) => judge(address, 80, policy));
  expect(verdicts).toEqual(['allowed', 'private', 'allowed']);
});

test('a listed range allows that range alone', () => {
  const policy = { ...server, allowed: ['10.1.0.0/16'] };
  expect(
    ['10.1.255.255', '::ffff:10.1.0.1', '10.2.0.0', 'fd00::1'].map((one) => judge(one, 80, policy)),
  ).toEqual(['allowed', 'allowed', 'private', 'private']);
});

test.each(['1.2.3.4', '172.32.0.1', '2600::1', '64:ff9b::102:304'])('%s is public', (address) => {
  expect(judge(address, 5432, server)).toBe('allowed');
});
