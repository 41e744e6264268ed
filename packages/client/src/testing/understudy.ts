import { findConnection } from '@understudy/platform/connection';
import { ApiError } from '../api-error';
import { type Client, createClient } from '../client';
import { findCollection } from '../find-collection';
import { TestCollection } from './collection';
import { transportTo } from './loopback-transport';
import type { Place } from './session';

export interface Understudy {
  /** By subdomain or id; the one in UNDERSTUDY_COLLECTION if omitted. Nothing is sent until it is used. */
  collection(name?: string): TestCollection;
  /** The whole admin API, for what the helper has no method for. */
  api(): Promise<Client>;
}

interface Connection {
  url: string;
  token: string;
}

/** What is not given is found as the `understudy` command finds it. */
export function connect({ url, token }: Partial<Connection> = {}): Understudy {
  const find = (): Promise<Connection> => {
    const { UNDERSTUDY_URL, UNDERSTUDY_TOKEN, UNDERSTUDY_PORT, UNDERSTUDY_DATA_DIR } = process.env;
    return findConnection({
      UNDERSTUDY_URL: url ?? UNDERSTUDY_URL,
      UNDERSTUDY_TOKEN: token ?? UNDERSTUDY_TOKEN,
      UNDERSTUDY_PORT,
      UNDERSTUDY_DATA_DIR,
    });
  };
  // Tests that start together share one login. It is not kept after, as a set-up may change the environment.
  let finding: Promise<Connection> | undefined;
  const connection: typeof find = () => (finding ??= find().finally(() => (finding = undefined)));

  // A subdomain names one collection for ever.
  const places = new Map<string, Place>();
  async function placeOf(name = process.env.UNDERSTUDY_COLLECTION): Promise<Place> {
    if (!name)
      throw new ApiError('VALIDATION_FAILED', 'Name a collection, here or in UNDERSTUDY_COLLECTION.', 400);
    const instance = await connection();
    const key = [instance.url, instance.token, name].join(' ');
    const place = places.get(key) ?? (await locate(instance, name));
    places.set(key, place);
    return place;
  }

  return {
    api: async () => createClient(await connection()),
    collection: (name) => new TestCollection(() => placeOf(name)),
  };
}

async function locate(instance: Connection, name: string): Promise<Place> {
  const api = createClient({ ...instance, transport: transportTo(instance.url) });
  const found = await findCollection(api, (await api.accounts.me({})).orgs, name);
  if (found) return { api, at: found.at };
  throw new ApiError(
    'NOT_FOUND',
    `You have no collection with the subdomain or id "${name}" at ${instance.url}.`,
    404,
  );
}

/** At UNDERSTUDY_URL with UNDERSTUDY_TOKEN, else by the saved login, else as the local instance's demo account. */
export const understudy: Understudy = connect();
