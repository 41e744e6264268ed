import type { PathPattern } from '../match/path-pattern';
import type { Site } from '../rules/site';
import type { RuleState } from '../state/rule-state';
import type { TemplatePlace } from '../templates/placeholders';
import type { TemplateKind } from '../templates/schema';

export interface CompileContext {
  /** At the rule's `config`. */
  site: Site;
  path: PathPattern | undefined;
}

export interface CompiledAction {
  /** Whether the request's body must be held whole before the action runs. */
  readsRequestBody: boolean;
  stateHook?: StateHook;
}

/** How a modifier that keeps state of its own takes part in `settle`. */
export interface StateHook {
  /** Every key that `step` may read, because the values are fetched before it runs. */
  keys(ruleKey: string): string[];
  /** Runs when the rule applies to a call. A result makes the rule the call's answer, and is added to its turn. */
  step(ruleKey: string, state: RuleState, nowMs: number): Rejection | undefined;
}

/** What the answer needs to know about a call that a modifier has turned away. */
export interface Rejection {
  retryAfterMs: number;
}

export interface Action<Config, Compiled extends CompiledAction> {
  /** An answer ends the walk through the rules; modifiers add up on the way to it. */
  role: 'answer' | 'modifier';
  compile(config: Config, context: CompileContext): Compiled;
}

/** The place of a template whose result the caller sees, and which so may use no secret. */
export function callerFacing({ site, path }: CompileContext, bodies: TemplatePlace['bodies']): TemplatePlace {
  return { path, bodies, forbiddenVariables: site.checks?.secretVariables };
}

/** As `callerFacing`, for an answer with the field `template`. Undefined where that switches templates off. */
export function templatePlace(
  context: CompileContext,
  template: TemplateKind | undefined,
): TemplatePlace | undefined {
  if (template === false) return undefined;
  return { ...callerFacing(context, ['request']), engine: template === 'handlebars' ? template : undefined };
}
