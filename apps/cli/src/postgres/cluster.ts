import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '@understudy/platform/config';
import { endOf } from '@understudy/platform/role';
import { type DataFolder, renameDurably } from '../data-folder/data-folder';
import { postgresMajorVersion } from './binaries';
import { HOME, type PostgresHome } from './home';

export const CLUSTER = 'data';
export const USER = 'understudy';

const DRAFT = 'draft-';

export function hasCluster(folder: DataFolder): boolean {
  return existsSync(join(folder.pathOf(HOME), CLUSTER));
}

export function requireSameMajorVersion(folder: DataFolder): void {
  const found = folder.read(join(HOME, CLUSTER, 'PG_VERSION'));
  const own = postgresMajorVersion();
  if (found === undefined || found === own) return;
  throw new StartupError(
    [
      `The data folder ${folder.path} was made by Postgres ${found}, and this release has Postgres ${own}, ` +
        'which cannot open it. Nothing in it was changed. To move it:',
      '1. Start the release of Understudy that last used the folder, and run `understudy backup <file>` with that.',
      `2. Make an empty folder, and copy ${folder.pathOf('secret')} into it, unless UNDERSTUDY_SECRET is set.`,
      '3. Set UNDERSTUDY_DATA_DIR to the new folder, and run `understudy restore <file>` with this release.',
    ].join('\n  '),
  );
}

/** Made under another name and then moved, so that a start cut short leaves no half of a cluster. */
export async function createCluster(
  home: PostgresHome,
  password: string,
  { temporary }: { temporary: boolean },
): Promise<void> {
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
    // The password is 256 random bits, so stretching it would only slow each connection.
    '--set=scram_iterations=1',
    ...(temporary ? ['--no-sync'] : []),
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
