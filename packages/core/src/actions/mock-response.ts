import { z } from 'zod';
import { type HeaderList, headerValue } from '../http/headers';
import type { Reply, StreamedReply } from '../http/reply';
import { headersSchema, statusSchema, statusTextSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import type { TemplateScope } from '../templates/placeholders';
import { type Latency, compileLatency, delayMsSchema, latencySchema } from '../timing/latency';
import { type CompiledWebhook, compileWebhooks, webhooksSchema } from '../webhooks';
import { type CompileContext, callerFacing } from './action';
import { compileBytes } from './bytes';
import { chunksSchema, compileChunks } from './chunks';
import { type LocalPath, compileLocalPath, localPathSchema } from './local-path';

export const mockResponseSchema = z.strictObject({
  status: statusSchema.optional().describe('200 if omitted'),
  statusText: statusTextSchema.optional(),
  headers: headersSchema.optional().describe('A list repeats the header'),
  body: jsonValueSchema.optional().describe('Text or a JSON value; empty if omitted'),
  bodyBase64: z.string().optional(),
  bodyFile: localPathSchema.optional().describe("One of the collection's files, sent as it is"),
  chunks: chunksSchema.optional().describe('A body that is streamed'),
  latency: latencySchema.optional(),
  delay: delayMsSchema.optional().describe('A fixed latency, in milliseconds'),
  webhooks: webhooksSchema.optional(),
  template: z.boolean().optional().describe('False sends placeholders as they are written'),
});
type Config = z.infer<typeof mockResponseSchema>;

/** Of each group, a response has at most one. */
const ALTERNATIVES: (keyof Config)[][] = [
  ['body', 'bodyBase64', 'bodyFile', 'chunks'],
  ['latency', 'delay'],
];

export function checkMockResponse(config: Config, context: z.RefinementCtx): void {
  for (const fields of ALTERNATIVES) {
    const [, second] = fields.filter((field) => config[field] !== undefined);
    if (second)
      context.addIssue({ code: 'custom', path: [second], message: `Give only one of ${fields.join(', ')}` });
  }
}

/** A response of a sequence, with what it leaves out taken from the fields beside the list. Headers are merged. */
export function withDefaults(own: Config, defaults: Config): Config {
  if (own === defaults) return own;
  const merged = { ...defaults };
  for (const fields of [...ALTERNATIVES, ['status', 'statusText'] as const]) {
    if (fields.some((field) => own[field] !== undefined))
      for (const field of fields) merged[field] = undefined;
  }
  const ownNames = Object.keys(own.headers ?? {}).map((name) => name.toLowerCase());
  const inherited = Object.entries(defaults.headers ?? {}).filter(
    ([name]) => !ownNames.includes(name.toLowerCase()),
  );
  return { ...merged, ...own, headers: { ...Object.fromEntries(inherited), ...own.headers } };
}

export interface MockResponse {
  readsRequestBody: boolean;
  latency: Latency | undefined;
  webhooks: CompiledWebhook[] | undefined;
  /** Sent in place of the reply's body. */
  file: LocalPath | undefined;
  /** Set when every call gets the same reply. */
  constant: Reply | undefined;
  render(scope: TemplateScope): Reply | StreamedReply;
}

export function compileMockResponse(config: Config, context: CompileContext): MockResponse {
  const { site } = context;
  const { status = 200, statusText, bodyBase64, bodyFile } = config;
  const place = config.template === false ? undefined : callerFacing(context, ['request']);
  const headers = new HeadersTemplate(config.headers ?? {}, place, site.at('headers'));
  const text = new BodyTemplate(config.body === undefined ? '' : config.body, place, site.at('body'));
  const bytes = bodyBase64 === undefined ? undefined : compileBytes(bodyBase64, site.at('bodyBase64'));
  const chunks = config.chunks && compileChunks(config.chunks, place, site.at('chunks'));
  const webhooks = compileWebhooks(config, context);

  const labelled = (given: HeaderList, label: () => string | undefined): HeaderList => {
    const type = headerValue(given, 'content-type') === undefined ? label() : undefined;
    return type ? [...given, 'Content-Type', type] : given;
  };
  const reply = (given: HeaderList, body: string): Reply => ({
    status,
    statusText,
    headers: labelled(given, () => (bytes ? 'application/octet-stream' : text.label(body))),
    body: bytes ?? body,
  });

  return {
    readsRequestBody:
      text.reads('request') || [chunks, ...(webhooks ?? [])].some((part) => part?.readsRequestBody),
    latency: compileLatency(config.latency ?? config.delay, site),
    webhooks,
    file: bodyFile === undefined ? undefined : compileLocalPath(bodyFile, site.at('bodyFile')),
    constant:
      headers.constant && text.constant !== undefined && !chunks
        ? reply(headers.constant, text.constant)
        : undefined,
    render(scope) {
      const given = headers.render(scope);
      const type = headerValue(given, 'content-type');
      if (!chunks) return reply(given, text.render(scope, type));
      const pieces = chunks.render(scope, type ?? chunks.label);
      return { status, statusText, headers: labelled(given, () => chunks.label), pieces };
    },
  };
}
