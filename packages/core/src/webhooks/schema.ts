import { z } from 'zod';
import { variableNameSchema } from '../collections/names';
import { headersSchema, methodSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import { templateSchema } from '../templates/schema';

const MAX_RETRIES = 20;
const DAY_MS = 86_400_000;

export const DEFAULT_RETRY_DELAYS_MS = [1000, 5000, 30_000, 120_000, 600_000];

const waitMsSchema = z.int().min(0).max(DAY_MS, `At most ${DAY_MS}, which is 24 hours`);

export const webhookSchema = z.strictObject({
  url: z.string().trim().max(2048).describe("On the organization's allowlist. It may hold variables."),
  method: methodSchema
    .refine((method) => method.toUpperCase() !== 'CONNECT', 'A webhook cannot open a tunnel; use POST')
    .optional()
    .describe('POST if omitted'),
  headers: headersSchema.optional(),
  body: jsonValueSchema.optional().describe('Text or a JSON value; empty if omitted'),
  template: templateSchema.optional().describe("The mock's own if omitted"),
  delayMs: waitMsSchema
    .optional()
    .describe('After the response for the first webhook; after the one before it for any other'),
  retryDelaysMs: z
    .array(waitMsSchema)
    .max(MAX_RETRIES)
    .optional()
    .describe('The wait before each retry; 1 s, 5 s, 30 s, 2 min and 10 min if omitted'),
  signature: z
    .strictObject({
      scheme: z.enum(['standard', 'stripe', 'github']),
      variable: variableNameSchema.describe('The variable that holds the signing secret'),
    })
    .optional(),
});
export type Webhook = z.infer<typeof webhookSchema>;
export type SignatureScheme = NonNullable<Webhook['signature']>['scheme'];

export const webhooksSchema = z
  .array(webhookSchema)
  .describe('Callbacks that follow the response, in this order');
