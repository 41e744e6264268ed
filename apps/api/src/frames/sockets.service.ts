import { Injectable } from '@nestjs/common';
import { Refusal, Site, compileMatch, textOf } from '@understudy/core';
import { MAX_PUSH_BYTES, type Pushed, type SocketPush } from '@understudy/core/api';
import { Pusher } from '@understudy/platform/pushes';
import type { CollectionScope } from '../access/scopes';
import { invalid } from '../http/refusals';

@Injectable()
export class SocketsService {
  constructor(private readonly pusher: Pusher) {}

  async send(scope: CollectionScope, { session, path, data = '', dataBase64 }: SocketPush): Promise<Pushed> {
    const site = new Site();
    compileMatch({ path }, site);
    if (site.problems.length > 0) throw invalid(site.problems);
    const isBinary = dataBase64 !== undefined;
    const bytes = isBinary ? Buffer.from(dataBase64, 'base64') : Buffer.from(textOf(data));
    if (bytes.length > MAX_PUSH_BYTES)
      throw new Refusal(
        'BODY_TOO_LARGE',
        `A pushed message has at most ${MAX_PUSH_BYTES} bytes, and this one has ${bytes.length}.`,
      );
    const { collectionId } = scope;
    const { sent, isComplete } = await this.pusher.push({
      collectionId,
      session,
      path,
      base64: bytes.toString('base64'),
      isBinary,
    });
    if (!isComplete) scope.markPending?.();
    return { sent };
  }
}
