import { succeeded } from '../../support/api';
import { query } from '../../support/database';
import { eventually } from '../../support/wait';
import type { Furnishings, Setting } from '../furnish';

/** Its URL waits for a variable that is never set, so that even a redelivery sends nothing. */
async function scheduled({ stack, account, collection }: Setting): Promise<string> {
  const webhooks = [{ url: "{{$var['unset']}}", delayMs: 86_400_000, retryDelaysMs: [] }];
  await collection.addRule({ match: { path: '/hooked' }, action: 'mock', config: { webhooks } });
  await collection.call('POST', '/hooked');
  const [{ id }] = succeeded(await account.get(`${collection.path}/deliveries`)).items;
  // The gateway's last write to the row follows the response.
  const armed = `SELECT FROM delivery WHERE id = $1 AND "dueAt" < "createdAt" + interval '1 day 6 s'`;
  await eventually(async () => (await query(stack.databaseUrl, armed, [id])).length === 1);
  return id;
}

const onDelivery = async (setting: Setting) => ({ params: { id: await scheduled(setting) } });

export const furnishings: Furnishings = {
  'POST O/allowlist': () => ({ body: { pattern: 'added.test' } }),
  'DELETE O/allowlist/:id': async ({ account }) => ({
    params: {
      id: succeeded(await account.post(`${account.orgPath}/allowlist`, { pattern: 'listed.test' })).id,
    },
  }),
  'GET C/deliveries/:id': onDelivery,
  'POST C/deliveries/:id/cancel': onDelivery,
  'POST C/deliveries/:id/redeliver': async (setting) => {
    const id = await scheduled(setting);
    succeeded(await setting.account.post(`${setting.collection.path}/deliveries/${id}/cancel`));
    return { params: { id } };
  },
};
