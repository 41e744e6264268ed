import { z } from 'zod';
import type { Bus, Topic } from '../bus';

const eventSchema = z.object({
  collectionId: z.string(),
  /** As the live event is named, such as `breakpoint:hit`. */
  type: z.string(),
  /** Of the thing that it is about, which a listener reads from the database. */
  id: z.string(),
});
export type CollectionEvent = z.infer<typeof eventSchema>;

export const collectionEvent: Topic<CollectionEvent> = {
  name: 'understudy.collection-event',
  schema: eventSchema,
};

/** Nothing waits for it, and nothing fails for want of it: the database has the facts. */
export function tellListeners(bus: Bus, event: CollectionEvent): void {
  bus.publish(collectionEvent, event).catch(() => undefined);
}
