import type { ChildProcess } from 'node:child_process';

/** Something that the supervisor keeps running. */
export interface Part {
  name: string;
  /** The signal that asks it to finish its work and leave. */
  stopSignal: NodeJS.Signals;
  /** Runs before each launch. */
  prepare?(): Promise<void>;
  launch(): ChildProcess;
  /** Rejects, with the reason, if the process ends first. */
  ready(child: ChildProcess): Promise<void>;
}

export function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

/** Resolves with the manner of the end: `SIGKILL`, `exit code 1`. */
export function endOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve) => {
    const ended = (): void => resolve(child.signalCode ?? `exit code ${String(child.exitCode)}`);
    if (hasEnded(child)) ended();
    else child.once('close', ended).once('error', (error) => resolve(error.message));
  });
}
