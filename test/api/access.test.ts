import { execFileSync } from 'node:child_process';
import { apiClient, send, signUp } from '../support/api';
import { BUILT_CLI } from '../support/command';
import { useOwnStack } from '../support/use-stack';
import { addColleague, dump, expectInvalid, expectRefusal, makeToken, mockOf } from './fixtures';
import { loadFurnishings, shortName } from './furnish';

// With thousands of calls, optimized code pays.
const stack = useOwnStack({ program: BUILT_CLI, env: { UNDERSTUDY_LOG_LEVEL: 'debug' } });
let owner, routes, furnishings;
/** A call of every route, in the owner's production and development. No test lets one change anything. */
let shared, personal;

beforeAll(async () => {
  owner = await signUp(stack);
  furnishings = await loadFurnishings();
  const api = await stack.startRole('api');
  // Its log lags behind the line that says it is ready, and is whole only once it has ended.
  await api.stop();
  routes = api
    .output()
    .split('\n')
    .filter((line) => line.includes('"msg":"route"'))
    .map((line) => JSON.parse(line))
    // No person or token may call these, as the tests of single sign-on show.
    .filter(({ access }) => access?.scope !== 'web-role')
    .map((route) => ({
      ...route,
      url: route.url.replace(/\*\w*$/, ':path'),
      name: shortName(route.method, route.url),
    }));
  shared = await furnish(withoutHead(), owner, 'production');
  personal = await furnish(withoutHead(), owner, 'development');
}, 180_000);

const withoutHead = () => routes.filter(({ method }) => method !== 'HEAD');
const under = (parameter, calls) => calls.filter(({ url }) => url.includes(parameter));
const isFlat = ({ access }) => access.scope === 'token-collection';
const aimedAt = (params, calls) => calls.map((each) => ({ ...each, params: { ...each.params, ...params } }));

/** The routes, each with real parameters and a body that it would accept from the account. */
async function furnish(wanted, account, environment) {
  const environmentId = account.environments[environment];
  const collection = await account.createCollection({ environmentId });
  const calls = [];
  for (const route of wanted) {
    const given = await furnishings[route.name]?.({ stack, account, environmentId, collection });
    const params = { org: account.org.id, collection: collection.id, ...given?.params };
    calls.push({ ...route, params, body: given?.body, collection });
  }
  return calls;
}

function call({ name, method, url, params, body }, token, query = '') {
  const path = url.replace(/:(\w+)/g, (_, parameter) => {
    if (parameter in params) return params[parameter];
    throw new Error(`Give "${name}" its ${parameter} in a file in test/api/furnishings.`);
  });
  const headers = token && { authorization: `Bearer ${token}` };
  if (name === 'GET C/events') return openStream(stack.apiUrl + path + query, headers);
  return send(method, stack.apiUrl + path + query, body, headers);
}

/** A stream that opens never ends, so only a refusal is read. */
async function openStream(url, headers) {
  const response = await fetch(url, { headers });
  if (!response.ok) return { status: response.status, body: await response.json() };
  await response.body.cancel();
  return { status: response.status, text: '' };
}

async function expectNothingFor(token, calls, status = 404) {
  const before = await dump(stack);
  expect(calls.length).toBeGreaterThan(5);
  for (const each of calls) {
    const reply = await call(each, token);
    expect([each.name, reply.status, Object.keys(reply.body)]).toEqual([each.name, status, ['error']]);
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
    'GET /openapi.json',
    'POST /email-verifications/confirm',
    'POST /invitations/preview',
    'POST /login',
    'POST /password-resets',
    'POST /password-resets/confirm',
    'POST /signup',
  ]);
});

test('every furnishing is for a route that is served', () => {
  expect(Object.keys(furnishings).filter((key) => !routes.some(({ name }) => name === key))).toEqual([]);
});

test.each([undefined, 'usl_unknown', 'ust_unknown'])(
  'with the token %s, every other route is 401',
  async (token) => {
    const guarded = shared.filter(({ access }) => access.scope !== 'public');
    await expectNothingFor(token, guarded, 401);
  },
);

test('the owner succeeds with the calls that others are refused below', async () => {
  const account = await signUp(stack);
  // Deleting the organization has to come last.
  for (const route of under(':org', withoutHead()).sort((a, b) => b.url.length - a.url.length)) {
    const [furnished] = await furnish([route], account, 'development');
    expect(`${route.name} ${(await call(furnished, account.token)).status}`).toMatch(/ 20[014]$/);
  }
}, 180_000);

test('a stranger gets 404 from every route of an organization, by id or by name', async () => {
  const { token } = await signUp(stack);
  const byName = { org: owner.org.slug, collection: shared[0].collection.subdomain };
  await expectNothingFor(token, under(':org', shared));
  await expectNothingFor(token, aimedAt(byName, under(':org', shared)));
});

test("a stranger's own organization and collection lead to nothing of another's", async () => {
  const stranger = await signUp(stack);
  const own = { org: stranger.org.id, collection: (await stranger.createCollection()).id };
  await expectNothingFor(stranger.token, aimedAt({ org: own.org }, under(':collection', shared)));
  const byId = under(':org', shared).filter(({ url }) => /:(id|\w+Id)\b/.test(url));
  await expectNothingFor(stranger.token, aimedAt(own, byId));
});

test.each(['member', 'owner'])(
  "a colleague who is %s gets nothing of another's development environment",
  async (role) => {
    const colleague = await addColleague(stack, owner, role);
    const creation = personal.filter(({ name }) => name === 'POST O/collections');
    await expectNothingFor(colleague.token, [...under(':collection', personal), ...creation]);

    const { development } = owner.environments;
    expectRefusal(
      await colleague.get(`${owner.orgPath}/collections?environmentId=${development}`),
      404,
      'NOT_FOUND',
    );
    const { path } = await owner.createCollection();
    for (const list of ['environments', 'collections', 'audit']) {
      const { text } = await colleague.get(`${owner.orgPath}/${list}?limit=1000`);
      expect(text).toContain(owner.environments.staging);
      expect(text).not.toContain(development);
      expect(text).not.toContain(personal[0].collection.id);
    }
    expect((await colleague.post(`${path}/rules`, mockOf('/a', 'shared'))).status).toBe(201);
  },
);

test('a member who lacks the role gets 403', async () => {
  const [member, admin] = [await addColleague(stack, owner), await addColleague(stack, owner, 'admin')];
  expectRefusal(await member.patch(owner.orgPath, { name: 'Changed' }), 403, 'FORBIDDEN', /admin/);
  expectRefusal(await admin.delete(owner.orgPath), 403, 'FORBIDDEN', /owner/);
  expect((await admin.patch(owner.orgPath, { name: 'Changed' })).body.name).toBe('Changed');
});

describe('an API token', () => {
  const tokenOf = async (fields = {}) => (await makeToken(stack, owner, owner.orgPath, fields)).token;
  const writes = ({ method, readsOnly }) => method !== 'GET' && !readsOnly;
  const beyond = (each) => each.reachesBeyond || (each.access.scope === 'org' && writes(each));

  test("reaches no route of an account, and none of its maker's other organization", async () => {
    const { body: other } = await owner.post('/orgs', { name: 'Other' });
    const { token } = await makeToken(stack, owner, `/orgs/${other.id}`);
    await expectNothingFor(token, under(':org', shared));
    await expectNothingFor(
      token,
      shared.filter(({ access }) => access.scope === 'user'),
      403,
    );
  });

  test('that is read-only reads everything but the key, and changes nothing', async () => {
    const token = await tokenOf({ readOnly: true });
    await expectNothingFor(token, under(':org', shared).filter(writes), 403);

    const key = new URL(shared[0].collection.proxyUrl).password;
    const before = await dump(stack);
    for (const each of under(':org', shared).filter((route) => !writes(route))) {
      const { status, text } = await call(each, token);
      expect([each.name, status, text.includes(key)]).toEqual([each.name, 200, false]);
    }
    expect(await dump(stack)).toBe(before);
  });

  test('for one collection neither reaches nor hears of anything beyond it', async () => {
    const token = await tokenOf({ collectionId: personal[0].collection.id });
    await expectNothingFor(token, under(':collection', shared));
    await expectNothingFor(token, personal.filter(beyond), 403);

    for (const each of personal.filter((route) => route.access.scope === 'org' && !beyond(route))) {
      const { status, text } = await call(each, token);
      const leaks = [shared[0].collection.id, 'colleague-', 'invited-'].filter((word) => text.includes(word));
      expect([each.name, status, leaks]).toEqual([each.name, 200, []]);
    }
  });

  test("opens the flat API only if it is a collection's, and then leads to nothing of another", async () => {
    const flat = shared.filter(isFlat);
    await expectNothingFor(await tokenOf(), flat, 403);
    await expectNothingFor(await tokenOf({ collectionId: personal[0].collection.id }), under(':id', flat));
    const reader = await tokenOf({ collectionId: shared[0].collection.id, readOnly: true });
    await expectNothingFor(reader, flat.filter(writes), 403);
  });

  test('for one collection does all else in it', async () => {
    const account = await signUp(stack);
    const inCollection = withoutHead().filter((each) => isFlat(each) || each.url.includes(':collection'));
    for (const route of inCollection.filter((each) => !beyond(each))) {
      const [furnished] = await furnish([route], account, 'development');
      const { token } = await makeToken(stack, account, account.orgPath, {
        collectionId: furnished.collection.id,
      });
      const { status } = await call(furnished, token);
      // A promotion's target is another collection.
      expect(`${route.name} ${status}`).toMatch(
        route.name === 'POST C/promotions' ? / 40[34]$/ : / 20[014]$/,
      );
    }
  }, 180_000);
});

test('a caller is refused before the body is read', async () => {
  expectRefusal(await apiClient(stack).post('/orgs', '{'), 401, 'UNAUTHENTICATED');
});

test('every route refuses an unknown query parameter, and an unknown field', async () => {
  for (const each of shared.filter((route) => !isFlat(route))) {
    expectInvalid(await call(each, owner.token, '?typo=1'), 'typo');
    if (each.method === 'GET' || typeof each.body === 'string' || ArrayBuffer.isView(each.body)) continue;
    const { body } = await call({ ...each, body: { ...each.body, typo: 1 } }, owner.token);
    expect(body.error.details).toContainEqual({ path: 'typo', message: expect.any(String) });
  }
});

test('a NUL in any parameter of any route is a 400 or a 404', async () => {
  const flat = await makeToken(stack, owner, owner.orgPath, { collectionId: shared[0].collection.id });
  for (const each of shared) {
    const { token } = isFlat(each) ? flat : owner;
    for (const [, name] of each.url.matchAll(/:(\w+)/g)) {
      const { status } = await call({ ...each, params: { ...each.params, [name]: 'a%00' } }, token);
      expect(`${each.name} ${status}`).toMatch(/ 40[04]$/);
    }
  }
});

test('every list refuses a cursor or a limit that it cannot have given', async () => {
  const { paths } = (await owner.get('/openapi.json')).body;
  const lists = shared.filter(({ method, url }) =>
    paths[url.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()].parameters.some(
      ({ name }) => name === 'cursor',
    ),
  );
  const forged = ['"a\\u0000"', '"\\ud800"', '1e99', '["a"]', '{}', '{'].map((text) =>
    Buffer.from(text).toString('base64url'),
  );
  expect(lists.length).toBeGreaterThan(5);
  for (const list of lists) {
    for (const cursor of [...forged, '%00']) {
      expectInvalid(await call(list, owner.token, `?cursor=${cursor}`), 'cursor');
    }
    for (const limit of ['0', '1001', '1.5', 'many']) {
      expectInvalid(await call(list, owner.token, `?limit=${limit}`), 'limit');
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
  expect(documented.sort()).toEqual(served.map(({ method, url }) => `${method} ${url}`).sort());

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
