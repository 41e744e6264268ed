import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Runs a program in the repository's root. It gets our signals, and its failure becomes our exit. */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: root, stdio: 'inherit', ...options });
  const forward = (signal) => child.kill(signal);
  for (const signal of FORWARDED) process.on(signal, forward);
  const status = await new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
  for (const signal of FORWARDED) process.off(signal, forward);
  if (status !== 0 || child.killed) process.exit(status);
}

/** Runs one step of the set-up, and shows its name and its time. What it printed is shown only if it fails. */
export async function step(name, program, args) {
  const [began, log] = [Date.now(), join(tmpdir(), `understudy-step-${randomUUID()}.log`)];
  const output = openSync(log, 'wx+', 0o600);
  rmSync(log);
  const report = () => {
    const text = Buffer.alloc(fstatSync(output).size);
    readSync(output, text, 0, text.length, 0);
    writeSync(2, `stopped\n\n${text}`);
  };
  // Standard output is left to the task itself: `npm pack` prints a file name there.
  process.stderr.write(`${name}… `);
  process.once('exit', report);
  await run(program, args, { stdio: ['ignore', output, output] });
  process.off('exit', report);
  closeSync(output);
  console.error(`done in ${Math.ceil((Date.now() - began) / 1000)} s`);
}

export const node = (args, options) => run(process.execPath, args, options);
