import { flawIn } from './options';
import type { SessionRule } from './rules';
import { type Place, TestSession } from './session';

export interface SessionOptions {
  /** With one, all that is random in the session is the same in every run. */
  seed?: number | string;
  /** A new one if omitted. One that is in use is refused. */
  name?: string;
  /** A call that only the default rule would answer is refused, and `close()` then throws. */
  strict?: boolean;
  /** As if each were added in turn. */
  rules?: SessionRule[];
  /** How long it outlives its last call or change, if it is never closed. A day if omitted. */
  ttlMs?: number;
}

export class TestCollection {
  constructor(private readonly find: () => Promise<Place>) {}

  /** A run with its own URL, rules, state and traffic. */
  async session(options: SessionOptions = {}): Promise<TestSession> {
    const flaw = flawIn('session', options, ['seed', 'name', 'strict', 'rules', 'ttlMs']);
    // No error, since tests that were written for the first release may pass more.
    if (flaw) console.warn(`Understudy: ${flaw}`);
    const { seed, name, strict, rules, ttlMs } = options;
    const place = await this.find();
    const body = { ephemeral: true, name, seed, strict, rules, ttlMs };
    return new TestSession(place, await place.api.sessions.create({ ...place.at, body }));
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
