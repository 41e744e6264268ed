import { z } from 'zod';
import { type Latency, compileLatency, delayMsSchema, latencySchema } from '../timing/latency';
import type { Action, CompiledAction } from './action';

export const throttleConfigSchema = z.strictObject({
  bytesPerSecond: z.int().min(1).optional().describe("The pace of the response's body; unlimited if omitted"),
  latency: z
    .union([delayMsSchema, latencySchema], 'Expected milliseconds, {minMs, maxMs} or {p50Ms, p99Ms}')
    .optional(),
});

export interface Throttle extends CompiledAction {
  kind: 'throttle';
  bytesPerSecond: number;
  latency: Latency | undefined;
}

export const throttle: Action<z.infer<typeof throttleConfigSchema>, Throttle> = {
  role: 'modifier',
  compile: ({ bytesPerSecond = Infinity, latency }, { site }) => ({
    kind: 'throttle',
    readsRequestBody: false,
    bytesPerSecond,
    latency: compileLatency(latency, site),
  }),
};
