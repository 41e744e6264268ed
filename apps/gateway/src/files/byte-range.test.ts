import { byteRangeOf } from './byte-range';

const part = (first: number, last: number) => ({ kind: 'part', first, last });
const [whole, unsatisfiable] = [{ kind: 'whole' }, { kind: 'unsatisfiable' }];

test.each([
  ['bytes=0-0', 10, part(0, 0)],
  ['Bytes=4-', 10, part(4, 9)],
  [`bytes=4-${'9'.repeat(400)}`, 10, part(4, 9)],
  ['bytes=-3', 10, part(7, 9)],
  ['bytes=-30', 10, part(0, 9)],
  ['bytes=10-', 10, unsatisfiable],
  ['bytes=-0', 10, unsatisfiable],
  ['bytes=0-', 0, unsatisfiable],
  ['bytes=-3', 0, whole],
  ...['bytes=5-2', 'bytes=-', 'bytes=0-1,4-5', 'items=0-1', 'bytes=a-b'].map(
    (range) => [range, 10, whole] as const,
  ),
])('%s of %d bytes', (range, size, expected) => {
  expect(byteRangeOf(['Range', range], [], size)).toEqual(expected);
});

const DATE = 'Mon, 21 Dec 2026 06:00:00 GMT';

test.each([
  ['"a"', ['ETag', '"a"'], 'part'],
  ['"a"', ['ETag', '"b"'], 'whole'],
  ['W/"a"', ['ETag', 'W/"a"'], 'whole'],
  [DATE, ['Last-Modified', DATE], 'part'],
  [DATE, [], 'whole'],
])('If-Range: %s, against %j', (ifRange, response, kind) => {
  expect(byteRangeOf(['Range', 'bytes=0-1', 'If-Range', ifRange], response, 10).kind).toBe(kind);
});
