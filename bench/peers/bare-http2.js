// The least that node:http2 can do: one fixed reply, with no routing.
import { createServer } from 'node:http2';

const body = process.argv[2];
const headers = {
  ':status': 200,
  'content-type': 'application/json',
  'content-length': Buffer.byteLength(body),
};
const server = createServer().on('stream', (stream) => {
  stream.respond(headers);
  stream.end(body);
});
server.on('sessionError', () => undefined).listen(0, '127.0.0.1', () => console.log(server.address().port));
