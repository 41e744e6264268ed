import { rmSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '@understudy/platform/config';
import { CONNECTIONS_PER_PROCESS } from '@understudy/platform/database';
import { type Part, endOf, hasEnded } from '@understudy/platform/role';
import type { DataFolder } from '../data-folder/data-folder';
import { waitUntil } from '../wait-until';
import { requireGlibc } from './binaries';
import { CLUSTER, USER, createCluster, hasCluster, requireSameMajorVersion } from './cluster';
import { PostgresHome } from './home';
import { endOrphans } from './orphans';

const PASSWORD_FILE = 'database-password';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  // Files in the cluster: /dev/shm is small in a container, and a killed server would leave its share behind.
  dynamic_shared_memory_type: 'mmap',
  log_checkpoints: 'off',
  // A failed statement may quote what users stored.
  log_min_error_statement: 'panic',
};

/** Postgres's default, which is enough for one process of each role. */
const USUAL_CONNECTIONS = 100;

/** For data that nobody will miss after a power cut. */
const THROWAWAY_SETTINGS = { fsync: 'off', full_page_writes: 'off', wal_init_zero: 'off' };

export interface EmbeddedPostgres {
  url: string;
  /** Makes the cluster if need be, and gives the server as a part to supervise. It keeps its port over restarts. */
  open(): Promise<Part>;
}

export function embeddedPostgres(
  folder: DataFolder,
  port: number,
  { temporary = false, gatewayProcesses = 1 } = {},
): EmbeddedPostgres {
  requireGlibc();
  requireSameMajorVersion(folder);
  // These describe the user's own database, and `pg` would apply them to ours, here and in every role.
  for (const name of Object.keys(process.env)) {
    if (/^PG[A-Z]/.test(name)) Reflect.deleteProperty(process.env, name);
  }
  const password = hasCluster(folder) ? folder.read(PASSWORD_FILE) : folder.generate(PASSWORD_FILE);
  if (password === undefined) {
    throw new StartupError(`${folder.pathOf(PASSWORD_FILE)} is missing. Restore it from a backup.`);
  }
  const home = new PostgresHome(folder, temporary);
  return {
    url: `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`,
    async open() {
      if (!hasCluster(folder)) await createCluster(home, password, { temporary });
      const room = gatewayProcesses > 1 && {
        max_connections: USUAL_CONNECTIONS + (gatewayProcesses - 1) * CONNECTIONS_PER_PROCESS,
      };
      return serverIn(home, { ...SETTINGS, ...room, ...(temporary && THROWAWAY_SETTINGS), port });
    },
  };
}

function serverIn(home: PostgresHome, given: Record<string, string | number>): Part {
  const pidFile = join(home.path, CLUSTER, 'postmaster.pid');
  // The same for every path that leads to this cluster, and different for a copy of it.
  const { dev, ino } = statSync(join(home.path, CLUSTER), { bigint: true });
  const clusterName = `understudy-${dev.toString(36)}-${ino.toString(36)}`;
  const settings = Object.entries({ ...given, cluster_name: clusterName });

  return {
    name: 'database',
    // Its "fast" shutdown. After SIGTERM it would wait for every client to leave.
    stopSignal: 'SIGINT',
    async prepare() {
      await endOrphans(clusterName);
      // Postgres would take a zombie, or a stranger with the old pid, for a running server.
      rmSync(pidFile, { force: true });
    },
    launch: () =>
      home.spawn('postgres', [
        '-D',
        join(home.innerPath, CLUSTER),
        ...settings.flatMap(([name, value]) => ['-c', `${name}=${value}`]),
      ]),
    async ready(server) {
      // No deadline: recovery after a crash takes as long as it takes.
      await waitUntil(() => hasEnded(server) || saysReady(pidFile), Infinity);
      if (hasEnded(server)) throw home.failure(`The database did not start (${await endOf(server)}).`);
    },
  };
}

/** The server keeps its status on a line of this file, where `pg_ctl` reads it too. */
async function saysReady(pidFile: string): Promise<boolean> {
  return /^ready\s*$/m.test(await readFile(pidFile, 'utf8').catch(() => ''));
}
