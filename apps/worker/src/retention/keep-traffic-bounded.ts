import { settingsSchema } from '@understudy/core';
import { messageOf } from '@understudy/platform/config';
import { type StateStore, openState } from '@understudy/platform/state';
import type { Feature, WorkerContext } from '../feature';
import { deleteHiddenEntries, trimEntries } from './entries';
import { deleteLeftovers } from './leftovers';
import { expireSessions, purgeDeletedSessions } from './sessions';
import { endAbandonedEntries } from './unfinished';

const EVERY_MS = 60_000;
const DAY_MS = 86_400_000;

export const keepTrafficBounded: Feature = (context) => {
  const state = openState(context.config, context.pool, context.log);
  context.queues.every('traffic.retention', EVERY_MS, () => sweep(context, state));
  // A laptop's Understudy may never run for that long.
  const first = sweep(context, state);
  return { stop: () => first };
};

/** A step that fails keeps no other from running. */
async function sweep({ pool, bus, config, log }: WorkerContext, state: StateStore): Promise<void> {
  const complain = (error: unknown): undefined => {
    log.warn({ cause: messageOf(error) }, 'retention is held up');
  };
  const collections = await pool
    .query<{ id: string; settings: string }>(
      'SELECT id, settings FROM collection JOIN traffic_log ON "collectionId" = id',
    )
    .catch(complain);
  if (!collections) return;

  const retain = async (id: string, settings: string): Promise<void> => {
    const before = new Date(Date.now() - settingsSchema.parse(JSON.parse(settings)).retentionDays * DAY_MS);
    await expireSessions({ pool, bus, state }, id, before);
    await trimEntries(pool, id, before, config.limits.trafficEntries);
  };
  for (const { id, settings } of collections.rows) await retain(id, settings).catch(complain);
  for (const step of [deleteHiddenEntries, endAbandonedEntries, purgeDeletedSessions, deleteLeftovers]) {
    await step(pool).catch(complain);
  }
}
