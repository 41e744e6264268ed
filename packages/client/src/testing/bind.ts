// A loopback port that stands for a collection or a session. It is no HTTP proxy, which would tidy up what a rule
// breaks on purpose: each connection gets one of its own to the gateway, and what comes back is passed on unread.
import { once } from 'node:events';
import { type Socket, connect, createServer, isIP } from 'node:net';
import { TLSSocket, connect as connectTls } from 'node:tls';
import type { SessionAddresses } from '@understudy/core/api';
import { refuseHttp1, relayHttp1 } from './bind-http1';
import { PREFACE, refuseHttp2, relayHttp2 } from './bind-http2';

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

export function bind(
  { url, headers }: Omit<SessionAddresses, 'proxyUrl'>,
  wantedPort = 0,
): Promise<OpenBinding> {
  const gateway = new URL(url);
  const label = /^\/c\/(.+)/.exec(gateway.pathname)?.[1];
  const naming: Record<string, string> =
    label === undefined ? { host: gateway.host } : { 'x-understudy-collection': label };
  return listen(gateway, { ...headers, ...naming }, wantedPort);
}

/** A forward proxy that asks for no credentials, since it adds those of `proxyUrl`. */
export function bindProxy(proxyUrl: string): Promise<OpenBinding> {
  const proxy = new URL(proxyUrl);
  return listen(proxy, { 'proxy-authorization': `Basic ${btoa(`${proxy.username}:${proxy.password}`)}` }, 0);
}

async function listen(gateway: URL, added: Record<string, string>, wantedPort: number): Promise<OpenBinding> {
  const callers = new Set<Socket>();
  const server = createServer({ noDelay: true }, (caller) => {
    callers.add(caller.on('error', () => undefined).once('close', () => callers.delete(caller)));
    detectProtocol(caller, (isHttp2) => relay(caller, isHttp2, gateway, added));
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

/** Reads until the first bytes are HTTP/2's preface or cannot become it, and leaves them to be read again. */
function detectProtocol(caller: Socket, detected: (isHttp2: boolean) => void): void {
  let first = Buffer.alloc(0);
  const look = (bytes: Buffer): void => {
    first = Buffer.concat([first, bytes]);
    const isHttp2 = first.subarray(0, PREFACE.length).equals(PREFACE.subarray(0, first.length));
    if (isHttp2 && first.length < PREFACE.length) return;
    caller.off('data', look).pause().unshift(first);
    detected(isHttp2);
    caller.resume();
  };
  caller.on('data', look);
}

function relay(caller: Socket, isHttp2: boolean, gateway: URL, added: Record<string, string>): void {
  const upstream = dial(gateway, isHttp2);
  let isConnected = false;
  upstream.once(upstream instanceof TLSSocket ? 'secureConnect' : 'connect', () => {
    isConnected = !isHttp2 || !(upstream instanceof TLSSocket) || upstream.alpnProtocol === 'h2';
    if (!isConnected) upstream.destroy(new Error('it does not offer HTTP/2'));
  });
  upstream.on('error', (error) => {
    const message = `The gateway at ${gateway.origin} cannot be reached: ${error.message}`;
    if (isConnected) resetUnlessEnded(caller);
    else if (isHttp2) refuseHttp2(caller, message);
    else refuseHttp1(caller, '502 Bad Gateway', message);
  });
  upstream.pipe(caller);
  caller.on('close', () => upstream.destroy());
  if (isHttp2) relayHttp2(caller, upstream, http2FieldsOf(gateway, added), () => resetUnlessEnded(caller));
  else relayHttp1(caller, upstream, added);
}

/** Node cannot reset a socket that is shutting down, and after trying never closes it, so the process would not end. */
function resetUnlessEnded(caller: Socket): void {
  if (caller.writableEnded) caller.unpipe().resume();
  else if (!caller.destroyed) caller.resetAndDestroy();
}

function http2FieldsOf(gateway: URL, { host, ...others }: Record<string, string>): Record<string, string> {
  // What ends TLS in front of a gateway finds it by its host, whichever way the collection is named.
  if (gateway.protocol === 'https:') return { ':scheme': 'https', ':authority': gateway.host, ...others };
  return host === undefined ? others : { ':authority': host, ...others };
}

function dial({ protocol, hostname, port }: URL, isHttp2: boolean): Socket {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (protocol !== 'https:') return connect({ host, port: Number(port || 80), noDelay: true });
  return connectTls({
    host,
    port: Number(port || 443),
    servername: isIP(host) ? undefined : host,
    ALPNProtocols: isHttp2 ? ['h2'] : undefined,
  }).setNoDelay();
}
