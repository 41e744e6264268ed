import { StartupError } from '@understudy/platform/config';
import type { DataFolder } from '../data-folder/data-folder';
import { hasCluster } from '../postgres/cluster';

/** The data folder's secret. One is made only for a database that is yet to be made. */
export function secretIn(folder: DataFolder): string {
  const secret = folder.read('secret') ?? (hasCluster(folder) ? undefined : folder.generate('secret'));
  if (secret !== undefined) return secret;
  throw new StartupError(
    `The database in ${folder.path} was set up with a secret that is not in that folder. ` +
      'Set UNDERSTUDY_SECRET to it, or restore the file `secret` from a backup.',
  );
}
