import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { StartupError, codeOf } from '@understudy/platform/config';
import { waitUntil } from '../wait-until';

const PATIENCE_MS = 10_000;

/**
 * Ends what a killed supervisor or server left of a cluster. Its processes are known by the name in
 * their command lines, never by a recorded pid, which may since have gone to a stranger.
 */
export async function endOrphans(clusterName: string): Promise<void> {
  const ours = new RegExp(`^postgres: ${clusterName}: |/postgres -D .* cluster_name=${clusterName}\\b`);
  const orphans = (): number[] => commandLines().flatMap(([pid, line]) => (ours.test(line) ? [pid] : []));
  for (const signal of ['SIGINT', 'SIGKILL']) {
    for (const pid of orphans()) send(signal, pid);
    if (await waitUntil(() => orphans().length === 0, PATIENCE_MS)) return;
  }
  throw new StartupError(`The database of an earlier start still runs. End process ${orphans().join(', ')}.`);
}

function send(signal: string, pid: number): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

/** A zombie has no command line, so it counts as gone. */
function commandLines(): [pid: number, line: string][] {
  if (process.platform !== 'linux') {
    const rows = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,args='], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return rows.split('\n').map((row) => [parseInt(row), row.replace(/^\s*\d+\s+/, '')]);
  }
  // Slim images have no `ps`.
  const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  return pids.map((pid) => {
    try {
      return [pid, readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ')];
    } catch {
      return [pid, ''];
    }
  });
}
