import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { succeeded } from '../support/api';
import { copyWith, expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { pick } from './rule-controls';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function choose(page, menu, item) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menu').getByText(item).click();
}

test('a newcomer signs up and gets a curl line that works', async () => {
  tolerate(/status of 400/);
  const page = await open('/');
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByLabel('Team or company').fill('Checkout team');
  await page.getByLabel('Email').fill('newcomer@example.test');
  await page.getByLabel('Password').fill('short');
  await button(page, 'Create account').click();
  await page.getByText('Must be at least 8 characters.').waitFor();
  expect(await page.getByLabel('Password').getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);
  await screenshot(page, 'sign-up');
  await page.getByLabel('Password').fill('long enough now');
  await page.keyboard.press('Enter');

  await button(page, 'Create your first collection').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'welcome');
  await button(page, 'Create your first collection').click();
  await page.getByLabel('Name', { exact: true }).fill('Payments');
  await expectAccessible(page);
  await screenshot(page, 'new-collection');
  await page.keyboard.press('Enter');
  const curl = await copyWith(page, 'Copy the command');
  await screenshot(page, 'first-mock');
  const answer = execSync(`${curl} -s --noproxy '*'`, { encoding: 'utf8' });
  expect(JSON.parse(answer)).toMatchObject({ message: 'Hello from Understudy' });
});

test('a collection is copied to production, deleted, and brought back both ways', async () => {
  const { owner, payments } = await seedPayments(stack);
  await owner.createCollection({ name: 'Shipping rates', targetUrl: 'https://rates.example.test/v2' });
  await owner.createCollection({ name: '<script>alert(1)</script>', settings: { paused: true } });
  const page = await open('/', owner);
  await page.getByRole('link', { name: '<script>alert(1)</script>' }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'collections');

  const status = async () => (await payments.call('GET', '/v1/customers')).status;
  await choose(page, 'Actions for Payments', 'Delete');
  await page.getByRole('link', { name: 'Payments' }).waitFor({ state: 'detached' });
  expect(await status()).toBe(404);
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: 'Payments' }).waitFor();
  expect(await status()).toBe(200);

  await choose(page, 'Actions for Payments', 'Make a copy');
  await page.getByRole('combobox', { name: 'Environment' }).click();
  await page.getByRole('option', { name: 'Production' }).click();
  await button(page, 'Make the copy').click();
  await page.getByRole('button', { name: /Environment: +Production/ }).waitFor();
  await expectAccessible(page);
  await choose(page, 'Actions for Payments', 'Delete');
  await screenshot(page, 'production');
  await button(page, 'Delete collection').click();
  await page.getByText('No collections in production').waitFor();
  await page.getByRole('radio', { name: 'Deleted' }).click();
  await button(page, 'Restore Payments').click();
  await page.getByText('Restored Payments').waitFor();
  const inProduction = await owner.get(
    `${owner.orgPath}/collections?environmentId=${owner.environments.production}`,
  );
  expect(inProduction.body.items).toHaveLength(1);
});

test("settings put an error at its field, guard edits, and leave a teammate's change alone", async () => {
  tolerate(/status of 400/);
  const { owner, payments } = await seedPayments(stack);
  const page = await open('/', owner);
  await choose(page, 'Actions for Payments', 'Settings');
  await page.getByLabel('Target URL').fill('ftp://example.test');
  await page.getByLabel('Minimum response time').fill('250');
  await page.getByRole('switch', { name: 'Allow browsers (CORS)' }).click();
  await pick(page, 'HTTP version', 'HTTP/2');
  await page.getByRole('switch', { name: 'Rewrite cookies' }).click();
  await pick(page, 'Client certificate', 'region');
  await pick(page, 'Client certificate’s key', 'webhook_secret');
  await screenshot(page, 'settings-upstream');
  await button(page, 'Save changes').click();
  await page.locator('[aria-invalid=true]').and(page.getByLabel('Target URL')).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'settings');

  for (const leave of [
    () => page.getByRole('link', { name: 'All collections' }).click(),
    () => page.getByRole('tab', { name: 'Files' }).click(),
    () => page.evaluate('history.back()'),
  ]) {
    await leave();
    await button(page, 'Keep editing').click();
    expect(await page.getByLabel('Minimum response time').inputValue()).toBe('250');
  }

  await payments.update({ settings: { retentionDays: 30 } });
  await page.getByLabel('Target URL').fill('https://api.example.test/v1');
  await button(page, 'Save changes').click();
  await page.getByText('Settings saved').waitFor();
  expect((await owner.get(payments.path)).body).toMatchObject({
    targetUrl: 'https://api.example.test/v1',
    settings: {
      cors: true,
      retentionDays: 30,
      minResponseTime: { ms: 250 },
      upstreamProtocol: 'http2',
      rewriteCookies: true,
      clientCertificate: { certVariable: 'region', keyVariable: 'webhook_secret' },
    },
  });
});

test('the key is copied but not shown, and rotating it ends the old one', async () => {
  const { owner, payments } = await seedPayments(stack);
  await payments.update({ settings: { requireKey: true } });
  const page = await open(screenOf(owner, payments, 'settings?tab=connect'), owner);
  const key = await copyWith(page, 'Copy the key');
  const status = async () =>
    (await payments.call('GET', '/v1/customers', undefined, { 'x-understudy-key': key })).status;
  expect(await status()).toBe(200);
  expect(await page.locator('main').innerText()).not.toContain(key);
  await expectAccessible(page);
  await screenshot(page, 'connect');

  await payments.addRule({ match: { path: '/' }, action: 'mock', config: { body: 'reached' } });
  for (const way of ['by base URL', 'by header', 'in a session']) {
    const curl = await copyWith(page, `Copy the call ${way}`);
    expect(execSync(`${curl} -s --noproxy '*'`, { encoding: 'utf8' })).toBe('reached');
  }

  await button(page, 'Rotate').click();
  await button(page, 'Rotate key').click();
  await page.getByText('The collection has a new key').waitFor();
  expect(await status()).toBe(401);
});

test('variables and files are added, deleted and brought back', async () => {
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'settings?tab=variables'), owner);
  await button(page, 'New variable').click();
  await page.getByLabel('Name', { exact: true }).fill('region');
  await page.getByLabel('Value', { exact: true }).fill('https://hooks.example.test/payments');
  await button(page, 'Save variable').click();
  await page.getByText('region exists already').waitFor();
  await page.getByLabel('Name', { exact: true }).fill('webhook_url');
  await button(page, 'Save variable').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await expectAccessible(page);
  await screenshot(page, 'variables');
  await button(page, 'Delete region').click();
  await button(page, 'Undo').click();
  await button(page, 'Edit region').waitFor();
  expect(succeeded(await owner.get(`${payments.path}/variables`)).items.map(({ value }) => value)).toEqual([
    'eu-west-1',
    undefined,
    'https://hooks.example.test/payments',
  ]);

  await page.getByRole('tab', { name: 'Files' }).click();
  const buffer = Buffer.from([0x25, 0x50, 0, 0xff]);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'receipt.pdf', mimeType: 'application/pdf', buffer });
  await page.getByLabel('Folder').fill('fixtures/');
  await button(page, 'Upload').click();
  await eventually(async () => (await button(page, 'Undo').count()) === 0);
  await button(page, 'Delete fixtures/receipt.pdf').click();
  await button(page, 'Undo').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download fixtures/receipt.pdf').click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(buffer);
  await expectAccessible(page);
  await screenshot(page, 'files');
});
