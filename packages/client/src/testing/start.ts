/// <reference lib="esnext.disposable" preserve="true" />
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { labelFrom } from '@understudy/core';
import type { Collection } from '@understudy/core/api';
import { createClient } from '../client';
import type { TestCollection } from './collection';
import { transportTo } from './loopback-transport';
import { flawIn } from './options';
import { TemporaryProcess } from './temporary-process';
import type { FromSupervisor } from './temporary-protocol';
import { type Understudy, connect } from './understudy';

export interface StartOptions {
  /** Serves it at `url`, where `login` signs in. */
  dashboard?: boolean | undefined;
  /** Configuration, such as limits. The ports, the data folder and the database are always the instance's own. */
  env?: Record<string, string | undefined>;
}

export interface CollectionOptions {
  /** It is also the subdomain, in lower case and with hyphens for what a host name cannot hold. */
  name: string;
  /** Where a call that no rule answers is sent. */
  targetUrl?: string | undefined;
  /** Rules and files, as `understudy pull` writes them. The folder is only read. */
  folder?: string | URL | undefined;
}

export type CreatedCollection = TestCollection &
  Pick<Collection, 'id' | 'name' | 'subdomain' | 'url' | 'proxyUrl'>;

export interface Instance extends Understudy, AsyncDisposable {
  /** The API's origin. */
  url: string;
  gatewayUrl: string;
  token: string;
  /** For a process that is to use this instance, with the helper or the `understudy` command. */
  env: { UNDERSTUDY_URL: string; UNDERSTUDY_TOKEN: string };
  login: { email: string; password: string };
  logFile: string;
  createCollection(options: CollectionOptions): Promise<CreatedCollection>;
  /** Resolves once its processes and its folder are gone. A second call does nothing. */
  stop(): Promise<void>;
}

type Ready = Extract<FromSupervisor, { type: 'ready' }>;

/** A port that was found free can be taken by another program before it is bound. */
const ATTEMPTS = 3;

/** A new Understudy on free loopback ports, with one account. It ends with this process, however that ends. */
export async function start(options: StartOptions = {}): Promise<Instance> {
  const flaw = flawIn('start', options, ['dashboard', 'env']);
  if (flaw) throw new TypeError(flaw);
  const { dashboard = false, env = {} } = options;
  for (let attempt = 1; ; attempt++) {
    const supervisor = new TemporaryProcess(dashboard ? ['--dashboard'] : [], env);
    try {
      return instanceOf(
        supervisor,
        await supervisor.next((message) => (message.type === 'ready' ? message : undefined)),
      );
    } catch (error) {
      if (attempt === ATTEMPTS || !/in use/.test(String(error))) throw error;
    }
  }
}

function instanceOf(supervisor: TemporaryProcess, { url, gatewayUrl, token, org, login }: Ready): Instance {
  const understudy = connect({ url, token });
  const api = createClient({ url, token, transport: transportTo(url) });
  const subdomains = new Map<string | undefined, string>();
  /** The subdomains whose folders were refused. None is ever free again, so another try gets the empty collection back. */
  const failed = new Set<string>();

  async function push(collection: string, folder: string | URL): Promise<void> {
    supervisor.send({
      type: 'push',
      collection,
      folder: typeof folder === 'string' ? resolve(folder) : fileURLToPath(folder),
    });
    const { failure } = await supervisor.next((message) =>
      message.type === 'pushed' && message.collection === collection ? message : undefined,
    );
    if (failure !== undefined) throw new Error(failure);
  }

  async function emptyCollection(name: string, targetUrl: string | null): Promise<Collection> {
    const subdomain = labelFrom(name, 'api');
    if (failed.delete(subdomain)) {
      await api.collections.restore({ org, collection: subdomain });
      return api.collections.update({ org, collection: subdomain, body: { name, targetUrl } });
    }
    const { items } = await api.environments.list({ org });
    const environmentId = items.find(({ kind }) => kind === 'staging')?.id ?? '';
    return api.collections.create({ org, body: { name, targetUrl, environmentId, subdomain } });
  }

  async function createCollection(options: CollectionOptions): Promise<CreatedCollection> {
    const flaw = flawIn('createCollection', options, ['name', 'targetUrl', 'folder']);
    if (flaw) throw new TypeError(flaw);
    const { name, targetUrl = null, folder } = options;
    if (!name) throw new TypeError('createCollection needs a name.');
    const { id, subdomain, url: collectionUrl, proxyUrl } = await emptyCollection(name, targetUrl);
    try {
      if (folder !== undefined) await push(id, folder);
    } catch (error) {
      // Without its rules it would answer wrongly.
      await api.collections.delete({ org, collection: id });
      failed.add(subdomain);
      throw error;
    }
    subdomains.set(name, subdomain);
    return Object.assign(understudy.collection(id), { id, name, subdomain, url: collectionUrl, proxyUrl });
  }

  const stop = (): Promise<void> => supervisor.stop();
  return {
    url,
    gatewayUrl,
    token,
    env: { UNDERSTUDY_URL: url, UNDERSTUDY_TOKEN: token },
    login,
    logFile: supervisor.logFile,
    api: () => understudy.api(),
    collection: (name) => understudy.collection(subdomains.get(name) ?? name),
    createCollection,
    stop,
    [Symbol.asyncDispose]: stop,
  };
}
