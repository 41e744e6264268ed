// A shortcut past the bus, between an API and a gateway on one machine. Each NOTIFY wakes every connection that
// listens for anything, and a test waits for four of them. Whatever cannot be linked goes by the bus.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type Socket, connect, createServer } from 'node:net';
import { sameSecret } from '../secrets';
import type { RunningGateway } from './roster';
import { type GatewayCall, gatewayCallSchema } from './topics';

/** Longer than any call. */
const MAX_LINE_LENGTH = 16_384;

/**
 * Gives what to put in the list of gateways, or nothing where there can be no link. The socket is one of Linux's
 * abstract ones, so a gateway that is killed leaves no file. Anyone may connect to those, hence the password.
 */
export async function acceptLinks(
  answer: (call: GatewayCall) => Promise<boolean>,
): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const [name, password] = [`understudy-${randomUUID()}`, randomUUID()];
  const server = createServer((socket) => {
    let isKnown = false;
    onLines(socket.unref(), (line) => {
      if (isKnown) {
        const call = gatewayCallSchema.parse(JSON.parse(line));
        void answer(call).then((isDone) => isDone && socket.write(`${call.ticket}\n`));
      } else if (sameSecret(line, password)) isKnown = true;
      else throw new Error('This is no API of ours');
    });
  });
  const listening = once(server.unref().listen(`\0${name}`), 'listening');
  return listening.then(
    () => `${name} ${password}`,
    () => undefined,
  );
}

/** The API's side. A link that cannot be made, or breaks, is not tried again: its gateway is elsewhere, or gone. */
export class Links {
  private readonly sockets = new Map<string, Socket>();

  constructor(
    private readonly onAcknowledged: (ticket: string, gatewayId: string) => void,
    private readonly onBroken: () => void,
  ) {}

  /** Sends the call to all of them, or else gives false and sends nothing. */
  send(gateways: RunningGateway[], call: GatewayCall): boolean {
    const sockets = gateways.flatMap(({ id, link }) =>
      link === null ? [] : (this.sockets.get(link) ?? this.open(id, link)),
    );
    for (const [link, { destroyed }] of this.sockets) {
      if (destroyed && !gateways.some((gateway) => gateway.link === link)) this.sockets.delete(link);
    }
    const isUsable = ({ readyState, writableNeedDrain }: Socket): boolean =>
      readyState === 'open' && !writableNeedDrain;
    if (sockets.length === 0 || sockets.length < gateways.length || !sockets.every(isUsable)) return false;
    for (const socket of sockets) socket.write(`${JSON.stringify(call)}\n`);
    return true;
  }

  private open(gatewayId: string, link: string): Socket {
    const [name = '', password = ''] = link.split(' ');
    const socket = connect(`\0${name}`).unref();
    socket.once('connect', () => socket.once('close', this.onBroken)).write(`${password}\n`);
    onLines(socket, (ticket) => this.onAcknowledged(ticket, gatewayId));
    this.sockets.set(link, socket);
    return socket;
  }
}

/** A line that `hear` throws on ends the connection. */
function onLines(socket: Socket, hear: (line: string) => void): void {
  let rest = '';
  socket.on('error', () => undefined).setEncoding('utf8');
  socket.on('data', (text: string) => {
    const lines = (rest + text).split('\n');
    rest = lines.pop() ?? '';
    try {
      for (const line of lines) hear(line);
      if (rest.length > MAX_LINE_LENGTH) socket.destroy();
    } catch {
      socket.destroy();
    }
  });
}
