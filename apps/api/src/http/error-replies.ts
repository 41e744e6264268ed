import { randomUUID } from 'node:crypto';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { ErrorBody, Route } from '@understudy/core/api';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isTransactionTimeout } from '../database/database';
import { DatabaseProbe } from '../database/database-probe';
import { Runtime } from '../runtime';
import { unsupportedType } from './json-bodies';
import { invalid, notFound } from './refusals';

export function errorBody({ code, message, details }: Refusal): ErrorBody {
  return { error: { code, message, ...(details && { details }) } };
}

export function sendRefusal(reply: FastifyReply, refusal: Refusal, route?: Route): void {
  if (refusal.code === 'UNAUTHENTICATED') reply.header('www-authenticate', 'Bearer');
  if (refusal.retryAfterSeconds !== undefined) reply.header('retry-after', refusal.retryAfterSeconds);
  // Fastify would close the connection, and a client that is still sending would get a broken pipe for an answer.
  if (refusal.code === 'BODY_TOO_LARGE') reply.removeHeader('connection');
  const body = route?.plainErrors ? { error: refusal.message } : errorBody(refusal);
  reply.status(refusal.status).type('application/json').send(JSON.stringify(body));
}

/** Gives every failure the one shape that callers know. */
@Catch()
export class ErrorReplies implements ExceptionFilter {
  constructor(
    private readonly runtime: Runtime,
    private readonly database: DatabaseProbe,
  ) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const { request } = reply;
    sendRefusal(reply, await this.refusalFor(error, request), request.routeOptions.config.route);
  }

  private async refusalFor(error: unknown, request: FastifyRequest): Promise<Refusal> {
    if (error instanceof HttpException && error.getStatus() < 500) return frameworkRefusal(error, request);
    const { id, method, url } = request;
    return this.refusalOf(error, { method, url }, id);
  }

  /** `where` is for the log. */
  async refusalOf(error: unknown, where: object, requestId: string = randomUUID()): Promise<Refusal> {
    if (error instanceof Refusal) return error;
    // A lost connection surfaces as any of a dozen errors, so ask the database itself.
    if (!(await this.database.answers())) {
      this.runtime.log.warn(where, 'the database is out of reach');
      return new Refusal('UNAVAILABLE', 'The database is out of reach. Try again soon.', {
        retryAfterSeconds: 1,
      });
    }
    this.runtime.log.error({ err: error, requestId, ...where }, 'a request failed');
    return isTransactionTimeout(error)
      ? new Refusal('OVERLOADED', 'The database is too busy. Try again soon.', { retryAfterSeconds: 1 })
      : new Refusal('INTERNAL_ERROR', `Understudy failed. Its log has the cause, under ${requestId}.`);
  }
}

function tooLarge({ routeOptions: { bodyLimit, config } }: FastifyRequest): Refusal {
  const { rawBody, largeBody } = config.route ?? {};
  const setting = rawBody ? ` (UNDERSTUDY_MAX_${largeBody ? 'IMPORT' : 'MOCK_BODY'}_BYTES)` : '';
  return new Refusal(
    'BODY_TOO_LARGE',
    `The body is over this route's limit of ${bodyLimit} bytes${setting}.`,
  );
}

function frameworkRefusal(error: HttpException, request: FastifyRequest): Refusal {
  switch (error.getStatus()) {
    case 404:
      return notFound('route', `${request.method} ${request.url}`, 'See /api/docs.');
    case 413:
      return tooLarge(request);
    case 415:
      return unsupportedType(request.headers['content-type']);
    default:
      return invalid([{ path: '', message: error.message }]);
  }
}
