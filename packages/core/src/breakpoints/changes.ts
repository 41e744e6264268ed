import { decodeBase64 } from '../http/base64';
import type { CallHead } from '../http/call';
import { type HeaderList, headerListOf, headerValue, withoutHeaders } from '../http/headers';
import { withNewBody } from '../http/new-body';
import { percentEncode } from '../http/percent-encoding';
import type { Reply, ReplyHead } from '../http/reply';
import { parseTarget, pathAt } from '../http/target';
import { isJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { REDACTED } from '../traffic/stored';
import type { RequestChanges, ResponseChanges } from './schema';

export function bodyOf({ body, bodyBase64 }: ResponseChanges): string | Uint8Array | undefined {
  if (bodyBase64 !== undefined) return decodeBase64(bodyBase64);
  return body === undefined || typeof body === 'string' ? body : stringifyJson(body);
}

/** A client that sends back the headers it was shown must not overwrite a value with its mask. */
function merged(headers: HeaderList, changes: ResponseChanges['headers'] = {}): HeaderList {
  const real = Object.entries(changes).filter(([, value]) => ![value].flat().includes(REDACTED));
  const names = real.map(([name]) => name.toLowerCase());
  return [...withoutHeaders(headers, names), ...headerListOf(Object.fromEntries(real))];
}

export function changeRequest(
  head: CallHead,
  changes: RequestChanges,
): { head: CallHead; body: string | Uint8Array | undefined } {
  const { method = head.method, url } = changes;
  const headers = merged(head.headers, changes.headers);
  return {
    head: { ...head, method, headers, ...(url !== undefined && placeOf(url, head)) },
    body: bodyOf(changes),
  };
}

/** Within the collection's target, the path stays the one that rules and templates know. */
function placeOf(url: string, { target }: CallHead): Pick<CallHead, 'target' | 'pathAndQuery'> {
  const [, origin = '', written = ''] = /^(https?:\/\/[^/?#]*)?([^#]*)/i.exec(url) ?? [];
  const rest = written.replace(/[^\x21-\x7e]+/g, percentEncode);
  if (origin === '') return { target, pathAndQuery: rest };
  const elsewhere = parseTarget(origin);
  const base = target?.origin === elsewhere.origin ? pathAt(target, '/') : undefined;
  return base !== undefined && rest.startsWith(base)
    ? { target, pathAndQuery: rest.slice(base.length - 1) }
    : { target: elsewhere, pathAndQuery: rest };
}

export function changeResponse(head: ReplyHead, changes: ResponseChanges): ReplyHead | Reply {
  const { status = head.status } = changes;
  const statusText = changes.statusText ?? (status === head.status ? head.statusText : undefined);
  const changed = { status, statusText, headers: merged(head.headers, changes.headers) };
  const body = bodyOf(changes);
  return body === undefined ? changed : withNewBody(changed, body);
}

export function mockedReply(changes: ResponseChanges): Reply {
  const { status = 200, statusText } = changes;
  const [headers, body = ''] = [merged([], changes.headers), bodyOf(changes)];
  if (body.length === 0 || headerValue(headers, 'content-type') !== undefined) {
    return { status, statusText, headers, body };
  }
  const textType = (text: string): string =>
    isJson(text) ? 'application/json' : 'text/plain; charset=utf-8';
  const type = typeof body === 'string' ? textType(body) : 'application/octet-stream';
  return { status, statusText, headers: [...headers, 'Content-Type', type], body };
}
