import type { CollectionScope } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';

/** Each replaces the file at its path, if there is one. */
export async function carryFiles(
  { tx, scope }: CollectionChange,
  source: CollectionScope,
  paths: string[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO file ("collectionId", path, bytes, sha256, size, "updatedAt")
    SELECT ${scope.collectionId}, path, bytes, sha256, size, ${new Date()} FROM file
    WHERE "collectionId" = ${source.collectionId} AND path = ANY(${paths}::text[])
    ON CONFLICT ("collectionId", path) DO UPDATE
    SET bytes = excluded.bytes, sha256 = excluded.sha256, size = excluded.size, "updatedAt" = excluded."updatedAt"`;
}

/** Puts back the files that a promotion replaced, and deletes those that it added. */
export async function restoreFiles({ tx, scope }: CollectionChange, promotionId: string): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM file USING promoted_file noted
    WHERE noted."promotionId" = ${promotionId} AND file."collectionId" = ${scope.collectionId} AND file.path = noted.path`;
  await tx.$executeRaw`
    INSERT INTO file ("collectionId", path, bytes, sha256, size, "updatedAt")
    SELECT ${scope.collectionId}, path, bytes, sha256, size, ${new Date()} FROM promoted_file
    WHERE "promotionId" = ${promotionId} AND bytes IS NOT NULL`;
}
