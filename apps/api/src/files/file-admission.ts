import { Refusal, needsOf, readRule } from '@understudy/core';
import type { CollectionChange } from '../changes/changes';
import { conflict } from '../http/refusals';

const MAX_FILES = 10_000;
const MAX_TOTAL_BYTES = 256 * 1024 * 1024;

/** Each of `arriving` replaces the file at its path, if there is one. */
export async function requireFileRoom(
  { tx, scope }: CollectionChange,
  arriving: { path: string; size: number }[],
): Promise<void> {
  const [staying = { count: 0, bytes: 0 }] = await tx.$queryRaw<{ count: number; bytes: number }[]>`
    SELECT count(*)::int AS count, coalesce(sum(size), 0)::int AS bytes FROM file
    WHERE "collectionId" = ${scope.collectionId} AND path <> ALL(${arriving.map(({ path }) => path)}::text[])`;
  const count = staying.count + arriving.length;
  const bytes = arriving.reduce((sum, { size }) => sum + size, staying.bytes);
  if (count > MAX_FILES || bytes > MAX_TOTAL_BYTES) {
    throw new Refusal(
      'CONFLICT',
      `A collection holds at most ${MAX_FILES} files, of ${MAX_TOTAL_BYTES} bytes in all. This would make ${count}, of ${bytes} bytes. Delete some first.`,
    );
  }
}

/** A rule that names a folder serves whatever is in it, and so holds on to no file. */
export async function requireUnnamed({ tx, scope }: CollectionChange, path: string): Promise<void> {
  const asStored = JSON.stringify(path).slice(1, -1);
  const suspects = await tx.$queryRaw<{ id: string; outline: string; config: string }[]>`
    SELECT id, outline, config FROM rule
    WHERE "collectionId" = ${scope.collectionId} AND "deletedAt" IS NULL AND strpos(config, ${asStored}) > 0
    ORDER BY position`;
  const problems = suspects.flatMap((row) =>
    needsOf(readRule(row))
      .filter(({ kind, name }) => kind === 'file' && name === path)
      .map((need) => ({
        path: `rules.${row.id}.${need.path}`,
        message: `The rule ${row.id} serves "${path}". Change or delete that rule first.`,
      })),
  );
  if (problems.length > 0) throw conflict(problems);
}
