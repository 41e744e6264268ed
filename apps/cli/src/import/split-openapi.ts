import { readFileSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { DEFAULT_LIMITS, type JsonValue, Refusal, stringifyJson } from '@understudy/core';
import { bundleOpenApi, isOpenApi, readDocument } from '@understudy/core/importers';
import { CommandError } from '../remote';

const MAX_FILES = 10_000;

/** One document for an OpenAPI file that refers to others. Undefined for any other file. */
export function bundleIfSplit(path: string, bytes: Buffer): string | undefined {
  // Most files have no such reference, and only the server need read them.
  if (!/\$ref["']?\s*:\s*["']?[^#"'\s]/.test(bytes.toString('latin1').replaceAll('\0', ''))) return undefined;
  const root = realpathSync(path);
  const document = read(root, bytes);
  if (!isOpenApi(document)) return undefined;

  let [count, size] = [0, bytes.length];
  const bundled = bundleOpenApi(root, document, {
    resolve: (file, reference) => fileFor(reference, file, [dirname(root), realpathSync('.')]),
    read(file) {
      const content = readFileSync(file);
      if (++count > MAX_FILES || (size += content.length) > DEFAULT_LIMITS.importBytes) {
        throw new CommandError(
          `A bundle holds at most ${MAX_FILES} files, and ${DEFAULT_LIMITS.importBytes} bytes.`,
        );
      }
      return read(file, content);
    },
  });
  return bundled === undefined ? undefined : stringifyJson(bundled);
}

/** What a file names is uploaded, so one from elsewhere must not be able to name just anything on this disk. */
function fileFor(reference: string, from: string, folders: string[]): string {
  const refuse = (cause: string): CommandError =>
    new CommandError(`${relative('.', from)} refers to ${JSON.stringify(reference)}, ${cause}`);
  let file: string;
  try {
    file = realpathSync(resolve(dirname(from), unescape(reference)));
  } catch {
    throw refuse('which does not exist.');
  }
  const isWithin = (folder: string): boolean =>
    !relative(folder, file)
      .split(sep)
      .some((name) => name.startsWith('.'));
  if (folders.some(isWithin) && /\.(json|ya?ml)$/i.test(file)) return file;
  throw refuse(
    'which is hidden, is not JSON or YAML, or is outside both its folder and the current one. Run the import from a folder that holds all the files.',
  );
}

function read(file: string, bytes: Buffer): JsonValue {
  try {
    return readDocument(bytes, DEFAULT_LIMITS.jsonDepth);
  } catch (error) {
    throw error instanceof Refusal ? new CommandError(`${relative('.', file)}: ${error.message}`) : error;
  }
}
