import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, type CommandOptions, type Env, runCommand } from './command';
import { freePort } from './ports';
import { descendantsOf } from './processes';

/** What a test may do with a running Understudy, whether or not others use it too. */
export abstract class Instance {
  port = 0;
  gatewayPort = 0;
  dataDir = '';
  protected readonly extraRoles: Command[] = [];

  protected abstract get env(): Env;
  protected abstract get supervisorPid(): number;
  abstract output(): string;

  get apiUrl() {
    return `http://127.0.0.1:${this.port}`;
  }

  get gatewayUrl() {
    return `http://127.0.0.1:${this.gatewayPort}`;
  }

  /** Changes with each start, as the embedded Postgres picks a free port. */
  get databaseUrl() {
    const given = this.env.UNDERSTUDY_DATABASE_URL;
    if (given) return given;
    const port = this.read('postgres/data/postmaster.pid').split('\n')[3];
    return `postgres://understudy:${this.read('database-password')}@127.0.0.1:${port}/postgres`;
  }

  get secret() {
    return this.env.UNDERSTUDY_SECRET ?? this.read('secret');
  }

  /** As they are at this moment: a part that is down has none. */
  get pids() {
    const processes = descendantsOf(this.supervisorPid);
    const find = (pattern: RegExp) => processes.find(({ command }) => pattern.test(command))?.pid;
    return {
      supervisor: this.supervisorPid,
      api: find(/\/api\.js$/),
      gateway: find(/\/gateway\.js$/),
      worker: find(/\/worker\.js$/),
      web: find(/\/web\.js$/),
      postgres: find(/\/postgres -D /),
    };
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
      ...this.env,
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

  protected async stopExtraRoles() {
    await Promise.all(this.extraRoles.splice(0).map((command) => command.stop()));
  }

  /** The variables that give a start this instance's ports and folder. */
  protected get placement(): Env {
    return {
      UNDERSTUDY_PORT: String(this.port),
      UNDERSTUDY_GATEWAY_PORT: String(this.gatewayPort),
      UNDERSTUDY_DATA_DIR: this.dataDir,
    };
  }

  private read(file: string) {
    return readFileSync(join(this.dataDir, file), 'utf8').trim();
  }
}
