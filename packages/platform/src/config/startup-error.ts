/** A reason not to start that the operator can mend. It is printed as it is, with no stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  // Dialling a name with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return error.errors.map(messageOf).join(', ');
  return error instanceof Error ? error.message : String(error);
}

/** Explains a failure to listen; `variable` is the one that sets the port. */
export function listenError(error: unknown, variable: string, host: string, port: number): unknown {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new StartupError(
        `Port ${port} on ${host} is in use. Stop the program that holds it, or set ${variable} to a free port.`,
      );
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}. Set ${variable} to 1024 or more.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new StartupError(
        `UNDERSTUDY_HOST is "${host}", which is not an address of this machine. Try 127.0.0.1 or 0.0.0.0.`,
      );
    default:
      return error;
  }
}
