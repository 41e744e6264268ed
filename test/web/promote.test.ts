import { succeeded } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { SCRIPT, box, group, press } from './rule-controls';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

/** Staging, copied to production from the Promote screen, and then edited on both sides. */
async function diverged() {
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'promote'), owner);
  await press(page, 'Copy to production');
  await press(page, 'Make the copy');
  await page.getByText('There is nothing to carry').waitFor();
  const [live] = succeeded(
    await owner.get(`${owner.orgPath}/collections?environmentId=${owner.environments.production}`),
  ).items;
  const path = `${owner.orgPath}/collections/${live.id}`;
  const rules = Object.fromEntries((await payments.rules()).map((rule) => [rule.name, rule]));
  const { config } = rules['Create a charge'];
  await payments.updateRule(rules['Create a charge'].id, {
    config: { ...config, status: 202, body: config.body.replace('succeeded', 'pending') },
  });
  await payments.updateRule(rules['Payouts are down'].id, { enabled: false });
  await payments.addRule({
    name: 'Read the balance',
    match: { path: '/v1/balance' },
    action: 'mock',
    config: { body: SCRIPT },
  });
  succeeded(
    await owner.post(`${path}/rules`, {
      name: 'Legacy tokens',
      match: { path: '/v1/tokens' },
      action: 'block',
    }),
  );
  await press(page, 'Compare again');
  await group(page, 'Read the balance').waitFor();

  const statusOf = async (method: string, to: string) => (await fetch(live.url + to, { method })).status;
  const statuses = () =>
    Promise.all([
      statusOf('POST', '/v1/charges'),
      statusOf('PATCH', '/v1/payouts/1'),
      statusOf('GET', '/v1/balance'),
      statusOf('GET', '/v1/tokens'),
    ]);
  return { payments, page, statuses };
}

async function promote(page) {
  await press(page, 'Promote…');
  await press(page, 'Promote to production');
}

test('differences are reviewed, those ticked are promoted, and one rule is rolled back', async () => {
  const { page, statuses } = await diverged();
  const charge = group(page, 'Create a charge');
  await box(charge, 'After the promotion').getByText('pending').waitFor();
  expect(
    await charge.getByRole('row', { name: 'config.status' }).getByRole('cell').allTextContents(),
  ).toEqual(['201', '202']);
  await page.getByRole('checkbox', { name: 'Carry Payouts are down' }).click();
  await page.getByRole('checkbox', { name: 'Remove Legacy tokens' }).click();
  await expectAccessible(page);
  await screenshot(page, 'promote');
  await group(page, 'Read the balance').getByRole('button').click();
  await page.getByText('<script>').waitFor();
  expect(await page.evaluate('window.hacked')).toBeUndefined();

  expect(await statuses()).toEqual([201, 503, 502, 403]);
  await promote(page);
  await page.getByText('Promoted to Payments in production').waitFor();
  expect(await statuses()).toEqual([202, 503, 200, 502]);
  expect(await page.getByRole('checkbox', { name: 'Carry Payouts are down' }).isChecked()).toBe(false);
  await screenshot(page, 'promoted');

  await page.getByRole('link', { name: 'Open the target' }).click();
  await press(page, 'Create a charge');
  await page.getByRole('radio', { name: 'History' }).click();
  await box(page, 'Version 2, current').getByText('pending').waitFor();
  await page.getByRole('button', { name: /^Version 1/ }).click();
  await expectAccessible(page);
  await screenshot(page, 'history');
  await press(page, 'Roll back to version 1');
  await page.getByText('Rolled back to version 1, and live').waitFor();
  await page.getByRole('button', { name: /^Version 3/ }).waitFor();
  expect(await statuses()).toEqual([201, 503, 200, 502]);
  await page.getByRole('radio', { name: 'Edit' }).click();
  await eventually(async () => expect(await box(page, 'Status').inputValue()).toBe('201'));
});

test('what changed after the review is not promoted, and a promotion is reverted', async () => {
  tolerate(/status of 409/);
  const { payments, page, statuses } = await diverged();
  const before = await statuses();
  await payments.addRule({ name: 'Unreviewed', match: { path: '/v1/late' }, action: 'block' });
  await promote(page);
  await press(page.getByRole('alert'), 'Compare again');
  await group(page, 'Unreviewed').waitFor();
  expect(await statuses()).toEqual(before);

  await promote(page);
  // Until then the review above may shrink, and move the row from under the mouse.
  await page.getByText('Promoted to Payments in production').waitFor();
  await page.getByRole('table', { name: 'Promotions' }).getByText('2 new').click();
  await group(page.getByRole('dialog'), 'Unreviewed').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'promotion');
  await press(page, 'Close');
  expect(await statuses()).toEqual([202, 502, 200, 403]);
  await press(page, 'Revert');
  await press(page, 'Revert the promotion');
  await page.getByText('Reverted', { exact: true }).waitFor();
  expect(await statuses()).toEqual(before);
});
