import { spawnSync } from 'node:child_process';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { mock, useGateway } from '../gateway/set-up';
import { succeeded } from '../support/api';
import { BUILT_CLI } from '../support/command';

const { stack, owner, collectionWith } = useGateway();

const [command, cli] = BUILT_CLI;
const envOf = (token) => ({ UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: token });
const clients: Client[] = [];

async function connectWith(token) {
  const client = new Client({ name: 'test', version: '1' });
  clients.push(client);
  await client.connect(new StdioClientTransport({ command, args: [cli, 'mcp'], env: envOf(token) }));
  const attempt = async (name, input) => {
    const { isError = false, content } = await client.callTool({ name, arguments: input });
    return { isError, text: content[0].text };
  };
  const use = async (name, input = {}) => {
    const { isError, text } = await attempt(name, input);
    if (isError) throw new Error(text);
    return JSON.parse(text);
  };
  return { client, attempt, use };
}

let mcp;
beforeAll(async () => {
  mcp = await connectWith(owner().token);
});
afterAll(() => Promise.all(clients.map((client) => client.close())));

test('an agent mocks a call, reads and verifies its traffic, and resets', async () => {
  const { subdomain: collection, url, call } = await collectionWith([], { name: 'Found by name' });
  expect((await mcp.use('list_collections', { search: 'found BY' })).items).toEqual([
    {
      subdomain: collection,
      name: 'Found by name',
      organization: expect.any(String),
      environment: 'staging',
      url,
      targetUrl: null,
    },
  ]);
  const session = await mcp.use('create_session', { collection, name: 'trial', seed: 1 });
  expect([session.url, session.proxyUrl]).toEqual([expect.stringMatching(/--trial$/), undefined]);
  const match = { method: 'POST', path: '/v1/charges' };
  const rule = await mcp.use('create_rule', {
    collection,
    match,
    action: 'mock',
    config: { status: 201, body: { id: 'ch_1' } },
  });
  const headers = { 'x-understudy-session': 'trial', authorization: 'Bearer private' };
  expect((await call('POST', '/v1/charges', { amount: 5 }, headers)).body).toEqual({ id: 'ch_1' });

  const { items } = await mcp.use('list_traffic', { collection, status: '2xx' });
  expect(items).toMatchObject([{ method: 'POST', status: 201, ruleId: rule.id, session: 'trial' }]);
  expect(await mcp.use('get_traffic_entry', { collection, id: items[0].id })).toMatchObject({
    request: { body: '{"amount":5}', headers: { authorization: '[redacted]' } },
    response: { body: '{"id":"ch_1"}' },
  });
  const check = { collection, session: 'trial', match, count: 1 };
  expect(await mcp.use('verify', check)).toMatchObject({ ok: true });
  await mcp.use('reset_session', { collection, session: 'trial' });
  expect(await mcp.use('verify', check)).toMatchObject({ ok: false, count: 0 });
  expect((await mcp.use('list_sessions', { collection })).items).toMatchObject([
    { name: 'default' },
    { name: 'trial' },
  ]);
});

test('an agent changes a rule, explains a miss, rolls back and deletes', async () => {
  const { subdomain: collection, call } = await collectionWith([
    mock('/a', { body: 'old' }, { priority: 7 }),
  ]);
  const [{ id }] = (await mcp.use('list_rules', { collection })).items;
  await mcp.use('update_rule', { collection, id, config: { body: 'new' } });
  expect(await mcp.use('get_rule', { collection, id })).toMatchObject({
    priority: 7,
    config: { body: 'new' },
  });
  await expect(mcp.use('update_rule', { collection, id, name: 'x', expectedVersion: 1 })).rejects.toThrow(
    /^CONFLICT/,
  );
  expect(await mcp.use('explain_request', { collection, method: 'GET', path: '/A' })).toMatchObject({
    rule: { isDefault: true },
    nearMisses: [{ rule: { id }, field: 'path' }],
  });
  const { items } = await mcp.use('list_rule_versions', { collection, id });
  await mcp.use('rollback_rule', { collection, id, version: items[1].version });
  expect((await call('GET', '/a')).text).toBe('old');
  await mcp.use('delete_rule', { collection, id });
  expect((await mcp.use('list_rules', { collection })).items).toHaveLength(1);
});

test("a collection's read-only token reads that collection, and is refused every write", async () => {
  const stored = await collectionWith([mock('/a')]);
  const given = { name: 'Reader', readOnly: true, collectionId: stored.id };
  const reader = await connectWith(succeeded(await owner().post(`${owner().orgPath}/tokens`, given)).token);
  const { subdomain: collection } = stored;
  expect((await reader.use('list_collections')).items).toMatchObject([{ subdomain: collection }]);
  const before = await stored.rules();
  const [{ id }] = (await reader.use('list_rules', { collection })).items;
  const writes = {
    create_session: { name: 'a' },
    reset_session: { session: 'default' },
    create_rule: { match: {}, action: 'block' },
    update_rule: { id, enabled: false },
    delete_rule: { id },
    rollback_rule: { id, version: 1 },
    record_mocks: { session: 'default' },
    send_to_sockets: { data: 'a' },
  };
  const { tools } = await reader.client.listTools();
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name)).toEqual(
    Object.keys(writes),
  );
  for (const [name, input] of Object.entries(writes)) {
    expect(await reader.attempt(name, { collection, ...input })).toEqual({
      isError: true,
      text: expect.stringMatching(/^FORBIDDEN: .*read/),
    });
  }
  expect(await stored.rules()).toEqual(before);
});

test('each action can be described, and a mistake is an error that names it', async () => {
  const { tools } = await mcp.client.listTools();
  for (const action of tools.find(({ name }) => name === 'describe_action').inputSchema.properties.action
    .enum) {
    expect((await mcp.use('describe_action', { action })).config.type).toBe('object');
  }
  const { subdomain: collection } = await collectionWith([]);
  const rule = { collection, match: {}, action: 'mock' };
  await expect(mcp.use('create_rule', { ...rule, config: { status: 9 } })).rejects.toThrow(/config\.status/);
  await expect(mcp.use('create_rule', { ...rule, prority: 1 })).rejects.toThrow(/prority/);
  await expect(mcp.use('list_rules', { collection: 'absent' })).rejects.toThrow(/no collection .* "absent"/);
});

test('a large body is cut, and the answer is still JSON', async () => {
  const { subdomain: collection, call } = await collectionWith([mock('/a', { body: 'x'.repeat(500_000) })]);
  await call('POST', '/a', Buffer.from([0, 255]));
  const [{ id }] = (await mcp.use('list_traffic', { collection })).items;
  const { request, response } = await mcp.use('get_traffic_entry', { collection, id });
  expect(request).toMatchObject({ isBinary: true, bytes: 2 });
  expect(response.body).toMatch(/^x{15000}… \[cut: 485000 more characters\]$/);
});

test('numbers keep their digits, stdout holds only the protocol, and the server ends with its input', async () => {
  const { subdomain, call } = await collectionWith([]);
  const body = '{"id":9007199254740993,"price":1.50}';
  const rule = `{"collection":"${subdomain}","match":{},"action":"mock","config":{"status":201.0,"body":${body}}}`;
  const input = `not JSON\n{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"create_rule","arguments":${rule}}}\r\n`;
  const { status, stdout } = spawnSync(command, [cli, 'mcp'], {
    input,
    env: envOf(owner().token),
    timeout: 50_000,
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout).result.content[0].text).toContain(body);
  expect(await call('GET', '/')).toMatchObject({ status: 201, text: body });
});
