import { z } from 'zod';
import { headerListOf, headerValue, withHeaders } from '../http/headers';
import type { StreamedReply } from '../http/reply';
import { headersSchema, statusSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import type { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import type { Action, CompiledAction } from './action';

const truncation = z.strictObject({
  afterBytes: z.int().min(0).optional().describe('How much of the body is sent; half if omitted'),
  status: statusSchema.optional(),
  headers: headersSchema.optional(),
  body: jsonValueSchema.optional().describe('The body that is cut short; some JSON if omitted'),
});

export const faultConfigSchema = truncation.extend({
  kind: z.enum(['reset', 'hang', 'empty', 'truncate', 'malformed']).optional().describe('`reset` if omitted'),
});
type Config = z.infer<typeof faultConfigSchema>;

export interface Fault extends CompiledAction {
  kind: 'fault';
  /** For `truncate`, the reply that ends too soon. */
  failure: Exclude<Config['kind'], 'truncate' | undefined> | StreamedReply;
}

export const fault: Action<Config, Fault> = {
  role: 'answer',
  compile({ kind = 'reset', ...others }, { site }) {
    if (kind === 'truncate')
      return { kind: 'fault', readsRequestBody: false, failure: truncated(others, site) };
    for (const field of Object.keys(others))
      site.at(field).refuse(`Only "truncate" takes this, not "${kind}"`);
    return { kind: 'fault', readsRequestBody: false, failure: kind };
  },
};

const FILLER_BYTES = 64;

function truncated(config: z.infer<typeof truncation>, site: Site): StreamedReply {
  const { status = 200, afterBytes } = config;
  const fits = site.at('afterBytes').checkBodyLength(afterBytes ?? 0);
  const filler = { data: 'x'.repeat(FILLER_BYTES + (fits ? (afterBytes ?? 0) : 0)) };
  const template = new BodyTemplate(config.body ?? filler, undefined, site.at('body'));
  const text = template.constant ?? '';
  const bytes = new TextEncoder().encode(text);
  const sent = afterBytes ?? Math.floor(bytes.length / 2);
  if (fits && sent >= bytes.length) {
    site.at('afterBytes').refuse(`The body has ${bytes.length} bytes, so nothing would be missing`);
  }
  if (status === 204 || status === 304) site.at('status').refuse(`A ${status} has no body to cut short`);

  const given = headerListOf(config.headers ?? {});
  const type = headerValue(given, 'content-type') ?? template.label(text) ?? '';
  return {
    status,
    statusText: undefined,
    headers: withHeaders(given, ['Content-Type', type]),
    pieces: [{ data: bytes.subarray(0, sent), delayMs: 0 }],
    cut: { statedLength: bytes.length },
  };
}
