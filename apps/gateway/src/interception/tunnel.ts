import type { Socket } from 'node:net';
import { type SecureContext, TLSSocket } from 'node:tls';
import { Refusal, type Target, compileHostPattern, decide, parseTarget } from '@understudy/core';
import { admit } from '../exchange/admission';
import type { Exchange } from '../exchange/exchange';
import { writeHead } from '../exchange/heads';
import { splice, takeOver } from '../exchange/taken-over';
import { type Proxied, tunnels } from './proxy-address';

const ESTABLISHED = { status: 200, statusText: 'Connection Established', headers: [] };
const TLS_HANDSHAKE = 0x16;
const FIRST_BYTE_MS = 60_000;

/** Answers a CONNECT. What follows on the connection is served like any other request, or passed on unread. */
export async function openTunnel(exchange: Exchange, proxied: Proxied): Promise<void> {
  const { gateway, collection } = exchange;
  const { hostname } = proxied.target;
  if (collection.settings.tlsPassthrough.some((pattern) => compileHostPattern(pattern)(hostname))) {
    await passThrough(exchange, proxied.target);
    return;
  }
  const secureContext = await gateway.certificates.contextFor(exchange, hostname.replace(/\.$/, ''));
  const socket = establish(exchange);
  exchange.response.detachSocket(socket);
  const impatience = setTimeout(() => socket.destroy(), FIRST_BYTE_MS);
  const leave = (): void => void socket.destroy();
  socket.once('close', () => clearTimeout(impatience)).once('end', leave);
  socket.once('data', (first: Buffer) => {
    clearTimeout(impatience);
    socket.off('end', leave).pause().unshift(first);
    // Some clients tunnel plain HTTP too.
    if (first[0] === TLS_HANDSHAKE)
      accept(exchange, decrypt(socket, secureContext), { ...proxied, carrier: socket });
    else
      accept(exchange, socket, { ...proxied, target: parseTarget(`http://${exchange.request.url ?? ''}`) });
  });
  socket.resume();
}

function decrypt(socket: Socket, secureContext: SecureContext): Socket {
  const decrypted = new TLSSocket(socket, { isServer: true, secureContext, ALPNProtocols: ['http/1.1'] });
  // Node reports a failed handshake under this name, and otherwise leaves the socket open.
  return decrypted.on('_tlsError', () => decrypted.destroy());
}

function accept({ gateway }: Exchange, socket: Socket, proxied: Proxied): void {
  tunnels.set(socket, proxied);
  gateway.connections.serve(socket, proxied.carrier);
}

async function passThrough(exchange: Exchange, target: Target): Promise<void> {
  const { gateway, rules, call } = exchange;
  gateway.traces.begin(exchange);
  admit(exchange);
  // Of an unread tunnel, a rule can know only the host; and it can only block it or let it through.
  const decision = decide(rules, call);
  const plan = decision.kind === 'plan' ? decision.plan : undefined;
  if (plan?.answer?.action.kind === 'block') {
    exchange.trace?.follow(plan);
    throw new Refusal('BLOCKED', 'A rule blocks this host.');
  }
  if (rules.strict && plan?.answer?.action.kind !== 'proxy') {
    const message =
      `${target.hostname} is in tlsPassthrough, so no rule can answer its calls, and this session is strict. ` +
      'Take it out of that setting, or add a proxy or a block rule for the host.';
    gateway.traces.unmatched.note(exchange, message);
    throw new Refusal('NO_MATCHING_ROUTE', message);
  }
  gateway.forwarded.take(exchange);
  const upstream = await gateway.upstreams.dial(exchange, target);
  splice(establish(exchange), upstream);
}

function establish(exchange: Exchange): Socket {
  const { response } = exchange;
  response.sendDate = false;
  // Node would add them, and after a 2xx to CONNECT there is no body to frame.
  for (const name of ['connection', 'content-length', 'transfer-encoding']) response.removeHeader(name);
  writeHead(exchange, ESTABLISHED);
  return takeOver(exchange);
}
