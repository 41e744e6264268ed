import { type Problem, Refusal } from '@understudy/core';

const MAX_DETAILS = 100;

/** The same words whether the thing does not exist or belongs to someone else. */
export function notFound(kind: string, name: string, hint = ''): Refusal {
  return new Refusal('NOT_FOUND', `There is no ${kind} ${JSON.stringify(name)}. ${hint}`.trim());
}

export function invalid(problems: Problem[]): Refusal {
  const lines = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  return new Refusal('VALIDATION_FAILED', firstOf(lines), { details: problems.slice(0, MAX_DETAILS) });
}

/** What stands in the way of a sound request. Each message names its subject. */
export function conflict(problems: Problem[]): Refusal {
  const lines = problems.map(({ message }) => message);
  return new Refusal('CONFLICT', firstOf(lines), { details: problems.slice(0, MAX_DETAILS) });
}

/** A value that must be unique and is not. */
export function taken(path: string, message: string): Refusal {
  return conflict([{ path, message }]);
}

function firstOf([first = '', ...others]: string[]): string {
  return others.length > 0 ? `${first} (and ${others.length} more)` : first;
}
