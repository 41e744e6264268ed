import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type DataFolder, renameDurably } from '../data-folder/data-folder';
import { endOf } from '../supervisor/part';
import { HOME, type PostgresHome } from './home';

export const CLUSTER = 'data';
export const USER = 'understudy';

const DRAFT = 'draft-';

export function hasCluster(folder: DataFolder): boolean {
  return existsSync(join(folder.pathOf(HOME), CLUSTER));
}

/** Made under another name and then moved, so that a start cut short leaves no half of a cluster. */
export async function createCluster(home: PostgresHome, password: string): Promise<void> {
  const draft = DRAFT + randomUUID();
  home.write(`${draft}.password`, password);
  const initdb = home.spawn('initdb', [
    `--pgdata=${join(home.innerPath, draft)}`,
    `--pwfile=${join(home.innerPath, `${draft}.password`)}`,
    `--username=${USER}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    // Postgres's own locale knows Unicode's letter cases, and does not change with the machine's C library.
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    '--no-instructions',
  ]);
  const abandon = (): boolean => initdb.kill();
  process.once('exit', abandon);
  const end = await endOf(initdb);
  process.off('exit', abandon);
  if (initdb.exitCode !== 0) throw home.failure(`The database could not be created (${end}).`);

  renameDurably(join(home.path, draft), join(home.path, CLUSTER));
  for (const name of readdirSync(home.path).filter((entry) => entry.startsWith(DRAFT))) {
    rmSync(join(home.path, name), { recursive: true, force: true, maxRetries: 5 });
  }
}
