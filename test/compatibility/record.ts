// `npm run fixtures -- <a built checkout of the release>` writes releases/<its version>. Run it once for each release.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Env, understudy } from '../support/command';
import { startStack } from '../support/stack';
import { closeUpstreams } from '../support/upstream';
import { fill } from './fill';
import { PUBLIC, SECRET, SUBDOMAIN, answers, pathsToRead, read } from './observe';
import { namesIn } from './surface';

const root = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const folder = resolve('test/compatibility/releases', version);
// This fails if it exists: what a release stored is never recorded again.
mkdirSync(folder);
const save = (name: string, text: string) => writeFileSync(join(folder, name), `${text.trimEnd()}\n`);

const program = [process.execPath, join(root, 'dist/cli.js')];
const scratch = mkdtempSync(join(tmpdir(), 'understudy-fixtures-'));
async function run(args: string[], env: Env) {
  const { code, output } = await understudy(args, env, { program, cwd: scratch });
  assert.equal(code, 0, output);
}

const stack = await startStack({ program, env: { UNDERSTUDY_SECRET: SECRET } });
try {
  const { owner, apiToken } = await fill(stack);
  await stack.restart({ env: PUBLIC });
  const collection = { path: `${owner.orgPath}/collections/${SUBDOMAIN}`, subdomain: SUBDOMAIN };
  const replies = await read(owner, await pathsToRead(owner));
  await run(['backup', join(folder, 'backup.gz')], { UNDERSTUDY_DATA_DIR: stack.dataDir });
  await run(['pull', join(folder, 'folder'), '-c', SUBDOMAIN], {
    UNDERSTUDY_URL: stack.apiUrl,
    UNDERSTUDY_TOKEN: owner.token,
  });
  // This is a checkout's own note of what it has pulled, which git ignores.
  rmSync(join(folder, 'folder/.understudy'), { recursive: true });
  save('export.json', (await owner.get(`${collection.path}/export`)).text);
  const observed = { apiToken, replies, answers: await answers(owner, collection, stack.gatewayUrl) };
  save('observed.json', JSON.stringify(observed, null, 1));

  const isProse = (name: string, value: unknown) =>
    /^(description|summary)$/.test(name) && typeof value === 'string';
  const { body: document } = await owner.get('/openapi.json');
  const routes = JSON.stringify(document, (name, value) => (isProse(name, value) ? undefined : value));
  writeFileSync(join(folder, 'openapi.json.gz'), gzipSync(routes));
  save('names.txt', (await namesIn(root, stack.apiUrl)).join('\n'));
} finally {
  await Promise.all([stack.stop(), closeUpstreams()]);
  rmSync(scratch, { recursive: true });
}
