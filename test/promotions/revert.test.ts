import { expectRefusal, mockOf, race } from '../api/fixtures';
import { signUp, succeeded } from '../support/api';
import { useStack } from '../support/use-stack';
import { counterpart, pairOf, served, stateOf } from './fixtures';

const stack = useStack();
let owner, dev, prod, promote, revert, rule;

beforeAll(async () => (owner = await signUp(stack)));
beforeEach(async () => {
  ({ dev, prod, promote, revert } = await pairOf(owner));
  rule = await dev.addRule(mockOf('/a', 'first', { name: 'Charge' }));
  await promote();
});

async function promoteBody(body) {
  await dev.updateRule(rule.id, { config: { body } });
  return promote();
}

test('a revert puts back what was changed and removed, takes away what was added, and happens once', async () => {
  await prod.addRule(mockOf('/own', 'own'));
  await dev.updateRule(rule.id, { action: 'block' });
  await dev.addRule(mockOf('/new', 'new'));
  const before = await stateOf(stack, prod);
  const promotion = await promote({ prune: true });
  expect(await served(prod, '/new')).toBe('new');

  expect(await race(3, () => revert(promotion))).toEqual([200, 409, 409]);
  expectRefusal(await revert(promotion), 409, 'CONFLICT', /already reverted/);
  expect(await stateOf(stack, prod)).toEqual(before);
  expect([await served(prod, '/a'), await served(prod, '/own')]).toEqual(['first', 'own']);
  expect(await served(prod, '/new')).not.toBe('new');

  const versions = await owner.get(`${prod.path}/rules/${(await counterpart(prod, rule)).id}/versions`);
  expect(versions.body.items.map((version) => version.rule.action)).toEqual(['mock', 'block', 'mock']);
  const [listed] = (await owner.get(`${prod.path}/promotions`)).body.items;
  expect(listed).toMatchObject({
    revertible: false,
    revertedAt: expect.any(Number),
    revertedBy: { id: owner.user.id },
  });
  expectRefusal(await owner.post(`${dev.path}/promotions/${promotion.id}/revert`), 404, 'NOT_FOUND');
});

test('a rule that was edited or deleted since is named, and other edits are kept', async () => {
  const promotion = await promoteBody('second');
  const { id } = await counterpart(prod, rule);
  await prod.addRule(mockOf('/later', 'later'));
  await prod.updateRule(id, { config: { body: 'hotfix' } });
  expectRefusal(await revert(promotion), 409, 'CONFLICT', new RegExp(`"Charge" \\(${id}\\)`));
  expect(await served(prod, '/a')).toBe('hotfix');

  await owner.post(`${prod.path}/rules/${id}/rollback`, { version: 2 });
  await prod.deleteRule(id);
  expectRefusal(await revert(promotion), 409, 'CONFLICT', /"Charge"/);
  await owner.post(`${prod.path}/rules/${id}/restore`);
  succeeded(await revert(promotion));
  expect([await served(prod, '/a'), await served(prod, '/later')]).toEqual(['first', 'later']);
});

test('promotions of one rule are reverted newest first, as far back as the latest 50', async () => {
  const promotions = [];
  for (let count = 0; count <= 50; count++) promotions.unshift(await promoteBody(`body ${count}`));
  expectRefusal(await revert(promotions[1]), 409, 'CONFLICT', /"Charge"/);
  for (const promotion of promotions.slice(0, 50)) succeeded(await revert(promotion));
  expect(await served(prod, '/a')).toBe('body 0');
  expectRefusal(await revert(promotions[50]), 409, 'CONFLICT', /latest 50/);
});

test('a revert does not bring back a rule that could not be saved now', async () => {
  await prod.setVariable('token', 'plain');
  await promoteBody("{{$var['token']}}");
  const promotion = await promoteBody('harmless');
  await prod.setVariable('token', 'hidden', true);
  expectRefusal(await revert(promotion), 400, 'VALIDATION_FAILED', /secret/);
  expect(await served(prod, '/a')).toBe('harmless');
});
