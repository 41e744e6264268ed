import { Injectable } from '@nestjs/common';
import { Refusal, isDefinitionFile } from '@understudy/core';
import {
  type CollectionDocument,
  type Contents,
  DOCUMENT_VERSION,
  type DocumentFile,
  type ExportQuery,
  type PromotionPlan,
  type PushReport,
  type PushRequest,
  type PushResult,
  changedFiles,
  countChanges,
  documentRulesOf,
  filesNamedBy,
  isPromotable,
  labelOf,
  planPush,
  reportOnPush,
  seatRules,
} from '@understudy/core/api';
import { type CollectionScope, within } from '../../access/scopes';
import { Changes, type CollectionChange } from '../../changes/changes';
import { Database, type Transaction } from '../../database/database';
import { rolledBack } from '../../database/rolled-back';
import { CollectionServices } from '../../files/collection-services';
import { requireFileRoom } from '../../files/file-admission';
import { conflict } from '../../http/refusals';
import { readContents } from '../../promotions/read-contents';
import { RuleAdmission, requireFitAsDefault } from '../../rules/rule-admission';
import { nextPosition } from '../../rules/write-rules';
import { Runtime } from '../../runtime';
import { decodeFiles, deleteFiles, writeFiles } from './document-files';
import { writePlan } from './write-plan';
import { RuleWarnings, ifAny } from '../../rules/rule-warnings';

const MAX_EXPORTED_FILE_BYTES = 64 * 1024 * 1024;

@Injectable()
export class DocumentsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
    private readonly runtime: Runtime,
    private readonly warnings: RuleWarnings,
    private readonly services: CollectionServices,
  ) {}

  export(scope: CollectionScope, query: ExportQuery): Promise<CollectionDocument> {
    const read = async (tx: Transaction): Promise<CollectionDocument> => {
      const contents = await readContents(tx, scope);
      const files =
        query.files === 'hashes'
          ? contents.files.map(({ path, sha256 }) => ({ path, sha256 }))
          : await readFiles(tx, scope, contents);
      // The database's collation differs from one installation to the next.
      files.sort((a, b) => (a.path < b.path ? -1 : 1));
      return { understudy: DOCUMENT_VERSION, rules: documentRulesOf(contents.rules), files };
    };
    return this.db.$transaction(read, { isolationLevel: 'RepeatableRead' });
  }

  push(scope: CollectionScope, { document, dryRun, expectedRevision }: PushRequest): Promise<PushResult> {
    return this.changes.toCollection(scope, async (change) => {
      const { revision } = change.collection;
      if (expectedRevision !== undefined && expectedRevision !== revision) {
        const message = `The collection is at revision ${revision}, not ${expectedRevision}. Compare again.`;
        throw conflict([{ path: 'expectedRevision', message }]);
      }
      const present = await readContents(change.tx, scope);
      const hashes = new Map(present.files.map(({ path, sha256 }) => [path, sha256]));
      const files = decodeFiles(document.files, hashes, this.runtime.config.limits);
      const plan = planPush(document.rules, present.rules, { freePosition: await nextPosition(change) });
      const report = reportOnPush(
        plan,
        changedFiles(hashes, new Map(files.map((file) => [file.path, file.sha256]))),
      );
      if (countChanges(report) === 0) return { revision, ...report };

      const arriving = files.filter(({ path, sha256 }) => hashes.get(path) !== sha256);
      const leaving = report.files.filter(({ change }) => change === 'removed').map(({ path }) => path);
      const admit = async (): Promise<void> => {
        // Files that go make room for those that come, and gRPC rules are checked against the new definitions.
        await deleteFiles(change, leaving);
        await requireFileRoom(
          change,
          arriving.map(({ path, bytes }) => ({ path, size: bytes?.length ?? 0 })),
        );
        await writeFiles(change, dryRun ? arriving.filter(({ path }) => isDefinitionFile(path)) : arriving);
        await this.services.requireSound(
          change,
          arriving.map(({ path }) => path),
          (path) => `document.files.${files.findIndex((file) => file.path === path)}`,
        );
        await this.admit(change, plan, report);
      };
      await (dryRun ? rolledBack(change.tx, admit) : admit());
      const changing = plan.carried.map(({ source }) => source.position);
      const warnings = ifAny(
        this.warnings.among(seatRules(document.rules), changing, (at) => `document.rules.${at}.rule.`),
      );
      requireUnused(new Set(leaving), document, present);
      if (dryRun) return { revision, ...report, ...warnings };

      await writePlan(change, plan);
      const details = Object.fromEntries(Object.entries(report).map(([name, { length }]) => [name, length]));
      await change.record({ action: 'rules.pushed', targetId: scope.collectionId, details });
      return { revision: change.revision, ...report, ...warnings };
    });
  }

  private async admit(change: CollectionChange, plan: PromotionPlan, report: PushReport): Promise<void> {
    const arriving = plan.carried.map(({ source }) => source);
    const growth = report.added.length - report.removed.length;
    if (growth > 0) await this.admission.requireRoom(change, growth);
    for (const { isDefault, definition } of arriving) if (isDefault) requireFitAsDefault(definition);
    await this.admission.requireSound(
      change,
      arriving.map(({ definition }) => definition),
      (at) => `document.rules.${arriving[at]?.position ?? at}.rule.`,
    );
  }
}

async function readFiles(
  tx: Transaction,
  scope: CollectionScope,
  { files }: Contents,
): Promise<DocumentFile[]> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total > MAX_EXPORTED_FILE_BYTES) {
    throw new Refusal(
      'CONFLICT',
      `The files take ${total} bytes, and an export holds ${MAX_EXPORTED_FILE_BYTES}. Ask with ?files=hashes, or use \`understudy pull\`.`,
    );
  }
  const rows = await tx.file.findMany({ where: within(scope), select: { path: true, bytes: true } });
  return rows.map(({ path, bytes }) => ({ path, base64: Buffer.from(bytes).toString('base64') }));
}

/** As when one file is deleted: none may go that a rule will still name. */
function requireUnused(leaving: Set<string>, document: CollectionDocument, present: Contents): void {
  if (leaving.size === 0) return;
  const keys = new Set(document.rules.map(({ key }) => key));
  const untouched = present.rules.filter(
    (rule) => !isPromotable(rule) || (rule.isDefault && !keys.has(rule.key)),
  );
  const problems = [
    ...document.rules.map(({ rule }) => rule),
    ...untouched.map(({ definition }) => definition),
  ].flatMap((rule, at) =>
    filesNamedBy(rule)
      .filter((name) => leaving.has(name))
      .map((name) => ({
        path: at < document.rules.length ? `document.rules.${at}.rule.config` : 'document.files',
        message: `The file "${name}" would be deleted, and the rule "${labelOf(rule)}" serves it. Keep the file, or change the rule.`,
      })),
  );
  if (problems.length > 0) throw conflict(problems);
}
