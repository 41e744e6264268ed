import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Role, Route } from '@understudy/core/api';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { notFound } from '../http/refusals';
import { Runtime } from '../runtime';
import { Credentials, type Lookup } from './credentials';
import { requireLogin, requireRole, requireTokenAllows } from './rights';
import type { AdmittedScope, OrgScope, Scope } from './scopes';
import { tokenInCookie } from './session-cookie';
import { isFromWebRole } from './web-role';

const NEEDS_COLLECTION_TOKEN =
  'This token is not for one collection. Make one with a "collectionId" at POST /api/v1/orgs/:org/tokens.';

const REMEMBERED_MS = 1000;

const pathParameters = z.object({ org: z.string().default(''), collection: z.string().default('') });

/** Turns a request into the scope that its route declares, or refuses it. */
@Injectable()
export class AccessControl {
  private readonly recent = new LRUCache<string, AdmittedScope>({ max: 1000, ttl: REMEMBERED_MS });
  constructor(
    private readonly credentials: Credentials,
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
    const wanted = pathParameters.parse(request.params);
    const secret = this.cookieOf(request) ?? bearerOf(request);
    if (access.scope === 'collection' && request.routeOptions.config.vouchesForCaller)
      return this.admitRemembering(secret, wanted, route, access);
    const found = await this.credentials.lookUp(secret, wanted);
    if (access.scope === 'caller') return found.caller;
    if (access.scope === 'user') return requireLogin(found.caller);

    const inOrg = enterOrg(found, wanted.org);
    const scope = access.scope === 'collection' ? enterCollection(found, wanted.collection, access) : inOrg;
    return permitted(scope, route, access.role);
  }

  private async admitRemembering(
    secret: string,
    wanted: z.output<typeof pathParameters>,
    route: Route,
    { role }: { role: Role },
  ): Promise<AdmittedScope> {
    const key = JSON.stringify([secret, wanted.org, wanted.collection]);
    const admitAfresh = async (): Promise<AdmittedScope> => {
      this.recent.delete(key);
      const found = await this.credentials.lookUp(secret, wanted);
      enterOrg(found, wanted.org);
      const scope = enterCollection(found, wanted.collection, {});
      this.recent.set(key, scope);
      return permitted(scope, route, role);
    };
    const scope = this.recent.get(key);
    // A refusal is never given from memory. These routes are open to every member, so only a token can be too narrow.
    if (!scope || scope.token?.readOnly) return admitAfresh();
    const remembered = { revision: scope.admitted.revision, isVouchedFor: false, admitAfresh };
    return permitted({ ...scope, remembered }, route, role);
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
  ): Promise<AdmittedScope> {
    const found = await this.credentials.lookUp(token, { collection });
    const { credential } = found.caller;
    const name = collection ?? (credential.kind === 'token' ? credential.token.collectionId : null);
    if (name === null) throw new Refusal('FORBIDDEN', ifUnnamed);
    return enterCollection(found, name, {});
  }

  /** A token that is sent outright comes first. */
  private cookieOf({ headers, method }: FastifyRequest): string | undefined {
    if (/^Bearer /i.test(headers.authorization ?? '')) return undefined;
    return tokenInCookie(headers, method === 'GET' ? 'read' : 'write', this.runtime);
  }
}

function enterOrg(found: Lookup, name: string): OrgScope {
  const scope = scopeOf(found);
  if (!scope) throw notFound('organization', name);
  return scope;
}

function enterCollection(
  found: Lookup,
  name: string,
  { evenIfDeleted }: { evenIfDeleted?: boolean },
): AdmittedScope {
  const [scope, { collection }] = [scopeOf(found), found];
  if (!scope || !collection || (collection.deletedAt && !evenIfDeleted)) throw notFound('collection', name);
  return { ...scope, collectionId: collection.id, admitted: collection };
}

function scopeOf({ caller: { actor, credential }, membership }: Lookup): OrgScope | undefined {
  const cameWith =
    credential.kind === 'token' ? { token: credential.token } : { loginHash: credential.tokenHash };
  return membership && { actor, ...membership, ...cameWith };
}

/** Last, so that a 403 never reveals that something exists. */
function permitted<Entered extends OrgScope>(scope: Entered, route: Route, role: Role): Entered {
  requireRole(scope.role, role);
  requireTokenAllows(scope, route);
  return scope;
}

function bearerOf({ headers }: FastifyRequest): string {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token !== undefined) return token;
  throw new Refusal(
    'UNAUTHENTICATED',
    'Send "Authorization: Bearer <token>". POST /api/v1/login gives a token.',
  );
}
