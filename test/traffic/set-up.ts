import { useGateway } from '../gateway/set-up';
import { type Account, type Collection, succeeded } from '../support/api';

/** A collection with the short ways to its traffic. Each throws unless the API agrees. */
export async function watched(owner: Account, rules: object[] = [], fields = {}) {
  const collection: Collection = await owner.createCollection(fields);
  if (rules.length > 0) await collection.addRules(rules);
  const get = async (path: string) => succeeded(await owner.get(collection.path + path));
  const post = async (path: string, body?: unknown) =>
    succeeded(await owner.post(collection.path + path, body));
  const list = async (query = '') => (await get(`/traffic?${query}`)).items;
  return {
    ...collection,
    get,
    post,
    list,
    paths: async (query = '') => (await list(query)).map(({ path }) => path),
    latest: async (query = '') => get(`/traffic/${(await list(query))[0].id}`),
    verify: (match: object, more = {}) => post('/verify', { match, ...more }),
    callIn: (session: string, path: string) =>
      collection.call('GET', path, undefined, { 'x-understudy-session': session }),
  };
}

export const decoded = (base64: string) => Buffer.from(base64, 'base64').toString();

export const LIMIT = 4096;
export const SECRET = 'sk live/9f3a7c21';

/** A stack whose limits are within easy reach. */
export function useSmallLimits() {
  const env = { UNDERSTUDY_MAX_MOCK_BODY_BYTES: String(LIMIT), UNDERSTUDY_MAX_SESSIONS: '4' };
  const { stack, owner } = useGateway({ env });
  return {
    stack,
    owner,
    collectionWith: (rules?: object[], fields?: object) => watched(owner(), rules, fields),
    proxyTo: ({ url }: { url: string }, rules?: object[]) => watched(owner(), rules, { targetUrl: url }),
  };
}
