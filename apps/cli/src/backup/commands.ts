import { resolve } from 'node:path';
import { type Config, StartupError, loadConfig } from '@understudy/platform/config';
import { databaseFor } from '@understudy/platform/role';
import { Command } from 'commander';
import { DataFolder } from '../data-folder/data-folder';
import { connectToInstance } from '../postgres/instance-database';
import { embeddedPostgres } from '../postgres/server';
import { freePort } from '../start/ports';
import { Supervisor } from '../supervisor/supervisor';
import { backUp } from './back-up';
import { openBackup, restore } from './restore';

const backupCommand = new Command('backup')
  .description('write the whole database to a file, while Understudy runs; run it where Understudy runs')
  .argument('<file>', 'a file that does not exist yet')
  .action(async (file: string) => {
    const client = await connectToInstance(loadConfig());
    await backUp(client, resolve(file)).finally(() => client.end());
    console.log(`Wrote ${file}. It does not hold the secret, which a restore needs: keep that too.`);
  });

const restoreCommand = new Command('restore')
  .description('fill a new data folder, or an empty UNDERSTUDY_DATABASE_URL, from a backup')
  .argument('<file>', 'what `understudy backup` wrote')
  .action(async (file: string) => {
    const config = loadConfig();
    if (config.databaseUrl === undefined) {
      await restoreToFolder(file, config);
    } else {
      const { databaseUrl, secret } = databaseFor('restore', config);
      await restore(await openBackup(file, secret), databaseUrl);
    }
    console.log(`Restored ${file}. Start Understudy to serve it.`);
  });

async function restoreToFolder(file: string, config: Config): Promise<void> {
  const folder = await DataFolder.open(config.dataDir);
  const supervisor = new Supervisor();
  try {
    const secret = config.secret ?? folder.read('secret');
    if (secret === undefined) {
      throw new StartupError(
        `Set UNDERSTUDY_SECRET to the backup's secret, or copy its file \`secret\` into ${folder.path}.`,
      );
    }
    const backup = await openBackup(file, secret);
    const postgres = embeddedPostgres(folder, await freePort([]));
    await supervisor.start([await postgres.open()]);
    await restore(backup, postgres.url);
    folder.write('secret', secret);
  } finally {
    await supervisor.stop();
    folder.close();
  }
}

export const backupCommands = [backupCommand, restoreCommand];
