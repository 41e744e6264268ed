// It shares a core with the load, so it parses nothing: each piece that arrives is one whole GET.
import net from 'node:net';
import tls from 'node:tls';

const [body, key, cert] = process.argv.slice(2);
const reply = Buffer.from(
  `HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
);
const server = (key ? tls : net).createServer({ noDelay: true, key, cert }, (socket) => {
  socket.on('data', () => socket.write(reply)).on('error', () => undefined);
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
