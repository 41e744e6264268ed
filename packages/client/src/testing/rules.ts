import {
  type ActionName,
  type CONFIG_SCHEMAS,
  type RuleOutline,
  actionNameSchema,
  isModifier,
  type matchSchema,
} from '@understudy/core';
import type { z } from 'zod';

export type Match = Omit<z.input<typeof matchSchema>, 'session'>;
export type Config<Action extends ActionName> = z.input<(typeof CONFIG_SCHEMAS)[Action]>;

/** Such as `times`, `probability` and `scenario`. A `priority` replaces the one that the helper would give. */
export type RuleOptions = Partial<Omit<RuleOutline, 'match' | 'action'>>;

export type SessionRule = {
  [Action in ActionName]: RuleOptions & { match: Match; action: Action; config?: Config<Action> };
}[ActionName];

/** Far above what people give a collection's own rules. */
const LOWEST_PRIORITY = 1e12;

/** A later answer beats an earlier one. Modifiers are above all answers, or a later answer would hide them. */
export function priorityOf(action: ActionName, earlierRules: number): number {
  // A name that is no action is the API's to refuse.
  const modifies = actionNameSchema.safeParse(action).success && isModifier(action);
  return modifies ? 2 * LOWEST_PRIORITY : LOWEST_PRIORITY + earlierRules;
}
