import { z } from 'zod';
import { type HeaderList, headerValue } from '../http/headers';
import type { Reply } from '../http/reply';
import { headersSchema, statusSchema, statusTextSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import type { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import type { TemplateScope } from '../templates/placeholders';
import { type Latency, delayMsSchema, latencySchema } from '../timing/latency';
import { type CompiledWebhook, compileWebhooks, webhooksSchema } from '../webhooks';
import { type Action, type CompiledAction, callerFacing } from './action';

export const mockConfigSchema = z
  .strictObject({
    status: statusSchema.optional().describe('200 if omitted'),
    statusText: statusTextSchema.optional(),
    headers: headersSchema.optional().describe('A list repeats the header'),
    body: jsonValueSchema.optional().describe('Text or a JSON value; empty if omitted'),
    bodyBase64: z.string().optional(),
    latency: latencySchema.optional(),
    delay: delayMsSchema.optional().describe('A fixed latency, in milliseconds'),
    webhooks: webhooksSchema.optional(),
    template: z.boolean().optional().describe('False sends placeholders as they are written'),
  })
  .refine(({ body, bodyBase64 }) => body === undefined || bodyBase64 === undefined, {
    path: ['bodyBase64'],
    error: 'Give either body or bodyBase64',
  })
  .refine(({ latency, delay }) => latency === undefined || delay === undefined, {
    path: ['delay'],
    error: 'Give either latency or delay',
  });

export interface Mock extends CompiledAction {
  kind: 'mock';
  latency: Latency | undefined;
  webhooks: CompiledWebhook[] | undefined;
  /** Set when every call gets the same reply. */
  constant: Reply | undefined;
  render(scope: TemplateScope): Reply;
}

export const mock: Action<z.infer<typeof mockConfigSchema>, Mock> = {
  role: 'answer',
  compile(config, context) {
    const { site } = context;
    const { status = 200, statusText, delay, bodyBase64 } = config;
    const place = config.template === false ? undefined : callerFacing(context, ['request']);
    const headers = new HeadersTemplate(config.headers ?? {}, place, site.at('headers'));
    const text = new BodyTemplate(config.body === undefined ? '' : config.body, place, site.at('body'));
    const bytes = bodyBase64 === undefined ? undefined : decodeBase64(bodyBase64, site.at('bodyBase64'));
    const webhooks = compileWebhooks(config, context);

    const reply = (given: HeaderList, body: string): Reply => {
      const typed = headerValue(given, 'content-type') !== undefined;
      const label = typed ? undefined : bytes ? 'application/octet-stream' : text.label(body);
      return {
        status,
        statusText,
        headers: label ? [...given, 'Content-Type', label] : given,
        body: bytes ?? body,
      };
    };

    return {
      kind: 'mock',
      readsRequestBody: text.reads('request') || (webhooks ?? []).some((one) => one.readsRequestBody),
      webhooks,
      latency: delay ? { minMs: delay, maxMs: delay } : config.latency,
      constant:
        headers.constant && text.constant !== undefined ? reply(headers.constant, text.constant) : undefined,
      render(scope) {
        const given = headers.render(scope);
        return reply(given, text.render(scope, headerValue(given, 'content-type')));
      },
    };
  },
};

function decodeBase64(encoded: string, site: Site): Uint8Array {
  let binary = '';
  try {
    binary = atob(encoded);
  } catch {
    site.refuse('Not valid base64');
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  site.checkBodySize(bytes);
  return bytes;
}
