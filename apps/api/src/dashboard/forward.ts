import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline } from 'node:stream';
import { Refusal } from '@understudy/core';
import { CLIENT_ADDRESS_HEADER } from '@understudy/platform/dashboard';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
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

function ask(
  webUrl: string,
  request: FastifyRequest,
  reply: FastifyReply,
  publicUrl: string | undefined,
): Promise<IncomingMessage> {
  const { protocol, host } = originOf(request.headers, publicUrl);
  const headers = {
    ...endToEnd(request.headers),
    host: new URL(webUrl).host,
    'x-forwarded-host': host,
    'x-forwarded-proto': protocol.replace(':', ''),
    [CLIENT_ADDRESS_HEADER]: request.ip,
  };
  return new Promise((resolve, reject) => {
    // A connection for each request: none can have been closed by a web role that has since restarted.
    const options = { method: request.method, path: request.url, headers, agent: false, timeout: SILENCE_MS };
    const outgoing = (webUrl.startsWith('https:') ? https : http).request(webUrl, options, resolve);
    outgoing.on('timeout', () => outgoing.destroy());
    outgoing.on('error', (cause) => {
      const message = 'The dashboard is not running. Try again soon.';
      reject(new Refusal('UNAVAILABLE', message, { retryAfterSeconds: 1, cause }));
    });
    reply.raw.once('close', () => outgoing.destroy());
    request.raw.pipe(outgoing);
  });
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
