import { readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { type LocalPath, Refusal } from '@understudy/core';
import type { Config } from '@understudy/platform/config';

export type Disk = Pick<Config, 'localRoot' | 'limits'>;

/** Undefined unless the operator has set a root, and the path leads to a file inside it, symlinks resolved. */
export async function readFromDisk(
  { localRoot, limits }: Disk,
  { name, absolute }: LocalPath,
): Promise<Uint8Array | undefined> {
  if (localRoot === undefined) return undefined;
  // What is missing, unreadable or outside all look alike, so that a rule learns nothing about the disk.
  const resolve = (path: string): Promise<string> => realpath(path).catch(() => '');
  const root = await resolve(localRoot);
  const inside = (path: string): boolean => root !== '' && path.startsWith(join(root, sep));
  const spellings = [...(absolute ? [join(sep, name)] : []), join(localRoot, name)];
  const path = (await Promise.all(spellings.map(resolve))).find(inside);
  const stats = path === undefined ? undefined : await stat(path).catch(() => undefined);
  if (path === undefined || !stats?.isFile()) return undefined;

  if (stats.size > limits.mockBodyBytes) {
    throw new Refusal(
      'BODY_TOO_LARGE',
      `A file that a rule serves may have at most ${limits.mockBodyBytes} bytes (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`,
    );
  }
  return readFile(path).catch(() => undefined);
}
