import type { SocketMessages } from '@understudy/core';
import type { Transaction } from '../../database/database';

const MESSAGE_OPCODES = [1, 2];

/** What the caller has sent on a WebSocket so far. A handshake that was refused has none. */
export async function socketMessages(db: Transaction, trafficId: string): Promise<SocketMessages> {
  // The count comes first, so that frames which are stored meanwhile cannot look like a gap.
  const socket = await db.webSocket.findUnique({ where: { trafficId }, select: { frameCount: true } });
  const stored = await db.webSocketFrame.count({
    where: { trafficId, number: { lte: socket?.frameCount ?? 0 } },
  });
  const frames = await db.webSocketFrame.findMany({
    where: { trafficId, fromClient: true, opcode: { in: MESSAGE_OPCODES } },
    select: { data: true, length: true },
    orderBy: { number: 'asc' },
  });
  return {
    messages: frames.map(({ data, length }) => ({ data, isCut: data.length < length })),
    hasGap: stored < (socket?.frameCount ?? 0),
  };
}
