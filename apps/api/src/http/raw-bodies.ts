import type { FastifyInstance } from 'fastify';

/** Lets the routes with `rawBody` take bytes under any label, even one that is no media type. */
export function useRawBodies(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', ({ routeOptions, raw }, _reply, next) => {
    if (routeOptions.config.route?.rawBody) raw.headers['content-type'] = 'application/octet-stream';
    next();
  });
}
