import { type ChildProcess, fork } from 'node:child_process';
import { StartupError } from '@understudy/platform/config';
import { SUPERVISED, type ToRole, fromRole } from '@understudy/platform/role';
import { entryPointOf } from '../installation';
import type { Role } from '../start/roles';
import { type Part, endOf } from './part';

/** Unless it `loadsLate`, its process is started at once, and does nothing but load until it is launched. */
export function rolePart({ name, nodeFlags = [], loadsLate }: Role, variables: Record<string, string>): Part {
  const load = (): ChildProcess =>
    fork(entryPointOf(name), {
      execArgv: [...process.execArgv, ...nodeFlags],
      env: { ...process.env, ...variables, [SUPERVISED]: '1' },
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
  let early = loadsLate ? undefined : load().on('error', () => undefined);
  process.once('exit', () => early?.kill('SIGKILL'));
  return {
    name,
    stopSignal: 'SIGTERM',
    launch() {
      const child = early ?? load();
      early = undefined;
      // Sending fails if it has died, which `ready` reports.
      child.send({ type: 'status', waitingFor: [name] } satisfies ToRole, () => undefined);
      return child;
    },
    ready: (child) =>
      new Promise((resolve, reject) => {
        let reason: string | undefined;
        child.on('message', (raw) => {
          const { data: message } = fromRole.safeParse(raw);
          if (message?.type === 'ready') resolve();
          if (message?.type === 'cannot-start') reason = message.message;
        });
        void endOf(child).then((end) =>
          reject(new StartupError(reason ?? `The ${name} stopped before it was ready (${end}).`)),
        );
      }),
  };
}
