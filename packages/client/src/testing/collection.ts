import { randomBytes } from 'node:crypto';
import { addressesOf } from './addresses';
import { type Place, TestSession } from './session';

export interface SessionOptions {
  /** With one, all that is random in the session is the same in every run. */
  seed?: number | string;
  /** A new one if omitted. One that is in use is refused. */
  name?: string;
}

export class TestCollection {
  constructor(private readonly find: () => Promise<Place>) {}

  /** A run with its own URL, rules, state and traffic. */
  async session({ seed, name: given }: SessionOptions = {}): Promise<TestSession> {
    const place = await this.find();
    const name = given?.toLowerCase() ?? `run-${randomBytes(6).toString('hex')}`;
    const addresses = addressesOf(place.collection, name);
    await place.api.sessions.create({ ...place.at, body: { name, seed } });
    return new TestSession(place, name, addresses);
  }

  /** For the whole collection, and it outlasts the test. */
  async setVariable(name: string, value: string, { secret }: { secret?: boolean } = {}): Promise<void> {
    const { api, at } = await this.find();
    await api.variables.set({ ...at, name, body: { value, secret } });
  }

  /** Puts a host or a URL on the organization's allowlist, where it stays. Only an admin may. */
  async allowWebhooksTo(pattern: string): Promise<void> {
    const { api, at } = await this.find();
    await api.allowlist.add({ org: at.org, body: { pattern } });
  }
}
