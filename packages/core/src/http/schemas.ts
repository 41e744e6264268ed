import { z } from 'zod';

export const TOKEN = /^[!#$%&'*+.^_`|~\w-]+$/;
const FIELD_TEXT = /^[\t\x20-\x7e\x80-\xff]*$/;
const ONE_LINE = 'HTTP allows only Latin-1 text here, with no line breaks; percent-encode the rest';
const MAX_ENTRIES = 100;

export const methodSchema = z.string().max(32).regex(TOKEN, 'Expected an HTTP method such as GET');
export const statusSchema = z.int().min(200).max(599);
export const statusTextSchema = z.string().max(200).regex(FIELD_TEXT, ONE_LINE);

export const headerNameSchema = z
  .string()
  .max(200)
  .regex(TOKEN, 'A header name is made of letters, digits and marks such as "-", with no spaces or colons');
export const headerNamesSchema = z.array(headerNameSchema).max(MAX_ENTRIES);

/** A map of at most 100 names. */
export function namedSchema<Value extends z.ZodType>(
  name: z.ZodString,
  value: Value,
): z.ZodRecord<z.ZodString, Value> {
  return z
    .record(name, value)
    .refine((entries) => Object.keys(entries).length <= MAX_ENTRIES, `At most ${MAX_ENTRIES} names`);
}

const headerValueSchema = z.string().max(8192).regex(FIELD_TEXT, ONE_LINE);

export const headersSchema = namedSchema(
  headerNameSchema,
  z.union(
    [headerValueSchema, z.array(headerValueSchema).max(MAX_ENTRIES)],
    'Expected text or a list of text',
  ),
);
