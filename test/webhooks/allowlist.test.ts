import { succeeded } from '../support/api';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { beforeAnyIsSent, paying, setUp } from './set-up';

const stack = useStack();
afterEach(closeUpstreams);

function expectNotAllowed({ status, body }, path: unknown = expect.stringContaining('webhooks.0.url')) {
  expect([status, body.error]).toMatchObject([400, { code: 'WEBHOOK_URL_NOT_ALLOWED', details: [{ path }] }]);
}

test('entries are kept in one spelling, once, and changes are audited', async () => {
  const { owner, allow, entry } = await setUp(stack);
  const list = `${owner.orgPath}/allowlist`;
  const added = await allow('https://Hooks.Example.test:8443/in?x=1');
  expect(added.pattern).toBe('hooks.example.test:8443');
  expect(await allow('hooks.example.test:8443')).toEqual(added);
  expect((await owner.post(list, { pattern: '*' })).body.error.details).toMatchObject([{ path: 'pattern' }]);
  expect((await owner.delete(`${list}/${entry.id}`)).status).toBe(204);
  expect((await owner.get(list)).body.items).toEqual([added]);
  const { items } = succeeded(await owner.get(`${owner.orgPath}/audit?limit=2`));
  expect(items.map(({ action }) => action)).toEqual(['allowlist.removed', 'allowlist.added']);
});

// These rules are never called, so nothing is sent to the hosts that they name.
test.each(['https://evil.test/', 'https://allowed.test.evil.test/', 'https://allowed.test@evil.test/'])(
  '%s is refused on every route that can store it',
  async (url) => {
    const { owner, allow, collection } = await setUp(stack);
    const rules = `${collection.path}/rules`;
    const rule = paying([{ url }]);
    await allow('allowed.test');
    const sound = await collection.addRule(paying([{ url: 'https://allowed.test/' }]));

    const entry = await allow(url);
    const [parked, edited, deleted] = (await collection.addRules([rule, rule, rule])).items;
    await collection.updateRule(parked.id, { action: 'proxy' });
    await collection.updateRule(edited.id, { config: {} });
    await collection.deleteRule(deleted.id);
    const [source, target] = [await owner.createCollection(), await owner.createCollection()];
    await Promise.all([source.addRule(rule), target.addRule(rule)]);
    const promote = (from, more = {}) =>
      owner.post(`${from.path}/promotions`, { targetCollectionId: target.id, ...more });
    const pruning = succeeded(await promote(await owner.createCollection(), { prune: true }));
    succeeded(await owner.delete(`${owner.orgPath}/allowlist/${entry.id}`));
    const before = await collection.rules();

    expectNotAllowed(await owner.post(rules, rule), 'config.webhooks.0.url');
    expectNotAllowed(
      await owner.post(`${rules}/bulk`, { rules: [paying([]), rule] }),
      'rules.1.config.webhooks.0.url',
    );
    expectNotAllowed(await owner.patch(`${rules}/${sound.id}`, { config: rule.config }));
    expectNotAllowed(await owner.patch(`${rules}/${parked.id}`, { action: 'mock' }));
    expectNotAllowed(await owner.post(`${rules}/${edited.id}/rollback`, { version: 1 }));
    expectNotAllowed(await owner.post(`${rules}/${deleted.id}/restore`));
    expectNotAllowed(
      await owner.post(`${source.path}/copy`, { environmentId: owner.environments.production }),
    );
    expectNotAllowed(await promote(source));
    expectNotAllowed(await promote(source, { dryRun: true }));
    expectNotAllowed(await owner.post(`${target.path}/promotions/${pruning.id}/revert`));
    expect(await collection.rules()).toEqual(before);
    expect(await target.rules()).toHaveLength(1);
  },
);

test("another organization's entry allows nothing", async () => {
  const [ours, theirs] = [await setUp(stack), await setUp(stack)];
  expectNotAllowed(
    await ours.owner.post(`${ours.collection.path}/rules`, paying([{ url: theirs.receiver.url }])),
  );
});

test('removing an entry stops what was already scheduled', async () => {
  const { owner, entry, mock, pay, reach, receiver } = await setUp(stack);
  await mock([{}]);
  await beforeAnyIsSent(stack, async () => {
    await pay();
    succeeded(await owner.delete(`${owner.orgPath}/allowlist/${entry.id}`));
  });
  const [{ attempts }] = await reach('failed');
  expect(attempts).toMatchObject([{ status: null, error: expect.stringContaining('allowlist') }]);
  expect(receiver.connections()).toBe(0);
});

test('a rule whose host has left the list can be switched off, but not on, nor edited', async () => {
  const { owner, entry, collection, receiver } = await setUp(stack);
  const { id } = await collection.addRule(paying([{ url: receiver.url }]));
  const patch = (fields) => owner.patch(`${collection.path}/rules/${id}`, fields);
  succeeded(await owner.delete(`${owner.orgPath}/allowlist/${entry.id}`));

  expectNotAllowed(await patch({ enabled: false, name: 'Edited' }));
  expect(succeeded(await patch({ enabled: false })).enabled).toBe(false);
  expectNotAllowed(await patch({ enabled: true }));
});

test("a variable's value does not get around the list, on save or later", async () => {
  const { owner, collection, mock, pay, reach, receiver } = await setUp(stack);
  const unlisted = await startUpstream();
  const url = `${receiver.url}{{$var['rest']}}`;
  await collection.setVariable('rest', '/hook', true);
  await mock([{ url }]);
  await pay();
  await reach('delivered');

  await collection.setVariable('rest', `@127.0.0.1:${unlisted.port}/`, true);
  const refused = await owner.post(`${collection.path}/rules`, paying([{ url }]));
  expectNotAllowed(refused);
  await pay();
  const deliveries = await reach('delivered', 'failed');
  expect(refused.text + JSON.stringify(deliveries)).not.toContain(`:${unlisted.port}`);
  expect(unlisted.connections()).toBe(0);
});
