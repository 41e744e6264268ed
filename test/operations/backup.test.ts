import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { apiClient, send, signUp, succeeded } from '../support/api';
import { understudy } from '../support/command';
import { createDatabase, query } from '../support/database';
import { startStack } from '../support/stack';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const stack = useEmbeddedStack();
const folder = mkdtempSync(join(tmpdir(), 'understudy-backup-'));
const file = join(folder, 'backup.gz');
const BYTES = Buffer.alloc(3_000_000, Buffer.from([0, 255, 10, 92, 46]));
let owner, collection, upstream, ca;

const into = (databaseUrl: string, secret = stack.secret) => ({
  UNDERSTUDY_DATABASE_URL: databaseUrl,
  UNDERSTUDY_SECRET: secret,
});
const failure = (words: RegExp) => ({ code: 1, output: expect.stringMatching(words) });

beforeAll(async () => {
  [owner, upstream] = [await signUp(stack), await startUpstream()];
  collection = await owner.createCollection({ targetUrl: upstream.url });
  await collection.setVariable('key', 'sk_live_1', true);
  succeeded(await owner.put(`${collection.path}/files/data.bin`, BYTES));
  await collection.addRules([
    { match: {}, action: 'modify-request', config: { setHeaders: { 'x-key': "{{$var['key']}}" } } },
    { match: { path: '/file' }, action: 'mock', config: { bodyFile: 'data.bin' } },
    { match: { path: '/text' }, action: 'mock', config: { body: 'é\t\\.\n\\N\0' } },
  ]);
  await collection.call('GET', '/text');
  await owner.get(`${collection.path}/traffic`);
  ca = (await owner.get(`${owner.orgPath}/ca.pem`)).text;
  expect((await understudy(['backup', file], { UNDERSTUDY_DATA_DIR: stack.dataDir })).code).toBe(0);
});
afterAll(async () => {
  await closeUpstreams();
  rmSync(folder, { recursive: true, force: true });
});

test('a backup of a running instance, restored into a new data folder, serves all that the first did', async () => {
  const dataDir = join(folder, 'restored');
  expect(await understudy(['restore', file], { UNDERSTUDY_DATA_DIR: dataDir })).toEqual(
    failure(/Set UNDERSTUDY_SECRET/),
  );
  expect(
    (await understudy(['restore', file], { UNDERSTUDY_DATA_DIR: dataDir, UNDERSTUDY_SECRET: stack.secret }))
      .code,
  ).toBe(0);
  const restored = await startStack({ dataDir });
  try {
    const api = apiClient(restored, owner.token);
    for (const path of ['rules', 'traffic', 'variables'].map((list) => `${collection.path}/${list}`)) {
      expect(succeeded(await api.get(path))).toEqual(succeeded(await owner.get(path)));
    }
    expect((await api.get(`${owner.orgPath}/ca.pem`)).text).toBe(ca);
    const url = `${restored.gatewayUrl}/c/${collection.subdomain}`;
    expect((await send('GET', `${url}/text`)).text).toBe('é\t\\.\n\\N\0');
    expect(BYTES.equals(Buffer.from(await (await fetch(`${url}/file`)).arrayBuffer()))).toBe(true);
    await send('GET', `${url}/real`);
    expect(upstream.received[0].headers['x-key']).toBe('sk_live_1');
    // A write numbers its audit row after those that were restored.
    succeeded(await api.patch(collection.path, { name: 'Restored' }));
    await eventually(async () =>
      expect(succeeded(await api.get(`${collection.path}/traffic`)).items).toHaveLength(4),
    );
  } finally {
    await restored.stop();
  }
});

test('a damaged file or another secret restores nothing, and the same database then takes the right one', async () => {
  const database = await createDatabase(stack.databaseUrl);
  const whole = readFileSync(file);
  const attempt = (bytes: Buffer) => {
    writeFileSync(join(folder, 'damaged.gz'), bytes);
    return understudy(['restore', join(folder, 'damaged.gz')], into(database));
  };
  expect(await attempt(Buffer.from('not a backup'))).toEqual(failure(/is not a backup/));
  expect(await attempt(whole.subarray(0, -4))).toEqual(failure(/Nothing was restored/));
  expect(await query(database, 'SELECT FROM account')).toEqual([]);
  expect(await understudy(['restore', file], into(database, 'another-secret-altogether'))).toEqual(
    failure(/another secret/),
  );

  expect((await understudy(['restore', file], into(database))).code).toBe(0);
  expect(await query(database, 'SELECT email FROM account')).toEqual([{ email: owner.email }]);
});

test('neither a backup nor a database in use is overwritten', async () => {
  expect(await understudy(['backup', file], into(stack.databaseUrl))).toEqual(failure(/exists already/));
  expect(await understudy(['restore', file], into(stack.databaseUrl))).toEqual(failure(/in use/));
  expect((await collection.call('GET', '/text')).status).toBe(200);
});
