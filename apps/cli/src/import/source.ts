import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { blob } from 'node:stream/consumers';
import { DEFAULT_LIMITS, Refusal } from '@understudy/core';
import { bundleWireMock, readDocument } from '@understudy/core/importers';
import { CommandError, printable } from '../remote';

/** What to send for a file, a WireMock folder, or `-`. */
export async function readSource(path: string): Promise<Blob> {
  try {
    if (path === '-') return await blob(process.stdin);
    return new Blob([
      (await stat(path)).isDirectory() ? await readWireMock(resolve(path)) : await readFile(path),
    ]);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new CommandError(`Cannot read ${path}: ${error.message}`);
  }
}

/** Takes the folder that holds `mappings` and `__files`, or `mappings` itself. */
async function readWireMock(folder: string): Promise<string> {
  const root = basename(folder) === 'mappings' ? dirname(folder) : folder;
  const paths = (await filesBelow(join(root, 'mappings'))).filter((path) => /\.json$/i.test(path));
  if (paths.length === 0) {
    throw new CommandError(
      `${folder} has no mappings/*.json, so it is not a WireMock folder. Name a file, or use \`understudy push\` for a folder that was pulled.`,
    );
  }
  const sources = [];
  for (const path of paths) {
    try {
      sources.push({
        path,
        document: readDocument(await readFile(join(root, 'mappings', path)), DEFAULT_LIMITS.jsonDepth),
      });
    } catch (error) {
      throw error instanceof Refusal ? new CommandError(`mappings/${path}: ${error.message}`) : error;
    }
  }
  const files = new Map<string, string>();
  for (const path of await filesBelow(join(root, '__files'))) {
    files.set(path, await readFile(join(root, '__files', path), 'base64'));
  }
  return bundleWireMock(sources, files);
}

/** In order, with slashes. Hidden files stay behind, and so do links, which could lead to anything on this disk. */
async function filesBelow(folder: string): Promise<string[]> {
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) return [];
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const pathOf = (entry: (typeof entries)[number]): string =>
    relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/');
  for (const link of entries.filter((entry) => entry.isSymbolicLink())) {
    console.error(printable(`${basename(folder)}/${pathOf(link)} is a link, and was left out.`));
  }
  return entries
    .filter((entry) => entry.isFile())
    .map(pathOf)
    .filter((path) => !/(^|\/)\./.test(path))
    .sort();
}
