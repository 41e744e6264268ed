import { ApiError, allItems, createClient, pagesOf } from '../../packages/client/src';
import { ExactNumber, stringifyJson } from '../../packages/core/src';
import { signUp } from '../support/api';
import { freePort } from '../support/ports';
import { useStack } from '../support/use-stack';

const stack = useStack();
let client, at, collection;

beforeAll(async () => {
  const owner = await signUp(stack);
  collection = await owner.createCollection();
  client = createClient({ url: `${stack.apiUrl}/`, token: owner.token });
  at = { org: owner.org.slug, collection: collection.id };
});

test("a mock's numbers keep their digits, there and back", async () => {
  const body = { id: new ExactNumber('9007199254740993'), total: new ExactNumber('0.00') };
  const { id } = await client.rules.create({
    ...at,
    body: { match: { path: '/n' }, action: 'mock', config: { body } },
  });
  const text = '{"id":9007199254740993,"total":0.00}';
  expect((await collection.call('GET', '/n')).text).toBe(text);
  expect(stringifyJson((await client.rules.get({ ...at, id })).config.body)).toBe(text);
});

test('a refusal has its code, its status and the field', async () => {
  const error = await client.collections.update({ ...at, body: { name: '' } }).catch((failure) => failure);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ code: 'VALIDATION_FAILED', status: 400, details: [{ path: 'name' }] });
});

test('a server that is down is named', async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  await expect(createClient({ url }).instance.health({})).rejects.toMatchObject({
    code: 'UNREACHABLE',
    message: expect.stringContaining(url),
  });
});

test('lists are followed to their end', async () => {
  for (const name of ['a', 'b', 'c']) await client.variables.set({ ...at, name, body: { value: name } });
  const input = { ...at, query: { limit: 2 } };
  const sizes: number[] = [];
  for await (const page of pagesOf(client.variables.list, input)) sizes.push(page.length);
  expect(sizes).toEqual([2, 1]);
  expect((await allItems(client.variables.list, input)).map(({ name }) => name)).toEqual(['a', 'b', 'c']);
});

test('bytes go up and come down unchanged, under any name', async () => {
  const file = { ...at, path: 'a b/ü?#%:id.bin' };
  const body = Uint8Array.from([0, 255, 13, 10]);
  expect(await client.files.set({ ...file, body })).toMatchObject({ path: file.path, size: 4 });
  expect([...new Uint8Array(await (await client.files.get(file)).arrayBuffer())]).toEqual([...body]);
  expect(await client.files.delete(file)).toBeUndefined();
});

test('a parameter that is missing, or made of dots, does not reach another route', async () => {
  for (const name of ['..', '.', '', undefined]) {
    await expect(client.variables.delete({ ...at, name })).rejects.toMatchObject({
      details: [{ path: 'name' }],
    });
  }
});
