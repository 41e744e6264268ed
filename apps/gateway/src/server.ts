import { once } from 'node:events';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { listenError } from '@understudy/platform/config';
import { MAX_HEADER_BYTES } from './exchange/heads';
import { refuseUnreadable } from './exchange/refusals';
import type { Gateway } from './gateway';
import { serve } from './request-path';

const DRAIN_MS = 10_000;

/** Starts listening, and gives the way to stop once the requests in hand are answered. */
export async function listen(gateway: Gateway): Promise<() => Promise<void>> {
  const server = createServer({
    maxHeaderSize: MAX_HEADER_BYTES,
    // An upload may stream for as long as the upstream takes it.
    requestTimeout: 0,
    headersTimeout: 60_000,
    // Longer than the minute for which load balancers keep a connection, so that they close it first.
    keepAliveTimeout: 65_000,
  });
  // Past its default count, Node drops headers without a word. Their size is bounded above.
  server.maxHeadersCount = 0;

  const accept = (awaitsContinue: boolean) => (request: IncomingMessage, response: ServerResponse) => {
    if (!server.listening) response.shouldKeepAlive = false;
    void serve(gateway, { request, response, awaitsContinue });
  };
  server.on('request', accept(false));
  server.on('checkContinue', accept(true));
  server.on('checkExpectation', accept(false));
  server.on('clientError', refuseUnreadable);

  const { host, gatewayPort } = gateway.config;
  try {
    await once(server.listen({ host, port: gatewayPort, backlog: 4096 }), 'listening');
  } catch (error) {
    throw listenError(error, 'UNDERSTUDY_GATEWAY_PORT', host, gatewayPort);
  }
  server.on('error', (error) => gateway.log.error({ err: error }, 'a connection could not be accepted'));
  return () => drain(server);
}

async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
