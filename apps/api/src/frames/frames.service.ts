import { Injectable } from '@nestjs/common';
import type { Frame, Frames, PageQuery } from '@understudy/core/api';
import { z } from 'zod';
import type { CollectionScope } from '../access/scopes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import type { WebSocket, WebSocketFrame } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { readEntriesById } from '../traffic/read-entries';

const BINARY_OPCODE = 2;

@Injectable()
export class FramesService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
  ) {}

  async list(scope: CollectionScope, trafficId: string, query: PageQuery): Promise<Frames> {
    const after = readCursor(query, z.int32());
    await this.propagation.collectTraffic(scope);
    const [entry] = await readEntriesById(this.db, scope, [trafficId]);
    if (!entry) throw notFound('traffic entry', trafficId);
    const socket = await this.db.webSocket.findUnique({ where: { trafficId } });
    const rows = await this.db.webSocketFrame.findMany({
      where: { trafficId, number: { gt: after } },
      orderBy: { number: 'asc' },
      take: query.limit + 1,
    });
    return {
      ...toPage(rows.map(presentFrame), query.limit, ({ number }) => number),
      connection: socket && presentConnection(socket),
    };
  }
}

export function presentFrame({
  trafficId,
  number,
  timestamp,
  fromClient,
  opcode,
  data,
  length,
}: WebSocketFrame): Frame {
  return {
    id: `${trafficId}-${number}`,
    trafficId,
    number,
    timestamp: timestamp.getTime(),
    direction: fromClient ? 'client-to-server' : 'server-to-client',
    opcode,
    data: Buffer.from(data).toString('base64'),
    isBinary: opcode === BINARY_OPCODE,
    length: Number(length),
  };
}

export function presentConnection(socket: WebSocket): NonNullable<Frames['connection']> {
  const { openedAt, closedAt, code, reason, error, frameCount } = socket;
  return {
    openedAt: openedAt.getTime(),
    closedAt: closedAt?.getTime() ?? null,
    code,
    reason: Buffer.from(reason ?? []).toString(),
    error,
    frameCount,
  };
}
