// Node's HTTP/2 client costs more for each request than its server does, so this writes and reads frames itself.
import { once } from 'node:events';
import net from 'node:net';
import type { Work } from './load';

const CONNECTIONS = 5;
/** In flight on each connection. */
const STREAMS = 10;
const TYPES = { data: 0, headers: 1, reset: 3, settings: 4, ping: 6, goAway: 7, window: 8 };
const FLAGS = { endStream: 1, ack: 1, endHeaders: 4 };

function frame(type: number, flags: number, stream: number, payload: Uint8Array = Buffer.alloc(0)): Buffer {
  const head = Buffer.from([0, 0, 0, type, flags, 0, 0, 0, 0]);
  head.writeUIntBE(payload.length, 0, 3);
  head.writeUInt32BE(stream, 5);
  return Buffer.concat([head, payload]);
}

/** In HPACK, a first block that enters each field in the table, and the block that refers to them from then on. */
function headerBlocks(fields: [string, string][]): [first: Buffer, later: Buffer] {
  const text = (value: string) => [value.length, ...Buffer.from(value)];
  return [
    Buffer.from(fields.flatMap(([name, value]) => [0x40, ...text(name), ...text(value)])),
    Buffer.from(fields.map((_, at) => 0x80 + 61 + fields.length - at)),
  ];
}

/** As `load`. With `grpc`, each request is a call with that message, and `body` is the response in Latin-1. */
export async function loadHttp2({ url, body, grpc }: Work, durationMs: number): Promise<number> {
  const { host, port, pathname } = new URL(url);
  const [first, later] = headerBlocks([
    [':method', grpc ? 'POST' : 'GET'],
    [':scheme', 'http'],
    [':authority', host],
    [':path', pathname],
    ['user-agent', 'bench'],
    ...Object.entries(
      grpc ? { 'content-type': 'application/grpc', te: 'trailers' } : { accept: 'application/json' },
    ),
  ]);
  const expected = Buffer.from(body, grpc ? 'latin1' : 'utf8');
  const until = performance.now() + durationMs;
  let answered = 0;

  async function converse() {
    const socket = net.connect({ host: '127.0.0.1', port: +port, noDelay: true });
    const heard = new Map<number, Buffer>();
    let [lastStream, rest] = [-1, Buffer.alloc(0)];
    const request = () => {
      heard.set((lastStream += 2), rest.subarray(0, 0));
      const head = frame(
        TYPES.headers,
        FLAGS.endHeaders | (grpc ? 0 : FLAGS.endStream),
        lastStream,
        lastStream === 1 ? first : later,
      );
      return grpc ? [head, frame(TYPES.data, FLAGS.endStream, lastStream, grpc)] : [head];
    };
    socket.on('data', (piece: Buffer) => {
      const out: Buffer[] = [];
      rest = rest.length > 0 ? Buffer.concat([rest, piece]) : piece;
      for (
        let end;
        rest.length >= 9 && rest.length >= (end = 9 + rest.readUIntBE(0, 3));
        rest = rest.subarray(end)
      ) {
        const [type, flags, stream, payload] = [
          rest[3],
          rest[4],
          rest.readUInt32BE(5),
          rest.subarray(9, end),
        ];
        if (type === TYPES.reset || type === TYPES.goAway)
          socket.destroy(new Error(`${url} gave up a stream`));
        if ((type === TYPES.settings || type === TYPES.ping) && !(flags & FLAGS.ack))
          out.push(frame(type, FLAGS.ack, 0, type === TYPES.ping ? payload : undefined));
        if (type === TYPES.data && payload.length > 0)
          heard.set(stream, Buffer.concat([heard.get(stream)!, payload]));
        if (type > TYPES.headers || !(flags & FLAGS.endStream)) continue;
        if (!expected.equals(heard.get(stream)!))
          socket.destroy(new Error(`${url} answered:\n${heard.get(stream)}`));
        heard.delete(stream);
        answered++;
        if (performance.now() < until) out.push(...request());
      }
      if (heard.size === 0) socket.destroy();
      else if (out.length > 0) socket.write(Buffer.concat(out));
    });
    socket.on('end', () => socket.destroy(new Error(`${url} closed the connection`)));
    const late = setTimeout(() => socket.destroy(new Error(`${url} gave no answer`)), durationMs + 20_000);
    socket.write(
      Buffer.concat([
        Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'),
        frame(TYPES.settings, 0, 0),
        // A window that no round can use up.
        frame(TYPES.window, 0, 0, Buffer.from([0x7f, 0, 0, 0])),
        ...Array.from({ length: STREAMS }, request).flat(),
      ]),
    );
    await once(socket, 'close').finally(() => clearTimeout(late));
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return answered;
}
