import { expectRefusal } from '../api/fixtures';
import { signUp, succeeded } from '../support/api';
import { useStack } from '../support/use-stack';
import { counterpart, pairOf, served, stateOf } from './fixtures';

const stack = useStack();
let owner, dev, prod, promote, revert, rule;

const upload = async ({ path }, name, text) => succeeded(await owner.put(`${path}/files/${name}`, text));
const remove = ({ path }, name) => owner.delete(`${path}/files/${name}`);
const serving = (path, bodyFile) => ({ match: { path }, action: 'mock', config: { bodyFile } });
const pathsOf = (files) => files.map(({ path }) => path);

beforeAll(async () => (owner = await signUp(stack)));
beforeEach(async () => {
  ({ dev, prod, promote, revert } = await pairOf(owner));
  await upload(dev, 'a.txt', 'first');
  await upload(dev, 'unused.txt', 'unused');
  rule = await dev.addRule(serving('/a', 'a.txt'));
});

test('a file cannot be deleted while a rule names it', async () => {
  expectRefusal(await remove(dev, 'a.txt'), 409, 'CONFLICT', new RegExp(rule.id));
  await upload(dev, 'a', 'a part of the name');
  expect((await remove(dev, 'a')).status).toBe(204);
  await dev.deleteRule(rule.id);
  expect((await remove(dev, 'a.txt')).status).toBe(204);
});

test('a changed file is a difference of the rule that uses it, and a revert brings the old one back', async () => {
  const empty = await stateOf(stack, prod);
  const first = await promote();
  expect(pathsOf(first.files)).toEqual(['a.txt']);
  await upload(dev, 'a.txt', 'second');
  const second = await promote();
  expect(second).toMatchObject({
    changed: [{ key: rule.key, differences: [], files: ['a.txt'] }],
    files: [{ path: 'a.txt', from: { size: 5 }, to: { size: 6 } }],
  });
  expect(await served(prod, '/a')).toBe('second');
  succeeded(await revert(second));
  expect(await served(prod, '/a')).toBe('first');
  succeeded(await revert(first));
  expect(await stateOf(stack, prod)).toEqual(empty);
});

test('a rule that serves a folder takes all below it', async () => {
  for (const name of ['site/index.html', 'site/js/app.js', 'sitemap']) await upload(dev, name, name);
  const { id } = await dev.addRule({
    match: { path: '/*' },
    action: 'map-local',
    config: { localPath: 'site' },
  });
  expect(pathsOf((await promote({ ruleIds: [id] })).files)).toEqual(['site/index.html', 'site/js/app.js']);
});

test('a revert neither overwrites a later upload nor takes a file from a later rule', async () => {
  const promotion = await promote();
  await upload(prod, 'a.txt', 'hotfix');
  expectRefusal(await revert(promotion), 409, 'CONFLICT', /"a\.txt" was replaced/);
  await upload(prod, 'a.txt', 'first');
  const later = await prod.addRule(serving('/later', 'a.txt'));
  expectRefusal(await revert(promotion), 409, 'CONFLICT', new RegExp(later.id));
});

test('a revert does not bring back a rule whose file has gone', async () => {
  await promote();
  await dev.deleteRule(rule.id);
  const pruning = await promote({ prune: true });
  succeeded(await remove(prod, 'a.txt'));
  expectRefusal(await revert(pruning), 409, 'CONFLICT', /"a\.txt"/);
  await upload(prod, 'a.txt', 'first');
  succeeded(await revert(pruning));
  expect(await counterpart(prod, rule)).toBeDefined();
});
