import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { StoredRule } from '@understudy/core';

const COMPILED_RULE_BYTES = 4000;
const MAX_TURN_MS = 10;

/** A guess at the memory that the rule takes once it is compiled. */
export function bytesOfRule({ outline, config }: StoredRule): number {
  return COMPILED_RULE_BYTES + 2 * (outline.length + config.length);
}

/** Gives what to await after each rule, so that other collections go on answering while many are compiled. */
export function inTurns(): () => Promise<void> {
  let turnBegan = performance.now();
  return async () => {
    if (performance.now() - turnBegan <= MAX_TURN_MS) return;
    await yieldTurn();
    turnBegan = performance.now();
  };
}
