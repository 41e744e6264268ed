// The two promises of CONTRIBUTING.md, held against what each release really wrote.
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { useScratch } from '../lifecycle/fixtures';
import { apiClient, signUp, succeeded } from '../support/api';
import { understudy } from '../support/command';
import { emptyDatabase } from '../support/shared-stack';
import { useStack } from '../support/use-stack';
import { PUBLIC, SECRET, SIGNING_SECRET, SUBDOMAIN, answers, logIn, read } from './observe';
import { namesIn, routesAndFields } from './surface';

const RELEASES = 'test/compatibility/releases';

const stack = useStack();
const scratch = useScratch();
const succeeds = { code: 0, output: expect.any(String) };

describe.each(readdirSync(RELEASES))('of the release %s', (version) => {
  const pathOf = (name: string) => resolve(RELEASES, version, name);
  const textOf = (name: string) => readFileSync(pathOf(name), 'utf8');
  const observed = JSON.parse(textOf('observed.json'));

  test('no route, field, type or value has gone', async () => {
    const today = routesAndFields(succeeded(await apiClient(stack).get('/openapi.json')));
    const released = [
      ...routesAndFields(JSON.parse(String(gunzipSync(readFileSync(pathOf('openapi.json.gz')))))),
    ];
    expect(released).toContain('POST /api/v1/signup 201 application/json .user.email: string');
    expect(released.filter((line) => !today.has(line))).toEqual([]);
  });

  test('no command, flag, tool, export, event or variable has gone', async () => {
    const today = await namesIn('.', stack.apiUrl);
    expect(
      textOf('names.txt')
        .trim()
        .split('\n')
        .filter((line) => !today.includes(line)),
    ).toEqual([]);
  });

  test('a backup is restored and migrated, reads the same, and answers the same with a seed', async () => {
    const env = { ...PUBLIC, UNDERSTUDY_DATABASE_URL: await emptyDatabase(), UNDERSTUDY_SECRET: SECRET };
    expect(await understudy(['restore', pathOf('backup.gz')], env)).toEqual(succeeds);
    // With no worker, the traffic does not expire and the waiting webhook is not sent.
    const [api, gateway] = await Promise.all(
      ['api', 'gateway'].map((role) => stack.startRole(role, { env })),
    );
    const owner = await logIn(api.url);
    expect(await read(owner, Object.keys(observed.replies))).toMatchObject(observed.replies);

    const path = `/orgs/${observed.replies['/me'].orgs[0].id}/collections/${SUBDOMAIN}`;
    const exported = await apiClient({ apiUrl: api.url }, observed.apiToken).get(`${path}/export`);
    expect(exported.body).toMatchObject(JSON.parse(textOf('export.json')));
    expect(await answers(owner, { path, subdomain: SUBDOMAIN }, gateway.url)).toEqual(observed.answers);
  });

  /** As the released collection was, but with no rules or files. No call reaches its target. */
  async function emptyCollection() {
    const owner = await signUp(stack);
    const collection = await owner.createCollection({ targetUrl: stack.apiUrl });
    succeeded(
      await owner.post(`${owner.orgPath}/allowlist`, {
        pattern: /https:\/\/127[\d.:]+/.exec(textOf('export.json'))[0],
      }),
    );
    await collection.setVariable('region', 'eu');
    await collection.setVariable('signing', SIGNING_SECRET, true);
    const env = { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner.token };
    return { owner, collection, env };
  }

  async function expectWhole({ owner, collection }) {
    const { rules, files } = JSON.parse(textOf('export.json'));
    const exported = await owner.get(`${collection.path}/export`);
    expect(exported.body).toMatchObject({ rules, files });
    expect(exported.text).toContain('{"z":9007199254740993,"2":0.00}');
    expect(await answers(owner, collection, stack.gatewayUrl)).toEqual(observed.answers);
  }

  test('an export is imported whole', async () => {
    const target = await emptyCollection();
    const imported = succeeded(
      await target.owner.post(`${target.collection.path}/import`, textOf('export.json')),
    );
    expect(imported.skipped).toEqual([]);
    await expectWhole(target);
  });

  test('a pulled folder is pushed whole, and a pull changes none of its files', async () => {
    const target = await emptyCollection();
    const cwd = scratch.folder();
    cpSync(pathOf('folder'), join(cwd, 'understudy'), { recursive: true });
    for (const command of ['push', 'pull']) {
      expect(await understudy([command, '-c', target.collection.subdomain], target.env, { cwd })).toEqual(
        succeeds,
      );
    }
    await expectWhole(target);
    expect(filesIn(join(cwd, 'understudy'))).toMatchObject(filesIn(pathOf('folder')));
  });
});

/** But for the schema that editors read, which grows with each release. */
function filesIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile() && entry.name !== 'rule.schema.json',
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length), readFileSync(path, 'latin1')]));
}
