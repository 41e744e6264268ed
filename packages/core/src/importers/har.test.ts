import { gzipSync } from 'node:zlib';
import { entryOf, harOf } from '../../../../test/imports/fixtures';
import { tryImport } from '../../../../test/imports/trial';

const headersOf = (headers: Record<string, string>) =>
  Object.entries(headers).map(([name, value]) => ({ name, value }));

test.each([
  ['/test(data)', '/testdata'],
  ['/a*b', '/axb'],
  ['/users/:id', '/users/7'],
  ['/t/%7Bx%7D', '/t/7'],
  ['/s?q=a*', '/s?q=ab'],
  ['/s?q=^a', '/s?q=a'],
])('%s is literal', (recorded, other) => {
  const { answer } = tryImport(harOf(entryOf(`GET ${recorded}`, 'yes')));
  expect([answer(`GET ${recorded}`), answer(`GET ${other}`)]).toEqual(['yes', undefined]);
});

test('keeps the headers that still hold, and says which went', () => {
  const headers = headersOf({
    ':status': '200',
    'content-encoding': 'br',
    'content-length': '9',
    'content-type': 'text/plain; charset=iso-8859-1',
    'set-cookie': 'id=s3cret',
    vary: 'Accept\nOrigin',
    'x-mood': '😀',
  });
  const { definitions, reasons, targetUrl } = tryImport(
    harOf(entryOf('GET /v1/a', 'Zoë {{$date}}', { headers })),
  );
  expect(definitions[0].config).toEqual({
    status: 200,
    headers: { 'content-type': 'text/plain; charset=utf-8', vary: ['Accept', 'Origin'] },
    body: 'Zoë {{$date}}',
    template: false,
  });
  expect(reasons).toEqual([expect.stringContaining('set-cookie'), expect.stringContaining('"x-mood"')]);
  expect(targetUrl).toBe('https://api.example.test');
});

const packed = gzipSync('{}').toString('base64');
test.each([
  ['text', btoa('{"a":0.00}'), { body: '{"a":0.00}' }],
  ['bytes', '/9j/4A==', { bodyBase64: '/9j/4A==' }],
  ['gzip', packed, { bodyBase64: packed, headers: { 'Content-Encoding': 'gzip' } }],
])('reads base64 that holds %s', (_, text, config) => {
  const content = { text, encoding: 'base64', mimeType: 'application/json' };
  expect(tryImport(harOf(entryOf('GET /a', '', { content }))).definitions[0].config).toMatchObject(config);
});

test.each([
  [entryOf('GET /a', '', { status: 0, _error: 'net::ERR_FAILED' }), /no response \(net::ERR_FAILED/],
  [entryOf('GET /a', '', { status: 304 }), /304/],
  [entryOf('GET /a', '', { status: 101 }), /101/],
  [entryOf('GET /a', '', { content: { size: 12 } }), /does not hold its body/],
  [entryOf('GET /a', '', { content: { text: '*', encoding: 'base64' } }), /base64/],
  [entryOf('GET data:text/plain,a', 'a'), /not one of HTTP/],
  [entryOf('GET /a', 'x'.repeat(101)), /UNDERSTUDY_MAX_MOCK_BODY_BYTES/],
])('skips unusable entry %#, and keeps the others', (entry, reason) => {
  const { rules, skipped } = tryImport(harOf(entryOf('GET /kept', ''), entry), { mockBodyBytes: 100 });
  expect(rules).toHaveLength(1);
  expect(skipped).toEqual([
    { item: expect.stringMatching(/^Entry 2: GET/), reason: expect.stringMatching(reason) },
  ]);
});

test('answers repeats in the order of their times, and says so', () => {
  const at = (second: number, text: string) => ({
    ...entryOf('GET /job', text),
    startedDateTime: `2026-01-01T00:00:0${second}Z`,
  });
  const { definitions, reasons } = tryImport(harOf(at(2, 'done'), at(1, 'queued')));
  expect(definitions[0].config).toMatchObject({ responses: [{ body: 'queued' }, { body: 'done' }] });
  expect(reasons).toEqual([expect.stringContaining('gives 2 in turn')]);
});

test('one path on two hosts is told apart by the host, and answers by the URL of any collection', () => {
  const { answer } = tryImport(
    harOf(entryOf('GET /me', 'api'), entryOf('GET https://cdn.example.test/me', 'cdn')),
  );
  const origins = ['https://api.example.test', 'https://cdn.example.test', 'https://staging.example.test'];
  expect(origins.map((origin) => answer('GET /me', '', {}, origin))).toEqual(['api', 'cdn', 'api']);
});

test('a key is the same in every release', () => {
  expect(tryImport(harOf(entryOf('GET /a', ''))).rules[0].key).toBe('key_bc3eea8aac88d80cd0583fbf');
});

test('a mock from our own export neither waits for a mask nor sends one', () => {
  const headers = [{ name: 'X-Account', value: '[redacted]' }];
  const { log } = harOf(entryOf('GET /a?k=********&page=2', 'two', { headers }));
  const { answer, definitions, reasons } = tryImport({ log: { ...log, creator: { name: 'Understudy' } } });
  expect([answer('GET /a?k=realname&page=2'), answer('GET /a?page=3')]).toEqual(['two', undefined]);
  expect(definitions[0].config.headers).toBeUndefined();
  expect(reasons).toEqual([
    'Masked query parameters are not matched: k.',
    'Masked headers were left out: x-account.',
  ]);
});
