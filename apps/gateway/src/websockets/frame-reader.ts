// The `ws` package holds each message whole, and gives up on one past its limit. This only looks on, keeps the
// start of each message, and so follows a stream of any size in bounded memory.

export interface Frame {
  opcode: number;
  /** Of the whole payload. */
  length: number;
  data: Buffer;
}

interface Message {
  opcode: number;
  length: number;
  kept: Buffer[];
}

const FIRST_CONTROL_OPCODE = 8;

/** Reads one direction of a WebSocket (RFC 6455, 5.2), and reports control frames and whole messages. */
export class FrameReader {
  private header: number[] = [];
  private payload: { left: number; read: number; mask: number[]; final: boolean; of: Message } | undefined;
  private fragmented: Message | undefined;

  constructor(
    private readonly keepBytes: number,
    private readonly report: (frame: Frame) => void,
  ) {}

  read(bytes: Buffer): void {
    for (let at = 0; at < bytes.length;) {
      if (this.payload) {
        const piece = bytes.subarray(at, at + this.payload.left);
        at += piece.length;
        this.readPayload(piece);
      } else {
        this.header.push(bytes[at++] ?? 0);
        this.readHeader();
      }
    }
  }

  private readHeader(): void {
    const [first = 0, second, ...rest] = this.header;
    if (second === undefined) return;
    const short = second & 0x7f;
    const lengthBytes = short === 127 ? 8 : short === 126 ? 2 : 0;
    if (rest.length < lengthBytes + (second & 0x80 ? 4 : 0)) return;

    const opcode = first & 0x0f;
    const of = (opcode === 0 && this.fragmented) || { opcode, length: 0, kept: [] };
    const final = (first & 0x80) !== 0;
    if (opcode < FIRST_CONTROL_OPCODE) this.fragmented = final ? undefined : of;
    const left =
      lengthBytes === 0 ? short : rest.slice(0, lengthBytes).reduce((sum, byte) => sum * 256 + byte);
    this.header = [];
    this.payload = { left, read: 0, mask: rest.slice(lengthBytes), final, of };
    if (left === 0) this.readPayload(Buffer.alloc(0));
  }

  private readPayload(piece: Buffer): void {
    const { payload } = this;
    if (!payload) return;
    const { of: message, mask, read } = payload;
    const wanted = piece.subarray(0, Math.max(0, this.keepBytes - message.length));
    if (wanted.length > 0)
      message.kept.push(Buffer.from(wanted.map((byte, at) => byte ^ (mask[(read + at) % 4] ?? 0))));
    message.length += piece.length;
    payload.read += piece.length;
    if ((payload.left -= piece.length) > 0) return;
    this.payload = undefined;
    if (payload.final)
      this.report({ opcode: message.opcode, length: message.length, data: Buffer.concat(message.kept) });
  }
}
