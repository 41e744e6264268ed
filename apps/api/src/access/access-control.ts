import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { type Route, idSchema } from '@understudy/core/api';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { notFound } from '../http/refusals';
import { Runtime } from '../runtime';
import { identifyApiToken } from './api-tokens';
import { Logins, loginEnded } from './logins';
import { requireLogin, requireRole, requireTokenAllows } from './rights';
import {
  type Caller,
  type CollectionScope,
  type OrgScope,
  type Scope,
  called,
  ownMemberships,
  visibleCollections,
} from './scopes';
import { isSecretToken } from './secret-tokens';
import { tokenInCookie } from './session-cookie';
import { isFromWebRole } from './web-role';

const NEEDS_COLLECTION_TOKEN =
  'This token is not for one collection. Make one with a "collectionId" at POST /api/v1/orgs/:org/tokens.';

const pathParameters = z.record(z.string(), z.string());

/** Turns a request into the scope that its route declares, or refuses it. */
@Injectable()
export class AccessControl {
  constructor(
    private readonly db: Database,
    private readonly logins: Logins,
    private readonly runtime: Runtime,
  ) {}

  async admit(request: FastifyRequest, route: Route | undefined): Promise<Scope> {
    if (!route) throw new Refusal('FORBIDDEN', 'This route does not declare who may call it, so nobody may.');
    const { access } = route;
    if (access.scope === 'public') return undefined;
    if (access.scope === 'web-role') {
      if (isFromWebRole(request.headers, this.runtime)) return undefined;
      throw new Refusal(
        'UNAUTHENTICATED',
        "This route is for the dashboard's server, with the API's UNDERSTUDY_SECRET.",
      );
    }
    if (access.scope === 'token-collection') {
      const scope = await this.admitToCollection(bearerOf(request));
      requireTokenAllows(scope, route);
      return scope;
    }
    const caller = await this.identify(this.cookieOf(request) ?? bearerOf(request));
    if (access.scope === 'caller') return caller;
    if (access.scope === 'user') return requireLogin(caller);

    const { org = '', collection = '' } = pathParameters.parse(request.params);
    let scope = couldExist(org) && (await this.enterOrg(caller, { OR: [{ id: org }, { slug: org }] }));
    if (!scope) throw notFound('organization', org);
    if (access.scope === 'collection') scope = await this.enterCollection(scope, collection, access);
    // Last, so that a 403 never reveals that something exists.
    requireRole(scope.role, access.role);
    requireTokenAllows(scope, route);
    return scope;
  }

  /**
   * For a caller who names no organization, such as a socket. `collection` is an id or a subdomain, which a
   * collection's token may omit. Nothing is cached, so calling again tells whether the caller still belongs.
   * Call `requireWritable` before changing anything in this scope.
   */
  async admitToCollection(
    token: string,
    collection?: string,
    ifUnnamed = NEEDS_COLLECTION_TOKEN,
  ): Promise<CollectionScope> {
    const caller = await this.identify(token);
    const name =
      collection ?? (caller.credential.kind === 'token' ? caller.credential.token.collectionId : null);
    if (name === null) throw new Refusal('FORBIDDEN', ifUnnamed);
    const scope = couldExist(name) && (await this.enterOrg(caller, { collections: { some: called(name) } }));
    if (!scope) throw notFound('collection', name);
    return this.enterCollection(scope, name, {});
  }

  /** A token that is sent outright comes first. */
  private cookieOf({ headers, method }: FastifyRequest): string | undefined {
    if (/^Bearer /i.test(headers.authorization ?? '')) return undefined;
    return tokenInCookie(headers, method === 'GET' ? 'read' : 'write', this.runtime);
  }

  private async identify(token: string): Promise<Caller> {
    if (isSecretToken('api', token)) return identifyApiToken(this.db, token);
    const user = await this.logins.identify(token);
    if (!user) throw loginEnded();
    return user;
  }

  /** The role is read each time, so a token never has one that its maker has lost. */
  private async enterOrg(caller: Caller, org: Prisma.OrgWhereInput): Promise<OrgScope | undefined> {
    const membership = await this.db.membership.findFirst({ where: { ...ownMemberships(caller), org } });
    if (!membership) return undefined;
    const { actor, credential } = caller;
    const cameWith =
      credential.kind === 'token' ? { token: credential.token } : { loginHash: credential.tokenHash };
    return { actor, orgId: membership.orgId, role: membership.role, ...cameWith };
  }

  private async enterCollection(
    scope: OrgScope,
    name: string,
    { evenIfDeleted }: { evenIfDeleted?: boolean },
  ): Promise<CollectionScope> {
    const collection =
      couldExist(name) &&
      (await this.db.collection.findFirst({
        where: { ...visibleCollections(scope), ...called(name) },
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

function bearerOf({ headers }: FastifyRequest): string {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token !== undefined) return token;
  throw new Refusal(
    'UNAUTHENTICATED',
    'Send "Authorization: Bearer <token>". POST /api/v1/login gives a token.',
  );
}
