import { addColleague, expectRefusal, mockOf } from '../api/fixtures';
import { send, signUp } from '../support/api';
import { useStack } from '../support/use-stack';

const stack = useStack();
let owner;
beforeAll(async () => (owner = await signUp(stack)));

const copy = ({ path }, fields = {}) =>
  owner.post(`${path}/copy`, { environmentId: owner.environments.production, ...fields });
const portable = (rules) =>
  rules.map(({ key, name, enabled, match, action, config, isDefault }) => ({
    key,
    name,
    enabled,
    match,
    action,
    config,
    isDefault,
  }));

test('a copy has the rules, files, target and settings, and an address and a key of its own', async () => {
  const original = await owner.createCollection({
    targetUrl: 'http://127.0.0.1:9/v1',
    settings: { cors: true },
  });
  const { items } = await original.addRules([
    mockOf('/a', 'older'),
    mockOf('/a', 'newer'),
    mockOf('/flipped', 'parked'),
    mockOf('/deleted', ''),
    mockOf('/b', '', { match: { session: 'run' } }),
  ]);
  await original.updateRule(items[2].id, { action: 'block' });
  await original.deleteRule(items[3].id);
  await original.updateRule((await original.defaultRule()).id, { enabled: false });
  await original.setVariable('region', 'eu');
  await owner.put(`${original.path}/files/a/b.txt`, 'text');

  const { status, body } = await copy(original, { subdomain: 'copied' });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    name: original.name,
    subdomain: 'copied',
    environmentId: owner.environments.production,
    targetUrl: original.targetUrl,
    settings: original.settings,
  });
  expect(new URL(body.proxyUrl).password).not.toBe(new URL(original.proxyUrl).password);

  const path = `${owner.orgPath}/collections/copied`;
  const rules = (await owner.get(`${path}/rules`)).body.items;
  expect(portable(rules)).toEqual(portable((await original.rules()).filter(({ match }) => !match.session)));
  expect((await owner.get(`${path}/variables`)).body.items).toEqual([]);
  expect((await owner.get(`${path}/files/a/b.txt`)).text).toBe('text');
  expect((await owner.get(`${path}/rules/${rules[0].id}/versions`)).body.items).toMatchObject([
    { version: 1 },
  ]);

  await original.updateRule(items[0].id, { config: { body: 'edited' } });
  await owner.patch(`${path}/rules/${rules.find(({ key }) => key === items[2].key).id}`, { action: 'mock' });
  expect((await send('GET', `${body.url}/a`)).text).toBe('older');
  expect((await send('GET', `${body.url}/flipped`)).text).toBe('parked');
  expect((await original.call('GET', '/flipped')).status).toBe(403);
});

test("a copy cannot take a subdomain in use, or go to another's environment", async () => {
  const original = await owner.createCollection();
  expectRefusal(await copy(original, { subdomain: original.subdomain }), 409, 'CONFLICT', /taken/);
  const colleague = await addColleague(stack, owner);
  const environmentId = owner.environments.development;
  expectRefusal(await colleague.post(`${original.path}/copy`, { environmentId }), 404, 'NOT_FOUND');
});
