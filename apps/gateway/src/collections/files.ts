import { type Services, isDefinitionFile } from '@understudy/core';
import { type Queryable, queryPrepared } from '@understudy/platform/database';

export interface ServedFile {
  sha256: string;
  bytes: Uint8Array;
}

/** A collection's uploads by path. Those in hand that have not changed are not read again. */
export async function readFiles(
  client: Queryable,
  collectionId: string,
  inHand: ReadonlyMap<string, ServedFile> | undefined,
): Promise<Map<string, ServedFile>> {
  const known = new Map([...(inHand?.values() ?? [])].map(({ sha256, bytes }) => [sha256, bytes]));
  const rows = await queryPrepared<{ path: string; sha256: string; bytes: Buffer | null }>(
    client,
    'SELECT path, sha256, CASE WHEN sha256 <> ALL($2) THEN bytes END AS bytes FROM file WHERE "collectionId" = $1',
    [collectionId, [...known.keys()]],
  );
  return new Map(
    rows.map(({ path, sha256, bytes }) => [
      path,
      { sha256, bytes: bytes ?? known.get(sha256) ?? new Uint8Array() },
    ]),
  );
}

type Files = ReadonlyMap<string, ServedFile>;

/** They are read again only when one of their files has changed. */
export async function servicesIn(
  files: Files,
  before: { files: Files; services: Services | undefined } | undefined,
): Promise<Services | undefined> {
  if (files === before?.files) return before.services;
  const definitionsIn = (all: Files = new Map()): [string, ServedFile][] =>
    [...all].filter(([path]) => isDefinitionFile(path));
  const definitions = definitionsIn(files);
  if (definitions.length === 0) return undefined;
  const isSame =
    definitions.length === definitionsIn(before?.files).length &&
    definitions.every(([path, { sha256 }]) => before?.files.get(path)?.sha256 === sha256);
  if (isSame) return before?.services;
  const { readServices } = await import('@understudy/core/protobuf');
  return readServices(definitions.map(([path, { bytes }]) => ({ path, bytes })));
}
