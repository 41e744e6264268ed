// What a user can see of the stored data. It is noted with a release, and compared with what today's code gives.
import { type ApiClient, apiClient, succeeded } from '../support/api';
import { rawRequest } from '../support/wire';

export const SECRET = 'the secret of the fixtures';
export const OWNER = { email: 'owner@example.test', password: 'the password of the fixtures' };
export const SIGNING_SECRET = 'whsec_Zml4dHVyZXM=';
export const SUBDOMAIN = 'pay';

/** With a public URL, addresses name no port, and the outbound guard refuses the upstream that the data names. */
export const PUBLIC = {
  UNDERSTUDY_PUBLIC_URL: 'https://understudy.example.test',
  UNDERSTUDY_GATEWAY_DOMAIN: 'mocks.example.test',
};

export async function logIn(apiUrl: string): Promise<ApiClient> {
  return apiClient({ apiUrl }, succeeded(await apiClient({ apiUrl }).post('/login', OWNER)).token);
}

/** The path of each list, and of each item in it. */
export async function pathsToRead(api: ApiClient): Promise<string[]> {
  const [{ id }] = succeeded(await api.get('/me')).orgs;
  const org = `/orgs/${id}`;
  const itemsOf = async (path: string) => succeeded(await api.get(path)).items;
  const lists = ['members', 'invitations', 'tokens', 'environments', 'allowlist', 'audit', 'ca.pem'];
  const paths = [
    '/me',
    org,
    ...[...lists, 'collections', 'collections?deleted=true'].map((list) => `${org}/${list}`),
  ];
  const below = {
    rules: ({ id, version }) => (version > 1 ? [`${id}/versions`] : []),
    'rules?deleted=true': () => [],
    variables: () => [],
    files: ({ path }) => [path],
    promotions: ({ id }) => [id],
    deliveries: ({ id }) => [id],
    breakpoints: () => [],
    sessions: ({ name }) => [`${name}/state`],
    logs: () => [],
    traffic: ({ id, status }) => (status === 101 ? [id, `${id}/frames`] : [id]),
  };
  for (const collection of await itemsOf(`${org}/collections`)) {
    for (const [name, partsOf] of Object.entries(below)) {
      const list = `${org}/collections/${collection.id}/${name}`;
      const items = await itemsOf(list);
      if (items.length > 0) paths.push(list, ...items.flatMap(partsOf).map((part) => `${list}/${part}`));
    }
  }
  return paths;
}

/** By path. The gateway's port, which proxy URLs name, is made the default one. */
export async function read(api: ApiClient, paths: string[]) {
  const replies = {};
  for (const path of paths) {
    const reply = await api.get(path);
    succeeded(reply);
    const text = reply.text.replace(/("proxyUrl":"[^"]*):\d+"/g, '$1:8888"');
    replies[path] = reply.body === undefined ? text : JSON.parse(text);
  }
  return replies;
}

const CALLS = [
  ...[
    '/text',
    '/digits',
    '/template/7',
    '/bytes',
    '/bytes',
    '/long',
    '/file',
    '/local',
    '/stream',
    '/blocked',
  ],
  ...['/sequence', '/sequence', '/sequence', '/scenario', '/scenario', '/MATCH/7?live=no', '/v1/messages'],
  ...['/random-tail', '/random-tail', ...Array(10).fill('/random')],
];
const REQUEST = { n: 1, model: 'a-model', max_tokens: 100, messages: [{ role: 'user', content: 'Hello' }] };
/** These tell the time, or name the request. */
const PASSING_HEADERS = /^(date|retry-after|retry-after-ms|keep-alive|connection)$/i;

/** The answers of the collection's mocks in a new session with a seed, byte for byte. */
export async function answers(
  api: ApiClient,
  collection: { path: string; subdomain: string },
  gatewayUrl: string,
) {
  succeeded(await api.post(`${collection.path}/sessions`, { name: 'answers', seed: 20_261_219 }));
  const lines = [];
  for (const path of CALLS) {
    const { status, statusText, headers, rawHeaders, bytes } = await rawRequest(
      `${gatewayUrl}/c/${collection.subdomain}--answers${path}`,
      {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-tenant': 'acme' },
        body: JSON.stringify(REQUEST),
      },
    );
    const head = rawHeaders.filter((_, at) => !PASSING_HEADERS.test(rawHeaders[at - (at % 2)]));
    const refusal = headers['x-understudy-error'];
    lines.push({
      path,
      status,
      ...(refusal ? { refusal } : { statusText, head, body: bytes.toString('latin1') }),
    });
  }
  return lines;
}
