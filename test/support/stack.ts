import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Command, type CommandOptions, runCommand } from './command';
import { Instance } from './instance';
import { freePort } from './ports';

export interface StackOptions extends CommandOptions {
  /** What follows `understudy start`; `['--no-demo']` unless given. */
  args?: string[];
  /** Off unless asked for, which `useDashboard` does. */
  dashboard?: boolean;
  /** A temporary folder, which `stop` removes, unless given. */
  dataDir?: string;
}

/** A whole Understudy, as users run it, on free loopback ports, for a test to start and stop as it likes. */
export class Stack extends Instance {
  supervisor!: Command;

  constructor(readonly options: StackOptions = {}) {
    super();
  }

  protected get env() {
    return this.options.env ?? {};
  }

  protected get supervisorPid() {
    return this.supervisor.pid;
  }

  /** What the latest start has printed. */
  output() {
    return this.supervisor.output();
  }

  /** Runs `understudy start` on this stack's folder and ports, without waiting for it. */
  async launch(changes: StackOptions = {}) {
    const { args = ['--no-demo'], dataDir, dashboard, ...options } = { ...this.options, ...changes };
    this.port ||= await freePort();
    this.gatewayPort ||= await freePort();
    this.dataDir ||= dataDir ?? mkdtempSync(join(tmpdir(), 'understudy-'));
    const env = { ...this.placement, ...this.env, ...changes.env };
    return runCommand(['start', ...args, ...(dashboard ? [] : ['--no-dashboard'])], { ...options, env });
  }

  /** Starts, or starts again after `kill`, and waits until all is ready. `changes` hold for this start alone. */
  async start(changes: StackOptions = {}) {
    this.supervisor = await this.launch(changes);
    await this.supervisor.until(() => this.output().includes('Understudy is ready') && this.healthy());
    return this;
  }

  /** Stops it if it runs, and starts it on the same folder and ports. */
  async restart(changes: StackOptions = {}) {
    await this.supervisor.stop();
    return this.start(changes);
  }

  /** SIGKILL for every process. The data folder stays, for `start`. */
  async kill() {
    await Promise.all([this.supervisor, ...this.extraRoles].map((command) => command.kill()));
  }

  /** Stops for good, and removes a temporary data folder. To keep the data, use `supervisor.stop`. */
  async stop() {
    await this.stopExtraRoles();
    await this.supervisor?.stop();
    if (this.dataDir && !this.options.dataDir) rmSync(this.dataDir, { recursive: true, force: true });
  }
}

export async function startStack(options?: StackOptions): Promise<Stack> {
  const stack = new Stack(options);
  try {
    return await stack.start();
  } catch (error) {
    await stack.stop();
    throw error;
  }
}
