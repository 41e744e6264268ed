// What a promotion is about to replace, noted down so that a revert can put it back.
import { within } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';

/** Notes hold whole files, so they are not kept for ever. */
export const REVERTIBLE_PROMOTIONS = 50;

export type Fate = 'carried' | 'removed' | 'shifted';

/** Each rule is given with the position that it is about to take. */
export async function noteRules(
  { tx }: CollectionChange,
  promotionId: string,
  byFate: Record<Fate, { id: string; position: number }[]>,
): Promise<void> {
  const rules = Object.entries(byFate).flatMap(([fate, list]) =>
    list.map(({ id, position }) => ({ id, position, fate })),
  );
  await tx.$executeRaw`
    INSERT INTO promoted_rule ("promotionId", "ruleId", fate, version, "parkedConfigs", "deletedAt", position, "positionAfter")
    SELECT ${promotionId}, id, fate, version, "parkedConfigs", "deletedAt", rule.position, given.position
    FROM unnest(
      ${rules.map(({ id }) => id)}::text[],
      ${rules.map(({ fate }) => fate)}::text[],
      ${rules.map(({ position }) => position)}::int[]) AS given (id, fate, position)
    JOIN rule USING (id)`;
}

export async function noteFiles(
  { tx, scope }: CollectionChange,
  promotionId: string,
  arriving: { path: string; sha256: string }[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO promoted_file ("promotionId", path, bytes, sha256, size, "sha256After")
    SELECT ${promotionId}, given.path, bytes, file.sha256, size, given.sha256
    FROM unnest(${arriving.map(({ path }) => path)}::text[], ${arriving.map(({ sha256 }) => sha256)}::text[]) AS given (path, sha256)
    LEFT JOIN file ON file."collectionId" = ${scope.collectionId} AND file.path = given.path`;
}

export async function dropOldNotes(change: CollectionChange): Promise<void> {
  const old = await change.tx.promotion.findMany({
    where: { ...within(change.scope), revertible: true },
    select: { id: true },
    orderBy: { revision: 'desc' },
    skip: REVERTIBLE_PROMOTIONS,
  });
  for (const { id } of old) await dropNotes(change, id);
}

export async function dropNotes({ tx }: CollectionChange, promotionId: string): Promise<void> {
  await tx.promotedRule.deleteMany({ where: { promotionId } });
  await tx.promotedFile.deleteMany({ where: { promotionId } });
  await tx.promotion.updateMany({ where: { id: promotionId }, data: { revertible: false } });
}
