import type { z } from 'zod';
import type { Problem } from './errors';

/** Zod's findings as the API reports them, each at the field that caused it. */
export function problemsOf({ issues }: { issues: readonly z.core.$ZodIssue[] }): Problem[] {
  return issues.flatMap((issue) => describe(issue, []));
}

function describe(issue: z.core.$ZodIssue, within: PropertyKey[]): Problem[] {
  const path = [...within, ...issue.path];
  const at = (...more: string[]): string => [...path, ...more].map(String).join('.');

  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: at(key), message: `Unknown field "${key}"` }));
  }
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => describe(inner, path));
  if (issue.code === 'invalid_union') {
    // The alternative that came closest is the one that was meant.
    const [closest] = issue.errors
      .filter((errors) => !errors.some((inner) => inner.code === 'invalid_type' && inner.path.length === 0))
      .map((errors) => errors.flatMap((inner) => describe(inner, path)))
      .sort((a, b) => a.length - b.length);
    if (closest) return closest;
  }
  return [{ path: at(), message: issue.message }];
}
