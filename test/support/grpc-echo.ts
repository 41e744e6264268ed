import { promisify } from 'node:util';
import { Metadata, Server, ServerCredentials, makeGenericClientConstructor, status } from '@grpc/grpc-js';

const text = (name: string, streams: boolean) => ({
  path: `/test.Echo/${name}`,
  requestStream: streams,
  responseStream: streams,
  requestSerialize: (message: string) => Buffer.from(message),
  requestDeserialize: String,
  responseSerialize: (message: string) => Buffer.from(message),
  responseDeserialize: String,
});
const ECHO = { say: text('Say', false), chat: text('Chat', true) };

export const EchoClient = makeGenericClientConstructor(ECHO, 'Echo');

/** A loopback gRPC server whose messages are plain text. It answers `missing` with NOT_FOUND. */
export async function startGrpcEcho(tls?: { key: string | Buffer; cert: string }) {
  const server = new Server();
  server.addService(ECHO, {
    say({ request }, answer) {
      const trailers = Metadata.fromHttp2Headers({ 'x-said': request });
      if (request === 'missing') answer({ code: status.NOT_FOUND, details: 'No such thing' });
      else answer(null, `echo ${request}`, trailers);
    },
    chat: (call) => call.on('data', (message) => call.write(`echo ${message}`)).on('end', () => call.end()),
  });
  const credentials = tls
    ? ServerCredentials.createSsl(null, [
        { private_key: Buffer.from(tls.key), cert_chain: Buffer.from(tls.cert) },
      ])
    : ServerCredentials.createInsecure();
  const port = await promisify(server.bindAsync.bind(server))('127.0.0.1:0', credentials);
  return { port, url: `http${tls ? 's' : ''}://127.0.0.1:${port}`, close: () => server.forceShutdown() };
}
