import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { connect } from 'understudy';
import { mock, rule, useGateway } from '../gateway/set-up';
import { send } from '../support/api';
import { understudy } from '../support/command';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { watched } from '../traffic/set-up';

const { stack, owner } = useGateway();
const CI = process.env.CI;
let folder: string;
let warned;
beforeEach(() => {
  warned = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  folder = mkdtempSync(join(tmpdir(), 'understudy-cassettes-'));
  process.env.CI = '';
});
afterEach(() => {
  warned.mockRestore();
  process.env.CI = CI ?? '';
  rmSync(folder, { recursive: true });
});

async function setUp(respond?, rules = [], settings = {}) {
  const upstream = await startUpstream(respond);
  const collection = await watched(owner(), rules, { targetUrl: upstream.url, settings });
  const helper = connect({ url: stack.apiUrl, token: owner().token }).collection(collection.subdomain);
  return { upstream, collection, helper, cassette: join(folder, 'calls/all.json') };
}

const json = (response, body) =>
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
const get = ({ url, headers }, path, more = {}) =>
  send('GET', url + path, undefined, { ...headers, ...more });

describe('an agent', () => {
  /** Asks for two tools, and then sums up. */
  function model(response, { body }) {
    const { messages } = JSON.parse(body);
    const results = messages.filter(({ role }) => role === 'tool').map(({ content }) => content);
    const city = messages[1].content;
    const tool = ['weather', 'trains'][results.length];
    const message = tool
      ? { tool_calls: [{ id: `call_${randomUUID()}`, function: { name: tool, arguments: city } }] }
      : { content: `${city}: ${results.join(', ')}` };
    json(response, { id: randomUUID(), choices: [{ message: { role: 'assistant', ...message } }] });
  }

  async function agent({ url, headers }, city, now, results = { weather: 'sunny', trains: 'on time' }) {
    const messages = [
      { role: 'system', content: `It is ${now}. This is run ${randomUUID()}.` },
      { role: 'user', content: city },
    ];
    for (;;) {
      const request = { model: 'm', messages, metadata: { trace: randomUUID(), at: Date.parse(now) } };
      const sent = { ...headers, authorization: 'Bearer sk-very-secret' };
      const { body } = await send('POST', `${url}/v1/chat/completions`, request, sent);
      if (body.error) return body.error.message;
      const [{ message }] = body.choices;
      if (!message.tool_calls) return message.content;
      const [{ id, function: tool }] = message.tool_calls;
      messages.push(message, { role: 'tool', tool_call_id: id, content: results[tool.name] });
    }
  }

  test('has two runs replayed in either order on another day, and a changed tool result is a miss', async () => {
    const { upstream, helper, cassette } = await setUp(model);
    const recording = await helper.session({ cassette });
    await agent(recording, 'Oslo', '2026-03-01T09:00:00Z');
    await agent(recording, 'Rome', '2026-03-01T09:00:07Z');
    await recording.close();
    const written = readFileSync(cassette, 'utf8');
    expect(written).not.toMatch(/sk-very-secret|2026-03-01/);
    expect(JSON.parse(written).rules).toHaveLength(6);

    for (const cities of [
      ['Rome', 'Oslo'],
      ['Oslo', 'Rome', 'Oslo'],
    ]) {
      const replay = await helper.session({ cassette });
      for (const city of cities)
        expect(await agent(replay, city, '2027-11-30T17:45:00Z')).toBe(`${city}: sunny, on time`);
      await replay.close();
    }

    const changed = await helper.session({ cassette });
    const difference = 'differs at $.messages[3].content: it expects "sunny", and the call has "failed".';
    expect(await agent(changed, 'Rome', '2027-11-30T17:45:00Z', { weather: 'failed' })).toContain(difference);
    await expect(changed.close()).rejects.toThrow(difference);
    expect([upstream.received.length, readFileSync(cassette, 'utf8')]).toEqual([6, written]);
  });
});

test('with CI set nothing is recorded, and a broken file is not recorded over', async () => {
  const { helper, cassette } = await setUp();
  process.env.CI = 'true';
  await expect(helper.session({ cassette })).rejects.toThrow('none is recorded while CI is set');
  process.env.CI = '';
  const broken = join(folder, 'broken.json');
  writeFileSync(broken, '<<<<<<< HEAD');
  await expect(helper.session({ cassette: broken })).rejects.toThrow('is not a cassette');
});

test("a replay reaches no upstream, even by a rule, and the collection's mocks still answer", async () => {
  const rules = [rule('proxy', {}, { path: '/live/*' }), mock('/mocked', { body: 'mocked' })];
  const { upstream, helper, cassette } = await setUp(undefined, rules);
  const recording = await helper.session({ cassette });
  for (const path of ['/live/1', '/mocked']) await get(recording, path);
  await recording.close();
  expect(readFileSync(cassette, 'utf8')).not.toContain('/mocked');

  const replay = await helper.session({ cassette });
  const replies = [await get(replay, '/live/1'), await get(replay, '/mocked'), await get(replay, '/live/2')];
  expect(replies).toMatchObject([{ text: 'from upstream' }, { text: 'mocked' }, { status: 404 }]);
  await expect(replay.close()).rejects.toThrow('GET /live/2');
  expect(upstream.received).toHaveLength(1);
});

test('a token is masked, and redirects, links and cookies fit the session that replays them', async () => {
  const { helper, cassette } = await setUp(
    (response, { url }) =>
      url === '/old'
        ? response
            .writeHead(302, {
              location: '/new',
              link: '</p?n=2>; rel=next, </p?n=9>; rel=last',
              'set-cookie': 'a=b; Path=/',
            })
            .end()
        : json(response, { access_token: 'tok-1234567890', email: 'a@b.test' }),
    [],
    { rewriteRedirects: true, rewriteCookies: true, redactHeaders: [] },
  );
  const recording = await helper.session({
    cassette: { path: cassette, redact: ['email'], keepCookies: true },
  });
  for (const path of ['/old', '/token']) await get(recording, path);
  await recording.close();
  expect(readFileSync(cassette, 'utf8')).not.toMatch(new RegExp(`tok-1234567890|a@b.test|${recording.name}`));

  const replay = await helper.session({ cassette });
  const { headers } = await get(replay, '/old');
  expect(new URL(headers.get('location'), replay.url).href).toBe(`${replay.url}/new`);
  expect(headers.get('link')).toBe(`<${replay.url}/p?n=2>; rel=next, <${replay.url}/p?n=9>; rel=last`);
  expect(headers.get('set-cookie')).toBe('a=b; Path=/');
  expect((await get(replay, '/token')).body).toEqual({
    access_token: expect.any(String),
    email: expect.any(String),
  });
  await replay.close();
});

test("MCP's client is recorded with the stream that it keeps open, and replayed in another order", async () => {
  const { upstream, helper, cassette } = await setUp((response, { method, body }) => {
    if (method === 'GET')
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': open\n\n');
    const { id, params } = JSON.parse(body);
    if (id === undefined) return response.writeHead(202).end();
    const { name, protocolVersion } = params;
    const result = name
      ? { content: [{ type: 'text', text: `${name} ran` }] }
      : { protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'tools', version: '1' } };
    json(response, { jsonrpc: '2.0', id, result });
  });
  async function run(tools) {
    const session = await helper.session({ cassette });
    const client = new Client({ name: 'agent', version: '1' });
    await client.connect(new StreamableHTTPClientTransport(new URL(`${session.url}/mcp`)));
    await session.verify({ method: 'GET' }, { timeoutMs: 10_000 });
    const results = [];
    for (const name of tools) results.push(await client.callTool({ name }, undefined, { onprogress() {} }));
    await client.close();
    await session.close();
    return results.map(({ content }) => content[0].text);
  }
  expect(await run(['a', 'b'])).toEqual(['a ran', 'b ran']);
  expect(warned.mock.calls).toEqual([
    [expect.stringContaining('GET /mcp: The caller left during this stream')],
  ]);
  expect(await run(['b', 'a'])).toEqual(['b ran', 'a ran']);
  expect(upstream.received).toHaveLength(5);
});

test('a call that its caller gave up is left waiting again', async () => {
  const { upstream, helper, cassette } = await setUp(() => undefined);
  for (let run = 0; run < 2; run++) {
    const session = await helper.session({ cassette });
    const patience = new AbortController();
    const outcome = fetch(`${session.url}/slow`, { signal: patience.signal }).catch(({ name }) => name);
    await session.verify({ path: '/slow' }, { timeoutMs: 10_000 });
    await eventually(() => upstream.received.length > 0);
    patience.abort();
    expect(await outcome).toBe('AbortError');
    await session.close();
  }
  expect(upstream.received).toHaveLength(1);
});

describe('the command line', () => {
  const command = (args, env = {}) =>
    understudy(args, { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner().token, CI: '', ...env });

  test('run --cassette records, replays, and fails on a miss that the program passes over', async () => {
    const { upstream, collection, cassette } = await setUp();
    const run = (...program) =>
      command(['run', '-c', collection.subdomain, '--cassette', cassette, ...program]);
    const curl = (path) => run('curl', '-q', '-sS', upstream.url + path);

    expect(await run('false')).toMatchObject({ code: 1, output: expect.stringContaining('was not written') });
    expect(existsSync(cassette)).toBe(false);
    expect(await curl('/a?page=1')).toMatchObject({
      code: 0,
      output: expect.stringContaining('Wrote 1 recording'),
    });
    expect(await curl('/a?page=1')).toMatchObject({
      code: 0,
      output: expect.stringContaining('from upstream'),
    });
    expect(await curl('/a?page=2')).toMatchObject({
      code: 1,
      output: expect.stringContaining('it expects "1"'),
    });
    expect(upstream.received).toHaveLength(1);
  });

  test('record makes exact mocks, and says what it left out', async () => {
    const { collection } = await setUp(undefined, [mock('/mocked')]);
    await collection.post('/sessions', { name: 'take' });
    for (const path of ['/b?timestamp=1700000000002', '/mocked']) await collection.callIn('take', path);
    const { code, output } = await command(['record', 'take', '-c', collection.subdomain]);
    expect([code, output]).toEqual([0, expect.stringMatching(/timestamp[^]*! GET \/mocked[^]*Made 1 mock/)]);

    await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
    const statusOf = async (path) => (await collection.call('GET', path)).status;
    expect(await statusOf('/b?timestamp=1800000000009')).toBe(200);
    expect(await statusOf('/b?timestamp=1800000000009&page=2')).toBe(404);
  });
});
