import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { isMainThread } from 'node:worker_threads';
import type { DynamicModule, NestApplicationOptions } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { counter } from '@understudy/platform/metrics';
import { WebSocketOnlyRequest } from '@understudy/platform/upgrades';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { AccessControl } from '../access/access-control';
import { enforceAccess } from '../access/enforce-access';
import { Database } from '../database/database';
import { REQUEST_ID_HEADER } from '../heavy/heavy-thread';
import { offloadHeavyRequests } from '../heavy/offload';
import type { Runtime } from '../runtime';
import { ErrorReplies, errorBody, sendRefusal } from './error-replies';
import { useJsonBodies } from './json-bodies';
import { useRawBodies } from './raw-bodies';
import { invalid } from './refusals';

/** Bodies are read and failures logged here, and not by Nest. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest types its options as a class.
const NEST_OPTIONS: NestApplicationOptions = { bodyParser: false, logger: false, abortOnError: false };

const countRequest = counter('api_requests_total', 'status', 'Requests to the API and the dashboard');

export async function createServer(
  module: DynamicModule,
  { config, log }: Runtime,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    http: { IncomingMessage: WebSocketOnlyRequest },
    genReqId: () => randomUUID(),
    requestIdHeader: !isMainThread && REQUEST_ID_HEADER,
    trustProxy: config.trustedProxies,
    requestTimeout: 300_000,
    // Fastify's own 503 has another shape, and a request that has arrived can as well be served.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: refuseBadUrl,
    clientErrorHandler: refuseBadHttp,
  });
  const server = await NestFactory.create<NestFastifyApplication>(module, adapter, NEST_OPTIONS);

  const fastify = adapter.getInstance();
  fastify.addHook('onRequest', (request, reply, next) => {
    reply.headers({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'x-request-id': request.id,
    });
    // What is not JSON may be a tenant's content, which must run nothing even if a browser is made to show it.
    if (request.routeOptions.config.route?.produces)
      reply.header('content-security-policy', "sandbox; default-src 'none'");
    next();
  });
  fastify.addHook(
    'onResponse',
    ({ id: requestId, method, routeOptions }, { statusCode: status, elapsedTime }, next) => {
      countRequest(`${Math.floor(status / 100)}xx`);
      // The route and not the URL, which may hold an invitation's token.
      log.debug(
        { requestId, method, route: routeOptions.url, status, durationMs: Math.round(elapsedTime) },
        'request',
      );
      next();
    },
  );
  enforceAccess(fastify, server.get(AccessControl), log);
  useJsonBodies(fastify, config.limits);
  useRawBodies(fastify);
  if (isMainThread) offloadHeavyRequests(fastify, server.get(Database));

  server.useGlobalFilters(server.get(ErrorReplies));
  return server;
}

function refuseBadUrl({ message }: FastifyError, _request: FastifyRequest, reply: FastifyReply): void {
  sendRefusal(reply, invalid([{ path: '', message }]));
}

function refuseBadHttp({ message }: Error, socket: Socket): void {
  const body = JSON.stringify(
    errorBody(invalid([{ path: '', message: `The request cannot be read: ${message}` }])),
  );
  const head = `HTTP/1.1 400 Bad Request\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
  if (socket.writable) socket.write(`${head}\r\nConnection: close\r\n\r\n${body}`);
  socket.destroySoon();
}
