import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function allowedCores(): number[] {
  const list = /^Cpus_allowed_list:\s*(.+)$/m.exec(readFileSync('/proc/self/status', 'utf8'))![1];
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
}

let cores: number[];

/** Moves this process, which makes the load, to one core, and keeps another for whatever is measured. */
export function takeCores() {
  cores = process.platform === 'linux' ? allowedCores() : [];
  if (cores.length < 2) throw new Error('The benchmarks need Linux, taskset and two cores.');
  moveTo(String(cores.at(-1)));
}

/** Does `work` with this process free to use every core, as a test runner is. */
export async function withAllCores<Result>(work: () => Promise<Result>): Promise<Result> {
  moveTo(cores.join());
  return work().finally(() => moveTo(String(cores.at(-1))));
}

function moveTo(list: string) {
  execFileSync('taskset', ['-a', '-p', '-c', list, String(process.pid)], { stdio: 'ignore' });
}

export function onServerCore(command: string[]): string[] {
  return ['taskset', '-c', String(cores[0]), ...command];
}

export function onAllCores(command: string[]): string[] {
  return ['taskset', '-c', cores.join(), ...command];
}

/** The processor time that these processes have used, in seconds. */
export function cpuSeconds(pids: number[]): number {
  const ticks = pids.map((pid) => {
    // Postgres's processes come and go.
    if (!existsSync(`/proc/${pid}`)) return 0;
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return Number(fields[11]) + Number(fields[12]);
  });
  return ticks.reduce((a, b) => a + b, 0) / 100;
}

function memoryOf(pid: number, field: string): number {
  return (
    (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) * 1024) /
    1e6
  );
}

export const memoryMb = (pid: number) => memoryOf(pid, 'VmRSS');
export const peakMemoryMb = (pid: number) => memoryOf(pid, 'VmHWM');
