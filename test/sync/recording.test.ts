import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { mock, proxyAuthorization, rule, useGateway } from '../gateway/set-up';
import { apiClient, succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { startUpstream } from '../support/upstream';
import { rawRequest } from '../support/wire';
import { watched } from '../traffic/set-up';

const { stack, owner } = useGateway({ env: { UNDERSTUDY_MAX_MOCK_BODY_BYTES: '65536' } });

const inSession = (name: string) => ({ 'x-understudy-session': name });
const sendJson = (response, body: unknown, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));

describe('recording', () => {
  test("an agent's turns and a streamed reply play back in order, with the upstream stopped", async () => {
    const PAUSE_MS = 150;
    const events = Buffer.from('data: {"text":"5 €"}\n\ndata: [DONE]\n\n');
    const insideEuro = events.indexOf('€') + 1;
    let turn = 0;
    const upstream = await startUpstream(async (response, { body }) => {
      if (!body.includes('"stream"'))
        return sendJson(response, { turn: ++turn, say: '{{$date}}' }, 200, { 'set-cookie': 'id=1' });
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(events.subarray(0, insideEuro));
      await sleep(PAUSE_MS);
      response.end(events.subarray(insideEuro));
    });
    const collection = await watched(owner(), [rule('proxy', {}, { path: '/v1/*' }, { priority: 500 })], {
      targetUrl: upstream.url,
    });
    const first = { messages: [{ role: 'user', content: 'Refund it' }] };
    const second = { messages: [...first.messages, { role: 'tool', content: 'done' }] };
    const converse = async (session: string) => {
      const answers = [];
      for (const body of [first, second, first, { ...second, stream: true }]) {
        answers.push((await collection.call('POST', '/v1/chat', body, inSession(session))).text);
      }
      return answers;
    };
    const real = await converse('take');
    await upstream.close();

    const preview = await owner().post(`${collection.path}/traffic/to-rules`, {
      session: 'take',
      dryRun: true,
    });
    expect([preview.status, preview.body.created, (await collection.rules()).length]).toEqual([200, 3, 2]);
    const made = await collection.post('/traffic/to-rules', { session: 'take' });
    expect(made).toMatchObject({ created: 3, skipped: [] });
    expect(made.notes[0].reason).toContain('set-cookie');

    const startedAt = Date.now();
    expect(await converse('replay')).toEqual(real);
    expect(Date.now() - startedAt).toBeGreaterThanOrEqual(PAUSE_MS / 2);
    expect(new Set(real).size).toBe(4);
    const rules = await collection.rules();
    expect(rules.find(({ config }) => config.chunks).config.chunks.map(({ data }) => data)).toEqual([
      'data: {"text":"5 ',
      '€"}\n\ndata: [DONE]\n\n',
    ]);
    expect(JSON.stringify(rules)).not.toContain('redacted');
  });

  test('what was cut, masked or never answered is refused with the reason, or skipped when asked', async () => {
    const upstream = await startUpstream((response, { url }) => {
      if (url === '/cut') response.end('x'.repeat(70_000));
      else if (url === '/secret') response.end('key: sk_hidden');
      else if (url === '/broken') response.destroy();
      else response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('whole'));
    });
    const collection = await watched(owner(), [], { targetUrl: upstream.url });
    await collection.setVariable('key', 'sk_hidden', true);
    for (const path of ['/cut', '/secret', '/broken', '/a*b?k=sk_hidden']) await collection.call('GET', path);
    const ids = (await collection.list()).map(({ id }) => id).reverse();
    await upstream.close();

    const { status, body } = await owner().post(`${collection.path}/traffic/to-rules`, { ids });
    expect([status, (await collection.rules()).length]).toEqual([409, 1]);
    expect(body.error.details).toEqual([
      { path: 'ids.0', message: expect.stringContaining('truncated') },
      { path: 'ids.1', message: expect.stringContaining('masked') },
      { path: 'ids.2', message: expect.stringContaining('PROXY_ERROR') },
    ]);
    const made = await collection.post('/traffic/to-rules', { ids, skipUnusable: true });
    expect([made.created, made.skipped.length]).toEqual([1, 3]);
    expect((await collection.call('GET', '/a*b?k=sk_hidden')).text).toBe('whole');
    expect((await collection.call('GET', '/axb')).status).toBe(502);

    const other = await owner().createCollection();
    expect((await owner().post(`${other.path}/traffic/to-rules`, { ids })).status).toBe(404);
  });
});

describe('drift', () => {
  test('is quiet when only values change, names a renamed field, and gives the update', async () => {
    let user: object = { id: 1, name: 'First', tags: [], manager: null };
    const upstream = await startUpstream((response) => sendJson(response, user));
    const collection = await watched(owner(), [], { targetUrl: `${upstream.url}/v2` });
    await collection.call('GET', '/user?full=1', undefined, {
      authorization: 'Bearer captured',
      'if-none-match': '"1"',
    });
    await collection.call('POST', '/orders', { amount: 5 });
    await collection.post('/traffic/to-rules', { session: 'default' });

    user = { id: 2, name: 'Second', tags: ['a'], manager: { id: 1 } };
    expect(await collection.post('/drift')).toMatchObject({
      checked: 1,
      drifted: 0,
      items: [{ outcome: 'same', changes: [], omittedHeaders: ['authorization'], update: null }],
      skipped: [{ label: 'POST /orders', reason: expect.stringContaining('No GET request') }],
    });
    expect(upstream.received.slice(2)).toMatchObject([{ method: 'GET', url: '/v2/user?full=1' }]);
    expect(upstream.received[2].rawHeaders.join()).not.toMatch(/redacted|if-none-match/i);

    user = { id: '2', fullName: 'Second', tags: [], manager: null };
    const { items } = await collection.post('/drift', { headers: { Authorization: 'Bearer given' } });
    expect(upstream.received[3].headers.authorization).toBe('Bearer given');
    expect(items[0].changes).toEqual([
      { path: 'name', change: 'gone', from: 'string', renamedTo: 'fullName' },
      { path: 'fullName', change: 'added', to: 'string' },
      { path: 'id', change: 'retyped', from: 'number', to: 'string' },
    ]);
    await collection.updateRule(items[0].ruleId, items[0].update);
    expect((await collection.call('GET', '/user?full=1')).body).toEqual(user);

    expect(await collection.post('/drift', { methods: ['post'] })).toMatchObject({ checked: 2, drifted: 1 });
    expect(upstream.received.findLast(({ method }) => method === 'POST').body.toString()).toBe(
      '{"amount":5}',
    );
  });

  test('reads templates, files and compression, stays in its bounds, and sends or keeps no secret', async () => {
    const upstream = await startUpstream((response, { url, headers }) => {
      if (url === '/users/7')
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('{"id":"7","n":1}'));
      else if (url === '/file') sendJson(response, { error: 'gone' }, 404);
      else if (url === '/large') response.end('x'.repeat(70_000));
      else if (url === '/echo') sendJson(response, { seen: headers['x-api-key'] });
    });
    const rules = [
      mock('/users/:id', { body: `{"id": {{$reqPath['id']}}, "n": {{$randomInt(1,9)}}}` }),
      mock('/file', { bodyFile: 'a.json' }),
      ...['/large', '/hang', '/echo', '/keyed'].map((path) => mock(path, { body: {} })),
    ];
    const collection = await watched(owner(), rules, { targetUrl: upstream.url });
    succeeded(await owner().put(`${collection.path}/files/a.json`, '{"a":1}'));
    await collection.setVariable('key', 'sk_hidden', true);
    for (const path of ['/users/6', '/users/7', '/file', '/large', '/hang', '/echo', '/keyed?k=sk_hidden'])
      await collection.call('GET', path);

    const report = await collection.post('/drift', {
      timeoutMs: 3000,
      headers: { 'x-api-key': 'a-real-credential' },
    });
    expect(report.items).toMatchObject([
      { outcome: 'same' },
      { outcome: 'drifted', status: { mock: 200, real: 404 }, changes: [] },
      { outcome: 'failed', note: expect.stringContaining('over 65536 bytes') },
      { outcome: 'failed', note: expect.stringContaining('3000 ms') },
      { outcome: 'drifted', update: null, note: expect.stringContaining('x-api-key') },
    ]);
    expect(report.skipped).toMatchObject([{ reason: expect.stringContaining('masked') }]);
    expect(upstream.received).toHaveLength(5);
  });

  test("uses the collection's TLS settings", async () => {
    const identity = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
    const upstream = await startUpstream((response) => sendJson(response, {}), identity);
    const collection = await watched(owner(), [mock('/a', { body: {} })], { targetUrl: upstream.url });
    await collection.call('GET', '/a');
    const outcomeWith = async (settings: object) => {
      await collection.update({ settings });
      return (await collection.post('/drift')).items[0].outcome;
    };
    expect(await outcomeWith({})).toBe('failed');
    expect(await outcomeWith({ upstreamCa: identity.cert })).toBe('same');
    expect(await outcomeWith({ upstreamCa: null, verifyUpstreamTls: false })).toBe('same');
  });

  test('a request by the forward proxy is mocked for its host, and sent again only to a host that is named', async () => {
    const upstream = await startUpstream((response) => sendJson(response, { id: 1 }));
    const collection = await watched(owner());
    const { proxyUrl } = await collection.get('');
    await rawRequest(stack.gatewayUrl, {
      path: `${upstream.url}/a`,
      headers: { 'proxy-authorization': proxyAuthorization(proxyUrl) },
    });
    expect((await collection.post('/traffic/to-rules', { session: 'default' })).items[0].match.host).toBe(
      '127.0.0.1',
    );
    expect(await collection.post('/drift')).toMatchObject({
      checked: 0,
      skipped: [{ reason: expect.stringContaining('`hosts`') }],
    });
    expect(await collection.post('/drift', { hosts: ['127.0.0.1'] })).toMatchObject({
      checked: 1,
      drifted: 0,
    });
  });

  test('dials through the outbound guard', async () => {
    const upstream = await startUpstream();
    const collection = await watched(owner(), [mock('/a')], { targetUrl: upstream.url });
    await collection.call('GET', '/a');
    const server = await stack.startRole('api', {
      env: { UNDERSTUDY_PUBLIC_URL: 'https://understudy.example.test' },
    });
    const { body } = await apiClient({ apiUrl: server.url }, owner().token).post(`${collection.path}/drift`);
    expect(body.items).toMatchObject([
      { outcome: 'failed', note: expect.stringContaining('outbound guard') },
    ]);
    expect(upstream.connections()).toBe(0);
  });
});
