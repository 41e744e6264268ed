import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_CLI, environmentWith } from './command';
import { createDatabase, query, withClient } from './database';
import { Instance } from './instance';
import { freePort } from './ports';
import { stillRunning } from './processes';
import { eventually } from './wait';

const TEMPLATE = 'migrated';

/**
 * The stack that the files of one Jest worker use in turn, each with accounts of its own. The first to ask starts
 * it, and run/cleaner.js stops it. Jest forgets all modules between files, so what is known of it is in a file.
 */
export class SharedStack extends Instance {
  protected readonly env = {};
  protected supervisorPid = 0;
  private readonly path = join(process.env.TEST_RUN_FOLDER!, `worker-${process.env.JEST_WORKER_ID}`);
  private bytesPrintedBefore = 0;

  /** What it has printed since this file joined it. */
  output() {
    return readFileSync(`${this.path}.log`).subarray(this.bytesPrintedBefore).toString();
  }

  async join() {
    if (!existsSync(`${this.path}.json`)) await this.start();
    const { pid, ...placement } = JSON.parse(readFileSync(`${this.path}.json`, 'utf8'));
    Object.assign(this, placement, { supervisorPid: pid });
    this.bytesPrintedBefore = statSync(`${this.path}.log`).size;
    return this;
  }

  /** Fails the file during which a part died, and not some later one. */
  async leave() {
    await this.stopExtraRoles();
    expect(this.output()).not.toContain('Starting it again');
  }

  private async start() {
    [this.port, this.gatewayPort, this.dataDir] = [await freePort(), await freePort(), this.path];
    const env = environmentWith(this.placement);
    const log = openSync(`${this.path}.log`, 'a');
    const [node, cli] = BUILT_CLI;
    // `npm test` builds the dashboard only if a chosen file needs it.
    const args = [cli, 'start', '--no-demo', ...(existsSync('dist/dashboard') ? [] : ['--no-dashboard'])];
    const supervisor = spawn(node, args, { env, stdio: ['ignore', log, log] });
    supervisor.unref();
    closeSync(log);
    const { port, gatewayPort, dataDir } = this;
    writeFileSync(`${this.path}.json`, JSON.stringify({ pid: supervisor.pid, port, gatewayPort, dataDir }));

    const isReady = () => this.output().includes('Understudy is ready');
    await eventually(() => supervisor.exitCode !== null || (isReady() && this.healthy()), {
      timeoutMs: 100_000,
    });
    if (stillRunning([supervisor.pid!]).length === 0) throw new Error(`It did not start:\n${this.output()}`);
    await this.prepareAsHost();
  }

  /** Its Postgres also holds the databases of the worker's other stacks, none of which must survive a power cut. */
  private async prepareAsHost() {
    await withClient(this.databaseUrl, async (client) => {
      await client.query('ALTER SYSTEM SET fsync = off');
      await client.query('SELECT pg_reload_conf()');
    });
    await query(this.databaseUrl, `CREATE DATABASE ${TEMPLATE}`);
    const template = new URL(`/${TEMPLATE}`, this.databaseUrl).href;
    // Only here, as it brings all of core into the file that imports it.
    const { migrate } = await import('../../packages/platform/src/database/migrate');
    await withClient(template, (client) => migrate(client, 'prisma/migrations'));
  }
}

/** The URL of a new database on this worker's Postgres. `options` are those of CREATE DATABASE. */
export async function emptyDatabase(options = '') {
  return createDatabase((await new SharedStack().join()).databaseUrl, options);
}

/** The variables for an Understudy on a database of its own, which is migrated already. */
export async function outsideDatabase() {
  return {
    UNDERSTUDY_DATABASE_URL: await emptyDatabase(`TEMPLATE ${TEMPLATE}`),
    UNDERSTUDY_SECRET: 'the secret of this test',
  };
}
