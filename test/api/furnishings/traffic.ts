import { succeeded } from '../../support/api';
import { uniqueLabel } from '../fixtures';
import type { Furnishings, Setting } from '../furnish';

/** A collection with no target answers by itself, so even a replay sends nothing on. */
async function onEntry({ account, collection }: Setting) {
  await collection.call('POST', '/recorded', 'sent');
  const [{ id }] = succeeded(await account.get(`${collection.path}/traffic?q=/recorded`)).items;
  return { params: { id } };
}

async function onSession({ account, collection }: Setting) {
  const { name } = succeeded(await account.post(`${collection.path}/sessions`, { name: uniqueLabel() }));
  return { params: { name } };
}

async function onEphemeral({ account, collection }: Setting) {
  const { name } = succeeded(await account.post(`${collection.path}/sessions`, { ephemeral: true }));
  return { params: { name } };
}

export const furnishings: Furnishings = {
  'GET C/traffic/:id': onEntry,
  'GET C/traffic/:id/body/request': onEntry,
  'GET C/traffic/:id/body/response': onEntry,
  'POST C/traffic/:id/replay': onEntry,
  'GET C/traffic/:id/frames': onEntry,
  'POST C/sockets/send': () => ({ body: { data: 'pushed' } }),
  'POST C/logs': () => ({ body: { lines: [{ text: 'added' }] } }),
  'GET C/sessions/:name/state': onSession,
  'POST C/verify': () => ({ body: { match: {} } }),
  'POST C/sessions': () => ({ body: { name: uniqueLabel() } }),
  'GET C/sessions/:name': onSession,
  'PATCH C/sessions/:name': async (setting) => ({ ...(await onSession(setting)), body: { seed: 7 } }),
  'DELETE C/sessions/:name': onSession,
  'POST C/sessions/:name/activate': onSession,
  'POST C/sessions/:name/reset': onSession,
  'POST C/sessions/:name/rules': async (setting) => ({
    ...(await onEphemeral(setting)),
    body: { rules: [{ match: {}, action: 'mock' }] },
  }),
  'POST C/sessions/:name/verify': async (setting) => ({
    ...(await onEphemeral(setting)),
    body: { match: {} },
  }),
};
