import { CLIENT_ADDRESS_HEADER } from '@understudy/platform/dashboard';
import type { FastifyInstance } from 'fastify';
import { isFromWebRole } from '../access/web-role';
import type { Runtime } from '../runtime';

/** The web role signs in for every browser. Under its own address, one guesser would lock the owner out. */
export function trustRelayedAddresses(fastify: FastifyInstance, runtime: Runtime): void {
  fastify.addHook('onRequest', (request, _reply, next) => {
    const address = request.headers[CLIENT_ADDRESS_HEADER];
    if (typeof address === 'string' && isFromWebRole(request.headers, runtime)) {
      Object.defineProperty(request, 'ip', { value: address });
    }
    next();
  });
}
