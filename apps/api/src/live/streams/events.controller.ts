import { Controller, StreamableFile } from '@nestjs/common';
import { eventRoutes } from '@understudy/core/api';
import { ChangeAnnouncer } from '@understudy/platform/propagation';
import { AccessControl } from '../../access/access-control';
import type { CollectionScope } from '../../access/scopes';
import { Database } from '../../database/database';
import { type Call, Handles } from '../../http/handles';
import { invalid } from '../../http/refusals';
import { Hub } from '../feed/hub';
import type { Position, Subscription } from '../feed/listener';
import { beforeLatest, whereLeftOff } from '../feed/positions';
import { positionIn } from './frames';
import { StreamListener } from './stream-listener';

const RECENT_ENTRIES = 100;

@Controller()
export class EventsController {
  constructor(
    private readonly db: Database,
    private readonly access: AccessControl,
    private readonly announcer: ChangeAnnouncer,
    private readonly hub: Hub,
  ) {}

  @Handles(eventRoutes.stream)
  async stream({
    scope,
    query,
    reply,
  }: Call<typeof eventRoutes.stream>): Promise<StreamableFile | undefined> {
    const { request } = reply;
    const sessions = query.sessionId === undefined ? 'all' : [query.sessionId];
    const position = await this.startOf(scope, sessions, String(request.headers['last-event-id'] ?? ''));
    // For a caller who has left already, no `close` will come.
    if (request.socket.destroyed) return undefined;

    const listener = new StreamListener(reply, scope, () => this.access.admit(request, eventRoutes.stream));
    listener.subscription = { sessions, position };
    reply.raw.once('close', () => this.hub.leave(listener));
    await this.hub.join(listener);
    reply.header('x-accel-buffering', 'no');
    return new StreamableFile(listener.body, { type: 'text/event-stream; charset=utf-8' });
  }

  private async startOf(
    scope: CollectionScope,
    sessions: Subscription['sessions'],
    lastEventId: string,
  ): Promise<Position> {
    if (lastEventId === '') {
      await this.announcer.collectTraffic();
      return beforeLatest(this.db, scope, sessions, RECENT_ENTRIES);
    }
    const had = positionIn(lastEventId);
    if (!had)
      throw invalid([{ path: 'Last-Event-ID', message: 'Must be the id of an event of this stream.' }]);
    return whereLeftOff(this.db, scope, had.seq, had.update);
  }
}
