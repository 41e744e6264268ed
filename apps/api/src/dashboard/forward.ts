import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream';
import { urlToHttpOptions } from 'node:url';
import { Refusal } from '@understudy/core';
import { CLIENT_ADDRESS_HEADER } from '@understudy/platform/dashboard';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ServerOptions } from 'http-proxy';
import { foreignOrigin, sourceOf } from '../access/own-origin';
import type { Runtime } from '../runtime';

const OURS = /^\/(api(?!\/auth\/)|socket\.io)([/?]|$)/;
const HOP_BY_HOP = ['connection', 'keep-alive', 'upgrade', 'te', 'expect'];
const SILENCE_MS = 60_000;
/** The dashboard takes nothing but next-auth's small forms. */
const MAX_BODY_BYTES = 16 * 1024;

/** Hands the web role every request that is not the API's, so that both share one origin. */
export function forwardToDashboard(fastify: FastifyInstance, webUrl: string, { config }: Runtime): void {
  fastify.addHook('onRequest', async (request, reply) => {
    const { is404, url, method, headers } = request;
    if (!is404 || !url.startsWith('/') || OURS.test(url)) return;
    if (method !== 'GET' && method !== 'HEAD') {
      // next-auth's own check rests on a cookie, which a page on another port can set.
      if (sourceOf(headers, config.publicUrl) !== 'own') throw foreignOrigin();
      if (headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > MAX_BODY_BYTES) {
        throw new Refusal(
          'BODY_TOO_LARGE',
          `The dashboard takes a stated length of at most ${MAX_BODY_BYTES} bytes.`,
        );
      }
    }
    const answer = await ask(webUrl, request, reply, config.publicUrl);
    reply.hijack();
    reply.raw.writeHead(answer.statusCode ?? 502, endToEnd(answer.headers));
    pipeline(answer, reply.raw, () => undefined);
  });
}

async function ask(
  webUrl: string,
  request: FastifyRequest,
  reply: FastifyReply,
  publicUrl: string | undefined,
): Promise<IncomingMessage> {
  // It is loaded here so that the API does not pay for it at start-up.
  const { default: httpProxy } = await import('http-proxy');
  const proxy = httpProxy.createProxyServer(proxyOptions(new URL(webUrl), request, publicUrl));
  // http-proxy copies every header of the request, and does not emit `proxyReq` for one that has `Expect`.
  request.raw.headers = endToEnd(request.headers);
  proxy.on('proxyReq', (outgoing) => {
    // http-proxy collapses repeated slashes, which would make a path mean something else than the one we checked.
    outgoing.path = request.url;
    // Unlike the option `proxyTimeout`, this also covers the time to connect.
    outgoing.socket?.setTimeout(SILENCE_MS, () => outgoing.destroy());
    reply.raw.once('close', () => outgoing.destroy());
  });
  return new Promise((resolve, reject) => {
    const fail = (cause: Error): void => {
      const message = 'The dashboard is not running. Try again soon.';
      reject(new Refusal('UNAVAILABLE', message, { retryAfterSeconds: 1, cause }));
    };
    proxy.on('proxyRes', resolve).on('econnreset', fail);
    proxy.web(request.raw, reply.raw, {}, fail);
  });
}

function proxyOptions(webUrl: URL, request: FastifyRequest, publicUrl: string | undefined): ServerOptions {
  const origin = originOf(request.headers, publicUrl);
  const { hostname, auth } = urlToHttpOptions(webUrl);
  return {
    // A target in parts and `toProxy` both keep http-proxy from calling the deprecated `url.parse`.
    target: { protocol: webUrl.protocol, hostname, port: webUrl.port },
    toProxy: true,
    auth: auth ?? undefined,
    // Each request has its own connection, so none can have been closed by a web role that has since restarted.
    agent: false,
    // http-proxy would pass on hop-by-hop headers, and leave the browser waiting if the response broke off.
    selfHandleResponse: true,
    headers: {
      host: webUrl.host,
      'x-forwarded-host': origin.host,
      'x-forwarded-proto': origin.protocol.replace(':', ''),
      [CLIENT_ADDRESS_HEADER]: request.ip,
    },
  };
}

/** The origin in the browser's address bar: the public one, unless the browser came straight to this port. */
function originOf(
  headers: IncomingHttpHeaders,
  publicUrl: string | undefined,
): Pick<URL, 'protocol' | 'host'> {
  const direct = { protocol: 'http:', host: headers.host ?? 'localhost' };
  if (publicUrl === undefined) return direct;
  const published = new URL(publicUrl);
  const proxied = ['x-forwarded-for', 'x-forwarded-proto', 'forwarded'].some((name) => name in headers);
  return proxied || direct.host === published.host || headers.origin === published.origin
    ? published
    : direct;
}

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.includes(name)));
}
