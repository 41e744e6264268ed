import {
  type ActionConfigs,
  type ActionName,
  type RuleDefinition,
  type RuleOutline,
  stringifyJson,
} from '@understudy/core';
import type { Rule, RulePatch } from '@understudy/core/api';

export type Configs = { [Name in ActionName]?: Partial<ActionConfigs[Name]> };

/** A rule as it is being edited: any field may be missing, and each action that was tried keeps its config. */
export interface Draft extends Partial<RuleOutline> {
  action: ActionName;
  configs: Configs;
}

export const BLANK: Draft = { action: 'mock', configs: {} };

export function definitionOf(rule: Rule): RuleDefinition {
  const { id, key, version, isDefault, scratch, createdAt, updatedAt, deletedAt, warnings, ...definition } =
    rule;
  return definition;
}

export function draftOf({ config, ...outline }: RuleDefinition): Draft {
  return { ...outline, configs: { [outline.action]: config } };
}

/** For the schema to judge. */
export function candidateOf({ configs, match = {}, ...outline }: Draft): object {
  return { ...outline, match, config: configs[outline.action] };
}

export const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (a !== undefined && b !== undefined && stringifyJson(a) === stringifyJson(b));

/** A patch replaces whole fields, and null clears one. */
export function patchOf(definition: RuleDefinition, { configs }: Draft): RulePatch {
  const { minResponseTime = null, probability = null, times = null, scenario = null } = definition;
  // With no config, the API brings back the one that the rule last had under this action.
  const config = configs[definition.action] && definition.config;
  return { ...definition, minResponseTime, probability, times, scenario, config };
}

function merged<Fields extends object>(base: Fields, mine: Fields, theirs: Fields): Fields {
  const result = { ...theirs };
  const either: Fields = { ...base, ...mine };
  for (const key in either) {
    if (isSame(base[key], mine[key])) continue;
    if (key in mine) result[key] = mine[key];
    else Reflect.deleteProperty(result, key);
  }
  return result;
}

/** My edits of `base`, made again on their save. Where both changed a field, mine stands. */
export function rebased(base: Draft, mine: Draft, theirs: Draft): Draft {
  const { action } = mine;
  const config = merged(base.configs[action] ?? {}, mine.configs[action] ?? {}, theirs.configs[action] ?? {});
  return {
    ...merged(base, mine, theirs),
    match: merged(base.match ?? {}, mine.match ?? {}, theirs.match ?? {}),
    configs: {
      ...mine.configs,
      ...theirs.configs,
      [action]: action === theirs.action ? config : mine.configs[action],
    },
  };
}
