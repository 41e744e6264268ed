import type { ImportFormat, Skipped } from '../api/imports';
import { HEX_DIGITS, randomText, seededRandom } from '../chance';
import { Refusal } from '../errors';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Limits } from '../limits';
import type { DefinitionFile } from '../protobuf/source-file';
import type { RuleDefinition } from '../rules/definition';

const ITEMS_PER_RULE = 5;

export interface ImportedRule {
  /** What `skipped` calls it. */
  item: string;
  key: string;
  definition: RuleDefinition;
}

export interface Imported {
  /** Of two that tie, the earlier is tried first. */
  rules: ImportedRule[];
  skipped: Skipped[];
  files?: { path: string; bytes: Uint8Array }[];
  targetUrl?: string | undefined;
}

export interface ImportContext {
  limits: Limits;
  /** The SHA-256 of each file that the collection has, by its path. */
  files: ReadonlyMap<string, string>;
  /** The hosts that the organization's webhooks may go to. */
  allowlist?: readonly string[] | undefined;
  /** Every WireMock response is a template. */
  templating?: boolean | undefined;
  /** Of the file that is imported. */
  name?: string | undefined;
  /** The collection's `.proto` files and descriptor sets, which a new one may import. */
  definitionFiles?: readonly DefinitionFile[] | undefined;
}

/** One format. What it makes is checked afterwards, so it may pass on a value that a rule cannot hold. */
export interface Importer {
  recognizes(document: JsonValue): boolean;
  /** Set where a rule that cannot be saved is a mistake in the file, and not a gap between two tools. */
  refusesUnsound?: true;
  read(document: JsonValue, context: ImportContext): Imported;
}

/** The same item gives the same key in every release and every collection, so that importing it again updates. */
export function keyOf(format: ImportFormat, identity: unknown): string {
  return `key_${randomText(seededRandom(stringifyJson([format, identity])), HEX_DIGITS, 24)}`;
}

/** Called before the items are read, which for a million would take minutes. Several can make one rule. */
export function requireFewItems(count: number, kind: string, { rules }: Limits): void {
  const most = rules * ITEMS_PER_RULE;
  if (count <= most) return;
  throw new Refusal(
    'CONFLICT',
    `The file has ${count} ${kind}, and an import reads at most ${most}: ${ITEMS_PER_RULE} for each rule that a collection holds (UNDERSTUDY_MAX_RULES). Import a part of it.`,
  );
}

export function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
