import { ApiError } from '@understudy/client';
import { NoConnection } from '@understudy/platform/connection';

/** 1 is left for a command's own "no", such as a difference that was found. */
export const FAILED = 2;

/** A reason that a command cannot do its work. It is printed as it is, with no stack. */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  constructor(
    message: string,
    readonly exitCode = FAILED,
  ) {
    super(message);
  }
}

/** Undefined for an error that nobody expected. */
export function describeFailure(error: unknown): string | undefined {
  if (error instanceof CommandError || error instanceof NoConnection) return error.message;
  if (!(error instanceof ApiError)) return undefined;
  if (error.code === 'UNAUTHENTICATED') return `${error.message} (\`understudy login\` saves a new login.)`;
  const details =
    error.details.length > 1 ? error.details.map(({ path, message }) => `  ${path}: ${message}`) : [];
  return [error.message, ...details].join('\n');
}
