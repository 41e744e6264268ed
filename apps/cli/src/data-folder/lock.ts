import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { StartupError, codeOf } from '@understudy/platform/config';

export interface Lock {
  /** The last holder was killed. */
  abandoned: boolean;
  release(): void;
}

const SOCKET = 'understudy.lock';
/** macOS allows 104 bytes and Linux 108; a longer path is cut short without a word. */
const MAX_SOCKET_PATH_BYTES = 100;

/**
 * The lock is a listening socket, because the kernel closes it however its holder ends. A pid in a
 * file could be reused, be a zombie's, or belong to another container that shares the folder.
 */
export async function lockFolder(folder: string): Promise<Lock> {
  return withShortPath(folder, async (path) => {
    const server = createServer((socket) => socket.destroy()).unref();
    const take = (): Promise<boolean> =>
      once(server.listen(path), 'listening').then(
        () => true,
        (error: unknown) => {
          if (codeOf(error) === 'EADDRINUSE') return false;
          throw error;
        },
      );
    const release = (): void => rmSync(join(folder, SOCKET), { force: true });

    if (await take()) return { abandoned: false, release };
    if (!(await isHeld(path))) {
      release();
      if (await take()) return { abandoned: true, release };
    }
    throw new StartupError(
      `Another Understudy is using the data folder ${folder}. Stop it first, or give this one its own ` +
        'UNDERSTUDY_DATA_DIR, UNDERSTUDY_PORT and UNDERSTUDY_GATEWAY_PORT.',
    );
  });
}

export function isLocked(folder: string): Promise<boolean> {
  return withShortPath(folder, isHeld);
}

async function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    if (['ECONNREFUSED', 'ENOTSOCK', 'ENOENT'].includes(String(codeOf(error)))) return false;
    throw error;
  } finally {
    socket.destroy();
  }
}

async function withShortPath<T>(folder: string, use: (socketPath: string) => Promise<T>): Promise<T> {
  const path = join(folder, SOCKET);
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES) return use(path);
  // Not TMPDIR, which may be just as long.
  const shortcut = mkdtempSync('/tmp/understudy-');
  try {
    symlinkSync(folder, join(shortcut, 'data'));
    return await use(join(shortcut, 'data', SOCKET));
  } finally {
    rmSync(shortcut, { recursive: true });
  }
}
