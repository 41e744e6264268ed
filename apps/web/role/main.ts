import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { StartupError, listenError } from '@understudy/platform/config';
import { createLogger } from '@understudy/platform/logging';
import { runProcess } from '@understudy/platform/role';
import type Next from 'next';
import { z } from 'zod';
import { protectPage } from './protect-page';
import { publishSettings } from './publish-settings';

// This code runs as dist/web.js, beside what Next built.
const dir = join(import.meta.dirname, 'dashboard');

void runProcess('web', async (config) => {
  if (!existsSync(join(dir, '.next/BUILD_ID'))) {
    throw new StartupError('The dashboard is not built. Run `npm run build`, or start with --no-dashboard.');
  }
  publishSettings(config);
  const log = createLogger('web', config);

  // Only now: Next and React read the environment as they load.
  const next = loadNext();
  const app = next({ dir, dev: false, quiet: true, hostname: 'localhost', port: config.webPort });
  await app.prepare();
  const handle = app.getRequestHandler();

  const server = createServer((request, response) => {
    protectPage(request, response);
    handle(request, response).catch((error: unknown) => {
      log.error({ err: error }, 'a page failed');
      response.destroy();
    });
  });
  await once(server.listen(config.webPort, config.host), 'listening').catch((error: unknown) => {
    throw listenError(error, 'UNDERSTUDY_WEB_PORT', config.host, config.webPort);
  });

  return {
    async stop() {
      await once(server.close(), 'close');
    },
  };
});

/** The part of Next that is shipped beside the build. It is given the build's configuration, as it has no compiler to read one with. */
function loadNext(): typeof Next {
  const built: unknown = JSON.parse(readFileSync(join(dir, '.next/required-server-files.json'), 'utf8'));
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(
    z.object({ config: z.unknown() }).parse(built).config,
  );
  return z
    .custom<typeof Next>((value) => typeof value === 'function')
    .parse(createRequire(join(dir, 'server.js'))('next'));
}
