import { mapLinkTargets, tryUrl } from '@understudy/core';
import { type PathMapping, pathInCollection } from './path-mapping';

/** Points a URL within the target at the same place in the collection, as the caller addressed it. */
export function rewriteLocation(location: string, mapping: PathMapping): string {
  const url = tryUrl(location, mapping.askedUrl);
  if (url?.origin !== mapping.origin) return location;
  const path = pathInCollection(mapping, url.pathname);
  // The collection cannot reach above its base path, and a relative link would be read against the gateway.
  return path === undefined ? url.href : mapping.baseUrl + path + url.search + url.hash;
}

export function rewriteLinks(header: string, mapping: PathMapping): string {
  return mapLinkTargets(header, (url) => {
    // Some APIs send URI templates, such as `/users{?since}`, which parsing would escape.
    const at = url.includes('{') ? url.indexOf('{') : url.length;
    if (at === 0) return url;
    // Parsing also drops a bare `?`.
    const end = url.indexOf('?') === at - 1 ? at - 1 : at;
    return rewriteLocation(url.slice(0, end), mapping) + url.slice(end);
  });
}
