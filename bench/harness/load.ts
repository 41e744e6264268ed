// An HTTP client library costs more for each request than the servers under test, and would be the bottleneck.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import tls from 'node:tls';

export const CONNECTIONS = 50;

export interface Work {
  url: string;
  /** Every response must be a 200 that ends with this. */
  body: string;
  /** With this, the request is a POST. */
  json?: string;
  /** For an https URL: the forward proxy that it is reached through. */
  proxyUrl?: string;
  /** It goes over HTTP/2, by prior knowledge. */
  http2?: true;
  /** The framed message of a gRPC call. */
  grpc?: Uint8Array;
}

// From 127.0.0.1, Mockttp takes a port that one of its own outgoing connections has for a loop.
const SOURCE = '127.0.0.2';
const OK = Buffer.from('HTTP/1.1 200 ');

async function tunnel(proxyUrl: string, authority: string): Promise<net.Socket> {
  const { port, username, password } = new URL(proxyUrl);
  const headers = { 'proxy-authorization': `Basic ${btoa(`${username}:${password}`)}` };
  const request = http.request({ host: '127.0.0.1', port, method: 'CONNECT', path: authority, headers });
  const [{ statusCode }, socket] = await once(request.end(), 'connect');
  if (statusCode !== 200) throw new Error(`The proxy answered ${statusCode}`);
  return socket.setNoDelay(true);
}

/** Keeps one request in flight on each connection for `durationMs`, and gives how many were answered. */
export async function load({ url, body, json, proxyUrl }: Work, durationMs: number): Promise<number> {
  const { host, port, pathname } = new URL(url);
  const head = `${pathname} HTTP/1.1\r\nHost: ${host}\r\nUser-Agent: bench\r\nAccept: application/json\r\n`;
  const request = Buffer.from(
    json === undefined
      ? `GET ${head}\r\n`
      : `POST ${head}Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`,
  );
  const ending = Buffer.from(body);
  const until = performance.now() + durationMs;
  const buffer = Buffer.alloc(65_536);
  let answered = 0;

  async function converse() {
    let earlier: Buffer | undefined;
    const read = (piece: Buffer) => {
      const bytes = earlier ? Buffer.concat([earlier, piece]) : piece;
      earlier = undefined;
      if (bytes.length >= OK.length && OK.compare(bytes, 0, OK.length) !== 0) {
        socket.destroy(new Error(`${url} answered:\n${bytes}`));
      } else if (bytes.length < ending.length || ending.compare(bytes, bytes.length - ending.length) !== 0) {
        earlier = Buffer.from(bytes);
      } else {
        answered++;
        if (performance.now() < until) socket.write(request);
        else socket.destroy();
      }
      return true;
    };
    // Node ignores `onread` for a socket that wraps another.
    const onread = { buffer, callback: (length: number) => read(buffer.subarray(0, length)) };
    const socket: net.Socket = proxyUrl
      ? tls.connect({ socket: await tunnel(proxyUrl, host), rejectUnauthorized: false }).on('data', read)
      : net.connect({ host: '127.0.0.1', port: +port, localAddress: SOURCE, noDelay: true, onread });
    socket.on('end', () => socket.destroy(new Error(`${url} closed the connection`)));
    const late = setTimeout(() => socket.destroy(new Error(`${url} gave no answer`)), durationMs + 20_000);
    socket.write(request);
    await once(socket, 'close').finally(() => clearTimeout(late));
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return answered;
}
