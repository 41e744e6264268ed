import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { send, signUp, succeeded } from '../support/api';
import { rawRequest } from '../support/wire';
import { expectRefusal, mock, rule, useGateway } from './set-up';

const outside = mkdtempSync(join(tmpdir(), 'understudy-files-'));
const root = join(outside, 'root');
mkdirSync(join(root, 'site'), { recursive: true });
mkdirSync(`${root}-twin`);
writeFileSync(join(root, 'site/page.txt'), 'on disk');
for (const folder of [outside, `${root}-twin`]) writeFileSync(join(folder, 'private.txt'), 'private');
symlinkSync(join(outside, 'private.txt'), join(root, 'site/out.txt'));
symlinkSync(outside, join(root, 'up'));
symlinkSync('page.txt', join(root, 'site/in.txt'));
afterAll(() => rmSync(outside, { recursive: true }));

const { stack, owner, collectionWith } = useGateway({ env: { UNDERSTUDY_LOCAL_ROOT: root } });
const upload = async ({ path }, name, bytes) => succeeded(await owner().put(`${path}/files/${name}`, bytes));

test('a mock serves an uploaded file as it is now, byte for byte, typed by its extension', async () => {
  const collection = await collectionWith([
    mock('/logo', { bodyFile: 'img/logo.png', status: 201 }),
    mock('/typed', { bodyFile: 'img/logo.png', headers: { 'content-type': 'image/x-own' } }),
  ]);
  expectRefusal(await collection.call('GET', '/logo'), 404, 'FILE_NOT_FOUND');
  for (const bytes of [Buffer.from([0, 255, 128]), Buffer.from('{{$randomUUID}}')]) {
    await upload(collection, 'img/logo.png', bytes);
    const { status, headers, bytes: served } = await rawRequest(`${collection.url}/logo`);
    expect([status, headers['content-type'], served]).toEqual([201, 'image/png', bytes]);
  }
  expect((await collection.call('GET', '/typed')).headers.get('content-type')).toBe('image/x-own');
});

test("map-local serves a file, or looks the request's path up in a folder", async () => {
  const collection = await collectionWith([
    rule('map-local', { localPath: 'site/app.js' }, { path: '/one/*' }),
    rule('map-local', { localPath: 'site/' }),
  ]);
  for (const name of ['site/app.js', 'site/index.html', 'site/caf%C3%A9/menu.json'])
    await upload(collection, name, name);
  const served = async (path) => {
    const { text, headers } = await collection.call('GET', path);
    return [text, headers.get('content-type')];
  };
  expect(await served('/one/anything')).toEqual(['site/app.js', 'text/javascript; charset=utf-8']);
  expect(await served('/')).toEqual(['site/index.html', 'text/html; charset=utf-8']);
  expect(await served('/café/menu.json?v=1')).toEqual([
    'site/caf%C3%A9/menu.json',
    'application/json; charset=utf-8',
  ]);
  expect((await served('/page.txt'))[0]).toBe('on disk');
  expect((await served('/in.txt'))[0]).toBe('on disk');
  expectRefusal(await collection.call('GET', '/missing'), 404, 'FILE_NOT_FOUND');
});

test("no request's path leaves the folder", async () => {
  const collection = await collectionWith([rule('map-local', { localPath: 'site' })]);
  await upload(collection, 'private.txt', 'private');
  const paths = [
    '/../private.txt',
    '/../../private.txt',
    '/%2e%2e/%2e%2e/private.txt',
    '/..%2f..%2fprivate.txt',
    '/..%5c..%5cprivate.txt',
    '/out.txt',
    '/page.txt%00',
  ];
  for (const path of paths) {
    expectRefusal(
      await rawRequest(stack.gatewayUrl, { path: collection.prefix + path }),
      404,
      'FILE_NOT_FOUND',
    );
  }
});

test("no rule's path leaves the root", async () => {
  await expect(collectionWith([mock('/a', { bodyFile: 'site/../../private.txt' })])).rejects.toThrow('400');
  const paths = [join(outside, 'private.txt'), `${root}-twin/private.txt`, 'up/private.txt', 'site/out.txt'];
  const collection = await collectionWith([
    ...paths.map((bodyFile, at) => mock(`/${at}`, { bodyFile })),
    mock('/inside', { bodyFile: join(root, 'site/page.txt') }),
  ]);
  for (const at of paths.keys()) expectRefusal(await collection.call('GET', `/${at}`), 404, 'FILE_NOT_FOUND');
  expect((await collection.call('GET', '/inside')).text).toBe('on disk');
});

test('with no root set, the disk is out of reach', async () => {
  const gateway = await stack.startRole('gateway', { env: { UNDERSTUDY_LOCAL_ROOT: '' } });
  const { subdomain, addRule } = await (await signUp(stack)).createCollection();
  await addRule(mock('/a', { bodyFile: join(root, 'site/page.txt') }));
  expectRefusal(await send('GET', `${gateway.url}/c/${subdomain}/a`), 404, 'FILE_NOT_FOUND');
});
