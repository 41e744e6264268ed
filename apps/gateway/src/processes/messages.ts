// What the first gateway process and its children tell each other, besides what every supervised role does.
import { readingSchema } from '@understudy/platform/metrics';
import { z } from 'zod';

/** The argument that makes a gateway a child. Its number follows, from 2 on. */
export const CHILD_FLAG = '--process=';

export const toChild = z.discriminatedUnion('type', [
  /** It comes with a socket. */
  z.object({ type: z.literal('connection'), id: z.number() }),
  z.object({ type: z.literal('read-metrics') }),
]);
export type ToChild = z.infer<typeof toChild>;

export const fromChild = z.discriminatedUnion('type', [
  z.object({ type: z.literal('accepted'), id: z.number() }),
  z.object({ type: z.literal('metrics'), readings: z.array(readingSchema) }),
  z.object({ type: z.literal('draining') }),
]);
export type FromChild = z.infer<typeof fromChild>;
