import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { jsonValueSchema } from '../json/value';
import { matchSchema } from '../match/schema';
import { idSchema } from './fields';
import { warningsSchema } from './rules';

const times = z.int().min(0).optional();

export const expectationSchema = z
  .strictObject({
    match: matchSchema,
    session: sessionNameSchema.optional().describe('The active one if omitted'),
    count: times,
    atLeast: times.describe('1, if none of the three is given'),
    atMost: times,
    timeoutMs: z
      .int()
      .min(0)
      .max(60_000)
      .default(0)
      .describe('How long to wait for enough requests; or, where none is needed, to watch for too many'),
  })
  .refine(({ count, atLeast, atMost }) => count === undefined || (atLeast ?? atMost) === undefined, {
    path: ['count'],
    error: 'Give `count`, or `atLeast` and `atMost`, not both.',
  })
  .refine(({ atLeast = 0, atMost = Infinity }) => atLeast <= atMost, {
    path: ['atMost'],
    error: 'Must not be less than `atLeast`.',
  })
  .refine(({ session, match }) => !session || !match.session || session === match.session, {
    path: ['match', 'session'],
    error: 'This names another session than `session` does. Give only one.',
  });
export type Expectation = z.output<typeof expectationSchema>;

const gapSchema = z.enum([
  'dropped',
  'capture-off',
  'retention',
  'gateway-silent',
  'truncated',
  'masked',
  'unreadable',
]);
export type TrafficGap = z.output<typeof gapSchema>;

export const verificationSchema = z
  .object({
    ok: z.boolean().describe('True only if the expectation holds whatever is missing from the record'),
    count: z.int().describe('The requests that are known to match'),
    complete: z.boolean(),
    gaps: z.array(gapSchema).describe('Why the record is not complete'),
    nearMisses: z
      .array(
        z.object({
          trafficId: idSchema,
          method: z.string(),
          url: z.string(),
          field: z.string().describe('The first that failed, such as `path` or `headers.accept`'),
          at: z
            .string()
            .optional()
            .describe('Where a whole value first differs. `expected` and `actual` are those at this place.'),
          expected: jsonValueSchema,
          actual: z.string().nullable(),
        }),
      )
      .describe('When too few match: the closest of the recent requests that do not'),
    warnings: warningsSchema.describe('If none matched: what in the match is surely not meant'),
  })
  .meta({ id: 'Verification' });
export type Verification = z.output<typeof verificationSchema>;
