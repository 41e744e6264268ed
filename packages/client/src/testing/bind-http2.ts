// HTTP/2 on a bound port. Only header blocks are rewritten, and every other frame passes as it is. So flow control,
// resets and the ends of streams stay between the caller and the gateway, where Node's `http2` would blur them.
import type { Socket } from 'node:net';
import { Transform, type TransformCallback } from 'node:stream';
import { type Field, HpackDecoder, MAX_HEADER_BYTES, encodeFields } from './bind-hpack';

export const PREFACE = Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n');

const FRAME_HEADER_BYTES = 9;
/** Every peer takes a frame of this size. */
const MAX_PAYLOAD_BYTES = 16_384;
const PRIORITY_BYTES = 5;
const TYPE = { headers: 0x1, settings: 0x4, goaway: 0x7, continuation: 0x9 };
const FLAG = { endStream: 0x1, endHeaders: 0x4, padded: 0x8, priority: 0x20 };
const INTERNAL_ERROR = 0x2;

interface Frame {
  type: number;
  flags: number;
  streamId: number;
  payload: Buffer;
}

/** `added` replaces the caller's fields of the same names in each request. It may hold pseudo-headers. */
export function relayHttp2(
  caller: Socket,
  upstream: Socket,
  added: Record<string, string>,
  onMalformed: () => void,
): void {
  const rewriter = new RequestRewriter(added).on('error', onMalformed);
  caller.pipe(rewriter).pipe(upstream);
}

/** For a connection on which nothing has been sent yet. The message is the debug data of a GOAWAY. */
export function refuseHttp2(caller: Socket, message: string): void {
  const lastStreamAndCode = Buffer.from([0, 0, 0, 0, 0, 0, 0, INTERNAL_ERROR]);
  const payload = Buffer.concat([lastStreamAndCode, Buffer.from(message)]);
  const settings = bytesOf({ type: TYPE.settings, flags: 0, streamId: 0, payload: Buffer.alloc(0) });
  const goaway = bytesOf({ type: TYPE.goaway, flags: 0, streamId: 0, payload });
  // Unless the rest is read, the caller's leaving is never noticed.
  if (caller.writable)
    caller
      .unpipe()
      .resume()
      .end(Buffer.concat([settings, goaway]));
}

class RequestRewriter extends Transform {
  private readonly decoder = new HpackDecoder();
  private unread: Buffer = Buffer.alloc(0);
  /** How many of the next bytes belong to the preface, or to a frame that is not rewritten. */
  private passingBytes = PREFACE.length;
  /** A HEADERS frame, with the payloads of its CONTINUATION frames so far. */
  private block: (Frame & { priority: Buffer }) | undefined;
  private lastStreamId = 0;

  constructor(private readonly added: Record<string, string>) {
    super();
  }

  override _transform(bytes: Buffer, _encoding: string, done: TransformCallback): void {
    this.unread = this.unread.length === 0 ? bytes : Buffer.concat([this.unread, bytes]);
    try {
      while (this.advance());
    } catch (cause) {
      done(new Error('The caller does not speak HTTP/2 correctly', { cause }));
      return;
    }
    done();
  }

  /** False when more bytes are needed. */
  private advance(): boolean {
    const { unread } = this;
    if (this.passingBytes > 0) {
      const passing = this.consume(this.passingBytes);
      this.passingBytes -= passing.length;
      if (passing.length > 0) this.push(passing);
      return this.passingBytes === 0;
    }
    if (unread.length < FRAME_HEADER_BYTES) return false;
    const [size, type] = [FRAME_HEADER_BYTES + unread.readUIntBE(0, 3), unread.readUInt8(3)];
    if (type !== TYPE.headers && !this.block) {
      this.passingBytes = size;
      return true;
    }
    if (size + (this.block?.payload.length ?? 0) > MAX_HEADER_BYTES)
      throw new Error('The headers are too large');
    if (unread.length < size) return false;
    const [flags, streamId] = [unread.readUInt8(4), unread.readUInt32BE(5) & 0x7fff_ffff];
    this.collect({ type, flags, streamId, payload: this.consume(size).subarray(FRAME_HEADER_BYTES) });
    return true;
  }

  private consume(count: number): Buffer {
    const taken = this.unread.subarray(0, count);
    this.unread = this.unread.subarray(count);
    return taken;
  }

  private collect(frame: Frame): void {
    if (!this.block) this.block = { ...frame, ...partsOfHeaders(frame) };
    else if (frame.type === TYPE.continuation && frame.streamId === this.block.streamId)
      this.block.payload = Buffer.concat([this.block.payload, frame.payload]);
    else throw new Error('A header block was interrupted');
    if ((frame.flags & FLAG.endHeaders) === 0) return;

    const { flags, streamId, priority, payload } = this.block;
    this.block = undefined;
    const fields = this.decoder.decode(payload);
    // A second block on a stream holds its trailers.
    const rewritten = encodeFields(streamId > this.lastStreamId ? withAdded(fields, this.added) : fields);
    this.lastStreamId = Math.max(streamId, this.lastStreamId);
    this.sendBlock(streamId, flags & (FLAG.endStream | FLAG.priority), Buffer.concat([priority, rewritten]));
  }

  private sendBlock(streamId: number, flags: number, block: Buffer): void {
    for (let at = 0; at < block.length; at += MAX_PAYLOAD_BYTES) {
      const payload = block.subarray(at, at + MAX_PAYLOAD_BYTES);
      const ending = at + payload.length === block.length ? FLAG.endHeaders : 0;
      const kind =
        at === 0 ? { type: TYPE.headers, flags: flags | ending } : { type: TYPE.continuation, flags: ending };
      this.push(bytesOf({ ...kind, streamId, payload }));
    }
  }
}

function partsOfHeaders({ flags, payload }: Frame): { priority: Buffer; payload: Buffer } {
  const [start, end] = flags & FLAG.padded ? [1, payload.length - payload.readUInt8(0)] : [0, payload.length];
  const blockAt = start + (flags & FLAG.priority ? PRIORITY_BYTES : 0);
  if (blockAt > end) throw new Error('A HEADERS frame is too short');
  return { priority: payload.subarray(start, blockAt), payload: payload.subarray(blockAt, end) };
}

function withAdded(fields: Field[], added: Record<string, string>): Field[] {
  // A `host` that differs from `:authority` would make the request malformed.
  const kept = fields.filter(([name]) => !Object.hasOwn(added, name === 'host' ? ':authority' : name));
  const isPseudo = ([name]: Field): boolean => name.startsWith(':');
  const own = Object.entries(added);
  return [...own.filter(isPseudo), ...kept, ...own.filter((field) => !isPseudo(field))];
}

function bytesOf({ type, flags, streamId, payload }: Frame): Buffer {
  const header = Buffer.from([0, 0, 0, type, flags, 0, 0, 0, 0]);
  header.writeUIntBE(payload.length, 0, 3);
  header.writeUInt32BE(streamId, 5);
  return Buffer.concat([header, payload]);
}
