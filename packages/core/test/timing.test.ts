import { drawFloorMs, drawLatencyMs, floorFor } from '../src';
import { seededRandom } from './fixtures';

function draws(draw) {
  const random = seededRandom();
  return Array.from({ length: 20_000 }, () => draw(random)).sort((a, b) => a - b);
}

test('a range includes both ends, and only whole numbers', () => {
  expect(new Set(draws((random) => drawLatencyMs({ minMs: 3, maxMs: 5 }, random)))).toEqual(
    new Set([3, 4, 5]),
  );
});

test('a log-normal latency has the percentiles asked for, and stops at ten minutes', () => {
  const sorted = draws((random) => drawLatencyMs({ p50Ms: 100, p99Ms: 1000 }, random));
  expect(sorted[10_000] / 100).toBeCloseTo(1, 1);
  expect(sorted[19_800] / 1000).toBeCloseTo(1, 1);
  expect(draws((random) => drawLatencyMs({ p50Ms: 1000, p99Ms: 600_000 }, random)).at(-1)).toBe(600_000);
});

test('a floor of 500 with variation 0.5 spans 375 to 625', () => {
  const sorted = draws((random) => drawFloorMs({ ms: 500, variation: 0.5 }, '', random));
  expect([sorted[0], sorted.at(-1)].map(Math.round)).toEqual([375, 625]);
});

test('each word adds its time', () => {
  expect(drawFloorMs({ ms: 100, msPerWord: 10 }, ' one two\n\tthree ', seededRandom())).toBe(130);
});

test("a rule's floor overrides its collection's, and 0 switches it off", () => {
  expect(floorFor(undefined, { ms: 5 })).toEqual({ ms: 5 });
  expect(floorFor({ ms: 1 }, { ms: 5 })).toEqual({ ms: 1 });
  expect(floorFor({ ms: 0 }, { ms: 5 })).toBeUndefined();
});
