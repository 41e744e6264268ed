import type { Config } from '@understudy/platform/config';
import { prepareDatabase } from '@understudy/platform/database';
import { type DatabaseAccess, type Part, STOP_SIGNALS, databaseFor } from '@understudy/platform/role';
import { DataFolder } from '../data-folder/data-folder';
import { type Demo, openDemo, planDemo } from '../demo/demo';
import { migrationsFolder } from '../installation';
import { hasCluster } from '../postgres/cluster';
import { type EmbeddedPostgres, embeddedPostgres } from '../postgres/server';
import { rolePart } from '../supervisor/role-part';
import { Supervisor } from '../supervisor/supervisor';
import { banner } from './banner';
import { checkPorts, freePort, localUrl } from './ports';
import { ROLES, type Role, WEB_ROLE } from './roles';
import { secretIn } from './secret';

interface Options {
  demo: boolean;
  dashboard: boolean;
  /** Its data is thrown away when it stops, so nothing waits for the disk or is drained. */
  temporary?: boolean;
  /** Work that needs the API alone, and so need not wait for the other roles. */
  onceApiIsReady?: () => Promise<unknown>;
}

/** Runs everything until a signal comes. However it ends, nothing is left running. */
export async function startAll(config: Config, options: Options): Promise<void> {
  const supervisor = new Supervisor();
  const stopRequested = whenStopIsRequested();
  const folder = config.databaseUrl === undefined ? await DataFolder.open(config.dataDir) : undefined;
  const starting = bringUp(supervisor, config, folder, options).then((demo) =>
    console.log(banner(config, demo, options)),
  );
  try {
    await Promise.race([stopRequested, starting.then(() => stopRequested)]);
  } finally {
    await supervisor.stop();
    folder?.close();
  }
  console.log('Understudy has stopped.');
  // A start that the signal cut short may still be waiting for something.
  process.exit(0);
}

export function whenStopIsRequested(): Promise<void> {
  // A closed terminal or pipe must not end this process before it has stopped the others.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });
}

export async function bringUp(
  supervisor: Supervisor,
  config: Config,
  folder: DataFolder | undefined,
  options: Options,
): Promise<Demo | undefined> {
  await checkPorts(config, { afterCrash: folder?.abandoned ?? false });
  const { postgres, ...database }: DatabaseAccess & { postgres?: EmbeddedPostgres } = folder
    ? await planEmbeddedDatabase(config, folder, options)
    : databaseFor('server', config);
  const roles = await roleParts(config, database, options);
  const stopping = (part: Part, stopSignal: NodeJS.Signals): Part =>
    options.temporary ? { ...part, stopSignal } : part;
  if (postgres) await supervisor.start([stopping(await postgres.open(), 'SIGQUIT')]);
  await prepareDatabase({
    ...database,
    migrationsFolder,
    mustListen: !postgres && config.redisUrl === undefined,
  });
  await supervisor.start(
    roles.map((role) => stopping(role, 'SIGKILL')),
    ({ name }) => (name === 'api' ? options.onceApiIsReady?.() : undefined),
  );
  const demo =
    folder && options.demo ? await openDemo(folder, localUrl(config.host, config.port)) : undefined;
  supervisor.finishStartUp();
  return demo;
}

async function roleParts(config: Config, database: DatabaseAccess, { dashboard }: Options): Promise<Part[]> {
  const shared = { UNDERSTUDY_DATABASE_URL: database.databaseUrl, UNDERSTUDY_SECRET: database.secret };
  const { opsPort } = config;
  const part = (role: Role, at: number, variables: Record<string, string>): Part =>
    rolePart(role, { ...variables, UNDERSTUDY_OPS_PORT: opsPort === undefined ? '' : String(opsPort + at) });
  if (!dashboard) return ROLES.map((role, at) => part(role, at, shared));

  const webPort = await freePort([config.port, config.gatewayPort]);
  const web = part({ name: WEB_ROLE }, ROLES.length, {
    UNDERSTUDY_SECRET: database.secret,
    UNDERSTUDY_HOST: '127.0.0.1',
    UNDERSTUDY_WEB_PORT: String(webPort),
    UNDERSTUDY_API_URL: localUrl(config.host, config.port),
  });
  const variables = { ...shared, UNDERSTUDY_WEB_URL: localUrl('127.0.0.1', webPort) };
  return [...ROLES.map((role, at) => part(role, at, variables)), web];
}

async function planEmbeddedDatabase(
  config: Config,
  folder: DataFolder,
  options: Options,
): Promise<DatabaseAccess & { postgres: EmbeddedPostgres }> {
  const secret = config.secret ?? secretIn(folder);
  if (!hasCluster(folder)) planDemo(folder, options.demo);
  const postgres = embeddedPostgres(folder, await freePort([config.port, config.gatewayPort]), {
    ...options,
    gatewayProcesses: config.gatewayProcesses,
  });
  return { databaseUrl: postgres.url, secret, postgres };
}
