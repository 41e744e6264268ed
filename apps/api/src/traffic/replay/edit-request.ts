import {
  type CallHead,
  REDACTED,
  Refusal,
  SECRET_MASK,
  changeRequest,
  headerValues,
  mapHeaders,
  parseTarget,
} from '@understudy/core';
import type { ReplayRequest } from '@understudy/core/api';
import { conflict, invalid } from '../../http/refusals';
import type { StoredEntry } from '../present-entry';

export interface EditedRequest extends Pick<CallHead, 'method' | 'pathAndQuery' | 'headers'> {
  body: Buffer;
  omittedHeaders: string[];
}

/** The request to send again. No mask goes out: a header with one is left out, and anything else is refused. */
export function editRequest(
  { method, path, detail }: StoredEntry,
  storedBody: Buffer,
  edits: ReplayRequest,
  { targetUrl, maxBodyBytes }: { targetUrl: string | null; maxBodyBytes: number },
): EditedRequest {
  const target = targetUrl === null ? undefined : parseTarget(targetUrl);
  const { head, body: newBody } = changeRequest(
    { method, pathAndQuery: path + detail.search, headers: detail.requestHeaders, direction: 'in', target },
    { ...edits, url: edits.url ?? edits.path },
  );
  if (head.target !== target) {
    const message = `A replay goes through this collection, so give a path${targetUrl ? `, or a URL below ${targetUrl}` : ''}.`;
    throw invalid([{ path: 'url', message }]);
  }
  if (head.method === 'CONNECT') throw invalid([{ path: 'method', message: 'A tunnel cannot be replayed.' }]);

  const body = newBody === undefined ? storedBody : Buffer.from(newBody);
  if (body.length > maxBodyBytes) {
    throw new Refusal(
      'BODY_TOO_LARGE',
      `A replay's body has at most ${maxBodyBytes} bytes (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`,
    );
  }
  if (newBody === undefined && (detail.requestTruncated ?? detail.requestUnfinished)) {
    throw conflict([
      { path: 'body', message: 'Only the start of this body was stored. Give the whole as `body`.' },
    ]);
  }
  if (detail.requestMasked && body.includes(SECRET_MASK)) throw holdsMask('body');
  if (detail.urlMasked && head.pathAndQuery.includes(SECRET_MASK)) throw holdsMask('path');

  const omitted = new Set<string>();
  const headers = mapHeaders(head.headers, (name, value) => {
    const isStored = headerValues(detail.requestHeaders, name).includes(value);
    if (value !== REDACTED && !(isStored && detail.headersMasked?.includes(name))) return value;
    omitted.add(name);
    return undefined;
  });
  return {
    method: head.method,
    pathAndQuery: head.pathAndQuery,
    headers,
    body,
    omittedHeaders: [...omitted],
  };
}

function holdsMask(path: 'body' | 'path'): Refusal {
  return conflict([
    { path, message: `A secret was masked in this request. Give \`${path}\` with its real value.` },
  ]);
}
