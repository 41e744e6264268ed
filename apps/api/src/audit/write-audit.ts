import type { AuditEntry } from '@understudy/core/api';
import type { OrgScope } from '../access/scopes';
import type { Transaction } from '../database/database';

export interface AuditNote {
  action: AuditEntry['action'];
  targetId: string;
  /** Names and counts. Never a secret or a body. */
  details?: Record<string, string | number | boolean | string[] | undefined>;
  collection?: { id: string; environmentId: string };
}

export async function writeAudit(
  tx: Transaction,
  { orgId, actor, token }: OrgScope,
  { action, targetId, details = {}, collection }: AuditNote,
): Promise<void> {
  await tx.auditEntry.createMany({
    data: {
      orgId,
      actor: JSON.stringify(actor),
      actorId: actor.id,
      tokenId: token?.id,
      action,
      targetId,
      environmentId: collection?.environmentId,
      collectionId: collection?.id,
      details: JSON.stringify(details),
    },
  });
}
