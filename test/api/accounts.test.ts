import { apiClient, signUp } from '../support/api';
import { outsideDatabase } from '../support/shared-stack';
import { useStack } from '../support/use-stack';
import { allPages, dump, expectInvalid, expectRefusal, mockOf, race, sql, uniqueLabel } from './fixtures';

const stack = useStack();
const anonymous = apiClient(stack);
const password = 'correct horse';

describe('signup', () => {
  test('by invitation only, lets in the very first account and no other', async () => {
    const api = await stack.startRole('api', {
      env: { ...(await outsideDatabase()), UNDERSTUDY_SIGNUP: 'invite' },
    });
    const closed = apiClient({ apiUrl: api.url });
    expect(
      await race(3, (n) => closed.post('/signup', { email: `first${n}@example.test`, password })),
    ).toEqual([201, 403, 403]);
    await api.stop();
  });

  test('gives a token, the user, and an organization with three environments', async () => {
    const owner = await signUp(stack, { email: ' Owner@Example.test ', name: 'Owner', orgName: 'Café Nord' });
    expect(owner.user).toEqual({
      id: expect.stringMatching(/^usr_/),
      email: 'owner@example.test',
      emailVerified: false,
      name: 'Owner',
      createdAt: expect.any(Number),
    });
    expect(owner.org).toMatchObject({ name: 'Café Nord', slug: 'cafe-nord', role: 'owner' });
    expect((await owner.get('/me')).body).toEqual({ user: owner.user, orgs: [owner.org] });
    const pages = await allPages(owner, '/orgs/cafe-nord/environments?limit=2');
    expect(pages.map((page) => page.map(({ kind }) => kind))).toEqual([
      ['production', 'staging'],
      ['development'],
    ]);
  });

  test('gives an email to one of those who ask at once', async () => {
    expect(await race(3, () => anonymous.post('/signup', { email: 'twice@example.test', password }))).toEqual(
      [201, 409, 409],
    );
  });

  test.each([
    ['email', 'nobody'],
    ['email', 'a\ud800@example.test'],
    ['password', 'short'],
    ['name', 'a\0'],
    ['orgName', '  '],
  ])('refuses the %s %j', async (field, value) => {
    expectInvalid(
      await anonymous.post('/signup', { email: 'bad@example.test', password, [field]: value }),
      field,
    );
  });

  test('stores neither the password nor the token', async () => {
    const account = await signUp(stack);
    const stored = await dump(stack);
    expect(stored).toContain(account.email);
    expect(stored).not.toContain(account.password);
    expect(stored).not.toContain(account.token);
  });
});

describe('login', () => {
  test('ignores the case of the email, and logout ends that token alone', async () => {
    const account = await signUp(stack, { password });
    const { status, body } = await anonymous.post('/login', {
      email: ` ${account.email.toUpperCase()}`,
      password,
    });
    expect([status, body.user]).toEqual([200, account.user]);
    const second = apiClient(stack, body.token);
    expect((await second.post('/logout')).status).toBe(204);
    expectRefusal(await second.get('/me'), 401, 'UNAUTHENTICATED');
    expect((await account.get('/me')).status).toBe(200);
  });

  test('answers a wrong password and an unknown email alike', async () => {
    const { email } = await signUp(stack);
    const wrong = await anonymous.post('/login', { email, password });
    expectRefusal(wrong, 401, 'UNAUTHENTICATED');
    expect((await anonymous.post('/login', { email: 'unknown@example.test', password })).text).toBe(
      wrong.text,
    );
  });

  test('expires', async () => {
    const account = await signUp(stack);
    await sql(stack, `UPDATE login SET "expiresAt" = now() - interval '1 second' WHERE "userId" = $1`, [
      account.user.id,
    ]);
    expectRefusal(await account.get('/me'), 401, 'UNAUTHENTICATED');
  });

  test('is refused after ten failures, counted across API processes, until the window ends', async () => {
    const [{ email }, other] = [await signUp(stack, { password }), await signUp(stack, { password })];
    const api = await stack.startRole('api');
    const clients = [anonymous, apiClient({ apiUrl: api.url })];
    const statuses = await race(12, (n) => clients[n % 2].post('/login', { email, password: 'wrong' }));
    expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);

    const limited = await anonymous.post('/login', { email, password });
    expectRefusal(limited, 429, 'RATE_LIMITED');
    expect(Number(limited.headers.get('retry-after'))).toBeGreaterThan(800);
    expect(await race(12, () => anonymous.post('/login', { email: other.email, password }))).toEqual(
      Array(12).fill(200),
    );

    await sql(stack, `UPDATE attempt_count SET "expiresAt" = now() - interval '1 second'`);
    expect((await anonymous.post('/login', { email, password })).status).toBe(200);
    await api.stop();
  });
});

describe('organizations', () => {
  let owner;
  beforeAll(async () => (owner = await signUp(stack)));

  test('of one name get different slugs, and are listed page by page', async () => {
    expect(await race(3, () => owner.post('/orgs', { name: 'Same' }))).toEqual([201, 201, 201]);
    const pages = await allPages(owner, '/orgs?limit=3');
    expect(pages.map((page) => page.length)).toEqual([3, 1]);
    expect(new Set(pages.flat().map(({ slug }) => slug)).size).toBe(4);
  });

  test('cannot share a chosen slug, or take one that looks like an id', async () => {
    const slug = uniqueLabel();
    expect(await race(3, () => owner.post('/orgs', { name: 'Chosen', slug }))).toEqual([201, 409, 409]);
    expectRefusal(await owner.patch(owner.orgPath, { slug }), 409, 'CONFLICT', new RegExp(slug));
    expectInvalid(await owner.patch(owner.orgPath, { slug: owner.org.id }), 'slug');
  });

  test('are renamed, with one audit entry for one change', async () => {
    const change = { name: 'Renamed', slug: uniqueLabel() };
    await owner.patch(owner.orgPath, change);
    await owner.patch(owner.orgPath, change);
    await owner.patch(owner.orgPath, {});
    expect((await owner.get(`/orgs/${change.slug}`)).body).toEqual({ ...owner.org, ...change });
    expect((await owner.get(`${owner.orgPath}/audit`)).body.items).toMatchObject([
      { action: 'org.updated', details: { fields: ['slug', 'name'] } },
      { action: 'org.created' },
    ]);
  });

  test('are deleted cleanly while others write to them', async () => {
    const doomed = await signUp(stack);
    const { path } = await doomed.createCollection();
    const statuses = await race(9, (n) =>
      n === 4 ? doomed.delete(doomed.orgPath) : doomed.post(`${path}/rules`, mockOf('/a', n)),
    );
    expect(statuses.filter((status) => status !== 201 && status !== 404)).toEqual([204]);
    expect((await doomed.get('/me')).body.orgs).toEqual([]);
  });
});
