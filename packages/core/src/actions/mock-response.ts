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
import { type CompileContext, templatePlace } from './action';
import { compileBytes } from './bytes';
import { chunksSchema, compileChunks } from './chunks';
import { type BodyFile, compileBodyFile } from './body-file';
import { localPathSchema } from './local-path';
import { Body } from '../http/body';
import { DEFAULT_LIMITS } from '../limits';
import { templateSchema } from '../templates/schema';
import { warnOfBody } from '../warnings/body';

export const mockResponseSchema = z.strictObject({
  status: statusSchema.optional().describe('200 if omitted'),
  statusText: statusTextSchema.optional(),
  headers: headersSchema
    .optional()
    .describe('A list repeats the header, and an empty one keeps it from being added'),
  body: jsonValueSchema.optional().describe('Text or a JSON value; empty if omitted'),
  bodyBase64: z.string().optional(),
  bodyFile: localPathSchema.optional().describe("One of the collection's files. The name is a template."),
  chunks: chunksSchema.optional().describe('A body that is streamed'),
  latency: latencySchema.optional(),
  delay: delayMsSchema.optional().describe('A fixed latency, in milliseconds'),
  webhooks: webhooksSchema.optional(),
  template: templateSchema.optional(),
  parameters: jsonValueSchema.optional().describe('What a Handlebars template has as `parameters`'),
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
  file: BodyFile | undefined;
  /** Set when every call gets the same reply. */
  constant: Reply | undefined;
  /** `file` is what was found for `bodyFile`. */
  render(scope: TemplateScope, file?: { bytes: Uint8Array; contentType: string }): Reply | StreamedReply;
}

export function compileMockResponse(config: Config, context: CompileContext): MockResponse {
  const { site } = context;
  const { status = 200, statusText, bodyBase64, bodyFile, template, parameters } = config;
  const plain = templatePlace(context, template);
  const place = plain && { ...plain, parameters };
  const headers = new HeadersTemplate(
    config.headers ?? {},
    place && { ...place, bodies: ['request', 'response'] },
    site.at('headers'),
  );
  const text = new BodyTemplate(config.body === undefined ? '' : config.body, place, site.at('body'));
  const bytes = bodyBase64 === undefined ? undefined : compileBytes(bodyBase64, site.at('bodyBase64'));
  const chunks = config.chunks && compileChunks(config.chunks, place, site.at('chunks'));
  // A file was never a template in the first release, so it is one only where `template` says so.
  const file =
    bodyFile === undefined
      ? undefined
      : compileBodyFile(bodyFile, place, Boolean(template), site.at('bodyFile'));
  const webhooks = compileWebhooks(config, context);
  if (site.checks) warnOfBody(config, text, site.at('body'));

  const labelled = (given: HeaderList, label: () => string | undefined): HeaderList => {
    const isGiven =
      headers.withheld.includes('content-type') || headerValue(given, 'content-type') !== undefined;
    const type = isGiven ? undefined : label();
    return type ? [...given, 'Content-Type', type] : given;
  };
  const reply = (given: HeaderList, body: string): Reply => ({
    status,
    statusText,
    headers: labelled(given, () => (bytes ? 'application/octet-stream' : text.label(body))),
    body: bytes ?? body,
  });

  const withBody: (
    given: HeaderList,
    ...args: Parameters<MockResponse['render']>
  ) => Reply | StreamedReply = (given, scope, found) => {
    const type = headerValue(given, 'content-type');
    if (found) {
      const sentAs = type ?? found.contentType;
      const body = file?.templateIn(found.bytes, sentAs)?.render(scope, sentAs) ?? found.bytes;
      return { status, statusText, headers: labelled(given, () => found.contentType), body };
    }
    if (!chunks) return reply(given, text.render(scope, type));
    const pieces = chunks.render(scope, type ?? chunks.label);
    return { status, statusText, headers: labelled(given, () => chunks.label), pieces };
  };
  const quotesBody = headers.reads('response');

  return {
    readsRequestBody:
      text.reads('request') ||
      headers.reads('request') ||
      [chunks, file, ...(webhooks ?? [])].some((part) => part?.readsRequestBody),
    latency: compileLatency(config.latency ?? config.delay, site),
    webhooks,
    file,
    constant:
      headers.constant && text.constant !== undefined && !chunks && !file
        ? reply(headers.constant, text.constant)
        : undefined,
    render(scope, found) {
      if (!quotesBody) return withBody(headers.render(scope), scope, found);
      const made = withBody(headers.render(scope, { readingResponse: false }), scope, found);
      const content =
        'body' in made
          ? made.body
          : made.pieces.map(({ data }) => (typeof data === 'string' ? data : '')).join('');
      const responseBody = new Body(
        content,
        headerValue(made.headers, 'content-type') ?? '',
        DEFAULT_LIMITS.jsonDepth,
      );
      return {
        ...made,
        headers: [...made.headers, ...headers.render({ ...scope, responseBody }, { readingResponse: true })],
      };
    },
  };
}
