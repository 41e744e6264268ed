// What passes between the API and the thread that reads a file. Rules come back as the text that is stored, so
// that the API need not parse them.
import { ERROR_STATUS, type Limits } from '@understudy/core';
import { importResultSchema } from '@understudy/core/api';
import { z } from 'zod';

const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

export const jobSchema = z.object({
  bytes: bytesSchema,
  limits: z.custom<Limits>(),
  files: z.map(z.string(), z.string()),
  allowlist: z.array(z.string()),
  templating: z.boolean(),
  name: z.string().optional(),
  definitionFiles: z.array(z.object({ path: z.string(), bytes: bytesSchema })),
});
export type Job = z.infer<typeof jobSchema>;

const { format, skipped, preview } = importResultSchema.shape;

const readRuleSchema = z.object({
  summary: preview.unwrap().shape.rules.element.omit({ change: true }),
  outline: z.string(),
  config: z.string(),
  configSha256: z.string(),
  /** What `tieOf` gives. */
  tie: z.string(),
  /** Whether it may be saved depends on the collection's variables, its services or the allowlist, or it is the default rule. */
  needsAdmission: z.boolean(),
});
export type ReadRule = z.infer<typeof readRuleSchema>;

const readFileSchema = z.object({
  format,
  skipped,
  rules: z.array(readRuleSchema),
  files: z.array(z.object({ path: z.string(), sha256: z.string(), bytes: bytesSchema })),
  targetUrl: z.string().optional(),
});
export type ReadFile = z.infer<typeof readFileSchema>;

const errorCodeSchema = z.custom<keyof typeof ERROR_STATUS>((code) =>
  Object.hasOwn(ERROR_STATUS, String(code)),
);

export const outcomeSchema = z.union([
  readFileSchema,
  z.object({ code: errorCodeSchema, message: z.string() }),
]);
export type Outcome = z.infer<typeof outcomeSchema>;
