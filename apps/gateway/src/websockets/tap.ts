import type { Duplex } from 'node:stream';
import type { Exchange } from '../exchange/exchange';
import type { Connection, FrameRecorder } from './frame-recorder';
import { FrameReader } from './frame-reader';

const MAX_FRAME_BYTES = 64 * 1024;
const MAX_FRAMES = 10_000;
const CLOSE_OPCODE = 8;
const NO_CODE_GIVEN = 1005;
const NO_CLOSE_FRAME = 1006;

/** Captures a connection's frames as they pass, up to the limits, and how it ends. */
export function tap(
  { id, collection, limits }: Exchange,
  caller: Duplex,
  upstream: Duplex,
  frames: FrameRecorder,
): void {
  const connection: Connection = {
    trafficId: id,
    collectionId: collection.id,
    openedAt: new Date(),
    frameCount: 0,
  };
  let roomBytes = limits.mockBodyBytes;
  frames.note(connection, 'websocket:open');

  for (const socket of [caller, upstream]) {
    const fromClient = socket === caller;
    const reader = new FrameReader(MAX_FRAME_BYTES, ({ opcode, length, data: seen }) => {
      const data = collection.masking.bytes(seen);
      const number = ++connection.frameCount;
      if (opcode === CLOSE_OPCODE && connection.code === undefined) {
        connection.code = seen.length >= 2 ? seen.readUInt16BE() : NO_CODE_GIVEN;
        connection.reason = data.subarray(2);
      }
      if (number > MAX_FRAMES || (roomBytes -= data.length) < 0) return;
      frames.add(connection, { number, timestamp: new Date(), fromClient, opcode, length, data });
    });
    socket.on('data', (bytes: Buffer) => reader.read(bytes));
    socket.on('error', ({ message }) => {
      // After a close frame, however the connection ends is no failure.
      if (connection.code === undefined)
        connection.error ??= `${fromClient ? 'Caller' : 'Upstream'}: ${message}`;
    });
  }

  caller.on('close', () => {
    connection.closedAt = new Date();
    connection.code ??= NO_CLOSE_FRAME;
    if (connection.error !== undefined) frames.note(connection, 'websocket:error');
    frames.note(connection, 'websocket:close');
  });
}
