import { Agent } from 'node:http';
import zlib from 'node:zlib';
import { startUpstream } from '../support/upstream';
import { rawRequest } from '../support/wire';
import { expectRefusal, useGateway } from './set-up';

const { collectionWith } = useGateway({ env: { UNDERSTUDY_MAX_BODY_BYTES: '10000' } });

const JSON_TYPE = { 'content-type': 'application/json' };

async function shaped(shape, respond) {
  const upstream = await startUpstream(respond);
  const { url } = await collectionWith([{ match: {}, action: 'proxy', config: { shape } }], {
    targetUrl: upstream.url,
  });
  return { url, upstream };
}

const answering =
  (body, headers = JSON_TYPE, status = 200) =>
  (response) =>
    response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body);

test('edits apply in order: status, headers removed, headers set, body replaced, body patched', async () => {
  const shape = {
    setStatus: 202,
    removeHeaders: ['X-Gone', 'x-set'],
    setHeaders: { 'X-Set': ['a', "{{$reqQuery['q']}}"] },
    replaceBody: `{"was": {{$resBody['n']}}, "asked": {{$reqBody['a']}}, "drop": 1}`,
    patchBody: { drop: null, added: true },
  };
  const headers = { ...JSON_TYPE, 'x-gone': '1', 'x-set': 'old', 'x-kept': '1', etag: '"old"' };
  const { url, upstream } = await shaped(shape, answering('{"n":9007199254740993}', headers));
  const reply = await rawRequest(`${url}?q=b`, { method: 'POST', body: '{"a":0.00}' });

  expect(reply).toMatchObject({
    status: 202,
    statusText: 'Accepted',
    text: '{"was":9007199254740993,"asked":0.00,"added":true}',
    headers: { 'x-set': 'a, b', 'x-kept': '1', 'content-length': '50' },
  });
  expect(Object.keys(reply.headers).filter((name) => name === 'x-gone' || name === 'etag')).toEqual([]);
  expect(upstream.received[0].body.toString()).toBe('{"a":0.00}');
});

test.each([
  ['gzip', zlib.gzipSync, zlib.gunzipSync],
  ['deflate', zlib.deflateSync, zlib.inflateSync],
  ['br', zlib.brotliCompressSync, zlib.brotliDecompressSync],
])(
  'an edited %s body has a true length and encoding, and the connection lasts',
  async (coding, pack, unpack) => {
    const respond = answering(pack('{"a":1}'), { ...JSON_TYPE, 'content-encoding': coding });
    const { url, upstream } = await shaped({ patchBody: { b: 2 } }, respond);
    const options = {
      agent: new Agent({ keepAlive: true }),
      headers: { 'accept-encoding': `zstd, ${coding};q=0.5` },
    };
    for (const reused of [false, true]) {
      const reply = await rawRequest(url, options);
      expect(unpack(reply.bytes).toString()).toBe('{"a":1,"b":2}');
      expect(reply).toMatchObject({
        reused,
        headers: { 'content-encoding': coding, 'content-length': String(reply.bytes.length) },
      });
    }
    expect(upstream.received[0].headers['accept-encoding']).toBe(`${coding};q=0.5`);
    options.agent.destroy();
  },
);

test('an edit of headers alone keeps streaming', async () => {
  const { url } = await shaped({ setHeaders: { 'x-a': '1' } }, (response) => response.write('first'));
  const reply = await fetch(url);
  const reader = reply.body.getReader();
  expect([reply.headers.get('x-a'), Buffer.from((await reader.read()).value).toString()]).toEqual([
    '1',
    'first',
  ]);
  await reader.cancel();
});

test('a replaced body does not wait for the end of the original', async () => {
  const { url } = await shaped({ replaceBody: { a: 1 } }, (response) => response.write('endless'));
  expect(await rawRequest(url)).toMatchObject({ text: '{"a":1}', headers: JSON_TYPE });
});

const gzipped = answering(zlib.gzipSync('plain'), { 'content-encoding': 'gzip' });
const page = answering('<p>down</p>', { 'content-type': 'text/html; charset=iso-8859-1' }, 503);

test.each([
  [{ setHeaders: { 'content-length': '1' } }, answering('whole'), { text: 'whole' }],
  [{ removeHeaders: ['content-encoding'] }, gzipped, { text: 'plain', headers: { 'content-length': '5' } }],
  [{ setStatus: 204 }, answering('dropped'), { status: 204, text: '' }],
  [{ setStatus: 200 }, answering('x', {}, 304), { status: 200, headers: { 'content-length': '0' } }],
  [{ patchBody: { a: 1 } }, page, { status: 503, text: '<p>down</p>' }],
  [{ replaceBody: { a: 1 } }, page, { headers: JSON_TYPE }],
  [
    { replaceBody: 'é {{$resBody}}' },
    page,
    { text: 'é &lt;p&gt;down&lt;/p&gt;', headers: { 'content-type': 'text/html; charset=utf-8' } },
  ],
])('after %j the headers still describe the body', async (shape, respond, expected) => {
  expect(await rawRequest((await shaped(shape, respond)).url)).toMatchObject(expected);
});

test('the answer to HEAD does not state the length of a body that would be edited', async () => {
  const { url } = await shaped({ patchBody: { b: 2 } }, answering('{"a":1}'));
  const { status, headers } = await rawRequest(url, { method: 'HEAD' });
  expect([status, headers['content-length']]).toEqual([200, undefined]);
});

test('a body that cannot be edited is refused, not passed on', async () => {
  const compressed = (bytes) => answering(bytes, { ...JSON_TYPE, 'content-encoding': 'gzip' });
  const replyTo = async (respond) => rawRequest((await shaped({ patchBody: { a: 1 } }, respond)).url);
  expectRefusal(await replyTo(compressed(zlib.gzipSync(' '.repeat(10_001)))), 413, 'BODY_TOO_LARGE');
  expect(expectRefusal(await replyTo(compressed('damaged')), 502, 'PROXY_ERROR')).toContain('decompressed');
});
