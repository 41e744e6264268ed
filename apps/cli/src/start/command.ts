import { loadConfig } from '@understudy/platform/config';

import { Argument, Command } from 'commander';
import { ROLES, WEB_ROLE } from './roles';
import { startAll } from './start-all';
import { startRole } from './start-role';

export const startCommand = new Command('start')
  .description('run Understudy until it is stopped; UNDERSTUDY_* variables configure it')
  .addArgument(
    new Argument('[role]', 'run this part alone, as one of a scaled-out instance').choices([
      ...ROLES.map(({ name }) => name),
      WEB_ROLE,
    ]),
  )
  .option('--no-demo', 'make no demo account on the first start')
  .option('--no-dashboard', 'run the API without the web application')
  .action(async (role: string | undefined, options: { demo: boolean; dashboard: boolean }) => {
    const config = loadConfig();
    // Loaded only now, as every command would otherwise wait for Redis's client.
    const warning =
      config.redisUrl && (await (await import('@understudy/platform/redis')).checkRedis(config.redisUrl));
    if (warning) console.error(warning);
    await (role === undefined ? startAll(config, options) : startRole(role, config));
  });
