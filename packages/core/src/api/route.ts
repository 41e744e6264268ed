import type { z } from 'zod';
import type { ErrorCode } from '../errors';

export const API_BASE = '/api/v1';
export const ORG_PATH = `${API_BASE}/orgs/:org`;
export const COLLECTION_PATH = `${ORG_PATH}/collections/:collection`;

/** Each role may do all that those before it may. */
export const ROLES = ['member', 'admin', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export function hasRole(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

/** Who may call a route. `org` and `collection` refer to the path's parameters of those names. */
export type Access =
  | { scope: 'public' }
  // A person who has logged in. No API token will do.
  | { scope: 'user' }
  // A login or any API token.
  | { scope: 'caller' }
  // The dashboard's server, which proves itself with a key made from the secret.
  | { scope: 'web-role' }
  | { scope: 'org'; role: Role }
  | { scope: 'collection'; role: Role; evenIfDeleted?: true }
  // A collection's token, on a path that names neither organization nor collection.
  | { scope: 'token-collection' };

/** One route of the admin API. It feeds access control, validation, OpenAPI and clients. */
export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  access: Access;
  /** The path's parameters, besides `:org` and `:collection`. */
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** Set where the body can hold mock bodies, or name every rule. */
  largeBody?: true;
  /** Set where the work grows with the collection: it reads the outline of every rule, or every rule whole. */
  readsAllRules?: 'outlines' | 'whole';
  /** Set where the body is a file's bytes, whatever type it is labelled with. */
  rawBody?: true;
  /** Set on a route other than a GET that changes nothing, so that a read-only token may call it. */
  readsOnly?: true;
  /**
   * Set where a route shows or makes something outside the collection of a collection's token, which is then
   * refused. An organization's routes that change anything refuse such a token as it is.
   */
  reachesBeyond?: true;
  /** Set where a failure is `{error: "<text>"}`, as in the flat API. */
  plainErrors?: true;
  /** The media type of a reply that is not JSON. */
  produces?: string;
  /** 200 if omitted. */
  status?: 201 | 204;
  response?: z.ZodType;
  /** Besides the refusals that follow from the fields above. */
  errors?: ErrorCode[];
}

export type RouteGroup = Record<string, Route>;

export const MEMBERS_OF_ORG = { scope: 'org', role: 'member' } as const satisfies Access;
export const ADMINS_OF_ORG = { scope: 'org', role: 'admin' } as const satisfies Access;
export const MEMBERS_OF_COLLECTION = { scope: 'collection', role: 'member' } as const satisfies Access;
