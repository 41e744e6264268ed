import type { Route } from '@understudy/core/api';
import type { z } from 'zod';

export interface ClientOptions {
  /** The API's origin, such as `http://localhost:8889`. In a browser, the page's own if omitted. */
  url?: string;
  /** A login's or an API token. Without one, a browser sends the dashboard's cookie. */
  token?: string;
  headers?: Record<string, string>;
  /** In place of `fetch`, for a call that sends and gets JSON, and has no signal. */
  transport?: Transport | undefined;
}

export interface Answer {
  url: string;
  status: number;
  text: string;
}

export type Transport = (
  url: string,
  request: { method: string; headers: Record<string, string>; body: string | undefined },
) => Promise<Answer>;

export interface CallOptions {
  signal?: AbortSignal;
}

export type RawBody = Blob | ArrayBuffer | Uint8Array<ArrayBuffer> | string;

type Tenant<R extends Route> = R['access'] extends { scope: 'collection' }
  ? { org: string; collection: string }
  : R['access'] extends { scope: 'org' }
    ? { org: string }
    : unknown;

type Params<R> = R extends { params: z.ZodType<unknown, infer Given> } ? Given : unknown;

/** A query is text on the wire, so a number or a boolean may be given as what it is read into. */
type QueryValue<Given, Read> = unknown extends Given ? Read : Given | Extract<Read, number | boolean>;

type Query<R> = R extends { query: z.ZodType<infer Read, infer Given> }
  ? { query?: { [Name in keyof Given]: QueryValue<Given[Name], Read[Name & keyof Read]> } }
  : unknown;

type Body<R> = R extends { rawBody: true }
  ? { body: RawBody }
  : R extends { body: z.ZodType<unknown, infer Given> }
    ? undefined extends Given
      ? { body?: Given }
      : { body: Given }
    : unknown;

/** The path's parameters by name, with `query` and `body` where the route takes them. */
export type Input<R extends Route> = object & Tenant<R> & Params<R> & Query<R> & Body<R>;

/** What is not JSON comes as the `Response`, to be streamed or read whole. */
export type Output<R extends Route> = R extends { produces: string }
  ? Response
  : R extends { response: z.ZodType<infer Reply> }
    ? Reply
    : undefined;
