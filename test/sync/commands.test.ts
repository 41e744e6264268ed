import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { mock, useGateway } from '../gateway/set-up';
import { succeeded } from '../support/api';
import { runCommand } from '../support/command';
import { eventually } from '../support/wait';
import { AWKWARD_PATHS, SEEDED, ruleText } from './generated';

const { stack, owner, collectionWith } = useGateway();

let cwd: string;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'understudy-sync-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

const start = (args: string[], token = owner().token) =>
  runCommand(args, { cwd, env: { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: token } });

/** Gives the output, once the command has ended with this code. */
async function exits(code: number, line: string, token?: string) {
  const command = start(line.split(' '), token);
  expect({ code: await command.exited, output: command.output() }).toEqual({
    code,
    output: expect.any(String),
  });
  return command.output();
}

const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
const write = (path: string, text: string) => writeFileSync(join(cwd, path), text);
const edit = (path: string, from: string, to: string) => write(path, read(path).replace(from, to));
const filesIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(join(cwd, folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => !path.startsWith('.understudy') && statSync(join(cwd, folder, path)).isFile())
      .map((path) => [path, readFileSync(join(cwd, folder, path), 'latin1')]),
  );
const exported = async ({ path }) => (await owner().get(`${path}/export`)).text;
const revisionOf = async ({ path }) => succeeded(await owner().get(path)).revision;
const answerOf = async (collection, path: string) => (await collection.call('GET', path)).text;
const CHARGE = mock('/charge', { body: 'paid' }, { name: 'Charge' });
const REFUND = mock('/refund', { body: 'refunded' }, { name: 'Refund' });

test('pull, push into an empty collection and pull again give identical files, and pull then push changes nothing', async () => {
  const [source, empty] = [
    await collectionWith([mock('/t', {}, { match: { session: 'run' } })]),
    await collectionWith([]),
  ];
  succeeded(
    await owner().post(
      `${source.path}/rules/bulk`,
      `{"rules":[${fc.sample(ruleText, { ...SEEDED, numRuns: 80 })}]}`,
    ),
  );
  await source.updateRule((await source.defaultRule()).id, { enabled: false });
  await source.setVariable('apiKey', 'sk_live_hidden', true);
  for (const path of AWKWARD_PATHS) {
    succeeded(
      await owner().put(
        `${source.path}/files/${encodeURIComponent(path)}`,
        Buffer.from(`\ufeff${path}\r\n\0`),
      ),
    );
  }

  await exits(0, `pull one -c ${source.subdomain}`);
  const revision = await revisionOf(source);
  expect(await exits(0, 'push one')).toContain('is up to date');
  expect(await revisionOf(source)).toBe(revision);
  await exits(0, `push one -c ${empty.subdomain}`);
  await exits(0, `pull two -c ${empty.subdomain}`);

  expect(filesIn('two')).toEqual(filesIn('one'));
  expect(await exported(empty)).toBe(await exported(source));
  expect(Object.values(filesIn('one')).join()).not.toMatch(
    /rule_\w{20}|col_\w{20}|createdAt|sk_live_hidden|session: run/,
  );
  expect(await empty.rules()).toHaveLength(81);
});

test("a push over a teammate's newer change stops and shows it, and a pull merges the two", async () => {
  const collection = await collectionWith([CHARGE, REFUND]);
  const [charge] = await collection.rules();
  await exits(0, `pull -c ${collection.subdomain}`);
  edit('understudy/rules/refund.yaml', 'refunded', 'mine');
  await collection.updateRule(charge.id, { config: { body: 'theirs' } });

  expect(await exits(1, 'push')).toContain(
    '~ Charge  (understudy/rules/charge.yaml)\n    config.body: "paid" → "theirs"',
  );
  expect(await answerOf(collection, '/refund')).toBe('refunded');
  expect(await exits(0, 'pull')).toContain('It keeps 1 change');
  await exits(0, 'push');
  expect([await answerOf(collection, '/charge'), await answerOf(collection, '/refund')]).toEqual([
    'theirs',
    'mine',
  ]);

  edit('understudy/rules/charge.yaml', 'theirs', 'precious');
  await collection.updateRule(charge.id, { config: { body: 'newer' } });
  expect(await exits(1, 'pull')).toContain('"precious" → "newer"');
  expect(read('understudy/rules/charge.yaml')).toContain('precious');
  const { backup } = JSON.parse(await exits(0, 'pull --force --json'));
  expect(read('understudy/rules/charge.yaml')).toContain('newer');
  expect(read(`${backup}rules/charge.yaml`)).toContain('precious');

  edit('understudy/rules/charge.yaml', 'newer', 'kept');
  await collection.deleteRule(charge.id);
  await exits(0, 'pull --keep-local');
  await exits(0, 'push');
  expect((await collection.rules())[0]).toMatchObject({ id: charge.id, config: { body: 'kept' } });
});

test('branches that each add a rule merge, and a fresh checkout pushes against the last commit', async () => {
  const collection = await collectionWith([CHARGE]);
  const git = (...args: string[]) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Owner', '-c', 'user.email=owner@example.test', '-c', 'commit.gpgsign=false', ...args],
      { cwd, stdio: 'pipe' },
    );
  const commit = async (rule?: object) => {
    const added = rule && (await collection.addRule(rule));
    await exits(0, `pull --force -c ${collection.subdomain}`);
    git('add', 'understudy');
    git('commit', '-m', 'Pull');
    if (added) await collection.deleteRule(added.id);
  };
  git('init', '-b', 'main');
  await commit();
  git('clone', '.', 'previous');
  git('switch', '-c', 'other');
  await commit(REFUND);
  git('switch', 'main');
  await commit(mock('/payout', { body: 'sent' }));
  git('merge', 'other', '-m', 'Merge');
  git('clone', '.', 'ci');
  edit('ci/understudy/rules/charge.yaml', 'paid', 'reviewed');

  const push = `push ci/understudy -c ${collection.subdomain}`;
  expect(await exits(1, push)).toContain('has never pulled');
  await exits(0, `${push} --base previous/understudy`);
  expect(
    await Promise.all(['/charge', '/refund', '/payout'].map((path) => answerOf(collection, path))),
  ).toEqual(['reviewed', 'refunded', 'sent']);

  await collection.addRule(mock('/theirs'));
  await exits(0, `${push} --force`);
  expect(await collection.rules()).toHaveLength(4);
});

test('diff exits 0, 1 or 2, with a read-only token too, and a refused push names file and line', async () => {
  const collection = await collectionWith([CHARGE]);
  const { token } = succeeded(
    await owner().post(`${owner().orgPath}/tokens`, {
      name: 'CI',
      collectionId: collection.id,
      readOnly: true,
    }),
  );
  expect(await exits(2, 'diff', token)).toContain('There is no folder');
  await exits(0, 'pull', token);
  await exits(0, 'diff', token);
  edit('understudy/rules/charge.yaml', 'paid', '{n: 9007199254740993}');
  expect(await exits(1, 'diff --json', token)).toContain(
    '{"path":"config.body","from":"paid","to":{"n":9007199254740993}}',
  );

  write('understudy/rules/new.yaml', 'match:\n  path: /new\naction: mock\nconfig:\n  body: "{{$nope}}"\n');
  expect(await exits(2, 'push')).toMatch(/^understudy\/rules\/new.yaml:5: config.body: .*\$nope/);
  expect(await answerOf(collection, '/charge')).toBe('paid');

  write('understudy/rules/new.yaml', 'action: mock\nmatch:\n  path: /new/[0-9]+\n');
  expect(await exits(0, 'push')).toMatch(
    /understudy\/rules\/new.yaml:3: match.path: This is read as plain text/,
  );
});

test('a pull leaves alone what is not its own, and follows no link', async () => {
  const { subdomain } = await collectionWith([CHARGE]);
  mkdirSync(join(cwd, 'project/rules'), { recursive: true });
  write('project/rules/charge.yaml', 'mine');
  expect(await exits(2, `pull project --force -c ${subdomain}`)).toContain("is not Understudy's");

  await exits(0, `pull -c ${subdomain}`);
  write('understudy/rules/README.md', 'notes');
  await exits(0, 'pull --force');
  expect(read('understudy/rules/README.md')).toBe('notes');
  symlinkSync(join(cwd, 'project/rules'), join(cwd, 'understudy/files'));
  expect(await exits(2, 'push')).toContain('understudy/files: This is a link');
  expect(filesIn('project')).toEqual({ 'rules/charge.yaml': 'mine' });
});

test('push --watch follows edits, and outlives a broken one', async () => {
  const collection = await collectionWith([CHARGE]);
  await exits(0, `pull -c ${collection.subdomain}`);
  const watch = start(['push', '--watch']);
  try {
    await watch.until(() => watch.output().includes('up to date'));
    edit('understudy/rules/charge.yaml', 'paid', '[');
    await watch.until(() => /charge.yaml:\d+: /.test(watch.output()));
    edit('understudy/rules/charge.yaml', '[', 'watched');
    await eventually(async () => (await answerOf(collection, '/charge')) === 'watched');
    expect(await watch.stop()).toBe(0);
  } finally {
    await watch.kill();
  }
});

test('promote shows the differences, and needs a yes', async () => {
  const [source, target] = [await collectionWith([CHARGE, REFUND]), await collectionWith([mock('/old')])];
  const promote = `promote -c ${source.subdomain} --to ${target.subdomain}`;
  expect(await exits(2, promote)).toMatch(/\+ Charge\n\+ Refund\n[^]*2 rules added[^]*--prune[^]*--yes/);
  expect(await target.rules()).toHaveLength(2);
  await exits(0, `${promote} --yes --prune --rule Refund`);
  expect((await target.rules()).map(({ name }) => name)).toEqual(['Refund', 'Default']);
});

describe('POST C/push', () => {
  const documentOf = (rule: object, files: object[] = []) => ({
    understudy: 1,
    rules: [{ key: 'one', rule }],
    files,
  });
  const push = ({ path }, document: object, more = {}) => owner().post(`${path}/push`, { document, ...more });

  test('a dry run, a stale revision and a refusal all change nothing', async () => {
    const collection = await collectionWith([CHARGE]);
    succeeded(await owner().put(`${collection.path}/files/kept.txt`, 'kept'));
    const before = await exported(collection);
    expect((await push(collection, documentOf(REFUND), { dryRun: true })).body).toMatchObject({
      added: [{ key: 'one' }],
      removed: [{ label: 'Charge' }],
      files: [{ path: 'kept.txt', change: 'removed' }],
    });
    const hooked = mock('/hook', { webhooks: [{ url: 'https://hooks.example.test/' }] });
    const refusals = [
      await push(collection, documentOf(REFUND), { expectedRevision: 1 }),
      await push(collection, documentOf(hooked)),
      await push(collection, documentOf(mock('/file', { bodyFile: 'kept.txt' }))),
      await push(collection, documentOf(REFUND, [{ path: 'new.txt', sha256: '0'.repeat(64) }])),
      await push(collection, documentOf(REFUND, [{ path: '../up', base64: '' }])),
      await push(collection, { understudy: 1, rules: [{ key: 'default', rule: REFUND }] }),
    ];
    expect(refusals.map(({ body }) => body.error.code)).toEqual([
      'CONFLICT',
      'WEBHOOK_URL_NOT_ALLOWED',
      'CONFLICT',
      'VALIDATION_FAILED',
      'VALIDATION_FAILED',
      'CONFLICT',
    ]);
    expect(await exported(collection)).toBe(before);
  });

  test("it keeps a rule's history and its other action's config, and leaves a session's rules alone", async () => {
    const collection = await collectionWith([mock('/t', {}, { match: { session: 'run' } })]);
    succeeded(await push(collection, documentOf(CHARGE)));
    succeeded(await push(collection, documentOf({ match: CHARGE.match, action: 'proxy' })));
    const rules = await collection.rules();
    expect(rules).toMatchObject([
      { key: 'one', version: 2 },
      { match: { session: 'run' } },
      { isDefault: true },
    ]);
    await collection.updateRule(rules[0].id, { action: 'mock' });
    expect(await answerOf(collection, '/charge')).toBe('paid');
  });
});

test('`push --create` makes a missing collection, but not for a dry run or a broken folder', async () => {
  const subdomain = `made-${Date.now()}`;
  const found = () => owner().get(`${owner().orgPath}/collections/${subdomain}`);
  mkdirSync(join(cwd, 'understudy/rules'), { recursive: true });
  write('understudy/understudy.yaml', 'understudy: 1');
  write('understudy/rules/a.yaml', 'match: {}\naction: mok');
  expect(await exits(2, `push --create -c ${subdomain}`)).toMatch(/a\.yaml/);
  edit('understudy/rules/a.yaml', 'mok', 'block');
  expect(await exits(0, `push --create -c ${subdomain} --dry-run`)).toMatch(/^Would create/);
  expect((await found()).status).toBe(404);

  expect(await exits(0, `push --create -c ${subdomain} --environment development`)).toMatch(
    /^Created .*Pushed/s,
  );
  const { environmentId, url } = succeeded(await found());
  expect([environmentId, (await fetch(url)).status]).toEqual([owner().environments.development, 403]);
  expect(await exits(0, `push --create -c ${subdomain}`)).toBe(`${subdomain} is up to date.\n`);
  expect(await exits(0, `push --create -c ${subdomain} --target http://127.0.0.1:1`)).toMatch(
    /exists, and keeps its own target/,
  );
});
