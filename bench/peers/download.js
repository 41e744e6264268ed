import { createServer } from 'node:http';
import { Readable } from 'node:stream';

const size = Number(process.argv[2]);
const block = Buffer.alloc(1024 * 1024, 'download');

function* blocks() {
  for (let left = size; left > 0; left -= block.length) yield block.subarray(0, left);
}

const server = createServer((_request, response) => {
  Readable.from(blocks()).pipe(response.writeHead(200, { 'Content-Length': size }));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
