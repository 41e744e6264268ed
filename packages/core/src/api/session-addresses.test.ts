import { addressesOf, fitsInUrl } from './session-addresses';

const url = 'https://pay.mocks.example.test';
const collection = {
  subdomain: 'pay',
  url,
  hostUrl: url,
  proxyUrl: 'http://pay:key@example.test:8888',
  settings: {},
};

test('under wildcard DNS, a session is named in the host', () => {
  expect(addressesOf(collection, 'run-1')).toEqual({
    url: 'https://pay--run-1.mocks.example.test',
    proxyUrl: 'http://pay--run-1:key@example.test:8888',
    headers: {},
  });
});

test.each(['a.b', 'x'.repeat(59)])('the name %s does not fit there, and goes in a header', (name) => {
  expect(fitsInUrl(collection, name)).toBe(false);
  expect(addressesOf(collection, name)).toMatchObject({ url, headers: { 'x-understudy-session': name } });
});
