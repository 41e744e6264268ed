// The supervisor's side of a role that runs as a child process. The role's side is `runProcess`.
import type { ChildProcess } from 'node:child_process';
import { StartupError } from '../config';
import { endOf } from './part';
import { type ToRole, fromRole } from './supervision';

/** Until its first status, a supervised role does nothing but load. */
export function letRoleStart(child: ChildProcess, name: string): ChildProcess {
  // Sending fails if it has died, which `roleIsReady` reports.
  child.send({ type: 'status', waitingFor: [name] } satisfies ToRole, () => undefined);
  return child;
}

/** Rejects, with the reason, if the process ends first. */
export function roleIsReady(child: ChildProcess, name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let reason: string | undefined;
    const hear = (raw: unknown): void => {
      const { data: message } = fromRole.safeParse(raw);
      if (message?.type === 'cannot-start') reason = message.message;
      if (message?.type !== 'ready') return;
      child.off('message', hear);
      resolve();
    };
    child.on('message', hear);
    void endOf(child).then((end) =>
      reject(new StartupError(reason ?? `The ${name} stopped before it was ready (${end}).`)),
    );
  });
}
