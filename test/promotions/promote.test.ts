import {
  addColleague,
  allPages,
  expectInvalid,
  expectRefusal,
  makeToken,
  mockOf,
  race,
} from '../api/fixtures';
import { signUp, succeeded } from '../support/api';
import { useOwnStack } from '../support/use-stack';
import { counterpart, labels, pairOf, served, stateOf } from './fixtures';

const stack = useOwnStack({ env: { UNDERSTUDY_MAX_RULES: '5' } });
let owner, dev, prod, attempt, promote, revert;

beforeAll(async () => (owner = await signUp(stack)));
beforeEach(async () => ({ dev, prod, attempt, promote, revert } = await pairOf(owner)));

const versionsOf = async ({ id }) => (await owner.get(`${prod.path}/rules/${id}/versions`)).body.items;

/** In a dry run as in earnest, and with nothing written. */
async function expectRefused(fields, ...refusal) {
  const before = await stateOf(stack, prod);
  for (const dryRun of [true, false]) expectRefusal(await attempt({ ...fields, dryRun }), ...refusal);
  expect(await stateOf(stack, prod)).toEqual(before);
}

describe('a promotion', () => {
  test('shows its differences in a dry run, and then makes just those', async () => {
    const [edited] = (await dev.addRules([mockOf('/a', { amount: 1, id: 'x' }), mockOf('/same', '')])).items;
    await promote();
    const own = await prod.addRule(mockOf('/own', 'own'));
    await owner.patch(`${dev.path}/rules/${edited.id}`, '{"config":{"body":{"amount":1.10,"id":"x"}}}');
    await dev.addRule(mockOf('/b', 'new', { name: 'New' }));
    await dev.update({ targetUrl: 'http://127.0.0.1:9', settings: { cors: true } });
    const before = (await owner.get(prod.path)).body;

    const dry = await attempt({ dryRun: true });
    expect(dry).toMatchObject({
      status: 200,
      body: { id: null, targetRevision: before.revision, removed: [] },
    });
    expect(dry.text).toContain('"differences":[{"path":"config.body.amount","from":1,"to":1.10}]');
    expect(dry.body.changed).toMatchObject([{ key: edited.key, sourceRuleId: edited.id, label: '* /a' }]);
    expect(dry.body.added).toMatchObject([{ name: 'New', targetRuleId: null }]);
    expect(dry.body.onlyInTarget).toMatchObject([{ targetRuleId: own.id }]);
    expect(await served(prod, '/a')).toBe('{"amount":1,"id":"x"}');

    const { targetRevision, sourceRevision } = dry.body;
    const { status, body } = await attempt({ targetRevision, sourceRevision });
    expect([status, body.targetRevision, body.changed]).toEqual([201, targetRevision + 1, dry.body.changed]);
    expect(await served(prod, '/a')).toBe('{"amount":1.10,"id":"x"}');
    expect([await served(prod, '/b'), await served(prod, '/own')]).toEqual(['new', 'own']);
    expect((await owner.get(prod.path)).body).toEqual({
      ...before,
      revision: body.targetRevision,
      updatedAt: expect.any(Number),
    });
    expect(await versionsOf({ id: body.added[0].targetRuleId })).toHaveLength(1);
    expect(await versionsOf({ id: body.changed[0].targetRuleId })).toHaveLength(2);
    expect((await owner.get(`${prod.path}/promotions/${body.id}`)).text).toContain('"from":1,"to":1.10');
    expect(await attempt()).toMatchObject({
      status: 200,
      body: { id: null, targetRevision: body.targetRevision, changed: [] },
    });
  });

  test('pairs the default rules', async () => {
    await dev.updateRule((await dev.defaultRule()).id, { action: 'mock', config: { body: 'fallback' } });
    expect(await promote({ prune: true })).toMatchObject({
      added: [],
      changed: [{ isDefault: true }],
      removed: [],
    });
    expect(await served(prod, '/anything')).toBe('fallback');
  });

  test('of an older rule puts it before the newer one that went first', async () => {
    const [older, newer] = (await dev.addRules([mockOf('/a', 'older'), mockOf('/a', 'newer')])).items;
    await promote({ ruleIds: [newer.id] });
    expect(await served(prod, '/a')).toBe('newer');
    const before = await stateOf(stack, prod);
    const second = await promote({ ruleIds: [older.id] });
    expect([second.changed, await served(prod, '/a')]).toEqual([[], 'older']);
    succeeded(await revert(second));
    expect(await stateOf(stack, prod)).toEqual(before);
  });

  test("prunes the rules ticked, or all, and never a session's or one that was just not picked", async () => {
    const forSession = mockOf('', '', { match: { session: 'run' } });
    const [shared, local] = (await dev.addRules([mockOf('/shared', ''), forSession])).items;
    expect(labels((await promote()).added)).toEqual(['* /shared']);
    const { items } = await prod.addRules([mockOf('/x', ''), mockOf('/y', ''), forSession]);

    expectInvalid(
      await attempt({ ruleIds: [shared.id, local.id, 'rule_0'], prune: [items[2].id] }),
      'ruleIds.1',
      'ruleIds.2',
      'prune.0',
    );
    const ticked = await promote({ ruleIds: [], prune: [items[1].id] });
    expect([labels(ticked.removed), labels(ticked.onlyInTarget)]).toEqual([['* /y'], ['* /x']]);
    expect(labels((await promote({ ruleIds: [], prune: true })).removed)).toEqual(['* /x']);
    expect((await prod.rules()).map(({ key }) => key)).toEqual([shared.key, items[2].key, 'default']);
  });

  test('brings back a rule that was deleted in the target, and a revert deletes it as it was', async () => {
    const rule = await dev.addRule(mockOf('/a', 'first'));
    const id = (await promote()).added[0].targetRuleId;
    await prod.deleteRule(id);
    await dev.updateRule(rule.id, { config: { body: 'second' } });
    const again = await promote();
    expect([again.added[0].targetRuleId, await served(prod, '/a')]).toEqual([id, 'second']);
    succeeded(await revert(again));
    expect(await counterpart(prod, rule)).toBeUndefined();
    expect((await owner.post(`${prod.path}/rules/${id}/restore`)).body.config.body).toBe('first');
  });

  test("leaves a rule the config that it last had, or else the source's", async () => {
    const known = await dev.addRule(mockOf('/known', 'reviewed \0'));
    await promote();
    await dev.updateRule(known.id, { config: { body: 'draft' } });
    const fresh = await dev.addRule(mockOf('/fresh', 'parked'));
    for (const { id } of [known, fresh]) await dev.updateRule(id, { action: 'block' });
    await promote();
    for (const rule of [known, fresh])
      await prod.updateRule((await counterpart(prod, rule)).id, { action: 'mock' });
    expect([await served(prod, '/known'), await served(prod, '/fresh')]).toEqual(['reviewed \0', 'parked']);
  });

  test('in opposite directions at once, both go through', async () => {
    for (let round = 0; round < 2; round++) {
      await Promise.all([dev.addRule(mockOf('/dev', '')), prod.addRule(mockOf('/prod', ''))]);
      const statuses = await race(8, (at) =>
        at % 2 ? attempt() : owner.post(`${prod.path}/promotions`, { targetCollectionId: dev.subdomain }),
      );
      expect(statuses).toEqual([200, 200, 200, 200, 200, 200, 201, 201]);
    }
  });
});

describe('a promotion is refused', () => {
  test('if either side has changed since the review', async () => {
    const { targetRevision, sourceRevision } = await promote({ dryRun: true });
    await Promise.all([dev.addRule(mockOf('/a', '')), prod.setVariable('region', 'eu')]);
    await expectRefused({ targetRevision }, 409, 'CONFLICT', /target is at revision 2, not 1/);
    await expectRefused({ sourceRevision }, 409, 'CONFLICT', /source is at revision 2, not 1/);
    expect(await race(4, () => attempt({ targetRevision: 2 }))).toEqual([201, 409, 409, 409]);
  });

  test('while the target lacks a variable, or keeps it secret from callers', async () => {
    await dev.setVariable('region', 'dev');
    const rule = await dev.addRule(mockOf('/a', "in {{$var['region']}}"));
    await expectRefused({}, 400, 'VALIDATION_FAILED', /no variable "region"/);
    await prod.setVariable('region', 'eu', true);
    await expectRefused({}, 400, 'VALIDATION_FAILED', new RegExp(`${rule.id}.*secret`));
    await prod.setVariable('region', 'eu', false);
    await promote();
    expect(await served(prod, '/a')).toBe('in eu');
  });

  test('with a webhook that has left the allowlist, as is a copy', async () => {
    const entry = succeeded(
      await owner.post(`${owner.orgPath}/allowlist`, { pattern: 'hooks.example.test' }),
    );
    await dev.addRule(mockOf('/a', '', { config: { webhooks: [{ url: 'https://hooks.example.test/' }] } }));
    succeeded(await owner.delete(`${owner.orgPath}/allowlist/${entry.id}`));
    await expectRefused({}, 400, 'WEBHOOK_URL_NOT_ALLOWED');
    const copy = await owner.post(`${dev.path}/copy`, { environmentId: owner.environments.staging });
    expectRefusal(copy, 400, 'WEBHOOK_URL_NOT_ALLOWED');
  });

  test('past the limit of rules, unless pruning makes room', async () => {
    for (const side of [dev, prod]) await side.addRules(['/a', '/b', '/c'].map((path) => mockOf(path, '')));
    await expectRefused({}, 409, 'CONFLICT', /at most 5 rules/);
    const promotion = await promote({ prune: true });
    await prod.addRules([mockOf('/d', ''), mockOf('/e', '')]);
    expect((await revert(promotion)).status).toBe(200);
  });

  test('onto itself, or onto what the caller cannot see', async () => {
    expectInvalid(await attempt({ targetCollectionId: dev.id }), 'targetCollectionId');
    const foreign = await (await signUp(stack)).createCollection();
    await expectRefused({ targetCollectionId: foreign.id }, 404, 'NOT_FOUND');
    const colleague = await addColleague(stack, owner, 'owner');
    expectRefusal(
      await colleague.post(`${prod.path}/promotions`, { targetCollectionId: dev.id }),
      404,
      'NOT_FOUND',
    );
    await owner.delete(prod.path);
    await expectRefused({}, 404, 'NOT_FOUND');
  });
});

test("the list says who promoted what, and keeps a colleague's development collection private", async () => {
  const rule = await dev.addRule(mockOf('/a', '', { name: 'Charge' }));
  const first = await promote();
  await dev.updateRule(rule.id, { priority: 1 });
  const second = await promote();
  expect((await allPages(owner, `${prod.path}/promotions?limit=1`)).flat()).toMatchObject([
    { id: second.id, counts: { added: 0, changed: 1 }, source: { id: dev.id, name: 'Draft' } },
    { id: first.id, labels: ['Charge'], author: { email: owner.email }, revertible: true, revertedAt: null },
  ]);
  expect((await owner.get(`${dev.path}/promotions`)).body.items).toEqual([]);

  const colleague = await addColleague(stack, owner);
  for (const path of [
    `${prod.path}/promotions`,
    `${prod.path}/promotions/${first.id}`,
    `${owner.orgPath}/audit`,
  ]) {
    const { text } = await colleague.get(path);
    expect(text).toContain(first.id);
    for (const hidden of [dev.id, dev.subdomain, 'Draft', rule.id]) expect(text).not.toContain(hidden);
  }
});

test("a collection's token reaches no other collection, and a read-only token gets no key", async () => {
  const narrow = await makeToken(stack, owner, owner.orgPath, { collectionId: dev.id });
  expectRefusal(
    await narrow.post(`${dev.path}/promotions`, { targetCollectionId: prod.id }),
    404,
    'NOT_FOUND',
  );
  expectRefusal(
    await narrow.post(`${dev.path}/copy`, { environmentId: dev.environmentId }),
    403,
    'FORBIDDEN',
  );

  const reader = await makeToken(stack, owner, owner.orgPath, { readOnly: true });
  for (const path of [prod.path, `${owner.orgPath}/collections`]) {
    const { text } = await reader.get(path);
    expect([text.includes(prod.id), text.includes('proxyUrl')]).toEqual([true, false]);
  }
});
