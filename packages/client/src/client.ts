import { type Route, routes } from '@understudy/core/api';
import { type LooseInput, call, urlOf } from './call';
import type { CallOptions, ClientOptions, Input, Output } from './types';

/** One route, as a function. */
export interface Endpoint<Given, Reply> {
  (input: Given, options?: CallOptions): Promise<Reply>;
  readonly route: Route;
  /** Where the call would go: for a link to a download. */
  url(input: Given): string;
}

type Group<Routes> = {
  [Name in keyof Routes]: Routes[Name] extends Route
    ? Endpoint<Input<Routes[Name]>, Output<Routes[Name]>>
    : never;
};

export type Client = { [Name in keyof typeof routes]: Group<(typeof routes)[Name]> };

/** Replies are not validated again: the API is held to the same schemas that give these types. */
export function endpointFor<R extends Route>(route: R, client: ClientOptions): Endpoint<Input<R>, Output<R>>;
export function endpointFor(route: Route, client: ClientOptions): unknown {
  const endpoint = (input: LooseInput = {}, options: CallOptions = {}): Promise<unknown> =>
    call(client, route, input, options);
  return Object.assign(endpoint, { route, url: (input: LooseInput) => urlOf(client, route, input) });
}

/** Every route of the admin API, under the names that `routes` gives it: `client.rules.create({ org, collection, body })`. */
export function createClient(options?: ClientOptions): Client;
export function createClient(options: ClientOptions = {}): unknown {
  return mapValues<Record<string, Route>>(routes, (group) =>
    mapValues(group, (route) => endpointFor(route, options)),
  );
}

function mapValues<Value>(record: Record<string, Value>, map: (value: Value) => unknown): unknown {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}
