import { Injectable } from '@nestjs/common';
import { isDefinitionFile, readRule } from '@understudy/core';
import {
  DEFAULT_RULE_KEY,
  type ImportQuery,
  type ImportResult,
  MAX_PREVIEWED_RULES,
} from '@understudy/core/api';
import { type CollectionScope, within } from '../access/scopes';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database, type Transaction } from '../database/database';
import { rolledBack } from '../database/rolled-back';
import { readDefinitionFiles } from '../files/collection-services';
import { requireFileRoom } from '../files/file-admission';
import { writeFiles } from '../recordings/documents/document-files';
import { shiftRules } from '../rules/carry-rules';
import { RuleAdmission, requireFitAsDefault } from '../rules/rule-admission';
import { upsertRules } from '../rules/upsert-rules';
import { Runtime } from '../runtime';
import { FileReaders } from './file-readers';
import { type PlannedRule, planImport } from './plan-import';
import type { ReadFile } from './protocol';

const ADMITTED_AT_ONCE = 500;

@Injectable()
export class ImportsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
    private readonly readers: FileReaders,
    private readonly runtime: Runtime,
  ) {}

  async import(scope: CollectionScope, bytes: Uint8Array, query: ImportQuery): Promise<ImportResult> {
    const { limits } = this.runtime.config;
    // Before the collection is locked, since this is the slow part.
    const read = await this.readers.read(scope.orgId, {
      bytes,
      limits,
      files: await fileHashes(this.db, scope),
      allowlist: (await this.db.allowlistEntry.findMany({ where: { orgId: scope.orgId } })).map(
        ({ pattern }) => pattern,
      ),
      templating: query.templating,
      name: query.name,
      definitionFiles: await readDefinitionFiles(this.db, scope.collectionId),
    });
    return this.changes.toCollection(scope, (change) => this.save(change, read, query));
  }

  private async save(
    change: CollectionChange,
    read: ReadFile,
    { dryRun }: ImportQuery,
  ): Promise<ImportResult> {
    const { tx, scope, collection } = change;
    const planned = await planImport(change, read.rules);
    const having = (kind: PlannedRule['change']): PlannedRule[] =>
      planned.filter((rule) => rule.change === kind);
    const [created, changed, unchanged] = [having('created'), having('changed'), having('unchanged')];
    const arriving = [...changed, ...created];
    const shifted = unchanged.filter(({ isShifted }) => isShifted);
    const hashes = await fileHashes(tx, scope);
    const files = read.files.filter(({ path, sha256 }) => hashes.get(path) !== sha256);
    const targetUrl = collection.targetUrl === null ? (read.targetUrl ?? null) : null;

    if (created.length > 0) await this.admission.requireRoom(change, created.length);
    await requireFileRoom(
      change,
      files.map(({ path, bytes }) => ({ path, size: bytes.length })),
    );
    const admit = async (): Promise<void> => {
      // First, since a gRPC rule is checked against the definitions among them.
      const written = dryRun ? files.filter(({ path }) => isDefinitionFile(path)) : files;
      await writeFiles(
        change,
        written.map((file) => ({ ...file, bytes: Buffer.from(file.bytes) })),
      );
      await this.admit(change, arriving);
    };
    await (dryRun ? rolledBack(tx, admit) : admit());

    const counts = {
      format: read.format,
      created: created.length,
      updated: changed.length + unchanged.length,
    };
    const result = { ...counts, skipped: read.skipped };
    if (dryRun) {
      const rules = [...arriving, ...unchanged]
        .slice(0, MAX_PREVIEWED_RULES)
        .map((rule) => ({ ...rule.summary, change: rule.change }));
      return { ...result, preview: { rules, unchanged: unchanged.length, files: files.length, targetUrl } };
    }
    if (arriving.length + shifted.length + files.length === 0 && targetUrl === null) return result;

    await upsertRules(change, arriving);
    await shiftRules(change, shifted);
    if (targetUrl !== null)
      await tx.collection.updateMany({ where: { id: collection.id }, data: { targetUrl } });
    const details = {
      ...counts,
      skipped: read.skipped.length,
      files: files.length,
      ...(targetUrl && { targetUrl }),
    };
    await change.record({ action: 'rules.imported', targetId: collection.id, details });
    return result;
  }

  /** The reader has checked all that does not depend on the collection. */
  private async admit(change: CollectionChange, arriving: PlannedRule[]): Promise<void> {
    const doubtful = arriving.filter(({ needsAdmission }) => needsAdmission);
    for (let start = 0; start < doubtful.length; start += ADMITTED_AT_ONCE) {
      const batch = doubtful.slice(start, start + ADMITTED_AT_ONCE);
      for (const rule of batch) if (rule.key === DEFAULT_RULE_KEY) requireFitAsDefault(readRule(rule));
      await this.admission.requireSound(
        change,
        batch.map(readRule),
        (at) => `rules.${batch[at]?.key ?? at}.`,
      );
    }
  }
}

async function fileHashes(db: Transaction, scope: CollectionScope): Promise<Map<string, string>> {
  const files = await db.file.findMany({ where: within(scope), select: { path: true, sha256: true } });
  return new Map(files.map(({ path, sha256 }) => [path, sha256]));
}
