import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';

export const NEW_RULE = 'new';

const PARSERS = {
  rule: parseAsString,
  tab: parseAsStringLiteral(['edit', 'history']).withDefault('edit'),
  preset: parseAsString,
};

type Tab = 'edit' | 'history';

interface OpenRule {
  /** An id, `NEW_RULE`, or null for the list. */
  rule: string | null;
  tab: Tab;
  /** What a new rule starts as. */
  preset: string | null;
  open: (rule: string | null, how?: { tab?: Tab; preset?: string; history?: 'replace' }) => void;
}

/** What the address says of the editor. */
export function useOpenRule(): OpenRule {
  const [state, set] = useQueryStates(PARSERS);
  return {
    ...state,
    open: (rule, { tab = 'edit', preset, history } = {}) =>
      void set({ rule, tab, preset: preset ?? null }, { history: history ?? 'push' }),
  };
}
