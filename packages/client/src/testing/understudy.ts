import { findConnection } from '@understudy/platform/connection';
import { ApiError } from '../api-error';
import { type Client, createClient } from '../client';
import { findCollection } from '../find-collection';
import { TestCollection } from './collection';

export interface Understudy {
  /** By subdomain or id. Nothing is sent until it is used. */
  collection(name: string): TestCollection;
  /** The whole admin API, for what the helper has no method for. */
  api(): Promise<Client>;
}

/** What is not given is found as the `understudy` command finds it. */
export function connect({ url, token }: { url?: string; token?: string } = {}): Understudy {
  const find = (): Promise<{ url: string; token: string }> => {
    const env = { ...process.env };
    if (url !== undefined) env.UNDERSTUDY_URL = url;
    if (token !== undefined) env.UNDERSTUDY_TOKEN = token;
    return findConnection(env);
  };
  // Tests that start together share one login. It is not kept after, as a set-up may change the environment.
  let finding: ReturnType<typeof find> | undefined;
  const connection: typeof find = () => (finding ??= find().finally(() => (finding = undefined)));

  return {
    api: async () => createClient(await connection()),
    collection: (name) =>
      new TestCollection(async () => {
        const instance = await connection();
        const api = createClient(instance);
        const found = await findCollection(api, (await api.accounts.me({})).orgs, name);
        if (found) return { api, ...found };
        const message = `You have no collection with the subdomain or id "${name}" at ${instance.url}.`;
        throw new ApiError('NOT_FOUND', message, 404);
      }),
  };
}

/** At UNDERSTUDY_URL with UNDERSTUDY_TOKEN, else by the saved login, else as the local instance's demo account. */
export const understudy: Understudy = connect();
