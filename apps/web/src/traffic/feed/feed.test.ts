import fc from 'fast-check';
import { Feed } from './feed';
import { rowOf } from './row';
import { RowList } from './row-list';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const entryOf = (seq: number, status: number | null = 200) => ({
  id: `req_${seq}`,
  seq,
  sessionId: 'ses_1',
  url: '/',
  status,
  isComplete: status !== null,
});

/** Stored entries, and a list whose pages are read when asked for and arrive when `deliver` is called. */
function startApi(stored, pageSize = 5) {
  const replies = [];
  const listed = ({ sort, status }) => {
    const keyOf = (entry) => (sort.endsWith('status') ? (entry.status ?? -1) : 0) * 1e6 + entry.seq;
    return stored
      .filter((entry) => !status || Math.floor(entry.status / 100) === Number(status[0]))
      .map((entry) => ({ entry, key: sort.startsWith('-') ? -keyOf(entry) : keyOf(entry) }))
      .sort((a, b) => a.key - b.key);
  };
  const feed = new Feed(({ cursor, ...query }) => {
    const rest = listed(query).filter(({ key }) => cursor === undefined || key > Number(cursor));
    const page = rest.slice(0, pageSize);
    const nextCursor = rest.length > pageSize ? String(page.at(-1).key) : null;
    return new Promise((resolve) =>
      replies.push(() => resolve({ items: page.map(({ entry }) => entry), nextCursor })),
    );
  });
  const deliver = async () => {
    replies.shift()?.();
    await jest.advanceTimersByTimeAsync(100);
  };
  const settle = async () => {
    do await deliver();
    while (replies.length > 0);
  };
  return { feed, listed, deliver, settle, numbers: () => feed.state.rows.map(({ seq }) => seq) };
}

test('however pages, live entries, pauses and gaps interleave, the rows end as the API would list them', async () => {
  const step = fc.tuple(
    fc.constantFrom(
      'arrive',
      'arrive',
      'end',
      'end',
      'deliver',
      'deliver',
      'more',
      'pause',
      'resume',
      'gap',
      'clear',
    ),
    fc.constantFrom(200, 404, 500),
  );
  const property = fc.asyncProperty(
    fc.constantFrom('-seq', 'seq', 'status', '-status'),
    fc.constantFrom(undefined, '4xx'),
    fc.array(step, { maxLength: 60, size: 'max' }),
    async (sort, status, steps) => {
      const stored = Array.from({ length: 24 }, (_, at) => entryOf(at + 1, [200, 404, null][at % 3]));
      let lastSeq = stored.length;
      const { feed, listed, deliver, settle } = startApi(stored);
      feed.show({ status }, sort);
      for (const [action, answer] of steps) {
        const open = stored.findIndex(({ isComplete }) => !isComplete);
        if (action === 'arrive') feed.hear([(stored[stored.length] = entryOf(++lastSeq, null))], 'new');
        if (action === 'end' && open >= 0)
          feed.hear([(stored[open] = entryOf(stored[open].seq, answer))], 'changed');
        if (action === 'deliver') await deliver();
        if (action === 'more') feed.loadMore();
        if (action === 'pause' || action === 'resume') feed.setPaused(action === 'pause');
        if (action === 'gap') {
          stored.push(entryOf(++lastSeq, answer));
          feed.fillGap();
        }
        if (action === 'clear' && answer === 500) {
          stored.length = 0;
          feed.clearSession('ses_1');
        }
      }
      feed.setPaused(false);
      await settle();
      while (feed.state.hasMore) {
        feed.loadMore();
        await settle();
      }
      expect(feed.state.rows).toEqual(listed({ sort, status }).map(({ entry }) => rowOf(entry)));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('after a gap, the list is loaded again as far as it was being read', async () => {
  const stored = Array.from({ length: 40 }, (_, at) => entryOf(at + 1));
  const { feed, settle, numbers } = startApi(stored);
  feed.show({}, '-seq');
  await settle();
  feed.readUpTo(feed.state.rows.at(-1));
  stored.push(...Array.from({ length: 10 }, (_, at) => entryOf(41 + at)));
  feed.fillGap();
  await settle();
  expect(numbers()).toEqual(Array.from({ length: 15 }, (_, at) => 50 - at));
});

test('a full list lets go of its end, and takes nothing that would leave a hole', () => {
  const list = new RowList({}, '-seq', 3);
  list.addPage({ items: [entryOf(11), entryOf(10)], nextCursor: 'more' });
  list.merge([12, 13, 14].map((seq) => rowOf(entryOf(seq))));
  expect(list).toMatchObject({ isFull: true, cursor: null });
  expect(list.rows.map(({ seq }) => seq)).toEqual([14, 13, 12]);
  expect(list.reaches(rowOf(entryOf(10)))).toBe(false);
});
