import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { TEMPORARY_PREFIX } from '@understudy/client/temporary-protocol';
import { isLocked } from '../data-folder/lock';
import { HOME } from '../postgres/home';

/** Deletes this user's temporary folders whose supervisors were killed, as when CI ends a whole tree of processes. */
export async function removeAbandoned(parent: string): Promise<void> {
  const names = await readdir(parent);
  await Promise.allSettled(
    names
      .filter((name) => name.startsWith(TEMPORARY_PREFIX))
      .map((name) => removeIfAbandoned(join(parent, name))),
  );
}

async function removeIfAbandoned(folder: string): Promise<void> {
  const stats = await lstat(folder);
  if (!stats.isDirectory() || stats.uid !== process.getuid?.()) return;
  // Without Postgres's home, it may belong to a supervisor that has yet to take its lock.
  if ((await readdir(folder)).includes(HOME) && !(await isLocked(folder)))
    await rm(folder, { recursive: true, force: true });
}
