// The answers that go on while the caller speaks: a mocked two-way stream, and server reflection.
import { Readable } from 'node:stream';
import {
  type GrpcResponse,
  type Method,
  Refusal,
  type ReplyHead,
  type Rpc,
  type RpcScope,
  type RpcStatus,
  type Services,
  endOfCall,
  messageBody,
  onTheWire,
  wireMessage,
} from '@understudy/core';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { requestMessages } from '../exchange/request-messages';
import { Draft } from '../replies/draft';
import { withMessages } from '../replies/messages-source';
import { writeEnd, writePieces } from '../replies/write';
import { Conversation } from '../scripts/conversation';

type End = ReturnType<typeof endOfCall>;

/** It ends with a step that closes it; or else once the caller has finished, and all has been said. */
export function twoWayDraft(
  exchange: Exchange,
  response: GrpcResponse,
  call: RpcScope,
  { input }: Method,
): Draft {
  return streamingDraft(exchange, response.head(call), async (head) => {
    let status: RpcStatus | undefined;
    const said = new Readable({ read: () => conversation.resume() });
    const fail = (error: unknown): void => void said.destroy(error instanceof Error ? error : undefined);
    const conversation = new Conversation(exchange, response.script, {
      send: (content) => said.push(wireMessage(call, content)),
      close({ code, reason }) {
        status = { code, message: reason };
        said.push(null);
      },
      fail,
    });
    const listen = async (): Promise<void> => {
      conversation.open();
      for await (const payload of requestMessages(exchange)) {
        const message = messageBody(call.rpc, input, payload);
        if (message.doubt) throw new Refusal('BAD_REQUEST', `A message of this call is no ${input.name}.`);
        conversation.hear(message, payload.length);
        await conversation.room();
      }
      await conversation.silence();
      if (!status) said.push(null);
    };
    const callOff = exchange.atDeadline(fail);
    exchange.whenOver(() => fail(new CallerLeft()));
    listen().catch(fail);
    try {
      await writePieces(exchange, head, said);
    } finally {
      callOff?.();
      conversation.stop();
    }
    return response.end(call, status);
  });
}

export function reflectionDraft(exchange: Exchange, rpc: Rpc, services: Services): Draft {
  async function* answers(): AsyncGenerator<Uint8Array> {
    for await (const request of requestMessages(exchange)) yield onTheWire(rpc, services.reflect(request));
  }
  const head = { status: 200, statusText: undefined, headers: ['Content-Type', rpc.contentType] };
  return streamingDraft(exchange, head, async (given) => {
    await writePieces(exchange, given, answers());
    return endOfCall(rpc, { code: 0, message: '' }, []);
  });
}

function streamingDraft(
  exchange: Exchange,
  head: ReplyHead,
  speak: (head: ReplyHead) => Promise<End>,
): Draft {
  exchange.held.take(exchange);
  const source = {
    read: () => Promise.resolve(new Uint8Array()),
    async send(_: Exchange, given: ReplyHead): Promise<void> {
      const { frame, trailers } = await speak(given);
      writeEnd(exchange, trailers, frame);
    },
  };
  return new Draft(exchange, head, withMessages(exchange, head, source));
}
