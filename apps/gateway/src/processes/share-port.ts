import { hostname } from 'node:os';
import type { Config } from '@understudy/platform/config';
import { CONNECTIONS_PER_PROCESS, type Pool } from '@understudy/platform/database';
import type { Logger } from '@understudy/platform/logging';
import { addReadingsFrom } from '@understudy/platform/metrics';
import { markStopped } from '@understudy/platform/propagation';
import type { Listener } from '../wire/listener';
import { processNumber, serveParent } from './child';
import { Children } from './children';

/** This process's place among those that serve the gateway's port. */
export interface PortShare {
  /** Its name in the roster. */
  gatewayId: string;
  /** Resolves once the processes that this one started are ready. */
  ready(): Promise<void>;
  /** Resolves once they have drained and ended. */
  stop(): Promise<void>;
}

/** The first process listens, and starts the others. Each of those is handed its connections. */
export async function sharePort(
  listener: Listener,
  config: Config,
  pool: Pool,
  log: Logger,
): Promise<PortShare> {
  // A gateway started again in the same place takes over its own entry, so writes do not wait for a ghost.
  const place = `${hostname()} ${config.host} ${config.gatewayPort}`;
  const idOf = (number: number): string => (number === 1 ? place : `${place} ${number}`);
  const alone = {
    gatewayId: idOf(processNumber()),
    ready: () => Promise.resolve(),
    stop: () => Promise.resolve(),
  };
  if (processNumber() > 1) {
    const leave = serveParent((socket) => listener.accept(socket));
    return { ...alone, stop: () => Promise.resolve().then(leave) };
  }
  if (config.gatewayProcesses === 1) {
    await listener.listen(config, log);
    return alone;
  }

  const children = new Children(config.gatewayProcesses - 1, {
    accept: (socket) => listener.accept(socket),
    forget: (number) => markStopped(pool, idOf(number)),
  });
  await listener.listen(config, log, (socket) => children.route(socket));
  addReadingsFrom(() => children.readMetrics());
  const starting = Promise.all([children.start(), warnOfConnections(config, pool, log)]);
  // They start while this process does, and a failure is reported by `ready`.
  starting.catch(() => undefined);
  return { ...alone, ready: () => starting.then(() => undefined), stop: () => children.stop() };
}

/** The pools grow only under load, which is a bad time to learn that the server has no room for them. */
async function warnOfConnections({ gatewayProcesses }: Config, pool: Pool, log: Logger): Promise<void> {
  const { rows } = await pool.query<{ allowed: number }>(
    "SELECT current_setting('max_connections')::int AS allowed",
  );
  const [allowed, needed] = [rows[0]?.allowed ?? Infinity, gatewayProcesses * CONNECTIONS_PER_PROCESS];
  if (needed < allowed) return;
  log.warn(
    { needed, allowed },
    "raise the database's max_connections, or lower UNDERSTUDY_GATEWAY_PROCESSES",
  );
}
