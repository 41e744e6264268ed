import { ApiError } from '@understudy/client';
import {
  type CollectionDocument,
  DOCUMENT_VERSION,
  type PushResult,
  countChanges,
} from '@understudy/core/api';
import { printJson } from '../remote';
import { type Base, NO_BASE, baseOf, readBase, writeBase } from './base';
import { Disk } from './folder/disk';
import { type Flaw, FolderError, describeFlaw, flawAt } from './folder/folder-error';
import type { Folder } from './folder/read-folder';
import { DIFFERS, type Link, describeIn, readRemote } from './link';
import { Merge } from './merge';
import { summarize } from './print-report';
import type { Snapshot } from './snapshot';
import type { Problem } from '@understudy/core';

const MAX_ATTEMPTS = 5;

export interface PushOptions {
  force?: true | undefined;
  dryRun?: true;
  /** A folder that holds what the collection is expected to. */
  base?: string | undefined;
  json?: true;
}

/** Gives the exit code. */
export async function push(link: Link, options: PushOptions): Promise<number> {
  const { disk, collection } = link;
  const folder = disk.read();
  const base =
    options.base === undefined ? readBase(disk, collection.id) : baseOf(new Disk(options.base).read());
  for (let attempt = 1; ; attempt++) {
    try {
      return await pushOver(base, link, folder, options);
    } catch (error) {
      // Any write raises the revision, even one to a variable. Comparing again tells whether it matters.
      const wasOvertaken = error instanceof ApiError && error.details[0]?.path === 'expectedRevision';
      if (!wasOvertaken || attempt === MAX_ATTEMPTS) throw inFiles(error, link, folder);
    }
  }
}

/** To a collection that has just been made. Only warnings are printed, and nothing is noted in the folder. */
export async function pushToNew(link: Link): Promise<void> {
  const folder = link.disk.read();
  const document = documentOf(folder, { rules: [], files: new Map() });
  const result = await link.api.recordings
    .push({ ...link.at, body: { document } })
    .catch((error: unknown) => {
      throw inFiles(error, link, folder);
    });
  showWarnings(result, link, folder);
}

async function pushOver(
  base: Base,
  link: Link,
  folder: Folder,
  { force, dryRun, json }: PushOptions,
): Promise<number> {
  const { api, at, disk, collection } = link;
  const { subdomain } = collection;
  const remote = await readRemote(link);
  const merge = new Merge(base, folder, remote);
  const conflicts = merge.undoneByPush();
  if (countChanges(conflicts) > 0 && !force) {
    if (json) printJson({ pushed: false, conflicts });
    else {
      const cause =
        base === NO_BASE
          ? `This checkout has never pulled ${subdomain}, so it cannot tell whether these are newer than its own:`
          : `${subdomain} has changes that ${disk.root} lacks:`;
      console.error(`Nothing was pushed. ${cause}\n\n${describeIn(link, folder, conflicts)}\n`);
      console.error(
        '`understudy pull` brings them into the folder. `understudy push --force` overwrites them.',
      );
    }
    return DIFFERS;
  }

  const document = documentOf(folder, remote);
  const result: PushResult = await api.recordings.push({
    ...at,
    body: { document, dryRun, expectedRevision: force ? undefined : remote.revision },
  });
  if (!dryRun) writeBase(disk, collection.id, merge.local);
  if (json) printJson({ pushed: !dryRun, ...result });
  else if (countChanges(result) === 0) console.log(`${subdomain} is up to date.`);
  else
    console.log(
      `${describeIn(link, folder, result)}\n\n${dryRun ? 'Would push' : 'Pushed'} to ${subdomain}: ${summarize(result)}.`,
    );
  if (!json) showWarnings(result, link, folder);
  return 0;
}

/** Only the bytes that the collection lacks are sent. */
function documentOf({ rules, files, locations, tree }: Folder, remote: Snapshot): CollectionDocument {
  const documentFiles = [...files].map(([path, sha256]) => {
    const bytes = remote.files.get(path) === sha256 ? undefined : tree.get(locations.get(path) ?? '');
    return bytes ? { path, base64: Buffer.from(bytes).toString('base64') } : { path, sha256 };
  });
  return { understudy: DOCUMENT_VERSION, rules, files: documentFiles };
}

function inFiles(error: unknown, { disk }: Link, folder: Folder): unknown {
  if (!(error instanceof ApiError) || error.details.length === 0) return error;
  const flaws = flawsOf(error.details, folder);
  return flaws.length === error.details.length ? new FolderError(flaws, disk.root) : error;
}

function showWarnings({ warnings = [] }: PushResult, { disk }: Link, folder: Folder): void {
  for (const flaw of flawsOf(warnings, folder)) console.error(`Warning: ${describeFlaw(flaw, disk.root)}`);
}

/** The API names a place in the document, and the user needs the file and the line. */
function flawsOf(problems: Problem[], folder: Folder): Flaw[] {
  const locations = [...folder.locations.values()];
  return problems.flatMap(({ path, message }): Flaw[] => {
    const [, list, at, field = ''] = /^document\.(rules|files)\.(\d+)(?:\.rule\.?(.*))?/s.exec(path) ?? [];
    const location = list === 'files' ? locations[Number(at)] : undefined;
    if (location !== undefined) return [{ file: location, message }];
    const file = folder.ruleFiles.get(folder.rules[Number(at)]?.key ?? '')?.path;
    return file === undefined ? [] : [flawAt(folder.tree, file, { path: field, message })];
  });
}
