// A test makes half a dozen calls, and looking its caller up for each would double their round trips to Postgres.
// So the routes of the test loop start from a recent lookup, and the statement that does their work checks it again.
// A result counts only if such a statement vouched for the caller. Otherwise the route runs again, on a fresh lookup.
import { Refusal } from '@understudy/core';
import type { AdmittedScope, CollectionScope, OrgScope } from './scopes';

/** SQL that holds while the caller may still reach the collection. It takes `callerValues`, from `$first` on. */
export function stillAllowed(first: number): string {
  const at = (offset: number): string => `$${first + offset}`;
  const [collection, org, user, token, login, revision] = [at(0), at(1), at(2), at(3), at(4), at(5)];
  return `EXISTS (SELECT FROM membership WHERE "orgId" = ${org} AND "userId" = ${user})
    AND CASE WHEN ${token}::text IS NULL THEN EXISTS (SELECT FROM login WHERE "tokenHash" = ${login} AND "expiresAt" > now())
      ELSE EXISTS (SELECT FROM api_token WHERE id = ${token} AND coalesce("expiresAt" > now(), true)) END
    AND EXISTS (
      SELECT FROM collection WHERE id = ${collection} AND "deletedAt" IS NULL AND revision = coalesce(${revision}, revision))`;
}

export function callerValues({
  collectionId,
  orgId,
  actor,
  token,
  loginHash,
  remembered,
}: CollectionScope): unknown[] {
  const revision = remembered && !remembered.isVouchedFor ? remembered.revision : null;
  return [collectionId, orgId, actor.id, token?.id ?? null, loginHash ?? null, revision];
}

/** Call it when a statement with `stillAllowed` has given a row. */
export function vouchFor({ remembered }: OrgScope): void {
  if (remembered) remembered.isVouchedFor = true;
}

/** For work that does not check its caller in that way. */
export function requireFresh({ remembered }: OrgScope): void {
  if (remembered) throw new Refusal('UNAUTHENTICATED', 'The caller must be looked up first.');
}

export async function vouchedOrAfresh<Result>(
  scope: AdmittedScope,
  work: (scope: AdmittedScope) => Promise<Result>,
): Promise<Result> {
  const { remembered } = scope;
  if (!remembered) return work(scope);
  try {
    const result = await work(scope);
    if (remembered.isVouchedFor) return result;
  } catch (error) {
    // After any other failure, such as a lost connection, the work may have been done.
    if (remembered.isVouchedFor || !(error instanceof Refusal)) throw error;
  }
  return work({ ...(await remembered.admitAfresh()), markPending: scope.markPending });
}
