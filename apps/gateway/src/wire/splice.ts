import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';

/** Each side gets what the other sends, and ends when it does. */
export function splice(caller: Duplex, upstream: Duplex): void {
  for (const [from, to] of [
    [caller, upstream],
    [upstream, caller],
  ] as const) {
    if (from instanceof Socket) from.setTimeout(0).setKeepAlive(true, 60_000).setNoDelay(true);
    from.on('error', () => to.destroy()).on('close', () => closeOnceSent(to));
    from.pipe(to);
    if (from.destroyed) to.destroy();
  }
}

export function closeOnceSent(connection: Duplex): void {
  if (connection.writable) connection.end();
  if (connection.writableFinished) connection.destroy();
  else connection.once('finish', () => connection.destroy());
}
