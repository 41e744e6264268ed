import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type CompiledRule, RuleTable, compileRule } from '@understudy/core';
import type { KeyedRule } from '@understudy/core/api';

const RULES_A_TURN = 500;

/** For asking which rules match. Their versions play no part in that. */
export async function compileTable(rules: KeyedRule[]): Promise<RuleTable> {
  const compiled: CompiledRule[] = [];
  for (const rule of rules) {
    compiled.push(compileRule(rule.definition, { ...rule, version: 0 }));
    if (compiled.length % RULES_A_TURN === 0) await yieldTurn();
  }
  return new RuleTable(compiled);
}
