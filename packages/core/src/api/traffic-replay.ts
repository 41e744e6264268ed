import { z } from 'zod';
import { resolutionSchema } from '../breakpoints/schema';
import { sessionNameSchema } from '../collections/names';
import { trafficEntrySchema } from './traffic-entry';

/** A replay is edited as a paused request is. */
const { shape: edits } = resolutionSchema.shape.modifications.unwrap().shape.request.unwrap();

export const replayRequestSchema = z
  .strictObject({
    ...edits,
    url: edits.url.describe("A URL within the collection's target, or a path"),
    path: edits.url.unwrap().options[0].optional().describe('In place of `url`. May have a query.'),
    session: sessionNameSchema.optional().describe("The entry's own if omitted"),
    timeoutMs: z
      .int()
      .min(0)
      .max(60_000)
      .default(30_000)
      .describe('After this the new entry is given as it stands, and its exchange goes on'),
  })
  .refine(({ url, path }) => url === undefined || path === undefined, {
    path: ['path'],
    error: 'Give `url` or `path`, not both.',
  })
  .refine(({ body, bodyBase64 }) => body === undefined || bodyBase64 === undefined, {
    path: ['bodyBase64'],
    error: 'Give `body` or `bodyBase64`, not both.',
  })
  .prefault({});
export type ReplayRequest = z.output<typeof replayRequestSchema>;

const differenceSchema = z.object({
  path: z.string().describe('Dotted, as `status`, `responseHeaders.etag` or `responseBody.items.0.id`'),
  from: z.unknown().optional().describe('Absent if the first entry has no such field'),
  to: z.unknown().optional().describe('Absent if the replay has none'),
  omitted: z.literal(true).optional().describe('The values are binary or too large; read the two entries'),
});
export type ReplayDifference = z.output<typeof differenceSchema>;

export const replaySchema = trafficEntrySchema
  .extend({
    differences: z.array(differenceSchema).describe('From the first response to the new one; at most 200'),
    omittedHeaders: z.array(z.string()).describe('Were not sent, since only their masks are stored'),
  })
  .meta({ id: 'Replay' });
export type Replay = z.output<typeof replaySchema>;
