import { isLitter } from './layout';

const MAX_SLUG_LENGTH = 60;

/** Leaves room for the checkout's own path within the 260 characters of Windows. */
const MAX_PATH_BYTES = 150;

const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d\u00b9\u00b2\u00b3]) *(\.|$)/i;

/** Lower-case ASCII with hyphens, or empty. */
export function slugOf(text: string): string {
  const slug = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-/, '')
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/-$/, '');
  return DEVICE.test(slug) ? `${slug}-1` : slug;
}

/** Whether Linux, macOS, Windows and git would all keep this path as it is written. */
export function isPortable(path: string): boolean {
  const isPlain = (name: string): boolean =>
    /^[\p{L}\p{N}_.@(][\p{L}\p{N}_.@()+,= -]*$/u.test(name) &&
    !/[. ]$/.test(name) &&
    !DEVICE.test(name) &&
    !isLitter(name);
  return (
    Buffer.byteLength(path) <= MAX_PATH_BYTES &&
    path === path.normalize('NFC') &&
    path.split('/').every(isPlain)
  );
}

const fold = (path: string): string => path.normalize('NFC').toUpperCase().toLowerCase();

const foldersOf = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** Hands out paths that clash with no other, even where letter case is ignored. */
export class Names {
  private readonly files = new Set<string>();
  /** As each is spelled. */
  private readonly folders = new Map<string, string>();
  private readonly lastNumbers = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    for (const path of taken) this.take(path);
  }

  claim(path: string): boolean {
    const isFree =
      !this.files.has(fold(path)) &&
      !this.folders.has(fold(path)) &&
      foldersOf(path).every(
        (folder) => !this.files.has(fold(folder)) && (this.folders.get(fold(folder)) ?? folder) === folder,
      );
    if (isFree) this.take(path);
    return isFree;
  }

  /** `stem` and `extension`, with a number between them if that is taken. */
  claimLike(stem: string, extension: string): string {
    for (let number = (this.lastNumbers.get(stem + extension) ?? 0) + 1; ; number++) {
      const path = `${stem}${number > 1 ? `-${number}` : ''}${extension}`;
      this.lastNumbers.set(stem + extension, number);
      if (this.claim(path)) return path;
    }
  }

  private take(path: string): void {
    this.files.add(fold(path));
    for (const folder of foldersOf(path)) this.folders.set(fold(folder), folder);
  }
}
