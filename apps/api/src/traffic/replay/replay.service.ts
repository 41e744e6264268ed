import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type ComparedResponse, Refusal, responseDifferences, settingsSchema } from '@understudy/core';
import type { Replay, ReplayRequest } from '@understudy/core/api';
import { Bus } from '@understudy/platform/bus';
import { type ReplayOrder, replayWanted } from '@understudy/platform/replays';
import type { CollectionScope } from '../../access/scopes';
import { Changes } from '../../changes/changes';
import { Database } from '../../database/database';
import { Runtime } from '../../runtime';
import { type Bodies, type StoredEntry, presentSummary } from '../present-entry';
import { readEntriesById } from '../read-entries';
import { readCollection } from '../sessions/find-session';
import { TrafficService } from '../traffic.service';
import { editRequest } from './edit-request';

const POLL_MS = 25;
const ASK_AGAIN_MS = 500;
const MAX_HANDOVER_MS = 10_000;

@Injectable()
export class ReplayService {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly changes: Changes,
    private readonly runtime: Runtime,
    private readonly traffic: TrafficService,
  ) {}

  async replay(scope: CollectionScope, id: string, edits: ReplayRequest): Promise<Replay> {
    const [entry, bodies] = await this.traffic.get(scope, id);
    if (entry.method === 'CONNECT' || entry.protocol.startsWith('ws')) {
      throw new Refusal('CONFLICT', 'A tunnel or a WebSocket cannot be replayed.');
    }
    const collection = await readCollection(this.db, scope);
    const { subdomain, targetUrl, settings } = collection;
    if (!settingsSchema.parse(JSON.parse(settings)).capture) {
      throw new Refusal(
        'CONFLICT',
        'Capture is off, so a replay would leave no entry. Turn on `settings.capture`.',
      );
    }
    const maxBodyBytes = this.runtime.config.limits.mockBodyBytes;
    const { body, omittedHeaders, ...head } = editRequest(entry, bodies.request, edits, {
      targetUrl,
      maxBodyBytes,
    });
    const session = edits.session ?? entry.sessionName;
    await this.changes.toOrg(scope, ({ record }) =>
      record({ action: 'traffic.replayed', targetId: id, details: { session }, collection }),
    );
    const newId = await this.handOver({
      replayOf: id,
      subdomain,
      session,
      ...head,
      httpVersion: entry.detail.httpVersion === '2.0' ? '2.0' : '1.1',
      bodyBase64: body.toString('base64'),
    });

    for (const deadline = Date.now() + edits.timeoutMs; Date.now() < deadline;) {
      const [stored] = await readEntriesById(this.db, scope, [newId]);
      if (stored && stored.duration !== null) break;
      await sleep(POLL_MS);
    }
    const replayed = await this.traffic.get(scope, newId);
    const differences = responseDifferences(responseOf(entry, bodies), responseOf(...replayed));
    return { ...(await this.traffic.present(scope, ...replayed)), differences, omittedHeaders };
  }

  /** Gives the id of the new entry, once a gateway has the request. */
  private async handOver(order: ReplayOrder): Promise<string> {
    const where = { id: randomUUID() };
    // It may hold the real values of headers that are masked everywhere else.
    const sealedRequest = this.runtime.secrets.seal(JSON.stringify(order));
    await this.db.trafficReplay.createMany({ data: { ...where, sealedRequest } });
    try {
      let askedAt = 0;
      for (const deadline = Date.now() + MAX_HANDOVER_MS; Date.now() < deadline;) {
        if (Date.now() - askedAt > ASK_AGAIN_MS) {
          askedAt = Date.now();
          await this.bus.publish(replayWanted, where).catch(() => undefined);
        }
        const row = await this.db.trafficReplay.findUnique({ where, omit: { sealedRequest: true } });
        if (row?.trafficId) return row.trafficId;
        if (row?.failure) throw new Refusal('CONFLICT', `The replay left no entry. ${row.failure}`);
        await sleep(POLL_MS);
      }
      throw new Refusal(
        'UNAVAILABLE',
        'No gateway has reported sending the replay. Check that one is running.',
      );
    } finally {
      await this.db.trafficReplay.deleteMany({ where });
    }
  }
}

function responseOf(entry: StoredEntry, { response }: Bodies): ComparedResponse {
  return { ...presentSummary(entry), responseBody: response };
}
