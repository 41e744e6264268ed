// The payloads of the `websocket:*` events, of which a gateway tells only the id.
import type { CollectionEvent } from '@understudy/platform/live';
import type { Transaction } from '../database/database';
import { type LiveEvent, liveEvent } from '../live/feed/listener';
import { entriesById } from '../traffic/read-entries';
import { presentConnection, presentFrame } from './frames.service';

export async function framesTold(
  db: Transaction,
  { collectionId, id }: CollectionEvent,
): Promise<LiveEvent[]> {
  const [trafficId, first, last] = id.split(' ');
  const rows = await db.webSocketFrame.findMany({
    where: { trafficId, socket: { collectionId }, number: { gte: Number(first), lte: Number(last) } },
    orderBy: { number: 'asc' },
  });
  return rows.map((row) => liveEvent('websocket:frame', presentFrame(row)));
}

export async function milestoneTold(db: Transaction, word: CollectionEvent): Promise<LiveEvent | undefined> {
  const { collectionId, id, type } = word;
  const socket = await db.webSocket.findFirst({ where: { collectionId, trafficId: id } });
  if (!socket) return undefined;
  const { openedAt, closedAt, code, reason, error, frameCount } = presentConnection(socket);
  const ended = { trafficId: id, id, timestamp: closedAt ?? openedAt };
  if (type === 'websocket:close') return liveEvent(type, { ...ended, code, reason, frameCount });
  if (type === 'websocket:error') return liveEvent(type, { ...ended, error: error ?? '' });
  const [entry] = await entriesById(db, word, [id]);
  if (!entry) return undefined;
  const url = entry.url.replace(/^http/, 'ws');
  return liveEvent('websocket:open', {
    trafficId: id,
    id,
    timestamp: openedAt,
    url,
    sessionId: entry.sessionId,
  });
}
