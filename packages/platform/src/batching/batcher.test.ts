import { Batcher, KeyedBatcher } from './batcher';

const turn = () => new Promise(setImmediate);

/** Its batches end when the test says. */
function held(options?) {
  const batches = [];
  const batcher = new Batcher((items) => new Promise((end) => batches.push({ items, end })), options);
  return { batcher, batches };
}

test('an item never gets the result of a batch that began before it was added', async () => {
  const { batcher, batches } = held();
  const early = [batcher.add('a'), batcher.add('b')];
  await turn();
  const late = [batcher.add('c'), batcher.add('d')];
  batches[0].end('first');
  await turn();
  batches[1].end('second');
  expect(await Promise.all([...early, ...late])).toEqual(['first', 'first', 'second', 'second']);
});

test('a batch that hangs holds up the next only for its time', async () => {
  const batcher = new Batcher(
    ([item]) => (item === 'hangs' ? new Promise(() => {}) : Promise.resolve(item)),
    { overlapAfterMs: 1, maxItems: 1 },
  );
  void batcher.add('hangs');
  expect(await batcher.add('next')).toBe('next');
});

test('keys do not share a batch, or a failure', async () => {
  const batcher = new KeyedBatcher(async (key, items) =>
    key === 'bad' ? Promise.reject(new Error(key)) : items,
  );
  const results = await Promise.allSettled([
    batcher.add('good', 1),
    batcher.add('bad', 2),
    batcher.add('good', 3),
  ]);
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([[1, 3], 'bad', [1, 3]]);
});
