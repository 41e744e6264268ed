import { z } from 'zod';
import type { Random } from '../chance';
import { MAX_DELAY_MS, delayMsSchema } from './latency';

export const minResponseTimeSchema = z.strictObject({
  ms: delayMsSchema.describe('Counted from the arrival of the request; 0 switches the floor off'),
  variation: z.number().min(0).max(1).optional().describe('The floor is uniform in ms × (1 ± variation / 2)'),
  msPerWord: z.number().min(0).max(10_000).optional(),
});
export type MinResponseTime = z.infer<typeof minResponseTimeSchema>;

/** The floor that applies: a rule's own overrides its collection's. */
export function floorFor(
  ofRule: MinResponseTime | undefined,
  ofCollection: MinResponseTime | undefined,
): MinResponseTime | undefined {
  const floor = ofRule ?? ofCollection;
  return floor?.ms === 0 && !floor.msPerWord ? undefined : floor;
}

export function drawFloorMs(floor: MinResponseTime, text: string, random: Random): number {
  const { ms, variation = 0, msPerWord } = floor;
  const typingMs = msPerWord ? msPerWord * countWords(text) : 0;
  return Math.min(MAX_DELAY_MS, ms * (1 + variation * (random() - 0.5)) + typingMs);
}

function countWords(text: string): number {
  const word = /\S+/g;
  let count = 0;
  while (word.test(text)) count++;
  return count;
}
