import { splitQuery } from '@understudy/core';
import { type PathMapping, pathInCollection } from './path-mapping';

/** A browser throws such a cookie away unless it is `Secure`, and a `__Host-` one unless its path is `/`. */
const MUST_BE_SECURE = /^\s*__(secure|host|http)-/i;
const MUST_BE_AT_ROOT = /^\s*__host-/i;

const DOMAIN = /^\s*domain\s*(=|$)/i;
const PATH = /^\s*path\s*(=|$)/i;
/** The last two are refused without the first. */
const NEEDS_TLS = /^\s*((secure|partitioned)\s*(=|$)|samesite\s*=\s*none\s*$)/i;

/** Makes a `Set-Cookie` work at the address that the caller used. Its name and value stay byte for byte. */
export function rewriteCookie(header: string, mapping: PathMapping): string {
  const [pair = '', ...given] = header.split(';');
  const keepsSecure = mapping.baseUrl.startsWith('https:') || MUST_BE_SECURE.test(pair);
  const attributes = given.filter((each) => !DOMAIN.test(each) && (keepsSecure || !NEEDS_TLS.test(each)));
  return [pair, ...(MUST_BE_AT_ROOT.test(pair) ? attributes : withMappedPath(attributes, mapping))].join(';');
}

function withMappedPath(attributes: string[], mapping: PathMapping): string[] {
  // Of several, the last counts, and one that does not start with a slash counts as none (RFC 6265, 5.2.4).
  const written = attributes
    .findLast((each) => PATH.test(each))
    ?.replace(PATH, '')
    .trim();
  const [asked] = splitQuery(mapping.askedUrl.slice(mapping.origin.length));
  const path = callersPath(written?.startsWith('/') ? written : defaultPath(asked), mapping);
  const isImplied = written === undefined && path === defaultPath(mapping.pathPrefix + mapping.callerPath);
  if (path === undefined || isImplied) return attributes;
  const mapped = ` Path=${path}`;
  return written === undefined
    ? [...attributes, mapped]
    : attributes.map((each) => (PATH.test(each) ? mapped : each));
}

/** Undefined for a path that the collection cannot reach. */
function callersPath(upstreamPath: string, mapping: PathMapping): string | undefined {
  const { basePath, dropsPath, stripped, pathPrefix } = mapping;
  const coversTarget = `${basePath}/`.startsWith(upstreamPath.replace(/\/?$/, '/'));
  // A rule with one fixed URL says nothing of where the rest of that server is, so the whole collection gets the cookie.
  const whole = dropsPath ? '' : stripped;
  const path = coversTarget ? whole : pathInCollection(mapping, upstreamPath);
  if (path === undefined) return undefined;
  // A semicolon would end the attribute.
  return pathPrefix + (path.includes(';') ? '' : path) || '/';
}

/** Where a cookie with no path applies: the folder of the request that it came with. */
function defaultPath(requestPath: string): string {
  return requestPath.slice(0, Math.max(0, requestPath.lastIndexOf('/'))) || '/';
}
