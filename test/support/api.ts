import { randomUUID } from 'node:crypto';

/** Tests assert the shape of what comes back, so it is left as loose as `JSON.parse` leaves it. */
export type Json = ReturnType<typeof JSON.parse>;

export interface Reply {
  status: number;
  headers: Headers;
  /** Undefined unless the text is JSON. */
  body: Json;
  text: string;
}

interface Server {
  apiUrl: string;
}

/** One request, with no redirect followed. A body that is neither text nor bytes goes as JSON. */
export async function send(method: string, url: string, body?: unknown, headers = {}): Promise<Reply> {
  const raw = typeof body === 'string' || ArrayBuffer.isView(body);
  const response = await fetch(url, {
    method,
    redirect: 'manual',
    headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
    body: raw ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: parseIfJson(text), text };
}

function parseIfJson(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The body of a reply that a test's set-up depends on. */
export function succeeded({ status, body, text }: Reply): Json {
  if (status >= 300) throw new Error(`The API answered ${status}: ${text}`);
  return body;
}

/** Calls the admin API, with paths below `/api/v1`; anonymously without a token. */
export function apiClient(server: Server, token?: string) {
  const request = (method: string, path: string, body?: unknown, headers = {}) =>
    send(method, `${server.apiUrl}/api/v1${path}`, body, {
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    });
  return {
    request,
    get: (path: string) => request('GET', path),
    post: (path: string, body?: unknown) => request('POST', path, body),
    put: (path: string, body?: unknown) => request('PUT', path, body),
    patch: (path: string, body?: unknown) => request('PATCH', path, body),
    delete: (path: string) => request('DELETE', path),
  };
}

export type ApiClient = ReturnType<typeof apiClient>;

/** A person with an organization of their own, and a client that calls as them. */
export async function signUp(server: Server, fields = {}) {
  const credentials = { email: `owner-${randomUUID()}@example.test`, password: randomUUID(), ...fields };
  const { token, user, org } = succeeded(await apiClient(server).post('/signup', credentials));
  const api = apiClient(server, token);
  const orgPath = `/orgs/${org.id}`;
  const { items } = succeeded(await api.get(`${orgPath}/environments`));
  const environments: Record<'production' | 'staging' | 'development', string> = Object.fromEntries(
    items.map(({ kind, id }: Json) => [kind, id]),
  );
  return {
    ...api,
    ...credentials,
    token,
    user,
    org,
    orgPath,
    /** Ids by kind. */
    environments,
    /** In staging, unless `environmentId` says otherwise. */
    async createCollection(collectionFields = {}) {
      const given = { name: 'Payments', environmentId: environments.staging, ...collectionFields };
      const created = succeeded(await api.post(`${orgPath}/collections`, given));
      return collectionHandle(api, `${orgPath}/collections/${created.id}`, created);
    },
  };
}

export type Account = Awaited<ReturnType<typeof signUp>>;

/** The collection as it was created, with its API `path`. Each change throws unless it succeeds. */
function collectionHandle(
  api: ApiClient,
  path: string,
  created: { id: string; url: string; subdomain: string },
) {
  const rules = async (): Promise<Json[]> => succeeded(await api.get(`${path}/rules?limit=1000`)).items;
  return {
    ...created,
    path,
    rules,
    defaultRule: async () => (await rules()).find((rule) => rule.isDefault),
    update: async (fields: object) => succeeded(await api.patch(path, fields)),
    addRule: async (rule: object) => succeeded(await api.post(`${path}/rules`, rule)),
    addRules: async (list: object[]) => succeeded(await api.post(`${path}/rules/bulk`, { rules: list })),
    updateRule: async (id: string, fields: object) =>
      succeeded(await api.patch(`${path}/rules/${id}`, fields)),
    deleteRule: async (id: string) => succeeded(await api.delete(`${path}/rules/${id}`)),
    setVariable: async (name: string, value: string, secret = false) =>
      succeeded(await api.put(`${path}/variables/${name}`, { value, secret })),
    /** Calls the collection through the gateway. */
    call: (method: string, callPath: string, body?: unknown, headers = {}) =>
      send(method, created.url + callPath, body, headers),
  };
}

export type Collection = ReturnType<typeof collectionHandle>;
