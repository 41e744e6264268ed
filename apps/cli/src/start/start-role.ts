import { createRequire } from 'node:module';
import type { Config } from '@understudy/platform/config';
import { prepareDatabase } from '@understudy/platform/database';
import { databaseFor } from '@understudy/platform/role';
import { entryPointOf, migrationsFolder } from '../installation';
import { WEB_ROLE } from './roles';

/** Becomes the role, in this very process: whatever started it does the restarting. */
export async function startRole(role: string, config: Config): Promise<void> {
  if (role !== WEB_ROLE) {
    await prepareDatabase({
      ...databaseFor(role, config),
      mustListen: config.redisUrl === undefined,
      migrationsFolder,
    });
  }
  createRequire(import.meta.url)(entryPointOf(role));
}
