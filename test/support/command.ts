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

/** Runs the built `understudy` command, out of reach of the developer's own UNDERSTUDY_* variables. */
export function runCommand(args: string[], { env, program = BUILT_CLI, ...options }: CommandOptions = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('UNDERSTUDY_'));
  const child = spawn(program[0], [...program.slice(1), ...args], {
    ...options,
    env: { ...Object.fromEntries(inherited), ...env },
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
