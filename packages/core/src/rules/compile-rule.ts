import { type ActionName, type CompiledActions, compileAction } from '../actions/registry';
import type { Problem } from '../errors';
import { type CompiledMatch, compileMatch } from '../match/compile-match';
import type { MinResponseTime } from '../timing/min-response-time';
import type { RuleDefinition } from './definition';
import { type OrderKey, type RuleSeat, orderKey } from './order';
import { type Need, type SaveChecks, Site } from './site';

export interface RuleIdentity extends RuleSeat {
  id: string;
  version: number;
}

export interface CompiledRule<Action = CompiledActions[ActionName]> {
  id: string;
  version: number;
  name: string;
  enabled: boolean;
  order: OrderKey;
  match: CompiledMatch;
  action: Action;
  minResponseTime: MinResponseTime | undefined;
}

/** Everything that can be known to be wrong with a definition of the right form. */
export function checkRule(definition: RuleDefinition, checks: SaveChecks): Problem[] {
  const site = new Site(checks);
  compileParts(definition, site);
  return site.problems;
}

export function needsOf(definition: RuleDefinition): Need[] {
  const site = new Site();
  compileParts(definition, site);
  return site.needs;
}

/** For a definition that passed `checkRule` when it was saved. */
export function compileRule(definition: RuleDefinition, identity: RuleIdentity): CompiledRule {
  const { name, enabled, minResponseTime } = definition;
  return {
    id: identity.id,
    version: identity.version,
    name,
    enabled,
    order: orderKey({ ...definition, isDefault: identity.isDefault, position: identity.position }),
    ...compileParts(definition, new Site()),
    minResponseTime,
  };
}

function compileParts(definition: RuleDefinition, site: Site): Pick<CompiledRule, 'match' | 'action'> {
  const match = compileMatch(definition.match, site.at('match'));
  return { match, action: compileAction(definition, { site: site.at('config'), path: match.path }) };
}
