// Users keep these documents for years. Within a version, add only optional fields.
import { z } from 'zod';
import { filePathSchema } from '../collections/names';
import { type RuleDefinition, ruleDefinitionSchema } from '../rules/definition';

export const DOCUMENT_VERSION = 1;

/** Default rules pair with each other, so they share a key. */
export const DEFAULT_RULE_KEY = 'default';

const MAX_PATH_BYTES = 1024;

export const formatVersionSchema = z.literal(DOCUMENT_VERSION, {
  error: ({ input }) =>
    typeof input === 'number' && input > DOCUMENT_VERSION
      ? `This is version ${input} of the format, and this release reads version ${DOCUMENT_VERSION}. Upgrade Understudy.`
      : `Expected ${DOCUMENT_VERSION}, the version of the format`,
});

export const ruleKeySchema = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'A key is one line of at most 200 characters')
  .describe('Pairs the rule with its counterpart in a collection. The default rule has `default`.');

export const documentRuleSchema = z.strictObject({
  key: ruleKeySchema,
  rule: ruleDefinitionSchema.refine(({ match }) => match.session === undefined, {
    path: ['match', 'session'],
    error: 'A rule that belongs to a session is never exported or pushed',
  }),
});
export interface DocumentRule {
  key: string;
  rule: RuleDefinition;
}

// The path is a key of an index, whose limit is in bytes.
export const documentPathSchema = filePathSchema.refine(
  (path) => new TextEncoder().encode(path).length <= MAX_PATH_BYTES,
  `A path has at most ${MAX_PATH_BYTES} bytes`,
);

const documentFileSchema = z.union(
  [
    z.strictObject({ path: documentPathSchema, base64: z.base64() }),
    z.strictObject({
      path: documentPathSchema,
      sha256: z.hash('sha256').describe('In hex. Stands for the file that the collection has at this path.'),
    }),
  ],
  'Expected {path, base64} or {path, sha256}',
);
export type DocumentFile = z.output<typeof documentFileSchema>;

function eachOnce<Field extends string>(field: Field) {
  return (items: Record<Field, string>[], context: z.RefinementCtx): void => {
    const seen = new Set<string>();
    for (const [at, { [field]: value }] of items.entries()) {
      if (seen.has(value))
        context.addIssue({ code: 'custom', path: [at, field], message: `"${value}" is here twice` });
      seen.add(value);
    }
  };
}

export const collectionDocumentSchema = z
  .strictObject({
    understudy: formatVersionSchema.describe('Names the format, and gives its version'),
    rules: z
      .array(documentRuleSchema)
      .superRefine(eachOnce('key'))
      .describe('In evaluation order. Where priority and path do not decide, this order does.'),
    files: z.array(documentFileSchema).superRefine(eachOnce('path')).default([]),
  })
  .meta({ id: 'CollectionDocument' });
export type CollectionDocument = z.output<typeof collectionDocumentSchema>;
