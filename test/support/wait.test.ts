import { eventually } from './wait';

const briefly = { timeoutMs: 20, intervalMs: 1 };

test.each([undefined, null, false, 0, ''])('a wait for %j fails', async (result) => {
  await expect(eventually(() => result, briefly)).rejects.toThrow(`Still ${JSON.stringify(result)}`);
});

test('a wait ends with the first truthy result, or once its assertions hold', async () => {
  const results = [undefined, false, 'found', 'later'];
  expect(await eventually(() => results.shift())).toBe('found');
  let attempts = 0;
  await eventually(() => expect(++attempts).toBe(3));
  expect(attempts).toBe(3);
});

test('assertions that held do not make up for a false result, and the last failure is thrown', async () => {
  await expect(eventually(() => expect(1).toBe(1) ?? false, briefly)).rejects.toThrow('Still false');
  await expect(eventually(() => expect('seen').toBe('wanted'), briefly)).rejects.toThrow('seen');
});
