import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { type Access, ROLES, type Role, idSchema } from '@understudy/core/api';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Database } from '../database/database';
import { notFound } from '../http/refusals';
import { Logins } from './logins';
import {
  type CollectionScope,
  type OrgScope,
  type Scope,
  type UserScope,
  ownMemberships,
  visibleCollections,
} from './scopes';

const pathParameters = z.record(z.string(), z.string());

/** Turns a request into the scope that its route declares, or refuses it. */
@Injectable()
export class AccessControl {
  constructor(
    private readonly db: Database,
    private readonly logins: Logins,
  ) {}

  async admit(request: FastifyRequest, access: Access | undefined): Promise<Scope> {
    if (!access)
      throw new Refusal('FORBIDDEN', 'This route does not declare who may call it, so nobody may.');
    if (access.scope === 'public') return undefined;
    const user = await this.identify(request);
    if (access.scope === 'user') return user;

    const { org = '', collection = '' } = pathParameters.parse(request.params);
    let scope = await this.enterOrg(user, org);
    if (access.scope === 'collection') scope = await this.enterCollection(scope, collection, access);
    // Last, so that a 403 never reveals that something exists.
    requireRole(scope, access.role);
    return scope;
  }

  private async identify({ headers }: FastifyRequest): Promise<UserScope> {
    const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    if (token === undefined) {
      throw new Refusal(
        'UNAUTHENTICATED',
        'Send "Authorization: Bearer <token>". POST /api/v1/login gives a token.',
      );
    }
    const user = await this.logins.identify(token);
    if (!user) throw new Refusal('UNAUTHENTICATED', 'This token is unknown or has ended. Log in again.');
    return user;
  }

  private async enterOrg(user: UserScope, name: string): Promise<OrgScope> {
    const membership =
      couldExist(name) &&
      (await this.db.membership.findFirst({
        where: { ...ownMemberships(user), org: { OR: [{ id: name }, { slug: name }] } },
      }));
    if (!membership) throw notFound('organization', name);
    return { actor: user.actor, orgId: membership.orgId, role: membership.role };
  }

  private async enterCollection(
    scope: OrgScope,
    name: string,
    { evenIfDeleted }: { evenIfDeleted?: boolean },
  ): Promise<CollectionScope> {
    const collection =
      couldExist(name) &&
      (await this.db.collection.findFirst({
        where: { ...visibleCollections(scope), OR: [{ id: name }, { subdomain: name }] },
        select: { id: true, deletedAt: true },
      }));
    if (!collection || (collection.deletedAt && !evenIfDeleted)) throw notFound('collection', name);
    return { ...scope, collectionId: collection.id };
  }
}

/** Slugs and subdomains fit the pattern of ids. What does not, such as a NUL, is kept from the database. */
function couldExist(name: string): boolean {
  return idSchema.safeParse(name).success;
}

function requireRole({ role }: OrgScope, needed: Role): void {
  if (ROLES.indexOf(role) < ROLES.indexOf(needed)) {
    throw new Refusal('FORBIDDEN', `This needs the role "${needed}", and yours is "${role}".`);
  }
}
