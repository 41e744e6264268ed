import {
  DEFAULT_LIMITS,
  type Problem,
  type RuleDefinition,
  Site,
  compileMatch,
  inspectRule,
  matchSchema,
  problemsOf,
  ruleDefinitionSchema,
} from '@understudy/core';
import type { Variable } from '@understudy/core/api';
import { createContext, use } from 'react';
import type { z } from 'zod';
import { formatCount } from '@/ui/format';
import { type Draft, candidateOf } from './draft';
import type { Part } from './part';

export interface Verdict {
  /** Set if the draft has the form of a rule, even one with problems. */
  definition: RuleDefinition | undefined;
  problems: Problem[];
  warnings: Problem[];
}

// The operator may have raised this limit, so only the API can hold a body to it.
const isAboutSize = ({ message }: Problem): boolean => message.includes('UNDERSTUDY_MAX_MOCK_BODY_BYTES');

export const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return 'Fill this in';
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'Expected a whole number';
  const unit = issue.origin === 'string' ? ' characters' : '';
  if (issue.code === 'too_big') return `At most ${formatCount(Number(issue.maximum))}${unit}`;
  if (issue.code === 'too_small') return `At least ${formatCount(Number(issue.minimum))}${unit}`;
  return undefined;
};

/** The checks of a save, by the code that the API runs. */
export function judge(draft: Draft, variables: Variable[]): Verdict {
  const { data: definition, error } = ruleDefinitionSchema.safeParse(candidateOf(draft), {
    error: inPlainWords,
  });
  if (!definition) {
    // A mistake elsewhere must not hide one in the match.
    const site = new Site();
    compileMatch(matchSchema.safeParse(draft.match).data ?? {}, site.at('match'));
    return { definition, problems: [...site.problems, ...problemsOf(error)], warnings: [] };
  }
  const secretVariables = new Set(variables.filter(({ secret }) => secret).map(({ name }) => name));
  const { problems, warnings } = inspectRule(definition, { limits: DEFAULT_LIMITS, secretVariables });
  return { definition, warnings, problems: problems.filter((problem) => !isAboutSize(problem)) };
}

export const ProblemsContext = createContext<{ problems: Problem[]; triedToSave: boolean }>({
  problems: [],
  triedToSave: false,
});

export const isWithin = ({ path }: Problem, field: string): boolean =>
  path === field || path.startsWith(`${field}.`);

/** What is wrong at a field or within it. A field that is still empty is let be until a save is tried. */
export function useProblemAt(): (part: Pick<Part<unknown>, 'path' | 'value'>) => string | undefined {
  const { problems, triedToSave } = use(ProblemsContext);
  return ({ path, value }) =>
    value === undefined && !triedToSave
      ? undefined
      : problems.find((problem) => isWithin(problem, path))?.message;
}
