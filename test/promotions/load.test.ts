import { mockOf } from '../api/fixtures';
import { send, signUp, succeeded } from '../support/api';
import { sized } from '../support/size';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { pairOf, served, stateOf } from './fixtures';

const stack = useStack();
let owner;
beforeAll(async () => (owner = await signUp(stack)));

const MAX_CALLS = 50_000;

test('under steady load on two gateways, no request fails and none sees half of a promotion', async () => {
  const second = await stack.startRole('gateway');
  const { prod, revert } = await pairOf(owner);
  const paths = Array.from({ length: 200 }, (_, at) => `/items/${at}`);
  // Each round replaces every rule, so a half shows as an error, or as a step back.
  const promoteRound = async (round) => {
    const source = await owner.createCollection();
    await source.addRules(paths.map((path) => mockOf(path, String(round))));
    return succeeded(
      await owner.post(`${source.path}/promotions`, { targetCollectionId: prod.id, prune: true }),
    );
  };
  await promoteRound(0);

  let running = true;
  const seen = [stack.gatewayUrl, second.url].flatMap((url) => [0, 1].map(() => ({ url, answers: [] })));
  const callers = seen.map(async ({ url, answers }) => {
    while (running && answers.length < MAX_CALLS) {
      const path = paths[(answers.length * 101) % paths.length];
      const { status, text } = await send('GET', `${url}/c/${prod.subdomain}${path}`);
      answers.push(`${status} ${text}`);
    }
  });
  const allSee = (round) => eventually(() => seen.every(({ answers }) => answers.at(-1) === `200 ${round}`));
  try {
    await allSee(0);
    let latest;
    for (const round of [1, 2, 3]) {
      latest = await promoteRound(round);
      await allSee(round);
    }
    succeeded(await revert(latest));
    await allSee(2);
  } finally {
    running = false;
    await Promise.all(callers);
  }
  for (const { answers } of seen) {
    const steps = answers.filter((answer, at) => answer !== answers[at - 1]);
    expect(steps).toEqual(['200 0', '200 1', '200 2', '200 3', '200 2']);
  }
}, 120_000);

test('thousands of rules are promoted around one that went ahead, copied and reverted', async () => {
  const half = sized({ small: 1050, full: 5000 });
  const { dev, prod, promote, revert } = await pairOf(owner);
  const { items } = await dev.addRules(
    Array.from({ length: 2 * half }, (_, at) => mockOf(`/items/${at % half}`, String(at))),
  );
  await promote({ ruleIds: [items[half].id] });
  const before = await stateOf(stack, prod);

  const promotion = await promote();
  expect([promotion.added.length, await served(prod, '/items/0')]).toEqual([2 * half - 1, '0']);
  const copy = succeeded(
    await owner.post(`${prod.path}/copy`, { environmentId: owner.environments.staging }),
  );
  expect(await promote({ targetCollectionId: copy.id, dryRun: true })).toMatchObject({
    added: [],
    changed: [],
  });
  succeeded(await revert(promotion));
  expect(await stateOf(stack, prod)).toEqual(before);
  expect(await served(prod, '/items/0')).toBe(String(half));
}, 120_000);
