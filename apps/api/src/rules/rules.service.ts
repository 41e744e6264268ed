import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Refusal, type RuleDefinition, type StoredRule, readRule } from '@understudy/core';
import type { Rule, RulePatch } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import type { AuditNote } from '../audit/write-audit';
import { changedFields } from '../changes/changed-fields';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database } from '../database/database';
import {
  findScratchRule,
  presentScratch,
  priorityAfterEdit,
  raiseScratchRevision,
  reviseScratchRule,
} from '../ephemeral/scratch-rules';
import type { Rule as StoredRow, ScratchRule, Session } from '../generated/prisma/client';
import { SessionChanges, type SessionWork } from '../traffic/sessions/session-changes';
import { otherSession } from '../traffic/sessions/session-rules';
import { findRule, requireVersion } from './find-rule';
import { patchRule } from './patch-rule';
import { presentRule } from './present-rule';
import { RuleAdmission, requireFitAsDefault } from './rule-admission';
import { noteOn, reviseRule, setDeleted } from './write-rules';
import { requireNotFutile } from './rule-warnings';

type Edit = (row: StoredRow | ScratchRule) => RuleDefinition;

/** Reads, changes and deletes a rule, be it the collection's or a scratch one. */
@Injectable()
export class RulesService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
    private readonly sessionChanges: SessionChanges,
  ) {}

  async get(scope: CollectionScope, id: string): Promise<Rule> {
    // In this order, as an activation moves a rule from the one table to the other.
    const scratch = await findScratchRule(this.db, scope, id);
    return scratch ? presentScratch(scratch) : presentRule(await findRule(this.db, scope, id));
  }

  update(scope: CollectionScope, id: string, { expectedVersion, ...patch }: RulePatch): Promise<Rule> {
    return this.edit(scope, id, (row) => {
      requireVersion(row, expectedVersion);
      const definition = patchRule(row, patch);
      if (patch.match) requireNotFutile([definition], undefined, readRule(row));
      return definition;
    });
  }

  toggle(scope: CollectionScope, id: string): Promise<Rule> {
    return this.edit(scope, id, (row) => patchRule(row, { enabled: !readRule(row).enabled }));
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

  async delete(scope: CollectionScope, id: string): Promise<void> {
    const scratch = await this.ifScratch(scope, id, async ({ tx, tell }, row) => {
      await raiseScratchRevision(tx, row.sessionId);
      tell({ type: 'rule:deleted', id });
      return tx.scratchRule.deleteMany({ where: { id } });
    });
    if (scratch) return;
    await this.changes.toCollection(scope, async (change) => {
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

  async restore(scope: CollectionScope, id: string): Promise<Rule> {
    const scratch = await findScratchRule(this.db, scope, id);
    if (scratch) return presentScratch(scratch);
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

  private async edit(scope: CollectionScope, id: string, edit: Edit): Promise<Rule> {
    const scratch = await this.ifScratch(scope, id, (change, row, session) =>
      this.saveScratch(change, row, edit(row), session),
    );
    return (
      scratch ??
      this.changes.toCollection(scope, async (change) => {
        const row = await findRule(change.tx, scope, id);
        return this.save(change, row, edit(row), 'rule.updated');
      })
    );
  }

  private async ifScratch<Result extends object>(
    scope: CollectionScope,
    id: string,
    work: (change: SessionWork, row: ScratchRule, session: Session) => Promise<Result>,
  ): Promise<Result | undefined> {
    const [owner] = await this.db.rows<{ name: string }>(
      'SELECT name FROM session WHERE id = (SELECT "sessionId" FROM scratch_rule WHERE id = $2) AND "collectionId" = $1',
      [scope.collectionId, id],
    );
    return (
      owner &&
      this.sessionChanges.ifEphemeral(scope, owner.name, async (change, session) => {
        const row = await change.tx.scratchRule.findFirst({ where: { id, sessionId: session.id } });
        return row ? work(change, row, session) : undefined;
      })
    );
  }

  private async saveScratch(
    change: SessionWork,
    row: ScratchRule,
    edited: RuleDefinition,
    owner: Session,
  ): Promise<Rule> {
    const { name: session } = owner;
    if ((edited.match.session ?? session) !== session) throw otherSession('match.session', session);
    const priority = await priorityAfterEdit(change.tx, owner, readRule(row), edited);
    const definition = { ...edited, priority, match: { ...edited.match, session } };
    const fields = changedFields(readRule(row), definition);
    if (fields.length === 0) return presentScratch(row);
    const checked = onlySwitchesOff(row, definition)
      ? undefined
      : await this.admission.requireSound(change, [definition]);
    const rule = await reviseScratchRule(change, row, definition);
    if (checked?.usingSecrets.size) await change.audit(noteOn(rule, 'rule.updated', fields));
    return rule;
  }
}

/** That must work for a rule that could no longer be saved, as when its webhook's host has left the allowlist. */
function onlySwitchesOff(row: StoredRule, definition: RuleDefinition): boolean {
  return !definition.enabled && isDeepStrictEqual(definition, { ...readRule(row), enabled: false });
}
