import { Injectable } from '@nestjs/common';
import type { RuleDefinition } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import type { SessionChange } from '@understudy/platform/propagation';
import { type AdmittedScope, within } from '../access/scopes';
import { Propagation } from '../changes/propagation';
import { Database, statementsIn } from '../database/database';
import { RuleAdmission } from '../rules/rule-admission';
import { noSession } from '../traffic/sessions/find-session';
import { SessionChanges, type SessionWork } from '../traffic/sessions/session-changes';
import type { NewSessionRule } from '../traffic/sessions/session-rules';
import { EphemeralStore, type NewEphemeralSession } from './ephemeral-store';
import { FollowUps, type News, newsOfRules } from './follow-ups';
import { SessionRoom } from './session-room';

type PlaceOf = (index: number) => string;

/**
 * The test loop. Each `try…` does the usual case with one statement, and gives undefined for any other, which its
 * caller takes up under locks. That is also where a refusal gets its words.
 */
@Injectable()
export class EphemeralService {
  constructor(
    private readonly db: Database,
    private readonly admission: RuleAdmission,
    private readonly changes: SessionChanges,
    private readonly followUps: FollowUps,
    private readonly propagation: Propagation,
    private readonly room: SessionRoom,
    private readonly store: EphemeralStore,
  ) {}

  /** Gives the time at which it was made. */
  async tryCreate(
    scope: AdmittedScope,
    session: NewEphemeralSession,
    rules: NewSessionRule[],
    placeOf: PlaceOf,
  ): Promise<Date | undefined> {
    if (!(await this.isUsual(scope, 1, rules, placeOf))) return undefined;
    const made = await this.store.create(scope, session, rules);
    if (made)
      await this.announce(scope, session, [
        { type: 'session:created', id: session.id },
        ...arrivalOf(made.rules),
      ]);
    return made?.at;
  }

  async tryClose(scope: AdmittedScope, name: string): Promise<true | undefined> {
    const closed = await this.store.close(scope, name);
    if (!closed) return undefined;
    const { id, epoch, dormant, ruleIds } = closed;
    const news = [
      { type: 'traffic:clear', id },
      { type: 'session:deleted', id },
      ...newsOfRules('rule:deleted', ruleIds),
    ];
    await this.announce(scope, { name, dormant, closedId: id }, news);
    this.followUps.forgetState({ ...within(scope), session: name, epoch });
    return true;
  }

  /** Undefined unless `name` is an ephemeral session. */
  async addRules(
    scope: AdmittedScope,
    name: string,
    rules: NewSessionRule[],
    placeOf: PlaceOf,
  ): Promise<Rule[] | undefined> {
    if (!(await this.isUsual(scope, 0, rules, placeOf)))
      return this.changes.ifEphemeral(scope, name, (change) =>
        this.addRulesWithin(change, name, rules, placeOf),
      );
    const added = await this.store.addRules(scope, name, rules);
    if (added) await this.announce(scope, { name, dormant: added.dormant }, arrivalOf(added.rules));
    return added?.rules;
  }

  /** As part of a change that has the session locked. */
  async addRulesWithin(
    change: SessionWork,
    name: string,
    rules: NewSessionRule[],
    placeOf: PlaceOf,
  ): Promise<Rule[]> {
    const [{ scope }, tx] = [change, statementsIn(change.tx)];
    await this.room.require(tx, scope, { sessions: 0, scratchRules: rules.length });
    const { usingSecrets } = await this.admission.requireSound(change, definitionsOf(rules), placeOf);
    const added = (await this.store.addRules(scope, name, rules, tx))?.rules;
    if (!added) throw noSession(name);
    // A rule can send a secret to a host of its author's choosing, so that much stays on record.
    for (const [at, { id, name: ruleName }] of added.entries()) {
      if (usingSecrets.has(at))
        await change.audit({
          action: 'rule.created',
          targetId: id,
          details: { name: ruleName, version: 1, session: name },
        });
    }
    change.tell(...arrivalOf(added));
    return added;
  }

  private async isUsual(
    scope: AdmittedScope,
    sessions: number,
    rules: NewSessionRule[],
    placeOf: PlaceOf,
  ): Promise<boolean> {
    const { usingSecrets } = await this.admission.requireSound(
      { tx: this.db, scope },
      definitionsOf(rules),
      placeOf,
    );
    return usingSecrets.size === 0 && this.room.isAmple(scope, { sessions, scratchRules: rules.length });
  }

  private async announce(
    scope: AdmittedScope,
    { dormant, ...change }: SessionChange & { dormant: boolean },
    news: News[],
  ): Promise<void> {
    this.followUps.tell(scope.collectionId, news);
    if (!dormant) await this.propagation.announceSession(scope, scope.admitted.subdomain, change);
  }
}

function definitionsOf(rules: NewSessionRule[]): RuleDefinition[] {
  return rules.map(({ definition }) => definition);
}

function arrivalOf(rules: Rule[]): News[] {
  return newsOfRules(
    'rule:created',
    rules.map(({ id }) => id),
  );
}
