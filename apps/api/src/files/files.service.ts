import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { filePathSchema } from '@understudy/core';
import type { Page, PageQuery, StoredFile } from '@understudy/core/api';
import { type CollectionScope, within } from '../access/scopes';
import { Changes } from '../changes/changes';
import { Database } from '../database/database';
import type { File as FileRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { CollectionServices } from './collection-services';
import { requireFileRoom, requireUnnamed } from './file-admission';

const WITHOUT_BYTES = { bytes: true } as const;

@Injectable()
export class FilesService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly services: CollectionServices,
  ) {}

  async list(scope: CollectionScope, query: PageQuery): Promise<Page<StoredFile>> {
    const rows = await this.db.file.findMany({
      where: { ...within(scope), path: { gt: readCursor(query, filePathSchema) } },
      omit: WITHOUT_BYTES,
      orderBy: { path: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentFile), query.limit, ({ path }) => path);
  }

  async read(scope: CollectionScope, path: string): Promise<Uint8Array> {
    const row = await this.db.file.findFirst({ where: { ...within(scope), path }, select: { bytes: true } });
    if (!row) throw notFound('file', path);
    return row.bytes;
  }

  set(scope: CollectionScope, path: string, bytes: Uint8Array): Promise<StoredFile> {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    const size = bytes.length;
    return this.changes.toCollection(scope, async (change) => {
      const { tx } = change;
      const before = await tx.file.findFirst({ where: { ...within(scope), path }, omit: WITHOUT_BYTES });
      if (before?.sha256 === sha256) return presentFile(before);
      await requireFileRoom(change, [{ path, size }]);

      const updatedAt = new Date();
      await tx.$executeRaw`
        INSERT INTO file ("collectionId", path, bytes, sha256, size, "updatedAt")
        VALUES (${scope.collectionId}, ${path}, ${bytes}, ${sha256}, ${size}, ${updatedAt})
        ON CONFLICT ("collectionId", path) DO UPDATE
        SET bytes = excluded.bytes, sha256 = excluded.sha256, size = excluded.size, "updatedAt" = excluded."updatedAt"`;
      await this.services.requireSound(change, [path]);
      await change.record({ action: 'file.set', targetId: path, details: { size } });
      return presentFile({ path, size, sha256, updatedAt });
    });
  }

  delete(scope: CollectionScope, path: string): Promise<void> {
    return this.changes.toCollection(scope, async (change) => {
      const { count } = await change.tx.file.deleteMany({ where: { ...within(scope), path } });
      if (count === 0) throw notFound('file', path);
      await requireUnnamed(change, path);
      await change.record({ action: 'file.deleted', targetId: path });
    });
  }
}

function presentFile({ path, size, sha256, updatedAt }: Omit<FileRow, 'bytes' | 'collectionId'>): StoredFile {
  return { path, size, sha256, updatedAt: updatedAt.getTime() };
}
