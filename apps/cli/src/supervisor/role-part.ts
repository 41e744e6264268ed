import { type ChildProcess, fork } from 'node:child_process';
import { type Part, SUPERVISED, letRoleStart, roleIsReady } from '@understudy/platform/role';
import { entryPointOf } from '../installation';
import type { Role } from '../start/roles';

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
      return letRoleStart(child, name);
    },
    ready: (child) => roleIsReady(child, name),
  };
}
