import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { buffer } from 'node:stream/consumers';
import { eventually } from './wait';

/** A connection that is written and read byte for byte, one character a byte. */
export async function connect(port: number) {
  const socket = net.connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const wire = {
    socket,
    text: '',
    error: undefined as NodeJS.ErrnoException | undefined,
    closed: new Promise((resolve) => socket.on('close', resolve)),
    write: (text: string) => socket.write(text, 'latin1'),
    until: (ending: string) => eventually(() => wire.text.includes(ending), { intervalMs: 5 }),
  };
  socket.on('data', (bytes) => (wire.text += bytes.toString('latin1')));
  socket.on('error', (error) => (wire.error = error));
  return wire;
}

/** Sends exactly `text`, and gives all that comes back until the server closes. */
export async function converse(port: number, text: string) {
  const wire = await connect(port);
  wire.write(text);
  await wire.closed;
  return wire.text;
}

/** Unlike fetch, it sets any header, and leaves the response's bytes as they came. */
export async function rawRequest(
  url: string,
  { body, ...options }: https.RequestOptions & { body?: unknown } = {},
) {
  const request = (url.startsWith('https:') ? https : http).request(url, { agent: false, ...options });
  const [response] = await once(request.end(body), 'response');
  const bytes = await buffer(response);
  const { statusCode: status, statusMessage: statusText, headers, rawHeaders, trailers } = response;
  const text = bytes.toString();
  return { status, statusText, headers, rawHeaders, trailers, bytes, text, reused: request.reusedSocket };
}

/** Passes a connection on to a loopback port, until either side closes. */
export function relay(socket: net.Socket, port: number) {
  const behind = net.connect(port, '127.0.0.1');
  for (const [from, to] of [
    [socket, behind],
    [behind, socket],
  ]) {
    from
      .on('error', () => undefined)
      .on('close', () => to.destroy())
      .pipe(to);
  }
}
