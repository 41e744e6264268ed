// An HTTP client library costs more for each request than the servers under test, and would be the bottleneck.
import { once } from 'node:events';
import net from 'node:net';

export const CONNECTIONS = 50;

export interface Work {
  url: string;
  /** Every response must be a 200 that ends with this. */
  body: string;
}

const OK = Buffer.from('HTTP/1.1 200 ');

/** Keeps one request in flight on each connection for `durationMs`, and gives how many were answered. */
export async function load({ url, body }: Work, durationMs: number): Promise<number> {
  const { host, port, pathname } = new URL(url);
  const request = Buffer.from(
    `GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\nUser-Agent: bench\r\nAccept: application/json\r\n\r\n`,
  );
  const ending = Buffer.from(body);
  const until = performance.now() + durationMs;
  const buffer = Buffer.alloc(65_536);
  let answered = 0;

  async function converse() {
    let earlier: Buffer | undefined;
    const callback = (length: number) => {
      const piece = buffer.subarray(0, length);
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
    const socket = net.connect({
      host: '127.0.0.1',
      port: +port,
      noDelay: true,
      onread: { buffer, callback },
    });
    socket.on('end', () => socket.destroy(new Error(`${url} closed the connection`)));
    const late = setTimeout(() => socket.destroy(new Error(`${url} gave no answer`)), durationMs + 20_000);
    socket.write(request);
    await once(socket, 'close').finally(() => clearTimeout(late));
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return answered;
}
