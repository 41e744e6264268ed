import type { UseQueryResult } from '@tanstack/react-query';
import type { Rule } from '@understudy/core/api';
import { useMemo } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { type CollectionScope, useCollection } from '@/data/scope';
import { useRules } from '@/rules/use-rules';
import { describeMatch } from './matches';

export type RuleNames = (id: string) => string;

/** Once for each screen, as it keeps the list of rules current. */
export function useRuleNames(): RuleNames {
  const rules = useRules().data;
  return useMemo(() => {
    const names = new Map(rules?.map(({ id, name, match }) => [id, name || describeMatch(match)]));
    return (id) => names.get(id) ?? (rules ? 'A deleted rule' : '');
  }, [rules]);
}

/** That list, without loading it again. */
export function useKnownRules(): UseQueryResult<Rule[]> {
  return useAll(api.rules.list, useCollection().at, { staleTime: Infinity });
}

/** What is made from the inspector is meant to act on the very next call, also while the list is still loading. */
export async function priorityAboveAll(at: CollectionScope['at']): Promise<number> {
  const [first] = (await api.rules.list({ ...at, query: { limit: 1, scratch: false } })).items;
  const above = first && !first.isDefault ? Math.max(100, first.priority + 1) : 100;
  return Math.min(above, Number.MAX_SAFE_INTEGER);
}
