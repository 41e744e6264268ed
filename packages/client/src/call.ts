import { parseJson, stringifyJson } from '@understudy/core';
import type { Route } from '@understudy/core/api';
import { ApiError, invalidInput, refusalIn, unexpectedReply } from './api-error';
import { jsonOf } from './json-body';
import type { Answer, CallOptions, ClientOptions, RawBody } from './types';

export interface LooseInput {
  query?: Record<string, unknown>;
  body?: unknown;
  [parameter: string]: unknown;
}

export function urlOf({ url = '' }: ClientOptions, { path }: Route, input: LooseInput): string {
  const filled = path.replace(/([:*])(\w+)/g, (_whole, kind: string, name: string) => {
    const given = input[name] ?? '';
    const value = typeof given === 'string' ? given : stringifyJson(given);
    return (kind === '*' ? value.split('/') : [value]).map((part) => segment(name, part)).join('/');
  });
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(input.query ?? {})) {
    for (const each of [value].flat().filter((one) => one !== undefined && one !== null)) {
      query.append(name, typeof each === 'string' ? each : stringifyJson(each));
    }
  }
  return url.replace(/\/+$/, '') + filled + (query.size > 0 ? `?${query.toString()}` : '');
}

/** `fetch` resolves dots however they are encoded, and the call would reach another route. */
function segment(name: string, text: string): string {
  if (!/^\.{0,2}$/.test(text)) return encodeURIComponent(text);
  throw invalidInput(name, 'Must not be empty, "." or "..".');
}

export async function call(
  client: ClientOptions,
  route: Route,
  input: LooseInput,
  { signal }: CallOptions,
): Promise<unknown> {
  const url = urlOf(client, route, input);
  const unreachable = (cause: unknown): never => {
    signal?.throwIfAborted();
    const where = client.url === undefined ? '' : ` at ${client.url}`;
    throw new ApiError('UNREACHABLE', `Understudy cannot be reached${where}. Is it running?`, 0, [], {
      cause,
    });
  };
  if (/[^ -~]/.test(client.token?.trim() ?? '')) {
    throw invalidInput('token', 'It has a character that no token has. Copy it again.');
  }
  const body = bodyOf(route, input.body);
  const { method } = route;
  const headers = {
    ...(body !== undefined && !route.rawBody && { 'content-type': 'application/json' }),
    ...(client.token !== undefined && { authorization: `Bearer ${client.token.trim()}` }),
    ...client.headers,
  };
  if (client.transport && !signal && route.produces === undefined && typeof body !== 'object')
    return replyIn(await client.transport(url, { method, headers, body }).catch(unreachable));
  const response = await fetch(url, { method, headers, body, signal }).catch(unreachable);
  if (response.ok && route.produces !== undefined) return response;
  return replyIn({
    url: response.url,
    status: response.status,
    text: await response.text().catch(unreachable),
  });
}

function replyIn(answer: Answer): unknown {
  if (answer.status >= 300) throw refusalIn(answer);
  if (answer.status === 204) return undefined;
  try {
    return parseJson(answer.text);
  } catch {
    throw unexpectedReply(answer);
  }
}

function bodyOf({ rawBody }: Route, body: unknown): RawBody | undefined {
  if (body === undefined) return undefined;
  return rawBody && isRaw(body) ? body : stringifyJson(jsonOf(body));
}

function isRaw(body: unknown): body is RawBody {
  return (
    typeof body === 'string' ||
    body instanceof Blob ||
    body instanceof ArrayBuffer ||
    ArrayBuffer.isView(body)
  );
}
