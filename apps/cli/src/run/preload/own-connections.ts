// `http2.connect` has no agent, and nor has a request with its own `createConnection`, such as those of `ws`. While
// one of them makes its connection, `net.connect` and `tls.connect` give tunnels. At other times they are as ever,
// since a database's socket is none of the gateway's business.
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import tls from 'node:tls';
import { TunnelSocket, authorityOf, direct } from './tunnel';

type Call = (args: unknown[]) => unknown;

/** The tunnels made so far for the connection in hand. Undefined while there is no such connection. */
let tunnels: TunnelSocket[] | undefined;
const warnedOf = new Set<string>();

export function interceptOwnConnections(): void {
  for (const name of ['connect', 'createConnection'])
    patch(net, name, (dial, args) => connect(dial, args, false));
  patch(tls, 'connect', (dial, args) => connect(dial, args, true));
  patch(http2, 'connect', connectHttp2);
  for (const module of [http, https]) {
    for (const name of ['request', 'get']) patch(module, name, (send, args) => send(args.map(withTunnels)));
  }
  // Without this, `import { connect } from 'node:http2'` could give the original.
  syncBuiltinESMExports();
}

function patch(
  module: object,
  name: string | symbol,
  around: (original: Call, args: unknown[]) => unknown,
): void {
  const original: unknown = Reflect.get(module, name);
  if (typeof original !== 'function') return;
  const patched = (...args: unknown[]): unknown =>
    around((given) => Reflect.apply(original, module, given), args);
  Reflect.set(module, name, patched);
  // The variant that `util.promisify` uses calls the original directly.
  const custom = Symbol.for('nodejs.util.promisify.custom');
  if (!(custom in original)) return;
  Reflect.set(patched, custom, original[custom]);
  patch(patched, custom, around);
}

function connectHttp2(original: Call, args: unknown[]): unknown {
  const opened: TunnelSocket[] = [];
  const adopt = (session: unknown): void => {
    if (!isSession(session)) return;
    opened.at(-1)?.followRefsOf(session);
    if (session.connecting) session.once('connect', () => warnIfPassedBy(session.socket));
    else warnIfPassedBy(session.socket);
  };
  const result = tunnelling(opened, () => original(args));
  if (result instanceof Promise) result.then(adopt, () => undefined);
  else adopt(result);
  return result;
}

function withTunnels(options: unknown): unknown {
  if (!isRecord(options)) return options;
  const { createConnection: own } = options;
  if (typeof own !== 'function') return options;
  const createConnection = (given: unknown, created: (error: unknown, socket: unknown) => void): unknown => {
    const report = (error: unknown, socket: unknown): void => {
      warnIfPassedBy(socket);
      created(error, socket);
    };
    const socket = tunnelling([], () => Reflect.apply(own, given, [given, report]));
    warnIfPassedBy(socket);
    return socket;
  };
  return { ...options, createConnection };
}

function tunnelling(opened: TunnelSocket[] | undefined, act: () => unknown): unknown {
  const outer = tunnels;
  tunnels = opened;
  try {
    return act();
  } finally {
    tunnels = outer;
  }
}

function connect(dial: Call, args: unknown[], secure: boolean): unknown {
  if (!tunnels) return dial(args);
  const options = optionsOf(args);
  const host = typeof options.host === 'string' && options.host ? options.host : 'localhost';
  const port = Number(options.port);
  const authority = authorityOf(host, port);
  if (!port || options.path || options.socket || direct.includes(authority)) return dial(args);

  const tunnel = new TunnelSocket(authority);
  tunnels.push(tunnel);
  const secured = secure ? dial([{ ...options, host, socket: tunnel }]) : undefined;
  const socket = secured instanceof tls.TLSSocket ? secured : tunnel;
  if (socket !== tunnel) tunnel.followRefsOf(socket);
  if (typeof options.timeout === 'number') socket.setTimeout(options.timeout);
  const listener = args.at(-1);
  if (typeof listener === 'function')
    socket.once(secure ? 'secureConnect' : 'connect', () => void Reflect.apply(listener, socket, []));
  return socket;
}

/** Of `(options)`, `(port, host?, options?)` or `(path, options?)`. A path gives a port that is not a number. */
function optionsOf(args: unknown[]): Record<string, unknown> {
  const [port, host] = args;
  return { port, host, ...args.find(isRecord) };
}

/** A socket that the program opened in some other way cannot be redirected, but must not go unnoticed. */
function warnIfPassedBy(socket: unknown): void {
  if (!(socket instanceof net.Socket)) return;
  if (socket.connecting) {
    socket.once('connect', () => warnIfPassedBy(socket));
    return;
  }
  const { remoteAddress, remotePort } = socket;
  // Only ports can be compared, since the socket has an address where the list may have a name.
  if (!remoteAddress || !remotePort || direct.some((entry) => entry.endsWith(`:${remotePort}`))) return;
  const authority = authorityOf(remoteAddress, remotePort);
  if (warnedOf.has(authority)) return;
  warnedOf.add(authority);
  process.stderr.write(
    `Understudy does not see the calls to ${authority}: the program opened that socket itself. ` +
      'Let its client use the proxy in HTTPS_PROXY.\n',
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isSession(value: unknown): value is http2.ClientHttp2Session {
  return isRecord(value) && typeof value.goaway === 'function';
}
