import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, headerValue, withoutHeaders, withoutOwnHeaders } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import { messageOf } from '@understudy/platform/config';
import type { Pool } from '@understudy/platform/database';
import type { Logger } from '@understudy/platform/logging';
import { type ReplayOrder, replayOrderSchema, replayWanted } from '@understudy/platform/replays';
import type { SecretBox } from '@understudy/platform/secrets';
import { encode } from '../bodies/content-coding';
import type { TraceBuffer } from '../capture/trace-buffer';
import type { CollectionCache } from '../collections/collection-cache';
import { MAX_HEADER_BYTES, headTooLarge } from '../wire/heads';
import { endToEnd } from '../wire/hop-by-hop';
import { MemoryCaller } from '../wire/memory';
import type { CallerStream } from '../wire/stream';

/** In one collection on one gateway. */
const MAX_AT_ONCE = 50;
/** Nobody is there to hang up on a stream that never ends. */
const MAX_DURATION_MS = 300_000;
const DRAIN_MS = 10_000;

interface Surroundings {
  pool: Pool;
  bus: Bus;
  log: Logger;
  secrets: SecretBox;
  collections: CollectionCache;
  traces: TraceBuffer;
}

/** Hands replays to `serve` with no socket, so that they take the same way as any other request. */
export class Replayer {
  private readonly running = new Map<MemoryCaller, ReplayOrder['subdomain']>();
  private stopped = false;

  constructor(
    private readonly serve: (caller: CallerStream) => unknown,
    private readonly around: Surroundings,
  ) {}

  async listen(): Promise<this> {
    await this.around.bus.subscribe(replayWanted, ({ id }) => {
      if (this.stopped) return;
      this.claim(id).catch((error: unknown) => this.around.log.warn({ err: error }, 'a replay failed'));
    });
    return this;
  }

  async drain(): Promise<void> {
    this.stopped = true;
    for (const deadline = performance.now() + DRAIN_MS; this.running.size > 0;) {
      if (performance.now() > deadline) for (const { client } of this.running.keys()) client.abort();
      await sleep(20);
    }
  }

  private async claim(id: string): Promise<void> {
    const { pool, secrets } = this.around;
    const { rows } = await pool.query<{ sealed: string }>(
      `WITH unclaimed AS (
         SELECT id, "sealedRequest" AS sealed FROM traffic_replay
         WHERE id = $1 AND "sealedRequest" IS NOT NULL FOR UPDATE SKIP LOCKED)
       UPDATE traffic_replay r SET "sealedRequest" = NULL FROM unclaimed WHERE r.id = unclaimed.id RETURNING sealed`,
      [id],
    );
    if (!rows[0]) return;
    const outcome = await this.send(replayOrderSchema.parse(JSON.parse(secrets.open(rows[0].sealed)))).then(
      (trafficId) => [trafficId, null],
      (error: unknown) => [null, messageOf(error)],
    );
    await pool.query('UPDATE traffic_replay SET "trafficId" = $2, failure = $3 WHERE id = $1', [
      id,
      ...outcome,
    ]);
  }

  /** Gives the id of the new entry as soon as there is one. The exchange goes on. */
  private async send(order: ReplayOrder): Promise<string> {
    const { collections, traces } = this.around;
    const { subdomain, method, pathAndQuery: target, httpVersion: version = '1.1' } = order;
    const { key } = collections.cached(subdomain) ?? (await collections.fetch(subdomain));
    const { headers, body } = await messageFor(order);
    if ([...this.running.values()].filter((other) => other === subdomain).length >= MAX_AT_ONCE) {
      throw new Refusal('OVERLOADED', `${MAX_AT_ONCE} replays are under way in this collection already.`);
    }

    if ([target, ...headers].join('').length > MAX_HEADER_BYTES) throw headTooLarge();
    headers.push(
      'X-Understudy-Collection',
      subdomain,
      'X-Understudy-Session',
      order.session,
      'X-Understudy-Key',
      key,
    );
    const caller = new MemoryCaller({
      method,
      target,
      headers,
      version,
      hasBody: body.length > 0,
      wantsUpgrade: false,
    });
    const { client } = caller;
    const deadline = setTimeout(() => client.abort(), MAX_DURATION_MS);
    this.running.set(caller, subdomain);
    caller.onOver(() => {
      clearTimeout(deadline);
      this.running.delete(caller);
      traces.awaited.delete(caller);
    });
    return new Promise((resolve, reject) => {
      traces.awaited.set(caller, (trace) => {
        trace.replayOf = order.replayOf;
        resolve(trace.id);
      });
      client.response.then((response) => {
        const code = response.header('x-understudy-error');
        reject(new Error(code ? `The gateway refused it with ${code}.` : 'It was sent, but not recorded.'));
        response.body.resume();
      }, reject);
      client.sendWhole(body, []);
      this.serve(caller);
    });
  }
}

async function messageFor(order: ReplayOrder): Promise<{ headers: string[]; body: Uint8Array }> {
  const given = withoutOwnHeaders(order.headers);
  const plain = Buffer.from(order.bodyBase64, 'base64');
  const body = plain.length > 0 ? await encode(plain, headerValue(given, 'content-encoding') ?? '') : plain;
  const headers = withoutHeaders(
    endToEnd(given, (_, value) => value),
    ['content-length', 'expect', 'trailer'],
  );
  if (headerValue(headers, 'host') === undefined) headers.unshift('Host', 'localhost');
  // It belongs to the hop, but gRPC's servers refuse a call without it.
  if (order.httpVersion === '2.0' && headerValue(given, 'te') === 'trailers') headers.push('te', 'trailers');
  if (body.length > 0 || !['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE'].includes(order.method)) {
    headers.push('Content-Length', String(body.length));
  }
  return { headers, body };
}
