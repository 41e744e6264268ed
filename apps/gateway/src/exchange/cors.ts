import { type HeaderList, headerTokens, headerValue, withHeaders } from '@understudy/core';
import type { Exchange } from './exchange';

function allowedOrigin({ collection, caller }: Exchange): string | undefined {
  return collection.settings.cors ? caller.header('origin') : undefined;
}

export function isPreflight(exchange: Exchange): boolean {
  return (
    exchange.call.method === 'OPTIONS' &&
    allowedOrigin(exchange) !== undefined &&
    exchange.caller.header('access-control-request-method') !== undefined
  );
}

export function answerPreflight({ caller, trace }: Exchange): void {
  const isPrivate = caller.header('access-control-request-private-network') !== undefined;
  const headers = [
    ...['Access-Control-Allow-Methods', caller.header('access-control-request-method') ?? ''],
    ...['Access-Control-Allow-Headers', caller.header('access-control-request-headers') ?? '*'],
    ...['Access-Control-Max-Age', '600'],
    ...['Vary', 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers'],
    ...(isPrivate ? ['Access-Control-Allow-Private-Network', 'true'] : []),
    ...permit(caller.header('origin') ?? ''),
  ];
  const head = { status: 204, statusText: undefined, headers };
  trace?.respond(head);
  caller.respondWhole(head, new Uint8Array());
}

/** With credentials, browsers take `*` literally, so the origin and each header are named. */
export function withCors(exchange: Exchange, headers: HeaderList): HeaderList {
  if (!exchange.collection.settings.cors) return headers;
  const varies = headerTokens(headerValue(headers, 'vary')).includes('origin');
  const varying = varies ? headers : [...headers, 'Vary', 'Origin'];
  const origin = allowedOrigin(exchange);
  if (origin === undefined) return varying;
  const names = new Set(varying.filter((_, at) => at % 2 === 0));
  return withHeaders(varying, [...permit(origin), 'Access-Control-Expose-Headers', [...names].join(', ')]);
}

function permit(origin: string): HeaderList {
  return ['Access-Control-Allow-Origin', origin, 'Access-Control-Allow-Credentials', 'true'];
}
