import { z } from 'zod';
import { Batcher } from '../batching';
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

export const collectionEvents: Topic<CollectionEvent[]> = {
  name: 'understudy.collection-events',
  schema: z.array(eventSchema),
};

/** As `tellListeners`, for events that come by the thousand and may be a moment late. */
export function tellingInBatches(bus: Bus): (event: CollectionEvent) => void {
  // Sixty fit a message.
  const batcher = new Batcher((events: CollectionEvent[]) => bus.publish(collectionEvents, events), {
    gapMs: 100,
    maxItems: 60,
  });
  return (event) => void batcher.add(event).catch(() => undefined);
}
