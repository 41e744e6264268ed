import { stripVTControlCharacters } from 'node:util';
import { Injectable } from '@nestjs/common';
import {
  type LogLine,
  type LogQuery,
  type NewLogLines,
  type Page,
  logLineSchema,
} from '@understudy/core/api';
import { Bus } from '@understudy/platform/bus';
import { tellListeners } from '@understudy/platform/live';
import { z } from 'zod';
import { type CollectionScope, within } from '../access/scopes';
import { Database, type Transaction } from '../database/database';
import type { LogLine as LogRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import {
  findSession,
  readCollection,
  requireSession,
  untouchedDefault,
} from '../traffic/sessions/find-session';
import { levelOf } from './level';

const MAX_LINES = 50_000;
/** A log is trimmed about once in this many lines. */
const TRIM_EVERY = 1000n;

@Injectable()
export class LogsService {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
  ) {}

  async list(scope: CollectionScope, query: LogQuery): Promise<Page<LogLine>> {
    const before = readCursor(query, z.int());
    const { session: name, level, limit } = query;
    const session =
      name === undefined ? undefined : await findSession(this.db, await readCollection(this.db, scope), name);
    if (name !== undefined && !session) return { items: [], nextCursor: null };
    const rows = await this.db.logLine.findMany({
      where: { ...within(scope), sessionId: session?.id, level, id: { lt: before } },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    return toPage(rows.map(presentLine), limit, ({ id }) => id);
  }

  async add(scope: CollectionScope, { session: name, lines }: NewLogLines): Promise<void> {
    const { db } = this;
    const collection = await readCollection(db, scope);
    await db.session.createMany({ data: untouchedDefault(collection), skipDuplicates: true });
    const { id: sessionId } = await requireSession(db, collection, name ?? collection.activeSession);
    const texts = lines.map(({ text }) => stripVTControlCharacters(text));
    const stored = await db.$queryRaw<{ id: bigint }[]>`
      INSERT INTO log_line ("collectionId", "sessionId", timestamp, stream, level, text)
      SELECT ${scope.collectionId}, ${sessionId}, to_timestamp(ms / 1000), stream, level, text FROM unnest(
        ${lines.map(({ timestamp = Date.now() }) => timestamp)}::float8[],
        ${lines.map(({ stream }) => stream)}::text[],
        ${texts.map(levelOf)}::text[],
        ${texts}::text[]) AS given (ms, stream, level, text)
      RETURNING id`;
    await db.session.updateMany({ where: { id: sessionId }, data: { lastUsedAt: new Date() } });
    if (stored.some((line) => line.id % TRIM_EVERY === 0n)) await trim(db, sessionId);
    const id = [sessionId, stored[0]?.id, stored.at(-1)?.id].join(' ');
    tellListeners(this.bus, { ...within(scope), type: 'app-log', id });
  }
}

async function trim(db: Transaction, sessionId: string): Promise<void> {
  const newestTooOld = await db.logLine.findFirst({
    where: { sessionId },
    orderBy: { id: 'desc' },
    skip: MAX_LINES,
  });
  if (newestTooOld) await db.logLine.deleteMany({ where: { sessionId, id: { lte: newestTooOld.id } } });
}

/** `id` is as `add` told it: a session's, then those of the first and the last line. */
export async function linesTold(db: Transaction, collectionId: string, id: string): Promise<LogLine[]> {
  const [sessionId, first, last] = id.split(' ');
  const where = { collectionId, sessionId, id: { gte: Number(first), lte: Number(last) } };
  return (await db.logLine.findMany({ where, orderBy: { id: 'asc' } })).map(presentLine);
}

function presentLine(row: LogRow): LogLine {
  return logLineSchema.parse({ ...row, id: Number(row.id), timestamp: row.timestamp.getTime() });
}
