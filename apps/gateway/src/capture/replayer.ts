import { randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { Refusal, headerValue, withoutHeaders, withoutOwnHeaders } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import { messageOf } from '@understudy/platform/config';
import type { Pool } from '@understudy/platform/database';
import { type ReplayOrder, replayOrderSchema, replayWanted } from '@understudy/platform/replays';
import type { SecretBox } from '@understudy/platform/secrets';
import { encode } from '../bodies/content-coding';
import { MAX_HEADER_BYTES } from '../exchange/heads';
import { endToEnd } from '../forwarding/hop-by-hop';
import type { Gateway } from '../gateway';
import { REPLAY_HEADER } from './trace-buffer';

/** In one collection on one gateway. */
const MAX_AT_ONCE = 50;
/** Nobody is there to hang up on a stream that never ends. */
const MAX_DURATION_MS = 300_000;
const LOOPBACK_OF = new Map([
  ['0.0.0.0', '127.0.0.1'],
  ['::', '::1'],
]);

/** Sends replays to this gateway's own port, so that they take the same way as any other request. */
export class Replayer {
  private readonly running = new Map<string, ReplayOrder['subdomain']>();
  private stopped = false;

  constructor(
    private readonly gateway: Gateway,
    private readonly around: { pool: Pool; bus: Bus; secrets: SecretBox },
  ) {}

  async listen(): Promise<this> {
    await this.around.bus.subscribe(replayWanted, ({ id }) => {
      if (this.stopped) return;
      this.claim(id).catch((error: unknown) => this.gateway.log.warn({ err: error }, 'a replay failed'));
    });
    return this;
  }

  stop(): void {
    this.stopped = true;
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
    const { config, collections, traces } = this.gateway;
    const { subdomain, method, pathAndQuery: path } = order;
    const { key } = collections.cached(subdomain) ?? (await collections.fetch(subdomain));
    const { headers, body } = await messageFor(order);
    if ([...this.running.values()].filter((other) => other === subdomain).length >= MAX_AT_ONCE) {
      throw new Refusal('OVERLOADED', `${MAX_AT_ONCE} replays are under way in this collection already.`);
    }

    const ticket = randomUUID();
    const address = ['X-Understudy-Collection', subdomain, 'X-Understudy-Session', order.session];
    const sending = request({
      host: LOOPBACK_OF.get(config.host) ?? config.host,
      port: config.gatewayPort,
      agent: false,
      maxHeaderSize: 2 * MAX_HEADER_BYTES,
      signal: AbortSignal.timeout(MAX_DURATION_MS),
      method,
      path,
      headers: [...headers, ...address, 'X-Understudy-Key', key, REPLAY_HEADER, ticket],
    });
    return new Promise((resolve, reject) => {
      this.running.set(ticket, subdomain);
      traces.awaited.set(ticket, (trace) => {
        trace.replayOf = order.replayOf;
        resolve(trace.id);
      });
      sending.on('response', (response) => {
        const code = response.headers['x-understudy-error']?.toString();
        reject(new Error(code ? `The gateway refused it with ${code}.` : 'It was sent, but not recorded.'));
        response.on('error', reject).resume();
      });
      sending.on('error', reject).on('close', () => {
        this.running.delete(ticket);
        traces.awaited.delete(ticket);
      });
      sending.end(body);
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
  // With no length, Node would send an empty body in chunks.
  if (body.length > 0 || !['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE'].includes(order.method)) {
    headers.push('Content-Length', String(body.length));
  }
  return { headers, body };
}
