import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { type Connection, connectionSchema, readJsonFile, saveConnection } from './saved-login';

const TIMEOUT_MS = 10_000;

const demoSchema = z.object({ email: z.string(), password: z.string(), apiUrl: z.url() });

export interface LocalDemo {
  url: string;
  /** Undefined if the demo's password has been changed. */
  logIn(): Promise<Connection | undefined>;
}

/** The demo account of the instance whose data folder is on this machine. */
export function localDemo(env: NodeJS.ProcessEnv): LocalDemo | undefined {
  const folder = resolve(env.UNDERSTUDY_DATA_DIR || envPaths('understudy', { suffix: '' }).data);
  const demo = readJsonFile(join(folder, 'demo.json'), demoSchema);
  if (!demo) return undefined;
  const { apiUrl: url, email, password } = demo;
  const call = (path: string, init: RequestInit): Promise<Response> =>
    fetch(`${url}/api/v1${path}`, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });

  async function logIn(): Promise<Connection | undefined> {
    // A login is kept, as each new one takes a slow hash and stays valid for weeks.
    const keptAt = join(folder, 'demo-login.json');
    const kept = readJsonFile(keptAt, connectionSchema);
    if (
      kept &&
      (await call('/me', { method: 'HEAD', headers: { authorization: `Bearer ${kept.token}` } })).ok
    ) {
      return { url, token: kept.token };
    }
    const headers = { 'content-type': 'application/json' };
    const response = await call('/login', {
      method: 'POST',
      headers,
      body: JSON.stringify({ email, password }),
    });
    const token = connectionSchema.pick({ token: true }).safeParse(await response.json()).data?.token;
    if (token === undefined) return undefined;
    saveConnection(keptAt, { url, token });
    return { url, token };
  }
  return { url, logIn };
}
