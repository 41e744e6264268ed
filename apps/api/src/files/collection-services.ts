import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Services, isDefinitionFile } from '@understudy/core';
import type { DefinitionFile } from '@understudy/core/protobuf';
import { LRUCache } from 'lru-cache';
import type { CollectionChange } from '../changes/changes';
import type { Transaction } from '../database/database';
import { invalid } from '../http/refusals';

/** Of the files. Their descriptors take some tens of times as much memory. */
const MAX_CACHED_BYTES = 8 * 1024 * 1024;

interface StoredDefinition extends DefinitionFile {
  sha256: string;
}

/** The gRPC services that a collection's files define. */
@Injectable()
export class CollectionServices {
  /** By the files' paths and hashes, so that it is never stale, and a write that is rolled back does no harm. */
  private readonly cache = new LRUCache<string, Services>({ max: 100, maxSize: MAX_CACHED_BYTES });

  /** As the transaction sees the files. Undefined if the collection has no definition files. */
  async of(tx: Transaction, collectionId: string): Promise<Services | undefined> {
    const listed = await listDefinitionFiles(tx, collectionId);
    if (listed.length === 0) return undefined;
    return this.cache.get(keyOf(listed)) ?? this.read(await readDefinitionFiles(tx, collectionId));
  }

  /**
   * Judges the files that the change has just written, and no others. One that waits for an import passes, so that
   * files can be uploaded in any order.
   */
  async requireSound(
    { tx, scope }: CollectionChange,
    paths: string[],
    placeOf: (path: string) => string = () => '',
  ): Promise<void> {
    const written = new Set(paths.filter(isDefinitionFile));
    if (written.size === 0) return;
    const files = await readDefinitionFiles(tx, scope.collectionId);
    // If the files are too large together, the last ones are blamed, and those must be the new ones.
    const { problems } = await this.read(
      files.toSorted((a, b) => Number(written.has(a.path)) - Number(written.has(b.path))),
    );
    const refused = problems.filter(({ path, awaitsImport }) => written.has(path) && !awaitsImport);
    if (refused.length > 0)
      throw invalid(refused.map(({ path, message }) => ({ path: placeOf(path), message })));
  }

  private async read(files: StoredDefinition[]): Promise<Services> {
    const { MAX_DEFINITION_BYTES, readServices } = await import('@understudy/core/protobuf');
    const key = keyOf(files);
    const services = this.cache.get(key) ?? readServices(files);
    const bytes = files.reduce((sum, file) => sum + file.bytes.length, 1);
    this.cache.set(key, services, { size: Math.min(bytes, MAX_DEFINITION_BYTES) });
    return services;
  }
}

export async function readDefinitionFiles(
  tx: Transaction,
  collectionId: string,
): Promise<StoredDefinition[]> {
  const paths = (await listDefinitionFiles(tx, collectionId)).map(({ path }) => path);
  if (paths.length === 0) return [];
  return tx.$queryRaw<StoredDefinition[]>`
    SELECT path, sha256, bytes FROM file
    WHERE "collectionId" = ${collectionId} AND path = ANY(${paths}::text[]) ORDER BY path`;
}

async function listDefinitionFiles(
  tx: Transaction,
  collectionId: string,
): Promise<Omit<StoredDefinition, 'bytes'>[]> {
  const files = await tx.$queryRaw<Omit<StoredDefinition, 'bytes'>[]>`
    SELECT path, sha256 FROM file WHERE "collectionId" = ${collectionId} ORDER BY path`;
  return files.filter(({ path }) => isDefinitionFile(path));
}

function keyOf(files: Omit<StoredDefinition, 'bytes'>[]): string {
  const hash = createHash('sha256');
  for (const { path, sha256 } of files) hash.update(`${path}\n${sha256}\n`);
  return hash.digest('hex');
}
