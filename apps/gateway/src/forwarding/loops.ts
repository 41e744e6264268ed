// A forwarded request carries a mark for each collection that it has passed through. The marks are options of
// the Connection header, so the upstream sees no header that the caller did not send. A load balancer drops
// those, so towards this installation's own hosts they go in a header of their own as well.
import { createHash } from 'node:crypto';
import { type HeaderList, type Target, headerTokens } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';

const MARK_PREFIX = 'understudy-';
const VIA = 'x-understudy-via';

export function loopMarkOf(collectionId: string): string {
  return MARK_PREFIX + createHash('sha256').update(collectionId).digest('hex').slice(0, 12);
}

function marksOn({ request: { headers } }: Exchange): string[] {
  const via = headers[VIA]?.toString();
  if (via === undefined && !headers.connection?.includes(MARK_PREFIX)) return [];
  return headerTokens(via ?? headers.connection).filter((token) => token.startsWith(MARK_PREFIX));
}

export function cameBack(exchange: Exchange): boolean {
  return marksOn(exchange).includes(ownMark(exchange));
}

/** A program behind the forward proxy may well call the collection's own URL, which is no loop. */
function ownMark({ collection, call }: Exchange): string {
  return call.direction === 'in' ? collection.loopMark : `${collection.loopMark}-out`;
}

export function connectionHeaders(exchange: Exchange, target: Target): HeaderList {
  const marks = [...marksOn(exchange), ownMark(exchange)].join(', ');
  // Some WebSocket servers accept nothing in `Connection` but the one word.
  if (exchange.switching) return ['Connection', 'Upgrade', 'X-Understudy-Via', marks];
  const connection = ['Connection', `keep-alive, ${marks}`];
  return isOwnHost(exchange, target) ? [...connection, 'X-Understudy-Via', marks] : connection;
}

function isOwnHost({ gateway, request, call }: Exchange, { hostname, authority }: Target): boolean {
  const domain = gateway.config.gatewayDomain;
  const underDomain = domain !== 'localhost' && (hostname === domain || hostname.endsWith(`.${domain}`));
  return underDomain || (call.direction === 'in' && authority === request.headers.host);
}
