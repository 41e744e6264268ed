/// <reference lib="esnext.disposable" preserve="true" />
import type {
  CreatedSession,
  RecordingOptions,
  Rule,
  SocketPush,
  TrafficEntry,
  TrafficFilters,
  Verification,
} from '@understudy/core/api';
import { ApiError } from '../api-error';
import type { Client } from '../client';
import type { FoundCollection } from '../find-collection';
import { allItems } from '../pages';
import { type Binding, type OpenBinding, bind } from './bind';
import type { Config, Match, RuleOptions, SessionRule } from './rules';
import { UnmatchedCallsError } from './unmatched';
import { type Expected, VerificationError } from './verification';
import type { Cassette } from '../cassette';
import { showNotes, showWarnings } from './options';

export interface Place extends Pick<FoundCollection, 'at'> {
  api: Client;
}

/** An entry of the traffic, with its bodies as text too. */
export interface Exchange extends TrafficEntry {
  requestText: string;
  responseText: string;
}

export interface Recording {
  cassette: Cassette;
  options: RecordingOptions;
}

const READS_AT_ONCE = 8;

export class TestSession implements AsyncDisposable {
  readonly name: string;
  /** The base URL to give the code under test. */
  readonly url: string;
  /** The same session through the forward proxy, for code whose URLs cannot change. */
  readonly proxyUrl: string;
  /** What requests to `url` must carry: the key, if the collection requires it. */
  readonly headers: Record<string, string>;

  // Truly private, so that a test that prints a session does not print the collection's details.
  readonly #place: Place;
  readonly #strict: boolean;
  readonly #recording: Recording | undefined;
  /** Rules are sent one after another, as their order is the order in which they were given. */
  #adding: Promise<unknown> = Promise.resolve();
  #binding: Promise<OpenBinding> | undefined;
  #closed = false;

  constructor(place: Place, { name, url, proxyUrl, headers, strict }: CreatedSession, recording?: Recording) {
    this.#recording = recording;
    this.#place = place;
    this.#strict = strict;
    this.name = name;
    this.url = url;
    this.proxyUrl = proxyUrl;
    this.headers = headers;
  }

  /** Answers this session's requests, ahead of the collection's rules and of the session's earlier ones. */
  mock(match: Match, config: Config<'mock'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'mock', config });
  }

  /** As `mock`, in the format of a model's API. */
  llm(match: Match, config: Config<'llm'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'llm', config });
  }

  /** As `mock`, for a method that the collection's `.proto` files define: `/package.Service/Method`. */
  grpc(match: Match, config: Config<'grpc'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'grpc', config });
  }

  /** As `mock`, for a WebSocket. */
  websocket(match: Match, config: Config<'websocket'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'websocket', config });
  }

  /** Sends a message on this session's mocked WebSockets, and gives how many of them there were. */
  async send(message: Omit<SocketPush, 'session'>): Promise<number> {
    const { api, at } = this.#open();
    return (await api.sockets.send({ ...at, body: { ...message, session: this.name } })).sent;
  }

  /** Adds a rule with any action. It is live when this resolves, and is deleted with the session. */
  async rule(rule: SessionRule): Promise<Rule> {
    const { api, at } = this.#open();
    const body = { rules: [inNoSession(rule)] };
    const adding = this.#adding.then(() => api.sessions.addRules({ ...at, name: this.name, body }));
    this.#adding = adding.catch(() => undefined);
    const [added] = (await adding.catch(aboutOneRule)).items;
    if (!added) throw new Error('Adding one rule gave none');
    showWarnings(added.warnings);
    return added;
  }

  /** A loopback port that leads to this session, for a client that takes a host and a port but no path. */
  async bind(): Promise<Binding> {
    this.#open();
    const binding = await (this.#binding ??= bind(this));
    binding.unref();
    return { host: binding.host, port: binding.port, url: binding.url };
  }

  /** Throws a `VerificationError`, with the near misses, unless as many matching requests came as expected. */
  async verify(match: Match, expected: Expected = {}): Promise<Verification> {
    const { api, at } = this.#open();
    const result = await api.sessions.verify({ ...at, name: this.name, body: { ...expected, match } });
    showWarnings(result.warnings);
    if (!result.ok) throw new VerificationError(match, expected, result);
    return result;
  }

  /** Oldest first. */
  async traffic(
    filters: Omit<TrafficFilters, 'session' | 'since' | 'until' | 'afterSeq'> = {},
  ): Promise<Exchange[]> {
    const { api, at } = this.#open();
    const query = { ...filters, session: this.name, sort: 'seq' } as const;
    const unread = await allItems(api.traffic.list, { ...at, query });
    const entries: TrafficEntry[] = [];
    while (unread.length > 0) {
      const reads = unread.splice(0, READS_AT_ONCE).map(({ id }) => api.traffic.get({ ...at, id }));
      entries.push(...(await Promise.all(reads)));
    }
    return entries.map((entry) => ({
      ...entry,
      requestText: textOf(entry.requestBody),
      responseText: textOf(entry.responseBody),
    }));
  }

  /** Forgets the traffic, and starts sequences, scenarios and the seed again. The rules stay. */
  async reset(): Promise<void> {
    const { api, at } = this.#open();
    await api.sessions.reset({ ...at, name: this.name });
  }

  /**
   * Writes the cassette, if one is being recorded, and deletes the session with its rules and traffic. A strict one
   * then throws an `UnmatchedCallsError` if there was a call that no rule answered. A second call does nothing.
   */
  async close(): Promise<void> {
    if (this.#closed) return;
    const { api, at } = this.#place;
    const session = { ...at, name: this.name };
    const binding = this.#binding;
    this.#binding = undefined;
    await (await binding)?.close();
    const last = this.#strict ? await api.sessions.get(session).catch(unlessGone) : undefined;
    try {
      const written = await this.#recording?.cassette.write(this.#place, this.name, this.#recording.options);
      showNotes(this.#recording?.cassette.path ?? '', written?.notes ?? []);
    } finally {
      await api.sessions.delete(session).catch(unlessGone);
      this.#closed = true;
    }
    if (!this.#strict) return;
    if (!last)
      throw new Error(
        `The strict session "${this.name}" had expired or been deleted, so its calls cannot be checked.`,
      );
    if (last.unmatched.count > 0) throw new UnmatchedCallsError(last.unmatched);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The API would take a closed session for one with no traffic yet. */
  #open(): Place {
    if (this.#closed) throw new Error(`The session "${this.name}" is closed. Take a new one.`);
    return this.#place;
  }
}

function unlessGone(error: unknown): undefined {
  if (error instanceof ApiError && error.code === 'NOT_FOUND') return undefined;
  throw error;
}

/** A rule that was read from elsewhere may name another. */
function inNoSession(rule: SessionRule): SessionRule & { match: { session: undefined } } {
  return { ...rule, match: { ...rule.match, session: undefined } };
}

/** The API was sent a list, and the test wrote one rule. */
function aboutOneRule(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const plain = (text: string): string => text.replace(/^rules\.0\.?(: )?/, '');
  const details = error.details.map(({ path, message }) => ({ path: plain(path), message }));
  throw new ApiError(error.code, plain(error.message), error.status, details, { cause: error.cause });
}

function textOf(base64: string | null): string {
  return Buffer.from(base64 ?? '', 'base64').toString();
}
