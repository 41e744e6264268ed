import { type Match, Site, compileMatch } from '@understudy/core';
import type { Variable } from '@understudy/core/api';
import { createContext } from 'react';

interface Names {
  pathNames: string[];
  variables: Variable[];
}

/** What the rule's templates can name. */
export const NamesContext = createContext<Names>({ pathNames: [], variables: [] });

export const pathNamesOf = (path: Match['path']): string[] =>
  compileMatch({ path }, new Site()).path?.names ?? [];
