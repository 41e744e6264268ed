import type { ActionName, CONFIG_SCHEMAS, RuleOutline, matchSchema } from '@understudy/core';
import type { z } from 'zod';

export type Match = Omit<z.input<typeof matchSchema>, 'session'>;
export type Config<Action extends ActionName> = z.input<(typeof CONFIG_SCHEMAS)[Action]>;

/** Such as `times`, `probability` and `scenario`. A `priority` replaces the one that the session would give. */
export type RuleOptions = Partial<Omit<RuleOutline, 'match' | 'action'>>;

export type SessionRule = {
  [Action in ActionName]: RuleOptions & { match: Match; action: Action; config?: Config<Action> };
}[ActionName];
