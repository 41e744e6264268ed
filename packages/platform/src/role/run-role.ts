import { once } from 'node:events';
import { type Config, StartupError, loadConfig } from '../config';
import { type DashboardKeys, dashboardKeys } from '../dashboard/keys';
import { type Logger, createLogger } from '../logging';
import { SecretBox } from '../secrets';
import { databaseFor } from './database-access';
import { serveOps } from './ops-server';
import { type FromRole, STOP_SIGNALS, SUPERVISED, toRole } from './supervision';

export interface RoleContext {
  config: Config & { databaseUrl: string };
  log: Logger;
  secrets: SecretBox;
  dashboardKeys: DashboardKeys;
  /** The parts, started beside this one by the same supervisor, that are not ready. */
  waitingFor: () => string[];
}

export interface RunningRole {
  /** What it cannot work without, and cannot reach just now. */
  missing?(): Promise<string[]>;
  /** Finishes the work in hand, and lets go of everything. */
  stop(): Promise<void>;
}

const STOP_DEADLINE_MS = 15_000;

const supervised = SUPERVISED in process.env;

/** Runs a role that has the database. */
export function runRole(role: string, start: (context: RoleContext) => Promise<RunningRole>): Promise<void> {
  return runProcess(role, (config) => start(contextFor(role, config)));
}

/** The life of a server process: configuration, start, readiness, and a drained stop. */
export async function runProcess(
  role: string,
  start: (config: Config) => Promise<RunningRole>,
): Promise<void> {
  process.setSourceMapsEnabled(true);
  const stopRequested = new Promise<void>((resolve) => {
    // `disconnect` means that the supervisor was killed; an orphan would keep the port from the next start.
    for (const event of [...STOP_SIGNALS, 'disconnect']) process.on(event, () => resolve());
  });
  // It may have been killed while this process was still loading.
  if (supervised && !process.connected) process.exit(1);

  // It is started early, so that it loads while the database is being prepared. The first status says that that is done.
  if (supervised && !(await Promise.race([once(process, 'message'), stopRequested]))) process.exit(0);

  let running: RunningRole;
  let missing = (): Promise<string[]> => Promise.resolve(['start-up']);
  try {
    const config = loadConfig();
    await serveOps(role, config, () => missing());
    running = await start(config);
    missing = async () => (await running.missing?.()) ?? [];
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    if (supervised) await tell({ type: 'cannot-start', message: error.message });
    else console.error(error.message);
    process.exit(1);
  }
  if (supervised) await tell({ type: 'ready' });
  else console.error(`The ${role} is ready.`);

  await stopRequested;
  missing = () => Promise.resolve(['shut-down']);
  setTimeout(() => process.exit(1), STOP_DEADLINE_MS);
  await running.stop();
  process.exit(0);
}

export function contextFor(role: string, config: Config): RoleContext {
  const { databaseUrl, secret } = databaseFor(role, config);
  let waitingFor = supervised ? ['supervisor'] : [];
  // A role may have messages of its own on the same channel.
  if (supervised)
    process.on(
      'message',
      (message) => (waitingFor = toRole.safeParse(message).data?.waitingFor ?? waitingFor),
    );
  return {
    config: { ...config, databaseUrl },
    log: createLogger(role, config),
    secrets: new SecretBox(secret),
    dashboardKeys: dashboardKeys(secret),
    waitingFor: () => waitingFor,
  };
}

function tell(message: FromRole): Promise<void> {
  return new Promise((resolve) => {
    if (process.connected) process.send?.(message, () => resolve());
    else resolve();
  });
}
