import { Injectable } from '@nestjs/common';
import { DEFAULT_SESSION, Refusal, defaultSessionId } from '@understudy/core';
import { type Page, type PageQuery, type Session, type SessionPatch, idSchema } from '@understudy/core/api';
import { type AdmittedScope, type CollectionScope, within } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { raiseSteeringRevision } from '../../changes/steering';
import { Database } from '../../database/database';
import { newId } from '../../database/ids';
import { newEpoch } from '../../ephemeral/ephemeral-store';
import { EphemeralService } from '../../ephemeral/ephemeral.service';
import { keepScratchRules, renameInScratchRules, tellOfDeletion } from '../../ephemeral/scratch-rules';
import type { Prisma, Session as SessionRow } from '../../generated/prisma/client';
import { readCursor, toPage } from '../../http/pages';
import { RuleAdmission } from '../../rules/rule-admission';
import { findSession, noSession, presentSession, requireSession, storedSeed } from './find-session';
import { type SessionChange, SessionChanges, type SessionWork, lockSession } from './session-changes';
import { deleteRulesOf, moveRulesOf } from './session-rules';
import {
  NONE_UNMATCHED,
  empty,
  freeName,
  freeNameForEphemeral,
  report,
  setActive,
  write,
} from './write-sessions';

const RELOAD = { scratchRevision: { increment: 1 } };

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly changes: SessionChanges,
    private readonly propagation: Propagation,
    private readonly ephemeral: EphemeralService,
    private readonly admission: RuleAdmission,
  ) {}

  async list(scope: AdmittedScope, page: PageQuery): Promise<Page<Session>> {
    const after = readCursor(page, idSchema);
    await this.propagation.collectTraffic(scope);
    const collection = scope.admitted;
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

  async get(scope: AdmittedScope, name: string): Promise<Session> {
    await this.propagation.collectTraffic(scope);
    const collection = scope.admitted;
    return presentSession(await requireSession(this.db, collection, name), collection);
  }

  update(scope: CollectionScope, currentName: string, patch: SessionPatch): Promise<Session> {
    return this.toSession(scope, currentName, async (change, row) => {
      const { collection } = change;
      const { name = row.name, strict = row.strict } = patch;
      const seed = patch.seed === undefined ? row.seed : storedSeed(patch.seed);
      if (name === row.name && seed === row.seed && strict === row.strict)
        return presentSession(row, collection);

      await report(change, 'updated', { ...row, name });
      const news = row.ttlMs === null ? { revision: await raiseSteeringRevision(change) } : RELOAD;
      const changed = await write(change, row, { seed, strict, offline: row.offline && strict, ...news });
      if (name === row.name) return presentSession(changed, collection);
      const renamed = await rename(change, changed, name);
      return presentSession(
        renamed,
        collection.activeSession === row.name ? await setActive(change, name) : collection,
      );
    });
  }

  async delete(scope: AdmittedScope, name: string): Promise<void> {
    if (await this.ephemeral.tryClose(scope, name)) return;
    await this.toSession(scope, name, async (change, row) => {
      requireNotDefault(row, 'deleted');
      await empty(change, row);
      await deleteRulesOf(change, row.name);
      await report(change, 'deleted', row);
      if (row.ttlMs !== null) {
        await tellOfDeletion(change, row);
        await change.tx.session.deleteMany({ where: { id: row.id } });
        return;
      }
      const revision = await raiseSteeringRevision(change);
      await write(change, row, {
        deletedAt: new Date(),
        seed: null,
        strict: false,
        offline: false,
        ...NONE_UNMATCHED,
        epoch: revision,
        revision,
      });
      if (change.collection.activeSession !== row.name) return;
      await setActive(change, DEFAULT_SESSION);
      change.tell({ type: 'session:updated', id: defaultSessionId(scope.collectionId) });
    });
  }

  activate(scope: CollectionScope, name: string): Promise<Session> {
    return this.toSession(scope, name, async (change, row) => {
      const { tx, collection } = change;
      if (collection.activeSession === row.name) return presentSession(row, collection);
      const revision = await raiseSteeringRevision(change);
      const previous = await findSession(tx, collection, collection.activeSession);
      if (previous) change.tell({ type: 'session:updated', id: previous.id });
      change.tell({ type: 'session:updated', id: row.id });
      const rules = row.ttlMs === null ? 0 : await keepScratchRules(change, row);
      if (rules > 0) await this.admission.requireRoom(change, 0);
      const details = { name: row.name, ...(row.ttlMs !== null && { wasEphemeral: true, rules }) };
      await (rules > 0 ? change.record : change.audit)({
        action: 'session.activated',
        targetId: row.id,
        details,
      });
      return presentSession(
        await write(change, row, { ttlMs: null, revision }),
        await setActive(change, row.name),
      );
    });
  }

  async reset(scope: CollectionScope, name: string): Promise<Session> {
    const resetWith = async (
      change: SessionWork,
      row: SessionRow,
      news: Prisma.SessionUpdateInput,
    ): Promise<Session> => {
      await empty(change, row);
      await report(change, 'reset', row);
      return presentSession(await write(change, row, { ...NONE_UNMATCHED, ...news }), change.collection);
    };
    const resetEphemeral = (change: SessionWork, row: SessionRow): Promise<Session> =>
      resetWith(change, row, { epoch: newEpoch(), ...RELOAD });
    return (
      (await this.changes.ifEphemeral(scope, name, resetEphemeral)) ??
      this.toSession(scope, name, async (change, row) => {
        if (row.ttlMs !== null) return resetEphemeral(change, row);
        const revision = await raiseSteeringRevision(change);
        return resetWith(change, row, { epoch: revision, revision });
      })
    );
  }

  /** Unlike a reset, it leaves the state of rules as it is. A session that does not exist has nothing to clear. */
  clearTraffic(scope: CollectionScope, name: string | undefined): Promise<void> {
    return this.changes.make(scope, async (change) => {
      const row = name === undefined ? undefined : await lockSession(change, name);
      if (name !== undefined && !row) return;
      await change.clearTraffic(row);
      if (row && row.ttlMs !== null) return;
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
    return this.changes.make(scope, async (change) => {
      const row = await lockSession(change, name);
      if (!row) throw noSession(name);
      return work(change, row);
    });
  }
}

/** An ordinary session's `revision` has been raised already. */
async function rename(change: SessionChange, row: SessionRow, name: string): Promise<SessionRow> {
  requireNotDefault(row, 'renamed');
  change.forgetState(row);
  await moveRulesOf(change, row.name, name);
  if (row.ttlMs !== null) {
    await freeNameForEphemeral(change, name);
    await renameInScratchRules(change, row, name);
    return write(change, row, { name, epoch: newEpoch(), dormant: false });
  }
  const { revision } = row;
  const renamed = await write(change, row, {
    name,
    epoch: Math.max(row.epoch, await freeName(change, name)),
  });
  // So that a request that is under way does not bring the old name back.
  await change.tx.session.createMany({
    data: {
      ...within(change.scope),
      id: newId('ses'),
      name: row.name,
      epoch: revision,
      revision,
      deletedAt: new Date(),
    },
  });
  return renamed;
}

function requireNotDefault({ name }: SessionRow, done: string): void {
  if (name === DEFAULT_SESSION) {
    throw new Refusal('CONFLICT', `The default session cannot be ${done}. Reset it, or activate another.`);
  }
}
