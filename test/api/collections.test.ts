import { apiClient, signUp } from '../support/api';
import { useStack } from '../support/use-stack';
import { allPages, dump, expectInvalid, expectRefusal, mockOf, race, sql, uniqueLabel } from './fixtures';

const stack = useStack();
let owner;
beforeAll(async () => (owner = await signUp(stack)));

const create = (account, fields) =>
  account.post(`${account.orgPath}/collections`, {
    name: 'Payments',
    environmentId: account.environments.staging,
    ...fields,
  });

describe('a collection', () => {
  test('starts with its URLs, the default settings and a default rule', async () => {
    const collection = await owner.createCollection({ subdomain: 'pay' });
    const { body } = await owner.get(`${owner.orgPath}/collections/pay`);
    expect(body).toMatchObject({
      id: collection.id,
      targetUrl: null,
      url: `${stack.gatewayUrl}/c/pay`,
      hostUrl: `http://pay.localhost:${stack.gatewayPort}`,
      proxyUrl: expect.stringMatching(`^http://pay:\\w{48}@127.0.0.1:${stack.gatewayPort}$`),
      revision: 1,
      settings: { capture: true, retentionDays: 7, paused: false },
    });
    expect(await collection.rules()).toMatchObject([{ isDefault: true, action: 'proxy', match: {} }]);
    expect(await dump(stack)).not.toContain(new URL(body.proxyUrl).password);
  });

  test.each([
    [{ UNDERSTUDY_PUBLIC_URL: 'http://team.example.test:9000' }, 'http://team.example.test:PORT/c/NAME'],
    [{ UNDERSTUDY_GATEWAY_DOMAIN: 'mock.example.test' }, 'http://NAME.mock.example.test:PORT'],
    [
      { UNDERSTUDY_GATEWAY_DOMAIN: 'mock.example.test', UNDERSTUDY_PUBLIC_URL: 'https://example.test' },
      'https://NAME.mock.example.test',
    ],
  ])('under %j has the url %s', async (env, url) => {
    const { path, subdomain } = await owner.createCollection();
    const api = await stack.startRole('api', { env });
    const { body } = await apiClient({ apiUrl: api.url }, owner.token).get(path);
    expect(body.url).toBe(url.replace('NAME', subdomain).replace('PORT', String(stack.gatewayPort)));
    await api.stop();
  });

  test.each([
    ['Stripe -- Payments!', /^stripe-payments-[0-9a-f]{16}$/],
    ['支払い', /^api-[0-9a-f]{16}$/],
    ['a '.repeat(100), /^(a-){20}[0-9a-f]{16}$/],
  ])('named %j gets a subdomain that cannot be guessed', async (name, pattern) => {
    expect((await owner.createCollection({ name })).subdomain).toMatch(pattern);
  });

  test.each([
    [{ subdomain: 'pay--run' }, 'subdomain'],
    [{ targetUrl: 'ftp://example.test' }, 'targetUrl'],
    [{ name: 'a\ud800' }, 'name'],
    [{ environmentId: 'a\0' }, 'environmentId'],
    [{ settings: { retentionDays: 0 } }, 'settings.retentionDays'],
    [{ settings: { cros: true } }, 'settings.cros'],
  ])('is refused with %j', async (fields, path) => expectInvalid(await create(owner, fields), path));

  test('merges settings, clears with null, and keeps its revision when nothing changes', async () => {
    const collection = await owner.createCollection({
      targetUrl: 'http://127.0.0.1:9/v1',
      settings: { cors: true },
    });
    const set = await collection.update({ settings: { minResponseTime: { ms: 5 } } });
    expect(set).toMatchObject({
      revision: 2,
      targetUrl: 'http://127.0.0.1:9/v1',
      settings: { cors: true, minResponseTime: { ms: 5 } },
    });
    expect(await collection.update({ name: 'Payments', settings: { cors: true } })).toEqual(set);

    const cleared = await collection.update({ targetUrl: null, settings: { minResponseTime: null } });
    expect([cleared.revision, cleared.targetUrl, cleared.settings]).toEqual([3, null, collection.settings]);
    expectInvalid(await owner.patch(collection.path, { subdomain: 'other' }), 'subdomain');
  });

  test('loses no setting to changes made at once', async () => {
    const collection = await owner.createCollection();
    const names = ['cors', 'paused', 'requireKey', 'rewriteRedirects'];
    await Promise.all(names.map((name) => collection.update({ settings: { [name]: true } })));
    const { settings, revision } = (await owner.get(collection.path)).body;
    expect([revision, ...names.map((name) => settings[name])]).toEqual([5, true, true, true, true]);
  });

  test('is listed by environment, and apart once deleted, until it is restored', async () => {
    const environmentId = owner.environments.production;
    const [kept, gone] = [
      await owner.createCollection({ environmentId }),
      await owner.createCollection({ environmentId }),
    ];
    const listed = async (filter = '') => {
      const pages = await allPages(
        owner,
        `${owner.orgPath}/collections?limit=1&environmentId=${environmentId}${filter}`,
      );
      return pages.flat().map(({ id }) => id);
    };
    expect((await owner.delete(gone.path)).status).toBe(204);
    expect([await listed(), await listed('&deleted=true')]).toEqual([[kept.id], [gone.id]]);
    expectRefusal(await owner.get(`${gone.path}/rules`), 404, 'NOT_FOUND');
    expect((await owner.post(`${gone.path}/restore`)).body).toMatchObject({ url: gone.url, revision: 3 });
    expect([await listed(), await listed('&deleted=true')]).toEqual([[kept.id, gone.id], []]);
  });

  test('keeps its subdomain from others, even after its organization is gone', async () => {
    const [first, subdomain] = [await signUp(stack), uniqueLabel()];
    expect(await race(3, () => create(first, { subdomain }))).toEqual([201, 409, 409]);
    await first.delete(first.orgPath);
    expectRefusal(await create(owner, { subdomain }), 409, 'CONFLICT', new RegExp(subdomain));
  });
});

describe('variables', () => {
  let collection, path;
  beforeEach(async () => {
    collection = await owner.createCollection();
    path = `${collection.path}/variables`;
  });

  test('are set, listed by name and deleted', async () => {
    for (const name of ['b', 'a', 'c', 'c']) await collection.setVariable(name, `value of ${name}`);
    expect((await owner.delete(`${path}/b`)).status).toBe(204);
    expectRefusal(await owner.delete(`${path}/b`), 404, 'NOT_FOUND');
    expect(await allPages(owner, `${path}?limit=1`)).toMatchObject([
      [{ name: 'a', value: 'value of a', secret: false }],
      [{ name: 'c', value: 'value of c', secret: false }],
    ]);
    expect((await owner.get(collection.path)).body.revision).toBe(5);
  });

  test('that are secret stay so, and are neither returned nor stored in the clear', async () => {
    const replies = [
      await owner.put(`${path}/key`, { value: 'hush-one', secret: true }),
      await owner.put(`${path}/key`, { value: 'hush-two' }),
      await owner.get(path),
    ];
    expect(replies[2].body.items).toEqual([{ name: 'key', secret: true, updatedAt: expect.any(Number) }]);
    expect(replies.map(({ text }) => text).join() + (await dump(stack))).not.toContain('hush');
  });

  test('cannot be both secret and sent to callers, whichever comes first', async () => {
    const rule = await collection.addRule(mockOf('/a', "{{$var['key']}}"));
    expectRefusal(
      await owner.put(`${path}/key`, { value: 'a', secret: true }),
      409,
      'CONFLICT',
      new RegExp(rule.id),
    );
    await collection.setVariable('ke', 'a', true);
    await collection.deleteRule(rule.id);
    await collection.setVariable('key', 'a', true);
    expectInvalid(await owner.post(`${collection.path}/rules/${rule.id}/restore`), 'config.body');
  });

  test('are refused with a bad name or value, or past the limit', async () => {
    expectInvalid(await owner.put(`${path}/a%20b`, { value: 'a' }), 'name');
    for (const value of ['a\0', '\ud800', 7, 'a'.repeat(65_537)])
      expectInvalid(await owner.put(`${path}/a`, { value }), 'value');
    await sql(stack, `INSERT INTO variable SELECT $1, 'v' || n, '', false FROM generate_series(1, 500) n`, [
      collection.id,
    ]);
    expectRefusal(await owner.put(`${path}/a`, { value: 'a' }), 409, 'CONFLICT', /500/);
    expect((await owner.put(`${path}/v1`, { value: 'a' })).status).toBe(200);
  });
});

describe('the audit list', () => {
  test('says who changed what, newest first, and leaves out saves that failed or changed nothing', async () => {
    const account = await signUp(stack);
    const collection = await account.createCollection();
    const rule = await collection.addRule(mockOf('/a', 'one'));
    await collection.updateRule(rule.id, { priority: 5 });
    await collection.updateRule(rule.id, { priority: 5 });
    await account.patch(`${collection.path}/rules/${rule.id}`, { priority: 6, expectedVersion: 1 });
    await collection.setVariable('region', 'eu');
    await collection.deleteRule(rule.id);
    await account.delete(collection.path);

    const entries = (await allPages(account, `${account.orgPath}/audit?limit=2`)).flat();
    expect(entries.map(({ action }) => action).join(' ')).toBe(
      'collection.deleted rule.deleted variable.set rule.updated rule.created collection.created org.created',
    );
    expect(entries[3]).toMatchObject({
      actor: { id: account.user.id, email: account.email },
      targetId: rule.id,
      collectionId: collection.id,
      details: { version: 2, fields: ['priority'] },
    });
  });

  test("shares the change's transaction", async () => {
    const collection = await owner.createCollection();
    await sql(
      stack,
      `ALTER TABLE audit_entry ADD CONSTRAINT refuse CHECK (action <> 'rule.created') NOT VALID`,
    );
    const reply = await owner.post(`${collection.path}/rules`, mockOf('/a', 'one'));
    await sql(stack, 'ALTER TABLE audit_entry DROP CONSTRAINT refuse');
    expectRefusal(reply, 500, 'INTERNAL_ERROR');
    expect(reply.text).not.toContain('audit_entry');
    expect(await collection.rules()).toHaveLength(1);
  });
});

test('a rotated key works at once, and the old one does not', async () => {
  const collection = await owner.createCollection({ settings: { requireKey: true } });
  await collection.addRule(mockOf('/a', 'fixture'));
  const statusWith = async ({ proxyUrl }) =>
    (await collection.call('GET', '/a', undefined, { 'x-understudy-key': new URL(proxyUrl).password }))
      .status;
  expect(await statusWith(collection)).toBe(200);
  const { body: rotated } = await owner.post(`${collection.path}/rotate-key`);
  expect([await statusWith(collection), await statusWith(rotated)]).toEqual([401, 200]);
});

test('an organization holds 1,000 collections, however they come', async () => {
  const account = await signUp(stack);
  const [deleted, live] = [await account.createCollection(), await account.createCollection()];
  await account.delete(deleted.path);
  await sql(
    stack,
    `INSERT INTO collection (id, subdomain, "orgId", "environmentId", name, settings, "sealedKey")
     SELECT id || n, subdomain || n, "orgId", "environmentId", name, settings, "sealedKey"
     FROM collection, generate_series(1, 998) n WHERE id = $1`,
    [live.id],
  );
  expect(await race(3, () => create(account, {}))).toEqual([201, 409, 409]);
  const copy = await account.post(`${live.path}/copy`, { environmentId: account.environments.staging });
  expectRefusal(copy, 409, 'CONFLICT', /at most 1000 collections/);
  expectRefusal(await account.post(`${deleted.path}/restore`), 409, 'CONFLICT', /at most 1000 collections/);
});
