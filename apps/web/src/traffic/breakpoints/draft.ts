import {
  type BreakpointCondition,
  type BreakpointDefinition,
  type Problem,
  Site,
  breakpointDefinitionSchema,
  compileBreakpoint,
  problemsOf,
} from '@understudy/core';
import type { Breakpoint, BreakpointPatch } from '@understudy/core/api';
import { isSame } from '@/rule-editor/draft';
import { inPlainWords } from '@/rule-editor/judge';

export type ConditionDraft = Partial<BreakpointCondition>;

/** A breakpoint as it is being edited: any field may be missing. */
export interface Draft extends Partial<Omit<BreakpointDefinition, 'conditions'>> {
  conditions?: ConditionDraft[];
}

export const BLANK: Draft = { type: 'request' };

export function definitionOf(breakpoint: Breakpoint): BreakpointDefinition {
  const { id, createdAt, updatedAt, ...definition } = breakpoint;
  return definition;
}

/** The checks of a save, by the code that the API runs. The definition is there only if they pass. */
export function judge(draft: Draft): { definition?: BreakpointDefinition; problems: Problem[] } {
  const { data, error } = breakpointDefinitionSchema.safeParse(
    { match: {}, ...draft },
    { error: inPlainWords },
  );
  if (!data) return { problems: problemsOf(error) };
  const site = new Site();
  compileBreakpoint('', data, site);
  return site.problems.length > 0 ? { problems: site.problems } : { definition: data, problems: [] };
}

/** Only what differs, so that saving does not undo what a teammate changed meanwhile. */
export function patchBetween(before: BreakpointDefinition, after: BreakpointDefinition): BreakpointPatch {
  const patch: BreakpointPatch = { ...after };
  for (const field of breakpointDefinitionSchema.keyof().options) {
    if (isSame(before[field], after[field])) Reflect.deleteProperty(patch, field);
  }
  return patch;
}
