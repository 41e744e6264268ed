import { type Problem, Refusal } from '@understudy/core';

const MAX_DETAILS = 100;

/** The same words whether the thing does not exist or belongs to someone else. */
export function notFound(kind: string, name: string, hint = ''): Refusal {
  return new Refusal('NOT_FOUND', `There is no ${kind} ${JSON.stringify(name)}. ${hint}`.trim());
}

export function invalid(problems: Problem[]): Refusal {
  const [first = '', ...others] = problems.map(({ path, message }) =>
    path ? `${path}: ${message}` : message,
  );
  const message = others.length > 0 ? `${first} (and ${others.length} more)` : first;
  return new Refusal('VALIDATION_FAILED', message, { details: problems.slice(0, MAX_DETAILS) });
}

/** A value that must be unique and is not. */
export function taken(path: string, message: string): Refusal {
  return new Refusal('CONFLICT', message, { details: [{ path, message }] });
}
