import { gunzipSync, gzipSync } from 'node:zlib';
import { allPages, expectInvalid, expectRefusal } from '../api/fixtures';
import { mock } from '../gateway/set-up';
import { startUpstream } from '../support/upstream';
import { connect } from '../support/wire';
import { LIMIT, SECRET, useSmallLimits } from './set-up';

const { stack, owner, collectionWith, proxyTo } = useSmallLimits();

describe('replay', () => {
  const replay = async (pay, edits?) =>
    owner().post(`${pay.path}/traffic/${(await pay.list('sort=seq'))[0].id}/replay`, edits);

  test('goes the way of any request, with its edits, and tells what differs', async () => {
    const upstream = await startUpstream((to, { method }) => to.end(JSON.stringify({ same: 1, method })));
    const pay = await proxyTo({ url: `${upstream.url}/v2` }, [mock('/mocked', { status: 418 })]);
    await pay.call('POST', '/a?x=1', gzipSync('sent'), {
      'content-encoding': 'gzip',
      authorization: 'Bearer a',
    });
    const { id } = await pay.latest();
    await pay.update({ settings: { requireKey: true } });

    const again = await replay(pay);
    expect(again).toMatchObject({
      status: 201,
      body: { replayOf: id, differences: [], omittedHeaders: ['authorization'] },
    });
    expect(upstream.received[1].url).toBe('/v2/a?x=1');
    expect(gunzipSync(upstream.received[1].body).toString()).toBe('sent');
    expect(Object.keys(upstream.received[1].headers).join()).not.toMatch(/authorization|understudy/);

    const headers = { authorization: 'Bearer b', 'content-encoding': [] };
    const edited = await replay(pay, { method: 'put', url: `${upstream.url}/v2/b`, headers, body: { n: 1 } });
    expect(upstream.received[2]).toMatchObject({ url: '/v2/b', headers: { authorization: 'Bearer b' } });
    expect(upstream.received[2].body.toString()).toBe('{"n":1}');
    expect(edited.body.differences).toContainEqual({ path: 'responseBody.method', from: 'POST', to: 'PUT' });

    const mocked = await replay(pay, { path: '/mocked', session: 'second' });
    expect(mocked.body).toMatchObject({ isMocked: true, sessionName: 'second' });
    expect(mocked.body.differences[0]).toEqual({ path: 'status', from: 200, to: 418 });
    expect(upstream.received).toHaveLength(3);
  });

  test('sends no mask and no cut body, and goes nowhere else', async () => {
    const [upstream, elsewhere] = [await startUpstream(), await startUpstream()];
    const pay = await proxyTo(upstream);
    await pay.setVariable('key', SECRET, true);
    await pay.call('POST', `/a?k=${encodeURIComponent(SECRET)}`, SECRET + 'x'.repeat(LIMIT), {
      'x-own': SECRET,
    });
    expectRefusal(await replay(pay), 409, 'CONFLICT', /Only the start/);
    expectRefusal(await replay(pay, { body: '*'.repeat(16) }), 409, 'CONFLICT', /`body`/);
    expectRefusal(await replay(pay, { body: 'whole' }), 409, 'CONFLICT', /`path`/);
    expectInvalid(await replay(pay, { body: 'whole', url: elsewhere.url }), 'url');
    expectRefusal(
      await replay(pay, { body: '', path: '/a', method: 'NOSUCH' }),
      409,
      'CONFLICT',
      /BAD_REQUEST/,
    );
    expect([upstream.received.length, elsewhere.received.length]).toEqual([1, 0]);
    expect((await replay(pay, { body: 'whole', path: '/a' })).body.omittedHeaders).toEqual(['x-own']);
  });
});

describe('verify', () => {
  test('counts by any field of a match, and names the nearest misses', async () => {
    const pay = await collectionWith([mock('/*')]);
    await pay.call('POST', '/charges/1?live=no', { amount: 5 });
    await pay.call('POST', '/%63harges/2', { amount: 6 });
    await pay.call('GET', '/unrelated');
    const charge = { method: 'post', path: '/charges/:id' };
    expect(await pay.verify(charge, { count: 2 })).toEqual({
      ok: true,
      count: 2,
      complete: true,
      gaps: [],
      nearMisses: [],
    });
    expect(await pay.verify(charge, { atMost: 1 })).toMatchObject({ ok: false, count: 2 });
    expect(await pay.verify({ json: { amount: 5 }, query: { live: 'no' } })).toMatchObject({
      ok: true,
      count: 1,
    });
    expect(await pay.verify(charge, { session: 'unused', count: 0 })).toMatchObject({
      ok: true,
      complete: true,
    });
    const { ok, nearMisses } = await pay.verify({ ...charge, json: { amount: 7 } });
    expect([ok, ...nearMisses.map(({ field, actual }) => `${field} ${actual}`)]).toEqual([
      false,
      'json {"amount":6}',
      'json {"amount":5}',
      'method GET',
    ]);
  });

  test('waits for enough requests, and watches for too many until the time is up', async () => {
    const pay = await collectionWith([mock('/*')]);
    const began = Date.now();
    expect(await pay.verify({}, { count: 0, timeoutMs: 300 })).toMatchObject({ ok: true });
    expect(Date.now() - began).toBeGreaterThanOrEqual(300);

    const enough = pay.verify({ bodyContains: 'end' }, { session: 'late', timeoutMs: 50_000 });
    const none = pay.verify({}, { session: 'late', count: 0, timeoutMs: 50_000 });
    const wire = await connect(stack.gatewayPort);
    wire.write(`POST /c/${pay.subdomain}--late/a HTTP/1.1\r\nHost: x\r\nContent-Length: 8\r\n\r\nstart`);
    expect(await none).toMatchObject({ ok: false, count: 1 });
    wire.write('end');
    expect(await enough).toMatchObject({ ok: true, count: 1, complete: true });
    expect(Date.now() - began).toBeLessThan(40_000);
    wire.socket.destroy();
  });

  test('answers a right guess at a secret exactly as a wrong one', async () => {
    const pay = await collectionWith([mock('/*')]);
    await pay.setVariable('key', SECRET, true);
    const escaped = encodeURIComponent(SECRET);
    await pay.call(
      'POST',
      `/keys/${escaped}?k=${escaped}`,
      { key: SECRET, amount: 5 },
      { 'x-own': `Key ${SECRET}` },
    );
    const guessing = (guess) => [
      { path: `/keys/${encodeURIComponent(guess)}` },
      { query: { k: guess } },
      { headers: { 'x-own': `Key ${guess}` } },
      { json: { key: guess } },
      { bodyContains: guess },
    ];
    for (const match of [SECRET, SECRET.replace('9', '8')].flatMap(guessing)) {
      const unsure = { ok: false, count: 0, complete: false, gaps: ['masked'], nearMisses: [] };
      expect([match, await pay.verify(match, { count: 0 })]).toEqual([match, unsure]);
    }
    // What is in view still decides, and so does a session with no traffic.
    const others = [
      { path: '/other' },
      { headers: { 'x-own': 'Basic a' } },
      { json: { key: SECRET, amount: 6 } },
    ];
    for (const match of [...others, { session: 'unused', json: { key: SECRET } }]) {
      expect([match, await pay.verify(match, { count: 0 })]).toMatchObject([
        match,
        { ok: true, complete: true },
      ]);
    }
  });

  test('never guesses about what was cut, masked or not captured', async () => {
    const pay = await collectionWith([mock('/*')]);
    await pay.setVariable('key', SECRET, true);
    await pay.call('POST', '/long', `start${'x'.repeat(LIMIT)}end`, {
      authorization: 'Bearer a',
      'x-own': SECRET,
    });
    const unsure = (gap) => ({ ok: false, count: 0, complete: false, gaps: [gap] });
    expect(await pay.verify({ bodyContains: 'start' }, { count: 1 })).toMatchObject({
      ok: true,
      complete: true,
    });
    expect(await pay.verify({ bodyContains: 'end' }, { count: 0 })).toMatchObject(unsure('truncated'));
    expect(await pay.verify({ headers: { 'x-own': 'sk*' } }, { count: 0 })).toMatchObject(unsure('masked'));
    expect(await pay.verify({ headers: { authorization: '*' } })).toMatchObject({ ok: true });

    const refused = (match) => owner().post(`${pay.path}/verify`, { match });
    expectInvalid(await refused({ headers: { Authorization: 'Bearer a' } }), 'match.headers.authorization');
    expectInvalid(await refused({ path: '^(' }), 'match.path');

    await pay.update({ settings: { capture: false } });
    await pay.call('GET', '/unseen');
    await pay.update({ settings: { capture: true } });
    expect(await pay.verify({ path: '/unseen' }, { count: 0 })).toMatchObject(unsure('capture-off'));
    expect(await pay.verify({ path: '/long' })).toMatchObject({ ok: true, complete: false });
    await owner().delete(`${pay.path}/traffic`);
    expect(await pay.verify({}, { count: 0 })).toMatchObject({ ok: true, complete: true });
  });
});

describe('sessions', () => {
  const names = async (pay) =>
    (await allPages(owner(), `${pay.path}/sessions?limit=1`)).flat().map(({ name }) => name);

  test('the default one is there from the start, and stays', async () => {
    const pay = await collectionWith();
    const { id, ...first } = await pay.get('/sessions/default');
    expect(first).toMatchObject({ isActive: true, seed: null });
    await pay.call('GET', '/');
    expect(await pay.list(`session=${id}`)).toMatchObject([{ sessionId: id }]);
    expectRefusal(await owner().delete(`${pay.path}/sessions/default`), 409, 'CONFLICT');
    expectRefusal(await owner().post(`${pay.path}/sessions`, { name: 'Default' }), 409, 'CONFLICT');
  });

  test('a renamed one keeps its traffic, its rules and its place as the active one', async () => {
    const pay = await collectionWith([{ ...mock('/a', { body: 'own' }), match: { session: 'old' } }]);
    const { id } = await pay.post('/sessions', { name: 'old', seed: 7 });
    await pay.post('/sessions/old/activate');
    await pay.call('GET', '/before');
    const renamed = await owner().patch(`${pay.path}/sessions/old`, { name: 'new' });
    expect(renamed.body).toMatchObject({ id, name: 'new', seed: 7, isActive: true });
    expect((await pay.call('GET', '/after')).text).toBe('own');
    expect(await pay.paths('session=new')).toEqual(['/after', '/before']);
    expect(await names(pay)).toEqual(['default', 'new']);
    expect((await owner().patch(`${pay.path}/sessions/new`, { seed: null })).body.seed).toBeNull();

    await pay.callIn('old', '/again');
    expect(await pay.paths('session=old')).toEqual(['/again']);
  });

  test('a collection has only so many', async () => {
    const pay = await collectionWith([mock('/a')]);
    for (const name of ['a', 'b', 'c', 'd']) await pay.callIn(name, '/a');
    expect((await names(pay)).sort()).toEqual(['a', 'b', 'c', 'default']);
    expect((await pay.callIn('d', '/a')).status).toBe(503);
    expect((await pay.callIn('default', '/a')).status).toBe(200);
    expectRefusal(await owner().post(`${pay.path}/sessions`, { name: 'e' }), 409, 'CONFLICT', /MAX_SESSIONS/);
    await owner().delete(`${pay.path}/sessions/a`);
    await pay.callIn('e', '/a');
    expect(await pay.paths('session=e')).toEqual(['/a']);
  });
});
