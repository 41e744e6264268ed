import 'reflect-metadata';
import { isMainThread } from 'node:worker_threads';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { openBus } from '@understudy/platform/bus';
import { listenError, loadConfig } from '@understudy/platform/config';
import { createPool, currentSchema } from '@understudy/platform/database';
import { ChangeAnnouncer } from '@understudy/platform/propagation';
import { openQueues } from '@understudy/platform/queue';
import {
  type RoleContext,
  type RunningRole,
  contextFor,
  missingServices,
  runRole,
} from '@understudy/platform/role';
import { ApiModule } from './api.module';
import { answerMainThread } from './heavy/heavy-thread';
import { createServer } from './http/server';
import { Runtime } from './runtime';
import { loadFakerOnDemand } from '@understudy/platform/faker';

if (isMainThread) {
  loadFakerOnDemand();

  void runRole('api', async (context) => {
    const { server, ...running } = await openApi(context);
    const { host, port } = context.config;
    await server.listen(port, host).catch((error: unknown) => {
      throw listenError(error, 'UNDERSTUDY_PORT', host, port);
    });
    return running;
  });
} else {
  void openApi(contextFor('api', loadConfig())).then(async ({ server }) => {
    await server.init();
    answerMainThread(server.getHttpAdapter().getInstance());
  });
}

async function openApi(context: RoleContext): Promise<RunningRole & { server: NestFastifyApplication }> {
  const runtime = new Runtime(context);
  const { config, log } = runtime;
  const queryPool = createPool(config.databaseUrl, log, { max: 10, connectionTimeoutMillis: 15_000 });
  const byKeyPool = createPool(config.databaseUrl, log, {
    max: 6,
    connectionTimeoutMillis: 15_000,
    byKey: true,
  });
  // Apart, so that announcements and health checks do not queue behind writes that wait for a lock.
  const signalPool = createPool(config.databaseUrl, log, { max: 4, query_timeout: 3000 });
  const bus = openBus(config, signalPool, log);
  const queues = openQueues(config, log);
  const announcer = await ChangeAnnouncer.start(bus, signalPool, log);

  const schema = await currentSchema(queryPool);
  const connections = { runtime, announcer, bus, queues, queryPool, byKeyPool, signalPool, schema };
  const server = await createServer(ApiModule.with(connections), runtime);
  return {
    server,
    missing: () => missingServices(config, signalPool, queues),
    async stop() {
      await server.close();
      await Promise.all([bus.close(), queues.close()]);
      await Promise.all([queryPool.end(), byKeyPool.end(), signalPool.end()]);
    },
  };
}
