import { type SpawnOptions, spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { descendantsOf, signalIfRunning, stillRunning } from './processes';
import { eventually } from './wait';

export type Env = Record<string, string | undefined>;

export interface CommandOptions extends Pick<SpawnOptions, 'cwd' | 'uid' | 'gid' | 'detached'> {
  env?: Env;
  /** What stands for `understudy`, such as `['taskset', '-c', '0', 'node', 'dist/cli.js']`. */
  program?: string[];
}

// Tests and benchmarks run from the repository's root.
export const BUILT_CLI = [process.execPath, resolve('dist/cli.js')];

/**
 * A process that lives for seconds spends half of its processor time optimizing code that it will hardly run again.
 * Much of the rest goes on compiling, and on collecting garbage. The shared stacks, and the benchmarks, run as users do.
 */
export const UNOPTIMIZED = [
  '--no-opt',
  '--liftoff-only',
  '--min-semi-space-size=8',
  '--initial-old-space-size=256',
  '--no-memory-reducer',
  '--single-threaded-gc',
];
export const CODE_CACHE = `--require=${resolve('test/support/run/code-cache.cjs')}`;
const DEFAULT_PROGRAM = process.env.JEST_WORKER_ID
  ? BUILT_CLI.toSpliced(1, 0, ...UNOPTIMIZED, CODE_CACHE)
  : BUILT_CLI;

/** At the default cost, hashing would take minutes of a run. */
const QUICK_PASSWORDS = { UNDERSTUDY_PASSWORD_COST: '8' };

/** Without the developer's own UNDERSTUDY_* variables, or the certificates that their machine trusts. */
export function environmentWith(env: Env = {}): Env {
  const isOwn = (name: string) => name.startsWith('UNDERSTUDY_') || name === 'NODE_EXTRA_CA_CERTS';
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOwn(name))),
    ...QUICK_PASSWORDS,
    ...env,
  };
}

/** Runs the built `understudy` command. */
export function runCommand(
  args: string[],
  { env, program = DEFAULT_PROGRAM, ...options }: CommandOptions = {},
) {
  const child = spawn(program[0], [...program.slice(1), ...args], {
    ...options,
    env: environmentWith(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  child.on('error', (error) => (output += error.message));
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve));
  const running = () => child.exitCode === null && child.signalCode === null;
  const pid = child.pid!;

  async function kill() {
    if (!running()) return;
    // Frozen first, so that it cannot start a process between the listing and the kill.
    child.kill('SIGSTOP');
    const pids = [pid, ...descendantsOf(pid).map((descendant) => descendant.pid)];
    for (const each of pids) signalIfRunning(each, 'SIGKILL');
    await exited;
    await eventually(() => stillRunning(pids).length === 0);
  }

  return {
    pid,
    /** The exit code, once the process has ended and all its output is read. */
    exited,
    /** Standard output and standard error so far. */
    output: () => output,
    /** SIGKILL for the process and all that it started. */
    kill,
    /** SIGTERM; gives the exit code. */
    stop() {
      child.kill('SIGTERM');
      return exited;
    },
    /** Waits until `check` gives true. Fails, with the output, if the process ends or takes too long. */
    async until(check: () => boolean | Promise<boolean>) {
      const settled = await eventually(() => !running() || check(), { timeoutMs: 100_000 }).catch(
        () => false,
      );
      if (settled && running()) return;
      await kill();
      await exited;
      throw new Error(`\`understudy ${args.join(' ')}\` did not get ready:\n${output}`);
    },
  };
}

export type Command = ReturnType<typeof runCommand>;

/** Runs the `understudy` command to its end. */
export async function understudy(args: string[], env: Env = {}, options: CommandOptions = {}) {
  const command = runCommand(args, { ...options, env });
  return { code: await command.exited, output: command.output() };
}
