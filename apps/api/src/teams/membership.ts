import type { OrgScope } from '../access/scopes';
import type { Transaction } from '../database/database';
import { newId } from '../database/ids';
import { requireRoom } from './capacity';

/** Someone who was a member before has a development environment already, and keeps it. */
export async function addMember(tx: Transaction, { actor, orgId, role }: OrgScope): Promise<void> {
  await tx.$executeRaw`SELECT FROM account WHERE id = ${actor.id} FOR NO KEY UPDATE`;
  requireRoom('orgs', await tx.membership.count({ where: { userId: actor.id } }));
  requireRoom('members', await tx.membership.count({ where: { orgId } }));
  await tx.membership.create({ data: { orgId, userId: actor.id, role } });
  await tx.environment.createMany({
    data: { id: newId('env'), orgId, kind: 'development', ownerId: actor.id },
    skipDuplicates: true,
  });
}

/** Takes a leaver's development collections off the gateways, as a soft delete does. Gives their subdomains. */
export async function closeDevelopment(tx: Transaction, orgId: string, ownerId: string): Promise<string[]> {
  const closedAt = new Date();
  const { id } = await tx.environment.update({
    where: { orgId_ownerId: { orgId, ownerId } },
    data: { closedAt },
  });
  return moveCollections(tx, id, { from: null, to: closedAt });
}

/** Brings back what `closeDevelopment` took, and not what the owner had deleted. Gives the subdomains. */
export async function reopenDevelopment(tx: Transaction, orgId: string, ownerId: string): Promise<string[]> {
  const { id, closedAt } = await tx.environment.findUniqueOrThrow({
    where: { orgId_ownerId: { orgId, ownerId } },
  });
  if (!closedAt) return [];
  await tx.environment.update({ where: { id }, data: { closedAt: null } });
  return moveCollections(tx, id, { from: closedAt, to: null });
}

async function moveCollections(
  tx: Transaction,
  environmentId: string,
  deletedAt: { from: Date | null; to: Date | null },
): Promise<string[]> {
  const moved = await tx.collection.updateManyAndReturn({
    where: { environmentId, deletedAt: deletedAt.from },
    data: { deletedAt: deletedAt.to, revision: { increment: 1 }, updatedAt: new Date() },
    select: { subdomain: true },
  });
  return moved.map(({ subdomain }) => subdomain);
}
