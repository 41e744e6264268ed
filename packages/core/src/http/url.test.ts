import { isUrl } from './url';

test('a URL is told from other text, with or without a base', () => {
  expect([isUrl('https://a.test'), isUrl('/a'), isUrl('/a', 'https://a.test'), isUrl('http://[')]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test('a Latin-1 host is still taken after the engine has optimized the check', () => {
  let taken = 0;
  while (taken < 100_000 && isUrl('https://bücher.example')) taken++;
  expect(taken).toBe(100_000);
});
