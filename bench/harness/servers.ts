import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Account, type Collection } from '../../test/support/api';
import { BUILT_CLI } from '../../test/support/command';
import { query } from '../../test/support/database';
import { descendantsOf } from '../../test/support/processes';
import { type Stack, type StackOptions, startStack } from '../../test/support/stack';
import { BODY, PATH } from './charge';
import { onServerCore } from './cores';

const running: (() => unknown)[] = [];

/** For something that a benchmark started, to be stopped when that benchmark ends. */
export function stopLater(stop: () => unknown) {
  running.push(stop);
}

export async function stopServers() {
  for (const stop of running.splice(0).reverse()) await stop();
}

/** A whole Understudy, Postgres included, on the server's core. */
export async function startUnderstudy(options: StackOptions = {}) {
  const stack = await startStack({ program: onServerCore(BUILT_CLI), ...options });
  stopLater(() => stack.stop());
  return stack;
}

export function processesOf({ supervisor }: Stack): number[] {
  return descendantsOf(supervisor.pid).map(({ pid }) => pid);
}

/** A collection as a contestant. Every process of the stack counts, and the clock runs until its last entry is stored. */
export function capturing(stack: Stack, owner: Account, { url, path }: Collection) {
  const contestant = {
    url: url + PATH,
    body: BODY,
    answered: 0,
    pids: processesOf(stack),
    async settle(answered: number) {
      contestant.answered += answered;
      while ((await owner.get(`${path}/traffic?limit=1`)).headers.has('x-understudy-propagation'));
    },
  };
  return contestant;
}

/** So that retention deletes nothing that `notStored` would miss. */
export const KEEPING_ALL = { env: { UNDERSTUDY_MAX_TRAFFIC_ENTRIES: '100000000' } };

export async function notStored(stack: Stack, captured: { answered: number }[]): Promise<number> {
  const [{ stored }] = await query(stack.databaseUrl, 'SELECT count(*)::int AS stored FROM traffic');
  return Math.abs(captured.reduce((sum, { answered }) => sum + answered, 0) - stored);
}

/** One of bench/peers, which prints its port. `beside: 'load'` keeps it off the core that is measured. */
export async function startPeer(
  name: string,
  argument: string | string[],
  beside: 'server' | 'load' = 'server',
) {
  const command = [process.execPath, `bench/peers/${name}.js`, argument].flat();
  const [program, ...args] = beside === 'server' ? onServerCore(command) : command;
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  stopLater(() => child.kill());
  const [port] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
  return { url: `http://127.0.0.1:${Number(port)}`, pids: [child.pid!] };
}
