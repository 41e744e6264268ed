import { DEFINITION_FILES, isDefinitionFile } from '../grpc/services';
import { needsOf } from '../rules/compile-rule';
import type { RuleDefinition } from '../rules/definition';
import { type RulePosition, compareOrderKeys, orderKey } from '../rules/order';
import { type FileChange, type FileSummary, changedFilesByName } from './changed-files';
import { type Difference, differencesOf } from './differences';
import { type Contender, type Seat, settleTies, tieOf } from './ties';

export interface KeyedRule extends RulePosition {
  id: string;
  key: string;
  definition: RuleDefinition;
}

/** What a collection serves: its rules, less the deleted ones, and its files. */
export interface Contents {
  rules: KeyedRule[];
  files: FileSummary[];
}

export interface PromotionChoice {
  /** Of the source. All, if undefined. */
  ruleIds?: string[];
  /** All rules that only the target has, or those with these ids. */
  prune?: boolean | string[];
}

export interface CarriedRule {
  source: KeyedRule;
  /** Undefined for a rule that is added. */
  target: KeyedRule | undefined;
  position: number;
  differences: Difference[];
  /** The files and folders that it names, and in which something changes. */
  files: string[];
}

export interface PromotionPlan {
  carried: CarriedRule[];
  removed: KeyedRule[];
  onlyInTarget: KeyedRule[];
  /** Rules of the target that change in nothing but make way for another. */
  shifted: { id: string; position: number }[];
  files: FileChange[];
}

export function isPromotable({ definition }: KeyedRule): boolean {
  return definition.match.session === undefined;
}

/** What a promotion would do, each list in evaluation order. No rule of the target is at or past `freePosition`. */
export function planPromotion(
  source: Contents,
  target: Contents & { freePosition: number },
  { ruleIds, prune = false }: PromotionChoice = {},
): PromotionPlan {
  const offered = inEvaluationOrder(source.rules.filter(isPromotable));
  const picked = withIds(offered, ruleIds ?? true);
  const offeredKeys = new Set(offered.map(({ key }) => key));
  const unpaired = inEvaluationOrder(
    target.rules.filter((rule) => isPromotable(rule) && !offeredKeys.has(rule.key)),
  );
  const removed = new Set(withIds(unpaired, prune));
  const kept = target.rules.filter((rule) => !removed.has(rule));

  const seats = settleTies(contendersOf(offered, picked, kept, target.freePosition));
  const changedFiles = changedFilesByName(source.files, target.files);
  const counterparts = byKey(kept);
  const carried = picked
    .map((rule) => compare(rule, counterparts.get(rule.key), seats.get(rule.key), changedFiles))
    .filter(({ differences, files }) => differences.length + files.length > 0);

  const carriedKeys = new Set(carried.map((rule) => rule.source.key));
  const fileNames = new Set(carried.flatMap(({ files }) => files));
  return {
    carried,
    removed: [...removed],
    onlyInTarget: unpaired.filter((rule) => !removed.has(rule)),
    shifted: kept.flatMap(({ id, key, position: before }) => {
      const position = seats.get(key)?.position ?? before;
      return carriedKeys.has(key) || position === before ? [] : [{ id, position }];
    }),
    files: [...new Set([...fileNames].flatMap((name) => changedFiles.get(name) ?? []))],
  };
}

/** The files and folders that a rule names. */
export function filesNamedBy(definition: RuleDefinition): string[] {
  return [...new Set(needsOf(definition).flatMap(({ kind, name }) => (kind === 'file' ? [name] : [])))];
}

/** Those of `paths` that the names from `filesNamedBy` hold on to. A folder holds on to none. */
export function filesHeldBy(names: readonly string[], paths: ReadonlySet<string>): string[] {
  const held = names.filter((name) => paths.has(name));
  return [
    ...new Set(names.includes(DEFINITION_FILES) ? [...held, ...[...paths].filter(isDefinitionFile)] : held),
  ];
}

function compare(
  source: KeyedRule,
  target: KeyedRule | undefined,
  { position, move }: Seat = source,
  changedFiles: ReadonlyMap<string, FileChange[]>,
): CarriedRule {
  const differences = differencesOf(target?.definition ?? {}, source.definition);
  if (move) differences.push({ path: ['order'], ...move });
  const named = changedFiles.size > 0 ? filesNamedBy(source.definition) : [];
  return { source, target, position, differences, files: named.filter((name) => changedFiles.has(name)) };
}

function contendersOf(
  offered: KeyedRule[],
  picked: KeyedRule[],
  kept: KeyedRule[],
  freePosition: number,
): Contender[] {
  const [sources, promoted, present] = [byKey(offered), byKey(picked), byKey(kept)];
  const staying = kept.map((rule): Contender => {
    const { key, position } = rule;
    const source = sources.get(key);
    const tie = tieOf(rule);
    if (!source) return { key, position, tie, sourcePosition: undefined, standing: 'fixed' };
    const sourceTie = tieOf(source);
    const sameTie = tie === sourceTie;
    const sourcePosition = source.position;
    return promoted.has(key)
      ? { key, position, tie: sourceTie, sourcePosition, standing: sameTie ? 'movable' : 'newcomer' }
      : { key, position, tie, sourcePosition: sameTie ? sourcePosition : undefined, standing: 'fixed' };
  });
  const added = picked
    .filter(({ key }) => !present.has(key))
    .sort((a, b) => a.position - b.position)
    .map((rule, at): Contender => ({
      key: rule.key,
      position: freePosition + at,
      tie: tieOf(rule),
      sourcePosition: rule.position,
      standing: 'newcomer',
    }));
  return [...staying, ...added];
}

function withIds(rules: KeyedRule[], ids: boolean | string[]): KeyedRule[] {
  if (typeof ids === 'boolean') return ids ? rules : [];
  const wanted = new Set(ids);
  return rules.filter(({ id }) => wanted.has(id));
}

function byKey(rules: KeyedRule[]): Map<string, KeyedRule> {
  return new Map(rules.map((rule) => [rule.key, rule]));
}

function inEvaluationOrder(rules: KeyedRule[]): KeyedRule[] {
  return rules
    .map((rule) => ({ rule, order: orderKey({ ...rule.definition, ...rule }) }))
    .sort((a, b) => compareOrderKeys(a.order, b.order))
    .map(({ rule }) => rule);
}
