import { execSync } from 'node:child_process';
import { signUp, succeeded } from '../support/api';
import { copyWith, expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { sized } from '../support/size';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { SCRIPT, box, button, moveUp, pick, press } from './rule-controls';
import { seedPayments, seedTraffic } from './seed';

const { stack, open } = useDashboard();
afterEach(closeUpstreams);

const rowOf = (page, text: string) => page.getByRole('row').filter({ hasText: text });
const listed = (page) => page.locator('[data-rule]').allTextContents();
const namesIn = async (collection) => (await collection.rules()).map(({ name }) => name);

async function expectListAsStored(page, collection) {
  await eventually(async () => expect(await listed(page)).toEqual(await namesIn(collection)));
}

test('a newcomer mocks a call with latency and a webhook, and sees the call and the delivery', async () => {
  const receiver = await startUpstream();
  const page = await open('/sign-up');
  await page.getByLabel('Email').fill('first-timer@example.test');
  await page.getByLabel('Password').fill('long enough now');
  await page.keyboard.press('Enter');
  await press(page, 'Create your first collection');
  await box(page, 'Name').fill('Payments');
  await page.getByRole('checkbox', { name: 'Start with an example mock' }).click();
  await press(page, 'Create collection');

  await press(page, 'New rule');
  const form = page.getByRole('form', { name: 'Rule' });
  await box(form, 'Name').fill('Create a charge');
  await pick(page, 'Method', 'POST');
  await box(form, 'Path').fill('/v1/charges');
  await box(form, 'Response body').fill(`{"id": "ch_{{$randomHex(8)}}", "amount": {{$reqBody['amount']}}}`);
  await press(form, 'Add latency');
  await box(form, 'From').fill('300');
  await box(form, 'To').fill('350');
  await press(form, 'Add webhook');
  await box(form, 'URL').fill(`${receiver.url}/events`);
  await box(form, 'Webhook body').fill(`{"charge": {{$resBody['id']}}}`);
  await press(form, 'Allow this host');
  await button(form, 'Allow this host').waitFor({ state: 'detached' });
  await page.getByText('Once saved, this rule wins.').waitFor();
  await press(page, 'Create rule');
  await page.getByRole('heading', { name: 'Create a charge' }).waitFor();
  const curl = await copyWith(page, 'Copy the curl command');

  await page.getByRole('link', { name: 'Traffic', exact: true }).click();
  await page.getByRole('heading', { name: 'Traffic', level: 1 }).waitFor();
  const startedAt = Date.now();
  const answer = JSON.parse(execSync(`${curl} -s --no-include --noproxy '*'`, { encoding: 'utf8' }));
  expect(Date.now() - startedAt).toBeGreaterThanOrEqual(300);
  expect(answer).toEqual({ id: expect.stringMatching(/^ch_\w{8}$/), amount: 2000 });
  await page.getByRole('grid').getByText('/v1/charges').click();
  const details = page.getByRole('complementary', { name: 'Request details' });
  await details.getByRole('link', { name: 'Create a charge' }).waitFor();
  await details.getByRole('tab', { name: 'Response' }).click();
  await details.getByText(answer.id).waitFor();

  await page.getByRole('link', { name: 'Webhooks', exact: true }).click();
  await rowOf(page, '/events').getByText('Delivered').click();
  await page.getByRole('complementary', { name: 'Delivery' }).getByText(answer.id).waitFor();
  expect(receiver.received.map(({ body }) => JSON.parse(String(body)))).toEqual([{ charge: answer.id }]);
});

test('an empty collection leads to a mock, and to a command that calls it', async () => {
  const owner = await signUp(stack);
  const collection = await owner.createCollection({ settings: { requireKey: true } });
  const page = await open(screenOf(owner, collection, 'rules'), owner);
  await box(page, 'Path').fill("/it's/:id");
  await expectAccessible(page);
  await screenshot(page, 'rules-empty');
  await press(page, 'Create mock');
  const curl = await copyWith(page, 'Copy the curl command');
  await screenshot(page, 'rules-first');
  expect(execSync(`${curl} -s --noproxy '*'`, { encoding: 'utf8' })).toContain('Hello from Understudy');
});

test('rows are switched, reordered, deleted and brought back, and show their hits', async () => {
  const { owner, payments } = await seedPayments(stack);
  await payments.addRules([
    {
      name: 'Checkout fails twice',
      match: { method: 'POST', path: '/v1/checkout/sessions' },
      action: 'mock',
      config: { responses: [{ status: 500 }, { status: 500 }, {}] },
    },
    {
      name: 'Search drops now and then',
      probability: 0.2,
      match: { method: ['GET', 'POST'], path: '/v1/search', query: { q: '*' } },
      action: 'fault',
    },
    {
      name: 'Support assistant',
      match: { method: 'POST', path: '/v1/messages' },
      action: 'llm',
      config: { text: 'Your refund is on its way.' },
    },
  ]);
  await seedTraffic(payments);
  await payments.update({ targetUrl: (await startUpstream()).url });
  const page = await open(screenOf(owner, payments, 'rules'), owner);
  await page.getByRole('link', { name: '6 hits of Read a charge' }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'rules');

  const refund = async () => (await payments.call('POST', '/v1/refunds')).status;
  const refunds = rowOf(page, 'Refunds are rate-limited');
  for (const [control, status] of [
    [refunds.getByRole('radio', { name: 'Proxy' }), 200],
    [refunds.getByRole('radio', { name: 'Mock' }), 429],
    [refunds.getByRole('switch'), 200],
    [page.getByRole('switch', { name: 'Enable Default' }), 404],
  ]) {
    const wasChecked = await control.isChecked();
    await control.click();
    // The gateway may know before the row does, whose next click would then change nothing.
    await eventually(async () => (await control.isChecked()) !== wasChecked);
    await eventually(async () => expect(await refund()).toBe(status));
  }
  await page.getByText('Strict: the rest get 404').waitFor();

  const [first, second, third, fourth, ...rest] = await namesIn(payments);
  await moveUp(page, third, 2);
  await eventually(async () =>
    expect(await namesIn(payments)).toEqual([first, third, second, fourth, ...rest]),
  );
  await expectListAsStored(page, payments);
  await button(page, `Move ${fourth}`).hover();
  await page.mouse.down();
  const top = await button(page, `Move ${first}`).boundingBox();
  await page.mouse.move(top.x + 10, top.y + 10, { steps: 8 });
  await page.getByText('At position 1 of').waitFor({ state: 'attached' });
  await page.mouse.up();
  const dragged = [fourth, first, third, second, ...rest];
  await eventually(async () => expect(await namesIn(payments)).toEqual(dragged));

  for (const restore of [
    () => press(page, 'Undo'),
    async () => {
      await press(page, 'More for the rules');
      await page.getByRole('menuitem', { name: 'Deleted rules' }).click();
      await press(page, 'Restore List customers');
      await page.getByText('No rule has been deleted').waitFor();
    },
  ]) {
    await button(page, 'More for List customers').press('Enter');
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await button(page, 'List customers').waitFor({ state: 'detached' });
    expect(await namesIn(payments)).not.toContain('List customers');
    await restore();
    await eventually(async () => expect(await listed(page)).toEqual(dragged));
  }
});

test('an invited colleague sees rules change without reloading, and markup in them as text', async () => {
  const { owner, payments } = await seedPayments(stack);
  const mine = await open(`/o/${owner.org.slug}/members`, owner);
  await press(mine, 'Invite people');
  await mine.getByLabel('Email addresses').fill('colleague@example.test');
  const [invited] = await Promise.all([
    mine.waitForResponse((response) => response.url().endsWith('/invitations') && response.status() === 201),
    mine.getByRole('dialog').locator('[type=submit]').click(),
  ]);
  const theirs = await open(new URL((await invited.json()).url).pathname);
  await theirs.getByLabel('Password').fill('a long password');
  await press(theirs, 'Create account and join');
  await theirs.getByRole('link', { name: 'Payments' }).click();
  await expectListAsStored(theirs, payments);
  const loads: string[] = [];
  theirs.on('request', (request) => /\/rules(\?|$)/.test(request.url()) && loads.push(request.url()));

  await mine.goto(screenOf(owner, payments, 'rules'));
  await press(mine, 'List customers');
  await box(mine, 'Name').fill(SCRIPT);
  await box(mine, 'Priority').fill('500');
  await box(mine, 'Response body').fill(SCRIPT);
  await box(mine, 'Rendered body').getByText(SCRIPT).waitFor();
  await press(mine, 'Save');
  await eventually(async () => expect((await listed(theirs))[0]).toBe(SCRIPT));

  const { id } = await payments.addRule({ name: 'Balance', match: { path: '/v1/balance' }, action: 'block' });
  await expectListAsStored(theirs, payments);
  await payments.deleteRule(id);
  await expectListAsStored(theirs, payments);
  const orderedIds = (await payments.rules()).slice(0, -1).map((rule) => rule.id);
  succeeded(await owner.post(`${payments.path}/rules/reorder`, { orderedIds: orderedIds.reverse() }));
  await expectListAsStored(theirs, payments);
  expect(loads).toEqual([]);
  for (const page of [mine, theirs]) expect(await page.evaluate('window.hacked')).toBeUndefined();
});

test('thousands of rules keep few rows in the page, and search and moving reach them all', async () => {
  const count = sized({ small: 1500, full: 10_000 });
  const sought = `Item ${count - 223}.`;
  const owner = await signUp(stack);
  const collection = await owner.createCollection();
  await collection.addRules(
    Array.from({ length: count }, (_, at) => ({
      name: `Item ${at}.`,
      match: { path: `/items/n${at + 10_000}` },
      action: 'mock',
    })),
  );
  const page = await open(screenOf(owner, collection, 'rules'), owner);
  await page.getByText(`${count.toLocaleString('en')} rules`).waitFor({ timeout: 60_000 });
  await button(page, 'Item 0.').hover();
  await page.mouse.wheel(0, 1_000_000);
  await button(page, `Item ${count - 1}.`).waitFor();
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await page.getByLabel('Search rules').fill(`N${10_000 + count - 223}`);
  await eventually(async () => expect(await listed(page)).toEqual([sought, 'Default']));
  await press(page, `More for ${sought}`);
  await page.getByRole('menuitem', { name: 'Move to the top' }).click();
  await eventually(async () => expect((await namesIn(collection))[0]).toBe(sought), {
    intervalMs: 500,
  });
  await page.getByLabel('Search rules').clear();
  await eventually(async () => expect((await listed(page)).slice(0, 2)).toEqual([sought, 'Item 0.']));
}, 180_000);

test('deliveries show their attempts, and are redelivered and cancelled', async () => {
  const { owner, payments } = await seedPayments(stack);
  let status = 503;
  const receiver = await startUpstream((response, { url }) =>
    response.writeHead(url === '/ledger' ? status : 200).end(),
  );
  const body = `{"type": "invoice.paid", "memo": {{$reqBody['memo']}}}`;
  await payments.addRule({
    name: 'Pay an invoice',
    match: { path: '/v1/invoices/:id/pay' },
    action: 'mock',
    config: {
      webhooks: [
        {
          url: `${receiver.url}/stripe/events`,
          body,
          signature: { scheme: 'stripe', variable: 'webhook_secret' },
        },
        { url: `${receiver.url}/ledger`, body, retryDelaysMs: [20, 20] },
        { url: `${receiver.url}/receipts`, body, delayMs: 3_600_000 },
      ],
    },
  });
  const page = await open(screenOf(owner, payments, 'webhooks'), owner);
  await page.getByText('No webhook has been sent').waitFor();
  await payments.call('POST', '/v1/invoices/in_1/pay', { memo: SCRIPT });
  await rowOf(page, '/ledger').getByText('Failed').waitFor();
  await screenshot(page, 'webhooks');
  await rowOf(page, '/ledger').press('Enter');
  const drawer = page.getByRole('complementary', { name: 'Delivery' });
  const attempts = drawer.getByRole('region', { name: 'Attempts' }).getByRole('listitem');
  await drawer.getByText('<script>').waitFor();
  expect(await attempts.count()).toBe(3);
  await expectAccessible(page);
  await screenshot(page, 'delivery');

  status = 200;
  await press(drawer, 'Redeliver');
  await drawer.getByText('Delivered').waitFor();
  expect(await attempts.count()).toBe(4);

  await page.getByRole('radio', { name: 'Scheduled' }).click();
  await rowOf(page, '/ledger').waitFor({ state: 'detached' });
  await rowOf(page, '/receipts').click();
  await press(drawer, 'Cancel');
  await drawer.getByText('Cancelled').waitFor();
  await page.getByText('No delivery passes the filter').waitFor();
  expect(await page.evaluate('window.hacked')).toBeUndefined();
});

test("a test's rules are folded away, can be edited, and go with their session", async () => {
  const account = await signUp(stack);
  const collection = await account.createCollection();
  await collection.addRule({ name: 'Shared', match: { path: '/shared' }, action: 'mock' });
  const page = await open(screenOf(account, collection, 'rules'), account);
  await rowOf(page, 'Shared').waitFor();
  const rules = [
    { name: SCRIPT, match: { path: '/a' }, action: 'mock' },
    { match: { method: 'POST', path: '/b' }, action: 'fault', times: 1 },
  ];
  const run = succeeded(await account.post(`${collection.path}/sessions`, { ephemeral: true, rules }));
  await press(page, '2 rules in 1 ephemeral session');
  expect(await listed(page)).toEqual(['Shared', 'Default']);
  await screenshot(page, 'rules-scratch');

  await page.getByRole('link', { name: SCRIPT }).click();
  await box(page, 'Response body').fill('edited');
  await press(page, 'Save');
  // Until then the editor would not let go of its draft.
  await page.getByText('Version 2', { exact: true }).waitFor();
  expect(await (await fetch(`${run.url}/a`)).text()).toBe('edited');
  await screenshot(page, 'rule-scratch');
  await page.goBack();
  await expectAccessible(page);
  await account.delete(`${collection.path}/sessions/${run.name}`);
  await button(page, '0 rules in 0 ephemeral sessions').waitFor();
});
