import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { apiClient, signUp, succeeded } from '../support/api';
import { copyWith, expectAccessible, screenshot, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const screen = (owner, name) => `/o/${owner.org.slug}/${name}`;

async function select(page, label, option) {
  await page.getByRole('combobox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}

async function addMember(owner, email, name) {
  const { token } = succeeded(await owner.post(`${owner.orgPath}/invitations`, { email }));
  return signUp(stack, { email, name, inviteToken: token });
}

test('pasted addresses are invited at once, and a bad one stays to be mended', async () => {
  tolerate(/status of 400/);
  const { owner } = await seedPayments(stack);
  const colleague = await addMember(owner, 'backend@example.test', 'Backend engineer');
  const page = await open(screen(owner, 'members'), owner);
  await button(page, 'Invite people').click();
  const box = page.getByLabel('Email addresses');
  await box.fill('QA lead <qa@example.test>, mobile@example.test\nsre.example.test');
  await button(page, 'Invite 3 people').click();
  await page.getByText('sre.example.test: Must be one email address').waitFor();
  await eventually(async () => expect(await box.inputValue()).toBe('sre.example.test'));
  await expectAccessible(page);
  await screenshot(page, 'invite-people');
  await box.fill('sre@example.test');
  await button(page, 'Invite').click();
  await page.getByRole('heading', { name: 'Invited 3 people' }).waitFor();
  const token = (await copyWith(page, 'Copy the link for qa@example.test')).split('/').at(-1);
  expect((await apiClient(stack).post('/invitations/preview', { token })).body.email).toBe('qa@example.test');
  await button(page, 'Done').click();
  await expectAccessible(page);
  await screenshot(page, 'members');

  await select(page, `Role of ${colleague.email}`, 'Admin');
  await page.getByText('is now admin').waitFor();
  expect((await colleague.get(owner.orgPath)).body.role).toBe('admin');
  await button(page, `Remove ${colleague.email}`).click();
  await button(page, 'Remove member').click();
  await page.getByText(`Removed ${colleague.email}`).waitFor();
  expect((await colleague.get(owner.orgPath)).status).toBe(404);
});

test('a member is offered nothing that only an admin may do', async () => {
  const { owner } = await seedPayments(stack);
  const page = await open(screen(owner, 'members'), await addMember(owner, 'member@example.test', 'Tester'));
  for (const name of ['Members', 'Allowlist']) {
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name, level: 1 }).waitFor();
    await page.getByRole('table').waitFor();
    expect(await page.locator('main button, main input').count()).toBe(0);
  }
});

test('a token is shown once, has the rights that were chosen, and is revoked', async () => {
  const { owner, payments } = await seedPayments(stack);
  succeeded(await owner.post(`${owner.orgPath}/tokens`, { name: 'Deploy pipeline' }));
  const page = await open(screen(owner, 'tokens'), owner);
  await button(page, 'New token').click();
  await page.getByLabel('Name', { exact: true }).fill('Nightly checks');
  await select(page, 'Reaches', 'Payments');
  await page.getByRole('switch', { name: 'Read-only' }).click();
  await screenshot(page, 'new-token');
  await button(page, 'Create token').click();
  const asToken = apiClient(stack, await page.getByText(/^ust_/).innerText());
  expect((await asToken.get('/me')).body.apiToken).toMatchObject({
    readOnly: true,
    collectionId: payments.id,
  });
  await button(page, 'Done').click();
  await expectAccessible(page);
  await screenshot(page, 'tokens');

  await button(page, 'Revoke Nightly checks').click();
  await button(page, 'Revoke token').click();
  await page.getByText('Revoked Nightly checks').waitFor();
  expect((await asToken.get('/me')).status).toBe(401);
});

test('a change to the allowlist is in the audit log, whose filter is in the address', async () => {
  const { owner, payments } = await seedPayments(stack);
  await payments.updateRule((await payments.rules())[1].id, { priority: 120 });
  const page = await open(screen(owner, 'allowlist'), owner);
  await page.getByLabel('Host to allow').fill('https://hooks.example.test:8443/payments');
  await page.keyboard.press('Enter');
  await page.getByRole('cell', { name: 'hooks.example.test:8443', exact: true }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'allowlist');

  await page.getByRole('link', { name: 'Audit log' }).click();
  await page.getByText('Created organization').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'audit');
  await select(page, 'Filter by action', 'Added allowlist entry');
  await page.waitForURL(/action=allowlist.added/);
  await page.reload();
  await page.getByRole('cell', { name: 'Added allowlist entry hooks.example.test:8443' }).waitFor();
  expect(await page.getByRole('row').count()).toBe(3);
});

test('a change that is made while its list first loads is in the list', async () => {
  const owner = await signUp(stack);
  const page = await open(screen(owner, 'members'), owner);
  let isHeld = false;
  await page.route('**/api/v1/**/allowlist*', () => void (isHeld = true), { times: 1 });
  await page.getByRole('link', { name: 'Allowlist' }).click();
  await eventually(() => isHeld);
  await page.getByLabel('Host to allow').fill('hooks.example.test');
  await page.keyboard.press('Enter');
  await page.getByRole('cell', { name: 'hooks.example.test', exact: true }).waitFor();
});

test("the authority's certificate is downloaded", async () => {
  const owner = await signUp(stack, { orgName: 'Checkout team' });
  const page = await open(screen(owner, 'certificate'), owner);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('understudy-ca.pem');
  expect(new X509Certificate(readFileSync(await download.path())).ca).toBe(true);
  await expectAccessible(page);
  await screenshot(page, 'certificate');
});

test('an organization is renamed, deleted by typing its slug, and replaced', async () => {
  const owner = await signUp(stack, { orgName: 'Checkout team' });
  const page = await open(screen(owner, 'settings'), owner);
  await page.getByLabel('Slug').fill('storefront');
  await expectAccessible(page);
  await screenshot(page, 'org-settings');
  await button(page, 'Save changes').click();
  await page.waitForURL('/o/storefront/settings');

  await button(page, 'Delete').click();
  expect(await button(page, 'Delete organization').isDisabled()).toBe(true);
  await page.getByLabel('to confirm').fill('storefront');
  await page.keyboard.press('Enter');
  await button(page, 'New organization').click();
  await page.getByLabel('Name').fill('Fresh start');
  await page.keyboard.press('Enter');
  await page.getByText('Stand in for your first API').waitFor();
  expect((await owner.get('/me')).body.orgs.map(({ name }) => name)).toEqual(['Fresh start']);
});
