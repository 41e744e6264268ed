/// <reference lib="esnext.disposable" preserve="true" />
import type { Rule, TrafficEntry, TrafficFilters, Verification } from '@understudy/core/api';
import { ApiError } from '../api-error';
import type { Client } from '../client';
import type { FoundCollection } from '../find-collection';
import { allItems } from '../pages';
import type { Addresses } from './addresses';
import { type Config, type Match, type RuleOptions, type SessionRule, priorityOf } from './rules';
import { type Expected, VerificationError } from './verification';

export interface Place extends FoundCollection {
  api: Client;
}

/** An entry of the traffic, with its bodies as text too. */
export interface Exchange extends TrafficEntry {
  requestText: string;
  responseText: string;
}

const READS_AT_ONCE = 8;

export class TestSession implements AsyncDisposable {
  /** The base URL to give the code under test. */
  readonly url: string;
  /** The same session through the forward proxy, for code whose URLs cannot change. */
  readonly proxyUrl: string;
  /** What requests to `url` must carry: the key, if the collection requires it. */
  readonly headers: Record<string, string>;

  // Truly private, so that a test that prints a session does not print the collection's details.
  readonly #place: Place;
  #rules = 0;
  #closed = false;

  constructor(
    place: Place,
    readonly name: string,
    addresses: Addresses,
  ) {
    this.#place = place;
    this.url = addresses.url;
    this.proxyUrl = addresses.proxyUrl;
    this.headers = addresses.headers;
  }

  /** Answers this session's requests, ahead of the collection's rules and of the session's earlier ones. */
  mock(match: Match, config: Config<'mock'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'mock', config });
  }

  /** As `mock`, in the format of a model's API. */
  llm(match: Match, config: Config<'llm'> = {}, options?: RuleOptions): Promise<Rule> {
    return this.rule({ ...options, match, action: 'llm', config });
  }

  /** Adds a rule with any action. It is live when this resolves, and is deleted with the session. */
  async rule(rule: SessionRule): Promise<Rule> {
    const { api, at } = this.#open();
    const { priority = priorityOf(rule.action, this.#rules++) } = rule;
    const match = { ...rule.match, session: this.name };
    return await api.rules.create({ ...at, body: { config: undefined, ...rule, priority, match } });
  }

  /** Throws a `VerificationError`, with the near misses, unless as many matching requests came as expected. */
  async verify(match: Match, expected: Expected = {}): Promise<Verification> {
    const { api, at } = this.#open();
    const result = await api.traffic.verify({ ...at, body: { ...expected, match, session: this.name } });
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

  /** Deletes the session with its rules and traffic. A second call does nothing. */
  async close(): Promise<void> {
    if (this.#closed) return;
    const { api, at } = this.#place;
    try {
      await api.sessions.delete({ ...at, name: this.name });
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'NOT_FOUND') throw error;
    }
    this.#closed = true;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The API would take a closed session for one with no traffic yet, and a check for no calls would pass. */
  #open(): Place {
    if (this.#closed) throw new Error(`The session "${this.name}" is closed. Take a new one.`);
    return this.#place;
  }
}

function textOf(base64: string | null): string {
  return Buffer.from(base64 ?? '', 'base64').toString();
}
