import type { Dirent } from 'node:fs';
import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { blob } from 'node:stream/consumers';
import { DEFAULT_LIMITS, Refusal, isDefinitionFile } from '@understudy/core';
import type { Skipped } from '@understudy/core/api';
import { bundleWireMock, readMappingFile } from '@understudy/core/importers';
import { CommandError } from '../remote';
import { bundleIfSplit } from './split-openapi';
import { bundleProto } from './split-proto';

/** What tools leave in any folder, and nobody would miss. */
const CLUTTER = /(^|\/)\.(git(keep|ignore|attributes)?|keep|DS_Store)(\/|$)/;

/** What to send for a file, a folder of WireMock's or OpenAPI's, or `-`. Only a file that is stored has a name. */
export async function readSource(path: string): Promise<{ body: Blob; name?: string }> {
  try {
    if (path === '-') return { body: await blob(process.stdin) };
    const file = (await stat(path)).isDirectory() ? await openApiFileIn(path) : path;
    if (file === undefined) return { body: new Blob([await readWireMock(resolve(path))]) };
    const bytes = await readFile(file);
    if (!isDefinitionFile(file)) return { body: new Blob([bundleIfSplit(file, bytes) ?? bytes]) };
    const { body, name } = /\.proto$/i.test(file)
      ? bundleProto(file, bytes)
      : { body: bytes, name: basename(file) };
    return { body: new Blob([body]), name };
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new CommandError(`Cannot read ${path}: ${error.message}`);
  }
}

async function openApiFileIn(folder: string): Promise<string | undefined> {
  const names = await readdir(folder);
  const isWireMock = names.includes('mappings') || basename(resolve(folder)) === 'mappings';
  const name = names.sort().find((each) => /^(openapi|swagger)\.(json|ya?ml)$/i.test(each));
  return isWireMock || name === undefined ? undefined : join(folder, name);
}

/** Takes the folder that holds `mappings` and `__files`, or `mappings` itself. */
async function readWireMock(folder: string): Promise<string> {
  const root = basename(folder) === 'mappings' ? dirname(folder) : folder;
  const leftOut: Skipped[] = [];
  const paths = await filesBelow(join(root, 'mappings'), leftOut);
  if (paths.length === 0) {
    throw new CommandError(
      `${folder} has no openapi.yaml and no mappings/*.json, so it is not a WireMock folder. Name a file, or use \`understudy push\` for a folder that was pulled.`,
    );
  }
  const sources = [];
  for (const path of paths) {
    try {
      sources.push({
        path,
        document: readMappingFile(
          await readFile(join(root, 'mappings', path)),
          DEFAULT_LIMITS.jsonDepth,
          (reason) => leftOut.push({ item: `mappings/${path}`, reason }),
        ),
      });
    } catch (error) {
      throw error instanceof Refusal ? new CommandError(`mappings/${path}: ${error.message}`) : error;
    }
  }
  const files = new Map<string, string>();
  for (const path of await filesBelow(join(root, '__files'), leftOut)) {
    files.set(path, await readFile(join(root, '__files', path), 'base64'));
  }
  return bundleWireMock(sources, files, leftOut);
}

/** In order, with slashes. Those that stay behind are added to `leftOut`. */
async function filesBelow(folder: string, leftOut: Skipped[]): Promise<string[]> {
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) return [];
  const paths: string[] = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/');
    if (entry.isDirectory() || CLUTTER.test(path)) continue;
    const item = `${basename(folder)}/${path}`;
    const reason = whyLeftOut(entry, item);
    if (reason === undefined) paths.push(path);
    else leftOut.push({ item, reason });
  }
  return paths.sort();
}

function whyLeftOut(entry: Dirent, path: string): string | undefined {
  if (!entry.isFile())
    return 'It is no plain file, and a link could lead to anything on this disk. Put a copy there.';
  if (path.includes('/.'))
    return 'It is hidden, and so may hold secrets. Upload it yourself if a mock needs it.';
  if (path.startsWith('mappings/') && !/\.json$/i.test(path))
    return 'Only *.json files are read as mappings.';
  return undefined;
}
