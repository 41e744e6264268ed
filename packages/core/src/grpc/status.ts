// How a call ends, in each protocol.
import type { ErrorCode } from '../errors';
import { decodeBase64, encodeBase64 } from '../http/base64';
import { type HeaderList, headerValue } from '../http/headers';
import { percentEncode } from '../http/percent-encoding';
import type { Reply } from '../http/reply';
import { FRAME_FLAGS, type Rpc, onTheWire } from './protocols';

/** By number. */
export const STATUS_NAMES = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
] as const;
type StatusName = (typeof STATUS_NAMES)[number];

/** By the same numbers, for a unary call over Connect. */
const HTTP_STATUSES = [200, 499, 500, 400, 504, 404, 409, 403, 429, 400, 409, 400, 501, 500, 503, 500, 401];

/** Never NOT_FOUND, which the caller would take for the service's own word about a resource. */
const STATUS_OF_ERROR: Partial<Record<ErrorCode, StatusName>> = {
  BAD_REQUEST: 'INVALID_ARGUMENT',
  KEY_REQUIRED: 'UNAUTHENTICATED',
  PROXY_AUTH_REQUIRED: 'UNAUTHENTICATED',
  BLOCKED: 'PERMISSION_DENIED',
  COLLECTION_NOT_FOUND: 'UNIMPLEMENTED',
  NO_MATCHING_ROUTE: 'UNIMPLEMENTED',
  BODY_TOO_LARGE: 'RESOURCE_EXHAUSTED',
  RATE_LIMITED: 'RESOURCE_EXHAUSTED',
  PROXY_ERROR: 'UNAVAILABLE',
  COLLECTION_PAUSED: 'UNAVAILABLE',
  OVERLOADED: 'UNAVAILABLE',
  BREAKPOINT_ABORTED: 'ABORTED',
  DEADLINE_EXCEEDED: 'DEADLINE_EXCEEDED',
};

export interface RpcStatus {
  code: number;
  message: string;
  /** A `google.rpc.Status` that repeats both, and has the details. */
  encoded?: Uint8Array | undefined;
}

export function statusOfError(code: ErrorCode, message: string): RpcStatus {
  return { code: STATUS_NAMES.indexOf(STATUS_OF_ERROR[code] ?? 'INTERNAL'), message: `${code}: ${message}` };
}

export function connectName(code: number): string {
  return code === 1 ? 'canceled' : (STATUS_NAMES[code] ?? 'UNKNOWN').toLowerCase();
}

/** What follows the last message: real trailers for gRPC, and a frame of the body for the others. */
export function endOfCall(
  rpc: Rpc,
  status: RpcStatus,
  trailers: HeaderList,
): { frame?: Uint8Array; trailers: HeaderList } {
  if (rpc.protocol === 'grpc') return { trailers: [...fieldsOf(status), ...trailers] };
  if (rpc.protocol === 'connect-stream') {
    const metadata = new Map<string, string[]>();
    for (let at = 0; at < trailers.length; at += 2) {
      const name = trailers[at]?.toLowerCase() ?? '';
      metadata.set(name, [...(metadata.get(name) ?? []), trailers[at + 1] ?? '']);
    }
    const end = {
      error: connectError(status),
      metadata: metadata.size > 0 ? Object.fromEntries(metadata) : undefined,
    };
    return {
      frame: onTheWire(rpc, new TextEncoder().encode(JSON.stringify(end)), FRAME_FLAGS.connectEnd),
      trailers: [],
    };
  }
  const lines = [...fieldsOf(status), ...trailers].map((text, at) =>
    at % 2 === 0 ? `${text.toLowerCase()}: ` : `${text}\r\n`,
  );
  const block = Uint8Array.from(lines.join(''), (char) => char.charCodeAt(0));
  return { frame: onTheWire(rpc, block, FRAME_FLAGS.webTrailers), trailers: [] };
}

/** A response with no message, or over Connect with the one of a unary call. gRPC calls the first "trailers only". */
export function wholeRpcReply(
  rpc: Rpc,
  status: RpcStatus,
  metadata: HeaderList,
  trailers: HeaderList,
  message: Uint8Array = new Uint8Array(),
): Reply {
  const reply = {
    status: 200,
    statusText: undefined,
    headers: ['Content-Type', rpc.contentType, ...metadata],
    body: message,
  };
  if (rpc.protocol === 'connect-stream')
    return { ...reply, body: endOfCall(rpc, status, trailers).frame ?? message };
  if (rpc.protocol !== 'connect')
    return { ...reply, headers: [...reply.headers, ...fieldsOf(status), ...trailers] };
  const prefixed = trailers.map((text, at) => (at % 2 === 0 ? `Trailer-${text}` : text));
  if (status.code === 0) return { ...reply, headers: [...reply.headers, ...prefixed] };
  return {
    status: HTTP_STATUSES[status.code] ?? 500,
    statusText: undefined,
    headers: ['Content-Type', 'application/json', ...metadata, ...prefixed],
    body: new TextEncoder().encode(JSON.stringify(connectError(status))),
  };
}

/** From headers or trailers. Undefined if they have none. */
export function statusIn(fields: HeaderList): RpcStatus | undefined {
  const code = headerValue(fields, 'grpc-status');
  if (code === undefined || !/^\d{1,3}$/.test(code)) return undefined;
  const status: RpcStatus = { code: Number(code), message: headerValue(fields, 'grpc-message') ?? '' };
  try {
    status.message = decodeURIComponent(status.message);
    const details = headerValue(fields, 'grpc-status-details-bin');
    if (details !== undefined) status.encoded = decodeBase64(details);
  } catch {
    // What is badly encoded is shown as it came.
  }
  return status;
}

function fieldsOf({ code, message, encoded }: RpcStatus): HeaderList {
  const fields = ['grpc-status', String(code)];
  if (message !== '') fields.push('grpc-message', message.replace(/[^ -$&-~]+|^ | $/g, percentEncode));
  if (encoded) fields.push('grpc-status-details-bin', unpadded(encoded));
  return fields;
}

function unpadded(bytes: Uint8Array): string {
  return encodeBase64(bytes).replace(/==?$/, '');
}

function connectError({ code, message, encoded }: RpcStatus): object | undefined {
  if (code === 0) return undefined;
  const details =
    encoded &&
    bytesFields(encoded, 3).map((any) => ({
      type: new TextDecoder().decode(bytesFields(any, 1)[0]).replace(/^.*\//, ''),
      value: unpadded(bytesFields(any, 2)[0] ?? new Uint8Array()),
    }));
  return { code: connectName(code), message, details };
}

/** The values of one field, in a message that we encoded and that has only varints and bytes. */
function bytesFields(message: Uint8Array, number: number): Uint8Array[] {
  const values: Uint8Array[] = [];
  let at = 0;
  const varint = (): number => {
    const byte = message[at++] ?? 0;
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * varint();
  };
  while (at < message.length) {
    const [tag, length] = [varint(), varint()];
    if ((tag & 7) === 0) continue;
    if (tag >> 3 === number) values.push(message.subarray(at, at + length));
    at += length;
  }
  return values;
}
