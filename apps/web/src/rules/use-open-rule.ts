import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';

export const NEW_RULE = 'new';

const PARSERS = {
  rule: parseAsString,
  tab: parseAsStringLiteral(['edit', 'history']).withDefault('edit'),
  preset: parseAsString,
  version: parseAsInteger,
};

type Tab = 'edit' | 'history';

interface OpenRule {
  /** An id, `NEW_RULE`, or null for the list. */
  rule: string | null;
  tab: Tab;
  /** What a new rule starts as. */
  preset: string | null;
  /** The one that the history shows; the newest if null. */
  version: number | null;
  showVersion: (version: number | null) => void;
  open: (rule: string | null, how?: { tab?: Tab; preset?: string; history?: 'replace' }) => void;
}

/** What the address says of the editor. */
export function useOpenRule(): OpenRule {
  const [state, set] = useQueryStates(PARSERS);
  return {
    ...state,
    showVersion: (version) => void set({ version }),
    open: (rule, { tab = 'edit', preset, history } = {}) =>
      void set({ rule, tab, preset: preset ?? null, version: null }, { history: history ?? 'push' }),
  };
}
