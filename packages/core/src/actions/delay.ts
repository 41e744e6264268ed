import { z } from 'zod';
import { type Random, randomInt } from '../chance';
import { delayMsSchema } from '../timing/latency';
import type { Action, CompiledAction } from './action';

export const delayConfigSchema = z.strictObject({
  delay: delayMsSchema.optional().describe('In milliseconds; 0 if omitted'),
  variance: delayMsSchema.optional().describe('Plus or minus this much, and never below zero'),
});

export interface Delay extends CompiledAction {
  kind: 'delay';
  drawMs(random: Random): number;
}

export const delay: Action<z.infer<typeof delayConfigSchema>, Delay> = {
  role: 'modifier',
  compile({ delay: ms = 0, variance = 0 }, { site }) {
    if (variance > 0) site.traits.usesChance = true;
    return {
      kind: 'delay',
      readsRequestBody: false,
      drawMs: (random) => Math.max(0, randomInt(random, ms - variance, ms + variance)),
    };
  },
};
