import { Queue, Worker } from 'bullmq';
import type { Logger } from '../logging';
import { connectRedis, connectionOptions, whenReady } from '../redis';
import { type Backend, QUEUE_SETTINGS, type StoredData } from './backend';

const prefix = 'understudy';

export function redisBackend(url: string, log: Logger): Backend {
  const client = connectRedis(url, 'jobs', log);
  return {
    async reach() {
      await whenReady(client);
      await client.ping();
    },
    queue: (name) => new Queue<StoredData>(name, { ...QUEUE_SETTINGS, prefix, connection: client }),
    // A worker has connections of its own, whose commands wait out an outage.
    worker: (name, process, settings) =>
      new Worker<StoredData>(name, process, {
        ...settings,
        prefix,
        connection: { ...connectionOptions(url), url },
      }),
    close() {
      client.disconnect();
      return Promise.resolve();
    },
  };
}
