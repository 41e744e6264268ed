import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import {
  type ApiToken,
  type IssuedToken,
  type NewToken,
  type Page,
  type PageQuery,
  idSchema,
} from '@understudy/core/api';
import { WITH_MAKER, presentToken } from '../access/api-tokens';
import { type OrgScope, called, visibleCollections, visibleTokens } from '../access/scopes';
import { newSecretToken } from '../access/secret-tokens';
import type { AuditNote } from '../audit/write-audit';
import { Database, type Transaction } from '../database/database';
import { newId } from '../database/ids';
import { readCursor, toPage } from '../http/pages';
import { invalid, notFound } from '../http/refusals';
import { hasRoom, requireRoom } from './capacity';
import { TeamChanges } from './team-changes';

const AS_PLACE = { select: { id: true, environmentId: true } } as const;

@Injectable()
export class TokensService {
  constructor(
    private readonly db: Database,
    private readonly changes: TeamChanges,
  ) {}

  async list(scope: OrgScope, query: PageQuery): Promise<Page<ApiToken>> {
    const rows = await this.db.apiToken.findMany({
      where: { ...visibleTokens(scope), id: { gt: readCursor(query, idSchema) } },
      include: WITH_MAKER,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentToken), query.limit, ({ id }) => id);
  }

  /** Access control lets no narrowed token in here, so a token made with another can be wider only in time. */
  create(scope: OrgScope, { name, collectionId, readOnly, expiresAt }: NewToken): Promise<IssuedToken> {
    const { token, tokenHash } = newSecretToken('api');
    const maker = { orgId: scope.orgId, userId: scope.actor.id };
    return this.changes.make(scope, async ({ tx, record }) => {
      const collection = collectionId ? await findCollection(tx, scope, collectionId) : undefined;
      await makeRoom(tx, maker);
      const row = await tx.apiToken.create({
        data: {
          ...maker,
          id: newId('tok'),
          tokenHash,
          name,
          collectionId: collection?.id,
          readOnly,
          parentId: scope.token?.id,
          expiresAt: await expiryOf(tx, scope, expiresAt ?? undefined),
        },
        include: WITH_MAKER,
      });
      await record({ action: 'token.created', targetId: row.id, details: { name, readOnly }, collection });
      return { ...presentToken(row), token };
    });
  }

  delete(scope: OrgScope, id: string): Promise<void> {
    return this.changes.make(scope, async ({ tx, record }) => {
      const token = await tx.apiToken.findFirst({
        where: { ...visibleTokens(scope), id },
        include: { collection: AS_PLACE },
      });
      if (!token) throw notFound('token', id);
      await tx.apiToken.delete({ where: { id } });
      const { name, collection } = token;
      await record({
        action: 'token.deleted',
        targetId: id,
        details: { name },
        collection: collection ?? undefined,
      });
    });
  }
}

async function findCollection(
  tx: Transaction,
  scope: OrgScope,
  name: string,
): Promise<AuditNote['collection']> {
  const collection = await tx.collection.findFirst({
    where: { ...visibleCollections(scope), ...called(name), deletedAt: null },
    ...AS_PLACE,
  });
  if (!collection) throw notFound('collection', name);
  return collection;
}

/** Expired tokens stay in the list, to explain a job that has begun to fail, until their room is needed. */
async function makeRoom(tx: Transaction, maker: { orgId: string; userId: string }): Promise<void> {
  if (hasRoom('tokens', await tx.apiToken.count({ where: maker }))) return;
  await tx.apiToken.deleteMany({ where: { ...maker, expiresAt: { lte: new Date() } } });
  requireRoom('tokens', await tx.apiToken.count({ where: maker }));
}

async function expiryOf(
  tx: Transaction,
  { token }: OrgScope,
  wanted: number | undefined,
): Promise<Date | null> {
  const parent = token && (await tx.apiToken.findUniqueOrThrow({ where: { id: token.id } }));
  const latest = parent?.expiresAt ?? null;
  if (wanted === undefined) return latest;
  if (wanted <= Date.now()) {
    throw invalid([
      { path: 'expiresAt', message: `${wanted} is in the past. Give a time in epoch milliseconds.` },
    ]);
  }
  if (latest && wanted > latest.getTime()) {
    throw new Refusal(
      'FORBIDDEN',
      `A token cannot outlast the one that it is made with. Give an expiresAt of at most ${latest.getTime()}.`,
    );
  }
  return new Date(wanted);
}
