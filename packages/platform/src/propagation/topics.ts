import { z } from 'zod';
import type { Topic } from '../bus';

const changeSchema = z.object({
  subdomain: z.string(),
  /** Set when only these ephemeral sessions have changed. */
  sessions: z.array(z.string()).optional(),
  /** Set when all of them were closed, which a gateway need not read. */
  closedIds: z.array(z.string()).optional(),
});
export type CollectionChange = z.infer<typeof changeSchema>;

/** What the API asks of every gateway. Each acknowledges the `ticket` once it has done so. */
export const gatewayCallSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('apply'), ticket: z.string(), change: changeSchema }),
  z.object({ type: z.literal('store-traffic'), ticket: z.string() }),
]);
export type GatewayCall = z.infer<typeof gatewayCallSchema>;

export const collectionChanged: Topic<CollectionChange & { ticket: string }> = {
  name: 'understudy.collection-changed',
  schema: changeSchema.extend({ ticket: z.string() }),
};

export const trafficWanted: Topic<{ ticket: string }> = {
  name: 'understudy.traffic-wanted',
  schema: z.object({ ticket: z.string() }),
};

/** Acknowledges either. */
export const changeApplied: Topic<{ ticket: string; gatewayId: string }> = {
  name: 'understudy.change-applied',
  schema: z.object({ ticket: z.string(), gatewayId: z.string() }),
};
