import { signUp } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { closeUpstreams, startUpstream } from '../support/upstream';

const { stack, open } = useDashboard();
afterEach(closeUpstreams);

test("a session's traffic becomes mocks, and one that has drifted is updated", async () => {
  let customer: object = { id: 'cus_1', name: 'Example Ltd', balance: 0 };
  let turn = 0;
  const upstream = await startUpstream((response, { url, method }) => {
    if (url === '/v1/broken') return response.destroy();
    const body = method === 'POST' ? { turn: ++turn } : url.includes('customers') ? customer : { data: [] };
    response
      .writeHead(200, { 'content-type': 'application/json', 'set-cookie': 'id=1' })
      .end(JSON.stringify(body));
  });
  const owner = await signUp(stack);
  const payments = await owner.createCollection({ targetUrl: upstream.url });
  for (const path of ['/v1/customers/cus_1', '/v1/charges?limit=10', '/v1/broken'])
    await payments.call('GET', path);
  for (const content of ['Refund it', 'Refund it', 'Thanks'])
    await payments.call('POST', '/v1/chat', { content });

  const page = await open(screenOf(owner, payments, 'traffic?session=default'), owner);
  await page.getByText('6 requests', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Session actions' }).click();
  await page.getByRole('menuitem', { name: 'Make mocks of its traffic…' }).click();
  await page.getByText('2 in turn').waitFor();
  await page.getByText('The exchange ended with PROXY_ERROR').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'make-mocks');
  await page.getByRole('button', { name: 'Make 4 mocks' }).click();
  await page.getByText('Made 4 mocks').waitFor();
  expect(await payments.rules()).toHaveLength(5);

  customer = { id: 'cus_1', legal_name: 'Example Ltd', balance: '0.00' };
  await page.goto(screenOf(owner, payments, 'rules'));
  await page.getByRole('button', { name: 'Check drift' }).click();
  await page.getByLabel('header 1 name').fill('Authorization');
  await page.getByLabel('header 1 value').fill('Bearer test');
  await expectAccessible(page);
  await screenshot(page, 'drift-form');
  await page.getByRole('button', { name: 'Send and compare' }).click();
  await page.getByText('perhaps renamed to legal_name').waitFor();
  expect(upstream.received.at(-1).headers.authorization).toBe('Bearer test');
  await expectAccessible(page);
  await screenshot(page, 'drift-report');
  await page.getByRole('button', { name: 'Update the mock' }).click();
  await page.getByText('Updated', { exact: true }).waitFor();
  expect((await payments.call('GET', '/v1/customers/cus_1')).body).toEqual(customer);
});
