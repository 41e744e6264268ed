import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type FromSupervisor,
  TEMPORARY_COMMAND,
  TEMPORARY_PREFIX,
  type ToSupervisor,
  fromSupervisor,
} from './temporary-protocol';

/** Of the caller's own UNDERSTUDY_* variables. The others may describe an instance that must not be touched. */
const INHERITED = /^UNDERSTUDY_(MAX_\w+|LOG_LEVEL|LOCAL_ROOT|EGRESS_ALLOW|UPSTREAM_PROXY|NO_PROXY)$/;
const LOG_SHOWN_LENGTH = 2000;
const EXIT_PATIENCE_MS = 5000;

const running = new Set<TemporaryProcess>();

/** The supervisor of a temporary instance. It ends, and deletes its folder, when its channel to this process closes. */
export class TemporaryProcess {
  readonly logFile: string;
  private readonly folder = mkdtempSync(join(tmpdir(), TEMPORARY_PREFIX));
  private readonly child: ChildProcess;
  private readonly ended: Promise<Error>;
  private waits = 0;

  constructor(args: string[], variables: Record<string, string | undefined>) {
    this.logFile = join(this.folder, 'understudy.log');
    const inherited = Object.entries(process.env).filter(
      ([name]) => !name.startsWith('UNDERSTUDY_') || INHERITED.test(name),
    );
    // A pipe would fill while a test keeps this process busy.
    const log = openSync(this.logFile, 'a');
    // This code runs from dist. In a group of its own, the supervisor outlives whatever kills the test runner's.
    this.child = spawn(
      process.execPath,
      [join(import.meta.dirname, 'cli.js'), TEMPORARY_COMMAND, this.folder, ...args],
      {
        env: { ...Object.fromEntries(inherited), ...variables },
        stdio: ['ignore', log, log, 'ipc'],
        detached: true,
      },
    );
    closeSync(log);
    let failure: string | undefined;
    this.child.setMaxListeners(0).on('message', (raw) => {
      const message = fromSupervisor.parse(raw);
      if (message.type === 'failed') failure = message.message;
    });
    this.ended = new Promise<Error | undefined>((resolve) =>
      this.child.once('error', resolve).once('close', () => resolve(undefined)),
    ).then(async (cause) => {
      if (this.child.signalCode !== null) await this.endOrphans();
      return new Error(failure ?? `Understudy has stopped.\n${this.endOfLog()}`.trim(), { cause });
    });
    void this.ended.then(() => {
      running.delete(this);
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    });
    if (running.size === 0) process.off('exit', stopAllNow).once('exit', stopAllNow);
    running.add(this);
  }

  /** The next message of which `pick` makes something. Rejects, with the reason, if the supervisor ends first. */
  next<Picked>(pick: (message: FromSupervisor) => Picked | undefined): Promise<Picked> {
    return this.keepingAlive(
      new Promise((resolve, reject) => {
        const hear = (raw: unknown): void => {
          const picked = pick(fromSupervisor.parse(raw));
          if (picked === undefined) return;
          this.child.off('message', hear);
          resolve(picked);
        };
        this.child.on('message', hear);
        void this.ended.then(reject);
      }),
    );
  }

  send(message: ToSupervisor): void {
    // If it has ended, whoever waits for the answer is told.
    this.child.send(message, () => undefined);
  }

  async stop(): Promise<void> {
    this.child.kill();
    await this.keepingAlive(this.ended);
  }

  /** For the last moment of this process, in which nothing can be awaited. */
  stopNow(deadline: number): void {
    this.child.kill();
    const asleep = new Int32Array(new SharedArrayBuffer(4));
    while (existsSync(this.folder) && Date.now() < deadline) Atomics.wait(asleep, 0, 0, 10);
  }

  /** At other times the instance does not keep a program that has forgotten it from ending. */
  private async keepingAlive<Result>(work: Promise<Result>): Promise<Result> {
    const hold = (change: number): void => {
      this.waits += change;
      for (const handle of [this.child, this.child.channel]) handle?.[this.waits > 0 ? 'ref' : 'unref']();
    };
    hold(1);
    return work.finally(() => hold(-1));
  }

  /** A supervisor that was killed has left its database and its roles, which are all in its process group. */
  private async endOrphans(): Promise<void> {
    const { pid } = this.child;
    const reaches = (signal: NodeJS.Signals | 0): boolean => {
      try {
        return pid !== undefined && process.kill(-pid, signal);
      } catch {
        return false;
      }
    };
    for (const signal of ['SIGINT', 'SIGKILL'] as const) {
      if (!reaches(signal)) return;
      const deadline = Date.now() + EXIT_PATIENCE_MS;
      while (reaches(0) && Date.now() < deadline) await sleep(10);
    }
  }

  private endOfLog(): string {
    return existsSync(this.logFile) ? readFileSync(this.logFile, 'utf8').slice(-LOG_SHOWN_LENGTH) : '';
  }
}

function stopAllNow(): void {
  const deadline = Date.now() + EXIT_PATIENCE_MS;
  for (const supervisor of running) supervisor.stopNow(deadline);
}
