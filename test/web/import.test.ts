import type { Route } from 'playwright-core';
import { USERS_YAML } from '../imports/fixtures';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

test('a dropped file is previewed, and imported once that is confirmed', async () => {
  tolerate(/status of 400/);
  const { owner, payments } = await seedPayments(stack);
  const before = await payments.rules();
  const page = await open(screenOf(owner, payments, 'rules'), owner);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Import rules' });
  await expectAccessible(page);
  await screenshot(page, 'import-empty');

  const broken = { name: 'broken.json', mimeType: 'application/json', buffer: Buffer.from('{\n,}') };
  await dialog.getByLabel('File to import').setInputFiles(broken);
  await dialog.getByRole('alert').getByText('at line 2').waitFor();

  await dialog.getByText('broken.json').evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'curl https://api.example.test/pasted -d a=1');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await dialog.getByRole('row', { name: /POST.*\/pasted/ }).waitFor();

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'users.yaml'));
    return transfer;
  }, USERS_YAML);
  await dialog.getByText('Pasted text').dispatchEvent('drop', { dataTransfer });
  await dialog.getByRole('row', { name: /\/users\/locations.*200.*New/ }).waitFor();
  await dialog.getByText('https://api.example.test/v2').waitFor();
  expect(await dialog.getByRole('alert').count()).toBe(0);
  await expectAccessible(page);
  await screenshot(page, 'import-preview');
  await dialog.getByRole('tab', { name: /Skipped/ }).click();
  await dialog.getByText('Webhook userCreated').waitFor();
  expect(await payments.rules()).toEqual(before);

  // The request is held, so that its progress can be seen.
  const held: Route[] = [];
  await page.route(/dryRun=false/, (route) => void held.push(route));
  await dialog.getByRole('button', { name: 'Import 2 rules' }).click();
  await dialog.getByRole('progressbar').waitFor();
  await screenshot(page, 'import-progress');
  await eventually(() => held.length > 0);
  await held[0].continue();

  await dialog.waitFor({ state: 'detached' });
  await page.getByText('List locations').waitFor();
  expect((await payments.call('GET', '/users/locations')).text).toBe('Oslo\nLima\n');
});
