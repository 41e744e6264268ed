import { recordedRpc } from '../grpc/recorded-call';
import type { Services } from '../grpc/services';
import { headerTokens, headerValue } from '../http/headers';
import { SECRET_MASK } from '../traffic/stored';
import type { Captured } from './captured';
import { essenceOf } from '../http/media-type';

const READABLE_CODING = /^((x-)?gzip|deflate|br|zstd|identity)$/;
const OVER_LIMIT = 'it was over UNDERSTUDY_MAX_MOCK_BODY_BYTES, or the capture buffer was full';

/** Why a mock made from this entry would not send what the caller got. Undefined if it would. */
export function whyUnusable(entry: Captured, isExact: boolean, services?: Services): string | undefined {
  const { method, path, protocol, status, duration, detail } = entry;
  if (method === 'CONNECT' || protocol.startsWith('ws'))
    return 'A tunnel or a WebSocket cannot become a mock.';
  // Rules see such a call's messages as JSON, so a mock of its bytes would never match.
  const rpc = recordedRpc(entry, services);
  if (rpc?.method ?? rpc?.protocol === 'grpc')
    return 'It is a gRPC call, which takes a grpc rule. Import its .proto file, or mock this one response in the dashboard.';
  if (duration === null || detail.requestUnfinished)
    return 'The exchange is unfinished. Wait for it to end, or close its client.';
  if (detail.error && !isStreamThatWasLeft(entry))
    return `The exchange ended with ${detail.error.code}, and has no whole response.`;
  if (status === null || status < 200 || status > 599) return 'It has no response that a mock could send.';
  if (!isExact && (status === 206 || status === 304)) {
    return `A ${status} answers only a caller that holds part or all of the body. Match exactly, or record the request with no Range or If-… header.`;
  }
  if (detail.responseTruncated) return `The response's body is truncated: ${OVER_LIMIT}.`;
  if (detail.requestTruncated)
    return `The request's body is truncated, so no rule can be sure to match it: ${OVER_LIMIT}.`;
  if (detail.requestUndecoded) return "The request's body cannot be decompressed, so no rule can match it.";
  if (detail.responseMasked)
    return "A secret variable was masked in the response's body, so a mock would send asterisks.";
  if (detail.urlMasked && path.includes(SECRET_MASK)) {
    return 'A secret variable was masked in the path. Write this rule by hand, with a parameter in its place.';
  }
  const coding = headerTokens(headerValue(detail.responseHeaders ?? [], 'content-encoding')).find(
    (name) => !READABLE_CODING.test(name),
  );
  if (!coding && detail.responseUndecoded) return "The response's compression is damaged.";
  return (
    coding &&
    `The response is compressed with ${coding}, which Understudy cannot read. Record it with "Accept-Encoding: gzip".`
  );
}

/** Leaving is how many a reader ends an event stream, as MCP's clients do with the one that they keep open. */
function isStreamThatWasLeft({ detail }: Captured): boolean {
  const type = headerValue(detail.responseHeaders ?? [], 'content-type') ?? '';
  return detail.error?.code === 'CALLER_LEFT' && essenceOf(type) === 'text/event-stream';
}

/** Its caller left before there was any answer. */
export function wasAbandoned({ status, detail }: Captured): boolean {
  return status === null && detail.error?.code === 'CALLER_LEFT' && !detail.requestUnfinished;
}

/** A copy of such an answer would hide the rule that made it, with its templates, state and webhooks. */
export function wasAnsweredByRule({ action, detail }: Captured): boolean {
  return detail.mockedAtBreakpoint ?? (action !== null && action !== 'proxy' && action !== 'map-remote');
}
