import { existsSync } from 'node:fs';
import { type CollectionOptions, type Instance, type StartOptions, start } from './start';

export const DEFAULT_FOLDER = 'understudy';
export const DEFAULT_COLLECTION = 'test';
/** Set by `understudy exec`, to the real path of the folder that it has pushed, or to nothing. */
export const EXEC_FOLDER = 'UNDERSTUDY_EXEC_FOLDER';

export interface Project {
  instance: Instance;
  /** All that its tests need to find it. */
  env: Record<string, string>;
}

export function ifThere(folder: string): string | undefined {
  return existsSync(folder) ? folder : undefined;
}

/** A temporary instance with one collection. */
export async function startProject(collection: CollectionOptions, options?: StartOptions): Promise<Project> {
  const instance = await start(options);
  try {
    const { subdomain } = await instance.createCollection(collection);
    return {
      instance,
      env: { ...instance.env, UNDERSTUDY_COLLECTION: subdomain, ...pastAnyProxy(process.env) },
    };
  } catch (error) {
    await instance.stop();
    throw error;
  }
}

/** A machine's proxy cannot reach loopback, and must not be sent the token. Python and curl would try. */
function pastAnyProxy({
  http_proxy,
  HTTP_PROXY,
  all_proxy,
  ALL_PROXY,
  no_proxy,
  NO_PROXY,
}: NodeJS.ProcessEnv): Record<string, string> {
  const direct = (no_proxy || NO_PROXY || '').split(',').filter(Boolean);
  if (!(http_proxy || HTTP_PROXY || all_proxy || ALL_PROXY) || direct.includes('*')) return {};
  const list = [...new Set([...direct, '127.0.0.1'])].join();
  return { no_proxy: list, NO_PROXY: list };
}
