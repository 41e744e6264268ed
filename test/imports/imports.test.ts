import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Account, type Collection, signUp, succeeded } from '../support/api';
import { runCommand } from '../support/command';
import { useOwnStack } from '../support/use-stack';
import { ALIAS_BOMB, USERS_YAML, entryOf, getting, harOf, specOf } from './fixtures';

const stack = useOwnStack({ env: { UNDERSTUDY_MAX_RULES: '1500' } });
let owner: Account;
let collection: Collection;

/** In strict mode, so that no call goes on to a target that an import has set. */
async function strictCollection() {
  const made = await owner.createCollection();
  await made.updateRule((await made.defaultRule()).id, { enabled: false });
  return made;
}

beforeAll(async () => void (owner = await signUp(stack)));
beforeEach(async () => void (collection = await strictCollection()));

const send = (file: unknown, query = '') => owner.post(`${collection.path}/import${query}`, file);
const current = async () => succeeded(await owner.get(collection.path));
const operations = (count: number) =>
  specOf(
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`/n/${at}`, getting({ example: at })])),
  );

test('a dry run previews, and the import is live when it returns', async () => {
  const before = await current();
  const { preview, ...counts } = succeeded(await send(USERS_YAML, '?dryRun=true'));
  expect(preview).toMatchObject({
    targetUrl: 'https://api.example.test/v2',
    rules: [
      { change: 'created', method: 'GET', path: '/users/{user-id}', status: 200 },
      { name: 'List locations' },
    ],
  });
  expect(await current()).toEqual(before);

  const reply = await send(Buffer.from(`\ufeff${USERS_YAML}`, 'utf16le'));
  expect([reply.status, reply.body]).toEqual([200, counts]);
  expect(counts).toMatchObject({
    format: 'openapi',
    created: 2,
    updated: 0,
    skipped: [{ item: 'Webhook userCreated' }],
  });
  expect((await collection.call('GET', '/users/locations')).text).toBe('Oslo\nLima\n');
  expect((await collection.call('GET', '/users/7')).text).toBe(
    '{"id":9007199254740993,"balance":0.00,"name":"Zoë","greeting":"{{$randomUUID}}"}',
  );
  expect((await current()).targetUrl).toBe('https://api.example.test/v2');
  const audit = await owner.get(`${owner.orgPath}/audit?action=rules.imported&collectionId=${collection.id}`);
  expect(audit.body.items).toMatchObject([{ details: { format: 'openapi', created: 2 } }]);
});

test('importing again changes only what differs, and keeps the target', async () => {
  await collection.update({ targetUrl: 'https://own.example.test' });
  await send(USERS_YAML);
  const before = await current();
  expect((await send(USERS_YAML)).body).toMatchObject({ created: 0, updated: 2 });
  expect(await current()).toEqual({ ...before, targetUrl: 'https://own.example.test' });

  await send(USERS_YAML.replace('Lima', 'Riga'));
  expect((await collection.call('GET', '/users/locations')).text).toBe('Oslo\nRiga\n');
  expect((await collection.rules()).map(({ version }) => version)).toEqual([2, 1, 2]);
});

test('a deleted rule comes back, and one that was switched keeps its other config', async () => {
  await send(USERS_YAML);
  const [deleted, switched] = await collection.rules();
  const config = { shape: { setStatus: 418 } };
  await collection.deleteRule(deleted.id);
  await collection.updateRule(switched.id, { action: 'proxy', config });

  expect((await send(USERS_YAML)).body).toMatchObject({ created: 1, updated: 1 });
  expect(await collection.rules()).toMatchObject([
    { id: deleted.id },
    { id: switched.id, action: 'mock' },
    {},
  ]);
  expect((await collection.updateRule(switched.id, { action: 'proxy' })).config).toEqual(config);
});

test('a longer recording goes before the rules of a shorter one that it overlaps', async () => {
  const turn = (...said: string[]) =>
    entryOf('POST /chat', said.join(), {}, { postData: { text: JSON.stringify(said) } });
  await send(harOf(turn('a')));
  await send(harOf(turn('a'), turn('a', 'b')));
  await send(harOf(turn('a'), turn('a', 'b'), turn('a', 'b', 'c')));
  for (const said of [['a'], ['a', 'b'], ['a', 'b', 'c']]) {
    expect((await collection.call('POST', '/chat', said)).text).toBe(said.join());
  }
});

test('an export comes across whole', async () => {
  const source = await strictCollection();
  succeeded(await owner.put(`${source.path}/files/a.txt`, 'from a file'));
  await source.addRule({ match: { path: '/a' }, action: 'mock', config: { bodyFile: 'a.txt' } });
  succeeded(
    await owner.post(
      `${source.path}/rules`,
      '{"match": {}, "action": "mock", "config": {"body": [0.00, "{{$date}}"]}}',
    ),
  );
  await source.updateRule((await source.defaultRule()).id, { action: 'block', enabled: true });
  const exported = (await owner.get(`${source.path}/export`)).text;

  expect((await send(exported)).body).toEqual({ format: 'understudy', created: 2, updated: 1, skipped: [] });
  expect((await owner.get(`${collection.path}/export`)).text).toBe(exported);
  expect((await collection.call('GET', '/a')).text).toBe('from a file');
});

test('two imports of one file at once make its rules once', async () => {
  const replies = await Promise.all([send(operations(1200)), send(operations(1200))]);
  expect(replies.map(({ body }) => body.created).sort()).toEqual([0, 1200]);
  expect((await collection.call('GET', '/n/1199')).text).toBe('1199');
});

const exportOf = (rule: object, key = 'bad') => ({
  understudy: 1,
  rules: [
    { key: 'good', rule: { match: {}, action: 'block' } },
    { key, rule: { match: {}, action: 'mock', ...rule } },
  ],
  files: [{ path: 'a.txt', base64: 'YQ==' }],
});

test.each([
  ['broken YAML', () => 'openapi: 3.0.0\npaths: [\n', 400, /line 3/],
  ['an alias bomb', () => ALIAS_BOMB, 400, /aliases expand/],
  ['deep nesting', () => '['.repeat(100_000), 413, /200 levels/],
  ['a file over 50 MiB', () => Buffer.alloc(50 * 1024 * 1024 + 1, ' '), 413, /UNDERSTUDY_MAX_IMPORT_BYTES/],
  ['too many rules', () => operations(1501), 409, /UNDERSTUDY_MAX_RULES/],
  [
    'a webhook off the allowlist',
    () => exportOf({ config: { webhooks: [{ url: 'https://example.test' }] } }),
    400,
    /allowlist/,
  ],
  ['an export with an unsound rule', () => exportOf({ match: { path: 'a' } }), 400, /match.path/],
  ['a narrowed default rule', () => exportOf({ match: { path: '/a' } }, 'default'), 409, /default rule/],
])('refuses %s, and changes nothing', async (_, file, status, message) => {
  const before = await current();
  const reply = await send(file());
  expect([reply.status, reply.body.error.message]).toEqual([status, expect.stringMatching(message)]);
  expect(await current()).toEqual(before);
  expect(await collection.rules()).toHaveLength(1);
  expect((await owner.get(`${collection.path}/files`)).body.items).toEqual([]);
});

describe('understudy import', () => {
  let folder: string;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'understudy-import-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  function write(files: Record<string, unknown>) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  async function run(...args: string[]) {
    const env = { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner.token };
    const command = runCommand(['import', '--collection', collection.subdomain, ...args], {
      env,
      cwd: folder,
    });
    return [await command.exited, command.output()];
  }

  const step = (state: string, response: object) => ({
    request: { url: '/cart' },
    response,
    scenarioName: 'cart',
    requiredScenarioState: state,
    newScenarioState: 'full',
  });

  test('bundles an OpenAPI file that is split over a folder, and reads nothing outside it', async () => {
    const content = { 'application/json': { schema: { $ref: '../schemas.json#/Pet' } } };
    const api = ($ref) => ({ openapi: '3.1.0', info: { title: 'Pets' }, paths: { '/pets': { $ref } } });
    write({
      'api/main.json': api('paths/pets.json'),
      'api/paths/pets.json': { get: { responses: { 200: { content } } } },
      'api/schemas.json': { Pet: { type: 'object', properties: { name: { const: 'Rex' } } } },
      'api/example.json': {
        ...api(),
        paths: {
          '/one': {
            get: {
              responses: { 200: { content: { 'application/json': { example: { $ref: 'one.json' } } } } },
            },
          },
        },
      },
      'api/one.json': { name: 'Tom' },
      'api/prying.json': api('../.secret.json'),
      '.secret.json': {},
    });
    expect(await run('api/main.json')).toEqual([0, expect.stringContaining('1 created')]);
    expect((await collection.call('GET', '/pets')).body).toEqual({ name: 'Rex' });
    await run('api/example.json');
    expect((await collection.call('GET', '/one')).body).toEqual({ name: 'Tom' });
    expect(await run('api/prying.json')).toEqual([2, expect.stringContaining('which is hidden')]);
  });

  test('imports a WireMock folder with its files', async () => {
    const headers = { 'Content-Encoding': 'gzip', 'Content-Length': '3', 'Transfer-Encoding': 'chunked' };
    write({
      'mappings/empty.json': step('Started', { body: 'empty' }),
      'mappings/more/full.json': { mappings: [step('full', { bodyFileName: 'carts/full.json', headers })] },
      '__files/carts/full.json': '{"total": 0.00}',
      '__files/.env': 'hidden',
      '__files/.gitkeep': '',
      'mappings/old.yaml': '',
    });
    expect(await run('.')).toEqual([0, expect.stringContaining('WireMock: 2 created, 0 updated, 3 skipped')]);
    expect((await collection.call('GET', '/cart')).text).toBe('empty');
    expect((await collection.call('GET', '/cart')).text).toBe('{"total": 0.00}');
    expect(JSON.parse((await run('mappings', '--json'))[1])).toMatchObject({
      created: 0,
      updated: 2,
      skipped: [
        { item: 'mappings/old.yaml' },
        { item: '__files/.env' },
        { reason: expect.stringContaining('Content-Encoding') },
      ],
    });
  });

  test('changes nothing in a dry run, under --strict, or for a broken folder', async () => {
    write({ 'users.yaml': USERS_YAML, 'mappings/a.json': step('Started', {}), 'mappings/b.json': '{\n,}' });
    expect(await run('users.yaml', '--dry-run')).toEqual([
      0,
      expect.stringContaining('+ GET /users/locations'),
    ]);
    expect(await run('users.yaml', '--strict')).toEqual([
      1,
      expect.stringContaining('! Webhook userCreated'),
    ]);
    expect(await run('.')).toEqual([2, expect.stringMatching(/^mappings\/b.json: .*line 2/)]);
    write({ 'large.json': ' '.repeat(51 * 1024 * 1024) });
    expect(await run('large.json')).toEqual([2, expect.stringContaining('UNDERSTUDY_MAX_IMPORT_BYTES')]);
    expect(await run('absent.yaml')).toEqual([2, expect.stringMatching(/^Cannot read absent.yaml/)]);
    expect(await collection.rules()).toHaveLength(1);
  });
});
