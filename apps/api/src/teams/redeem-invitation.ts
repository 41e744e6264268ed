import { Refusal } from '@understudy/core';
import type { Actor, Org } from '@understudy/core/api';
import { AS_ACTOR } from '../access/api-tokens';
import { hashOf } from '../access/secret-tokens';
import { writeAudit } from '../audit/write-audit';
import type { Transaction } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { presentOrg } from '../orgs/present-org';
import { addMember } from './membership';

export const WITH_INVITER = { inviter: { select: { user: AS_ACTOR, org: true } } } as const;
export type InvitationRow = Prisma.InvitationGetPayload<{ include: typeof WITH_INVITER }>;

export async function findInvitation(tx: Transaction, token: string): Promise<InvitationRow> {
  const invitation = await tx.invitation.findUnique({
    where: { tokenHash: hashOf(token) },
    include: WITH_INVITER,
  });
  if (!invitation) throw invitationGone();
  if (invitation.expiresAt <= new Date()) {
    throw new Refusal(
      'NOT_FOUND',
      `This invitation has expired. Ask ${invitation.inviter.user.email} to resend it.`,
    );
  }
  return invitation;
}

/** Uses an invitation up, and leaves its organization locked. */
export async function takeInvitation(tx: Transaction, token: string, email: string): Promise<InvitationRow> {
  const invitation = await findInvitation(tx, token);
  if (invitation.email !== email) {
    throw new Refusal(
      'FORBIDDEN',
      `This invitation is for ${invitation.email}, not ${email}. Use that address.`,
    );
  }
  await tx.$executeRaw`SELECT FROM org WHERE id = ${invitation.orgId} FOR UPDATE`;
  const { count } = await tx.invitation.deleteMany({ where: { tokenHash: invitation.tokenHash } });
  if (count === 0) throw invitationGone();
  return invitation;
}

export async function joinAsInvited(tx: Transaction, actor: Actor, invitation: InvitationRow): Promise<Org> {
  const { orgId, role, email, inviter } = invitation;
  const scope = { actor, orgId, role };
  await addMember(tx, scope);
  await writeAudit(tx, scope, {
    action: 'member.added',
    targetId: actor.id,
    details: { email, role, invitedBy: inviter.user.email },
  });
  return presentOrg(inviter.org, role);
}

function invitationGone(): Refusal {
  return new Refusal(
    'NOT_FOUND',
    'This invitation is unknown, used, withdrawn or replaced. Ask for a new one.',
  );
}
