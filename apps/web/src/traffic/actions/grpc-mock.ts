import {
  type ActionConfigs,
  type GrpcCall,
  type Match,
  REDACTED,
  STATUS_NAMES,
  childOf,
  headerMapOf,
} from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { hostnameOf, literalPath } from '../rules/matches';

const MAX_NAME_LENGTH = 200;
/** What the protocol, a server or the gateway adds, and what would be stale in a mock. */
const NOT_METADATA =
  /^((grpc|connect|content|accept|access-control|x-understudy)-.*|te|trailer|connection|keep-alive|transfer-encoding|date|server|vary|set-cookie)$/i;
/** A unary call over Connect has its trailers among its headers. */
const CONNECT_TRAILER = /^trailer-/i;

type Pairs = TrafficEntry['rawResponseHeaders'];

function metadataOf(pairs: Pairs): ActionConfigs['grpc']['metadata'] {
  const own = pairs.filter(([name, value]) => !NOT_METADATA.test(name) && value !== REDACTED);
  return own.length > 0 ? headerMapOf(own.flat()) : undefined;
}

function statusOf({
  code,
  message,
  details,
}: NonNullable<GrpcCall['status']>): ActionConfigs['grpc']['status'] {
  if (code === 0) return undefined;
  // Connect leaves its details encoded, and a rule cannot send those.
  const decoded = details.filter((detail) => childOf(detail, '@type') !== undefined);
  return {
    code: STATUS_NAMES[code] ?? 'UNKNOWN',
    message: message || undefined,
    details: decoded.length > 0 ? decoded : undefined,
  };
}

/** A rule that gives each call of the entry's method its decoded response. Throws if that is not all known. */
export function grpcMockOf(
  entry: TrafficEntry,
  { protocol, kind, status, notes, responseMessages }: GrpcCall,
): { name: string; match: Match; action: 'grpc'; config: ActionConfigs['grpc'] } {
  if (!entry.isComplete) throw new Error('The call is still open. Wait for it to end, or close its client.');
  if (notes.length > 0) throw new Error(notes.join(' '));
  if (!status) throw new Error('The call ended with no status, so it has no whole response.');
  const isTrailer = ([name]: Pairs[number]): boolean => protocol === 'connect' && CONNECT_TRAILER.test(name);
  const headers = entry.rawResponseHeaders.filter((pair) => !isTrailer(pair));
  const trailers: Pairs = entry.rawResponseHeaders
    .filter(isTrailer)
    .map(([name, value]) => [name.replace(CONNECT_TRAILER, ''), value]);
  // An error may come as one block of headers, which a client reads as the trailers.
  const isTrailersOnly = 'grpc-status' in entry.responseHeaders;
  const isStream = kind === 'server-stream' || kind === 'two-way';
  return {
    name: entry.path
      .replace(/^.*[./](?=[^/]*\/)/, '')
      .replace('/', '.')
      .slice(-MAX_NAME_LENGTH),
    match: {
      method: 'POST',
      path: literalPath(entry.path),
      ...(entry.direction === 'out' && { host: hostnameOf(entry.host) }),
    },
    action: 'grpc',
    config: {
      ...(isStream
        ? { messages: responseMessages.map((message) => ({ message })) }
        : { message: responseMessages[0] }),
      status: statusOf(status),
      metadata: isTrailersOnly ? undefined : metadataOf(headers),
      trailers: metadataOf(isTrailersOnly ? headers : [...trailers, ...entry.rawResponseTrailers]),
      // Braces in a recorded message are its text, and no placeholder.
      template: false,
    },
  };
}
