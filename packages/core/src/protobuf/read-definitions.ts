import type { DescFile, DescMethod } from '@bufbuild/protobuf';
import { STANDARD_FILES, WELL_KNOWN_FILES } from './built-in';
import { type Linked, link } from './link';
import { parseProto } from './parse-proto';
import { readSources } from './read-sources';
import type { DefinitionFile } from './source-file';

let builtIn: DescFile[] | undefined;

/** The descriptors of a collection's files, with the built-in ones. */
export function readDefinitions(files: readonly DefinitionFile[]): Linked {
  builtIn ??= link(
    STANDARD_FILES.map(({ path, text }) => parseProto(path, text)),
    WELL_KNOWN_FILES,
  ).files;
  const { sources, problems } = readSources(files);
  // Every process must describe a collection alike, in whatever order its database lists the files.
  sources.sort((a, b) => (a.path === b.path ? 0 : a.path < b.path ? -1 : 1));
  const linked = link(sources, builtIn);
  return { ...linked, problems: [...problems, ...linked.problems] };
}

export function pathOf({ parent, name }: DescMethod): string {
  return `/${parent.typeName}/${name}`;
}
