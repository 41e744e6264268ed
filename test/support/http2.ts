import http2 from 'node:http2';

const sessions = new Set<http2.ClientHttp2Session>();

/** For `afterEach`. */
export function closeHttp2() {
  for (const session of sessions) session.destroy();
  sessions.clear();
}

/** One connection by prior knowledge. Paths are below that of `url`. */
export function http2To(url: string, options: http2.ClientSessionOptions = {}) {
  const { origin, pathname } = new URL(url);
  const session = http2.connect(origin, options).on('error', () => undefined);
  sessions.add(session);
  const open = (path: string, headers = {}, how = {}) =>
    session
      .request({ ':path': pathname.replace(/\/$/, '') + path, ...headers }, how)
      .on('error', () => undefined);
  const send = (path: string, headers = {}, body?: string | Uint8Array) =>
    outcomeOf(
      body === undefined ? open(path, headers) : open(path, { ':method': 'POST', ...headers }).end(body),
    );
  return { session, open, send };
}

/** Resolves once the stream has closed, however it did. `reset` is its code, or 0. */
export function outcomeOf(stream: http2.ClientHttp2Stream) {
  const [pieces, seen] = [[] as Buffer[], { headers: {} as http2.IncomingHttpHeaders, trailers: undefined }];
  stream.on('response', (headers) => (seen.headers = headers));
  stream.on('trailers', (trailers) => (seen.trailers = Object.fromEntries(Object.entries(trailers))));
  stream.on('data', (piece) => pieces.push(piece));
  return new Promise((resolve) => stream.on('close', resolve)).then(() => {
    const bytes = Buffer.concat(pieces);
    return { ...seen, status: seen.headers[':status'], bytes, text: bytes.toString(), reset: stream.rstCode };
  });
}
