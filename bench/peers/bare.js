// The least that node:http can do: one fixed reply, with no routing.
import { createServer } from 'node:http';

const body = process.argv[2];
const headers = { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) };
const server = createServer((_request, response) => response.writeHead(200, headers).end(body));
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
