import { existsSync } from 'node:fs';
import { type CollectionOptions, type Instance, type StartOptions, start } from './start';

export const DEFAULT_FOLDER = 'understudy';
export const DEFAULT_COLLECTION = 'test';

export interface Project {
  instance: Instance;
  /** All that its tests need to find it. */
  env: Instance['env'] & { UNDERSTUDY_COLLECTION: string };
}

export function ifThere(folder: string): string | undefined {
  return existsSync(folder) ? folder : undefined;
}

/** A temporary instance with one collection. */
export async function startProject(collection: CollectionOptions, options?: StartOptions): Promise<Project> {
  const instance = await start(options);
  try {
    const { subdomain } = await instance.createCollection(collection);
    return { instance, env: { ...instance.env, UNDERSTUDY_COLLECTION: subdomain } };
  } catch (error) {
    await instance.stop();
    throw error;
  }
}
