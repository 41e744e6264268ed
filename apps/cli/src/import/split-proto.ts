import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { DEFAULT_LIMITS } from '@understudy/core';
import { CommandError } from '../remote';

const MAX_FILES = 10_000;

// Comments and other strings are matched too, so that nothing inside them is taken for a statement.
const STATEMENTS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|\bimport\s*(?:\w+\s*)?["'](?<path>[^"'\n]+)["']|\bpackage\s+(?<name>[\w.]+)\s*;|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;

/** What a file names is uploaded, so it may name only `.proto` files, and none that is hidden or behind `..`. */
const IMPORTABLE = /^([^./\\][^/\\]*\/)*[^./\\][^/\\]*\.proto$/;

/** A `.proto` file with all that it imports from this disk. The server says which imports it misses. */
export function bundleProto(path: string, bytes: Buffer): { body: string | Buffer; name: string } {
  const main = resolve(path);
  const files = new Map([[main, { name: nameOf(main, bytes, basename(main)), bytes }]]);
  let size = bytes.length;
  for (const [file, { bytes: text }] of files) {
    for (const imported of statementsIn(text, 'path')) {
      const found = findImport(imported, file) ?? findImport(imported, main);
      if (found === undefined || files.has(found)) continue;
      const content = readFileSync(found);
      if (files.size >= MAX_FILES || (size += content.length) > DEFAULT_LIMITS.importBytes)
        throw new CommandError(
          `A bundle holds at most ${MAX_FILES} files, and ${DEFAULT_LIMITS.importBytes} bytes.`,
        );
      files.set(found, { name: nameOf(found, content, imported), bytes: content });
    }
  }
  const [{ name } = { name: basename(main) }, ...imports] = files.values();
  if (imports.length === 0) return { body: bytes, name };
  const encoded = Object.fromEntries(imports.map((file) => [file.name, file.bytes.toString('base64')]));
  return { body: JSON.stringify({ protobuf: bytes.toString('base64'), imports: encoded }), name };
}

function statementsIn(bytes: Buffer, group: 'path' | 'name'): string[] {
  return [...bytes.toString().matchAll(STATEMENTS)].flatMap(({ groups }) => groups?.[group] ?? []);
}

/** An import's path starts at a root that only the build knows, which is nearly always a folder above the file. */
function findImport(imported: string, from: string): string | undefined {
  // The server has Google's well-known types.
  if (!IMPORTABLE.test(imported) || imported.startsWith('google/protobuf/')) return undefined;
  for (let folder = dirname(from); ; folder = dirname(folder)) {
    const file = join(folder, imported);
    if (file !== from && isProtoFile(file)) return file;
    if (folder === dirname(folder)) return undefined;
  }
}

/** A link could lead to anything on this disk. */
function isProtoFile(file: string): boolean {
  try {
    return statSync(file).isFile() && realpathSync(file).endsWith('.proto');
  } catch {
    return false;
  }
}

/**
 * A file that lies in the folders of its package is named with them. So it has one name however it is reached, and
 * the `service.proto` of one package does not replace that of another.
 */
function nameOf(file: string, bytes: Buffer, otherwise: string): string {
  const [packageName] = statementsIn(bytes, 'name');
  const parts = [...(packageName?.split('.') ?? []), basename(file)];
  return packageName && file.endsWith(sep + parts.join(sep)) ? parts.join('/') : otherwise;
}
