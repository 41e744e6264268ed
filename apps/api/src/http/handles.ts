import {
  HttpCode,
  RequestMapping,
  RequestMethod,
  applyDecorators,
  createParamDecorator,
} from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { Route } from '@understudy/core/api';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Scope, Scopes } from '../access/scopes';
import { validate } from './validate';

declare module 'fastify' {
  interface FastifyContextConfig {
    route?: Route;
    vouchesForCaller?: boolean;
  }
  interface FastifyRequest {
    scope: Scope;
    bodyBytes: Buffer | undefined;
    /** It has not been parsed, and is for the thread that takes heavy requests. */
    hasHeavyBody: boolean;
  }
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

/** A request that was admitted and validated. */
export interface Call<R extends Route> {
  scope: Scopes[R['access']['scope']];
  params: Parsed<R['params']>;
  query: Parsed<R['query']>;
  body: R extends { rawBody: true } ? Uint8Array : Parsed<R['body']>;
  clientAddress: string;
  /** Answers 200 in place of the route's 201, as a dry run does. */
  madeNothing: () => void;
  /** For a route whose reply stays open. */
  reply: FastifyReply;
}

type Reply<R extends Route> = R extends { response: z.ZodType<infer Body> } ? Body : unknown;
type Handler<R extends Route> = (call: Call<R>) => Reply<R> | Promise<Reply<R>>;

/** Where a route takes no query or no body, one that holds something is a mistake. */
const nothing = z.strictObject({}).optional();

/** A path may end in `*name`, a parameter that takes all the rest, slashes included. Fastify calls it `*`. */
const WILDCARD = /\*(\w+)$/;

const pathParameters = z.record(z.string(), z.string());

function parametersOf({ params }: FastifyRequest, { path }: Route): unknown {
  const name = WILDCARD.exec(path)?.[1];
  if (name === undefined) return params;
  const { '*': rest, ...named } = pathParameters.parse(params);
  return { ...named, [name]: rest };
}

const ValidatedCall = createParamDecorator((route: Route, context) => {
  const request = context.switchToHttp().getRequest<FastifyRequest>();
  const reply = context.switchToHttp().getResponse<FastifyReply>();
  return {
    scope: request.scope,
    params: route.params && validate(route.params, parametersOf(request, route)),
    query: validate(route.query ?? nothing, request.query),
    body: route.rawBody ? (request.body ?? new Uint8Array()) : validate(route.body ?? nothing, request.body),
    clientAddress: request.ip,
    madeNothing: (): void => void reply.status(200),
    reply,
  };
});

/**
 * Binds a controller's method to a route. The compiler holds its argument and its result to the schemas.
 * With `vouchesForCaller`, the method must do all its work within `vouchedOrAfresh`.
 */
export function Handles<R extends Route>(route: R, { vouchesForCaller = false } = {}) {
  return <Method extends Handler<R>>(
    controller: object,
    name: string,
    method: TypedPropertyDescriptor<Method>,
  ): void => {
    ValidatedCall(route)(controller, name, 0);
    applyDecorators(
      RequestMapping({ method: RequestMethod[route.method], path: route.path.replace(WILDCARD, '*') }),
      HttpCode(route.status ?? 200),
      RouteConfig({ route, vouchesForCaller }),
    )(controller, name, method);
  };
}
