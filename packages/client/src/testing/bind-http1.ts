// HTTP/1 on a bound port. Requests get headers added, and are otherwise sent on as they were written.
import { type IncomingMessage, type ServerResponse, createServer as createParser } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { WebSocketOnlyRequest } from '@understudy/platform/upgrades';

/** Above the gateway's own limit, so that the refusal is the gateway's. */
const MAX_HEAD_BYTES = 1024 * 1024;

export function relayHttp1(caller: Socket, upstream: Socket, added: Record<string, string>): void {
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
    // The gateway declines any other upgrade, such as Java's to h2c, and the requests that follow need their headers.
    IncomingMessage: WebSocketOnlyRequest,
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
  const passOnUnread = (request: IncomingMessage, _socket: Duplex, rest: Buffer): void => {
    upstream.write(headOf(request, added));
    requests.unshift(rest);
    requests.pipe(upstream);
  };
  parser.on('upgrade', passOnUnread);
  parser.on('connect', (request, socket, rest) => {
    if ('proxy-authorization' in added) passOnUnread(request, socket, rest);
    else refuseHttp1(caller, '400 Bad Request', 'This port is no forward proxy. Use proxyUrl.');
  });
  parser.on('clientError', ({ message }) =>
    refuseHttp1(caller, '400 Bad Request', `This is not plain HTTP/1.1 (${message}).`),
  );
  parser.emit('connection', requests);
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

export function refuseHttp1(caller: Socket, status: string, message: string): void {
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
