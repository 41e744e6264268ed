import {
  type LocalPath,
  Refusal,
  type ReplyHead,
  decodePathPart,
  headerValue,
  segmentsOf,
} from '@understudy/core';
import { contentType, lookup } from 'mime-types';
import type { Exchange } from '../exchange/exchange';
import { WholeReply } from '../replies/whole-reply';
import { readFromDisk } from './disk';

export interface FoundFile {
  name: string;
  bytes: Uint8Array;
  /** Its bytes are the same for every caller. */
  isUpload: boolean;
}

/** The file that a rule names; or, given `requestPath`, the one at that path in the folder that it names. */
export async function findFile(
  exchange: Exchange,
  path: LocalPath,
  requestPath?: string,
): Promise<FoundFile> {
  const names = [path.name];
  const below = requestPath === undefined ? undefined : segmentsOf(decodePathPart(requestPath));
  if (below) {
    const inFolder = [path.name, ...below].filter(Boolean);
    names.push(inFolder.join('/'), [...inFolder, 'index.html'].join('/'));
  }

  for (const name of names) {
    const bytes = exchange.collection.files.get(name)?.bytes;
    if (bytes) return { name, bytes, isUpload: true };
  }
  for (const name of names) {
    const bytes = await readFromDisk(exchange.gateway.config, { name, absolute: path.absolute });
    if (bytes) return { name, bytes, isUpload: false };
  }
  throw new Refusal('FILE_NOT_FOUND', 'A rule answers this request with a file, and there is no such file.', {
    cause: `Looked for ${names.map((name) => JSON.stringify(name)).join(', ')}`,
  });
}

/** The type goes by the extension, unless the head has one. */
export async function replyWithFile(
  head: ReplyHead,
  { name, bytes, isUpload }: FoundFile,
): Promise<WholeReply> {
  const type = contentType(lookup(name) || 'application/octet-stream') || 'application/octet-stream';
  const typed = headerValue(head.headers, 'content-type') !== undefined;
  const headers = typed ? head.headers : [...head.headers, 'Content-Type', type];
  const reply = await WholeReply.of({ ...head, headers, body: bytes });
  return isUpload ? reply.shared() : reply;
}
