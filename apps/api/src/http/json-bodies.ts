import { isMainThread } from 'node:worker_threads';
import { EXACT_FIELDS, type Limits, Refusal, parseJson, stringifyJson } from '@understudy/core';
import type { Route } from '@understudy/core/api';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { isHeavyBody } from '../heavy/is-heavy';
import { requireFewValues } from './json-values';
import { invalid } from './refusals';

const KIB = 1024;
const MIB = 1024 * KIB;

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads and writes JSON in a way that keeps the digits of the numbers in a mock's body. */
export function useJsonBodies(fastify: FastifyInstance, limits: Limits): void {
  fastify.addHook('onRoute', (options) => {
    options.bodyLimit = maxBodyBytes(options.config?.route, limits);
  });
  fastify.decorateRequest('bodyBytes');
  fastify.decorateRequest('hasHeavyBody', false);
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request: FastifyRequest, bytes: Buffer) =>
    Promise.resolve().then(() => readBody(request, bytes, limits)),
  );
  fastify.setReplySerializer((body) => stringifyJson(body));
}

function maxBodyBytes(route: Route | undefined, { mockBodyBytes, importBytes }: Limits): number {
  if (!route || route.access.scope === 'public') return 16 * KIB;
  if (route.rawBody) return route.largeBody ? importBytes : mockBodyBytes;
  // A mock's body grows when it is escaped or put in base64.
  return route.largeBody ? Math.max(64 * MIB, 3 * mockBodyBytes) : MIB;
}

function readBody(request: FastifyRequest, bytes: Buffer, { jsonDepth }: Limits): unknown {
  const [{ headers }, { route }] = [request, request.routeOptions.config];
  request.bodyBytes = bytes;
  request.hasHeavyBody = isMainThread && route !== undefined && isHeavyBody(route, bytes);
  if (request.hasHeavyBody || route?.rawBody) return bytes;
  // Many clients label every request, those with no body too.
  if (bytes.length === 0) return undefined;
  const type = headers['content-type'] ?? '';
  if (!/^application\/json\s*(;|$)/i.test(type)) throw unsupportedType(type);
  requireFewValues(bytes);
  try {
    return parseJson(utf8.decode(bytes), { maxDepth: jsonDepth, exactUnder: EXACT_FIELDS });
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw invalid([{ path: '', message: `The body cannot be read as JSON: ${error.message}` }]);
  }
}

export function unsupportedType(type = ''): Refusal {
  return new Refusal(
    'UNSUPPORTED_MEDIA_TYPE',
    `Send the body with "Content-Type: application/json", not ${JSON.stringify(type)}.`,
  );
}
