import { connect as connectTcp } from 'node:net';
import { rawUpstream, startUpstream } from '../support/upstream';
import { connect, converse, rawRequest } from '../support/wire';
import { expectRefusal, mock, useGateway } from './set-up';

const { stack, owner, collectionWith, proxyTo } = useGateway();
const get = (path, headers = {}) => rawRequest(stack.gatewayUrl + path, { headers });

test('a collection is reached by its subdomain, its path or a header, with or without a session', async () => {
  const { subdomain } = await collectionWith([
    mock('/a', { body: 'here' }),
    mock('/c/x/a', { body: 'nested' }),
  ]);
  for (const name of [subdomain, subdomain.toUpperCase(), `${subdomain}--run42`]) {
    expect((await get(`/c/${name}/a`)).text).toBe('here');
    expect((await get('/a', { host: `${name}.localhost:${stack.gatewayPort}` })).text).toBe('here');
    expect((await get('/a', { 'x-understudy-collection': name })).text).toBe('here');
  }
  expect((await get('/c/x/a', { host: `${subdomain}.LOCALHOST` })).text).toBe('nested');
  expect((await get('/c/x/a', { 'x-understudy-collection': subdomain })).text).toBe('nested');
  expectRefusal(
    await get('/a', { host: `${subdomain}.localhost.example.test` }),
    404,
    'COLLECTION_NOT_FOUND',
  );
});

test('a name is unknown until its collection is made, and again once it is deleted', async () => {
  expectRefusal(await get('/c/soon/a'), 404, 'COLLECTION_NOT_FOUND');
  const collection = await collectionWith([mock('/a')], { subdomain: 'soon' });
  expect((await get('/c/soon/a')).status).toBe(200);
  await owner().delete(collection.path);
  expectRefusal(await get('/c/soon/a'), 404, 'COLLECTION_NOT_FOUND');
  await owner().post(`${collection.path}/restore`);
  expect((await get('/c/soon/a')).status).toBe(200);
});

test.each(['/', '/c/', '/c/%00/a', `/c/${'x'.repeat(300)}`])('%s names no collection', async (path) => {
  expectRefusal(await get(path), 404, 'COLLECTION_NOT_FOUND');
});

test("our own headers and the dashboard's cookies reach neither the upstream nor a template", async () => {
  const upstream = await startUpstream((response) =>
    response.setHeader('set-cookie', ['understudy.session=planted', 'theirs=1']).end(),
  );
  const echo = mock('/echo', {
    body: "{{$reqHeader['cookie']}}|{{$reqHeader['x-understudy-key']}}",
    headers: { 'Set-Cookie': '__Secure-understudy.session=planted' },
  });
  const { prefix } = await collectionWith([echo], { targetUrl: upstream.url });
  const headers = {
    cookie: 'understudy.session=secret; a=1; __Host-understudy.csrf=secret; b=2',
    'x-understudy-key': 'secret',
    'x-understudy-session': 'secret',
    'proxy-authorization': 'Basic secret',
  };
  expect((await get(`${prefix}/real`, headers)).headers['set-cookie']).toEqual(['theirs=1']);
  expect(upstream.received[0].headers.cookie).toBe('a=1; b=2');
  expect(upstream.received[0].rawHeaders.join()).not.toContain('secret');
  const mocked = await get(`${prefix}/echo`, headers);
  expect([mocked.text, mocked.headers['set-cookie']]).toEqual(['a=1; b=2|', undefined]);
});

describe('refusals', () => {
  test('strict mode lets nothing through to the target', async () => {
    const upstream = await startUpstream();
    const collection = await proxyTo(upstream);
    await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
    expectRefusal(await collection.call('GET', '/a'), 404, 'NO_MATCHING_ROUTE');
    expect(upstream.connections()).toBe(0);
  });

  test('a block rule does not give its name away', async () => {
    const collection = await collectionWith([{ name: 'Hidden', match: {}, action: 'block', config: null }]);
    expect(expectRefusal(await collection.call('GET', '/a'), 403, 'BLOCKED')).not.toContain('Hidden');
  });

  test('with no target there is nothing to proxy to', async () => {
    const collection = await collectionWith([]);
    expect(expectRefusal(await collection.call('GET', '/a'), 502, 'PROXY_ERROR')).toContain('no target');
  });

  test('a paused collection answers nothing', async () => {
    const collection = await collectionWith([mock('/a')], { settings: { paused: true } });
    expectRefusal(await collection.call('GET', '/a'), 503, 'COLLECTION_PAUSED');
  });

  test('requireKey asks for the key in proxyUrl', async () => {
    const { prefix, proxyUrl } = await collectionWith([mock('/a')], { settings: { requireKey: true } });
    expectRefusal(await get(`${prefix}/a`), 401, 'KEY_REQUIRED');
    expectRefusal(await get(`${prefix}/a`, { 'x-understudy-key': 'wrong' }), 401, 'KEY_REQUIRED');
    expect((await get(`${prefix}/a`, { 'x-understudy-key': new URL(proxyUrl).password })).status).toBe(200);
  });

  test('bytes that are not HTTP, and an oversized head, are told so', async () => {
    expect(await converse(stack.gatewayPort, 'hello\r\n\r\n')).toMatch(/^HTTP\/1.1 400 .*"BAD_REQUEST"/s);
    const oversized = `GET / HTTP/1.1\r\nHost: a\r\nX: ${'x'.repeat(66_000)}\r\n\r\n`;
    expect(await converse(stack.gatewayPort, oversized)).toMatch(/^HTTP\/1.1 413 .*65536 bytes/s);

    const kept = await connect(stack.gatewayPort);
    kept.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await kept.until('}}');
    kept.write(oversized);
    await kept.closed;
    expect(kept.text).toMatch(/^HTTP\/1.1 404 .*HTTP\/1.1 413 /s);
  });
});

describe('loops', () => {
  test('one collection may stand in front of another, but not of itself', async () => {
    const inner = await collectionWith([mock('/a', { body: 'inner' })]);
    const outer = await proxyTo(inner);
    expect((await outer.call('GET', '/a')).text).toBe('inner');
    await inner.update({ targetUrl: outer.url });
    expectRefusal(await outer.call('POST', '/b', { some: 'body' }), 508, 'LOOP_DETECTED');
  });

  test('a loop is seen under another name for the gateway, and through a relay', async () => {
    const collection = await collectionWith([]);
    await collection.update({ targetUrl: `http://${collection.subdomain}.localhost:${stack.gatewayPort}` });
    expectRefusal(await collection.call('GET', '/a'), 508, 'LOOP_DETECTED');

    const relay = await rawUpstream((socket, text) => {
      const onward = connectTcp(stack.gatewayPort, '127.0.0.1');
      socket.on('close', () => onward.destroy());
      onward.pipe(socket);
      onward.write(text, 'latin1');
    });
    await collection.update({ targetUrl: relay.url + collection.prefix });
    expectRefusal(await collection.call('GET', '/a'), 508, 'LOOP_DETECTED');
  });
});

describe('cors', () => {
  const origin = 'https://app.example.test';
  const preflight = {
    origin,
    'access-control-request-method': 'PUT',
    'access-control-request-headers': 'x-a',
  };

  test('when off, a preflight is a request like any other', async () => {
    const upstream = await startUpstream();
    const reply = await (await proxyTo(upstream)).call('OPTIONS', '/a', undefined, preflight);
    expect([reply.text, reply.headers.get('access-control-allow-origin')]).toEqual(['from upstream', null]);
  });

  test('when on, preflights are answered, and mocks, proxied answers and errors name the origin', async () => {
    const upstream = await startUpstream((response) =>
      response.setHeader('access-control-allow-origin', '*').end(),
    );
    const collection = await collectionWith(
      [mock('/mocked', { headers: { 'X-Total': '3' } }), { match: { path: '/blocked' }, action: 'block' }],
      { targetUrl: upstream.url, settings: { cors: true } },
    );
    const permitted = { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' };

    const answer = await rawRequest(`${collection.url}/a`, { method: 'OPTIONS', headers: preflight });
    expect(answer).toMatchObject({
      status: 204,
      headers: { ...permitted, 'access-control-allow-methods': 'PUT', 'access-control-allow-headers': 'x-a' },
    });
    expect(upstream.connections()).toBe(0);
    for (const path of ['/mocked', '/real', '/blocked']) {
      expect((await get(collection.prefix + path, { origin })).headers).toMatchObject({
        ...permitted,
        vary: 'Origin',
      });
    }
    const { headers } = await get(`${collection.prefix}/mocked`, { origin });
    expect(headers['access-control-expose-headers']).toContain('X-Total');
  });
});
