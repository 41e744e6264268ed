import { once } from 'node:events';
import { createServer } from 'node:http';
import { send, signUp } from '../support/api';
import { sized } from '../support/size';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { mockOf, uniqueLabel } from './fixtures';

const stack = useStack();
const upstream = createServer((_request, response) => response.end('real'));
let owner, second, collection, rule, rulePath;

beforeAll(async () => {
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  [owner, second] = await Promise.all([signUp(stack), stack.startRole('gateway')]);
});
afterAll(() => upstream.close());
beforeEach(async () => {
  collection = await owner.createCollection({ targetUrl: `http://127.0.0.1:${upstream.address().port}` });
  rule = await collection.addRule(mockOf('/a', 'fixture'));
  rulePath = `${collection.path}/rules/${rule.id}`;
  await expectServed('fixture');
});

async function answerOf(gatewayUrl, subdomain = collection.subdomain) {
  const { headers, text } = await send('GET', `${gatewayUrl}/c/${subdomain}/a`);
  return headers.get('x-understudy-error') ?? text;
}

async function expectServed(expected, subdomain?) {
  const answers = await Promise.all([stack.gatewayUrl, second.url].map((url) => answerOf(url, subdomain)));
  expect(answers).toEqual([expected, expected]);
}

test('edit after edit is served at once, by both gateways', async () => {
  for (let edit = 0; edit < sized({ small: 40, full: 200 }); edit++) {
    const { headers } = await owner.patch(rulePath, { config: { body: `edit ${edit}` } });
    expect(headers.get('x-understudy-propagation')).toBeNull();
    await expectServed(`edit ${edit}`);
  }
});

test('a flip to proxy and back keeps the fixture, and a rollback serves the old body', async () => {
  await collection.updateRule(rule.id, { action: 'proxy' });
  await expectServed('real');
  await collection.updateRule(rule.id, { action: 'mock' });
  await expectServed('fixture');
  await collection.updateRule(rule.id, { config: { body: 'later' } });
  await expectServed('later');
  await owner.post(`${rulePath}/rollback`, { version: 1 });
  await expectServed('fixture');
});

test('every other kind of change to a collection is live when it returns', async () => {
  const { items } = await collection.addRules([mockOf('/a', "in {{$var['region']}}", { priority: 1 })]);
  await collection.setVariable('region', 'eu');
  const steps = [
    [() => owner.delete(rulePath), 'in eu'],
    [() => owner.post(`${rulePath}/restore`), 'fixture'],
    [() => owner.post(`${collection.path}/rules/reorder`, { orderedIds: [items[0].id, rule.id] }), 'in eu'],
    [() => collection.setVariable('region', 'us'), 'in us'],
    [() => owner.delete(`${collection.path}/variables/region`), 'in '],
    [() => collection.addRules([mockOf('/a', 'on top', { priority: 500 })]), 'on top'],
    [() => owner.delete(collection.path), 'COLLECTION_NOT_FOUND'],
    [() => owner.post(`${collection.path}/restore`), 'on top'],
    [() => collection.update({ settings: { paused: true } }), 'COLLECTION_PAUSED'],
  ];
  for (const [change, expected] of steps) {
    await change();
    await expectServed(expected);
  }
});

test('a name that was unknown is served once it is taken, and not after its organization is deleted', async () => {
  const [account, subdomain] = [await signUp(stack), uniqueLabel()];
  await expectServed('COLLECTION_NOT_FOUND', subdomain);
  await account.createCollection({ subdomain, targetUrl: collection.targetUrl });
  await expectServed('real', subdomain);
  await account.delete(account.orgPath);
  await expectServed('COLLECTION_NOT_FOUND', subdomain);
});

test('a silent gateway makes a write pending after 2 s, and catches up', async () => {
  const { gateway } = stack.pids;
  process.kill(gateway, 'SIGSTOP');
  try {
    const startedAt = performance.now();
    const write = owner.patch(rulePath, { config: { body: 'later' } });
    const read = await owner.get(collection.path);
    const { status, headers } = await write;
    expect(performance.now() - startedAt).toBeGreaterThan(1990);
    expect([status, headers.get('x-understudy-propagation')]).toEqual([200, 'pending']);
    expect(read.headers.get('x-understudy-propagation')).toBeNull();
    expect(await answerOf(second.url)).toBe('later');
  } finally {
    process.kill(gateway, 'SIGCONT');
  }
  await eventually(() => expectServed('later'));
});
