import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { type Actor, type Role, idSchema } from '@understudy/core/api';
import { KeyedBatcher } from '@understudy/platform/batching';
import { Database } from '../database/database';
import type { ApiToken as TokenRow, Collection } from '../generated/prisma/client';
import { presentToken, tokenEnded } from './api-tokens';
import { loginEnded } from './logins';
import type { Caller } from './scopes';
import { hashOf, isSecretToken } from './secret-tokens';

/** What a request names. Each is an id, or else a slug or a subdomain. */
export interface Wanted {
  /** If omitted, the one that has the collection. */
  org?: string;
  /** If omitted, that of a collection's token. */
  collection?: string | undefined;
}

export interface Lookup {
  caller: Caller;
  /** Unset unless the caller belongs to the organization. */
  membership: { orgId: string; role: Role } | undefined;
  /** Unset unless the caller may see it. It may be deleted. */
  collection: Collection | undefined;
}

type InJson<Row> = {
  [Name in keyof Row]: Exclude<Row[Name], Date> | (Date extends Row[Name] ? string : never);
};

interface Found {
  actor: Actor;
  token: InJson<TokenRow> | null;
  orgId: string | null;
  role: Role | null;
  collection: InJson<Collection> | null;
}

/** A busy token costs one write in this time, and not one for each request. */
const LAST_USE_PRECISION_MS = 60_000;

/** `credential` gives the one row with the hash $1. The role is read each time, so a token never has one that its maker has lost. */
const lookUp = (credential: string): string => `
  SELECT json_build_object('id', account.id, 'email', email, 'name', account.name) AS actor, token, m."orgId", role,
    CASE WHEN c."orgId" = m."orgId" AND c.id = coalesce("onlyCollection", c.id)
      AND (SELECT coalesce("ownerId" = account.id, true) FROM environment WHERE id = c."environmentId")
      THEN to_json(c) END AS collection
  FROM (${credential}) AS credential (token, "userId", "onlyOrg", "onlyCollection")
  JOIN account ON account.id = credential."userId"
  LEFT JOIN collection c ON c.id = coalesce((SELECT id FROM collection WHERE subdomain = $3), $3, "onlyCollection")
  LEFT JOIN membership m ON m."userId" = account.id AND m."orgId" = coalesce("onlyOrg", m."orgId")
    AND m."orgId" = coalesce((SELECT id FROM org WHERE slug = $2), $2, c."orgId")`;

const BY_TOKEN = lookUp(
  'SELECT to_json(t), "userId", "orgId", "collectionId" FROM api_token t WHERE "tokenHash" = $1',
);
const BY_LOGIN = lookUp(
  'SELECT NULL::json, "userId", NULL::text, NULL::text FROM login WHERE "tokenHash" = $1 AND "expiresAt" > now()',
);

/** Finds who is calling, and what they may reach, in one statement. Nothing is cached, so a removal holds at once. */
@Injectable()
export class Credentials {
  /** Requests that wait at the same moment for the same answer share a statement. */
  private readonly lookups = new KeyedBatcher<[string, Wanted], Lookup | undefined>(
    async (_key, [first]) => first && this.read(...first),
    { overlapAfterMs: 50 },
  );

  constructor(private readonly db: Database) {}

  async lookUp(secret: string, wanted: Wanted): Promise<Lookup> {
    const found = await this.lookups.add(JSON.stringify([secret, wanted.org, wanted.collection]), [
      secret,
      wanted,
    ]);
    if (found) return found;
    throw isSecretToken('api', secret) ? tokenEnded() : loginEnded();
  }

  private async read(secret: string, { org, collection }: Wanted): Promise<Lookup | undefined> {
    const tokenHash = hashOf(secret);
    const text = isSecretToken('api', secret) ? BY_TOKEN : BY_LOGIN;
    const [found] = await this.db.rows<Found>(text, [tokenHash, storable(org), storable(collection)]);
    if (!found) return undefined;
    const { actor, token, orgId, role } = found;
    const credential: Caller['credential'] = token
      ? { kind: 'token', token: presentToken({ ...(await this.use(token)), membership: { user: actor } }) }
      : { kind: 'login', tokenHash };
    return {
      caller: { actor, credential },
      membership: orgId !== null && role !== null ? { orgId, role } : undefined,
      collection: found.collection ? collectionFrom(found.collection) : undefined,
    };
  }

  private async use(stored: InJson<TokenRow>): Promise<TokenRow> {
    const [now, expiresAt, lastUsedAt] = [new Date(), dateOf(stored.expiresAt), dateOf(stored.lastUsedAt)];
    if (expiresAt && expiresAt <= now) {
      throw new Refusal(
        'UNAUTHENTICATED',
        `This API token expired at ${expiresAt.toISOString()}. Make a new one.`,
      );
    }
    const isDue = now.getTime() - (lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS;
    if (isDue)
      await this.db.apiToken.updateMany({ where: { id: stored.id, lastUsedAt }, data: { lastUsedAt: now } });
    return {
      ...stored,
      createdAt: new Date(stored.createdAt),
      expiresAt,
      lastUsedAt: isDue ? now : lastUsedAt,
    };
  }
}

/** Slugs and subdomains fit the pattern of ids. What does not, such as a NUL, becomes a name that nothing has. */
function storable(name: string | undefined): string | null {
  if (name === undefined) return null;
  return idSchema.safeParse(name).success ? name : '';
}

function collectionFrom({ createdAt, updatedAt, deletedAt, ...rest }: InJson<Collection>): Collection {
  return {
    ...rest,
    createdAt: new Date(createdAt),
    updatedAt: new Date(updatedAt),
    deletedAt: dateOf(deletedAt),
  };
}

function dateOf(text: string | null): Date | null {
  return text === null ? null : new Date(text);
}
