import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { apiClient, send, signUp } from '../support/api';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { expectInvalid, expectRefusal, mockOf } from './fixtures';

const stack = useStack();
let owner;
beforeAll(async () => (owner = await signUp(stack)));

/** Sends text that `fetch` would not, and reads the answer up to the end of the connection. */
async function sendRaw(request) {
  const socket = connect(stack.port, '127.0.0.1');
  socket.write(request);
  const [head, body] = (await text(socket)).split('\r\n\r\n');
  return { status: Number(head.split(' ')[1]), body: JSON.parse(body) };
}

test('an unknown route or method is 404', async () => {
  expectRefusal(await owner.get('/nothing'), 404, 'NOT_FOUND', /GET \/api\/v1\/nothing/);
  expectRefusal(await owner.put('/me', '{'), 404, 'NOT_FOUND');
  expectRefusal(await owner.get('/orgs//environments'), 404, 'NOT_FOUND');
});

test.each(['%', '%ED%A0%80', 'a'.repeat(2000)])('a malformed URL is 400 (%#)', async (org) => {
  expectInvalid(await owner.get(`/orgs/${org}`), '');
});

test('what is not HTTP is 400', async () => {
  expectInvalid(await sendRaw('GET /api/health HTTP/1.1\r\nBad Header\r\n\r\n'), '');
});

test.each(['{"name":', '[]', 'null', '', Buffer.from('{"name":"\xff"}', 'latin1')])(
  'the body %j is 400',
  async (body) => {
    expectInvalid(await owner.post('/orgs', body), '');
  },
);

test('JSON nested past the limit is refused by name', async () => {
  expectRefusal(
    await owner.post('/orgs', '['.repeat(100_000)),
    413,
    'BODY_TOO_LARGE',
    /UNDERSTUDY_MAX_JSON_DEPTH/,
  );
});

test('a body of very many values is refused, and of very many mistakes the first are listed', async () => {
  const { path } = await owner.createCollection();
  const bulkOf = (count) => owner.post(`${path}/rules/bulk`, `{"rules":[${'0,'.repeat(count)}0]}`);
  expectRefusal(await bulkOf(1_000_000), 413, 'BODY_TOO_LARGE', /1000000 values/);
  const within = await bulkOf(200_000);
  expectRefusal(within, 400, 'VALIDATION_FAILED', /and 200000 more/);
  expect(within.body.error.details).toHaveLength(100);
  expect((await owner.post(`${path}/rules`, mockOf('/a', `"\\${','.repeat(2_000_000)}`))).status).toBe(201);
});

test('what is missing is named', async () => {
  expectRefusal(await owner.post('/orgs'), 400, 'VALIDATION_FAILED', /^This route needs a JSON body/);
  expectRefusal(await owner.post('/orgs', {}), 400, 'VALIDATION_FAILED', /^name: This field is required/);
});

test.each(['text/plain', 'application/x-www-form-urlencoded', 'nonsense'])(
  'a body labelled %s is 415',
  async (type) => {
    const reply = await owner.request('POST', '/orgs', { name: 'A' }, { 'content-type': type });
    expectRefusal(reply, 415, 'UNSUPPORTED_MEDIA_TYPE', new RegExp(type));
  },
);

test('an empty body labelled as JSON is fine where none is needed', async () => {
  const { path } = await owner.createCollection();
  expect((await owner.request('DELETE', path, '')).status).toBe(204);
  expect((await owner.request('POST', `${path}/restore`, '')).status).toBe(200);
});

test('a body past the limit of its route is 413, before it is sent', async () => {
  const { path } = await owner.createCollection();
  const limits = { '/login': 16 * 2 ** 10, '/orgs': 2 ** 20, [`${path}/rules`]: 64 * 2 ** 20 };
  for (const [route, limit] of Object.entries(limits)) {
    const reply = await sendRaw(
      `POST /api/v1${route} HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${owner.token}\r\n` +
        `Connection: close\r\nContent-Type: application/json\r\nContent-Length: ${limit + 1}\r\n\r\n`,
    );
    expectRefusal(reply, 413, 'BODY_TOO_LARGE', new RegExp(` ${limit} bytes`));
  }
  expectInvalid(await owner.post(`${path}/rules`, mockOf('/a', 'a'.repeat(10 * 2 ** 20 + 1))), 'config.body');
});

test('the reference page loads everything from the API itself', async () => {
  const page = await send('GET', `${stack.apiUrl}/api/docs`);
  expect(page.headers.get('content-type')).toMatch(/^text\/html/);
  const assets = [...page.text.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path);
  expect(assets).toEqual(Array(3).fill(expect.stringMatching(/^\/api\/docs\//)));
  for (const path of assets) expect((await send('GET', stack.apiUrl + path)).status).toBe(200);
  expectInvalid(await send('GET', `${stack.apiUrl}/api/docs/package.json`), 'asset');
});

test('while the database is out of reach all is 503, and afterwards all works again', async () => {
  const databaseUrl = new URL(stack.databaseUrl);
  const databasePort = Number(databaseUrl.port);
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(databasePort, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => socket.destroy()));
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  databaseUrl.port = String(relay.address().port);
  const cut = () => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  };

  try {
    const api = await stack.startRole('api', { env: { UNDERSTUDY_DATABASE_URL: databaseUrl.href } });
    const client = apiClient({ apiUrl: api.url }, owner.token);
    const health = () => send('GET', `${api.url}/api/health`);
    expect((await health()).body).toEqual({ status: 'ok' });

    cut();
    expectRefusal(await health(), 503, 'UNAVAILABLE', /database/);
    expectRefusal(await client.get('/me'), 503, 'UNAVAILABLE');
    expectRefusal(
      await client.post('/signup', { email: 'a@example.test', password: 'long enough' }),
      503,
      'UNAVAILABLE',
    );

    await once(relay.listen(Number(databaseUrl.port), '127.0.0.1'), 'listening');
    await eventually(async () => (await health()).status === 200);
    expect((await client.post('/orgs', { name: 'Afterwards' })).status).toBe(201);
    await api.stop();
  } finally {
    cut();
  }
});
