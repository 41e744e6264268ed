import { z } from 'zod';
import type { Topic } from '../bus';

export interface CollectionChange {
  subdomain: string;
  /** Set when only these ephemeral sessions have changed. */
  sessions?: string[] | undefined;
  /** Set when all of them were closed, which a gateway need not read. */
  closedIds?: string[] | undefined;
}

export const collectionChanged: Topic<CollectionChange & { ticket: string }> = {
  name: 'understudy.collection-changed',
  schema: z.object({
    subdomain: z.string(),
    sessions: z.array(z.string()).optional(),
    closedIds: z.array(z.string()).optional(),
    ticket: z.string(),
  }),
};

export const changeApplied: Topic<{ ticket: string; gatewayId: string }> = {
  name: 'understudy.change-applied',
  schema: z.object({ ticket: z.string(), gatewayId: z.string() }),
};

/** Asks every gateway to store the traffic that it holds. It is acknowledged as a change is. */
export const trafficWanted: Topic<{ ticket: string }> = {
  name: 'understudy.traffic-wanted',
  schema: z.object({ ticket: z.string() }),
};
