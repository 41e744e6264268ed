import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DEFAULT_SESSION, generatedSessionName } from '@understudy/core';
import {
  type CreatedRules,
  type CreatedSession,
  DEFAULT_TTL_MS,
  type NewSession,
  type Rule,
  type SessionRule,
  addressesOf,
  fitsInUrl,
} from '@understudy/core/api';
import { type AdmittedScope, within } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { raiseSteeringRevision } from '../../changes/steering';
import { presentCollection } from '../../collections/present-collection';
import { statementsIn } from '../../database/database';
import { newId } from '../../database/ids';
import { newEpoch } from '../../ephemeral/ephemeral-store';
import { EphemeralService } from '../../ephemeral/ephemeral.service';
import { SessionRoom } from '../../ephemeral/session-room';
import type { Session as SessionRow } from '../../generated/prisma/client';
import { invalid } from '../../http/refusals';
import { NewRulesService } from '../../rules/new-rules.service';
import { Runtime } from '../../runtime';
import { noSession, presentSession, storedSeed, unusedSession } from './find-session';
import { type SessionChange, SessionChanges, lockSession } from './session-changes';
import { type NewSessionRule, placeInRules, ranked, rulesFor } from './session-rules';
import { freeName, freeNameForEphemeral, nameTaken, report } from './write-sessions';
import { RuleWarnings, ifAny, placed, requireNotFutile } from '../../rules/rule-warnings';

type Wanted = Pick<SessionRow, 'id' | 'name' | 'seed' | 'strict' | 'offline'>;

/** Makes sessions, and gives them rules. */
@Injectable()
export class NewSessionsService {
  constructor(
    private readonly changes: SessionChanges,
    private readonly ephemeral: EphemeralService,
    private readonly propagation: Propagation,
    private readonly room: SessionRoom,
    private readonly rules: NewRulesService,
    private readonly runtime: Runtime,
    private readonly warnings: RuleWarnings,
  ) {}

  async create(scope: AdmittedScope, given: NewSession): Promise<CreatedSession> {
    const { name = generatedSessionName(randomUUID()), seed = null, offline = false } = given;
    const strict = offline || (given.strict ?? false);
    // It exists before it has a row.
    if (name === DEFAULT_SESSION) throw nameTaken(name);
    const collection = presentCollection(scope, scope.admitted, this.runtime);
    if (given.ephemeral && !fitsInUrl(collection, name)) {
      const message = `"${collection.subdomain}--${name}" cannot begin a host name, which takes up to 63 characters and no dot. Give the session another name.`;
      throw invalid([{ path: 'name', message }]);
    }
    const wanted = { id: newId('ses'), name, seed: storedSeed(seed), strict, offline };
    requireNotFutile(given.rules ?? [], placeInRules);
    const rules = rulesFor(name, given.rules ?? []);
    const row = await (given.ephemeral
      ? this.createEphemeral(scope, wanted, rules, given)
      : this.createOrdinary(scope, wanted, rules));
    const warnings = rules.flatMap(({ definition }, at) =>
      placed(this.warnings.within(definition), placeInRules(at)),
    );
    return { ...presentSession(row, scope.admitted), ...addressesOf(collection, name), ...ifAny(warnings) };
  }

  async addRules(scope: AdmittedScope, name: string, given: SessionRule[]): Promise<CreatedRules> {
    requireNotFutile(given, placeInRules);
    const scratch = await this.ephemeral.addRules(scope, name, rulesFor(name, given), placeInRules);
    const items =
      scratch ??
      (await this.changes.make(scope, async (change) => {
        const session = await lockSession(change, name);
        if (!session) throw noSession(name);
        return this.addWithin(change, session, rulesFor(session.name, given));
      }));
    return this.warnings.onRules(scope, items);
  }

  private async createEphemeral(
    scope: AdmittedScope,
    wanted: Wanted,
    rules: NewSessionRule[],
    { name: chosenName, ttlMs = DEFAULT_TTL_MS }: NewSession,
  ): Promise<SessionRow> {
    const session = { ...wanted, ttlMs, epoch: newEpoch(), dormant: chosenName === undefined };
    // A request may have named it a moment ago.
    if (chosenName !== undefined) await this.propagation.collectTraffic(scope);
    const createdAt = await this.ephemeral.tryCreate(scope, session, rules, placeInRules);
    if (createdAt) return unusedSession({ ...within(scope), ...session, createdAt });
    return this.changes.make(scope, async (change) => {
      await freeNameForEphemeral(change, session.name);
      return this.insert(change, session, rules);
    });
  }

  private createOrdinary(scope: AdmittedScope, wanted: Wanted, rules: NewSessionRule[]): Promise<SessionRow> {
    return this.changes.make(scope, async (change) => {
      const epoch = await freeName(change, wanted.name);
      return this.insert(change, { ...wanted, epoch, revision: await raiseSteeringRevision(change) }, rules);
    });
  }

  private async insert(
    change: SessionChange,
    data: Wanted & Partial<SessionRow>,
    rules: NewSessionRule[],
  ): Promise<SessionRow> {
    const { tx, scope } = change;
    await this.room.require(statementsIn(tx), scope, { sessions: 1, scratchRules: 0 });
    // An ephemeral session is made without the log's lock, and may just have taken the name.
    const [row] = await tx.session.createManyAndReturn({
      data: { ...within(scope), ...data },
      skipDuplicates: true,
    });
    if (!row) throw nameTaken(data.name);
    await report(change, 'created', row);
    if (rules.length > 0) await this.addWithin(change, row, rules);
    return row;
  }

  private async addWithin(
    change: SessionChange,
    session: SessionRow,
    rules: NewSessionRule[],
  ): Promise<Rule[]> {
    if (session.ttlMs !== null)
      return this.ephemeral.addRulesWithin(change, session.name, rules, placeInRules);
    await change.tx.session.updateMany({
      where: { id: session.id },
      data: { rulesAdded: { increment: rules.length }, lastUsedAt: new Date() },
    });
    return this.rules.insertMany(
      change,
      rules.map((rule) => ranked(rule, session.rulesAdded)),
    );
  }
}
