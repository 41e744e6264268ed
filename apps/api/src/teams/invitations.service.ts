import { Injectable } from '@nestjs/common';
import {
  type Invitation,
  type InvitationPreview,
  type IssuedInvitation,
  type NewInvitation,
  type Org,
  type Page,
  type PageQuery,
  idSchema,
} from '@understudy/core/api';
import { requireRole } from '../access/rights';
import type { OrgScope, UserScope } from '../access/scopes';
import { newSecretToken } from '../access/secret-tokens';
import { RATES, countWithin } from '../accounts/rates';
import { Propagation } from '../changes/propagation';
import { Database, type Transaction } from '../database/database';
import { newId } from '../database/ids';
import { readCursor, toPage } from '../http/pages';
import { notFound, taken } from '../http/refusals';
import { requireRoom } from './capacity';
import { Mailer } from './mailer';
import { reopenDevelopment } from './membership';
import {
  type InvitationRow,
  WITH_INVITER,
  findInvitation,
  joinAsInvited,
  takeInvitation,
} from './redeem-invitation';
import { TeamChanges } from './team-changes';

const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

interface Link {
  tokenHash: string;
  inviterId: string;
  expiresAt: Date;
}

@Injectable()
export class InvitationsService {
  constructor(
    private readonly db: Database,
    private readonly changes: TeamChanges,
    private readonly propagation: Propagation,
    private readonly mailer: Mailer,
  ) {}

  async list({ orgId }: OrgScope, query: PageQuery): Promise<Page<Invitation>> {
    const rows = await this.db.invitation.findMany({
      where: { orgId, id: { gt: readCursor(query, idSchema) } },
      include: WITH_INVITER,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentInvitation), query.limit, ({ id }) => id);
  }

  create(scope: OrgScope, { email, role }: NewInvitation): Promise<IssuedInvitation> {
    requireRole(scope.role, role);
    return this.issue(scope, 'invitation.created', async (tx, link) => {
      const { orgId } = scope;
      if (await tx.membership.findFirst({ where: { orgId, user: { email } } })) {
        throw taken('email', `${email} is a member already.`);
      }
      await tx.invitation.deleteMany({ where: { orgId, email, expiresAt: { lte: new Date() } } });
      const open = await tx.invitation.findFirst({ where: { orgId, email } });
      if (open)
        throw taken('email', `${email} is invited already. Resend or delete the invitation ${open.id}.`);
      requireRoom('invitations', await tx.invitation.count({ where: { orgId } }));
      return tx.invitation.create({
        data: { id: newId('inv'), orgId, email, role, ...link },
        include: WITH_INVITER,
      });
    });
  }

  resend(scope: OrgScope, id: string): Promise<IssuedInvitation> {
    return this.issue(scope, 'invitation.resent', async (tx, link) => {
      await findToChange(tx, scope, id);
      return tx.invitation.update({ where: { id }, data: link, include: WITH_INVITER });
    });
  }

  delete(scope: OrgScope, id: string): Promise<void> {
    return this.changes.make(scope, async ({ tx, record }) => {
      const { email, role } = await findToChange(tx, scope, id);
      await tx.invitation.delete({ where: { id } });
      await record({ action: 'invitation.deleted', targetId: id, details: { email, role } });
    });
  }

  async preview(token: string): Promise<InvitationPreview> {
    const row = await findInvitation(this.db, token);
    const { email, role, invitedBy, expiresAt } = presentInvitation(row);
    const { name, slug } = row.inviter.org;
    return { email, role, invitedBy, expiresAt, org: { name, slug } };
  }

  async accept(scope: UserScope, token: string): Promise<Org> {
    const { actor } = scope;
    const { org, reopened } = await this.db.$transaction(async (tx) => {
      const org = await joinAsInvited(tx, actor, await takeInvitation(tx, token, actor.email));
      return { org, reopened: await reopenDevelopment(tx, org.id, actor.id) };
    });
    await this.propagation.announce(scope, reopened);
    return org;
  }

  /** Stores a new link, and mails it after the commit: the invitation stands whatever becomes of the mail. */
  private async issue(
    scope: OrgScope,
    action: 'invitation.created' | 'invitation.resent',
    store: (tx: Transaction, link: Link) => Promise<InvitationRow>,
  ): Promise<IssuedInvitation> {
    const { token, tokenHash } = newSecretToken('invitation');
    const link = { tokenHash, inviterId: scope.actor.id, expiresAt: new Date(Date.now() + LIFETIME_MS) };
    const row = await this.changes.make(scope, async ({ tx, record }) => {
      const stored = await store(tx, link);
      const { id, email, role } = stored;
      await countWithin(tx, RATES.invitationsSent, scope.actor.id);
      await countWithin(tx, RATES.invitationsOfEmail, `${scope.orgId} ${email}`);
      await record({ action, targetId: id, details: { email, role } });
      return stored;
    });
    const invitation = presentInvitation(row);
    return { ...invitation, token, ...(await this.mailer.invite(invitation, row.inviter.org.name, token)) };
  }
}

async function findToChange(tx: Transaction, scope: OrgScope, id: string): Promise<NewInvitation> {
  const invitation = await tx.invitation.findFirst({ where: { orgId: scope.orgId, id } });
  if (!invitation) throw notFound('invitation', id);
  requireRole(scope.role, invitation.role);
  return invitation;
}

function presentInvitation({ id, email, role, inviter, createdAt, expiresAt }: InvitationRow): Invitation {
  return {
    id,
    email,
    role,
    invitedBy: inviter.user,
    createdAt: createdAt.getTime(),
    expiresAt: expiresAt.getTime(),
  };
}
