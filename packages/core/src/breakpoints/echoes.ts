import { type HeaderList, headerValue } from '../http/headers';
import type { HitDetail } from '../traffic/stored';
import { bodyOf } from './changes';
import type { Resolution, ResponseChanges } from './schema';

interface Shown {
  detail: HitDetail;
  requestBody: Uint8Array | undefined;
  responseBody?: Uint8Array;
}

type Content = Pick<ResponseChanges, 'headers' | 'body' | 'bodyBase64'>;

/** An editor sends back all that it was shown. What it left alone is no edit, and may hold masks for secrets. */
export function withoutEchoes(resolution: Resolution, shown: Shown): Resolution {
  const { request, response } = resolution.modifications ?? {};
  const { url, requestHeaders, responseHeaders = [] } = shown.detail;
  if (request) {
    const content = changedContent(request, requestHeaders, shown.requestBody);
    const changes = { ...request, ...content, url: request.url === url ? undefined : request.url };
    return { ...resolution, modifications: { request: changes } };
  }
  if (!response) return resolution;
  const content = changedContent(response, responseHeaders, shown.responseBody);
  return { ...resolution, modifications: { response: { ...response, ...content } } };
}

function changedContent(given: Content, headers: HeaderList, body: Uint8Array = new Uint8Array()): Content {
  const changed = Object.entries(given.headers ?? {}).filter(
    ([name, value]) =>
      [value].flat().join(', ') !== headerValue(headers, name.toLowerCase()) || isRemoval(value),
  );
  // An empty body is shown as null.
  const bytes = given.body === null && body.length === 0 ? body : bytesOf(given);
  const isEcho = bytes?.length === body.length && bytes.every((byte, at) => byte === body[at]);
  return { headers: Object.fromEntries(changed), ...(isEcho && { body: undefined, bodyBase64: undefined }) };
}

function isRemoval(value: string | string[]): boolean {
  return Array.isArray(value) && value.length === 0;
}

export function bytesOf(content: Content): Uint8Array | undefined {
  const body = bodyOf(content);
  return typeof body === 'string' ? new TextEncoder().encode(body) : body;
}
