import { setTimeout as sleep } from 'node:timers/promises';
import { settingsSchema } from '@understudy/core';
import { messageOf } from '@understudy/platform/config';
import { type StateStore, openState } from '@understudy/platform/state';
import type { Feature, WorkerContext } from '../feature';
import { deleteHiddenEntries, trimEntries } from './entries';
import { deleteLeftovers } from './leftovers';
import { expireEphemeralSessions, expireSessions, purgeDeletedSessions } from './sessions';
import { endAbandonedEntries } from './unfinished';

const EVERY_MS = 60_000;
const EPHEMERAL_EVERY_MS = 1000;
const DAY_MS = 86_400_000;

export const keepTrafficBounded: Feature = (context) => {
  const state = openState(context.config, context.pool, context.log);
  context.queues.every('traffic.retention', EVERY_MS, () => sweep(context, state));
  // A laptop's Understudy may never run for that long.
  const first = sweep(context, state);
  const stopping = new AbortController();
  const expiring = keepExpiring(context, state, stopping.signal);
  return {
    async stop() {
      stopping.abort();
      await Promise.all([first, expiring]);
    },
  };
};

/** A `ttlMs` may be far shorter than the time between sweeps. */
async function keepExpiring(
  { pool, bus, log }: WorkerContext,
  state: StateStore,
  signal: AbortSignal,
): Promise<void> {
  while (await sleep(EPHEMERAL_EVERY_MS, true, { signal }).catch(() => false)) {
    await expireEphemeralSessions({ pool, bus, state }).catch((error: unknown) => {
      log.debug({ cause: messageOf(error) }, 'ephemeral sessions cannot expire just now');
    });
  }
}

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
