import { levelOf } from './level';

test.each([
  ['2026-01-01 12:00:00 INFO retrying after error', 'info'],
  ['[warn] slow', 'warn'],
  ['WARNING:root:careful', 'warn'],
  ['npm ERR! missing script', 'error'],
  ['TypeError: x is not a function', 'error'],
  ['Traceback (most recent call last):', 'error'],
  ['{"msg":"no error","level":30}', 'info'],
  ['{"level":60,"msg":"down"}', 'error'],
  ['{"severity":"WARNING"}', 'warn'],
  ['DEBUG no error so far', null],
  ['0 errors, information follows', null],
])('%s is %s', (line, level) => {
  expect(levelOf(line)).toBe(level);
});
