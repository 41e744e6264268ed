import { gunzipSync, gzipSync } from 'node:zlib';
import { expectInvalid, expectRefusal, makeToken, mockOf, race } from '../api/fixtures';
import { send, signUp, succeeded } from '../support/api';
import { describeOnBothBackends } from '../support/backends';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useOwnStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { closeListeners, openSocket } from './listen';

const BODY_LIMIT = 100_000;

afterEach(closeListeners);
afterEach(closeUpstreams);

describeOnBothBackends((redis) => {
  const stack = useOwnStack(() => ({
    env: { UNDERSTUDY_MAX_BODY_BYTES: String(BODY_LIMIT), UNDERSTUDY_REDIS_URL: redis?.url },
  }));
  // Sockets are on this process, and the REST calls on the stack's own.
  let otherApi, owner;
  beforeAll(async () => {
    [otherApi, owner] = await Promise.all([stack.startRole('api'), signUp(stack)]);
  });

  async function setUp(breakpoint, { respond, settings, transports = ['websocket'] } = {}) {
    const upstream = await startUpstream(respond);
    const collection = await owner.createCollection({ targetUrl: `${upstream.url}/base`, settings });
    const { id } = succeeded(
      await owner.post(`${collection.path}/breakpoints`, { match: {}, ...breakpoint }),
    );
    const script = await openSocket(
      otherApi.url,
      { token: owner.token, collection: collection.id },
      { transports },
    );
    return {
      upstream,
      collection,
      script,
      breakpointId: id,
      waiting: async () => succeeded(await owner.get(`${collection.path}/breakpoint-hits`)).items,
      resolve: (hit, body) => owner.post(`${collection.path}/breakpoint-hits/${hit.id}/resolve`, body),
    };
  }

  test.each(['websocket', 'polling'])(
    'a script on %s edits a paused request, and the upstream gets the edit',
    async (transport) => {
      const { upstream, collection, script, breakpointId } = await setUp(
        { type: 'request' },
        { transports: [transport] },
      );
      const answer = collection.call('POST', '/charges?a=1', '{"amount":1}', { 'x-kept': 'yes' });
      const hit = await script.next('breakpoint:hit');
      expect(hit).toMatchObject({
        breakpointId,
        type: 'request',
        method: 'POST',
        url: `${upstream.url}/base/charges?a=1`,
        requestHeaders: { 'x-kept': 'yes' },
        requestBody: Buffer.from('{"amount":1}'),
        expiresAt: hit.timestamp + 30_000,
      });
      expect(upstream.received).toEqual([]);

      const body = Buffer.from([0, 255, 1]);
      const request = { url: `${upstream.url}/base/refunds?b=2`, headers: { 'x-added': 'new' }, body };
      script.socket.emit('breakpoint:resume', {
        id: hit.id,
        action: 'continue',
        modifications: { request },
      });
      expect((await answer).text).toBe('from upstream');
      expect(upstream.received).toMatchObject([
        {
          url: '/base/refunds?b=2',
          headers: { 'x-kept': 'yes', 'x-added': 'new', 'content-length': '3' },
          body,
        },
      ]);
      expect(await script.next('breakpoint:resumed')).toBe(hit.id);
      await eventually(() =>
        expect([...script.entries(), ...script.all('traffic:update')].at(-1)).toMatchObject({
          id: hit.trafficId,
          status: 200,
          isBreakpointed: true,
        }),
      );
      expect(script.entries()).toHaveLength(1);
    },
  );

  if (redis) {
    test('while Redis is down, a hit is still heard of and resumed', async () => {
      const { collection, script } = await setUp({ type: 'request' });
      await redis.kill();
      const answer = collection.call('GET', '/a');
      const { id } = await script.next('breakpoint:hit');
      expect(await script.ask('breakpoint:resume', { id, action: 'abort' })).toMatchObject({ ok: true });
      expect((await answer).status).toBe(503);
      expect(await script.next('breakpoint:resumed')).toBe(id);
    });
    return;
  }

  test('a compressed response is shown as text, and arrives whole once edited', async () => {
    const respond = (response, { url }) =>
      response
        .writeHead(url.endsWith('bad') ? 500 : 200, { 'content-encoding': 'gzip' })
        .end(gzipSync('broken'));
    const conditions = [{ field: 'status', operator: 'greaterThan', value: 499 }];
    const { collection, script } = await setUp({ type: 'response', conditions }, { respond });
    expect((await collection.call('GET', '/good')).status).toBe(200);

    const answer = collection.call('GET', '/bad');
    const hit = await script.next('breakpoint:hit');
    expect(hit).toMatchObject({
      type: 'response',
      status: 500,
      requestBody: null,
      responseBody: Buffer.from('broken'),
    });
    const response = { status: 201, headers: { 'x-mended': '1' }, body: 'mended, and longer' };
    const resumed = await script.ask('breakpoint:resume', {
      id: hit.id,
      action: 'continue',
      modifications: { response },
    });
    expect(resumed).toEqual({ ok: true, id: hit.id, action: 'continue' });
    const { status, text, headers } = await answer;
    expect([status, text, headers.get('x-mended')]).toEqual([201, 'mended, and longer', '1']);
  });

  test('a mock or an abort answers the caller, and nothing reaches the upstream', async () => {
    const { upstream, collection, script } = await setUp({ type: 'both' });
    const answered = async (resolution) => {
      const answer = collection.call('GET', '/a');
      script.socket.emit('breakpoint:resume', {
        id: (await script.next('breakpoint:hit')).id,
        ...resolution,
      });
      return answer;
    };
    const mock = { status: 418, body: { tea: true } };
    expect(await answered({ action: 'mock', modifications: { mock } })).toMatchObject(mock);
    expectRefusal(await answered({ action: 'abort' }), 503, 'BREAKPOINT_ABORTED');
    expect(upstream.received).toEqual([]);
  });

  test('a mocked call pauses in both phases, and its template sees the edit', async () => {
    const { collection, script, resolve, waiting } = await setUp({ type: 'both' });
    await collection.addRule(mockOf('/greet', "Hello {{$reqBody['name']}}"));
    const answer = collection.call('POST', '/greet', { name: 'one' });
    const request = { body: { name: 'two' } };
    succeeded(
      await resolve(await script.next('breakpoint:hit'), {
        action: 'continue',
        modifications: { request },
      }),
    );
    const hit = await script.next('breakpoint:hit');
    expect(await waiting()).toMatchObject([
      { id: hit.id, statusText: 'OK', responseBody: btoa('Hello two') },
    ]);
    succeeded(await resolve(hit, { action: 'continue' }));
    expect((await answer).text).toBe('Hello two');
  });

  test('a hit that is left alone goes on unchanged at the timeout', async () => {
    const { collection, script, resolve } = await setUp(
      { type: 'request' },
      { settings: { breakpointTimeout: 1500 } },
    );
    const began = performance.now();
    expect((await collection.call('GET', '/a')).text).toBe('from upstream');
    expect(performance.now() - began).toBeGreaterThanOrEqual(1500);
    const hit = await script.next('breakpoint:hit');
    expect(await script.next('breakpoint:timeout')).toBe(hit.id);
    expectRefusal(await resolve(hit, { action: 'abort' }), 404, 'NOT_FOUND');
  });

  test('of many resolutions exactly one wins, and it is the one that the caller gets', async () => {
    const { collection, script, resolve } = await setUp({ type: 'request' });
    const answer = collection.call('GET', '/a');
    const hit = await script.next('breakpoint:hit');
    let winner;
    const statuses = await race(6, async (at) => {
      const reply = await resolve(hit, { action: 'mock', modifications: { mock: { body: `mock ${at}` } } });
      if (reply.status === 200) winner = `mock ${at}`;
      return reply;
    });
    expect(statuses.join()).toMatch(/^200(,40[49]){5}$/);
    expect((await answer).text).toBe(winner);
  });

  test("another organization's socket hears nothing and resumes nothing, and a read-only token only hears", async () => {
    const { collection, script, waiting, resolve } = await setUp({ type: 'request' });
    const stranger = await signUp(stack);
    const refused = openSocket(otherApi.url, { token: stranger.token, collection: collection.id });
    await expect(refused).rejects.toMatchObject({ data: { code: 'NOT_FOUND' } });
    const own = await stranger.createCollection();
    const outsider = await openSocket(otherApi.url, { token: stranger.token, collection: own.id });
    const { token } = await makeToken(stack, owner, owner.orgPath, {
      collectionId: collection.id,
      readOnly: true,
    });
    const reader = await openSocket(otherApi.url, { token });

    const answer = collection.call('GET', '/private');
    const { id } = await reader.next('breakpoint:hit');
    const refusal = (code) => ({ ok: false, error: { code } });
    expect(await outsider.ask('breakpoint:resume', { id, action: 'abort' })).toMatchObject(
      refusal('NOT_FOUND'),
    );
    expect(await reader.ask('breakpoint:resume', { id, action: 'abort' })).toMatchObject(
      refusal('FORBIDDEN'),
    );
    expect(await reader.ask('proxy:stop')).toMatchObject(refusal('FORBIDDEN'));
    expect(await waiting()).toHaveLength(1);
    await resolve({ id }, { action: 'continue' });
    expect((await answer).status).toBe(200);

    await script.next('traffic:batch');
    await own.call('GET', '/own');
    await outsider.next('traffic:batch');
    expect(outsider.paths()).toEqual(['/own']);
    expect(JSON.stringify(outsider.heard)).not.toMatch(/private|breakpoint:/);
  });

  test('a resolution that does not fit is refused, and the hit keeps waiting', async () => {
    const { collection, script, resolve, waiting } = await setUp({ type: 'request' });
    const answer = collection.call('GET', '/a');
    const hit = await script.next('breakpoint:hit');
    for (const [action, modifications, path] of [
      ['continue', { response: { status: 500 } }, 'response'],
      ['abort', { request: {} }, 'request'],
      ['mock', { mock: { body: 'a', bodyBase64: 'YQ==' } }, 'mock.bodyBase64'],
      ['continue', { request: { body: 'é'.repeat(BODY_LIMIT / 2 + 1) } }, 'request.body'],
      ['continue', { request: { headers: { a: 'b\r\nc: d' } } }, 'request.headers.a'],
      ['continue', { request: { method: 'connect' } }, 'request.method'],
    ]) {
      expectInvalid(await resolve(hit, { action, modifications }), `modifications.${path}`);
    }
    script.socket.emit('breakpoint:resume', { id: hit.id, action: 'proceed' });
    expect(await script.next('proxy:error')).toMatch(/^action: /);
    expect(await waiting()).toHaveLength(1);

    const request = { body: Buffer.alloc(BODY_LIMIT), method: 'PUT' };
    await script.ask('breakpoint:resume', { id: hit.id, action: 'continue', modifications: { request } });
    expect((await answer).status).toBe(200);
  });

  test('an editor that sends back all that it was shown does not overwrite secrets with their masks', async () => {
    const { upstream, collection, script } = await setUp({ type: 'request' });
    await collection.setVariable('key', 'hidden-value', true);
    const sent = { authorization: 'Bearer abc', 'x-key': 'hidden-value' };
    const answer = collection.call('POST', '/a?key=hidden-value', 'hidden-value', sent);
    const hit = await script.next('breakpoint:hit');
    expect(JSON.stringify(hit) + hit.requestBody).not.toMatch(/hidden-value|Bearer abc/);

    const request = { method: 'PUT', url: hit.url, headers: hit.requestHeaders, body: hit.requestBody };
    await script.ask('breakpoint:resume', { id: hit.id, action: 'continue', modifications: { request } });
    await answer;
    expect(upstream.received).toMatchObject([
      { method: 'PUT', url: '/base/a?key=hidden-value', headers: sent, body: Buffer.from('hidden-value') },
    ]);
  });

  test.each([
    ['HEAD', 200, { 'content-encoding': 'gzip', 'content-length': '20' }, ''],
    ['GET', 304, { 'content-encoding': 'gzip' }, ''],
    ['GET', 200, { 'content-encoding': 'unheard-of' }, 'opaque'],
  ])(
    'the answer to %s with %d and %j pauses, and goes on as it was',
    async (method, status, headers, text) => {
      const respond = (response) => response.writeHead(status, headers).end(text);
      const { collection, script, resolve } = await setUp({ type: 'response' }, { respond });
      const answer = rawRequest(`${collection.url}/a`, { method });
      const hit = await script.next('breakpoint:hit');
      expect(hit).toMatchObject({ status, responseBody: null });
      const response = { status, headers: hit.responseHeaders, body: hit.responseBody };
      succeeded(await resolve(hit, { action: 'continue', modifications: { response } }));
      expect(await answer).toMatchObject({ status, headers, text });
    },
  );

  test('a compressed request is shown as text, and its edit reaches the upstream with true headers', async () => {
    const { upstream, collection, script, resolve } = await setUp({ type: 'request' });
    const answer = collection.call('POST', '/a', gzipSync('first'), { 'content-encoding': 'gzip' });
    const hit = await script.next('breakpoint:hit');
    expect(String(hit.requestBody)).toBe('first');
    await resolve(hit, { action: 'continue', modifications: { request: { url: '/b', body: 'second' } } });
    await answer;
    const [{ url, headers, body }] = upstream.received;
    const plain = headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body;
    expect([url, String(plain), headers['content-length']]).toEqual([
      '/base/b',
      'second',
      String(body.length),
    ]);
  });

  test('past the limit a call is refused, and all those that wait can be resumed at once', async () => {
    const { collection, script, waiting } = await setUp({ type: 'request' });
    const statuses = race(100, (at) => collection.call('GET', `/${at}`));
    await eventually(() => expect(script.all('breakpoint:hit')).toHaveLength(100));
    expect(await waiting()).toHaveLength(100);
    expectRefusal(await collection.call('GET', '/more'), 503, 'OVERLOADED', /MAX_PAUSED_REQUESTS/);
    for (const { id } of script.all('breakpoint:hit'))
      script.socket.emit('breakpoint:resume', { id, action: 'continue' });
    expect(await statuses).toEqual(Array(100).fill(200));
    await eventually(() => expect(script.all('breakpoint:resumed')).toHaveLength(100));
    expect(script.all('breakpoint:timeout')).toEqual([]);
  });

  test('the hit of a caller who leaves ends, and its request goes nowhere', async () => {
    const { upstream, collection, script, waiting } = await setUp({ type: 'request' });
    const caller = new AbortController();
    const answer = fetch(`${collection.url}/a`, { signal: caller.signal }).catch(() => 'left');
    const { id } = await script.next('breakpoint:hit');
    caller.abort();
    expect([await answer, await script.next('breakpoint:timeout')]).toEqual(['left', id]);
    expect([await waiting(), upstream.received]).toEqual([[], []]);
  });

  test('breakpoints are checked, audited and live at once, and leave the revision alone', async () => {
    const { collection, script, breakpointId } = await setUp({ type: 'request' });
    const path = `${collection.path}/breakpoints`;
    const conditions = [{ field: 'url', operator: 'matches', value: '(?=a)' }];
    expectInvalid(await owner.post(path, { type: 'both', match: {}, conditions }), 'conditions.0.value');
    expectInvalid(await owner.patch(`${path}/${breakpointId}`, { conditions }), 'conditions.0.value');

    const off = succeeded(await owner.patch(`${path}/${breakpointId}`, { enabled: false }));
    expect((await collection.call('GET', '/a')).status).toBe(200);
    expect(await script.next('breakpoint:updated')).toEqual(off);
    expect((await owner.get(path)).body).toEqual({ items: [off], nextCursor: null });
    expect((await owner.delete(`${path}/${breakpointId}`)).status).toBe(204);
    expect(await script.next('breakpoint:deleted')).toBe(breakpointId);
    expect(script.all('breakpoint:hit')).toEqual([]);

    expect((await owner.get(collection.path)).body.revision).toBe(collection.revision);
    const { items } = succeeded(await owner.get(`${owner.orgPath}/audit?targetId=${breakpointId}`));
    expect(items.map(({ action }) => action)).toEqual(
      ['deleted', 'updated', 'created'].map((fate) => `breakpoint.${fate}`),
    );

    const statuses = await race(101, () => owner.post(path, { type: 'request', match: {} }));
    expect(statuses).toEqual([...Array(100).fill(201), 409]);
  });

  test('a gateway that stops lets its requests go on without pausing them again', async () => {
    const { collection, script } = await setUp({ type: 'both' });
    const gateway = await stack.startRole('gateway');
    const answer = send('GET', `${gateway.url}/c/${collection.subdomain}/a`);
    await script.next('breakpoint:hit');
    expect([await gateway.stop(), (await answer).text]).toEqual([0, 'from upstream']);
    expect(script.all('breakpoint:hit')).toHaveLength(1);
  });

  test('the hit of a gateway that was killed times out for listeners all the same', async () => {
    const settings = { breakpointTimeout: 3000 };
    const { collection, script, waiting, resolve } = await setUp({ type: 'request' }, { settings });
    const gateway = await stack.startRole('gateway');
    const answer = send('GET', `${gateway.url}/c/${collection.subdomain}/a`).catch(() => 'cut off');
    const hit = await script.next('breakpoint:hit');
    await gateway.kill();
    expect([await answer, await script.next('breakpoint:timeout')]).toEqual(['cut off', hit.id]);
    expect(Date.now()).toBeGreaterThanOrEqual(hit.expiresAt);
    expect(await waiting()).toEqual([]);
    expectRefusal(await resolve(hit, { action: 'abort' }), 409, 'CONFLICT');
  });
});
