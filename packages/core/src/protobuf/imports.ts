import { MAX_NAME_LENGTH } from './limits';
import type { SourceFile } from './source-file';

/** Where an import stores the files that it is given. */
export const IMPORTED_FOLDER = 'protos/';

const MAX_FOLLOWED_IMPORTS = 200;

/** Finds the files that imports mean, although they may be stored under other folders than the imports spell. */
export class Imports {
  private readonly byEnding = new Map<string, SourceFile>();
  private readonly byName = new Map<string, SourceFile>();
  private readonly found = new Map<SourceFile, { files: Set<SourceFile>; missing: string[] }>();

  constructor(sources: readonly SourceFile[]) {
    for (const source of sources) {
      const { name } = source.proto;
      for (const ending of endingsOf(name)) this.byEnding.set(ending, source);
      this.byName.set(name.startsWith(IMPORTED_FOLDER) ? name.slice(IMPORTED_FOLDER.length) : name, source);
    }
  }

  /** What a file imports, with what those pass on by `import public`. */
  of(source: SourceFile): { files: ReadonlySet<SourceFile>; missing: readonly string[] } {
    const known = this.found.get(source);
    if (known) return known;
    const found = { files: new Set<SourceFile>(), missing: new Array<string>() };
    const paths = new Set(source.proto.dependency);
    let followed = 0;
    for (const path of paths) {
      const file = this.find(path);
      if (!file || file === source) found.missing.push(path);
      else {
        found.files.add(file);
        for (const index of file.proto.publicDependency) {
          if (++followed > MAX_FOLLOWED_IMPORTS) break;
          paths.add(file.proto.dependency[index] ?? path);
        }
      }
    }
    this.found.set(source, found);
    return found;
  }

  private find(path: string): SourceFile | undefined {
    const shorter = (): string => endingsOf(path).find((ending) => this.byName.has(ending)) ?? '';
    return this.byName.get(path) ?? this.byEnding.get(path) ?? this.byName.get(shorter());
  }
}

/** `a/b.proto` and `b.proto`, longest first. */
function endingsOf(path: string): string[] {
  const parts = path.slice(-MAX_NAME_LENGTH).split('/').slice(-16);
  return parts.map((_, at) => parts.slice(at).join('/'));
}
