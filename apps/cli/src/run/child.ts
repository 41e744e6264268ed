import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '@understudy/platform/config';
import { CommandError } from '../remote';
import type { LogShipper } from './log-shipper';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const;
/** Something that the program left running may keep its output open. */
const LAST_OUTPUT_MS = 1000;

/** Runs a program with its output and signals passed on, and gives its exit code as a shell would. Without `logs`, it keeps the terminal. */
export async function runChild(
  [program = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
  logs?: LogShipper,
): Promise<number> {
  const child = spawn(program, args, { env, stdio: logs ? ['inherit', 'pipe', 'pipe'] : 'inherit' });
  const atTerminal = [process.stdin, process.stdout, process.stderr].some(({ isTTY }) => isTTY);
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal sends its keys' signals to the program too, and to many a second Ctrl-C means "quit at once".
    if (!atTerminal || (signal !== 'SIGINT' && signal !== 'SIGQUIT')) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);

  for (const stream of ['stdout', 'stderr'] as const) {
    const output = child[stream];
    if (!output) continue;
    logs?.follow(output, stream);
    // As in a pipeline: when the reader goes, so does the program's output.
    output.pipe(process[stream].on('error', () => output.destroy()));
  }
  const closed = new Promise((resolve) => child.once('close', resolve));
  try {
    await once(child, 'exit');
  } catch (error) {
    const missing = codeOf(error) === 'ENOENT';
    throw new CommandError(
      `Cannot run "${program}": ${missing ? 'it was not found' : messageOf(error)}.`,
      missing ? 127 : 126,
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }

  const isHeldUp = (): boolean => process.stdout.writableNeedDrain || process.stderr.writableNeedDrain;
  while (
    (await Promise.race([closed, sleep(LAST_OUTPUT_MS, 'open', { ref: false })])) === 'open' &&
    isHeldUp()
  );
  for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  return child.exitCode ?? 128 + (child.signalCode ? constants.signals[child.signalCode] : 0);
}
