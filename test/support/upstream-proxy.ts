import http from 'node:http';
import type https from 'node:https';
import net from 'node:net';
import { streamingUpstream } from './upstream';

/**
 * A forward proxy, as companies have them. Whatever the name, it dials only 127.0.0.1. `seen` has each request line,
 * and with `refusal` set it answers that status, or nothing at all.
 */
export async function startProxy({ login = '', tls }: { login?: string; tls?: https.ServerOptions } = {}) {
  const state = { seen: [] as string[], refusal: undefined as number | 'silence' | undefined };
  const refusalOf = ({ method, url, headers }: http.IncomingMessage) => {
    state.seen.push(`${method} ${url}`);
    const isKnown = headers['proxy-authorization'] === (login ? `Basic ${btoa(login)}` : undefined);
    return isKnown ? state.refusal : 407;
  };
  const proxy = await streamingUpstream((request, response) => {
    const refusal = refusalOf(request);
    if (refusal) return refusal === 'silence' || response.writeHead(refusal).end('from the proxy');
    const { port, pathname, search } = new URL(request.url!);
    const headers = { ...request.headers };
    for (const name of ['connection', 'proxy-authorization']) delete headers[name];
    const options = { host: '127.0.0.1', port, path: pathname + search, method: request.method, headers };
    const onward = http.request({ ...options, agent: false }, (answer) => {
      delete answer.headers.connection;
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    return request.pipe(onward.on('error', () => response.destroy()));
  }, tls);
  proxy.server.on('connect', (request, socket) => {
    const refusal = refusalOf(request);
    socket.on('error', () => undefined);
    if (refusal === 'silence') return socket.resume().on('end', () => socket.destroy());
    if (refusal) return socket.end(`HTTP/1.1 ${refusal} No\r\n\r\n`);
    const port = Number(request.url!.split(':').at(-1));
    const behind = net.connect({ port, host: '127.0.0.1', allowHalfOpen: true }, () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(behind).pipe(socket);
    });
    behind.on('error', () => socket.destroy());
    return socket.on('close', () => behind.destroy());
  });
  return Object.assign(state, proxy);
}
