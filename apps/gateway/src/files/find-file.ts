import { type LocalPath, Refusal, decodePathPart, segmentsOf } from '@understudy/core';
import { contentType, lookup } from 'mime-types';
import type { ServedCollection } from '../collections/served-collection';
import { type Disk, readFromDisk } from './disk';

const NO_SUCH_FILE = 'A rule answers this request with a file, and there is no such file.';

export interface FoundFile {
  name: string;
  bytes: Uint8Array;
  /** Its bytes are the same for every caller. */
  isUpload: boolean;
}

/** The file that a rule names; or, given `requestPath`, the one at that path in the folder that it names. */
export async function findFile(
  collection: ServedCollection,
  disk: Disk,
  path: LocalPath | undefined,
  requestPath?: string,
): Promise<FoundFile> {
  if (!path) throw new Refusal('FILE_NOT_FOUND', NO_SUCH_FILE);
  const names = [path.name];
  const below = requestPath === undefined ? undefined : segmentsOf(decodePathPart(requestPath));
  if (below) {
    const inFolder = [path.name, ...below].filter(Boolean);
    names.push(inFolder.join('/'), [...inFolder, 'index.html'].join('/'));
  }

  for (const name of names) {
    const bytes = collection.files.get(name)?.bytes;
    if (bytes) return { name, bytes, isUpload: true };
  }
  for (const name of names) {
    const bytes = await readFromDisk(disk, { name, absolute: path.absolute });
    if (bytes) return { name, bytes, isUpload: false };
  }
  throw new Refusal('FILE_NOT_FOUND', NO_SUCH_FILE, {
    cause: `Looked for ${names.map((name) => JSON.stringify(name)).join(', ')}`,
  });
}

/** By its extension. */
export function typeOfFile(name: string): string {
  return contentType(lookup(name) || 'application/octet-stream') || 'application/octet-stream';
}
