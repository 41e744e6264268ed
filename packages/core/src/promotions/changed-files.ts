import { DEFINITION_FILES, isDefinitionFile } from '../grpc/services';

export interface FileSummary {
  path: string;
  sha256: string;
  size: number;
}

export interface FileChange {
  /** Undefined if the target has no such file. */
  from: FileSummary | undefined;
  to: FileSummary;
}

/** The source's files that the target lacks or has otherwise, under each name by which a rule can need them. */
export function changedFilesByName(source: FileSummary[], target: FileSummary[]): Map<string, FileChange[]> {
  const present = new Map(target.map((file) => [file.path, file]));
  const byName = new Map<string, FileChange[]>();
  for (const to of source) {
    const change = { from: present.get(to.path), to };
    if (change.from?.sha256 === to.sha256) continue;
    // A folder stands for every file below it, and the empty name for all.
    const folders = [...to.path.matchAll(/^|\//g)].map(({ index }) => to.path.slice(0, index));
    for (const name of [...folders, to.path, ...(isDefinitionFile(to.path) ? [DEFINITION_FILES] : [])]) {
      const changes = byName.get(name) ?? [];
      changes.push(change);
      byName.set(name, changes);
    }
  }
  return byName;
}
