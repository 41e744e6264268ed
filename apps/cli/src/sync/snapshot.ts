import { createHash } from 'node:crypto';
import { type RuleDefinition, stringifyJson } from '@understudy/core';
import {
  type DocumentRule,
  type FileHashes,
  type PushReport,
  changedFiles,
  planPush,
  reportOnPush,
  seatRules,
} from '@understudy/core/api';

/** What a folder or a collection holds at one moment. */
export interface Snapshot {
  /** In evaluation order. */
  rules: DocumentRule[];
  files: FileHashes;
}

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function fingerprintOf(rule: RuleDefinition): string {
  return sha256Of(stringifyJson(rule));
}

/** What would turn `from` into `to`. */
export function changesBetween(from: Snapshot, to: Snapshot): PushReport {
  return reportOnPush(planPush(to.rules, seatRules(from.rules)), changedFiles(from.files, to.files));
}
