import { fork } from 'node:child_process';
import { StartupError } from '@understudy/platform/config';
import { SUPERVISED, fromRole } from '@understudy/platform/role';
import { entryPointOf } from '../installation';
import type { Role } from '../start/roles';
import { type Part, endOf } from './part';

export function rolePart({ name, nodeFlags = [] }: Role, variables: Record<string, string>): Part {
  return {
    name,
    stopSignal: 'SIGTERM',
    launch: () =>
      fork(entryPointOf(name), {
        execArgv: [...process.execArgv, ...nodeFlags],
        env: { ...process.env, ...variables, [SUPERVISED]: '1' },
        stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      }),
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
