import { Injectable } from '@nestjs/common';
import { DEFAULT_SESSION, Refusal, defaultSessionId } from '@understudy/core';
import {
  type NewSession,
  type Page,
  type PageQuery,
  type Session,
  type SessionPatch,
  idSchema,
} from '@understudy/core/api';
import { type CollectionScope, within } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { raiseSteeringRevision } from '../../changes/steering';
import { Database } from '../../database/database';
import { newId } from '../../database/ids';
import type { Prisma, Session as SessionRow } from '../../generated/prisma/client';
import { readCursor, toPage } from '../../http/pages';
import { taken } from '../../http/refusals';
import { Runtime } from '../../runtime';
import { findSession, presentSession, readCollection, requireSession } from './find-session';
import { type SessionChange, SessionChanges } from './session-changes';
import { deleteRulesOf, moveRulesOf } from './session-rules';

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly changes: SessionChanges,
    private readonly propagation: Propagation,
    private readonly runtime: Runtime,
  ) {}

  async list(scope: CollectionScope, page: PageQuery): Promise<Page<Session>> {
    const after = readCursor(page, idSchema);
    await this.propagation.collectTraffic(scope);
    const collection = await readCollection(this.db, scope);
    const first = await requireSession(this.db, collection, DEFAULT_SESSION);
    const others = await this.db.session.findMany({
      where: {
        ...within(scope),
        deletedAt: null,
        id: { not: first.id, lt: after === first.id ? undefined : after },
      },
      orderBy: { id: 'desc' },
      take: page.limit + 1,
    });
    const sessions = (after ? others : [first, ...others]).map((row) => presentSession(row, collection));
    return toPage(sessions, page.limit, ({ id }) => id);
  }

  async get(scope: CollectionScope, name: string): Promise<Session> {
    await this.propagation.collectTraffic(scope);
    const collection = await readCollection(this.db, scope);
    return presentSession(await requireSession(this.db, collection, name), collection);
  }

  create(scope: CollectionScope, { name, seed = null }: NewSession): Promise<Session> {
    return this.changes.make(scope, async (change) => {
      const { tx, collection } = change;
      const epoch = await freeName(change, name);
      const limit = this.runtime.config.limits.sessions;
      if ((await tx.session.count({ where: { ...within(scope), deletedAt: null } })) >= limit) {
        throw new Refusal(
          'CONFLICT',
          `This collection already has ${limit} sessions (UNDERSTUDY_MAX_SESSIONS). Delete some first.`,
        );
      }
      const revision = await raiseSteeringRevision(change);
      const row = await tx.session.create({
        data: { ...within(scope), id: newId('ses'), name, seed: storedSeed(seed), epoch, revision },
      });
      await report(change, 'created', row);
      return presentSession(row, collection);
    });
  }

  update(scope: CollectionScope, currentName: string, patch: SessionPatch): Promise<Session> {
    return this.toSession(scope, currentName, async (change, row) => {
      const { tx, collection } = change;
      const { name = row.name } = patch;
      const seed = patch.seed === undefined ? row.seed : storedSeed(patch.seed);
      if (name === row.name && seed === row.seed) return presentSession(row, collection);
      const revision = await raiseSteeringRevision(change);
      await report(change, 'updated', { ...row, name });
      if (name === row.name) return presentSession(await write(change, row, { seed, revision }), collection);

      requireNotDefault(row, 'renamed');
      const epoch = Math.max(row.epoch, await freeName(change, name));
      const renamed = await write(change, row, { name, seed, epoch, revision });
      // So that a request that is under way does not bring the old name back.
      await tx.session.createMany({
        data: {
          ...within(scope),
          id: newId('ses'),
          name: row.name,
          epoch: revision,
          revision,
          deletedAt: new Date(),
        },
      });
      change.forgetState(row);
      await moveRulesOf(change, row.name, name);
      if (collection.activeSession !== row.name) return presentSession(renamed, collection);
      return presentSession(renamed, await setActive(change, name));
    });
  }

  delete(scope: CollectionScope, name: string): Promise<void> {
    return this.toSession(scope, name, async (change, row) => {
      requireNotDefault(row, 'deleted');
      const revision = await raiseSteeringRevision(change);
      await empty(change, row);
      await write(change, row, { deletedAt: new Date(), seed: null, epoch: revision, revision });
      await deleteRulesOf(change, row.name);
      await report(change, 'deleted', row);
      if (change.collection.activeSession !== row.name) return;
      await setActive(change, DEFAULT_SESSION);
      change.tell('session:updated', defaultSessionId(scope.collectionId));
    });
  }

  activate(scope: CollectionScope, name: string): Promise<Session> {
    return this.toSession(scope, name, async (change, row) => {
      const { tx, collection } = change;
      if (collection.activeSession === row.name) return presentSession(row, collection);
      await raiseSteeringRevision(change);
      const previous = await findSession(tx, collection, collection.activeSession);
      if (previous) change.tell('session:updated', previous.id);
      await report(change, 'activated', row);
      return presentSession(await write(change, row, {}), await setActive(change, row.name));
    });
  }

  reset(scope: CollectionScope, name: string): Promise<Session> {
    return this.toSession(scope, name, async (change, row) => {
      const revision = await raiseSteeringRevision(change);
      await empty(change, row);
      await report(change, 'reset', row);
      return presentSession(await write(change, row, { epoch: revision, revision }), change.collection);
    });
  }

  /** Unlike a reset, it leaves the state of rules as it is. A session that does not exist has nothing to clear. */
  clearTraffic(scope: CollectionScope, name: string | undefined): Promise<void> {
    return this.changes.make(scope, async (change) => {
      const row = name === undefined ? undefined : await findSession(change.tx, change.collection, name);
      if (name !== undefined && !row) return;
      await change.clearTraffic(row);
      await change.audit({
        action: 'traffic.cleared',
        targetId: row?.id ?? scope.collectionId,
        details: { session: row?.name },
      });
    });
  }

  private toSession<Result>(
    scope: CollectionScope,
    name: string,
    work: (change: SessionChange, row: SessionRow) => Promise<Result>,
  ): Promise<Result> {
    return this.changes.make(scope, async (change) =>
      work(change, await requireSession(change.tx, change.collection, name)),
    );
  }
}

async function empty(change: SessionChange, row: SessionRow): Promise<void> {
  await change.clearTraffic(row);
  await change.tx.logLine.deleteMany({ where: { sessionId: row.id } });
  change.forgetState(row);
}

function storedSeed(seed: Session['seed']): string | null {
  return seed === null ? null : JSON.stringify(seed);
}

function requireNotDefault({ name }: SessionRow, done: string): void {
  if (name === DEFAULT_SESSION) {
    throw new Refusal('CONFLICT', `The default session cannot be ${done}. Reset it, or activate another.`);
  }
}

/** Removes what a deleted session left under the name, and gives the epoch that its successor carries on. */
async function freeName({ tx, scope }: SessionChange, name: string): Promise<number> {
  const where = { ...within(scope), name };
  const row = await tx.session.findFirst({ where });
  if (row && !row.deletedAt)
    throw taken('name', `There is a session "${name}" already. Reset it, or choose another name.`);
  if (row) await tx.session.deleteMany({ where });
  return row?.epoch ?? 0;
}

function write(
  { tx, scope }: SessionChange,
  { id }: SessionRow,
  data: Prisma.SessionUpdateInput,
): Promise<SessionRow> {
  return tx.session.update({ where: { ...within(scope), id }, data: { ...data, lastUsedAt: new Date() } });
}

function setActive(
  { tx, collection }: SessionChange,
  activeSession: string,
): Promise<SessionChange['collection']> {
  return tx.collection.update({ where: { id: collection.id }, data: { activeSession } });
}

function report(
  { tell, audit }: SessionChange,
  what: 'created' | 'updated' | 'activated' | 'reset' | 'deleted',
  { id, name }: SessionRow,
): Promise<void> {
  tell(what === 'created' || what === 'deleted' ? `session:${what}` : 'session:updated', id);
  return audit({ action: `session.${what}`, targetId: id, details: { name } });
}
