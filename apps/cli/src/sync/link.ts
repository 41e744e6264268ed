import { type PushReport, collectionDocumentSchema } from '@understudy/core/api';
import { CommandError, type RemoteCollection, openCollection, openRemote } from '../remote';
import { knownCollections } from './base';
import { Disk } from './folder/disk';
import type { Folder } from './folder/read-folder';
import { describeReport } from './print-report';
import { type Snapshot, sha256Of } from './snapshot';

/** A command's own "no": the two sides differ, or someone's change is in the way. */
export const DIFFERS = 1;

/** A folder, and the collection that it is pulled from or pushed to. */
export interface Link extends RemoteCollection {
  disk: Disk;
}

/** A checkout that has met only one collection need not name it again. */
export async function openLink(folder: string, name: string | undefined): Promise<Link> {
  const disk = new Disk(folder);
  const remote = await openRemote();
  const [only, another] = name === undefined ? knownCollections(disk) : [];
  const isImplied =
    only !== undefined && another === undefined && !(await remote.api.accounts.me({})).apiToken?.collectionId;
  return { ...(await openCollection(isImplied ? only : name, remote)), disk };
}

/** The revision is read first, so a push that expects it is refused if anything changed after that. */
export async function readRemote({ api, at, connection }: Link): Promise<Snapshot & { revision: number }> {
  const { revision } = await api.collections.get(at);
  const { data } = collectionDocumentSchema.safeParse(
    await api.recordings.export({ ...at, query: { files: 'hashes' } }),
  );
  if (!data)
    throw new CommandError(
      `This command cannot read the rules of ${connection.url}. Upgrade it to that release.`,
    );
  const files = data.files.map(
    (file) =>
      [file.path, 'sha256' in file ? file.sha256 : sha256Of(Buffer.from(file.base64, 'base64'))] as const,
  );
  return { revision, rules: data.rules, files: new Map(files) };
}

/** With the file of each rule that has one. */
export function describeIn({ disk }: Link, { ruleFiles }: Folder, report: PushReport): string {
  return describeReport(report, (key) => {
    const path = ruleFiles.get(key)?.path;
    return path && disk.root + path;
  });
}
