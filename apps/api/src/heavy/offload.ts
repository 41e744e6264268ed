import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Statements } from '../database/database';
import { HeavyThread } from './heavy-thread';
import { readsMuch } from './is-heavy';

/** The body arrives there whole, and the reply comes back so. */
const OF_THE_CONNECTION = ['connection', 'keep-alive', 'transfer-encoding', 'expect', 'date'];

/** Hands heavy requests to the other thread, once their caller is admitted and their body is in. */
export function offloadHeavyRequests(fastify: FastifyInstance, db: Statements): void {
  const thread = new HeavyThread();
  const isHeavy = async ({ routeOptions, scope, body, hasHeavyBody }: FastifyRequest): Promise<boolean> => {
    const reads = routeOptions.config.route?.readsAllRules;
    if (hasHeavyBody || !reads) return hasHeavyBody;
    return scope !== undefined && 'collectionId' in scope && readsMuch(db, scope, reads, body);
  };
  fastify.addHook('onRoute', (options) => {
    const { largeBody, readsAllRules } = options.config?.route ?? {};
    if (!largeBody && !readsAllRules) return;
    options.preHandler = async (request, reply) => {
      if (!(await isHeavy(request))) return;
      const { id, method, url, bodyBytes: body } = request;
      const answer = await thread.ask({ id, method, url, headers: endToEnd(request.headers), body });
      const bytes = Buffer.from(answer.body.buffer, answer.body.byteOffset, answer.body.length);
      await reply.status(answer.status).headers(endToEnd(answer.headers)).send(bytes);
    };
  });
  fastify.addHook('onClose', () => thread.stop());
}

function endToEnd<Value>(headers: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !OF_THE_CONNECTION.includes(name)));
}
