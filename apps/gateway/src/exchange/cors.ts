import { type HeaderList, headerTokens, headerValue, withHeaders } from '@understudy/core';
import type { Exchange } from './exchange';

function allowedOrigin({ collection, request }: Exchange): string | undefined {
  return collection.settings.cors ? request.headers.origin : undefined;
}

export function isPreflight(exchange: Exchange): boolean {
  const { method, headers } = exchange.request;
  return (
    method === 'OPTIONS' &&
    allowedOrigin(exchange) !== undefined &&
    'access-control-request-method' in headers
  );
}

export function answerPreflight(exchange: Exchange): void {
  const asked = exchange.request.headers;
  const headers = [
    ...['Access-Control-Allow-Methods', asked['access-control-request-method'] ?? ''],
    ...['Access-Control-Allow-Headers', asked['access-control-request-headers'] ?? '*'],
    ...['Access-Control-Max-Age', '600'],
    ...['Vary', 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers'],
    ...('access-control-request-private-network' in asked
      ? ['Access-Control-Allow-Private-Network', 'true']
      : []),
  ];
  headers.push(...permit(asked.origin ?? ''));
  exchange.trace?.respond({ status: 204, statusText: undefined, headers });
  exchange.response.writeHead(204, headers).end();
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
