import { z } from 'zod';

export const START_STATE = 'start';

const label = z
  .string()
  .min(1)
  .max(200)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Expected one line of text');

export const scenarioSchema = z.strictObject({
  name: label,
  state: label
    .optional()
    .describe('The rule matches only in this state; the first is `start`. Any, if omitted.'),
  next: label.optional().describe('The state that a match leads to'),
});

/** What makes a rule that matches apply only sometimes. */
export const gateFields = {
  probability: z.number().min(0).max(1).describe('Otherwise the walk goes on'),
  times: z.int().min(0).describe('The rule matches only so often in a session'),
  scenario: scenarioSchema,
};
export type Gates = { [Field in keyof typeof gateFields]?: z.infer<(typeof gateFields)[Field]> | undefined };
