import { isModifier } from '../actions/registry';
import { shapeOf } from '../match/path-shape';
import type { RuleOutline } from './definition';

/** What the collection, and not the user, gives a rule. */
export interface RulePosition {
  isDefault: boolean;
  /** The order of creation. */
  position: number;
}

/** Compared number by number; the lower key is evaluated first. No two rules of a collection share one. */
export type OrderKey = readonly number[];

export function orderKey(rule: Pick<RuleOutline, 'priority' | 'action' | 'match'> & RulePosition): OrderKey {
  const specificity = rule.match.path === undefined ? [] : shapeOf(rule.match.path).specificity;
  return [
    Number(rule.isDefault),
    0 - rule.priority,
    isModifier(rule.action) ? 0 : 1,
    ...specificity.map((score) => -score),
    // Above every score, so that of two paths that agree so far, the longer comes first.
    0,
    rule.position,
  ];
}

export function withPriority(key: OrderKey, priority: number): OrderKey {
  return key.with(1, 0 - priority);
}

export function compareOrderKeys(a: OrderKey, b: OrderKey): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = (a[at] ?? 0) - (b[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
