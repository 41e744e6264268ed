import { Injectable } from '@nestjs/common';
import {
  type NewOrg,
  type Org,
  type OrgPatch,
  type Page,
  type PageQuery,
  idSchema,
} from '@understudy/core/api';
import { type Caller, type OrgScope, type UserScope, ownMemberships } from '../access/scopes';
import { changedFields } from '../changes/changed-fields';
import { Changes, type OrgChange } from '../changes/changes';
import { Database, isUniqueViolation } from '../database/database';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { foundOrg, slugTaken } from './found-org';
import { presentOrg } from './present-org';

@Injectable()
export class OrgsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

  async all(scope: Caller, { after, take }: { after?: string; take?: number } = {}): Promise<Org[]> {
    const memberships = await this.db.membership.findMany({
      where: { ...ownMemberships(scope), orgId: { gt: after } },
      include: { org: true },
      orderBy: { orgId: 'asc' },
      take,
    });
    return memberships.map(({ org, role }) => presentOrg(org, role));
  }

  async list(scope: UserScope, query: PageQuery): Promise<Page<Org>> {
    const orgs = await this.all(scope, { after: readCursor(query, idSchema), take: query.limit + 1 });
    return toPage(orgs, query.limit, ({ id }) => id);
  }

  create({ actor }: UserScope, wanted: NewOrg): Promise<Org> {
    return this.db.$transaction((tx) => foundOrg(tx, actor, wanted));
  }

  async get({ orgId, role }: OrgScope): Promise<Org> {
    const org = await this.db.org.findUnique({ where: { id: orgId } });
    if (!org) throw notFound('organization', orgId);
    return presentOrg(org, role);
  }

  update(scope: OrgScope, patch: OrgPatch): Promise<Org> {
    const where = { id: scope.orgId };
    const rename = async ({ tx, record }: OrgChange): Promise<Org> => {
      const before = await tx.org.findUniqueOrThrow({ where });
      const after = await tx.org.update({ where, data: patch }).catch((error: unknown) => {
        throw patch.slug !== undefined && isUniqueViolation(error) ? slugTaken(patch.slug) : error;
      });
      const fields = changedFields(presentOrg(before, scope.role), presentOrg(after, scope.role));
      if (fields.length > 0) await record({ action: 'org.updated', targetId: after.id, details: { fields } });
      return presentOrg(after, scope.role);
    };
    return this.changes.toOrg(scope, rename, { exclusive: true });
  }

  delete(scope: OrgScope): Promise<void> {
    const remove = async ({ tx, affects }: OrgChange): Promise<void> => {
      // Everyone's, the personal ones included.
      const served = await tx.collection.findMany({
        where: { orgId: scope.orgId, deletedAt: null },
        select: { subdomain: true },
      });
      for (const { subdomain } of served) affects(subdomain);
      await tx.org.delete({ where: { id: scope.orgId } });
    };
    return this.changes.toOrg(scope, remove, { exclusive: true });
  }
}
