// Calls with each of Node's clients that has no agent, and prints what came back by the client's name.
import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:http2';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { WebSocket } from 'ws';

const { plainGrpc, secureGrpc, rawPort } = JSON.parse(process.argv[2]);

/** The session is left open, so the program ends only if `unref` works. */
async function http2(session) {
  const failed = once(session, 'error').then(([error]) => error.code);
  const body = text(session.request({ ':path': '/a' })).finally(() => session.unref());
  return body.catch(() => failed);
}

function chat(socket) {
  return new Promise((resolve) => {
    socket.addEventListener('open', () => socket.send('hi'));
    socket.addEventListener('error', ({ message }) => resolve(message));
    socket.addEventListener('message', ({ data }) => {
      socket.addEventListener('close', () => resolve(data));
      socket.close();
    });
  });
}

function say(target, credentials) {
  const client = new grpc.Client(target, credentials);
  const call = promisify(client.makeUnaryRequest.bind(client));
  return call('/test.Echo/Say', Buffer.from, String, 'hi').finally(() => client.close());
}

async function overOwnSocket() {
  const socket = net.connect(rawPort, '127.0.0.1');
  await once(socket, 'connect');
  const [response] = await once(get('http://api.test/a', { createConnection: () => socket }), 'response');
  return text(response);
}

const ownTls = () => tls.connect(443, 'api.test', { ALPNProtocols: ['h2'] });
const calls = {
  h2c: () => http2(connect('http://api.test')),
  h2: () => http2(connect('https://api.test')),
  promisified: async () => http2(await promisify(connect)('https://api.test')),
  ownConnection: () => http2(connect('https://api.test', { createConnection: ownTls })),
  wrongName: () => http2(connect('https://api.test', { servername: 'other.test' })),
  refused: () => chat(new WebSocket('wss://blocked.test')),
  ws: () => chat(new WebSocket('ws://chat.test')),
  wss: () => chat(new WebSocket('wss://chat.test')),
  // Node 20 has none.
  globalWs: () => chat(new (globalThis.WebSocket ?? WebSocket)('ws://chat.test')),
  globalWss: () => chat(new (globalThis.WebSocket ?? WebSocket)('wss://chat.test')),
  grpc: () => say(plainGrpc, grpc.credentials.createInsecure()),
  grpcTls: () => say(secureGrpc, grpc.credentials.createSsl()),
  ownSocket: overOwnSocket,
};
const results = {};
for (const [name, call] of Object.entries(calls)) results[name] = await call();
console.log(JSON.stringify(results));
