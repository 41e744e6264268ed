import { tryUrl } from './url';

test('a URL is told from other text, with or without a base', () => {
  expect(
    [tryUrl('https://a.test'), tryUrl('/a'), tryUrl('/a', 'https://a.test'), tryUrl('http://[')].map(Boolean),
  ).toEqual([true, false, true, false]);
});

test('a Latin-1 host is still taken after the engine has optimized the check', () => {
  let taken = 0;
  while (taken < 100_000 && tryUrl('https://bücher.example')) taken++;
  expect(taken).toBe(100_000);
});
