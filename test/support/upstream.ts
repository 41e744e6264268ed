import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';

const running = new Set<() => Promise<void>>();

async function serve(server: net.Server, scheme: string) {
  const sockets = new Set<net.Socket>();
  let connections = 0;
  server.on('connection', (socket) => {
    connections++;
    sockets.add(socket);
    socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as net.AddressInfo;
  const close = async () => {
    if (!running.delete(close)) return;
    sockets.forEach((socket) => socket.destroy());
    await new Promise((resolve) => server.close(resolve));
  };
  running.add(close);
  return { url: `${scheme}://127.0.0.1:${port}`, port, sockets, connections: () => connections, close };
}

/** For `afterEach` or `afterAll`. */
export async function closeUpstreams() {
  await Promise.all([...running].map((close) => close()));
}

/** A loopback HTTP server whose handler gets each request as soon as its head has arrived. */
export async function streamingUpstream(handler: http.RequestListener, tls?: https.ServerOptions) {
  const server = tls ? https.createServer(tls, handler) : http.createServer(handler);
  return { server, ...(await serve(server, tls ? 'https' : 'http')) };
}

/** A loopback server that speaks HTTP/2 alone, unless `allowHTTP1` is among its options. */
export async function http2Upstream(
  handler: (stream: http2.ServerHttp2Stream, headers: http2.IncomingHttpHeaders) => unknown,
  options: http2.SecureServerOptions = {},
) {
  const server = options.key ? http2.createSecureServer(options) : http2.createServer(options);
  server.on('stream', (stream, headers) =>
    handler(
      stream.on('error', () => undefined),
      headers,
    ),
  );
  return { server, ...(await serve(server, options.key ? 'https' : 'http')) };
}

/** The same, with a handler like that of HTTP/1. */
export async function answeringOverHttp2(handler, options?: http2.SecureServerOptions) {
  const upstream = await http2Upstream(() => undefined, options);
  upstream.server.on('request', handler);
  return upstream;
}

export interface Received {
  method: string;
  url: string;
  headers: http.IncomingHttpHeaders;
  rawHeaders: string[];
  body: Buffer;
  /** When its head arrived, in epoch milliseconds. */
  at: number;
}

type Respond = (response: http.ServerResponse, received: Received) => unknown;

/** A loopback HTTP server that records each whole request, then answers it. */
export async function startUpstream(
  respond: Respond = (response) => response.end('from upstream'),
  tls?: https.ServerOptions,
) {
  const received: Received[] = [];
  const upstream = await streamingUpstream((request, response) => {
    const { method = '', url = '', headers, rawHeaders } = request;
    const at = Date.now();
    const chunks: Buffer[] = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const whole = { method, url, headers, rawHeaders, body: Buffer.concat(chunks), at };
      received.push(whole);
      respond(response, whole);
    });
  }, tls);
  return { ...upstream, received };
}

/** A loopback TCP server that calls `respond` with each piece that arrives, one character a byte. */
export function rawUpstream(respond: (socket: net.Socket, text: string) => unknown) {
  const server = net.createServer((socket) =>
    socket.on('data', (bytes) => respond(socket, bytes.toString('latin1'))),
  );
  return serve(server, 'http');
}
