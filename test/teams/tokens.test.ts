import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { addColleague, dump, expectInvalid, expectRefusal, makeToken, race, sql } from '../api/fixtures';
import { signUp } from '../support/api';
import { runCommand } from '../support/command';
import { useStack } from '../support/use-stack';

const stack = useStack();
const HOUR_MS = 3_600_000;
let owner, path;

beforeAll(async () => {
  owner = await signUp(stack);
  path = `${owner.orgPath}/tokens`;
});

const tokenOf = (maker, fields = {}) => makeToken(stack, maker, owner.orgPath, fields);
const listed = async (account) => (await account.get(path)).body.items;
const shift = ({ id }, column, interval) =>
  sql(stack, `UPDATE api_token SET "${column}" = now() - $2::interval WHERE id = $1`, [id, interval]);

test('a token is given once, is not stored, and ends when it is deleted', async () => {
  const {
    status,
    body: { token, ...shown },
  } = await owner.post(path, { name: 'Deploy' });
  expect([status, shown]).toMatchObject([
    201,
    { name: 'Deploy', collectionId: null, readOnly: false, expiresAt: null, lastUsedAt: null },
  ]);
  expect(await listed(owner)).toEqual([shown]);
  expect(await dump(stack)).not.toContain(token);

  const doomed = await tokenOf(owner);
  expect((await doomed.get(owner.orgPath)).status).toBe(200);
  await owner.delete(`${path}/${doomed.id}`);
  expectRefusal(await doomed.get(owner.orgPath), 401, 'UNAUTHENTICATED');
});

test('/me tells a token its organization and its collection, and no other', async () => {
  await owner.post('/orgs', { name: 'Other' });
  const [collection] = [await owner.createCollection(), await owner.createCollection()];
  const token = await tokenOf(owner, { collectionId: collection.subdomain, readOnly: true });
  expect((await token.get('/me')).body).toMatchObject({
    user: owner.user,
    orgs: [owner.org],
    apiToken: { id: token.id, orgId: owner.org.id, collectionId: collection.id, readOnly: true },
  });
  expect((await token.get(`${owner.orgPath}/collections`)).body.items).toMatchObject([{ id: collection.id }]);
});

test('last use is written once a minute, not at each request', async () => {
  const token = await tokenOf(owner);
  const useAndRead = async () => {
    await token.get(owner.orgPath);
    return (await listed(owner)).find(({ id }) => id === token.id).lastUsedAt;
  };
  const first = await useAndRead();
  expect(first).toBeGreaterThanOrEqual(token.createdAt);
  expect(await useAndRead()).toBe(first);
  await shift(token, 'lastUsedAt', '61 s');
  expect(await useAndRead()).toBeGreaterThan(first);
});

test('a token expires', async () => {
  const token = await tokenOf(owner, { expiresAt: Date.now() + HOUR_MS });
  expect((await token.get('/me')).status).toBe(200);
  await shift(token, 'expiresAt', '1 s');
  expectRefusal(await token.get('/me'), 401, 'UNAUTHENTICATED', /expired/);
});

test.each([
  ['name', ' '],
  ['readOnly', 'yes'],
  ['collectionId', ''],
  ['expiresAt', 1_900_000_000],
  ['expiresAt', 9e15],
])('the %s %j is refused', async (field, value) => {
  expectInvalid(await owner.post(path, { name: 'CI', [field]: value }), field);
});

test("a token has its maker's role, as it is now", async () => {
  const admin = await addColleague(stack, owner, 'admin');
  const token = await tokenOf(admin);
  expectRefusal(await token.delete(owner.orgPath), 403, 'FORBIDDEN');
  expect((await token.patch(owner.orgPath, { name: 'Renamed' })).status).toBe(200);
  await owner.patch(`${owner.orgPath}/members/${admin.user.id}`, { role: 'member' });
  expectRefusal(await token.patch(owner.orgPath, { name: 'Again' }), 403, 'FORBIDDEN');
});

test('a token made with another lasts no longer, and ends with it', async () => {
  const parent = await tokenOf(owner, { expiresAt: Date.now() + HOUR_MS });
  expectRefusal(
    await parent.post(path, { name: 'Wider', expiresAt: parent.expiresAt + 1 }),
    403,
    'FORBIDDEN',
  );
  const grandchild = await tokenOf(await tokenOf(parent, { expiresAt: null }));
  expect(grandchild.expiresAt).toBe(parent.expiresAt);
  await owner.delete(`${path}/${parent.id}`);
  expectRefusal(await grandchild.get('/me'), 401, 'UNAUTHENTICATED');
});

test("a member sees their own; an admin everyone's, but for development collections", async () => {
  const colleague = await addColleague(stack, owner);
  const personal = await owner.createCollection({ environmentId: owner.environments.development });
  const [hidden, open, own] = [
    await tokenOf(owner, { collectionId: personal.id }),
    await tokenOf(owner),
    await tokenOf(colleague),
  ];
  expect(await listed(colleague)).toMatchObject([{ id: own.id }]);
  expectRefusal(await colleague.delete(`${path}/${open.id}`), 404, 'NOT_FOUND');

  await owner.patch(`${owner.orgPath}/members/${colleague.user.id}`, { role: 'admin' });
  for (const list of [path, `${owner.orgPath}/audit`]) {
    const { text } = await colleague.get(list);
    expect([text.includes(open.id), text.includes(hidden.id)]).toEqual([true, false]);
  }
  expectRefusal(await colleague.delete(`${path}/${hidden.id}`), 404, 'NOT_FOUND');
  expectRefusal(await colleague.post(path, { name: 'Peek', collectionId: personal.id }), 404, 'NOT_FOUND');
  expectRefusal(
    await colleague.post(`${colleague.orgPath}/tokens`, { name: 'Peek', collectionId: personal.id }),
    404,
    'NOT_FOUND',
  );
  expect((await colleague.delete(`${path}/${open.id}`)).status).toBe(204);
});

test('a member has 200, and expired ones make room', async () => {
  const busy = await addColleague(stack, owner);
  await sql(
    stack,
    `INSERT INTO api_token (id, "tokenHash", "orgId", "userId", name, "readOnly")
     SELECT 'tok_' || n, n, $1, $2, 'Old', false FROM generate_series(1, 199) n`,
    [owner.org.id, busy.user.id],
  );
  expect(await race(3, () => busy.post(path, { name: 'One more' }))).toEqual([201, 409, 409]);
  await shift({ id: 'tok_1' }, 'expiresAt', '1 s');
  expect((await busy.post(path, { name: 'One more' })).status).toBe(201);
});

describe('a caller who names no organization, as a socket does', () => {
  /** Asks access control directly, in a process that can load Nest. */
  async function admit(attempts) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const outfile = resolve('node_modules/.cache/admit.mjs');
    await build({
      entryPoints: ['test/teams/admit.ts'],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      // Node finds no named exports in `xpath`, so it is bundled, as in the build.
      external: Object.keys({ ...dependencies, ...devDependencies }).filter((name) => name !== 'xpath'),
    });
    const command = runCommand([stack.databaseUrl, JSON.stringify(attempts)], {
      program: [process.execPath, outfile],
    });
    await command.exited;
    return command.output().trim().split('\n');
  }

  test('gets the collection of the token, or a named one that it may see', async () => {
    const [stranger, colleague] = [await signUp(stack), await addColleague(stack, owner)];
    const [shared, gone] = [await owner.createCollection(), await owner.createCollection()];
    const personal = await owner.createCollection({ environmentId: owner.environments.development });
    const narrow = (await tokenOf(owner, { collectionId: shared.id, readOnly: true })).token;
    const ofGone = (await tokenOf(owner, { collectionId: gone.id })).token;
    const wide = (await tokenOf(owner)).token;
    const elsewhere = await makeToken(stack, colleague, colleague.orgPath);
    await owner.delete(gone.path);

    const cases = [
      [{ token: narrow }, shared.id],
      [{ token: narrow, method: 'GET' }, shared.id],
      [{ token: narrow, method: 'POST' }, 'FORBIDDEN'],
      [{ token: narrow, collection: personal.id }, 'NOT_FOUND'],
      [{ token: ofGone }, 'NOT_FOUND'],
      [{ token: wide, method: 'GET' }, 'FORBIDDEN'],
      [{ token: wide, collection: personal.subdomain }, personal.id],
      [{ token: colleague.token, collection: shared.subdomain }, shared.id],
      [{ token: colleague.token, collection: personal.id }, 'NOT_FOUND'],
      [{ token: elsewhere.token, collection: shared.id }, 'NOT_FOUND'],
      [{ token: stranger.token, collection: shared.id }, 'NOT_FOUND'],
      [{ token: wide, collection: 'a\0' }, 'NOT_FOUND'],
      [{ token: 'unknown', collection: shared.id }, 'UNAUTHENTICATED'],
    ];
    expect(await admit(cases.map(([attempt]) => attempt))).toEqual(cases.map(([, outcome]) => outcome));
  });
});
