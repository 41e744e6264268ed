import { describeWith } from './programs';
import { RedisServer } from './redis';

/** A `describe` with a Redis of its own. */
export function describeWithRedis(title: string, define: (redis: RedisServer) => void) {
  describeWith('redis-server', title, () => {
    const redis = new RedisServer();
    beforeAll(() => redis.start());
    define(redis);
    afterAll(() => redis.stop());
  });
}

/** Defines the same tests twice, for what Postgres and Redis must do alike. `redis` is unset on Postgres. */
export function describeOnBothBackends(define: (redis?: RedisServer) => void) {
  describe('on Postgres', () => define());
  describeWithRedis('on Redis', define);
}
