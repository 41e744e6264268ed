import { createHash } from 'node:crypto';
import { type Answers, Refusal } from '@understudy/core';
import { Draft } from '../replies/draft';
import type { FrameRecorder } from '../websockets/frame-recorder';
import type { MockSockets } from '../websockets/mock-sockets';
import { Switched } from '../websockets/switched';
import type { Answerer } from './action';

/** RFC 6455, section 1.3. */
const HANDSHAKE_GUID = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';

export const websocket: Answerer<Answers['websocket'], { sockets: MockSockets; frames: FrameRecorder }> = (
  exchange,
  { protocol, script },
  _context,
  { sockets, frames },
) => {
  const { caller } = exchange;
  const key = caller.header('sec-websocket-key');
  if (!caller.head.wantsUpgrade || key === undefined || caller.header('sec-websocket-version') !== '13') {
    throw new Refusal(
      'BAD_REQUEST',
      'A websocket rule matches this request, which is no WebSocket handshake of version 13 over HTTP/1.1.',
    );
  }
  const offered =
    caller
      .header('sec-websocket-protocol')
      ?.split(',')
      .map((name) => name.trim()) ?? [];
  const chosen = offered.find((name) => name === (protocol ?? name));
  const headers = [
    ...[
      'Sec-WebSocket-Accept',
      createHash('sha1')
        .update(key + HANDSHAKE_GUID)
        .digest('base64'),
    ],
    ...(chosen ? ['Sec-WebSocket-Protocol', chosen] : []),
  ];
  return new Draft(
    exchange,
    { status: 101, statusText: undefined, headers },
    new Switched(sockets.open(exchange, script), frames),
  );
};
