import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { StartupError, messageOf } from '@understudy/platform/config';
import { type Lock, lockFolder } from './lock';

/** Where an instance with an embedded database keeps everything. One supervisor holds it at a time. */
export class DataFolder {
  private constructor(
    readonly path: string,
    private readonly lock: Lock,
  ) {}

  static async open(path: string): Promise<DataFolder> {
    if (process.platform === 'win32') {
      throw new StartupError(
        'The embedded database needs Linux or macOS. Use WSL 2, or set UNDERSTUDY_DATABASE_URL.',
      );
    }
    try {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      return new DataFolder(path, await lockFolder(path));
    } catch (cause) {
      if (cause instanceof StartupError) throw cause;
      throw new StartupError(
        `The data folder ${path} cannot be used (${messageOf(cause)}). ` +
          'Set UNDERSTUDY_DATA_DIR to a folder on a local disk that this user may write to.',
        { cause },
      );
    }
  }

  /** The last supervisor to use it was killed. */
  get abandoned(): boolean {
    return this.lock.abandoned;
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Undefined if the file is missing or blank. */
  read(name: string): string | undefined {
    const path = this.pathOf(name);
    return (existsSync(path) && readFileSync(path, 'utf8').trim()) || undefined;
  }

  /** For this user's eyes only. After a crash the file is whole or as it was. */
  write(name: string, text: string): void {
    const draft = this.pathOf(`${name}.draft`);
    writeFileSync(draft, `${text}\n`, { mode: 0o600, flush: true });
    renameDurably(draft, this.pathOf(name));
  }

  /** Writes a random credential, and gives it. */
  generate(name: string): string {
    const credential = randomBytes(32).toString('hex');
    this.write(name, credential);
    return credential;
  }

  close(): void {
    this.lock.release();
  }
}

export function renameDurably(from: string, to: string): void {
  renameSync(from, to);
  const parent = openSync(dirname(to), 'r');
  fsyncSync(parent);
  closeSync(parent);
}
