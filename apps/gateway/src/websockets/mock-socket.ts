import { Duplex } from 'node:stream';
import { Body, type Closing, Refusal, type Script } from '@understudy/core';
import { Receiver, Sender } from 'ws';
import type { Exchange } from '../exchange/exchange';
import { Conversation } from '../scripts/conversation';

const OPCODES = { text: 1, binary: 2, close: 8, pong: 10 };
const CODES = {
  goingAway: 1001,
  protocolError: 1002,
  none: 1005,
  dropped: 1006,
  badText: 1007,
  policy: 1008,
  tooLarge: 1009,
  failed: 1011,
};
const MAX_REASON_BYTES = 123;
/** Pushes cannot wait for a caller to read. One who is this far behind is dropped. */
const MAX_UNREAD_BYTES = 16 * 1024 * 1024;
/** How long a caller has to answer a close. */
const CLOSE_MS = 5000;

/** The server's end of a mocked WebSocket. It is joined to the caller just as an upstream's connection is. */
export class MockSocket extends Duplex {
  private readonly conversation: Conversation;
  private readonly receiver: Receiver;
  private state: 'waiting' | 'open' | 'closing' | 'closed' = 'waiting';

  constructor(
    readonly exchange: Exchange,
    script: Script,
  ) {
    super();
    const { bodyBytes, jsonDepth } = exchange.limits;
    this.conversation = new Conversation(exchange, script, {
      send: (content) => this.sendFrame(typeof content === 'string' ? OPCODES.text : OPCODES.binary, content),
      close: (closing) => this.close(closing),
      fail: (error) => this.fail(error),
    });
    this.receiver = new Receiver({
      isServer: true,
      maxPayload: bodyBytes,
      maxFragments: 100_000,
      maxBufferedChunks: 100_000,
    })
      .on('message', (data: Buffer, isBinary: boolean) =>
        this.conversation.hear(new Body(data, '', jsonDepth), data.length, isBinary ? data : data.toString()),
      )
      .on('ping', (data: Buffer) => this.sendAtOnce(OPCODES.pong, data))
      .on('conclude', (code: number, reason: Buffer) => this.hangUp({ code, reason: reason.toString() }))
      .on('error', (error: NodeJS.ErrnoException) =>
        this.hangUp({ code: codeFor(error), reason: error.message }),
      );
  }

  /** False if it is not open. */
  sendPush(data: string | Uint8Array): boolean {
    return this.sendAtOnce(typeof data === 'string' ? OPCODES.text : OPCODES.binary, data);
  }

  leave(): void {
    this.hangUp({ code: CODES.goingAway, reason: 'Understudy is stopping' });
  }

  /** The first call shows that the handshake has been sent. */
  override _read(): void {
    if (this.state !== 'waiting') {
      this.conversation.resume();
      return;
    }
    this.state = 'open';
    this.conversation.open();
  }

  override _write(bytes: Buffer, _encoding: unknown, done: () => void): void {
    // What the caller sent with its handshake is heard after the opening steps have begun.
    if (this.state === 'waiting') this._read();
    // It is given a copy, as it unmasks in place, and capture has yet to read the same bytes.
    if (this.receiver.writable)
      this.receiver.write(Buffer.from(bytes), () => void this.conversation.room().then(done));
    else done();
  }

  override _final(done: () => void): void {
    this.finish();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.state = 'closed';
    this.conversation.stop();
    done(error);
  }

  private sendAtOnce(opcode: number, data: string | Uint8Array): boolean {
    if (this.state !== 'open') return false;
    if (this.readableLength > MAX_UNREAD_BYTES) {
      this.destroy(new Error(`The caller left more than ${MAX_UNREAD_BYTES} bytes unread`));
      return false;
    }
    this.sendFrame(opcode, data);
    return true;
  }

  private sendFrame(opcode: number, data: string | Uint8Array): boolean {
    return this.push(Buffer.concat(Sender.frame(Buffer.from(data), { fin: true, opcode })));
  }

  private close({ code, reason }: Closing): void {
    if (this.state !== 'open') return;
    this.conversation.stop();
    if (code === CODES.dropped) {
      this.finish();
      return;
    }
    this.state = 'closing';
    const text = Buffer.alloc(MAX_REASON_BYTES);
    const payload =
      code === CODES.none ? [] : [code >> 8, code & 0xff, ...text.subarray(0, text.write(reason))];
    this.sendFrame(OPCODES.close, Buffer.from(payload));
    const impatience = setTimeout(() => this.destroy(), CLOSE_MS);
    this.once('close', () => clearTimeout(impatience));
  }

  /** Once there is no more to hear. */
  private hangUp(closing: Closing): void {
    this.close(closing);
    this.finish();
  }

  private finish(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.conversation.stop();
    this.push(null);
  }

  private fail(error: unknown): void {
    const { code, message } = error instanceof Refusal ? error : new Refusal('INTERNAL_ERROR', String(error));
    const { trace } = this.exchange;
    if (trace) trace.error = { code, message };
    this.close({ code: CODES.failed, reason: `${code}: the traffic entry says why` });
  }
}

function codeFor({ code = '' }: NodeJS.ErrnoException): number {
  if (code.includes('LENGTH') && code.includes('UNSUPPORTED')) return CODES.tooLarge;
  if (code.includes('TOO_MANY')) return CODES.policy;
  return code.includes('UTF8') ? CODES.badText : CODES.protocolError;
}
