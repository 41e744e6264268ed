import { sized } from '../support/size';
import { startUpstream } from '../support/upstream';
import { rawRequest } from '../support/wire';
import { expectRefusal, mock, rule, useGateway } from './set-up';

const { collectionWith } = useGateway();

const transforming = (transformBody: string, body: unknown = { n: 1 }) =>
  collectionWith([rule('modify-response', { transformBody }), mock('/a', { body })]);

test.each([
  [
    'function(body) { body.seen = true; return body; };',
    '{"id":9007199254740993}',
    '{"id":9007199254740993,"seen":true}',
  ],
  ['(text) => text.toUpperCase() // shout', 'é\0😀 a', 'É\0😀 A'],
  ['(body) => body', '"quoted"', '"quoted"'],
  ['(body) => `n is ${body.n}`', '{"n":1}', 'n is 1'],
  ['() => [typeof process, typeof require, typeof fetch].join()', '', 'undefined,undefined,undefined'],
])('%s makes %j into %j', async (source, body, expected) => {
  expect((await (await transforming(source, body)).call('GET', '/a')).text).toBe(expected);
});

describe.each(['modify-request', 'modify-response'])('in %s', (action) => {
  async function echoed(transformBody: string, type: string, body: Buffer) {
    const upstream = await startUpstream((response, received) =>
      response.setHeader('content-type', received.headers['content-type']).end(received.body),
    );
    const { url } = await collectionWith([rule(action, { transformBody })], { targetUrl: upstream.url });
    return rawRequest(url, { method: 'POST', headers: { 'content-type': type }, body });
  }
  const image = Buffer.from([0x89, 0x50, 0, 0xff]);

  test('binary data that is handed back or replaced is fine, and an edit that would damage it fails', async () => {
    expect((await echoed('(body) => body', 'image/png', image)).bytes).toEqual(image);
    expect((await echoed('() => "gone"', 'image/png', image)).text).toBe('gone');
    expectRefusal(await echoed('(body) => body + "!"', 'image/png', image), 502, 'TRANSFORM_FAILED');
  });

  test('text of another charset comes out as UTF-8, and says so', async () => {
    const latin = Buffer.from('café', 'latin1');
    const { text, headers } = await echoed('(text) => text + "€"', 'text/plain; charset=ISO-8859-1', latin);
    expect([text, headers['content-type']]).toEqual(['café€', 'text/plain; charset=utf-8']);
  });
});

test('nothing is kept from one run to the next', async () => {
  const collection = await transforming('() => (globalThis.runs = (globalThis.runs ?? 0) + 1)');
  for (let run = 0; run < 3; run++) expect((await collection.call('GET', '/a')).text).toBe('1');
});

test.each(['function(body) {', 'body.seen = true', '() => 1); (() => 2', 'async (body) => body'])(
  '%s is refused on save',
  async (source) => {
    await expect(transforming(source)).rejects.toThrow(/400.*config\.transformBody/);
  },
);

test.each([
  ['throws', '(body) => body.missing.field'],
  ['returns nothing', '(body) => { body.seen = true; }'],
  ['returns a promise', '(body) => Promise.resolve(body)'],
  ['loops', '() => { for (;;); }'],
  ['catches its own interruption', '() => { for (;;) try { for (;;); } catch {} }'],
  ['recurses', 'function again() { return again() + 1; }'],
  ['allocates', "() => { const all = []; for (;;) all.push('x'.repeat(1e6) + all.length); }"],
  [
    'takes more memory than allowed, quickly',
    '() => Array.from({ length: 5 }, () => new ArrayBuffer(1e7)).length',
  ],
  ['backtracks', "() => /^(a+)+$/.test('a'.repeat(60) + '!')"],
])('one that %s is a 502, and other collections go on', async (_, source) => {
  const [bad, good] = [await transforming(source), await transforming('(body) => body.n + 1')];
  const failing = Promise.all([1, 2, 3].map(() => bad.call('GET', '/a')));
  expect((await good.call('GET', '/a')).text).toBe('2');
  for (const reply of await failing) expectRefusal(reply, 502, 'TRANSFORM_FAILED');
  expect((await good.call('GET', '/a')).text).toBe('2');
});

test("another collection's transform does not wait behind a line of spinning ones", async () => {
  const [bad, good] = [await transforming('() => { for (;;); }'), await transforming('() => 1')];
  const inLine = sized({ small: 20, full: 60 });
  let failed = 0;
  const failing = Array.from({ length: inLine }, () => bad.call('GET', '/a').then(() => failed++));
  await failing[0];
  expect((await good.call('GET', '/a')).text).toBe('1');
  expect(failed).toBeLessThan(inLine);
  await Promise.all(failing);
});

test('a pattern that backtracking would never finish is matched at once', async () => {
  const collection = await collectionWith([
    rule('block', {}, { headers: { 'x-word': '^(a+)+$' } }),
    rule('mock'),
  ]);
  const statusFor = async (word) => (await collection.call('GET', '/', undefined, { 'x-word': word })).status;
  expect([await statusFor(`${'a'.repeat(5000)}!`), await statusFor('aaa')]).toEqual([200, 403]);
});
