import { Injectable } from '@nestjs/common';
import type { RuleDefinition } from '@understudy/core';
import type { CreatedRules, Rule } from '@understudy/core/api';
import type { AdmittedScope } from '../access/scopes';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database } from '../database/database';
import { EphemeralService } from '../ephemeral/ephemeral.service';
import { ephemeralAmong } from '../ephemeral/scratch-rules';
import { type SessionChange, SessionChanges, lockSession } from '../traffic/sessions/session-changes';
import { placeInRules } from '../traffic/sessions/session-rules';
import { RuleAdmission } from './rule-admission';
import { insertRules, noteOn } from './write-rules';
import { requireNotFutile } from './rule-warnings';

/** Adds rules. One that names an ephemeral session becomes a scratch rule of it. */
@Injectable()
export class NewRulesService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
    private readonly ephemeral: EphemeralService,
    private readonly sessionChanges: SessionChanges,
  ) {}

  async create(scope: AdmittedScope, definition: RuleDefinition): Promise<Rule> {
    requireNotFutile([definition]);
    const [scratch] = (await this.addAsScratch(scope, [definition], () => '')) ?? [];
    if (scratch) return scratch;
    return this.changes.toCollection(scope, async (change) => {
      await this.admission.requireRoom(change, 1);
      await this.admission.requireSound(change, [definition]);
      const [rule] = await insertRules(change, [definition]);
      if (!rule) throw new Error('Inserting one rule gave none');
      await change.record(noteOn(rule, 'rule.created'));
      return rule;
    });
  }

  async createMany(scope: AdmittedScope, definitions: RuleDefinition[]): Promise<CreatedRules> {
    requireNotFutile(definitions, placeInRules);
    const scratch = await this.addAsScratch(scope, definitions, placeInRules);
    if (scratch) return { items: scratch };
    const names = [...new Set(definitions.flatMap(({ match }) => match.session ?? []))];
    const ephemeral = names.length === 0 ? [] : await ephemeralAmong(this.db, scope, names);
    return {
      items: await (ephemeral.length === 0
        ? this.changes.toCollection(scope, (change) => this.insertMany(change, definitions))
        : this.sessionChanges.make(scope, (change) => this.insertMixed(change, definitions, ephemeral))),
    };
  }

  /** As part of a change that is under way. */
  async insertMany(
    change: CollectionChange,
    definitions: RuleDefinition[],
    placeOf = placeInRules,
  ): Promise<Rule[]> {
    const count = definitions.length;
    if (count === 0) return [];
    await this.admission.requireRoom(change, count);
    await this.admission.requireSound(change, definitions, placeOf);
    await change.record({ action: 'rules.created', targetId: change.scope.collectionId, details: { count } });
    return insertRules(change, definitions);
  }

  /** Undefined unless they all name one session, and that is ephemeral. */
  private async addAsScratch(
    scope: AdmittedScope,
    definitions: RuleDefinition[],
    placeOf: (index: number) => string,
  ): Promise<Rule[] | undefined> {
    const name = definitions[0]?.match.session;
    if (name === undefined || definitions.some(({ match }) => match.session !== name)) return undefined;
    return this.ephemeral.addRules(
      scope,
      name,
      definitions.map((definition) => ({ definition, isRanked: false })),
      placeOf,
    );
  }

  /** Those that name one of these sessions become its scratch rules, and the rest the collection's. */
  private async insertMixed(
    change: SessionChange,
    definitions: RuleDefinition[],
    sessions: string[],
  ): Promise<Rule[]> {
    type Given = { definition: RuleDefinition; at: number }[];
    const shared: Given = [];
    const bySession = new Map<string, Given>();
    for (const name of sessions) if ((await lockSession(change, name))?.ttlMs) bySession.set(name, []);
    definitions.forEach((definition, at) =>
      (bySession.get(definition.match.session ?? '') ?? shared).push({ definition, at }),
    );

    const rules: Rule[] = [];
    for (const [name, given] of [[undefined, shared] as const, ...bySession]) {
      const indexOf = (at: number): number => given[at]?.at ?? at;
      const placeOf = (at: number): string => placeInRules(indexOf(at));
      const added = await (name === undefined
        ? this.insertMany(
            change,
            given.map(({ definition }) => definition),
            placeOf,
          )
        : this.ephemeral.addRulesWithin(
            change,
            name,
            given.map(({ definition }) => ({ definition, isRanked: false })),
            placeOf,
          ));
      added.forEach((rule, at) => (rules[indexOf(at)] = rule));
    }
    return rules;
  }
}
