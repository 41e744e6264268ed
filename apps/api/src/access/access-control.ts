import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Route } from '@understudy/core/api';
import type { FastifyRequest } from 'fastify';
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

const pathParameters = z.object({ org: z.string().default(''), collection: z.string().default('') });

/** Turns a request into the scope that its route declares, or refuses it. */
@Injectable()
export class AccessControl {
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
    const found = await this.credentials.lookUp(this.cookieOf(request) ?? bearerOf(request), wanted);
    if (access.scope === 'caller') return found.caller;
    if (access.scope === 'user') return requireLogin(found.caller);

    const { org, collection } = wanted;
    let scope = enterOrg(found);
    if (!scope) throw notFound('organization', org);
    if (access.scope === 'collection') scope = enterCollection(found, collection, access);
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

function enterOrg({ caller: { actor, credential }, membership }: Lookup): OrgScope | undefined {
  const cameWith =
    credential.kind === 'token' ? { token: credential.token } : { loginHash: credential.tokenHash };
  return membership && { actor, ...membership, ...cameWith };
}

function enterCollection(
  found: Lookup,
  name: string,
  { evenIfDeleted }: { evenIfDeleted?: boolean },
): AdmittedScope {
  const [scope, { collection }] = [enterOrg(found), found];
  if (!scope || !collection || (collection.deletedAt && !evenIfDeleted)) throw notFound('collection', name);
  return { ...scope, collectionId: collection.id, admitted: collection };
}

function bearerOf({ headers }: FastifyRequest): string {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token !== undefined) return token;
  throw new Refusal(
    'UNAUTHENTICATED',
    'Send "Authorization: Bearer <token>". POST /api/v1/login gives a token.',
  );
}
