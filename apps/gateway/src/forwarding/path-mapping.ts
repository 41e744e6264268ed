import { type Target, splitQuery } from '@understudy/core';
import { type Exchange, escaped } from '../exchange/exchange';

/** How a target's paths look to the caller of one request. */
export interface PathMapping {
  /** The collection's URL as the caller addressed it, and the path in that. */
  baseUrl: string;
  pathPrefix: string;
  /** What was taken off the start of the request's path, as by `stripPrefix`. */
  stripped: string;
  /** The request's path was not passed on, so no path but the target's own can be reached. */
  dropsPath: boolean;
  origin: string;
  /** The target's, with no trailing slash. */
  basePath: string;
  /** What the caller asked for within the collection, and what the upstream was asked for. */
  callerPath: string;
  askedUrl: string;
}

export function pathMappingOf(
  exchange: Exchange,
  { target, pathAndQuery }: { target: Target; pathAndQuery: string },
  dropsPath: boolean,
): PathMapping {
  const whole = exchange.edited.rawPath;
  const [kept] = splitQuery(escaped(exchange.onward).pathAndQuery);
  return {
    baseUrl: exchange.baseUrl,
    pathPrefix: exchange.address.pathPrefix,
    stripped: whole.endsWith(kept) ? whole.slice(0, whole.length - kept.length) : '',
    dropsPath,
    origin: target.origin,
    basePath: target.basePath.replace(/\/$/, ''),
    callerPath: splitQuery(exchange.address.pathAndQuery)[0],
    askedUrl: target.origin + pathAndQuery,
  };
}

/** The path within the collection that leads to one of the upstream's, if any does. */
export function pathInCollection(
  { basePath, stripped, dropsPath }: PathMapping,
  upstreamPath: string,
): string | undefined {
  if (!`${upstreamPath}/`.startsWith(`${basePath}/`)) return undefined;
  const rest = upstreamPath.slice(basePath.length);
  if (!dropsPath) return stripped + rest;
  return rest === '' || rest === '/' ? stripped : undefined;
}
