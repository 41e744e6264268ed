import type { Config } from '@understudy/platform/config';
import { prepareDatabase } from '@understudy/platform/database';
import { type DatabaseAccess, STOP_SIGNALS, databaseFor } from '@understudy/platform/role';
import { DataFolder } from '../data-folder/data-folder';
import { openDemo, planDemo } from '../demo/demo';
import { migrationsFolder } from '../installation';
import { hasCluster } from '../postgres/cluster';
import { embeddedPostgres } from '../postgres/server';
import type { Part } from '../supervisor/part';
import { rolePart } from '../supervisor/role-part';
import { Supervisor } from '../supervisor/supervisor';
import { banner } from './banner';
import { checkPorts, freePort, localUrl } from './ports';
import { ROLES, type Role, WEB_ROLE } from './roles';
import { secretIn } from './secret';

interface Options {
  demo: boolean;
  dashboard: boolean;
}

/** Runs everything until a signal comes. However it ends, nothing is left running. */
export async function startAll(config: Config, options: Options): Promise<void> {
  const supervisor = new Supervisor();
  const stopRequested = new Promise<void>((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });
  // A closed terminal or pipe must not end this process before it has stopped the others.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  const folder = config.databaseUrl === undefined ? await DataFolder.open(config.dataDir) : undefined;
  const starting = bringUp(supervisor, config, folder, options);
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

async function bringUp(
  supervisor: Supervisor,
  config: Config,
  folder: DataFolder | undefined,
  options: Options,
): Promise<void> {
  await checkPorts(config, { afterCrash: folder?.abandoned ?? false });
  const database = folder
    ? await startEmbeddedDatabase(supervisor, config, folder, options)
    : databaseFor('server', config);
  await prepareDatabase({ ...database, redisUrl: config.redisUrl, migrationsFolder });

  await supervisor.start(await roleParts(config, database, options));

  const demo =
    folder && options.demo ? await openDemo(folder, localUrl(config.host, config.port)) : undefined;
  supervisor.finishStartUp();
  console.log(banner(config, demo, options));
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

async function startEmbeddedDatabase(
  supervisor: Supervisor,
  config: Config,
  folder: DataFolder,
  options: Options,
): Promise<DatabaseAccess> {
  const secret = config.secret ?? secretIn(folder);
  if (!hasCluster(folder)) planDemo(folder, options.demo);
  const postgres = await embeddedPostgres(folder, await freePort([config.port, config.gatewayPort]));
  await supervisor.start([postgres]);
  return { databaseUrl: postgres.url, secret };
}
