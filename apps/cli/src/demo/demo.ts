import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { messageOf } from '@understudy/platform/config';
import { z } from 'zod';
import type { DataFolder } from '../data-folder/data-folder';
import { ApiSession, unless } from './api-session';
import { furnish, findCollection } from './collection';

export interface Demo {
  email: string;
  password: string;
  /** The collection's. */
  url: string;
}

const FILE = 'demo.json';

/** `complete` is set once the demo has been made. From then on it is the user's, to change or delete. */
const demoFile = z.object({
  email: z.string(),
  password: z.string(),
  complete: z.boolean(),
  /** As of the latest start, for the other commands to find the instance. */
  apiUrl: z.string().optional(),
});
type DemoFile = z.infer<typeof demoFile>;

const loggedIn = z.object({ token: z.string() });

/** Call before the database is made, so that a first start cut short at any point still owes the demo. */
export function planDemo(folder: DataFolder, wanted: boolean): void {
  const password = randomBytes(12).toString('hex');
  if (wanted) save(folder, { email: 'demo@example.test', password, complete: false });
  else rmSync(folder.pathOf(FILE), { force: true });
}

/** Makes what is missing of a planned demo. Undefined if there is no demo to show; never a reason not to start. */
export async function openDemo(folder: DataFolder, apiUrl: string): Promise<Demo | undefined> {
  const saved = folder.read(FILE);
  if (saved === undefined) return undefined;
  try {
    const { complete, apiUrl: earlierUrl, ...login } = demoFile.parse(JSON.parse(saved));
    const anonymous = new ApiSession(apiUrl);
    let account = await anonymous.call('POST', '/login', loggedIn, login).catch(unless(401));
    if (!complete) {
      account ??= await anonymous.call('POST', '/signup', loggedIn, {
        ...login,
        name: 'Demo',
        orgName: 'Demo',
      });
    }
    if (!account) return undefined;

    const api = new ApiSession(apiUrl, account.token);
    const collection = await (complete ? findCollection(api) : furnish(api));
    if (!complete || earlierUrl !== apiUrl) save(folder, { ...login, complete: true, apiUrl });
    await api.call('POST', '/logout', z.unknown());
    return collection && { ...login, url: collection.url };
  } catch (error) {
    console.error(
      `Starting without the demo (${messageOf(error)}). Delete ${folder.pathOf(FILE)} to give it up.`,
    );
    return undefined;
  }
}

function save(folder: DataFolder, demo: DemoFile): void {
  folder.write(FILE, JSON.stringify(demo, null, 2));
}
