import { rosterIn } from './roster';

test('reads that come together share one statement, unless it has failed', async () => {
  const rows = [{ id: 'here', link: null }];
  const query = jest.fn().mockRejectedValueOnce(new Error('lost')).mockResolvedValue({ rows });
  const running = rosterIn({ query });
  await expect(running()).rejects.toThrow('lost');
  expect(await Promise.all([running(), running()])).toEqual([rows, rows]);
  expect(query).toHaveBeenCalledTimes(2);
});
