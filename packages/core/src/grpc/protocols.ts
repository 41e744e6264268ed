// The three protocols in which a gRPC method is called, and how each of them frames messages.
import { decodeBase64, encodeBase64 } from '../http/base64';
import { essenceOf } from '../http/media-type';
import type { Method, Services } from './services';

export const RPC_PROTOCOLS = ['grpc', 'grpc-web', 'grpc-web-text', 'connect', 'connect-stream'] as const;

export interface Rpc {
  /** `connect` is its unary form, where the body is the one message. */
  protocol: (typeof RPC_PROTOCOLS)[number];
  /** The messages are JSON, and not protobuf. */
  isJson: boolean;
  /** That of the request, which the response repeats. */
  contentType: string;
  /** Undefined for one that the collection's files do not define. */
  method: Method | undefined;
}

const FRAMED = /^application\/(?:(grpc(?:-web(?:-text)?)?)(?:\+(\w+))?|connect\+(\w+))$/;

/** Undefined for a POST that is no such call. */
export function rpcOf(
  message: { header(name: string): string | undefined },
  path: string,
  services: Services | undefined,
): Rpc | undefined {
  const written = message.header('content-type') ?? '';
  const saysConnect = message.header('connect-protocol-version') !== undefined;
  if (!services && !saysConnect && !/^application\/(grpc|connect)/i.test(written)) return undefined;
  const contentType = essenceOf(written);
  const [isFramed, family, format = 'proto', connectFormat] = FRAMED.exec(contentType) ?? [];
  if (isFramed) {
    const protocol = RPC_PROTOCOLS.find((name) => name === family) ?? 'connect-stream';
    const isJson = (connectFormat ?? format) === 'json';
    return { protocol, isJson, contentType, method: methodAt(services, path) };
  }
  if (contentType !== 'application/json' && contentType !== 'application/proto') return undefined;
  // Connect's header is optional. Without it, only the very path of a method tells such a call from any other.
  const method = saysConnect ? methodAt(services, path) : services?.methods.get(path);
  if (!saysConnect && method?.kind !== 'unary') return undefined;
  return { protocol: 'connect', isJson: contentType === 'application/json', contentType, method };
}

/** It spares the API a look at the collection's files for most other paths. A service has a package, or a capital. */
export function looksLikeMethod(path: string): boolean {
  return /\/(\w+\.[\w.]+|[A-Z]\w*)\/\w+$/.test(path);
}

/** gRPC-Web and Connect may be served below a base path. */
export function methodAt(services: Services | undefined, path: string): Method | undefined {
  const own = path.slice(Math.max(0, path.lastIndexOf('/', path.lastIndexOf('/') - 1)));
  return services?.methods.get(own) ?? services?.reflectionMethods.get(own);
}

/** The header that names how the messages in frames are compressed. */
export function compressionHeaderOf(contentType: string): string | undefined {
  if (/^application\/grpc(?!-web-text)/i.test(contentType)) return 'grpc-encoding';
  return /^application\/connect\+/i.test(contentType) ? 'connect-content-encoding' : undefined;
}

export const FRAME_HEAD_BYTES = 5;
export const FRAME_FLAGS = { compressed: 1, connectEnd: 2, webTrailers: 0x80 };

export interface MessageFrame {
  flags: number;
  payload: Uint8Array;
}

export function holdsMessage({ flags }: MessageFrame): boolean {
  return flags <= FRAME_FLAGS.compressed;
}

export function framed(payload: Uint8Array, flags = 0): Uint8Array {
  const bytes = new Uint8Array(FRAME_HEAD_BYTES + payload.length);
  bytes[0] = flags;
  new DataView(bytes.buffer).setUint32(1, payload.length);
  bytes.set(payload, FRAME_HEAD_BYTES);
  return bytes;
}

/** One message, or with `flags` the frame that ends a response, as it goes on the wire. */
export function onTheWire({ protocol }: Rpc, payload: Uint8Array, flags = 0): Uint8Array {
  if (protocol === 'connect') return payload;
  const frame = framed(payload, flags);
  return protocol === 'grpc-web-text' ? new TextEncoder().encode(encodeBase64(frame)) : frame;
}

/** Of the frame at `at` with its head. Undefined if even the head is not all there. */
export function frameLength(bytes: Uint8Array, at = 0): number | undefined {
  if (bytes.length < at + FRAME_HEAD_BYTES) return undefined;
  return FRAME_HEAD_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(at + 1);
}

/** A body that is read whole is taken apart only so far. */
export const MAX_FRAMES = 100_000;

/** The whole frames at the start of these bytes, and what is left after them. */
export function splitFrames(bytes: Uint8Array): { frames: MessageFrame[]; rest: Uint8Array } {
  const frames: MessageFrame[] = [];
  let at = 0;
  while (frames.length < MAX_FRAMES) {
    const end = at + (frameLength(bytes, at) ?? Infinity);
    if (end > bytes.length) break;
    frames.push({ flags: bytes[at] ?? 0, payload: bytes.subarray(at + FRAME_HEAD_BYTES, end) });
    at = end;
  }
  return { frames, rest: bytes.subarray(at) };
}

/** As `splitFrames`, for a body of any of the protocols. */
export function framesOf({ protocol }: Rpc, body: Uint8Array): { frames: MessageFrame[]; rest: Uint8Array } {
  if (protocol === 'connect') return { frames: [{ flags: 0, payload: body }], rest: new Uint8Array() };
  if (protocol !== 'grpc-web-text') return splitFrames(body);
  try {
    // Each piece of a stream is encoded, and padded, by itself.
    const pieces = new TextDecoder().decode(body).split(/(?<==)(?!=)/);
    return splitFrames(joined(pieces.map(decodeBase64)));
  } catch {
    return { frames: [], rest: body };
  }
}

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

const UNIT_MS: Record<string, number> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 };

/** How long the caller will wait. Infinity if it does not say. */
export function timeoutMsOf(message: { header(name: string): string | undefined }): number {
  const inConnect = message.header('connect-timeout-ms');
  const written = inConnect === undefined ? message.header('grpc-timeout') : `${inConnect}m`;
  const [, amount, unit = ''] = /^(\d{1,10})([HMSmun])$/.exec(written ?? '') ?? [];
  return amount === undefined ? Infinity : Number(amount) * (UNIT_MS[unit] ?? 1);
}
