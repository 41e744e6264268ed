import type { Redis } from 'ioredis';
import { z } from 'zod';
import type { Logger } from '../logging';
import { connectRedis, whenReady } from '../redis';
import { STATE_LIFETIME_MS, type Snapshot, type StateOwner, StateStore } from './state-store';

/** Every other field's name has a space in it. */
const VERSION = 'version';

/** Gives the time, then names and values in turn. */
const READ = `
  local found = #ARGV == 0 and redis.call('HGETALL', KEYS[1]) or {}
  for _, name in ipairs(ARGV) do
    local value = redis.call('HGET', KEYS[1], name)
    if value then table.insert(found, name); table.insert(found, value) end
  end
  return { redis.call('TIME'), found }`;

const WRITE = `
  if (redis.call('HGET', KEYS[1], '${VERSION}') or '0') ~= ARGV[1] then return 0 end
  redis.call('HINCRBY', KEYS[1], '${VERSION}', 1)
  for at = 2, #ARGV, 2 do redis.call('HSET', KEYS[1], ARGV[at], ARGV[at + 1]) end
  redis.call('PEXPIRE', KEYS[1], ${STATE_LIFETIME_MS})
  return 1`;

const readReply = z.tuple([z.tuple([z.coerce.number(), z.coerce.number()]), z.array(z.string())]);

export class RedisState extends StateStore {
  private readonly client: Redis;

  constructor(url: string, log: Logger) {
    super();
    this.client = connectRedis(url, 'state', log);
  }

  async read(owner: StateOwner, keys?: string[]): Promise<Snapshot> {
    const [[seconds, microseconds], found] = readReply.parse(
      await this.run(READ, owner, keys ? [VERSION, ...keys] : []),
    );
    const values = new Map(
      found.flatMap((name, at) => (at % 2 === 0 ? [[name, found[at + 1] ?? ''] as const] : [])),
    );
    const version = Number(values.get(VERSION) ?? 0);
    values.delete(VERSION);
    return { version, values, nowMs: seconds * 1000 + Math.floor(microseconds / 1000) };
  }

  async write(owner: StateOwner, version: number, changes: ReadonlyMap<string, string>): Promise<boolean> {
    return (await this.run(WRITE, owner, [String(version), ...[...changes].flat()])) === 1;
  }

  async clear(owners: StateOwner[]): Promise<void> {
    if (owners.length === 0) return;
    await whenReady(this.client);
    await this.client.unlink(owners.map(keyOf));
  }

  private async run(script: string, owner: StateOwner, args: string[]): Promise<unknown> {
    await whenReady(this.client);
    return this.client.call('EVAL', [script, 1, keyOf(owner), ...args]);
  }
}

function keyOf({ collectionId, session, epoch }: StateOwner): string {
  return `understudy:state:${collectionId}:${session}:${epoch}`;
}
