import { addressesIn } from './pasted-addresses';

test.each([
  ['a@example.test, b@example.test;c@example.test\r\nd@example.test e@example.test', 'a b c d e'],
  ['"Lead, QA" <a@example.test>, Back end <B@example.test>', 'a b'],
  ['mailto:a@example.test\tA@EXAMPLE.TEST,,', 'a'],
])('finds each address once in %j', (text, names) => {
  expect(addressesIn(text)).toEqual(names.split(' ').map((name) => `${name}@example.test`));
});

test('keeps what is no address, so that it is not dropped unseen', () => {
  expect(addressesIn('a@example.test b.example.test')).toEqual(['a@example.test', 'b.example.test']);
});
