import { execFileSync } from 'node:child_process';
import { apiClient, send, signUp } from '../support/api';
import { useStack } from '../support/use-stack';
import { addColleague, dump, expectInvalid, expectRefusal, mockOf } from './fixtures';

const stack = useStack({ env: { UNDERSTUDY_LOG_LEVEL: 'debug' } });
let owner, routes;

beforeAll(async () => {
  owner = await signUp(stack);
  const api = await stack.startRole('api');
  routes = api
    .output()
    .split('\n')
    .filter((line) => line.includes('"msg":"route"'))
    .map((line) => JSON.parse(line))
    .map(({ method, url, access }) => ({ method, url, access, name: `${method} ${url}` }));
});

const withoutHead = () => routes.filter(({ method }) => method !== 'HEAD');
const under = (parameter) => withoutHead().filter(({ url }) => url.includes(parameter));

/** Real values for every parameter, and a body that each route would accept from the owner. */
async function furnish(account, environment) {
  const environmentId = account.environments[environment];
  const collection = await account.createCollection({ environmentId });
  const rule = await collection.addRule(mockOf('/a', 'first'));
  await collection.updateRule(rule.id, { name: 'Second' });
  await collection.setVariable('region', 'eu');
  return {
    collection,
    params: {
      org: account.org.id,
      collection: collection.id,
      id: rule.id,
      name: 'region',
      asset: 'start.js',
    },
    bodies: {
      'PATCH :org': { name: 'Changed' },
      'POST collections': { name: 'Added', environmentId },
      'PATCH :collection': { name: 'Changed' },
      'PUT :name': { value: 'changed' },
      'POST rules': mockOf('/b', 'added'),
      'POST bulk': { rules: [mockOf('/c', 'added')] },
      'POST reorder': { orderedIds: [rule.id] },
      'PATCH :id': { name: 'Changed' },
      'POST rollback': { version: 1 },
      'POST explain': { method: 'GET', path: '/a' },
    },
  };
}

function call({ method, url }, token, { params, bodies }, query = '') {
  const path = url.replace(/:(\w+)/g, (_, name) => params[name]);
  const body = bodies[`${method} ${url.split('/').at(-1)}`];
  return send(method, stack.apiUrl + path + query, body, token && { authorization: `Bearer ${token}` });
}

async function expectNothingFor(token, tried, furnished, status = 404) {
  const before = await dump(stack);
  expect(tried.length).toBeGreaterThan(5);
  for (const route of tried) {
    const reply = await call(route, token, furnished);
    expect([route.name, reply.status, Object.keys(reply.body)]).toEqual([route.name, status, ['error']]);
  }
  expect(await dump(stack)).toBe(before);
}

test('every route declares who may call it, and only these are public', () => {
  expect(routes.filter(({ access }) => !access)).toEqual([]);
  const open = withoutHead().filter(({ access }) => access.scope === 'public');
  expect(open.map(({ name }) => name).sort()).toEqual([
    'GET /api/docs',
    'GET /api/docs/:asset',
    'GET /api/health',
    'GET /api/v1/openapi.json',
    'POST /api/v1/login',
    'POST /api/v1/signup',
  ]);
});

test.each([undefined, 'usl_unknown'])('with the token %s, every other route is 401', async (token) => {
  const guarded = withoutHead().filter(({ access }) => access.scope !== 'public');
  await expectNothingFor(token, guarded, await furnish(owner, 'staging'), 401);
});

test('the owner succeeds with the calls that others are refused below', async () => {
  const account = await signUp(stack);
  // Deleting the organization has to come last.
  for (const route of under(':org').sort((a, b) => b.url.length - a.url.length)) {
    const reply = await call(route, account.token, await furnish(account, 'development'));
    expect(`${route.name} ${reply.status}`).toMatch(/ 20[014]$/);
  }
});

test('a stranger gets 404 from every route of an organization, by id or by name', async () => {
  const { token } = await signUp(stack);
  const furnished = await furnish(owner, 'production');
  await expectNothingFor(token, under(':org'), furnished);
  Object.assign(furnished.params, { org: owner.org.slug, collection: furnished.collection.subdomain });
  await expectNothingFor(token, under(':org'), furnished);
});

test("a stranger's own organization and collection lead to nothing of another's", async () => {
  const stranger = await signUp(stack);
  const furnished = await furnish(owner, 'production');
  furnished.params.org = stranger.org.id;
  await expectNothingFor(stranger.token, under(':collection'), furnished);
  furnished.params.collection = (await stranger.createCollection()).id;
  await expectNothingFor(stranger.token, under(':id'), furnished);
});

test.each(['member', 'owner'])(
  "a colleague who is %s gets nothing of another's development environment",
  async (role) => {
    const colleague = await addColleague(stack, owner, role);
    const furnished = await furnish(owner, 'development');
    const creation = under(':org').filter(({ name }) => /^POST .*collections$/.test(name));
    await expectNothingFor(colleague.token, [...under(':collection'), ...creation], furnished);

    const { development } = owner.environments;
    expectRefusal(
      await colleague.get(`${owner.orgPath}/collections?environmentId=${development}`),
      404,
      'NOT_FOUND',
    );
    const shared = await owner.createCollection();
    for (const list of ['environments', 'collections', 'audit']) {
      const { text } = await colleague.get(`${owner.orgPath}/${list}?limit=1000`);
      expect(text).toContain(owner.environments.staging);
      expect(text).not.toContain(development);
      expect(text).not.toContain(furnished.collection.id);
    }
    expect((await colleague.post(`${shared.path}/rules`, mockOf('/a', 'shared'))).status).toBe(201);
  },
);

test('a member who lacks the role gets 403', async () => {
  const [member, admin] = [await addColleague(stack, owner), await addColleague(stack, owner, 'admin')];
  expectRefusal(await member.patch(owner.orgPath, { name: 'Changed' }), 403, 'FORBIDDEN', /admin/);
  expectRefusal(await admin.delete(owner.orgPath), 403, 'FORBIDDEN', /owner/);
  expect((await admin.patch(owner.orgPath, { name: 'Changed' })).body.name).toBe('Changed');
});

test('a caller is refused before the body is read', async () => {
  expectRefusal(await apiClient(stack).post('/orgs', '{'), 401, 'UNAUTHENTICATED');
});

test('every route refuses an unknown query parameter, and an unknown field', async () => {
  const furnished = await furnish(owner, 'staging');
  for (const route of withoutHead()) {
    expectInvalid(await call(route, owner.token, furnished, '?typo=1'), 'typo');
    if (route.method === 'GET') continue;
    const bodies = new Proxy(furnished.bodies, { get: (given, key) => ({ ...given[key], typo: 1 }) });
    const { body } = await call(route, owner.token, { ...furnished, bodies });
    expect(body.error.details).toContainEqual({ path: 'typo', message: expect.any(String) });
  }
});

test('a NUL in any parameter of any route is a 400 or a 404', async () => {
  const furnished = await furnish(owner, 'staging');
  for (const name of Object.keys(furnished.params)) {
    for (const route of under(`:${name}`)) {
      const params = { ...furnished.params, [name]: 'a%00' };
      const { status } = await call(route, owner.token, { ...furnished, params });
      expect(`${route.name} ${status}`).toMatch(/ 40[04]$/);
    }
  }
});

test('every list refuses a cursor or a limit that it cannot have given', async () => {
  const furnished = await furnish(owner, 'staging');
  const { paths } = (await owner.get('/openapi.json')).body;
  const lists = Object.keys(paths).filter((path) =>
    paths[path].get?.parameters.some(({ name }) => name === 'cursor'),
  );
  const forged = ['"a\\u0000"', '"\\ud800"', '1e99', '["a"]', '{}', '{'].map((text) =>
    Buffer.from(text).toString('base64url'),
  );
  expect(lists.length).toBeGreaterThan(5);
  for (const path of lists) {
    const route = { method: 'GET', url: path.replace(/\{(\w+)\}/g, ':$1') };
    for (const cursor of [...forged, '%00']) {
      expectInvalid(await call(route, owner.token, furnished, `?cursor=${cursor}`), 'cursor');
    }
    for (const limit of ['0', '1001', '1.5', 'many']) {
      expectInvalid(await call(route, owner.token, furnished, `?limit=${limit}`), 'limit');
    }
  }
});

/** In a process of its own, since Jest on Node 20 cannot load the validator, an ES module. */
function validateOpenApi(document) {
  const script = `
    import { json } from 'node:stream/consumers';
    import { Validator } from '@seriousme/openapi-schema-validator';
    console.log(JSON.stringify(await new Validator().validate(await json(process.stdin))));`;
  const input = JSON.stringify(document);
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { input, encoding: 'utf8' }),
  );
}

test('the OpenAPI document is valid, and has exactly the routes that are served', async () => {
  const { body: document } = await apiClient(stack).get('/openapi.json');
  const documented = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  const served = withoutHead().filter(({ url }) => !url.startsWith('/api/docs'));
  expect(documented.sort()).toEqual(served.map(({ name }) => name).sort());

  expect(validateOpenApi(document)).toEqual({ valid: true });
  const { post } = document.paths['/api/v1/orgs/{org}/collections/{collection}/rules'];
  expect(Object.keys(post.responses)).toEqual(
    expect.arrayContaining(['201', '400', '401', '404', '409', '413']),
  );
  const { $ref } = post.requestBody.content['application/json'].schema;
  const [mock] = document.components.schemas[$ref.split('/').at(-1)].oneOf;
  expect(mock.required).toEqual(['match', 'action']);
  expect(mock.properties.config.properties).toHaveProperty('bodyBase64');
});
