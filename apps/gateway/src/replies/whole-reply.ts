import {
  type Reply,
  type ReplyHead,
  encodingUnder,
  headerValue,
  mapHeaders,
  setsOwnCookie,
  statusAllowsBody,
} from '@understudy/core';
import { canEncode, encode } from '../bodies/content-coding';
import type { Exchange } from '../exchange/exchange';
import type { Source } from './source';
import { textOf, writeWhole } from './write';

const FRAMING = new Set(['content-length', 'transfer-encoding', 'trailer']);
const NOTHING = new Uint8Array();

/** A reply whose headers describe exactly the bytes that it holds. */
export class WholeReply implements Source {
  /** The bytes, one to a character, once the reply is known to be sent again and again. */
  private text: string | undefined = undefined;
  private isShared = false;

  private constructor(
    readonly head: ReplyHead,
    /** What the head says when it is sent alone, in answer to HEAD. */
    private readonly headAlone: ReplyHead,
    private readonly bytes: Uint8Array,
  ) {}

  /** `decoded` says that bytes, like text, are still to be compressed as `Content-Encoding` says. */
  static async of(reply: Reply, decoded = typeof reply.body === 'string'): Promise<WholeReply> {
    const { status, statusText, body } = reply;
    const coding = headerValue(reply.headers, 'content-encoding');
    const charset = typeof body === 'string' ? encodingUnder(reply.headers, [body]) : undefined;
    const content = typeof body === 'string' ? (charset?.encode(body) ?? Buffer.from(body)) : body;
    const plain = statusAllowsBody(status) ? content : NOTHING;
    const compress = decoded && coding !== undefined && statusAllowsBody(status);
    const bytes = compress && canEncode(coding) ? await encode(plain, coding) : plain;

    const kept = mapHeaders(charset?.headers ?? reply.headers, (name, value) => {
      const untrue = FRAMING.has(name) || (name === 'content-encoding' && compress && bytes === plain);
      return untrue || setsOwnCookie(name, value) ? undefined : value;
    });
    const headOf = (length: string): ReplyHead => ({
      status,
      statusText,
      headers: [...kept, 'Content-Length', length],
    });
    const head =
      status === 204 || status === 304 ? { status, statusText, headers: kept } : headOf(String(bytes.length));
    // A mock of HEAD has no body to measure, so there a length that it states stands.
    const stated =
      body.length === 0 && status !== 204 ? headerValue(reply.headers, 'content-length') : undefined;
    return new WholeReply(head, stated !== undefined && /^\d+$/.test(stated) ? headOf(stated) : head, bytes);
  }

  /** Says that these very bytes go to every caller, so that capture stores them once. */
  shared(): this {
    this.isShared = true;
    this.text = textOf(this.bytes);
    return this;
  }

  headFor({ call }: Exchange): ReplyHead {
    return call.method === 'HEAD' ? this.headAlone : this.head;
  }

  read(): Promise<Uint8Array> {
    return Promise.resolve(this.bytes);
  }

  send(exchange: Exchange, head: ReplyHead): Promise<void> | undefined {
    return writeWhole(exchange, head, this.bytes, { text: this.text, shared: this.isShared });
  }
}
