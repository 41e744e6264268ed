import { randomUUID } from 'node:crypto';
import {
  type Stats,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { DOCUMENT_VERSION } from '@understudy/core/api';
import { CommandError } from '../../remote';
import { FolderError } from './folder-error';
import { LOCAL_STATE, MANIFEST, OWN_NAMES, type Tree, baseName, isLitter } from './layout';
import { type Folder, readFolder } from './read-folder';
import type { Edits } from './write-folder';

const MAX_FOLDER_BYTES = 1024 * 1024 * 1024;

/** One folder on the disk. No link in it is followed, so nothing outside it is ever read or written. */
export class Disk {
  /** As messages show it, with a separator at its end. */
  readonly root: string;

  constructor(folder: string) {
    this.root = join(folder, sep);
  }

  /** The folder, which `pull` has made. */
  read(): Folder {
    if (!existsSync(this.root))
      throw new CommandError(
        `There is no folder ${this.root}. \`understudy pull\` makes one from a collection.`,
      );
    if (this.stat(MANIFEST)) return this.readOrEmpty();
    throw new CommandError(
      `${this.root} has no ${MANIFEST}. Add one that says \`understudy: ${DOCUMENT_VERSION}\`, or have \`understudy pull\` make the folder.`,
    );
  }

  readOrEmpty(): Folder {
    const tree = this.tree();
    const [stranger] = tree.has(MANIFEST) ? [] : tree.keys();
    if (stranger !== undefined) {
      throw new CommandError(
        `${this.root} has ${stranger} and no ${MANIFEST}, so it is not Understudy's. Name another folder.`,
      );
    }
    try {
      return readFolder(tree);
    } catch (error) {
      throw error instanceof FolderError ? new FolderError(error.flaws, this.root) : error;
    }
  }

  /** Changes whenever a file does. */
  stamp(): string {
    return [...this.listing()]
      .filter(([path]) => !isLitter(baseName(path)))
      .map(([path, { size, ctimeMs, mtimeMs }]) => `${path} ${size} ${ctimeMs} ${mtimeMs}`)
      .join('\n');
  }

  apply(edits: Edits): void {
    // Deletions go first, since a file may give way to a folder of its name. The manifest marks the folder as ours.
    for (const [path, bytes] of edits) if (!bytes) this.remove(path);
    for (const path of new Set([MANIFEST, ...edits.keys()])) {
      const bytes = edits.get(path);
      if (bytes) this.write(path, bytes);
    }
  }

  /** The names of the files directly in the folder that git ignores. */
  stateNames(): string[] {
    return this.stat(LOCAL_STATE)?.isDirectory()
      ? this.attempt(() => readdirSync(this.root + LOCAL_STATE))
      : [];
  }

  readState(name: string): string | undefined {
    if (!this.stateNames().includes(name) || !this.stat(LOCAL_STATE + name)?.isFile()) return undefined;
    return this.attempt(() => readFileSync(this.root + LOCAL_STATE + name, 'utf8'));
  }

  writeState(path: string, bytes: Uint8Array): void {
    if (!this.stateNames().includes('.gitignore')) this.write(`${LOCAL_STATE}.gitignore`, Buffer.from('*\n'));
    this.write(LOCAL_STATE + path, bytes);
  }

  private tree(): Tree {
    const files = [...this.listing()];
    const link = files.find(([, stats]) => !stats.isFile());
    if (link) throw this.notFollowed(link[0]);
    if (files.reduce((sum, [, { size }]) => sum + size, 0) > MAX_FOLDER_BYTES) {
      throw new CommandError(
        `${this.root} holds over ${MAX_FOLDER_BYTES} bytes, which is more than a collection can.`,
      );
    }
    return new Map(files.map(([path]) => [path, this.attempt(() => readFileSync(this.root + path))]));
  }

  private *listing(paths = OWN_NAMES.map((name) => name.replace(/\/$/, ''))): Generator<[string, Stats]> {
    for (const path of paths) {
      const stats = this.stat(path);
      if (!stats || (!stats.isFile() && isLitter(baseName(path)))) continue;
      if (stats.isDirectory())
        yield* this.listing(
          this.attempt(() => readdirSync(this.root + path)).map((name) => `${path}/${name}`),
        );
      else yield [path, stats];
    }
  }

  private stat(path: string): Stats | undefined {
    return this.attempt(() => lstatSync(this.root + path.replace(/\/$/, ''), { throwIfNoEntry: false }));
  }

  /** All at once, so that an editor or a watcher never sees half a file. */
  private write(path: string, bytes: Uint8Array): void {
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (this.stat(folder)?.isSymbolicLink()) throw this.notFollowed(folder);
    }
    const file = this.root + path;
    const draft = join(dirname(file), `.#${randomUUID()}`);
    this.attempt(() => {
      mkdirSync(dirname(file), { recursive: true });
      try {
        writeFileSync(draft, bytes);
        renameSync(draft, file);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  private remove(path: string): void {
    this.attempt(() => {
      rmSync(this.root + path, { force: true });
      for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
        if (readdirSync(this.root + folder).length > 0) return;
        rmdirSync(this.root + folder);
      }
    });
  }

  private notFollowed(path: string): FolderError {
    return new FolderError(
      [
        {
          file: path,
          message: 'This is a link or a device, which is not followed. Put the file itself here.',
        },
      ],
      this.root,
    );
  }

  /** The system's own message names the file and the cause. */
  private attempt<Value>(act: () => Value): Value {
    try {
      return act();
    } catch (error) {
      throw error instanceof Error && 'syscall' in error ? new CommandError(error.message) : error;
    }
  }
}
