import { compareOrderKeys, orderKey } from '@understudy/core';
import type { Reordered, Rule } from '@understudy/core/api';
import { api } from '@/data/api';
import { keyOf } from '@/data/queries';
import { queryClient, refresh } from '@/data/query-client';
import type { CollectionScope } from '@/data/scope';

/** Gives undefined if only the API can know the result. Applying one twice does no harm. */
export type ListEdit = (rules: Rule[]) => Rule[] | undefined;

/** Changes the loaded list in place, since loading thousands of rules again takes seconds. */
export function editList(at: CollectionScope['at'], edit: ListEdit): void {
  const queryKey = keyOf(api.rules.list, at, 'all');
  const apply = (): void => {
    const rules = queryClient.getQueryData<Rule[]>(queryKey);
    const edited = rules && edit(rules);
    if (edited) queryClient.setQueryData(queryKey, edited);
    else if (rules) void refresh(api.rules.list);
  };
  // The pages on their way may be from before this change.
  const query = queryClient.getQueryCache().find({ queryKey });
  if (query?.state.fetchStatus === 'fetching') void query.promise?.then(apply, () => undefined);
  apply();
}

type Ordered = Pick<Rule, 'priority' | 'action' | 'match' | 'isDefault' | 'createdAt'>;

/** Zero for rules that tie and were made at one moment, whose order the API does not tell. */
export function compareRules(a: Ordered, b: Ordered): number {
  return compareOrderKeys(
    orderKey({ ...a, position: a.createdAt }),
    orderKey({ ...b, position: b.createdAt }),
  );
}

export const withRule =
  (rule: Rule): ListEdit =>
  (rules) => {
    const at = rules.findIndex(({ id }) => id === rule.id);
    const known = rules[at];
    if (known && known.version >= rule.version) return rules;
    if (known && compareRules(known, rule) === 0) return rules.with(at, rule);

    const others = known ? rules.toSpliced(at, 1) : rules;
    let [low, high] = [0, others.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = others[middle];
      if (other && compareRules(other, rule) <= 0) low = middle + 1;
      else high = middle;
    }
    const before = others[low - 1];
    // Tests make their rules at the same moment all the time, and those of different sessions never compete.
    const isTied = before && !rule.scratch && compareRules(before, rule) === 0;
    return isTied ? undefined : others.toSpliced(low, 0, rule);
  };

export const withoutRule =
  (id: string): ListEdit =>
  (rules) =>
    rules.filter((rule) => rule.id !== id);

export const inOrder =
  (order: Reordered['items']): ListEdit =>
  (rules) => {
    const known = new Map(rules.map((rule) => [rule.id, rule]));
    const placed = order.flatMap(({ id, priority, version }) => {
      const rule = known.get(id);
      if (rule?.version === version) return rule;
      // Any other step between the versions is a change that this list has not heard of.
      return rule?.version === version - 1 && rule.priority !== priority
        ? { ...rule, priority, version }
        : [];
    });
    return placed.length === order.length && placed.length === rules.length ? placed : undefined;
  };
