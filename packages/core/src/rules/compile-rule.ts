import { type ActionName, type CompiledActions, compileAction } from '../actions/registry';
import { HEX_DIGITS, randomText, seededRandom } from '../chance';
import type { Problem } from '../errors';
import { checkRpcMatch } from '../grpc/check-match';
import { stringifyJson } from '../json/stringify';
import { type CompiledMatch, compileMatch } from '../match/compile-match';
import type { Gates } from '../state/schema';
import type { MinResponseTime } from '../timing/min-response-time';
import type { RuleDefinition } from './definition';
import { type OrderKey, type RulePosition, orderKey } from './order';
import { type Need, type SaveChecks, Site, type Traits } from './site';
import { futileIn, warningsOfMatch } from '../warnings/match';

const MAX_WARNINGS = 20;

export interface RuleIdentity extends RulePosition {
  id: string;
  key: string;
  version: number;
}

export interface CompiledRule<Action = CompiledActions[ActionName]> extends Traits {
  id: string;
  /** Names its state, which so survives edits and promotion. */
  key: string;
  /** What its chance is derived from, under a seed. */
  chanceKey: () => string;
  version: number;
  name: string;
  enabled: boolean;
  isDefault: boolean;
  /** The one session that it applies in, if it names one. */
  session: string | undefined;
  order: OrderKey;
  match: CompiledMatch;
  action: Action;
  minResponseTime: MinResponseTime | undefined;
  gates: Gates;
  /** Whether a call that it matches may go on past it, or be stopped by it though it is a modifier. */
  mayPass: boolean;
}

/** Everything that can be known to be wrong with a definition of the right form. */
export function checkRule(definition: RuleDefinition, checks: SaveChecks): Problem[] {
  return inspectRule(definition, checks).problems;
}

export function inspectRule(
  definition: RuleDefinition,
  checks: SaveChecks,
): Pick<Site, 'problems' | 'needs' | 'warnings'> {
  const site = new Site(checks);
  compileParts(definition, site);
  const warnings = [...futileIn(definition.match), ...warningsOfMatch(definition.match), ...site.warnings];
  return { problems: site.problems, needs: site.needs, warnings: warnings.slice(0, MAX_WARNINGS) };
}

export function needsOf(definition: RuleDefinition): Need[] {
  const site = new Site();
  compileParts(definition, site);
  return site.needs;
}

/** For a definition that passed `checkRule` when it was saved. */
export function compileRule(definition: RuleDefinition, identity: RuleIdentity): CompiledRule {
  const { name, enabled, minResponseTime, probability = 1, times, scenario } = definition;
  const site = new Site();
  const { match, action } = compileParts(definition, site);
  return {
    id: identity.id,
    key: identity.key,
    chanceKey: definition.match.session === undefined ? () => identity.key : keyOfContent(definition),
    version: identity.version,
    name,
    enabled,
    isDefault: identity.isDefault,
    session: definition.match.session,
    order: orderKey({ ...definition, isDefault: identity.isDefault, position: identity.position }),
    match,
    action,
    minResponseTime,
    gates: { probability, times, scenario },
    mayPass:
      probability < 1 ||
      times !== undefined ||
      scenario?.state !== undefined ||
      action.stateHook !== undefined,
    counts: site.traits.counts || times !== undefined,
    usesChance: site.traits.usesChance || probability < 1 || Boolean(minResponseTime?.variation),
  };
}

/** Each run of a test makes its session's rules anew, with new keys, and must still get the same draws. */
function keyOfContent({ match, action, config }: RuleDefinition): () => string {
  let key: string | undefined;
  return () =>
    (key ??= randomText(
      seededRandom(stringifyJson([{ ...match, session: undefined }, action, config])),
      HEX_DIGITS,
      24,
    ));
}

function compileParts(definition: RuleDefinition, site: Site): Pick<CompiledRule, 'match' | 'action'> {
  const isLiteralMock = definition.action === 'mock' && definition.config.template === false;
  const match = compileMatch(definition.match, site.at('match'), { isLiteralMock });
  checkRpcMatch(match.path?.literal, definition.match.json, site.at('match'));
  return { match, action: compileAction(definition, { site: site.at('config'), path: match.path }) };
}
