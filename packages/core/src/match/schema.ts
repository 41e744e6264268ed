import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { headerNameSchema, methodSchema, namedSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import { MAX_CONDITIONS, whereConditionSchema } from '../conditions/schema';

const patternText = z.string().max(4096);

export const patternSchema = z.union(
  [patternText, z.strictObject({ regex: patternText, ignoreCase: z.boolean().optional() })],
  'Expected a pattern: text, or {regex, ignoreCase}',
);
export type Pattern = z.infer<typeof patternSchema>;

export const matchSchema = z.strictObject({
  method: z
    .union([methodSchema, z.array(methodSchema).min(1).max(50)], 'Expected a method, a list of them, or "*"')
    .optional(),
  path: patternSchema.optional().describe('Exact, or with `:name`, `{name}` and `*`'),
  url: patternSchema.optional().describe('Against the target plus the path, with or without the query'),
  host: patternSchema.optional(),
  headers: namedSchema(headerNameSchema, patternSchema.nullable()).optional().describe('null means absent'),
  query: namedSchema(z.string().max(1024), patternSchema.nullable()).optional().describe('null means absent'),
  bodyContains: z.string().max(65_536).optional(),
  json: jsonValueSchema.optional().describe('A value that the JSON or form body must contain'),
  where: z
    .array(whereConditionSchema)
    .max(MAX_CONDITIONS)
    .optional()
    .describe('Conditions that must all hold'),
  direction: z.enum(['in', 'out']).optional(),
  session: sessionNameSchema.optional().describe('The rule is deleted with this session, and never promoted'),
});
export type Match = z.infer<typeof matchSchema>;
