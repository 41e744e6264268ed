import { type Json, succeeded } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { query } from '../support/database';
import { sized } from '../support/size';
import { closeUpstreams, streamingUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { choose, closeMenu, column, expectPaths, fromRowMenu, rowOf, rows, seedHistory } from './inspector';
import { seedPayments, seedTraffic } from './seed';

const { stack, open } = useDashboard();
afterEach(closeUpstreams);

test('of thousands of entries few are in the page, and filters and sorts cover them all', async () => {
  const count = sized({ small: 1500, full: 50_000 });
  const { owner, payments } = await seedPayments(stack);
  await seedHistory(stack, payments, count);
  await query(
    stack.databaseUrl,
    `UPDATE traffic SET path = '/v1/needle', status = 418, duration = 98765 WHERE "collectionId" = $1 AND seq = 17`,
    [payments.id],
  );
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  const grid = page.getByRole('grid');
  const numbers = async () => (await column(page, '#')).map(Number);
  await page.getByText(`${count.toLocaleString('en')} requests`).waitFor();
  await eventually(async () => expect((await numbers())[0]).toBe(count));

  await eventually(
    async () => {
      await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
      return (await numbers()).at(-1) === 1;
    },
    { timeoutMs: 120_000, intervalMs: 100 },
  );
  const inSight = await numbers();
  expect(inSight.length).toBeLessThan(80);
  expect(inSight).toEqual(inSight.map((_, at) => inSight[0] - at));

  const sortBy = (name: string) => grid.getByRole('button', { name, exact: true }).click();
  await sortBy('#');
  await eventually(async () => (await numbers())[0] === 1);
  await sortBy('Duration');
  await sortBy('Duration');
  await eventually(async () => (await numbers())[0] === 17);
  await page.waitForURL(/sort=-duration/);

  await page.getByRole('searchbox').fill('NEEDLE');
  await expectPaths(page, ['/v1/needle']);
  await page.waitForURL(/q=NEEDLE/);
  await page.reload();
  await expectPaths(page, ['/v1/needle']);
  await choose(page, 'Status', '5xx');
  await page.getByText('No request passes these filters').waitFor();
}, 240_000);

test('new rows do not move what is being read', async () => {
  const { owner, payments } = await seedPayments(stack);
  await seedHistory(stack, payments, 300);
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  await page.getByRole('grid').evaluate((element) => element.scrollTo(0, 1400));
  const read = rows(page).filter({ has: page.getByLabel('Select request 240') });
  const before = await read.boundingBox();

  await seedTraffic(payments, 1);
  const pill = page.getByRole('button', { name: '7 new requests' });
  await pill.waitFor();
  expect(await read.boundingBox()).toEqual(before);
  await screenshot(page, 'scrolled');
  await pill.click();
  await rowOf(page, '/v1/payouts/po_1OaFDbEcg9tTZuTg').waitFor();
});

test('live rows obey the filters and the sort, also when they end later', async () => {
  const { owner, payments } = await seedPayments(stack);
  const held = [];
  const upstream = await streamingUpstream((_request, response) => held.push(response));
  await payments.update({ targetUrl: upstream.url });
  await seedTraffic(payments, 1);
  const page = await open(screenOf(owner, payments, 'traffic?sort=status'), owner);
  const slow = payments.call('POST', '/v1/slow');
  await rowOf(page, '/v1/slow').getByLabel('Pending').waitFor();

  await rowOf(page, '/v1/refunds').getByRole('button', { name: 'POST' }).click();
  await expectPaths(page, ['/v1/slow', '/v1/charges', '/v1/refunds']);
  await payments.call('GET', '/v1/customers');
  await eventually(() => held.length > 0);
  held[0].writeHead(404).end();
  await slow;
  await expectPaths(page, ['/v1/charges', '/v1/slow', '/v1/refunds']);

  await choose(page, 'Status', '4xx');
  await expectPaths(page, ['/v1/slow', '/v1/refunds']);
  await payments.call('POST', '/v1/charges', { amount: 1 });
  await payments.call('POST', '/v1/refunds?again');
  await expectPaths(page, ['/v1/slow', '/v1/refunds', '/v1/refunds?again']);
  await screenshot(page, 'filtered');

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Export HAR').click()]);
  const har = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()).toString());
  expect(har.log.entries.map(({ response }: Json) => response.status)).toEqual([429, 404, 429]);
});

test('the view pauses and clears, and says why requests are missing', async () => {
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  await page.getByText('No traffic yet').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'empty');
  await payments.call('GET', '/v1/charges/first');
  await expectPaths(page, ['/v1/charges/first']);

  await page.getByLabel('Pause the view').click();
  await payments.call('GET', '/v1/charges/second');
  await page.getByText('View paused, 1 new').waitFor();
  expect(await column(page, 'Path')).toEqual(['/v1/charges/first']);
  await page.getByLabel('Resume the view').click();
  await expectPaths(page, ['/v1/charges/second', '/v1/charges/first']);

  await page.getByLabel('Clear traffic').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Clear traffic' }).click();
  await page.getByText('No traffic yet').waitFor();

  await query(stack.databaseUrl, 'UPDATE traffic_log SET dropped = 1200 WHERE "collectionId" = $1', [
    payments.id,
  ]);
  await payments.update({ settings: { capture: false, paused: true } });
  await page.reload();
  await page.getByText('1,200 requests were answered but not recorded').waitFor();
  await screenshot(page, 'notices');
  await page.getByRole('button', { name: 'Turn capture on' }).click();
  await page.getByText('Capture is off').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Resume the collection' }).click();
  await page.getByText('This collection is paused').waitFor({ state: 'detached' });
  expect(succeeded(await owner.get(payments.path)).settings).toMatchObject({ capture: true, paused: false });
});

test('in a collection with no target, blocking the host blocks the calls to its URL', async () => {
  const { owner, payments } = await seedPayments(stack);
  await payments.call('GET', '/v1/customers');
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  await fromRowMenu(page, '/v1/customers', 'Block this host');
  await page.getByText('are blocked').waitFor();
  expect((await payments.call('GET', '/v1/customers')).status).toBe(403);
});

test('the keyboard opens rows, and selects several to make mocks of', async () => {
  const { owner, payments } = await seedPayments(stack);
  for (const name of ['a', 'b', 'c']) await payments.call('GET', `/v1/charges/${name}`);
  const page = await open(screenOf(owner, payments, 'traffic'), owner);
  const details = page.getByRole('complementary', { name: 'Request details' });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expectPaths(page, ['/v1/charges/c', '/v1/charges/b', '/v1/charges/a']);
  await page.getByRole('grid').focus();
  await press('ArrowDown', 'Enter');
  await details.getByRole('heading').getByText('/v1/charges/c').waitFor();
  await press('ArrowDown');
  await details.getByRole('heading').getByText('/v1/charges/b').waitFor();
  await press('Escape');
  await details.waitFor({ state: 'detached' });

  await press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Copy as curl' }).waitFor();
  await closeMenu(page);
  await page.getByRole('grid').press('Shift+ArrowDown');
  await page.getByText('2 selected').waitFor();
  await screenshot(page, 'selection');
  await page.getByRole('button', { name: 'Make mocks…' }).click();
  await page.getByRole('dialog').getByText('/v1/charges/a').first().waitFor();
  expect(await page.getByRole('dialog').textContent()).toContain('/v1/charges/b');
  expect(await page.getByRole('dialog').textContent()).not.toContain('/v1/charges/c');
});

test('the overview adds up statuses, latency and answers, and leads to the traffic', async () => {
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'overview'), owner);
  await page.getByText('No traffic in the last hour').waitFor();
  await screenshot(page, 'overview-empty');
  await seedHistory(stack, payments, 4000);
  const [{ failed, mocked, median }] = await query(
    stack.databaseUrl,
    `SELECT count(*) FILTER (WHERE status >= 500) AS failed, count(*) FILTER (WHERE action = 'mock') AS mocked,
       percentile_disc(0.5) WITHIN GROUP (ORDER BY duration) AS median FROM traffic WHERE "collectionId" = $1`,
    [payments.id],
  );
  const legend = (name: string) => page.getByRole('region', { name }).getByRole('list').first().textContent();
  await page.getByText('4,000', { exact: true }).waitFor();
  expect(await legend('Requests by status')).toContain(`5xx ${failed}`);
  expect(await legend('Latency')).toContain(`p50 ${median} ms`);
  expect(await legend('Answered by')).toContain(`Mocked ${Number(mocked).toLocaleString('en')}`);

  await screenshot(page, 'overview');
  await page.getByRole('group', { name: /^Requests by status/ }).press('ArrowLeft');
  await page.getByText(/^\d\d:\d\d to \d\d:\d\d$/).waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: `${failed} in 5xx` }).click();
  await page.getByText(`${failed} requests`).waitFor();
});
