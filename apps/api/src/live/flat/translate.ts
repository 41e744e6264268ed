// Between the flat API's forms and the native ones. The native schemas then judge what was given.
import { Refusal, type reorder } from '@understudy/core';
import type {
  Breakpoint,
  FlatBreakpoint,
  FlatRule,
  GivenFlatBreakpoint,
  GivenFlatRule,
  Rule,
} from '@understudy/core/api';
import { flatMatch, nativeMatch, withoutNulls } from './matches';

type Fields = Record<string, unknown>;

export function nativeRule(given: GivenFlatRule): Fields {
  const { priority, action, config } = given;
  return withoutNulls({
    ...sharedFields(given),
    priority: typeof priority === 'number' ? 0 - priority : undefined,
    action: action?.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
    config: config && nativeConfig(config),
  });
}

export function flatRule(rule: Rule): FlatRule {
  const { id, name, enabled, action, createdAt, updatedAt } = rule;
  const config = action === 'block' ? null : rule.config;
  const [priority, match] = [0 - rule.priority, flatMatch(rule.match)];
  return { id, name, enabled, priority, match, action, config, createdAt, updatedAt };
}

export function nativeBreakpoint(given: GivenFlatBreakpoint): Fields {
  const { type, conditionLogic } = given;
  const conditions = given.conditions?.map((condition) =>
    withoutNulls({ ...condition, headerName: condition.headerName === '' ? null : condition.headerName }),
  );
  return withoutNulls({ ...sharedFields(given), type, conditions, conditionLogic });
}

export function flatBreakpoint(breakpoint: Breakpoint): FlatBreakpoint {
  return { ...breakpoint, match: flatMatch(breakpoint.match) };
}

/** The rules that are named come first, and the others follow as they stood. */
export const numberFromZero: typeof reorder = (rules, orderedIds) => {
  const priorities = new Map(
    rules.filter(({ isDefault }) => !isDefault).map(({ id, priority }) => [id, priority]),
  );
  const order = new Set([...orderedIds.filter((id) => priorities.has(id)), ...priorities.keys()]);
  const numbered = [...order].map((id, at): [string, number] => [id, 0 - at]);
  return new Map(numbered.filter(([id, priority]) => priorities.get(id) !== priority));
};

/** Scripts compare these words. */
export function flatNotFound(kind: 'Rule' | 'Breakpoint'): Refusal {
  return new Refusal('NOT_FOUND', `${kind} not found`);
}

export function orNotFound<Result>(kind: 'Rule' | 'Breakpoint', work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw error instanceof Refusal && error.code === 'NOT_FOUND' ? flatNotFound(kind) : error;
  });
}

function sharedFields({ name, enabled, match, matchPattern }: GivenFlatRule | GivenFlatBreakpoint): Fields {
  // Replies never hold `matchPattern`, so beside `match` it is what the script has added.
  const given = matchPattern ?? match;
  return { name, enabled, match: given && nativeMatch(given) };
}

function nativeConfig(config: Fields): Fields {
  const hasFile = Boolean(config.bodyFile);
  return withoutNulls({ ...config, [hasFile ? 'body' : 'bodyFile']: null });
}
