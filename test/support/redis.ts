import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { type Command, runCommand } from './command';
import { freePort } from './ports';

/** A redis-server of the test's own, on a free loopback port. It keeps its data over `kill` and `restart`. */
export class RedisServer {
  readonly password = 'redis-password';
  port = 0;
  private folder = '';
  private server: Command | undefined;

  get url() {
    return `redis://:${this.password}@127.0.0.1:${this.port}`;
  }

  get pid() {
    return this.server!.pid;
  }

  /** Starts, or starts again after `kill`. With `empty`, it comes back as a Redis without persistence does. */
  async start({ empty = false } = {}) {
    this.port ||= await freePort();
    if (empty) this.removeData();
    this.folder ||= mkdtempSync(join(tmpdir(), 'understudy-redis-'));
    const settings = { bind: '127.0.0.1', port: this.port, dir: this.folder, requirepass: this.password };
    const args = Object.entries({ ...settings, appendonly: 'yes', save: '' });
    const server = (this.server = runCommand(
      args.flatMap(([name, value]) => [`--${name}`, String(value)]),
      { program: ['redis-server'] },
    ));
    await server.until(() => server.output().includes('Ready to accept connections'));
    return this;
  }

  async command(name: string, ...args: string[]) {
    const client = new Redis(this.url);
    return client.call(name, ...args).finally(() => client.disconnect());
  }

  /** SIGKILL. */
  async kill() {
    await this.server?.kill();
  }

  async restart(options?: { empty?: boolean }) {
    await this.kill();
    return this.start(options);
  }

  /** Stops for good, and removes the data. */
  async stop() {
    await this.kill();
    this.removeData();
  }

  private removeData() {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    this.folder = '';
  }
}

export function startRedis() {
  return new RedisServer().start();
}
