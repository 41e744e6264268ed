import { tryImport } from '../../../../../test/imports/trial';

test.each([
  [
    "curl 'https://api.test/v1/a?x=1' -H 'Authorization: Bearer s3cret' --compressed",
    { method: 'GET', path: '/v1/a', query: { x: '1' } },
  ],
  [
    '$ curl -sS https://api.test/a \\\n  -u sk_s3cret: \\\n  -d amount=2000 | jq .',
    { method: 'POST', path: '/a' },
  ],
  [
    '```sh\ncurl -XPUT --url https://api.test/u/$ID --json $\'{"a":"it\\\'s"}\'\n```',
    { method: 'PUT', path: '/u/{ID}' },
  ],
  [
    "curl -G https://api.test/a --data-urlencode 'q=a b' -d api_key=s3cret -d k=$KEY",
    { method: 'GET', path: '/a', query: { q: 'a b' } },
  ],
  ['curl ^"https://api.test/a?x=1^&y=2^" ^\n  -I', { method: 'HEAD', path: '/a', query: { x: '1', y: '2' } }],
])('%j', (command, match) => {
  const { format, definitions, targetUrl } = tryImport(command);
  expect([format, targetUrl, definitions.map((rule) => rule.match)]).toEqual([
    'curl',
    'https://api.test',
    [match],
  ]);
  expect(JSON.stringify(definitions)).not.toContain('s3cret');
});

test('several commands to one path are told apart by their bodies', () => {
  const { definitions } = tryImport(
    `curl https://api.test/a --json '{"n":1}'\n# and\ncurl https://api.test/a --json '{"n":2}'`,
  );
  expect(definitions.map(({ match }) => match.json)).toEqual([{ n: 1 }, { n: 2 }]);
});

test.each([
  ["curl 'https://api.test", 'never closed'],
  ['curl $BASE/a', 'write it out'],
  ['curl https://api.test\n -X POST', 'End the line before it with a backslash'],
])('%j is refused', (command, message) => {
  expect(() => tryImport(command)).toThrow(message);
});

test('--next starts another request', () => {
  const { definitions } = tryImport('curl https://api.test/one --next -d a=1 https://api.test/two');
  expect(definitions.map(({ name }) => name)).toEqual(['GET /one', 'POST /two']);
});
