import { z } from 'zod';
import { decodeBase64 } from '../http/base64';
import { type HeaderList, headerValue } from '../http/headers';
import type { Reply } from '../http/reply';
import { headersSchema, statusSchema, statusTextSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import type { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import type { TemplateScope } from '../templates/placeholders';
import { type Latency, delayMsSchema, fixedLatency, latencySchema } from '../timing/latency';
import { type CompiledWebhook, compileWebhooks, webhooksSchema } from '../webhooks';
import { type Action, type CompiledAction, callerFacing } from './action';
import { type LocalPath, compileLocalPath, localPathSchema } from './local-path';

const BODY_FIELDS = ['body', 'bodyBase64', 'bodyFile'] as const;

export const mockConfigSchema = z
  .strictObject({
    status: statusSchema.optional().describe('200 if omitted'),
    statusText: statusTextSchema.optional(),
    headers: headersSchema.optional().describe('A list repeats the header'),
    body: jsonValueSchema.optional().describe('Text or a JSON value; empty if omitted'),
    bodyBase64: z.string().optional(),
    bodyFile: localPathSchema.optional().describe("One of the collection's files, sent as it is"),
    latency: latencySchema.optional(),
    delay: delayMsSchema.optional().describe('A fixed latency, in milliseconds'),
    webhooks: webhooksSchema.optional(),
    template: z.boolean().optional().describe('False sends placeholders as they are written'),
  })
  .superRefine((config, context) => {
    const [, second] = BODY_FIELDS.filter((field) => config[field] !== undefined);
    if (second)
      context.addIssue({
        code: 'custom',
        path: [second],
        message: `Give only one of ${BODY_FIELDS.join(', ')}`,
      });
  })
  .refine(({ latency, delay }) => latency === undefined || delay === undefined, {
    path: ['delay'],
    error: 'Give either latency or delay',
  });

export interface Mock extends CompiledAction {
  kind: 'mock';
  latency: Latency | undefined;
  webhooks: CompiledWebhook[] | undefined;
  /** Sent in place of the reply's body. */
  file: LocalPath | undefined;
  /** Set when every call gets the same reply. */
  constant: Reply | undefined;
  render(scope: TemplateScope): Reply;
}

export const mock: Action<z.infer<typeof mockConfigSchema>, Mock> = {
  role: 'answer',
  compile(config, context) {
    const { site } = context;
    const { status = 200, statusText, delay, bodyBase64, bodyFile } = config;
    const place = config.template === false ? undefined : callerFacing(context, ['request']);
    const headers = new HeadersTemplate(config.headers ?? {}, place, site.at('headers'));
    const text = new BodyTemplate(config.body === undefined ? '' : config.body, place, site.at('body'));
    const bytes = bodyBase64 === undefined ? undefined : bytesOf(bodyBase64, site.at('bodyBase64'));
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
      file: bodyFile === undefined ? undefined : compileLocalPath(bodyFile, site.at('bodyFile')),
      latency: delay ? fixedLatency(delay) : config.latency,
      constant:
        headers.constant && text.constant !== undefined ? reply(headers.constant, text.constant) : undefined,
      render(scope) {
        const given = headers.render(scope);
        return reply(given, text.render(scope, headerValue(given, 'content-type')));
      },
    };
  },
};

function bytesOf(base64: string, site: Site): Uint8Array {
  let bytes: Uint8Array = new Uint8Array();
  try {
    bytes = decodeBase64(base64);
  } catch {
    site.refuse('Not valid base64');
  }
  site.checkBodySize(bytes);
  return bytes;
}
