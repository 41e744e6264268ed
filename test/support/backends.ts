import { RedisServer, hasRedis } from './redis';
import { Stack, type StackOptions } from './stack';

export interface Backend {
  name: 'Postgres' | 'Redis';
  /** Runs from the first `beforeAll` on, with its jobs and its bus on this backend. */
  stack: Stack;
  /** Unset on Postgres. */
  redis?: RedisServer;
}

const NO_REDIS = 'redis-server is not on PATH, so the tests on Redis were skipped.';

/** A `describe` with a Redis of its own. Without redis-server it is skipped, or under CI=true it fails. */
export function describeWithRedis(title: string, define: (redis: RedisServer) => void) {
  if (!hasRedis && process.env.CI === 'true') {
    test(title, () => Promise.reject(new Error(`${NO_REDIS} CI may not skip them: install it.`)));
    return;
  }
  if (!hasRedis) process.stderr.write(`${NO_REDIS}\n`);
  (hasRedis ? describe : describe.skip)(title, () => {
    const redis = new RedisServer();
    beforeAll(() => redis.start());
    define(redis);
    afterAll(() => redis.stop());
  });
}

/** Defines the same tests twice, each time with a stack. Give a function for options that are known late. */
export function describeOnBothBackends(
  define: (backend: Backend) => void,
  options: StackOptions | (() => StackOptions) = {},
) {
  const defineOn = (name: Backend['name'], redis?: RedisServer) => {
    const settled: StackOptions = {};
    const stack = new Stack(settled);
    beforeAll(() => {
      const given = typeof options === 'function' ? options() : options;
      Object.assign(settled, given, { env: { ...given.env, UNDERSTUDY_REDIS_URL: redis?.url } });
      return stack.start();
    });
    define({ name, stack, redis });
    afterAll(() => stack.stop());
  };
  describe('on Postgres', () => defineOn('Postgres'));
  describeWithRedis('on Redis', (redis) => defineOn('Redis', redis));
}
