import type { RuleTable, Settings, Target } from '@understudy/core';

/** A collection at one revision, ready to serve. It is replaced whole, and never changed. */
export interface ServedCollection {
  id: string;
  revision: number;
  key: string;
  loopMark: string;
  target: Target | undefined;
  settings: Settings;
  /** The variables that are not secret. */
  plainVariables: ReadonlyMap<string, string>;
  table: RuleTable;
  /** By rule id, a guess at the memory that each rule takes. */
  ruleBytes: ReadonlyMap<string, number>;
}
