import { createHash, randomBytes } from 'node:crypto';
import { signUp } from '../support/api';
import { useOwnStack } from '../support/use-stack';
import { rawRequest } from '../support/wire';
import { allPages, expectInvalid, expectRefusal, sql } from './fixtures';

const MAX_BYTES = 2_000_000;
const stack = useOwnStack({ env: { UNDERSTUDY_MAX_MOCK_BODY_BYTES: String(MAX_BYTES) } });
let owner, collection, files;

beforeAll(async () => {
  owner = await signUp(stack);
});
beforeEach(async () => {
  collection = await owner.createCollection();
  files = `${collection.path}/files`;
});

/** The path goes as it is written, where fetch would resolve its dots. */
const raw = (method, path, body?, headers = {}) =>
  rawRequest(stack.apiUrl, {
    method,
    path: `/api/v1${files}/${path}`,
    body,
    headers: { authorization: `Bearer ${owner.token}`, ...headers },
  });
const revision = async () => (await owner.get(collection.path)).body.revision;

test.each(['application/json', 'text/plain; charset=utf-16', 'multipart/form-data', 'no type', undefined])(
  'bytes labelled %s come back as they went',
  async (type) => {
    const bytes = randomBytes(1000);
    const { text } = await raw('PUT', 'a/b.bin', bytes, type && { 'content-type': type });
    expect(JSON.parse(text)).toEqual({
      path: 'a/b.bin',
      size: 1000,
      sha256: createHash('sha256').update(bytes).digest('hex'),
      updatedAt: expect.any(Number),
    });
    expect((await raw('GET', 'a/b.bin')).bytes).toEqual(bytes);
  },
);

test('a file may be empty', async () => {
  expect((await owner.put(`${files}/empty`)).body.size).toBe(0);
  expect(await owner.get(`${files}/empty`)).toMatchObject({ status: 200, text: '' });
});

test('a page comes back as a download', async () => {
  const path = `site/${encodeURIComponent('café "1" (100%).html')}`;
  await owner.put(`${files}/${path}`, '<script>alert(1)</script>');
  expect((await raw('GET', path)).headers).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': "attachment; filename*=UTF-8''caf%C3%A9%20%221%22%20%28100%25%29.html",
    'content-security-policy': "sandbox; default-src 'none'",
    'x-content-type-options': 'nosniff',
  });
});

test('each change raises the revision, and the same bytes again are no change', async () => {
  const revisions = [];
  for (const text of ['one', 'one', 'two']) {
    await owner.put(`${files}/a.txt`, text);
    revisions.push(await revision());
  }
  expect((await owner.get(`${files}/a.txt`)).text).toBe('two');
  expect((await owner.delete(`${files}/a.txt`)).status).toBe(204);
  expect([...revisions, await revision()]).toEqual([2, 2, 3, 4]);
  expectRefusal(await owner.get(`${files}/a.txt`), 404, 'NOT_FOUND', /a\.txt/);
  expectRefusal(await owner.delete(`${files}/a.txt`), 404, 'NOT_FOUND', /a\.txt/);
});

test('files are listed by path, a page at a time', async () => {
  for (const path of ['c', 'a/z', 'b']) await owner.put(`${files}/${path}`, path);
  const pages = await allPages(owner, `${files}?limit=2`);
  expect(pages.map((page) => page.map(({ path }) => path))).toEqual([['a/z', 'b'], ['c']]);
});

test('a path that is not plain is refused', async () => {
  const long = encodeURIComponent('語'.repeat(400));
  for (const path of ['', 'a/', 'a//b', '../a', 'a/%2E%2E/b', 'a%5Cb', 'a%00', 'a%0Ab', long]) {
    const { status, text } = await raw('PUT', path, 'x');
    expectInvalid({ status, body: JSON.parse(text) }, 'path');
  }
});

test('a file may be as large as a mock body, and no larger', async () => {
  expect((await owner.put(`${files}/a`, Buffer.alloc(MAX_BYTES))).status).toBe(200);
  const { status, text } = await raw('PUT', 'a', undefined, { 'content-length': MAX_BYTES + 1 });
  expectRefusal({ status, body: JSON.parse(text) }, 413, 'BODY_TOO_LARGE', /2000000.*MOCK_BODY_BYTES/);
});

test.each([
  ['count', 10_000, 1],
  ['total size', 1, 256 * 1024 * 1024],
])('at the limit of its %s, a collection takes a replacement and no new file', async (_, count, size) => {
  await sql(
    stack,
    `INSERT INTO file ("collectionId", path, bytes, sha256, size)
     SELECT $1, n::text, '', '', $3 FROM generate_series(1, $2) n`,
    [collection.id, count, size],
  );
  expectRefusal(await owner.put(`${files}/new`, 'x'), 409, 'CONFLICT', /at most 10000 files/);
  expect((await owner.put(`${files}/1`, 'x')).status).toBe(200);
});

test('the OpenAPI document describes bytes in and out, and the path', async () => {
  const { paths } = (await owner.get('/openapi.json')).body;
  const { get, put } = paths['/api/v1/orgs/{org}/collections/{collection}/files/{path}'];
  expect(put.parameters.map(({ name }) => name)).toEqual(['org', 'collection', 'path']);
  expect(put.requestBody.content).toEqual({ 'application/octet-stream': {} });
  expect(get.responses[200].content).toEqual({ 'application/octet-stream': {} });
});
