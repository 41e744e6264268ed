import pg from 'pg';
import {
  addColleague,
  allPages,
  expectInvalid,
  expectRefusal,
  invite,
  makeToken,
  mockOf,
  race,
  sql,
} from '../api/fixtures';
import { apiClient, signUp, succeeded } from '../support/api';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const stack = useStack();
const anonymous = apiClient(stack);
let owner, admin, member;

beforeAll(async () => {
  owner = await signUp(stack);
  admin = await addColleague(stack, owner, 'admin');
  member = await addColleague(stack, owner);
});

const pathOf = ({ user }, { orgPath } = owner) => `${orgPath}/members/${user.id}`;
const audit = async (query) => succeeded(await owner.get(`${owner.orgPath}/audit?${query}`)).items;

test('every member sees who is in the organization, page by page', async () => {
  const pages = await allPages(member, `${owner.orgPath}/members?limit=2`);
  expect(pages.map((page) => page.map(({ email, role }) => [email, role]))).toEqual([
    [
      [owner.email, 'owner'],
      [admin.email, 'admin'],
    ],
    [[member.email, 'member']],
  ]);
});

test('a member changes nobody, and an admin cannot make, change or remove an owner', async () => {
  expectRefusal(await member.patch(pathOf(member), { role: 'admin' }), 403, 'FORBIDDEN', /admin/);
  expectRefusal(await member.delete(pathOf(admin)), 403, 'FORBIDDEN', /admin/);
  expectRefusal(await admin.patch(pathOf(admin), { role: 'owner' }), 403, 'FORBIDDEN', /owner/);
  expectRefusal(await admin.patch(pathOf(owner), { role: 'member' }), 403, 'FORBIDDEN', /owner/);
  expectRefusal(await admin.delete(pathOf(owner)), 403, 'FORBIDDEN', /owner/);
  expectInvalid(await owner.patch(pathOf(member), { role: 'king' }), 'role');
});

test('a role changes at once, with one audit entry for one change', async () => {
  for (const role of ['admin', 'admin', 'member']) {
    expect((await admin.patch(pathOf(member), { role })).body).toMatchObject({
      userId: member.user.id,
      role,
    });
    expect((await member.get(owner.orgPath)).body.role).toBe(role);
  }
  expect(await audit('action=member.updated')).toMatchObject([
    { actor: { id: admin.user.id }, targetId: member.user.id, details: { from: 'admin', role: 'member' } },
    { details: { from: 'member', role: 'admin' } },
  ]);
});

test('the last owner can neither leave nor step down', async () => {
  expectRefusal(await owner.delete(pathOf(owner)), 409, 'CONFLICT', /last owner/);
  expectRefusal(await owner.patch(pathOf(owner), { role: 'admin' }), 409, 'CONFLICT', /last owner/);
});

test.each([
  ['leave', [204, 409], (self) => self.api.delete(self.path)],
  ['step down', [200, 409], (self) => self.api.patch(self.path, { role: 'member' })],
  ['remove each other', [204, 404], (self, other) => self.api.delete(other.path)],
  ['demote each other', [200, 403], (self, other) => self.api.patch(other.path, { role: 'admin' })],
])('of two owners who %s at once, one stays', async (_, statuses, act) => {
  for (let round = 0; round < 3; round++) {
    const { id } = succeeded(await owner.post('/orgs', { name: 'Contested' }));
    const host = { ...owner, orgPath: `/orgs/${id}` };
    await admin.post('/invitations/accept', { token: (await invite(host, admin.email, 'owner')).token });
    const both = [owner, admin].map((api) => ({ api, path: pathOf(api, host) }));
    expect(await race(2, (n) => act(both[n], both[1 - n]))).toEqual(statuses);
    expect(
      await sql(stack, `SELECT FROM membership WHERE "orgId" = $1 AND role = 'owner'`, [id]),
    ).toHaveLength(1);
  }
});

test("a leaver's development collections stop being served, and return with the leaver", async () => {
  const leaver = await addColleague(stack, owner);
  const environments = async () => (await leaver.get(`${owner.orgPath}/environments`)).body.items;
  const before = await environments();
  const create = async (environmentId) => {
    const made = succeeded(
      await leaver.post(`${owner.orgPath}/collections`, { name: 'Mine', environmentId }),
    );
    const path = `${owner.orgPath}/collections/${made.id}`;
    await leaver.post(`${path}/rules`, mockOf('/a', 'mine'));
    return { path, served: async () => (await fetch(`${made.url}/a`)).status };
  };
  const collections = [await create(before[2].id), await create(before[2].id), await create(before[1].id)];
  const served = () => Promise.all(collections.map((collection) => collection.served()));
  await leaver.delete(collections[1].path);
  const token = await makeToken(stack, leaver, owner.orgPath);
  expect(await served()).toEqual([200, 404, 200]);

  expect((await leaver.delete(pathOf(leaver))).status).toBe(204);
  expect(await served()).toEqual([404, 404, 200]);
  expectRefusal(await leaver.get(owner.orgPath), 404, 'NOT_FOUND');

  await leaver.post('/invitations/accept', { token: (await invite(owner, leaver.email)).token });
  expect(await served()).toEqual([200, 404, 200]);
  expect(await environments()).toEqual(before);
  expect((await leaver.post(`${collections[1].path}/restore`)).status).toBe(200);
  expectRefusal(await token.get(owner.orgPath), 401, 'UNAUTHENTICATED');
});

test('a write that was admitted before its author was removed changes nothing', async () => {
  const leaver = await addColleague(stack, owner);
  const { path, rules } = await owner.createCollection();
  const waiting = (count) =>
    eventually(
      async () =>
        (await sql(stack, `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`)).length >= count,
    );
  const holder = new pg.Client(stack.databaseUrl);
  await holder.connect();
  await holder.query('BEGIN');
  await holder.query('SELECT FROM org WHERE id = $1 FOR UPDATE', [owner.org.id]);

  const removal = owner.delete(pathOf(leaver));
  await waiting(1);
  const write = leaver.post(`${path}/rules`, mockOf('/late', 1));
  await waiting(2);
  await holder.end();
  expect([(await removal).status, (await write).status]).toEqual([204, 404]);
  expect(await rules()).toMatchObject([{ isDefault: true }]);
});

test('an invitation goes when its sender could no longer make it', async () => {
  const sender = await addColleague(stack, owner, 'owner');
  const host = { ...sender, orgPath: owner.orgPath };
  const sent = [await invite(host, undefined, 'owner'), await invite(host, undefined, 'admin')];
  const previews = () =>
    Promise.all(
      sent.map(async ({ token }) => (await anonymous.post('/invitations/preview', { token })).status),
    );
  await owner.patch(pathOf(sender), { role: 'admin' });
  expect(await previews()).toEqual([404, 200]);
  await admin.delete(pathOf(sender));
  expect(await previews()).toEqual([404, 404]);
  expect((await audit('action=invitation.deleted')).map(({ targetId }) => targetId)).toEqual([
    sent[1].id,
    sent[0].id,
  ]);
});

test('the audit list is filtered by any of its fields, all at once', async () => {
  const collection = await owner.createCollection({ environmentId: owner.environments.production });
  const token = await makeToken(stack, member, owner.orgPath);
  const rule = succeeded(await token.post(`${collection.path}/rules`, mockOf('/a', 1)));
  await collection.deleteRule(rule.id);
  const actions = async (query) => (await audit(query)).map(({ action }) => action);
  const all = ['rule.deleted', 'rule.created', 'collection.created'];
  const here = `collectionId=${collection.id}`;

  expect(await actions(here)).toEqual(all);
  expect(await actions(`environmentId=${owner.environments.production}`)).toEqual(all);
  expect(await actions(`targetId=${rule.id}`)).toEqual(all.slice(0, 2));
  expect(await actions(`${here}&action=rule.deleted&action=collection.created`)).toEqual([all[0], all[2]]);
  expect(await actions(`${here}&actorId=${member.user.id}`)).toEqual(['rule.created']);
  const [{ createdAt }] = await audit(`tokenId=${token.id}`);
  expect(await actions(`${here}&since=${createdAt}`)).toEqual(all.slice(0, 2));
  expect(await actions(`${here}&until=${createdAt}`)).toEqual(all.slice(2));
  expectInvalid(await owner.get(`${owner.orgPath}/audit?since=yesterday&targetId=%00`), 'targetId', 'since');
  expectRefusal(
    await owner.get(`${owner.orgPath}/audit?action=rule`),
    400,
    'VALIDATION_FAILED',
    /rule\.created/,
  );
});

test('a person is in at most 200 organizations', async () => {
  const busy = await signUp(stack);
  await sql(
    stack,
    `WITH made AS (INSERT INTO org (id, slug, name) SELECT 'org_' || n, 'n' || n, 'N' FROM generate_series(1, 198) n RETURNING id)
     INSERT INTO membership ("orgId", "userId", role) SELECT id, $1, 'owner' FROM made`,
    [busy.user.id],
  );
  expect(await race(3, () => busy.post('/orgs', { name: 'One more' }))).toEqual([201, 409, 409]);
  const { token } = await invite(owner, busy.email);
  expectRefusal(await busy.post('/invitations/accept', { token }), 409, 'CONFLICT', /200 organizations/);
  expect((await anonymous.post('/invitations/preview', { token })).status).toBe(200);
});
