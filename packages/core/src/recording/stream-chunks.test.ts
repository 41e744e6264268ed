import fc from 'fast-check';
import { SEEDED } from '../../test/fixtures';
import { streamChunks } from './stream-chunks';

const EVENTS = 'text/event-stream';

test('however bytes were cut, the chunks are whole characters that add up to the body', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\n', 'é', '€', '🎭'), minLength: 1 });
  const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 });
  fc.assert(
    fc.property(text, sizes, (body, cuts) => {
      const chunks = streamChunks(Buffer.from(body), EVENTS, {
        chunks: cuts.map((size, at) => [at * 10, size]),
      });
      expect(chunks.map(({ data }) => data).join('')).toBe(body);
    }),
    SEEDED,
  );
});

test('a split character keeps the time of its last byte, and a pause at a breakpoint is left out', () => {
  const noted = {
    chunks: [
      [5100, 2],
      [5130, 1],
      [5200, 2],
    ],
    timings: { paused: 5000 },
  };
  expect(streamChunks(Buffer.from('a€b'), EVENTS, noted)).toEqual([
    { data: 'a', delayMs: 100 },
    { data: '€b', delayMs: 100 },
  ]);
});

test('bytes stay bytes, and a body that merely came in pieces is no stream', () => {
  const chunks = [
    [0, 1],
    [80, 1],
  ];
  expect(streamChunks(Buffer.from([0xff, 0x80]), 'audio/mpeg', { chunks })).toEqual([
    { dataBase64: '/w==', delayMs: 0 },
    { dataBase64: 'gA==', delayMs: 80 },
  ]);
  expect(
    streamChunks(Buffer.from('{}'), 'application/json', {
      chunks: [
        [7, 1],
        [8, 1],
      ],
    }),
  ).toBeUndefined();
});
