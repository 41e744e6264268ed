import { type HeaderList, headerTokens, headerValue, mapHeaders, withHeaders } from '../http/headers';
import { type Target, parseTarget, pathAt } from '../http/target';
import { tryUrl } from '../http/url';
import type { Captured } from '../recording';
import { REDACTED, SECRET_MASK } from '../traffic/stored';

/** A captured request, made fit to be sent to the real API. */
export interface Probe {
  target: Target;
  method: string;
  pathAndQuery: string;
  headers: HeaderList;
  /** Only their masks are stored, and the caller did not give them. */
  omittedHeaders: string[];
}

export interface ProbeOptions {
  targetUrl: string | null;
  headers: HeaderList;
  /** Besides the target's, in lower case. */
  hosts: string[];
}

/** These belong to one connection or one body's framing, which the sender sees to. */
export const OF_THE_SENDER =
  /^(host|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect|content-length|(content|accept)-encoding)$/i;

/** With these the answer could be a part of the body, or none. */
const CONDITIONAL = /^(if-.*|range)$/;

/** Gives the reason, as text, for a request that cannot be sent. No mask ever goes out. */
export function probeOf(entry: Captured, options: ProbeOptions): Probe | string {
  const { method, path, detail } = entry;
  const target = targetOf(entry, options);
  if (typeof target === 'string') return target;
  if (detail.urlMasked) return "A secret variable was masked in its request's URL.";
  if (detail.requestMasked) return "A secret variable was masked in its request's body.";
  if (detail.requestTruncated ?? detail.requestUnfinished)
    return "Only the start of its request's body was stored.";

  const hopByHop = headerTokens(headerValue(detail.requestHeaders, 'connection'));
  const omitted = new Set<string>();
  const captured = mapHeaders(detail.requestHeaders, (name, value) => {
    if (OF_THE_SENDER.test(name) || CONDITIONAL.test(name) || hopByHop.includes(name)) return undefined;
    if (value !== REDACTED && !detail.headersMasked?.includes(name)) return value;
    if (headerValue(options.headers, name) === undefined) omitted.add(name);
    return undefined;
  });
  return {
    target,
    method,
    pathAndQuery: pathAt(target, path) + detail.search,
    headers: withHeaders(captured, options.headers),
    omittedHeaders: [...omitted],
  };
}

function targetOf({ direction, detail }: Captured, { targetUrl, hosts }: ProbeOptions): Target | string {
  const own = targetUrl === null ? undefined : parseTarget(targetUrl);
  if (direction === 'in') return own ?? 'The collection has no target. Set its `targetUrl`.';
  const { target = '' } = detail;
  if (target.includes(SECRET_MASK) || !tryUrl(target))
    return "A secret variable was masked in its request's host.";
  // The caller's headers are credentials for one API, and the forward proxy has seen requests to any.
  const asked = parseTarget(target);
  if (asked.origin === own?.origin || hosts.includes(asked.hostname)) return asked;
  return `Its request went to ${asked.hostname}, which is not the target. Name that in \`hosts\` to send it there.`;
}
