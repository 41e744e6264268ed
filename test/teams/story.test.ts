import { expectRefusal, invite, makeToken, mockOf } from '../api/fixtures';
import { apiClient, send, signUp, succeeded } from '../support/api';
import { useStack } from '../support/use-stack';

const stack = useStack();

test('a team forms, promotes to production, reverts, and lets a colleague go', async () => {
  const owner = await signUp(stack, { orgName: 'Acme' });
  const { orgPath, environments } = owner;
  const development = await owner.createCollection({ environmentId: environments.development });
  const charges = await development.addRule(mockOf('/charges', 'old'));
  const copyTo = async (environmentId) =>
    succeeded(await owner.post(`${development.path}/copy`, { environmentId }));
  const [staging, production] = [await copyTo(environments.staging), await copyTo(environments.production)];
  const [stagingPath, productionPath] = [staging, production].map(({ id }) => `${orgPath}/collections/${id}`);
  const served = async ({ url }, path) => {
    const { status, text } = await send('GET', url + path);
    return status === 200 ? text : status;
  };
  const inProduction = async () => [
    await served(production, '/charges'),
    await served(production, '/refunds'),
  ];

  // The colleague accepts an invitation.
  const { email, token: inviteToken } = await invite(owner);
  const joined = succeeded(
    await apiClient(stack).post('/signup', { email, password: 'correct horse', inviteToken }),
  );
  expect(joined.org).toMatchObject({ id: owner.org.id, role: 'member' });
  const colleague = apiClient(stack, joined.token);
  const job = await makeToken(stack, colleague, orgPath);

  // They edit staging, and cannot see the inviter's development environment.
  succeeded(await job.post(`${stagingPath}/rules`, mockOf('/payouts', 'from the colleague')));
  expect(await served(staging, '/payouts')).toBe('from the colleague');
  expectRefusal(await colleague.get(`${development.path}/rules`), 404, 'NOT_FOUND');
  const visible = succeeded(await colleague.get(`${orgPath}/collections`)).items;
  expect(visible.map(({ id }) => id)).toEqual([staging.id, production.id]);

  // A dry run shows what would change, and changes nothing.
  await development.updateRule(charges.id, { config: { body: 'new' } });
  await development.addRule(mockOf('/refunds', 'added'));
  const promote = async (fields) =>
    succeeded(
      await owner.post(`${development.path}/promotions`, { targetCollectionId: production.id, ...fields }),
    );
  const plan = await promote({ dryRun: true });
  expect([plan.id, plan.added.length, plan.changed.length, plan.removed]).toEqual([null, 1, 1, []]);
  expect(await inProduction()).toEqual(['old', 502]);

  // Production serves the new rules at its old URL, until the promotion is reverted.
  const promotion = await promote({ targetRevision: plan.targetRevision });
  expect((await colleague.get(productionPath)).body.url).toBe(production.url);
  expect(await inProduction()).toEqual(['new', 'added']);
  succeeded(await owner.post(`${productionPath}/promotions/${promotion.id}/revert`));
  expect(await inProduction()).toEqual(['old', 502]);

  // The colleague is out at once, and their work in staging stays.
  succeeded(await owner.delete(`${orgPath}/members/${joined.user.id}`));
  expectRefusal(await job.get(stagingPath), 401, 'UNAUTHENTICATED');
  expectRefusal(await colleague.get(stagingPath), 404, 'NOT_FOUND');
  expect(await served(staging, '/payouts')).toBe('from the colleague');
});
