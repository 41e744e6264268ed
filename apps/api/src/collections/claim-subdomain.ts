import type { OrgScope } from '../access/scopes';
import type { Transaction } from '../database/database';
import { taken } from '../http/refusals';

/** A claim stays with its organization for ever, so that an old caller never reaches a stranger's mocks. */
export async function claimSubdomain(tx: Transaction, { orgId }: OrgScope, subdomain: string): Promise<void> {
  const { count } = await tx.subdomainClaim.createMany({ data: { subdomain, orgId }, skipDuplicates: true });
  if (count === 0) {
    throw taken(
      'subdomain',
      `The subdomain "${subdomain}" is taken. Choose another, or, if a deleted collection of yours has it, restore that.`,
    );
  }
}
