import { isUtf8 } from 'node:buffer';
import { type HeaderList, headerPairsOf, headerValue } from '@understudy/core';
import type { TrafficSummary } from '@understudy/core/api';
import { type Bodies, type StoredEntry, presentSummary } from '../present-entry';

const UNKNOWN = -1;

/** An entry in HAR 1.2, whose own fields may be joined by others that start with an underscore. */
export function harEntry(stored: StoredEntry, { request, response }: Bodies): object {
  const entry = presentSummary(stored);
  const { requestHeaders, responseHeaders = [], search, requestTruncated, responseTruncated } = stored.detail;
  const sent = textOf(request);
  const timings = timingsOf(entry);
  const { blocked, dns, connect, send, wait, receive } = timings;
  const common = { httpVersion: `HTTP/${entry.httpVersion}`, cookies: [], headersSize: UNKNOWN };
  return {
    startedDateTime: stored.timestamp.toISOString(),
    time: [blocked, dns, connect, send, wait, receive].reduce((sum, ms) => sum + Math.max(ms, 0), 0),
    request: {
      method: entry.method,
      url: entry.url.startsWith('/')
        ? `${entry.protocol}://${entry.host || 'localhost'}${entry.url}`
        : entry.url,
      ...common,
      headers: named(headerPairsOf(requestHeaders)),
      queryString: named([...new URLSearchParams(search)]),
      ...(entry.requestBodySize > 0 && {
        postData: {
          mimeType: headerValue(requestHeaders, 'content-type') ?? '',
          text: sent.text,
          _encoding: sent.encoding,
          _truncated: requestTruncated,
        },
      }),
      bodySize: sizeOnWire(requestHeaders, entry.requestBodySize),
    },
    response: {
      status: entry.status ?? 0,
      statusText: entry.statusText ?? '',
      ...common,
      headers: named(headerPairsOf(responseHeaders)),
      content: {
        size: entry.responseBodySize,
        mimeType: headerValue(responseHeaders, 'content-type') ?? '',
        ...textOf(response),
        _truncated: responseTruncated,
      },
      redirectURL: headerValue(responseHeaders, 'location') ?? '',
      bodySize: sizeOnWire(responseHeaders, entry.responseBodySize),
      _error: entry.error ?? undefined,
    },
    cache: {},
    timings,
    _id: entry.id,
    _session: entry.sessionName,
    _ruleId: entry.ruleId,
    _isMocked: entry.isMocked,
  };
}

function named(pairs: [string, string][]): { name: string; value: string }[] {
  return pairs.map(([name, value]) => ({ name, value }));
}

function textOf(bytes: Buffer): { text: string; encoding?: 'base64' } {
  return isUtf8(bytes) && !bytes.includes(0)
    ? { text: bytes.toString() }
    : { text: bytes.toString('base64'), encoding: 'base64' };
}

function sizeOnWire(headers: HeaderList, size: number): number {
  if (size === 0 || headerValue(headers, 'content-encoding') === undefined) return size;
  return Number(headerValue(headers, 'content-length')) || UNKNOWN;
}

type Phase = 'blocked' | 'dns' | 'connect' | 'ssl' | 'send' | 'wait' | 'receive';

/** In HAR, `connect` includes `ssl`, and the phases add up to the whole; so all that is left counts as waiting. */
function timingsOf({ timings, duration }: TrafficSummary): Record<Phase, number> {
  const { dns, tls, paused } = timings;
  const connect = timings.connect === null ? null : timings.connect + (tls ?? 0);
  const [send, receive] = [timings.send ?? 0, timings.receive ?? 0];
  const accounted = (paused ?? 0) + (dns ?? 0) + (connect ?? 0) + send + receive;
  return {
    blocked: paused ?? UNKNOWN,
    dns: dns ?? UNKNOWN,
    connect: connect ?? UNKNOWN,
    ssl: tls ?? UNKNOWN,
    send,
    wait: Math.max(0, (duration ?? 0) - accounted),
    receive,
  };
}
