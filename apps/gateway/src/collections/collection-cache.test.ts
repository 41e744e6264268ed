import { CollectionCache } from './collection-cache';

const at = (revision) => ({
  id: 'col_1',
  revision,
  steeringRevision: 0,
  controls: { revision: 0 },
  checksum: 0,
  ephemeral: new Map(),
  bytes: 0,
});

/** A store whose loads end when the test says. */
function setUp() {
  const loads = [];
  const store = {
    load: () => new Promise((resolve, reject) => loads.push({ resolve, reject })),
    revisions: async () => new Map([['pay', at(9)]]),
  };
  const finish = async (number, outcome) => {
    await new Promise(setImmediate);
    loads[number][outcome instanceof Error ? 'reject' : 'resolve'](outcome);
    await new Promise(setImmediate);
  };
  return { cache: new CollectionCache(store), loads, finish };
}

test('concurrent misses share one load', async () => {
  const { cache, loads, finish } = setUp();
  const fetched = Promise.all([cache.fetch('pay'), cache.fetch('pay')]);
  await finish(0, at(1));
  expect(await fetched).toEqual([at(1), at(1)]);
  expect(loads).toHaveLength(1);
});

test('a change during a load is acknowledged only after a load that began later', async () => {
  const { cache, loads, finish } = setUp();
  void cache.fetch('pay');
  let acknowledged = 0;
  for (let n = 0; n < 3; n++) void cache.apply({ subdomain: 'pay' }).then(() => acknowledged++);
  await finish(0, at(1));
  expect(acknowledged).toBe(0);
  await finish(1, at(2));
  expect([acknowledged, cache.cached('pay').revision, loads.length]).toEqual([3, 2, 2]);
});

test('the last good copy stays when a reload fails, and catching up replaces it', async () => {
  const { cache, finish } = setUp();
  await Promise.all([cache.fetch('pay'), finish(0, at(1))]);
  await Promise.all([
    expect(cache.apply({ subdomain: 'pay' })).rejects.toThrow('down'),
    finish(1, new Error('down')),
  ]);
  expect(cache.cached('pay').revision).toBe(1);
  await Promise.all([cache.catchUp(), finish(2, at(9))]);
  expect(cache.cached('pay').revision).toBe(9);
});

test('an unknown name is remembered until it is announced', async () => {
  const { cache, loads, finish } = setUp();
  await Promise.all([expect(cache.fetch('pay')).rejects.toThrow('no collection'), finish(0, undefined)]);
  await expect(cache.fetch('pay')).rejects.toThrow('no collection');
  expect(loads).toHaveLength(1);
  await cache.apply({ subdomain: 'pay' });
  expect((await Promise.all([cache.fetch('pay'), finish(1, at(1))]))[0]).toEqual(at(1));
});

test('the cache and the memory of unknown names are bounded', async () => {
  const load = jest.fn(async (name) => (name.startsWith('known') ? at(1) : undefined));
  const cache = new CollectionCache({ load });
  for (let n = 0; n <= 5000; n++) await cache.fetch(`known${n}`);
  expect([cache.cached('known0'), cache.cached('known1')]).toEqual([undefined, at(1)]);

  for (let n = 0; n <= 10_000; n++) await cache.fetch(`unknown${n}`).catch(() => undefined);
  load.mockClear();
  for (const name of ['unknown10000', 'unknown0']) await cache.fetch(name).catch(() => undefined);
  expect(load.mock.calls.map(([name]) => name)).toEqual(['unknown0']);
});
