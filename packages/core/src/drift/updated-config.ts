import { withDefaults } from '../actions/mock-response';
import type { ActionConfigs } from '../actions/registry';
import { literalBody } from '../importers/exchanges';
import { stringifyJson } from '../json/stringify';
import { jsonIn } from './compare-answers';

type Config = ActionConfigs['mock'];

export interface RealResponse {
  status: number;
  contentType: string | undefined;
  body: Uint8Array;
}

export interface Update {
  config: Config;
  /** The body that is replaced had placeholders. */
  losesPlaceholders: boolean;
}

/**
 * The mock with the real status, body and content type in one of its answers. Its latency, webhooks, other headers
 * and other answers stay. A body that was a JSON value stays one.
 */
export function updatedConfig(config: Config, step: number, real: RealResponse, maxDepth: number): Update {
  const own = config.responses?.[step] ?? config;
  const before = withDefaults(own, config);
  const { body, bodyBase64, bodyFile, chunks, statusText, headers = {}, ...kept } = own;
  const content = literalBody(real.body);
  const text = typeof content.body === 'string' ? content.body : undefined;
  const value = text !== undefined && typeof before.body === 'object' ? jsonIn(text, maxDepth) : undefined;
  const others = Object.entries(headers).filter(
    ([name]) => !/^content-(type|length|encoding)$|^etag$/i.test(name),
  );
  const typed =
    real.contentType === undefined ? others : [['Content-Type', real.contentType] as const, ...others];
  const after: Config = {
    ...kept,
    status: real.status,
    ...(real.status === (before.status ?? 200) && statusText !== undefined && { statusText }),
    ...(typed.length > 0 && { headers: Object.fromEntries(typed) }),
    // An empty body is spelled out, or the one beside a sequence would take its place.
    ...(real.body.length === 0 ? { body: '' } : content),
    ...(value !== undefined && { body: value }),
    // The real API's text must not be read as placeholders.
    ...(text !== undefined &&
      hasPlaceholder(value === undefined ? text : stringifyJson(value), before) && { template: false }),
  };
  return {
    config: config.responses ? { ...config, responses: config.responses.with(step, after) } : after,
    losesPlaceholders:
      before.template !== false && hasPlaceholder(stringifyJson([before.body, before.chunks]), before),
  };
}

function hasPlaceholder(text: string, { template }: Config): boolean {
  return template === 'handlebars' ? text.includes('{{') : /\{\{\s*\$/.test(text);
}
