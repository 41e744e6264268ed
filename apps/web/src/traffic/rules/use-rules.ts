import type { UseQueryResult } from '@tanstack/react-query';
import type { Rule } from '@understudy/core/api';
import { useMemo } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useRefreshOn } from '../use-refresh-on';
import { describeMatch } from './matches';

const RULE_EVENTS = [
  'rule:created',
  'rule:updated',
  'rule:toggled',
  'rule:deleted',
  'rules:reordered',
  'rules:changed',
] as const;

export type RuleNames = (id: string) => string;

/** As fresh as the screen's `useRuleNames` keeps them. */
export function useRules(): UseQueryResult<Rule[]> {
  return useAll(api.rules.list, useCollection().at);
}

export function useRuleNames(): RuleNames {
  const rules = useRules().data;
  useRefreshOn(RULE_EVENTS, api.rules.list, 1000);
  return useMemo(() => {
    const names = new Map(rules?.map(({ id, name, match }) => [id, name || describeMatch(match)]));
    return (id) => names.get(id) ?? (rules ? 'A deleted rule' : '');
  }, [rules]);
}

/** What is made from the inspector is meant to act on the very next call. */
export function priorityAbove(rules: Rule[] = []): number {
  return rules.reduce(
    (highest, rule) => (rule.isDefault ? highest : Math.max(highest, rule.priority + 1)),
    100,
  );
}
