import { gzipSync } from 'node:zlib';
import { expectInvalid } from '../api/fixtures';
import { succeeded } from '../support/api';
import { eventually } from '../support/wait';
import { watched } from '../traffic/set-up';
import { expectRefusal, mock, rule, useGateway } from './set-up';

const { owner } = useGateway();
const says = (body, match, more = {}) => rule('mock', { body }, match, more);
const OTHERWISE = says('otherwise', {}, { priority: -1 });

// Made by libzstd. The first is three blocks, for 300 KB of padding and then `"model":"x"`.
const ZSTD = {
  x: Buffer.from(
    'KLUv/aD2kwQAnAAAWHsicGFkIjoiYWJjAQDy/+bOC0wAAAhhAQD8/zkQAr0AAHhjIiwibW9kZWwiOiJ4In0BAOQTHQgB',
    'base64',
  ),
  y: Buffer.from('KLUv/SANaQAAeyJtb2RlbCI6InkifQ==', 'base64'),
};

test('rules, explain and verify read the same conditions alike', async () => {
  const where = [
    { json: '$.messages[-1].content', contains: 'refund' },
    { not: { header: 'x-plan', equals: 'free' } },
    {
      anyOf: [
        { cookie: 'id', equals: '7' },
        { query: 'id', count: 2 },
      ],
    },
  ];
  const collection = await watched(owner(), [says('refund', { path: '/chat', where }), OTHERWISE]);
  const asking = (content) => ({ messages: [{ content: 'refund' }, { content }] });
  const calls = [
    ['/chat?id=1&id=2', asking('a refund'), {}],
    ['/chat', asking('a refund'), { cookie: 'id=7' }],
    ['/chat?id=1', asking('a refund'), {}],
    ['/chat?id=1&id=2', asking('hello'), {}],
    ['/chat?id=1&id=2', asking('a refund'), { 'x-plan': 'free' }],
  ];
  const [answers, explained] = [[], []];

  for (const [url, body, headers] of calls) {
    answers.push((await collection.call('POST', url, body, headers)).text);
    explained.push(
      (await collection.post('/explain', { method: 'POST', path: url, headers, body })).rule.config.body,
    );
  }
  expect(answers).toEqual(['refund', 'refund', 'otherwise', 'otherwise', 'otherwise']);
  expect(explained).toEqual(answers);

  expect(await collection.verify({ where: where.slice(0, 2) })).toMatchObject({ count: 3, complete: true });
  const none = await collection.verify({ where: [{ json: '$.messages[-1].content', equals: 'hullo' }] });
  expect(none.nearMisses).toContainEqual(expect.objectContaining({ expected: 'hullo', actual: 'hello' }));
});

test('a verification and a breakpoint warn of a match that can find no call', async () => {
  const collection = await watched(owner(), [OTHERWISE]);
  await collection.call('GET', '/users/7');
  const warningsOf = async (path) => (await collection.verify({ path })).warnings;
  expect([await warningsOf('/users/\\d+'), await warningsOf('/users/8')]).toEqual([
    [{ path: 'match.path', message: expect.stringContaining('regular expression') }],
    undefined,
  ]);
  const breakpoint = await collection.post('/breakpoints', {
    type: 'request',
    match: { path: '/users/\\d+' },
  });
  expect(breakpoint.warnings).toMatchObject([{ path: 'match.path' }]);
});

test('XML and multipart bodies are read by their parts', async () => {
  const collection = await watched(owner(), [
    says('xml', { where: [{ xpath: '//s:id', namespaces: { s: 'urn:shop' }, equals: '7' }] }),
    says('upload', { where: [{ part: 'file', contains: 'invoice' }] }),
    OTHERWISE,
  ]);
  const xml = async (text) => (await collection.call('POST', '/', text, { 'content-type': 'text/xml' })).text;
  expect(await xml('<a xmlns:n="urn:shop"><n:id>7</n:id></a>')).toBe('xml');
  expect(await xml('<a><id>7</id></a>')).toBe('otherwise');
  expect(await xml('<!DOCTYPE a [<!ENTITY e "7">]><id xmlns="urn:shop">&e;</id>')).toBe('otherwise');

  const body = new FormData();
  body.set('file', new Blob(['an invoice']), 'a.txt');
  expect(await (await fetch(collection.url, { method: 'POST', body })).text()).toBe('upload');
});

test('a breakpoint takes conditions', async () => {
  const collection = await watched(owner(), [OTHERWISE]);
  await collection.post('/breakpoints', {
    type: 'request',
    match: { where: [{ json: '$.amount', gt: 100 }] },
  });
  expect((await collection.call('POST', '/', { amount: 100 })).text).toBe('otherwise');
  const paused = collection.call('POST', '/', { amount: 101 });
  await eventually(async () => (await collection.get('/breakpoint-hits')).items.length === 1);
  const [hit] = (await collection.get('/breakpoint-hits')).items;
  await collection.post(`/breakpoint-hits/${hit.id}/resolve`, { action: 'continue' });
  expect((await paused).text).toBe('otherwise');
});

describe.each([
  ['json', { json: { model: 'x' } }],
  ['where', { where: [{ json: '$.model', equals: 'x' }] }],
])('a block on %s', (_, match) => {
  async function send(body, encoding?) {
    const collection = await watched(owner(), [rule('block', {}, match), OTHERWISE]);
    const reply = await collection.call('POST', '/', body, encoding && { 'content-encoding': encoding });
    return { reply, verified: await collection.verify(match) };
  }

  test.each([
    ['zstd', Buffer.concat([Buffer.from('502a4d180100000000', 'hex'), ZSTD.y]), 200],
    ['gzip', gzipSync('{"model":"x"}'), 403],
    ['zstd, gzip', gzipSync(ZSTD.y), 200],
  ])('sees into %s', async (encoding, body, status) => {
    const { reply, verified } = await send(body, encoding);
    expect([reply.status, verified]).toMatchObject([
      status,
      { count: status === 403 ? 1 : 0, complete: true },
    ]);
  });

  test('sees to the end of a long zstd body', async () => {
    const { reply, verified } = await send(ZSTD.x, 'zstd');
    expect(expectRefusal(reply, 403, 'BLOCKED')).toBe('A rule blocks this request.');
    expect(verified).toMatchObject({ count: 1, complete: true });
  });

  test.each([
    ['an unknown encoding', '{"model":"y"}', 'compress'],
    ['zstd that is cut short', ZSTD.y.subarray(0, -2), 'zstd'],
    ['zstd that asks for a gigabyte', Buffer.from('28b52ffd00a00900007b', 'hex'), 'zstd'],
    ['broken JSON', '{"model":"y",', undefined],
  ])('takes %s for a match, and verify for a gap', async (_, body, encoding) => {
    const { reply, verified } = await send(body, encoding);
    expect(expectRefusal(reply, 403, 'BLOCKED')).toContain('cannot be read');
    expect(verified).toMatchObject({ count: 0, complete: false, gaps: ['unreadable'] });
  });
});

describe('saving', () => {
  test('warns of a pattern that is read as text, until it is mended', async () => {
    const collection = await watched(owner());
    const saved = await collection.addRule(mock('/users/\\d+'));
    expect(saved.warnings).toEqual([
      { path: 'match.path', message: expect.stringContaining('"^/users/\\\\d+$"') },
    ]);
    const mended = await collection.updateRule(saved.id, { match: { path: '^/users/\\d+$' } });
    expect(mended.warnings).toBeUndefined();
    expect((await collection.call('GET', '/users/7')).status).toBe(200);
  });

  test('warns of a rule that another hides, while that one is there', async () => {
    const collection = await watched(owner());
    const wide = await collection.addRule(mock('/a/*', {}, { name: 'Wide', priority: 500 }));
    const { warnings, items } = await collection.addRules([mock('/b'), mock('/a/1')]);
    expect(warnings).toEqual([
      { path: expect.stringMatching(/^rules\.1\./), message: expect.stringContaining('Wide') },
    ]);
    await collection.deleteRule(wide.id);
    expect((await collection.updateRule(items[1].id, { name: 'Free' })).warnings).toBeUndefined();
  });

  test.each(['BAN', 'POST.'])('refuses the method %s, which no call can have', async (method) => {
    const { path } = await watched(owner());
    expectInvalid(await owner().post(`${path}/rules`, says('', { method })), 'match.method');
    expect(succeeded(await owner().get(`${path}/rules`)).items).toHaveLength(1);
  });
});
