// A loopback port that stands for a collection or a session. It is no HTTP proxy, which would tidy up what a rule
// breaks on purpose: each connection gets one of its own to the gateway, and what comes back is passed on unread.
import { once } from 'node:events';
import { type IncomingMessage, type ServerResponse, createServer as createParser } from 'node:http';
import { type Socket, connect, createServer, isIP } from 'node:net';
import { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import type { SessionAddresses } from '@understudy/core/api';

export interface Binding {
  host: string;
  port: number;
  url: string;
}

export interface OpenBinding extends Binding {
  /** Lets the process end while the port is open. */
  unref(): void;
  close(): Promise<void>;
}

const HOST = '127.0.0.1';
/** Above the gateway's own limit, so that the refusal is the gateway's. */
const MAX_HEAD_BYTES = 1024 * 1024;

export async function bind(
  { url, headers }: Omit<SessionAddresses, 'proxyUrl'>,
  wantedPort = 0,
): Promise<OpenBinding> {
  const gateway = new URL(url);
  const label = /^\/c\/(.+)/.exec(gateway.pathname)?.[1];
  const added = {
    ...headers,
    ...(label === undefined ? { host: gateway.host } : { 'x-understudy-collection': label }),
  };
  const callers = new Set<Socket>();
  const server = createServer({ noDelay: true }, (caller) => {
    callers.add(caller.once('close', () => callers.delete(caller)));
    relay(caller, gateway, added);
  });
  await once(server.listen(wantedPort, HOST), 'listening');
  const address = server.address();
  const port = typeof address === 'object' && address ? address.port : wantedPort;
  return {
    host: HOST,
    port,
    url: `http://${HOST}:${port}`,
    unref: () => void server.unref(),
    async close() {
      for (const caller of callers) caller.destroy();
      await once(server.close(), 'close');
    },
  };
}

function relay(caller: Socket, gateway: URL, added: Record<string, string>): void {
  const upstream = dial(gateway);
  let isConnected = false;
  upstream.once(gateway.protocol === 'https:' ? 'secureConnect' : 'connect', () => (isConnected = true));
  upstream.on('error', (error) => {
    if (!isConnected)
      refuse(
        caller,
        '502 Bad Gateway',
        `The gateway at ${gateway.origin} cannot be reached: ${error.message}`,
      );
    else if (!caller.destroyed) caller.resetAndDestroy();
  });
  upstream.pipe(caller);
  caller.on('error', () => undefined).on('close', () => upstream.destroy());
  // As at the gateway, a caller that has finished sending has left.
  caller.on('end', () => upstream.end());

  // Node's server finds where each request ends. Its own answers go nowhere.
  const requests = new Duplex({
    read: () => void caller.resume(),
    write: (_bytes, _encoding, done) => done(),
  });
  caller.on('data', (bytes: Buffer) => {
    if (!requests.push(bytes)) caller.pause();
  });
  const parser = createParser({
    maxHeaderSize: MAX_HEAD_BYTES,
    requireHostHeader: false,
    keepAliveTimeout: 0,
  });
  parser.maxHeadersCount = 0;
  let earlier = Promise.resolve();
  for (const event of ['request', 'checkContinue', 'checkExpectation'] as const) {
    parser.on(event, (request: IncomingMessage, response: ServerResponse) => {
      earlier = earlier
        .then(() => forward(request, upstream, added))
        .then(
          () => void response.end(),
          () => void caller.destroy(),
        );
    });
  }
  parser.on('upgrade', (request, _socket, rest) => {
    upstream.write(headOf(request, added));
    requests.unshift(rest);
    requests.pipe(upstream);
  });
  parser.on('connect', () =>
    refuse(caller, '400 Bad Request', 'This port is no forward proxy. Use proxyUrl.'),
  );
  parser.on('clientError', ({ message }) =>
    refuse(caller, '400 Bad Request', `This is not plain HTTP/1.1 (${message}).`),
  );
  parser.emit('connection', requests);
}

function dial({ protocol, hostname, port }: URL): Socket {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (protocol !== 'https:') return connect({ host, port: Number(port || 80), noDelay: true });
  return connectTls({
    host,
    port: Number(port || 443),
    servername: isIP(host) ? undefined : host,
  }).setNoDelay();
}

async function forward(
  request: IncomingMessage,
  upstream: Socket,
  added: Record<string, string>,
): Promise<void> {
  const isChunked = request.headers['transfer-encoding'] !== undefined;
  upstream.write(headOf(request, added));
  const pieces: AsyncIterable<Buffer> = request;
  for await (const piece of pieces) {
    const framed = isChunked
      ? Buffer.concat([Buffer.from(`${piece.length.toString(16)}\r\n`), piece, Buffer.from('\r\n')])
      : piece;
    await new Promise((resolve) => upstream.write(framed, resolve));
  }
  if (isChunked) upstream.write(`0\r\n${linesOf(request.rawTrailers)}\r\n`, 'latin1');
}

/** With the caller's own headers in their order and letter case. */
function headOf(
  { method = 'GET', url = '/', httpVersion, rawHeaders }: IncomingMessage,
  added: Record<string, string>,
): Buffer {
  const kept = rawHeaders.filter(
    (_, at) => !Object.hasOwn(added, rawHeaders[at - (at % 2)]?.toLowerCase() ?? ''),
  );
  const lines = linesOf([...Object.entries(added).flat(), ...kept]);
  return Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${lines}\r\n`, 'latin1');
}

function linesOf(namesAndValues: string[]): string {
  return namesAndValues.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\r\n`)).join('');
}

function refuse(caller: Socket, status: string, message: string): void {
  const body = `${message}\n`;
  const head = [
    'Content-Type',
    'text/plain',
    'Content-Length',
    String(Buffer.byteLength(body)),
    'Connection',
    'close',
  ];
  if (caller.writable) caller.end(`HTTP/1.1 ${status}\r\n${linesOf(head)}\r\n${body}`);
}
