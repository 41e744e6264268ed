// The supervisor behind `start()`. It is no command for people: it needs its parent's IPC channel.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { createClient } from '@understudy/client';
import { transportTo } from '@understudy/client/loopback-transport';
import {
  type FromSupervisor,
  TEMPORARY_COMMAND,
  TEMPORARY_PREFIX,
  toSupervisor,
} from '@understudy/client/temporary-protocol';
import { loadConfig, messageOf } from '@understudy/platform/config';
import { Command } from 'commander';
import { DataFolder } from '../data-folder/data-folder';
import { CommandError, describeFailure, openCollection } from '../remote';
import { freePort, localUrl } from '../start/ports';
import { bringUp, whenStopIsRequested } from '../start/start-all';
import { Supervisor } from '../supervisor/supervisor';
import { Disk } from '../sync/folder/disk';
import { pushToNew } from '../sync/push';
import { removeAbandoned } from './abandoned';

/** The parent's `env` may not point a throwaway instance at anything that lasts. */
const ITS_OWN = [
  'UNDERSTUDY_DATABASE_URL',
  'UNDERSTUDY_REDIS_URL',
  'UNDERSTUDY_PORT',
  'UNDERSTUDY_GATEWAY_PORT',
  'UNDERSTUDY_DATA_DIR',
];
/** A folder's webhooks go to the code under test, and nobody has had a chance to allow them. */
const LOOPBACK_HOSTS = ['127.0.0.1', 'localhost'];

export const temporaryCommand = new Command(TEMPORARY_COMMAND)
  .argument('<folder>')
  .option('--dashboard')
  .action(async (folder: string, { dashboard = false }: { dashboard?: boolean }) => {
    if (!process.send || !basename(folder).startsWith(TEMPORARY_PREFIX))
      throw new CommandError('Use `understudy exec`, or `start()` from the package.');
    const supervisor = new Supervisor();
    const stopRequested = Promise.race([
      whenStopIsRequested(),
      process.connected && once(process, 'disconnect'),
    ]);
    const serving = serve(supervisor, folder, dashboard).then(
      () => stopRequested,
      (error: unknown) => tell({ type: 'failed', message: describeFailure(error) ?? messageOf(error) }),
    );
    await Promise.race([stopRequested, serving]);
    await supervisor.stop();
    // A start that was cut short may still be making the cluster.
    await serving;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    process.exit(0);
  });

async function serve(supervisor: Supervisor, folder: string, dashboard: boolean): Promise<void> {
  const given = ITS_OWN.find((name) => process.env[name]);
  if (given)
    throw new CommandError(`A temporary instance takes no ${given}. For that, run \`understudy start\`.`);
  const port = await freePort([]);
  Object.assign(process.env, {
    UNDERSTUDY_DATA_DIR: folder,
    UNDERSTUDY_PORT: String(port),
    UNDERSTUDY_GATEWAY_PORT: String(await freePort([port])),
    // Its one password is random, and too long to guess at any cost.
    UNDERSTUDY_PASSWORD_COST: process.env.UNDERSTUDY_PASSWORD_COST ?? '8',
  });
  const config = loadConfig();
  const url = localUrl(config.host, config.port);
  const login = { email: 'tests@example.test', password: randomBytes(16).toString('hex') };
  const { accounts } = createClient({ url, transport: transportTo(url) });
  let signingUp: ReturnType<typeof accounts.signup> | undefined;
  const signUp = (): ReturnType<typeof accounts.signup> =>
    (signingUp ??= accounts.signup({ body: { ...login, orgName: 'Tests' } }));
  await bringUp(supervisor, config, await DataFolder.open(folder), {
    demo: false,
    dashboard,
    temporary: true,
    onceApiIsReady: signUp,
  });
  const { token, org } = await signUp();
  process.on('message', (raw) => {
    const { collection, folder: rules } = toSupervisor.parse(raw);
    void push({ url, token }, collection, rules).then(
      () => tell({ type: 'pushed', collection }),
      (error: unknown) =>
        tell({ type: 'pushed', collection, failure: describeFailure(error) ?? messageOf(error) }),
    );
  });
  await tell({
    type: 'ready',
    url,
    gatewayUrl: localUrl(config.host, config.gatewayPort),
    token,
    org: org.id,
    login,
  });
  await removeAbandoned(dirname(folder)).catch(() => undefined);
}

async function push(
  connection: { url: string; token: string },
  collection: string,
  folder: string,
): Promise<void> {
  const remote = await openCollection(collection, { connection, api: createClient(connection) });
  for (const pattern of LOOPBACK_HOSTS)
    await remote.api.allowlist.add({ org: remote.at.org, body: { pattern } });
  await pushToNew({ ...remote, disk: new Disk(folder) });
}

function tell(message: FromSupervisor): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}
