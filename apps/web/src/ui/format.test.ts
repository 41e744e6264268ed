import { formatDuration, formatRelative, formatSize } from './format';

test.each([
  [0, '0 B'],
  [1023, '1023 B'],
  [1280, '1.25 KiB'],
  [1024 * 1024 - 1, '1 MiB'],
  [5 * 2 ** 30, '5 GiB'],
])('%d bytes read %s', (bytes, text) => {
  expect(formatSize(bytes)).toBe(text);
});

test.each([
  [0.42, '0.4 ms'],
  [999.6, '1 s'],
  [1250, '1.25 s'],
  [59_990, '1 min'],
  [125_000, '2 min 5 s'],
  [3_599_900, '1 h'],
])('%d ms read %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});

test.each([
  [-30_000, 'just now'],
  [-300_000, '5 minutes ago'],
  [-3_590_000, '1 hour ago'],
  [7 * 86_400_000 - 50, 'in 7 days'],
])('%d ms from now reads %s', (ms, text) => {
  expect(formatRelative(1e12 + ms, 1e12)).toBe(text);
});
