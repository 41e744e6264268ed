import type { RuleOutline } from './definition';
import { type OrderKey, type RulePosition, compareOrderKeys, orderKey, withPriority } from './order';

type Orderable = Pick<RuleOutline, 'priority' | 'action' | 'match'> & RulePosition & { id: string };

interface Placed {
  id: string;
  priority: number;
  key: OrderKey;
}

/**
 * The priorities, by id, that must change for the named rules to be evaluated in the order given. They trade
 * places among themselves, and every other rule keeps its own. The default rule stays last.
 */
export function reorder(rules: readonly Orderable[], orderedIds: readonly string[]): Map<string, number> {
  const current = rules
    .filter(({ isDefault }) => !isDefault)
    .map((rule): Placed => ({ id: rule.id, priority: rule.priority, key: orderKey(rule) }))
    .sort((a, b) => compareOrderKeys(a.key, b.key));
  const byId = new Map(current.map((rule) => [rule.id, rule]));
  const named = new Set(orderedIds);
  const queue = [...named].flatMap((id) => byId.get(id) ?? []).reverse();
  const wanted = current.map((rule) => (named.has(rule.id) ? (queue.pop() ?? rule) : rule));

  // Moving one rule up should raise it, and not lower all those that it passed; so both ways are tried.
  const [fewest] = [sweep(wanted, -1), sweep(wanted.toReversed(), 1)]
    .filter((changes) => [...changes.values()].every(Number.isSafeInteger))
    .sort((a, b) => a.size - b.size);
  return fewest ?? new Map(wanted.map(({ id }, at) => [id, wanted.length - at]));
}

/** Moves each priority by as little as puts its rule beyond the previous one, in the direction of `step`. */
function sweep(rules: readonly Placed[], step: 1 | -1): Map<string, number> {
  const changes = new Map<string, number>();
  let previous: Placed | undefined;
  for (const rule of rules) {
    let { priority } = rule;
    if (previous) {
      const bound = previous.key;
      const fits = (value: number): boolean =>
        compareOrderKeys(bound, withPriority(rule.key, value)) * step > 0;
      if (!fits(priority)) priority = fits(previous.priority) ? previous.priority : previous.priority + step;
    }
    if (priority !== rule.priority) changes.set(rule.id, priority);
    previous = { id: rule.id, priority, key: withPriority(rule.key, priority) };
  }
  return changes;
}
