import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import {
  MAX_RECORDED_ENTRIES,
  type RecordedRules,
  type Recording,
  type Remark,
  type Take,
  type ToRulesRequest,
  recordMocks,
  remarkOn,
  whyUnusable,
} from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Changes } from '../changes/changes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import { Prisma } from '../generated/prisma/client';
import { conflict, notFound } from '../http/refusals';
import { readContents } from '../promotions/read-contents';
import { RuleAdmission } from '../rules/rule-admission';
import { insertRules } from '../rules/write-rules';
import { Runtime } from '../runtime';
import type { StoredEntry } from '../traffic/present-entry';
import { withBodies } from '../traffic/read-bodies';
import { OLDEST_FIRST, readEntries, readEntriesById } from '../traffic/read-entries';
import { readCollection, requireSession } from '../traffic/sessions/find-session';
import { compileTable } from './compile-table';

const MAX_BODY_BYTES = 64 * 1024 * 1024;

@Injectable()
export class RecorderService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly propagation: Propagation,
    private readonly admission: RuleAdmission,
    private readonly runtime: Runtime,
  ) {}

  async toRules(scope: CollectionScope, request: ToRulesRequest): Promise<RecordedRules> {
    const { ids = [], session, dryRun, skipUnusable = session !== undefined } = request;
    await this.propagation.collectTraffic(scope);
    const entries = await (session === undefined ? this.byId(scope, ids) : this.ofSession(scope, session));
    const { takes, unusable } = await this.takesOf(scope, entries);

    return this.changes.toCollection(scope, async (change) => {
      const rules = (await readContents(change.tx, scope)).rules.filter(({ isDefault }) => !isDefault);
      const { mocks, notes, ...made } = recordMocks(takes, {
        table: await compileTable(rules),
        definitions: new Map(rules.map(({ id, definition }) => [id, definition])),
        checks: { limits: this.runtime.config.limits, secretVariables: new Set() },
      });
      const skipped = [...unusable, ...made.skipped];
      const makesNothing = mocks.length === 0 && !dryRun;
      if (skipped.length > 0 && (!skipUnusable || makesNothing)) throw refusalOf(skipped, request);

      const definitions = mocks.map(({ definition }) => definition);
      await this.admission.requireRoom(change, mocks.length);
      await this.admission.requireSound(change, definitions, (at) => `items.${at}.`);
      const saves = !dryRun && mocks.length > 0;
      const saved = saves ? await insertRules(change, definitions) : [];
      if (saves) {
        const details = { count: mocks.length, session };
        await change.record({ action: 'rules.recorded', targetId: scope.collectionId, details });
      }
      const items = mocks.map((mock, at) => presentMock(mock, saved[at]?.id ?? null));
      return { created: mocks.length, items, skipped, notes };
    });
  }

  private async byId(scope: CollectionScope, ids: string[]): Promise<StoredEntry[]> {
    const entries = await readEntriesById(this.db, scope, ids);
    const found = new Set(entries.map(({ id }) => id));
    const missing = ids.find((id) => !found.has(id));
    if (missing !== undefined) throw notFound('traffic entry', missing);
    return entries;
  }

  private async ofSession(scope: CollectionScope, name: string): Promise<StoredEntry[]> {
    const { id } = await requireSession(this.db, await readCollection(this.db, scope), name);
    const condition = Prisma.sql`t."sessionId" = ${id}`;
    const entries = await readEntries(this.db, scope, condition, OLDEST_FIRST, MAX_RECORDED_ENTRIES + 1);
    if (entries.length > 0 && entries.length <= MAX_RECORDED_ENTRIES) return entries;
    const message =
      entries.length === 0
        ? `The session "${name}" has no traffic. Make the calls first, with capture on.`
        : `The session "${name}" has more than the ${MAX_RECORDED_ENTRIES} entries that can be recorded at once. Pick some by \`ids\`.`;
    throw conflict([{ path: 'session', message }]);
  }

  private async takesOf(
    scope: CollectionScope,
    entries: StoredEntry[],
  ): Promise<{ takes: Take[]; unusable: Remark[] }> {
    const unusable: Remark[] = [];
    const usable = entries.filter((entry) => {
      const reason = whyUnusable(entry);
      if (reason !== undefined) unusable.push(remarkOn(entry, reason));
      return reason === undefined;
    });
    // Entries are numbered as they are stored, and a slow one is stored after a quick one that followed it.
    usable.sort((a, b) => a.timestamp.getTime() - b.timestamp.getTime());

    const takes: Take[] = [];
    let bytes = 0;
    for await (const [entry, bodies] of withBodies(this.db, scope, usable)) {
      bytes += bodies.request.length + bodies.response.length;
      if (bytes > MAX_BODY_BYTES) {
        throw new Refusal(
          'CONFLICT',
          `At most ${MAX_BODY_BYTES} bytes of bodies can be recorded at once. Pick fewer entries by \`ids\`.`,
        );
      }
      if (entry.status !== null) takes.push({ entry: { ...entry, status: entry.status }, ...bodies });
    }
    return { takes, unusable };
  }
}

function refusalOf(skipped: Remark[], { ids }: ToRulesRequest): Refusal {
  return conflict(
    skipped.map(({ id, item, reason }) => ({
      path: ids ? `ids.${ids.indexOf(id)}` : 'session',
      message: `${item} (${id}) cannot become a mock. ${reason}`,
    })),
  );
}

function presentMock(
  { definition, entryIds }: Recording['mocks'][number],
  id: string | null,
): RecordedRules['items'][number] {
  const { name, priority, match, config } = definition;
  const responses = (config.responses ?? [config]).map(({ status = 200, chunks }) => ({
    status,
    isStream: chunks !== undefined,
  }));
  return { id, name, priority, match, responses, entryIds };
}
