import { connect, converse, rawRequest } from '../support/wire';
import { mock, rule, useGateway } from './set-up';

const { stack, collectionWith } = useGateway();

const faulty = (config, above = []) => collectionWith([...above, rule('fault', config)]);
const get = (prefix) => `GET ${prefix}/a HTTP/1.1\r\nHost: a\r\n\r\n`;

describe.each([
  ['with no body', {}],
  ['with a large body', { method: 'POST', body: 'x'.repeat(500_000) }],
])('to fetch, %s', (_, request) => {
  test.each([
    ['reset', /ECONNRESET/],
    ['empty', /other side closed/],
    ['malformed', /HTTP\/1.1 protocol|Expected HTTP/],
  ])('%s is %s', async (kind, cause) => {
    const { url } = await faulty({ kind });
    expect(await fetch(url, request).catch((error) => error.cause.message)).toMatch(cause);
  });

  test('hang outlasts the caller', async () => {
    const { url } = await faulty({ kind: 'hang' });
    await expect(fetch(url, { ...request, signal: AbortSignal.timeout(500) })).rejects.toThrow(/timeout/);
  });

  test('truncate is a response whose body fails', async () => {
    const response = await fetch((await faulty({ kind: 'truncate' })).url, request);
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/json']);
    await expect(response.text()).rejects.toThrow('terminated');
  });
});

test('truncate sends exactly its bytes, under the whole length, whatever edits the body', async () => {
  const edit = rule('modify-response', { setHeaders: { 'X-Above': '1' }, replaceBody: 'whole' });
  const { prefix } = await faulty({ kind: 'truncate', afterBytes: 4, status: 201, body: '0123456789' }, [
    edit,
  ]);
  const text = await converse(stack.gatewayPort, get(prefix));
  expect(text).toMatch(/^HTTP\/1.1 201 .*X-Above: 1\r\n.*Content-Length: 10\r\n.*\r\n\r\n0123$/s);
});

test('chunks go out one by one, never early, and are labelled as events', async () => {
  const chunks = [
    { data: `data: {"q": {{$reqQuery['q']}}}\n\n` },
    { data: 'data: two\n\n', delayMs: 300 },
    { data: 'data: never\n\n', delayMs: 600_000 },
  ];
  const { prefix } = await collectionWith([mock('/a', { chunks })]);
  const wire = await connect(stack.gatewayPort);
  const began = performance.now();
  wire.write(`GET ${prefix}/a?q=a%0Ab HTTP/1.1\r\nHost: a\r\n\r\n`);
  await wire.until('data: two');
  expect(performance.now() - began).toBeGreaterThanOrEqual(300);
  expect(wire.text).toMatch(
    /Content-Type: text\/event-stream\r\n.*\r\ndata: \{"q": "a\\nb"\}\n\n\r\nb\r\ndata: two\n\n\r\n$/s,
  );
  wire.socket.destroy();
});

test('chunks of bytes and of JSON end whole, and can be edited as one body', async () => {
  const { url } = await collectionWith([
    rule('modify-response', { patchBody: { b: 2 } }, { path: '/edited' }),
    mock('/bytes', { chunks: [{ dataBase64: 'AP8=' }, { data: { a: 1 }, delayMs: 1 }] }),
    mock('/edited', { chunks: [{ data: '{"a"' }, { data: ':1}' }] }),
  ]);
  expect((await rawRequest(`${url}/bytes`)).bytes.toString('latin1')).toBe('\0\xff{"a":1}');
  expect((await rawRequest(`${url}/bytes`, { method: 'HEAD' })).text).toBe('');
  expect((await rawRequest(`${url}/edited`)).text).toBe('{"a":1,"b":2}');
});
