import {
  addColleague,
  dump,
  expectInvalid,
  expectRefusal,
  invite,
  race,
  sql,
  uniqueEmail,
} from '../api/fixtures';
import { apiClient, signUp } from '../support/api';
import { useStack } from '../support/use-stack';

const stack = useStack();
const anonymous = apiClient(stack);
const password = 'correct horse';
let owner, path;

beforeAll(async () => {
  owner = await signUp(stack, { orgName: 'Acme' });
  path = `${owner.orgPath}/invitations`;
});

const preview = (token) => anonymous.post('/invitations/preview', { token });
const expire = ({ id }) =>
  sql(stack, `UPDATE invitation SET "expiresAt" = now() - interval '1 s' WHERE id = $1`, [id]);

test('without SMTP there is a link to copy, which is given once and not stored', async () => {
  const { status, body } = await owner.post(path, { email: ' New@Example.test ' });
  const { token, url, mailQueued, ...listed } = body;
  expect([status, url, mailQueued]).toEqual([201, `http://localhost:${stack.port}/invite/${token}`, false]);
  expect(listed).toMatchObject({
    email: 'new@example.test',
    role: 'member',
    invitedBy: { email: owner.email },
  });
  expect((listed.expiresAt - listed.createdAt) / 86_400_000).toBeCloseTo(7);
  expect((await owner.get(path)).body.items).toEqual([listed]);
  expect(await dump(stack)).not.toContain(token);
  expect((await preview(token)).body).toMatchObject({ email: 'new@example.test', org: { name: 'Acme' } });
});

test('signing up with one joins that organization alone, also where signup is closed', async () => {
  const api = await stack.startRole('api', { env: { UNDERSTUDY_SIGNUP: 'invite' } });
  const signup = (fields) => apiClient({ apiUrl: api.url }).post('/signup', { password, ...fields });
  const { email, token: inviteToken } = await invite(owner, undefined, 'admin');
  expectRefusal(await signup({ email }), 403, 'FORBIDDEN');
  expectRefusal(await signup({ email: owner.email, inviteToken: 'made-up' }), 404, 'NOT_FOUND');
  expectRefusal(await signup({ email: uniqueEmail(), inviteToken }), 403, 'FORBIDDEN', new RegExp(email));

  const { body } = await signup({ email: email.toUpperCase(), inviteToken });
  expect(body.org).toEqual({ ...owner.org, role: 'admin' });
  const joined = apiClient(stack, body.token);
  expect((await joined.get('/me')).body.orgs).toEqual([body.org]);
  expect((await joined.get(`${owner.orgPath}/environments`)).body.items).toHaveLength(3);
  await api.stop();
});

test('an account accepts one for its own address, once', async () => {
  const guest = await signUp(stack);
  const { token } = await invite(owner, guest.email);
  expectRefusal(await owner.post('/invitations/accept', { token }), 403, 'FORBIDDEN');
  expectRefusal(
    await anonymous.post('/signup', { email: guest.email, password, inviteToken: token }),
    409,
    'CONFLICT',
  );
  expect(await race(3, () => guest.post('/invitations/accept', { token }))).toEqual([200, 404, 404]);
  expect((await guest.get(owner.orgPath)).body.role).toBe('member');
  expectRefusal(await owner.post(path, { email: guest.email }), 409, 'CONFLICT', /member already/);
});

test('resending renews it and ends the old link; deleting ends the new one', async () => {
  const first = await invite(owner);
  await expire(first);
  expectRefusal(await preview(first.token), 404, 'NOT_FOUND', /expired/);
  const late = await anonymous.post('/signup', { email: first.email, password, inviteToken: first.token });
  expectRefusal(late, 404, 'NOT_FOUND', /expired/);

  const { body: second } = await owner.post(`${path}/${first.id}/resend`);
  expect([second.id, (await preview(first.token)).status, (await preview(second.token)).status]).toEqual([
    first.id,
    404,
    200,
  ]);
  expect((await owner.delete(`${path}/${first.id}`)).status).toBe(204);
  expectRefusal(await preview(second.token), 404, 'NOT_FOUND');
});

test('an address has one at a time, and an expired one gives way', async () => {
  const email = uniqueEmail();
  expect(await race(3, () => owner.post(path, { email }))).toEqual([201, 409, 409]);
  await expire((await owner.get(path)).body.items.find((each) => each.email === email));
  expect((await owner.post(path, { email })).status).toBe(201);
});

test("a member has no part in them, and an admin none in an owner's", async () => {
  const [member, admin] = [await addColleague(stack, owner), await addColleague(stack, owner, 'admin')];
  const { id } = await invite(owner, undefined, 'owner');
  for (const reply of [
    await member.get(path),
    await member.post(path, { email: uniqueEmail() }),
    await admin.post(path, { email: uniqueEmail(), role: 'owner' }),
    await admin.post(`${path}/${id}/resend`),
    await admin.delete(`${path}/${id}`),
  ]) {
    expectRefusal(reply, 403, 'FORBIDDEN');
  }
  expect((await admin.post(path, { email: uniqueEmail(), role: 'admin' })).status).toBe(201);
});

test.each([
  'nobody',
  'a@example.test, b@example.test',
  'a,b@example.test',
  '<a@example.test>',
  'a@example.test\r\nBcc: b',
])('the address %j is refused', async (email) => expectInvalid(await owner.post(path, { email }), 'email'));

test('one address is sent ten in an hour, and the last link outlives the refusal', async () => {
  let last = await invite(owner);
  for (let sent = 1; sent < 10; sent++) last = (await owner.post(`${path}/${last.id}/resend`)).body;
  expectRefusal(await owner.post(`${path}/${last.id}/resend`), 429, 'RATE_LIMITED', /10 invitations/);
  expect((await preview(last.token)).status).toBe(200);
});

test('an organization holds 500 invitations and 1,000 members', async () => {
  const host = await signUp(stack);
  const { email, token } = await invite(host);
  await sql(
    stack,
    `INSERT INTO invitation (id, "tokenHash", "orgId", "inviterId", email, role, "expiresAt")
     SELECT 'inv_' || n, n, $1, $2, n, 'member', now() FROM generate_series(1, 499) n`,
    [host.org.id, host.user.id],
  );
  expectRefusal(
    await host.post(`${host.orgPath}/invitations`, { email: uniqueEmail() }),
    409,
    'CONFLICT',
    /500/,
  );
  await sql(
    stack,
    `WITH made AS (INSERT INTO account (id, email, "passwordHash") SELECT 'usr_' || n, n, '' FROM generate_series(1, 999) n RETURNING id)
     INSERT INTO membership ("orgId", "userId", role) SELECT $1, id, 'member' FROM made`,
    [host.org.id],
  );
  expectRefusal(
    await anonymous.post('/signup', { email, password, inviteToken: token }),
    409,
    'CONFLICT',
    /1000/,
  );
});

test('without SMTP a password reset says whom to ask', async () => {
  expectRefusal(
    await anonymous.post('/password-resets', { email: owner.email }),
    409,
    'CONFLICT',
    /reset-password/,
  );
});
