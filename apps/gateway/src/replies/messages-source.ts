import {
  type HeaderList,
  type MessageFrame,
  type Method,
  Refusal,
  type ReplyHead,
  type Rpc,
  encodeMessages,
  headerValue,
  holdsMessage,
  messageBody,
  onTheWire,
  requireAllDeclared,
  streamsResponse,
  withHeaders,
  withoutHeaders,
} from '@understudy/core';
import { Undecodable, decode } from '../bodies/content-coding';
import { plainFrames } from '../bodies/messages';
import type { Exchange } from '../exchange/exchange';
import { decodedRpc, whyNotEditable } from '../exchange/request-body';
import { proxyError } from '../wire/failures';
import type { Source } from './source';
import { writeEnd, writePieces, writeWhole } from './write';

const NOTHING = new Uint8Array();

/** Has rules and breakpoints read and edit a gRPC response as JSON: one message, or the list of a stream's. */
export function withMessages(exchange: Exchange, head: ReplyHead, source: Source): Source {
  const rpc = decodedRpc(exchange);
  if (!rpc || head.status !== 200) return source;
  const isRpcReply =
    rpc.protocol === 'connect' ||
    /^application\/(grpc|connect)/i.test(headerValue(head.headers, 'content-type') ?? '');
  if (!isRpcReply) return source;
  return {
    read: () => source.read(),
    send: (_, given) => source.send(exchange, given),
    discard: () => source.discard?.(),
    view: new MessagesView(exchange, rpc, head.headers, source),
  };
}

class MessagesView {
  /** What was read, which an edit has presumably started from. */
  private shown: Uint8Array[] = [];
  constructor(
    private readonly exchange: Exchange,
    private readonly rpc: Rpc,
    private readonly headers: HeaderList,
    private readonly source: Source,
  ) {}

  async read(): Promise<Uint8Array> {
    const method = this.editableMethod();
    const payloads = (await this.frames()).filter(holdsMessage).map(({ payload }) => payload);
    const [first] = payloads;
    if (!first) return NOTHING;
    const body = messageBody(this.rpc, method.output, streamsResponse(method) ? payloads : first);
    if (body.doubt)
      throw unreadable(`A rule reads this response, whose message is no ${method.output.name}.`);
    this.shown = payloads;
    return body.bytes;
  }

  /** The call still ends with the status that it had. */
  async send(given: ReplyHead, content: Uint8Array): Promise<void> {
    const { exchange, rpc, source } = this;
    const method = this.editableMethod();
    requireAllDeclared(rpc, method.output, this.shown);
    const frames = await this.frames();
    // A status in the head says that there is no body, so an error stays one whatever the edit.
    const hasNoBody = headerValue(this.headers, 'grpc-status') !== undefined;
    const messages =
      hasNoBody || content.length === 0
        ? NOTHING
        : encodeMessages(rpc, method.output, content, streamsResponse(method));
    const end = frames
      .filter((frame) => !holdsMessage(frame))
      .map(({ flags, payload }) => onTheWire(rpc, payload, flags));
    const type = ['Content-Type', headerValue(this.headers, 'content-type') ?? rpc.contentType];
    const head = {
      ...given,
      headers: withHeaders(withoutHeaders(given.headers, ['content-encoding', 'trailer']), type),
    };
    if (hasNoBody) return writeWhole(exchange, head, NOTHING);
    await writePieces(exchange, head, [messages, ...end]);
    writeEnd(exchange, source.trailers);
  }

  private editableMethod(): Method {
    const obstacle = whyNotEditable(this.exchange, this.rpc);
    if (obstacle !== undefined || !this.rpc.method) throw unreadable(obstacle ?? '');
    return this.rpc.method;
  }

  private async frames(): Promise<MessageFrame[]> {
    const { bodyBytes } = this.exchange.limits;
    const sent = await this.source.read();
    try {
      const body = await decode(sent, headerValue(this.headers, 'content-encoding'), bodyBytes);
      return await plainFrames(this.rpc, body, this.headers, bodyBytes);
    } catch (error) {
      throw proxyError(error);
    }
  }
}

/** With this cause, a breakpoint shows no body and lets the call go on. */
function unreadable(message: string): Refusal {
  return new Refusal('SCHEMA_MISMATCH', message, { cause: new Undecodable('Its messages cannot be read') });
}
