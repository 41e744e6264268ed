import { randomUUID } from 'node:crypto';
import { succeeded } from '../../support/api';
import { query } from '../../support/database';
import type { Furnishings, Setting } from '../furnish';

const definition = { type: 'request', match: { path: '/never-called' } };

const onBreakpoint =
  (body?: object) =>
  async ({ account, collection }: Setting) => ({
    params: { id: succeeded(await account.post(`${collection.path}/breakpoints`, definition)).id },
    body,
  });

/** A row alone: a request that was really paused would not be at rest. */
async function onHit({ stack, collection }: Setting) {
  const id = `hit_${randomUUID()}`;
  await query(
    stack.databaseUrl,
    `INSERT INTO breakpoint_hit (id, "collectionId", "breakpointId", "trafficId", type, detail, "expiresAt")
     VALUES ($1, $2, 'bp_gone', 'req_gone', 'request', $3, now() + interval '1 hour')`,
    [id, collection.id, JSON.stringify({ method: 'GET', url: '/', session: 'default', requestHeaders: [] })],
  );
  return { params: { id }, body: { action: 'continue' } };
}

async function onRule({ collection }: Setting) {
  return { params: { id: (await collection.addRule({ match: { path: '/flat' }, action: 'block' })).id } };
}

export const furnishings: Furnishings = {
  'POST C/breakpoints': () => ({ body: definition }),
  'GET C/breakpoints/:id': onBreakpoint(),
  'PATCH C/breakpoints/:id': onBreakpoint({ name: 'Changed' }),
  'DELETE C/breakpoints/:id': onBreakpoint(),
  'POST C/breakpoint-hits/:id/resolve': onHit,

  'POST /api/rules': () => ({ body: { match: { path: '/flat' }, action: 'block' } }),
  'POST /api/rules/reorder': () => ({ body: { orderedIds: [] } }),
  'GET /api/rules/:id': onRule,
  'PUT /api/rules/:id': async (setting) => ({ ...(await onRule(setting)), body: { name: 'Changed' } }),
  'PATCH /api/rules/:id/toggle': onRule,
  'DELETE /api/rules/:id': onRule,
  'POST /api/breakpoints': () => ({ body: definition }),
  'GET /api/breakpoints/:id': onBreakpoint(),
  'PUT /api/breakpoints/:id': onBreakpoint({ name: 'Changed' }),
  'PATCH /api/breakpoints/:id/toggle': onBreakpoint(),
  'DELETE /api/breakpoints/:id': onBreakpoint(),
  'POST /api/breakpoints/:id/resolve': onHit,
};
