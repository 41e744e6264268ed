import { succeeded } from '../support/api';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { mock, rule, useGateway } from './set-up';

const { owner, collectionWith } = useGateway();
const FILE = '{"a":"0123456789"}';
const PART = [206, 'bytes 6-9/18', '0123'];

async function get({ call }, path = '/', headers = {}) {
  const reply = await call('GET', path, undefined, { range: 'bytes=6-9', ...headers });
  return [reply.status, reply.headers.get('content-range'), reply.text];
}

async function withFile(rules: object[]) {
  const collection = await collectionWith(rules);
  succeeded(await owner().put(`${collection.path}/files/a.json`, Buffer.from(FILE)));
  return collection;
}

const rangingUpstream = () =>
  startUpstream((response, { headers }) =>
    headers.range
      ? response.writeHead(206, { 'content-type': 'application/json', 'content-range': PART[1] }).end(PART[2])
      : response.writeHead(200, { 'content-type': 'application/json' }).end(FILE),
  );

/** Gives the way to make a call, and resume it at its response with changes. */
async function pausing(collection) {
  const hits = `${collection.path}/breakpoint-hits`;
  succeeded(await owner().post(`${collection.path}/breakpoints`, { match: {}, type: 'response' }));
  return async (response: object) => {
    const answer = get(collection);
    const hit = await eventually(async () => succeeded(await owner().get(hits)).items[0]);
    succeeded(
      await owner().post(`${hits}/${hit.id}/resolve`, { action: 'continue', modifications: { response } }),
    );
    return answer;
  };
}

test("map-local and a mock's file honour Range", async () => {
  const collection = await withFile([
    rule('map-local', { localPath: 'a.json' }, { path: '/local' }),
    mock('/mock', { bodyFile: 'a.json', headers: { ETag: '"v1"' } }),
    mock('/created', { bodyFile: 'a.json', status: 201 }),
    mock('/none', { bodyFile: 'a.json', headers: { 'Accept-Ranges': 'none' } }),
  ]);
  for (const path of ['/local', '/mock']) {
    expect(await get(collection, path)).toEqual(PART);
    expect(await get(collection, path, { range: 'bytes=-3' })).toEqual([206, 'bytes 15-17/18', '9"}']);
    expect(await get(collection, path, { range: 'bytes=18-' })).toEqual([416, 'bytes */18', '']);
    expect(await get(collection, path, { 'if-range': '"v0"' })).toEqual([200, null, FILE]);
    const { status, headers } = await collection.call('HEAD', path, undefined, { range: 'bytes=6-9' });
    expect([status, headers.get('accept-ranges'), headers.get('content-length')]).toEqual([
      200,
      'bytes',
      '18',
    ]);
  }
  expect(await get(collection, '/mock', { 'if-range': '"v1"' })).toEqual(PART);
  expect(await get(collection, '/created')).toEqual([201, null, FILE]);
  expect(await get(collection, '/none')).toEqual([200, null, FILE]);
});

test('a rule edits the whole of a file, or of what the upstream has', async () => {
  const edits: [object, unknown[]][] = [
    [{ replaceBody: 'new' }, [200, null, 'new']],
    [{ patchBody: { b: 1 } }, [200, null, '{"a":"0123456789","b":1}']],
    [{ transformBody: '(body) => ({ length: body.a.length })' }, [200, null, '{"length":10}']],
    [{ setStatus: 200, setHeaders: { 'Accept-Ranges': 'none' } }, [200, null, FILE]],
    [{ setStatus: 500 }, [500, null, FILE]],
    [{ setHeaders: { 'Content-Encoding': 'gzip' } }, [200, null, FILE]],
    [{ setHeaders: { 'X-Seen': 'yes' } }, PART],
  ];
  const each = (action: string, configOf = (edit: object) => edit) =>
    edits.map(([edit], at) => rule(action, configOf(edit), { path: `/${at}` }));
  const fields = { targetUrl: (await rangingUpstream()).url };
  for (const collection of [
    await withFile([...each('modify-response'), rule('map-local', { localPath: 'a.json' })]),
    await collectionWith(each('modify-response'), fields),
    await collectionWith(
      each('proxy', (shape) => ({ shape })),
      fields,
    ),
  ]) {
    for (const [at, [edit, expected]] of edits.entries())
      expect([edit, await get(collection, `/${at}`)]).toEqual([edit, expected]);
  }
});

test('a body that replaces a 206 is sent as a whole one', async () => {
  const partial = mock('/', { status: 206, headers: { 'Content-Range': PART[1] }, body: PART[2] });
  expect(await get(await collectionWith([rule('modify-response', { replaceBody: 'new' }), partial]))).toEqual(
    [200, null, 'new'],
  );
});

test("a breakpoint edits the whole file, and cannot make an upstream's 206 lie", async () => {
  const file = await pausing(await withFile([rule('map-local', { localPath: 'a.json' })]));
  expect(await file({ headers: { 'X-Seen': 'yes' } })).toEqual(PART);
  expect(await file({ body: 'new' })).toEqual([200, null, 'new']);
  expect(await file({ status: 500 })).toEqual([500, null, FILE]);

  const proxied = await pausing(await collectionWith([], { targetUrl: (await rangingUpstream()).url }));
  expect(await proxied({ body: 'new' })).toEqual([200, null, 'new']);
  expect(await proxied({ status: 200 })).toEqual(PART);
  expect(await proxied({ headers: { 'Content-Encoding': 'gzip' } })).toEqual(PART);
  expect(await proxied({ status: 500 })).toEqual([500, null, '0123']);
  expect(await proxied({ body: 'ab', headers: { 'Content-Range': 'bytes 6-7/18' } })).toEqual([
    206,
    'bytes 6-7/18',
    'ab',
  ]);
});
