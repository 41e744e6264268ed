import { countChanges } from '@understudy/core/api';
import { CommandError, printJson } from '../remote';
import { NO_BASE, readBase, writeBase } from './base';
import { LOCAL_STATE, MANIFEST } from './folder/layout';
import type { Folder } from './folder/read-folder';
import { type Edits, editsFor } from './folder/write-folder';
import { DIFFERS, type Link, describeIn, readRemote } from './link';
import { Merge } from './merge';
import { counted, summarize } from './print-report';
import { type Snapshot, changesBetween, sha256Of } from './snapshot';

export interface PullOptions {
  force?: true;
  keepLocal?: true;
  json?: true;
}

/** Gives the exit code. */
export async function pull(link: Link, { force, keepLocal, json }: PullOptions): Promise<number> {
  const { disk, collection } = link;
  const remote = await readRemote(link);
  const stamp = disk.stamp();
  const folder = disk.readOrEmpty();
  const isNew = !folder.tree.has(MANIFEST);
  const merge = new Merge(isNew ? NO_BASE : readBase(disk, collection.id), folder, remote);

  const conflicts = merge.conflicts();
  if (countChanges(conflicts) > 0 && !force && !keepLocal) {
    if (json) printJson({ pulled: false, conflicts });
    else {
      console.error(
        `Nothing was pulled. These would replace edits in ${disk.root}:\n\n${describeIn(link, folder, conflicts)}\n`,
      );
      console.error(
        "--keep-local keeps your side of them, and takes the rest. --force drops all of the folder's edits.",
      );
    }
    return DIFFERS;
  }

  const wanted = force ? remote : merge.merged();
  const edits = editsFor(folder, wanted, await download(link, folder, wanted));
  if (disk.stamp() !== stamp)
    throw new CommandError(`${disk.root} changed during the pull, so nothing was written. Pull again.`);
  const report = changesBetween(folder, wanted);
  const backup = force && countChanges(report) > 0 ? setAside(link, folder, edits) : undefined;
  disk.apply(edits);
  writeBase(disk, collection.id, remote);

  const unpushed = countChanges(changesBetween(remote, wanted));
  if (json) printJson({ pulled: true, ...report, unpushed, backup });
  else {
    if (countChanges(report) > 0 && !isNew) console.log(`${describeIn(link, folder, report)}\n`);
    console.log(
      countChanges(report) > 0
        ? `Pulled ${collection.subdomain} into ${disk.root}: ${summarize(report)}.`
        : `${disk.root} is up to date.`,
    );
    if (unpushed > 0)
      console.log(
        `It keeps ${counted(unpushed, 'change')} that ${collection.subdomain} lacks. See \`understudy diff\`.`,
      );
    if (backup) console.log(`What was replaced is in ${backup}`);
  }
  return 0;
}

/** The bytes of the files that the folder lacks, or has otherwise. */
async function download(
  { api, at }: Link,
  folder: Folder,
  wanted: Snapshot,
): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, sha256] of wanted.files) {
    if (folder.files.get(path) === sha256) continue;
    const bytes = new Uint8Array(await (await api.files.get({ ...at, path })).arrayBuffer());
    if (sha256Of(bytes) !== sha256)
      throw new CommandError(
        'A file of the collection changed during the pull, so nothing was written. Pull again.',
      );
    contents.set(path, bytes);
  }
  return contents;
}

/** Keeps a copy of each file that is about to change, and says where. Undefined if there is none. */
function setAside({ disk }: Link, { tree }: Folder, edits: Edits): string | undefined {
  const within = `replaced/${new Date().toISOString().replace(/[:.]/g, '-')}/`;
  const doomed = [...tree].filter(([path]) => edits.has(path));
  for (const [path, bytes] of doomed) disk.writeState(within + path, bytes);
  return doomed.length > 0 ? disk.root + LOCAL_STATE + within : undefined;
}
