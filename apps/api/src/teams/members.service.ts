import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import {
  type Actor,
  type Member,
  type Page,
  type PageQuery,
  type Role,
  hasRole,
  idSchema,
} from '@understudy/core/api';
import { AS_ACTOR } from '../access/api-tokens';
import { requireRole } from '../access/rights';
import type { OrgScope } from '../access/scopes';
import type { OrgChange } from '../changes/changes';
import { Database, type Transaction } from '../database/database';
import type { Membership } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { closeDevelopment } from './membership';
import { TeamChanges } from './team-changes';

type MemberRow = Membership & { user: Actor };

@Injectable()
export class MembersService {
  constructor(
    private readonly db: Database,
    private readonly changes: TeamChanges,
  ) {}

  async list({ orgId }: OrgScope, query: PageQuery): Promise<Page<Member>> {
    const rows = await this.db.membership.findMany({
      where: { orgId, userId: { gt: readCursor(query, idSchema) } },
      include: { user: AS_ACTOR },
      orderBy: { userId: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentMember), query.limit, ({ userId }) => userId);
  }

  setRole(scope: OrgScope, userId: string, role: Role): Promise<Member> {
    return this.changes.make(scope, async (change) => {
      const { tx, record } = change;
      const member = await findMember(tx, scope, userId);
      requireRole(scope.role, member.role);
      requireRole(scope.role, role);
      if (member.role === role) return presentMember(member);

      await requireAnotherOwner(tx, member);
      await tx.membership.updateMany({ where: { orgId: scope.orgId, userId }, data: { role } });
      await withdrawInvitations(change, member, role);
      const details = { email: member.user.email, from: member.role, role };
      await record({ action: 'member.updated', targetId: userId, details });
      return presentMember({ ...member, role });
    });
  }

  remove(scope: OrgScope, userId: string): Promise<void> {
    return this.changes.make(scope, async (change) => {
      const { tx, record, affects } = change;
      const member = await findMember(tx, scope, userId);
      if (userId !== scope.actor.id) requireRole(scope.role, member.role === 'owner' ? 'owner' : 'admin');

      await requireAnotherOwner(tx, member);
      await withdrawInvitations(change, member, undefined);
      for (const subdomain of await closeDevelopment(tx, scope.orgId, userId)) affects(subdomain);
      // Their API tokens go with it.
      await tx.membership.deleteMany({ where: { orgId: scope.orgId, userId } });
      const details = { email: member.user.email, role: member.role };
      await record({ action: 'member.removed', targetId: userId, details });
    });
  }
}

async function findMember(tx: Transaction, { orgId }: OrgScope, userId: string): Promise<MemberRow> {
  const member = await tx.membership.findFirst({ where: { orgId, userId }, include: { user: AS_ACTOR } });
  if (!member) throw notFound('member', userId);
  return member;
}

async function requireAnotherOwner(tx: Transaction, { orgId, role, user }: MemberRow): Promise<void> {
  if (role === 'owner' && (await tx.membership.count({ where: { orgId, role } })) === 1) {
    throw new Refusal(
      'CONFLICT',
      `${user.email} is the last owner. Make someone else an owner first, or delete the organization.`,
    );
  }
}

/** An inviter knows the links, and could come back through one with the role that they have just lost. */
async function withdrawInvitations(
  { tx, record }: OrgChange,
  inviter: MemberRow,
  roleLeft: Role | undefined,
): Promise<void> {
  const sent = await tx.invitation.findMany({ where: { orgId: inviter.orgId, inviterId: inviter.userId } });
  for (const { id, email, role } of sent) {
    if (roleLeft && hasRole(roleLeft, 'admin') && hasRole(roleLeft, role)) continue;
    await tx.invitation.delete({ where: { id } });
    await record({ action: 'invitation.deleted', targetId: id, details: { email, role } });
  }
}

function presentMember({ userId, user, role, createdAt }: MemberRow): Member {
  return { userId, email: user.email, name: user.name, role, createdAt: createdAt.getTime() };
}
