import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Command, type CommandOptions, runCommand } from './command';
import { freePort } from './ports';
import { descendantsOf } from './processes';

export interface StackOptions extends CommandOptions {
  /** What follows `understudy start`; `['--no-demo']` unless given. */
  args?: string[];
  /** Off unless asked for: `npm test` builds the dashboard only for a file that says `dashboard: true`. */
  dashboard?: boolean;
  /** A temporary folder, which `stop` removes, unless given. */
  dataDir?: string;
}

/** A whole Understudy, as users run it, on free loopback ports. */
export class Stack {
  port = 0;
  gatewayPort = 0;
  dataDir = '';
  supervisor!: Command;
  private readonly extraRoles: Command[] = [];

  constructor(private readonly options: StackOptions = {}) {}

  get apiUrl() {
    return `http://127.0.0.1:${this.port}`;
  }

  get gatewayUrl() {
    return `http://127.0.0.1:${this.gatewayPort}`;
  }

  /** Changes with each start, as the embedded Postgres picks a free port. */
  get databaseUrl() {
    const given = this.options.env?.UNDERSTUDY_DATABASE_URL;
    if (given) return given;
    const port = this.read('postgres/data/postmaster.pid').split('\n')[3];
    return `postgres://understudy:${this.read('database-password')}@127.0.0.1:${port}/postgres`;
  }

  get secret() {
    return this.options.env?.UNDERSTUDY_SECRET ?? this.read('secret');
  }

  /** As they are at this moment: a part that is down has none. */
  get pids() {
    const processes = descendantsOf(this.supervisor.pid);
    const find = (pattern: RegExp) => processes.find(({ command }) => pattern.test(command))?.pid;
    return {
      supervisor: this.supervisor.pid,
      api: find(/\/api\.js$/),
      gateway: find(/\/gateway\.js$/),
      worker: find(/\/worker\.js$/),
      web: find(/\/web\.js$/),
      postgres: find(/\/postgres -D /),
    };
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
    const env = {
      UNDERSTUDY_PORT: String(this.port),
      UNDERSTUDY_GATEWAY_PORT: String(this.gatewayPort),
      UNDERSTUDY_DATA_DIR: this.dataDir,
      ...this.options.env,
      ...changes.env,
    };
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

  async healthy() {
    const response = await fetch(`${this.apiUrl}/api/health`).catch(() => undefined);
    await response?.arrayBuffer();
    return response?.status === 200;
  }

  /** One more of a role, as a process of its own on the same database. It ends with the stack. */
  async startRole(role: 'api' | 'gateway' | 'worker', options: CommandOptions = {}) {
    const port = await freePort();
    const env = {
      ...this.options.env,
      UNDERSTUDY_DATABASE_URL: this.databaseUrl,
      UNDERSTUDY_SECRET: this.secret,
      UNDERSTUDY_PORT: String(role === 'api' ? port : this.port),
      UNDERSTUDY_GATEWAY_PORT: String(role === 'gateway' ? port : this.gatewayPort),
      ...options.env,
    };
    const command = runCommand(['start', role], { ...options, env });
    this.extraRoles.push(command);
    await command.until(() => command.output().includes(`The ${role} is ready`));
    return { ...command, port, url: `http://127.0.0.1:${port}` };
  }

  /** SIGKILL for every process. The data folder stays, for `start`. */
  async kill() {
    await Promise.all([this.supervisor, ...this.extraRoles].map((command) => command.kill()));
  }

  /** Stops for good, and removes a temporary data folder. To keep the data, use `supervisor.stop`. */
  async stop() {
    await Promise.all(this.extraRoles.map((command) => command.stop()));
    await this.supervisor?.stop();
    if (this.dataDir && !this.options.dataDir) rmSync(this.dataDir, { recursive: true, force: true });
  }

  private read(file: string) {
    return readFileSync(join(this.dataDir, file), 'utf8').trim();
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
