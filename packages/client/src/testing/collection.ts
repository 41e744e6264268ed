import type { RecordingOptions } from '@understudy/core/api';
import { Cassette } from '../cassette';
import { flawIn, showWarnings } from './options';
import type { SessionRule } from './rules';
import { type Place, type Recording, TestSession } from './session';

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
  /** A file. If there is none, calls go to the real API and `close()` writes it; if there is, they are replayed from it. */
  cassette?: string | ({ path: string } & RecordingOptions);
}

export class TestCollection {
  constructor(private readonly find: () => Promise<Place>) {}

  /** A run with its own URL, rules, state and traffic. */
  async session(options: SessionOptions = {}): Promise<TestSession> {
    const flaw = flawIn('session', options, ['seed', 'name', 'strict', 'rules', 'ttlMs', 'cassette']);
    // No error, since tests that were written for the first release may pass more.
    if (flaw) console.warn(`Understudy: ${flaw}`);
    const { seed, name, strict, ttlMs } = options;
    const recording = options.cassette === undefined ? undefined : await openCassette(options.cassette);
    const given = recording?.cassette.session.rules ?? [];
    const rules = recording ? [...given, ...(options.rules ?? [])] : options.rules;
    const place = await this.find();
    const body = {
      ephemeral: true,
      name,
      seed,
      strict,
      ttlMs,
      rules,
      offline: recording?.cassette.session.offline,
    };
    const created = await place.api.sessions.create({ ...place.at, body });
    showWarnings(created.warnings?.filter(({ path }) => Number(path.split('.')[1]) >= given.length));
    return new TestSession(place, created, recording?.cassette.isRecording ? recording : undefined);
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

async function openCassette(given: NonNullable<SessionOptions['cassette']>): Promise<Recording> {
  const { path, ...options } = typeof given === 'string' ? { path: given } : given;
  const flaw = flawIn('cassette', { path, ...options }, [
    'path',
    'ignore',
    'pin',
    'redact',
    'keepCookies',
    'includeMocked',
  ]);
  if (flaw ?? !path)
    throw new TypeError(flaw ?? 'A cassette is the path of a file, or {path, ignore, redact}.');
  return { cassette: await Cassette.open(path), options };
}
