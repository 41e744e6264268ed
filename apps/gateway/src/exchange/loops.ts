// A forwarded request carries a mark for each collection that it has passed through. The marks are options of
// the Connection header, so the upstream sees no header that the caller did not send. A load balancer drops
// those, so towards this installation's own hosts they go in a header of their own as well. HTTP/2 has no
// Connection header, and there they always do.
import { type HeaderList, type Target, headerTokens } from '@understudy/core';
import type { Exchange } from './exchange';

const MARK_PREFIX = 'understudy-';
const VIA = 'x-understudy-via';

function marksOn({ caller }: Exchange): string[] {
  const [via, connection] = [caller.header(VIA), caller.header('connection')];
  if (via === undefined && !connection?.includes(MARK_PREFIX)) return [];
  return headerTokens(via ?? connection).filter((token) => token.startsWith(MARK_PREFIX));
}

export function cameBack(exchange: Exchange): boolean {
  const marks = marksOn(exchange);
  return marks.length > 0 && marks.includes(ownMark(exchange));
}

/** A program behind the forward proxy may well call the collection's own URL, which is no loop. */
function ownMark({ collection, call }: Exchange): string {
  return MARK_PREFIX + collection.fingerprint + (call.direction === 'in' ? '' : '-out');
}

function onwardMarks(exchange: Exchange): string {
  return [...marksOn(exchange), ownMark(exchange)].join(', ');
}

export function viaHeader(exchange: Exchange): HeaderList {
  return ['X-Understudy-Via', onwardMarks(exchange)];
}

export function connectionHeaders(exchange: Exchange, target: Target, gatewayDomain: string): HeaderList {
  // Some WebSocket servers accept nothing in `Connection` but the one word.
  if (exchange.caller.head.wantsUpgrade) return ['Connection', 'Upgrade', ...viaHeader(exchange)];
  const connection = ['Connection', `keep-alive, ${onwardMarks(exchange)}`];
  return isOwnHost(exchange, target, gatewayDomain) ? [...connection, ...viaHeader(exchange)] : connection;
}

function isOwnHost({ caller, call }: Exchange, { hostname, authority }: Target, domain: string): boolean {
  const underDomain = domain !== 'localhost' && (hostname === domain || hostname.endsWith(`.${domain}`));
  return underDomain || (call.direction === 'in' && authority === caller.header('host'));
}
