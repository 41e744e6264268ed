import type { Answers } from '@understudy/core';
import type { Disk } from '../files/disk';
import { FileReply } from '../files/file-reply';
import { findFile, typeOfFile } from '../files/find-file';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer } from './action';

export const mapLocal: Answerer<Answers['map-local'], { disk: Disk }> = async (
  exchange,
  { path },
  _context,
  { disk },
) => {
  exchange.drainBody();
  const { name, bytes, isUpload } = await findFile(exchange.collection, disk, path, exchange.edited.path);
  const reply = await WholeReply.of({
    status: 200,
    statusText: undefined,
    headers: ['Content-Type', typeOfFile(name)],
    body: bytes,
  });
  return FileReply.draft(exchange, isUpload ? reply.shared() : reply, bytes);
};
