// The API knows no gateway's address. It stores what it wants sent, and the first gateway to claim the row sends it.
import { z } from 'zod';
import type { Topic } from '../bus';

export const replayOrderSchema = z.object({
  replayOf: z.string(),
  subdomain: z.string(),
  session: z.string(),
  method: z.string(),
  pathAndQuery: z.string(),
  httpVersion: z.enum(['1.1', '2.0']).optional(),
  /** Names and values in turn. */
  headers: z.array(z.string()).readonly(),
  /** Not compressed, whatever the headers say. */
  bodyBase64: z.string(),
});
export type ReplayOrder = z.infer<typeof replayOrderSchema>;

export const replayWanted: Topic<{ id: string }> = {
  name: 'understudy.replay-wanted',
  schema: z.object({ id: z.string() }),
};
