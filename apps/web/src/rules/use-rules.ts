import type { UseQueryResult } from '@tanstack/react-query';
import type { Rule } from '@understudy/core/api';
import { api } from '@/data/api';
import { useLiveEvent, useLiveStatus, useOnConnect } from '@/data/live';
import { useAll } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { editList, inOrder, withRule, withoutRule } from './rule-cache';

/** Every rule in evaluation order, kept current. Events round numbers, so fetch a rule before editing it. */
export function useRules(): UseQueryResult<Rule[]> {
  const { at } = useCollection();
  const merge = (rule: Rule): void => editList(at, withRule(rule));
  const reload = (): void => void refresh(api.rules.list);
  // Loading once the socket listens leaves no gap between the two.
  const rules = useAll(api.rules.list, useLiveStatus() === 'connecting' ? null : at, { staleTime: Infinity });
  useOnConnect(reload);
  useLiveEvent('rule:created', merge);
  useLiveEvent('rule:updated', merge);
  useLiveEvent('rule:toggled', merge);
  useLiveEvent('rule:deleted', (id) => editList(at, withoutRule(id)));
  useLiveEvent('rules:reordered', (order) => editList(at, inOrder(order)));
  useLiveEvent('rules:changed', reload);
  return rules;
}
