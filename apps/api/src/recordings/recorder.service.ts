import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { NO_RULES, Refusal, type SaveChecks, Site } from '@understudy/core';
import {
  type CassetteRequest,
  MAX_RECORDED_ENTRIES,
  type RecordedCassette,
  type RecordedRules,
  type Recording,
  type RecordingOptions,
  type Remark,
  type Take,
  type ToRulesRequest,
  cassetteOf,
  fieldListsOf,
  recordMocks,
  remarkOn,
  wasAbandoned,
  wasAnsweredByRule,
  whyUnusable,
} from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Changes } from '../changes/changes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import { CollectionServices } from '../files/collection-services';
import { Prisma } from '../generated/prisma/client';
import { conflict, invalid, notFound } from '../http/refusals';
import { readContents } from '../promotions/read-contents';
import { RuleAdmission } from '../rules/rule-admission';
import { insertRules } from '../rules/write-rules';
import { Runtime } from '../runtime';
import type { StoredEntry } from '../traffic/present-entry';
import { withBodies } from '../traffic/read-bodies';
import { OLDEST_FIRST, readEntries, readEntriesById } from '../traffic/read-entries';
import { readCollection, requireSession } from '../traffic/sessions/find-session';
import { compileTable } from './compile-table';
import { settingsOf } from '../collections/present-collection';

const ANSWERED_BY_RULE =
  'A rule answered it, not the real API. It is left out, so that a frozen copy does not hide that rule.';
const ABANDONED =
  'The caller left before any answer. Unless another try was answered, a replay leaves it waiting too.';

const MAX_WAIT_FOR_END_MS = 2000;
const POLL_MS = 100;
const MAX_BODY_BYTES = 64 * 1024 * 1024;

@Injectable()
export class RecorderService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly propagation: Propagation,
    private readonly admission: RuleAdmission,
    private readonly runtime: Runtime,
    private readonly services: CollectionServices,
  ) {}

  async toRules(scope: CollectionScope, request: ToRulesRequest): Promise<RecordedRules> {
    const { ids = [], session, dryRun, matching, skipUnusable = session !== undefined } = request;
    const { includeMocked = matching === undefined } = request;
    requireSoundOptions(request);
    await this.propagation.collectTraffic(scope);
    const entries = await (session === undefined ? this.byId(scope, ids) : this.ofSession(scope, session));
    if (entries.length === 0) {
      throw conflict([
        {
          path: 'session',
          message: `The session "${session ?? ''}" has no traffic. Make the calls first, with capture on.`,
        },
      ]);
    }
    const { takes, unusable, mocked } = await this.takesOf(scope, entries, {
      includeMocked,
      isExact: matching === 'exact',
    });

    return this.changes.toCollection(scope, async (change) => {
      const rules = (await readContents(change.tx, scope)).rules.filter(({ isDefault }) => !isDefault);
      const { mocks, notes, ...made } = recordMocks(
        takes,
        { ...request, isExact: matching === 'exact' },
        {
          table: await compileTable(rules),
          definitions: new Map(rules.map(({ id, definition }) => [id, definition])),
          checks: this.checks,
        },
      );
      const lost = [...unusable, ...made.skipped];
      const makesNothing = mocks.length === 0 && !dryRun;
      if (lost.length > 0 && (!skipUnusable || makesNothing)) throw refusalOf(lost, request);
      const skipped = [...lost, ...mocked];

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

  /** A cassette that lacks a call would fail its replay far from the cause, so nothing may be missing. */
  async toCassette(scope: CollectionScope, request: CassetteRequest): Promise<RecordedCassette> {
    requireSoundOptions(request);
    const isLive = await this.propagation.collectTraffic(scope);
    const collection = await readCollection(this.db, scope);
    const { dropped, uncaptured, trimmed } = await requireSession(this.db, collection, request.session);
    if (!isLive || dropped > 0 || uncaptured || trimmed || !settingsOf(collection).capture) {
      const message =
        'Some calls of the session were not captured, or are no longer kept. See that capture is on, and record again.';
      throw conflict([{ path: 'session', message }]);
    }
    const entries = await this.onceFinished(scope, request.session);
    const how = { includeMocked: request.includeMocked ?? false, isExact: true };
    const answered = await this.takesOf(
      scope,
      entries.filter((entry) => !wasAbandoned(entry)),
      how,
    );
    // Only their requests are of use, for rules that leave such a call waiting again.
    const left = await this.takesOf(
      scope,
      entries
        .filter(wasAbandoned)
        .map((entry) => ({ ...entry, status: 204, detail: { ...entry.detail, error: undefined } })),
      how,
    );
    const record = (takes: Take[]): Recording =>
      recordMocks(
        takes,
        { ...request, isExact: true },
        { table: NO_RULES, definitions: new Map(), checks: this.checks },
      );
    const [recording, abandoned] = [record(answered.takes), record(left.takes)];
    const lost = [...answered.unusable, ...left.unusable, ...recording.skipped, ...abandoned.skipped];
    if (lost.length > 0) throw refusalOf(lost, {});
    return {
      cassette: cassetteOf(recording, abandoned),
      skipped: [...answered.mocked, ...left.mocked],
      notes: [...recording.notes, ...left.takes.map(({ entry }) => remarkOn(entry, ABANDONED))],
    };
  }

  /** A test closes its client and then its session, and the gateway may hear of the two in either order. */
  private async onceFinished(scope: CollectionScope, session: string): Promise<StoredEntry[]> {
    for (const deadline = Date.now() + MAX_WAIT_FOR_END_MS; ;) {
      const entries = await this.ofSession(scope, session);
      if (entries.every(({ duration }) => duration !== null) || Date.now() > deadline) return entries;
      await sleep(POLL_MS);
      await this.propagation.collectTraffic(scope);
    }
  }

  private get checks(): SaveChecks {
    return { limits: this.runtime.config.limits, secretVariables: new Set() };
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
    if (entries.length <= MAX_RECORDED_ENTRIES) return entries;
    const message = `The session "${name}" has more than the ${MAX_RECORDED_ENTRIES} entries that can be recorded at once. Pick some by \`ids\`.`;
    throw conflict([{ path: 'session', message }]);
  }

  private async takesOf(
    scope: CollectionScope,
    entries: StoredEntry[],
    { includeMocked, isExact }: { includeMocked: boolean; isExact: boolean },
  ): Promise<{ takes: Take[]; unusable: Remark[]; mocked: Remark[] }> {
    const isLeftOut = (entry: StoredEntry): boolean => !includeMocked && wasAnsweredByRule(entry);
    const mocked = entries.filter(isLeftOut).map((entry) => remarkOn(entry, ANSWERED_BY_RULE));
    const unusable: Remark[] = [];
    const services = await this.services.of(this.db, scope.collectionId);
    const usable = entries.filter((entry) => {
      if (isLeftOut(entry)) return false;
      const reason = whyUnusable(entry, isExact, services);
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
    return { takes, unusable, mocked };
  }
}

function requireSoundOptions(options: RecordingOptions): void {
  const site = new Site();
  fieldListsOf(options, site);
  if (site.problems.length > 0) throw invalid(site.problems);
}

function refusalOf(skipped: Remark[], { ids }: Pick<ToRulesRequest, 'ids'>): Refusal {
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
