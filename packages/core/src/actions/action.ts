import type { PathPattern } from '../match/path-pattern';
import type { Site } from '../rules/site';
import type { TemplatePlace } from '../templates/placeholders';

export interface CompileContext {
  /** At the rule's `config`. */
  site: Site;
  path: PathPattern | undefined;
}

export interface CompiledAction {
  /** Whether the request's body must be held whole before the action runs. */
  readsRequestBody: boolean;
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
