import { z } from 'zod';
import { headerNameSchema, namedSchema } from '../http/schemas';
import { MAX_PATH_LENGTH } from '../json-path/syntax';
import { jsonValueSchema } from '../json/value';

export const MAX_CONDITIONS = 200;
export const MAX_CONDITION_DEPTH = 10;

const path = z.string().max(MAX_PATH_LENGTH);
const nameOrAll = z.union([z.string().max(1024), z.literal(true)], 'Expected a name, or true for all');

const subjects = {
  json: path.describe('A JSONPath (RFC 9535) into a JSON or form body'),
  xpath: path.describe('XPath 1.0'),
  body: z.literal(true).describe("The body's text"),
  url: z
    .union(
      [z.literal(true), z.enum(['path', 'host', 'port', 'scheme'])],
      'Expected true, "path", "host", "port" or "scheme"',
    )
    .describe('True for the path and query as sent'),
  header: headerNameSchema,
  query: nameOrAll.describe('True for all parameters as one object'),
  form: nameOrAll.describe("A form's field by its name as sent; true for all as one object"),
  cookie: z.string().max(1024),
  param: z.string().max(1024).describe("A parameter of the match's path"),
  part: nameOrAll.describe('Of a multipart body; true for any'),
  jwt: path.describe("A JSONPath into the bearer token's claims, which are not verified"),
  graphql: z.enum(['name', 'kind']).describe('Of the operation'),
};

const bound = jsonValueSchema.describe('A number, or a time such as `2026-01-31T00:00:00Z` or `now -3 days`');

const tests = {
  equals: jsonValueSchema,
  like: jsonValueSchema.describe('As `equals`, with wildcards such as {{any uuid}} in its text'),
  contains: jsonValueSchema,
  matches: z.string().max(4096).describe('RE2, anywhere in the text'),
  exists: z.boolean(),
  count: z.int().min(0),
  gt: bound,
  gte: bound,
  lt: bound,
  lte: bound,
  schema: jsonValueSchema.describe('A JSON Schema'),
  sha256: z.hash('sha256').describe('Of the bytes, in hex'),
};

const options = {
  ignoreCase: z.boolean(),
  ignoreOrder: z
    .union([z.boolean(), z.literal('names')], 'Expected true, false or "names"')
    .describe('With `names`, only XML elements of different names may trade places'),
  ignoreExtra: z.boolean(),
  namespaces: namedSchema(z.string().max(200), z.string().max(2048)).describe('By prefix, for `xpath`'),
  dialect: z.literal('jayway').describe("Reads `json` as WireMock's JSONPath library does"),
  timeFormat: z
    .string()
    .max(200)
    .describe("How the value's time is written: `unix`, `epoch` or a Java pattern"),
  timeTruncation: z.string().max(50).describe("Applied to the value's time, such as `first day of month`"),
};

const leafSchema = z.strictObject({ ...subjects, ...tests, ...options }).partial();

export interface ConditionInput extends z.infer<typeof leafSchema> {
  /** Beside a subject: conditions on each of its values, read as a body. */
  where?: ConditionInput[] | undefined;
  not?: ConditionInput | undefined;
  anyOf?: ConditionInput[] | undefined;
  allOf?: ConditionInput[] | undefined;
}

/** As a client writes it, where a value may be anything that turns into JSON. */
export interface WrittenCondition extends z.input<typeof leafSchema> {
  where?: WrittenCondition[] | undefined;
  not?: WrittenCondition | undefined;
  anyOf?: WrittenCondition[] | undefined;
  allOf?: WrittenCondition[] | undefined;
}

export const SUBJECTS = z.object(subjects).keyof().options;
export type SubjectName = (typeof SUBJECTS)[number];
export const TESTS = [...z.object(tests).keyof().options, 'where'] as const;
export const GROUPS = ['not', 'anyOf', 'allOf'] as const;

const listSchema = z.lazy(() => z.array(whereConditionSchema).min(1).max(MAX_CONDITIONS)).optional();

/** It checks the form of each field. Compiling finds which of them go together. */
export const whereConditionSchema: z.ZodType<ConditionInput, WrittenCondition> = leafSchema
  .extend({
    where: listSchema,
    not: z.lazy(() => whereConditionSchema).optional(),
    anyOf: listSchema,
    allOf: listSchema,
  })
  .meta({ id: 'Condition' });
