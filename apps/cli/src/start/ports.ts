import { once } from 'node:events';
import { createServer, isIPv6 } from 'node:net';
import { type Config, listenError } from '@understudy/platform/config';
import { waitUntil } from '../wait-until';
import { ROLES } from './roles';

/** The roles of a supervisor that was killed take a moment to notice, and to let go of their ports. */
const ORPHAN_GRACE_MS = 5000;

/** Finds a busy port before any time is spent on the database. */
export async function checkPorts(config: Config, { afterCrash }: { afterCrash: boolean }): Promise<void> {
  for (const { variable, port: portIn } of ROLES.flatMap(({ listens }) => listens ?? [])) {
    const port = portIn(config);
    const attempt = (): Promise<number> => tryPort(config.host, port);
    if (afterCrash) await waitUntil(() => attempt().then(Boolean, () => false), ORPHAN_GRACE_MS);
    await attempt().catch((error: unknown) => {
      throw listenError(error, variable, config.host, port);
    });
  }
}

export async function freePort(reserved: number[]): Promise<number> {
  const port = await tryPort('127.0.0.1', 0);
  return reserved.includes(port) ? freePort(reserved) : port;
}

/** Where this machine reaches a server that listens on `host`. */
export function localUrl(host: string, port: number): string {
  const address = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}

async function tryPort(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  return typeof address === 'object' && address ? address.port : port;
}
