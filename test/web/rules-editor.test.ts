import { readFileSync } from 'node:fs';
import { actionNameSchema } from '../../packages/core/src';
import { PROTO, grpcRule } from '../grpc/set-up';
import { succeeded } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { add, box, button, chooseAction, empty, group, moveUp, pair, pick, press } from './rule-controls';
import { FORMS } from './rule-forms';
import { seedPayments } from './seed';

const { stack, open, tolerate } = useDashboard();

let owner, payments;
beforeAll(async () => {
  ({ owner, payments } = await seedPayments(stack));
  succeeded(await owner.put(`${payments.path}/files/shop.proto`, readFileSync(PROTO, 'utf8')));
});

const editor = (id: string) => open(screenOf(owner, payments, `rules?rule=${id}`), owner);
const stored = (id: string) => owner.get(`${payments.path}/rules/${id}`);

async function save(page, version: number) {
  await press(page, version === 1 ? 'Create rule' : 'Save');
  await page.getByText(`Version ${version}`, { exact: true }).waitFor();
  await page.waitForURL(/rule=rule_/);
  return (await stored(new URL(page.url()).searchParams.get('rule')!)).body;
}

test.each(actionNameSchema.options)(
  'the form of %s makes its config, and keeps it through another save',
  async (action) => {
    const [label, fill, config] = FORMS[action];
    const page = await editor('new');
    await box(page, 'Path').fill(`/forms/${action}`);
    await chooseAction(page, label);
    await fill(page);
    const { id, ...made } = await save(page, 1);
    expect([made.action, made.config]).toEqual([action, config]);
    await expectAccessible(page);
    if (['mock', 'llm', 'proxy', 'grpc', 'websocket'].includes(action))
      await screenshot(page, `editor-${action}`);

    await box(page, 'Name').fill('Renamed');
    expect((await save(page, 2)).config).toEqual(config);
    // The page may still be loading the rule's history, which would be refused.
    await page.close();
    await payments.deleteRule(id);
  },
);

test('every field of the match, and every gate, has a control', async () => {
  const page = await editor('new');
  await pick(page, 'Method', 'Several');
  await box(page, 'Method').fill('GET, PURGE');
  await box(page, 'Path').fill('/v\\d+/x');
  await press(page, 'Regular expression');
  await press(page, 'Ignore case');
  await press(page, 'Add headers');
  await pair(page, 'header', 'x-tenant', 'a*');
  await press(page, 'Add query');
  await box(page, 'parameter 1 name').fill('debug');
  await pick(page, 'parameter 1 test', 'is absent');
  await add(page, 'JSON', '{"a": 1}');
  await add(page, 'Body text', 'a');
  await add(page, 'Host', '*.example.test');
  await add(page, 'Whole URL', 'http://*');
  await press(page, 'Add direction');
  await pick(page, 'Direction', /^Out/);
  await add(page, 'Session', 'default');
  await add(page, 'Probability', '0.5');
  await add(page, 'Times', '2');
  await press(page, 'Add scenario');
  await box(page, 'Scenario name').fill('checkout');
  await box(page, 'Then move to').fill('paid');
  await press(page, 'Add minimum response time');
  await box(page, 'At least').fill('500');
  const rule = await save(page, 1);
  expect(rule.match).toEqual({
    method: ['GET', 'PURGE'],
    path: { regex: '/v\\d+/x', ignoreCase: true },
    headers: { 'x-tenant': 'a*' },
    query: { debug: null },
    json: { a: 1 },
    bodyContains: 'a',
    host: '*.example.test',
    url: 'http://*',
    direction: 'out',
    session: 'default',
  });
  expect(rule).toMatchObject({
    probability: 0.5,
    times: 2,
    scenario: { name: 'checkout', next: 'paid' },
    minResponseTime: { ms: 500 },
  });
  await expectAccessible(page);
  await screenshot(page, 'editor-match');

  await press(page, 'Remove times');
  await press(page, 'Remove scenario');
  const cleared = await save(page, 2);
  expect([cleared.times, cleared.scenario, cleared.probability]).toEqual([undefined, undefined, 0.5]);
});

test('a save respells nothing that was not touched', async () => {
  const match = `"match":{"method":["get"],"path":"^/exact/(?P<id>\\\\d+)$","headers":{"x-a":{"regex":"a","ignoreCase":false},"x-b":""},"json":{"n":1.50}}`;
  const config = `"config":{"headers":{"X-One":["only"],"x-two":"2"},"body":{"z":9007199254740993,"2":0.00,"1":1e3,"__proto__":"a"},"webhooks":[{"url":"http://127.0.0.1:9/","body":"a\\r\\nb","retryDelaysMs":[]}]}`;
  const { id } = succeeded(
    await owner.post(`${payments.path}/rules`, `{${match},"action":"mock",${config}}`),
  );
  const page = await editor(id);
  await box(page, 'Response body').getByText('9007199254740993').waitFor();
  // An event's copy of the rule has rounded numbers.
  await payments.updateRule(id, { name: 'Exact' });
  await page.getByRole('heading', { name: 'Exact', exact: true }).waitFor();
  await box(group(page, 'Response headers'), 'header 2 value').fill('two');
  await box(group(page, 'Headers'), 'header 2 name').fill('x-c');
  await box(page, 'Response body').press('Control+End');
  await page.keyboard.type(' ');
  await page.keyboard.press('Control+s');
  await page.getByText('Version 3', { exact: true }).waitFor();
  const edited = config.replace('"x-two":"2"', '"x-two":"two"');
  const { text } = await stored(id);
  expect(text).toContain(match.replace('x-b', 'x-c'));
  expect(text).toContain(edited);

  await chooseAction(page, 'Proxy');
  await save(page, 4);
  await page.reload();
  await chooseAction(page, 'Mock');
  await save(page, 5);
  expect((await stored(id)).text).toContain(edited);
});

test('what only the .proto file can tell stands at its field, and a gRPC rule keeps its spelling', async () => {
  tolerate(/status of 400/);
  const config = `"config":{"messages":[{"message":{"orderId":9007199254740993}}],"status":{"code":5}}`;
  const match = JSON.stringify(grpcRule('ListOrders').match);
  const { id } = succeeded(
    await owner.post(`${payments.path}/rules`, `{"match":${match},"action":"grpc",${config}}`),
  );
  const page = await editor(id);
  await page.getByRole('combobox', { name: 'Status' }).getByText('NOT_FOUND').waitFor();
  await press(page, 'Add message');
  await box(page, 'Message').fill('{"colour": "red"}');
  await press(page, 'Save');
  await group(page, 'Message 2').getByRole('alert').getByText('colour').waitFor();
  await screenshot(page, 'editor-grpc-problem');
  await press(page, 'Remove message 2');
  await box(page, 'Name').fill('Orders');
  await save(page, 2);
  expect((await stored(id)).text).toContain(config);
});

test('placeholders are completed and previewed, a request is tried, and webhooks are reordered', async () => {
  const webhooks = ['pending', 'succeeded'].map((state) => ({
    url: `http://127.0.0.1:9/hooks/${state}`,
    delayMs: 2000,
    body: `{"type": "charge.${state}", "id": {{$resBody['id']}}}`,
  }));
  const { id, config } = (await payments.rules()).find(({ name }) => name === 'Create a charge');
  await payments.updateRule(id, { config: { ...config, webhooks } });
  const page = await editor(id);
  const rendered = box(page, 'Rendered body');
  await box(page, 'Body to try').fill('{"amount": 12.50}');
  await rendered.getByText('12.50').waitFor();
  const outcome = page.getByRole('list', { name: 'Which rule gets it' }).getByRole('listitem');
  await outcome.filter({ hasText: 'Wins' }).getByText('This rule').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'editor');
  await box(page, 'Path to try').fill('/v1/refunds');
  await outcome.filter({ hasText: 'Wins' }).getByText('Refunds are rate-limited').waitFor();
  await outcome.filter({ hasText: 'This rule' }).getByText('Its path must be /v1/charges').waitFor();
  await press(page, 'Why the others miss');
  await outcome.filter({ hasText: 'List customers' }).getByText('Its method must be GET, not POST').waitFor();

  await empty(page, 'Response body');
  await page.keyboard.type('in {{$va');
  await page.getByRole('option', { name: /region/ }).waitFor();
  expect(await page.getByRole('option', { name: /webhook_secret/ }).count()).toBe(0);
  await page.getByRole('option', { name: /region/ }).click();
  await rendered.getByText('in eu-west-1', { exact: true }).waitFor();

  await moveUp(page, 'webhook 2', 1);
  await page.getByRole('button', { name: /^Webhook 1.*succeeded/ }).click();
  await press(page, 'Add signature');
  await pick(page, 'Scheme', 'Stripe');
  await pick(page, 'Variable with the secret', 'webhook_secret');
  await add(page, 'Retry schedule', '500, 60000');
  await screenshot(page, 'editor-webhook');
  expect((await save(page, 3)).config).toMatchObject({
    body: "in {{$var['region']}}",
    webhooks: [
      {
        ...webhooks[1],
        retryDelaysMs: [500, 60_000],
        signature: { scheme: 'stripe', variable: 'webhook_secret' },
      },
      webhooks[0],
    ],
  });
});

test('a mistake stands at its field and stops the save, and leaving asks first', async () => {
  tolerate(/status of 400/);
  const before = await payments.rules();
  const page = await editor('new');
  const problemAt = (label: string, text: string | RegExp) =>
    box(page, label).locator('xpath=ancestor::div[p[@role="alert"]][1]').getByText(text).waitFor();
  await box(page, 'Path').fill('v1');
  await problemAt('Path', 'A path starts with a slash');
  await box(page, 'Response body').fill("{{$var['webhook_secret']}}");
  await problemAt('Response body', 'is secret');
  await box(page, 'Status').fill('700');
  await problemAt('Status', 'At most 599');
  await problemAt('Path', 'A path starts with a slash');
  await add(page, 'JSON', '{"a":');
  await problemAt('JSON', 'This is not valid JSON');
  await press(page, 'Create rule');
  await expectAccessible(page);
  await screenshot(page, 'editor-problems');

  await press(page, 'Remove json');
  for (const label of ['Path', 'Response body', 'Status']) await empty(page, label);
  await press(page, 'Add webhook');
  await box(page, 'URL').fill('http://localhost:9/');
  await press(page, 'Create rule');
  await problemAt('URL', /not on the organization's allowlist/);

  await page.getByRole('link', { name: 'Webhooks' }).click();
  await press(page, 'Keep editing');
  await press(page, 'Rules');
  await press(page, 'Discard changes');
  await page.getByLabel('Search rules').waitFor();
  expect(await payments.rules()).toEqual(before);
});

test("a teammate's save is shown, and both sets of edits are kept", async () => {
  const { id } = await payments.addRule({
    match: { path: '/both' },
    action: 'mock',
    config: { status: 200, body: 'first' },
  });
  const page = await editor(id);
  await box(page, 'Response body').fill('mine');
  await payments.updateRule(id, { name: 'Theirs', config: { status: 202, body: 'first' } });
  await page.getByText('Platform lead saved version 2 while you were editing').waitFor();
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await press(page, 'Review their changes');
  await box(page, 'Version 2, theirs').getByText('Theirs').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'editor-conflict');
  await press(page, 'Put my edits on top');
  expect(await save(page, 3)).toMatchObject({ name: 'Theirs', config: { status: 202, body: 'mine' } });

  // A save that lands just before this one, with no time for its event, is not overwritten either.
  tolerate(/status of 409/);
  await page.route(`**/rules/${id}`, async (route) => {
    if (route.request().method() === 'PATCH') await payments.updateRule(id, { name: 'Sooner' });
    await route.continue();
  });
  await box(page, 'Name').fill('Later');
  await press(page, 'Save');
  await press(page, 'Review their changes');
  await press(page, 'Discard my edits');
  expect(await box(page, 'Name').inputValue()).toBe('Sooner');
  expect((await stored(id)).body).toMatchObject({ name: 'Sooner', version: 4 });
});

test('each preset makes the failure that it names', async () => {
  const page = await open(screenOf(owner, payments, 'rules'), owner);
  const made = {};
  for (const name of ['Rate-limited', 'Flaky', 'Timeout', 'Outage', 'Cut stream']) {
    await press(page, 'Add a failure');
    await page.getByRole('menuitem', { name }).click();
    await box(page, 'Path').fill(`/presets/${name.replace(' ', '')}`);
    made[name] = await save(page, 1);
    await press(page, 'Rules');
  }
  expect(made).toMatchObject({
    'Rate-limited': { action: 'rate-limit', config: { limit: 5, windowMs: 10_000 } },
    Flaky: { probability: 0.3, config: { status: 500 } },
    Timeout: { action: 'fault', config: { kind: 'hang' } },
  });
  expect((await payments.call('GET', '/presets/Outage')).status).toBe(503);
  await expect(payments.call('GET', '/presets/Cutstream')).rejects.toThrow('terminated');
});

test('conditions and a Handlebars body are written, previewed and served, and a doubtful rule is warned of', async () => {
  const page = await editor('new');
  await pick(page, 'Method', 'POST');
  await box(page, 'Path').fill('/chat/[0-9]+');
  await press(page, 'Add conditions');
  await box(page, 'condition 1 name').fill('$.messages[-1].content');
  await pick(page, 'condition 1 test', 'contains');
  await box(page, 'condition 1 value').fill('refund');
  await press(page, 'Add another condition');
  await press(page, 'condition 2, if or not');
  await pick(page, 'condition 2 subject', 'Header');
  await box(page, 'condition 2 name').fill('x-plan');
  await box(page, 'condition 2 value').fill('free');
  await pick(page, 'Template', 'Handlebars');
  await box(page, 'Response body').fill(`{{math 40 '+' 2}} for {{faker 'internet.email'}}`);
  await page.getByText(/^42 for \S+@/).waitFor();
  const { match } = await save(page, 1);
  expect(match.where).toEqual([
    { json: '$.messages[-1].content', contains: 'refund' },
    { not: { header: 'x-plan', equals: 'free' } },
  ]);
  const warning = page.getByText('This is read as plain text');
  await warning.waitFor();
  await expectAccessible(page);
  await screenshot(page, 'editor-conditions');

  await box(page, 'Path').fill('/chat/:id');
  await save(page, 2);
  expect(await warning.count()).toBe(0);
  const answer = await payments.call('POST', '/chat/1', { messages: [{ content: 'a refund' }] });
  expect(answer.text).toMatch(/^42 for \S+@/);
});
