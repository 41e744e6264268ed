import { createHash } from 'node:crypto';
import type { Limits, Problem } from '@understudy/core';
import type { DocumentFile, FileHashes } from '@understudy/core/api';
import type { CollectionChange } from '../../changes/changes';
import { invalid } from '../../http/refusals';

export interface GivenFile {
  path: string;
  sha256: string;
  /** Undefined for a file that the collection has already. */
  bytes: Buffer | undefined;
}

export function decodeFiles(files: DocumentFile[], present: FileHashes, limits: Limits): GivenFile[] {
  const given = files.map((file): GivenFile => {
    if ('sha256' in file) return { path: file.path, sha256: file.sha256.toLowerCase(), bytes: undefined };
    const bytes = Buffer.from(file.base64, 'base64');
    return { path: file.path, sha256: createHash('sha256').update(bytes).digest('hex'), bytes };
  });
  const problems = given.flatMap(({ path, sha256, bytes }, at): Problem[] => {
    if (present.get(path) === sha256 || (bytes && bytes.length <= limits.mockBodyBytes)) return [];
    const message = bytes
      ? `"${path}" has ${bytes.length} bytes, and a file may have ${limits.mockBodyBytes} (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`
      : `The collection has no file "${path}" with this hash. Give its bytes as base64.`;
    return [{ path: `document.files.${at}`, message }];
  });
  if (problems.length > 0) throw invalid(problems);
  return given;
}

/** Each replaces the file at its path, if there is one. */
export async function writeFiles({ tx, scope }: CollectionChange, files: GivenFile[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO file ("collectionId", path, bytes, sha256, size, "updatedAt")
    SELECT ${scope.collectionId}, path, bytes, sha256, octet_length(bytes), ${new Date()} FROM unnest(
      ${files.map(({ path }) => path)}::text[],
      ${files.map(({ bytes }) => bytes)}::bytea[],
      ${files.map(({ sha256 }) => sha256)}::text[]) AS given (path, bytes, sha256)
    ON CONFLICT ("collectionId", path) DO UPDATE
    SET bytes = excluded.bytes, sha256 = excluded.sha256, size = excluded.size, "updatedAt" = excluded."updatedAt"`;
}

export async function deleteFiles({ tx, scope }: CollectionChange, paths: string[]): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM file WHERE "collectionId" = ${scope.collectionId} AND path = ANY(${paths}::text[])`;
}
