import { Socket } from 'node:net';
import { readMetrics } from '@understudy/platform/metrics';
import { SUPERVISED } from '@understudy/platform/role';
import { CHILD_FLAG, type FromChild, toChild } from './messages';

/** 1 for the process that has the port. */
export function processNumber(): number {
  const flag =
    SUPERVISED in process.env ? process.argv.find((word) => word.startsWith(CHILD_FLAG)) : undefined;
  return flag === undefined ? 1 : Number(flag.slice(CHILD_FLAG.length));
}

/** Takes connections from the first process. Gives the way to ask for no more. */
export function serveParent(accept: (socket: Socket) => void): () => void {
  // There is no draining, as the next first process starts a child that takes this one's place in the roster.
  process.prependListener('disconnect', () => process.exit(1));
  if (!process.connected) process.exit(1);
  process.on('message', (raw, socket) => {
    const { data: message } = toChild.safeParse(raw);
    if (message?.type === 'read-metrics') tell({ type: 'metrics', readings: readMetrics() });
    if (message?.type !== 'connection' || !(socket instanceof Socket)) return;
    // This is said before a byte is read, so a connection that was not acknowledged can go to another process.
    tell({ type: 'accepted', id: message.id });
    // It is an option of the port, and does not travel with the socket.
    socket.allowHalfOpen = true;
    accept(socket);
  });
  return () => tell({ type: 'draining' });
}

function tell(message: FromChild): void {
  process.send?.(message, () => undefined);
}
