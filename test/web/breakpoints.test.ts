import { succeeded } from '../support/api';
import { screenOf, screenshot, useDashboard } from '../support/browser';
import { check, drawer } from './inspector';
import { box, pick, press, radio } from './rule-controls';
import { seedPayments, seedTraffic } from './seed';

const { stack, open } = useDashboard();

async function openPanel(definition?: object) {
  const { owner, payments } = await seedPayments(stack);
  const path = `${payments.path}/breakpoints`;
  await payments.update({ settings: { breakpointTimeout: 110_000 } });
  await seedTraffic(payments, 1);
  const { id } = definition ? succeeded(await owner.post(path, definition)) : { id: undefined };
  const page = await open(screenOf(owner, payments, 'traffic?panel=breakpoints'), owner);
  return {
    payments,
    page,
    panel: drawer(page, 'Breakpoints'),
    form: page.getByRole('dialog'),
    stored: async () => succeeded(await owner.get(path)).items,
    update: async (changes: object) => succeeded(await owner.patch(`${path}/${id}`, changes)),
  };
}

test('a breakpoint is made with conditions, and pauses only the calls that meet them', async () => {
  const { payments, page, panel, form, stored } = await openPanel();
  await press(panel, 'New breakpoint');
  await box(form, 'Name').fill('Failures');
  await box(form, 'Path').fill('/v1/*');
  await press(form, 'Add condition');
  await pick(page, 'condition 1 field', 'Status');
  await form.getByText('never holds in the request phase').waitFor();
  await radio(form, 'Response');
  await pick(page, 'condition 1 test', 'is over');
  await box(form, 'condition 1 value').fill('4xx');
  await form.getByRole('alert').getByText('"4xx" is not one').waitFor();
  await box(form, 'condition 1 value').fill('499');

  await press(form, 'Add condition');
  await pick(page, 'condition 2 field', 'Header');
  await box(form, 'condition 2 value').fill('2');
  await radio(form, 'Any holds');
  await press(form, 'Add breakpoint');
  await form.getByRole('alert').getByText('Name the header').waitFor();
  await check(page, 'breakpoint-form');
  await box(form, 'condition 2 header').fill('retry-after');
  await press(form, 'Add breakpoint');
  await page.getByText('The breakpoint is live').waitFor();
  await panel.getByText('If Status is over 499 or retry-after is 2').waitFor();
  await screenshot(page, 'breakpoint-made');
  expect(await stored()).toMatchObject([{ name: 'Failures', type: 'response', match: { path: '/v1/*' } }]);

  expect((await payments.call('GET', '/v1/customers')).status).toBe(200);
  for (const [method, path] of [
    ['PATCH', '/v1/payouts/po_1'],
    ['POST', '/v1/refunds'],
  ]) {
    const paused = payments.call(method, path);
    await press(panel, 'Abort');
    expect((await paused).body.error.code).toBe('BREAKPOINT_ABORTED');
    await panel.getByText('Nothing is paused').waitFor();
  }
});

test("edits are guarded, outlast a call that pauses, and leave a teammate's change alone", async () => {
  const conditions = [
    { field: 'method', operator: 'equals', value: 'GET' },
    { field: 'url', operator: 'endsWith', value: 7 },
  ];
  const { payments, page, panel, form, stored, update } = await openPanel({
    name: 'Reads',
    type: 'request',
    match: { path: '/v1/charges/*' },
    conditions,
  });
  await page.getByText('7 requests').waitFor();
  await press(panel, 'Edit Reads');
  await press(form, 'Remove condition 1');
  await press(form, 'Cancel');
  await press(page, 'Keep editing');

  const paused = payments.call('GET', '/v1/charges/ch_7');
  await page.waitForURL(/panel=paused/);
  await update({ name: 'Theirs' });
  await press(form, 'Save breakpoint');
  await form.waitFor({ state: 'detached' });
  expect(await stored()).toMatchObject([{ name: 'Theirs', conditions: [conditions[1]] }]);
  await press(panel, 'Resume');
  expect((await paused).status).toBe(200);
});
