import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Refusal, type RuleDefinition, readRule } from '@understudy/core';
import type { CreatedRules, Rule, RulePatch } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import type { AuditNote } from '../audit/write-audit';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database } from '../database/database';
import type { Rule as StoredRow } from '../generated/prisma/client';
import { findRule } from './find-rule';
import { patchRule } from './patch-rule';
import { presentRule } from './present-rule';
import { RuleAdmission, requireFitAsDefault } from './rule-admission';
import { insertRules, reviseRule, setDeleted } from './write-rules';

@Injectable()
export class RulesService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
  ) {}

  async get(scope: CollectionScope, id: string): Promise<Rule> {
    return presentRule(await findRule(this.db, scope, id));
  }

  create(scope: CollectionScope, definition: RuleDefinition): Promise<Rule> {
    return this.changes.toCollection(scope, async (change) => {
      await this.admission.requireRoom(change, 1);
      await this.admission.requireSound(change, [definition]);
      const [rule] = await insertRules(change, [definition]);
      if (!rule) throw new Error('Inserting one rule gave none');
      await change.record(noteOn(rule, 'rule.created'));
      return rule;
    });
  }

  createMany(scope: CollectionScope, definitions: RuleDefinition[]): Promise<CreatedRules> {
    return this.changes.toCollection(scope, async (change) => {
      const count = definitions.length;
      if (count === 0) return { items: [] };
      await this.admission.requireRoom(change, count);
      await this.admission.requireSound(change, definitions, (at) => `rules.${at}.`);
      await change.record({ action: 'rules.created', targetId: scope.collectionId, details: { count } });
      return { items: await insertRules(change, definitions) };
    });
  }

  update(scope: CollectionScope, id: string, { expectedVersion, ...patch }: RulePatch): Promise<Rule> {
    return this.changes.toCollection(scope, async (change) => {
      const row = await findRule(change.tx, scope, id, { expectedVersion });
      return this.save(change, row, patchRule(row, patch), 'rule.updated');
    });
  }

  toggle(scope: CollectionScope, id: string): Promise<Rule> {
    return this.changes.toCollection(scope, async (change) => {
      const row = await findRule(change.tx, scope, id);
      const current = readRule(row);
      return this.save(change, row, { ...current, enabled: !current.enabled }, 'rule.updated');
    });
  }

  /** Makes a definition the rule's next version, as part of a change that is under way. */
  async save(
    change: CollectionChange,
    row: StoredRow,
    definition: RuleDefinition,
    action: AuditNote['action'],
  ): Promise<Rule> {
    if (row.isDefault) requireFitAsDefault(definition);
    if (!onlySwitchesOff(row, definition)) await this.admission.requireSound(change, [definition]);
    const { rule, fields } = await reviseRule(change, row, definition);
    if (fields.length > 0) await change.record(noteOn(rule, action, fields));
    return rule;
  }

  delete(scope: CollectionScope, id: string): Promise<void> {
    return this.changes.toCollection(scope, async (change) => {
      const row = await findRule(change.tx, scope, id);
      if (row.isDefault) {
        throw new Refusal(
          'CONFLICT',
          'The default rule cannot be deleted. Disable it to refuse unmatched calls.',
        );
      }
      await change.record(noteOn(await setDeleted(change, row, true), 'rule.deleted'));
    });
  }

  restore(scope: CollectionScope, id: string): Promise<Rule> {
    return this.changes.toCollection(scope, async (change) => {
      const row = await findRule(change.tx, scope, id, { evenIfDeleted: true });
      if (!row.deletedAt) return presentRule(row);
      await this.admission.requireRoom(change, 1);
      await this.admission.requireSound(change, [readRule(row)]);
      const rule = await setDeleted(change, row, false);
      await change.record(noteOn(rule, 'rule.restored'));
      return rule;
    });
  }
}

/** That must work for a rule that could no longer be saved, as when its webhook's host has left the allowlist. */
function onlySwitchesOff(row: StoredRow, definition: RuleDefinition): boolean {
  return !definition.enabled && isDeepStrictEqual(definition, { ...readRule(row), enabled: false });
}

function noteOn({ id, name, version }: Rule, action: AuditNote['action'], fields?: string[]): AuditNote {
  return { action, targetId: id, details: { name, version, fields } };
}
