import { NotFoundException } from '@nestjs/common';
import type { Logger } from '@understudy/platform/logging';
import type { FastifyInstance } from 'fastify';
import type { AccessControl } from './access-control';

/** On Fastify and not as a Nest guard: it must cover every route, and run before any body is read. */
export function enforceAccess(fastify: FastifyInstance, control: AccessControl, log: Logger): void {
  fastify.decorateRequest('scope');
  fastify.addHook('onRoute', ({ method, url, config }) => {
    const { access = null, readsOnly, reachesBeyond } = config?.route ?? {};
    log.debug({ method, url, access, readsOnly, reachesBeyond }, 'route');
  });
  fastify.addHook('onRequest', async (request, reply) => {
    if (request.is404) throw new NotFoundException();
    const scope = await control.admit(request, request.routeOptions.config.route);
    const markPending = (): void => void reply.header('x-understudy-propagation', 'pending');
    request.scope = scope && { ...scope, markPending };
  });
}
